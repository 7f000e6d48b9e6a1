// Small helpers for the loopback servers.
import http from "node:http";

/** @typedef {{ method: string, url: string, headers: http.IncomingHttpHeaders, body: Buffer }} Request */
/** @typedef {{ status: number, headers?: http.OutgoingHttpHeaders, body?: Buffer | string }} Response */
/** @typedef {{ host: string, url: string, close: () => void }} Server */

/** @param {AsyncIterable<Buffer>} stream */
async function readAll(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/**
 * Puts a server on a free loopback port.
 * @param {http.Server} server
 * @returns {Promise<Server>}
 */
export async function listen(server) {
  server.keepAliveTimeout = 0; // closing an idle connection would race with a client that reuses it
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const host = `127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  const close = () => {
    server.closeAllConnections();
    http.Server.prototype.close.call(server);
  };
  return { host, url: `http://${host}`, close };
}

/** @param {(request: Request) => Promise<Response>} handle */
export function serve(handle) {
  return listen(
    http.createServer(async (incoming, outgoing) => {
      try {
        const { method = "", url = "", headers } = incoming;
        const response = await handle({ method, url, headers, body: await readAll(incoming) });
        const body = Buffer.from(response.body ?? "");
        outgoing.writeHead(response.status, { "content-length": body.length, ...response.headers }).end(body);
      } catch (error) {
        outgoing.writeHead(500).end(String(error));
      }
    }),
  );
}

/**
 * Passes a request on with its headers as they are, Host too, so that its signature still holds.
 * @param {string} origin
 * @param {Request} request
 * @returns {Promise<Response & { body: Buffer }>}
 */
export function forward(origin, { method, url, headers, body }) {
  const { hostname, port } = new URL(origin);
  const sent = { ...headers };
  for (const hop of ["expect", "connection", "transfer-encoding"]) delete sent[hop];
  if (body.length > 0) sent["content-length"] = String(body.length);
  return new Promise((resolve, reject) => {
    const request = http.request({ hostname, port, method, path: url, headers: sent }, (response) => {
      const received = { ...response.headers };
      for (const hop of ["connection", "keep-alive", "transfer-encoding"]) delete received[hop];
      readAll(response).then(
        (body) => resolve({ status: response.statusCode ?? 502, headers: received, body }),
        reject,
      );
    });
    request.on("error", reject).end(body);
  });
}

/**
 * @param {number} status
 * @param {unknown} value
 * @returns {Response}
 */
export function json(status, value) {
  return { status, headers: { "content-type": "application/json" }, body: JSON.stringify(value) };
}
