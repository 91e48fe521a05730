export const id = 661;
export const ids = [661];
export const modules = {

/***/ 14661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LocalAccount: () => (/* binding */ LocalAccount)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var shared_names = __webpack_require__(98228);
// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
// EXTERNAL MODULE: ./src/platforms/local/commands.ts
var local_commands = __webpack_require__(19183);
// EXTERNAL MODULE: ./src/platforms/local/state.ts
var local_state = __webpack_require__(80249);
// EXTERNAL MODULE: ./src/platforms/local/storage.ts
var storage = __webpack_require__(8461);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/platforms/shared/metrics.ts
var shared_metrics = __webpack_require__(49185);
;// CONCATENATED MODULE: ./src/platforms/local/database/attachment.ts
// Whether an app has its target's own database. It keeps that one, or stays away from it, until someone says otherwise.



const URL_KEY = "DATABASE_URL";
/** Says whether the app's next release gets the target's database, even without `database: true`. */
function isAttached(app) {
    const last = (0,local_state/* currentOf */.$c)(app) ?? app?.releases[0];
    return Boolean(last?.usesDatabase) && !isPointedAway(app);
}
/** Says whether the app has been given a `DATABASE_URL`. One that its release already overrides is only left over. */
function isPointedAway(app) {
    const [url, current] = [urlIn(app), (0,local_state/* currentOf */.$c)(app)];
    return url !== undefined && !(current?.usesDatabase && urlIn(current) === url);
}
function isSameDatabase(one, other) {
    return one.usesDatabase || other.usesDatabase ? one.usesDatabase === other.usesDatabase : urlIn(one) === urlIn(other);
}
/** Returns the release as it would be with the database of another. */
function withDatabaseOf(release, other) {
    const variables = [
        ...release.variables.filter(([name]) => !target/* DATABASE_KEYS */.tE.includes(name)),
        ...other.variables.filter(([name]) => target/* DATABASE_KEYS */.tE.includes(name)),
    ];
    return { ...release, variables, usesDatabase: other.usesDatabase };
}
function detachingNeedsYes(app) {
    return new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `This would detach production's database from ${app}.`,
        why: `\`${URL_KEY}\` is declared empty, and would take the place of the database that \`database: true\` made.`,
        fix: `Set \`yes\` to accept that, which keeps the data on disk. Otherwise check the secret behind \`${URL_KEY}\`, or remove it from production's variables.`,
    });
}
function urlIn(holder) {
    return new Map(holder?.variables).get(URL_KEY);
}

// EXTERNAL MODULE: ./src/platforms/local/log-file.ts
var log_file = __webpack_require__(41001);
// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var evidence = __webpack_require__(73283);
// EXTERNAL MODULE: ./src/platforms/local/app-build.ts
var app_build = __webpack_require__(40738);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(83083);
// EXTERNAL MODULE: ./src/platforms/local/router/processes.ts
var processes = __webpack_require__(97609);
// EXTERNAL MODULE: ./src/platforms/local/timings.ts
var timings = __webpack_require__(10159);
;// CONCATENATED MODULE: ./src/platforms/local/rollout.ts
// Follows one release from its build, through its start under the router, to the switch of traffic.













class LocalRollout {
    candidate;
    target;
    id;
    wait = (0,promises/* once */.Oo)(() => this.start());
    /** Does everything that comes before the start command, and returns the failure if there is one. */
    build = (0,promises/* once */.Oo)(() => this.prepare());
    release;
    databases = [];
    databaseVariables = new Map();
    commandOutput = "";
    instance;
    isCancelled = false;
    constructor(candidate, target) {
        this.candidate = candidate;
        this.target = target;
        this.id = candidate.release.id;
        this.release = candidate.release;
    }
    async findCrash() {
        const status = await this.target.router.send({ do: "report" });
        const instance = status?.instances.find(({ id }) => id === this.id);
        if (!instance)
            return "The router has stopped, and the app with it.";
        if (instance.ending)
            return `The start command ${instance.ending}.`;
        const stopped = this.databases.find(({ folder }) => !status?.databases?.includes(folder));
        return stopped && `Its database has stopped. ${stopped.logFile} may show why.`;
    }
    async evidence(stage) {
        if (stage !== "run")
            return { kind: "build", log: this.commandOutput };
        const port = this.candidate.isWorker ? undefined : this.instance?.port;
        return {
            kind: "runtime",
            log: await (0,log_file/* readLogEnd */.qZ)(this.logFile),
            // An app that answers on its port is not on the wrong one, whatever its log says.
            port: port && !(await (0,loopback/* isListening */.CJ)(port)) ? port : undefined,
            reachesLoopback: true,
        };
    }
    async cancel() {
        const { store, router } = this.target;
        this.isCancelled = true;
        await router.send({ do: "abandon", id: this.id });
        if (!(await store.read()))
            return true;
        const stored = await this.save({ owner: undefined });
        await this.prune();
        return !stored?.wasLive;
    }
    async start() {
        const failure = await this.build();
        if (failure) {
            const { log, ...verdict } = failure;
            this.commandOutput = log;
            return { state: "failed", ...verdict };
        }
        if (this.isCancelled)
            return { state: "failed", stage: "deploy", why: "It was given up before it started." };
        const { app, isWorker } = this.candidate;
        const { context, router } = this.target;
        context.log.info(`${app}: ${(0,local_commands/* describeStart */.ig)(this.release.startCommand)}`);
        await router.open();
        const { instances } = await router.require({ do: "start", id: this.id, owner: process.pid, launch: this.launch() });
        this.instance = instances.find(({ id }) => id === this.id);
        if (!this.instance)
            return { state: "failed", stage: "deploy", why: "The router was closing." };
        const switchTraffic = () => this.switchTraffic();
        if (isWorker)
            return { state: "staged", url: undefined, switchTraffic };
        const listening = await this.awaitListening(this.instance);
        return typeof listening === "object" ? listening : { state: "staged", url: this.instance.url, switchTraffic };
    }
    async prepare() {
        const { work } = this.candidate;
        if (this.isCancelled)
            return undefined;
        this.databases = await this.target.databasesOf(this.release);
        for (const database of this.databases)
            await database.start();
        if (this.release.usesDatabase)
            this.databaseVariables = await this.target.database.readVariables();
        if (!work)
            return undefined;
        const { source } = work;
        const build = new app_build/* AppBuild */.Q(source, this.inBuild(""), this.environment(), this.buildLog());
        await (0,storage/* makeFolder */.fc)(this.inBuild(source.appPath));
        await build.copySource();
        return (await this.runSteps(build, work)) ?? this.saveStart(build, work);
    }
    async runSteps(build, { commands, seed }) {
        const steps = seed ? [...commands.steps, { name: "seed", command: seed.command }] : commands.steps;
        const missingManager = await build.fetchManagerFor([...steps, commands.start]);
        if (missingManager)
            return missingManager;
        for (const step of steps) {
            if (this.isCancelled)
                return undefined;
            if (step.name === "pre-deploy")
                await this.save({ ranPreDeploy: true });
            const failure = await build.runStep(this.candidate.app, step);
            if (failure)
                return failure;
        }
        if (seed)
            await this.target.data?.recordSeed(seed);
        return undefined;
    }
    async saveStart(build, { commands }) {
        const start = await build.findStart(commands, this.candidate.isWorker);
        if ("stage" in start)
            return start;
        await this.save({ startCommand: start.command, appPath: start.path });
        return undefined;
    }
    /** Returns the run's log, made to keep a copy of each line for `logs`. */
    buildLog() {
        const { context, store } = this.target;
        const copying = (level) => (text) => {
            (0,log_file/* appendToLog */.gO)(store.logOf(this.id, "build"), context.secrets.redact(text).split("\n"));
            context.log[level](text);
        };
        return { info: copying("info"), relay: copying("relay") };
    }
    /** Waits for every replica to listen. Returns a failure if one is already certain, and nothing if the app is slow. */
    async awaitListening(instance) {
        const { pid, port, otherPorts = [] } = instance;
        const ports = [port, ...otherPorts];
        const look = async () => {
            const why = await this.findCrash();
            if (why)
                return { state: "failed", stage: "run", why };
            return (await Promise.all(ports.map(loopback/* isListening */.CJ))).every(Boolean) ? "listening" : undefined;
        };
        for (const endsAt = Date.now() + timings/* NO_PORT_MS */.NA; Date.now() < endsAt;) {
            const seen = await (0,deadline/* poll */.wt)(look, { ...timings/* START_PACE */.PE, forMs: timings/* PORT_SEARCH_MS */.uw });
            if (seen)
                return seen;
            const [other] = (pid ? await (0,processes/* listeningPorts */.q5)(pid) : undefined) ?? (0,evidence/* announcedPorts */.S$)(await (0,log_file/* readLogEnd */.qZ)(this.logFile));
            if (other === undefined || ports.includes(other))
                continue;
            return (await (0,deadline/* poll */.wt)(look, { ...timings/* START_PACE */.PE, forMs: timings/* SECOND_PORT_MS */.yD })) ?? wrongPort(other, port);
        }
        return undefined;
    }
    async switchTraffic() {
        const { app, isWorker } = this.candidate;
        const { apps } = await this.target.router.require({ do: "switch", app, id: this.id });
        const url = apps.find(({ name, live }) => name === app && live === this.id)?.url;
        if (!url) {
            throw new errors_error/* BranchlineError */.Lq("RUN_FAILED", {
                summary: `${app} did not stay running.`,
                why: (await this.findCrash()) ?? "It was given up before it took traffic.",
                fix: `Mend what ${this.logFile} shows.`,
            });
        }
        await this.prune();
        return isWorker ? undefined : url;
    }
    /** Changes the release's record, and returns it as it is now stored. */
    save(change) {
        this.release = { ...this.release, ...change };
        return this.target.store.update((state) => {
            const stored = (0,local_state/* appIn */.R9)(state, this.candidate.app).releases.find(({ id }) => id === this.id);
            return stored && Object.assign(stored, change);
        });
    }
    async prune() {
        await this.target.store.prune().catch((error) => {
            if ((0,errors_error/* isInterruption */.$W)(error))
                throw error;
            this.target.context.log.warn(`Old builds were not deleted. ${(0,errors_error/* describeError */.Uc)(error)}`);
        });
    }
    launch() {
        const { startCommand, appPath, settings } = this.release;
        return {
            command: startCommand,
            cwd: this.inBuild(appPath),
            env: this.environment(),
            replicas: settings?.replicas,
            restartPolicy: settings?.["restart-policy"],
            sleepAfterMs: settings?.sleep ? timings/* SLEEP_AFTER_MS */.I6 : undefined,
        };
    }
    environment() {
        const { environment, daemonScript } = this.target.context;
        const variables = Object.fromEntries([...this.release.variables, ...this.databaseVariables]);
        return (0,app_build/* withBuildTools */.C)({ ...environment, ...variables }, this.inBuild(""), this.release, daemonScript);
    }
    inBuild(path) {
        return (0,external_node_path_.join)(this.target.store.buildOf(this.release), path);
    }
    get logFile() {
        return this.target.store.logOf(this.id);
    }
}
function wrongPort(actual, given) {
    const why = `It listens on the wrong port: ${actual}, while \`PORT\` is ${given}.`;
    return { state: "failed", stage: "run", why, fix: "Make the app listen on the port in the `PORT` variable." };
}

