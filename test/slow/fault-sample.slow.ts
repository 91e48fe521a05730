import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { type Case, listCases, nameOf, SERVICES } from "../faults/cases.js";
import { FAULT_NAMES } from "../faults/faults.js";
import { runMatrix } from "../faults/matrix.js";
import { isWrite } from "../faults/requests.js";
import { isOffered, SCENARIO_NAMES } from "../faults/scenarios.js";

const SEED = process.env.FAULT_SEED ?? "1";

/** By name and not by position, so that a new request changes few of the choices. */
const lot = (name: string) => createHash("sha256").update(`${SEED} ${name}`).digest().readUInt32BE();

/** One write of each command on each service, with the faults taking turns. */
function drawSample(cases: readonly Case[]): Case[] {
  const cells = SERVICES.flatMap((service) =>
    SCENARIO_NAMES.filter((scenario) => isOffered(service, scenario)).map((scenario) => ({ service, scenario })),
  );
  const asked = cells.filter(({ service, scenario }) => scenario !== "rehearse" || service === "github");
  return asked.map(({ service, scenario }, index) => {
    const fault = FAULT_NAMES[(lot("first fault") + index) % FAULT_NAMES.length];
    return cases
      .filter(
        (one) => isWrite(one.request) && one.service === service && one.scenario === scenario && one.fault === fault,
      )
      .reduce((one, other) => (lot(nameOf(one)) < lot(nameOf(other)) ? one : other));
  });
}

test("a seeded sample of the fault matrix is survived", { timeout: 900_000 }, async () => {
  const verdicts = await runMatrix(drawSample(await listCases()), { concurrency: SERVICES.length });

  const lost = verdicts.filter(({ result }) => result !== "survived");
  const story = lost.map((one) => `npm run faults -- --case "${nameOf(one)}"\n${one.log}`).join("\n\n");
  expect(
    lost.map((one) => [nameOf(one), one.result, ...one.violations]),
    story,
  ).toEqual([]);
  expect(verdicts).toHaveLength(76);
});
