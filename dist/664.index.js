export const id = 664;
export const ids = [664];
export const modules = {

/***/ 97664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openAccount: () => (/* binding */ openAccount)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/api-error.ts
var api_error = __webpack_require__(32247);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/platforms/shared/addresses.ts
var addresses = __webpack_require__(46840);
// EXTERNAL MODULE: ./node_modules/@prisma/management-api-sdk/dist/index.js + 1 modules
var dist = __webpack_require__(55892);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(49567);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/client.ts
var client = __webpack_require__(73329);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
;// CONCATENATED MODULE: ./src/platforms/prisma/timings.ts
// Every wait and time limit on Prisma. None has been tried live, so a first run there may correct them.
// Writes
/** Reads may trail a write for this long. Prisma documents no figure. */
const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** After a 409, what another run has created should show within this time. */
const RIVAL_LAG = { ...READ_LAG, forMs: 3000 };
/** A write whose reply was lost is looked for this long before it is sent again. */
const LOST_WRITE_MS = 1500;
/** A database takes longer to create. Its logical id keeps Prisma from making a second one. */
const LOST_DATABASE_MS = 15_000;
// Deployments
/** An upload may take this many times as long as an ordinary request, because it carries the whole build. */
const UPLOAD_TIMEOUT_FACTOR = 4;
/** A deployment that was just started may be read with its former status for this long. */
const START_LAG_MS = 15_000;
/** A deployment is already built when it starts, so the first looks at it come quickly. */
const START_PACE = { firstMs: 150, mostMs: 2000 };
/** The request that looks for a crash is repeated at each look, so it waits only briefly. */
const CRASH_PROBE_MS = 3000;
/** Prisma reports that a stop ends within seconds or else can take over an hour, so a longer wait gains little. */
const STOP_WAIT = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** Prisma moves custom domains during a promote, and tries a failed move again shortly after. */
const DOMAIN_MOVE_WAIT = { firstMs: 500, mostMs: 2000, forMs: 15_000 };
/** A followed log is read again after this pause, because each read ends at the newest line. */
const LOG_FOLLOW_MS = 1000;
// Databases
/** Only the run's own timeout ends the wait for a database, because a restore can take any time. */
const DATABASE_PACE = { firstMs: 250, mostMs: 3000 };
/** A database counts as new for this long. */
const NEW_DATABASE_MS = 10 * 60_000;
/** A new database accepts connections after about 10 s. Prisma's own tool tries for a minute, and so does a command. */
const CONNECTION_RETRIES = { firstMs: 2000, mostMs: 5000, forMs: 60_000 };
/** A seed that is not on record would be repeated, so its record gets this long, even after the run's timeout. */
const RECORD_SEED_MS = 30_000;
// Clean-up
/** Discarding an unfinished deployment or the build's connection gets this long, even after the run's timeout. */
const CLEAN_UP_MS = 10_000;
/** A teardown waits this long for its services to be deleted, and leaves the rest to a sweep. */
const SERVICE_DELETION_MS = 20_000;
/** Prisma waits about 15 s for the stops before it refuses a deletion, so only a quick refusal is tried again. */
const SERVICE_DELETION_RETRIES = { firstMs: 250, mostMs: 1000, forMs: 5000, isTimeLimit: true };
// Tokens
/** A token from OIDC is renewed this long before it expires, so that it outlasts the request that carries it. */
const TOKEN_RENEWAL_MS = 60_000;

;// CONCATENATED MODULE: ./src/platforms/prisma/api.ts
// Everything that is sent to Prisma's Management API goes through here: signing in, requests, errors and writes.










const SERVICE = "Prisma";
const PARALLEL_REQUESTS = 8;
const PAGE_SIZE = 100;
const Minted = schemas/* object */.Ikc({ data: schemas/* object */.Ikc({ value: schemas/* string */.YjP().min(1), expiresAt: coerce/* date */.p6() }) });
const Pagination = schemas/* object */.Ikc({ hasMore: schemas/* boolean */.zMY(), nextCursor: schemas/* string */.YjP().nullish() });
// A schema failure also has a `data` field, which may echo a variable's value and so is never read.
const Failure = schemas/* object */.Ikc({
    error: schemas/* union */.KCZ([
        schemas/* object */.Ikc({ code: schemas/* string */.YjP().optional(), message: schemas/* string */.YjP(), hint: schemas/* string */.YjP().nullish() }),
        schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP() })).transform((issues) => ({
            message: issues.map((issue) => issue.message).join("; "),
        })),
        schemas/* string */.YjP().transform((message) => ({ message })),
    ]),
});
/** Runs Prisma's typed client over our HTTP layer. A failure that the API itself has sent is an `ApiError`. */
class PrismaApi {
    context;
    credential;
    client;
    limit = (0,p_limit/* default */.A)(PARALLEL_REQUESTS);
    constructor(context, credential) {
        this.context = context;
        this.credential = credential;
        this.client = (0,dist/* createManagementApiClient */.dm)({ baseUrl: apiOrigin(context), fetch: (request) => this.send(request) });
    }
    async one(schema, call) {
        return (0,replies/* checkReply */.xk)(SERVICE, schemas/* object */.Ikc({ data: schema }), await bodyOf(call)).data;
    }
    /** Returns every page, or throws. */
    async all(schema, call) {
        const Page = schemas/* object */.Ikc({ data: schemas/* array */.YOg(schema), pagination: Pagination });
        const rows = [];
        for (let cursor;;) {
            const { data, pagination } = (0,replies/* checkReply */.xk)(SERVICE, Page, await bodyOf(call({ cursor, limit: PAGE_SIZE })));
            rows.push(...data);
            if (!pagination.hasMore)
                return rows;
            if (!pagination.nextCursor || pagination.nextCursor === cursor)
                throw (0,replies/* unreadableReply */.KF)(SERVICE, "A list was cut short.");
            cursor = pagination.nextCursor;
        }
    }
    /** Passes the body to `consume`, because it may be too long to hold in memory. */
    async stream(path, consume) {
        await this.send(new Request(new URL(path, apiOrigin(this.context))), consume);
    }
    async send(request, consume) {
        const { method, url } = request;
        const body = request.body ? await request.text() : undefined;
        const sendWith = (token) => {
            const headers = { ...Object.fromEntries(request.headers), authorization: `Bearer ${token}` };
            return this.limit(() => this.context.http.request({ service: SERVICE, method, url, headers, body, consume, isApi: true }));
        };
        const token = await this.credential.token();
        let reply = await sendWith(token);
        if (reply.status === 401) {
            const renewed = await this.credential.token(token);
            if (renewed !== token)
                reply = await sendWith(renewed);
        }
        // A firewall's page must not pass for an API error.
        if (reply.text.trimStart().startsWith("<"))
            throw (0,replies/* unreadableReply */.KF)(SERVICE, `It is a web page, with HTTP ${reply.status}.`);
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw toApiError(`${method} ${new URL(url).pathname}`, reply);
        return new Response(reply.text || null, { status: reply.status });
    }
}
const api_writes = new writes/* Writes */.tg({
    service: SERVICE,
    lostWriteMs: LOST_WRITE_MS,
    rivalLag: ({ kind }) => (kind === "conflict" ? RIVAL_LAG : undefined),
    readLag: () => READ_LAG,
});
/** Creates something that Prisma keeps unique, or takes another run's, and returns it once Prisma lists it. */
async function createAndReadBack(action, { write, find, lagMs }) {
    const create = (0,promises/* once */.Oo)(() => api_writes.create({ write, find, lagMs, isUnique: true }));
    const isApplied = async () => (await find()) !== undefined;
    await api_writes.ensure({ action, failsAs: "PLATFORM_UNAVAILABLE", write: create, isApplied });
    return create();
}
async function signIn(context) {
    const { token, requestIdToken } = context;
    if (token)
        return { kind: "service-token", token: async () => token };
    if (!requestIdToken) {
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Prisma token.",
            why: "Neither `token` nor `PRISMA_SERVICE_TOKEN` is set, and this job cannot use GitHub OIDC.",
            fix: "Put a service token in `token`, or connect the repository in Prisma and give the job `id-token: write`.",
        });
    }
    const mint = async () => exchange(context, await requestIdToken("prisma-cloud"));
    let current = await mint();
    let renewal;
    return {
        kind: "oidc",
        async token(rejected) {
            if (current.value === rejected || current.expiresAt.getTime() - Date.now() < TOKEN_RENEWAL_MS) {
                // Parallel requests share one renewal.
                renewal ??= mint().finally(() => {
                    renewal = undefined;
                });
                current = await renewal;
            }
            return current.value;
        },
    };
}
async function exchange(context, idToken) {
    context.secrets.addToken(idToken);
    const reply = await context.http.request({
        isApi: true,
        service: SERVICE,
        method: "POST",
        url: `${apiOrigin(context)}/v1/auth/github-actions/token`,
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ token: idToken }),
        // A token that is minted and lost just expires.
        repeatable: true,
    });
    if (reply.status === 401) {
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "Prisma did not accept this job's GitHub identity.",
            why: "`token` is not set, and OIDC works only for a repository that is connected to a Prisma project.",
            fix: "Connect the repository in the Prisma Console or with `command: connect`, or put a service token in `token`.",
        });
    }
    const minted = (0,replies/* checkReply */.xk)(SERVICE, Minted, (0,replies/* parseJson */.qF)(reply.text)).data;
    context.secrets.addToken(minted.value);
    return minted;
}
function apiOrigin(context) {
    return context.apiUrl ?? "https://api.prisma.io";
}
async function bodyOf(call) {
    try {
        return (await call).data;
    }
    catch (error) {
        // The parser's message quotes the body, which may hold a secret.
        throw error instanceof SyntaxError ? (0,replies/* unreadableReply */.KF)(SERVICE, "It is not JSON.") : error;
    }
}
function toApiError(request, { status, text }) {
    const failure = Failure.safeParse((0,replies/* parseJson */.qF)(text)).data?.error ?? {};
    const [code, summary, fix] = explain(request, status, failure.code);
    const why = [`It answered ${request} with HTTP ${status}.`, failure.message, failure.hint].filter(Boolean).join(" ");
    const kind = code === "QUOTA_EXCEEDED" ? "quota" : undefined;
    return new api_error/* ApiError */.hD(code, { summary, why, fix, meta: { status, apiCode: failure.code } }, { kind, status });
}
function explain(request, status, apiCode) {
    if (apiCode === "quota-exceeded") {
        return [
            "QUOTA_EXCEEDED",
            "The Prisma plan has no room for more.",
            "Remove old previews with `command: sweep`, make fewer with `label`, or raise the plan.",
        ];
    }
    if (status === 401) {
        return [
            "AUTH_REQUIRED",
            "Prisma does not accept the token.",
            "Put a new service token in `token`. They expire after 90 days unless made with another date.",
        ];
    }
    if (status === 403) {
        return ["PERMISSION_DENIED", "The Prisma token may not do this.", "Put a workspace service token in `token`."];
    }
    if (status === 413) {
        return ["LIMIT_EXCEEDED", "The request is too large for Prisma.", "Make the app's build or its variables smaller."];
    }
    return [
        /^(POST|PATCH) \/v1\/environment-variables/.test(request) ? "ENV_SYNC_FAILED" : "DEPLOY_FAILED",
        "Prisma refused a request.",
        "Check in the Prisma Console that `project` and its branch are still there, and run it again.",
    ];
}

// EXTERNAL MODULE: ./src/platforms/prisma/marks.ts
var prisma_marks = __webpack_require__(7279);
// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
;// CONCATENATED MODULE: ./src/platforms/prisma/project-client.ts


const REGIONS = [
    "us-east-1",
    "us-west-1",
    "eu-west-3",
    "eu-central-1",
    "ap-northeast-1",
    "ap-southeast-1",
];
function toRegion(id) {
    return REGIONS.find((region) => region === id);
}
const resource = { id: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() };
const member = { ...resource, name: schemas/* string */.YjP(), branchId: schemas/* string */.YjP().nullable(), logicalId: schemas/* string */.YjP().nullish() };
const Branch = schemas/* object */.Ikc({ ...resource, gitName: schemas/* string */.YjP(), isDefault: schemas/* boolean */.zMY(), role: schemas/* string */.YjP() });
const Service = schemas/* object */.Ikc({
    ...member,
    region: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }),
    latestDeploymentId: schemas/* string */.YjP().nullable(),
    appEndpointDomain: schemas/* string */.YjP().nullish(),
});
const Database = schemas/* object */.Ikc({
    ...member,
    status: schemas/* string */.YjP(),
    isDefault: schemas/* boolean */.zMY(),
    region: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }).nullish(),
});
const Variable = schemas/* object */.Ikc({
    ...resource,
    key: schemas/* string */.YjP(),
    branchId: schemas/* string */.YjP().nullable(),
    isManagedBySystem: schemas/* boolean */.zMY(),
    updatedAt: coerce/* date */.p6(),
});
/** Reads what one project holds. */
class ProjectClient {
    api;
    context;
    id;
    constructor(api, context, id) {
        this.api = api;
        this.context = context;
        this.id = id;
    }
    branches(query = {}) {
        return this.api.all(Branch, (page) => this.api.client.GET("/v1/projects/{projectId}/branches", {
            params: { path: { projectId: this.id }, query: { ...query, ...page } },
        }));
    }
    async branch(gitName) {
        return (await this.branches({ gitName })).find((branch) => branch.gitName === gitName);
    }
    /** Only its role makes a branch production, and neither its name nor being the default does. */
    async productionBranch() {
        const named = await this.branch(this.context.productionBranch);
        return named?.role === "production" ? named : (await this.branches()).find(({ role }) => role === "production");
    }
    services(query = {}) {
        return this.api.all(Service, (page) => this.api.client.GET("/v1/services", { params: { query: { projectId: this.id, ...query, ...page } } }));
    }
    service(serviceId) {
        const call = this.api.client.GET("/v1/services/{serviceId}", { params: { path: { serviceId } } });
        return this.api.one(Service, call).catch((0,api_error/* unless */.NJ)("absent"));
    }
    /** An app is another service on each branch, so only its name finds it. */
    async serviceNamed({ id }, name) {
        return (await this.services({ branchId: id })).find((service) => service.name === name && service.branchId === id);
    }
    databases(query = {}) {
        return this.api.all(Database, (page) => this.api.client.GET("/v1/databases", { params: { query: { projectId: this.id, ...query, ...page } } }));
    }
    /** Without a `branchId`, the preview class includes the overrides of every branch. */
    variables(role, query = {}) {
        return this.api.all(Variable, (page) => this.api.client.GET("/v1/environment-variables", {
            params: { query: { projectId: this.id, class: role, ...query, ...page } },
        }));
    }
}

// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/variables.ts





/** Names and values are checked beforehand, so a 400 to the write of an override is about overrides as such. */
class OverridesRefused extends errors_error/* BranchlineError */.Lq {
    constructor({ details }) {
        super("ENV_SYNC_FAILED", {
            summary: "Prisma refuses to change the variables of a single branch.",
            why: `${details.why} A preview gets its declared variables and its own database through branch overrides, which Prisma is withdrawing.`,
            fix: "Set what previews need among the project's preview variables in the Prisma Console. Then declare variables only in `env-production`, and turn `database` off.",
            meta: { ...details.meta, cause: "overrides-refused" },
        });
    }
}
/** A scope is one of three sets of variables: production's, the one that previews share, or a branch's overrides. */
class VariableScope {
    project;
    role;
    branchId;
    constructor(project, role, branchId) {
        this.project = project;
        this.role = role;
        this.branchId = branchId;
    }
    async list(key) {
        const rows = await this.project.variables(this.role, { branchId: this.branchId, key });
        // No filter selects "no branch".
        return rows.filter((row) => row.branchId === (this.branchId ?? null) && (key === undefined || row.key === key));
    }
    /** Returns once Prisma shows the result, since a deployment freezes what it finds. `rows` are as last seen. */
    async write(set, rows, obsolete = []) {
        const existing = new Map(rows.map((row) => [row.key, row]));
        const keys = [...set.keys(), ...obsolete.map(({ key }) => key)];
        if (keys.length === 0)
            return;
        const writtenAt = new Map();
        const setOne = async ([key, value]) => {
            writtenAt.set(key, +(await this.set(key, value, existing.get(key))).updatedAt);
        };
        await api_writes.ensure({
            action: "change the variables",
            failsAs: "ENV_SYNC_FAILED",
            write: () => (0,promises/* finishAll */.t8)([...[...set].map(setOne), this.remove(obsolete)]).catch((error) => {
                throw this.branchId && (0,api_error/* isApiError */.d7)(error, 400) ? new OverridesRefused(error) : error;
            }),
            isApplied: async () => {
                const times = new Map((await this.list(onlyOne(keys))).map((row) => [row.key, +row.updatedAt]));
                // Values cannot be read, so the time has to stand for them.
                const isWritten = [...writtenAt].every(([key, time]) => Number(times.get(key)) >= time);
                return isWritten && !obsolete.some(({ key }) => times.has(key));
            },
        });
    }
    /** Creates these marks, or renews their time. */
    async mark(keys) {
        if (keys.length === 0)
            return;
        await this.write(new Map(keys.map((key) => [key, markValue()])), await this.list(onlyOne(keys)));
    }
    /** Writes a mark without reading it back, because another run may add or remove it at any moment. */
    async addNotice(key) {
        await api_writes.create({
            write: () => this.create(key, markValue()).catch((0,api_error/* unless */.NJ)("conflict")),
            find: async () => (await this.list(key))[0],
        });
    }
    async remove(rows) {
        const { client } = this.project.api;
        await (0,promises/* finishAll */.t8)(rows.map(({ id }) => client
            .DELETE("/v1/environment-variables/{envVarId}", { params: { path: { envVarId: id } } })
            .catch((0,api_error/* unless */.NJ)("absent"))));
    }
    /** `existing` may have come or gone since it was seen. */
    async set(key, value, existing) {
        const updated = existing && (await this.update(existing, value).catch((0,api_error/* unless */.NJ)("absent")));
        if (updated)
            return updated;
        return api_writes.create({
            write: () => this.create(key, value),
            find: async () => {
                const [row] = await this.list(key);
                // Whoever made it may have given it another value.
                return row && this.update(row, value);
            },
            isUnique: true,
        });
    }
    create(key, value) {
        const { api, id: projectId } = this.project;
        const body = { projectId, class: this.role, branchId: this.branchId, key, value };
        return api.one(Variable, api.client.POST("/v1/environment-variables", { body }));
    }
    update({ id }, value) {
        const { api } = this.project;
        const request = { params: { path: { envVarId: id } }, body: { value } };
        return api.one(Variable, api.client.PATCH("/v1/environment-variables/{envVarId}", request));
    }
}
/** Marks a preview on its branch. If Prisma refuses that, it writes a shared variable and returns the refusal. */
async function markPreview(project, branch, key) {
    try {
        await new VariableScope(project, "preview", branch.id).mark([key]);
        return undefined;
    }
    catch (error) {
        if (!(error instanceof OverridesRefused))
            throw error;
        await new VariableScope(project, "preview").mark([key]);
        return error;
    }
}
/** A mark says everything with its name and time, and a write of the same value might not renew that. */
function markValue() {
    return String(Date.now());
}
/** A list can be filtered by one key only. */
function onlyOne(keys) {
    return keys.length === 1 ? keys[0] : undefined;
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/branches.ts





async function ensureProductionBranch(project) {
    const name = project.context.productionBranch;
    const branch = (await project.productionBranch()) ?? (await createBranch(project, name, { isUnique: true }));
    if (branch.role === "production")
        return branch;
    throw notDeployable(name, "The project has no branch whose role is production.", "Name another `project`.");
}
/** Creates the branch if it is missing, and marks it as ours only if we did. */
async function ensurePreviewBranch(project, name, marks) {
    const shared = new VariableScope(project, "preview");
    let [branch, notices] = await Promise.all([project.branch(name), shared.list(marks.createsBranch)]);
    // A run that died just after creating the branch has left its notice behind.
    let isOurs = notices.some((notice) => branch && notice.createdAt <= branch.createdAt);
    if (!branch) {
        // A project's first branch becomes production, whatever it is called.
        await Promise.all([ensureProductionBranch(project), shared.addNotice(marks.createsBranch)]);
        try {
            // A branch that somebody else has just made must not pass for ours, so a conflict is handled here.
            const created = await createBranch(project, name, { isUnique: false }).catch((0,api_error/* unless */.NJ)("conflict"));
            isOurs = created !== undefined;
            branch = created ?? (await project.branch(name));
        }
        catch (error) {
            if (!(0,api_error/* isApiError */.d7)(error, "invalid"))
                throw error;
            await shared.remove(await shared.list(marks.createsBranch));
            throw notDeployable(name, error.details.why, "Rename the Git branch, or name another in `branch`.");
        }
        notices = await shared.list(marks.createsBranch);
    }
    if (!branch)
        throw notDeployable(name, "It was deleted while it was being set up.", "Run it again.");
    requirePreviewRole(branch);
    if (isOurs)
        await markPreview(project, branch, marks.ownsBranch);
    await shared.remove(notices);
    return branch;
}
/** Creates a branch outside production that needs no marks, because its name is the ownership tag. */
async function ensureBranchNamed(project, name) {
    await ensureProductionBranch(project);
    const branch = await createBranch(project, name, { isUnique: true });
    requirePreviewRole(branch);
    return branch;
}
/** Returns true once the branch is gone, and false if Prisma keeps it because something is still on it. */
async function deleteBranch(project, { id: branchId, gitName }) {
    const params = { path: { branchId } };
    const deletion = api_writes.ensure({
        action: `delete the branch ${gitName}`,
        failsAs: "REMOVE_FAILED",
        write: () => project.api.client.DELETE("/v1/branches/{branchId}", { params }).catch((0,api_error/* unless */.NJ)("absent")),
        isApplied: async () => (await project.branch(gitName))?.id !== branchId,
    });
    return (await deletion.then(() => true, (0,api_error/* unless */.NJ)("conflict"))) ?? false;
}
function requirePreviewRole({ gitName, role }) {
    if (role === "preview")
        return;
    const fix = "Set `production-branch` to that branch, or preview another `branch`.";
    throw notDeployable(gitName, `Its role on Prisma is ${role}, so it cannot hold a preview.`, fix);
}
function notDeployable(branch, why, fix) {
    return new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `The branch ${branch} cannot be deployed.`,
        why,
        fix,
    });
}
function createBranch(project, gitName, { isUnique }) {
    const { api, id: projectId } = project;
    const request = { params: { path: { projectId } }, body: { gitName } };
    return api_writes.create({
        write: () => api.one(Branch, api.client.POST("/v1/projects/{projectId}/branches", request)),
        find: () => project.branch(gitName),
        isUnique,
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/http/address.ts
var http_address = __webpack_require__(452);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/logs.ts








const LogRecord = schemas/* discriminatedUnion */.gMt("type", [
    schemas/* object */.Ikc({ type: schemas/* literal */.euz("log"), text: schemas/* string */.YjP(), byteEnd: schemas/* number */.aig() }),
    schemas/* object */.Ikc({
        type: schemas/* literal */.euz("terminal"),
        kind: schemas/* string */.YjP(),
        message: schemas/* string */.YjP(),
        retryable: schemas/* boolean */.zMY(),
        cursor: schemas/* string */.YjP().nullable(),
    }),
]);
/** Without a cursor, this many of the last lines are read again. */
const OVERLAP_LINES = 5000;
async function readLog(api, deploymentId, query) {
    const path = `/v1/deployments/${encodeURIComponent(deploymentId)}/logs`;
    const read = (window, wanted, afterByte = -1) => readRecords(api, `${path}?${new URLSearchParams(window)}`, wanted, afterByte);
    const first = await read({ tail: String(query.filter ? log_buffer/* MOST_LOG_LINES */.fw : query.lines) }, query);
    let [cursor, byteEnd] = [first.end.cursor, first.byteEnd];
    const readNewer = async () => {
        if (cursor)
            return read({ cursor }, (0,log_buffer/* withAllLines */.pZ)(query));
        const readLast = (tail) => read({ tail: String(tail) }, (0,log_buffer/* withAllLines */.pZ)(query), byteEnd);
        const last = await readLast(OVERLAP_LINES);
        // With no overlap, lines may lie between the two reads.
        return last.count < OVERLAP_LINES ? last : readLast(log_buffer/* MOST_LOG_LINES */.fw);
    };
    return {
        history: first.lines,
        async more() {
            await (0,deadline/* sleep */.yy)(LOG_FOLLOW_MS);
            const next = await readNewer();
            [cursor, byteEnd] = [next.end.cursor, Math.max(byteEnd, next.byteEnd)];
            return next.lines;
        },
    };
}
async function readRecords(api, path, query, afterByte) {
    let read = {};
    await api.stream(path, async (body) => {
        read = await parseRecords(body, query, afterByte);
    });
    const { lines, byteEnd = -1, count = 0, end } = read;
    if (!lines || !end)
        throw (0,replies/* unreadableReply */.KF)(SERVICE, "The log was cut short.", false);
    if (end.kind !== "error")
        return { lines, byteEnd, count, end };
    throw new errors_error/* BranchlineError */.Lq("LOGS_FAILED", {
        summary: "Prisma could not give the log.",
        why: `It said: ${end.message}`,
        fix: "Run it again, or read the log in the Prisma Console.",
        retryable: end.retryable,
    });
}
async function parseRecords(input, query, afterByte) {
    const read = {};
    const lines = new log_buffer/* LogBuffer */.bo(query);
    const page = [];
    for await (const json of (0,external_node_readline_.createInterface)({ input })) {
        const record = LogRecord.safeParse((0,replies/* parseJson */.qF)(json)).data;
        if (record?.type === "terminal")
            read.end = record;
        if (record?.type !== "log" || record.byteEnd <= afterByte)
            continue;
        read.byteEnd = record.byteEnd;
        read.count = (read.count ?? 0) + 1;
        for (const text of record.text.replace(/\n$/, "").split("\n"))
            page.push({ text });
        if (page.length >= log_buffer/* PAGE_LINES */.un)
            lines.addNewer(page.splice(0));
    }
    return { ...read, lines: lines.addNewer(page) };
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/deployments.ts












const Listed = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
const Created = schemas/* object */.Ikc({ id: schemas/* string */.YjP() });
const Draft = Created.extend({ uploadUrl: schemas/* string */.YjP() });
const Promoted = schemas/* object */.Ikc({ appEndpointDomain: schemas/* string */.YjP() });
const Deployment = Listed.extend({
    serviceId: schemas/* string */.YjP(),
    status: schemas/* string */.YjP(),
    previewDomain: schemas/* string */.YjP().nullable(),
    portMapping: schemas/* object */.Ikc({ http: schemas/* number */.aig().nullish() }).nullish(),
});
const CHECKED_HISTORY = 20;
const LISTED_HISTORY = 100;
const LOG_LINES = 200;
/** The deployments of one service. */
class Deployments {
    project;
    service;
    constructor(project, service) {
        this.project = project;
        this.service = service;
    }
    read(deploymentId) {
        const { api } = this.project;
        const call = api.client.GET("/v1/deployments/{deploymentId}", { params: { path: { deploymentId } } });
        return api.one(Deployment, call).catch((0,api_error/* unless */.NJ)("absent"));
    }
    async liveId() {
        return (await this.project.service(this.service.id))?.latestDeploymentId ?? undefined;
    }
    /** The list has no statuses and includes deleted deployments, so the newest are read one by one. */
    async history() {
        const releases = (await this.list()).map(async (release, index) => {
            const isPromoted = release.id === this.service.latestDeploymentId;
            if (index >= CHECKED_HISTORY && !isPromoted)
                return [release];
            const deployment = await this.read(release.id);
            if (!deployment)
                return [];
            if (isPromoted && isStopped(deployment))
                return [{ ...release, wasLive: true, isStopped: true, keepsAddress: true }];
            if (isPromoted)
                return [{ ...release, wasLive: true }];
            const { status } = deployment;
            return [
                status === "new" || status === "failed" ? { ...release, wasLive: false, isGone: status === "new" } : release,
            ];
        });
        return (await Promise.all(releases)).flat();
    }
    /** Returns the deployments that are running or about to, among the newest and the promoted one. */
    async active(count = CHECKED_HISTORY) {
        const newest = (await this.list()).slice(0, count).map(({ id }) => id);
        const ids = new Set([...newest, this.service.latestDeploymentId].filter((id) => id !== null));
        const deployments = await Promise.all([...ids].map((id) => this.read(id)));
        return deployments.filter((deployment) => deployment !== undefined).filter(isActive);
    }
    /** Creates, uploads and starts a deployment, which freezes the branch's variables as they are now. */
    async launch(artifact) {
        const { id, uploadUrl } = await this.create(Draft, { portMapping: { http: artifact.port } });
        this.project.context.secrets.addToken(uploadUrl);
        await this.discardIfItFails(id, async () => {
            await this.upload(uploadUrl, artifact);
            await this.start(id, "new");
        });
        return id;
    }
    /** Starts a new deployment of the promoted one's artifact, with the branch's variables as they are now. */
    async fork({ portMapping }) {
        const { id } = await this.create(Created, { portMapping: portMapping ?? undefined, skipCodeUpload: true });
        await this.discardIfItFails(id, () => this.start(id, "new"));
        return id;
    }
    async start(deploymentId, idleStatus) {
        const findStarted = async () => {
            const deployment = await this.read(deploymentId);
            return (deployment && deployment.status !== idleStatus) || undefined;
        };
        const params = { path: { deploymentId } };
        try {
            await api_writes.create({
                write: () => this.project.api.client.POST("/v1/deployments/{deploymentId}/start", { params }),
                find: findStarted,
            });
        }
        catch (error) {
            if ((0,api_error/* isApiError */.d7)(error, "conflict") && (await findStarted()))
                return;
            if (!(0,errors_error/* hasCode */.up)(error, "RATE_LIMITED"))
                throw error;
            const fix = `${error.details.fix} Prisma also answers so when the plan's Compute limit is reached.`;
            throw new errors_error/* BranchlineError */.Lq(error.code, { ...error.details, fix });
        }
    }
    /** Points the service's address at a running deployment, and returns that address. */
    async promote(deploymentId) {
        const { api } = this.project;
        const request = { params: { path: { serviceId: this.service.id } }, body: { deploymentId } };
        const { appEndpointDomain } = await api_writes.create({
            write: () => api.one(Promoted, api.client.POST("/v1/services/{serviceId}/promote", request)),
            find: async () => {
                const service = await this.project.service(this.service.id);
                return service?.latestDeploymentId === deploymentId ? service : undefined;
            },
        });
        return appEndpointDomain;
    }
    /** Asks for a stop, which keeps the artifact for a rollback. Returns false if Prisma refuses and it runs on. */
    async stop(deploymentId) {
        const params = { path: { deploymentId } };
        const findStopped = async () => isActive(await this.read(deploymentId)) ? undefined : true;
        const write = () => this.project.api.client.POST("/v1/deployments/{deploymentId}/stop", { params });
        const accepted = await api_writes.create({ write, find: findStopped }).catch((0,api_error/* unless */.NJ)("absent", "conflict"));
        // A 409 means either that it was not running, or that a hostname could not be moved off it.
        return Boolean(accepted ?? (await findStopped()));
    }
    async stopAll(deployments) {
        const stop = async ({ id }) => {
            if (await this.stop(id))
                return;
            this.project.context.log.warn(`Prisma will not stop the deployment ${id}, so a custom domain may still serve it. Look at the domains of ${this.service.name} in the Prisma Console.`);
        };
        await (0,promises/* finishAll */.t8)(deployments.map(stop));
    }
    /** Each running deployment answers at an address of its own, so a pause must leave none. */
    async stopOthers(deploymentId) {
        let running = (await this.active(LISTED_HISTORY)).filter(({ id }) => id !== deploymentId);
        await this.stopAll(running);
        const haveStopped = async () => {
            const deployments = await Promise.all(running.map(({ id }) => this.read(id)));
            running = running.filter((_, index) => isActive(deployments[index]));
            return running.length === 0;
        };
        if (await (0,writes/* eventually */.u4)(haveStopped, READ_LAG))
            return;
        throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
            summary: `An earlier release of ${this.service.name} may still answer at its own address.`,
            why: `Prisma has not stopped ${running.map(({ id }) => id).join(", ")}.`,
            fix: "Run `pause` again, or stop the deployment in the Prisma Console.",
            retryable: true,
        });
    }
    /** Returns the deployment once it has left `stopping`, or as it is after a short wait. */
    async awaitStop(deploymentId) {
        let deployment;
        await (0,deadline/* poll */.wt)(async () => {
            deployment = await this.read(deploymentId);
            return deployment?.status === "stopping" ? undefined : true;
        }, STOP_WAIT);
        return deployment;
    }
    async log(deploymentId) {
        const { history } = await readLog(this.project.api, deploymentId, { kind: "runtime", lines: LOG_LINES });
        return [...history].flatMap((page) => page.map(({ text }) => text)).join("\n");
    }
    /** Returns only the newest page. */
    list() {
        const { api } = this.project;
        const params = { path: { serviceId: this.service.id }, query: { limit: LISTED_HISTORY } };
        return api.one(schemas/* array */.YOg(Listed), api.client.GET("/v1/services/{serviceId}/deployments", { params }));
    }
    async create(schema, body) {
        const { api } = this.project;
        const known = new Set((await this.list()).map(({ id }) => id));
        const request = { params: { path: { serviceId: this.service.id } }, body };
        return api_writes.create({
            write: () => api.one(schema, api.client.POST("/v1/services/{serviceId}/deployments", request)),
            find: async () => {
                // The upload address was lost with the reply, so a draft that was made can only be thrown away.
                for (const { id } of await this.list()) {
                    if (!known.has(id) && (await this.read(id))?.status === "new")
                        await this.delete(id);
                }
                return undefined;
            },
        });
    }
    async upload(address, { file, size }) {
        const { http } = this.project.context;
        const url = URL.parse(address);
        if (!url || !(0,http_address/* isPrivateChannel */.Zp)(url))
            throw uploadFailed("Prisma gave an upload address that is not HTTPS.");
        const reply = await http.request({
            service: "Prisma's storage",
            isApi: true,
            method: "PUT",
            url: address,
            headers: { "content-type": "application/gzip", "content-length": String(size) },
            body: () => (0,external_node_fs_.createReadStream)(file),
            timeoutMs: http.timeoutMs * UPLOAD_TIMEOUT_FACTOR,
        });
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw uploadFailed(`Prisma's storage answered HTTP ${reply.status} to ${size} bytes.`);
    }
    async discardIfItFails(id, work) {
        try {
            await work();
        }
        catch (error) {
            await (0,deadline/* withGrace */.pj)(CLEAN_UP_MS, () => this.discard(id)).catch((fault) => this.project.context.log.warn(`The unfinished deployment ${id} is left behind. ${(0,errors_error/* describeError */.Uc)(fault)}`));
            throw error;
        }
    }
    async discard(deploymentId) {
        await this.stop(deploymentId);
        // A deployment that is slow to stop cannot be deleted, and does no harm.
        if ((await this.awaitStop(deploymentId))?.status !== "stopping")
            await this.delete(deploymentId);
    }
    async delete(deploymentId) {
        const params = { path: { deploymentId } };
        await this.project.api.client.DELETE("/v1/deployments/{deploymentId}", { params }).catch((0,api_error/* unless */.NJ)("absent"));
    }
}
function isActive(deployment) {
    return deployment?.status === "running" || deployment?.status === "provisioning";
}
function isStopped({ status }) {
    return status === "stopping" || status === "stopped";
}
function uploadFailed(why) {
    return new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: "The build could not be uploaded.",
        why,
        fix: "Run it again. If it lasts, make the build smaller, and check `https_proxy`.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/prisma/removal.ts











/** Takes one preview apart. Its marks go last, so that the next run can finish what this one could not. */
class PreviewRemoval {
    project;
    name;
    marks;
    shared;
    constructor(project, name) {
        this.project = project;
        this.name = name;
        this.marks = new prisma_marks/* Marks */.Pl(project.context.repository.key, name);
        this.shared = new VariableScope(project, "preview");
    }
    async isNeeded() {
        const contents = await this.read();
        return contents !== undefined && this.judge(contents) === "ours";
    }
    /** `onlyIfPending` spares a preview that has been deployed again since it was listed. */
    async run({ onlyIfPending = false } = {}) {
        const contents = await this.read();
        const verdict = contents && this.judge(contents);
        if (verdict === "newer" || (onlyIfPending && contents && !this.marks.isPending(contents)))
            return { removed: [] };
        try {
            const removal = contents && verdict ? await this.takeApart(contents) : { removed: [] };
            if (!removal.pending)
                await this.removeSharedMarks();
            return removal;
        }
        catch (error) {
            throw (0,errors_error/* hasCode */.up)(error, "DEPLOY_FAILED", "ENV_SYNC_FAILED") ? this.failure(error.details.why) : error;
        }
    }
    async read() {
        const branch = await this.project.branch(this.name);
        if (branch?.role !== "preview")
            return undefined;
        const [services, databases, variables] = await Promise.all([
            this.project.services({ branchId: branch.id }),
            this.project.databases({ branchId: branch.id }),
            this.project.variables("preview"),
        ]);
        const [overrides = [], shared = []] = [branch.id, null].map((id) => variables.filter((row) => row.branchId === id));
        return { branch, services, databases, overrides, shared };
    }
    judge(contents) {
        const verdict = this.marks.judge(contents);
        if (verdict === "newer")
            this.project.context.log.warn((0,prisma_marks/* newerFormat */.FA)(this.name));
        return verdict;
    }
    async takeApart(contents) {
        const { branch } = contents;
        const parts = this.partsOf(contents);
        const isOwnBranch = this.marks.hasCreated(contents);
        const mayGo = isOwnBranch && !branch.isDefault && !hasStrangers(contents, parts);
        const deleting = this.markAndDelete(branch, parts.services);
        // The database and the variables are deleted even if the services cannot be.
        await Promise.allSettled([deleting]);
        if (parts.services.length > 0)
            await this.requireNoDeploySince(contents);
        const variables = await this.deleteData(parts);
        const left = await this.awaitGone({ services: await deleting, databases: parts.databases, variables });
        const held = parts.services.filter((service) => left?.services.some(({ id }) => id === service.id));
        const marks = left?.overrides.filter(({ key }) => this.marks.read(key) === "ours") ?? [];
        if (left && held.length > 0) {
            if (!this.marks.isPending(left))
                throw this.failure("Its service cannot be deleted yet, and the variable that tells `sweep` to finish the job could not be stored.");
            // A claim must not outlast its variables, or it would take in somebody's later ones.
            if (variables.length > 0)
                await this.deleteOverrides(marks.filter((row) => this.marks.isClaim(row)));
            const services = parts.services.filter((service) => !held.includes(service));
            const kept = parts.variables.filter((row) => !variables.includes(row));
            return {
                removed: describe({ services, databases: parts.databases, variables }),
                pending: describe({ services: held, databases: [], variables: kept }, mayGo && branch),
            };
        }
        let isBranchGone = mayGo && (await deleteBranch(this.project, branch));
        // The marks themselves may keep the branch from being deleted, so a shared mark stands in for them.
        if (mayGo && !isBranchGone)
            await this.shared.mark([this.marks.ownsBranch]).catch(allowLostMark);
        await this.deleteOverrides(marks);
        if (mayGo && !isBranchGone)
            isBranchGone = await (0,writes/* eventually */.u4)(() => deleteBranch(this.project, branch), READ_LAG);
        if (isOwnBranch && !isBranchGone)
            this.project.context.log.warn(`The Prisma branch ${this.name} stays, since something else uses it.`);
        const isGone = async () => {
            const now = await this.read();
            return !now || !this.marks.judge({ ...now, shared: [] });
        };
        if (!(await (0,writes/* eventually */.u4)(isGone, READ_LAG)))
            throw this.failure("Prisma still lists it, or another run is deploying to it.");
        const removed = describe(parts, isBranchGone && branch);
        // A pending service may have gone by itself, and this run has still finished the teardown.
        return {
            removed: removed.length === 0 && this.marks.isPending(contents) ? ["Branchline's own variables"] : removed,
        };
    }
    async markAndDelete(branch, services) {
        if (services.length === 0)
            return [];
        await markPreview(this.project, branch, this.marks.removal).catch(allowLostMark);
        return deleteServices(this.project, services);
    }
    /** A deploy that began while we waited for the services counts on the database and the variables. */
    async requireNoDeploySince(before) {
        const now = await this.read();
        if (now && this.marks.activeAt(now) > this.marks.activeAt(before))
            throw this.failure("Another run has begun to deploy to it.");
    }
    partsOf({ branch, services, databases, overrides }) {
        const isOurs = (member) => member.branchId === branch.id && this.marks.read(member.logicalId) === "ours";
        return {
            services: services.filter(isOurs),
            databases: databases.filter(isOurs),
            variables: this.marks.claimed(overrides),
        };
    }
    /** Returns the variables that Prisma agreed to delete. */
    async deleteData({ databases, variables }) {
        const { client } = this.project.api;
        for (const { id: databaseId } of databases) {
            await client.DELETE("/v1/databases/{databaseId}", { params: { path: { databaseId } } }).catch((0,api_error/* unless */.NJ)("absent"));
        }
        return (await this.deleteOverrides(variables)) ? variables : [];
    }
    /** Returns what is left once these parts are gone. Only a service may stay, since a sweep can delete it later. */
    async awaitGone({ services, databases, variables }) {
        let left;
        const isListed = (rows) => {
            const listed = left ? [...left.services, ...left.databases, ...left.overrides] : [];
            return listed.some(({ id }) => rows.some((row) => row.id === id));
        };
        const data = [...databases, ...variables];
        await (0,deadline/* poll */.wt)(async () => {
            left = await this.read();
            return isListed([...services, ...data]) ? undefined : true;
        }, READ_LAG);
        if (isListed(data))
            throw this.failure("Prisma still lists its database or its variables.");
        return left;
    }
    /** Returns nothing if Prisma refuses to delete overrides, which can then only go with their branch. */
    deleteOverrides(rows) {
        return this.shared.remove(rows).then(() => true, (0,api_error/* unless */.NJ)(400));
    }
    /** Also removes the marks of branches that Prisma has deleted by itself, because nothing else ever would. */
    async removeSharedMarks() {
        const rows = (await this.shared.list()).filter(({ key }) => (0,prisma_marks/* isMark */.qi)(key));
        const own = rows.filter(({ key }) => this.marks.read(key) === "ours");
        const others = rows.filter((row) => !own.includes(row));
        // The branches are read last, so that no mark can be newer than their list.
        const orphans = others.length > 0 ? this.marks.orphans(others, await this.project.branches()) : [];
        await this.shared.remove([...own, ...orphans]);
    }
    failure(why) {
        return new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
            summary: `The preview of ${this.name} could not be removed.`,
            why,
            fix: "Run `command: teardown` again, or delete what is left in the Prisma Console.",
            retryable: true,
        });
    }
}
/** Stops and deletes services, and returns those that Prisma has let go. A stop can hold one for over an hour. */
async function deleteServices(project, services) {
    await (0,promises/* finishAll */.t8)(services.map((service) => stopService(project, service)));
    const deleted = [];
    const remove = async (service) => {
        const params = { path: { serviceId: service.id } };
        const attempt = () => project.api.client
            .DELETE("/v1/services/{serviceId}", { params })
            .catch((0,api_error/* unless */.NJ)("absent"))
            .then(() => true, (0,api_error/* unless */.NJ)("conflict"));
        if (await (0,deadline/* poll */.wt)(attempt, SERVICE_DELETION_RETRIES))
            deleted.push(service);
    };
    await (0,deadline/* withDeadline */.NE)(SERVICE_DELETION_MS, (0,deadline/* currentSignal */.e3)(), () => (0,promises/* finishAll */.t8)(services.map(remove))).catch((error) => {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        if (!(0,errors_error/* hasCode */.up)(error, "TIMED_OUT"))
            throw error;
    });
    return deleted;
}
/** A deletion that is refused can leave deployments running, so they are stopped first. */
async function stopService(project, service) {
    project.context.log.progress(`Removing the service ${service.name}`);
    const deployments = new Deployments(project, service);
    await deployments.stopAll((await deployments.active().catch((0,api_error/* unless */.NJ)("absent"))) ?? []);
}
/** Another teardown may remove a mark, or its branch, while we write it. */
function allowLostMark(error) {
    if (!(0,errors_error/* hasCode */.up)(error, "ENV_SYNC_FAILED"))
        throw error;
}
function hasStrangers({ services, databases, overrides }, ours) {
    return (services.length > ours.services.length ||
        databases.length > ours.databases.length ||
        overrides.some((row) => !row.isManagedBySystem && !(0,prisma_marks/* isMark */.qi)(row.key) && !ours.variables.includes(row)));
}
function describe({ services, databases, variables }, branch) {
    return [
        ...services.map(({ name }) => `service ${name}`),
        ...databases.map(({ name }) => `database ${name}`),
        ...(variables.length > 0 ? [(0,system_text/* plural */.LS)(variables.length, "variable")] : []),
        ...(branch ? [`branch ${branch.gitName}`] : []),
    ];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/databases.ts








const Endpoint = schemas/* object */.Ikc({ connectionString: schemas/* string */.YjP().optional() }).optional();
const Connection = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    name: schemas/* string */.YjP(),
    endpoints: schemas/* object */.Ikc({ direct: Endpoint, pooled: Endpoint, accelerate: Endpoint }),
});
async function findDatabase(project, { id }, logicalId) {
    const databases = await project.databases({ branchId: id });
    return databases.find((database) => database.logicalId === logicalId && database.branchId === id);
}
/** Returns the branch's database with this logical id once it is ready, and creates it if it is missing. */
async function ensureDatabase(project, branch, { logicalId, region, source }) {
    const { api, context } = project;
    const find = () => findDatabase(project, branch, logicalId);
    const create = async () => {
        const place = { projectId: project.id, branchId: branch.id, region: region ?? "inherit" };
        const { connections, ...database } = await api.one(Database.extend({ connections: schemas/* array */.YOg(Connection) }), api.client.POST("/v1/databases", {
            body: { ...place, name: branch.gitName, logicalId, source, isDefault: false },
        }));
        for (const connection of connections)
            keepSecret(project, connection);
        return database;
    };
    const database = (await find()) ??
        (await createAndReadBack(`create the database ${branch.gitName}`, {
            write: create,
            find,
            lagMs: LOST_DATABASE_MS,
        }));
    if (database.status === "ready")
        return database;
    const { name } = database;
    context.log.progress(`Waiting for the database ${name}`);
    return (0,deadline/* poll */.wt)(async () => {
        const current = await find();
        if (current && current.status !== "failure")
            return current.status === "ready" ? current : undefined;
        throw new errors_error/* BranchlineError */.Lq(source ? "RESTORE_FAILED" : "DEPLOY_FAILED", {
            summary: `The database ${name} did not come up.`,
            why: current ? "Prisma reports that it failed." : "It was deleted while it was being set up.",
            fix: source
                ? "Run `restore` again, or set `from` to another backup."
                : "Run `command: teardown` for this branch, then deploy again.",
        });
    }, DATABASE_PACE);
}
async function deleteDatabase(project, { id, name, branchId }) {
    const params = { path: { databaseId: id } };
    await api_writes.ensure({
        action: `delete the database ${name}`,
        failsAs: "REMOVE_FAILED",
        write: () => project.api.client.DELETE("/v1/databases/{databaseId}", { params }).catch((0,api_error/* unless */.NJ)("absent")),
        isApplied: async () => (await project.databases({ branchId: branchId ?? undefined })).every((row) => row.id !== id),
    });
}
/** Connection strings are shown only once, so whoever needs them gets a connection of their own. */
async function connectTo(project, database, purpose) {
    const { api } = project;
    const name = `branchline-${purpose}-${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`;
    const path = { databaseId: database.id };
    const list = () => api.all(Connection.pick({ id: true, name: true }), (query) => api.client.GET("/v1/databases/{databaseId}/connections", { params: { path, query } }));
    const revoke = ({ id }) => api_writes.ensure({
        action: `delete the connection ${name}`,
        failsAs: "PLATFORM_UNAVAILABLE",
        write: () => api.client.DELETE("/v1/connections/{id}", { params: { path: { id } } }).catch((0,api_error/* unless */.NJ)("absent")),
        isApplied: async () => !(await list().catch((0,api_error/* unless */.NJ)("absent")))?.some((found) => found.id === id),
    });
    const request = { params: { path }, body: { name } };
    const connection = await api_writes.create({
        write: () => api.one(Connection, api.client.POST("/v1/databases/{databaseId}/connections", request)),
        find: async () => {
            // A connection whose reply was lost is of no use to anybody.
            await Promise.all((await list()).filter((found) => found.name === name).map(revoke));
            return undefined;
        },
    });
    keepSecret(project, connection);
    const direct = connection.endpoints.direct?.connectionString;
    if (!direct) {
        throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
            summary: `Prisma gave no connection string for the database ${database.name}.`,
            why: "The new connection has no direct endpoint.",
            fix: "Run it again, or turn `database` off and declare `DATABASE_URL` in `env`.",
        });
    }
    const variables = new Map([
        ["DATABASE_URL", connection.endpoints.pooled?.connectionString ?? direct],
        ["DIRECT_URL", direct],
    ]);
    return { database, variables, revoke: () => revoke(connection) };
}
function keepSecret({ context }, { endpoints }) {
    for (const endpoint of Object.values(endpoints)) {
        if (!endpoint?.connectionString)
            continue;
        context.secrets.addToken(endpoint.connectionString);
        context.secrets.add(URL.parse(endpoint.connectionString)?.password ?? "");
    }
}

