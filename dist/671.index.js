export const id = 671;
export const ids = [671];
export const modules = {

/***/ 78671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RailwayAccount: () => (/* binding */ RailwayAccount)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/api-error.ts
var api_error = __webpack_require__(32247);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/platforms/railway/api/operation.ts
var operation = __webpack_require__(65338);
// EXTERNAL MODULE: ./src/platforms/railway/api/schemas.ts
var api_schemas = __webpack_require__(30727);
;// CONCATENATED MODULE: ./src/platforms/railway/api/mutations.ts



const Done = schemas/* literal */.euz(true);
const Id = api_schemas/* inside */.nx("id", schemas/* string */.YjP());
const createProject = (0,operation/* mutation */.gO)("create the project", { input: "ProjectCreateInput!" }, `projectCreate(input: $input) { ${api_schemas/* NAMED */.qB} }`, api_schemas/* Named */.A8, { repeatable: false, failsAs: "PROJECT_UNRESOLVED" });
const deleteProject = (0,operation/* mutation */.gO)("delete a spare project", { id: operation.ID }, "projectDelete(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
    failsAs: "REMOVE_FAILED",
});
const createEnvironment = (0,operation/* mutation */.gO)("create the preview's environment", { input: "EnvironmentCreateInput!" }, `environmentCreate(input: $input) { ${api_schemas/* ENVIRONMENT */.M0} }`, api_schemas/* Environment */.OH, { repeatable: false, slow: true });
const deleteEnvironment = (0,operation/* mutation */.gO)("delete the preview's environment", { id: operation.ID }, "environmentDelete(id: $id)", schemas/* boolean */.zMY(), { repeatable: true, failsAs: "REMOVE_FAILED" });
const createService = (0,operation/* mutation */.gO)("create the service", { input: "ServiceCreateInput!" }, `serviceCreate(input: $input) { ${api_schemas/* NAMED */.qB} }`, api_schemas/* Named */.A8, { repeatable: false });
const updateInstance = (0,operation/* mutation */.gO)("change the service's settings", { environmentId: operation.ID, serviceId: operation.ID, input: "ServiceInstanceUpdateInput!" }, "serviceInstanceUpdate(environmentId: $environmentId, serviceId: $serviceId, input: $input)", Done, { repeatable: true });
const setDeploysOnPush = (0,operation/* mutation */.gO)("turn off push deploys in the preview", { input: "ServiceInstanceAutoDeployUpdateInput!" }, "serviceInstanceAutoDeployUpdate(input: $input) { enabled }", schemas/* object */.Ikc({ enabled: schemas/* boolean */.zMY() }), { repeatable: true });
const createDomain = (0,operation/* mutation */.gO)("give the service a domain", { input: "ServiceDomainCreateInput!" }, `serviceDomainCreate(input: $input) { ${api_schemas/* DOMAIN */.V2} }`, api_schemas/* Domain */.$n, { repeatable: false });
const deleteDomain = (0,operation/* mutation */.gO)("delete a spare domain", { id: operation.ID }, "serviceDomainDelete(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const updateDomain = (0,operation/* mutation */.gO)("point the domain at `port`", { input: "ServiceDomainUpdateInput!" }, "serviceDomainUpdate(input: $input)", Done, { repeatable: true });
const setVariables = (0,operation/* mutation */.gO)("store the variables", { input: "VariableCollectionUpsertInput!" }, "variableCollectionUpsert(input: $input)", Done, { repeatable: true, failsAs: "ENV_SYNC_FAILED" });
const stageChanges = (0,operation/* mutation */.gO)("stage a change", { id: operation.ID, patch: "EnvironmentConfig!" }, "environmentStageChanges(environmentId: $id, input: $patch, merge: true) { id }", Id, { repeatable: true });
const commitChanges = (0,operation/* mutation */.gO)("apply a staged change", { id: operation.ID }, 'environmentPatchCommitStaged(environmentId: $id, commitMessage: "Branchline", skipDeploys: true)', schemas/* string */.YjP(), { repeatable: false, slow: true });
const replaceStage = (0,operation/* mutation */.gO)("replace the staged changes", { id: operation.ID, patch: "EnvironmentConfig!" }, "environmentStageChanges(environmentId: $id, input: $patch, merge: false) { id }", Id, { repeatable: true, failsAs: "RESTORE_FAILED" });
/** This applies the patch alone and deploys its services. Whatever is staged stays so. */
const commitMount = (0,operation/* mutation */.gO)("mount the restored volume", { id: operation.ID, patch: "EnvironmentConfig" }, 'environmentPatchCommit(environmentId: $id, patch: $patch, commitMessage: "Branchline: restored copy")', schemas/* string */.YjP(), { repeatable: false, slow: true, failsAs: "RESTORE_FAILED" });
/** Railway deletes the service from every environment that has it. */
const deleteService = (0,operation/* mutation */.gO)("delete a restored copy", { id: operation.ID }, "serviceDelete(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
    failsAs: "REMOVE_FAILED",
});
const deployInstance = (0,operation/* mutation */.gO)("deploy the service", { environmentId: operation.ID, serviceId: operation.ID }, "serviceInstanceDeployV2(environmentId: $environmentId, serviceId: $serviceId)", schemas/* string */.YjP(), { repeatable: false });
const cancel = (0,operation/* mutation */.gO)("cancel the deployment", { id: operation.ID }, "deploymentCancel(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const restart = (0,operation/* mutation */.gO)("restart the app", { id: operation.ID }, "deploymentRestart(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const rollBack = (0,operation/* mutation */.gO)("roll back", { id: operation.ID }, "deploymentRollback(id: $id)", Done, {
    repeatable: false,
    failsAs: "ROLLBACK_UNAVAILABLE",
});
const redeploy = (0,operation/* mutation */.gO)("rebuild the earlier release", { id: operation.ID }, "deploymentRedeploy(id: $id) { id }", Id, {
    repeatable: false,
    failsAs: "ROLLBACK_UNAVAILABLE",
});
const createVolume = (0,operation/* mutation */.gO)("create a volume", { input: "VolumeCreateInput!" }, "volumeCreate(input: $input) { id }", Id, { repeatable: false });
/** Railway deletes the volume from every environment that has it. */
const deleteVolume = (0,operation/* mutation */.gO)("delete a volume", { id: operation.ID }, "volumeDelete(volumeId: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
    failsAs: "REMOVE_FAILED",
});
/** Without `environmentId`, Railway would detach the volume in every environment. */
const detachVolume = (0,operation/* mutation */.gO)("detach the database's volume", { id: operation.ID, environmentId: operation.ID }, "volumeInstanceUpdate(volumeId: $id, environmentId: $environmentId, input: { serviceId: null })", schemas/* boolean */.zMY(), { repeatable: true });
const Workflow = schemas/* object */.Ikc({ workflowId: schemas/* string */.YjP().nullish() });
/** A restore fills a new volume, and then stages a swap that would put that under the same service. */
const restoreBackup = (0,operation/* mutation */.gO)("restore the backup", { id: operation.ID, backupId: operation.ID }, "volumeInstanceBackupRestore(volumeInstanceId: $id, volumeInstanceBackupId: $backupId) { workflowId }", Workflow, { repeatable: false, failsAs: "RESTORE_FAILED" });
const restoreToTime = (0,operation/* mutation */.gO)("restore to that time", { id: operation.ID, time: "DateTime!", name: "String" }, "volumeInstancePITRRestore(volumeInstanceId: $id, targetTimestamp: $time, newServiceName: $name) { workflowId }", Workflow, { repeatable: false, failsAs: "RESTORE_FAILED" });
const deleteBackup = (0,operation/* mutation */.gO)("delete an old backup", { id: operation.ID, backupId: operation.ID }, "volumeInstanceBackupDelete(volumeInstanceId: $id, volumeInstanceBackupId: $backupId) { workflowId }", schemas/* unknown */.L5J(), { repeatable: true, failsAs: "BACKUP_FAILED" });
const createBackup = (0,operation/* mutation */.gO)("back up the volume", { id: operation.ID, name: "String" }, "volumeInstanceBackupCreate(volumeInstanceId: $id, name: $name) { workflowId }", Workflow, { repeatable: false, failsAs: "BACKUP_FAILED" });
const stop = (0,operation/* mutation */.gO)("pause the app", { id: operation.ID }, "deploymentStop(id: $id)", schemas/* boolean */.zMY(), { repeatable: true });
const updateLimits = (0,operation/* mutation */.gO)("change the service's CPU and memory", { input: "ServiceInstanceLimitsUpdateInput!" }, "serviceInstanceLimitsUpdate(input: $input)", Done, { repeatable: true });
const createCustomDomain = (0,operation/* mutation */.gO)("add the custom domain", { input: "CustomDomainCreateInput!" }, `customDomainCreate(input: $input) { ${api_schemas/* DOMAIN */.V2} }`, api_schemas/* Domain */.$n, { repeatable: false });
const createInviteCode = (0,operation/* mutation */.gO)("prepare an invitation", { id: operation.ID, input: "WorkspaceInviteCodeCreateInput!" }, "workspaceInviteCodeCreate(workspaceId: $id, input: $input)", schemas/* string */.YjP(), { repeatable: false, failsAs: "PLATFORM_UNAVAILABLE" });
const invite = (0,operation/* mutation */.gO)("send an invitation", { id: operation.ID, input: "WorkspaceUserInviteInput!" }, "workspaceUserInvite(workspaceId: $id, input: $input)", Done, { repeatable: false, failsAs: "PLATFORM_UNAVAILABLE" });
const changeRole = (0,operation/* mutation */.gO)("change a member's role", { input: "WorkspacePermissionChangeInput!" }, "workspacePermissionChange(input: $input)", schemas/* boolean */.zMY(), { repeatable: true, failsAs: "PERMISSION_DENIED" });
const removeMember = (0,operation/* mutation */.gO)("remove a member", { id: operation.ID, input: "WorkspaceUserRemoveInput!" }, "workspaceUserRemove(workspaceId: $id, input: $input)", schemas/* boolean */.zMY(), { repeatable: true, failsAs: "REMOVE_FAILED" });

// EXTERNAL MODULE: ./src/platforms/railway/api/queries.ts
var queries = __webpack_require__(9147);
// EXTERNAL MODULE: ./src/platforms/railway/api/session.ts + 1 modules
var session = __webpack_require__(80540);
// EXTERNAL MODULE: ./src/platforms/railway/timings.ts
var timings = __webpack_require__(8887);
;// CONCATENATED MODULE: ./src/platforms/railway/api/writes.ts




const writes_writes = new writes/* Writes */.tg({
    service: "Railway",
    lostWriteMs: timings/* LOST_WRITE_MS */.kj,
    // Railway's wording does not always show that another run was first, so any API error is worth one look.
    rivalLag: () => (0,timings/* lagOf */.er)(0),
    // Railway allows one creation in 30 s, and the run that has used it up may have made the very thing that we want.
    retryForMs: () => ({
        throttled: Number.POSITIVE_INFINITY,
        conflict: (0,timings/* boundedWait */.zE)(timings/* NAME_RESERVED_MS */._A),
        absent: (0,timings/* boundedWait */.zE)(timings/* NEW_RESOURCE_MS */.VX),
    }),
    readLag: timings/* lagOf */.er,
    dropsWrites: true,
});
/** Makes the `onWait` of a creation. */
function announceWait(log, what) {
    return () => log.progress(`Waiting for Railway to create ${what}`);
}
/** Returns nothing if Railway has given no workflow, or refuses to show it. */
async function readWorkflow(api, id) {
    const workflow = id ? await api.call(queries/* workflow */.kn, { id }).catch((0,api_error/* unless */.NJ)()) : undefined;
    if (!workflow)
        return undefined;
    const { status, error } = workflow;
    const failure = status === "Error" ? `Railway said: ${error ?? "nothing more"}` : undefined;
    return { isRunning: status === "Running" || status === "NotFound", failure };
}

// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/platforms/shared/addresses.ts
var addresses = __webpack_require__(46840);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/platforms/railway/api/client.ts
var client = __webpack_require__(81572);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/releases.ts
// Reads Railway's deployments as releases.
const MOVING = ["INITIALIZING", "QUEUED", "BUILDING", "DEPLOYING"];
const ENDINGS = ["SUCCESS", "SLEEPING", "FAILED", "CRASHED", "SKIPPED", "REMOVING", "REMOVED", "NEEDS_APPROVAL"];
/** Says whether the deployment is on its way, and waits for nobody. */
function isMoving({ status }) {
    return MOVING.includes(status);
}
function hasEnded({ status }) {
    return ENDINGS.includes(status);
}
/** A deployment may go live while it has not ended, or waits for somebody's approval. */
function mayGoLive(progress) {
    return !hasEnded(progress) || progress.status === "NEEDS_APPROVAL";
}
function isRemoved({ status }) {
    return status === "REMOVED" || status === "REMOVING";
}
function isServing({ status, deploymentStopped }, instance) {
    // A cron job is stopped between its runs.
    return status === "SLEEPING" || (status === "SUCCESS" && (!deploymentStopped || Boolean(instance.cronSchedule)));
}
function hasFailingReplica({ instances }) {
    return instances.some((status) => status === "CRASHED" || status === "RESTARTING");
}
function isUpload({ meta }) {
    return meta.cliMessage !== undefined || (meta.reason !== undefined && !meta.image && !meta.commitHash);
}
function newestFirst(deployments) {
    return deployments.toSorted((a, b) => b.createdAt.getTime() - a.createdAt.getTime());
}
function liveDeployment(instance) {
    const candidates = [...instance.activeDeployments, ...(instance.latestDeployment ? [instance.latestDeployment] : [])];
    return newestFirst(candidates).find((deployment) => isServing(deployment, instance));
}
function wasEverDeployed(instance) {
    return Boolean(instance.latestDeployment) || instance.activeDeployments.length > 0;
}
function toRelease({ id, createdAt, meta }) {
    const stamp = readStamp(meta.cliMessage);
    return { id, createdAt, commit: stamp?.commit ?? meta.commitHash, fingerprint: stamp?.fingerprint };
}
/** `deployments` is newest first. */
function toHistory(deployments, instance) {
    const last = deployments.find(({ status }) => ["SUCCESS", "SLEEPING", "CRASHED"].includes(status));
    const history = deployments.map((deployment, index) => ({
        ...toRelease(deployment),
        wasLive: wasLive(deployment, deployments.slice(index + 1)),
        image: deployment.meta.image,
        isStopped: deployment === last && !liveDeployment(instance) && !isServing(deployment, instance),
        isGone: !deployment.canRollback && !deployment.canRedeploy,
    }));
    const origins = new Map(deployments.filter((each) => !isRepeat(each)).map((each) => [each.id, originOf(each)]));
    // The oldest come first, since a repeat may follow another.
    for (const [index, deployment] of [...deployments.entries()].reverse()) {
        const [release, ...older] = history.slice(index);
        if (!release || !isRepeat(deployment))
            continue;
        const served = older.filter((each) => each.wasLive !== false);
        const origin = originOf(deployment);
        release.restores = origin && served.find(({ id }) => origins.get(id) === origin)?.id;
        const [left] = served;
        const wentBack = release.restores ? release.restores !== (left?.restores ?? left?.id) : isRollback(deployment);
        if (left && wentBack && release.wasLive !== false)
            left.wasRolledBack = true;
    }
    return history;
}
function isRollback({ meta }) {
    return meta.reason === "rollback";
}
function isRepeat(deployment) {
    return isRollback(deployment) || deployment.meta.reason === "redeploy";
}
/** Returns what a deployment was made from, as far as Railway says. */
function originOf({ meta }) {
    return meta.cliMessage ?? meta.commitHash ?? meta.image;
}
function wasLive(deployment, older) {
    if (!isRemoved(deployment))
        return deployment.status === "SUCCESS" || deployment.status === "SLEEPING";
    if (deployment.canRollback)
        return true;
    // It was cancelled or has expired. Images expire oldest first, so beside an older one that is kept it was cancelled.
    return older.some(({ canRollback }) => canRollback) ? false : undefined;
}
const VERSION = 1;
const MESSAGE = /^Branchline v(\d+) (?:([0-9a-f]{32})(?: ([0-9a-f]{7,64}))?(?![0-9a-f]))?/;
/** Writes an upload's message. The commit comes last, since it still reads well if Railway cuts the message short. */
function writeStamp({ fingerprint, commit }) {
    return [`Branchline v${VERSION}`, fingerprint, commit].filter(Boolean).join(" ");
}
function readStamp(message) {
    const [, version, fingerprint, commit] = MESSAGE.exec(message ?? "") ?? [];
    return Number(version) === VERSION && fingerprint ? { fingerprint, commit } : undefined;
}
function isNewerStamp(message) {
    return Number(MESSAGE.exec(message ?? "")?.[1]) > VERSION;
}

// EXTERNAL MODULE: ./src/platforms/railway/resources/variables.ts
var resources_variables = __webpack_require__(95947);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/environment.ts









/** `read` makes seven calls of its own, and has room in its request for the variables of this many services. */
const MOST_READ_AT_ONCE = client/* CALLS_PER_REQUEST */._2 - 7;
/** Holds one environment as last read. Every write made through it names this environment and no other. */
class RailwayEnvironment {
    project;
    summary;
    role;
    base;
    instances = [];
    /** Deleted volumes stay listed for two days. */
    volumes = [];
    triggers = [];
    names = [];
    shared = new Map();
    /** Railway keeps one staged patch for the whole environment. */
    oneAtATime = (0,p_limit/* default */.A)(1);
    values = new Map();
    /** The hosts of the services whose variables have been read, by service id. */
    hosts = new Map();
    constructor(project, summary, role, 
    /** A preview is a copy of this environment. */
    base) {
        this.project = project;
        this.summary = summary;
        this.role = role;
        this.base = base;
    }
    get api() {
        return this.project.session.api;
    }
    get log() {
        return this.project.session.context.log;
    }
    get id() {
        return this.summary.id;
    }
    get name() {
        return this.summary.name;
    }
    /** Reads the environment in one request, with the variables of those services. */
    async read(serviceIds = []) {
        [this.triggers] = await Promise.all([
            this.api.list(queries/* triggers */.G, { id: this.id }),
            this.readServices(),
            this.readVariables(serviceIds),
            this.base?.readServices(),
        ]);
        return this;
    }
    /** Reads each service's settings, deployments and volume. */
    async readServices() {
        const { api, id } = this;
        [this.instances, this.volumes] = await Promise.all([
            api.list(queries/* instances */.VF, { id }),
            api.list(queries/* volumes */.on, { id }),
        ]);
    }
    /** Reads one service as it is now. */
    async readInstance(serviceId) {
        await this.readServices();
        return this.require(serviceId);
    }
    /** Reads the shared variables, and those of these services. */
    async readVariables(serviceIds) {
        const owners = [undefined, ...serviceIds.filter((serviceId) => serviceId !== undefined)];
        const [names, ...values] = await Promise.all([
            this.api.list(queries/* variableNames */.zo, { id: this.id }),
            ...owners.map((owner) => this.readValuesIfAllowed(owner)),
        ]);
        this.names = names;
        for (const [index, owner] of owners.entries()) {
            const stored = this.withUnreadable(owner, values[index]);
            const { RAILWAY_PRIVATE_DOMAIN, RAILWAY_PUBLIC_DOMAIN } = values[index] ?? {};
            if (owner === undefined)
                this.shared = stored;
            else
                this.values.set(owner, stored);
            if (owner)
                this.hosts.set(owner, { private: RAILWAY_PRIVATE_DOMAIN, public: RAILWAY_PUBLIC_DOMAIN });
        }
    }
    /** Spends no request on variables that have been read. */
    async loadVariables(instances) {
        const unread = instances.map(({ serviceId }) => serviceId).filter((serviceId) => !this.values.has(serviceId));
        if (unread.length > 0)
            await this.readVariables(unread);
    }
    /** Lets `find` know the private hosts in those values. A renamed service keeps its host, which only its variables tell. */
    async loadHosts(values) {
        if (values.flatMap(resources_variables/* privateHostsIn */.QN).some((host) => !this.find(host)))
            await this.loadVariables(this.instances);
    }
    /** Whatever is read here is hidden from then on. */
    async readValues(serviceId, form) {
        const owner = { projectId: this.project.id, environmentId: this.id, serviceId };
        const values = await this.api.call(queries/* variables */.Ee, { ...owner, unrendered: form === "as written" });
        await this.hide(values);
        return values;
    }
    async hide(values) {
        const { name, services } = await this.project.overview();
        const { context } = this.project.session;
        const domains = this.instances.flatMap(({ domains }) => [...domains.serviceDomains, ...domains.customDomains]);
        (0,resources_variables/* keepSecret */.gz)(context.secrets, values, [
            name,
            this.name,
            context.repository.remote?.fullName ?? "",
            ...services.map((service) => service.name),
            ...domains.map(({ domain }) => domain),
        ]);
    }
    /** Returns the newest first. */
    async readDeployments(serviceId) {
        return newestFirst(await this.api.call(queries/* deployments */.bg, this.refTo(serviceId)));
    }
    readProgress(deploymentId) {
        return this.api.call(queries/* progress */.qB, { id: deploymentId });
    }
    async setVariables(serviceId, values) {
        const input = { ...this.refTo(serviceId), variables: Object.fromEntries(values), skipDeploys: true };
        const before = this.variablesOf(serviceId);
        await writes_writes.ensure({
            action: "store the variables",
            failsAs: "ENV_SYNC_FAILED",
            write: () => this.api.call(setVariables, { input }),
            isApplied: async () => {
                await this.readVariables([serviceId]);
                const now = this.variablesOf(serviceId);
                return [...values].every(([name, value]) => (0,resources_variables/* isStored */.mL)(value, before.get(name), now.get(name)));
            },
        });
    }
    /** Creates a mark, or renews its time. It is a variable whose name says it all, since not every token reads values. */
    async mark(name, serviceId) {
        const before = this.markedAt(name, serviceId) ?? 0;
        const owner = { projectId: this.project.id, environmentId: this.id, serviceId };
        const input = { ...owner, variables: { [name]: String(Date.now()) }, skipDeploys: true };
        await writes_writes.ensure({
            action: `store the variable ${name}, in which Branchline keeps track of its work`,
            failsAs: "PLATFORM_UNAVAILABLE",
            write: () => this.api.call(setVariables, { input }),
            isApplied: async () => {
                await this.readNames();
                return (this.markedAt(name, serviceId) ?? 0) > before;
            },
        });
    }
    /** Without a service, the mark is sought among the shared variables. */
    markedAt(name, serviceId) {
        return this.names.find((each) => each.name === name && (each.serviceId ?? undefined) === serviceId)?.updatedAt;
    }
    async readNames() {
        this.names = await this.api.list(queries/* variableNames */.zo, { id: this.id });
    }
    variablesOf(serviceId) {
        return this.values.get(serviceId ?? "") ?? new Map();
    }
    publicDomainOf(serviceId) {
        return this.hosts.get(serviceId)?.public ?? undefined;
    }
    /** Finds a service by its id, name or private host. */
    find(service) {
        return this.instances.find((each) => [each.serviceId, each.serviceName, this.privateHostOf(each)].includes(service ?? ""));
    }
    /** An app that this run has created is known only by its name. */
    instanceOf(app) {
        return this.find(app.id ?? app.name);
    }
    privateHostOf({ serviceId, serviceName }) {
        return this.hosts.get(serviceId)?.private || (0,resources_variables/* defaultPrivateHost */.PI)(serviceName);
    }
    require(service) {
        const instance = this.find(service);
        if (instance)
            return instance;
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `The environment ${this.name} lacks the service ${service}.`,
            why: "Railway lists no instance of it there.",
            fix: "Run it again, or check `app` against the environment in Railway's dashboard.",
        });
    }
    refTo(serviceId) {
        return { projectId: this.project.id, environmentId: this.id, serviceId };
    }
    logsUrl(serviceId, deploymentId) {
        const query = new URLSearchParams({ environmentId: this.id, id: deploymentId });
        return `https://railway.com/project/${this.project.id}/service/${serviceId}?${query}`;
    }
    /** Unless an environment is a fork, a change to one of its services may spread to every other that is not. */
    async containsUpdates() {
        if (this.summary.sourceEnvironment)
            return true;
        if (this.role === "preview" || this.project.session.reach.kind === "project")
            return false;
        const { environments } = await this.project.overview();
        return environments.every(({ id, sourceEnvironment }) => id === this.id || sourceEnvironment);
    }
    /** Some project tokens may list variables, but not read them. */
    readValuesIfAllowed(serviceId) {
        return this.readValues(serviceId, "as written").catch((error) => {
            if ((0,api_error/* isApiError */.d7)(error, "denied") && this.project.session.reach.kind === "project")
                return undefined;
            if ((0,api_error/* isApiError */.d7)(error, "absent") && serviceId)
                return {};
            throw error;
        });
    }
    withUnreadable(serviceId, values) {
        const unreadable = this.names.filter((each) => (each.isSealed || !values) && (each.serviceId ?? undefined) === serviceId);
        const readable = Object.entries(values ?? {}).filter(([name]) => !(0,resources_variables/* isSupplied */.DO)(name));
        return new Map([...readable, ...unreadable.map(({ name }) => [name, null])]);
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/domains.ts
// Decides whether a service is public, and gives it its domains. The decision is cautious, because an address cannot be
// taken back from whoever has seen it.








const LONGEST_LABEL = 63;
/** `origin` holds the app's service, or the one that it will be copied from. */
async function isWorker(origin, app) {
    if (app.settings.type)
        return app.settings.type === "worker";
    if (app.serviceSettings?.cron)
        return true;
    const service = app.id ?? app.name;
    const base = origin.base ?? origin;
    const inBase = runsPrivately(base.find(service));
    if (inBase !== undefined || app.id === undefined || base.role === "production")
        return inBase ?? false;
    return runsPrivately(await findInProduction(base, service)) ?? false;
}
/** A service that has run without a domain is private on purpose. Of one that has never run, nothing is known. */
function runsPrivately(instance) {
    if (!instance)
        return undefined;
    if (hasDomain(instance))
        return false;
    return wasEverDeployed(instance) || instance.cronSchedule ? true : undefined;
}
function hasDomain({ domains }) {
    return domains.serviceDomains.length + domains.customDomains.length > 0;
}
async function findInProduction({ project, id }, service) {
    const summary = await project.production().catch(errors_error/* ignoreFailure */.Pi);
    if (!summary || summary.id === id)
        return undefined;
    const production = new RailwayEnvironment(project, summary, "production");
    // A workspace can keep its production from this token.
    await production.readServices().catch((0,api_error/* unless */.NJ)("denied"));
    return production.find(service);
}
/** Railway's own domain comes first, since it depends on nobody's DNS. */
function domainOf(instance, role) {
    return instance.domains.serviceDomains[0] ?? customDomainsOf(instance, role)[0];
}
/** A wildcard is no address, and a preview's custom domain may be production's. */
function customDomainsOf({ domains }, role) {
    return role === "production" ? domains.customDomains.filter(({ domain }) => !domain.includes("*")) : [];
}
function urlOf(instance, role) {
    return (0,addresses/* toAppUrl */.$)(domainOf(instance, role)?.domain);
}
/** Finds the custom domain that visitors use. Railway sends none to a domain before its owner has been verified. */
async function findCustomUrl(environment, instance) {
    const { serviceId } = instance;
    const candidates = customDomainsOf(instance, environment.role);
    if (candidates.length === 0)
        return undefined;
    const unverified = await environment.api
        .call(queries/* unverifiedDomains */.t3, environment.refTo(serviceId))
        .catch((0,api_error/* unless */.NJ)());
    const inUse = candidates.filter(({ domain }) => !unverified?.includes(domain));
    // Of several domains, we prefer the one that Railway itself gives the app as its address.
    const named = inUse.find(({ domain }) => domain === environment.publicDomainOf(serviceId));
    return (0,addresses/* toAppUrl */.$)((named ?? inUse[0])?.domain);
}
/** Says whether a web app lacks a domain. Production is public already if it has only a wildcard domain. */
function needsDomain(instance, role) {
    return !instance || (role === "preview" ? !domainOf(instance, role) : !hasDomain(instance));
}
async function ensureDomain(environment, instance, port) {
    if (!needsDomain(instance, environment.role))
        return;
    const { api, id } = environment;
    const { serviceId, serviceName } = instance;
    // A copy gets no custom domain, and so loses the port that the base's leads to.
    const original = environment.base?.find(serviceId);
    const targetPort = port ?? (original && domainOf(original, "production")?.targetPort) ?? undefined;
    const create = () => api.call(createDomain, { input: { environmentId: id, serviceId, targetPort } });
    const find = async () => {
        instance.domains = (await environment.readInstance(serviceId)).domains;
        return instance.domains.serviceDomains[0];
    };
    const made = [];
    await writes_writes.ensure({
        action: `give ${serviceName} a domain`,
        failsAs: "DEPLOY_FAILED",
        write: async () => {
            const onWait = announceWait(environment.log, `a domain for ${serviceName}`);
            const creation = writes_writes.create({ write: create, find, isUnique: true, onWait });
            made.push(await creation.catch((error) => explainLongName(error, serviceName, environment.name)));
        },
        isApplied: async () => (await find()) !== undefined,
    });
    // Two runs at once each get a domain, and both use the first. A spare does no harm if it stays.
    const spares = made.filter((domain) => domain.id !== instance.domains.serviceDomains[0]?.id);
    await Promise.all(spares.map((spare) => api.call(deleteDomain, { id: spare.id }).catch((0,api_error/* unless */.NJ)())));
}
/** Railway's message asks to try again, whatever the cause. */
function explainLongName(error, service, environment) {
    if (!(0,api_error/* isApiError */.d7)(error) || `${service}-${environment}`.length <= LONGEST_LABEL)
        throw error;
    throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: error.details.summary,
        why: `It joins the service's name to the environment's, and a host label holds ${LONGEST_LABEL} characters.`,
        fix: `Rename the service to at most ${LONGEST_LABEL - environment.length - 1} characters.`,
    });
}
/** `null` leaves the choice to Railway. Returns the port that the domain had, if it changed. */
async function pointDomain(environment, { serviceId, serviceName, domains }, targetPort) {
    for (const { domain, targetPort: other } of domains.customDomains) {
        if (!other || !targetPort || other === targetPort)
            continue;
        environment.log.warn(`${domain} sends traffic to port ${other} of ${serviceName}, not ${targetPort}. Change it in Railway's dashboard.`);
    }
    const [domain] = domains.serviceDomains;
    const from = domain?.targetPort ?? null;
    if (!domain || from === targetPort)
        return undefined;
    const input = { environmentId: environment.id, serviceId, serviceDomainId: domain.id, domain: domain.domain };
    const write = () => environment.api.call(updateDomain, { input: { ...input, targetPort } });
    const isApplied = async () => {
        const { domains: now } = await environment.readInstance(serviceId);
        return now.serviceDomains.some((each) => each.id === domain.id && each.targetPort === targetPort);
    };
    // `null` may not clear the port. Only a rollback asks for that, and its probe is the judge.
    if (targetPort === null)
        await write();
    else
        await writes_writes.ensure({
            action: `point ${domain.domain} at \`port\``,
            failsAs: "DEPLOY_FAILED",
            write,
            isApplied,
        });
    domain.targetPort = targetPort;
    return { from };
}
function hasCustomDomain({ domains }, name) {
    return domains.customDomains.some(({ domain }) => domain.toLowerCase() === name);
}
/** Adds the domain, and leaves any other that the service has. */
async function ensureCustomDomain(environment, instance, domain, port) {
    if (hasCustomDomain(instance, domain))
        return;
    const { serviceId, serviceName } = instance;
    const targetPort = port ?? instance.domains.serviceDomains[0]?.targetPort ?? undefined;
    const create = () => environment.api.call(createCustomDomain, {
        input: { ...environment.refTo(serviceId), domain, targetPort },
    });
    const isApplied = async () => hasCustomDomain(await environment.readInstance(serviceId), domain);
    await writes_writes.ensure({
        action: `add ${domain} to ${serviceName}`,
        failsAs: "DEPLOY_FAILED",
        write: () => writes_writes.create({ write: create, find: async () => (await isApplied()) || undefined }),
        isApplied,
    });
}
async function missingDnsRecords(environment, serviceId, name) {
    const domains = await environment.api.call(queries/* dnsRecords */.Uk, environment.refTo(serviceId));
    const status = domains.find(({ domain }) => domain.toLowerCase() === name)?.status;
    if (!status)
        throw (0,addresses/* domainNotAdded */.s)("Railway", name);
    const { verified, verificationDnsHost: host, verificationToken: token, dnsRecords } = status;
    const routing = dnsRecords
        .filter((record) => record.status !== "DNS_RECORD_STATUS_PROPAGATED")
        .map(({ recordType, fqdn, requiredValue }) => ({
        type: recordType.replace("DNS_RECORD_TYPE_", ""),
        name: fqdn,
        value: requiredValue,
    }));
    const isListed = routing.some(({ value }) => value === token);
    return verified || !host || !token || isListed ? routing : [...routing, { type: "TXT", name: host, value: token }];
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/platforms/railway/resources/commands.ts
var resources_commands = __webpack_require__(22394);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/stage.ts
// Reads an environment's one staged patch as a list of the values that it sets.




/** Reads the stage once Railway has finished applying whatever it is applying. */
async function readStage({ api, id }, { decrypt = false } = {}) {
    let stage = { status: "APPLYING", leaves: [], error: undefined };
    await (0,deadline/* poll */.wt)(async () => {
        const { status, patch, lastAppliedError } = await api.call(queries/* stagedChanges */.GY, { id, decrypt });
        stage = { status, leaves: status === "COMMITTED" ? [] : leavesOf(patch ?? {}), error: lastAppliedError };
        return status === "APPLYING" ? undefined : stage;
    }, timings/* APPLYING_LAG */._r);
    return stage;
}
function isSection(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function leavesOf(value, path = []) {
    if (!isSection(value))
        return [{ path, value }];
    return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}
function isPartOf({ path, value }, patch) {
    const ours = path.reduce((section, key) => (isSection(section) ? section[key] : undefined), patch);
    // A variable's value comes back masked.
    return path.at(-1) === "value" ? ours !== undefined : (0,external_node_util_.isDeepStrictEqual)(ours, value);
}
function patchOf(leaves) {
    const patch = {};
    for (const { path, value } of leaves) {
        let section = patch;
        for (const key of path.slice(0, -1)) {
            const inner = Object.hasOwn(section, key) && isSection(section[key]) ? section[key] : {};
            section[key] = inner;
            section = inner;
        }
        section[path.at(-1) ?? ""] = value;
    }
    return patch;
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/volumes.ts
// Creates and deletes a preview's volumes. A copy of an environment may come without them, and a database then reads
// `SUCCESS` but never answers. A copied volume is production's very own, and Railway deletes a volume from every
// environment at once.







const PLACE_IS_HELD = "A deleted volume still counts for two days. Run `command: teardown`, then deploy again.";
function isPresent({ deletedAt, isPendingDeletion }) {
    return !deletedAt && !isPendingDeletion;
}
/** Returns the oldest first. A service has more than one only if two runs each made one at once. */
function volumesOf(environment, serviceId) {
    return (0,writes/* oldestFirst */.sZ)(environment?.volumes.filter((each) => each.serviceId === serviceId && isPresent(each)) ?? []);
}
function volumeOf(environment, serviceId) {
    return volumesOf(environment, serviceId)[0];
}
/** Says whether the service has a volume, or will get one like the base's. */
function keepsData(environment, serviceId) {
    return (volumeOf(environment, serviceId) ?? volumeOf(environment.base, serviceId)) !== undefined;
}
/** Says whether the deployment began without the volume that its service has in the base. */
function missesVolume(environment, { serviceId }, deployment) {
    const volume = volumeOf(environment, serviceId);
    return volumeOf(environment.base, serviceId) !== undefined && (!volume || deployment.createdAt < volume.createdAt);
}
/** Gives a preview's service an empty volume like the base's. Returns whether it lacked one. */
async function ensureVolume(environment, instance, region) {
    const { serviceId } = instance;
    const model = volumeOf(environment.base, serviceId);
    if (!model)
        return false;
    const isMissing = !volumeOf(environment, serviceId);
    if (isMissing)
        await volumes_createVolume(environment, instance, { ...model, region: region ?? model.region });
    await deleteOwnVolumes(environment.project, environment.summary, volumesOf(environment, serviceId).slice(1));
    return isMissing;
}
async function volumes_createVolume(environment, instance, model) {
    const { serviceId, serviceName } = instance;
    const { log } = environment;
    // Without `environmentId`, Railway would make it in every environment, production included.
    const input = { ...environment.refTo(serviceId), mountPath: model.mountPath, region: model.region ?? undefined };
    const find = async () => {
        await environment.readServices();
        return volumeOf(environment, serviceId)?.volume.id;
    };
    let volumeId;
    log.info(`Creating a volume for ${serviceName} in ${environment.name}`);
    await writes_writes.ensure({
        action: `create a volume for ${serviceName}`,
        failsAs: "DEPLOY_FAILED",
        write: async () => {
            const write = () => environment.api.call(createVolume, { input });
            const onWait = announceWait(log, `a volume for ${serviceName}`);
            volumeId = await writes_writes.create({ write, find, isUnique: true, onWait }).catch((0,operation/* withFix */.Yt)("conflict", PLACE_IS_HELD));
        },
        // Our volume must be listed too, or it could not be seen to be a spare.
        isApplied: async () => (await find()) !== undefined && environment.volumes.some(({ volume }) => volume.id === volumeId),
        lagMs: timings/* NEW_VOLUME_MS */.xG,
    });
}
async function readVolumeUses({ session, id }) {
    const environments = await session.api.list(queries/* volumesOfEnvironments */.Ft, { id }).catch((0,api_error/* unless */.NJ)("denied"));
    if (!environments?.every(({ canAccess, volumeInstances }) => canAccess && !volumeInstances.next))
        return undefined;
    return new Map(environments.map(({ id, volumeInstances }) => [id, volumeInstances.nodes]));
}
/** Deletes those of a preview's volumes that were made in it and that nothing else has, and names them. */
async function deleteOwnVolumes(project, preview, volumes, readUses = () => readVolumeUses(project)) {
    const { api, context } = project.session;
    const madeHere = volumes.filter((each) => isPresent(each) && each.volume.createdAt >= preview.createdAt);
    if (madeHere.length === 0)
        return [];
    const uses = await readUses();
    const others = new Set([...(uses ?? [])].flatMap(([id, volumeIds]) => (id === preview.id ? [] : volumeIds)));
    const own = madeHere.map(({ volume }) => volume).filter(({ id }) => !others.has(id));
    const remove = async (id) => {
        const isGone = async () => {
            // Another run may have removed the whole preview meanwhile.
            const listed = await api.list(queries/* volumes */.on, { id: preview.id }).catch((0,api_error/* unless */.NJ)("absent", "denied"));
            return !listed?.some((each) => each.volume.id === id && isPresent(each));
        };
        // Deleting what is already gone is refused in the same words as a weak token, or as a passing fault.
        const answer = await api.call(deleteVolume, { id }).catch(async (error) => {
            // A passing fault stops the teardown, so that the next one still finds the volume.
            if ((0,api_error/* isApiError */.d7)(error, "denied", "absent", "other") || ((0,api_error/* isApiError */.d7)(error) && (await isGone())))
                return false;
            throw error;
        });
        return answer ? (0,writes/* eventually */.u4)(isGone, (0,timings/* lagOf */.er)()) : isGone();
    };
    const outcomes = await Promise.all(own.map(async ({ id, name }) => {
        const isKnownOwn = uses?.get(preview.id)?.includes(id);
        if (isKnownOwn && (await remove(id)))
            return [name];
        const why = isKnownOwn ? "Railway did not delete it" : "the token cannot see whether another environment has it";
        context.log.warn(`The volume ${name} of ${preview.name} may be left behind, since ${why}. Delete it in Railway's dashboard.`);
        return [];
    }));
    return outcomes.flat();
}

// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var names = __webpack_require__(98228);
;// CONCATENATED MODULE: ./src/platforms/railway/recovery/copies.ts
// A restored copy is a service with our ownership tag in its name. Marks among its variables tell how far it has come.




async function readProduction(project) {
    return refresh(new RailwayEnvironment(project, await project.production(), "production"));
}
/** Returns nothing and sends no request, unless the project had a copy when the run began. */
async function readIfCopied(project) {
    const { services } = await project.overview();
    return services.some(({ name }) => (0,names/* isCopyName */.$0)(name)) ? readProduction(project) : undefined;
}
async function refresh(environment) {
    await Promise.all([environment.readServices(), environment.readNames()]);
    return environment;
}
/** Returns the copies of any repository, as last read. */
function copiesIn(environment) {
    return environment.instances
        .filter(({ serviceName }) => (0,names/* isCopyName */.$0)(serviceName))
        .map(({ serviceId }) => copyOf(environment, serviceId));
}
/** Railway adds a new service to other environments too, so the ownership tag names the environment. */
function ownCopiesIn(environment) {
    return (0,names/* withCopyKeys */.I$)(environment.project.session.context, copiesIn(environment), environment.id);
}
function copyOf(environment, id) {
    const instance = environment.require(id);
    const markedAt = (mark) => environment.markedAt(mark, id);
    const askedAt = markedAt(resources_variables/* COPY_MARKS */.dI.asked);
    const marked = environment.volumes.filter((each) => markedAt(resources_variables/* COPY_MARKS */.dI.volume(each.volume.id)) && !predates(each, instance));
    const mounted = environment.volumes.find((each) => isPresent(each) && each.serviceId === id);
    const isSince = (time) => Boolean(time && askedAt && time >= askedAt);
    return {
        id,
        name: instance.serviceName,
        instance,
        source: environment.instances.find(({ serviceId }) => markedAt(resources_variables/* COPY_MARKS */.dI.of(serviceId))),
        askedAt,
        isAccepted: isSince(markedAt(resources_variables/* COPY_MARKS */.dI.accepted)),
        volume: mounted ?? marked.find(isPresent),
        markedVolumes: marked.filter(isPresent),
        hadVolume: marked.some(({ volume }) => isSince(markedAt(resources_variables/* COPY_MARKS */.dI.volume(volume.id)))),
        isMounted: mounted !== undefined,
    };
}
/** A volume that was there before the copy was not restored for it, whatever is staged or marked. */
function predates({ volume }, copy) {
    return volume.createdAt < copy.createdAt;
}
/** Returns the volumes that have appeared since the restore was asked for, and that nothing has mounted. */
function newVolumesOf({ volumes }, { askedAt }) {
    return volumes.filter((each) => isPresent(each) && !each.serviceId && askedAt && each.volume.createdAt >= askedAt);
}
/**
 * Finds unmounted volumes that no copy claims. One that is older than every mounted volume was not restored from any.
 */
function findStrayVolumes(environment) {
    const present = environment.volumes.filter(isPresent);
    const claimed = copiesIn(environment).map(({ volume }) => volume?.id);
    const oldestMounted = Math.min(...present.flatMap(({ serviceId, volume }) => (serviceId ? +volume.createdAt : [])));
    return present.filter(({ id, serviceId, volume }) => !serviceId && !claimed.includes(id) && +volume.createdAt > oldestMounted);
}

;// CONCATENATED MODULE: ./src/platforms/railway/recovery/swap.ts
// Railway stages a swap of volumes at the end of a restore, and whoever deploys it puts old data under production.
// These functions find that swap and take it off the stage, leaving everybody else's changes there.











const STILL_COPYING = "gets a volume swap staged as soon as Railway has copied the backup";
/** Tells apart what Railway or we have staged for this copy from what anybody else has. */
function sortStage(environment, copy, leaves) {
    const current = copy.source && volumeOf(environment, copy.source.serviceId)?.volume.id;
    // Somebody who undoes a deployed swap stages a mount of production's former volume.
    const older = environment.volumes.filter((each) => predates(each, copy.instance)).map(({ volume }) => volume.id);
    const mayBeRestored = (id) => id !== undefined && id !== current && !older.includes(id);
    const mountedOn = (serviceId) => leaves.find((leaf) => isMountOf(serviceId, leaf) && leaf.value !== null && mayBeRestored(leaf.path[3]))?.path[3];
    // The patch's shape is not documented, so any mention of the new volume counts.
    const arrived = () => mountedOn(copy.source?.serviceId) ??
        newVolumesOf(environment, copy).find(({ volume }) => leaves.some((leaf) => mentions(leaf, volume.id)))?.volume.id;
    const volumeId = copy.volume?.volume.id ?? mountedOn(copy.id) ?? (copy.askedAt && !copy.hadVolume ? arrived() : undefined);
    // A second request for this copy stages a swap to a second volume.
    const swapped = [volumeId, copy.askedAt && mountedOn(copy.source?.serviceId)].filter(mayBeRestored);
    const mentionsSwapped = (leaf) => swapped.some((id) => mentions(leaf, id));
    const hasSwap = leaves.some((leaf) => mentionsSwapped(leaf) && !isOf(copy.id, leaf));
    // A swap that a second one has replaced leaves its volume's size and region on the stage.
    const replaced = findStrayVolumes(environment)
        .filter(({ volume }) => copy.askedAt && +volume.createdAt > +copy.askedAt - timings/* NEW_VOLUME_MS */.xG)
        .filter(({ volume }) => leaves.every((leaf) => leaf.path[0] === "volumes" || !mentions(leaf, volume.id)));
    const isOurs = (leaf) => isOf(copy.id, leaf) ||
        replaced.some(({ volume }) => mentions(leaf, volume.id)) ||
        (hasSwap && (mentionsSwapped(leaf) || mentions(leaf, current) || isMountOf(copy.source?.serviceId, leaf)));
    return { volumeId, ours: leaves.filter(isOurs), others: leaves.filter((leaf) => !isOurs(leaf)) };
}
async function readStagedRestore(environment, copyId, { decrypt = false } = {}) {
    return sortStage(environment, copyOf(environment, copyId), (await readStage(environment, { decrypt })).leaves);
}
/** Says whether Railway may still be filling the volume, and so has a swap to stage. */
function isCopying(environment, copy) {
    const { askedAt, isAccepted, hadVolume, isMounted } = copy;
    if (!askedAt || hadVolume || isMounted || isSwapDeployed(environment, copy))
        return false;
    const volumes = newVolumesOf(environment, copy);
    if (volumes.some(({ state }) => state === "RESTORING"))
        return true;
    if (volumes.length > 0 && volumes.every(({ state }) => state === "ERROR"))
        return false;
    // A request whose reply was lost has had no effect, if no volume is listed in time.
    return Date.now() - +askedAt < (isAccepted || volumes.length > 0 ? timings/* COPYING_MS */.H1 : timings/* NEW_VOLUME_MS */.xG);
}
function isSwapDeployed(environment, { source, askedAt, isMounted }) {
    const current = source && volumeOf(environment, source.serviceId);
    return !isMounted && Boolean(askedAt && current && current.volume.createdAt >= askedAt);
}
/** Reads the stage only if the environment, as last read, has a copy from a volume backup. */
async function findHazards(environment) {
    const copies = copiesIn(environment).filter(({ askedAt }) => askedAt);
    if (environment.role === "preview" || copies.length === 0)
        return [];
    const { leaves } = await readStage(environment);
    return copies.flatMap((copy) => {
        const { volumeId, ours } = sortStage(environment, copy, leaves);
        const isStaged = ours.some((leaf) => !isOf(copy.id, leaf)) || leaves.some((leaf) => isMountOf(copy.source?.serviceId, leaf));
        if (isSwapDeployed(environment, copy))
            return describeDeployedSwap(environment, copy);
        if (isStaged)
            return describeSwap(environment, copy, "has a volume swap staged");
        return !volumeId && isCopying(environment, copy) ? describeSwap(environment, copy, STILL_COPYING) : [];
    });
}
function describeSwap({ name }, { source }, state) {
    return {
        message: `Do not press Deploy on Railway: ${name} ${state}, which would put old data under ${source?.serviceName ?? "its database"}.`,
        fix: "Run `restore` again to finish, or with `discard` to give up. Or discard the staged changes in Railway's dashboard.",
    };
}
function describeDeployedSwap({ name }, { source }) {
    return {
        message: `${source?.serviceName} in ${name} got another volume during a restore, so it may be running on old data.`,
        fix: "Railway keeps the former volume, unmounted. Mount that again in its dashboard, then run `restore` with `discard`.",
    };
}
function isOf(serviceId, { path }) {
    return path[0] === "services" && serviceId !== undefined && path[1] === serviceId;
}
function isMountOf(serviceId, leaf) {
    return isOf(serviceId, leaf) && leaf.path[2] === "volumeMounts";
}
function mentions({ path, value }, id) {
    return id !== undefined && (path.includes(id) || value === id);
}
/** Waits until Railway has staged its swap, or has none to stage. `check` may throw to end the wait. */
function awaitSwap(environment, id, check) {
    return (0,deadline/* poll */.wt)(async () => {
        const [{ leaves }] = await Promise.all([readStage(environment), refresh(environment), check?.()]);
        const copy = copyOf(environment, id);
        const staged = sortStage(environment, copy, leaves);
        if (staged.volumeId || !isCopying(environment, copy))
            return staged;
        environment.log.progress("Waiting for Railway to copy the backup");
        return undefined;
    }, timings/* SWAP_PACE */.Qp);
}
/** Afterwards no swap of this copy's is staged or on its way. Otherwise it raises an alert, and throws. */
async function clearSwap(environment, copy, cause) {
    let isStaged = false;
    try {
        do {
            const staged = await awaitSwap(environment, copy.id);
            isStaged = staged.ours.length > 0;
            if (isStaged)
                await unstage(environment, copy.id, staged.volumeId);
            isStaged = false;
            if (staged.volumeId)
                await awaitListing(environment, staged.volumeId);
        } while (await awaitSecondRestore(environment));
    }
    catch (error) {
        const state = isStaged ? "has a volume swap staged" : "has a volume swap staged, or may yet get one";
        const { message, fix } = describeSwap(environment, copy, state);
        environment.log.alert(`${message} ${fix}`);
        const reasons = [cause, error].flatMap((each) => (each ? (0,errors_error/* toBranchlineError */.WS)(each).details : []));
        const why = [...new Set(reasons.map(({ summary, why }) => `${summary} ${why}`))].join(" ");
        throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", { summary: message, why, fix, meta: { cause: "swap-staged" } });
    }
}
/** A swap can be staged before its volume is listed, and until then the copy looks as if a swap were still to come. */
async function awaitListing(environment, volumeId) {
    const isListed = () => environment.volumes.some(({ volume }) => volume.id === volumeId);
    if (isListed())
        return;
    // The swap is off the stage by now, so a failure to look is no reason for an alert.
    await (0,writes/* eventually */.u4)(() => refresh(environment).then(isListed), (0,timings/* lagOf */.er)(timings/* NEW_VOLUME_MS */.xG)).catch(() => false);
}
/** Two runs that could not take turns may each have asked for a restore. Tells whether one was still copying. */
async function awaitSecondRestore(environment) {
    const isRestoring = () => findStrayVolumes(environment).some(({ state }) => state === "RESTORING");
    if (!isRestoring())
        return false;
    return (0,deadline/* poll */.wt)(async () => {
        environment.log.progress("Waiting for Railway to copy a backup");
        await refresh(environment);
        return isRestoring() ? undefined : true;
    }, timings/* SWAP_PACE */.Qp);
}
async function unstage(environment, id, volumeId) {
    const { api, log } = environment;
    // Railway can only replace the whole stage, so it is read just before each try.
    const keepOthersWith = (extra) => async () => {
        // Masked values would be written back as they are shown.
        const { others } = await readStagedRestore(environment, id, { decrypt: true });
        if (others.some(({ path, value }) => path.at(-1) === "isSealed" && value)) {
            log.warn(`A sealed variable that somebody had staged in ${environment.name} may have lost its value. Enter it again.`);
        }
        const patch = patchOf([...others, ...extra]);
        return api.call(replaceStage, { id: environment.id, patch }).catch((0,api_error/* unless */.NJ)());
    };
    // Only one report says that Railway takes an empty patch, so the last try is one that concerns the copy alone.
    const harmless = { path: ["services", id, "variables", resources_variables/* COPY_MARKS */.dI.ready], value: null };
    let left = [];
    const isSafe = async () => {
        left = (await readStagedRestore(environment, id)).ours;
        return left.every((leaf) => isOf(id, leaf));
    };
    log.info(`Taking the restore off the staged changes of ${environment.name}`);
    // Without the mark, nothing would tell whose the volume is once its swap has gone.
    const marking = volumeId && environment.mark(resources_variables/* COPY_MARKS */.dI.volume(volumeId), id).catch(() => undefined);
    const replacing = writes_writes.ensure({
        action: "remove the volume swap from the staged changes",
        failsAs: "RESTORE_FAILED",
        write: keepOthersWith([]),
        retry: keepOthersWith([harmless]),
        isApplied: isSafe,
        onMissing() {
            throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
                summary: "Railway did not remove the volume swap from the staged changes.",
                why: "It was asked twice.",
                fix: "Discard the staged changes in Railway's dashboard.",
            });
        },
    });
    await replacing.finally(() => marking);
    if (left.length > 0)
        log.warn(`A change to the restored copy stays staged in ${environment.name}. It does no harm; discard it.`);
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/patch.ts







const ATTEMPTS = 3;
/**
 * A commit is the only way to change one environment alone, or to delete a variable, without starting a deployment. It
 * takes everything that is staged, so it is made only when nothing else is.
 */
function commitChange(environment, change) {
    const { api, id } = environment;
    return environment.oneAtATime(async () => {
        for (let attempt = 1;; attempt++) {
            await requireClearStage(environment, change);
            await api.call(stageChanges, { id, patch: change.patch });
            // After a failure the stage tells whether it went through, perhaps with another run's commit.
            const failure = await api.call(commitChanges, { id }).then(() => undefined, (error) => {
                if ((0,writes/* isUnclear */.Z5)(error) || (0,api_error/* isApiError */.d7)(error))
                    return error;
                throw error;
            });
            const staged = await readStage(environment);
            if (staged.status !== "APPLYING" && !staged.leaves.some((leaf) => isPartOf(leaf, change.patch)))
                return;
            if ((0,writes/* isUnclear */.Z5)(failure) && attempt < ATTEMPTS)
                continue;
            throw (failure ??
                new errors_error/* BranchlineError */.Lq(change.failsAs, {
                    summary: `Branchline could not ${change.action} in ${environment.name}.`,
                    why: staged.error ? `Railway said: ${staged.error}` : "Railway has not applied the change.",
                    fix: "Apply or discard the staged change in Railway's dashboard, then run it again.",
                }));
        }
    });
}
/** What a killed run left of this very change does not stand in the way. */
async function requireClearStage(environment, change) {
    // A restore's swap can arrive between our look at the stage and our commit.
    const [hazard] = await findHazards(environment);
    const summary = `Branchline cannot ${change.action} in ${environment.name}.`;
    if (hazard)
        throw new errors_error/* BranchlineError */.Lq(change.failsAs, { summary, why: hazard.message, fix: hazard.fix });
    const isClear = async () => (await readStage(environment)).leaves.every((leaf) => isPartOf(leaf, change.patch));
    if (await (0,writes/* eventually */.u4)(isClear, timings/* RIVAL_COMMIT_LAG */.Ch))
        return;
    throw new errors_error/* BranchlineError */.Lq(change.failsAs, {
        summary,
        why: "Somebody has staged changes there, and Railway would apply them along with ours.",
        fix: "Deploy or discard the staged changes in Railway's dashboard, then run it again.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/settings.ts
// Compares a service's settings with the inputs, and writes those that differ.








const MB = 2 ** 20;
function isAcceptedHealthPath(path) {
    return /^[\w/]+$/.test(path);
}
/** Says whether a deployment that took its settings at `since` lacks the app's `health-path`. */
function lacksHealthPath(environment, { serviceId, healthcheckPath }, { settings: { healthPath } }, since) {
    if (!healthPath || !isAcceptedHealthPath(healthPath))
        return false;
    return healthcheckPath?.trim() !== healthPath || (environment.markedAt((0,resources_variables/* healthPathMark */.fH)(serviceId)) ?? since) > since;
}
/** Throws if the settings could not be written. */
async function checkSettings(environment, instance, wanted) {
    if (await environment.containsUpdates())
        return;
    const difference = await compare(environment, instance, wanted);
    if (difference)
        await requireClearStage(environment, toChange(instance, difference));
}
/** Makes the service's settings in this environment what the inputs say. Returns whether anything changed. */
async function applySettings(environment, instance, wanted) {
    const difference = await compare(environment, instance, wanted);
    if (!difference)
        return false;
    const { serviceId } = instance;
    const { source, build, deploy } = difference;
    const change = toChange(instance, difference);
    const { limitOverride, ...input } = { source, ...build, ...deploy };
    // Both limits are sent, in case the one that is left out would be cleared.
    const { cpu: vCPUs, memory } = readLimits(deploy);
    const { projectId, ...ref } = environment.refTo(serviceId);
    const update = () => Promise.all([
        Object.values(input).some((value) => value !== undefined) &&
            environment.api.call(updateInstance, { ...ref, input }),
        limitOverride &&
            environment.api.call(updateLimits, { input: { ...ref, vCPUs, memoryGB: memory && memory / 1024 } }),
    ]);
    const patch = () => commitChange(environment, change);
    // The fingerprint leaves the health path out, so only this mark shows a later run that the live release lacks it.
    if (deploy.healthcheckPath && liveDeployment(instance))
        await environment.mark((0,resources_variables/* healthPathMark */.fH)(serviceId));
    await writes_writes.ensure({
        ...change,
        write: (await environment.containsUpdates()) ? update : patch,
        // An update may not clear a setting, where a patch does.
        retry: patch,
        isApplied: async () => !(await compare(environment, await environment.readInstance(serviceId), wanted)),
    });
    Object.assign(instance, build, deploy, source && { source });
    return true;
}
function toChange({ serviceId, serviceName }, difference) {
    const action = `change the settings of ${serviceName}`;
    return { action, failsAs: "DEPLOY_FAILED", patch: { services: { [serviceId]: difference } } };
}
async function compare(environment, instance, { settings, serviceSettings = {}, usesDockerfile }) {
    const { image, buildCommand, startCommand, preDeployCommand, healthPath, region } = settings;
    const stored = {
        ...instance,
        sleepApplication: instance.sleepApplication ?? false,
        numReplicas: instance.numReplicas ?? 1,
        preDeployCommand: [instance.preDeployCommand].flat().filter(Boolean),
    };
    const changed = (wanted) => Object.fromEntries(Object.entries(wanted).filter(([name, value]) => value !== undefined && !(0,external_node_util_.isDeepStrictEqual)(trimmed(value), trimmed(stored[name]))));
    const runnable = (command) => image || usesDockerfile ? (0,resources_commands/* withShell */.J6)((0,resources_commands/* stoppingAtFailure */.Aq)(command)) : (0,resources_commands/* stoppingAtFailure */.Aq)(command);
    const { replicas, cpu, memory, sleep, cron, dockerfile, "restart-policy": restartPolicy } = serviceSettings;
    const config = region || replicas || cpu || memory ? await readDeployConfig(environment, instance.serviceId) : {};
    const multiRegionConfig = placeReplicas(config, region, replicas);
    const limitOverride = changeLimits(config, serviceSettings);
    // In a preview, every deployment that is asked for is wanted.
    const build = changed({
        buildCommand: buildCommand && (0,resources_commands/* stoppingAtFailure */.Aq)(buildCommand),
        dockerfilePath: dockerfile,
        watchPatterns: environment.role === "preview" ? [] : undefined,
    });
    const deploy = {
        ...changed({
            startCommand: startCommand && runnable(startCommand),
            preDeployCommand: preDeployCommand === "" ? [] : preDeployCommand && [runnable(preDeployCommand)],
            healthcheckPath: healthPath && isAcceptedHealthPath(healthPath) ? healthPath : undefined,
            cronSchedule: cron,
            sleepApplication: sleep,
            restartPolicyType: restartPolicy?.toUpperCase().replace("-", "_"),
            numReplicas: region || regionsInUse(config).length > 0 ? undefined : replicas,
        }),
        ...(limitOverride && { limitOverride }),
        ...(multiRegionConfig && { multiRegionConfig }),
    };
    if (image !== undefined && (image !== instance.source?.image || instance.source.repo)) {
        return { source: { image, ...(instance.source?.repo ? { repo: null } : {}) }, build, deploy };
    }
    return Object.keys({ ...build, ...deploy }).length > 0 ? { build, deploy } : undefined;
}
/** Railway need not keep the line break that ends a block of YAML, nor an empty command. */
function trimmed(value) {
    if (Array.isArray(value))
        return value.map(trimmed);
    return typeof value === "string" ? value.trim() : (value ?? "");
}
async function readDeployConfig({ api, id }, serviceId) {
    return (await api.call(queries/* config */.$W, { id })).services?.[serviceId]?.deploy ?? {};
}
function regionsInUse({ multiRegionConfig }) {
    return Object.entries(multiRegionConfig ?? {}).flatMap(([name, placement]) => placement && placement.numReplicas !== 0 ? [[name, placement.numReplicas ?? 1]] : []);
}
/** Returns the change that moves every replica to `region` and gives each region that many, if one is needed. */
function placeReplicas(config, region, replicas) {
    const used = regionsInUse(config);
    if (region && (used.length !== 1 || used[0]?.[0] !== region)) {
        const numReplicas = replicas ?? (used.reduce((sum, [, count]) => sum + count, 0) || 1);
        return { ...Object.fromEntries(used.map(([name]) => [name, null])), [region]: { numReplicas } };
    }
    const due = replicas ? used.filter(([, count]) => count !== replicas) : [];
    return replicas && due.length > 0
        ? Object.fromEntries(due.map(([name]) => [name, { numReplicas: replicas }]))
        : undefined;
}
function readLimits({ limitOverride }) {
    const { cpu, memoryBytes: bytes } = limitOverride?.containers ?? {};
    // Railway has been seen to store a GB as 10^9 bytes, and others write 2^30.
    const memory = bytes ? Math.round(bytes % MB === 0 ? bytes / MB : (bytes / 1e9) * 1024) : undefined;
    return { cpu: cpu ?? undefined, memory };
}
/** Returns nothing when the CPU and memory are as wanted. */
function changeLimits(config, { cpu, memory }) {
    const now = readLimits(config);
    if ((cpu ?? now.cpu) === now.cpu && (memory ?? now.memory) === now.memory)
        return undefined;
    const stored = config.limitOverride?.containers;
    const memoryBytes = memory ? Math.round((memory / 1024) * 1e9) : stored?.memoryBytes;
    return { containers: { cpu: cpu ?? stored?.cpu ?? undefined, memoryBytes: memoryBytes ?? undefined } };
}

// EXTERNAL MODULE: ./src/platforms/railway/deploy/config-file.ts
var config_file = __webpack_require__(19917);
// EXTERNAL MODULE: ./src/platforms/railway/deploy/layout.ts + 2 modules
var deploy_layout = __webpack_require__(46994);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/source/paths.ts
var paths = __webpack_require__(75261);
// EXTERNAL MODULE: ./src/platforms/service-settings.ts
var service_settings = __webpack_require__(25325);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
;// CONCATENATED MODULE: ./src/platforms/railway/previews/seed.ts
// Only a pre-deploy command reaches a private database. Railway keeps that command with the deployment, and may run it
// again in a rollback, so the seed gets a deployment of its own and the release follows without it.










const PREFIX = `/bin/sh -c '/bin/sh -c "$3" && echo Running seed-command && /bin/sh -c "$4"' branchline-seed-1`;
const WORD = /(?:'[^']*'|"'"|[\w@./-]+)+/g;
const NONE = "none";
const AFTER_PRE_DEPLOY = ["HEALTHCHECK", "CONFIGURE_NETWORK", "DRAIN_INSTANCES"];
function spellSeeding({ marks, after = NONE, preDeployCommand, seedCommand }) {
    const commands = [preDeployCommand, seedCommand].map(resources_commands/* stoppingAtFailure */.Aq);
    return [PREFIX, ...[marks.join("."), after, ...commands].map(resources_commands/* quote */.hD)].join(" ");
}
function readSeeding({ preDeployCommand: stored }) {
    const [command] = [stored].flat();
    if (typeof command !== "string" || !command.startsWith(PREFIX))
        return undefined;
    const words = command.slice(PREFIX.length).match(WORD) ?? [];
    const [marks = "", after, preDeployCommand = "", seedCommand = ""] = words.map((word) => word.replace(/'([^']*)'|"(')"/g, "$1$2"));
    return { marks: marks.split(".").filter(Boolean), after, preDeployCommand, seedCommand };
}
/** Records the service's seed if it has passed, and takes it out of the settings. Returns whether it has passed. */
async function finishSeeding(environment, instance, id) {
    const seeding = readSeeding(instance);
    if (!seeding)
        return false;
    const { serviceId } = instance;
    const find = async () => {
        const deployments = await environment.readDeployments(serviceId);
        const newest = deployments.find((each) => (id ? each.id === id : each.id === seeding.after || !isRepeat(each)));
        return newest?.id === seeding.after ? undefined : newest;
    };
    const deploymentId = id ?? (await find())?.id;
    const { follower } = environment.project.session;
    const end = deploymentId && (await follower.follow(deploymentId, (now) => (hasEnded(now) ? now : undefined)));
    return (0,deadline/* withGrace */.pj)(timings/* SEED_RECORD_MS */.dO, async () => {
        const hasPassed = end
            ? ["SUCCESS", "SLEEPING", "CRASHED"].includes(end.status) ||
                (await gotPastPreDeploy(environment, deploymentId, find))
            : false;
        const marks = hasPassed && deploymentId ? [...seeding.marks, resources_variables/* PREVIEW_MARKS */.IC.seeding(deploymentId)] : [];
        await Promise.all(marks.map((mark) => environment.mark(mark)));
        const settings = { preDeployCommand: seeding.preDeployCommand };
        await applySettings(environment, await environment.readInstance(serviceId), { settings });
        return hasPassed;
    });
}
async function gotPastPreDeploy({ api }, id, find) {
    const [steps, deployment] = await Promise.all([api.call(queries/* steps */.jX, { id }), find()]);
    const preDeploy = steps.find(({ step }) => step === "PRE_DEPLOY_COMMAND");
    if (preDeploy?.payload?.error)
        return false;
    // A step that was cut short may count as completed too, so that alone will do only where something later has failed.
    const hasLaterFailure = Boolean(preDeploy?.completedAt) && steps.some(({ payload }) => payload?.error);
    return (hasLaterFailure || steps.some(({ step }) => AFTER_PRE_DEPLOY.includes(step)) || deployment?.canRollback === true);
}
/** A deployment that has seeded is never a release, and is never rolled back to. */
function hasSeeded(environment, deploymentId) {
    return environment?.markedAt(resources_variables/* PREVIEW_MARKS */.IC.seeding(deploymentId)) !== undefined;
}
/** Where Railway still reads the file, its pre-deploy command would run in place of ours, and pass for the seed. */
async function checkSeeding(origin, intent) {
    const upload = intent.app.settings.seedCommand ? (0,deploy_layout/* uploadOf */.n$)(origin, intent) : undefined;
    const file = upload && (await (0,config_file.readConfigFile)(origin, upload));
    return (0,errors_error/* problems */.Bk)([
        [
            file?.settings?.preDeployCommand,
            `${file?.path} sets \`preDeployCommand\`, which could keep \`seed-command\` from running.`,
            "Move it to `pre-deploy-command`, and take it out of the file.",
        ],
    ]);
}

// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/databases.ts
// Tells which services are databases, or parts of one.
const DATABASE = "postgres(?:ql)?|postgis|pgvector|timescaledb|mysql|mariadb|mongo(?:db)?|redis|valkey|clickhouse";
/** Railway names a database after its engine, and a second one `Postgres-Ab1c`. */
const DATABASE_NAME = new RegExp(`^(?:${DATABASE})(?:-[a-z0-9]{4})?$`, "i");
const DATABASE_IMAGE = new RegExp(`(?:^|/)(?:${DATABASE})(?:-ssl|-ha|-server|-stack)?(?:[:@]|$)`, "i");
/** Pooling adds PgBouncer, and high availability adds Patroni's nodes, etcd and HAProxy. */
const PART_IMAGE = /pgbouncer|patroni|\/postgres-ha\//i;
const POOLER = /pgbouncer|haproxy|^postgres[ -]ha$/i;
const CLUSTER_VARIABLE = "PATRONI_ENABLED";
function isDatabase(name, image) {
    return image ? DATABASE_IMAGE.test(image) || PART_IMAGE.test(image) : DATABASE_NAME.test(name);
}
/** A pooler has no volume. It passes connections on to the services that its variables name. */
function isPooler({ serviceName, source }) {
    return POOLER.test(serviceName) || POOLER.test(source?.image ?? "");
}
function isCoordinator({ source }) {
    return source?.image?.includes("/postgres-ha/etcd") ?? false;
}
/** A value that cannot be read may be `true`. */
async function isClusterNode(environment, instance) {
    if (!environment.markedAt(CLUSTER_VARIABLE, instance.serviceId))
        return false;
    await environment.loadVariables([instance]);
    const value = environment.variablesOf(instance.serviceId).get(CLUSTER_VARIABLE) ?? "true";
    return value === "true" || value.includes("${{");
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/connections.ts
// Follows an app's variables through their references, and through any pooler, to the data that they reach.





const ADDRESS_VARIABLE = /^RAILWAY_(?:PRIVATE_DOMAIN|TCP_PROXY_DOMAIN)$/;
const MOST_REFERENCES = 10;
/** `origin` holds the app's service, or the one that it will be copied from. */
function traceConnections(origin, intent) {
    return new Tracer(origin, origin.instanceOf(intent.app)?.serviceId, (0,deploy_layout/* variablesFor */.j$)(origin, intent)).trace();
}
/** Follows the variables that a service has now. */
function traceStoredConnections(environment, { serviceId }) {
    return new Tracer(environment, serviceId, environment.variablesOf(serviceId)).trace();
}
class Tracer {
    origin;
    appId;
    variables;
    constructor(origin, appId, variables) {
        this.origin = origin;
        this.appId = appId;
        this.variables = variables;
    }
    async trace() {
        const destinations = await this.followAll(undefined, []);
        const databases = distinct([...destinations.values()].flatMap((each) => each.databases));
        const stored = this.variables.get("DATABASE_URL") ?? null;
        const namesService = (0,resources_variables/* referencesIn */.ii)(stored).some(({ service }) => service) || (0,resources_variables/* privateHostsIn */.QN)(stored).length > 0;
        const isNowhere = ({ databases, literals }) => databases.length + literals.length === 0;
        const hasMainVariable = namesService || Boolean(destinations.get("DATABASE_URL")?.databases.length);
        const mains = [...destinations].filter(([name, { databases, poolers }]) => hasMainVariable ? name === "DATABASE_URL" : databases.length + poolers.length > 0);
        return {
            databases,
            main: distinct(mains.flatMap(([, each]) => each.databases)),
            isPooled: mains.some(([, { poolers }]) => poolers.length > 0),
            unresolved: mains.find(([, each]) => isNowhere(each))?.[0],
            literals: new Map([...destinations].flatMap(([name, { literals }]) => (literals[0] ? [[name, literals[0]]] : []))),
        };
    }
    /** Follows each variable of a service, or of the app. `path` holds the services on the way there. */
    async followAll(owner, path) {
        const entries = [...(await this.renderAll(owner))].map(async ([name, value]) => [name, await this.follow(name, value, path)]);
        return new Map(await Promise.all(entries));
    }
    async follow(name, value, path) {
        const address = (0,database_address/* readDatabaseAddress */.yi)(name, value);
        const literals = address && !(0,resources_variables/* staysInside */.No)(address.host) ? [value] : [];
        const isOfDatabase = (service) => isDatabase(service.serviceName, service.source?.image) || (path.length > 0 && isPooler(service));
        const reached = this.servicesIn(value, path).filter((each) => address || name === "DATABASE_URL" || isOfDatabase(each));
        const further = await Promise.all(reached.map((service) => this.enter(service, [...path, service])));
        return merge([{ databases: [], poolers: [], literals }, ...further]);
    }
    async enter(service, path) {
        const { origin } = this;
        if (keepsData(origin, service.serviceId)) {
            return { databases: [service, ...(await this.findCluster(service))], poolers: [], literals: [] };
        }
        // A cache with no volume has nothing behind it.
        if (isDatabase(service.serviceName, service.source?.image) && !isPooler(service))
            return merge([]);
        const behind = await this.followAll(service, path);
        return merge([{ databases: [], poolers: [service], literals: [] }, ...behind.values()]);
    }
    /** A cluster's coordinators remember its data, and empty nodes would wait for ever for a leader that has it. */
    async findCluster(node) {
        if (!(await isClusterNode(this.origin, node)))
            return [];
        const named = [...(await this.renderAll(node))].filter(([name]) => /PATRONI|ETCD/.test(name));
        return named
            .flatMap(([, value]) => this.servicesIn(value, [node]))
            .filter(({ serviceId }) => keepsData(this.origin, serviceId));
    }
    servicesIn(value, except) {
        const skipped = [this.appId, ...except.map(({ serviceId }) => serviceId)];
        return (0,resources_variables/* privateHostsIn */.QN)(value)
            .flatMap((host) => this.origin.find(host) ?? [])
            .filter(({ serviceId }) => !skipped.includes(serviceId));
    }
    async renderAll(owner) {
        const { origin } = this;
        if (owner)
            await origin.loadVariables([owner]);
        const variables = owner ? origin.variablesOf(owner.serviceId) : this.variables;
        await origin.loadHosts([...variables.values()]);
        const entries = [...variables].map(async ([name, value]) => [name, await this.render(value, owner, 0)]);
        return new Map(await Promise.all(entries));
    }
    /** Returns the value with its references filled in, and each service's address as its private host. */
    async render(value, owner, depth) {
        const { origin, appId } = this;
        const parts = (depth < MOST_REFERENCES ? (value ?? "") : "").split(resources_variables/* REFERENCE */.gu).map(async (part) => {
            const [reference] = (0,resources_variables/* referencesIn */.ii)(part);
            if (!reference)
                return part;
            const { service, variable } = reference;
            if (service === resources_variables/* SHARED */.SG)
                return this.render(origin.shared.get(variable), owner, depth + 1);
            const next = service === undefined ? owner : origin.find(service);
            if (next && ADDRESS_VARIABLE.test(variable))
                return origin.privateHostOf(next);
            const isApp = service === undefined ? !owner : next?.serviceId === appId && appId !== undefined;
            if (isApp)
                return this.render(this.variables.get(variable), undefined, depth + 1);
            if (next && !(0,resources_variables/* isSupplied */.DO)(variable))
                await origin.loadVariables([next]);
            return this.render(origin.variablesOf(next?.serviceId).get(variable), next, depth + 1);
        });
        return (await Promise.all(parts)).join("");
    }
}
function merge(destinations) {
    return {
        databases: destinations.flatMap(({ databases }) => databases),
        poolers: destinations.flatMap(({ poolers }) => poolers),
        literals: destinations.flatMap(({ literals }) => literals),
    };
}
function distinct(instances) {
    return [...new Map(instances.map((instance) => [instance.serviceId, instance])).values()];
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/production-data.ts
// Finds the addresses at which a preview could reach production's data.





/** Returns production's connection strings, without their passwords. With no `literals` to compare, it asks nothing. */
async function findProductionConnections(project, literals) {
    const services = literals.size > 0 ? await readProductionValues(project) : [];
    const stored = services.flatMap((values) => addressesIn(Object.entries(values)));
    const privateNames = stored.flatMap(({ host, database }) => ((0,resources_variables/* staysInside */.No)(host) && database) || []);
    // A TCP proxy opens a private database to the outside, whether or not any variable spells out that address.
    const proxied = services.flatMap(({ RAILWAY_TCP_PROXY_DOMAIN: host, RAILWAY_TCP_PROXY_PORT: port }) => host && port ? (privateNames.length > 0 ? privateNames : [""]).map((database) => ({ host, port, database })) : []);
    const urls = [...stored, ...proxied].filter((address) => !(0,resources_variables/* staysInside */.No)(address.host)).map(spellAddress);
    return {
        ofProduction: new Map([...new Set(urls)].map((url, index) => [`PRODUCTION_${index}`, url])),
        // A sealed value comes as null, or not at all.
        readNames: [...literals.keys()].filter((name) => services.some((values) => values[name]) && !services.some((values) => values[name] === null)),
    };
}
/** Returns the resolved variables of each of production's services. A workspace can keep those from this token. */
async function readProductionValues(project) {
    const summary = await project.production().catch(errors_error/* ignoreFailure */.Pi);
    if (!summary)
        return [];
    const production = new RailwayEnvironment(project, summary, "production");
    await production.readServices().catch((0,api_error/* unless */.NJ)("denied"));
    const readings = production.instances.map(({ serviceId }) => production.readValues(serviceId, "resolved").catch((0,api_error/* unless */.NJ)("denied", "absent")));
    return (await Promise.all(readings)).filter((values) => values !== undefined);
}
function addressesIn(variables) {
    return variables.flatMap(([name, value]) => (0,database_address/* readDatabaseAddress */.yi)(name, value ?? "") ?? []);
}
/** Some hosts serve many customers, and only the user tells their databases apart. */
function spellAddress({ user, host, port, database = "" }) {
    return `postgresql://${user ? `${user}@` : ""}${host}${port ? `:${port}` : ""}/${database}`;
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/inheritance.ts
// A copy of the base environment gets things that a preview should not have. These functions warn of them or undo them.









/** Says what of the base a preview gets that it should not. `origin` is the preview, or what it will be copied from. */
function warnOfInheritance(origin, intent) {
    const { log } = origin;
    const { app } = intent;
    const inherited = listInherited(origin, intent);
    for (const [name] of inherited.filter(([, value]) => (0,resources_variables/* isLiteralConnection */.QB)(value))) {
        log.warn(`${app.name}'s preview inherits ${name}, a literal connection string, so it may be using production's data. Override it in \`env-preview\`, or make it a reference on Railway.`);
    }
    const hasLiterals = inherited.some(([, value]) => !value?.includes("${{"));
    if (origin.name === origin.project.productionName && hasLiterals) {
        log.warn(`The preview is a copy of ${origin.name}, so the branch's code gets its unsealed variables. Set \`base-environment\` to copy another.`);
    }
}
async function inspectForFork(origin, intent) {
    const { project } = origin;
    const [base, production] = await Promise.all([project.base(), project.production()]);
    // A step that releases to staging has another `production-environment`, and the project still has its production.
    if (base.id === production.id || base.name.toLowerCase() === "production" || base.isEphemeral) {
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `A fork's preview cannot be a copy of ${base.name}.`,
            why: "The fork's code would get that environment's unsealed variables.",
            fix: "Create a durable environment on Railway that holds no secrets, and name it in `base-environment`.",
        });
    }
    const { literals } = await traceConnections(origin, intent);
    const { ofProduction } = await findProductionConnections(project, literals);
    const isOurs = (name) => name === resources_variables/* STATIC_FOLDER */.cr || (name === "PORT" && intent.app.settings.port !== undefined);
    const names = listInherited(origin, intent).flatMap(([name]) => (isOurs(name) ? [] : name));
    return { names, literals, ofProduction };
}
/** Lists the app's variables that are not declared, and the shared ones that any of its variables use. */
function listInherited(origin, { app, variables: declared }) {
    const own = [...origin.variablesOf(app.id)].filter(([name, value]) => value !== null && !declared.has(name));
    return [...own, ...(0,resources_variables/* sharedInUse */.ep)([...own.map(([, value]) => value), ...declared.values()], origin.shared)];
}
/** Railway does not copy uploaded code, and falls back without a word on the image that the service began as. */
function warnOfStaleImage(base, serviceId, inPreview) {
    const original = base.find(serviceId);
    const image = (inPreview ?? original)?.source?.image;
    if (!original || !image || !runsUpload(original) || (inPreview && runsUpload(inPreview)))
        return;
    base.log.warn(`${original.serviceName} runs uploaded code in ${base.name}, which Railway does not copy. The preview runs the image ${image} instead. Add it to \`apps\`.`);
}
function runsUpload(instance) {
    const live = liveDeployment(instance);
    return live !== undefined && isUpload(live);
}
/** A copy's triggers still follow the base's branch, and a push there would replace the preview. */
async function turnOffPushDeploys(environment, isNew) {
    // A new copy's triggers can be listed later than its services.
    const connected = environment.instances.filter((each) => each.source?.repo || hasTrigger(environment, each));
    // None is off in a new copy, so asking would waste a request.
    const areOn = isNew ? [] : await Promise.all(connected.map((instance) => deploysOnPush(environment, instance)));
    await Promise.all(connected.map((instance, index) => areOn[index] !== false && turnOff(environment, instance)));
}
/** Returns nothing when the token may not ask. */
function deploysOnPush(environment, { serviceId }) {
    return environment.api.call(queries/* deploysOnPush */.az, environment.refTo(serviceId)).catch((0,api_error/* unless */.NJ)("denied"));
}
function hasTrigger({ triggers }, { serviceId }) {
    return triggers.some((trigger) => trigger.serviceId === serviceId);
}
async function turnOff(environment, instance) {
    const { api, name, log } = environment;
    const service = environment.refTo(instance.serviceId);
    const isOn = () => deploysOnPush(environment, instance);
    await writes_writes
        .ensure({
        action: `turn off push deploys of ${instance.serviceName} in ${name}`,
        failsAs: "DEPLOY_FAILED",
        write: () => api.call(setDeploysOnPush, { input: { ...service, enabled: false } }),
        isApplied: async () => !(await isOn()),
    })
        .catch(async (error) => {
        if (!(0,api_error/* isApiError */.d7)(error, "denied", "absent", "other"))
            throw error;
        const { summary, why } = error.details;
        if (!((await isOn()) ?? hasTrigger(environment, instance))) {
            return log.warn(`${summary} ${why}. No push deploys ${instance.serviceName} there, so the run goes on.`);
        }
        throw new errors_error/* BranchlineError */.Lq(error.code, {
            ...error.details,
            why: `${why}. A push to the base's branch would replace ${instance.serviceName} there.`,
            fix: `Disable automatic deploys for ${instance.serviceName} in ${name}, or set \`token\` to one that may.`,
        });
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
;// CONCATENATED MODULE: ./src/platforms/railway/deploy/deployments.ts
// The ways to start a deployment. None of Railway's takes an idempotency key, so each looks before it tries again.













const Accepted = schemas/* object */.Ikc({ deploymentId: schemas/* string */.YjP().min(1) });
const Rejected = schemas/* object */.Ikc({ message: schemas/* string */.YjP() });
/** Returns the deployments made since `instance` was read, newest first. */
async function deploymentsSince(environment, instance) {
    const known = [instance.latestDeployment, ...instance.activeDeployments].filter((each) => each != null);
    const since = Math.max(0, ...known.map(({ createdAt }) => createdAt.getTime()));
    return (await environment.readDeployments(instance.serviceId)).filter(({ id, createdAt }) => createdAt.getTime() >= since && !known.some((each) => each.id === id));
}
/** Deploys the image or repository that the service's settings name. */
function deployFromSource(environment, instance) {
    return writes_writes.create({
        write: () => environment.api.call(deployInstance, environment.refTo(instance.serviceId)),
        find: () => findFromSource(environment, instance),
    });
}
async function findFromSource(environment, instance) {
    const image = instance.source?.image;
    const fits = ({ meta }) => !meta.cliMessage && meta.reason !== "rollback" && (!image || (!meta.commitHash && (meta.image ?? image) === image));
    return (await deploymentsSince(environment, instance)).find(fits)?.id;
}
/** Finds a deployment that gives what `request` asks for: a killed run's, or Railway's own of the pushed commit. */
async function findEquivalent(environment, instance, { stamp, app }) {
    const { api, id } = environment;
    const { serviceId, latestDeployment } = instance;
    const triggers = environment.triggers.filter((trigger) => trigger.serviceId === serviceId);
    const mayBePushed = environment.role === "production" && triggers.length > 0;
    if (!mayBePushed && !(latestDeployment && isMoving(latestDeployment)))
        return undefined;
    const [deployments, names] = await Promise.all([
        environment.readDeployments(serviceId),
        api.list(queries/* variableNames */.zo, { id }),
    ]);
    // Only the newest that can go live will stay live.
    const newest = deployments.find((deployment) => isMoving(deployment) || isServing(deployment, instance));
    if (!newest || names.some((name) => name.serviceId === serviceId && name.updatedAt > newest.createdAt)) {
        return undefined;
    }
    if (lacksHealthPath(environment, instance, app, newest.createdAt))
        return undefined;
    const { meta, status } = newest;
    const wasUnderWay = isMoving(newest) || (newest.id === latestDeployment?.id && isMoving(latestDeployment));
    if (app.settings.image)
        return wasUnderWay && meta.image === app.settings.image ? newest.id : undefined;
    if (meta.cliMessage) {
        return wasUnderWay && readStamp(meta.cliMessage)?.fingerprint === stamp.fingerprint ? newest.id : undefined;
    }
    // Wait for CI holds a deployment until this very job has ended.
    const mayWaitForUs = triggers.some(({ checkSuites }) => checkSuites) && ["INITIALIZING", "QUEUED"].includes(status);
    return mayBePushed && !mayWaitForUs && (0,system_text/* isSameCommit */.sw)(meta.commitHash, stamp.commit) ? newest.id : undefined;
}
/** Finds a killed run's deployments that may still go live. Railway's own of the pushed commit is never among them. */
async function findAbandoned(environment, { serviceId }, { settings: { image } }, { id, stamp }) {
    const isOurs = (deployment) => {
        const { cliMessage, commitHash, image: deployed } = deployment.meta;
        if (isRepeat(deployment))
            return false;
        if (cliMessage)
            return readStamp(cliMessage)?.fingerprint === stamp.fingerprint;
        return !commitHash && (deployment.id === id || (image !== undefined && deployed === image));
    };
    const find = async () => {
        const deployments = await environment.readDeployments(serviceId);
        const ours = deployments.filter((deployment) => isOurs(deployment) && mayGoLive(deployment));
        return ours.length > 0 || deployments.some((deployment) => deployment.id === id) ? ours : undefined;
    };
    return (await (0,deadline/* poll */.wt)(find, timings/* NEW_DEPLOYMENT_LAG */.II)) ?? [];
}
/** Rolls back while Railway keeps the image, and rebuilds after that. Returns the new deployment's id. */
async function repeatDeployment(environment, { serviceId, serviceName }, id) {
    const { api } = environment;
    const before = await environment.readDeployments(serviceId);
    const earlier = before.find((deployment) => deployment.id === id);
    if (!earlier?.canRollback && !earlier?.canRedeploy) {
        throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: `Railway cannot bring back the deployment ${id} of ${serviceName}.`,
            why: earlier ? "It keeps neither its image nor its source." : `It is not among those of ${environment.name}.`,
            fix: "Name another in `to`, or revert the commit and merge that.",
        });
    }
    const reason = earlier.canRollback ? "rollback" : "redeploy";
    const isOurRepeat = (deployment) => !before.some((older) => older.id === deployment.id) &&
        (deployment.meta.reason ?? reason) === reason &&
        (!deployment.meta.cliMessage || deployment.meta.cliMessage === earlier.meta.cliMessage);
    const find = async () => (await environment.readDeployments(serviceId)).find(isOurRepeat)?.id;
    if (!earlier.canRollback)
        return writes_writes.create({ write: () => api.call(redeploy, { id }), find });
    const answer = await writes_writes.create({ write: () => api.call(rollBack, { id }), find });
    if (answer !== true)
        return answer;
    // A rollback does not return the deployment that it makes.
    const unseen = (why, cause) => new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Railway accepted the rollback of ${serviceName}, but Branchline lost sight of it.`,
        why,
        fix: "See what is live with `command: status` before rolling back again.",
        unclear: true,
        cause,
    });
    const found = await (0,deadline/* poll */.wt)(find, timings/* ROLLBACK_LAG */.IS).catch((error) => {
        throw (0,errors_error/* isInterruption */.$W)(error) ? error : unseen("The deployments could not be listed.", error);
    });
    if (found === undefined)
        throw unseen("No new deployment has been listed.");
    return found;
}
/** Uploads the archive, which starts a deployment. Returns its id. */
function deployArchive(environment, instance, archive, stamp) {
    const { http, origin, authorization } = environment.api;
    const { projectId, environmentId, serviceId } = environment.refTo(instance.serviceId);
    const path = `/project/${encodeURIComponent(projectId)}/environment/${encodeURIComponent(environmentId)}/up`;
    const write = async () => {
        const reply = await http.request({
            service: "Railway",
            isApi: true,
            method: "POST",
            url: `${origin}${path}?${new URLSearchParams({ serviceId, message: writeStamp(stamp) })}`,
            headers: { ...authorization, "content-type": "application/gzip", "content-length": String(archive.size) },
            body: () => (0,external_node_fs_.createReadStream)(archive.file),
            timeoutMs: http.timeoutMs * timings/* SLOW_FACTOR */.AC,
        });
        if (reply.status !== 200)
            throw rejection(reply, archive);
        return (0,replies/* checkReply */.xk)("Railway", Accepted, (0,replies/* parseJson */.qF)(reply.text)).deploymentId;
    };
    const find = async () => {
        const fresh = await deploymentsSince(environment, instance);
        const ours = fresh.find(({ meta }) => readStamp(meta.cliMessage)?.fingerprint === stamp.fingerprint);
        const unmarked = fresh.find(({ meta }) => !meta.cliMessage && !meta.commitHash && !meta.image);
        if (ours || !unmarked)
            return ours?.id;
        throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
            summary: `Railway did not confirm the upload of ${instance.serviceName}.`,
            why: `The deployment ${unmarked.id} has started since, but nothing shows that it is ours.`,
            fix: "Run it again.",
        });
    };
    return writes_writes.create({ write, find });
}
function rejection({ status, text }, archive) {
    if (status === 413) {
        return new errors_error/* BranchlineError */.Lq("LIMIT_EXCEEDED", {
            summary: "The upload is too large for Railway.",
            why: `It refused an archive of ${(archive.size / 2 ** 20).toFixed(1)} MiB.`,
            fix: "List what the build does not need in `.railwayignore`, or deploy an `image`.",
        });
    }
    const said = Rejected.safeParse((0,replies/* parseJson */.qF)(text)).data?.message ?? (status === 401 ? "Not Authorized" : undefined);
    const failsAs = said ? "DEPLOY_FAILED" : "PLATFORM_UNAVAILABLE";
    return (0,operation/* toApiError */.Gv)({ action: "take the upload", failsAs, repeatable: false }, said ?? `HTTP ${status}`);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/dependencies.ts
// Finds the services that an app refers to and that are not running, such as its database, and starts them.













const dependencies_ADDRESS_VARIABLE = /^RAILWAY_(?:\w+_DOMAIN|STATIC_URL|TCP_PROXY_PORT)$/;
/** Jobs of a matrix can each start the same database, and the last start replaces the others. */
const MOST_REPLACEMENTS = 10;
/** `apps` are the services that this run deploys itself, by id or name. */
async function findIdleDependencies(environment, apps, values) {
    const isOther = ({ serviceId, serviceName, cronSchedule }) => !apps.has(serviceId) && !apps.has(serviceName) && !cronSchedule;
    const idle = environment.instances.filter((instance) => isOther(instance) && isIdle(environment, instance));
    if (idle.length === 0)
        return [];
    const needs = new Map();
    const valuesOf = (serviceId) => [...environment.variablesOf(serviceId).values()];
    const referredBy = async (from) => (await findReferred(environment, from)).filter(isOther).map(({ serviceId }) => serviceId);
    for (let level = await referredBy(values); level.length > 0;) {
        for (const serviceId of level)
            needs.set(serviceId, []);
        // What runs was started after its own needs, so those are read only if something has broken since.
        const isAnyBroken = idle.some((instance) => wasEverDeployed(instance) && !needs.has(instance.serviceId));
        const unread = (isAnyBroken ? environment.instances : idle).filter(({ serviceId }) => level.includes(serviceId));
        await environment.loadVariables(unread);
        for (const { serviceId } of unread)
            needs.set(serviceId, await referredBy(valuesOf(serviceId)));
        level = [...needs.values()].flat().filter((serviceId) => !needs.has(serviceId));
    }
    const ofApp = dependencies_addressesIn(environment, values);
    const ofAll = [...ofApp, ...[...needs.keys()].flatMap((user) => dependencies_addressesIn(environment, valuesOf(user), user))];
    return idle.flatMap((instance) => {
        const { serviceId } = instance;
        const own = needs.get(serviceId);
        if (!own)
            return [];
        const hasVolume = volumeOf(environment.base ?? environment, serviceId) !== undefined;
        const isServer = hasVolume || ofAll.some((address) => address.serviceId === serviceId);
        const isPublic = ofApp.some((address) => address.serviceId === serviceId && address.isPublic);
        return [{ instance, needs: own, isServer, isPublic }];
    });
}
/** Returns a start that another run, or Railway, has under way. */
function startUnderWay(environment, instance) {
    const { latestDeployment: latest } = instance;
    return latest && isMoving(latest) && !missesVolume(environment, instance, latest) ? latest : undefined;
}
function canStart(environment, instance) {
    return Boolean(instance.source?.image || instance.source?.repo || startUnderWay(environment, instance));
}
function isRunning(environment, instance) {
    const live = liveDeployment(instance);
    return live !== undefined && !missesVolume(environment, instance, live);
}
function isIdle(environment, instance) {
    if (isRunning(environment, instance))
        return false;
    // In production, what has run before and is down now was somebody's decision.
    return (environment.role === "preview" || !wasEverDeployed(instance) || startUnderWay(environment, instance) !== undefined);
}
async function findReferred(environment, values) {
    const services = [...(0,resources_variables/* referencedServices */.qJ)(values, environment.shared)];
    await environment.loadHosts(services);
    return services.flatMap((service) => environment.find(service) ?? []);
}
/** Returns the addresses of other services that a service's values come to, once their references are followed. */
function dependencies_addressesIn(environment, values, user) {
    const addresses = [];
    const followed = new Set();
    const follow = (value, owner) => {
        if (!value)
            return;
        const hosts = (0,resources_variables/* privateHostsIn */.QN)(value).map((host) => environment.find(host)?.serviceId);
        for (const serviceId of value.includes("://") ? [owner, ...hosts] : hosts)
            addresses.push({ serviceId, isPublic: false });
        for (const { service, variable } of (0,resources_variables/* referencesIn */.ii)(value)) {
            const serviceId = service ? environment.find(service)?.serviceId : owner;
            const key = `${serviceId ?? service} ${variable}`;
            if (followed.has(key))
                continue;
            followed.add(key);
            if (dependencies_ADDRESS_VARIABLE.test(variable))
                addresses.push({ serviceId, isPublic: !variable.includes("PRIVATE") });
            else
                follow((service === resources_variables/* SHARED */.SG ? environment.shared : environment.variablesOf(serviceId)).get(variable), serviceId);
        }
    };
    for (const value of values)
        follow(value, user);
    return addresses.filter(({ serviceId }) => serviceId !== user);
}
/** Starts each dependency after those that it refers to, unless `starts` shows that this run has started it. */
async function startDependencies(environment, dependencies, starts) {
    // A start waits only for starts that were planned before it, so a cycle of references cannot lock.
    const plan = (serviceId, path) => {
        const dependency = dependencies.find(({ instance }) => instance.serviceId === serviceId);
        if (!dependency || path.includes(serviceId))
            return undefined;
        return (0,promises/* remember */.kY)(starts, serviceId, async () => {
            await Promise.all(dependency.needs.map((need) => plan(need, [...path, serviceId])));
            await startDependency(environment, dependency);
        });
    };
    await Promise.all(dependencies.map(({ instance }) => plan(instance.serviceId, [])));
}
/** Throws if a dependency that was started has stopped since. */
async function confirmDependencies(environment, dependencies) {
    const servers = dependencies.filter(({ isServer, instance }) => isServer && canStart(environment, instance));
    if (servers.length === 0)
        return;
    let failure;
    // Another job may have replaced a dependency, and that start can read `CRASHED` for a moment.
    await (0,writes/* eventually */.u4)(async () => {
        await environment.readServices();
        [failure] = servers.flatMap(({ instance }) => findStop(environment, instance.serviceId) ?? []);
        return !failure;
    }, (0,timings/* lagOf */.er)());
    if (failure)
        throw failure;
}
function findStop(environment, serviceId) {
    const instance = environment.require(serviceId);
    const { latestDeployment: latest } = instance;
    // A deployment that is on its way is another job's, or comes from a list that trails what we saw.
    if (!latest || !hasEnded(latest) || isRunning(environment, instance))
        return undefined;
    return notRunning(environment, instance, latest.id, latest);
}
async function startDependency(environment, dependency) {
    const { log } = environment;
    const { serviceId, serviceName } = dependency.instance;
    if (!canStart(environment, dependency.instance)) {
        return log.warn(`${serviceName} is referred to but is not running in ${environment.name}, and Railway has no image or repository to start it from. Add it to \`apps\`.`);
    }
    if (environment.base)
        warnOfStaleImage(environment.base, serviceId, dependency.instance);
    await ensureVolume(environment, dependency.instance);
    // With nothing declared, this only clears a preview's Watch Paths.
    await applySettings(environment, environment.require(serviceId), { settings: {} });
    const instance = environment.require(serviceId);
    if (isRunning(environment, instance))
        return;
    log.info(`Starting ${serviceName} in ${environment.name}`);
    let id = startUnderWay(environment, instance)?.id ?? (await deployFromSource(environment, instance));
    let mayRetry = true;
    for (let replacements = 0;; replacements++) {
        const end = await awaitStart(environment, id, mayRetry);
        if (end === "hung") {
            log.info(`${serviceName} is stuck starting, so it is started once more`);
            mayRetry = false;
            await environment.api.call(cancel, { id }).catch((0,api_error/* unless */.NJ)());
            id = await deployFromSource(environment, await environment.readInstance(serviceId));
            continue;
        }
        if (isServing(end, instance) || (end.status === "SUCCESS" && !dependency.isServer))
            return;
        const next = isRemoved(end) && replacements < MOST_REPLACEMENTS && (await findReplacement(environment, instance, id));
        if (!next)
            throw notRunning(environment, instance, id, end);
        id = next;
    }
}
function notRunning(environment, instance, id, end) {
    return new errors_error/* BranchlineError */.Lq("RUN_FAILED", {
        summary: `${instance.serviceName}, which the app refers to, did not start in ${environment.name}.`,
        why: end.status === "SUCCESS"
            ? "Railway calls it a success, but its process has exited."
            : `Its deployment ended as ${end.status}.`,
        fix: `Read its log at ${environment.logsUrl(instance.serviceId, id)}, or override the reference in \`env\`.`,
    });
}
async function awaitStart(environment, id, mayRetry) {
    const [hungMs, recoveryMs] = [
        mayRetry ? (0,timings/* boundedWait */.zE)(timings/* HUNG_MS */.YW) : Number.POSITIVE_INFINITY,
        (0,timings/* boundedWait */.zE)(timings/* CRASH_RECOVERY_MS */.hZ),
    ];
    let crash;
    let [status, giveUpAt] = ["", Date.now() + hungMs];
    const judge = (progress) => {
        const isCrash = progress.status === "CRASHED";
        if (hasEnded(progress) && !isCrash)
            return progress;
        if (crash || progress.status === status)
            return undefined;
        status = progress.status;
        if (isCrash)
            crash = progress;
        // A build may take as long as it likes.
        giveUpAt = status === "BUILDING" ? Number.POSITIVE_INFINITY : Date.now() + (isCrash ? recoveryMs : hungMs);
        return undefined;
    };
    return (await environment.project.session.follower.follow(id, judge, () => giveUpAt)) ?? crash ?? "hung";
}
function findReplacement(environment, { serviceId }, id) {
    return (0,deadline/* poll */.wt)(async () => {
        const [newest] = await environment.readDeployments(serviceId);
        return newest?.id === id ? undefined : newest?.id;
    }, timings/* NEW_DEPLOYMENT_LAG */.II);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/app-state.ts
// Reads how an app stands in an environment, and whether its live release has a reason to redeploy.









/** `apps` are the services that this run deploys itself, by id or name. */
async function readAppState(environment, instance, app, isWorker, apps) {
    const { serviceId, serviceName } = instance;
    const live = liveDeployment(instance);
    if (isNewerStamp(live?.meta.cliMessage)) {
        environment.log.warn(`${serviceName} was deployed by a newer Branchline, so this one cannot tell what is live.`);
    }
    const [customUrl, since] = await Promise.all([
        isWorker ? undefined : findCustomUrl(environment, instance),
        live && variablesTakenAt(environment, instance, live),
    ]);
    const url = isWorker ? undefined : urlOf(instance, environment.role);
    const state = {
        url,
        customUrl,
        isWorker,
        live: live && toRelease(live),
        variables: environment.variablesOf(serviceId),
    };
    if (!live || !since)
        return state;
    const untouched = environment.names.filter((each) => each.serviceId === serviceId && each.updatedAt <= since);
    const redeployReason = (await findRedeployReason(environment, instance, live, isWorker, apps)) ??
        ((environment.markedAt(resources_variables/* PREVIEW_MARKS */.IC.reset) ?? since) > since
            ? "the preview's database has been reset"
            : undefined) ??
        (lacksHealthPath(environment, instance, app, since) ? "it began without this `health-path`" : undefined) ??
        (0,target/* describeNewerVariables */.o6)(await findNewerVariables(environment, instance, since));
    return { ...state, redeployReason, untouchedNames: untouched.map(({ name }) => name) };
}
async function findRedeployReason(environment, instance, live, isWorker, apps) {
    if (readSeeding(instance) || hasSeeded(environment, live.id))
        return "a run that was seeding it did not finish";
    if (missesVolume(environment, instance, live))
        return "it runs without its volume";
    // No probe would notice a worker's crash, and Railway calls it a success until it has used up its restarts.
    const replicas = isWorker && !instance.cronSchedule && (await environment.readProgress(live.id));
    if (replicas && hasFailingReplica(replicas))
        return "a replica has crashed";
    const idle = await findIdleDependencies(environment, apps, [...environment.variablesOf(instance.serviceId).values()]);
    const down = idle.find((each) => each.isServer && canStart(environment, each.instance));
    if (down)
        return `${down.instance.serviceName} has to be started`;
    return !isWorker && needsDomain(instance, environment.role) ? "it has no domain" : undefined;
}
/** `origin` holds the app's service, or the one that it will be copied from. */
async function readServiceSettings(origin, app) {
    const declared = app.serviceSettings;
    const instance = declared && origin.instanceOf(app);
    if (!declared || !instance)
        return undefined;
    const config = declared.replicas || declared.cpu || declared.memory ? await readDeployConfig(origin, instance.serviceId) : {};
    const counts = new Set(regionsInUse(config).map(([, count]) => count));
    return {
        ...readLimits(config),
        replicas: counts.size > 1 ? undefined : ([...counts][0] ?? instance.numReplicas ?? 1),
        sleep: instance.sleepApplication ?? false,
        "restart-policy": service_settings/* RESTART_POLICIES */.tH.find((policy) => policy === instance.restartPolicyType.toLowerCase().replace("_", "-")),
        cron: instance.cronSchedule?.trim() || undefined,
        dockerfile: instance.dockerfilePath || undefined,
        domain: declared.domain && hasCustomDomain(instance, declared.domain) ? declared.domain : undefined,
    };
}
/**
 * Returns when the deployment took its variables, which it keeps whoever changes them later. A rollback has those of
 * the deployment that it repeats.
 */
async function variablesTakenAt(environment, instance, deployment) {
    if (!isRepeat(deployment))
        return deployment.createdAt;
    const history = toHistory(await environment.readDeployments(instance.serviceId), instance);
    const repeated = history.find(({ id }) => id === deployment.id)?.restores;
    return (history.find(({ id }) => id === repeated) ?? deployment).createdAt;
}
/** Returns the service's variables that have changed since then, themselves or through any chain of references. */
async function findNewerVariables(environment, { serviceId }, since) {
    const newer = environment.names.filter(({ updatedAt }) => updatedAt > since);
    const isNewer = async (owner, name, followed) => {
        if (newer.some((each) => (each.serviceId ?? undefined) === owner && each.name === name))
            return true;
        if (followed.has(`${owner} ${name}`))
            return false;
        followed.add(`${owner} ${name}`);
        if (owner)
            await environment.loadVariables([environment.require(owner)]);
        const value = (owner ? environment.variablesOf(owner) : environment.shared).get(name) ?? null;
        for (const { service, variable } of (0,resources_variables/* referencesIn */.ii)(value)) {
            const next = service === undefined ? owner : environment.find(service)?.serviceId;
            const isKnown = service === undefined || service === resources_variables/* SHARED */.SG || next !== undefined;
            if (isKnown && (await isNewer(next, variable, followed)))
                return true;
        }
        return false;
    };
    const found = [];
    for (const name of newer.length > 0 ? environment.variablesOf(serviceId).keys() : []) {
        if (await isNewer(serviceId, name, new Set()))
            found.push(name);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/watch-paths.ts
// A service's Watch Paths apply to uploads too: Railway takes the archive, and then skips the deployment.




const CLEAR_WATCH_PATHS = "Clear Watch Paths in the service's settings on Railway, and `watchPatterns` in its config file; `path` and `watch` already decide what is deployed.";
function matcherOf(patterns) {
    const rules = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
    return (path) => rules.ignores(path);
}
/** The patterns start at the repository's root, but Railway holds them against the archive's. */
function checkWatchPaths({ app, source, instance }, root) {
    if (!instance?.watchPatterns.length)
        return undefined;
    const matches = matcherOf(instance.watchPatterns);
    const uploaded = source.files.map(({ path }) => path).filter((path) => (0,paths/* isWithin */.UO)(root, path));
    const setting = `The Watch Paths of ${app.name} (${instance.watchPatterns.join(", ")})`;
    const missed = uploaded.find((path) => matches(path) && !matches((0,paths/* below */.Gz)(root, path)));
    if (missed) {
        return {
            message: `${setting} name ${missed}, but the upload starts at "${root}", so Railway would not see that file change.`,
            fix: `${CLEAR_WATCH_PATHS} Or set Root Directory there to "${root}".`,
        };
    }
    if (uploaded.some((path) => matches((0,paths/* below */.Gz)(root, path))))
        return undefined;
    return { message: `${setting} match none of its files, so Railway would skip every deploy.`, fix: CLEAR_WATCH_PATHS };
}
/**
 * Tells which of the repository's files the patterns name. Returns nothing if a skip would also hold back a variable.
 */
async function watchedFiles(environment, instance, root) {
    const live = liveDeployment(instance);
    if (instance.watchPatterns.length === 0 || !live)
        return undefined;
    const since = await variablesTakenAt(environment, instance, live);
    if ((await findNewerVariables(environment, instance, since)).length > 0)
        return undefined;
    const matches = matcherOf(instance.watchPatterns);
    return (path) => matches(path) || ((0,paths/* isWithin */.UO)(root, path) && matches((0,paths/* below */.Gz)(root, path)));
}
function explainSkip(isWatched) {
    const why = "Railway skipped the deployment, because it saw no change under the service's Watch Paths.";
    return { state: "skipped", why, fix: CLEAR_WATCH_PATHS, isWatched };
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/preflight.ts
// Finds what in an app's files, inputs and `settings` Railway would refuse, or would not do as meant.













const MOST_REPLICAS = { FREE: 1, HOBBY: 6, PRO: 42 };
const LEAST_CRON_MINUTES = 5;
/** The plan and `doctor` both make these checks. A `problem` stops a deploy. */
async function checkSetup(origin, intent) {
    const upload = (0,deploy_layout/* uploadOf */.n$)(origin, intent);
    if (!upload)
        return checkInputs(intent.app);
    return [...checkLayout(origin, upload), ...(await (0,config_file.checkConfigFiles)(origin, upload)), ...checkInputs(intent.app)];
}
function checkLayout({ role }, upload) {
    const layout = (0,deploy_layout/* findLayout */.w5)(upload);
    if ("message" in layout)
        return asFindings("Upload", layout);
    return [
        ...asFindings("Upload", layout.warning, "warning"),
        // A preview's Watch Paths are cleared.
        ...asFindings("Watch Paths", role === "production" ? checkWatchPaths(upload, layout.root) : undefined),
    ];
}
function checkInputs({ name, settings: { healthPath, image } }) {
    const findings = [];
    if (healthPath && !isAcceptedHealthPath(healthPath)) {
        const text = `Railway does not accept the \`health-path\` of ${name}, so only Branchline's probe uses it, once the release has the traffic.`;
        const fix = "For Railway to hold traffic back until it answers, use a path of letters, digits, `_` and `/`.";
        findings.push((0,platform/* warning */.$e)("Health path", text, fix));
    }
    if (image && /(?:^|\/)[^/:]+@sha256:/.test(image)) {
        const text = `The image of ${name} has a digest and no tag, which has been seen to hang while deploying on Railway.`;
        const fix = "Give `image` both, as in `ghcr.io/acme/shop:main@sha256:…`. The digest still decides what runs.";
        findings.push((0,platform/* warning */.$e)("Image", text, fix));
    }
    return findings;
}
function asFindings(subject, problem, level = "problem") {
    return problem ? [{ level, subject, text: problem.message, fix: problem.fix }] : [];
}
async function checkServiceSettings(origin, intent, isWorker) {
    const { app, source } = intent;
    if (!app.serviceSettings)
        return;
    const { replicas = 1, cron, dockerfile, domain, "restart-policy": restartPolicy } = app.serviceSettings;
    const { api, project } = origin;
    const instance = origin.instanceOf(app);
    const isNewDomain = domain && !(instance && hasCustomDomain(instance, domain));
    const [plan, availability] = await Promise.all([
        replicas > 1 || restartPolicy === "always"
            ? api.call(queries/* plan */.et, { id: project.id }).catch((0,api_error/* unless */.NJ)("denied"))
            : undefined,
        isNewDomain ? api.call(queries/* domainAvailability */.UC, { domain }).catch((0,api_error/* unless */.NJ)("denied")) : undefined,
    ]);
    const mostReplicas = MOST_REPLICAS[plan ?? ""] ?? Number.POSITIVE_INFINITY;
    const hasVolume = instance && keepsData(origin, instance.serviceId);
    const variable = (0,deploy_layout/* variablesFor */.j$)(origin, intent).get("RAILWAY_DOCKERFILE_PATH");
    const found = (0,errors_error/* problems */.Bk)([
        [
            replicas > mostReplicas,
            `The workspace's plan allows ${(0,system_text/* plural */.LS)(mostReplicas, "replica")}.`,
            "Lower `replicas`, or raise the Railway plan.",
        ],
        [replicas > 1 && hasVolume, "A service with a volume cannot have replicas.", "Set `replicas` to 1."],
        [
            restartPolicy === "always" && plan === "FREE",
            "The free plan cannot restart `always`.",
            "Set `restart-policy` to `on-failure`.",
        ],
        [
            cron && (0,time/* shortestGapMinutes */.QI)(cron) < LEAST_CRON_MINUTES,
            `Railway runs a cron job at most every ${LEAST_CRON_MINUTES} minutes.`,
            "Space `cron` further apart.",
        ],
        [cron && !isWorker, "A cron job serves no requests.", "Remove `type: web`, or `cron`."],
        [dockerfile && !source, "An image is not built.", "Remove `dockerfile`, or `image`."],
        [
            dockerfile && source && !source.files.some(({ path }) => `/${path}`.endsWith(`/${dockerfile}`)),
            `No file of the app has the path \`${dockerfile}\`.`,
            "Correct `dockerfile`. For one outside the app's folder, widen `path`, or list it in `watch`.",
        ],
        [
            dockerfile && variable && (0,deploy_layout/* fromRoot */.tc)(variable) !== dockerfile,
            "`RAILWAY_DOCKERFILE_PATH` names another Dockerfile.",
            "Remove that variable, or `dockerfile`.",
        ],
        [domain && isWorker, "A worker has no public address.", "Remove `domain`, or set `type: web`."],
        [
            availability?.available === false,
            `Railway will not add ${domain}: ${availability?.message}`,
            "Correct `domain`, or remove it from the service that has it.",
        ],
    ]);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", `the \`settings\` of ${app.name}`, found);
    const isRunning = origin.role === "production" && instance && !instance.cronSchedule && liveDeployment(instance);
    if (!cron || !isRunning || project.session.context.options.yes)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `\`cron\` means downtime for ${app.name} in ${origin.name}.`,
        why: "It runs all the time now, and would then run only on its schedule.",
        fix: "Set `yes: true` to accept that, or remove `cron` from `settings`.",
    });
}
/**
 * Refuses a region that Railway lacks, or a move with downtime that nobody has accepted. Returns the plan's steps.
 * `origin` is the target's environment, or the one that it will be copied from.
 */
async function checkRegion(origin, isTarget, app) {
    const { region } = app.settings;
    if (!region)
        return [];
    const { api, context } = origin.project.session;
    const instance = origin.find(app.id);
    const [offered, move] = await Promise.all([
        api.call(queries/* regions */.Ei, { id: origin.project.id }).catch((0,api_error/* unless */.NJ)("denied")),
        instance && readDeployConfig(origin, instance.serviceId).then((config) => placeReplicas(config, region)),
    ]);
    // A service may stay in a region that is no longer offered.
    if (instance && !move)
        return [];
    const wanted = offered?.find(({ id, name }) => region === name || region === id);
    if (offered?.length && !wanted) {
        const fix = `Set \`region\` to one of: ${[...new Set(offered.map(({ name }) => name))].join(", ")}.`;
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the inputs", [{ message: `Railway has no region "${region}" for this project.`, fix }]);
    }
    const volume = isTarget && instance ? volumeOf(origin, instance.serviceId) : undefined;
    if (!instance || !volume || (volume.region && [region, wanted?.id, wanted?.name].includes(volume.region)))
        return [];
    const isInUse = origin.role === "production" || liveDeployment(instance) !== undefined;
    if (!isInUse || context.options.yes)
        return [`Move the volume ${volume.volume.name} to ${region}`];
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `Moving ${app.name} to ${region} means downtime in ${origin.name}.`,
        why: `Railway stops the service while it moves the volume ${volume.volume.name}${volume.region ? ` from ${volume.region}` : ""}.`,
        fix: "Set `yes: true` to accept that, or remove `region`.",
    });
}

// EXTERNAL MODULE: ./src/platforms/shared/backups.ts
var shared_backups = __webpack_require__(40507);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/backups.ts
// Backs up an environment's volumes. A volume holds only so many backups, and those made on demand never expire, so our
// oldest are deleted to make room.











/** Another job may take the room that this one has made. */
const backups_ATTEMPTS = 3;
const FIX = "Check the volume's Backups tab on Railway (plan, size and number of backups), or turn off `backup`.";
const NO_BACKUPS = {
    why: "The workspace's Railway plan allows no volume backups.",
    fix: "Move to a plan that has backups, or turn off `backup` and dump the database in a step before this one.",
};
/**
 * Returns the volumes of services other than restored copies. A deleted service leaves one that is attached to nothing.
 */
function volumesInUse(environment) {
    return environment.volumes.filter((each) => {
        const user = environment.find(each.serviceId ?? undefined);
        return isPresent(each) && user && !(0,names/* isCopyName */.$0)(user.serviceName);
    });
}
/** Throws what a backup would, and returns the steps that come before it. It changes nothing. */
async function checkBackups(environment, healthySince) {
    const plans = await planBackups(environment, healthySince).catch(failAsBackup(environment));
    return plans.flatMap(({ volume: { volume }, expendable }) => expendable.map(({ name }) => `Delete the old backup ${name} of ${volume.name}`));
}
/** Backs up every volume, waits for each, and names the backups. */
async function backUpVolumes(environment, request) {
    const plans = await planBackups(environment, request.healthySince).catch(failAsBackup(environment));
    const outcomes = await Promise.allSettled(plans.map((plan) => backUp(environment, plan, request)));
    return outcomes.flatMap((outcome) => outcome.status === "rejected" ? failAsBackup(environment)(outcome.reason) : outcome.value);
}
async function planBackups(environment, healthySince) {
    const [limit] = await Promise.all([readBackupLimit(environment.project), environment.readServices()]);
    const volumes = volumesInUse(environment);
    if (volumes.length > 0)
        return Promise.all(volumes.map((volume) => planBackup(environment, volume, limit, healthySince)));
    throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: `There is nothing to back up in ${environment.name}.`,
        why: "Railway backs up volumes, and no service there has one.",
        fix: "Turn off `backup`, and back up data kept elsewhere in a step before this one.",
    });
}
async function planBackup({ api }, volume, limit, healthySince) {
    const existing = limit === 0 ? [] : await api.call(queries/* backups */.um, { id: volume.id });
    return { volume, existing, expendable: chooseExpendable(volume.volume.name, existing, limit, healthySince) };
}
async function backUp(environment, first, { name, healthySince }) {
    const { name: volume } = first.volume.volume;
    const notes = [`Backed up \`${volume}\` as \`${name}\`.`];
    for (let [plan, attempt] = [first, 1];; attempt++) {
        for (const backup of plan.expendable) {
            await backups_deleteBackup(environment, plan.volume, backup);
            notes.push(`Deleted its old backup \`${backup.name}\` to make room.`);
        }
        try {
            await backups_createBackup(environment, plan, name);
            return notes;
        }
        catch (error) {
            const limit = limitIn((0,errors_error/* describeError */.Uc)(error));
            if (limit === undefined || attempt === backups_ATTEMPTS)
                throw error;
            plan = await planBackup(environment, plan.volume, limit, healthySince);
        }
    }
}
function backups_deleteBackup({ api, log }, { id, volume }, backup) {
    log.info(`Deleting the old backup ${backup.name} of ${volume.name}`);
    const isGone = async () => (await api.call(queries/* backups */.um, { id })).every((each) => each.id !== backup.id);
    return writes_writes.ensure({
        action: `delete the backup ${backup.name}`,
        failsAs: "BACKUP_FAILED",
        write: () => api.call(deleteBackup, { id, backupId: backup.id }).catch(async (error) => {
            // Another job may have chosen the same one.
            if ((0,errors_error/* isInterruption */.$W)(error) || !(await (0,writes/* eventually */.u4)(isGone, (0,timings/* lagOf */.er)(timings/* RIVAL_DELETION_MS */.tD))))
                throw error;
        }),
        isApplied: isGone,
        lagMs: timings/* BACKUP_LAG_MS */.fD,
    });
}
async function backups_createBackup({ api, log }, plan, name) {
    const { id, volume } = plan.volume;
    const isNew = (backup) => backup.name === name && plan.existing.every((each) => each.id !== backup.id);
    const isListed = async () => (await api.call(queries/* backups */.um, { id })).some(isNew);
    const failure = (why) => new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary: `The backup of ${volume.name} failed.`, why, fix: FIX });
    const { workflowId } = await writes_writes.create({
        write: () => api.call(createBackup, { id, name }),
        find: async () => ((await isListed()) ? { workflowId: undefined } : undefined),
    });
    const end = await (0,deadline/* poll */.wt)(async () => {
        log.progress(`Backing up ${volume.name}`);
        const workflow = await readWorkflow(api, workflowId);
        return workflow?.isRunning ? undefined : { workflow };
    }, timings/* BACKUP_PACE */.n4);
    if (end.workflow?.failure)
        throw failure(end.workflow.failure);
    // Without a workflow, only the list can tell that the backup has been made.
    if (!(await (0,writes/* eventually */.u4)(isListed, (0,timings/* lagOf */.er)(end.workflow ? timings/* BACKUP_LAG_MS */.fD : timings/* UNSEEN_BACKUP_MS */.jH)))) {
        throw failure("Railway accepted it, but does not list it.");
    }
}
function failAsBackup({ name }) {
    return (error) => {
        if ((0,errors_error/* isInterruption */.$W)(error) || (0,errors_error/* hasCode */.up)(error, "BACKUP_FAILED"))
            throw error;
        // A plan without backups is refused in the same words as a weak token.
        const plan = (0,errors_error/* hasCode */.up)(error, "PERMISSION_DENIED")
            ? " Railway says the same on a plan without backups, such as Hobby."
            : "";
        const summary = `${name} could not be backed up.`;
        throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary, why: (0,errors_error/* describeError */.Uc)(error) + plan, fix: FIX, cause: error });
    };
}
/** Returns how many backups each volume may have, or nothing when Railway does not say. */
function readBackupLimit({ session, id }) {
    return session.api.call(queries/* backupLimit */.O5, { id }).catch((0,api_error/* unless */.NJ)());
}
/** Returns the limit that an API error names. */
function limitIn(message) {
    const [, limit] = /limit of (\d+) backups/i.exec(message) ?? [];
    return limit === undefined ? undefined : Number(limit);
}
/** Chooses the backups to delete so that one more fits: only ours, and never the last of ours. */
function chooseExpendable(volume, backups, limit, healthySince) {
    if (limit === 0)
        throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary: `${volume} cannot be backed up.`, ...NO_BACKUPS });
    const excess = backups.length + 1 - (limit ?? Number.POSITIVE_INFINITY);
    if (excess <= 0)
        return [];
    const ours = (0,writes/* oldestFirst */.sZ)(backups.filter(({ name, scheduleId }) => !scheduleId && (0,shared_backups/* isOurBackupName */.cf)(name)));
    if (ours.length > excess)
        return (0,shared_backups/* chooseOldBackups */.io)(ours, excess, healthySince);
    throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: `${volume} has no room for another backup.`,
        why: `Railway allows ${limit}, and it has ${backups.length}, of which Branchline made ${ours.length}. It deletes nobody else's, and never its own last one.`,
        fix: "Delete a backup in the volume's Backups tab on Railway, or schedule fewer.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/doctor.ts













