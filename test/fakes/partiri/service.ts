import { randomUUID } from "node:crypto";
import type { Container, Program, startEdge } from "../hosting.js";

export interface Fields {
  name: string;
  deploy_type: string;
  runtime: string;
  root_path: string;
  fk_project: string;
  fk_region: string;
  fk_pod: string;
  fk_workspace?: string;
  fk_service_secret?: string | null;
  repository_url?: string | null;
  repository_branch?: string | null;
  registry_url?: string | null;
  build_command?: string | null;
  build_path?: string | null;
  pre_deploy_command?: string | null;
  run_command?: string | null;
  health_check_path?: string | null;
  custom_url?: string | null;
  maintenance_mode?: boolean;
  env?: { key: string; value: string }[] | null;
  active?: boolean;
  replica_count?: number;
  fk_github_installation?: string;
  github_repo_id?: number;
  auto_deploy?: boolean;
  previews_enabled?: boolean;
  fk_parent_service?: string;
  preview_pr_number?: number;
}

export interface Job {
  id: string;
  fk_service: string;
  type: string;
  status: string;
  trigger: string | null;
  deploy_ref: string | null;
  created_at: string;
  updated_at: string;
}

/** What one deploy job ran. */
export class Version {
  readonly tag = randomUUID().slice(0, 5);
  readonly processes: Program[] = [];
  /** Unix time and bytes. */
  readonly memory: [number, string][] = [];
  container: Container | undefined;
  private readonly seen: { timestamp: string; message: string }[] = [];

  /** Lines are stamped when first read, so an old version's may look newer than a later job. */
  lines() {
    const messages = this.processes.flatMap(({ log }) => log.split("\n").slice(0, -1));
    const timestamp = new Date().toISOString();
    this.seen.push(...messages.slice(this.seen.length).map((message) => ({ timestamp, message })));
    return this.seen;
  }

  stop() {
    for (const process of this.processes) process.stop();
  }
}

export class Service {
  readonly id = randomUUID();
  createdAt = new Date().toISOString();
  /** Oldest first. */
  readonly jobs: Job[] = [];
  readonly versions: Version[] = [];
  live: Version | undefined;
  edge: Awaited<ReturnType<typeof startEdge>> | undefined;
  isKilled = false;
  /** Nothing says that a deploy ends a pause, so here it does not. */
  isPaused = false;
  sharesSecrets = false;

  constructor(readonly fields: Fields) {}

  get activeJob() {
    return this.jobs.find(({ status }) => status === "open" || status === "in_progress");
  }

  get variables(): Record<string, string> {
    return Object.fromEntries((this.fields.env ?? []).map(({ key, value }) => [key, value]));
  }

  addJob(type: string, rest: Partial<Job> = {}): Job {
    const now = new Date().toISOString();
    const job = { id: randomUUID(), fk_service: this.id, type, status: "open", trigger: "manual", deploy_ref: null };
    const whole = { ...job, created_at: now, updated_at: now, ...rest };
    this.jobs.push(whole);
    return whole;
  }

  async stop() {
    for (const version of this.versions) version.stop();
    this.live = undefined;
    await this.edge?.close();
  }
}
