import { type Agent, request as httpRequest } from "node:http";
import { request as httpsRequest, Agent as SecureAgent } from "node:https";
import { isIP, type Socket } from "node:net";
import { unescape as unescapeUrl } from "node:querystring";
import { connect as connectSecurely } from "node:tls";
import { codeOf } from "./exchange.js";

/** Shorter than a request's own wait for a connection, so that the error names the proxy. */
const TUNNEL_TIMEOUT_MS = 9000;

/** Has `agent` make each of its connections through an HTTP proxy. */
export function throughTunnels(agent: Agent, proxy: URL): Agent {
  agent.createConnection = (options, done) => {
    const host = options.host ?? "";
    const secure = (socket: Socket): Socket =>
      connectSecurely({ socket, host, servername: isIP(host) ? undefined : host });
    openTunnel(proxy, `${isIP(host) === 6 ? `[${host}]` : host}:${options.port}`).then(
      (socket) => done?.(null, agent instanceof SecureAgent ? secure(socket) : socket),
      // Node takes an error alone here, though its types ask for a socket too.
      done as (error: Error) => void,
    );
    return undefined;
  };
  return agent;
}

function openTunnel(proxy: URL, destination: string): Promise<Socket> {
  // `decodeURIComponent` would throw on a bare `%` in a password.
  const login = Buffer.from(unescapeUrl(`${proxy.username}:${proxy.password}`)).toString("base64");
  const headers = { host: destination, ...(proxy.username && { "proxy-authorization": `Basic ${login}` }) };
  const options = { method: "CONNECT", path: destination, headers, agent: false, timeout: TUNNEL_TIMEOUT_MS };
  // The proxy's certificate is checked against its own name, not the destination's.
  const servername = isIP(proxy.hostname) ? "" : proxy.hostname;
  const request =
    proxy.protocol === "https:"
      ? httpsRequest(proxy.origin, { ...options, servername })
      : httpRequest(proxy.origin, options);
  return new Promise((resolve, reject) => {
    request.on("timeout", () => request.destroy(new Error("ETIMEDOUT")));
    request.on("error", (error) => reject(new Error(`${codeOf(error)} from the proxy`)));
    request.on("connect", ({ statusCode }, socket) => {
      if (statusCode === 200) return resolve(socket.setTimeout(0));
      socket.on("error", () => {}).destroy();
      reject(new Error(`HTTP ${statusCode} from the proxy`));
    });
    request.end();
  });
}
