// API Gateway: the template's routes, signatures, IAM policies on paths, size limits and the version 2.0 event.
import { createHash } from "node:crypto";
import { AwsV4Signer } from "aws4fetch";
import { KEY } from "./credentials.js";
import { json } from "./http.js";
import { PAYLOAD_BYTES } from "./lambda.js";
import { REGION } from "./template.js";

/** @param {import("./cloud.js").Cloud} cloud */
export function routesOf({ functions, stack }) {
  const [api] = stack.resources("AWS::Serverless::HttpApi");
  return functions.flatMap((target) =>
    Object.values(target.properties.Events ?? {})
      .filter(({ Type }) => Type === "HttpApi")
      .map(({ Properties: { Method, Path, Auth } }) => ({
        target,
        key: `${Method} ${Path}`,
        pattern: new RegExp(`^${Method} ${Path.replace(/\{(\w+)\}/g, "(?<$1>[^/]+)")}$`),
        authorizer: Auth?.Authorizer ?? api.properties.Auth?.DefaultAuthorizer,
      })),
  );
}

/** @param {import("./http.js").Request} request */
async function isSigned({ method, url, headers, body }) {
  const [, names, signature] = /SignedHeaders=([^,]+), ?Signature=(\w+)/.exec(headers.authorization ?? "") ?? [];
  const hash = createHash("sha256").update(body).digest("hex");
  if (!names || (headers["x-amz-content-sha256"] ?? hash) !== hash) return false;
  const signer = new AwsV4Signer({
    ...KEY,
    method,
    url: `http://${headers.host}${url}`,
    headers: Object.fromEntries(names.split(";").map((name) => [name, String(headers[name])])),
    body: new Uint8Array(body),
    allHeaders: true,
    service: "execute-api",
    region: REGION,
    datetime: String(headers["x-amz-date"]),
  });
  return signature === (await signer.signature());
}

/**
 * @param {import("./cloud.js").Cloud} cloud
 * @param {import("./http.js").Request} request
 * @returns {Promise<import("./http.js").Response>}
 */
export async function answerApiCall(cloud, request) {
  const { method, url, headers, body } = request;
  const [sentPath, rawQueryString = ""] = url.split("?");
  // An HTTP API decodes the path first, and cuts it at a decoded ?. What it makes of # and % is not documented, so here
  // they do harm too.
  const [rawPath] = decodeURIComponent(sentPath).split(/[?#]/);
  if (rawPath.includes("%")) return json(400, { message: "Bad Request" });
  const route = cloud.routes.find(({ pattern }) => pattern.test(`${method} ${rawPath}`));
  if (!route) return json(404, { message: "Not Found" });
  if (route.authorizer === "AWS_IAM") {
    const resource = `${cloud.stack.output("ApiArn")}/${method}${rawPath}`;
    const allowed = cloud.iam.allows(String(headers["x-amz-security-token"]), "execute-api:Invoke", resource);
    if (!allowed || !(await isSigned(request))) return json(403, { message: "Forbidden" });
  }
  const isBase64Encoded = body.length > 0 && !/^(text\/|application\/json)/.test(headers["content-type"] ?? "");
  const event = {
    version: "2.0",
    routeKey: route.key,
    rawPath,
    rawQueryString,
    headers,
    queryStringParameters: rawQueryString ? Object.fromEntries(new URLSearchParams(rawQueryString)) : undefined,
    pathParameters: { ...route.pattern.exec(`${method} ${rawPath}`)?.groups },
    requestContext: { http: { method, path: rawPath }, routeKey: route.key, stage: "$default" },
    body: body.length > 0 ? body.toString(isBase64Encoded ? "base64" : "utf8") : undefined,
    isBase64Encoded,
  };
  if (Buffer.byteLength(JSON.stringify(event)) > PAYLOAD_BYTES)
    return json(413, { message: "Request Entity Too Large" });
  return route.target.invoke(event).then(
    (response) => ({ status: response.statusCode, headers: response.headers, body: response.body }),
    () => json(500, { message: "Internal Server Error" }),
  );
}
