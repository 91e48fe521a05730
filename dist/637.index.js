export const id = 637;
export const ids = [637];
export const modules = {

/***/ 42637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openAccount: () => (/* binding */ openAccount)
});

// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./node_modules/@prisma/management-api-sdk/dist/index.js + 1 modules
var dist = __webpack_require__(55892);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/client.ts + 2 modules
var client = __webpack_require__(35352);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
;// CONCATENATED MODULE: ./src/platforms/prisma/api/refusal.ts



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
/** The API's own "no" to a request, which therefore had no effect. */
class Refusal extends errors_error/* BranchlineError */.Lq {
    status;
    constructor(request, { status, text }) {
        const failure = Failure.safeParse((0,replies/* parseJson */.qF)(text)).data?.error ?? {};
        const [code, summary, fix] = explain(request, status, failure.code);
        const why = [`It answered ${request} with HTTP ${status}.`, failure.message, failure.hint].filter(Boolean);
        super(code, { summary, why: why.join(" "), fix, meta: { status, apiCode: failure.code } });
        this.status = status;
    }
}
/** A 400 to the write of an override. Names and values are checked before, so it is about overrides as such. */
class OverrideRefusal extends errors_error/* BranchlineError */.Lq {
    constructor({ details }) {
        super("ENV_SYNC_FAILED", {
            summary: "Prisma refuses to change the variables of a single branch.",
            why: `${details.why} A preview gets its declared variables and its own database through branch overrides, which Prisma is withdrawing.`,
            fix: "Set what previews need among the project's preview variables in the Prisma Console. Then declare variables only in `env-production`, and turn `database` off.",
            meta: { ...details.meta, cause: "overrides-refused" },
        });
    }
}
function isRefused(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status) && error.code !== "QUOTA_EXCEEDED";
}
/** For `catch`: these statuses give nothing, and anything else stays an error. */
function allow(...statuses) {
    return (error) => {
        if (isRefused(error, ...statuses))
            return undefined;
        throw error;
    };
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(49567);
;// CONCATENATED MODULE: ./src/platforms/prisma/api/session.ts



const SERVICE = "Prisma";
const RENEW_BEFORE_MS = 60_000;
const Minted = schemas/* object */.Ikc({ data: schemas/* object */.Ikc({ value: schemas/* string */.YjP().min(1), expiresAt: coerce/* date */.p6() }) });
function apiOrigin(context) {
    return context.apiUrl ?? "https://api.prisma.io";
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
            if (current.value === rejected || current.expiresAt.getTime() - Date.now() < RENEW_BEFORE_MS) {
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

;// CONCATENATED MODULE: ./src/platforms/prisma/api/client.ts







const PARALLEL_REQUESTS = 8;
const PAGE_SIZE = 100;
const Pagination = schemas/* object */.Ikc({ hasMore: schemas/* boolean */.zMY(), nextCursor: schemas/* string */.YjP().nullish() });
/** Prisma's typed client over our HTTP layer. Any reply but a success is thrown, as a `Refusal` if the API sent it. */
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
    /** Every page, or an error. */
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
    /** For a reply that may be too long to hold. */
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
        // A firewall's page must not pass for the API's refusal.
        if (reply.text.trimStart().startsWith("<"))
            throw (0,replies/* unreadableReply */.KF)(SERVICE, `It is a web page, with HTTP ${reply.status}.`);
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw new Refusal(`${method} ${new URL(url).pathname}`, reply);
        return new Response(reply.text || null, { status: reply.status });
    }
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

;// CONCATENATED MODULE: ./src/platforms/prisma/api/schemas.ts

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
const Named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() });
const Me = schemas/* object */.Ikc({ workspace: Named.nullable(), credential: schemas/* object */.Ikc({ type: schemas/* string */.YjP() }) });