;// CONCATENATED MODULE: ./src/platforms/local/app.ts
// One app on one target: its variables, its releases, and what they have logged.















/** A line of the HTTP log ends with the request's status and duration. */
const REQUEST = / (\d+) (\d+) ms$/;
class LocalApp {
    app;
    target;
    constructor(app, target) {
        this.app = app;
        this.target = target;
    }
    async writeVariables(write) {
        await this.target.store.update((state) => {
            const stored = (0,local_state/* appIn */.R9)(state, this.app.name);
            const variables = new Map([...stored.variables, ...write.set]);
            for (const removed of write.remove)
                variables.delete(removed);
            stored.variables = [...variables];
            // A name that was kept from `env-prune` is still ours.
            const spared = stored.managedNames.filter((name) => target/* DATABASE_KEYS */.tE.includes(name) && variables.has(name));
            stored.managedNames = [...new Set([...write.managedNames, ...spared])];
        });
    }
    async deploy(request) {
        const { app, target } = this;
        const { source, stamp, variables } = request;
        const seed = target.data && request.seed;
        if (!source)
            throw new Error("`local` was asked to deploy without source.");
        const commands = await (0,local_commands/* findCommands */.uU)(app, source, await target.isWorker(app));
        const usesDatabase = await target.usesDatabase(request);
        const spec = (stored) => ({
            ...stamp,
            appPath: source.appPath,
            installPath: source.installPath,
            startCommand: commands.start?.command ?? "",
            variables: [...new Map([...stored.variables, ...variables])],
            settings: app.serviceSettings ? { ...(0,local_state/* settingsOf */.f5)(stored), ...app.serviceSettings } : (0,local_state/* settingsOf */.f5)(stored),
            usesDatabase: usesDatabase || undefined,
            ranPreDeploy: false,
        });
        const rollout = await this.addRelease(spec, { source, commands, seed });
        // The seed must have ended before `deploy` returns. A failure comes up again when the rollout is waited for.
        if (seed)
            await rollout.build().catch(() => undefined);
        return rollout;
    }
    async history() {
        const status = await this.target.router.send({ do: "report" });
        const isLive = status?.apps.some(({ name, live }) => name === this.app.name && live);
        const stored = await this.read();
        const current = (0,local_state/* currentOf */.$c)(stored);
        // A release that has lost its database has to be started again, like one that has crashed.
        const isServing = isLive && current && !(await this.target.hasLostDatabase(current));
        return (stored?.releases ?? []).map((release) => {
            const { id, commit, fingerprint, wasLive, wasRolledBack, restores, ranPreDeploy } = release;
            const createdAt = new Date(release.createdAt);
            const isStopped = release === current && !isServing;
            const isGone = !this.canStart(release);
            return { id, createdAt, commit, fingerprint, wasLive, wasRolledBack, restores, isStopped, isGone, ranPreDeploy };
        });
    }
    /** Starts a kept build as a new release, beside whatever is running. */
    rollBackTo({ id }) {
        return this.addRelease((stored) => {
            const earlier = stored.releases.find((release) => release.id === id);
            if (earlier && this.canStart(earlier))
                return { ...this.keepDatabase(earlier, stored), restores: (0,local_state/* originOf */.yv)(earlier) };
            throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
                summary: `${this.app.name} cannot go back to ${id}.`,
                why: "`local` keeps only the builds of the last few releases that were live.",
                fix: "Name a later release in `to`, or check that commit out and promote it with `force`.",
            });
        });
    }
    restart(id) {
        return this.rollBackTo({ id });
    }
    checkPause() {
        return this.target.router.requireCurrent("pause");
    }
    async pause() {
        // With no router, nothing runs.
        const status = await this.target.router.send({ do: "pause", app: this.app.name });
        return !status?.apps.some(({ name, live }) => name === this.app.name && live);
    }
    resume(id) {
        return this.restart(id);
    }
    async readLog(release, query) {
        const cursor = new log_file/* LogCursor */.zu(this.target.store.logOf(release, query.kind));
        const read = async (wanted) => {
            const lines = await cursor.read(wanted);
            // Another run may have added a secret while the log is followed.
            if (!lines.isEmpty)
                await this.target.learnSecrets();
            return lines;
        };
        return {
            history: await read(query),
            async more() {
                await (0,deadline/* sleep */.yy)(timings/* FOLLOW_LOG_MS */.yj);
                return read((0,log_buffer/* withAllLines */.pZ)(query));
            },
        };
    }
    async countRequests(release, since) {
        const pages = await (0,log_file/* readLogFile */.jQ)(this.target.store.logOf(release, "http"), { lines: shared_metrics/* COUNTED_REQUESTS */.eA, since });
        return (0,shared_metrics/* countRequests */.Kx)([...pages].flat().map((line) => toRequest(line).status));
    }
    async readMetrics(since) {
        const releases = (await this.read())?.releases.filter(({ wasLive }) => wasLive) ?? [];
        const metrics = {
            cpu: [],
            memory: [],
            requests: [],
            errors: [],
            latency: [],
        };
        const durations = new Map();
        const eachLine = async (kind, use) => {
            for (const { id } of releases) {
                const pages = await (0,log_file/* readLogFile */.jQ)(this.target.store.logOf(id, kind), { lines: Number.POSITIVE_INFINITY, since });
                for (const page of pages)
                    page.forEach(use);
            }
        };
        await eachLine("usage", (line) => {
            const [cpu = 0, memory = 0] = line.text.split(" ").map(Number);
            metrics.cpu.push([(0,log_buffer/* timeOf */.nR)(line), cpu]);
            metrics.memory.push([(0,log_buffer/* timeOf */.nR)(line), memory]);
        });
        const stepMs = (0,shared_metrics/* stepOf */.cg)(since, 1000);
        await eachLine("http", (line) => {
            const { status, durationMs } = toRequest(line);
            const time = (0,log_buffer/* timeOf */.nR)(line) - ((0,log_buffer/* timeOf */.nR)(line) % stepMs);
            (0,promises/* remember */.kY)(durations, time, () => []).push(durationMs);
            if ((0,shared_metrics/* isServerError */.GQ)(status))
                metrics.errors.push([time, 1]);
        });
        for (const [time, all] of durations) {
            metrics.requests.push([time, all.length]);
            metrics.latency.push([time, all.sort((one, other) => one - other)[Math.ceil(all.length * 0.95) - 1] ?? 0]);
        }
        return { ...metrics, memoryLimit: (0,external_node_os_.totalmem)() / 2 ** 20 };
    }
    async addRelease(plan, work) {
        const { app, target } = this;
        const isWorker = await target.isWorker(app);
        const release = await target.store.update((state) => {
            const stored = (0,local_state/* appIn */.R9)(state, app.name);
            state.activeAt = new Date().toISOString();
            const fresh = { id: `rel-${(0,external_node_crypto_.randomBytes)(6).toString("hex")}`, createdAt: state.activeAt, owner: process.pid };
            const added = { ...plan(stored), ...fresh, wasLive: false, wasRolledBack: false };
            stored.releases.unshift(added);
            stored.type = isWorker ? "worker" : undefined;
            return added;
        });
        target.startedIds.add(release.id);
        await target.learnSecrets();
        return new LocalRollout({ app: app.name, isWorker, release, work }, target);
    }
    canStart(release) {
        return release.wasLive && (0,external_node_fs_.existsSync)(this.target.store.buildOf(release));
    }
    /** Going back to earlier code must not move the app to other data. A run that undoes its own move does go back. */
    keepDatabase(earlier, { releases }) {
        const { database, startedIds, context } = this.target;
        const latest = releases.find(({ id, wasLive }) => wasLive && !startedIds.has(id));
        if (!latest || !database.hasData || isSameDatabase(earlier, latest))
            return earlier;
        context.log.warn(`${this.app.name} keeps the database that it has now, which is not the one that ${earlier.id} had.`);
        return withDatabaseOf(earlier, latest);
    }
    read() {
        return this.target.store.readApp(this.app.name);
    }
}
function toRequest({ text }) {
    const [, status, durationMs] = REQUEST.exec(text) ?? [];
    return { status: Number(status), durationMs: Number(durationMs) };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(64377);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/platforms/local/database/postgres.ts
var postgres = __webpack_require__(17981);
;// CONCATENATED MODULE: ./src/platforms/local/database/database.ts













/** The port and the password outlast the data, so that a reset leaves the address as it is. */
const StoredAccess = schemas/* object */.Ikc({ port: schemas/* number */.aig(), password: schemas/* string */.YjP().regex(/^\w+$/) });
const Origin = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), createdAt: iso/* datetime */.w$() });
/** One PostgreSQL server with its own data, port and password. Its target's router runs it. */
class LocalDatabase {
    folder;
    router;
    context;
    data;
    /** This file holds the connection string. */
    urlFile;
    logFile;
    accessFile;
    constructor(folder, router, context) {
        this.folder = folder;
        this.router = router;
        this.context = context;
        this.data = (0,external_node_path_.join)(folder, "data");
        this.urlFile = (0,external_node_path_.join)(folder, "url");
        this.accessFile = (0,external_node_path_.join)(folder, "access.json");
        this.logFile = (0,external_node_path_.join)(folder, "postgres.log");
    }
    get hasData() {
        return (0,external_node_fs_.existsSync)(this.data);
    }
    /** Returns the id and the age of the data, or nothing while there is no data. */
    async readOrigin() {
        return this.hasData ? (0,storage/* readStored */.CL)((0,external_node_path_.join)(this.folder, "origin.json"), Origin) : undefined;
    }
    async readVariables() {
        const access = await this.readAccess();
        return new Map(access ? target/* DATABASE_KEYS */.tE.map((name) => [name, urlOf(access)]) : []);
    }
    async isRunning() {
        return (await this.router.send({ do: "report" }))?.databases?.includes(this.folder) ?? false;
    }
    /** Says whether the server runs and answers. One that hangs, or is going down, does not. */
    async isAnswering() {
        if (!(await this.isRunning()))
            return false;
        return this.use(async () => true).catch((error) => {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            // A refusal is an answer too, except for class 57, which a server gives while it starts or stops.
            return error.severity !== undefined && !error.code?.startsWith("57");
        });
    }
    /** Says whether one of the values leads to this database, which its password shows. */
    async isNamedIn(variables) {
        const access = await this.readAccess();
        return access !== undefined && [...variables].some(([, value]) => value.includes(access.password));
    }
    /** Creates the database if need be, empty or from a backup's data, and returns once it accepts a connection. */
    async start(copyBackup) {
        await this.router.open();
        await (0,storage/* makeFolder */.fc)(this.folder);
        await (0,storage/* withLock */.kK)(this.folder, async () => {
            const access = (await this.readAccess()) ?? (await this.saveAccess((0,external_node_crypto_.randomBytes)(24).toString("hex")));
            if (!this.hasData)
                await this.create(access, copyBackup);
            const inUse = (await this.isRunning()) ? access : await this.launch(access);
            await (0,promises_.writeFile)(this.urlFile, `${urlOf(inUse)}\n`, { mode: 0o600 });
            await (0,postgres/* awaitAnswer */.rU)(inUse, () => this.isRunning(), this.logFile);
        });
    }
    async use(work) {
        const access = await this.readAccess();
        if (!access)
            throw (0,local_state/* removedMeanwhile */.Vl)();
        const client = await (0,postgres/* connect */.Ng)(access);
        return work(client).finally(() => client.end());
    }
    async empty() {
        if (!this.hasData)
            return;
        await (0,storage/* withLock */.kK)(this.folder, async () => {
            await this.router.send({ do: "stop-database", id: this.folder });
            // The data is renamed before it is deleted, so that a run which dies leaves all of it or none.
            await (0,storage/* removePath */._b)(this.draft);
            if (this.hasData)
                await (0,promises_.rename)(this.data, this.draft);
            await (0,storage/* removePath */._b)(this.draft);
        });
    }
    get draft() {
        return `${this.data}.draft`;
    }
    async create({ password }, copyBackup) {
        const { draft, context } = this;
        await (0,storage/* removePath */._b)(draft);
        await (copyBackup ?? storage/* makeFolder */.fc)(draft);
        await (0,postgres/* handOver */.Cl)(draft);
        const installation = await (copyBackup ? installationOf(context, draft) : (0,postgres/* findInstallation */.Qs)(context));
        if (!copyBackup) {
            context.log.info(`Creating a PostgreSQL ${installation.major} database`);
            await (0,postgres/* initialize */.n_)(installation, draft);
        }
        await (0,postgres/* setPassword */.wO)(installation, draft, password);
        const origin = { id: (0,external_node_crypto_.randomBytes)(6).toString("hex"), createdAt: new Date().toISOString() };
        await (0,storage/* writeStored */.zS)((0,external_node_path_.join)(this.folder, "origin.json"), origin);
        await (0,promises_.rename)(draft, this.data);
    }
    async launch(stored) {
        const installation = await installationOf(this.context, this.data);
        const isFree = await (0,writes/* eventually */.u4)(async () => !(await (0,loopback/* isListening */.CJ)(stored.port)), timings/* DATABASE_HANDOVER */.yX);
        const access = isFree ? stored : await this.saveAccess(stored.password);
        await (0,writes/* eventually */.u4)(async () => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.data, "postmaster.pid")), timings/* DATABASE_HANDOVER */.yX);
        const program = (0,postgres/* describeServer */.X8)(installation, this.data, access.port);
        await this.router.require({ do: "start-database", id: this.folder, program, logFile: this.logFile });
        return access;
    }
    async readAccess() {
        const access = await (0,storage/* readStored */.CL)(this.accessFile, StoredAccess);
        if (access)
            this.context.secrets.addToken(access.password);
        return access;
    }
    async saveAccess(password) {
        const access = { port: await (0,loopback/* freePort */.ov)(), password };
        this.context.secrets.addToken(password);
        await (0,storage/* writeStored */.zS)(this.accessFile, access);
        return access;
    }
}
async function installationOf(context, data) {
    return (0,postgres/* findInstallation */.Qs)(context, Number(await (0,promises_.readFile)((0,external_node_path_.join)(data, "PG_VERSION"), "utf8")));
}
/** The server has no TLS, which some drivers require unless they are told. */
function urlOf({ port, password }) {
    return `postgresql://${postgres/* POSTGRES */.Wp}:${password}@${loopback/* LOOPBACK */.Ws}:${port}/${postgres/* POSTGRES */.Wp}?sslmode=disable`;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/platforms/local/router/protocol.ts
var protocol = __webpack_require__(92290);
;// CONCATENATED MODULE: ./src/platforms/local/router/client.ts














/** Sends a run's messages to the router of one target, and starts that router. */
class RouterClient {
    store;
    context;
    constructor(store, context) {
        this.store = store;
        this.context = context;
    }
    /** Returns nothing if no router is running. */
    async send(message) {
        const router = await (0,storage/* readStored */.CL)(this.store.routerFile, protocol/* RouterFile */["in"]);
        if (!router || !(0,processes/* isRunning */.W_)(router.pid))
            return undefined;
        const reply = await post(router, message).catch(() => (0,deadline/* currentSignal */.e3)().throwIfAborted());
        if (reply?.status === 500 && message.do !== "report")
            throw routerFailed(reply.text);
        // After a reboot, some other program may hold both the pid and the port.
        return protocol/* Status */.nW.safeParse((0,replies/* parseJson */.qF)(reply?.text ?? "")).data;
    }
    /** Sees to it that the router runs and that every app has its address. */
    async open() {
        await (0,storage/* withLock */.kK)(this.store.folder, async () => {
            if (!(await this.store.read()))
                throw (0,local_state/* removedMeanwhile */.Vl)();
            if (!(await this.send({ do: "report" })))
                await this.launch();
        });
        return this.require({ do: "open" });
    }
    async require(message) {
        const status = await this.send(message);
        if (status)
            return status;
        throw (await this.store.read()) ? routerFailed("It has stopped, and its apps with it.") : (0,local_state/* removedMeanwhile */.Vl)();
    }
    /** Refuses what a router from an earlier Branchline would drop, or could not understand. */
    async requireCurrent(feature) {
        const status = await this.send({ do: "report" });
        if (!status || (status.protocol ?? 1) >= protocol/* PROTOCOL_OF */.p1[feature])
            return;
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: `\`${feature}\` needs a newer router.`,
            why: "An earlier Branchline started the one that runs this target's apps.",
            fix: `Delete ${this.store.routerFile}, which stops them. \`resume\` or a deploy then starts a new router.`,
        });
    }
    async launch() {
        // The router outlives the run, so it holds none of the run's pipes or folders.
        const child = (0,external_node_child_process_.spawn)(process.execPath, [this.context.daemonScript, "local", this.store.folder], {
            cwd: (0,external_node_path_.parse)(this.store.folder).root,
            env: this.context.environment,
            stdio: "ignore",
            detached: true,
            windowsHide: true,
        });
        child.unref();
        await (0,external_node_events_.once)(child, "spawn").catch((error) => {
            throw routerFailed((0,errors_error/* describeError */.Uc)(error));
        });
        const ask = () => {
            const ending = child.exitCode ?? child.signalCode;
            if (ending !== null)
                throw routerFailed(`\`node ${this.context.daemonScript}\` ended at once (${ending}).`);
            return this.send({ do: "report" });
        };
        await (0,deadline/* poll */.wt)(ask, timings/* START_PACE */.PE);
    }
}
/** This does not use `Http`, because a message must never go through a proxy or be sent twice. */
function post({ port, token }, message) {
    const headers = { authorization: `Bearer ${token}` };
    const options = { host: loopback/* LOOPBACK */.Ws, port, method: "POST", headers, agent: false, timeout: timings/* ROUTER_REPLY_MS */.AP };
    return new Promise((resolve, reject) => {
        const call = (0,external_node_http_.request)({ ...options, signal: (0,deadline/* currentSignal */.e3)() }, (reply) => (0,consumers_.text)(reply).then((body) => resolve({ status: reply.statusCode, text: body }), reject));
        call.on("error", reject).on("timeout", () => call.destroy());
        call.end(JSON.stringify(message));
    });
}
function routerFailed(why) {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: "The router of `local` failed.",
        why,
        fix: "Run it again, which starts a new router if need be.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/local/target.ts
// What production and a preview have in common. Each is a folder of state with a router and a database of its own.














const DEFAULT_SETTINGS = { replicas: 1, sleep: false, "restart-policy": "never" };
const MOST_REPLICAS = 16;
const NO_PORT = {
    message: "`local` chooses each release's port, since the old and the new run side by side.",
    fix: "Remove `port`, and listen on the variable `PORT`.",
};
const NO_WORKER_PROBE = {
    message: "A worker has no address on `local`, so nothing would ask its `health-path`.",
    fix: "Remove `health-path`, or set `type: web`: every address on `local` is loopback only.",
};
class LocalTarget {
    context;
    origin;
    name;
    store;
    router;
    database;
    startedIds = new Set();
    constructor(folder, context, 
    /** Only a preview has these. A sweep knows neither, since it finds previews by their folders. */
    origin = {}) {
        this.context = context;
        this.origin = origin;
        this.name = (0,external_node_path_.basename)(folder);
        this.store = new local_state/* Store */.il(folder);
        this.router = new RouterClient(this.store, context);
        this.database = new LocalDatabase((0,external_node_path_.join)(folder, "database"), this.router, context);
    }
    async inspect(apps) {
        // The router is asked first, so that every release which it names is in the state by the time that is read.
        const status = await this.router.send({ do: "report" });
        const state = await this.store.read();
        await this.learnSecrets();
        const inspectApp = async (app) => {
            const stored = state?.apps.find(({ name }) => name === app.name);
            const liveId = status?.apps.find(({ name }) => name === app.name)?.live;
            const live = stored?.releases.find(({ id }) => id === liveId);
            return {
                ...((await this.isWorker(app))
                    ? { url: undefined, isWorker: true }
                    : { url: stored?.port ? (0,loopback/* addressOf */.ci)(stored.port) : undefined }),
                live: live && {
                    id: live.id,
                    createdAt: new Date(live.createdAt),
                    commit: live.commit,
                    fingerprint: live.fingerprint,
                },
                variables: new Map(stored?.variables),
                managedNames: this.listPrunable(stored),
                ...(app.serviceSettings && { serviceSettings: { ...DEFAULT_SETTINGS, ...(0,local_state/* settingsOf */.f5)(stored) } }),
                redeployReason: stored && live && (await this.findRedeployReason(stored, live)),
            };
        };
        return Promise.all(apps.map(inspectApp));
    }
    async preflight(intents) {
        if (intents.some(({ app }) => app.settings.port !== undefined))
            (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "the inputs", [NO_PORT]);
        for (const { app, source, variables } of intents) {
            const isWorker = await this.isWorker(app);
            if (isWorker && app.settings.healthPath)
                (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "the inputs", [NO_WORKER_PROBE]);
            if (source && app.serviceSettings) {
                checkSettings(app.serviceSettings, isWorker);
                await this.router.requireCurrent("settings");
            }
            if (source)
                await (0,local_commands/* findCommands */.uU)(app, source, isWorker);
            if (variables.has("PORT"))
                this.context.log.warn("On `local`, each release is given a `PORT` in place of yours.");
        }
        const steps = (await this.store.read()) ? [] : [`Create ${this.name} on this machine`];
        if (this.role === "preview" && this.context.options.database)
            (0,errors_error/* refuse */.TR)("ENV_INVALID", "the variables", (0,database_address/* findDeclaredDatabaseKeys */.v7)(intents));
        if (!(await this.needsDatabase(intents)))
            return { steps, notes: [] };
        await this.router.requireCurrent("database");
        return {
            steps: (await this.database.readOrigin()) ? steps : [...steps, `Create the database ${this.name}`],
            notes: [],
        };
    }
    async withLock(app, work) {
        // The locks lie beside the target's folder, because a teardown may remove that folder meanwhile.
        const folder = (0,external_node_path_.dirname)(this.store.folder);
        await (0,storage/* makeFolder */.fc)(folder);
        const names = app === undefined ? [this.name, ...(await this.listAppNames())] : [app];
        const unlocks = [];
        try {
            for (const name of new Set(names)) {
                const path = (0,external_node_path_.join)(folder, `.${(0,system_text/* shortHash */.BC)(16, `${this.name}/${name}`)}`);
                const onWait = () => this.context.log.progress(`${name}: waiting for the run that is holding the lock`);
                unlocks.push(await (0,deadline/* withDeadlinesPaused */.kR)(() => (0,storage/* acquireLock */.IZ)(path, onWait)));
            }
            return await work();
        }
        finally {
            await Promise.all(unlocks.map((unlock) => unlock()));
        }
    }
    async listAppNames() {
        return (await this.store.read())?.apps.map(({ name }) => name) ?? [];
    }
    async open(intents) {
        const names = intents.map(({ app }) => app.name);
        await this.store.create(names, this.origin.branch);
        const { apps } = await this.router.open();
        if (await this.needsDatabase(intents))
            await this.database.start();
        return Promise.all(intents.map(async ({ app }) => (await this.isWorker(app)) ? undefined : apps.find(({ name }) => name === app.name)?.url));
    }
    async app(app) {
        return new LocalApp(app, this);
    }
    /** Says whether the app's next release gets the target's own database. */
    async usesDatabase({ app, variables }) {
        if (variables.has(URL_KEY))
            return false;
        const stored = await this.store.readApp(app.name);
        if (!this.context.options.database)
            return isAttached(stored);
        return this.role === "preview" || !isPointedAway(stored);
    }
    async listDatabases() {
        return [this.database];
    }
    /** Returns the target's databases that a release connects to. Its variables may name one, such as a restored copy. */
    async databasesOf({ usesDatabase, variables }) {
        const used = [];
        for (const database of await this.listDatabases()) {
            const isWired = usesDatabase && database === this.database;
            if (isWired || (database.hasData && (await database.isNamedIn(variables))))
                used.push(database);
        }
        return used;
    }
    async hasLostDatabase(release) {
        const answers = await Promise.all((await this.databasesOf(release)).map((database) => database.isAnswering()));
        return answers.includes(false);
    }
    /** Finds the apps that are live while their database is not. */
    async findOutages() {
        const status = await this.router.send({ do: "report" });
        const { branch, apps = [] } = (status && (await this.store.read())) ?? {};
        const [place, option] = branch ? [`the preview of \`${branch}\``, ", with that `branch`,"] : ["production", ""];
        const outages = apps.map(async ({ name, releases }) => {
            const live = releases.find(({ id }) => status?.apps.some((app) => app.live === id));
            if (!live || !(await this.hasLostDatabase(live)))
                return [];
            return {
                message: `The PostgreSQL database of ${name} in ${place} has stopped, or does not answer.`,
                fix: `Run \`resume\`${option} to start it again.`,
            };
        });
        return (await Promise.all(outages)).flat();
    }
    /** Without `type`, an app is what it was last deployed as, here or else in production. */
    async isWorker({ name, settings }) {
        if (settings?.type)
            return settings.type === "worker";
        const own = await this.store.readApp(name);
        const last = own?.releases.length ? own : await this.origin.production?.store.readApp(name);
        return last?.type === "worker";
    }
    /** Any app's output can hold another app's values, former ones, or the password of any database here. */
    async learnSecrets() {
        const { branch, apps = [] } = (await this.store.read()) ?? {};
        const releases = apps.flatMap((app) => app.releases);
        // Our own reports have to show these.
        const shown = new Set([branch, ...releases.map(({ commit }) => commit)]);
        for (const [name, value] of [...apps, ...releases].flatMap(({ variables }) => variables)) {
            if (!shown.has(value))
                this.context.secrets.addStored(name, value);
        }
        await Promise.all((await this.listDatabases()).map((database) => database.readVariables()));
    }
    /** Returns the names that `env-prune` may remove. */
    listPrunable(stored) {
        return stored?.managedNames ?? [];
    }
    /** With no source, only variables are written. */
    async needsDatabase(intents) {
        const releases = intents.filter(({ source }) => source);
        return (await Promise.all(releases.map((intent) => this.usesDatabase(intent)))).includes(true);
    }
    async findRedeployReason(stored, live) {
        if (live.usesDatabase) {
            const data = await this.database.readOrigin();
            const built = stored.releases.find(({ id }) => id === (0,local_state/* originOf */.yv)(live)) ?? live;
            if (!data || data.createdAt > built.createdAt)
                return "its database has been emptied";
        }
        if (await this.hasLostDatabase(live))
            return "its database has stopped";
        return (0,target/* describeNewerVariables */.o6)(namesThatDiffer(stored.variables, live.variables));
    }
}
function checkSettings({ replicas = 1, sleep }, isWorker) {
    const found = (0,errors_error/* problems */.Bk)([
        [replicas > MOST_REPLICAS, `\`local\` runs at most ${MOST_REPLICAS} replicas.`, "Lower `replicas`."],
        [sleep && isWorker, "No request would ever wake a worker.", "Remove `sleep` for the worker."],
    ]);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "`settings`", found);
}
function namesThatDiffer(one, other) {
    const [first, second] = [new Map(one), new Map(other)];
    return [...new Set([...first.keys(), ...second.keys()])].filter((name) => first.get(name) !== second.get(name));
}

