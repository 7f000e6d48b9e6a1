// S3 (s3proxy) and DynamoDB (dynalite), both in memory, with the buckets and tables of the templates.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { AwsClient } from "aws4fetch";
// @ts-expect-error dynalite has no types
import dynalite from "dynalite";
import { KEY } from "./credentials.js";
import { listen, serve } from "./http.js";
import { java, LIBRARIES } from "./java.js";
import { REGION } from "./template.js";

export class Stores {
  #client = new AwsClient({ ...KEY, region: REGION, retries: 0 });
  #output = "";

  /** @param {string} folder for temporary files */
  static async start(folder) {
    const probe = await serve(async () => ({ status: 404 }));
    probe.close();
    const stores = new Stores(folder, probe.url, await listen(dynalite({ createTableMs: 0 })));
    while (!(await fetch(probe.url).catch(() => false))) {
      if (stores.s3proxy.exitCode !== null) throw new Error(`s3proxy did not start:\n${stores.#output}`);
      await sleep(100);
    }
    return stores;
  }

  /**
   * @param {string} folder
   * @param {string} s3Url
   * @param {import("./http.js").Server} dynamoDb
   */
  constructor(folder, s3Url, dynamoDb) {
    this.s3Url = s3Url;
    this.dynamoDbServer = dynamoDb;
    const properties = path.join(folder, "s3proxy.properties");
    writeFileSync(
      properties,
      `s3proxy.endpoint=${s3Url}
      s3proxy.authorization=aws-v4
      s3proxy.identity=${KEY.accessKeyId}
      s3proxy.credential=${KEY.secretAccessKey}
      s3proxy.ignore-unknown-headers=true
      jclouds.provider=transient
      jclouds.identity=local
      jclouds.credential=local`,
    );
    this.s3proxy = java(["-DLOG_LEVEL=warn", "-jar", path.join(LIBRARIES, "s3proxy.jar"), "--properties", properties], {
      cwd: folder,
      onOutput: (text) => (this.#output += text),
    });
  }

  /** @param {import("./template.js").Stack} stack */
  async deploy(stack) {
    for (const { ref } of stack.resources("AWS::S3::Bucket")) await this.s3("PUT", ref);
    for (const { ref, properties } of stack.resources("AWS::DynamoDB::Table")) {
      const { AttributeDefinitions, KeySchema, GlobalSecondaryIndexes, BillingMode } = properties;
      await this.dynamoDb("CreateTable", {
        TableName: ref,
        AttributeDefinitions,
        KeySchema,
        GlobalSecondaryIndexes,
        BillingMode,
      });
    }
  }

  /**
   * A request past every policy, as the owner of all accounts.
   * @param {string} method
   * @param {string} bucket
   * @param {string} [key]
   * @param {{ body?: Uint8Array<ArrayBuffer>, query?: string }} [options]
   */
  async s3(method, bucket, key = "", { body, query = "" } = {}) {
    const url = `${this.s3Url}/${bucket}/${key.split("/").map(encodeURIComponent).join("/")}${query}`;
    const response = await this.#client.fetch(url, { method, body, aws: { service: "s3" } });
    const bytes = Buffer.from(await response.arrayBuffer());
    if (!response.ok) throw new Error(`S3 refused ${method} ${url}: ${bytes}`);
    return bytes;
  }

  /**
   * The keys of a bucket's objects.
   * @param {string} bucket
   * @param {string} [prefix]
   */
  async keys(bucket, prefix = "") {
    /** @type {string[]} */
    const keys = [];
    for (let token = /** @type {string | undefined} */ (""); token !== undefined;) {
      const query = new URLSearchParams({ "list-type": "2", "encoding-type": "url", prefix });
      if (token) query.set("continuation-token", token);
      const page = String(await this.s3("GET", bucket, "", { query: `?${query}`.replaceAll("+", "%20") }));
      keys.push(
        ...Array.from(page.matchAll(/<Key>(.*?)<\/Key>/g), ([, key]) => decodeURIComponent(key.replaceAll("+", " "))),
      );
      token = /<NextContinuationToken>(.+?)</.exec(page)?.[1];
    }
    return keys.filter((key) => !key.endsWith("/"));
  }

  /**
   * @param {string} operation
   * @param {unknown} input
   * @returns {Promise<any>}
   */
  async dynamoDb(operation, input) {
    const response = await this.#client.fetch(this.dynamoDbServer.url, {
      headers: { "content-type": "application/x-amz-json-1.0", "x-amz-target": `DynamoDB_20120810.${operation}` },
      body: JSON.stringify(input),
      aws: { service: "dynamodb" },
    });
    if (!response.ok) throw new Error(`DynamoDB refused ${operation}: ${await response.text()}`);
    return response.json();
  }

  stop() {
    this.s3proxy.kill("SIGKILL");
    this.dynamoDbServer.close();
  }
}
