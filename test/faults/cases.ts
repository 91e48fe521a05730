// The matrix: every fault at every request that a run without faults makes.
import { withVirtualTime } from "../support/clock.js";
import { FAULT_NAMES, FAULTS, type FaultName } from "./faults.js";
import { Life } from "./life.js";
import type { HostedName } from "./platforms.js";
import type { SeenRequest } from "./requests.js";
import { isOffered, LIFE_ORDER, SCENARIO_NAMES, type ScenarioName } from "./scenarios.js";
import { recordPostStep, recordRequests } from "./trial.js";

export const SERVICES = ["railway", "railway-database", "prisma", "partiri", "github", "post-step"] as const;
export type Service = (typeof SERVICES)[number];

export interface Case {
  /** Whose request fails. */
  service: Service;
  scenario: ScenarioName;
  fault: FaultName;
  request: string;
}

/** Such as `prisma push hang PUT /uploads/:id #1`. */
export function nameOf({ service, scenario, fault, request }: Case): string {
  return `${service} ${scenario} ${fault} ${request}`;
}

/** What is asked of GitHub does not depend on the platform, so it is tried on the quickest. */
export function platformOf(service: Service): HostedName {
  return service === "github" || service === "post-step" ? "railway" : service;
}

export async function listCases(
  services: readonly Service[] = SERVICES,
  scenarios: readonly ScenarioName[] = SCENARIO_NAMES,
): Promise<Case[]> {
  const platforms = [...new Set(services.map(platformOf))];
  const cases = await Promise.all([
    ...platforms.map((platform) => casesOn(platform, scenarios, (life, scenario) => ofRun(platform, life, scenario))),
    services.includes("post-step") ? casesOn(platformOf("post-step"), scenarios, ofPostStep) : [],
  ]);
  return cases.flat().filter(({ service }) => services.includes(service));
}

type CaseFinder = (life: Life, scenario: ScenarioName) => Promise<Case[]>;

function casesOn(platform: HostedName, scenarios: readonly ScenarioName[], find: CaseFinder): Promise<Case[]> {
  const due = [...new Set(LIFE_ORDER)].filter((each) => scenarios.includes(each) && isOffered(platform, each));
  return withVirtualTime(async () => {
    const life = await Life.begin(platform);
    const cases: Case[] = [];
    try {
      for (const scenario of due) cases.push(...(await find(life, scenario)));
    } finally {
      await life.end();
    }
    return cases;
  });
}

async function ofRun(platform: HostedName, life: Life, scenario: ScenarioName): Promise<Case[]> {
  const seen = await recordRequests(life, scenario);
  const isForGitHubToo = platform === platformOf("github") && isOffered("github", scenario);
  const ofGitHub = isForGitHubToo ? casesAt("github", scenario, seen.github) : [];
  return [...casesAt(platform, scenario, seen.platform), ...ofGitHub];
}

async function ofPostStep(life: Life, scenario: ScenarioName): Promise<Case[]> {
  return isOffered("post-step", scenario) ? casesAt("post-step", scenario, await recordPostStep(life, scenario)) : [];
}

function casesAt(service: Service, scenario: ScenarioName, requests: readonly SeenRequest[]): Case[] {
  return FAULT_NAMES.flatMap((fault) =>
    requests
      .filter((request, position) => FAULTS[fault].fits?.(request, position) ?? true)
      .map(({ name }) => ({ service, scenario, fault, request: name })),
  );
}