const LOCAL_ADDRESS = /(?:^|[/@])(?:localhost|127\.0\.0\.1)(?:[:/]|$)/i;
async function checkToken({ api, reach }) {
    if (reach.kind === "project") {
        const text = `A project token for ${reach.project.name}. It reaches only ${reach.environment.name}, so it cannot make previews.`;
        return [(0,platform/* warning */.$e)("Token", text, "Set `token` to a workspace token.")];
    }
    const names = reach.workspaces.map(({ name }) => name).join(", ") || "no workspace";
    if (!(await api.call(queries/* owner */.eC).catch((0,api_error/* unless */.NJ)("denied")))) {
        return [(0,platform.ok)("Token", `A workspace token. It reaches every project in ${names}.`)];
    }
    const text = `A personal account token, reaching ${names}. It stops working when its owner's membership ends.`;
    return [(0,platform/* warning */.$e)("Token", text, "Set `token` to a workspace token, which belongs to no one person.")];
}
async function checkProject(project, names, intents) {
    const { prDeploys, services } = await project.overview();
    const read = async (environment) => environment.read(services.filter(({ name }) => names.includes(name)).map(({ id }) => id));
    const production = await read(new RailwayEnvironment(project, await project.production(), "production"));
    const baseSummary = await project.base();
    const base = baseSummary.id === production.id ? production : await read(new RailwayEnvironment(project, baseSummary, "preview"));
    const apps = (environment) => names.flatMap((name) => environment.find(name) ?? []);
    const settingsOf = ({ serviceId }) => intents.find(({ app }) => app.id === serviceId)?.app.settings;
    const isWeb = (instance) => (settingsOf(instance)?.type ?? (runsPrivately(instance) ? "worker" : "web")) === "web";
    const checked = await Promise.all([
        ...apps(production).map((app) => checkPushDeploys(production, app)),
        checkStagedChanges(production),
        checkBackupSetup(production),
        ...intents.map((intent) => checkSetup(production, intent)),
    ]);
    const inherited = await Promise.all(apps(base).map((app) => checkInheritance(base, app)));
    return [
        prDeploys
            ? (0,platform/* warning */.$e)("PR environments", "Railway's own PR environments are on, so each pull request gets two billed environments.", "Turn off PR Environments in the project's settings on Railway.")
            : (0,platform.ok)("PR environments", "Railway's own PR environments are off."),
        ...apps(production).flatMap(warnOfWatchPaths),
        ...checked.flat(),
        ...apps(production)
            .filter(isWeb)
            .map((app) => checkHealthPath(app, settingsOf(app)?.healthPath)),
        ...inherited.flat(),
        ...[...new Set([production, base])].flatMap((each) => apps(each).flatMap((app) => checkValues(each, app))),
    ];
}
async function checkStagedChanges(environment) {
    const hazards = await findHazards(environment);
    if (hazards.length > 0)
        return hazards.map(({ message, fix }) => ({ level: "problem", subject: "Restore", text: message, fix }));
    if (!(await readStage(environment).catch((0,api_error/* unless */.NJ)("denied")))?.leaves.length)
        return [];
    const text = `${environment.name} has staged changes, which can block \`env-prune\` and changes of settings.`;
    return [(0,platform/* warning */.$e)("Staged changes", text, "Deploy or discard them in Railway's dashboard.")];
}
async function checkBackupSetup(production) {
    const subject = "Backups";
    if (production.project.session.context.options.backup) {
        return checkBackups(production).then(() => [(0,platform.ok)(subject, `Railway shows no obstacle to backing up ${production.name}.`)], (error) => {
            if (!(0,errors_error/* hasCode */.up)(error, "BACKUP_FAILED"))
                throw error;
            const { summary, why, fix } = error.details;
            return [{ level: "problem", subject, text: `${summary} ${why}`, fix }];
        });
    }
    if (volumesInUse(production).length === 0 || (await readBackupLimit(production.project)) !== 0)
        return [];
    return [(0,platform/* warning */.$e)(subject, `${NO_BACKUPS.why} \`backup: true\` would stop every promote.`, NO_BACKUPS.fix)];
}
function warnOfWatchPaths({ serviceName, watchPatterns }) {
    const text = `${serviceName} has Watch Paths, so Railway can skip a promote. One that changes only a variable or a setting then fails.`;
    return watchPatterns.length > 0 ? [(0,platform/* warning */.$e)("Watch Paths", text, CLEAR_WATCH_PATHS)] : [];
}
async function checkPushDeploys(production, { serviceId, serviceName }) {
    const trigger = production.triggers.find((each) => each.serviceId === serviceId);
    if (!trigger || !(await production.api.call(queries/* deploysOnPush */.az, production.refTo(serviceId))))
        return [];
    const effect = trigger.checkSuites
        ? "after CI, so each merge is deployed twice and a rolled-back commit goes live again"
        : "before Branchline has written variables or taken a backup";
    const text = `Railway deploys ${serviceName} on each push to ${trigger.branch}, ${effect}.`;
    return [(0,platform/* warning */.$e)("Push deploys", text, `Disable automatic deploys for ${serviceName} in ${production.name}.`)];
}
function checkHealthPath({ serviceName, healthcheckPath }, declared) {
    if (healthcheckPath)
        return (0,platform.ok)("Health check", `${serviceName} takes traffic once ${healthcheckPath} answers.`);
    if (declared)
        return (0,platform.ok)("Health check", `The next promote checks ${serviceName} at ${declared}.`);
    const text = `${serviceName} has no health check, so a release takes traffic as soon as its container starts.`;
    return (0,platform/* warning */.$e)("Health check", text, "Set `health-path`.");
}
async function checkInheritance(base, instance) {
    const { serviceId, serviceName } = instance;
    const { literals } = await traceStoredConnections(base, instance);
    const variables = [...base.variablesOf(serviceId)];
    const sealed = [...variables, ...base.shared].filter(([, value]) => value === null).map(([name]) => name);
    const literal = variables
        .filter(([name, value]) => literals.has(name) || (0,resources_variables/* isLiteralConnection */.QB)(value))
        .map(([name]) => name);
    const fix = "Give previews their own values in `env-preview`.";
    return [
        ...listed(sealed, (names) => (0,platform/* warning */.$e)("Sealed variables", `Previews of ${serviceName} will lack ${names}.`, fix)),
        ...listed(literal, (names) => (0,platform/* warning */.$e)("Connection strings", `Previews of ${serviceName} share ${base.name}'s data through ${names}.`, fix)),
    ];
}
function checkValues(environment, { serviceId, serviceName }) {
    const variables = [...environment.variablesOf(serviceId)];
    const resolves = ({ service, variable }) => {
        if (service === resources_variables/* SHARED */.SG)
            return environment.shared.has(variable);
        const owner = environment.find(service ?? serviceId)?.serviceId;
        // Buckets can be referred to as well, and their variables are listed nowhere.
        if (!owner)
            return /^(BUCKET|ENDPOINT|REGION|ACCESS_KEY_ID|SECRET_ACCESS_KEY)$/.test(variable);
        const isStored = environment.names.some((each) => each.serviceId === owner && each.name === variable);
        return isStored || variable.startsWith("RAILWAY_");
    };
    const dangling = variables.filter(([, value]) => !(0,resources_variables/* referencesIn */.ii)(value).every(resolves)).map(([name]) => name);
    const local = variables.filter(([, value]) => LOCAL_ADDRESS.test(value ?? "")).map(([name]) => name);
    const where = `In ${serviceName} (${environment.name})`;
    return [
        ...listed(dangling, (names) => ({
            level: "problem",
            subject: "References",
            text: `${where}, a reference to nothing is in ${names}.`,
            fix: "Correct the service's or the variable's name. Both are case-sensitive.",
        })),
        ...listed(local, (names) => (0,platform/* warning */.$e)("Localhost", `${where}, localhost is in ${names}. On Railway that is the app's own container.`, "Refer to the service in `env` instead, as in `{{Postgres.DATABASE_URL}}`.")),
    ];
}
function listed(names, finding) {
    return names.length > 0 ? [finding(names.join(", "))] : [];
}