;// CONCATENATED MODULE: ./src/platforms/local/preview.ts
// A preview: its removal, and the data that is its own.










/** The databases that have been seeded, by id. */
const Seeded = schemas/* object */.Ikc({ databases: schemas/* array */.YOg(schemas/* string */.YjP()) });
class LocalPreview extends LocalTarget {
    role = "preview";
    data = new LocalPreviewData(this);
    async exists() {
        return (await unlessUnreadable(this.store.read(), this.context.log)) !== undefined;
    }
    async findPreDeploy(intent) {
        const found = intent.source && (await (0,local_commands/* findPreDeployCommand */.dO)(intent.app, intent.source.appPath));
        if (!found)
            return undefined;
        const { literals, ofProduction } = await this.data.inspect(intent);
        return { setIn: found.setIn, literals, ofProduction };
    }
    async remove() {
        if (!(0,external_node_fs_.existsSync)(this.store.folder))
            return { removed: [] };
        return (0,storage/* withLock */.kK)(this.store.folder, async () => {
            if (!(await this.exists()))
                return { removed: [] };
            await this.router.send({ do: "close" });
            // The state is removed last, so that a removal which is cut short is found and finished.
            await (0,storage/* removePath */._b)(this.store.builds);
            await (0,storage/* removePath */._b)(this.database.folder);
            await (0,storage/* removePath */._b)(this.store.folder);
            return { removed: [`preview ${this.name}`] };
        });
    }
    async asStored(key) {
        const state = await unlessUnreadable(this.store.read(), this.context.log);
        if (!state)
            return undefined;
        const describe = async () => {
            const seen = await this.inspect(state.apps);
            for (const { message, fix } of await this.findOutages())
                this.context.log.warn(`${message} ${fix}`);
            return state.apps.map((app, index) => {
                const { url, live } = seen[index] ?? {};
                return { app: app.name, url, live, isStopped: !live && (0,local_state/* currentOf */.$c)(app) !== undefined };
            });
        };
        const { branch, activeAt } = state;
        return { name: this.name, key, branch, activeAt: new Date(activeAt), describe, remove: () => this.remove() };
    }
}
class LocalPreviewData {
    preview;
    file;
    constructor(preview) {
        this.preview = preview;
        this.file = (0,external_node_path_.join)(preview.store.folder, "seeded.json");
    }
    async inspect(intent) {
        const { name, context, origin, store } = this.preview;
        const all = new Map([...((await store.readApp(intent.app.name))?.variables ?? []), ...intent.variables]);
        const hasOwn = await this.preview.usesDatabase(intent);
        return {
            own: hasOwn ? [name] : [],
            literals: (0,database_address/* connectionsOfCommand */.Ej)(context.environment, all, hasOwn ? target/* DATABASE_KEYS */.tE : []),
            ofProduction: origin.production ? await readConnections(origin.production) : new Map(),
        };
    }
    async isSeeded(_intent, seed) {
        return (await this.readSeeded()).includes(await this.idOf(seed));
    }
    empty() {
        return this.preview.database.empty();
    }
    async recordSeed(seed) {
        await (0,storage/* writeStored */.zS)(this.file, { databases: [...(await this.readSeeded()), await this.idOf(seed)] });
    }
    async readSeeded() {
        return (await (0,storage/* readStored */.CL)(this.file, Seeded))?.databases ?? [];
    }
    async idOf({ external }) {
        return external ?? (await this.preview.database.readOrigin())?.id ?? "";
    }
}
/** Returns where any app of the target finds data, now or with its next release. */
async function readConnections({ store, database }) {
    const apps = (await store.read())?.apps ?? [];
    const variables = apps.flatMap((app) => [...app.variables, ...((0,local_state/* currentOf */.$c)(app)?.variables ?? [])]);
    const all = [...(await database.readVariables()), ...variables];
    // One name can have several values. Only a host needs its own name to be recognised.
    return (0,database_address/* connectionsIn */.zF)([...all, ...all.map(([name, value], index) => [`${name} ${index}`, value])]);
}
/** State that is damaged, or that a newer Branchline wrote, is skipped with a warning. */
async function unlessUnreadable(reading, log) {
    return reading.catch((error) => {
        if (!(0,errors_error/* hasCode */.up)(error, "LOCAL_STATE_STALE"))
            throw error;
        log.warn((0,errors_error/* describeError */.Uc)(error));
        return undefined;
    });
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(49567);
// EXTERNAL MODULE: ./src/platforms/shared/backups.ts
var shared_backups = __webpack_require__(40507);
;// CONCATENATED MODULE: ./src/platforms/local/database/backups.ts
// A backup is a copy of the running server's files, because npm's PostgreSQL has no `pg_dump`.








const KEPT_BACKUPS = 10;
const BACKUP_ID = /^bkp-[0-9a-f]{12}$/;
const WAL = "pg_wal";
/** These files belong to the running server, and not to its data. The write-ahead log is copied last. */
const LEFT_OUT = /^(?:postmaster\.(?:pid|opts)$|(?:pg_wal|pg_replslot|pg_dynshmem|pg_stat_tmp)[\\/])|pgsql_tmp/;
const StoredBackup = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
const Ending = schemas/* tuple */.PVZ([schemas/* object */.Ikc({ labelfile: schemas/* string */.YjP(), spcmapfile: schemas/* string */.YjP().nullable() })]);
class Backups {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    /** Returns the backups, oldest first. */
    async list() {
        const ids = (await (0,storage/* listFolder */.bt)(this.folder)).filter((name) => BACKUP_ID.test(name));
        const backups = ids.map(async (id) => {
            const stored = await (0,storage/* readStored */.CL)((0,external_node_path_.join)(this.folder, id, "backup.json"), StoredBackup);
            return stored ? { id, ...stored } : [];
        });
        return (0,writes/* oldestFirst */.sZ)((await Promise.all(backups)).flat());
    }
    /** Returns the backups that taking one more would delete. */
    async listExpendable(healthySince) {
        const backups = await this.list();
        return (0,shared_backups/* chooseOldBackups */.io)(backups, backups.length + 1 - KEPT_BACKUPS, healthySince);
    }
    /** Takes a backup, and only then deletes old ones. Returns those that it has deleted. */
    async take(database, { name, healthySince }) {
        await (0,storage/* makeFolder */.fc)(this.folder);
        return (0,storage/* withLock */.kK)(this.folder, async () => {
            const draft = (0,external_node_path_.join)(this.folder, "draft");
            const expendable = await this.listExpendable(healthySince);
            try {
                await (0,storage/* removePath */._b)(draft);
                await database.use((client) => copyWhileRunning(client, database.data, (0,external_node_path_.join)(draft, "data")));
                await (0,storage/* writeStored */.zS)((0,external_node_path_.join)(draft, "backup.json"), { name, createdAt: new Date() });
                await (0,promises_.rename)(draft, (0,external_node_path_.join)(this.folder, `bkp-${(0,external_node_crypto_.randomBytes)(6).toString("hex")}`));
                for (const { id } of expendable) {
                    await (0,promises_.rename)((0,external_node_path_.join)(this.folder, id), draft);
                    await (0,storage/* removePath */._b)(draft);
                }
            }
            finally {
                await (0,storage/* removePath */._b)(draft);
            }
            return expendable;
        });
    }
    copyTo({ id }, to) {
        return (0,storage/* withLock */.kK)(this.folder, () => copyFolder((0,external_node_path_.join)(this.folder, id, "data"), to));
    }
}
async function copyWhileRunning(client, data, to) {
    const { rows } = await client.query("SELECT to_regproc('pg_backup_start') IS NULL AS is_before_15");
    const [start, stop] = rows[0]?.is_before_15
        ? ["pg_start_backup('branchline', true, false)", "pg_stop_backup(false, false)"]
        : ["pg_backup_start('branchline', true)", "pg_backup_stop(false)"];
    await client.query("SET statement_timeout = 0; SET idle_session_timeout = 0");
    // The slot keeps the log that makes the files whole, for as long as this session lasts.
    await client.query("SELECT pg_create_physical_replication_slot('branchline_' || pg_backend_pid(), true, true)");
    await client.query(`SELECT ${start}`);
    await copyFolder(data, to, (path) => !LEFT_OUT.test(path));
    const [{ labelfile, spcmapfile }] = Ending.parse((await client.query(`SELECT * FROM ${stop}`)).rows);
    if (spcmapfile)
        throw new Error("The database has a tablespace outside its folder.");
    await copyFolder((0,external_node_path_.join)(data, WAL), (0,external_node_path_.join)(to, WAL));
    await (0,promises_.writeFile)((0,external_node_path_.join)(to, "backup_label"), labelfile, { mode: 0o600 });
    // Only a session that has lasted has held its slot.
    await client.query("SELECT");
}
/** Unlike `cp`, this skips the files that a running server deletes meanwhile. */
async function copyFolder(from, to, isWanted = (_path) => true, path = "") {
    const entries = await (0,promises_.readdir)((0,external_node_path_.join)(from, path), { withFileTypes: true }).catch((error) => path ? unlessGone(error) : Promise.reject(error));
    await (0,promises_.mkdir)((0,external_node_path_.join)(to, path), { recursive: true, mode: 0o700 });
    for (const entry of entries ?? []) {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        const child = (0,external_node_path_.join)(path, entry.name);
        if (!isWanted(child))
            continue;
        if (entry.isDirectory())
            await copyFolder(from, to, isWanted, child);
        else if (entry.isFile())
            await (0,promises_.copyFile)((0,external_node_path_.join)(from, child), (0,external_node_path_.join)(to, child)).catch(unlessGone);
    }
}
function unlessGone(error) {
    if (error.code !== "ENOENT")
        throw error;
    return undefined;
}

;// CONCATENATED MODULE: ./src/platforms/local/database/recovery.ts
// The copies that are restored from production's backups.








const PRODUCTION = { id: "production", name: "production" };
/** The backup that a copy was restored from. */
const Source = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP().optional(), createdAt: coerce/* date */.p6() });
/** Each copy is a server of its own, which production's router runs. */
class LocalRecovery {
    production;
    backups;
    folder;
    constructor(production, backups) {
        this.production = production;
        this.backups = backups;
        this.folder = (0,external_node_path_.join)(production.store.folder, "copies");
    }
    async listDatabases() {
        const { database } = this.production;
        const [kept, origin] = await Promise.all([this.backups.list(), database.readOrigin()]);
        const backups = [...(await this.listPrunedSources(kept)), ...kept];
        if (!origin && backups.length === 0)
            return [];
        return [{ ...PRODUCTION, backups, reach: origin && describeReach(database) }];
    }
    async listCopyDatabases() {
        return (await (0,storage/* listFolder */.bt)(this.folder)).filter(shared_names/* isCopyName */.$0).map((name) => this.databaseOf(name));
    }
    async listCopies() {
        const names = (await (0,storage/* listFolder */.bt)(this.folder)).map((name) => ({ name }));
        return Promise.all((await (0,shared_names/* withCopyKeys */.I$)(this.production.context, names)).map((copy) => this.describe(copy)));
    }
    async checkRestore() {
        await this.production.router.requireCurrent("restore");
        return [];
    }
    async restore(point) {
        const { backup } = point;
        if (!backup)
            throw new Error("`local` was asked for a point in time.");
        const begun = (await this.listCopies()).find(({ name, key }) => key === (0,shared_names/* pointKey */.G0)(point) || name === backup.id);
        const copy = begun ?? { name: (0,shared_names/* copyName */.vC)(this.production.context.repository.key, point), key: (0,shared_names/* pointKey */.G0)(point) };
        const database = this.databaseOf(copy.name);
        await (0,storage/* makeFolder */.fc)(database.folder);
        await (0,storage/* writeStored */.zS)(sourceFileOf(database), backup);
        await database.start((to) => this.backups.copyTo(backup, to));
        return this.describe(copy);
    }
    async discard(dryRun) {
        const names = (await this.listCopies()).map(({ name }) => name);
        for (const name of names)
            await this.requireUnused(name);
        for (const database of dryRun ? [] : names.map((name) => this.databaseOf(name))) {
            await database.empty();
            await (0,storage/* removePath */._b)(database.folder);
        }
        return names.map((name) => `database ${name}`);
    }
    /** After losing data, a team may have pointed its app at the copy. */
    async requireUnused(name) {
        for (const app of (await this.production.store.read())?.apps ?? []) {
            if (!(await this.databaseOf(name).isNamedIn([...app.variables, ...((0,local_state/* currentOf */.$c)(app)?.variables ?? [])])))
                continue;
            throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
                summary: `${name} may be in use, so nothing was removed.`,
                why: `The variables of ${app.name}, or of its live release, hold its password.`,
                fix: "Give the app another value, or remove it with `env-prune` and `yes`. Then promote, and run it again.",
            });
        }
    }
    /** A copy outlives its backup, so `from` must still be able to name that, to start the copy again. */
    async listPrunedSources(kept) {
        const database = { ...PRODUCTION, backups: [] };
        const keys = kept.map((backup) => (0,shared_names/* pointKey */.G0)({ database, backup, time: backup.createdAt }));
        const pruned = [];
        for (const { name, key, createdAt } of await this.listCopies()) {
            const copy = this.databaseOf(name);
            if (keys.includes(key) || !copy.hasData)
                continue;
            // A copy that an earlier Branchline made does not know its backup, and goes by its own name.
            pruned.push((await (0,storage/* readStored */.CL)(sourceFileOf(copy), Source)) ?? { id: name, name, createdAt });
        }
        return pruned;
    }
    async describe({ name, key }) {
        const database = this.databaseOf(name);
        const origin = await database.readOrigin();
        const createdAt = origin ? new Date(origin.createdAt) : (await (0,promises_.stat)(database.folder)).mtime;
        return { name, key, createdAt, isReady: await database.isAnswering(), reach: describeReach(database) };
    }
    databaseOf(name) {
        return new LocalDatabase((0,external_node_path_.join)(this.folder, name), this.production.router, this.production.context);
    }
}
function sourceFileOf({ folder }) {
    return (0,external_node_path_.join)(folder, "source.json");
}
function describeReach({ urlFile }) {
    return `its connection string is in the file \`${urlFile}\``;
}

