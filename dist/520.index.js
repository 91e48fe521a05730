export const id = 520;
export const ids = [520];
export const modules = {

/***/ 87520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planRehearsal: () => (/* binding */ planRehearsal),
  rehearse: () => (/* binding */ rehearse_rehearse)
});

// EXTERNAL MODULE: ./src/deploy/checkout.ts
var deploy_checkout = __webpack_require__(75623);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/rehearsal/base.ts
var rehearsal_base = __webpack_require__(1954);
// EXTERNAL MODULE: ./src/platforms/local/commands.ts
var local_commands = __webpack_require__(19183);
// EXTERNAL MODULE: ./src/resolve/apps.ts
var resolve_apps = __webpack_require__(71770);
// EXTERNAL MODULE: ./src/source/migrations.ts
var source_migrations = __webpack_require__(42348);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/platforms/local/database/postgres.ts
var postgres = __webpack_require__(17981);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(83083);
// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
;// CONCATENATED MODULE: ./src/rehearsal/isolation.ts
// Keeps a rehearsal's commands away from every real database. Whatever leads to PostgreSQL is pointed at the scratch
// server, and whatever leads to another kind of database is withheld.




const POSTGRES_SCHEME = "postgres(?:ql)?|postgis|pgsql|prisma|ecto";
const OTHER_SCHEME = "mysql2?|mariadb|mongodb|sqlserver|mssql|oracle|libsql|clickhouse|cockroachdb|cassandra|neo4j";
/** In a command, a connection string ends where the shell's word does. */
const CONNECTION_URL = new RegExp(`\\b(jdbc:|r2dbc:)?(?:(${POSTGRES_SCHEME})|${OTHER_SCHEME}|(rediss?|valkeys?))(\\+\\w+)?://(?:(?!&&)[^\\s"'\`;|<>)\\\\])*`, "gi");
/** SQLite has a path, and Go's MySQL driver and SQL Server have forms of their own. */
const OTHER_FORM = /^(?:jdbc:)?sqlite\w*(?:\+\w+)?:|^jdbc:oracle:|@(?:tcp|unix)\(|\b(?:initial catalog|data source) ?=/i;
const KEYWORD_FORM = /^(?=.*\b(?:host|hostaddr|server) ?=)(?=.*\b(?:dbname|database|user|username) ?=)|^service=/is;
const SERVICE_REFERENCE = /\{\{ *(\w[\w -]*)\.(\w+) *\}\}/;
const HOSTED_DATABASE = /(?<![\w.-])[\w.-]+\.(?:rds\.amazonaws\.com|neon\.tech|supabase\.com?|proxy\.rlwy\.net|railway\.internal|database\.azure\.com|db\.ondigitalocean\.com|aivencloud\.com|psdb\.cloud|turso\.io|upstash\.io|mongodb\.net)\b|\bdb\.prisma\.io\b/;
const NAMES_CACHE = /REDIS|VALKEY|MEMCACHE|UPSTASH|^KV_/i;
const NAMES_OTHER = /MYSQL|MARIA|MONGO|MSSQL|SQLSERVER|ORACLE|CLICKHOUSE|CASSANDRA|NEO4J|ELASTIC|TURSO/i;
const NAMES_DATABASE = /^PG|^DB(?:HOST|PORT|USER|PASS|NAME)|(?:^|_)(?:PG|DB|DATABASES?|POSTGRES(?:QL)?|RDS|SQL|DATASOURCE|TYPEORM)(?:_|$)/i;
const NAMES_URL = /(?:UR[LI]|DSN|CONNECTION_?STRING)(?:_|$)/i;
const NAMES_PART = [
    ["host", /(?:^PG|^DB|_|SQL|REDIS|MONGO)(?:HOST(?:NAME|ADDR|S)?|SERVER|ENDPOINT|ADDR(?:ESS)?)(?:_|$)/i],
    ["port", /(?:^PG|^DB|_)PORT$/i],
    ["user", /(?:^PG|^DB|_)USER(?:NAME)?$/i],
    ["password", /(?:^PG|^DB|_)(?:PASS(?:WORD)?|PWD)$/i],
    ["database", /(?:^|_)(?:PG|DB|DATABASE|POSTGRES(?:QL)?|RDS|SQL|TYPEORM)_*(?:DB_?)?(?:NAME|DATABASE|DB)$/i],
];
/** These would choose another server, ask for TLS that the scratch one lacks, or name a second database. */
const NAMES_OBSTACLE = /^PG(?:SERVICE|PASSFILE|SYSCONFDIR|CHANNELBINDING|TARGET)|SSL|TLS|SOCKET|SHADOW/i;
/** An app that finds none of its usual variables would try the PostgreSQL on this machine's default port. */
const ALWAYS_SET = [
    ...target/* DATABASE_KEYS */.tE,
    ..."PGHOST PGPORT PGUSER PGPASSWORD PGDATABASE".split(" "),
    ..."DB_HOST DB_PORT DB_USER DB_USERNAME DB_PASSWORD DB_NAME DB_DATABASE".split(" "),
    ..."POSTGRES_URL POSTGRES_HOST POSTGRES_PORT POSTGRES_USER POSTGRES_PASSWORD POSTGRES_DB".split(" "),
];
const NOWHERE = "withheld.invalid";
const QUOTED_DSN = /(["'])((?:host|hostaddr|dbname|user|port|service) ?=[^"'$]*)\1/gi;
const ASSIGNMENT = /(?<=^|[\s;&(])([A-Z]\w*)=(["']?)([^\s"'$`;&|()]+)\2(?=$|[\s;&|)])/g;
const CLIENT_HOST = /(?<=\b(?:psql|pg_dump|pg_restore|createdb|dropdb)\b[^;&|\n]* (?:-h ?|--host[= ])["']?)[\w.-]+/g;
const DOTENV_LINE = /^([ \t]*(?:export[ \t]+)?)([\w.-]+)[ \t]*[=:][ \t]*(["'`]?)(.*?)\3(?:[ \t]+#.*|[ \t]*)$/gm;
/** Says what kind of database a variable is the connection string of, if any. */
function engineOf(name, value) {
    const text = value.trim();
    const [url] = text.matchAll(CONNECTION_URL);
    if (url?.index === 0)
        return url[2] ? "postgres" : url[3] ? "cache" : "other";
    if (OTHER_FORM.test(text) || (NAMES_DATABASE.test(name) && NAMES_URL.test(name) && text.startsWith("file:")))
        return "other";
    if (KEYWORD_FORM.test(text))
        return engineNamedBy(name) ?? "postgres";
    const [, service = "", variable = ""] = SERVICE_REFERENCE.exec(text) ?? [];
    if (!NAMES_URL.test(variable))
        return undefined;
    return engineNamedBy(variable) ?? engineNamedBy(service) ?? (NAMES_DATABASE.test(variable) ? "postgres" : undefined);
}
/** Two connection strings that give the same text lead to one database. */
function identifyDatabase(name, value) {
    const { host, database } = (0,database_address/* readDatabaseAddress */.yi)(name, value) ?? {};
    return SERVICE_REFERENCE.exec(value)?.[1] ?? `${host?.replace(/-pooler\b/, "")}/${database}`;
}
class Isolation {
    scratch;
    realHosts;
    /** `known` are all the variables that the run has seen. Their databases' hosts are recognised under any name. */
    constructor(scratch, known) {
        this.scratch = scratch;
        const hosts = [...known].flatMap(([name, value]) => (0,database_address/* readDatabaseAddress */.yi)(name, value)?.host.split(",") ?? []);
        // A name with no dot, such as `db`, is an ordinary word too, and the scratch server is on this machine.
        const names = hosts
            .map((host) => host.replace(/:\d+$/, ""))
            .filter((host) => /^(?!127\.|0\.)[\w-]+\.[\w.-]+$/.test(host));
        this.realHosts = new RegExp([HOSTED_DATABASE.source, ...names.map((name) => name.replaceAll(".", "\\."))].join("|"), "gi");
    }
    variables(variables) {
        const all = Object.entries({ ...Object.fromEntries(ALWAYS_SET.map((name) => [name, ""])), ...variables });
        const isolated = all.flatMap(([name, value]) => {
            const safe = this.valueOf(name, value) ?? (ALWAYS_SET.includes(name) ? this.valueOf(name, "") : undefined);
            return safe === undefined ? [] : [[name, safe]];
        });
        return { ...Object.fromEntries(isolated), PGSSLMODE: "disable" };
    }
    /** A workflow can put a connection string or a host into a command itself. What the shell fills in is safe already. */
    command(command) {
        return this.withoutAddresses(command)
            .replace(QUOTED_DSN, (quoted, quote, text) => KEYWORD_FORM.test(text) ? quote + this.connectionLike(text) + quote : quoted)
            .replace(ASSIGNMENT, (assignment, name, _quote, value) => {
            const safe = this.valueOf(name, value) ?? "";
            return safe === value ? assignment : `${name}=${safe}`;
        })
            .replace(CLIENT_HOST, NOWHERE);
    }
    withoutAddresses(text) {
        const withoutUrls = text.replace(CONNECTION_URL, (url, _driver, postgres) => postgres ? this.urlLike(url) : url.replace(/:\/\/.*/, `://${NOWHERE}`));
        return withoutUrls.replace(this.realHosts, NOWHERE);
    }
    /** Many tools read a `.env` file by themselves, and some let it outrank the environment. */
    dotenv(text) {
        const byLine = text.replace(DOTENV_LINE, (line, lead, name, _quote, value) => {
            const safe = this.valueOf(name, value);
            return safe === value ? line : safe === undefined ? "" : `${lead}${name}='${safe}'`;
        });
        // A quoted value may span lines.
        return this.withoutAddresses(byLine);
    }
    /** Returns nothing for a variable that is withheld. */
    valueOf(name, value) {
        const engine = engineOf(name, value);
        const isAboutDatabase = NAMES_DATABASE.test(name);
        const part = NAMES_PART.find(([, pattern]) => pattern.test(name))?.[0];
        if (isAboutDatabase && NAMES_OBSTACLE.test(name))
            return undefined;
        if (engine)
            return engine === "postgres" ? this.connectionLike(value.trim()) : undefined;
        if (engineNamedBy(name) && (part === "host" || NAMES_URL.test(name)))
            return undefined;
        if (isAboutDatabase && part)
            return this.parts[part];
        if (isAboutDatabase && NAMES_URL.test(name))
            return this.urlLike("");
        if (SERVICE_REFERENCE.test(value) || value.includes("${{"))
            return undefined;
        return /^no_proxy$/i.test(name) || this.withoutAddresses(value) === value ? value : undefined;
    }
    get parts() {
        const { port, password } = this.scratch;
        return { host: loopback/* LOOPBACK */.Ws, port: String(port), user: postgres/* POSTGRES */.Wp, password, database: postgres/* POSTGRES */.Wp };
    }
    connectionLike(original) {
        const { host, port, user, password, database } = this.parts;
        if (original.includes("://") || !KEYWORD_FORM.test(original))
            return this.urlLike(original);
        return original.includes(";")
            ? `Host=${host};Port=${port};Username=${user};Password=${password};Database=${database}`
            : `host=${host} port=${port} user=${user} password=${password} dbname=${database} sslmode=disable`;
    }
    /** The scheme chooses the driver, and Prisma takes its schema from the query, so both are kept. */
    urlLike(original) {
        const { host, port, user, password, database } = this.parts;
        const scheme = /^(?!prisma)([\w:+]+):\/\//i.exec(original)?.[1] ?? "postgresql";
        const place = `${host}:${port}/${database}`;
        if (scheme.startsWith("jdbc:"))
            return `${scheme}://${place}?user=${user}&password=${password}`;
        // SQLAlchemy hands every parameter to its driver, and asyncpg refuses `sslmode`.
        const query = /[?&](schema=\w+)/.exec(original)?.[1] ?? (scheme.includes("+") ? "" : "sslmode=disable");
        return `${scheme}://${user}:${password}@${place}${query && `?${query}`}`;
    }
}
function engineNamedBy(name) {
    return NAMES_CACHE.test(name) ? "cache" : NAMES_OTHER.test(name) ? "other" : undefined;
}

;// CONCATENATED MODULE: ./src/rehearsal/plan.ts
// Decides whether there is anything to rehearse, and which apps are rehearsed together.






function describeApps({ apps }) {
    return Promise.all(apps.map(async (declared) => {
        const app = { ...declared, id: undefined, name: await (0,resolve_apps/* guessAppName */.kM)(declared), settings: (0,resolve_apps/* settingsOf */.f5)(declared) };
        return { ...app, hasPreDeploy: (await (0,local_commands/* findPreDeployCommand */.dO)(app, "")) !== undefined };
    }));
}
/** Throws for an app that can never be rehearsed. Every app inherits the step's `migrations`, so those that migrate decide. */
function refuseUnsupported(context, apps) {
    const migrating = apps.filter(({ hasPreDeploy }) => hasPreDeploy);
    const problems = (migrating.length > 0 ? migrating : apps).flatMap((app) => {
        if (app.inputs.image) {
            return {
                message: `${app.name} is deployed from an \`image\`, and a rehearsal builds the source of two commits.`,
                fix: "Remove `migrations` from the step that has `image`, and run `command: rehearse` in a step without it.",
            };
        }
        const variable = findOtherEngine(context, app);
        if (!variable)
            return [];
        return {
            message: `\`${variable}\` of ${app.name} leads to a database other than PostgreSQL, which is the only one that can be rehearsed.`,
            fix: "Remove `migrations`, and try the migration on a copy of the data yourself.",
        };
    });
    (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "the rehearsal's inputs", problems);
}
/** Returns the variable that shows the app's database to be of another kind. Of production's, only the scheme is read. */
function findOtherEngine({ inputs, environment }, app) {
    if (inputs.database)
        return undefined;
    const declared = [...app.declared, ...app.declaredForProduction].map(([name, { value }]) => [name, value]);
    const all = [...declared, ["DATABASE_URL", environment.DATABASE_URL ?? ""]].map(([name, value]) => ({
        name,
        engine: engineOf(name, value),
    }));
    const main = all.find(({ name, engine }) => name === "DATABASE_URL" && engine) ??
        all.find(({ engine }) => engine === "postgres") ??
        all.find(({ engine }) => engine === "other");
    return main?.engine === "other" ? main.name : undefined;
}
function groupByDatabase({ inputs, repository }, apps, changes) {
    const filesOf = (members) => {
        const matchers = members.map(({ migrations }) => (0,source_migrations/* matcherOf */.Ke)(repository.root, migrations));
        return [...new Set(matchers.flatMap((matches) => changes.filter(({ path }) => matches(path))))];
    };
    const keys = apps.map((app) => {
        const usesOne = inputs.database || app.hasPreDeploy || app.settings.seedCommand;
        return findDeclaredDatabase(app) ?? (usesOne ? "the preview's own" : undefined);
    });
    const users = apps.filter((_, index) => keys[index]);
    // Every app inherits the step's `migrations`, so one with no sign of a database counts only if no other has them.
    const groups = [...new Set(keys)]
        .filter((key) => key || filesOf(users).length === 0)
        .map((key) => apps.filter((app, index) => keys[index] === key && (key || filesOf([app]).length > 0)));
    return groups.map((members) => ({ apps: inOrderOfNeeds(members, apps), files: filesOf(members) }));
}
function findDeclaredDatabase({ declared }) {
    const connections = [...declared].filter(([name, { value }]) => engineOf(name, value) === "postgres");
    const main = connections.find(([name]) => name === "DATABASE_URL") ?? connections[0];
    return main && identifyDatabase(main[0], main[1].value);
}
/** An app may need a member through one that is none. */
function inOrderOfNeeds(members, all) {
    const ordered = new Set();
    const add = (app) => {
        if (ordered.has(app))
            return;
        for (const needed of all.filter((other) => (0,resolve_apps/* needs */.eN)({ app }, { app: other })))
            add(needed);
        ordered.add(app);
    };
    members.forEach(add);
    return [...ordered].filter((app) => members.includes(app));
}
/** With a mistyped glob, no migration would ever be rehearsed. */
async function warnOfIdleGlobs({ git, repository: { root }, reporter }, apps) {
    for (const [label, migrations] of new Map(apps.map((app) => [app.migrations.map(({ glob }) => `\`${glob}\``).join(", "), app.migrations]))) {
        const folders = (0,source_migrations/* globsOf */.p_)(root, migrations).reaches.map(({ base }) => `:(top,literal)${base}`);
        const paths = (await git.listFiles("--full-name", "--", ...folders))?.split("\0").filter(Boolean);
        if (!paths || paths.some((0,source_migrations/* matcherOf */.Ke)(root, migrations)))
            continue;
        reporter.warn(`\`migrations\` has ${label}, which matches no file, so nothing is rehearsed. Its globs start where those of \`watch\` do.`);
    }
}
/** A tool runs each migration once, so a database that has run one never gets a later change to it. */
function warnOfRewrittenHistory({ reporter }, { files }) {
    for (const [kind, verb] of [
        ["edited", "edits"],
        ["removed", "deletes"],
    ]) {
        const paths = files.filter((file) => file.kind === kind && (0,source_migrations/* isMigration */.b4)(file.path)).map(({ path }) => `\`${path}\``);
        if (paths.length === 0)
            continue;
        reporter.warn(`This branch ${verb} ${(0,system_text/* listSome */.XT)(paths)}, which the base already has. A database that has applied a migration does not run it again, so put the change in a new one. \`reset\` starts the preview's database again.`);
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/deploy/fetch.ts
var fetch = __webpack_require__(50183);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __webpack_require__(44396);
// EXTERNAL MODULE: ./src/system/scratch-folder.ts
var scratch_folder = __webpack_require__(50168);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/deploy/current-state.ts
var current_state = __webpack_require__(81022);
// EXTERNAL MODULE: ./src/deploy/diagnose/explain.ts + 1 modules
var explain = __webpack_require__(40606);
// EXTERNAL MODULE: ./src/deploy/health/check.ts
var check = __webpack_require__(77254);
// EXTERNAL MODULE: ./src/platforms/local/app-build.ts
var app_build = __webpack_require__(40738);
// EXTERNAL MODULE: ./src/platforms/local/index.ts
var local = __webpack_require__(7604);
// EXTERNAL MODULE: ./src/platforms/local/log-file.ts
var log_file = __webpack_require__(41001);
// EXTERNAL MODULE: ./src/platforms/local/router/processes.ts
var processes = __webpack_require__(97609);
// EXTERNAL MODULE: ./src/platforms/local/timings.ts
var timings = __webpack_require__(10159);
// EXTERNAL MODULE: ./src/platforms/rollout.ts
var platforms_rollout = __webpack_require__(80801);
// EXTERNAL MODULE: ./src/source/load.ts + 16 modules
var load = __webpack_require__(16827);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/variables/references.ts
var references = __webpack_require__(7971);
;// CONCATENATED MODULE: ./src/rehearsal/scratch-app.ts
// One commit of one app in a rehearsal. It is built, migrated and started as on `local`, but has no router and no state.



















const DOTENV_FILE = /^\.env(?:\.|$)|\.env$/;
/** The base has been healthy once, so on the new schema it gets twice the time that this took, and this much more. */
const RECHECK_MS = 3000;
/** Loads the app's source from a checkout of either commit. */
function loadVersion({ repository, platform, envFiles, environment }, app, { root }) {
    const moved = (path) => (0,external_node_path_.join)(root, (0,external_node_path_.relative)(repository.root, path));
    const watch = app.watch.map(({ from, glob }) => ({ from: moved(from), glob }));
    const { ignoreFiles } = platform;
    return (0,load/* loadSource */.s)({
        root,
        appFolder: moved(app.folder),
        watch,
        ignoreFiles,
        withheld: envFiles.map(moved),
        environment,
    });
}
class ScratchApp {
    surroundings;
    app;
    port;
    copy;
    commands;
    start;
    process;
    starts = 0;
    /** How the app answered when it first passed the probe. */
    passed;
    constructor(surroundings, app, port, copy, commands) {
        this.surroundings = surroundings;
        this.app = app;
        this.port = port;
        this.copy = copy;
        this.commands = commands;
    }
    /** Copies the source into `folder`. It throws if it cannot tell how to start the app. */
    static async open(surroundings, declared, { source, version, folder }) {
        const { context, isolation, ports } = surroundings;
        const app = { ...declared, name: `${declared.name} ${version.label}`, folder: (0,external_node_path_.join)(source.root, source.appPath) };
        const commands = await (0,local_commands/* findCommands */.uU)(app, source, app.settings.type === "worker");
        const [root, temporary] = [(0,external_node_path_.join)(folder, "source"), (0,external_node_path_.join)(folder, "tmp")];
        const variables = isolation.variables({
            ...context.environment,
            ...fillInVariables(surroundings, declared, version),
        });
        const env = (0,app_build/* withBuildTools */.C)({ ...variables, TMPDIR: temporary, TEMP: temporary, TMP: temporary }, root, source, context.daemonScript);
        // A deploy's own build may be printing at the same time.
        const relay = (line) => context.reporter.relay(`rehearsal | ${line}`);
        const copy = new app_build/* AppBuild */.Q(source, root, env, { info: (text) => context.reporter.info(text), relay });
        await (0,promises_.mkdir)(temporary, { recursive: true });
        await copy.copySource();
        await isolateDotenvFiles(copy, isolation);
        return new ScratchApp(surroundings, app, ports.get(declared) ?? 0, copy, commands);
    }
    async build() {
        const { steps, start } = this.commands;
        const seed = this.app.settings.seedCommand;
        const missingManager = await this.copy.fetchManagerFor([...steps, start, seed ? { command: seed } : undefined]);
        return missingManager ? this.explain(missingManager) : this.run(steps.filter(({ name }) => name !== "pre-deploy"));
    }
    migrate() {
        return this.run(this.commands.steps.filter(({ name }) => name === "pre-deploy"));
    }
    get source() {
        return this.copy.source;
    }
    get hasSeed() {
        return this.app.settings.seedCommand !== undefined;
    }
    seed() {
        const command = this.app.settings.seedCommand;
        return this.run(command ? [{ name: "seed", command }] : []);
    }
    /** Starts the app afresh, as a rollback would, and does not wait for it. */
    async launch() {
        const start = this.start ?? (await this.copy.findStart(this.commands, this.isWorker));
        if ("stage" in start)
            return this.explain(start);
        this.start = start;
        this.starts++;
        const env = { ...this.copy.env, PORT: String(this.port) };
        const command = this.surroundings.isolation.command(start.command);
        const child = (0,shell/* spawnCommand */.nj)(command, { cwd: (0,external_node_path_.join)(this.copy.folder, start.path), env, mergesOutput: true });
        this.process = new processes/* ProcessGroup */.PT(child, this.logFile);
        return undefined;
    }
    async probe() {
        const { reporter } = this.surroundings.context;
        const { rollout, passed } = this;
        const silence = await this.awaitListening();
        if (silence)
            return (0,explain/* explainFailure */.S)(reporter, this.app.name, { stage: "run", why: silence }, rollout);
        const startedAt = Date.now();
        const health = this.healthCheck(passed && RECHECK_MS + 2 * passed.afterMs);
        const unhealthy = await health.checkRelease({ state: "live", url: this.url }, rollout);
        if (unhealthy)
            return (0,explain/* explainFailure */.S)(reporter, this.app.name, unhealthy, rollout);
        this.passed ??= { afterMs: Date.now() - startedAt, homeStatus: health.homeStatus };
        return undefined;
    }
    /** A crash counts too, since an app may answer and die of the same request. */
    async smokeTest() {
        const failure = await this.healthCheck().smokeTest(this.url);
        const why = await this.rollout.findCrash();
        const seen = failure ?? (why ? { stage: "run", why } : undefined);
        return seen && (0,explain/* explainFailure */.S)(this.surroundings.context.reporter, this.app.name, seen, this.rollout);
    }
    async stop() {
        await this.process?.stop("SIGKILL", 0);
    }
    async run(steps) {
        for (const step of steps) {
            const command = this.surroundings.isolation.command(step.command);
            const failure = await this.copy.runStep(this.app.name, { ...step, command });
            if (failure)
                return this.explain(failure);
        }
        return undefined;
    }
    explain({ log, ...verdict }) {
        const rollout = (0,platforms_rollout/* endedRollout */.m)(undefined, { state: "failed", ...verdict }, log);
        return (0,explain/* explainFailure */.S)(this.surroundings.context.reporter, this.app.name, verdict, rollout);
    }
    /** Returns why the app does not listen, if it does not. */
    async awaitListening() {
        if (this.isWorker)
            return undefined;
        const forMs = this.app.inputs["health-timeout"];
        const look = async () => (await this.rollout.findCrash()) ?? ((await (0,loopback/* isListening */.CJ)(this.port)) || undefined);
        const seen = await (0,deadline/* poll */.wt)(look, { ...timings/* START_PACE */.PE, forMs });
        if (seen === true)
            return undefined;
        return (seen ??
            `It did not listen on \`PORT\` within ${(0,time/* formatDuration */.a3)(forMs)}. If it serves nothing, set \`type: worker\`.`);
    }
    /** The smoke test is that of the app's own commit, and runs in its copy. */
    healthCheck(withinMs = Number.POSITIVE_INFINITY) {
        const { context, isolation } = this.surroundings;
        const { "health-timeout": timeout, "smoke-command": smoke } = this.app.inputs;
        const inputs = {
            ...this.app.inputs,
            "health-timeout": Math.min(timeout, withinMs),
            "smoke-command": smoke && isolation.command(smoke),
        };
        const app = { ...this.app, inputs, folder: (0,external_node_path_.join)(this.copy.folder, this.copy.source.appPath) };
        const state = { url: this.url, isWorker: this.isWorker, live: undefined, variables: new Map() };
        return new check/* HealthCheck */.rR({ ...context, platform: local/* local */.s, environment: this.copy.env }, (0,current_state/* toCurrentState */.Gj)({ app, role: "preview", commit: undefined }, state), { smoke: false, bake: false, baseline: this.passed?.homeStatus });
    }
    get rollout() {
        return {
            ...(0,platforms_rollout/* endedRollout */.m)(undefined, { state: "live", url: this.url }),
            findCrash: async () => this.process?.ending && `The start command ${this.process.ending}.`,
            evidence: async () => ({ kind: "runtime", log: await (0,log_file/* readLogEnd */.qZ)(this.logFile), reachesLoopback: true }),
        };
    }
    get isWorker() {
        return this.app.settings.type === "worker";
    }
    get url() {
        return this.isWorker ? undefined : (0,loopback/* addressOf */.ci)(this.port);
    }
    get logFile() {
        return `${this.copy.folder}-${this.starts}.log`;
    }
}
/** A framework loads `.env.production` in a build, and on a laptop that file may hold production's secrets. */
async function isolateDotenvFiles({ source, folder }, isolation) {
    for (const { path, isTracked } of source.files.filter((file) => DOTENV_FILE.test(external_node_path_.posix.basename(file.path)))) {
        const bytes = await (0,promises_.readFile)((0,external_node_path_.join)(folder, path)).catch(() => undefined);
        if (!bytes)
            continue;
        const { text } = (0,text_file/* decodeText */.g7)(bytes);
        const isolated = !isTracked && /prod/i.test(external_node_path_.posix.basename(path)) ? "" : isolation.dotenv(text);
        if (isolated !== text)
            await (0,promises_.writeFile)((0,external_node_path_.join)(folder, path), isolated);
    }
}
/** A reference to a platform's service stays as it is written, and the isolation then replaces or withholds it. */
function fillInVariables({ context, ports }, app, { commit }) {
    const { previewBranch: branch, pr } = context.job;
    const facts = { commit, branch, pr: pr && String(pr.number) };
    const appUrl = (name) => {
        const port = [...ports].find(([other]) => (other.key ?? other.name) === name)?.[1];
        return port ? (0,loopback/* addressOf */.ci)(port) : "http://not-rehearsed.invalid";
    };
    return Object.fromEntries((0,references/* renderVariables */.mR)(app.declared, { appUrl, runFact: (name) => facts[name] ?? "" }));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/rehearsal/scratch-database.ts
// A PostgreSQL server that lasts for one rehearsal.









const SETTINGS = [
    "fsync=off",
    "jit=off",
    // A tool may apply the base's whole history in one transaction.
    "max_locks_per_transaction=1024",
    "log_line_prefix=%e ",
    "log_min_error_statement=panic",
];
const LOGGED = /^(\w{5}) (ERROR|DETAIL): +(.+?)(?: at character \d+)?$/;
/** A transaction that has failed gives this code for each later statement. */
const ALREADY_FAILED = "25P02";
const MOST_LOG_LINES = 2000;
const SHUTDOWN_MS = 2000;
class ScratchDatabase {
    access;
    logFile;
    constructor(access, logFile) {
        this.access = access;
        this.logFile = logFile;
    }
    async use(work) {
        const [client, signal] = [await (0,postgres/* connect */.Ng)(this.access), (0,deadline/* currentSignal */.e3)()];
        const end = () => client.end();
        signal.addEventListener("abort", end);
        try {
            signal.throwIfAborted();
            return await work(client);
        }
        finally {
            signal.removeEventListener("abort", end);
            await end();
            signal.throwIfAborted();
        }
    }
    /** Returns the errors that the server has given to any client, oldest first. A tool may reword them, or hide them. */
    async readErrors(since) {
        const errors = [];
        for (const { text } of [...(await (0,log_file/* readLogFile */.jQ)(this.logFile, { lines: MOST_LOG_LINES, since }))].flat()) {
            const [, code = "", level, message = ""] = LOGGED.exec(text) ?? [];
            const last = errors.at(-1);
            if (level === "ERROR" && code !== ALREADY_FAILED)
                errors.push({ code, message });
            else if (level === "DETAIL" && last?.code === code)
                last.detail = message;
        }
        return errors;
    }
}
/** Keeps the server's files in `folder`, which the caller removes. */
async function withScratchDatabase({ environment, repository, reporter }, folder, work) {
    const [data, logFile] = [(0,external_node_path_.join)(folder, "data"), (0,external_node_path_.join)(folder, "postgres.log")];
    const password = (0,external_node_crypto_.randomBytes)(24).toString("hex");
    reporter.secrets.addToken(password);
    const installation = await (0,postgres/* findInstallation */.Qs)({ environment, repository, log: reporter });
    await (0,promises_.mkdir)(data, { recursive: true, mode: 0o700 });
    await (0,postgres/* handOver */.Cl)(data);
    await (0,postgres/* initialize */.n_)(installation, data);
    await (0,postgres/* setPassword */.wO)(installation, data, password);
    const access = { port: await (0,loopback/* freePort */.ov)(), password };
    const { words, cwd, env } = (0,postgres/* describeServer */.X8)(installation, data, access.port, SETTINGS);
    const server = new processes/* ProcessGroup */.PT((0,shell/* spawnProgram */.k7)(words, { cwd, env, signal: "INT", mergesOutput: true }), logFile);
    try {
        await (0,postgres/* awaitAnswer */.rU)(access, async () => server.ending === undefined, logFile);
        return await work(new ScratchDatabase(access, logFile));
    }
    finally {
        // Nothing is to be kept, so the server need not write a checkpoint.
        await server.stop("SIGQUIT", SHUTDOWN_MS);
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
;// CONCATENATED MODULE: ./src/rehearsal/catalog.ts
// Reads a database's schema from PostgreSQL's catalog, which works whatever tool has made it.

const KINDS = [
    "setting",
    "extension",
    "enum",
    "type",
    "sequence",
    "table",
    "view",
    "function",
    "enum value",
    "column",
    "constraint",
    "index",
    "trigger",
    "policy",
    "rule",
];
/**
 * `shown` is SQL, which also changes when something that it names is renamed. `stored` is the catalog's own form, which
 * also changes when an object is made again just as it was. A trait has changed only if both have.
 */
const Trait = schemas/* tuple */.PVZ([schemas/* string */.YjP().nullable(), schemas/* string */.YjP().nullable()])
    .transform(([shown, stored]) => ({ shown: shown ?? undefined, stored }));
const SchemaObject = schemas/* object */.Ikc({
    kind: schemas/* enum */.k5n(KINDS),
    /** The id outlasts a rename. A column's is its table's, a dot, and its number. */
    id: schemas/* string */.YjP(),
    /** The table, view or enum that it is a part of. */
    parentId: schemas/* string */.YjP().nullable(),
    /** The name is quoted as SQL needs it. */
    name: schemas/* string */.YjP(),
    traits: schemas/* record */.g1P(schemas/* string */.YjP(), Trait),
    /** The ids of the columns that a constraint or a unique index restricts. */
    restricts: schemas/* array */.YOg(schemas/* string */.YjP()).nullable(),
});
const trait = (name, shown, stored = shown) => `'${name}', json_build_array((${shown})::text, (${stored})::text)`;
const traits = (...all) => `json_build_object(${all.join(", ")})`;
const columnIds = (table, numbers) => `ARRAY(SELECT ${table}::text || '.' || number FROM unnest(${numbers}) AS number)`;
/** An extension's own objects come and go with it. */
const isUsers = (catalog, id, schema) => `
  ${schema} IN (SELECT oid FROM pg_namespace WHERE nspname !~ '^pg_' AND nspname <> 'information_schema')
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = '${catalog}'::regclass AND objid = ${id} AND deptype = 'e')`;
/** Each part gives a kind, an id, a parent, a name, traits and restricted columns. Parents come before their parts. */
const CATALOG = `
WITH relations AS (SELECT * FROM pg_class c WHERE ${isUsers("pg_class", "c.oid", "relnamespace")}),
types AS (SELECT * FROM pg_type t WHERE ${isUsers("pg_type", "t.oid", "typnamespace")})

SELECT 'extension' AS kind, oid::text AS id, NULL::text AS "parentId", extname::text AS name,
  ${traits(trait("version", "extversion"))} AS traits, NULL::text[] AS restricts
FROM pg_extension

UNION ALL SELECT 'setting', concat_ws(' ', setdatabase, setrole, split_part(setting, '=', 1)), NULL, split_part(setting, '=', 1),
  ${traits(trait("definition", "setting"))}, NULL
FROM pg_db_role_setting, unnest(setconfig) AS setting

UNION ALL SELECT 'enum', oid::text, NULL, oid::regtype::text, '{}', NULL FROM types WHERE typtype = 'e'

UNION ALL SELECT 'type', t.oid::text, NULL, t.oid::regtype::text, ${traits(trait("definition", `concat_ws(' ', typbasetype, typtypmod, typnotnull, typdefault,
      (SELECT string_agg(pg_get_constraintdef(oid), ' ' ORDER BY conname) FROM pg_constraint WHERE contypid = t.oid),
      (SELECT string_agg(attname || ' ' || atttypid, ' ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = typrelid))`))}, NULL
FROM types t WHERE typtype IN ('d', 'r') OR typrelid IN (SELECT oid FROM relations WHERE relkind = 'c')

UNION ALL SELECT 'sequence', c.oid::text, NULL, c.oid::regclass::text,
  ${traits(trait("definition", "ROW(seqtypid, seqincrement, seqmin, seqmax, seqcycle)"))}, NULL
FROM relations c JOIN pg_sequence ON seqrelid = c.oid
WHERE NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype IN ('a', 'i'))

UNION ALL SELECT 'table', oid::text, NULL, oid::regclass::text, ${traits(trait("row-level security", "CASE WHEN NOT relrowsecurity THEN 'off' WHEN relforcerowsecurity THEN 'forced' ELSE 'on' END"), trait("privileges", "relacl"), trait("partition bounds", "pg_get_expr(relpartbound, oid)"))}, NULL
FROM relations WHERE relkind IN ('r', 'p')

UNION ALL SELECT 'view', c.oid::text, NULL, c.oid::regclass::text, ${traits(trait("definition", "pg_get_viewdef(c.oid)", "ev_action::text || (SELECT string_agg(attname, ' ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = c.oid)"), trait("privileges", "relacl"), trait("options", "array_to_string(reloptions, ', ')"))}, NULL
FROM relations c JOIN pg_rewrite ON ev_class = c.oid AND rulename = '_RETURN'

UNION ALL SELECT 'function', p.oid::text, NULL, p.oid::regprocedure::text, ${traits(trait("definition", `ROW(prosrc, pg_get_function_sqlbody(p.oid), pg_get_function_arguments(p.oid), pg_get_function_result(p.oid),
      provolatile, proisstrict, prosecdef, proconfig)`))}, NULL
FROM pg_proc p WHERE ${isUsers("pg_proc", "p.oid", "pronamespace")}

UNION ALL SELECT 'enum value', oid::text, enumtypid::text, enumlabel::text, '{}', NULL
FROM pg_enum WHERE enumtypid IN (SELECT oid FROM types)

UNION ALL (SELECT 'column', attrelid || '.' || attnum, attrelid::text, quote_ident(attname), ${traits(trait("type", "format_type(atttypid, atttypmod)", "ROW(atttypid, atttypmod)"), trait("collation", "NULLIF(NULLIF(attcollation, 0), 100)::regcollation"), trait("nullability", "CASE WHEN attnotnull THEN 'not null' ELSE 'null' END"), trait("default", `CASE WHEN attidentity = 'a' THEN 'generated always as identity' WHEN attidentity = 'd' THEN 'identity'
      WHEN attgenerated <> '' THEN 'generated as ' || pg_get_expr(adbin, adrelid) ELSE pg_get_expr(adbin, adrelid) END`, "ROW(attidentity, attgenerated, adbin)"))}, NULL
FROM pg_attribute JOIN relations c ON c.oid = attrelid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
WHERE relkind IN ('r', 'p') AND attnum > 0 AND NOT attisdropped ORDER BY attrelid, attnum)

UNION ALL SELECT 'constraint', k.oid::text, conrelid::text, quote_ident(conname),
  ${traits(trait("definition", "pg_get_constraintdef(k.oid)", "ROW(k.oid, convalidated, condeferrable, condeferred)"))},
  ${columnIds("conrelid", "conkey")}
FROM pg_constraint k JOIN relations c ON c.oid = conrelid WHERE contype IN ('c', 'f', 'p', 'u', 'x')

UNION ALL SELECT 'index', indexrelid::text, indrelid::text, quote_ident(relname),
  ${traits(trait("definition", "regexp_replace(pg_get_indexdef(indexrelid), '^CREATE (UNIQUE )?.*? USING ', '\\1')", "indexrelid"))},
  CASE WHEN indisunique THEN ${columnIds("indrelid", "indkey::int2[]")} END
FROM pg_index JOIN relations c ON c.oid = indexrelid
WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = indrelid AND conindid = indexrelid AND contype <> 'f')

UNION ALL SELECT 'trigger', g.oid::text, tgrelid::text, quote_ident(tgname), ${traits(trait("definition", "ROW(pg_get_triggerdef(g.oid), tgenabled)", "ROW(tgfoid, tgtype, tgenabled, tgattr, tgargs, tgqual)"))}, NULL
FROM pg_trigger g JOIN relations c ON c.oid = tgrelid WHERE NOT tgisinternal

UNION ALL SELECT 'policy', p.oid::text, polrelid::text, quote_ident(polname), ${traits(trait("definition", "ROW(polcmd, polpermissive, polroles, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))", "ROW(polcmd, polpermissive, polroles, polqual, polwithcheck)"))}, NULL
FROM pg_policy p JOIN relations c ON c.oid = polrelid

UNION ALL SELECT 'rule', r.oid::text, ev_class::text, quote_ident(rulename),
  ${traits(trait("definition", "pg_get_ruledef(r.oid)", "ROW(ev_action, ev_qual, ev_enabled)"))}, NULL
FROM pg_rewrite r JOIN relations c ON c.oid = ev_class WHERE rulename <> '_RETURN'`;
async function readCatalog(client) {
    // Names are printed relative to the search path, which a migration may have changed.
    await client.query("SET search_path = public");
    const objects = schemas/* array */.YOg(SchemaObject).parse((await client.query(CATALOG)).rows);
    objects.sort((one, other) => KINDS.indexOf(one.kind) - KINDS.indexOf(other.kind));
    return new Map(objects.map((object) => [object.id, object]));
}

;// CONCATENATED MODULE: ./src/rehearsal/schema-diff.ts
// Compares two catalogs, and says what each difference means for code that was written for the first. It does no I/O.

/** A `loss` destroys data, a `risk` can break the old code, and an `addition` is one that the old code can ignore. */
const EFFECTS = ["loss", "risk", "addition"];
const NAMED_COLUMNS = 6;
/** A definition with one of these words can refuse a row for a column that is null. */
const SEES_NULL = /\b(?:NULLS?|COALESCE|num_(?:non)?nulls|DISTINCT|CASE|MATCH FULL)\b/i;
/** Lists the losses first, then the risks, and then the additions. */
function compareCatalogs(before, after) {
    const successors = findSuccessors(before, after);
    const keptIds = new Set([...successors.values()].map(({ id }) => id));
    const changes = [];
    // The parts of a table or an enum come and go with it, and get no line of their own.
    for (const former of before.values()) {
        const successor = successors.get(former.id);
        if (successor)
            changes.push(...describeEdits(former, successor, after));
        else if (!former.parentId || successors.has(former.parentId))
            changes.push(describeDrop(former, before));
    }
    const partsOf = groupByParent(after);
    for (const added of after.values()) {
        if (keptIds.has(added.id) || (added.parentId && !keptIds.has(added.parentId)))
            continue;
        const risk = findRiskOfAdding(added, before, after);
        const text = `Added ${nameOf(added, after)}${detailsOf(added, partsOf.get(added.id))}.`;
        changes.push(toChange(added, risk ? "risk" : "addition", risk ? `${text} ${risk}` : text));
    }
    return byEffect(changes);
}
function byEffect(changes) {
    return EFFECTS.flatMap((effect) => changes.filter((change) => change.effect === effect));
}
function groupByParent(catalog) {
    const groups = new Map();
    for (const object of catalog.values()) {
        if (!groups.get(object.parentId)?.push(object))
            groups.set(object.parentId, [object]);
    }
    return groups;
}
/** An object is followed by its id, so a rename shows as one. Tools also drop objects that hold no data, and make them again. */
function findSuccessors(before, after) {
    const keyOf = ({ kind, name }, parentId) => JSON.stringify([kind, parentId ?? null, name]);
    const remade = [...after.values()].filter((object) => !before.has(object.id) && !holdsData(object));
    const byKey = new Map(remade.map((object) => [keyOf(object, object.parentId), object]));
    const successors = new Map();
    for (const former of before.values()) {
        const parentId = former.parentId && successors.get(former.parentId)?.id;
        const successor = after.get(former.id) ?? byKey.get(keyOf(former, parentId));
        if (successor)
            successors.set(former.id, successor);
    }
    return successors;
}
function holdsData({ kind }) {
    return kind === "table" || kind === "column";
}
function describeDrop(object, before) {
    const text = `Dropped ${nameOf(object, before)}.`;
    return holdsData(object) ? toChange(object, "loss", `${text} Its data is lost.`) : toChange(object, "risk", text);
}
function describeEdits(former, now, after) {
    const edits = Object.entries(now.traits).flatMap(([trait, to]) => {
        const from = former.traits[trait];
        if (from?.shown === to.shown || from?.stored === to.stored)
            return [];
        const isNewDefault = trait === "default" && !from?.shown && !to.shown?.startsWith("generated");
        const text = describeTrait(nameOf(now, after), trait, from?.shown, to.shown);
        return toChange(now, isNewDefault ? "addition" : "risk", text);
    });
    if (former.name === now.name)
        return edits;
    const text = `Renamed ${nameOf({ ...now, name: former.name }, after)} to \`${now.name}\`.`;
    // No query names an index.
    return [toChange(now, now.kind === "index" ? "addition" : "risk", text), ...edits];
}
function describeTrait(name, trait, from, to) {
    if (trait === "nullability")
        return `Made ${name} ${to === "null" ? "nullable" : "not null"}.`;
    if (trait === "definition")
        return `Changed ${name}.`;
    if (trait === "privileges")
        return `Changed the privileges of ${name}.`;
    if (!to)
        return `Dropped the ${trait} of ${name}.`;
    if (!from)
        return `Set the ${trait} of ${name} to \`${to}\`.`;
    return `Changed the ${trait} of ${name} from \`${from}\` to \`${to}\`.`;
}
/** The old code goes on writing its rows as before, so whatever can refuse or alter such a row is a risk. */
function findRiskOfAdding({ kind, traits, restricts }, before, after) {
    if (kind === "column") {
        const isRequired = traits.nullability?.shown === "not null" && !traits.default?.shown;
        return isRequired ? "It has no default, so the old code cannot insert a row." : undefined;
    }
    if (["trigger", "policy", "rule", "setting"].includes(kind))
        return "It applies to the old code's queries too.";
    const isLeftNull = (id) => !before.has(id) && after.has(id) && !after.get(id)?.traits.default?.shown;
    const sparesOldCode = restricts?.length && restricts.every(isLeftNull) && !SEES_NULL.test(traits.definition?.shown ?? "");
    return restricts && !sparesOldCode ? "It can refuse what the old code writes." : undefined;
}
function nameOf({ kind, name, parentId }, catalog) {
    const parent = catalog.get(parentId ?? "")?.name;
    if (kind === "column")
        return `column \`${parent}.${name}\``;
    if (kind === "enum value")
        return `value \`${name}\` of enum \`${parent}\``;
    return `${kind} \`${name}\`${parent ? ` on \`${parent}\`` : ""}`;
}
function detailsOf({ kind, traits }, parts = []) {
    if (kind === "constraint" || kind === "index")
        return `: \`${traits.definition?.shown}\``;
    if (kind === "column") {
        const { type, nullability, default: fallback } = traits;
        const words = [
            type?.shown,
            nullability?.shown === "not null" && "not null",
            fallback?.shown && `default ${fallback.shown}`,
        ];
        return `: \`${words.filter(Boolean).join(" ")}\``;
    }
    const names = parts
        .filter((part) => part.kind === "column" || part.kind === "enum value")
        .map(({ name }) => `\`${name}\``);
    return names.length > 0 ? `: ${(0,system_text/* listSome */.XT)(names, NAMED_COLUMNS)}` : "";
}
function toChange({ id, parentId }, effect, text) {
    return { text, effect, subjectId: parentId ?? id };
}

;// CONCATENATED MODULE: ./src/rehearsal/snapshot.ts
// Records a database before a migration, and then says what the migration has done to its schema and its rows.




/** Migration tools and frameworks fill these tables for themselves, so their rows prove nothing. */
const BOOKKEEPING = /migrations?(?:_lock|_versions|history)?"?$|alembic_version|schema_(?:history|version|revisions)|db_version|databasechangelog|SequelizeMeta|ar_internal_metadata|django_content_type|auth_permission/i;
const TABLES_IN_A_QUERY = 100;
const Hashes = schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), hashes: schemas/* array */.YOg(schemas/* number */.aig()).nullable() }));
async function takeSnapshot(client) {
    const catalog = await readCatalog(client);
    return { catalog, rows: await hashRows(client, listTables(catalog)) };
}
function countRows({ rows }) {
    return [...rows.values()].reduce((sum, hashes) => sum + hashes.length, 0);
}
async function compareWith(client, before) {
    const catalog = await readCatalog(client);
    const schema = compareCatalogs(before.catalog, catalog);
    const changedIds = new Set(schema.map(({ subjectId }) => subjectId));
    const emptyIds = [...changedIds].filter((id) => before.rows.get(id)?.length === 0);
    return {
        schema,
        data: await compareRows(client, before, catalog),
        emptyTables: emptyIds.flatMap((id) => catalog.get(id)?.name ?? []),
        hasTables: [...catalog.values()].some(({ kind }) => kind === "table"),
    };
}
/** Only the columns that were there before are read, so filling a new column changes no row. */
async function compareRows(client, before, after) {
    const survivors = listTables(before.catalog).flatMap((former) => {
        const table = after.get(former.table.id);
        const columns = former.columns.flatMap(({ id, traits }) => {
            const column = after.get(id);
            return column && column.traits.type?.stored === traits.type?.stored ? column : [];
        });
        const isComparable = columns.length === former.columns.length;
        return table && before.rows.get(table.id)?.length ? { table, columns, isComparable } : [];
    });
    const rows = await hashRows(client, survivors);
    return survivors.flatMap(({ table: { id, name }, isComparable }) => {
        const [old = [], now = []] = [before.rows.get(id), rows.get(id)];
        const deleted = old.length - now.length;
        if (deleted > 0)
            return { text: `Deleted ${(0,system_text/* plural */.LS)(deleted, "row")} of \`${name}\`.`, effect: "loss", subjectId: id };
        const kept = new Set(now);
        const rewritten = isComparable ? old.filter((hash) => !kept.has(hash)).length : 0;
        return rewritten > 0
            ? { text: `Rewrote ${(0,system_text/* plural */.LS)(rewritten, "row")} of \`${name}\`.`, effect: "risk", subjectId: id }
            : [];
    });
}
function listTables(catalog) {
    const partsOf = groupByParent(catalog);
    return [...catalog.values()]
        .filter(({ kind, name }) => kind === "table" && !BOOKKEEPING.test(name))
        .map((table) => ({ table, columns: partsOf.get(table.id)?.filter(({ kind }) => kind === "column") ?? [] }));
}
/** PostgreSQL has quoted every name that goes into these queries. */
async function hashRows(client, selections) {
    const rows = new Map();
    for (let start = 0; start < selections.length; start += TABLES_IN_A_QUERY) {
        const queries = selections.slice(start, start + TABLES_IN_A_QUERY).map(({ table, columns }) => {
            const row = `ROW(${columns.map(({ name }) => name).join(", ")})`;
            return `SELECT '${table.id}' AS id, array_agg(hashtext(${row}::text)) AS hashes FROM ONLY ${table.name}`;
        });
        const answer = await client.query(queries.join(" UNION ALL "));
        for (const { id, hashes } of Hashes.parse(answer.rows))
            rows.set(id, hashes ?? []);
    }
    return rows;
}

;// CONCATENATED MODULE: ./src/rehearsal/verdict.ts
// Turns what a rehearsal has seen into its verdict. It does no I/O.


/** Production's server may well have the extension or the role that the scratch one lacks. */
const LACK_OF_SCRATCH = /^extension ".+" is not available|^could not open extension control file|^role ".+" does not exist/;
/** A tool may look for what does not exist, or add what does. It has no such use for bad data or bad syntax. */
const NEVER_MEANT = /^(?:22|23|42601)/;
const NO_TABLES = "The pre-deploy command made no table in the scratch database. Have it connect through `DATABASE_URL`.";
function judge({ comparison, doubts, breakage }) {
    const { schema, data, emptyTables, hasTables } = comparison;
    const changes = byEffect([...schema, ...data]);
    const seen = {
        changes: schema.map(({ text }) => text),
        risks: changes.filter(({ effect }) => effect !== "addition").map(({ text }) => text),
        additions: changes.filter(({ effect }) => effect === "addition").map(({ text }) => text),
        emptyTables,
    };
    if (breakage) {
        const { error, log, databaseErrors } = breakage;
        const reason = [error.details.summary, error.details.why, quote(databaseErrors[0])];
        return { ...seen, rollback: "unsafe", reason: reason.filter(Boolean).join(" "), log };
    }
    const all = hasTables || schema.length > 0 ? doubts : [...doubts, { reason: NO_TABLES }];
    if (all.length > 0)
        return { ...undecided(all), ...seen };
    if (seen.risks.length > 0) {
        return {
            ...seen,
            rollback: "unknown",
            reason: "The base's code passes its checks, but they may not reach what has changed.",
        };
    }
    const what = schema.length > 0
        ? "only adds what the base's code can ignore, and that"
        : "leaves the schema as it was, and the base's";
    return { ...seen, rollback: "safe", reason: `The migration ${what} code passes its checks.` };
}
function undecided(doubts) {
    const reason = [...new Set(doubts.map((doubt) => doubt.reason))].join(" ");
    return {
        rollback: "unknown",
        reason,
        changes: [],
        risks: [],
        additions: [],
        log: doubts.find(({ log }) => log)?.log,
    };
}
/** The usual fix for a failed build would have the reader mend the base commit, so only one about the inputs is kept. */
function toDoubt({ error, log }) {
    const isOfApp = (0,errors_error/* hasCode */.up)(error, "BUILD_FAILED", "RUN_FAILED", "DEPLOY_FAILED");
    return { reason: isOfApp ? `${error.details.summary} ${error.details.why}` : (0,errors_error/* describeError */.Uc)(error), log };
}
/** `errors` are those that the database gave while the pre-deploy command ran. */
function judgeFailedMigration(app, { error, log }, errors) {
    const cause = errors.findLast(({ message }) => log?.tail.includes(message)) ?? errors.at(-1);
    if (cause && LACK_OF_SCRATCH.test(cause.message)) {
        return undecided([
            { reason: `The migration needs something that the scratch database lacks. ${quote(cause)}`, log },
        ]);
    }
    const failure = new errors_error/* BranchlineError */.Lq("MIGRATION_FAILED", {
        summary: `The migration of ${app} failed in its rehearsal.`,
        why: cause ? `It ran on the base's schema and rows. ${quote(cause)}` : error.details.why,
        fix: "Make the migration work on a database that is in use. For example, give a new `NOT NULL` column a default, or fill it before you tighten it.",
        meta: { sqlState: cause?.code },
    });
    return { ...undecided([{ reason: "The migration failed.", log }]), error: failure };
}
/** Some commands, such as `psql -f`, exit with 0 after a statement has failed. */
function findHiddenFailure(errors) {
    const hidden = errors.find(({ code }) => NEVER_MEANT.test(code));
    return hidden
        ? [{ reason: `The pre-deploy command exited with 0, although a statement failed. ${quote(hidden)}` }]
        : [];
}
function quote(error) {
    return error ? `PostgreSQL reported: \`${error.message}\`.${error.detail ? ` ${error.detail}` : ""}` : "";
}

;// CONCATENATED MODULE: ./src/rehearsal/rehearse.ts
// Tries a branch's migration on the base commit's database, and then the base's code on the result.














const NO_PRE_DEPLOY = "No `pre-deploy-command` is set, so there is no migration to run.";
/** Leaves no process and no file. It throws only if it is interrupted, or has no base commit or no PostgreSQL. */
async function rehearse(context, group, base) {
    const facts = { base, files: group.files.map(({ path }) => path) };
    const obstacle = await findObstacle(context, group);
    if (obstacle)
        return { ...facts, ...undecided([{ reason: obstacle }]) };
    context.reporter.info(`Rehearsing the migration of ${(0,system_text/* listSome */.XT)(group.apps.map(({ name }) => name))} on ${(0,system_text/* shortCommit */.Ax)(base)}`);
    return (0,scratch_folder/* withScratchFolder */.p)(async (folder) => {
        const version = { root: (0,external_node_path_.join)(folder, "base"), commit: base, label: `at ${(0,system_text/* shortCommit */.Ax)(base)}` };
        await (0,fetch/* checkOut */.b$)(context, base, version.root);
        return withScratchDatabase(context, folder, async (database) => {
            const isolation = new Isolation(database.access, listKnownVariables(context));
            const ports = new Map();
            for (const app of group.apps)
                ports.set(app, await (0,loopback/* freePort */.ov)());
            const rehearsal = new Rehearsal({ context, isolation, ports }, group, database, folder);
            return { ...facts, ...(await rehearsal.run(version)) };
        });
    });
}
async function findObstacle(context, { apps }) {
    const { checkout, job } = context;
    if (!apps.some(({ hasPreDeploy }) => hasPreDeploy))
        return NO_PRE_DEPLOY;
    // A platform that fetches the branch itself deploys without a checkout.
    const hasCommit = checkout && (!job.commit || (await (0,deploy_checkout/* isCheckoutOf */.yI)(context, job.commit)));
    return hasCommit ? undefined : "The job has no Git checkout of this commit to build. Run `actions/checkout` first.";
}
/** Production's variables are among these only so that its database's host is recognised. */
function listKnownVariables({ environment, apps }) {
    const declared = apps.flatMap((app) => [...app.declared, ...app.declaredForProduction]);
    return [...Object.entries(environment), ...declared.map(([name, { value }]) => [name, value])];
}
class Rehearsal {
    surroundings;
    group;
    database;
    folder;
    doubts = [];
    copies = 0;
    constructor(surroundings, group, database, folder) {
        this.surroundings = surroundings;
        this.group = group;
        this.database = database;
        this.folder = folder;
    }
    async run(base) {
        const { database, doubts } = this;
        // 1. Build the base, give it its schema and its rows, and see which checks it passes.
        const built = await this.prepareBase(base);
        if (!built)
            return undecided(doubts);
        const running = await this.keepPassing(built, (app) => app.launch());
        const { healthy, smokeTested } = await this.checkBase(running).finally(() => stopAll(running));
        // 2. Migrate. The branch is built only after the snapshot, since a build may migrate too.
        const before = await database.use(takeSnapshot);
        const failure = await this.migrate();
        if (failure)
            return { ...failure, rows: countRows(before) };
        // 3. Compare.
        const comparison = await database.use((client) => compareWith(client, before));
        // 4. Repeat the checks that the base has passed.
        const startedAt = Date.now();
        const broken = await findBreakage(healthy, smokeTested).finally(() => stopAll(healthy));
        const breakage = broken && { ...broken, databaseErrors: await database.readErrors(startedAt) };
        return { ...judge({ comparison, doubts, breakage }), rows: countRows(before) };
    }
    /** Returns nothing if the database did not get the base's schema, without which a failed migration would prove nothing. */
    async prepareBase(base) {
        const built = [];
        for (const app of this.group.apps) {
            const absence = this.describeAbsence(app, base);
            if (absence) {
                this.doubts.push({ reason: absence });
                continue;
            }
            const copy = await this.build(app, base);
            const isMigrated = copy && this.passes(await copy.migrate());
            if (isMigrated)
                built.push(copy);
            else if (app.hasPreDeploy)
                return undefined;
        }
        // A database is seeded once, whichever of its apps have the command.
        this.passes(await built.find(({ hasSeed }) => hasSeed)?.seed());
        return built;
    }
    describeAbsence({ name, folder, inputs }, base) {
        if (inputs.image)
            return `${name} shares the database, but runs an \`image\`, which cannot be checked.`;
        const path = (0,external_node_path_.relative)(this.surroundings.context.repository.root, folder);
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(base.root, path))
            ? undefined
            : `The base has no ${name}, so there is no earlier code to check.`;
    }
    async checkBase(running) {
        const healthy = await this.keepPassing(running, (app) => app.probe());
        return { healthy, smokeTested: await this.keepPassing(healthy, (app) => app.smokeTest()) };
    }
    /** Returns a verdict only if the migration could not be run, or has failed. */
    async migrate() {
        const { repository, job } = this.surroundings.context;
        const branch = { root: repository.root, commit: job.commit, label: "with the new migration" };
        const sources = [];
        for (const app of this.group.apps.filter(({ hasPreDeploy, inputs }) => hasPreDeploy && !inputs.image)) {
            const copy = await this.build(app, branch);
            if (!copy)
                return undecided(this.doubts);
            sources.push(copy.source);
            const startedAt = Date.now();
            const failure = await copy.migrate();
            const errors = await this.database.readErrors(startedAt);
            if (failure)
                return judgeFailedMigration(app.name, failure, errors);
            this.doubts.push(...findHiddenFailure(errors));
        }
        this.doubts.push(...this.findUnseenFiles(sources));
        return undefined;
    }
    /** A migration that the command cannot see would pass for one that changes nothing. */
    findUnseenFiles(sources) {
        const unseen = this.group.files
            .filter(({ path, kind }) => kind !== "removed" && !sources.some((source) => (0,source_source/* hasFile */.jv)(source, path)))
            .map(({ path }) => `\`${path}\``);
        return unseen.length > 0
            ? [{ reason: `The app's source lacks ${(0,system_text/* listSome */.XT)(unseen)}. Add the folder to \`watch\`.` }]
            : [];
    }
    /** Returns nothing, and leaves a doubt, if the app does not build. */
    async build(app, version) {
        try {
            const source = await loadVersion(this.surroundings.context, app, version);
            const folder = (0,external_node_path_.join)(this.folder, `app-${++this.copies}`);
            const copy = await ScratchApp.open(this.surroundings, app, { source, version, folder });
            return this.passes(await copy.build()) ? copy : undefined;
        }
        catch (error) {
            if ((0,errors_error/* isInterruption */.$W)(error))
                throw error;
            this.passes({ error: (0,errors_error/* toBranchlineError */.WS)(error) });
            return undefined;
        }
    }
    async keepPassing(apps, check) {
        const passing = [];
        for (const app of apps)
            if (this.passes(await check(app)))
                passing.push(app);
        return passing;
    }
    /** A failure that is not the migration's only leaves a doubt. */
    passes(failure) {
        if (failure)
            this.doubts.push(toDoubt(failure));
        return failure === undefined;
    }
}
async function findBreakage(healthy, smokeTested) {
    const checks = [
        ...healthy.map((app) => () => app.launch()),
        ...healthy.map((app) => () => app.probe()),
        ...smokeTested.map((app) => () => app.smokeTest()),
    ];
    for (const check of checks) {
        const failure = await check();
        if (failure)
            return failure;
    }
    return undefined;
}
function stopAll(apps) {
    return Promise.all(apps.map((app) => app.stop()));
}

// EXTERNAL MODULE: ./src/report/reporter.ts
var reporter = __webpack_require__(4969);
// EXTERNAL MODULE: ./src/report/result.ts
var result = __webpack_require__(65781);
;// CONCATENATED MODULE: ./src/commands/rehearse.ts
// `rehearse`, and the rehearsal that a deploy runs beside its build.









const UNFINISHED = "The rehearsal has not finished.";
async function rehearse_rehearse(started) {
    if (started.job.pr?.isOpen === false)
        return (0,result/* skip */.iv)("The pull request is closed.");
    const commit = await (0,deploy_checkout/* findPreviewCommit */.V3)(started, started.job.pr?.headCommit);
    const run = { ...started, job: { ...started.job, commit } };
    const apps = await describeApps(run);
    refuseUnsupported(run, apps);
    if (!apps.some(({ hasPreDeploy }) => hasPreDeploy)) {
        const fix = "Set `pre-deploy-command` to the command that migrates the database.";
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", { summary: "There is nothing to rehearse.", why: NO_PRE_DEPLOY, fix });
    }
    const base = await (0,rehearsal_base/* findBase */.l)(run);
    const groups = groupByDatabase(run, apps, base.changes).filter((group) => group.apps.some((app) => app.hasPreDeploy));
    for (const group of groups)
        warnOfRewrittenHistory(run, group);
    if (run.inputs["dry-run"])
        return { outcome: "planned", plan: groups.map((group) => describeStep(group, base.commit)) };
    const results = [];
    for (const group of groups) {
        const rehearsal = await run.reporter.group("Rehearse the migration", () => rehearse(run, group, base.commit));
        const outcome = rehearsal.error ? "failed" : "ok";
        for (const { name, rowKey } of group.apps)
            results.push({ name, rowKey, commit, outcome, rehearsal });
    }
    const rehearsals = results.flatMap(({ rehearsal }) => rehearsal ?? []);
    const error = rehearsals.find((rehearsal) => rehearsal.error)?.error;
    return { outcome: error ? "failed" : "ok", error, apps: results, rehearsal: summarize(rehearsals) };
}
/** Throws only for inputs that can never be rehearsed. */
async function planRehearsal(run) {
    const plan = await makePlan(run);
    return {
        files: plan.groups.flatMap(({ files }) => files.flatMap(({ path, kind }) => (kind === "removed" ? [] : path))),
        async run() {
            const rehearsed = await carryOut(run, plan);
            return (deployed) => withRehearsal(deployed, rehearsed);
        },
    };
}
async function makePlan(run) {
    const apps = await describeApps(run);
    const subjects = apps.filter(({ migrations }) => migrations.length > 0);
    refuseUnsupported(run, subjects);
    try {
        const base = await (0,rehearsal_base/* findBase */.l)(run);
        const groups = groupByDatabase(run, apps, base.changes).filter(({ files }) => files.length > 0);
        for (const group of groups)
            warnOfRewrittenHistory(run, group);
        if (groups.length === 0)
            await warnOfIdleGlobs(run, subjects);
        return { groups, base: base.commit };
    }
    catch (error) {
        if ((0,errors_error/* isInterruption */.$W)(error))
            throw error;
        const base = new Error(`It could not be told whether this branch has a migration. ${(0,errors_error/* describeError */.Uc)(error)}`);
        return { groups: [{ apps: subjects, files: [] }], base };
    }
}
async function carryOut(run, { groups, base }) {
    const byApp = new Map();
    const show = (group, rehearsal, isUnderWay = false) => {
        const parts = { rehearsal: (0,reporter/* toRehearsalReport */.Bu)(rehearsal, run.reporter.errorDocs) };
        for (const { rowKey } of group.apps) {
            byApp.set(rowKey, rehearsal);
            run.reporter.emit("part", { rowKey, parts, isUnderWay });
        }
    };
    const unknown = ({ files }, reason) => ({
        ...undecided([{ reason }]),
        files: files.map(({ path }) => path),
    });
    if (run.inputs["dry-run"]) {
        if (base instanceof Error)
            run.reporter.warn(base.message);
        return { byApp, steps: base instanceof Error ? [] : groups.map((group) => describeStep(group, base)) };
    }
    if (base instanceof Error) {
        for (const group of groups)
            show(group, unknown(group, base.message));
        return { byApp };
    }
    // If the run is killed after its deploy, the comment must not read as if there were no migration.
    for (const group of groups)
        show(group, unknown(group, UNFINISHED), true);
    for (const group of groups) {
        try {
            show(group, await rehearse(run, group, base));
        }
        catch (error) {
            if ((0,errors_error/* isInterruption */.$W)(error))
                return { byApp, interruption: error };
            show(group, unknown(group, (0,errors_error/* describeError */.Uc)(error)));
        }
    }
    return { byApp };
}
/** A failed migration fails the run, while each app keeps the outcome of its deploy. */
function withRehearsal(deployed, { byApp, steps, interruption }) {
    if (steps)
        return deployed.outcome === "planned" ? (0,result/* combine */.kg)(deployed, { plan: steps }) : deployed;
    if (byApp.size === 0 || deployed.outcome === "removed")
        return deployed;
    const rehearsals = [...byApp.values()];
    const apps = deployed.apps?.map((app) => ({ ...app, rehearsal: byApp.get(app.rowKey) }));
    // The deploy's own error gives way only if one of its apps still carries it.
    const keepsError = deployed.error && (!apps || (0,errors_error/* isInterruption */.$W)(deployed.error));
    const failed = rehearsals.find((rehearsal) => rehearsal.error)?.error;
    const error = keepsError ? deployed.error : (failed ?? deployed.error ?? interruption);
    return { ...deployed, apps, rehearsal: summarize(rehearsals), ...(error && (0,result/* failure */.V2)(error)) };
}
function summarize(all) {
    const worst = ["unsafe", "unknown"].find((verdict) => all.some(({ rollback }) => rollback === verdict));
    return { rollback: worst ?? "safe", changes: [...new Set(all)].flatMap(({ changes }) => changes) };
}
function describeStep({ apps }, base) {
    return `Rehearse the migration of ${(0,system_text/* listSome */.XT)(apps.map(({ name }) => name))} on ${(0,system_text/* shortCommit */.Ax)(base)}`;
}


/***/ }),

/***/ 1954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ findBase)
/* harmony export */ });
/* harmony import */ var _deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50183);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90651);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
/* harmony import */ var _system_scratch_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50168);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
// Finds the commit that a branch would be merged onto, although a checkout has no history by default.






/** Asks GitHub once, unless the checkout has the history to tell. */
async function findBase(context) {
    const { git, github, job, checkout, productionBranch } = context;
    const branch = job.pr?.baseBranch ?? productionBranch;
    const known = (await findTestMergeBase(context)) ?? (await findMergeBase(git, branch));
    const changes = known && (await git.changesSince(known));
    if (changes)
        return { commit: known, changes };
    const asked = github && job.commit ? await (0,_github_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .diffFromMergeBase */ .DQ)(github, known ?? branch, job.commit) : undefined;
    const commit = known ?? asked?.mergeBase;
    if (commit && asked?.changes)
        return { commit, changes: asked.changes };
    if (commit && checkout?.commit)
        return { commit, changes: await fetchAndCompare(context, commit, checkout.commit) };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: "There is no base commit to rehearse on.",
        why: checkout
            ? `The checkout does not show where it parted from \`${branch}\`, and GitHub could not say.`
            : "There is no Git checkout at `path`.",
        fix: checkout
            ? `Run \`git fetch origin ${branch}\`, with \`--unshallow\` in a shallow clone, or correct \`production-branch\`.`
            : "Install Git, and check the repository out before Branchline runs.",
    });
}
/** On `pull_request` the checkout is GitHub's test merge, whose first parent is the head of the base branch. */
async function findTestMergeBase({ git, job }) {
    const [base, head] = await git.parents();
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isSameCommit */ .sw)(head, job.commit) ? base : undefined;
}
async function findMergeBase(git, branch) {
    const head = await git.headOf(branch);
    return head && git.mergeBase(head, "HEAD");
}
/** GitHub lists at most 300 changed files. */
function fetchAndCompare(context, base, head) {
    return (0,_system_scratch_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .withScratchFolder */ .p)(async (folder) => {
        await (0,_deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchCommits */ .Bj)(context, folder, [base, head]);
        const changes = await new _system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .TU(folder, (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .forAnyRepository */ .Y6)(context.environment)).changesBetween(base, head);
        if (!changes)
            throw (0,_deploy_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .cannotFetch */ .yZ)(base, "Git could not compare it with the checkout.");
        return changes;
    });
}


/***/ })

};
