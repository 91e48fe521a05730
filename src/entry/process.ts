// What every entry needs from the process.

import { fileURLToPath } from "node:url";
import { type Invocation, tokensIn } from "../config/invocation.js";
import { proxyPasswordsIn } from "../http/proxy.js";
import { canceled } from "../system/deadline.js";
import type { Environment } from "../system/shell.js";
import { Secrets } from "../variables/secrets.js";

export function readProcess(scriptUrl: string): Pick<Invocation, "environment" | "cancellation" | "daemonScript"> {
  const daemonScript = fileURLToPath(new URL("daemon.js", scriptUrl));
  return { environment: readEnvironment(), cancellation: listenForCancellation(), daemonScript };
}

export function readEnvironment(): Environment {
  const entries = Object.entries(process.env).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return Object.fromEntries(entries);
}

/** Knows the machine's own secrets from the start. A user's command may need the proxy's password, and may print it. */
export function openSecrets(mask?: (secret: string) => void): Secrets {
  const [secrets, environment] = [new Secrets(mask), readEnvironment()];
  for (const token of tokensIn(environment)) secrets.addToken(token);
  for (const password of proxyPasswordsIn(environment)) secrets.addPassword(password);
  return secrets;
}

/** The first signal asks for an orderly end. A second Ctrl-C means that the person will not wait for it. */
function listenForCancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGBREAK"] as const) {
    process.on(name, () => {
      if (controller.signal.aborted && name === "SIGINT" && process.stdin.isTTY) process.exit(130);
      controller.abort(canceled(name));
    });
  }
  return controller.signal;
}

/** Work that a failure left behind, such as hashing, must not keep the process alive. */
export async function exit(code: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => writeTo(stream, "")));
  process.exit(code);
}

/** Waits until the stream has taken the text, so that a slow reader holds the writer back. False if it has gone. */
export function writeTo(stream: NodeJS.WritableStream, text: string): Promise<boolean> {
  return new Promise((resolve) => stream.write(text, (error) => resolve(!error)));
}