;// CONCATENATED MODULE: ./src/platforms/local/production.ts
// Production, whose database is backed up, and is detached or put back only when somebody says so.








class LocalProduction extends LocalTarget {
    role = "production";
    backups = new Backups((0,external_node_path_.join)(this.store.folder, "backups"));
    recovery = new LocalRecovery(this, this.backups);
    /** Every app of this run has a `DATABASE_URL` of its own. Without a release, what is stored decides. */
    isElsewhere;
    async preflight(intents) {
        const preflight = await super.preflight(intents);
        const elsewhere = await Promise.all(intents.map((intent) => this.checkAttachment(intent)));
        this.isElsewhere = intents.length > 0 && elsewhere.every(Boolean);
        return preflight;
    }
    async listDatabases() {
        return [this.database, ...(await this.recovery.listCopyDatabases())];
    }
    async hasOwnPreDeploy({ app }) {
        return (await (0,local_commands/* findPreDeployCommand */.dO)(app, "")) !== undefined;
    }
    async checkBackup({ healthySince }) {
        await this.checkData();
        return (await this.backups.listExpendable(healthySince)).map(({ name }) => `Delete the old backup ${name}`);
    }
    async backUp(request) {
        if (!(await this.checkData()))
            return ["Production's database is new, so there was nothing to back up."];
        try {
            await this.database.start();
            const deleted = await this.backups.take(this.database, request);
            return [
                `Backed up the database as \`${request.name}\`.`,
                ...deleted.map(({ name }) => `Deleted its old backup \`${name}\`.`),
            ];
        }
        catch (error) {
            throw (0,errors_error/* isInterruption */.$W)(error) ? error : backupFailed((0,errors_error/* describeError */.Uc)(error), "Mend that, or turn off `backup`.");
        }
    }
    /** Pruning the address that production was pointed at would bring back the database that it has left. */
    listPrunable(stored) {
        const { database, yes } = this.context.options;
        const isGuarded = !yes && (database || this.database.hasData) && isPointedAway(stored);
        return super.listPrunable(stored).filter((name) => !(isGuarded && target/* DATABASE_KEYS */.tE.includes(name)));
    }
    /** Refuses to leave the app with no database without `yes`, and says whether it will have another. */
    async checkAttachment({ app, variables }) {
        const { options, log } = this.context;
        const stored = await this.store.readApp(app.name);
        const declared = variables.get(URL_KEY);
        if (declared !== undefined) {
            const isOther = !(await this.database.isNamedIn([[URL_KEY, declared]]));
            if (isOther && isAttached(stored)) {
                // A secret that does not exist reads as empty, while an address is somebody's choice.
                if (declared.trim() === "" && !options.yes)
                    throw detachingNeedsYes(app.name);
                log.warn(`The declared \`${URL_KEY}\` takes the place of the database of ${app.name}, whose data stays on disk.`);
            }
            return isOther;
        }
        if (!isPointedAway(stored))
            return false;
        if (options.database || this.database.hasData) {
            log.warn(`${app.name} has a stored \`${URL_KEY}\`, which comes before \`database: true\`. Only \`env-prune\` with \`yes\` removes it.`);
        }
        return true;
    }
    /** Says whether the database has any data yet. Throws if production's database is not the one that `local` runs. */
    async checkData() {
        const { hasData } = this.database;
        const isElsewhere = this.isElsewhere ?? ((await this.store.read())?.apps.every(isPointedAway) || !hasData);
        if (!isElsewhere && (hasData || this.context.options.database))
            return hasData;
        throw backupFailed("`local` backs up only the database that `database: true` makes, and production does not use one.", "Set `database: true` and give production no `DATABASE_URL`, or turn off `backup` and dump yours in `pre-deploy-command`.");
    }
}
function backupFailed(why, fix) {
    return new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary: "Production could not be backed up.", why, fix });
}