// EXTERNAL MODULE: ./src/http/client.ts
var http_client = __webpack_require__(73329);
// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var evidence = __webpack_require__(73283);
// EXTERNAL MODULE: ./src/http/address.ts
var address = __webpack_require__(452);
// EXTERNAL MODULE: ./src/platforms/shared/metrics.ts
var metrics = __webpack_require__(49185);
;// CONCATENATED MODULE: ./src/platforms/railway/api/structured-log.ts
// Railway splits a line of JSON into a message, a severity and attributes. This puts them together as text.


const LEVEL_KEY = /^(?:level|lvl|severity)$/i;
/** Plain lines get these levels too, by their stream, and much that is no error goes to stderr. */
const LEVEL_OF_STREAM = /^(?:info|err|error)$/i;
const ErrorObject = schemas/* looseObject */._H3({ stack: schemas/* string */.YjP() });
const STRUCTURED_LINE = "timestamp message severity attributes { key value }";
const StructuredLine = schemas/* object */.Ikc({
    timestamp: schemas/* string */.YjP(),
    message: schemas/* string */.YjP(),
    severity: schemas/* string */.YjP().nullish(),
    attributes: schemas/* array */.YOg(schemas/* object */.Ikc({ key: schemas/* string */.YjP(), value: schemas/* string */.YjP() })),
});
/** A value of several lines, such as a stack, comes last and begins on a line of its own. */
function describeLine({ message, severity, attributes }) {
    const all = attributes.flatMap(({ key, value }) => fieldsOf(key, value));
    const fields = all.filter(([key]) => !LEVEL_KEY.test(key));
    const level = severity || all.find(([key]) => LEVEL_KEY.test(key))?.[1];
    const showsLevel = level && (fields.length > 0 || !LEVEL_OF_STREAM.test(level));
    const short = fields.flatMap(([key, text]) => (text.includes("\n") ? [] : `${key}=${text}`));
    const long = fields.flatMap(([key, text]) => (text.includes("\n") ? `${key}:\n${text}` : []));
    return [showsLevel && `[${level}]`, message, ...short, long.join("\n")].filter(Boolean).join(" ");
}
/** An attribute's value is JSON. An error object is taken apart, so that its stack can be read. */
function fieldsOf(key, json) {
    const value = (0,replies/* parseJson */.qF)(json);
    if (typeof value === "string")
        return [[key, value]];
    if (!ErrorObject.safeParse(value).success)
        return [[key, json]];
    return Object.entries(value).flatMap(([name, inner]) => fieldsOf(`${key}.${name}`, JSON.stringify(inner)));
}

