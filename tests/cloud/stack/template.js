// Reads a SAM template, and works out its intrinsic functions as CloudFormation would.
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";

export const REGION = "us-east-1";

const TAGS = ["Ref", "Sub", "GetAtt", "Select", "Split", "Not", "Equals"].flatMap((name) => {
  const key = name === "Ref" ? name : `Fn::${name}`;
  return [
    { tag: `!${name}`, resolve: (/** @type {string} */ text) => ({ [key]: text }) },
    { tag: `!${name}`, collection: "seq", resolve: (/** @type {any} */ list) => ({ [key]: list.toJSON() }) },
  ];
});

/** @typedef {{ id: string, ref: string, arn: string, stack: Stack, properties: any }} Resource */

export class Stack {
  /** @type {Map<string, Stack>} */
  #nested = new Map();

  /**
   * @param {string} file
   * @param {{ name: string, account: string, parameters?: Record<string, unknown> }} deployment
   */
  constructor(file, { name, account, parameters = {} }) {
    this.folder = path.dirname(file);
    this.name = name;
    this.account = account;
    this.template = parse(readFileSync(file, "utf8"), { customTags: /** @type {any} */ (TAGS) });
    const defaults = Object.entries(this.template.Parameters).map(([key, { Default }]) => [key, Default]);
    /** @type {Record<string, unknown>} */
    this.values = {
      ...Object.fromEntries(defaults),
      ...parameters,
      "AWS::AccountId": account,
      "AWS::Partition": "aws",
      "AWS::Region": REGION,
      "AWS::StackId": `arn:aws:cloudformation:${REGION}:${account}:stack/${name}/${randomUUID()}`,
      "AWS::StackName": name,
      "AWS::URLSuffix": "amazonaws.com",
    };
  }

  /**
   * The resources of a type, in this stack and those nested in it.
   * @param {string} type
   * @returns {Resource[]}
   */
  resources(type) {
    return Object.entries(this.template.Resources).flatMap(([id, { Type }]) => {
      if (Type === "AWS::Serverless::Application") return this.#child(id).resources(type);
      return Type === type ? [{ id, ...this.#identity(id), stack: this, properties: this.#properties(id) }] : [];
    });
  }

  /** @param {string} name */
  output(name) {
    return this.#resolve(this.template.Outputs[name].Value);
  }

  /** @param {string} id */
  #properties(id) {
    const { Type, Properties } = this.template.Resources[id];
    const globals = Type === "AWS::Serverless::Function" ? this.template.Globals?.Function : undefined;
    const Variables = { ...globals?.Environment?.Variables, ...Properties?.Environment?.Variables };
    return this.#resolve(globals ? { ...globals, ...Properties, Environment: { Variables } } : Properties);
  }

  /**
   * @param {string} id
   * @returns {Stack}
   */
  #child(id) {
    const { Location, Parameters } = this.template.Resources[id].Properties;
    const child =
      this.#nested.get(id) ??
      new Stack(path.join(this.folder, Location), {
        name: `${this.name}-${id}`,
        account: this.account,
        parameters: this.#resolve(Parameters),
      });
    this.#nested.set(id, child);
    return child;
  }

  /**
   * @param {string} id
   * @returns {{ ref: string, arn: string, name: string }}
   */
  #identity(id) {
    const { Type, Properties } = this.template.Resources[id];
    const name = this.#resolve(Properties?.BucketName ?? Properties?.FunctionName ?? `${this.name}-${id}`);
    const arn = (/** @type {string} */ service, /** @type {string} */ rest) =>
      `arn:aws:${service}:${service === "iam" ? "" : REGION}:${this.account}:${rest}`;
    switch (Type) {
      case "AWS::S3::Bucket":
        return { name, ref: name.toLowerCase(), arn: `arn:aws:s3:::${name.toLowerCase()}` };
      case "AWS::DynamoDB::Table":
        return { name, ref: name, arn: arn("dynamodb", `table/${name}`) };
      case "AWS::Serverless::Function":
        return { name, ref: name, arn: arn("lambda", `function:${name}`) };
      case "AWS::IAM::Role":
        return { name, ref: name, arn: arn("iam", `role/${name}`) };
      case "AWS::Logs::LogGroup":
        return { name, ref: name, arn: arn("logs", `log-group:${name}:*`) };
      case "AWS::Serverless::StateMachine":
        return { name, ref: arn("states", `stateMachine:${name}`), arn: arn("states", `stateMachine:${name}`) };
      default:
        return { name, ref: name, arn: "" };
    }
  }

  /**
   * A parameter, a resource or, with a dot, a resource's attribute.
   * @param {string} reference
   * @returns {any}
   */
  #lookUp(reference) {
    if (this.values[reference] !== undefined) return this.values[reference];
    const [id, attribute, output] = reference.split(".");
    if (!this.template.Resources[id]) throw new Error(`${this.name} has no value for ${reference}`);
    if (attribute === "Outputs") return this.#child(id).output(output);
    const { ref, arn, name } = this.#identity(id);
    return attribute ? { Arn: arn, Name: name }[attribute] : ref;
  }

  /**
   * @param {any} node
   * @returns {any}
   */
  #resolve(node) {
    if (Array.isArray(node)) return node.map((item) => this.#resolve(item));
    if (node === null || typeof node !== "object") return node;
    const resolved = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, this.#resolve(value)]));
    const [[key, argument] = ["", undefined]] = Object.entries(resolved);
    if (key === "Ref" || key === "Fn::GetAtt") return this.#lookUp(argument);
    if (key === "Fn::Select") return argument[1][argument[0]];
    if (key === "Fn::Split") return argument[1].split(argument[0]);
    if (key === "Fn::Sub") {
      const [text, local = {}] = [argument].flat();
      return substitute(text, (name) => local[name] ?? this.#lookUp(name));
    }
    if (key.startsWith("Fn::")) throw new Error(`the local stack cannot work out ${key}`);
    return resolved;
  }
}

/**
 * @param {string} text
 * @param {(name: string) => string} value
 */
export function substitute(text, value) {
  return text.replace(/\$\{([^}]+)\}/g, (_, name) => value(name));
}