;// CONCATENATED MODULE: ./src/platforms/local/account.ts
// The projects on this machine. Each is a folder that holds its production and its previews.










const StoredProject = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), repository: schemas/* string */.YjP() });
/** The projects that one repository has on this machine. */
class LocalAccount {
    context;
    home;
    constructor(context) {
        this.context = context;
        this.home = (0,storage/* findStateFolder */.$A)(context.environment, context.repository.root);
    }
    async getProject(id) {
        const isIt = (project) => project.id === id;
        const own = (await this.listProjects()).find(isIt);
        if (own)
            return own;
        // A project that was made before the repository was renamed stays in the folder of the old name.
        const keys = await this.context.findRepositoryKeys();
        return (await Promise.all(keys.map((key) => this.projectsOf(key)))).flat().find(isIt);
    }
    listProjects() {
        return this.projectsOf(this.context.repository.key);
    }
    async createProject(name) {
        const repository = this.context.repository.key;
        const id = `${(0,system_text/* slug */.yR)(name, 16) || "project"}-${(0,system_text/* shortHash */.BC)(8, repository, name)}`;
        if (!(await this.read(repository, id))) {
            await (0,storage/* makeFolder */.fc)((0,external_node_path_.join)(this.folderOf(repository), id));
            await (0,storage/* writeStored */.zS)(this.fileOf(repository, id), { name, repository });
        }
        return { id, name };
    }
    openProject({ id }) {
        const own = (0,external_node_path_.join)(this.folderOf(this.context.repository.key), id);
        if ((0,external_node_fs_.existsSync)(own) || !(0,external_node_fs_.existsSync)(this.home))
            return new LocalProject(own, this.context);
        // An id holds a hash of its repository, so only one folder has it.
        const folders = (0,external_node_fs_.readdirSync)(this.home).map((name) => (0,external_node_path_.join)(this.home, name, id));
        return new LocalProject(folders.find(external_node_fs_.existsSync) ?? own, this.context);
    }
    async check() {
        return [(0,platform.ok)("State", `\`local\` needs no token, and keeps its state in ${this.home}.`)];
    }
    async projectsOf(repository) {
        const ids = await (0,storage/* listFolder */.bt)(this.folderOf(repository));
        const projects = await Promise.all(ids.map((id) => unlessUnreadable(this.read(repository, id), this.context.log)));
        return projects.filter((project) => project !== undefined);
    }
    async read(repository, id) {
        const stored = await (0,storage/* readStored */.CL)(this.fileOf(repository, id), StoredProject);
        return stored?.repository === repository ? { id, name: stored.name } : undefined;
    }
    folderOf(repository) {
        return (0,external_node_path_.join)(this.home, (0,system_text/* shortHash */.BC)(10, repository));
    }
    fileOf(repository, id) {
        return (0,external_node_path_.join)(this.folderOf(repository), id, "project.json");
    }
}
class LocalProject {
    folder;
    context;
    constructor(folder, context) {
        this.folder = folder;
        this.context = context;
    }
    async listApps() {
        return (await this.production().listAppNames()).map((name) => ({ id: name, name, isDatabase: false }));
    }
    production() {
        return new LocalProduction((0,external_node_path_.join)(this.folder, "production"), this.context);
    }
    preview(branch) {
        const folder = (0,external_node_path_.join)(this.folder, "previews", (0,shared_names/* previewName */.gz)(this.context.repository.key, branch));
        return new LocalPreview(folder, this.context, { branch, production: this.production() });
    }
    async listPreviews() {
        const previews = [];
        for (const { key, preview } of await this.findPreviews()) {
            const stored = await preview.asStored(key);
            if (stored)
                previews.push(stored);
        }
        return previews;
    }
    findHazards() {
        return outagesOf(this.production());
    }
    async check(names) {
        const production = this.production();
        const apps = (await production.store.read())?.apps ?? [];
        const promoted = apps.filter((app) => app.current && names.includes(app.name));
        const states = await production.inspect(promoted);
        const fix = "Run `resume`, or `promote` again.";
        const stopped = promoted.filter((_app, index) => !states[index]?.live);
        const targets = [production, ...(await this.findPreviews()).map(({ preview }) => preview)];
        const outages = (await Promise.all(targets.map(outagesOf))).flat();
        return [
            ...stopped.map(({ name }) => (0,platform/* warning */.$e)("Production", `${name} is paused or has stopped.`, fix)),
            ...outages.map(({ message, fix }) => ({ level: "problem", subject: "Database", text: message, fix })),
        ];
    }
    async findPreviews() {
        const folder = (0,external_node_path_.join)(this.folder, "previews");
        return (await (0,storage/* listFolder */.bt)(folder)).flatMap((name) => {
            const tag = (0,shared_names/* readPreviewName */.wr)(this.context.repository.key, name);
            if (tag.kind === "newer")
                this.context.log.warn(`A newer Branchline made ${name}, so it is left alone.`);
            return tag.kind === "ours" ? { key: tag.key, preview: new LocalPreview((0,external_node_path_.join)(folder, name), this.context) } : [];
        });
    }
}
/** State that cannot be read is reported by whatever needs it. */
function outagesOf(target) {
    return target.findOutages().catch((error) => {
        if (!(0,errors_error/* hasCode */.up)(error, "LOCAL_STATE_STALE"))
            throw error;
        return [];
    });
}