;// CONCATENATED MODULE: ./src/platforms/railway/api/telemetry.ts
// These queries read what a deployment prints, serves and uses.






/** A build's attributes are the builder's bookkeeping, so they are not asked for. */
const BuildLines = schemas/* array */.YOg(schemas/* object */.Ikc({ timestamp: schemas/* string */.YjP(), message: schemas/* string */.YjP() })
    .transform((row) => ({ time: row.timestamp, text: row.message })));
const RuntimeLines = schemas/* array */.YOg(StructuredLine.transform((row) => ({ time: row.timestamp, text: describeLine(row) })));
const LOG = { id: operation.ID, limit: "Int", filter: "String" };
const LOG_ARGUMENTS = "deploymentId: $id, limit: $limit, filter: $filter";
const buildLog = (0,operation/* query */.P)("show the build log", { ...LOG, until: "DateTime" }, `buildLogs(${LOG_ARGUMENTS}, endDate: $until) { timestamp message }`, BuildLines);
const runtimeLog = (0,operation/* query */.P)("show the runtime log", { ...LOG, until: "DateTime" }, `deploymentLogs(${LOG_ARGUMENTS}, endDate: $until) { ${STRUCTURED_LINE} }`, RuntimeLines);
const buildLogUpdates = (0,operation/* subscription */.gP)("follow the build log", LOG, `buildLogs(${LOG_ARGUMENTS}) { timestamp message }`, BuildLines);
const runtimeLogUpdates = (0,operation/* subscription */.gP)("follow the runtime log", LOG, `deploymentLogs(${LOG_ARGUMENTS}) { ${STRUCTURED_LINE} }`, RuntimeLines);
/** A visitor's address is never asked for. */
const REQUEST = "timestamp method path httpStatus totalDuration clientUa";
const Requests = schemas/* array */.YOg(schemas/* object */.Ikc({
    timestamp: schemas/* string */.YjP(),
    method: schemas/* string */.YjP(),
    path: schemas/* string */.YjP(),
    httpStatus: schemas/* number */.aig(),
    totalDuration: schemas/* number */.aig(),
    clientUa: schemas/* string */.YjP(),
})
    .transform(({ timestamp, method, path, httpStatus: status, totalDuration: durationMs, clientUa }) => ({
    time: timestamp,
    text: (0,metrics/* describeRequest */.Ng)({ method, path, status, durationMs }),
    status,
    isProbe: (0,address/* isOwnUserAgent */.ZY)(clientUa),
})));
const httpLog = (0,operation/* query */.P)("show the HTTP log", { ...LOG, since: "String", until: "String" }, `httpLogs(deploymentId: $id, filter: $filter, beforeLimit: $limit, beforeDate: $since, anchorDate: $until) { ${REQUEST} }`, Requests);
const httpLogUpdates = (0,operation/* subscription */.gP)("follow the HTTP log", { ...LOG, since: "String", until: "String" }, `httpLogs(deploymentId: $id, filter: $filter, anchorDate: $since, afterDate: $until, afterLimit: $limit) { ${REQUEST} }`, Requests);
const SERIES = { environmentId: operation.ID, serviceId: operation.ID, since: "DateTime!", until: "DateTime!", step: "Int" };
const SERIES_ARGUMENTS = "environmentId: $environmentId, serviceId: $serviceId, startDate: $since, endDate: $until";
const Samples = schemas/* array */.YOg(schemas/* object */.Ikc({ ts: schemas/* number */.aig(), value: schemas/* number */.aig() }).transform(({ ts, value }) => [ts * 1000, value]));
const telemetry_usage = (0,operation/* query */.P)("show metrics", { ...SERIES, projectId: operation.ID }, `metrics(projectId: $projectId, ${SERIES_ARGUMENTS}, sampleRateSeconds: $step,
    measurements: [CPU_USAGE, MEMORY_USAGE_GB, MEMORY_LIMIT_GB]) { measurement values { ts value } }`, schemas/* array */.YOg(schemas/* object */.Ikc({ measurement: schemas/* string */.YjP(), values: Samples })));