// EXTERNAL MODULE: ./src/platforms/rollout.ts
var rollout = __webpack_require__(80801);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/platforms/shared/build.ts
var build = __webpack_require__(62876);
// EXTERNAL MODULE: ./src/platforms/shared/package-tools.ts
var package_tools = __webpack_require__(8266);
// EXTERNAL MODULE: ./src/platforms/prisma/deploy/build-job.ts
var build_job = __webpack_require__(60379);
;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/build.ts
// Builds the artifact that Prisma runs, and then prepares its database with the pre-deploy and seed commands.














/** Prisma Postgres says this while a database starts, whether that is new, restored or woken. */
const STARTING = /Failed to connect to upstream database|not configured correctly yet/i;
/** Clients say this of any server, so it is put down to the start only of a new database. */
const NOT_CONNECTED = /\bP10(01|02|17)\b|\bE(CONNREFUSED|CONNRESET|TIMEDOUT)\b|connection (terminated|refused)|server closed the connection/i;
const CONFIG_FILE = /^prisma\.compute\.([cm]?[jt]s|json)$/;
const buildSlots = (0,p_limit/* default */.A)(Math.max(4, (0,external_node_os_.availableParallelism)()));
/** Builds in a copy, so that the checkout stays as it was. The artifact lasts until `use` ends. */
async function withBuild(context, intent, access, use) {
    const { source } = intent;
    if (!source)
        throw new Error("A deploy to Prisma needs source files.");
    const folder = await (0,promises_.realpath)(await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "branchline-")));
    try {
        return await use(await buildSlots(() => new ArtifactBuild(context, { ...intent, source }, access, folder).run()));
    }
    finally {
        await (0,promises_.rm)(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => context.log.warn(`The build folder ${folder} could not be removed.`));
    }
}
class ArtifactBuild {
    context;
    intent;
    access;
    folder;
    build;
    constructor(context, intent, access, folder) {
        this.context = context;
        this.intent = intent;
        this.access = access;
        this.folder = folder;
        const variables = Object.fromEntries([...(access?.variables ?? []), ...intent.variables]);
        // Bun writes the build's NODE_ENV into the bundle, and takes "development" when there is none.
        const env = { ...context.environment, NODE_ENV: "production", ...variables };
        const envWithTools = (0,build/* withPackageTools */.Sr)(env, [(0,external_node_path_.join)(folder, build/* TOOLS_FOLDER */.$X)]);
        this.build = new build/* Build */.L2(intent.source, (0,external_node_path_.join)(folder, "source"), envWithTools, context.log);
    }
    async run() {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        await this.copySource();
        const built = (await this.install()) ?? (await this.whileDatabaseStarts(() => this.pack()));
        if ("stage" in built)
            return built;
        const { app, seed } = this.intent;
        return ((await this.prepareData("pre-deploy", app.settings.preDeployCommand)) ??
            (await this.prepareData("seed", seed?.command)) ??
            built);
    }
    async copySource() {
        const { source } = this.intent;
        await this.build.copySource();
        // Frameworks read env files by themselves, and write their values into the build.
        const untracked = this.envFiles()
            .filter(({ isTracked }) => !isTracked)
            .map(({ path }) => path);
        await Promise.all(untracked.map((path) => (0,promises_.rm)((0,external_node_path_.join)(this.build.folder, path), { force: true })));
        if (untracked.length > 0) {
            this.context.log.warn(`Git does not track ${(0,system_text/* listSome */.XT)(untracked)}, so the build goes without. Use \`env-file\`.`);
        }
        for (const { path } of source.files.filter((file) => CONFIG_FILE.test(external_node_path_.posix.basename(file.path)))) {
            this.context.log.warn(`${path} is not read. Use \`build-command\`, \`start-command\`, \`port\` and \`region\`.`);
        }
    }
    envFiles() {
        return this.intent.source.files.filter(({ path }) => path.split("/").some(build_job/* isPrivate */.Gw));
    }
    async install() {
        const { packageManager, manifest, installPath: path } = this.intent.source;
        const command = await (0,package_tools/* installCommand */.Je)(this.intent.source);
        if (command || manifest?.scripts?.build) {
            const failure = await this.build.fetchManager((0,external_node_path_.join)(this.folder, build/* TOOLS_FOLDER */.$X));
            if (failure)
                return { ...failure, ...(packageManager.name === "bun" && build_job/* MISSING_BUN */.dg) };
        }
        return command ? this.build.run({ name: "install", command, path, label: `\`${command}\`` }) : undefined;
    }
    async pack() {
        const { folder, context } = this;
        const { buildCommand, startCommand, port } = this.intent.app.settings;
        const { appPath, manifest, packageManager } = this.intent.source;
        const declaredPort = Number(this.intent.variables.get("PORT"));
        const command = buildCommand ?? (manifest?.scripts?.build ? (0,package_tools/* scriptCommand */.rG)(packageManager, "build") : undefined);
        const job = {
            appFolder: (0,external_node_path_.join)(this.build.folder, appPath),
            buildCommand: command && (0,shell/* forLocalShell */.xz)(command),
            entry: startCommand && (0,build_job/* entryOf */.Ms)(startCommand),
            port: port ?? (Number.isInteger(declaredPort) && declaredPort > 0 ? declaredPort : undefined),
            trackedEnvFiles: this.envFiles().flatMap(({ path, isTracked }) => isTracked ? (0,external_node_path_.join)(this.build.folder, path) : []),
        };
        await (0,promises_.writeFile)((0,external_node_path_.join)(folder, build_job/* JOB_FILE */.T4), JSON.stringify(job));
        // The SDK's staging folders are made in ours, so that they are removed with it even after a kill.
        const env = { ...this.build.env, ...(0,build/* daemonVariables */.CV)(context.daemonScript), TMPDIR: folder, TEMP: folder };
        const { ending, output } = await (0,shell/* runUserCommand */.w0)((0,build/* daemonCommand */.cE)("prisma"), { cwd: folder, env, log: context.log });
        const written = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, build_job/* RESULT_FILE */.FX)) ? await (0,promises_.readFile)((0,external_node_path_.join)(folder, build_job/* RESULT_FILE */.FX), "utf8") : "";
        const result = build_job/* Result */.Q7.safeParse((0,replies/* parseJson */.qF)(written)).data ?? { why: `The build ${ending}.` };
        if ("why" in result)
            return { stage: "build", log: output, ...result };
        const file = (0,external_node_path_.join)(folder, build_job/* ARCHIVE_FILE */.sX);
        return { file, size: (await (0,promises_.stat)(file)).size, port: result.port };
    }
    async prepareData(name, command) {
        if (!command)
            return undefined;
        const { appPath, installPath } = this.intent.source;
        const packages = [appPath, installPath].map((path) => (0,external_node_path_.join)(this.build.folder, path));
        const env = (0,build/* withPackageTools */.Sr)(this.build.env, packages);
        const failure = await this.whileDatabaseStarts(() => this.build.run({ name, command, path: appPath }, env));
        const fix = `Mend \`${name}-command\`. It runs on the runner, and sees only the variables that are declared.`;
        return failure && { ...failure, fix };
    }
    /** Repeats a step for as long as it fails on a database that accepts no connections yet. */
    async whileDatabaseStarts(step) {
        const isNew = Date.now() - Number(this.access?.database.createdAt ?? 0) < NEW_DATABASE_MS;
        const isStarting = (result) => result !== undefined &&
            "log" in result &&
            (STARTING.test(result.log) || (isNew && NOT_CONNECTED.test(result.log)));
        let result = await step();
        if (!isStarting(result))
            return result;
        this.context.log.info("The database accepts no connections yet, so the command is tried again.");
        await (0,deadline/* sleep */.yy)(CONNECTION_RETRIES.firstMs);
        await (0,writes/* eventually */.u4)(async () => {
            result = await step();
            return !isStarting(result);
        }, CONNECTION_RETRIES);
        return result;
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/hostnames.ts







const Records = schemas/* array */.YOg(schemas/* object */.Ikc({ type: schemas/* string */.YjP(), name: schemas/* string */.YjP(), value: schemas/* string */.YjP() })).default([]);
const Hostname = schemas/* object */.Ikc({ hostname: schemas/* string */.YjP(), status: schemas/* string */.YjP() });
/** This older kind lists its records even once they are published, so only its status tells. */
const CustomDomain = Hostname.extend({ dnsRecords: Records }).transform(({ dnsRecords, ...domain }) => ({
    ...domain,
    records: ["provisioning_tls", "active"].includes(domain.status) ? [] : dnsRecords,
}));
/** Prisma lists only the records that are still to be published. */
const RoutingUrl = Hostname.extend({ state: schemas/* string */.YjP(), records: Records });
const MOVING_STATES = ["updating", "update_failed"];
/** Prisma has two kinds of custom domain, each with a list of its own. Only production can have either. */
async function readHostnames(project, service, role) {
    if (role !== "production")
        return { stale: [] };
    const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
    const inUse = urls.find(({ status, state }) => status === "active" && ["active", ...MOVING_STATES].includes(state)) ??
        domains.find(({ status }) => status === "active");
    return { customUrl: (0,addresses/* toAppUrl */.$)(inUse?.hostname), stale: staleAmong(urls) };
}
async function findHostname(project, service, name) {
    const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
    return [...urls, ...domains].find(({ hostname }) => hostname === name);
}
/** Adds a custom domain, which goes live by itself once its DNS records are published. */
async function ensureHostname(project, service, hostname) {
    const find = () => findHostname(project, service, hostname);
    if (await find())
        return;
    const request = { params: { path: { serviceId: service.id } }, body: { hostname, createDomainOwnership: true } };
    const write = () => project.api.client.POST("/v1/services/{serviceId}/urls", request);
    await createAndReadBack(`add the domain ${hostname}`, { write, find });
}
async function listDomains({ api }, service) {
    const call = api.client.GET("/v1/services/{serviceId}/domains", { params: { path: { serviceId: service.id } } });
    return (await api.one(schemas/* array */.YOg(CustomDomain), call).catch((0,api_error/* unless */.NJ)("denied", "absent"))) ?? [];
}
async function listUrls({ api }, service) {
    const call = api.client.GET("/v1/services/{serviceId}/urls", { params: { path: { serviceId: service.id } } });
    return (await api.one(schemas/* array */.YOg(RoutingUrl), call).catch((0,api_error/* unless */.NJ)("denied", "absent"))) ?? [];
}
function staleAmong(urls) {
    const stale = urls.filter(({ status, state }) => status === "active" && MOVING_STATES.includes(state));
    return stale.map(({ hostname }) => hostname);
}
async function awaitHostnames(project, service) {
    let hostnames = [];
    const haveMoved = async () => {
        hostnames = staleAmong(await listUrls(project, service));
        return hostnames.length === 0;
    };
    if (await (0,writes/* eventually */.u4)(haveMoved, DOMAIN_MOVE_WAIT))
        return;
    throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: `${hostnames.join(", ")} may still serve an earlier release of ${service.name}.`,
        why: "Prisma has moved the service's own address, but not every custom domain.",
        fix: "Prisma keeps trying. Look at the service's domains in the Prisma Console, and run it again once they are active.",
        meta: { cause: "custom-domain", hostnames },
        retryable: true,
    });
}

// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var evidence = __webpack_require__(73283);
// EXTERNAL MODULE: ./src/platforms/prisma/edge.ts
var edge = __webpack_require__(79916);
;// CONCATENATED MODULE: ./src/platforms/prisma/rollout.ts











class PrismaRollout {
    deployments;
    app;
    role;
    id;
    past;
    hasAnswered = false;
    /** A promote was sent and not refused, so it may yet take effect. */
    mayGoLive = false;
    constructor(deployments, app, role, id, past) {
        this.deployments = deployments;
        this.app = app;
        this.role = role;
        this.id = id;
        this.past = past;
    }
    wait() {
        const lagEndsAt = Date.now() + START_LAG_MS;
        const ask = async () => {
            const deployment = await this.deployments.read(this.id);
            if (!deployment)
                return { state: "failed", stage: "deploy", why: "The deployment was deleted on Prisma." };
            const { status } = deployment;
            if (status === "failed" || (["new", "stopping", "stopped"].includes(status) && Date.now() > lagEndsAt)) {
                return { state: "failed", stage: "run", why: `Prisma reports the deployment as ${status}.` };
            }
            const url = (0,addresses/* toAppUrl */.$)(deployment.previewDomain);
            if (status !== "running" || !url) {
                this.deployments.project.context.log.progress(`${this.app.name}: ${status}`);
                return undefined;
            }
            const crash = await this.findSilentCrash(deployment);
            return crash
                ? { state: "failed", stage: "run", why: crash }
                : { state: "staged", url, switchTraffic: () => this.switchTraffic(url) };
        };
        return (0,deadline/* poll */.wt)(ask, START_PACE);
    }
    async findCrash() {
        const deployment = await this.deployments.read(this.id);
        if (deployment && isActive(deployment))
            return this.findSilentCrash(deployment);
        return `Prisma reports the deployment as ${deployment?.status ?? "deleted"}.`;
    }
    async evidence() {
        const [log, deployment] = await Promise.all([this.deployments.log(this.id), this.deployments.read(this.id)]);
        return { kind: "runtime", log, port: deployment?.portMapping?.http ?? undefined };
    }
    async cancel() {
        if (this.mayGoLive || (await this.deployments.liveId()) === this.id)
            return false;
        // A stop would put the deployment out of the next rollback's reach for up to an hour.
        if (!this.past.wasRunning)
            await this.deployments.stop(this.id);
        return (await this.deployments.liveId()) !== this.id;
    }
    async switchTraffic(ownUrl) {
        const { deployments, id } = this;
        const { project, service } = deployments;
        const formerId = await deployments.liveId();
        this.mayGoLive = true;
        let domain;
        await api_writes.ensure({
            action: `promote the deployment ${id}`,
            failsAs: "DEPLOY_FAILED",
            write: async () => {
                domain = await deployments.promote(id).catch((error) => {
                    this.mayGoLive = (0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error);
                    throw error;
                });
            },
            // A probe of the service's address would not tell, because the former release passes it just as well.
            isApplied: async () => (await deployments.liveId()) === id,
        });
        await awaitHostnames(project, service);
        // Production keeps its former deployment running, so that a rollback waits for no stop.
        await this.stopOlder(this.role === "production" ? [formerId, this.past.lastHealthyId] : []).catch((error) => {
            // Traffic has moved, and nothing that happens here may be reported as if it had not.
            const reason = (0,errors_error/* isInterruption */.$W)(error) ? "" : ` ${(0,errors_error/* describeError */.Uc)(error)}`;
            project.context.log.warn(`Earlier deployments of ${service.name} may still be running, without traffic.${reason}`);
        });
        return (0,addresses/* toAppUrl */.$)(domain) ?? (0,addresses/* toAppUrl */.$)(service.appEndpointDomain) ?? ownUrl;
    }
    /** Spares newer deployments, because they may be another run's and on their way to going live. */
    async stopOlder(sparedIds) {
        const { deployments } = this;
        const active = await deployments.active();
        const own = active.find(({ id }) => id === this.id);
        const older = active.filter(({ id, createdAt }) => own && createdAt < own.createdAt && !sparedIds.includes(id));
        if (older.length === 0 || (await deployments.liveId()) !== this.id)
            return;
        await deployments.stopAll(older);
    }
    /** A crash loop stays `running`. The edge also answers for an app that is booting, so that alone is no proof. */
    async findSilentCrash({ previewDomain }) {
        const origin = (0,addresses/* toAppUrl */.$)(previewDomain);
        if (!origin)
            return undefined;
        const url = `${origin}/${(this.app.settings.healthPath ?? "").replace(/^\//, "")}`;
        const request = { service: this.app.name, method: "GET", url, timeoutMs: CRASH_PROBE_MS };
        const reply = await this.deployments.project.context.http.peek(request).catch(client/* asNetworkFault */.zA);
        if (reply instanceof Error)
            return undefined;
        if (!(0,edge/* isEdgeReply */.S)(reply)) {
            this.hasAnswered = true;
            return undefined;
        }
        if (!this.app.settings.healthPath && reply.status === 404) {
            const hint = "Prisma's edge answers so too. If the app has no page at /, set `health-path`.";
            this.deployments.project.context.log.progress(`${this.app.name}: HTTP 404. ${hint}`);
        }
        const log = (await this.deployments.log(this.id).catch(errors_error/* ignoreFailure */.Pi)) ?? "";
        if ((0,evidence/* showsCrash */.dO)(log))
            return "The app ended with an uncaught error.";
        return this.hasAnswered
            ? `The app answered at first, and now Prisma answers HTTP ${reply.status} for it.`
            : undefined;
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/app.ts















/** One app on one branch. Each method reads the app's service afresh, since its live deployment may have changed. */
class PrismaApp {
    target;
    app;
    constructor(target, app) {
        this.target = target;
        this.app = app;
    }
    writeVariables(write) {
        return this.target.writeVariables(this.app, write);
    }
    async deploy(request) {
        const { project, role, marks } = this.target;
        const { context } = project;
        const { app, seed, lastHealthyId } = request;
        const branch = await this.target.requireBranch();
        const [deployments, database] = await Promise.all([
            this.findDeployments(branch),
            this.target.usesDatabase ? this.target.findDatabase(branch, request) : undefined,
        ]);
        if (!deployments)
            throw notOnPrisma(`The service ${app.name}`);
        const domain = app.serviceSettings?.domain;
        if (domain)
            await ensureHostname(project, deployments.service, domain);
        const access = database && (await connectTo(project, database, "build"));
        try {
            return await withBuild(context, request, access, async (build) => {
                if ("stage" in build) {
                    const { stage, why, fix, log } = build;
                    return (0,rollout/* endedRollout */.m)(undefined, { state: "failed", stage, why, fix }, log);
                }
                const seeded = seed && marks?.seeded(seed.external ?? database?.id ?? "");
                if (seeded)
                    await (0,deadline/* withGrace */.pj)(RECORD_SEED_MS, () => markPreview(project, branch, seeded));
                return new PrismaRollout(deployments, app, role, await deployments.launch(build), { lastHealthyId });
            });
        }
        finally {
            await (0,deadline/* withGrace */.pj)(CLEAN_UP_MS, async () => access?.revoke()).catch((error) => context.log.warn(`The build's database connection is left behind. ${(0,errors_error/* describeError */.Uc)(error)}`));
        }
    }
    async history() {
        return (await this.findDeployments())?.history() ?? [];
    }
    async rollBackTo(release) {
        return this.startAgain(await this.requireDeployments("ROLLBACK_UNAVAILABLE"), release.id);
    }
    async readLog(release, query) {
        return readLog((await this.requireDeployments()).project.api, release, query);
    }
    async restart(release) {
        return this.startCopy(await this.requireDeployments(), release);
    }
    async checkPause() {
        const { project, service } = await this.requireDeployments();
        const { customUrl } = await readHostnames(project, service, this.target.role);
        if (customUrl)
            throw heldByDomain(this.app, customUrl);
    }
    async pause(release) {
        const deployments = await this.requireDeployments();
        if (!(await deployments.stop(release)))
            throw heldByDomain(this.app, "a custom domain");
        await deployments.stopOthers(release);
        return (0,writes/* eventually */.u4)(async () => !isActive(await deployments.read(release)), READ_LAG);
    }
    async resume(release) {
        const deployments = await this.requireDeployments();
        await deployments.awaitStop(release);
        return this.startCopy(deployments, release);
    }
    async missingDnsRecords(domain) {
        const deployments = await this.findDeployments();
        const hostname = deployments && (await findHostname(deployments.project, deployments.service, domain));
        if (!hostname)
            throw (0,addresses/* domainNotAdded */.s)(SERVICE, domain);
        return hostname.records;
    }
    /** Starts an earlier deployment. Prisma's own rollback is not used, because it moves traffic before any probe. */
    async startAgain(deployments, id) {
        const unavailable = (why, retryable = false) => new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: `Prisma cannot bring back the deployment ${id}.`,
            why,
            fix: "Name another release in `to`, or revert the commit and merge that.",
            retryable,
        });
        const deployment = await deployments.awaitStop(id);
        if (deployment?.serviceId !== deployments.service.id)
            throw unavailable(`${this.app.name} no longer has it.`);
        if (deployment.status === "new")
            throw unavailable("It was never started.");
        if (deployment.status === "stopping")
            throw unavailable("It is still stopping, which can take over an hour, and cannot be started before that.", true);
        const wasRunning = isActive(deployment);
        if (!wasRunning) {
            await deployments.start(id, deployment.status).catch((error) => {
                throw (0,api_error/* isApiError */.d7)(error, "absent", "conflict") ? unavailable(error.details.why) : error;
            });
        }
        return new PrismaRollout(deployments, this.app, this.target.role, id, { wasRunning });
    }
    /** Copies a deployment unless it has stopped. A stop can take over an hour, so a restart never asks for one. */
    async startCopy(deployments, id) {
        const current = await deployments.read(id);
        if (current?.status === "stopped")
            return this.startAgain(deployments, id);
        const copyId = current && (await deployments.fork(current).catch((0,api_error/* unless */.NJ)("conflict", 422)));
        if (copyId)
            return new PrismaRollout(deployments, this.app, this.target.role, copyId, {});
        throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
            summary: `Prisma cannot start ${this.app.name} again now.`,
            why: `Its deployment is ${current?.status ?? "deleted"}, and Prisma will not copy it. A stop can take over an hour.`,
            fix: "Run it again later, or deploy, which needs no wait.",
            retryable: true,
        });
    }
    async findDeployments(knownBranch) {
        const { project } = this.target;
        const branch = knownBranch ?? (await this.target.findBranch());
        const service = branch && (await project.serviceNamed(branch, this.app.name));
        return service && new Deployments(project, service);
    }
    async requireDeployments(code) {
        const deployments = await this.findDeployments();
        if (!deployments)
            throw notOnPrisma(`The service ${this.app.name}`, code);
        return deployments;
    }
}
function notOnPrisma(what, code = "DEPLOY_FAILED") {
    return new errors_error/* BranchlineError */.Lq(code, {
        summary: `${what} is not on Prisma.`,
        why: "It was never deployed, or has been deleted, as happens when its Git branch is.",
        fix: "Check `project` and `branch`, and deploy again.",
    });
}
function heldByDomain(app, domain) {
    return new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: `Prisma will not pause ${app.name}.`,
        why: `It stops no deployment that ${domain} leads to.`,
        fix: "Remove the domain in the Prisma Console first, or deploy a maintenance page.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/prisma/target.ts












/** Production and a preview are each a branch, with one service for each app. */
class PrismaTarget {
    project;
    inspected;
    opened;
    intents = [];
    /** Apps share the branch's variables, so their writes take turns. */
    lastWrite = Promise.resolve();
    declaredNames = new Set();
    written = new Map();
    constructor(project) {
        this.project = project;
    }
    async inspect(apps) {
        const state = await this.read();
        this.inspected = state;
        for (const name of apps.flatMap((app) => app.declaredNames ?? []))
            this.declaredNames.add(name);
        return Promise.all(apps.map(async (app) => {
            const [appState, serviceSettings] = await Promise.all([
                this.stateOf(app, state),
                this.readSettings(app, state),
            ]);
            return serviceSettings ? { ...appState, serviceSettings } : appState;
        }));
    }
    async preflight(intents) {
        this.intents = intents;
        const state = this.inspected ?? (await this.read());
        const steps = await this.plan(state, intents);
        checkIntents(intents, state.services, state.rows);
        const missing = intents.filter(({ app }) => !state.services.some(({ name }) => name === app.name));
        return { steps: [...steps, ...missing.map(({ app }) => `Create the service ${app.name}`)], notes: [] };
    }
    async app(app) {
        return new PrismaApp(this, app);
    }
    async requireBranch() {
        const branch = this.opened ?? (await this.findBranch());
        if (!branch)
            throw notOnPrisma("The branch");
        return branch;
    }
    writeVariables(app, write) {
        const others = this.intents.filter((intent) => intent.app.name !== app.name);
        const remove = new Set(write.remove.filter((key) => !isDeclared(others, key) && !this.isWired(key)));
        const writing = this.lastWrite.then(async () => this.store(await this.requireBranch(), write.set, remove));
        this.lastWrite = writing.catch(() => undefined);
        return writing;
    }
    /** Does the part of `open` that follows once the branch exists, and returns each app's address. */
    async openServices(branch, intents) {
        this.opened = branch;
        this.written.clear();
        const existing = await this.project.services({ branchId: branch.id });
        const services = await (0,promises/* finishAll */.t8)(intents.map(async ({ app }) => existing.find(({ name }) => name === app.name) ?? this.createService(branch, app)));
        return services.map((service) => (0,addresses/* toAppUrl */.$)(service.appEndpointDomain));
    }
    scope(branch) {
        return new VariableScope(this.project, this.role, this.role === "preview" ? branch.id : undefined);
    }
    /** Says whether we point this variable at the preview's database, without its being declared. */
    isWired(key) {
        return this.role === "preview" && this.project.context.options.database && target/* DATABASE_KEYS */.tE.includes(key);
    }
    async store(branch, set, remove = new Set()) {
        const due = [...set].filter(([key, value]) => this.written.get(key) !== value);
        if (due.length + remove.size === 0)
            return;
        const scope = this.scope(branch);
        const rows = new Map((await scope.list()).map((row) => [row.key, row]));
        const writable = due.filter(([key]) => !rows.get(key)?.isManagedBySystem);
        const newKeys = writable.map(([key]) => key).filter((key) => !rows.has(key));
        // The claim comes first, so that a run which dies leaves no override that teardown would not know.
        if (this.marks)
            await scope.mark(this.marks.claims(newKeys));
        for (const key of [...set.keys(), ...remove])
            if (this.written.get(key) !== set.get(key))
                this.written.delete(key);
        const obsolete = [...rows.values()].filter((row) => remove.has(row.key) && !row.isManagedBySystem);
        await scope.write(new Map(writable), [...rows.values()], obsolete);
        for (const [key, value] of writable)
            this.written.set(key, value);
    }
    async readSettings({ name, serviceSettings }, { services }) {
        const [domain, service] = [serviceSettings?.domain, services.find((each) => each.name === name)];
        return domain && service && (await findHostname(this.project, service, domain)) ? { domain } : undefined;
    }
    async stateOf(app, state) {
        const { branch, inherited } = state;
        const byKey = new Map([...inherited, ...state.rows].map((row) => [row.key, row]));
        const rows = [...byKey.values()].filter(({ key }) => !(0,prisma_marks/* isMark */.qi)(key));
        const settable = rows.filter(({ key, isManagedBySystem }) => !isManagedBySystem && !this.isWired(key));
        const variables = new Map(settable.map(({ key }) => [key, null]));
        const service = state.services.find(({ name }) => name === app.name);
        const url = (0,addresses/* toAppUrl */.$)(service?.appEndpointDomain);
        // What a teardown has left may still answer, but has lost its variables and its database.
        const isBeingRemoved = branch && this.marks?.isPending({ branch, overrides: state.rows, shared: inherited });
        const liveId = !isBeingRemoved && service?.latestDeploymentId;
        if (!service || !liveId)
            return { url, live: undefined, variables };
        const [live, { customUrl, stale }] = await Promise.all([
            new Deployments(this.project, service).read(liveId),
            readHostnames(this.project, service, this.role),
        ]);
        if (!live || isStopped(live))
            return { url, customUrl, live: undefined, variables };
        // Apps share the branch's variables, but one that only another app declares is no reason to deploy this one.
        const isMeantForApp = (key) => app.declaredNames?.includes(key) || !this.declaredNames.has(key);
        const newer = rows.filter(({ key, updatedAt }) => updatedAt > live.createdAt && isMeantForApp(key));
        const redeployReason = stale.length > 0
            ? `${stale.join(", ")} may still serve an earlier release`
            : (0,target/* describeNewerVariables */.o6)(newer.map(({ key }) => key));
        const untouchedNames = state.rows.filter(({ updatedAt }) => updatedAt <= live.createdAt).map(({ key }) => key);
        return {
            url,
            customUrl,
            live: { id: live.id, createdAt: live.createdAt },
            variables,
            untouchedNames,
            redeployReason,
        };
    }
    async read() {
        const [branch, inherited] = await Promise.all([
            this.findBranch(),
            this.role === "preview" ? new VariableScope(this.project, "preview").list() : [],
        ]);
        if (!branch)
            return { branch, services: [], rows: [], inherited };
        const [services, rows] = await Promise.all([
            this.project.services({ branchId: branch.id }),
            this.scope(branch).list(),
        ]);
        return { branch, services, rows, inherited };
    }
    async createService(branch, app) {
        const { api, id: projectId } = this.project;
        const [regionId, logicalId] = [await this.regionOf(app), this.marks?.service(app.name)];
        // Without `branchId` the service would land on production.
        const body = { projectId, branchId: branch.id, displayName: app.name, regionId, logicalId };
        return createAndReadBack(`create the service ${app.name}`, {
            write: () => api.one(Service, api.client.POST("/v1/services", { body })),
            find: () => this.project.serviceNamed(branch, app.name),
        });
    }
}
/** Throws what Prisma could not honour on any branch. `rows` are the variables that a write would replace. */
function checkIntents(intents, services, rows) {
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the inputs", intents.flatMap(unknownRegion));
    const unavailable = intents.flatMap((intent) => [...otherRegion(intent, services), ...unusableStart(intent)]);
    (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "what is asked of Prisma", unavailable);
    (0,errors_error/* refuse */.TR)("ENV_INVALID", "the variables", [...disagreements(intents), ...managedByPrisma(intents, rows)]);
}
function isDeclared(intents, key) {
    return intents.some(({ variables }) => variables.has(key));
}
function unknownRegion({ app }) {
    const { region } = app.settings;
    if (region === undefined || toRegion(region))
        return [];
    return [{ message: `Prisma has no region "${region}".`, fix: `Set \`region\` to one of ${REGIONS.join(", ")}.` }];
}
function otherRegion({ app }, services) {
    const current = services.find(({ name }) => name === app.name)?.region.id;
    if (!current || !app.settings.region || current === app.settings.region)
        return [];
    const fix = `Set \`region\` to ${current}, or deploy under another \`app\` name.`;
    return [{ message: `${app.name} runs in ${current}, and Prisma cannot move a service.`, fix }];
}
function unusableStart({ app }) {
    const { startCommand } = app.settings;
    if (startCommand === undefined || (0,build_job/* entryOf */.Ms)(startCommand))
        return [];
    const fix = "Remove `start-command`, or make it name just that file, as in `bun src/server.ts`.";
    return [{ message: `${app.name}: Prisma starts one JavaScript file, and cannot run a shell command.`, fix }];
}
function disagreements(intents) {
    const first = new Map();
    return intents.flatMap(({ app, variables }) => [...variables].flatMap(([key, value]) => {
        const other = (0,promises/* remember */.kY)(first, key, () => ({ app: app.name, value }));
        if (other.value === value)
            return [];
        const message = `${other.app} and ${app.name} give \`${key}\` different values.`;
        return {
            message,
            fix: "All apps on a Prisma branch share its variables: use a different name in each app's `env`.",
        };
    }));
}
function managedByPrisma(intents, rows) {
    return rows
        .filter((row) => row.isManagedBySystem && isDeclared(intents, row.key))
        .map(({ key }) => ({
        message: `Prisma manages \`${key}\` here, so it cannot be set.`,
        fix: "Take it out of `env` and `env-production`. `env-preview` may keep it.",
    }));
}

;// CONCATENATED MODULE: ./src/platforms/prisma/preview.ts












class PrismaPreview extends PrismaTarget {
    name;
    role = "preview";
    marks;
    data = {
        inspect: async (intent) => this.connectionsOf(intent),
        isSeeded: (_intent, seed) => this.isSeeded(seed),
        empty: () => this.emptyDatabase(),
    };
    allServices = (0,promises/* once */.Oo)(() => this.project.services());
    /** An earlier run gave the preview its database. This stays true while a reset replaces that. */
    isAttached = false;
    /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
    constructor(project, name) {
        super(project);
        this.name = name;
        this.marks = new prisma_marks/* Marks */.Pl(project.context.repository.key, name);
    }
    /** A database stays attached when `database` is left out, until a declared variable leads elsewhere. */
    get usesDatabase() {
        const isReplaced = target/* DATABASE_KEYS */.tE.some((key) => this.declaredNames.has(key));
        return this.project.context.options.database || (this.isAttached && !isReplaced);
    }
    async inspect(apps) {
        const states = await super.inspect(apps);
        if (!this.project.context.options.database) {
            this.isAttached ||= await this.isDatabaseAttached();
            return states;
        }
        if (!states.some(({ live }) => live))
            return states;
        const database = await this.findDatabase(await this.findBranch());
        return states.map((state) => state.live && !(database && database.createdAt <= state.live.createdAt)
            ? { ...state, redeployReason: state.redeployReason ?? "it has not run on this preview's database" }
            : state);
    }
    async open(intents) {
        const branch = await ensurePreviewBranch(this.project, this.name, this.marks);
        const addresses = this.openServices(branch, intents);
        await (0,promises/* finishAll */.t8)([addresses, this.provision(branch, intents)]);
        return addresses;
    }
    async writeVariables(app, write) {
        // Values cannot be read, so only this mark will tell a later run where the overrides lead.
        if (this.isAttached && target/* DATABASE_KEYS */.tE.some((key) => write.set.has(key)))
            await markPreview(this.project, await this.requireBranch(), this.marks.pointedAway);
        await super.writeVariables(app, write);
    }
    exists() {
        return new PreviewRemoval(this.project, this.name).isNeeded();
    }
    remove() {
        return new PreviewRemoval(this.project, this.name).run();
    }
    async findPreDeploy(intent) {
        if (!intent.app.settings.preDeployCommand)
            return undefined;
        const { literals, ofProduction } = this.connectionsOf(intent);
        return { setIn: "`pre-deploy-command`", literals, ofProduction };
    }
    async findBranch() {
        const branch = await this.project.branch(this.name);
        if (branch)
            requirePreviewRole(branch);
        return branch;
    }
    async findDatabase(branch) {
        return branch && findDatabase(this.project, branch, this.marks.database);
    }
    async plan(state, intents) {
        this.requireOwnership(state, intents);
        const steps = state.branch ? [] : [`Create the branch ${this.name}`];
        if (!this.project.context.options.database)
            return steps;
        this.requireFreeDatabaseKeys(state.rows, intents);
        return (await this.findDatabase(state.branch)) ? steps : [...steps, `Create the database ${this.name}`];
    }
    /** Without `region`, a preview runs where its app first did. */
    async regionOf({ name, settings }) {
        return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
    }
    /** Marks the preview as active, which calls off a pending teardown, and sets up its database if it has one. */
    async provision(branch, intents) {
        const { project, marks } = this;
        const scope = this.scope(branch);
        const [refusal, rows, teardownMarks] = await Promise.all([
            markPreview(project, branch, marks.activity),
            scope.list(),
            project.variables("preview", { key: marks.removal }),
        ]);
        // If a teardown's marks cannot be deleted, the newer activity outranks them.
        await scope.remove(teardownMarks.filter(({ key }) => key === marks.removal)).catch((0,api_error/* unless */.NJ)(400));
        if (!this.usesDatabase)
            return;
        const wired = rows.filter(({ key }) => target/* DATABASE_KEYS */.tE.includes(key));
        // Without overrides the app could not be given a new database.
        if (refusal && wired.length < target/* DATABASE_KEYS */.tE.length)
            throw refusal;
        const region = intents[0] && (await this.regionOf(intents[0].app));
        const database = await ensureDatabase(project, branch, { logicalId: marks.database, region });
        if (this.leadTo(rows, database))
            return;
        await this.store(branch, (await connectTo(project, database, "app")).variables);
        await scope.remove(rows.filter(({ key }) => key === marks.pointedAway));
    }
    async isDatabaseAttached() {
        const { branch, rows = [] } = this.inspected ?? {};
        const claimedKeys = this.marks.claimed(rows).map(({ key }) => key);
        const database = target/* DATABASE_KEYS */.tE.every((key) => claimedKeys.includes(key)) && (await this.findDatabase(branch));
        return database ? this.leadTo(rows, database) : false;
    }
    /** Says whether the branch's overrides lead to the database. One that is older than the database does not. */
    leadTo(overrides, { createdAt }) {
        const keys = overrides.filter(({ updatedAt }) => updatedAt >= createdAt).map(({ key }) => key);
        return target/* DATABASE_KEYS */.tE.every((key) => keys.includes(key)) && !keys.includes(this.marks.pointedAway);
    }
    /** The pre-deploy and seed commands run on the runner, so they see none of the variables that Prisma stores. */
    connectionsOf({ variables }) {
        const { environment } = this.project.context;
        return {
            own: this.usesDatabase ? [this.name] : [],
            literals: (0,database_address/* connectionsOfCommand */.Ej)(environment, variables, this.usesDatabase ? target/* DATABASE_KEYS */.tE : []),
            ofProduction: new Map(),
        };
    }
    async isSeeded({ external }) {
        const branch = await this.project.branch(this.name);
        const id = branch && (external ?? (await this.findDatabase(branch))?.id);
        if (!id)
            return false;
        const key = this.marks.seeded(id);
        return (await this.project.variables("preview", { key })).some((row) => row.key === key);
    }
    async emptyDatabase() {
        const branch = await this.project.branch(this.name);
        const database = await this.findDatabase(branch);
        if (branch?.role !== "preview" || !database)
            return;
        // Without overrides the app could not be given a new database.
        const refusal = await markPreview(this.project, branch, this.marks.activity);
        if (refusal)
            throw refusal;
        await deleteDatabase(this.project, database);
    }
    requireOwnership({ branch, services, rows, inherited }, intents) {
        if (branch &&
            this.marks.judge({ branch, services, databases: [], overrides: rows, shared: inherited }) === "newer") {
            throw notDeployable(this.name, (0,prisma_marks/* newerFormat */.FA)(this.name), "Use the newer version of Branchline here too.");
        }
        const taken = services.find(({ name, logicalId }) => this.marks.read(logicalId) === "other" && intents.some(({ app }) => app.name === name));
        if (!taken)
            return;
        const why = `Its service ${taken.name} is the preview of another repository.`;
        throw notDeployable(this.name, why, "Give each repository its own `project` or `app` name.");
    }
    requireFreeDatabaseKeys(rows, intents) {
        const claimed = this.marks.claimed(rows);
        const foreign = rows
            .filter((row) => this.isWired(row.key) && !claimed.includes(row))
            .map(({ key }) => ({
            message: `The branch has a \`${key}\` that Branchline did not set, and could not put back.`,
            fix: "Delete that override in the Prisma Console, or turn `database` off.",
        }));
        (0,errors_error/* refuse */.TR)("ENV_INVALID", "the variables", [...(0,database_address/* findDeclaredDatabaseKeys */.v7)(intents), ...foreign]);
    }
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var names = __webpack_require__(98228);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/recovery.ts










/** The list of backups has no second page, and no stated order. */
const MOST_BACKUPS = 100;
const Backup = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), status: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
/** A copy is a database on a branch of its own. Its ownership tag is the branch's name and its own logical id. */
class PrismaRecovery {
    project;
    constructor(project) {
        this.project = project;
    }
    async listDatabases() {
        const databases = (await listProductionDatabases(this.project)).map(async (database) => ({
            id: database.id,
            name: database.name,
            backups: (await listBackups(this.project, database)) ?? [],
        }));
        return Promise.all(databases);
    }
    async listCopies() {
        return (await this.findCopies()).map(recovery_describe);
    }
    async restore(point) {
        const { project } = this;
        const [{ backup }, key] = [point, (0,names/* pointKey */.G0)(point)];
        if (!backup)
            throw new Error("Prisma was asked for a point in time.");
        const [copies, originals] = await Promise.all([this.findCopies(), listProductionDatabases(project)]);
        const begun = copies.find((copy) => copy.key === key);
        const name = begun?.name ?? (0,names/* copyName */.vC)(project.context.repository.key, point);
        const branch = begun?.branch ?? (await ensureBranchNamed(project, name));
        if (begun?.database?.status === "failure")
            await deleteDatabase(project, begun.database);
        const database = await ensureDatabase(project, branch, {
            logicalId: name,
            region: toRegion(originals.find(({ id }) => id === point.database.id)?.region?.id),
            source: { type: "backup", databaseId: point.database.id, backupId: backup.id },
        });
        return recovery_describe({ name, key, branch, database });
    }
    async discard(dryRun) {
        const copies = await this.findCopies();
        for (const copy of dryRun ? [] : copies)
            await this.remove(copy);
        return copies.flatMap(({ name, database }) => [...(database ? [`database ${name}`] : []), `branch ${name}`]);
    }
    async remove({ name, branch, database }) {
        const { project } = this;
        if (database)
            await deleteDatabase(project, database);
        if (await (0,writes/* eventually */.u4)(() => deleteBranch(project, branch), READ_LAG))
            return;
        throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
            summary: `The branch ${name} could not be removed, though its copy of the data is gone.`,
            why: "Something that Branchline did not make is still on it.",
            fix: "Move or delete that in the Prisma Console, and run it again.",
        });
    }
    /** A copy that somebody has moved to another branch, or made the default, is theirs now. */
    async findCopies() {
        const { project } = this;
        const branches = (await project.branches()).filter(({ role, isDefault }) => role === "preview" && !isDefault);
        const marked = await (0,names/* withCopyKeys */.I$)(project.context, branches.map((branch) => ({ name: branch.gitName, branch })));
        const databases = marked.length > 0 ? await project.databases() : [];
        return marked.map((copy) => ({
            ...copy,
            database: databases.find(({ branchId, logicalId, isDefault }) => branchId === copy.branch.id && logicalId === copy.name && !isDefault),
        }));
    }
}
/** Prisma takes no backup on demand, so this names the newest finished one of each of production's databases. */
async function describeLatestBackups(project) {
    const describeLatest = async (database) => {
        const backups = await listBackups(project, database);
        if (!backups)
            throw backupFailed(`The database ${database.name} is a remote one, which Prisma does not back up.`);
        const latest = backups.at(-1);
        if (latest)
            return `${database.name}: backup ${latest.id}, ${(0,time/* formatDuration */.a3)(Date.now() - +latest.createdAt)} old`;
        throw backupFailed(`The database ${database.name} has no finished backup. Prisma makes one a day, on paid plans.`);
    };
    try {
        const databases = await listProductionDatabases(project);
        if (databases.length === 0)
            throw backupFailed("The production branch has no Prisma Postgres database.");
        return await Promise.all(databases.map(describeLatest));
    }
    catch (error) {
        throw (0,errors_error/* isInterruption */.$W)(error) ? error : backupFailed((0,errors_error/* toBranchlineError */.WS)(error).details.why);
    }
}
/** Returns the finished backups, oldest first, or nothing for a remote database. */
async function listBackups({ api }, database) {
    const params = { path: { databaseId: database.id }, query: { limit: MOST_BACKUPS } };
    const call = api.client.GET("/v1/databases/{databaseId}/backups", { params });
    const backups = await api.one(schemas/* array */.YOg(Backup), call).catch((0,api_error/* unless */.NJ)(422));
    return backups && (0,writes/* oldestFirst */.sZ)(backups.filter(({ status }) => status === "completed"));
}
async function listProductionDatabases(project) {
    const [branch, all] = await Promise.all([project.productionBranch(), project.databases()]);
    return all.filter(({ branchId }) => branchId === null || branchId === branch?.id);
}
function backupFailed(why) {
    return new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: "Production's data has no backup that Branchline can name.",
        why,
        fix: "Check the database's backups in the Prisma Console, or take a dump yourself and turn `backup` off.",
    });
}
function recovery_describe({ name, key, branch, database }) {
    return {
        name,
        key,
        createdAt: (database ?? branch).createdAt,
        isReady: database?.status === "ready",
        reach: `create a connection string for the database ${database?.id ?? name} in the Prisma Console`,
    };
}

