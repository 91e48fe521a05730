// Fails each request of each command in turn. CONTRIBUTING.md says what must then hold.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { InvalidArgumentError, Option, program } from "commander";
import { type Case, listCases, nameOf, SERVICES, type Service } from "../test/faults/cases.js";
import { FAULT_NAMES, type FaultName } from "../test/faults/faults.js";
import { runMatrix, type Verdict } from "../test/faults/matrix.js";
import { isWrite } from "../test/faults/requests.js";
import { SCENARIO_NAMES, type ScenarioName } from "../test/faults/scenarios.js";
import { cleanUp } from "../test/support/cleanup.js";

interface Options {
  platform: Service[];
  command: ScenarioName[];
  fault: FaultName[];
  writes?: boolean;
  case?: Case[];
  share?: boolean;
  concurrency: number;
  list?: boolean;
  out?: string;
}

const some = (flags: string, description: string, names: readonly string[]): Option =>
  new Option(flags, description).choices(names).default(names, "all");

const options = program
  .name("npm run faults --")
  .addOption(some("--platform <names...>", "whose requests fail", SERVICES))
  .addOption(some("--command <names...>", "`preview` is a first deploy, `push` a later one", SCENARIO_NAMES))
  .addOption(some("--fault <names...>", "how they fail", FAULT_NAMES))
  .option("--writes", "leave out the reads")
  .option("--case <names...>", "repeat cases, named as they were printed; for one alone, show its logs", parseCase)
  .option("--share", "let one run meet the same fault at many requests, which takes about a third as many runs")
  .option("--concurrency <count>", "cases at a time", parseCount, 4 * availableParallelism())
  .option("--list", "print the cases and run none")
  .option("--out <file>", "append each verdict as a line of JSON, and skip the cases that it shows as survived")
  .parse()
  .opts<Options>();

const stopping = new AbortController();
for (const name of ["SIGINT", "SIGTERM"]) {
  process.once(name, () => {
    stopping.abort();
    void cleanUp().finally(() => process.exit(130));
  });
}

const cases = options.case ?? (await listCases(options.platform, options.command)).filter(isChosen);
if (options.list) console.log(cases.map(nameOf).join("\n"));
else {
  const survivors = readSurvivors();
  const due = cases.filter((one) => !survivors.has(nameOf(one)));
  console.log(`Cases to try: ${due.length} of ${cases.length}`);
  const earlier = cases.flatMap((one) => survivors.get(nameOf(one)) ?? []);
  const verdicts = [...earlier, ...(await runMatrix(due, { ...options, signal: stopping.signal, onVerdict: show }))];
  summarize(verdicts);
  const isProved = !stopping.signal.aborted && verdicts.some(({ result }) => result === "survived");
  process.exitCode = isProved && verdicts.every(({ result }) => result !== "failed") ? 0 : 1;
}

function isChosen({ fault, request }: Case): boolean {
  return options.fault.includes(fault) && (isWrite(request) || !options.writes);
}

function readSurvivors(): Map<string, Verdict> {
  const lines = options.out && existsSync(options.out) ? readFileSync(options.out, "utf8").split("\n") : [];
  const verdicts = lines.filter(Boolean).map((line): Verdict => JSON.parse(line));
  return new Map(verdicts.filter(({ result }) => result === "survived").map((one) => [nameOf(one), one]));
}

function show(verdict: Verdict): void {
  const { result, ending, violations, log } = verdict;
  console.log([`${result.padEnd(8)} ${nameOf(verdict)} (${ending})`, ...violations].join("\n         - "));
  if (options.case?.length === 1) console.log(log);
  const stored = { ...verdict, log: result === "survived" ? "" : log };
  if (options.out) appendFileSync(options.out, `${JSON.stringify(stored)}\n`);
}

function summarize(verdicts: readonly Verdict[]): void {
  const tally = (group: readonly Verdict[]): Record<string, number> => {
    const count = (result: Verdict["result"]): number => group.filter((one) => one.result === result).length;
    const shared = group.filter(({ wasShared }) => wasShared).length;
    const [survived, failed] = [count("survived"), count("failed")];
    return { tried: survived + failed, survived, "in a shared run": shared, failed, "never struck": count("missed") };
  };
  const services = [...new Set(verdicts.map(({ service }) => service))];
  const rows = services.map((name) => [name, tally(verdicts.filter(({ service }) => service === name))]);
  console.table(Object.fromEntries([...rows, ["all", tally(verdicts)]]));
}

function parseCase(name: string, earlier: Case[] = []): Case[] {
  const [service, scenario, fault, ...request] = name.trim().split(/\s+/) as [Service, ScenarioName, FaultName];
  if (!SERVICES.includes(service) || !SCENARIO_NAMES.includes(scenario) || !FAULT_NAMES.includes(fault)) {
    throw new InvalidArgumentError('It must be a line of --list, such as "prisma push hang PUT /uploads/:id #1".');
  }
  return [...earlier, { service, scenario, fault, request: request.join(" ") }];
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}