const requestsByStatus = (0,operation/* query */.P)("show the HTTP metrics", SERIES, `httpMetricsGroupedByStatus(${SERIES_ARGUMENTS}, stepSeconds: $step) { statusCode samples { ts value } }`, schemas/* array */.YOg(schemas/* object */.Ikc({ statusCode: schemas/* number */.aig(), samples: Samples })));
const telemetry_latency = (0,operation/* query */.P)("show the HTTP metrics", SERIES, `httpDurationMetrics(${SERIES_ARGUMENTS}, stepSeconds: $step) { samples { ts value: p95 } }`, (0,api_schemas/* inside */.nx)("samples", Samples));
const memory = (0,operation/* query */.P)("show metrics", { ...operation/* PLACE */.CC, since: "DateTime!" }, `metrics(${operation/* PLACE_ARGUMENTS */.BH}, startDate: $since, measurements: [MEMORY_USAGE_GB, MEMORY_LIMIT_GB],
    groupBy: [DEPLOYMENT_ID], sampleRateSeconds: 30) { measurement tags { deploymentId } values { value } }`, schemas/* array */.YOg(schemas/* object */.Ikc({
    measurement: schemas/* string */.YjP(),
    tags: schemas/* object */.Ikc({ deploymentId: schemas/* string */.YjP().nullish() }),
    values: schemas/* array */.YOg((0,api_schemas/* inside */.nx)("value", schemas/* number */.aig())),
})));

;// CONCATENATED MODULE: ./src/platforms/railway/rollout.ts












