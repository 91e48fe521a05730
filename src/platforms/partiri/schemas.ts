import { z } from "zod";

/** Partiri sends an unset string as `""`, as null, or not at all. */
export const optionalText = z
  .string()
  .nullish()
  .transform((text) => text || undefined);

const time = z
  .string()
  .nullish()
  .transform((text) => Date.parse(text ?? "") || 0);

export const Named = z.object({ id: z.string(), name: z.string() });

export const ProjectRow = Named.extend({ fk_workspace: z.string() });
export type ProjectRow = z.infer<typeof ProjectRow>;

export const Region = Named.extend({ label: optionalText });
export type Region = z.infer<typeof Region>;

const quantity = optionalText.catch(undefined);
export const Pod = Named.extend({ cpu: quantity, cpu_limit: quantity, ram: quantity, ram_limit: quantity });
export type Pod = z.infer<typeof Pod>;

export const Pricing = z.object({ pods: z.array(z.object({ fk_pod: z.string(), price: z.number().nullish() })) });

export const Balance = z.object({ amount: z.number(), currency: z.string() });
export type Balance = z.infer<typeof Balance>;

/** These fields say how a service is built and run. The API and `.partiri.jsonc` spell them alike. */
export const Definition = z.object({
  deploy_type: z.string(),
  runtime: z.string(),
  root_path: optionalText,
  repository_url: optionalText,
  repository_branch: optionalText,
  registry_url: optionalText,
  build_command: optionalText,
  build_path: optionalText,
  pre_deploy_command: optionalText,
  run_command: optionalText,
  health_check_path: optionalText,
});
export type Fields = Partial<z.infer<typeof Definition>>;

export const EnvList = z.array(z.object({ key: z.string(), value: z.string() }));

const KnownService = Definition.extend({
  ...Named.shape,
  fk_pod: optionalText,
  replica_count: z.number().nullish(),
  fk_service_secret: optionalText,
  fk_parent_service: optionalText,
  env: EnvList.nullish(),
  replicas: z.array(z.object({ fk_region: z.string(), is_primary: z.boolean() })).nullish(),
  deploy_tag: optionalText,
  external_sd_url: optionalText,
  custom_url: optionalText,
  maintenance_mode: z.boolean().nullish(),
  fk_github_installation: optionalText,
  github_repo_id: z.union([z.string(), z.number()]).nullish(),
  auto_deploy: z.boolean().nullish(),
  previews_enabled: z.boolean().nullish(),
  created_at: time,
});
export type Service = z.infer<typeof KnownService>;
/** A service's other fields are kept, to be compared with whatever `.partiri.jsonc` sets. */
export const Service: z.ZodType<Service> = KnownService.loose();

export type SizeFields = Partial<Pick<Service, "fk_pod" | "replica_count">>;

export const Created = z.object({ id: z.string() });

export const Volume = z.object({ fk_service: optionalText, mount_path: z.string(), size: z.number() });
export type Volume = z.infer<typeof Volume>;

export const Installation = z.object({ id: z.string(), link_id: z.string(), account_login: z.string() });
export type Installation = z.infer<typeof Installation>;

export const RepositoryPage = z.object({
  items: z.array(z.object({ id: z.number(), full_name: z.string() })),
  total: z.number(),
});

export const Branches = z.array(z.object({ name: z.string() }));

export type JobType = "deploy" | "pause" | "unpause";

export const Job = z.object({
  id: z.string(),
  type: z.string(),
  status: z.string(),
  deploy_ref: optionalText,
  trigger: optionalText,
  created_at: time,
  updated_at: time,
});
export type Job = z.infer<typeof Job>;

export const JobPage = z.object({ data: z.array(Job), total: z.number() });

export const NativePreviews = z.object({
  settings: z.object({ enabled: z.boolean(), share_secrets: z.boolean().nullish() }),
  available: z.boolean(),
  limit: z.number().nullish(),
  used: z.number(),
  data: z.array(
    z.object({ id: z.string(), pr_number: z.number().nullish(), url: optionalText, last_job: Job.nullish() }),
  ),
});
export type NativePreviews = z.infer<typeof NativePreviews>;

export const LogEntry = z
  .object({ timestamp: z.string(), message: z.string() })
  .transform((line) => ({ time: line.timestamp, text: line.message }));

export const Metrics = z.object({
  data: z.object({ result: z.array(z.object({ values: z.array(z.tuple([z.number(), z.coerce.number()])) })) }),
});
/** A series holds one pod's measurements, each as a Unix time and a value. */
export type Series = [number, number][];