/***/ }),

/***/ 80249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ currentOf),
/* harmony export */   Ow: () => (/* binding */ recordGoingLive),
/* harmony export */   R9: () => (/* binding */ appIn),
/* harmony export */   Vl: () => (/* binding */ removedMeanwhile),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   il: () => (/* binding */ Store),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64377);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _service_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25325);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72927);
/* harmony import */ var _router_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97609);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8461);
// The stored state of one target: its apps, their variables and their releases. Runs and the router both write it.







const KEPT_RECORDS = 30;
const KEPT_BUILDS = 5;
const Variables = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()]));
/** A release's id names a folder, so it must be safe in a path. */
const ReleaseId = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().regex(/^[a-z0-9-]+$/);
/** A router that is older than these settings drops them when it writes the state. */
const Settings = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    replicas: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    sleep: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    "restart-policy": zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_service_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .RESTART_POLICIES */ .tH).optional(),
});
const StoredRelease = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    id: ReleaseId,
    createdAt: zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$(),
    commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The folder that it starts in and the one with its dependencies, from the root of its build. */
    appPath: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    installPath: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    startCommand: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    variables: Variables,
    settings: Settings.optional(),
    /** The release is given the address that the target's database has when the release starts. */
    usesDatabase: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** Its pre-deploy command was started. An older Branchline stored nothing here, and its router drops the field. */
    ranPreDeploy: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** The pid of the run that is starting the release, until the release goes live or is given up. */
    owner: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    wasLive: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    wasRolledBack: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    /** For a rollback or a restart, this is the release whose build it runs. */
    restores: ReleaseId.optional(),
});
const StoredApp = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The port of its stable address. */
    port: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    /** The type that the app was last deployed with. A router that is older than this field drops it. */
    type: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_target_js__WEBPACK_IMPORTED_MODULE_2__/* .APP_TYPES */ .yN).optional(),
    variables: Variables,
    managedNames: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** The release that last took the traffic. Only the router knows whether it still runs. */
    current: ReleaseId.optional(),
    /** The newest release comes first. */
    releases: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(StoredRelease),
});
const State = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ branch: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(), activeAt: zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$(), apps: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(StoredApp) });
/** A release has a log of each kind, named with these endings. The `usage` log holds its CPU and memory. */
const LOG_ENDINGS = { runtime: "log", build: "build.log", http: "http.log", usage: "usage.log" };
/** The folder of one target: its state, and the builds and logs of its releases. */
class Store {
    folder;
    builds;
    logs;
    routerFile;
    stateFile;
    constructor(folder) {
        this.folder = folder;
        this.builds = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "builds");
        this.logs = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "logs");
        this.routerFile = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "router.json");
        this.stateFile = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "state.json");
    }
    buildOf(release) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.builds, originOf(release));
    }
    logOf(releaseId, kind = "runtime") {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.logs, `${releaseId}.${LOG_ENDINGS[kind]}`);
    }
    read() {
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .CL)(this.stateFile, State);
    }
    async readApp(name) {
        return (await this.read())?.apps.find((app) => app.name === name);
    }
    /** Adds the target and those of the apps that are missing. */
    async create(apps, branch) {
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(this.folder));
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .withLock */ .kK)(this.folder, async () => {
            const state = (await this.read()) ?? { branch, activeAt: new Date().toISOString(), apps: [] };
            for (const name of apps) {
                if (state.apps.some((app) => app.name === name))
                    continue;
                state.apps.push({ name, variables: [], managedNames: [], releases: [] });
            }
            await Promise.all([(0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)(this.builds), (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)(this.logs)]);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .writeStored */ .zS)(this.stateFile, state);
        });
    }
    /** Saves what `change` does to the state, with no other writer in between. */
    update(change) {
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .withLock */ .kK)(this.folder, async () => {
            const state = await this.read();
            if (!state)
                throw removedMeanwhile();
            const result = await change(state);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .writeStored */ .zS)(this.stateFile, state);
            return result;
        });
    }
    /** Forgets old releases, and deletes the builds that no rollback can use, including those of killed runs. */
    async prune() {
        const unused = await this.update(async ({ apps }) => {
            const builds = apps.flatMap(trim);
            const releases = apps.flatMap((app) => app.releases.map(({ id }) => id));
            return [...(await pathsExcept(this.builds, builds)), ...(await pathsExcept(this.logs, releases))];
        });
        await Promise.all(unused.map(_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .removePath */ ._b));
    }
}
function appIn(state, name) {
    const app = state.apps.find((stored) => stored.name === name);
    if (!app)
        throw removedMeanwhile();
    return app;
}
function currentOf(app) {
    return app?.releases.find(({ id }) => id === app.current);
}
/** Returns the settings of the current release, which the next one starts with. */
function settingsOf(app) {
    return currentOf(app)?.settings;
}
/** Returns the id of the release whose build this one runs. */
function originOf(release) {
    return release.restores ?? release.id;
}
function recordGoingLive(app, id) {
    const [from, to] = [app.current, id].map((wanted) => app.releases.find((release) => release.id === wanted));
    if (!to)
        throw removedMeanwhile();
    for (const release of to.restores && from ? app.releases : []) {
        if (originOf(release) === originOf(to))
            release.wasRolledBack = false;
        else if (from && originOf(release) === originOf(from))
            release.wasRolledBack = true;
    }
    to.wasLive = true;
    to.owner = undefined;
    app.current = id;
}
function removedMeanwhile() {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("DEPLOY_FAILED", {
        summary: "The target is gone.",
        why: "It was removed while this run was working on it.",
        fix: "Run it again, if it is still wanted.",
        retryable: true,
    });
}
/** Forgets the app's old releases, and returns the builds that are still needed. */
function trim(app) {
    for (const release of app.releases)
        if (release.owner && !(0,_router_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunning */ .W_)(release.owner))
            release.owner = undefined;
    const inUse = app.releases.filter((release) => release.owner || release.id === app.current);
    const recent = [...new Set(app.releases.filter((release) => release.wasLive).map(originOf))].slice(0, KEPT_BUILDS);
    const builds = [...recent, ...inUse.map(originOf)];
    app.releases = app.releases.filter((release, index) => index < KEPT_RECORDS || inUse.includes(release) || builds.includes(release.id));
    return builds;
}
/** A build and a log are named after their release. */
async function pathsExcept(folder, releases) {
    const names = (await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .listFolder */ .bt)(folder)).filter((name) => !releases.includes(name.split(".", 1)[0] ?? ""));
    return names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name));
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
