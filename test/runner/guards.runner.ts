import { expect, test } from "vitest";
import { requireFakePlatform, requireLoopbackOnly } from "./act.js";
import { ACTION } from "./workflows.js";

const devices = (...names: string[]) =>
  ["Inter-|   Receive", " face |bytes    packets", ...names.map((name) => `${name.padStart(6)}:       0       0`)].join(
    "\n",
  );

test.for([
  ["another interface", devices("lo", "eth0")],
  ["another interface with a long name", devices("veth1a2b3c4", "lo")],
  ["a list that cannot be read", ""],
])("act is refused with %s", ([, text]) => {
  expect(() => requireLoopbackOnly(text)).toThrow("loopback is the only interface");
});

test.for([
  ["no `api-url`", { platform: "railway" }],
  ["no platform, which a token may then choose", {}],
  ["an `api-url` elsewhere", { platform: "railway", "api-url": "https://railway.invalid" }],
])("act is refused a workflow with %s", ([, inputs]) => {
  const workflow = { jobs: { deploy: { steps: [{ uses: ACTION, with: inputs }] } } };
  expect(() => requireFakePlatform(workflow)).toThrow("needs an `api-url`");
});