;// CONCATENATED MODULE: ./src/platforms/prisma/api/project.ts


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
    /** By role: neither its name nor being the default makes a branch production. */
    async productionBranch() {
        const named = await this.branch(this.context.productionBranch);
        return named?.role === "production" ? named : (await this.branches()).find(({ role }) => role === "production");
    }
    services(query = {}) {
        return this.api.all(Service, (page) => this.api.client.GET("/v1/services", { params: { query: { projectId: this.id, ...query, ...page } } }));
    }
    service(serviceId) {
        const call = this.api.client.GET("/v1/services/{serviceId}", { params: { path: { serviceId } } });
        return this.api.one(Service, call).catch(allow(404));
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

// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/platforms/shared/writes.ts
var shared_writes = __webpack_require__(11514);
;// CONCATENATED MODULE: ./src/platforms/prisma/api/writes.ts





/** How long reads may trail a write. */
const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** Prisma's "yes" to a write is only a claim, until `shows` has seen its effect. */
async function readBack(change, shows, code = "PLATFORM_UNAVAILABLE") {
    if (await (0,shared_writes/* eventually */.u4)(shows, READ_LAG))
        return;
    throw new errors_error/* BranchlineError */.Lq(code, {
        summary: `Prisma accepted ${change}, but does not show it.`,
        why: `It was still missing after ${(0,duration/* formatDuration */.a)(READ_LAG.forMs)}.`,
        fix: "Run it again. If it lasts, check Prisma's status, and whether another run is changing the same thing.",
        retryable: true,
        unclear: true,
    });
}
/** Creates something that the API keeps unique, or finds the one that another run has just made. */
function createOrFind(create, find) {
    return (0,writes/* writeOnce */.Fq)(create, find).catch((0,shared_writes/* orFindRival */.FU)((error) => isRefused(error, 409), find, { ...READ_LAG, forMs: 3000 }));
}

// EXTERNAL MODULE: ./src/platforms/shared/findings.ts
var shared_findings = __webpack_require__(91052);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/link.ts




const Link = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), repoId: schemas/* number */.aig(), repoFullName: schemas/* string */.YjP(), status: schemas/* string */.YjP() });
/** Prisma's tie between a project and a GitHub repository, which resolves the project and allows OIDC. */
class RepositoryLink {
    project;
    constructor(project) {
        this.project = project;
    }
    async isLinked() {
        return (await this.findOurs()) !== undefined;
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
            await createOrFind(() => api.one(Link, api.client.POST("/v1/source-repositories", { body })), () => this.findOurs());
            await readBack(`the connection of ${name}`, () => this.isLinked());
            return true;
        }
        catch (error) {
            if (isRefused(error, 403, 404, 422))
                throw installationRequired(name, error.details.why);
            throw isRefused(error, 409) ? alreadyTaken(name, "It is connected to another project.") : error;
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
        await this.project.api.client.DELETE("/v1/source-repositories/{id}", { params }).catch(allow(404));
        await readBack(`the disconnection of ${name}`, async () => (await this.find())?.id !== link.id);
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
    /** By number where it is known, since that survives a rename. */
    async isOurs(link) {
        const { repository } = this.project.context;
        const id = await repository.findId();
        return id === undefined ? link.repoFullName.toLowerCase() === repository.key : link.repoId === id;
    }
    /** True also when the token may not look. */
    async mayHaveInstallation() {
        const { api, id } = this.project;
        const { workspace } = await api.one(schemas/* object */.Ikc({ workspace: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }) }), api.client.GET("/v1/projects/{id}", { params: { path: { id } } }));
        const installations = await api
            .all(schemas/* object */.Ikc({ suspended: schemas/* boolean */.zMY() }), (page) => api.client.GET("/v1/scm-installations", { params: { query: { workspaceId: workspace.id, ...page } } }))
            .catch(allow(403, 404));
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

// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/variables.ts




/** One of Prisma's three sets of variables: production's, the one that previews share, or a branch's overrides. */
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
        const setting = (0,promises/* finishAll */.t8)([...set].map(([key, value]) => this.set(key, value, existing.get(key))));
        await (0,promises/* finishAll */.t8)([setting, this.remove(obsolete)]).catch((error) => {
            throw this.branchId && isRefused(error, 400) ? new OverrideRefusal(error) : error;
        });
        const keys = [...set.keys(), ...obsolete.map(({ key }) => key)];
        if (keys.length === 0)
            return;
        const written = await setting;
        const shows = async () => {
            const times = new Map((await this.list(onlyOne(keys))).map((row) => [row.key, +row.updatedAt]));
            // Values cannot be read, so the time has to stand for them.
            const isWritten = [...set.keys()].every((key, index) => Number(times.get(key)) >= Number(written[index]?.updatedAt));
            return isWritten && !obsolete.some(({ key }) => times.has(key));
        };
        await readBack("a change of variables", shows, "ENV_SYNC_FAILED");
    }
    /** Creates these marks, or renews their time. */
    async mark(keys) {
        if (keys.length === 0)
            return;
        await this.write(new Map(keys.map((key) => [key, markValue()])), await this.list(onlyOne(keys)));
    }
    /** For a mark that another run may add or remove at any moment, and that therefore cannot be read back. */
    async addNotice(key) {
        await createOrFind(() => this.create(key, markValue()).catch(allow(409)), async () => (await this.list(key))[0]);
    }
    async remove(rows) {
        const { client } = this.project.api;
        await (0,promises/* finishAll */.t8)(rows.map(({ id }) => client.DELETE("/v1/environment-variables/{envVarId}", { params: { path: { envVarId: id } } }).catch(allow(404))));
    }
    /** `existing` may have come or gone since it was seen. */
    async set(key, value, existing) {
        const updated = existing && (await this.update(existing, value).catch(allow(404)));
        return (updated ??
            createOrFind(() => this.create(key, value), async () => {
                const [row] = await this.list(key);
                // Whoever made it may have given it another value.
                return row && this.update(row, value);
            }));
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
        if (!(error instanceof OverrideRefusal))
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

;// CONCATENATED MODULE: ./src/platforms/prisma/doctor.ts





function checkToken(kind, { workspace, credential }, projects) {
    const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${(0,system_text/* plural */.LS)(projects, "project")}`;
    if (kind === "oidc")
        return (0,shared_findings.ok)("Token", `A token from GitHub OIDC ${reach}.`);
    if (credential.type !== "oauth")
        return (0,shared_findings.ok)("Token", `A service token ${reach}.`);
    const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
    return (0,shared_findings/* warning */.$)("Token", text, "Put a service token in `token`, or use GitHub OIDC.");
}
async function checkProject(project, apps) {
    const { productionBranch, options } = project.context;
    const [branch, services, sharedUrl, isLinked] = await Promise.all([
        project.productionBranch(),
        project.services(),
        new VariableScope(project, "preview").list("DATABASE_URL"),
        new RepositoryLink(project).isLinked().catch(allow(403, 404)),
    ]);
    const linkText = isLinked
        ? "Connected, so OIDC works. Deleting a Git branch deletes its preview and database at once."
        : "Not connected, so runs need a service token.";
    const findings = [(0,shared_findings.ok)("Repository", linkText)];
    if (branch && branch.gitName !== productionBranch) {
        const text = `Merges into ${productionBranch} go to the Prisma branch ${branch.gitName}, whose role is production.`;
        findings.push((0,shared_findings/* warning */.$)("Production branch", text, "If that is not meant, change `production-branch` or `project`."));
    }
    if (branch && !branch.isDefault) {
        const text = "A preview branch is the project's default, so Prisma will not let it be deleted.";
        findings.push((0,shared_findings/* warning */.$)("Default branch", text, `Make ${branch.gitName} the default in the Prisma Console.`));
    }
    for (const { name } of services.filter(({ name, branchId }) => branchId === null && apps.includes(name))) {
        const text = `The service ${name} is on no branch, so Branchline deploys another beside it.`;
        findings.push((0,shared_findings/* warning */.$)("Service", text, "Attach it to the production branch in the Prisma Console."));
    }
    if (sharedUrl.length > 0 && !options.database) {
        const text = "All previews share one `DATABASE_URL`, and its value cannot be read to rule out production's.";
        findings.push((0,shared_findings/* warning */.$)("Database", text, "Set `database: true` to give each preview its own."));
    }
    return findings;
}

// EXTERNAL MODULE: ./src/platforms/shared/addresses.ts
var addresses = __webpack_require__(46840);
// EXTERNAL MODULE: ./src/platforms/data.ts
var data = __webpack_require__(8546);
// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/databases.ts










/** The list has no second page, and no stated order. */
const MOST_BACKUPS = 100;
const Endpoint = schemas/* object */.Ikc({ connectionString: schemas/* string */.YjP().optional() }).optional();
const Connection = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    name: schemas/* string */.YjP(),
    endpoints: schemas/* object */.Ikc({ direct: Endpoint, pooled: Endpoint, accelerate: Endpoint }),
});
const Backup = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), status: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
/** The branch's database with this logical id, once it is ready. */
async function ensureDatabase(project, branch, { logicalId, region, source }) {
    const { api, context } = project;
    const find = async () => (await project.databases({ branchId: branch.id })).find((database) => database.logicalId === logicalId);
    const create = async () => {
        const place = { projectId: project.id, branchId: branch.id, region: region ?? "inherit" };
        const { connections, ...database } = await api.one(Database.extend({ connections: schemas/* array */.YOg(Connection) }), api.client.POST("/v1/databases", {
            body: { ...place, name: branch.gitName, logicalId, source, isDefault: false },
        }));
        for (const connection of connections)
            keepSecret(project, connection);
        return database;
    };
    let database = await find();
    if (!database) {
        database = await createOrFind(create, find);
        await readBack(`the database ${database.name}`, async () => (await find()) !== undefined);
    }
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
    }, { firstMs: 250, mostMs: 3000 });
}
async function deleteDatabase(project, { id, name, branchId }) {
    const params = { path: { databaseId: id } };
    await project.api.client.DELETE("/v1/databases/{databaseId}", { params }).catch(allow(404));
    const isGone = async () => (await project.databases({ branchId: branchId ?? undefined })).every((database) => database.id !== id);
    await readBack(`the removal of the database ${name}`, isGone, "REMOVE_FAILED");
}
/** Connection strings are shown only once, so whoever needs them gets a connection of their own. */
async function connectTo(project, database, purpose) {
    const { api } = project;
    const name = `branchline-${purpose}-${(0,external_node_crypto_.randomUUID)().slice(0, 8)}`;
    const path = { databaseId: database.id };
    const list = () => api.all(Connection.pick({ id: true, name: true }), (query) => api.client.GET("/v1/databases/{databaseId}/connections", { params: { path, query } }));
    const revoke = async ({ id }) => {
        await api.client.DELETE("/v1/connections/{id}", { params: { path: { id } } }).catch(allow(404));
        await readBack("its removal", async () => !(await list().catch(allow(404)))?.some((found) => found.id === id));
    };
    const connection = await (0,writes/* writeOnce */.Fq)(() => api.one(Connection, api.client.POST("/v1/databases/{databaseId}/connections", { params: { path }, body: { name } })), async () => {
        // One whose reply was lost is of no use to anybody.
        await Promise.all((await list()).filter((found) => found.name === name).map(revoke));
        return undefined;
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
/** The finished ones, oldest first. */
async function listBackups({ api }, database) {
    const params = { path: { databaseId: database.id }, query: { limit: MOST_BACKUPS } };
    const backups = await api.one(schemas/* array */.YOg(Backup), api.client.GET("/v1/databases/{databaseId}/backups", { params }));
    return (0,shared_writes/* oldestFirst */.sZ)(backups.filter(({ status }) => status === "completed"));
}
async function listProductionDatabases(project) {
    const [branch, all] = await Promise.all([project.productionBranch(), project.databases()]);
    return all.filter(({ branchId }) => branchId === null || branchId === branch?.id);
}
/** Prisma takes no backup on demand, so the best on offer is the newest finished one. */
async function describeLatestBackup(project, database) {
    const latest = (await listBackups(project, database)).at(-1);
    if (latest)
        return `${database.name}: backup ${latest.id}, ${(0,duration/* formatDuration */.a)(Date.now() - +latest.createdAt)} old`;
    throw backupFailed(`The database ${database.name} has no finished backup. Prisma makes one a day, on paid plans.`);
}
function backupFailed(why) {
    return new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: "Production's data has no backup that Branchline can name.",
        why,
        fix: "Check the database's backups in the Prisma Console, or take a dump yourself and turn `backup` off.",
    });
}
function keepSecret({ context }, { endpoints }) {
    for (const endpoint of Object.values(endpoints)) {
        if (!endpoint?.connectionString)
            continue;
        context.secrets.addToken(endpoint.connectionString);
        context.secrets.add(URL.parse(endpoint.connectionString)?.password ?? "");
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/previews/data.ts




class PrismaPreviewData {
    project;
    name;
    marks;
    constructor(project, name, marks) {
        this.project = project;
        this.name = name;
        this.marks = marks;
    }
    /** The seed runs on the runner, so it sees none of the variables that Prisma stores. */
    async inspect({ variables }) {
        const { environment, options } = this.project.context;
        return {
            own: options.database ? [this.name] : [],
            literals: (0,database_address/* connectionsOfCommand */.Ej)(environment, variables, options.database ? data/* DATABASE_KEYS */.t : []),
            ofProduction: new Map(),
        };
    }
    async isSeeded(_intent, { external }) {
        const branch = await this.project.branch(this.name);
        const id = branch && (external ?? (await this.findDatabase(branch))?.id);
        if (!id)
            return false;
        const key = this.marks.seeded(id);
        return (await this.project.variables("preview", { key })).some((row) => row.key === key);
    }
    async empty() {
        const branch = await this.project.branch(this.name);
        const database = await this.findDatabase(branch);
        if (branch?.role !== "preview" || !database)
            return;
        // Without overrides the app could not be given the new one.
        const refusal = await markPreview(this.project, branch, this.marks.activity);
        if (refusal)
            throw refusal;
        await deleteDatabase(this.project, database);
    }
    async recordSeed(branch, { external }, database) {
        await markPreview(this.project, branch, this.marks.seeded(external ?? database?.id ?? ""));
    }
    async findDatabase(branch) {
        const databases = branch ? await this.project.databases({ branchId: branch.id }) : [];
        return databases.find(({ logicalId, branchId }) => logicalId === this.marks.database && branchId === branch?.id);
    }
}

// EXTERNAL MODULE: ./src/platforms/prisma/previews/marks.ts
var previews_marks = __webpack_require__(35045);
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
const FOLLOW_MS = 1000;
/** Without a cursor, this many of the last lines are read again. */
const OVERLAP_LINES = 5000;
async function readLog(api, deploymentId, query) {
    const read = (window, wanted, afterByte = -1) => readRecords(api, `/v1/deployments/${encodeURIComponent(deploymentId)}/logs?${new URLSearchParams(window)}`, wanted, afterByte);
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
            await (0,deadline/* sleep */.yy)(FOLLOW_MS);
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
const Deployment = Listed.extend({
    serviceId: schemas/* string */.YjP(),
    status: schemas/* string */.YjP(),
    previewDomain: schemas/* string */.YjP().nullable(),
    portMapping: schemas/* object */.Ikc({ http: schemas/* number */.aig().nullish() }).nullish(),
});
const CHECKED_HISTORY = 20;
const LOG_LINES = 200;
/** Seen live, a stop ends within two seconds or else takes from minutes to over an hour. */
const STOP_WAIT = { firstMs: 200, mostMs: 1000, forMs: 5000 };
const UPLOAD_TIMEOUT_FACTOR = 4;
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
        return api.one(Deployment, call).catch(allow(404));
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
    /** Those that are running or about to, among the newest and the promoted one. */
    async active() {
        const newest = (await this.list()).slice(0, CHECKED_HISTORY).map(({ id }) => id);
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
            await (0,writes/* writeOnce */.Fq)(() => this.project.api.client.POST("/v1/deployments/{deploymentId}/start", { params }), findStarted);
        }
        catch (error) {
            if (isRefused(error, 409) && (await findStarted()))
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
        const { appEndpointDomain } = await (0,writes/* writeOnce */.Fq)(() => api.one(schemas/* object */.Ikc({ appEndpointDomain: schemas/* string */.YjP() }), api.client.POST("/v1/services/{serviceId}/promote", request)), async () => {
            const service = await this.project.service(this.service.id);
            return service?.latestDeploymentId === deploymentId ? service : undefined;
        });
        return appEndpointDomain;
    }
    /** Does not wait for the stop, which keeps the artifact for a rollback. False if Prisma refuses, and it runs on. */
    async stop(deploymentId) {
        const params = { path: { deploymentId } };
        const findStopped = async () => isActive(await this.read(deploymentId)) ? undefined : true;
        const accepted = await (0,writes/* writeOnce */.Fq)(() => this.project.api.client.POST("/v1/deployments/{deploymentId}/stop", { params }), findStopped).catch(allow(404, 409));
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
    /** The deployment once it has left `stopping`, or as it is after a short wait. */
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
    /** The newest page. */
    list() {
        const { api } = this.project;
        const params = { path: { serviceId: this.service.id }, query: { limit: 100 } };
        return api.one(schemas/* array */.YOg(Listed), api.client.GET("/v1/services/{serviceId}/deployments", { params }));
    }
    async create(schema, body) {
        const { api } = this.project;
        const known = new Set((await this.list()).map(({ id }) => id));
        const request = { params: { path: { serviceId: this.service.id } }, body };
        return (0,writes/* writeOnce */.Fq)(() => api.one(schema, api.client.POST("/v1/services/{serviceId}/deployments", request)), async () => {
            // The upload address was lost with the reply, so a draft that was made can only be thrown away.
            for (const { id } of await this.list()) {
                if (!known.has(id) && (await this.read(id))?.status === "new")
                    await this.delete(id);
            }
            return undefined;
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
            await (0,deadline/* withGrace */.pj)(10_000, () => this.discard(id)).catch((fault) => this.project.context.log.warn(`The unfinished deployment ${id} is left behind. ${(0,errors_error/* describeError */.Uc)(fault)}`));
            throw error;
        }
    }
    async discard(deploymentId) {
        await this.stop(deploymentId);
        // One that is slow to stop cannot be deleted, and does no harm.
        if ((await this.awaitStop(deploymentId))?.status !== "stopping")
            await this.delete(deploymentId);
    }
    async delete(deploymentId) {
        const params = { path: { deploymentId } };
        await this.project.api.client.DELETE("/v1/deployments/{deploymentId}", { params }).catch(allow(404));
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

;// CONCATENATED MODULE: ./src/platforms/prisma/previews/service-removal.ts





const MOST_WAIT_MS = 20_000;
/** Prisma itself waits about 15 s for the stops before it refuses, so only a quick refusal is asked again. */
const RETRIES = { firstMs: 250, mostMs: 1000, forMs: 5000, isTimeLimit: true };
/** Stops and deletes services, and returns those that Prisma has let go. A stop can hold one for over an hour. */
async function deleteServices(project, services) {
    await (0,promises/* finishAll */.t8)(services.map((service) => stopService(project, service)));
    const deleted = [];
    const remove = async (service) => {
        const params = { path: { serviceId: service.id } };
        const attempt = () => isDeleted(project.api.client.DELETE("/v1/services/{serviceId}", { params }));
        if (await (0,deadline/* poll */.wt)(attempt, RETRIES))
            deleted.push(service);
    };
    await (0,deadline/* withDeadline */.NE)(MOST_WAIT_MS, (0,deadline/* currentSignal */.e3)(), () => (0,promises/* finishAll */.t8)(services.map(remove))).catch((error) => {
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
    await deployments.stopAll((await deployments.active().catch(allow(404))) ?? []);
}
/** Nothing while something still holds it. */
function isDeleted(deletion) {
    return deletion.then(() => true, (error) => (isRefused(error, 404) ? true : allow(409)(error)));
}

;// CONCATENATED MODULE: ./src/platforms/prisma/previews/removal.ts









/** Takes one preview apart. Its marks go last, so that the next run can finish what this one could not. */
class PreviewRemoval {
    project;
    name;
    marks;
    shared;
    constructor(project, name) {
        this.project = project;
        this.name = name;
        this.marks = new previews_marks/* Marks */.Pl(project.context.repository.key, name);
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
            this.project.context.log.warn((0,previews_marks/* newerFormat */.FA)(this.name));
        return verdict;
    }
    async takeApart(contents) {
        const { branch } = contents;
        const parts = this.partsOf(contents);
        const isOwnBranch = this.marks.hasCreated(contents);
        const mayGo = isOwnBranch && !branch.isDefault && !hasStrangers(contents, parts);
        const deleting = this.markAndDelete(branch, parts.services);
        // Whatever becomes of the services, the rest goes.
        await Promise.allSettled([deleting]);
        if (parts.services.length > 0)
            await this.requireNoDeploySince(contents);
        const variables = await this.deleteData(parts);
        const left = await this.awaitGone({ services: await deleting, databases: parts.databases, variables });
        const held = parts.services.filter((service) => left?.services.some(({ id }) => id === service.id));
        const marks = left?.overrides.filter(({ key }) => this.marks.read(key) === "ours") ?? [];
        if (left && held.length > 0) {
            if (!this.marks.isPending(left))
                throw this.failure("Its service stays for now, and could not be marked for a sweep.");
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
        let isBranchGone = mayGo && (await this.deleteBranch(branch));
        // It may be the marks themselves that hold it, so a shared one stands in for them.
        if (mayGo && !isBranchGone)
            await this.shared.mark([this.marks.ownsBranch]).catch(allowLostMark);
        await this.deleteOverrides(marks);
        if (mayGo && !isBranchGone)
            isBranchGone = (await (0,deadline/* poll */.wt)(() => this.deleteBranch(branch), READ_LAG)) ?? false;
        if (isOwnBranch && !isBranchGone)
            this.project.context.log.warn(`The Prisma branch ${this.name} stays, since something else uses it.`);
        await this.confirm(async () => {
            const now = await this.read();
            return !now || !this.marks.judge({ ...now, shared: [] });
        });
        const removed = describe(parts, isBranchGone && branch);
        // A pending service may have gone by itself, and this run has still finished the teardown.
        return { removed: removed.length === 0 && this.marks.isPending(contents) ? ["Branchline's marks"] : removed };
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
            await client.DELETE("/v1/databases/{databaseId}", { params: { path: { databaseId } } }).catch(allow(404));
        }
        return (await this.deleteOverrides(variables)) ? variables : [];
    }
    /** What is left once these parts are gone. Only a service may stay, since that can be pending. */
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
    /** Where Prisma refuses even this, they can only go with their branch. */
    deleteOverrides(rows) {
        return this.shared.remove(rows).then(() => true, allow(400));
    }
    async deleteBranch({ id: branchId }) {
        const { client } = this.project.api;
        if (!(await isDeleted(client.DELETE("/v1/branches/{branchId}", { params: { path: { branchId } } }))))
            return;
        await this.confirm(async () => (await this.project.branch(this.name))?.id !== branchId);
        return true;
    }
    /** Nothing else would ever remove those of a branch that Prisma has deleted by itself. */
    async removeSharedMarks() {
        const rows = (await this.shared.list()).filter(({ key }) => (0,previews_marks/* isMark */.qi)(key));
        const own = rows.filter(({ key }) => this.marks.read(key) === "ours");
        const others = rows.filter((row) => !own.includes(row));
        // The branches are read last, so that no mark can be newer than their list.
        const orphans = others.length > 0 ? this.marks.orphans(others, await this.project.branches()) : [];
        await this.shared.remove([...own, ...orphans]);
    }
    async confirm(isGone) {
        if (await (0,shared_writes/* eventually */.u4)(isGone, READ_LAG))
            return;
        throw this.failure("Prisma still lists it, or another run is deploying to it.");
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
/** Another teardown may remove a mark, or its branch, while we write it. */
function allowLostMark(error) {
    if (!(0,errors_error/* hasCode */.up)(error, "ENV_SYNC_FAILED"))
        throw error;
}
function hasStrangers({ services, databases, overrides }, ours) {
    return (services.length > ours.services.length ||
        databases.length > ours.databases.length ||
        overrides.some((row) => !row.isManagedBySystem && !(0,previews_marks/* isMark */.qi)(row.key) && !ours.variables.includes(row)));
}
function describe({ services, databases, variables }, branch) {
    return [
        ...services.map(({ name }) => `service ${name}`),
        ...databases.map(({ name }) => `database ${name}`),
        ...(variables.length > 0 ? [(0,system_text/* plural */.LS)(variables.length, "variable")] : []),
        ...(branch ? [`branch ${branch.gitName}`] : []),
    ];
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/branches.ts






async function ensureProductionBranch(project) {
    const name = project.context.productionBranch;
    const branch = (await project.productionBranch()) ??
        (await createOrFind(() => create(project, name), () => project.branch(name)));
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
            const created = await (0,writes/* writeOnce */.Fq)(() => create(project, name), () => project.branch(name)).catch(allow(409));
            isOurs = created !== undefined;
            branch = created ?? (await project.branch(name));
        }
        catch (error) {
            if (!isRefused(error, 400, 422))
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
/** A branch outside production, whose name says whose it is. */
async function ensureBranchNamed(project, name) {
    await ensureProductionBranch(project);
    const branch = await createOrFind(() => create(project, name), () => project.branch(name));
    requirePreviewRole(branch);
    return branch;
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
function create({ api, id: projectId }, gitName) {
    const request = { params: { path: { projectId } }, body: { gitName } };
    return api.one(Branch, api.client.POST("/v1/projects/{projectId}/branches", request));
}

// EXTERNAL MODULE: ./src/platforms/shared/defects.ts
var defects = __webpack_require__(13462);
// EXTERNAL MODULE: ./src/platforms/shared/ended-rollout.ts
var ended_rollout = __webpack_require__(87796);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/platforms/shared/fetch-manager.ts
var fetch_manager = __webpack_require__(91578);
// EXTERNAL MODULE: ./src/platforms/shared/package-tools.ts
var package_tools = __webpack_require__(8266);
// EXTERNAL MODULE: ./src/platforms/prisma/deploy/build-job.ts
var build_job = __webpack_require__(60379);
;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/build.ts












const NEW_DATABASE_MS = 10 * 60_000;
const NOT_CONNECTED = /\bP100[12]\b|\bP1017\b|ECONNREFUSED|Failed to connect to upstream database/;
const CONFIG_FILE = /^prisma\.compute\.([cm]?[jt]s|json)$/;
/** The paths travel as variables, so that no shell reads them as code. */
const START_WORKER = process.platform === "win32"
    ? '"%BRANCHLINE_NODE%" "%BRANCHLINE_WORKER%" prisma'
    : '"$BRANCHLINE_NODE" "$BRANCHLINE_WORKER" prisma';
const buildSlots = (0,p_limit/* default */.A)(Math.max(4, (0,external_node_os_.availableParallelism)()));
/** Builds in a copy, so that the checkout stays as it was. The artifact lasts until `use` ends. */
async function withBuild(context, intent, access, use) {
    const { source } = intent;
    if (!source)
        throw new Error("A deploy to Prisma needs source files.");
    const folder = await (0,promises_.realpath)(await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "branchline-")));
    try {
        return await use(await buildSlots(() => new Build(context, { ...intent, source }, access, folder).run()));
    }
    finally {
        await (0,promises_.rm)(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => context.log.warn(`The build folder ${folder} could not be removed.`));
    }
}
class Build {
    context;
    intent;
    access;
    folder;
    root;
    appFolder;
    installFolder;
    env;
    constructor(context, intent, access, folder) {
        this.context = context;
        this.intent = intent;
        this.access = access;
        this.folder = folder;
        this.root = (0,external_node_path_.join)(folder, "source");
        this.appFolder = (0,external_node_path_.join)(this.root, intent.source.appPath);
        this.installFolder = (0,external_node_path_.join)(this.root, intent.source.installPath);
        const variables = Object.fromEntries([...(access?.variables ?? []), ...intent.variables]);
        // Bun writes the build's NODE_ENV into the bundle, and takes "development" when there is none.
        const env = { ...context.environment, NODE_ENV: "production", ...variables };
        this.env = (0,package_tools/* withPackageTools */.Sr)(env, [(0,external_node_path_.join)(folder, fetch_manager/* TOOLS_FOLDER */.$)]);
    }
    async run() {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        await this.copySource();
        const built = (await this.install()) ?? (await this.build());
        if ("stage" in built)
            return built;
        const { app, seed } = this.intent;
        return ((await this.prepareData("pre-deploy", app.settings.preDeployCommand)) ??
            (await this.prepareData("seed", seed?.command)) ??
            built);
    }
    async copySource() {
        const { source } = this.intent;
        await (0,promises_.mkdir)(this.appFolder, { recursive: true });
        await source.copyTo(this.root);
        await (0,package_tools/* recodeManifests */.jr)(source, this.root);
        // Frameworks read env files by themselves, and write their values into the build.
        const untracked = this.envFiles()
            .filter(({ isTracked }) => !isTracked)
            .map(({ path }) => path);
        await Promise.all(untracked.map((path) => (0,promises_.rm)((0,external_node_path_.join)(this.root, path), { force: true })));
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
        const { packageManager, manifest } = this.intent.source;
        const command = await (0,package_tools/* installCommand */.Je)(this.intent.source);
        if (command || manifest?.scripts?.build) {
            const folders = { project: this.installFolder, tools: (0,external_node_path_.join)(this.folder, fetch_manager/* TOOLS_FOLDER */.$) };
            const failure = await (0,fetch_manager/* fetchManager */.k)(packageManager, folders, { env: this.env, log: this.context.log });
            if (failure)
                return { stage: "install", ...failure, ...(packageManager.name === "bun" && build_job/* MISSING_BUN */.dg) };
        }
        if (!command)
            return undefined;
        const { ok, ending, output } = await this.exec(command, this.installFolder, this.env);
        return ok ? undefined : { stage: "install", log: output, why: `\`${command}\` ${ending}.` };
    }
    async build() {
        const { folder, appFolder } = this;
        const { buildCommand, startCommand, port } = this.intent.app.settings;
        const { manifest, packageManager } = this.intent.source;
        const declaredPort = Number(this.intent.variables.get("PORT"));
        const job = {
            appFolder,
            buildCommand: buildCommand ?? (manifest?.scripts?.build ? (0,package_tools/* scriptCommand */.rG)(packageManager, "build") : undefined),
            entry: startCommand && (0,build_job/* entryOf */.Ms)(startCommand),
            port: port ?? (Number.isInteger(declaredPort) && declaredPort > 0 ? declaredPort : undefined),
            trackedEnvFiles: this.envFiles().flatMap(({ path, isTracked }) => (isTracked ? (0,external_node_path_.join)(this.root, path) : [])),
        };
        await (0,promises_.writeFile)((0,external_node_path_.join)(folder, build_job/* JOB_FILE */.T4), JSON.stringify(job));
        const { ending, output } = await this.exec(START_WORKER, folder, {
            ...this.env,
            BRANCHLINE_NODE: process.execPath,
            BRANCHLINE_WORKER: this.context.daemonScript,
            // The SDK's staging folders then go when ours does, even after a kill.
            TMPDIR: folder,
            TEMP: folder,
        });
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
        const isNew = Date.now() - Number(this.access?.database.createdAt ?? 0) < NEW_DATABASE_MS;
        const env = (0,package_tools/* withPackageTools */.Sr)(this.env, [this.appFolder, this.installFolder]);
        let attempts = 0;
        // A new database may turn its first connections away.
        const { ok, ending, output } = await (0,deadline/* poll */.wt)(async () => {
            const result = await this.exec(command, this.appFolder, env);
            return !result.ok && isNew && NOT_CONNECTED.test(result.output) && ++attempts < 4 ? undefined : result;
        }, { firstMs: 1000, mostMs: 5000 });
        if (ok)
            return undefined;
        const fix = `Mend \`${name}-command\`. It runs on the runner, and sees only the variables that are declared.`;
        return { stage: "deploy", why: `The ${name} command ${ending}.`, fix, log: output };
    }
    exec(command, cwd, env) {
        return (0,shell/* runUserCommand */.w0)(command, { cwd, env, log: this.context.log });
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/preflight.ts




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

// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var evidence = __webpack_require__(73283);
// EXTERNAL MODULE: ./src/platforms/prisma/api/edge.ts
var edge = __webpack_require__(40517);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/hostnames.ts






const CustomDomain = schemas/* object */.Ikc({ hostname: schemas/* string */.YjP(), status: schemas/* string */.YjP() });
const RoutingUrl = CustomDomain.extend({
    state: schemas/* string */.YjP(),
    /** Those that are still to be published. */
    records: schemas/* array */.YOg(schemas/* object */.Ikc({ type: schemas/* string */.YjP(), name: schemas/* string */.YjP(), value: schemas/* string */.YjP() })).default([]),
});
const MOVING_STATES = ["updating", "update_failed"];
/** Prisma moves hostnames during a promote, and tries a failed move again shortly after. */
const MOVE_WAIT = { firstMs: 500, mostMs: 2000, forMs: 15_000 };
/** Prisma has two kinds of custom domain, each with a list of its own. */
async function readHostnames(project, service) {
    const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
    const inUse = urls.find(({ status, state }) => status === "active" && ["active", ...MOVING_STATES].includes(state)) ??
        domains.find(({ status }) => status === "active");
    return { customUrl: (0,addresses/* toAppUrl */.s)(inUse?.hostname), stale: staleAmong(urls) };
}
async function findHostname(project, service, name) {
    const [urls, domains] = await Promise.all([listUrls(project, service), listDomains(project, service)]);
    return [...urls, ...domains.map((domain) => ({ ...domain, records: [] }))].find(({ hostname }) => hostname === name);
}
/** It goes live by itself once its DNS records are published. */
async function ensureHostname(project, service, hostname) {
    const find = () => findHostname(project, service, hostname);
    if (await find())
        return;
    const request = { params: { path: { serviceId: service.id } }, body: { hostname, createDomainOwnership: true } };
    await createOrFind(() => project.api.client.POST("/v1/services/{serviceId}/urls", request), find);
    await readBack(`the domain ${hostname}`, async () => (await find()) !== undefined);
}
async function listDomains({ api }, service) {
    const call = api.client.GET("/v1/services/{serviceId}/domains", { params: { path: { serviceId: service.id } } });
    return (await api.one(schemas/* array */.YOg(CustomDomain), call).catch(allow(403, 404))) ?? [];
}
async function listUrls({ api }, service) {
    const call = api.client.GET("/v1/services/{serviceId}/urls", { params: { path: { serviceId: service.id } } });
    return (await api.one(schemas/* array */.YOg(RoutingUrl), call).catch(allow(403, 404))) ?? [];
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
    if (await (0,shared_writes/* eventually */.u4)(haveMoved, MOVE_WAIT))
        return;
    throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: `${hostnames.join(", ")} may still serve an earlier release of ${service.name}.`,
        why: "Prisma has moved the service's own address, but not every custom domain.",
        fix: "Prisma keeps trying. Look at the service's domains in the Prisma Console, and run it again once they are active.",
        meta: { cause: "custom-domain", hostnames },
        retryable: true,
    });
}

