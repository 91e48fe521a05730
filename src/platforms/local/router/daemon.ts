import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { describeError } from "../../../errors/error.js";
import { Message, RouterFile } from "../api/schemas.js";
import { Store } from "../resources/state.js";
import { readStored, writeStored } from "../resources/storage.js";
import { listen } from "./loopback.js";
import { Router } from "./router.js";

const SWEEP_MS = 500;

/** Serves one target until told to close, or until its file is deleted or names another router. */
export async function runRouter(folder: string): Promise<void> {
  const store = new Store(folder);
  const router = new Router(store);
  const token = randomUUID();
  const quit = (): Promise<never> => router.close().then(() => process.exit());

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Every user of the machine can reach the port, but only ours can read the token.
    if (request.headers.authorization !== `Bearer ${token}`) return void response.writeHead(401).end();
    const message = Message.parse(await json(request));
    response.end(JSON.stringify(await router.handle(message)), message.do === "close" ? quit : undefined);
  }

  const control = createServer((request, response) =>
    answer(request, response).catch((error: unknown) => response.writeHead(500).end(describeError(error))),
  );
  await writeStored(store.routerFile, { pid: process.pid, port: await listen(control), token } satisfies RouterFile);

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, quit);
  setInterval(async () => {
    router.sweep();
    // A file that cannot be read just now is no reason to take the apps down.
    const named = await readStored(store.routerFile, RouterFile).catch(() => undefined);
    if (named ? named.token !== token : !existsSync(store.routerFile)) await quit();
  }, SWEEP_MS);
}
