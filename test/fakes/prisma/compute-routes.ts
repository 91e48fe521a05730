import type { FakeRequest } from "../server.js";
import type { Instance } from "./compute.js";
import type { FakePrisma } from "./fake.js";
import {
  type Data,
  drop,
  found,
  NO_CONTENT,
  ok,
  REGIONS,
  type Routes,
  reject,
  requireValid,
  type Service,
} from "./wire.js";

export function computeRoutes(fake: FakePrisma): Routes {
  const service = (request: FakeRequest, id: string) => {
    const row = found(fake.compute.services.find((row) => row.id === id && fake.canSee(request, row.projectId)));
    fake.noteWrite(request, row.branchId);
    return row;
  };
  const deployment = (request: FakeRequest, id: string) => {
    const instance = found(fake.compute.deployments.find(({ row, isDeleted }) => row.id === id && !isDeleted));
    if (instance.role === "production" && request.method !== "GET") fake.productionWrites.add(request);
    return instance;
  };
  const deploymentsOf = ({ id }: Service) => fake.compute.deployments.filter(({ row }) => row.serviceId === id);
  const isActive = ({ row }: Instance) => row.status === "running" || row.status === "provisioning";

  const services: Routes = {
    "GET /v1/services": (request) =>
      fake.page(request, fake.compute.services, {
        projectId: (row) => row.projectId,
        branchId: (row) => row.branchId ?? "unassigned",
        logicalId: (row) => row.logicalId,
      }),
    "POST /v1/services": async (request) => {
      const { displayName, regionId: id = "us-east-1", logicalId = null, branchGitName } = request.json;
      requireValid(displayName && REGIONS.includes(id), "displayName or regionId is not valid", request);
      if (logicalId && branchGitName) reject(422, "logicalId cannot go with branchGitName");
      const branch = fake.placement(request);
      fake.noteWrite(request, branch.id);
      return ok(await fake.compute.addService(branch, displayName, { logicalId, region: { id, name: id } }), 201);
    },
    "GET /v1/services/:id": (request, { id }) => ok(service(request, id)),
    "DELETE /v1/services/:id": async (request, { id }) => {
      const row = service(request, id);
      const instances = deploymentsOf(row);
      const running = instances.filter(isActive);
      // Seen live: it stops only the promoted one, and is refused whenever one was running.
      for (const instance of running) if (instance.row.id === row.latestDeploymentId) fake.compute.stop(instance);
      if (!(await fake.compute.awaitStops(instances)) || running.length > 0)
        reject(409, "The deployment did not reach a delete-safe state after stop");
      for (const instance of instances) instance.isDeleted = true;
      drop(fake.compute.services, (row) => row.id === id);
      return NO_CONTENT;
    },
    "GET /v1/services/:id/deployments": (request, { id }) => {
      // Deleted ones are listed too, and none has a status.
      const rows: Data<"/v1/services/{serviceId}/deployments"> = deploymentsOf(service(request, id)).map(
        ({ row: { id, type, url, serviceId, foundryVersionId, createdAt } }) => ({
          id,
          type,
          url,
          serviceId,
          foundryVersionId,
          createdAt,
        }),
      );
      return fake.page(request, rows.reverse());
    },
    "POST /v1/services/:id/deployments": (request, { id: serviceId }) => {
      const { portMapping, skipCodeUpload, ...unknown } = request.json ?? {};
      requireValid(Object.keys(unknown).length === 0, "Unrecognized key", request);
      const owner = service(request, serviceId);
      const live = deploymentsOf(owner).find((each) => each.row.id === owner.latestDeploymentId && isActive(each));
      if (skipCodeUpload && !live) reject(422, "There is no live deployment");
      const instance = fake.compute.addDeployment(owner, portMapping?.http ?? 8080);
      if (skipCodeUpload) instance.folder = live?.folder;
      const { id, type, url, foundryVersionId } = instance.row;
      const uploadUrl = skipCodeUpload ? null : `${fake.server.url}/uploads/${id}?signature=${instance.signature}`;
      return ok<Data<"/v1/services/{serviceId}/deployments", "post">>(
        { id, type, url, foundryVersionId, uploadUrl },
        201,
      );
    },
    "POST /v1/services/:id/promote": (request, { id }) => {
      const row = service(request, id);
      const instance = deployment(request, request.json.deploymentId);
      found(deploymentsOf(row).find((own) => own === instance));
      if (instance.row.status !== "running") reject(409, "The deployment is not running");
      row.latestDeploymentId = instance.row.id;
      return ok<Data<"/v1/services/{serviceId}/promote", "post">>({
        appEndpointDomain: row.appEndpointDomain,
        reassignedDomains: fake.compute.syncHostnames().filter((one) => one.service === row).length,
      });
    },
  };
  // The compute SDK still calls the deprecated names.
  const apps = Object.entries(services).map(([route, handler]) => [route.replace("/services", "/apps"), handler]);

  return {
    ...services,
    ...Object.fromEntries(apps),
    "GET /v1/services/:id/domains": (request, { id }) => {
      const row = service(request, id);
      return fake.page(
        request,
        fake.compute.customDomains.filter((domain) => domain.appId === row.id),
      );
    },
    "GET /v1/services/:id/urls": (request, { id }) => {
      const row = service(request, id);
      fake.compute.syncHostnames();
      const urls = fake.compute.hostnames
        .filter((one) => one.service === row)
        .map(({ hostname, deploymentId, lacksDns }): Partial<Data<"/v1/services/{serviceId}/urls">[number]> => {
          if (lacksDns) return { hostname, status: "pending", state: "not_verified", records: recordsOf(hostname) };
          if (!row.latestDeploymentId) return { hostname, status: "pending", state: "no_live_deployment" };
          return {
            hostname,
            status: "active",
            state: deploymentId === row.latestDeploymentId ? "active" : "update_failed",
          };
        });
      return fake.page(request, urls);
    },
    "POST /v1/services/:id/urls": (request, { id }) => {
      const { hostname, createDomainOwnership } = request.json;
      requireValid(createDomainOwnership && !hostname.includes("*"), "hostname is not valid", request);
      Object.assign(fake.compute.addHostname(service(request, id), hostname), { lacksDns: true, deploymentId: null });
      return ok({ hostname, status: "pending", state: "not_verified", records: recordsOf(hostname) }, 201);
    },
    "PUT /uploads/:id": (request, { id }) => {
      const instance = deployment(request, id);
      if (request.url.searchParams.get("signature") !== instance.signature) return { status: 403 };
      if (!request.headers["content-length"]) return { status: 411 };
      if (request.headers.authorization || request.headers["content-type"] !== "application/gzip")
        return { status: 400 };
      fake.compute.unpack(instance, request.body);
      return { status: 200 };
    },
    "GET /v1/deployments/:id": (request, { id }) => ok(deployment(request, id).row),
    "POST /v1/deployments/:id/start": async (request, { id }) => {
      const instance = deployment(request, id);
      if (!instance.folder) reject(409, "Nothing was uploaded");
      if (!["new", "stopped"].includes(instance.row.status)) reject(409, `The deployment is ${instance.row.status}`);
      await fake.compute.start(instance);
      return ok({ previewDomain: instance.row.previewDomain });
    },
    "POST /v1/deployments/:id/stop": (request, { id }) => {
      const instance = deployment(request, id);
      if (!isActive(instance)) reject(409, `The deployment is ${instance.row.status}`);
      fake.compute.syncHostnames();
      if (fake.compute.hostnames.some(({ deploymentId }) => deploymentId === id))
        reject(409, "A hostname could not be moved to the live deployment");
      fake.compute.stop(instance);
      return NO_CONTENT;
    },
    "DELETE /v1/deployments/:id": (request, { id }) => {
      const instance = deployment(request, id);
      if (!["new", "stopped"].includes(instance.row.status)) reject(409, `The deployment is ${instance.row.status}`);
      instance.isDeleted = true;
      return NO_CONTENT;
    },
    "GET /v1/deployments/:id/logs": (request, { id }) => {
      let byteEnd = 0;
      const lines = deployment(request, id).container?.process.wholeLines.match(/.*\n|.+/g) ?? [];
      const logs = lines.map((text) => {
        const byteStart = byteEnd;
        byteEnd += Buffer.byteLength(text);
        return { type: "log", text, byteStart, byteEnd };
      });
      const query = request.url.searchParams;
      const cursor = fake.compute.givesLogCursors ? `c${logs.length}` : null;
      const end = { type: "terminal", kind: "end", code: "end", message: "End of log", retryable: false, cursor };
      const from = query.has("cursor") ? Number(query.get("cursor")?.slice(1)) : -Number(query.get("tail") ?? 100);
      const records = [...logs.slice(from), end];
      const text = records.map((record) => `${JSON.stringify(record)}\n`).join("");
      return { headers: { "content-type": "application/x-ndjson" }, text };
    },
  };
}

function recordsOf(hostname: string) {
  return [
    {
      condition: "ownershipVerified",
      type: "TXT",
      name: `_prisma-verify.${hostname}`,
      value: "prisma-verify=7be1",
      ttl: 300,
    },
    {
      condition: "dnsPointsAtSwitchboard",
      type: "CNAME",
      name: hostname,
      value: "switchboard.prisma.invalid",
      ttl: 300,
    },
  ];
}