;// CONCATENATED MODULE: ./src/platforms/prisma/rollout.ts











/** How long a deployment that was just started may still be read as it was before. */
const START_LAG_MS = 15_000;
/** Starts an earlier deployment again. Prisma's own rollback is not used, since it moves traffic before any probe. */
async function startAgain(deployments, app, role, id) {
    const unavailable = (why, retryable = false) => new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
        summary: `Prisma cannot bring back the deployment ${id}.`,
        why,
        fix: "Name another release in `to`, or revert the commit and merge that.",
        retryable,
    });
    const deployment = await deployments.awaitStop(id);
    if (deployment?.serviceId !== deployments.service.id)
        throw unavailable(`${app.name} no longer has it.`);
    if (deployment.status === "new")
        throw unavailable("It was never started.");
    if (deployment.status === "stopping")
        throw unavailable("It is still stopping, which can take over an hour, and cannot be started before that.", true);
    const wasRunning = isActive(deployment);
    if (!wasRunning) {
        await deployments.start(id, deployment.status).catch((error) => {
            throw isRefused(error, 404, 409) ? unavailable(error.details.why) : error;
        });
    }
    return new PrismaRollout(deployments, app, role, id, { wasRunning });
}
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
            const url = (0,addresses/* toAppUrl */.s)(deployment.previewDomain);
            if (status !== "running" || !url) {
                this.deployments.project.context.log.progress(`${this.app.name}: ${status}`);
                return undefined;
            }
            const crash = await this.findSilentCrash(deployment);
            return crash
                ? { state: "failed", stage: "run", why: crash }
                : { state: "staged", url, switchTraffic: () => this.switchTraffic(url) };
        };
        return (0,deadline/* poll */.wt)(ask, { firstMs: 150, mostMs: 2000 });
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
        // A stop would put it out of the next rollback's reach for up to an hour.
        if (!this.past.wasRunning)
            await this.deployments.stop(this.id);
        return (await this.deployments.liveId()) !== this.id;
    }
    async switchTraffic(ownUrl) {
        const { deployments, id } = this;
        const { project, service } = deployments;
        const formerId = await deployments.liveId();
        this.mayGoLive = true;
        const domain = await deployments.promote(id).catch((error) => {
            this.mayGoLive = (0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error);
            throw error;
        });
        // The former release would pass the probe of this address just as well.
        await readBack(`the promotion of ${id}`, async () => (await deployments.liveId()) === id, "DEPLOY_FAILED");
        await awaitHostnames(project, service);
        // Production keeps its former deployment running, so that a rollback waits for no stop.
        await this.stopOlder(this.role === "production" ? [formerId, this.past.lastHealthyId] : []).catch((error) => {
            // Traffic has moved, and nothing that happens here may be reported as if it had not.
            const reason = (0,errors_error/* isInterruption */.$W)(error) ? "" : ` ${(0,errors_error/* describeError */.Uc)(error)}`;
            project.context.log.warn(`Earlier deployments of ${service.name} may still be running, without traffic.${reason}`);
        });
        return (0,addresses/* toAppUrl */.s)(domain) ?? (0,addresses/* toAppUrl */.s)(service.appEndpointDomain) ?? ownUrl;
    }
    /** A newer deployment may be another run's, on its way to going live. */
    async stopOlder(sparedIds) {
        const { deployments } = this;
        const active = await deployments.active();
        const own = active.find(({ id }) => id === this.id);
        const older = active.filter(({ id, createdAt }) => own && createdAt < own.createdAt && !sparedIds.includes(id));
        if (older.length === 0 || (await deployments.liveId()) !== this.id)
            return;
        await deployments.stopAll(older);
    }
    /** A crash loop stays `running`. The edge answers for an app that is still booting too, so that alone is no proof. */
    async findSilentCrash({ previewDomain }) {
        const origin = (0,addresses/* toAppUrl */.s)(previewDomain);
        if (!origin)
            return undefined;
        const url = `${origin}/${(this.app.settings.healthPath ?? "").replace(/^\//, "")}`;
        const request = { service: this.app.name, method: "GET", url, timeoutMs: 3000 };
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

;// CONCATENATED MODULE: ./src/platforms/prisma/operations.ts







function operateOnPrisma(deployments, app, role, readHostnames) {
    /** Never a stop and a start: a stop can take over an hour, and nothing can be started meanwhile. */
    const fork = async (id) => {
        const current = await deployments.read(id);
        if (current?.status === "stopped")
            return startAgain(deployments, app, role, id);
        const forkId = current && (await deployments.fork(current).catch(allow(409, 422)));
        if (forkId)
            return new PrismaRollout(deployments, app, role, forkId, {});
        throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
            summary: `Prisma cannot start ${app.name} again now.`,
            why: `Its deployment is ${current?.status ?? "deleted"}, and Prisma will not copy it. A stop can take over an hour.`,
            fix: "Run it again later, or deploy, which needs no wait.",
            retryable: true,
        });
    };
    const heldByDomain = (domain) => new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: `Prisma will not pause ${app.name}.`,
        why: `It stops no deployment that ${domain} leads to.`,
        fix: "Remove the domain in the Prisma Console first, or deploy a maintenance page.",
    });
    return {
        readLog: (release, query) => readLog(deployments.project.api, release, query),
        restart: fork,
        async checkPause() {
            const { customUrl } = await readHostnames();
            if (customUrl)
                throw heldByDomain(customUrl);
        },
        async pause(release) {
            if (!(await deployments.stop(release)))
                throw heldByDomain("a custom domain");
            return (0,shared_writes/* eventually */.u4)(async () => !isActive(await deployments.read(release)), READ_LAG);
        },
        async resume(release) {
            await deployments.awaitStop(release);
            return fork(release);
        },
    };
}