const FAILED_STEPS = {
    SNAPSHOT_CODE: { stage: "build", what: "Railway could not unpack the source" },
    BUILD_IMAGE: { stage: "build", what: "The build failed" },
    PUBLISH_IMAGE: { stage: "build", what: "Railway could not store the image" },
    PRE_DEPLOY_COMMAND: { stage: "pre-deploy", what: "The pre-deploy command failed" },
    CREATE_CONTAINER: { stage: "run", what: "The container did not start" },
    HEALTHCHECK: { stage: "deploy", what: "Railway's health check failed" },
};
const EVIDENCE_LINES = 500;
class RailwayRollout {
    environment;
    instance;
    id;
    options;
    /** The time at which the deployment was first seen past its build. */
    builtAt;
    constructor(environment, instance, id, options = {}) {
        this.environment = environment;
        this.instance = instance;
        this.id = id;
        this.options = options;
    }
    get logsUrl() {
        return this.environment.logsUrl(this.instance.serviceId, this.id);
    }
    async wait() {
        const { overlap } = this.options;
        const end = await (overlap ? this.awaitOverlappedEnd(overlap) : this.awaitEnd());
        if (end.status === "SKIPPED")
            return explainSkip(this.options.isWatched);
        if (!isServing(end, this.instance))
            return end.status === "FAILED" ? this.explainFailure() : explainEnding(end);
        await this.options.onceLive?.();
        return { state: "live", url: this.options.isWorker ? undefined : urlOf(this.instance, this.environment.role) };
    }
    awaitEnd() {
        const { follower, context } = this.environment.project.session;
        return follower.follow(this.id, (progress) => {
            if (hasEnded(progress))
                return progress;
            if (progress.status === "DEPLOYING")
                this.builtAt ??= Date.now();
            context.log.progress(`${this.instance.serviceName}: ${progress.status.toLowerCase()} on Railway`);
            return undefined;
        });
    }
    /** A release that comes up before its dependencies gets a second start. */
    async awaitOverlappedEnd({ readyAt, deployAgain }) {
        const ending = this.awaitEnd();
        // A dependency that fails does not wait for the build, nor a failed build for the dependencies.
        const end = await Promise.race([ending, readyAt.then(() => ending)]);
        const startedAt = this.builtAt ?? Date.now();
        if (!(await this.wasStarted(end)) || (await readyAt) + timings/* SAME_LOOK_MS */.eu < startedAt)
            return end;
        // Even an app that runs may have given up on its database, or skipped a migration.
        const { log } = this.environment;
        log.info(`${this.instance.serviceName}: starting again, since it came up before the services that it refers to`);
        const restarted = end.status === "FAILED" ? undefined : await this.restart(end);
        if (restarted)
            return restarted;
        this.id = await deployAgain();
        this.builtAt = undefined;
        return this.awaitEnd();
    }
    async wasStarted({ status }) {
        if (status === "FAILED")
            return (await this.explainFailure()).stage !== "build";
        return status === "SUCCESS" || status === "CRASHED";
    }
    /**
     * Returns nothing if Railway will not restart it. The status need not change, so there may be no update to follow.
     */
    async restart(before) {
        const { api } = this.environment;
        const { id } = this;
        if (!(await api.call(restart, { id }).catch((0,api_error/* unless */.NJ)())))
            return undefined;
        let end = before;
        await (0,writes/* eventually */.u4)(async () => {
            const now = await api.call(queries/* progress */.qB, { id });
            end = now;
            return isServing(now, this.instance) && !hasFailingReplica(now);
        }, (0,timings/* lagOf */.er)(timings/* SECOND_START_MS */.vE));
        return end;
    }
    async findCrash() {
        const now = await this.environment.readProgress(this.id);
        if (now.status === "CRASHED" || now.status === "FAILED")
            return "Railway reports that it crashed.";
        if (now.status !== "SUCCESS" || this.instance.cronSchedule)
            return undefined;
        if (now.deploymentStopped)
            return "Its process has exited.";
        return hasFailingReplica(now) ? "Railway reports that a replica crashed." : undefined;
    }
    async evidence(stage) {
        const { environment, instance, id } = this;
        const isBuild = stage === "build";
        const [lines, outOfMemory] = await Promise.all([
            environment.api.call(isBuild ? buildLog : runtimeLog, { id, limit: EVIDENCE_LINES }),
            isBuild ? undefined : this.measureMemory().catch(errors_error/* ignoreFailure */.Pi),
            // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
            environment.readValues(instance.serviceId, "resolved"),
        ]);
        const declared = Number(environment.variablesOf(instance.serviceId).get("PORT")) || undefined;
        const port = domainOf(instance, environment.role)?.targetPort ?? declared;
        return { kind: isBuild ? "build" : "runtime", log: lines.map(({ text }) => text).join("\n"), outOfMemory, port };
    }
    async cancel() {
        const { api } = this.environment;
        const { id } = this;
        const isDead = (now) => isRemoved(now) || now.status === "FAILED" || now.status === "SKIPPED";
        const before = await api.call(queries/* progress */.qB, { id });
        if (this.options.isFollowed || !mayGoLive(before))
            return isDead(before);
        // The deployment may have gone live meanwhile, and Railway then answers with an API error.
        await api.call(cancel, { id }).catch((0,api_error/* unless */.NJ)());
        return isDead(await api.call(queries/* progress */.qB, { id }));
    }
    async explainFailure() {
        const steps = (await this.environment.api.call(queries/* steps */.jX, { id: this.id }).catch(errors_error/* ignoreFailure */.Pi)) ?? [];
        const failed = steps.find(({ payload }) => payload?.error);
        const known = FAILED_STEPS[failed?.step ?? ""];
        const wasBuilt = this.builtAt !== undefined || Boolean(this.instance.source?.image);
        const isSeed = failed?.step === "PRE_DEPLOY_COMMAND" && readSeeding(this.instance);
        const what = isSeed
            ? "The pre-deploy or the seed command failed"
            : (known?.what ?? "Railway marked the deployment as failed");
        return {
            state: "failed",
            fix: isSeed ? "Mend what the log shows, in the migration or in `seed-command`." : undefined,
            stage: known?.stage ?? (wasBuilt ? "deploy" : "build"),
            why: failed ? `${what}: ${failed.payload?.error}` : `${what}.`,
        };
    }
    async measureMemory() {
        const since = new Date(Date.now() - timings/* MEMORY_WINDOW_MS */.k5).toISOString();
        const service = this.environment.refTo(this.instance.serviceId);
        const series = await this.environment.api.call(memory, { ...service, since });
        const peak = (measurement) => Math.max(0, ...series
            .filter((each) => each.measurement === measurement && each.tags.deploymentId === this.id)
            .flatMap(({ values }) => values));
        return (0,evidence/* describeFullMemory */.oM)(peak("MEMORY_USAGE_GB"), peak("MEMORY_LIMIT_GB"), "GB");
    }
}
function explainEnding({ status }) {
    switch (status) {
        case "CRASHED":
            return { state: "failed", stage: "run", why: "The app crashed after it started." };
        case "SUCCESS":
            return { state: "failed", stage: "run", why: "The app's process exited instead of serving." };
        case "NEEDS_APPROVAL":
            return {
                state: "failed",
                stage: "deploy",
                why: "Railway holds the deployment until a member approves it.",
                fix: "Approve it in Railway's dashboard, or link the author's GitHub account to Railway.",
            };
        default:
            return {
                state: "failed",
                stage: "deploy",
                why: "The deployment was cancelled on Railway, or replaced by a newer one.",
                fix: "Run it again. If pushes also deploy this service, turn that off in its settings on Railway.",
            };
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/start.ts
// Starts one app's deployment, from its dependencies to the upload.













/** `findSeedMarks` returns the marks that will record `request.seed`. It is called once the databases run. */
async function startRelease(target, request, findSeedMarks) {
    const { app } = request;
    const { environment, instance: located } = await target.locate(app);
    const { serviceId } = located;
    const idle = await findIdleDependencies(environment, target.apps, [...(0,deploy_layout/* variablesFor */.j$)(environment, request).values()]);
    const isWorker = await target.isWorker(app);
    const files = (0,deploy_layout/* uploadOf */.n$)(environment, request);
    const overlaps = await mayBuildMeanwhile(environment, located, request, idle);
    const readyAt = startDependencies(environment, idle, target.dependencyStarts).then(() => Date.now());
    // Where the build overlaps the dependencies' start, the rollout reports their failure.
    if (overlaps)
        readyAt.catch(() => undefined);
    const [archive] = await Promise.all([files && pack(files), overlaps || readyAt]);
    // The volume comes first, since a new image can start a deployment. So can a volume, and that one is not ours.
    const hasNewVolume = await ensureVolume(environment, located, app.settings.region);
    const instance = hasNewVolume ? environment.require(serviceId) : located;
    const formerImage = instance.source?.image;
    const isChanged = (await configure(environment, instance, request, await findSeedMarks?.())) || hasNewVolume;
    const isWatched = files && !isChanged ? await watchedFiles(environment, instance, (0,deploy_layout/* layoutOf */.aH)(files).root) : undefined;
    const start = (from) => archive ? deployArchive(environment, from, archive, request.stamp) : deployFromSource(environment, from);
    const followed = request.mayFollow && !isChanged ? await findEquivalent(environment, instance, request) : undefined;
    const automatic = formerImage === instance.source?.image ? undefined : await findFromSource(environment, instance);
    const id = followed ?? automatic ?? (await start(instance));
    if (followed)
        environment.log.info(`${app.name}: following the deployment that Railway already has`);
    const deployAgain = async () => start(await environment.readInstance(serviceId));
    return new RailwayRollout(environment, instance, id, {
        isFollowed: followed !== undefined,
        isWatched,
        isWorker,
        onceLive: () => Promise.all([target.movePort(environment, located, app.settings.port), confirmDependencies(environment, idle)]),
        overlap: overlaps ? { readyAt, deployAgain } : undefined,
    });
}
async function pack(files) {
    const { root, leftOut, added } = (0,deploy_layout/* layoutOf */.aH)(files);
    return files.source.archive(root, leftOut, added);
}
/** Unlike a build, a pre-deploy command reaches the private network. And a live release must not give way early. */
async function mayBuildMeanwhile(environment, instance, request, idle) {
    if (idle.length === 0 || request.seed || liveDeployment(instance) || idle.some(({ isPublic }) => isPublic))
        return false;
    const files = (0,deploy_layout/* uploadOf */.n$)(environment, request);
    const file = files && (await (0,config_file.readConfigFile)(environment, files));
    const commands = [request.app.settings.preDeployCommand, instance.preDeployCommand, file?.settings?.preDeployCommand];
    return !commands.flat().some(Boolean);
}
/** Returns whether anything changed. */
async function configure(environment, instance, intent, seedMarks = []) {
    const { serviceId } = instance;
    const files = (0,deploy_layout/* uploadOf */.n$)(environment, intent);
    // Railway's health check, and any app that asks, take the port from a variable.
    const derived = {
        PORT: intent.app.settings.port?.toString(),
        [resources_variables/* STATIC_FOLDER */.cr]: files && (0,deploy_layout/* layoutOf */.aH)(files).staticFolder,
    };
    const due = Object.entries(derived).flatMap(([name, value]) => value && !intent.variables.has(name) && environment.variablesOf(serviceId).get(name) !== value
        ? [[name, value]]
        : []);
    const domain = intent.app.serviceSettings?.domain;
    const wanted = (0,deploy_layout/* wantedSettings */.X)(environment, intent);
    const [hasNewSettings] = await Promise.all([
        applySettings(environment, instance, intent.seed ? withSeed(wanted, instance, intent.seed, seedMarks, files) : wanted),
        domain && ensureCustomDomain(environment, instance, domain, intent.app.settings.port),
        due.length > 0 && environment.setVariables(serviceId, new Map(due)),
    ]);
    return due.length > 0 || hasNewSettings;
}
/** The seed runs in the same folder as the pre-deploy command. */
function withSeed(wanted, instance, { command }, marks, files) {
    const asPreDeploy = files && {
        ...files,
        app: { ...files.app, settings: { ...files.app.settings, preDeployCommand: command } },
    };
    const preDeployCommand = spellSeeding({
        marks,
        after: instance.latestDeployment?.id,
        preDeployCommand: wanted.settings.preDeployCommand ?? (0,resources_commands/* storedCommands */.cV)(instance).preDeployCommand ?? "",
        seedCommand: (asPreDeploy && (0,deploy_layout/* layoutOf */.aH)(asPreDeploy).commands?.preDeployCommand) || command,
    });
    return { ...wanted, settings: { ...wanted.settings, preDeployCommand } };
}

// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/platforms/railway/api/subscriptions.ts + 1 modules
var api_subscriptions = __webpack_require__(61233);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/monitoring.ts
// Reads a deployment's logs and a service's metrics.






const LOGS = {
    build: { read: buildLog, follow: buildLogUpdates },
    runtime: { read: runtimeLog, follow: runtimeLogUpdates },
    http: { read: httpLog, follow: httpLogUpdates },
};
const LARGEST_PAGE = 5000;
const CATCH_UP_PAGE = 500;
const MOST_UNREAD = 20_000;
const MB_IN_GB = 1024;
async function readLog({ api, logAllowance }, id, query) {
    // A filter that names an attribute is in Railway's own syntax, which only Railway can judge.
    const isNative = /^[-(]*@[\w.[\]]+:/.test(query.filter ?? "");
    const log = new DeploymentLog(api, logAllowance, { id, filter: isNative ? query.filter : undefined }, isNative ? { ...query, filter: undefined } : query);
    return { history: await log.readHistory(), more: () => log.more() };
}
/** Railway's logs have no cursor, so they are read backwards by time, and what two reads share is dropped. */
class DeploymentLog {
    api;
    allowance;
    subject;
    query;
    seen = new log_buffer/* SeenLines */.d();
    unread = [];
    subscription;
    /** The time of the oldest line that a subscription began with, if there were more than it could give. */
    backlogFrom;
    pauseMs = timings/* LOG_PACE */.bj.firstMs;
    lookAt = 0;
    constructor(api, allowance, subject, query) {
        this.api = api;
        this.allowance = allowance;
        this.subject = subject;
        this.query = query;
    }
    readHistory() {
        const { filter, kind, lines } = this.query;
        const limit = filter || kind === "http" ? LARGEST_PAGE : Math.min(lines, LARGEST_PAGE);
        return this.readBack(this.query, limit, (newest) => {
            this.seen = log_buffer/* SeenLines */.d.after([newest], newest.length >= limit);
        });
    }
    async more() {
        await (0,writes/* eventually */.u4)(async () => this.unread.length > 0 || Date.now() >= this.lookAt, timings/* UNREAD_LINES_LAG */.V);
        // Lines may lie between the last read and the subscription.
        if ((this.backlogFrom ?? -1) >= this.seen.newest)
            this.lookAt = 0;
        this.backlogFrom = undefined;
        if (Date.now() < this.lookAt)
            return this.takeUnread();
        if (this.subscription && Date.now() >= this.subscription.endsAt)
            this.subscription.end();
        if (!this.subscription)
            this.subscribe();
        this.allowance.spend();
        this.pauseMs = Math.min(this.pauseMs * timings/* LOG_PACE */.bj.growth, timings/* LOG_PACE */.bj.mostMs);
        const since = Math.max(this.query.since ?? 0, this.seen.newest - timings/* LATE_LINE_MS */.Pp);
        const missed = await this.readBack({ ...(0,log_buffer/* withAllLines */.pZ)(this.query), since }, CATCH_UP_PAGE);
        this.lookAt = this.nextLookAt();
        return this.seen.unseen(missed);
    }
    nextLookAt() {
        return Math.max(Date.now() + this.pauseMs, this.allowance.nextAt);
    }
    *takeUnread() {
        for (const rows of this.unread.splice(0)) {
            yield* this.seen.unseen(new log_buffer/* LogBuffer */.bo((0,log_buffer/* withAllLines */.pZ)(this.query)).addNewer(ofVisitors(rows)));
        }
    }
    /** Each subscription has a socket of its own, so that losing one is the same as never having had it. */
    subscribe() {
        const subscriptions = new api_subscriptions/* Subscriptions */.z(this.api);
        let [isOver, wasHeard] = [false, false];
        const lost = () => {
            if (isOver)
                return;
            isOver = true;
            subscriptions.close();
            this.subscription = undefined;
            if (wasHeard)
                this.pauseMs = timings/* LOG_PACE */.bj.firstMs;
            this.lookAt = Math.min(this.lookAt, this.nextLookAt());
        };
        const next = (rows) => {
            if (isOver)
                return;
            if (!wasHeard && rows.length >= CATCH_UP_PAGE)
                this.backlogFrom = Math.min(...rows.map(log_buffer/* timeOf */.nR));
            wasHeard = true;
            this.pauseMs = timings/* LOG_PACE */.bj.mostMs;
            // A reader that has fallen behind catches up by a read.
            if (this.unread.reduce((count, { length }) => count + length, 0) > MOST_UNREAD)
                lost();
            else
                this.unread.push(rows);
        };
        const endsAt = Date.now() + timings/* LOG_SUBSCRIPTION_MS */.C0;
        const period = { since: new Date(Date.now() - timings/* LATE_LINE_MS */.Pp).toISOString(), until: new Date(endsAt).toISOString() };
        const args = { ...this.subject, ...period, limit: CATCH_UP_PAGE };
        this.subscription = { endsAt, end: lost };
        // Railway may count a connection as a request.
        subscriptions.subscribe(LOGS[this.query.kind].follow, args, { ready: () => this.allowance.spend(), next, lost });
    }
    async readBack(query, firstLimit, onNewest) {
        const found = new log_buffer/* LogBuffer */.bo(query);
        // The edge is the oldest millisecond so far, and how many of its lines have been taken.
        let edge;
        // A page is read in a function of its own, so that it is not held in memory while the next one is awaited.
        const readOlder = async () => {
            const limit = edge ? LARGEST_PAGE : firstLimit;
            const args = { ...this.subject, limit, until: edge && new Date(edge.at + 1).toISOString() };
            const page = (await this.api.call(LOGS[query.kind].read, args)).sort((one, other) => (0,log_buffer/* timeOf */.nR)(one) - (0,log_buffer/* timeOf */.nR)(other));
            if (!edge)
                onNewest?.(page);
            const { at = Number.POSITIVE_INFINITY, taken = 0 } = edge ?? {};
            const older = page.filter((row) => (0,log_buffer/* timeOf */.nR)(row) <= at).slice(0, -taken || undefined);
            found.addOlder(ofVisitors(older));
            const [oldest] = older;
            if (!oldest || found.isComplete || page.length < limit || (0,log_buffer/* timeOf */.nR)(oldest) < (query.since ?? 0))
                return false;
            edge = { at: (0,log_buffer/* timeOf */.nR)(oldest), taken: page.filter((row) => (0,log_buffer/* timeOf */.nR)(row) === (0,log_buffer/* timeOf */.nR)(oldest)).length };
            return true;
        };
        for (let scanned = 0; scanned < log_buffer/* MOST_SCANNED_LINES */.HB; scanned += LARGEST_PAGE)
            if (!(await readOlder()))
                break;
        return found;
    }
}
function ofVisitors(rows) {
    return rows.filter(({ isProbe }) => !isProbe).map(({ time, text }) => ({ time, text }));
}
async function readMetrics(environment, serviceId, since) {
    const { api } = environment;
    const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
    const { projectId, ...series } = {
        ...environment.refTo(serviceId),
        ...period,
        step: (0,metrics/* stepOf */.cg)(since, timings/* FINEST_STEP_MS */.q7) / 1000,
    };
    const [usage, byStatus, latency] = await Promise.all([
        api.call(telemetry_usage, { projectId, ...series }),
        api.call(requestsByStatus, series),
        api.call(telemetry_latency, series),
    ]);
    const measured = (name, scale = 1) => (0,metrics/* addUp */.NM)(usage.flatMap(({ measurement, values }) => (measurement === name ? values : []))).map(([time, value]) => [
        time,
        value * scale,
    ]);
    return {
        cpu: measured("CPU_USAGE"),
        memory: measured("MEMORY_USAGE_GB", MB_IN_GB),
        // The limit reads 0 while nothing runs.
        memoryLimit: measured("MEMORY_LIMIT_GB", MB_IN_GB)
            .sort(([one], [other]) => one - other)
            .findLast(([, limit]) => limit > 0)?.[1],
        requests: byStatus.flatMap(({ samples }) => samples),
        errors: byStatus.flatMap(({ statusCode, samples }) => ((0,metrics/* isServerError */.GQ)(statusCode) ? samples : [])),
        latency,
    };
}
async function countVisitors(api, id, since) {
    const period = { since: new Date(since).toISOString(), until: new Date().toISOString() };
    const rows = await api.call(httpLog, { id, ...period, limit: metrics/* COUNTED_REQUESTS */.eA });
    return (0,metrics/* countRequests */.Kx)(rows.filter((row) => !row.isProbe && (0,log_buffer/* timeOf */.nR)(row) >= since).map(({ status }) => status));
}

;// CONCATENATED MODULE: ./src/platforms/railway/app.ts
















/** An app is one service in its target's environment. */
class RailwayApp {
    target;
    app;
    constructor(target, app) {
        this.target = target;
        this.app = app;
    }
    async writeVariables({ set, remove }) {
        const { environment, instance } = await this.locate();
        const { serviceId } = instance;
        // Removal comes first because Railway can refuse it, and everything should then stay as it was.
        if (remove.length > 0) {
            const variables = Object.fromEntries(remove.map((name) => [name, null]));
            const patch = { services: { [serviceId]: { variables } } };
            const change = {
                action: `remove variables of ${this.app.name}`,
                failsAs: "ENV_SYNC_FAILED",
                patch,
            };
            await writes_writes.ensure({
                ...change,
                write: () => commitChange(environment, change),
                isApplied: async () => {
                    await environment.readVariables([serviceId]);
                    return remove.every((name) => !environment.variablesOf(serviceId).has(name));
                },
            });
        }
        if (set.size > 0)
            await environment.setVariables(serviceId, set);
    }
    deploy(request) {
        return startRelease(this.target, request);
    }
    async cancelAbandoned(deploy) {
        const { environment, instance } = await this.locate();
        const ours = await findAbandoned(environment, instance, this.app, deploy);
        await Promise.all(ours.map(({ id }) => new RailwayRollout(environment, instance, id).cancel()));
        return (0,writes/* eventually */.u4)(async () => !(await environment.readDeployments(instance.serviceId)).some(mayGoLive), (0,timings/* lagOf */.er)());
    }
    async history() {
        const environment = await this.target.findEnvironment(this.app);
        const instance = environment?.instanceOf(this.app);
        return environment && instance ? toHistory(await environment.readDeployments(instance.serviceId), instance) : [];
    }
    async rollBackTo(release) {
        const { target, app } = this;
        const { environment, instance } = await this.locate();
        const id = await repeatDeployment(environment, instance, release.id);
        const onceLive = () => target.movePort(environment, instance, target.formerPorts.get(instance.serviceId));
        return new RailwayRollout(environment, instance, id, { onceLive, isWorker: await target.isWorker(app) });
    }
    async readLog(release, query) {
        const { environment, instance } = await this.locate();
        // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
        await environment.readValues(instance.serviceId, "resolved");
        return readLog(environment.project.session, release, query);
    }
    async countRequests(release, since) {
        return countVisitors((await this.locate()).environment.api, release, since);
    }
    async readMetrics(since) {
        const { environment, instance } = await this.locate();
        return readMetrics(environment, instance.serviceId, since);
    }
    async missingDnsRecords(domain) {
        const { environment, instance } = await this.locate();
        return missingDnsRecords(environment, instance.serviceId, domain);
    }
    async restart(id) {
        const { environment, instance } = await this.locate();
        const isWorker = await this.target.isWorker(this.app);
        await wake(environment, instance, id);
        if (!(await environment.api.call(restart, { id })))
            throw (0,operation/* toApiError */.Gv)(restart, "false");
        await (0,deadline/* sleep */.yy)((0,timings/* boundedWait */.zE)(timings/* RESTART_MS */.jD));
        // Until the deployment runs again, it reads as it did before: crashed or stopped.
        await (0,writes/* eventually */.u4)(async () => isServing(await environment.readProgress(id), instance), (0,timings/* lagOf */.er)(timings/* WAKE_MS */.kS));
        return new RailwayRollout(environment, instance, id, { isWorker, isFollowed: true });
    }
    async checkPause() {
        const { instance } = await this.locate();
        if (!instance.cronSchedule)
            return;
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: `${instance.serviceName} is a cron job, which cannot be paused.`,
            why: "Railway would start it again at its next time.",
            fix: "Clear its schedule in the service's settings on Railway.",
        });
    }
    async pause(id) {
        const { environment, instance } = await this.locate();
        await wake(environment, instance, id);
        await environment.api.call(stop, { id });
        // For some images the stop is never shown.
        return (0,writes/* eventually */.u4)(async () => !isServing(await environment.readProgress(id), instance), (0,timings/* lagOf */.er)());
    }
    /** A restart has been seen to start what was stopped, but Railway does not promise it. Otherwise we deploy again. */
    async resume(id) {
        const restarted = await this.restart(id).catch((0,api_error/* unless */.NJ)("other"));
        if (restarted)
            return restarted;
        const { environment, instance } = await this.locate();
        const isWorker = await this.target.isWorker(this.app);
        return new RailwayRollout(environment, instance, await repeatDeployment(environment, instance, id), { isWorker });
    }
    locate() {
        return this.target.locate(this.app);
    }
}
/** Railway neither stops nor restarts a deployment that sleeps. A request wakes it. */
async function wake(environment, instance, id) {
    const url = urlOf(instance, environment.role);
    const isAwake = async () => {
        if ((await environment.readProgress(id)).status !== "SLEEPING")
            return true;
        if (url)
            await environment.api.http.peek({ service: instance.serviceName, method: "GET", url }).catch(http_client/* asNetworkFault */.zA);
        return false;
    };
    if (await (0,writes/* eventually */.u4)(isAwake, (0,timings/* lagOf */.er)(url ? timings/* WAKE_MS */.kS : 0)))
        return;
    throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: `${instance.serviceName} is asleep, and could not be woken.`,
        why: "Railway neither stops nor restarts a deployment that sleeps.",
        fix: "It starts afresh when it wakes. To keep it down, remove its deployment in Railway's dashboard.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/data.ts
// Tells whether a preview's databases are seeded, and empties them.








/** A database is known by its volume, so a new volume is one that is still to be seeded. */
class RailwayPreviewData {
    preview;
    constructor(preview) {
        this.preview = preview;
    }
    async inspect(intent) {
        const { databases, literals, unresolved } = await this.trace(intent);
        const obstacles = (0,errors_error/* problems */.Bk)([
            [
                unresolved,
                `\`${unresolved}\` of ${intent.app.name} leads to no service with a volume, so its database is unknown.`,
                "Correct the reference. If it leads to a pooler, name the database in an unsealed variable of the pooler's.",
            ],
        ]);
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the preview's data", obstacles);
        const { ofProduction } = await findProductionConnections(this.preview.originOf(intent.app).project, literals);
        return { own: databases.map(({ serviceName }) => serviceName), literals, ofProduction };
    }
    async isSeeded(intent, seed) {
        const { environment } = this.preview;
        await Promise.all([environment?.readServices(), environment?.readNames()]);
        if ((await this.marksOf(intent, seed)).some((mark) => environment?.markedAt(mark)))
            return true;
        return environment !== undefined && !seed.external && this.hasFormerMark(environment, intent);
    }
    /** Earlier versions saw no database behind a pooler, and recorded its seed on the app's other databases. */
    async hasFormerMark(environment, intent) {
        const { main, databases, isPooled } = await this.trace(intent);
        const instance = environment.instanceOf(intent.app);
        const live = instance && liveDeployment(instance);
        if (!isPooled || !live)
            return false;
        const isFormerMark = (markedAt) => markedAt !== undefined &&
            markedAt <= live.createdAt &&
            main.every(({ serviceId }) => (volumeOf(environment, serviceId)?.createdAt ?? markedAt) < markedAt);
        return databases
            .flatMap(({ serviceId }) => volumeOf(environment, serviceId) ?? [])
            .some(({ id }) => isFormerMark(environment.markedAt(resources_variables/* PREVIEW_MARKS */.IC.seeded(id))));
    }
    async requireMarksOf(intent, seed) {
        const marks = await this.marksOf(intent, seed);
        if (marks.length > 0)
            return marks;
        throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
            summary: `The database of ${intent.app.name} cannot be seeded.`,
            why: "It has not been started in the preview.",
            fix: "If `apps` deploys the database, name it in this app's `needs`. Otherwise give it an image on Railway.",
        });
    }
    /** Returns the marks that would show the seed as done. A database that has no volume yet has none. */
    async marksOf(intent, { external }) {
        if (external)
            return [resources_variables/* PREVIEW_MARKS */.IC.seeded(external)];
        const { main } = await this.trace(intent);
        const volumes = main.flatMap(({ serviceId }) => volumeOf(this.preview.environment, serviceId) ?? []);
        return volumes.map(({ id }) => resources_variables/* PREVIEW_MARKS */.IC.seeded(id));
    }
    async empty(intents) {
        const { environment } = this.preview;
        if (!environment || !(await environment.project.isOurPreview(environment.summary)))
            return;
        const traces = await Promise.all(intents.map((intent) => this.trace(intent)));
        const databases = traces.flatMap((trace) => trace.databases);
        const irreplaceable = databases.filter(({ serviceId }) => !volumeOf(environment.base, serviceId));
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the preview's data", irreplaceable.map(({ serviceName }) => ({
            message: `${serviceName} has a volume only in this preview, so Branchline could not give it another like it.`,
            fix: "Add it to the base environment, or wipe its volume in Railway's dashboard.",
        })));
        // The mark comes first, so that if this run dies, the next deploy does not take the apps for up to date.
        await Promise.all([environment.mark(resources_variables/* PREVIEW_MARKS */.IC.reset), environment.readServices()]);
        for (const database of databases)
            await data_detachVolume(environment, database);
    }
    trace(intent) {
        return traceConnections(this.preview.originOf(intent.app), intent);
    }
}
/** Deleting would not do: a deleted volume holds its place, and a copied one is production's very own. */
async function data_detachVolume(environment, { serviceId, serviceName }) {
    const volume = volumeOf(environment, serviceId);
    if (!volume)
        return;
    await writes_writes.ensure({
        action: `detach the volume of ${serviceName}`,
        failsAs: "DEPLOY_FAILED",
        write: () => environment.api.call(detachVolume, { id: volume.volume.id, environmentId: environment.id }),
        isApplied: async () => {
            await environment.readServices();
            return volumeOf(environment, serviceId)?.id !== volume.id;
        },
    });
    await deleteOwnVolumes(environment.project, environment.summary, [volume]);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/platforms/railway/deploy/pre-deploy.ts
// Finds where an app's pre-deploy command is set: in the inputs, in a file, or on Railway.







/** Railway may no longer read a config file, and only some of its builders run a Procfile's `release` line. */
async function hasPreDeploy(origin, intent) {
    if (findSetting(origin, intent, []))
        return true;
    const upload = (0,deploy_layout/* uploadOf */.n$)(origin, intent);
    if (!upload)
        return false;
    const file = await (0,config_file.readConfigFile)(origin, upload);
    return (file && findSetting(origin, intent, [file])) || (await hasReleaseLine(upload)) ? "maybe" : false;
}
/** A file that clears the service's command is no help, since Railway may no longer read the file. */
function findSetting(origin, { app }, files) {
    if (app.settings.preDeployCommand)
        return "`pre-deploy-command`";
    const file = files.find(({ settings }) => [settings?.preDeployCommand].flat().some(Boolean));
    if (file)
        return `\`preDeployCommand\` in ${file.path}`;
    const instance = origin.instanceOf(app);
    const stored = instance && (readSeeding(instance) ?? (0,resources_commands/* storedCommands */.cV)(instance)).preDeployCommand;
    return stored ? `the Pre-deploy Command of ${instance.serviceName} in ${origin.name} on Railway` : undefined;
}
async function hasReleaseLine(upload) {
    const { root, leftOut } = (0,deploy_layout/* layoutOf */.aH)(upload);
    const path = (0,paths/* childOf */.GG)((0,deploy_layout/* fromRoot */.tc)(upload.instance?.rootDirectory) || root, "Procfile");
    const text = leftOut?.includes(path) ? undefined : await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(upload.source.root, path));
    return /^[ \t]*release[ \t]*:\s*\S/m.test(text ?? "");
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/pre-deploy.ts
// Finds the pre-deploy command that a preview would run, and the connection strings that it would get.







/** `origin` is the preview of that name, or what it will be copied from. */
async function findPreDeploy(origin, intent, preview) {
    const upload = (0,deploy_layout/* uploadOf */.n$)(origin, intent);
    const files = upload ? await (0,config_file.readPossibleConfigFiles)(origin, upload, preview) : [];
    const setting = findSetting(origin, intent, files);
    const isBuilt = upload && !(0,deploy_layout/* wantedSettings */.X)(origin, intent).usesDockerfile;
    if (!setting && !(isBuilt && (await hasReleaseLine(upload))))
        return undefined;
    const { literals } = await traceConnections(origin, intent);
    if (!setting && (literals.size === 0 || (await usesRailpack(origin, intent, files))))
        return undefined;
    const production = await findProductionConnections(origin.project, literals);
    return { setIn: setting ?? "the `release` line of the Procfile", literals, ...production };
}
/** Nixpacks runs the `release` line in the build, and Railpack does not. A builder that is not known may run it. */
async function usesRailpack(origin, { app }, files) {
    const config = await origin.api.call(queries/* config */.$W, { id: origin.id }).catch((0,api_error/* unless */.NJ)("denied"));
    const stored = config?.services?.[origin.instanceOf(app)?.serviceId ?? ""]?.build?.builder;
    const builders = [stored, ...files.flatMap(({ settings }) => settings?.builder ?? [])];
    return builders.every((builder) => String(builder).toUpperCase() === "RAILPACK");
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/services.ts
// Gives an environment the services that a run needs.








/** Creates the apps that the project lacks, and adds those that only this environment lacks. */
async function ensureServices(environment, apps) {
    const missing = apps.filter((app) => !environment.instanceOf(app));
    if (missing.length === 0)
        return;
    const existing = await environment.project.readServices();
    const services = await Promise.all(missing.map(async (app) => {
        const known = existing.find(({ id, name }) => id === app.id || name === app.name);
        return known ? { ...known, isPlaced: false } : services_createService(environment, app.name);
    }));
    if (services.some(({ isPlaced }) => !isPlaced))
        await environment.read();
    const elsewhere = services.filter(({ id, isPlaced }) => !isPlaced && !environment.find(id));
    if (elsewhere.length > 0) {
        const patch = { services: Object.fromEntries(elsewhere.map(({ id }) => [id, { isCreated: true }])) };
        const action = `add ${elsewhere.map(({ name }) => name).join(", ")}`;
        await commitChange(environment, { action, failsAs: "DEPLOY_FAILED", patch });
    }
    const ids = services.map(({ id }) => id);
    await awaitServices(environment, ids, ids, timings/* NEW_RESOURCE_MS */.VX);
}
/** Reads the environment until it lists those services, and says whether it does. */
function awaitServices(environment, expected, withVariables, forMs) {
    return (0,writes/* eventually */.u4)(async () => {
        await environment.read(withVariables);
        return expected.every((service) => environment.find(service));
    }, (0,timings/* lagOf */.er)(forMs));
}
/**
 * Copies in what the base has and the preview lacks: after a copy that died halfway, or a service added since.
 * Volumes come later, since Railway may refuse to commit a mount without deploying.
 */
async function completeCopy(preview, base) {
    const config = await base.api.call(queries/* config */.$W, { id: base.id, decrypt: true });
    const missing = Object.entries(config.services ?? {}).filter(([id, service]) => service && !preview.find(id));
    const services = {};
    for (const [id, service] of missing) {
        services[id] = { ...service, variables: await unsealed(base, service?.variables), isCreated: true };
    }
    if (missing.length === 0)
        return [];
    const shared = Object.entries(await unsealed(base, config.sharedVariables));
    const sharedVariables = Object.fromEntries(shared.filter(([name]) => !preview.shared.has(name)));
    const action = `copy the missing services from ${base.name}`;
    await commitChange(preview, { action, failsAs: "DEPLOY_FAILED", patch: { services, sharedVariables } });
    return Object.keys(services);
}
async function unsealed(base, variables) {
    const values = Object.entries(variables ?? {}).flatMap(([name, variable]) => typeof variable?.value === "string" && !variable.isSealed ? [[name, variable.value]] : []);
    await base.hide(Object.fromEntries(values));
    return Object.fromEntries(values.map(([name, value]) => [name, { value }]));
}
async function services_createService(environment, name) {
    const { project, api } = environment;
    if (environment.role === "preview" && !environment.summary.sourceEnvironment) {
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `Branchline will not create the service ${name} from this preview.`,
            why: `Railway does not list ${environment.name} as a copy of another environment, so production would get the service too.`,
            fix: "Create the service in Railway's dashboard, or set `app` to one that exists.",
        });
    }
    const input = { projectId: project.id, environmentId: environment.id, name };
    const creation = writes_writes.create({
        write: async () => ({ ...(await api.call(createService, { input })), isPlaced: true }),
        find: async () => {
            const found = (await project.readServices()).find((service) => service.name === name);
            return found && { ...found, isPlaced: false };
        },
        isUnique: true,
        onWait: announceWait(environment.log, `the service ${name}`),
    });
    // A workspace token has been refused here, though it reached the project.
    const fix = `Create an empty service named ${name} in Railway's dashboard, or set \`token\` to an account token for this one run.`;
    return creation.catch((0,operation/* withFix */.Yt)("denied", fix));
}

