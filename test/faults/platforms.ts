// What the matrix must know of each fake, beyond what every fixture tells.

import type { PartiriFixture } from "../fakes/partiri/fixture.js";
import type { PrismaFixture } from "../fakes/prisma/fixture.js";
import type { RailwayFixture } from "../fakes/railway/fixture.js";
import type { Files } from "../support/repository.js";
import { type DataPlatform, prismaData, railwayData } from "./data.js";
import type { Polling } from "./requests.js";

export interface Platform extends Polling {
  /** Makes a run wait for its deployment by polling, so that there are polls to fail. */
  setPolling(isOn: boolean): void;
  /** Things that a run may make once at most, each with how many there have been. */
  made(): Record<string, number>;
  /** What previews have on the platform. */
  previewParts(): string[];
  previewUrl(): string | undefined;
  /** What the app has stored in the variable `RELEASE`, for its next release. */
  stored(role: "preview" | "production"): string | undefined;
  /** How often an app's process has been started, where `restart` is available. */
  starts?(): number;
  /** For every run. */
  inputs?: Record<string, string>;
  /** What production has lost of its data. */
  losses?(): string[];
  data?: DataPlatform;
  /** Where only images can be rolled back: turns production to images, and returns one of these files. */
  publishImage?(tag: string, files: Files): string;
}

const BUILD_MS = 2000;

function railway({ fake }: RailwayFixture): Platform {
  return {
    pollRoute: "query deployment",
    isBusy: () => fake.deployments.some(({ isUnderWay }) => isUnderWay),
    setPolling(isOn) {
      Object.assign(fake, isOn ? { webSockets: "blocked", buildMs: BUILD_MS } : { webSockets: "open", buildMs: 0 });
    },
    made: () => ({ environments: fake.project.environments.length, deployments: fake.deployments.length }),
    previewParts: () => [
      ...fake.previews.map(({ name }) => name),
      ...fake.previewVolumes.map(({ volume }) => volume.name),
    ],
    previewUrl: () => fake.previews[0]?.instances[0]?.url,
    stored: (role) =>
      (role === "production" ? fake.production : fake.previews[0])?.find("shop")?.config.variables.RELEASE?.value,
    starts: () => fake.deployments.reduce((count, { restarts }) => count + 1 + restarts, 0),
  };
}

/** The app has a volume, and a database with another. Production's volumes have no room for one more backup. */
function railwayWithDatabase(fixture: RailwayFixture): Platform {
  const { fake } = fixture;
  const plain = railway(fixture);
  const services = [
    fake.addService("shop", { volume: true, variables: { DATABASE_HOST: "${{Postgres.RAILWAY_PRIVATE_DOMAIN}}" } }),
    fake.addDatabase(),
  ].map(({ service }) => service);
  const { volumes } = fake.production;
  fake.mostBackups = 3;
  for (const volume of volumes)
    for (const name of ["Manual", "branchline-0000001", "branchline-0000002"]) volume.addBackup(name);
  const [deployments, databaseStarts] = services.map(
    (service) => () => fake.deployments.filter(({ instance }) => instance.service === service).length,
  );
  const [appVolumes, databaseVolumes] = services.map(
    ({ id }) =>
      () =>
        fake.project.volumeInstances.filter(({ serviceId }) => serviceId === id).length,
  );
  return {
    ...plain,
    // A database that takes as long as the build, so that the app has to be restarted.
    setPolling(isOn) {
      plain.setPolling(isOn);
      fake.databaseStartMs = fake.buildMs;
    },
    inputs: { backup: "true" },
    isBusy: () => plain.isBusy() || [...fake.workflows.values()].some(({ status }) => status === "Running"),
    data: railwayData(fixture),
    made: () => ({
      environments: fake.project.environments.length,
      deployments: deployments(),
      "starts of the database": databaseStarts(),
      "volumes for the app": appVolumes(),
      "volumes for the database": databaseVolumes(),
    }),
    losses: () =>
      volumes.flatMap(({ volume, deletedAt, backups }) => [
        ...(deletedAt ? [volume.name] : []),
        ...(backups.some(({ name }) => name === "Manual") ? [] : [`somebody else's backup of ${volume.name}`]),
        ...(backups.some(({ name }) => name !== "Manual") ? [] : [`our last backup of ${volume.name}`]),
      ]),
  };
}

export const PLATFORMS = {
  railway,
  "railway-database": railwayWithDatabase,

  prisma: ({ fake, production, ...rest }: PrismaFixture): Platform => ({
    data: prismaData({ fake, production, ...rest }),
    pollRoute: "GET /v1/deployments/:id",
    isBusy: () => fake.compute.deployments.some(({ row }) => row.status === "provisioning"),
    setPolling(isOn) {
      fake.compute.startMs = isOn ? BUILD_MS : 0;
    },
    made: () => ({
      services: fake.compute.services.length,
      deployments: fake.compute.deployments.filter(({ isDeleted, starts }) => !isDeleted || starts > 0).length,
      starts: fake.compute.deployments.reduce((count, { starts }) => count + starts, 0),
    }),
    previewParts: () => [
      ...fake.branches.filter((branch) => branch !== production).map(({ gitName }) => gitName),
      ...fake.compute.services.filter(({ branchId }) => branchId !== production.id).map(({ name }) => name),
      ...fake.variables.filter((variable) => variable.class === "preview").map(({ key }) => key),
    ],
    previewUrl() {
      const service = fake.compute.services.find(({ branchId }) => branchId !== production.id);
      return service && `http://${service.appEndpointDomain}`;
    },
    stored(role) {
      const branch =
        role === "production" ? production : fake.branches.findLast(({ gitName }) => /^feature/.test(gitName));
      return branch && fake.resolveVariables(branch).RELEASE;
    },
    starts: () => fake.compute.deployments.reduce((count, { starts }) => count + starts, 0),
  }),

  partiri: ({ fake }: PartiriFixture): Platform => ({
    pollRoute: "GET /jobs/services/:id",
    isBusy: () => [...fake.services.values()].some(({ activeJob }) => activeJob),
    setPolling(isOn) {
      fake.buildTimeMs = isOn ? BUILD_MS : 0;
    },
    made: () => ({ charges: fake.charges.length, deployments: fake.deploys.length }),
    previewParts: () => [...fake.services.values()].map(({ fields }) => fields.name).filter((name) => name !== "shop"),
    previewUrl: () => [...fake.services.values()].find(({ fields }) => fields.name !== "shop")?.edge?.url,
    stored: (role) =>
      [...fake.services.values()].findLast(({ fields }) => (fields.name === "shop") === (role === "production"))
        ?.variables.RELEASE,
    publishImage(tag, files) {
      const image = `ghcr.io/acme/shop:${tag}`;
      fake.registry.set(image, files as Record<string, string>);
      const { fields } = fake.service("shop");
      Object.assign(fields, { runtime: "registry", repository_url: null, registry_url: fields.registry_url ?? image });
      return image;
    },
  }),
};

export type HostedName = keyof typeof PLATFORMS;