;// CONCATENATED MODULE: ./src/platforms/prisma/target.ts
















/** A seed that is not on record would be repeated, so that is written even after the run's time has ended. */
const RECORD_MS = 30_000;
/** What production and a preview have in common: each is a branch, with one service for each app. */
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
    /** Sets up what the branch needs besides its services. */
    async provision(_branch, _intents) { }
    /** Only a preview is seeded. */
    async recordSeed(_branch, _seed, _database) { }
    async beforeCreatingVariables(_scope, _names) { }
    isBeingRemoved(_state) {
        return false;
    }
    /** Only production can have custom domains. */
    async readHostnames(_service) {
        return { stale: [] };
    }
    /** Whether we set this variable without its being declared. */
    isWired(_key) {
        return false;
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
        const { steps, notes } = await this.plan(state, intents);
        checkIntents(intents, state.services, state.rows);
        const missing = intents.filter(({ app }) => !state.services.some(({ name }) => name === app.name));
        return { steps: [...steps, ...missing.map(({ app }) => `Create the service ${app.name}`)], notes };
    }
    async open(intents) {
        const branch = await this.ensureBranch();
        this.opened = branch;
        this.written.clear();
        const services = this.ensureServices(branch, intents);
        await (0,promises/* finishAll */.t8)([services, this.provision(branch, intents)]);
        return (await services).map((service) => (0,addresses/* toAppUrl */.s)(service.appEndpointDomain));
    }
    writeVariables(app, write) {
        const others = this.intents.filter((intent) => intent.app.name !== app.name);
        const remove = new Set(write.remove.filter((key) => !isDeclared(others, key) && !this.isWired(key)));
        const writing = this.lastWrite.then(async () => this.store(await this.requireBranch(), write.set, remove));
        this.lastWrite = writing.catch(() => undefined);
        return writing;
    }
    async deploy(request) {
        const { context } = this.project;
        const branch = await this.requireBranch();
        const [deployments, database] = await Promise.all([
            this.deploymentsOf(request.app, branch),
            context.options.database ? this.findDatabase(branch, request) : undefined,
        ]);
        if (!deployments)
            throw vanished(`The service ${request.app.name}`);
        const domain = request.app.serviceSettings?.domain;
        if (domain)
            await ensureHostname(this.project, deployments.service, domain);
        const access = database && (await connectTo(this.project, database, "build"));
        const { app, seed, lastHealthyId } = request;
        try {
            return await withBuild(context, request, access, async (build) => {
                if ("stage" in build)
                    return (0,ended_rollout/* endedRollout */.m)(undefined, { state: "failed", stage: build.stage, why: build.why, fix: build.fix }, build.log);
                if (seed)
                    await (0,deadline/* withGrace */.pj)(RECORD_MS, () => this.recordSeed(branch, seed, database));
                return new PrismaRollout(deployments, app, this.role, await deployments.launch(build), { lastHealthyId });
            });
        }
        finally {
            await (0,deadline/* withGrace */.pj)(10_000, async () => access?.revoke()).catch((error) => context.log.warn(`The build's database connection is left behind. ${(0,errors_error/* describeError */.Uc)(error)}`));
        }
    }
    async history(app) {
        return (await this.deploymentsOf(app, await this.findBranch()))?.history() ?? [];
    }
    async restore(app, release) {
        const deployments = await this.deploymentsOf(app, await this.findBranch());
        if (!deployments)
            throw vanished(`The service ${app.name}`, "ROLLBACK_UNAVAILABLE");
        return startAgain(deployments, app, this.role, release.id);
    }
    async operate(app) {
        const deployments = await this.deploymentsOf(app, await this.findBranch());
        if (!deployments)
            throw vanished(`The service ${app.name}`);
        return operateOnPrisma(deployments, app, this.role, () => this.readHostnames(deployments.service));
    }
    async store(branch, set, remove = new Set()) {
        const due = [...set].filter(([key, value]) => this.written.get(key) !== value);
        if (due.length + remove.size === 0)
            return;
        const scope = this.scope(branch);
        const rows = new Map((await scope.list()).map((row) => [row.key, row]));
        const writable = due.filter(([key]) => !rows.get(key)?.isManagedBySystem);
        await this.beforeCreatingVariables(scope, writable.map(([key]) => key).filter((key) => !rows.has(key)));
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
        const rows = [...new Map([...state.inherited, ...state.rows].map((row) => [row.key, row])).values()].filter(({ key }) => !(0,previews_marks/* isMark */.qi)(key));
        const settable = rows.filter(({ key, isManagedBySystem }) => !isManagedBySystem && !this.isWired(key));
        const variables = new Map(settable.map(({ key }) => [key, null]));
        const service = state.services.find(({ name }) => name === app.name);
        const url = (0,addresses/* toAppUrl */.s)(service?.appEndpointDomain);
        // What a teardown has left may still answer, but has lost its variables and its database.
        const liveId = !this.isBeingRemoved(state) && service?.latestDeploymentId;
        if (!service || !liveId)
            return { url, live: undefined, variables };
        const [live, { customUrl, stale }] = await Promise.all([
            new Deployments(this.project, service).read(liveId),
            this.readHostnames(service),
        ]);
        if (!live || isStopped(live))
            return { url, customUrl, live: undefined, variables };
        // Apps share the branch's variables, but one that only another app declares is no reason to deploy this one.
        const isMeantForApp = (key) => app.declaredNames?.includes(key) || !this.declaredNames.has(key);
        const newer = rows.filter(({ key, updatedAt }) => updatedAt > live.createdAt && isMeantForApp(key));
        const defect = stale.length > 0
            ? `${stale.join(", ")} may still serve an earlier release`
            : (0,defects/* describeNewerVariables */.o)(newer.map(({ key }) => key));
        const untouchedNames = state.rows.filter(({ updatedAt }) => updatedAt <= live.createdAt).map(({ key }) => key);
        return { url, customUrl, live: { id: live.id, createdAt: live.createdAt }, variables, untouchedNames, defect };
    }
    async read() {
        const [branch, inherited] = await Promise.all([this.findBranch(), this.inherited()]);
        if (!branch)
            return { branch, services: [], rows: [], inherited };
        const [services, rows] = await Promise.all([
            this.project.services({ branchId: branch.id }),
            this.scope(branch).list(),
        ]);
        return { branch, services, rows, inherited };
    }
    async requireBranch() {
        const branch = this.opened ?? (await this.findBranch());
        if (!branch)
            throw vanished("The branch");
        return branch;
    }
    async ensureServices(branch, intents) {
        const { api, id: projectId } = this.project;
        const existing = await this.project.services({ branchId: branch.id });
        const create = async (app) => {
            // Without `branchId` the service would land on production.
            const body = { projectId, branchId: branch.id, displayName: app.name, ...(await this.describeService(app)) };
            const find = async () => (await this.deploymentsOf(app, branch))?.service;
            const service = await createOrFind(() => api.one(Service, api.client.POST("/v1/services", { body })), find);
            await readBack(`the service ${app.name}`, async () => (await find()) !== undefined);
            return service;
        };
        return (0,promises/* finishAll */.t8)(intents.map(async ({ app }) => existing.find(({ name }) => name === app.name) ?? create(app)));
    }
    /** By name, since an app is another service on each branch. */
    async deploymentsOf(app, branch) {
        const services = branch ? await this.project.services({ branchId: branch.id }) : [];
        const service = services.find(({ name, branchId }) => name === app.name && branchId === branch?.id);
        return service && new Deployments(this.project, service);
    }
}
function vanished(what, code = "DEPLOY_FAILED") {
    return new errors_error/* BranchlineError */.Lq(code, {
        summary: `${what} is not on Prisma.`,
        why: "It was never deployed, or has been deleted, as happens when its Git branch is.",
        fix: "Check `project` and `branch`, and deploy again.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/prisma/preview.ts













class PrismaPreview extends PrismaTarget {
    name;
    role = "preview";
    data;
    marks;
    allServices = (0,promises/* once */.Oo)(() => this.project.services());
    /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
    constructor(project, name) {
        super(project);
        this.name = name;
        this.marks = new previews_marks/* Marks */.Pl(project.context.repository.key, name);
        this.data = new PrismaPreviewData(project, name, this.marks);
    }
    async inspect(apps) {
        const states = await super.inspect(apps);
        if (!this.project.context.options.database || !states.some(({ live }) => live))
            return states;
        const database = await this.data.findDatabase(await this.findBranch());
        return states.map((state) => state.live && !(database && database.createdAt <= state.live.createdAt)
            ? { ...state, defect: state.defect ?? "it has not run on this preview's database" }
            : state);
    }
    exists() {
        return new PreviewRemoval(this.project, this.name).isNeeded();
    }
    remove() {
        return new PreviewRemoval(this.project, this.name).run();
    }
    async findBranch() {
        const branch = await this.project.branch(this.name);
        if (branch)
            requirePreviewRole(branch);
        return branch;
    }
    ensureBranch() {
        return ensurePreviewBranch(this.project, this.name, this.marks);
    }
    scope(branch) {
        return new VariableScope(this.project, "preview", branch.id);
    }
    inherited() {
        return new VariableScope(this.project, "preview").list();
    }
    async describeService(app) {
        return { regionId: await this.regionOf(app), logicalId: this.marks.service(app.name) };
    }
    async plan(state, intents) {
        this.requireOwnership(state, intents);
        const steps = state.branch ? [] : [`Create the branch ${this.name}`];
        if (!this.project.context.options.database)
            return { steps, notes: [] };
        this.requireFreeDatabaseKeys(state.rows, intents);
        const hasDatabase = state.branch && (await this.findDatabase(state.branch));
        return { steps: hasDatabase ? steps : [...steps, `Create the database ${this.name}`], notes: [] };
    }
    async provision(branch, intents) {
        const { project, marks } = this;
        const scope = this.scope(branch);
        const [refusal, rows, teardownMarks] = await Promise.all([
            markPreview(project, branch, marks.activity),
            scope.list(),
            project.variables("preview", { key: marks.removal }),
        ]);
        // If they cannot be deleted, the newer activity outranks them.
        await scope.remove(teardownMarks.filter(({ key }) => key === marks.removal)).catch(allow(400));
        if (!project.context.options.database)
            return;
        const wired = rows.filter(({ key }) => this.isWired(key));
        // The app could not be given a new database.
        if (refusal && wired.length < data/* DATABASE_KEYS */.t.length)
            throw refusal;
        const region = intents[0] && (await this.regionOf(intents[0].app));
        const database = await ensureDatabase(project, branch, { logicalId: marks.database, region });
        // An override that is older than the database leads somewhere else.
        if (wired.filter((row) => row.updatedAt >= database.createdAt).length === data/* DATABASE_KEYS */.t.length)
            return;
        await this.store(branch, (await connectTo(project, database, "app")).variables);
    }
    findDatabase(branch) {
        return this.data.findDatabase(branch);
    }
    recordSeed(branch, seed, database) {
        return this.data.recordSeed(branch, seed, database);
    }
    /** The claim comes first, so that a run which dies leaves no override that teardown would not know. */
    async beforeCreatingVariables(scope, names) {
        await scope.mark(this.marks.claims(names));
    }
    isBeingRemoved({ branch, rows, inherited }) {
        return branch !== undefined && this.marks.isPending({ branch, overrides: rows, shared: inherited });
    }
    isWired(key) {
        return this.project.context.options.database && data/* DATABASE_KEYS */.t.includes(key);
    }
    /** Without `region`, a preview runs where its app first did. */
    async regionOf({ name, settings }) {
        return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
    }
    requireOwnership({ branch, services, rows, inherited }, intents) {
        if (branch &&
            this.marks.judge({ branch, services, databases: [], overrides: rows, shared: inherited }) === "newer") {
            throw notDeployable(this.name, (0,previews_marks/* newerFormat */.FA)(this.name), "Use the newer version of Branchline here too.");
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

// EXTERNAL MODULE: ./src/platforms/shared/domains.ts
var domains = __webpack_require__(52801);
// EXTERNAL MODULE: ./src/platforms/shared/copy-name.ts
var copy_name = __webpack_require__(48907);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/recovery.ts








/** A copy is a database on a branch of its own. The branch's name and the database's logical id are our mark. */
class PrismaRecovery {
    project;
    constructor(project) {
        this.project = project;
    }
    async listDatabases() {
        const databases = (await listProductionDatabases(this.project)).map(async (database) => ({
            id: database.id,
            name: database.name,
            backups: await listBackups(this.project, database),
        }));
        return Promise.all(databases);
    }
    async listCopies() {
        return (await this.findCopies()).map(recovery_describe);
    }
    async restore(point) {
        const { project } = this;
        const [{ backup }, key] = [point, (0,copy_name/* pointKey */.G0)(point)];
        if (!backup)
            throw new Error("Prisma was asked for a point in time.");
        const [copies, originals] = await Promise.all([this.findCopies(), listProductionDatabases(project)]);
        const begun = copies.find((copy) => copy.key === key);
        const name = begun?.name ?? (0,copy_name/* copyName */.vC)(project.context.repository.key, point);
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
        const params = { path: { branchId: branch.id } };
        const deleteBranch = () => isDeleted(project.api.client.DELETE("/v1/branches/{branchId}", { params }));
        if (!(await (0,deadline/* poll */.wt)(deleteBranch, READ_LAG))) {
            throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
                summary: `The branch ${name} could not be removed, though its copy of the data is gone.`,
                why: "Something that Branchline did not make is still on it.",
                fix: "Move or delete that in the Prisma Console, and run it again.",
            });
        }
        await readBack(`the removal of the branch ${name}`, async () => !(await project.branch(name)), "REMOVE_FAILED");
    }
    /** One that somebody has moved to another branch, or made the default, is theirs now. */
    async findCopies() {
        const { project } = this;
        const branches = (await project.branches()).filter(({ role, isDefault }) => role === "preview" && !isDefault);
        const marked = await (0,copy_name/* withCopyKeys */.I$)(project.context, branches.map((branch) => ({ name: branch.gitName, branch })));
        const databases = marked.length > 0 ? await project.databases() : [];
        return marked.map((copy) => ({
            ...copy,
            database: databases.find(({ branchId, logicalId, isDefault }) => branchId === copy.branch.id && logicalId === copy.name && !isDefault),
        }));
    }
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
    recovery = new PrismaRecovery(this.project);
    async backUp() {
        try {
            const databases = await listProductionDatabases(this.project);
            if (databases.length === 0)
                throw backupFailed("The production branch has no Prisma Postgres database.");
            return await Promise.all(databases.map((database) => describeLatestBackup(this.project, database)));
        }
        catch (error) {
            throw (0,errors_error/* isInterruption */.$W)(error) ? error : backupFailed((0,errors_error/* toBranchlineError */.WS)(error).details.why);
        }
    }
    async missingDnsRecords(app, domain) {
        const service = (await this.deploymentsOf(app, await this.findBranch()))?.service;
        const hostname = service && (await findHostname(this.project, service, domain));
        if (!hostname)
            throw (0,domains/* domainNotAdded */.s)(SERVICE, domain);
        return hostname.records;
    }
    findBranch() {
        return this.project.productionBranch();
    }
    ensureBranch() {
        return ensureProductionBranch(this.project);
    }
    scope() {
        return new VariableScope(this.project, "production");
    }
    async inherited() {
        return [];
    }
    async describeService(app) {
        return { regionId: toRegion(app.settings.region) };
    }
    readHostnames(service) {
        return readHostnames(this.project, service);
    }
    async plan({ branch, rows }, intents) {
        const { log, options, productionBranch } = this.project.context;
        const hasDatabaseUrl = rows.some(({ key }) => key === "DATABASE_URL") || isDeclared(intents, "DATABASE_URL");
        if (options.database && !hasDatabaseUrl) {
            log.warn("Production has no `DATABASE_URL`, so neither the app nor `pre-deploy-command` is given a database. Declare it in `env-production`, or give the project a default database in the Prisma Console.");
        }
        return { steps: branch ? [] : [`Create the production branch ${productionBranch}`], notes: [] };
    }
    /** Prisma fills `DATABASE_URL` from the default database and no other. Where a user's own leads cannot be read. */
    async findDatabase(_branch, request) {
        if (request.variables.has("DATABASE_URL"))
            return undefined;
        const [[row], databases] = await Promise.all([this.scope().list("DATABASE_URL"), this.project.databases()]);
        return row?.isManagedBySystem ? databases.find(({ isDefault }) => isDefault) : undefined;
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/project.ts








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
    /** Four lists, however many previews there are. */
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
    check(apps) {
        return checkProject(this.project, apps);
    }
    toPreview(contents) {
        const { repository, log } = this.project.context;
        const { gitName } = contents.branch;
        const marks = new previews_marks/* Marks */.Pl(repository.key, gitName);
        const verdict = marks.judge(contents);
        if (verdict === "newer")
            log.warn((0,previews_marks/* newerFormat */.FA)(gitName));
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
            url: live && (0,addresses/* toAppUrl */.s)(appEndpointDomain),
            live: live && { id: live.id, createdAt: live.createdAt },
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

;// CONCATENATED MODULE: ./src/platforms/prisma/account.ts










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
        return this.api.one(Named, call).catch(allow(400, 403, 404, 422));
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
        const linked = await Promise.all(projects.map((project) => new RepositoryLink(this.open(project)).isLinked().catch(allow(403, 404))));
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
        return createOrFind(() => this.api.one(Named, this.api.client.POST("/v1/projects", { body })), async () => (await this.projects({ logicalId }))[0]);
    }
    openProject(project) {
        return new PrismaProject(this.open(project));
    }
    async check() {
        const [me, projects] = await Promise.all([this.me(), this.listProjects()]);
        return [checkToken(this.kind, me, projects.length)];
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

/** The files, in the build's own folder, through which a run and its build process talk. */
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
/** The file that a `start-command` such as `node dist/server.js` runs, if that is all it does. */
function entryOf(startCommand) {
    return /^(?:node|tsx|bun(?: run)?) +(?:\.\/)?(\w[\w./@-]*\.[cm]?[jt]sx?)$/.exec(startCommand.trim())?.[1];
}
/** Env files and Git's own, by a file's or folder's name. */
function isPrivate(name) {
    return name === ".git" || name.toLowerCase().startsWith(".env");
}


/***/ }),

/***/ 46840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ toAppUrl)
/* harmony export */ });
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(452);

/** An app address without a scheme is HTTPS, or HTTP on loopback. Anything that is not a web address gives nothing. */
function toAppUrl(address) {
    if (!address)
        return undefined;
    const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(address);
    const url = URL.parse(hasScheme ? address : `https://${address}`);
    if (!url || !/^https?:$/.test(url.protocol))
        return undefined;
    const plain = hasScheme || !(0,_http_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isLoopback */ .U9)(url.hostname) ? url : new URL(`http://${address}`);
    return plain.href.replace(/\/$/, "");
}


/***/ }),

/***/ 52801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ domainNotAdded)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

function domainNotAdded(platform, domain) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `${platform} does not list the domain ${domain}.`,
        why: "It was added, or was there when the run began.",
        fix: "Run it again.",
    });
}


/***/ }),

/***/ 87796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ endedRollout)
/* harmony export */ });
/** A rollout whose end is known without asking the platform. */
function endedRollout(id, status, buildLog = "") {
    const hasFailed = status.state === "failed";
    return {
        id,
        wait: async () => status,
        findCrash: async () => undefined,
        evidence: async () => ({ kind: hasFailed ? "build" : "runtime", log: buildLog }),
        cancel: async () => hasFailed,
    };
}


/***/ })

};