;// CONCATENATED MODULE: ./src/platforms/prisma/production.ts




class PrismaProduction extends PrismaTarget {
    role = "production";
    name = "production";
    marks = undefined;
    usesDatabase = this.project.context.options.database;
    recovery = new PrismaRecovery(this.project);
    async open(intents) {
        return this.openServices(await ensureProductionBranch(this.project), intents);
    }
    async backUp() {
        const why = "Prisma takes no backup on request, so its latest daily one has to do.";
        return [why, ...(await describeLatestBackups(this.project))];
    }
    findBranch() {
        return this.project.productionBranch();
    }
    /** Prisma fills `DATABASE_URL` from the default database only. A value that a user has set cannot be read. */
    async findDatabase(branch, request) {
        if (request.variables.has("DATABASE_URL"))
            return undefined;
        const [[row], databases] = await Promise.all([this.scope(branch).list("DATABASE_URL"), this.project.databases()]);
        return row?.isManagedBySystem ? databases.find(({ isDefault }) => isDefault) : undefined;
    }
    async plan({ branch, rows }, intents) {
        const { log, options, productionBranch } = this.project.context;
        const hasDatabaseUrl = rows.some(({ key }) => key === "DATABASE_URL") || isDeclared(intents, "DATABASE_URL");
        if (options.database && !hasDatabaseUrl) {
            log.warn("Production has no `DATABASE_URL`, so neither the app nor `pre-deploy-command` is given a database. Declare it in `env-production`, or give the project a default database in the Prisma Console.");
        }
        return branch ? [] : [`Create the production branch ${productionBranch}`];
    }
    async regionOf(app) {
        return toRegion(app.settings.region);
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/link.ts




const Link = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), repoId: schemas/* number */.aig(), repoFullName: schemas/* string */.YjP(), status: schemas/* string */.YjP() });
/** Prisma can link a project to a GitHub repository, which lets a run find the project and use OIDC. */
class RepositoryLink {
    project;
    constructor(project) {
        this.project = project;
    }
    /** A link that the token may not see counts as none. */
    async isLinked() {
        return (await this.findOurs().catch((0,api_error/* unless */.NJ)("denied", "absent"))) !== undefined;
    }
    async connect(dryRun) {
        const name = this.repositoryName();
        const link = await this.find();
        if (link && (await this.isOurs(link)))
            return false;
        if (link)
            throw alreadyTaken(name, `The project is connected to ${link.repoFullName}.`);
        const body = { projectId: this.project.id, provider: "github", providerRepositoryId: await this.id(name) };
        if (!(await this.mayHaveInstallation()))
            throw installationRequired(name, "The workspace has no active installation.");
        if (dryRun)
            return true;
        const { api } = this.project;
        try {
            await createAndReadBack(`connect ${name}`, {
                write: () => api.one(Link, api.client.POST("/v1/source-repositories", { body })),
                find: () => this.findOurs(),
            });
            return true;
        }
        catch (error) {
            if ((0,api_error/* isApiError */.d7)(error, "denied", "absent", 422))
                throw installationRequired(name, error.details.why);
            throw (0,api_error/* isApiError */.d7)(error, "conflict") ? alreadyTaken(name, "It is connected to another project.") : error;
        }
    }
    async disconnect(dryRun) {
        const name = this.repositoryName();
        const link = await this.find();
        if (!link)
            return false;
        if (!(await this.isOurs(link))) {
            throw new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", {
                summary: `${name} is not connected to this project.`,
                why: `The project is connected to ${link.repoFullName}, and that is left alone.`,
                fix: "Name this repository's project in `project`.",
            });
        }
        if (dryRun)
            return true;
        const params = { path: { id: link.id } };
        await api_writes.ensure({
            action: `disconnect ${name}`,
            failsAs: "PLATFORM_UNAVAILABLE",
            write: () => this.project.api.client.DELETE("/v1/source-repositories/{id}", { params }).catch((0,api_error/* unless */.NJ)("absent")),
            isApplied: async () => (await this.find())?.id !== link.id,
        });
        return true;
    }
    async find() {
        const { api, id: projectId } = this.project;
        const links = await api.all(Link, (page) => api.client.GET("/v1/source-repositories", { params: { query: { projectId, ...page } } }));
        return links.find((link) => link.status === "active");
    }
    async findOurs() {
        const link = await this.find();
        return link && (await this.isOurs(link)) ? link : undefined;
    }
    /** Compares the repository's number where it is known, because that survives a rename. */
    async isOurs(link) {
        const { repository } = this.project.context;
        const id = await repository.findId();
        return id === undefined ? link.repoFullName.toLowerCase() === repository.key : link.repoId === id;
    }
    /** Also returns true if the token may not list the installations. */
    async mayHaveInstallation() {
        const { api, id } = this.project;
        const { workspace } = await api.one(schemas/* object */.Ikc({ workspace: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }) }), api.client.GET("/v1/projects/{id}", { params: { path: { id } } }));
        const installations = await api
            .all(schemas/* object */.Ikc({ suspended: schemas/* boolean */.zMY() }), (page) => api.client.GET("/v1/scm-installations", { params: { query: { workspaceId: workspace.id, ...page } } }))
            .catch((0,api_error/* unless */.NJ)("denied", "absent"));
        return installations?.some(({ suspended }) => !suspended) ?? true;
    }
    repositoryName() {
        const { remote } = this.project.context.repository;
        if (remote?.isGitHub)
            return remote.fullName;
        throw new errors_error/* BranchlineError */.Lq(remote ? "REPO_PROVIDER_UNSUPPORTED" : "REPO_NOT_CONNECTED", {
            summary: "There is no GitHub repository to connect.",
            why: remote ? `\`origin\` is on ${remote.host}, and Prisma takes only GitHub.` : "There is no `origin` remote.",
            fix: "Point `origin` at a GitHub repository. Deploying needs no connection when `token` is set.",
        });
    }
    async id(name) {
        const id = await this.project.context.repository.findId();
        if (id !== undefined)
            return id;
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: `GitHub did not identify ${name}.`,
            why: "Prisma connects a repository by GitHub's number for it.",
            fix: "Set `github-token` to a token that can read the repository.",
        });
    }
}
function installationRequired(name, why) {
    return new errors_error/* BranchlineError */.Lq("REPO_INSTALLATION_REQUIRED", {
        summary: `Prisma's GitHub App cannot see ${name}.`,
        why,
        fix: "Install the app on the repository from the Prisma Console, which no token can do, then run `connect` again.",
    });
}
function alreadyTaken(name, why) {
    return new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `Connecting ${name} would replace another connection.`,
        why,
        fix: "End that one first, with `command: disconnect` or in the Prisma Console, or name another `project`.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/prisma/account.ts














const Named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() });
const Me = schemas/* object */.Ikc({ workspace: Named.nullable(), credential: schemas/* object */.Ikc({ type: schemas/* string */.YjP() }) });
async function openAccount(context) {
    const credential = await signIn(context);
    return new PrismaAccount(new PrismaApi(context, credential), context, credential.kind);
}
class PrismaAccount {
    api;
    context;
    kind;
    constructor(api, context, kind) {
        this.api = api;
        this.context = context;
        this.kind = kind;
    }
    async getProject(id) {
        if (!/^[\w-]+$/.test(id))
            return undefined;
        const call = this.api.client.GET("/v1/projects/{id}", { params: { path: { id } } });
        // A name may be refused as a malformed id rather than reported missing.
        return this.api.one(Named, call).catch((0,api_error/* unless */.NJ)("invalid", "denied", "absent"));
    }
    listProjects() {
        return this.projects({});
    }
    async mappedProjects() {
        if (this.kind === "oidc")
            return this.listProjects();
        if (!this.context.repository.remote?.isGitHub)
            return [];
        // No route leads from a repository to its project, so each project is asked.
        const projects = await this.listProjects();
        const linked = await Promise.all(projects.map((project) => new RepositoryLink(this.open(project)).isLinked()));
        return projects.filter((_, index) => linked[index]);
    }
    async creationObstacle() {
        const fix = "Name an existing project in `project`, or put a workspace service token in `token`.";
        if (this.kind === "oidc")
            return { message: "A token from GitHub OIDC reaches only the connected project.", fix };
        return (await this.me()).workspace ? undefined : { message: "The token belongs to no one workspace.", fix };
    }
    createProject(name) {
        // Names need not be unique but logical ids must, which keeps two runs from making twins.
        const logicalId = `branchline-${(0,system_text/* shortHash */.BC)(16, this.context.repository.key, name)}`;
        const body = { name, logicalId, createDatabase: false };
        return api_writes.create({
            write: () => this.api.one(Named, this.api.client.POST("/v1/projects", { body })),
            find: async () => (await this.projects({ logicalId }))[0],
            isUnique: true,
        });
    }
    openProject(project) {
        return new PrismaProject(this.open(project));
    }
    async check() {
        const [{ workspace, credential }, projects] = await Promise.all([this.me(), this.listProjects()]);
        const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${(0,system_text/* plural */.LS)(projects.length, "project")}`;
        if (this.kind === "oidc")
            return [(0,platform.ok)("Token", `A token from GitHub OIDC ${reach}.`)];
        if (credential.type !== "oauth")
            return [(0,platform.ok)("Token", `A service token ${reach}.`)];
        const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
        return [(0,platform/* warning */.$e)("Token", text, "Put a service token in `token`, or use GitHub OIDC.")];
    }
    open(project) {
        return new ProjectClient(this.api, this.context, project.id);
    }
    projects(query) {
        return this.api.all(Named, (page) => this.api.client.GET("/v1/projects", { params: { query: { ...query, ...page } } }));
    }
    me() {
        return this.api.one(Me, this.api.client.GET("/v1/me"));
    }
}
class PrismaProject {
    project;
    link;
    constructor(project) {
        this.project = project;
        this.link = new RepositoryLink(project);
    }
    /** An app may so far exist only on previews. Where production has it, that service stands for it. */
    async listApps() {
        const [production, services] = await Promise.all([this.project.productionBranch(), this.project.services()]);
        const apps = new Map();
        for (const { id, name, branchId } of services) {
            if (branchId === production?.id || (branchId && !apps.has(name)))
                apps.set(name, { id, name, isDatabase: false });
        }
        return [...apps.values()];
    }
    production() {
        return new PrismaProduction(this.project);
    }
    preview(branch) {
        return new PrismaPreview(this.project, branch);
    }
    /** Reads four lists, however many previews there are. */
    async listPreviews() {
        const { project } = this;
        const [branches, services, databases, overrides] = await Promise.all([
            project.branches(),
            project.services().then(byBranch),
            project.databases().then(byBranch),
            project.variables("preview").then(byBranch),
        ]);
        const shared = overrides({ id: null });
        return branches.flatMap((branch) => this.toPreview({
            branch,
            services: services(branch),
            databases: databases(branch),
            overrides: overrides(branch),
            shared,
        }));
    }
    async check(apps) {
        const { project } = this;
        const { productionBranch, options } = project.context;
        const [branch, services, sharedUrl, isLinked] = await Promise.all([
            project.productionBranch(),
            project.services(),
            new VariableScope(project, "preview").list("DATABASE_URL"),
            this.link.isLinked(),
        ]);
        const linkText = isLinked
            ? "Connected, so OIDC works. Deleting a Git branch deletes its preview and database at once."
            : "Not connected, so runs need a service token.";
        const findings = [(0,platform.ok)("Repository", linkText)];
        if (branch && branch.gitName !== productionBranch) {
            const text = `Merges into ${productionBranch} go to the Prisma branch ${branch.gitName}, whose role is production.`;
            findings.push((0,platform/* warning */.$e)("Production branch", text, "If that is not meant, change `production-branch` or `project`."));
        }
        if (branch && !branch.isDefault) {
            const text = "A preview branch is the project's default, so Prisma will not let it be deleted.";
            findings.push((0,platform/* warning */.$e)("Default branch", text, `Make ${branch.gitName} the default in the Prisma Console.`));
        }
        for (const { name } of services.filter(({ name, branchId }) => branchId === null && apps.includes(name))) {
            const text = `The service ${name} is on no branch, so Branchline deploys another beside it.`;
            findings.push((0,platform/* warning */.$e)("Service", text, "Attach it to the production branch in the Prisma Console."));
        }
        if (sharedUrl.length > 0 && !options.database) {
            const text = "All previews share one `DATABASE_URL`, and its value cannot be read to rule out production's.";
            findings.push((0,platform/* warning */.$e)("Database", text, "Set `database: true` to give each preview its own."));
        }
        return findings;
    }
    toPreview(contents) {
        const { repository, log } = this.project.context;
        const { gitName } = contents.branch;
        const marks = new prisma_marks/* Marks */.Pl(repository.key, gitName);
        const verdict = marks.judge(contents);
        if (verdict === "newer")
            log.warn((0,prisma_marks/* newerFormat */.FA)(gitName));
        if (verdict !== "ours")
            return [];
        const services = contents.services.filter(({ logicalId }) => marks.read(logicalId) !== "other");
        const isPending = marks.isPending(contents);
        const preview = {
            name: gitName,
            key: marks.key,
            branch: gitName,
            activeAt: marks.activeAt(contents),
            isPending,
            describe: () => Promise.all(isPending ? [] : services.map((service) => this.describe(service))),
            remove: () => new PreviewRemoval(this.project, gitName).run({ onlyIfPending: isPending }),
        };
        return [preview];
    }
    async describe(service) {
        const { name, latestDeploymentId, appEndpointDomain } = service;
        const promoted = latestDeploymentId && (await new Deployments(this.project, service).read(latestDeploymentId));
        const live = promoted && !isStopped(promoted) ? promoted : undefined;
        return {
            app: name,
            url: live && (0,addresses/* toAppUrl */.$)(appEndpointDomain),
            live: live && { id: live.id, createdAt: live.createdAt },
            isStopped: Boolean(promoted) && !live,
        };
    }
}
function byBranch(rows) {
    const groups = new Map();
    for (const row of rows) {
        if (!groups.get(row.branchId)?.push(row))
            groups.set(row.branchId, [row]);
    }
    return ({ id }) => groups.get(id) ?? [];
}


/***/ }),

/***/ 60379:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ RESULT_FILE),
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Q7: () => (/* binding */ Result),
/* harmony export */   T4: () => (/* binding */ JOB_FILE),
/* harmony export */   _O: () => (/* binding */ Job),
/* harmony export */   dg: () => (/* binding */ MISSING_BUN),
/* harmony export */   sX: () => (/* binding */ ARCHIVE_FILE)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
// What a run and its build process say to each other, through files in the build's own folder.

const JOB_FILE = "job.json";
const RESULT_FILE = "result.json";
const ARCHIVE_FILE = "artifact.tar.gz";
const Job = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    appFolder: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    buildCommand: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    entry: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** The env files that Git tracks, as absolute paths in the copy. */
    trackedEnvFiles: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});
const Problem = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ why: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), fix: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() });
const Result = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), Problem]);
const MISSING_BUN = {
    why: "This app is built with Bun, which is not on the PATH.",
    fix: "Add a step `uses: oven-sh/setup-bun@v2` before Branchline, or run `npm install --global bun`.",
};
/** Returns the file that a `start-command` such as `node dist/server.js` runs, if that is all it does. */
function entryOf(startCommand) {
    return /^(?:node|tsx|bun(?: run)?) +(?:\.\/)?(\w[\w./@-]*\.[cm]?[jt]sx?)$/.exec(startCommand.trim())?.[1];
}
/** Says whether a file or folder of this name is an env file or belongs to Git. */
function isPrivate(name) {
    return name === ".git" || name.toLowerCase().startsWith(".env");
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

/***/ 62876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ TOOLS_FOLDER),
/* harmony export */   CV: () => (/* binding */ daemonVariables),
/* harmony export */   L2: () => (/* binding */ Build),
/* harmony export */   Sr: () => (/* binding */ withPackageTools),
/* harmony export */   cE: () => (/* binding */ daemonCommand),
/* harmony export */   iD: () => (/* binding */ withPath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88673);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13255);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47797);
// Builds an app on this machine: copies its source into a folder, and runs commands in that copy.






/** The folder that a fetched package manager goes into. It lies with its build, so that both are removed together. */
const TOOLS_FOLDER = ".branchline";
/** One copy of an app's source. Call `copySource`, then `fetchManager` if a command needs it, then `run` for each step. */
class Build {
    source;
    folder;
    env;
    log;
    /** The end of what the latest step printed, not redacted. */
    lastOutput = "";
    constructor(source, 
    /** The root of the copy. */
    folder, 
    /** The whole environment of every command. */
    env, log) {
        this.source = source;
        this.folder = folder;
        this.env = env;
        this.log = log;
    }
    /** Package managers read only UTF-8, so the copy's manifests are saved in that encoding. */
    async copySource() {
        const { source, folder } = this;
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, source.appPath), { recursive: true });
        await source.copyTo(folder);
        for (const { path } of source.files.filter((file) => !file.link && node_path__WEBPACK_IMPORTED_MODULE_2__.posix.basename(file.path) === "package.json")) {
            const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path));
            if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0) && bytes[0] !== 0xef)
                continue;
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path), (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(bytes).text);
        }
    }
    /** Installs the project's package manager into `tools` if this machine lacks it. `env` must find programs there. */
    async fetchManager(tools) {
        const { source, env, log } = this;
        const { name, isBerry } = source.packageManager;
        if (name === "npm")
            return undefined;
        const project = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, source.installPath);
        const { version, isNamed } = await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_3__/* .findVersion */ .Am)(source.packageManager, project);
        const installed = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .runUserCommand */ .w0)(`${name} --version`, { cwd: project, env, log: { relay: () => { } } });
        const major = installed.ok ? /^(\d+)\.\d+\.\d+\S*$/m.exec(installed.output)?.[1] : undefined;
        // Most machines have Yarn 1, which cannot do the work of a later one.
        const isOtherMajor = (isNamed || isBerry) && major !== version.split(".")[0];
        if (installed.ok && !isOtherMajor)
            return undefined;
        log.info(`Fetching ${name} ${version}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)(tools, { recursive: true });
        const npmPackage = (0,_source_package_js__WEBPACK_IMPORTED_MODULE_3__/* .npmPackageOf */ .ZP)(source.packageManager, version);
        const command = `npm install --prefix . --no-audit --no-fund --no-package-lock ${npmPackage}`;
        const { ok, ending, output } = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .runUserCommand */ .w0)(command, { cwd: tools, env, log });
        if (ok)
            return undefined;
        return {
            stage: "install",
            why: `The project uses ${name} ${version}, which this machine lacks, and fetching it with npm ${ending}.`,
            fix: `Install ${name} before Branchline runs, or correct \`packageManager\` in package.json.`,
            log: output,
        };
    }
    async run(step, env = this.env) {
        const { name, command, path, label = `The ${name} command` } = step;
        const { ok, ending, output } = await (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_4__/* .runUserCommand */ .w0)(command, { cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.folder, path), env, log: this.log });
        this.lastOutput = output;
        return ok ? undefined : { stage: name, why: `${label} ${ending}.`, log: output };
    }
}
/** Puts these folders first on the `PATH`. */
function withPath(environment, folders) {
    // Windows spells the name `Path`.
    const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
    return { ...environment, [name]: [...new Set(folders), environment[name]].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_2__.delimiter) };
}
/** Lets a command call the tools installed in `folders` by name, as a package script can. */
function withPackageTools(environment, folders) {
    return withPath(environment, folders.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "node_modules", ".bin")));
}
/**
 * Returns the command that starts one of `DAEMONS`, given `daemonVariables`. The paths travel as variables, so that
 * no shell reads them as code, and so that a stored command still works after Branchline has moved.
 */