;// CONCATENATED MODULE: ./src/platforms/railway/target.ts








/** Production and a preview share this class. They differ in how they come by their environment. */
class RailwayTarget {
    project;
    /** The environment is set once it is known to exist. */
    environment;
    /** A preview that does not exist yet would be a copy of this environment. */
    template;
    /** The services that this run deploys itself, by id or name. */
    apps = new Set();
    /** The starts of dependencies by service id, which all the apps of a run share. */
    dependencyStarts = new Map();
    /** The ports that domains had before this run moved them, by service id. */
    formerPorts = new Map();
    workers = new Map();
    constructor(project) {
        this.project = project;
    }
    /** Does whatever else is needed before anything starts. It shares a request with the new domains. */
    async secure(_environment, _isNew) { }
    async inspect(apps) {
        for (const app of apps)
            this.apps.add(app.id ?? app.name);
        await this.read(apps.map((app) => app.id ?? this.environment?.find(app.name)?.serviceId));
        return Promise.all(apps.map(async (app) => {
            const [state, serviceSettings] = await Promise.all([
                this.stateOf(app),
                readServiceSettings(this.originOf(app), app),
            ]);
            return serviceSettings ? { ...state, serviceSettings } : state;
        }));
    }
    async preflight(intents) {
        // With neither files nor an image, only variables are written.
        const deployed = intents.filter(({ app, source }) => source || app.settings.image);
        const [moves] = await Promise.all([
            Promise.all(deployed.map(({ app }) => checkRegion(this.originOf(app), this.originOf(app) === this.environment, app))),
            this.requireSetup(deployed),
            ...deployed.map(async (intent) => checkServiceSettings(this.originOf(intent.app), intent, await this.isWorker(intent.app))),
        ]);
        const workers = await Promise.all(intents.map(({ app }) => this.isWorker(app)));
        const steps = intents.flatMap(({ app }, index) => {
            const instance = this.originOf(app).instanceOf(app);
            return [
                ...(instance ? [] : [`Create the service ${app.name}`]),
                ...(!workers[index] && needsDomain(instance, this.role) ? [`Create a Railway domain for ${app.name}`] : []),
                ...(this.role === "preview" && instance?.watchPatterns.length ? [`Clear the Watch Paths of ${app.name}`] : []),
            ];
        });
        const detected = deployed.filter((intent) => workers[intents.indexOf(intent)] && !intent.app.settings.type);
        const notes = this.role === "preview" ? detected.map(({ app }) => this.describeWorker(app)) : [];
        return { steps: [...steps, ...moves.flat()], notes };
    }
    async open(intents) {
        if (!this.environment && !this.template)
            await this.read(intents.map(({ app }) => app.id));
        const isNew = !this.environment;
        const environment = await this.provide(intents);
        const apps = intents.map(({ app }) => app);
        const workers = await Promise.all(apps.map((app) => this.isWorker(app)));
        await ensureServices(environment, apps);
        const instances = apps.map((app) => environment.require(app.id ?? app.name));
        await Promise.all([
            this.secure(environment, isNew),
            ...instances.map((instance, index) => workers[index] || ensureDomain(environment, instance, apps[index]?.settings.port)),
        ]);
        return instances.map((instance, index) => (workers[index] ? undefined : urlOf(instance, this.role)));
    }
    /** Reads the environment unless it is known already. A preview that does not exist has none. */
    async findEnvironment(app) {
        if (!this.environment)
            await this.read([app.id]);
        return this.environment;
    }
    /** Returns the app's service as last read. */
    async locate(app) {
        const environment = await this.findEnvironment(app);
        if (!environment)
            throw new Error("The preview was used before it was opened.");
        return { environment, instance: environment.require(app.id ?? app.name) };
    }
    /** Returns the environment, or the one that it will be copied from. */
    get origin() {
        const origin = this.environment ?? this.template;
        if (!origin)
            throw new Error("The target was used before it was read.");
        return origin;
    }
    /** Returns the environment that has the app's service, or that the service will be copied from. */
    originOf(app) {
        return this.environment?.instanceOf(app) ? this.environment : (this.template ?? this.origin);
    }
    /** The type is decided once, since this run's own deployment would look like a service that runs without a domain. */
    isWorker(app) {
        return (0,promises/* remember */.kY)(this.workers, app.name, () => isWorker(this.originOf(app), app));
    }
    describeWorker(app) {
        const instance = this.environment?.instanceOf(app);
        const advice = instance && hasDomain(instance)
            ? "Its preview has one all the same: remove that on Railway, or set `type: web`."
            : "`type: web` gives it one.";
        return `${app.name} runs on Railway with no public address, so it is previewed as a worker. ${advice}`;
    }
    async stateOf(app) {
        const { environment } = this;
        const instance = environment?.instanceOf(app);
        const isWorker = await this.isWorker(app);
        if (environment && instance)
            return readAppState(environment, instance, app, isWorker, this.apps);
        // Sealed variables are not copied.
        const inherited = [...(this.template?.variablesOf(app.id) ?? [])].filter(([, value]) => value !== null);
        return { url: undefined, live: undefined, variables: new Map(inherited), isWorker };
    }
    async requireSetup(intents) {
        const { environment } = this;
        const findings = (await Promise.all(intents.map((intent) => checkSetup(this.originOf(intent.app), intent)))).flat();
        const problems = findings.filter(({ level }) => level === "problem");
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "what Railway would build", problems.map(({ text, fix = "" }) => ({ message: text, fix })));
        for (const { text, fix } of findings)
            this.project.session.context.log.warn(`${text} ${fix}`);
        await Promise.all(intents.map((intent) => {
            const instance = environment?.find(intent.app.id);
            return environment && instance && checkSettings(environment, instance, (0,deploy_layout/* wantedSettings */.X)(environment, intent));
        }));
    }
    /** The port moves only once the release has the traffic, since the release before it may listen elsewhere. */
    async movePort(environment, instance, port) {
        const moved = port === undefined ? undefined : await pointDomain(environment, instance, port);
        if (moved)
            this.formerPorts.set(instance.serviceId, moved.from);
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/preview.ts
























/** A preview is an ephemeral copy of the base environment, whose name holds our ownership tag. */
class RailwayPreview extends RailwayTarget {
    role = "preview";
    name;
    data = new RailwayPreviewData(this);
    constructor(project, branch) {
        super(project);
        this.name = (0,names/* previewName */.gz)(project.session.context.repository.key, branch);
    }
    async exists() {
        const found = await this.look();
        return found !== undefined && this.project.isOurPreview(found);
    }
    async remove() {
        const found = await this.look();
        if (!found || !(await this.project.isOurPreview(found)))
            return { removed: [] };
        this.environment = undefined;
        // An environment that another run has just deleted can still be listed.
        const volumes = await this.project.session.api
            .list(queries/* volumes */.on, { id: found.id })
            .catch((0,api_error/* unless */.NJ)("absent", "denied"));
        return removePreview(this.project, found, volumes ?? []);
    }
    async preflight(intents) {
        const { steps, notes } = await super.preflight(intents);
        const obstacles = await Promise.all(intents.map((intent) => checkSeeding(this.originOf(intent.app), intent)));
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", "what Railway would build", obstacles.flat());
        const { environment, origin } = this;
        const base = environment?.base ?? origin;
        const apps = intents.flatMap(({ app }) => origin.find(app.id) ?? []);
        const dependencies = (await findDependencies(origin, intents)).filter((instance) => !apps.includes(instance));
        for (const intent of intents)
            warnOfInheritance(this.originOf(intent.app), intent);
        for (const { serviceId } of dependencies)
            warnOfStaleImage(base, serviceId, environment?.find(serviceId));
        const volumes = [...apps, ...dependencies]
            .filter(({ serviceId }) => volumeOf(base, serviceId) && !volumeOf(environment, serviceId))
            .map(({ serviceName }) => `Give ${serviceName} an empty volume`);
        const creation = this.environment ? [] : [`Create the environment ${this.name} from ${this.template?.name}`];
        return { steps: [...creation, ...steps, ...volumes], notes };
    }
    findPreDeploy(intent) {
        return findPreDeploy(this.originOf(intent.app), intent, this.name);
    }
    inspectForFork(intent) {
        return inspectForFork(this.originOf(intent.app), intent);
    }
    async app(app) {
        return new PreviewApp(this, app, this.data);
    }
    async read(serviceIds) {
        const found = await this.look("recent");
        const environment = found && (found.id === this.environment?.id ? this.environment : await this.adopt(found));
        const withDatabases = await this.addDatabases(serviceIds);
        this.environment = environment && (await this.readOnceVisible(environment, withDatabases));
        if (environment && serviceIds.every((id) => id === undefined || environment.find(id)))
            return;
        this.template = await this.readBase(withDatabases);
    }
    /** The apps' references mostly lead to databases, whose variables cost nothing while the request has room. */
    async addDatabases(serviceIds) {
        const { services, images } = await this.project.overview();
        const databases = services
            .filter(({ id, name }) => images.has(id) && isDatabase(name, images.get(id)) && !(0,names/* isCopyName */.$0)(name))
            .map(({ id }) => id);
        return [...new Set([...serviceIds, ...databases])].slice(0, Math.max(serviceIds.length, MOST_READ_AT_ONCE));
    }
    async provide(intents) {
        const ids = intents.map(({ app }) => app.id);
        // The variables of what the apps refer to are needed soon, and cost no request now.
        const referred = this.template ? referredBy(this.template, intents).map(({ serviceId }) => serviceId) : [];
        const environment = this.environment ?? (await this.readOnceVisible(await this.create(), [...ids, ...referred]));
        this.environment = environment;
        const { services } = await this.project.overview();
        const referenced = servicesNamedBy(environment, intents);
        const isNeeded = ({ id, name }) => ids.includes(id) || referenced.has(name) || referenced.has((0,resources_variables/* defaultPrivateHost */.PI)(name));
        const lacking = services.filter((service) => isNeeded(service) && !environment.find(service.id));
        if (lacking.length === 0)
            return environment;
        const base = this.template ?? (await this.readBase(ids));
        const expected = lacking.map(({ id }) => id).filter((id) => base.find(id));
        if (expected.length === 0)
            return environment;
        // Another run's copy may still be under way; only one that has stopped is completed.
        await readStage(environment);
        if (await awaitServices(environment, expected, ids, timings/* COPY_LAG_MS */.mS))
            return environment;
        await awaitServices(environment, await completeCopy(environment, base), ids, timings/* NEW_RESOURCE_MS */.VX);
        return environment;
    }
    async secure(environment, isNew) {
        await turnOffPushDeploys(environment, isNew);
    }
    async look(freshness = "fresh") {
        this.project.requirePreviewAccess();
        const environments = await (freshness === "recent"
            ? this.project.recentEnvironments()
            : this.project.readEnvironments());
        return environments.find(({ name }) => name === this.name);
    }
    async create() {
        const { api, context } = this.project.session;
        const input = {
            projectId: this.project.id,
            name: this.name,
            sourceEnvironmentId: (await this.project.base()).id,
            ephemeral: true,
            skipInitialDeploys: true,
        };
        const creation = writes_writes.create({
            write: () => api.call(createEnvironment, { input }),
            find: () => this.look(),
            isUnique: true,
            onWait: announceWait(context.log, `the environment ${this.name}`),
        });
        return this.adopt(await creation.catch((error) => explainRefusedName(error, this.name)));
    }
    async adopt(summary) {
        if (await this.project.isOurPreview(summary)) {
            return new RailwayEnvironment(this.project, summary, this.role, await this.baseOf(summary));
        }
        throw new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
            summary: `The environment ${summary.name} has this preview's name, but is not a preview.`,
            why: "It is durable, belongs to Railway's own pull request environments, or is the base or production.",
            fix: "Rename that environment in Railway's dashboard, or check `base-environment` and `production-environment`.",
        });
    }
    /** A new environment can be missing from reads for some seconds. */
    async readOnceVisible(environment, serviceIds) {
        const read = () => environment.read(serviceIds);
        return (await (0,deadline/* poll */.wt)(() => read().catch((0,api_error/* unless */.NJ)("absent")), timings/* NEW_ENVIRONMENT_LAG */.Iv)) ?? read();
    }
    async readBase(serviceIds) {
        return (await this.baseOf(this.environment?.summary)).read(serviceIds);
    }
    async baseOf(preview) {
        return new RailwayEnvironment(this.project, await this.project.base(preview), this.role);
    }
}
/** In a preview, an app may have a deployment that was made only to seed the database. */
class PreviewApp extends RailwayApp {
    data;
    constructor(target, app, data) {
        super(target, app);
        this.data = data;
    }
    async deploy({ seed, ...request }) {
        const { environment, instance } = await this.locate();
        // A run that died may have begun to seed.
        const wasSeeded = await finishSeeding(environment, instance);
        if (!seed || (wasSeeded && (await this.data.isSeeded(request, seed))))
            return super.deploy(request);
        environment.log.info(`${request.app.name}: seeding, in a deployment of its own`);
        const findMarks = () => this.data.requireMarksOf(request, seed);
        const rollout = await startRelease(this.target, { ...request, seed, mayFollow: false }, findMarks);
        const hasPassed = await finishSeeding(environment, await environment.readInstance(instance.serviceId), rollout.id);
        return hasPassed ? super.deploy({ ...request, mayFollow: false }) : rollout;
    }
    /** A seed that has begun is left to finish, since the next run could not tell whether it had committed. */
    async cancelAbandoned(deploy) {
        const { environment, instance } = await this.locate();
        const now = await environment.readInstance(instance.serviceId);
        if (readSeeding(now) && now.latestDeployment?.status === "DEPLOYING")
            return false;
        return super.cancelAbandoned(deploy);
    }
    async history() {
        return (await super.history()).map((release) => hasSeeded(this.target.environment, release.id) ? { ...release, wasLive: false, isGone: true } : release);
    }
    async rollBackTo(release) {
        if (!hasSeeded(this.target.environment, release.id))
            return super.rollBackTo(release);
        throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: `The deployment ${release.id} of ${this.app.name} cannot be brought back.`,
            why: "It seeded the database, and might do so again.",
            fix: "Deploy again.",
        });
    }
}
function explainRefusedName(error, name) {
    if (!(0,api_error/* isApiError */.d7)(error, "conflict", "other") || !/name/i.test(error.details.why))
        throw error;
    const fix = error.kind === "conflict"
        ? "Run it again in a few minutes: Railway keeps a deleted environment's name for a while."
        : `Railway may find "${name}" too long. Use a shorter branch name, or \`branch\`.`;
    throw new errors_error/* BranchlineError */.Lq(error.code, { ...error.details, fix });
}
/** Returns the services that the apps refer to, and the databases behind any pooler among those. */
async function findDependencies(origin, intents) {
    const referred = referredBy(origin, intents);
    const traces = referred.some(isPooler) ? intents.map((intent) => traceConnections(origin, intent)) : [];
    return [...new Set([...referred, ...(await Promise.all(traces)).flatMap(({ databases }) => databases)])];
}
function referredBy(origin, intents) {
    return [...new Set([...servicesNamedBy(origin, intents)].flatMap((service) => origin.find(service) ?? []))];
}
function servicesNamedBy(origin, intents) {
    return (0,resources_variables/* referencedServices */.qJ)(intents.flatMap((intent) => [...(0,deploy_layout/* variablesFor */.j$)(origin, intent).values()]), origin.shared);
}
/**
 * `environment` must have passed `isOurPreview`. Its volumes go first, since only it shows that they are ours.
 * A sweep reads the volumes' uses once, and takes Railway's word for a deletion: listing again after each of hundreds
 * would spend the hour's requests, and the next sweep sees any that stayed.
 */
async function removePreview(project, environment, volumes, sweep) {
    const deleted = await deleteOwnVolumes(project, environment, volumes, sweep?.readUses);
    await removeEnvironment(project, environment, sweep !== undefined);
    return { removed: [`environment ${environment.name}`, ...deleted.map((name) => `volume ${name}`)] };
}
async function removeEnvironment(project, { id, name }, isSweep) {
    // Deleting what is already gone is refused in the same words as a weak token, so only the list can tell.
    const answer = await project.session.api.call(deleteEnvironment, { id }).catch((error) => {
        if ((0,api_error/* isApiError */.d7)(error))
            return error;
        throw error;
    });
    const isGone = async () => (await project.readEnvironments()).every((environment) => environment.id !== id);
    const forMs = answer === true ? timings/* ENVIRONMENT_DELETION_MS */.wG : timings/* RIVAL_DELETION_MS */.tD;
    if ((answer === true && isSweep) || (await (0,writes/* eventually */.u4)(isGone, (0,timings/* lagOf */.er)(forMs))))
        return;
    if ((0,api_error/* isApiError */.d7)(answer))
        throw answer;
    throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: `The environment ${name} is still there.`,
        why: "Railway was asked to delete it, and goes on listing it.",
        fix: "Run `command: teardown` again, or delete it in Railway's dashboard.",
        retryable: true,
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/recovery/duplicate.ts
// Makes the service that gets a restored volume. Railway's own duplicate would bring the public address, the archive
// and a volume, so ours is made of the parts that are safe.






/** With these variables the copy would write to production's archive, or replay it past the backup. */
const ARCHIVE = /^(?:WAL_|PGBACKREST_|POSTGRES_RECOVERY_)/;
const OWN_HOST = "RAILWAY_PRIVATE_DOMAIN";
/** The duplicate has no image yet, so nothing starts it before it has its volume. */
async function ensureDuplicate(environment, source, name) {
    const id = environment.find(name)?.serviceId ?? (await services_createService(environment, name)).id;
    // Only a renamed pooler's variables tell its host.
    const poolerIds = environment.instances.filter(isPooler).map(({ serviceId }) => serviceId);
    await awaitServices(environment, [id], [id, source.serviceId, ...poolerIds], timings/* NEW_RESOURCE_MS */.VX);
    if (!copyOf(environment, id).source) {
        const variables = variablesOfCopy(environment, source);
        if (variables.size > 0)
            await environment.setVariables(id, variables);
        await environment.mark(resources_variables/* COPY_MARKS */.dI.of(source.serviceId), id);
    }
    return copyOf(environment, id);
}
/** The restored data has production's passwords. Every address has to be the copy's own, a pooler's included. */
function variablesOfCopy(environment, source) {
    const stored = new Map(environment.variablesOf(source.serviceId));
    const unpooled = stored.get("DATABASE_UNPOOLED_URL");
    if (unpooled && !unpooled.includes("DATABASE_URL"))
        stored.set("DATABASE_URL", unpooled);
    const poolers = environment.instances.filter(isPooler);
    const isAmong = (services, service) => services.some(({ serviceId }) => serviceId === environment.find(service)?.serviceId);
    const leadsToProduction = (value) => /\.proxy\.rlwy\.net/.test(value ?? "") ||
        (0,resources_variables/* referencesIn */.ii)(value).some(({ service, variable }) => variable.startsWith("RAILWAY_TCP_") || (isAmong(poolers, service) && variable !== OWN_HOST));
    const toOwn = (reference) => {
        const [{ service, variable } = { service: undefined, variable: "" }] = (0,resources_variables/* referencesIn */.ii)(reference);
        return isAmong([source, ...poolers], service) ? `\${{${variable}}}` : reference;
    };
    const toOwnHost = (host) => isAmong([source, ...poolers], host.toLowerCase()) ? `\${{${OWN_HOST}}}` : host;
    const rewrite = (value) => value.replace(resources_variables/* REFERENCE */.gu, toOwn).replace(resources_variables/* PRIVATE_HOST */.ht, toOwnHost);
    return new Map([...stored].flatMap(([name, value]) => {
        if (ARCHIVE.test(name) || leadsToProduction(value))
            return [];
        if (value !== null)
            return [[name, rewrite(value)]];
        // A variable that cannot be read can be referred to, unless it may hold production's address.
        return /URL|URI|HOST/.test(name) ? [] : [[name, (0,resources_variables/* spellReference */._L)(source.serviceName, name)]];
    }));
}
/** Returns what the copy's service needs in order to run on the restored volume, and nothing that makes it public. */
async function describeService(environment, source, original, volumeId) {
    const config = await environment.api.call(queries/* config */.$W, { id: environment.id, decrypt: false });
    const { startCommand, multiRegionConfig, requiredMountPath } = config.services?.[source.serviceId]?.deploy ?? {};
    const regions = original.region ? { [original.region]: { numReplicas: 1 } } : undefined;
    return {
        source: { image: source.source?.image },
        deploy: {
            startCommand: startCommand ?? undefined,
            requiredMountPath: requiredMountPath ?? undefined,
            multiRegionConfig: multiRegionConfig ?? regions,
        },
        volumeMounts: { [volumeId]: { mountPath: original.mountPath } },
    };
}

;// CONCATENATED MODULE: ./src/platforms/railway/recovery/from-backup.ts
// Restores a volume backup onto a duplicate of the database, in place of the swap that Railway stages.












const from_backup_ATTEMPTS = 2;
const SECOND_SWAP = "If Railway received both requests, it will stage a second swap: run `doctor` in half an hour.";
class BackupRestore {
    environment;
    source;
    /** Railway has been asked, by this run or an earlier one, and has not said no. */
    maySwap = false;
    constructor(environment, source) {
        this.environment = environment;
        this.source = source;
    }
    /** Returns the copy's id once it has the restored volume. However it ends, it leaves no swap staged unreported. */
    async run(name) {
        const { environment } = this;
        let copy = copiesIn(environment).find((each) => each.name === name);
        this.maySwap = copy?.askedAt !== undefined;
        try {
            copy = await ensureDuplicate(environment, this.source.instance, name);
            await this.mount(copy.id, await this.obtainVolume(copy));
            return copy.id;
        }
        catch (error) {
            const begun = copy;
            if (begun && this.maySwap)
                await (0,deadline/* withGrace */.pj)(timings/* CLEAR_SWAP_MS */.bN, () => clearSwap(environment, begun, error));
            throw error;
        }
    }
    async obtainVolume({ id }) {
        const { environment } = this;
        const { log } = environment;
        let staged = await awaitSwap(environment, id);
        for (let attempt = 1; !staged.volumeId; attempt++) {
            const copy = copyOf(environment, id);
            this.requireOriginalVolume(copy);
            if (attempt > from_backup_ATTEMPTS)
                throw failure("Railway was asked twice, and has staged no restored volume.");
            for (const { volume } of newVolumesOf(environment, copy))
                log.warn(describeStray(volume));
            requireNothingElse(environment, staged);
            await this.source.confirm();
            if (copy.askedAt && !copy.hadVolume)
                log.warn(`An earlier request to restore shows no result, so it is sent again. ${SECOND_SWAP}`);
            const workflowId = await this.ask(id);
            staged = await awaitSwap(environment, id, () => this.checkWorkflow(id, workflowId));
            if (copyOf(environment, id).hadVolume)
                log.warn(`Another run has restored this copy meanwhile. ${SECOND_SWAP}`);
        }
        return staged.volumeId;
    }
    async ask(id) {
        const { environment, source } = this;
        await environment.mark(resources_variables/* COPY_MARKS */.dI.asked, id);
        this.maySwap = true;
        try {
            const { workflowId } = await environment.api.call(restoreBackup, {
                id: source.volume.id,
                backupId: source.backupId,
            });
            await environment.mark(resources_variables/* COPY_MARKS */.dI.accepted, id).catch(errors_error/* ignoreFailure */.Pi);
            return workflowId;
        }
        catch (error) {
            if ((0,errors_error/* isInterruption */.$W)(error))
                throw error;
            // Only a plain no shows that no swap will come.
            if ((0,writes/* isUnclear */.Z5)(error) || !((0,api_error/* isApiError */.d7)(error) || (0,errors_error/* hasCode */.up)(error, "RATE_LIMITED")))
                return undefined;
            await this.giveUp(id);
            throw error;
        }
    }
    async checkWorkflow(id, workflowId) {
        const why = (await readWorkflow(this.environment.api, workflowId))?.failure;
        if (!why)
            return;
        await refresh(this.environment);
        const copy = copyOf(this.environment, id);
        const { volumeId } = await readStagedRestore(this.environment, id);
        if (!volumeId) {
            for (const { volume } of newVolumesOf(this.environment, copy))
                this.environment.log.warn(describeStray(volume));
            await this.giveUp(id);
        }
        throw failure(why);
    }
    /** No swap will come. The duplicate is empty, and its marks would have later runs wait for one. */
    async giveUp(id) {
        this.maySwap = false;
        const { environment } = this;
        const { name } = copyOf(environment, id);
        const isDeleted = await environment.api.call(deleteService, { id }).catch(errors_error/* ignoreFailure */.Pi);
        if (!isDeleted)
            environment.log.warn(`The empty service ${name} could not be deleted. \`discard\` tries again.`);
    }
    async mount(id, volumeId) {
        const { environment } = this;
        if (!copyOf(environment, id).isMounted) {
            await this.claimVolume(id, volumeId);
            await this.commitMount(id, volumeId);
        }
        await clearSwap(environment, copyOf(environment, id));
        this.requireOriginalVolume(copyOf(environment, id));
    }
    /** Marks the restored volume as the copy's, and sees that nobody else has it. */
    async claimVolume(id, volumeId) {
        const { environment } = this;
        await environment.mark(resources_variables/* COPY_MARKS */.dI.volume(volumeId), id);
        const isListed = async () => copyOf(await refresh(environment), id).volume !== undefined;
        if (!(await (0,writes/* eventually */.u4)(isListed, (0,timings/* lagOf */.er)(timings/* NEW_VOLUME_MS */.xG))))
            throw failure("Railway does not list the restored volume.");
        this.requireOriginalVolume(copyOf(environment, id));
        const user = environment.find(copyOf(environment, id).volume?.serviceId ?? undefined);
        if (user && user.serviceId !== id)
            throw failure(`Somebody has mounted the restored volume on ${user.serviceName}.`);
    }
    /** Only our own patch is committed, since anybody may stage a change, or a swap, at any moment. */
    async commitMount(id, volumeId) {
        const { environment, source } = this;
        const patch = { services: { [id]: await describeService(environment, source.instance, source.volume, volumeId) } };
        const isMounted = async () => copyOf(await refresh(environment), id).isMounted;
        environment.log.info("Mounting the restored volume on the copy");
        await writes_writes.create({
            write: () => environment.api.call(commitMount, { id: environment.id, patch }),
            find: async () => (await isMounted()) || undefined,
        });
        const isDone = await (0,writes/* eventually */.u4)(isMounted, (0,timings/* lagOf */.er)(timings/* NEW_VOLUME_MS */.xG));
        this.requireOriginalVolume(copyOf(environment, id));
        if (!isDone)
            throw failure("Railway took the commit, but has not mounted the volume on the copy.");
    }
    requireOriginalVolume(copy) {
        const { environment, source } = this;
        if (volumeOf(environment, source.instance.serviceId)?.id === source.volume.id && !isSwapDeployed(environment, copy))
            return;
        const { message, fix } = describeDeployedSwap(environment, copy);
        environment.log.alert(`${message} ${fix}`);
        throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", { summary: message, why: "Somebody has deployed a staged swap.", fix });
    }
}
function requireNothingElse({ name }, { others }) {
    if (others.length === 0)
        return;
    throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
        summary: `Branchline will not restore while other changes are staged in ${name}.`,
        why: "Railway stages a swap of volumes when it restores, and whoever deploys them would deploy that too.",
        fix: "Review them in Railway's dashboard, and discard any that swaps a volume. Deploy or discard the rest, then run it again.",
    });
}
function describeStray({ id, name }) {
    return `The volume ${name} (${id}) is mounted on no service, and may hold production's data from a restore. Nothing shows that it is Branchline's, so it stays. Unless you need it, delete it in Railway's dashboard.`;
}
function failure(why) {
    const fix = "Run it again. If it lasts, run it with `discard`, and look at the volume's Backups tab on Railway.";
    return new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", { summary: "The backup could not be restored.", why, fix });
}

