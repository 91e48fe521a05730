import { once } from "node:events";
import { createServer } from "node:http";
import { Agent, buildConnector } from "undici";
import { expect, test } from "vitest";
import { dispatch, NotSent } from "../../src/http/dispatch.js";
import { listen, shut } from "../fakes/server.js";
import { onCleanup } from "../support/cleanup.js";

test("a write that timed out while connecting was not sent, and stays unsent when the connection comes", async () => {
  const server = createServer();
  onCleanup(() => shut(server));
  const dials = [];
  const slowNetwork = new Agent({ connect: (options, done) => dials.push(() => buildConnector({})(options, done)) });
  const write = { method: "POST", signal: new AbortController().signal, timeoutMs: 100 } as const;
  await expect(dispatch(slowNetwork, new URL(await listen(server)), write)).rejects.toBeInstanceOf(NotSent);

  dials[0]();
  const [socket] = await once(server, "connection");
  await Promise.race([once(socket, "close"), once(server, "request")]);
  expect(socket.bytesRead).toBe(0);
});