function daemonCommand(...words) {
    const variable = (name) => (process.platform === "win32" ? `"%${name}%"` : `"$${name}"`);
    return [variable("BRANCHLINE_NODE"), variable("BRANCHLINE_WORKER"), ...words].join(" ");
}
function daemonVariables(daemonScript) {
    return { BRANCHLINE_NODE: process.execPath, BRANCHLINE_WORKER: daemonScript };
}


/***/ }),

/***/ 8266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ runtimeOf),
/* harmony export */   Je: () => (/* binding */ installCommand),
/* harmony export */   Lw: () => (/* binding */ hasServerScript),
/* harmony export */   q_: () => (/* binding */ installCommandOf),
/* harmony export */   rG: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88673);
// The commands that install, build and start a JavaScript app with its own package manager.



/** A build needs the dev dependencies, which several managers leave out under `NODE_ENV=production`. */
const INSTALL = {
    npm: { free: "npm install --include=dev --no-audit --no-fund", locked: "npm ci --include=dev --no-audit --no-fund" },
    pnpm: {
        free: "pnpm install --prod=false --no-frozen-lockfile",
        locked: "pnpm install --prod=false --frozen-lockfile",
    },
    yarn: { free: "yarn install --production=false", locked: "yarn install --production=false --frozen-lockfile" },
    berry: { free: "yarn install --no-immutable", locked: "yarn install --immutable" },
    bun: { free: "bun install", locked: "bun install --frozen-lockfile" },
};
const INSTALL_SCRIPT = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;
/** These commands serve the source while it is edited, or only preview a build, and most of them ignore `PORT`. */
const DEV_SERVER = /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;
/** Returns the command that installs the dependencies of the app or its workspace, if there are any. */
async function installCommand({ root, installPath, packageManager }) {
    // Yarn 2 and later run no script before an install, however empty.
    const isNeeded = packageManager.isBerry || (await needsInstall((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, installPath)));
    return isNeeded ? installCommandOf(packageManager) : undefined;
}
function installCommandOf({ name, isBerry, lockfile }) {
    return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}
function scriptCommand({ name }, script) {
    return `${name} run ${script}`;
}
/** Returns the program that runs the project's JavaScript. */
function runtimeOf({ name }) {
    return name === "bun" ? "bun" : "node";
}
/** Tells whether the `start` script is the way to serve a package. A site with a build is served from that instead. */
function hasServerScript({ scripts } = {}) {
    const { start, build } = scripts ?? {};
    return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}
async function needsInstall(folder) {
    if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))))
        return true;
    const manifest = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackage */ .LY)(folder)) ?? {};
    const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
    return hasInstallScript || manifest.workspaces !== undefined || (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesOf */ .hk)(manifest).length > 0;
}


/***/ })

};