;// CONCATENATED MODULE: ./src/platforms/railway/recovery/discard.ts













const ONLY_ADMINS = "On Railway only an Admin deletes services and volumes.";
const ASK_AN_ADMIN = "Have an Admin run `restore` with `discard`";
/** It is a warning and no refusal, since a role in the project may allow more than the one in the workspace. */
async function findDiscardObstacle({ session, id }) {
    const { api, reach } = session;
    const describe = (who) => `${who} can make a copy but not remove it. ${ONLY_ADMINS} ${ASK_AN_ADMIN}.`;
    if (reach.kind === "project")
        return describe("A project token");
    // A workspace token belongs to nobody.
    const owner = await api.call(queries/* owner */.eC).catch((0,api_error/* unless */.NJ)());
    const workspaceId = owner && (await api.call(queries/* workspaceOfProject */.cp, { id }).catch((0,api_error/* unless */.NJ)()));
    const members = workspaceId ? await api.call(queries/* members */.ol, { id: workspaceId }).catch((0,api_error/* unless */.NJ)()) : undefined;
    const role = members?.find(({ email }) => email.toLowerCase() === owner?.email.toLowerCase())?.role;
    return role === "member" ? describe("The token's owner is a Member, who") : undefined;
}
async function discardCopies(environment, dryRun) {
    const copies = await ownCopiesIn(environment);
    try {
        return copies.length > 0 ? await removeCopies(environment, copies, dryRun) : [];
    }
    finally {
        const marked = copiesIn(environment).flatMap(({ markedVolumes }) => markedVolumes);
        for (const stray of findStrayVolumes(environment))
            if (!marked.includes(stray))
                environment.log.warn(describeStray(stray.volume));
    }
}
async function removeCopies(environment, copies, dryRun) {
    // The swaps are cleared first, whatever else stands in the way.
    for (const copy of dryRun ? [] : copies)
        if (copy.askedAt)
            await clearSwap(environment, copy);
    await Promise.all([refresh(environment), environment.loadVariables(environment.instances)]);
    const doomed = copies.map(({ id }) => {
        const copy = copyOf(environment, id);
        requireUnused(environment, copy);
        return { copy, volumes: ownVolumesOf(environment, copy) };
    });
    const parts = doomed.flatMap(({ copy, volumes }) => [
        `service ${copy.name}`,
        ...volumes.map(({ volume }) => `volume ${volume.name}`),
    ]);
    const fix = `${ONLY_ADMINS} ${ASK_AN_ADMIN}, or delete these in Railway's dashboard: ${parts.join(", ")}.`;
    for (const { copy, volumes } of dryRun ? [] : doomed)
        await remove(environment, copy, volumes).catch((0,operation/* withFix */.Yt)("denied", fix));
    return parts;
}
/** After a bad loss, a team may have pointed its app at the copy. */
function requireUnused(environment, copy) {
    const users = environment.instances.filter(({ serviceId }) => {
        const referred = (0,resources_variables/* referencedServices */.qJ)(environment.variablesOf(serviceId).values(), environment.shared);
        return serviceId !== copy.id && [...referred].some((service) => environment.find(service)?.serviceId === copy.id);
    });
    if (users.length > 0)
        throw inUse(copy, `The variables of ${users.map(({ serviceName }) => serviceName).join(", ")} refer to it.`);
}
function ownVolumesOf(environment, copy) {
    const { id, instance, askedAt, markedVolumes } = copy;
    const isMadeWithIt = ({ volume }) => !askedAt && Math.abs(+volume.createdAt - +instance.createdAt) < timings/* MADE_TOGETHER_MS */.iA;
    const mounted = environment.volumes.filter((each) => isPresent(each) && each.serviceId === id);
    const foreign = mounted.find((each) => !markedVolumes.includes(each) && !isMadeWithIt(each));
    if (foreign)
        throw inUse(copy, `It has the volume ${foreign.volume.name}, which Branchline did not restore.`);
    // A volume that another service has mounted is no longer ours.
    return [...mounted, ...markedVolumes.filter(({ serviceId }) => !serviceId)];
}
/** The service goes last, since it bears the marks. */
async function remove(environment, copy, volumes) {
    const { api, project } = environment;
    for (const volume of volumes) {
        const isGone = async () => (await refresh(environment)).volumes.every((each) => each.id !== volume.id || !isPresent(each));
        await deleteAndSee(`the volume ${volume.volume.name}`, () => api.call(deleteVolume, { id: volume.volume.id }), isGone);
    }
    const isGone = async () => (await project.readServices()).every(({ id }) => id !== copy.id);
    await deleteAndSee(`the service ${copy.name}`, () => api.call(deleteService, { id: copy.id }), isGone);
}
function deleteAndSee(what, remove, isGone) {
    // Deleting what is already gone is refused in the same words as a weak token.
    const write = () => remove().catch(async (error) => {
        if (!(0,api_error/* isApiError */.d7)(error) || !(await (0,writes/* eventually */.u4)(isGone, (0,timings/* lagOf */.er)())))
            throw error;
    });
    return writes_writes.ensure({ action: `delete ${what}`, failsAs: "REMOVE_FAILED", write, isApplied: isGone });
}
function inUse({ name }, why) {
    return new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: `${name} may be in use, so nothing was removed.`,
        why,
        fix: "Undo that, and run it again. To keep the copy for good, rename its service on Railway.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/recovery/index.ts























/** Postgres says this once it has replayed its log. Railway calls the deployment a success long before. */
const READY_LINE = "ready to accept connections";
class RailwayRecovery {
    project;
    production = (0,promises/* once */.Oo)(() => readProduction(this.project));
    constructor(project) {
        this.project = project;
    }
    async listDatabases() {
        const environment = await this.production();
        const databases = volumesInUse(environment).map(async ({ id, serviceId }) => {
            const instance = environment.require(serviceId ?? "");
            const [backups, isNode] = await Promise.all([
                environment.api.call(queries/* backups */.um, { id }),
                isClusterNode(environment, instance),
            ]);
            return {
                id,
                name: instance.serviceName,
                backups: backups.map(({ id, name, createdAt }) => ({ id, name: name ?? undefined, createdAt })),
                hasPointInTime: environment.markedAt("WAL_ARCHIVE_BUCKET", instance.serviceId) !== undefined,
                obstacle: findObstacle(instance, isNode || isCoordinator(instance)),
            };
        });
        return Promise.all(databases);
    }
    async listCopies() {
        return this.describeAll(await this.production());
    }
    async checkRestore(point) {
        const environment = await this.production();
        const [copy, { leaves }] = await Promise.all([this.findCopy(point), readStage(environment)]);
        if (copy?.isMounted)
            return [];
        const staged = copy ? sortStage(environment, copy, leaves) : { others: leaves, volumeId: undefined };
        // A second restore would overwrite the first one's swap.
        const isPending = (other) => other.id !== copy?.id && (isCopying(environment, other) || sortStage(environment, other, leaves).ours.length > 0);
        const rival = copiesIn(environment).find(isPending);
        if (rival) {
            throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
                summary: `Another restore is under way in ${environment.name}, or was not finished.`,
                why: `Its copy is ${rival.name}.`,
                fix: "Run `restore` with the same `from` as that one to finish it, or with `discard` to give it up.",
            });
        }
        // A restore that has begun goes on, since its swap has to be taken off the stage in any case.
        if (copy && (staged.volumeId || isCopying(environment, copy)))
            return [];
        requireNothingElse(environment, staged);
        return this.confirmLosses(point);
    }
    async restore(point) {
        const environment = await this.production();
        const begun = await this.findCopy(point);
        const name = begun?.name ?? (0,names/* copyName */.vC)(this.project.session.context.repository.key, point, environment.id);
        const id = await this.make(point, name, begun);
        await awaitReady(environment, id, begun?.isMounted ?? false);
        const copy = (await this.describeAll(environment)).find((each) => each.name === name);
        if (!copy)
            throw new Error("The restored copy no longer has the name that Branchline gave it.");
        return copy;
    }
    findDiscardObstacle() {
        return findDiscardObstacle(this.project);
    }
    async discard(dryRun) {
        return discardCopies(await this.production(), dryRun);
    }
    async clearStaged() {
        const environment = await this.production();
        for (const copy of await ownCopiesIn(environment))
            if (copy.askedAt)
                await clearSwap(environment, copy);
        for (const { message, fix } of await findHazards(environment))
            environment.log.alert(`${message} ${fix}`);
    }
    async make(point, name, begun) {
        const environment = await this.production();
        const volume = volumesInUse(environment).find(({ id }) => id === point.database.id);
        if (!point.backup)
            return begun?.id ?? this.restoreToTime(volume, point.time, name);
        if (begun?.isMounted) {
            await clearSwap(environment, begun);
            return begun.id;
        }
        const instance = environment.require(volume.serviceId ?? "");
        const confirm = () => this.confirmLosses(point);
        return new BackupRestore(environment, { instance, volume, backupId: point.backup.id, confirm }).run(name);
    }
    /** Railway answers with no service, so it is found by the name that we give it. */
    async restoreToTime({ id }, time, name) {
        const environment = await this.production();
        const find = async () => (await refresh(environment)).find(name)?.serviceId;
        const write = async () => {
            const { workflowId } = await environment.api.call(restoreToTime, {
                id,
                time: time.toISOString(),
                name,
            });
            const found = await (0,deadline/* poll */.wt)(async () => {
                const [service, workflow] = await Promise.all([find(), readWorkflow(environment.api, workflowId)]);
                return service || workflow?.failure ? { service, failure: workflow?.failure } : undefined;
            }, { ...timings/* POINT_IN_TIME_LAG */.c1, forMs: (0,timings/* boundedWait */.zE)(timings/* POINT_IN_TIME_LAG */.c1.forMs) });
            if (found?.service)
                return found.service;
            throw new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
                summary: "The database could not be restored to that time.",
                why: found?.failure ?? "Railway accepted it, but lists no new service.",
                fix: "Check that `from` is within the window that the database's Backups tab shows on Railway, and run it again.",
            });
        };
        return writes_writes.create({ write, find, isUnique: true, onWait: announceWait(environment.log, `the service ${name}`) });
    }
    async confirmLosses({ database, backup }) {
        if (!backup)
            return [];
        const { api, context } = this.project.session;
        const newer = (0,writes/* oldestFirst */.sZ)(await api.call(queries/* backups */.um, { id: database.id })).filter(({ createdAt }) => createdAt > backup.createdAt);
        const names = newer.map(({ id, name, createdAt }) => `${name ?? id} (${createdAt.toISOString().slice(0, 16)}Z)`);
        if (names.length === 0 || context.options.yes)
            return names.map((name) => `Lose the newer backup ${name}, which Railway deletes`);
        throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
            summary: `Restoring this backup deletes ${(0,system_text/* plural */.LS)(names.length, "newer backup")} of ${database.name}.`,
            why: `Railway deletes those that are newer than the one restored: ${names.join(", ")}.`,
            fix: "Set `yes` to accept that. If you may need a newer one too, restore that first.",
            meta: { backups: newer.map(({ id, name }) => ({ id, name })) },
        });
    }
    async findCopy(point) {
        return (await ownCopiesIn(await this.production())).find(({ key }) => key === (0,names/* pointKey */.G0)(point));
    }
    async describeAll(environment) {
        const [copies, services] = await Promise.all([ownCopiesIn(environment), this.project.readServices()]);
        return copies.flatMap((copy) => {
            const { id, name, key } = copy;
            const createdAt = services.find((service) => service.id === id)?.createdAt;
            const reach = `run \`railway connect ${name} --project ${this.project.id} --environment ${(0,resources_commands/* quote */.hD)(environment.name)}\`. It has no public address, and production's password`;
            return createdAt ? { name, key, createdAt, isReady: isReady(environment, copy), reach } : [];
        });
    }
}
function findObstacle({ source }, isCluster) {
    if (isCluster)
        return "It is part of a high-availability cluster, which a duplicate would try to join.";
    if (!source?.image || source.repo)
        return "Its service does not run an image, so Branchline cannot start a duplicate of it.";
    return undefined;
}
function isReady(environment, { id, instance, isMounted }) {
    return (isMounted && liveDeployment(instance) !== undefined && environment.markedAt(resources_variables/* COPY_MARKS */.dI.ready, id) !== undefined);
}
/**
 * Waits until the copy can be queried. If an earlier run made it, a deployment that has ended badly is retried at once.
 */
async function awaitReady(environment, id, isResumed) {
    const { log } = environment;
    const patienceMs = (0,timings/* boundedWait */.zE)(timings/* COPY_START_MS */.SA);
    let [mayDeploy, stuckSince] = [true, isResumed ? 0 : Date.now()];
    await (0,deadline/* poll */.wt)(async () => {
        const copy = copyOf(await refresh(environment), id);
        const { latestDeployment: latest } = copy.instance;
        const live = copy.isMounted ? liveDeployment(copy.instance) : undefined;
        if (isReady(environment, copy))
            return true;
        log.progress(`Waiting for ${copy.name} to start`);
        if (live)
            return (await hasReplayed(environment, copy, live.id, Date.now() - +live.createdAt > patienceMs)) || undefined;
        if (latest && !hasEnded(latest))
            stuckSince = Date.now();
        if (Date.now() - stuckSince < patienceMs)
            return undefined;
        if (!mayDeploy || !copy.isMounted)
            throw notStarted(environment, copy);
        await deployFromSource(environment, copy.instance);
        [mayDeploy, stuckSince] = [false, Date.now()];
        return undefined;
    }, timings/* COPY_START_PACE */.TU);
    if (!environment.markedAt(resources_variables/* COPY_MARKS */.dI.ready, id))
        await environment.mark(resources_variables/* COPY_MARKS */.dI.ready, id);
}
async function hasReplayed({ api, log }, { name, instance }, id, isOverdue) {
    if (!/postg|pgvector|timescale/i.test(instance.source?.image ?? ""))
        return true;
    const read = async (filter) => ((await api.call(runtimeLog, { id, limit: 10, filter }).catch((0,api_error/* unless */.NJ)())) ?? []).map(({ text }) => text);
    const [last, matching] = await Promise.all([read(), read(`"${READY_LINE}"`)]);
    if ([...last, ...matching].some((line) => line.includes(READY_LINE)))
        return true;
    if (last.length > 0 || !isOverdue)
        return false;
    log.warn(`Railway shows no log of ${name}, so it may still be replaying. If it refuses a query, wait.`);
    return true;
}
function notStarted(environment, { id, name, instance, isMounted }) {
    const { latestDeployment: latest } = instance;
    return new errors_error/* BranchlineError */.Lq("RESTORE_FAILED", {
        summary: `The restored copy ${name} did not start.`,
        why: isMounted ? `Its deployment ended as ${latest?.status ?? "nothing"}.` : "Railway has given it no volume.",
        fix: `${latest ? `Read its log at ${environment.logsUrl(id, latest.id)}. ` : ""}Run it again, or with \`discard\` to remove the copy.`,
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/production.ts






class RailwayProduction extends RailwayTarget {
    role = "production";
    recovery = new RailwayRecovery(this.project);
    get name() {
        return this.project.productionName;
    }
    hasOwnPreDeploy(intent) {
        return hasPreDeploy(this.originOf(intent.app), intent);
    }
    async checkBackup({ healthySince }) {
        return checkBackups(await this.provide(), healthySince);
    }
    async backUp(request) {
        return backUpVolumes(await this.provide(), request);
    }
    async app(app) {
        return new RailwayApp(this, app);
    }
    async read(serviceIds) {
        this.environment = await (await this.provide()).read(serviceIds);
    }
    async provide() {
        return this.environment ?? new RailwayEnvironment(this.project, await this.project.production(), this.role);
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/project.ts












class RailwayProject {
    project;
    /** One reading of the volumes serves a whole sweep. */
    volumeUses = (0,promises/* once */.Oo)(() => readVolumeUses(this.project));
    constructor(project) {
        this.project = project;
    }
    async listApps() {
        const { services, images } = await this.project.overview();
        return services.map(({ id, name }) => ({
            id,
            name,
            isDatabase: (0,names/* isCopyName */.$0)(name) || isDatabase(name, images.get(id)),
        }));
    }
    production() {
        return new RailwayProduction(this.project);
    }
    preview(branch) {
        return new RailwayPreview(this.project, branch);
    }
    async listPreviews() {
        this.project.requirePreviewAccess();
        const { api, context } = this.project.session;
        const [environments] = await Promise.all([
            api.list(queries/* ephemeralEnvironments */.SB, { id: this.project.id }),
            this.project.overview(),
        ]);
        const previews = [];
        for (const environment of environments.filter(({ deletedAt }) => !deletedAt)) {
            const tag = (0,names/* readPreviewName */.wr)(context.repository.key, environment.name);
            if (tag.kind === "newer") {
                context.log.warn(`The environment ${environment.name} was made by a newer Branchline, and is left alone.`);
            }
            else if (tag.kind === "ours" && (await this.project.isOurPreview(environment))) {
                previews.push(this.stored(environment, tag.key));
            }
        }
        return previews;
    }
    check(apps, intents = []) {
        return checkProject(this.project, apps, intents);
    }
    async findHazards() {
        const production = await readIfCopied(this.project);
        return production ? findHazards(production) : [];
    }
    stored(environment, key) {
        const { serviceInstances: instances, volumeInstances: volumes } = environment;
        const deployedAt = instances.map((instance) => instance.latestDeployment?.createdAt.getTime() ?? 0);
        return {
            name: environment.name,
            key,
            activeAt: new Date(Math.max(environment.createdAt.getTime(), ...deployedAt)),
            describe: async () => instances.map((instance) => {
                const live = liveDeployment(instance);
                const isStopped = !live && ["SUCCESS", "CRASHED"].includes(instance.latestDeployment?.status ?? "");
                return {
                    app: instance.serviceName,
                    url: urlOf(instance, "preview"),
                    live: live && toRelease(live),
                    isStopped,
                };
            }),
            remove: () => removePreview(this.project, environment, volumes, { readUses: this.volumeUses }),
        };
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/account.ts
// Lists and creates an account's projects, and manages the members of its workspace.













const PROJECT_HANDLE = /^(?:(?:https?:\/\/)?(?:www\.)?railway\.(?:com|app)\/project\/)?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:[/?#].*)?$/i;
const account_ONLY_ADMINS = "Only admins manage members. Set `token` to an account token of one.";
class RailwayAccount {
    session;
    clients = new Map();
    listing = (0,promises/* once */.Oo)(() => this.readProjects());
    constructor(session) {
        this.session = session;
    }
    async getProject(handle) {
        const id = PROJECT_HANDLE.exec(handle)?.[1]?.toLowerCase();
        if (id === undefined)
            return undefined;
        const overview = await this.project(id).overview().catch((0,api_error/* unless */.NJ)("denied", "absent"));
        return overview && !overview.deletedAt ? { id, name: overview.name } : undefined;
    }
    async listProjects() {
        const { reach } = this.session;
        return reach.kind === "project" ? [reach.project] : (await this.listing()).map(toProject);
    }
    async mappedProjects() {
        const { reach, context } = this.session;
        if (reach.kind === "project")
            return [reach.project];
        const { remote } = context.repository;
        if (!remote?.isGitHub)
            return [];
        const isOurs = (repository) => repository.toLowerCase() === remote.fullName.toLowerCase();
        return (await this.listing()).filter((project) => project.repositories.some(isOurs)).map(toProject);
    }
    async creationObstacle() {
        const fix = "Create the project on Railway and name it in `project`, or set `token` to a workspace token.";
        if (this.session.reach.kind === "project")
            return { message: "A project token cannot create a project.", fix };
        const names = this.workspaces().map((workspace) => workspace.name);
        if (names.length === 1)
            return undefined;
        const reached = names.length === 0 ? "no workspace" : `several workspaces (${names.join(", ")})`;
        return { message: `The token reaches ${reached}, so it is not clear where a new project belongs.`, fix };
    }
    async createProject(name) {
        const { api, context } = this.session;
        const input = {
            name,
            workspaceId: this.workspaces()[0]?.id,
            defaultEnvironmentName: context.options.productionEnvironment,
        };
        const find = async () => (0,writes/* oldestFirst */.sZ)((await this.readProjects()).filter((project) => project.name === name))[0];
        let made;
        const write = async () => {
            made = await api.call(createProject, { input });
            return made;
        };
        const onWait = announceWait(context.log, `the project ${name}`);
        const project = await writes_writes.create({ write, find, isUnique: true, onWait });
        this.listing = (0,promises/* once */.Oo)(() => this.readProjects());
        // Names need not be unique, so of two runs that both created one, the later gives way.
        const first = made ? await (0,deadline/* poll */.wt)(find, timings/* NEW_PROJECT_LAG */.AV) : undefined;
        if (!made || !first || first.id === made.id || first.createdAt > made.createdAt)
            return toProject(project);
        await api.call(deleteProject, { id: made.id }).catch((error) => {
            if ((0,errors_error/* isInterruption */.$W)(error))
                throw error;
            context.log.warn(`An empty second project named ${name} is left on Railway. ${(0,errors_error/* describeError */.Uc)(error)}`);
        });
        return toProject(first);
    }
    openProject(project) {
        return new RailwayProject(this.project(project.id));
    }
    openWorkspace(project) {
        return openWorkspace(this.session, project);
    }
    check() {
        return checkToken(this.session);
    }
    project(id) {
        return (0,promises/* remember */.kY)(this.clients, id, () => new session/* ProjectClient */.tw(this.session, id));
    }
    workspaces() {
        return this.session.reach.kind === "workspaces" ? this.session.reach.workspaces : [];
    }
    async readProjects() {
        const { api } = this.session;
        const lists = await Promise.all([
            ...this.workspaces().map(({ id }) => api.list(queries/* projects */.dt, { id })),
            // Only a person has projects shared with them.
            api.call(queries/* sharedProjects */.qx).catch((0,api_error/* unless */.NJ)("denied")),
        ]);
        const byId = new Map(lists.flatMap((list) => list ?? []).map((project) => [project.id, project]));
        return [...byId.values()].filter((project) => !project.deletedAt);
    }
}
function toProject({ id, name }) {
    return { id, name };
}
async function openWorkspace({ api, reach, context }, project) {
    if (reach.kind === "project")
        throw (0,session/* beyondProjectToken */._4)(reach.environment, "list or change members");
    const { id, name } = await findWorkspace(api, reach.workspaces, project);
    // A workspace token belongs to nobody.
    const owner = (0,promises/* once */.Oo)(() => api.call(queries/* owner */.eC).catch((0,api_error/* unless */.NJ)("denied")));
    const members = async () => {
        const [listed, me] = [await api.call(queries/* members */.ol, { id }), await owner()];
        return listed.map((member) => ({
            ...member,
            name: member.name ?? undefined,
            ownsToken: member.id === me?.id || member.email.toLowerCase() === me?.email.toLowerCase(),
        }));
    };
    const change = (member, role, write) => writes_writes.ensure({
        action: role ? `make ${member.email} ${role}` : `remove ${member.email}`,
        failsAs: role ? "PLATFORM_UNAVAILABLE" : "REMOVE_FAILED",
        // A removal that is sent twice finds nobody the second time.
        write: () => write().catch((0,api_error/* unless */.NJ)("absent")).catch((0,operation/* withFix */.Yt)("denied", account_ONLY_ADMINS)),
        isApplied: async () => (await members()).find((each) => each.id === member.id)?.role === role,
    });
    const codes = new Map();
    const createCode = async (role) => {
        const code = await api.call(createInviteCode, { id, input: { role: role.toUpperCase() } });
        // Whoever has the code can join the workspace.
        context.secrets.addToken(code);
        return code;
    };
    return {
        name,
        members,
        async invite(email, role) {
            const code = await (0,promises/* remember */.kY)(codes, role, () => createCode(role)).catch((0,operation/* withFix */.Yt)("denied", account_ONLY_ADMINS));
            await api.call(invite, { id, input: { code, email } }).catch((0,operation/* withFix */.Yt)("denied", account_ONLY_ADMINS));
        },
        setRole: (member, role) => change(member, role, () => api.call(changeRole, { input: { workspaceId: id, userId: member.id, role: role.toUpperCase() } })),
        remove: (member) => change(member, undefined, () => api.call(removeMember, { id, input: { userId: member.id } })),
    };
}
async function findWorkspace(api, reached, project) {
    const id = project && (await api.call(queries/* workspaceOfProject */.cp, { id: project.id }));
    const [found, rival] = project ? reached.filter((workspace) => workspace.id === id) : reached;
    if (found && !rival)
        return found;
    throw new errors_error/* BranchlineError */.Lq(rival ? "PROJECT_UNRESOLVED" : "PERMISSION_DENIED", {
        summary: rival ? "It is not clear which workspace is meant." : "The token does not reach the workspace.",
        why: `It reaches ${reached.map(({ name }) => name).join(", ") || "none"}.`,
        fix: "Set `project` to a project of the workspace, and `token` to a token of that workspace or of one of its admins.",
    });
}


/***/ }),

/***/ 46840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ toAppUrl),
/* harmony export */   s: () => (/* binding */ domainNotAdded)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);


/** An app address without a scheme is HTTPS, or HTTP on loopback. Anything that is not a web address gives nothing. */
function toAppUrl(address) {
    if (!address)
        return undefined;
    const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(address);
    const url = URL.parse(hasScheme ? address : `https://${address}`);
    if (!url || !/^https?:$/.test(url.protocol))
        return undefined;
    const plain = hasScheme || !(0,_http_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isLoopback */ .U9)(url.hostname) ? url : new URL(`http://${address}`);
    return plain.href.replace(/\/$/, "");
}
function domainNotAdded(platform, domain) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `${platform} does not list the domain ${domain}.`,
        why: "It was added, or was there when the run began.",
        fix: "Run it again.",
    });
}


/***/ }),

/***/ 49185:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GQ: () => (/* binding */ isServerError),
/* harmony export */   Kx: () => (/* binding */ countRequests),
/* harmony export */   NM: () => (/* binding */ addUp),
/* harmony export */   Ng: () => (/* binding */ describeRequest),
/* harmony export */   cg: () => (/* binding */ stepOf),
/* harmony export */   eA: () => (/* binding */ COUNTED_REQUESTS)
/* harmony export */ });
// Counts the requests that a platform's edge has logged, and combines its samples.
/** Only this many of the latest requests are counted. */
const COUNTED_REQUESTS = 5000;
const SAMPLES_WANTED = 120;
/** A query is left out, since it may hold a token or say who the visitor is. */
function describeRequest({ method, path, status, durationMs }) {
    return `${method} ${path.split("?", 1)[0]} ${status} ${durationMs} ms`;
}
function isServerError(status) {
    return status >= 500;
}
function countRequests(statuses) {
    return { requests: statuses.length, errors: statuses.filter(isServerError).length };
}
/** Makes one series from several, such as those of replicas, by adding what was measured at the same time. */
function addUp(samples) {
    const sums = new Map();
    for (const [time, value] of samples)
        sums.set(time, (sums.get(time) ?? 0) + value);
    return [...sums];
}
/** Says how far apart the samples since then should be, as a multiple of the finest step that the platform has. */
function stepOf(since, finestMs) {
    return Math.max(1, Math.round((Date.now() - since) / SAMPLES_WANTED / finestMs)) * finestMs;
}


/***/ })

};
