// Values that must not leave the process, and the search for any piece of them.

import { createHash } from "node:crypto";
import { gunzipSync } from "node:zlib";
import { unpackState } from "../../src/github/post-step-state.js";
import { readComment } from "../../src/report/comment.js";
import type { FakeRequest } from "../fakes/server.js";
import type { StepResult } from "./runner.js";
import type { World } from "./world.js";

/** Long enough never to match by chance. */
const PIECE_LENGTH = 12;

/** Looks random, so that no piece of it is a piece of anything else. */
export function canary(name: string, length = 32): string {
  return createHash("shake256", { outputLength: length }).update(name).digest("base64url").slice(0, length);
}

function piecesOf(secret: string): string[] {
  const inBase64 = ["", "x", "xx"].map((lead) => btoa(lead + secret).slice(4, -4));
  return [secret, encodeURIComponent(secret), ...inBase64].flatMap((form) =>
    Array.from({ length: form.length - PIECE_LENGTH + 1 }, (_, at) => form.slice(at, at + PIECE_LENGTH)),
  );
}

/** Each place that holds a piece of a secret, plain, URL-encoded or in base64. It does not use our redactor. */
export function findLeaks(secrets: Record<string, string>, places: Record<string, string>): string[] {
  return Object.entries(secrets).flatMap(([name, secret]) => {
    const pieces = piecesOf(secret);
    return Object.entries(places).flatMap(([place, text]) => {
      const at = pieces.map((piece) => text.indexOf(piece)).find((index) => index >= 0);
      return at === undefined ? [] : `${name} in ${place}: ${text.slice(Math.max(at - 40, 0), at + 40)}`;
    });
  });
}

/** What a step leaves on the runner, less its mask commands. */
export function placesOfStep({ log, outputs, summary, state }: StepResult): Record<string, string> {
  const saved = JSON.stringify([state, Object.values(state).map(unpackState)]);
  return { log, outputs: Object.values(outputs).join("\n"), summary, "saved state": saved };
}

/** Each request whole, with archives and the comment's hidden state unpacked, less the one token that belongs there. */
export function placesOfRequests(service: string, requests: FakeRequest[], ownToken = ""): Record<string, string> {
  const entries = requests.map(({ method, url, headers, body, json }, index) => {
    const sent = Object.values(headers).filter((value) => String(value).split(" ").at(-1) !== ownToken);
    const content = body[0] === 0x1f && body[1] === 0x8b ? gunzipSync(body) : body;
    const hidden = typeof json?.body === "string" ? JSON.stringify(readComment(json.body)) : "";
    return [`${service} request ${index}, ${method} ${url.pathname}`, [url, ...sent, content, hidden].join("\n")];
  });
  return Object.fromEntries(entries);
}

export function tokensOf({ inputs, github }: World): Record<string, string> {
  const tokens = { githubToken: github.token, oidcRequest: github.idTokenRequestToken, purge: canary("purge token") };
  return inputs.token ? { ...tokens, platformToken: inputs.token } : tokens;
}
