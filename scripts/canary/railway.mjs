// Railway's part of the canary. Its experiments write only to the preview, which is about to be removed.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { ask, factsAt } from "./app.mjs";
import { within } from "./assumptions.mjs";

const DATA_PATH = "/var/lib/postgresql/data";
const ENVIRONMENTS = `query ($id: String!) { environments(projectId: $id, first: 100) { edges { node { id name
  volumeInstances(first: 20) { edges { node { serviceId deletedAt volume { id } } } }
  serviceInstances(first: 20) { edges { node { serviceId serviceName startCommand watchPatterns source { image }
    latestDeployment { meta } } } } } } } }`;

export function railway(origin = "https://backboard.railway.com") {
  let projectId;

  /** A refusal is an answer too. */
  async function send(query, variables) {
    const reply = await fetch(`${origin}/graphql/v2`, {
      method: "POST",
      headers: { authorization: `Bearer ${process.env.RAILWAY_API_TOKEN}`, "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(90_000),
    });
    const { data, errors } = await reply.json();
    return { data, refusal: errors?.[0]?.message };
  }

  async function call(query, variables) {
    const { data, refusal } = await send(query, variables);
    assert.ok(!refusal, `Railway said: ${refusal}`);
    return data;
  }

  const mutation = (name, type, fields = "") => `mutation ($input: ${type}!) { ${name}(input: $input) ${fields} }`;
  const CREATE_VOLUME = mutation("volumeCreate", "VolumeCreateInput", "{ id }");
  const UPDATE = `mutation ($environmentId: String!, $serviceId: String!, $input: ServiceInstanceUpdateInput!) {
    serviceInstanceUpdate(environmentId: $environmentId, serviceId: $serviceId, input: $input) }`;

  /** One service in one environment, with its volumes and the ids that name it. */
  async function read(environmentName, serviceName) {
    const nodes = ({ edges }) => edges.map(({ node }) => node);
    const environment = nodes((await call(ENVIRONMENTS, { id: projectId })).environments).find(
      ({ name }) => name === environmentName,
    );
    const instance = nodes(environment.serviceInstances).find((each) => each.serviceName === serviceName);
    const volumes = nodes(environment.volumeInstances).filter(
      (each) => each.serviceId === instance?.serviceId && !each.deletedAt,
    );
    return {
      ...instance,
      place: { environmentId: environment.id, serviceId: instance?.serviceId },
      volumeIds: volumes.map(({ volume }) => volume.id),
    };
  }
  const inPreview = (runs, service) => read(runs.Preview.result.target.name, service);

  /** Gives production a Postgres, once. The image comes last, so that a run that died halfway is finished. */
  async function prepare(project) {
    projectId = project.id;
    const { source, place, volumeIds } = await read("production", "Postgres");
    if (source?.image) return;
    const service = { projectId, environmentId: place.environmentId, name: "Postgres" };
    place.serviceId ??= (
      await call(mutation("serviceCreate", "ServiceCreateInput", "{ id }"), { input: service })
    ).serviceCreate.id;
    const variables = {
      PGDATA: `${DATA_PATH}/pgdata`,
      POSTGRES_PASSWORD: randomUUID(),
      DATABASE_URL: "postgresql://postgres:${{POSTGRES_PASSWORD}}@${{RAILWAY_PRIVATE_DOMAIN}}:5432/postgres",
    };
    await call(mutation("variableCollectionUpsert", "VariableCollectionUpsertInput"), {
      input: { projectId, ...place, variables, skipDeploys: true },
    });
    if (volumeIds.length === 0) await call(CREATE_VOLUME, { input: { projectId, ...place, mountPath: DATA_PATH } });
    const hasVolume = async () => (await read("production", "Postgres")).volumeIds.length > 0;
    assert.ok(await within(60_000, hasVolume), "Railway does not list production's new volume.");
    await call(UPDATE, { ...place, input: { source: { image: "ghcr.io/railwayapp-templates/postgres-ssl:17" } } });
  }

  const afterPreview = {
    "A copy of an environment comes without volumes": async ({ Preview }) =>
      Preview.log.includes("Creating a volume for Postgres"),
    "A volume made for one environment stays out of production": async (runs) => {
      if (!runs.Preview.log.includes("Creating a volume")) return undefined;
      return (await read("production", "Postgres")).volumeIds.length === 1;
    },
    "An environment's name may have 28 characters": ({ Preview }) =>
      Preview.result.target.name.length === 28 || undefined,
    "An upload's message is kept whole": async (runs) => {
      const { latestDeployment } = await inPreview(runs, "canary");
      return latestDeployment.meta?.cliMessage?.endsWith(runs.Preview.app.commit) ?? false;
    },
    "`railway.json` is no longer read": async ({ Preview }) => !(await factsAt(Preview.app.url)).readsConfigFile,
    "The plan's limits say how many backups a volume holds": async () => {
      const { data } = await send("query ($id: String!) { project(id: $id) { subscriptionPlanLimit } }", {
        id: projectId,
      });
      return Number.isInteger(data?.project.subscriptionPlanLimit?.volumes?.maxBackupsCount);
    },
    "A request may not hold 40 calls": async () => {
      const calls = Array.from({ length: 40 }, (_, index) => `call${index}: project(id: $id) { id }`);
      return Boolean((await send(`query ($id: String!) { ${calls.join(" ")} }`, { id: projectId })).refusal);
    },
  };

  const beforeTeardown = {
    "A restart gives a deployment a new process": async (runs) => {
      const { url, deploymentId: id } = runs.Push.app;
      const { startId } = await factsAt(url);
      await call("mutation ($id: String!) { deploymentRestart(id: $id) }", { id });
      return within(60_000, async () => (await factsAt(url)).startId !== startId);
    },
    "A health check's path may not have a hyphen": async (runs) => {
      const { place } = await inPreview(runs, "canary");
      return Boolean((await send(UPDATE, { ...place, input: { healthcheckPath: "/health-check" } })).refusal);
    },
    "An empty list clears Watch Paths": async (runs) => {
      const { place } = await inPreview(runs, "canary");
      const setTo = async (watchPatterns) => {
        await call(UPDATE, { ...place, input: { watchPatterns } });
        return within(
          10_000,
          async () => (await inPreview(runs, "canary")).watchPatterns.length === watchPatterns.length,
        );
      };
      return (await setTo(["/src/**"])) ? setTo([]) : undefined;
    },
    "A service may be given a second Railway domain": async (runs) => {
      const { place } = await inPreview(runs, "canary");
      return !(await send(mutation("serviceDomainCreate", "ServiceDomainCreateInput", "{ id }"), { input: place }))
        .refusal;
    },
    "A service's second volume is refused": async (runs) => {
      const { place } = await inPreview(runs, "Postgres");
      const { data, refusal } = await send(CREATE_VOLUME, { input: { projectId, ...place, mountPath: "/second" } });
      if (refusal) return /one volume/i.test(refusal) || undefined;
      await call("mutation ($id: String!) { volumeDelete(volumeId: $id) }", { id: data.volumeCreate.id });
      return false;
    },
  };

  const afterTeardown = {
    "The token may delete a preview's volume, which then reads as deleted": ({ Preview, Teardown }) => {
      if (!Preview.log.includes("Creating a volume")) return undefined;
      return Teardown.result.removed.some((part) => part.startsWith("volume "));
    },
    "The edge marks its own answers with `x-railway-fallback`": async ({ Preview }) =>
      (await ask(Preview.app.url)).headers.has("x-railway-fallback"),
  };

  return {
    flags: ["--env", "DATABASE_URL={{Postgres.DATABASE_URL}}"],
    files: { "railway.json": JSON.stringify({ deploy: { startCommand: "node server.js from-config-file" } }) },
    prepare,
    /** Postgres goes on setting itself up after Railway calls it started. */
    hasDatabase: ({ app }) => within(60_000, async () => (await factsAt(app.url)).database.answers),
    assumptions: { Preview: afterPreview, Promote: beforeTeardown, Teardown: afterTeardown },
  };
}
