export const id = 901;
export const ids = [901,149];
export const modules = {

/***/ 74901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PartiriAccount: () => (/* binding */ PartiriAccount)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./node_modules/@streamparser/json/dist/mjs/index.js + 7 modules
var mjs = __webpack_require__(75497);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/api-error.ts
var api_error = __webpack_require__(32247);
// EXTERNAL MODULE: ./src/http/client.ts
var client = __webpack_require__(73329);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/platforms/partiri/ownership.ts
var ownership = __webpack_require__(63323);
// EXTERNAL MODULE: ./src/platforms/partiri/schemas.ts
var partiri_schemas = __webpack_require__(80602);
;// CONCATENATED MODULE: ./src/platforms/partiri/api.ts










const ORIGIN = "https://api.partiri.cloud";
/** Partiri's own clients ask for at most this many. The large page is tried when that page is full. */
const PAGE = 200;
const LARGE_PAGE = 1000;
/** The service list has no paging and no total, so a length that looks like a server's cap proves nothing. */
const LIKELY_CAPS = [100, PAGE, 250, 500, LARGE_PAGE];
const GITHUB = ["integrations", "github"];
const REPOSITORIES_A_PAGE = 100;
const LONGEST_MESSAGE = 400;
const ErrorBody = schemas/* object */.Ikc({
    message: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP()).transform((all) => all.join("; "))]),
    error: schemas/* string */.YjP().catch(""),
});
/** With these codes Partiri says that its GitHub App, or the key's owner, cannot reach a repository. */
const GITHUB_APP_ERROR = /^(github_(app|identity|installation|repo)|installation)_/;
const GITHUB_APP_FIX = "In Partiri's workspace settings, connect the GitHub account of the key's owner, " +
    "and give the GitHub App access to the repository.";
/** This class has one method for each of Partiri's routes. */
class PartiriApi {
    context;
    key;
    constructor(context, key) {
        this.context = context;
        this.key = key;
    }
    workspaces() {
        return this.get("list the workspaces", schemas/* array */.YOg(partiri_schemas/* Named */.A8), ["workspaces"]);
    }
    /** Returns nothing if the key has no right to see the balance. */
    balance(workspace) {
        return this.get("show the balance", partiri_schemas/* Balance */.TU, ["balances", workspace]).catch((0,api_error/* unless */.NJ)("denied", "absent"));
    }
    projects(workspace) {
        return this.get("list the projects", schemas/* array */.YOg(partiri_schemas/* ProjectRow */.ou), ["projects"], { workspace });
    }
    project(id) {
        return this.get("show the project", partiri_schemas/* ProjectRow */.ou, ["projects", id]).catch((0,api_error/* unless */.NJ)("denied", "absent"));
    }
    createProject(name, workspace) {
        return this.create("create the project", "projects", { name, environment: "prod", fk_workspace: workspace });
    }
    regions(workspace) {
        return this.get("list the regions", schemas/* array */.YOg(partiri_schemas/* Region */.Tp), ["resources", "regions"], { workspace });
    }
    pods(workspace) {
        return this.get("list the pods", schemas/* array */.YOg(partiri_schemas/* Pod */.w9), ["resources", "pods"], { workspace });
    }
    /** Returns each pod's price in euros a month. A pod of a custom size is priced only when it is named. */
    async prices(region, pod) {
        const { pods } = await this.get("show prices", partiri_schemas/* Pricing */.vl, ["resources", "pricing"], { region, pods: pod });
        return new Map(pods.flatMap(({ fk_pod, price }) => (typeof price === "number" ? [[fk_pod, price]] : [])));
    }
    branches(workspace, url, id) {
        return this.get("read the repository", schemas/* array */.YOg(schemas/* string */.YjP()), ["resources", "utils", "git"], { workspace, url, id });
    }
    canPull(workspace, image, id) {
        const query = { workspace, registry_url: image, id };
        return this.get("look for the image", schemas/* boolean */.zMY(), ["resources", "utils", "reg"], query);
    }
    /** Returns the accounts that have the GitHub App installed. */
    installations(workspace) {
        const path = [...GITHUB, "installations"];
        return this.get("list its GitHub App's accounts", schemas/* array */.YOg(partiri_schemas/* Installation */.Ld), path, { workspace });
    }
    /** Returns the id of the lower-case `owner/name`, if the GitHub App may read it. The search matches parts of names. */
    async findRepository(link, fullName) {
        const path = [...GITHUB, "installations", link, "repositories"];
        for (let page = 1;; page++) {
            // Partiri caches the list, and access may have been granted a moment ago.
            const query = { q: fullName, page, per_page: REPOSITORIES_A_PAGE, refresh: page === 1 ? 1 : undefined };
            const { items, total } = await this.get("look for the repository", partiri_schemas/* RepositoryPage */.ad, path, query);
            const found = items.find(({ full_name }) => full_name.toLowerCase() === fullName);
            if (found || page * REPOSITORIES_A_PAGE >= total)
                return found?.id;
        }
    }
    async connectedBranches(link, repositoryId) {
        const path = [...GITHUB, "repositories", `${repositoryId}`, "branches"];
        return (await this.get("read the repository", partiri_schemas/* Branches */.PR, path, { link })).map(({ name }) => name);
    }
    volumes(project) {
        return this.get("list the volumes", schemas/* array */.YOg(partiri_schemas/* Volume */.fS), ["storage", "volumes"], { project });
    }
    /** Returns all of the project's services, or throws. They lack `replicas`, and may lack `env`. */
    async services(project) {
        const ask = (limit) => this.get("list the services", schemas/* array */.YOg(partiri_schemas/* Service */.kl), ["services"], { project, limit });
        const page = await ask(PAGE);
        const services = page.length < PAGE ? page : ((await ask(LARGE_PAGE).catch((0,api_error/* unless */.NJ)("invalid"))) ?? page);
        if (!LIKELY_CAPS.includes(services.length))
            return services.map((service) => this.guardValues(service));
        throw new errors_error/* BranchlineError */.Lq("LIMIT_EXCEEDED", {
            summary: "Partiri's list of services may be cut short.",
            why: `It holds exactly ${services.length}, and Partiri has no way to ask whether there are more.`,
            fix: "Delete an unused service in Partiri's dashboard, or name a smaller project in `project`.",
        });
    }
    async service(id) {
        return this.guardValues(await this.get("show the service", partiri_schemas/* Service */.kl, ["services", id]));
    }
    createService(body) {
        return this.create("create the service", "services", body);
    }
    /** Takes only the fields that change, because Partiri rejects many of those that it returns. */
    async updateService(id, changes) {
        await this.send("change the service", "PUT", ["services", id], changes);
    }
    /** Partiri charges for a new size, so this request is not repeated as other changes are. */
    async resizeService(id, size) {
        await this.send("resize the service", "PUT", ["services", id], size, {}, { repeatable: false });
    }
    async deleteService(id) {
        await this.send("delete the service", "DELETE", ["services", id]).catch((0,api_error/* unless */.NJ)("absent"));
    }
    nativePreviews(parent) {
        return this.get("list its own previews", partiri_schemas/* NativePreviews */.Hs, ["services", parent, "previews"]);
    }
    /** Returns the latest jobs, newest first. */
    async jobs(service) {
        const { data, total } = await this.get("list the jobs", partiri_schemas/* JobPage */.Fz, ["jobs", "services", service]);
        const isOldestFirst = (data[0]?.created_at ?? 0) < (data.at(-1)?.created_at ?? 0);
        if (total > data.length && isOldestFirst) {
            throw new errors_error/* BranchlineError */.Lq("LIMIT_EXCEEDED", {
                summary: "Partiri's list of jobs is cut short.",
                why: `It shows ${data.length} of ${total}, oldest first, so a new deploy could not be followed.`,
                fix: "Deploy this service from Partiri's dashboard. For a preview, run `command: teardown` and deploy again.",
            });
        }
        return (isOldestFirst ? data.toReversed() : data).toSorted((one, other) => other.created_at - one.created_at);
    }
    /** `deploy` takes the configured branch's head or image. No job id comes back. */
    async queueJob(service, type) {
        await this.send(`${type} the service`, "POST", ["jobs", "services", type, service], {});
    }
    async logs(service, deployTag, query) {
        let lines = new log_buffer/* LogBuffer */.bo(query);
        const consume = async (body) => {
            lines = await parseLogReply(body, query);
        };
        await this.send("show the log", "GET", ["logs", service], undefined, { deployTag }, { consume });
        return lines;
    }
    /** Returns CPU use in cores, or memory use in bytes. */
    async usage(service, of, query) {
        const { data } = await this.get(`show ${of} use`, partiri_schemas/* Metrics */.K1, ["metrics", of, service], query);
        return data.result.map((series) => series.values);
    }
    guardValues(service) {
        for (const { key, value } of service.env ?? [])
            if (key !== ownership/* OWNERSHIP_VARIABLE */.BJ)
                this.context.secrets.addStored(key, value);
        return service;
    }
    /** Returns the new id, if the reply has one. A success without an id still counts, and must not be sent again. */
    async create(action, collection, body) {
        return partiri_schemas/* Created */.BX.safeParse(await this.send(action, "POST", [collection], body)).data?.id;
    }
    async get(action, schema, path, query = {}) {
        return (0,replies/* checkReply */.xk)("Partiri", schema, await this.send(action, "GET", path, undefined, query));
    }
    async send(action, method, path, body, query = {}, options = {}) {
        const url = new URL(`/${path.map(encodeURIComponent).join("/")}`, this.context.apiUrl ?? ORIGIN);
        for (const [name, value] of Object.entries(query))
            if (value !== undefined)
                url.searchParams.set(name, `${value}`);
        const reply = await this.context.http.request({
            service: "Partiri",
            isApi: true,
            method,
            url: url.href,
            headers: { "x-api-key": this.key, ...(body && { "content-type": "application/json" }) },
            body: body && JSON.stringify(body),
            ...options,
        });
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw toApiError(action, reply, this.context.secrets);
        return (0,replies/* parseJson */.qF)(reply.text);
    }
}
/** Turns a reply that is not a success into our error. `action` completes "Partiri refused to". */
function toApiError(action, reply, secrets) {
    const body = ErrorBody.safeParse((0,replies/* parseJson */.qF)(reply.text)).data;
    // The message is redacted before it is cut, since half a secret would no longer be recognised.
    const said = secrets.redact(body?.message ?? "").slice(0, LONGEST_MESSAGE);
    const { status } = reply;
    const [code, fix] = interpret(status, said, body?.error ?? "");
    const why = `It answered HTTP ${status}${said ? `: ${said}` : "."}`;
    return new api_error/* ApiError */.hD(code, { summary: `Partiri refused to ${action}.`, why, fix, meta: { status } }, { status });
}
function interpret(status, said, reason) {
    if (GITHUB_APP_ERROR.test(reason))
        return ["REPO_NOT_CONNECTED", GITHUB_APP_FIX];
    if (status === 401)
        return ["AUTH_REQUIRED", "Create an API key in Partiri's dashboard, and pass it as `token`."];
    if (status === 402)
        return ["QUOTA_EXCEEDED", "Top up the workspace's balance in Partiri's dashboard."];
    // The status of the cooldown between deploys is not documented.
    if (/cool.?down/i.test(said))
        return ["RATE_LIMITED", "Run it again ten minutes after the service's last deploy."];
    if (status === 403 && /\b(limit|quota|maximum)\b/i.test(said)) {
        return ["QUOTA_EXCEEDED", "Remove previews with `command: sweep`, or have Partiri raise the workspace's limit."];
    }
    if (status === 403) {
        return ["PERMISSION_DENIED", "Pass as `token` the key of a member with the Admin or Management role."];
    }
    if (status === 404) {
        return ["APP_NOT_FOUND", "Check `project`, `app` and `api-url`, and that the region and pod are this workspace's."];
    }
    if (status === 409)
        return ["PLATFORM_UNAVAILABLE", "Run it again once the service's current job has ended."];
    if (status === 400 || status === 422) {
        return ["USAGE_ERROR", "Correct what Partiri names, in the inputs, in `.partiri.jsonc` or on the service."];
    }
    return ["PLATFORM_UNAVAILABLE", "Check that `api-url` names Partiri's API."];
}
/** A log comes as one JSON reply for a whole hour, which may be too large to hold, so it is parsed as a stream. */
async function parseLogReply(body, query) {
    const lines = new log_buffer/* LogBuffer */.bo(query);
    const page = [];
    const notALog = () => (0,replies/* unreadableReply */.KF)("Partiri", "It is not a whole log.", false);
    let hasLogs = false;
    const parser = new mjs/* JSONParser */.oj({ paths: ["$.logs.*"], keepStack: false });
    parser.onToken = ({ value }) => {
        hasLogs ||= value === "logs";
    };
    parser.onValue = ({ value }) => {
        if (page.push((0,replies/* checkReply */.xk)("Partiri", partiri_schemas/* LogEntry */.xP, value)) === log_buffer/* PAGE_LINES */.un)
            lines.addNewer(page.splice(0));
    };
    parser.onError = (error) => {
        throw error instanceof errors_error/* BranchlineError */.Lq ? error : notALog();
    };
    for await (const chunk of body)
        parser.write(chunk);
    if (!hasLogs || !parser.isEnded)
        throw notALog();
    return lines.addNewer(page);
}

// EXTERNAL MODULE: ./src/platforms/partiri/config-file.ts
var config_file = __webpack_require__(31149);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/platforms/partiri/service.ts
var partiri_service = __webpack_require__(65665);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/source/load.ts + 16 modules
var load = __webpack_require__(16827);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/platforms/shared/package-tools.ts
var package_tools = __webpack_require__(8266);
;// CONCATENATED MODULE: ./src/platforms/partiri/service-spec.ts
// Works out what a service should be, and checks that Partiri could build and run it.










const SERVICE_NAME = /^[a-z0-9]([a-z0-9 -]{0,14}[a-z0-9])?$/i;
const DEPLOY_TYPES = ["webservice", "static", "private-service", "worker"];
const SECRET_FIX = `Give the service a repository secret or the GitHub App, on Partiri or in ${config_file.CONFIG_FILE}. ` +
    "Check too that the key's owner may read the workspace.";
function specOf(service) {
    const definition = partiri_schemas/* Definition */.CU.parse(service);
    const { fk_github_installation: installation, github_repo_id: id } = service;
    const connection = id ? { installation, repositoryId: Number(id) } : undefined;
    return { definition, region: (0,partiri_service/* regionOf */.AP)(service), pod: service.fk_pod, secret: service.fk_service_secret, connection };
}
/** An app with no service yet gets what `.partiri.jsonc` says, or else what `package.json` suggests. */
async function defaultSpec(context, folder) {
    const file = await (0,config_file.readConfigFile)(folder);
    if (file) {
        (0,config_file/* warnOfUncreated */.dy)(context, file);
        return { ...file, connection: file.usesGitHubApp ? {} : undefined };
    }
    const manifest = await (0,source_package/* readPackage */.LY)(folder);
    const rootPath = (0,external_node_path_.relative)(context.repository.root, folder).replaceAll(external_node_path_.sep, "/") || ".";
    const node = manifest && {
        runtime: "node",
        ...(await nodeCommands(context, folder, manifest)),
    };
    return { definition: { deploy_type: "webservice", root_path: rootPath, ...node } };
}
/** Run in a member's folder, every package manager installs by its workspace's lockfile. Partiri is sure to have only npm. */
async function nodeCommands({ repository, environment }, appFolder, { scripts }) {
    const { root, installPath, packageManager } = await (0,load/* loadSource */.s)({
        root: repository.root,
        appFolder,
        watch: [],
        ignoreFiles: [],
        environment,
    });
    const project = (0,external_node_path_.join)(root, installPath);
    const isNpm = packageManager.name === "npm";
    const fetched = isNpm
        ? ""
        : `npx --yes --package=${(0,source_package/* npmPackageOf */.ZP)(packageManager, (await (0,source_package/* findVersion */.Am)(packageManager, project)).version)} -- `;
    const run = (script) => fetched + (0,package_tools/* scriptCommand */.rG)(packageManager, script);
    const install = isNpm ? "npm install" : fetched + (0,package_tools/* installCommandOf */.q_)(packageManager);
    return {
        build_command: scripts?.build ? `${install} && ${run("build")}` : install,
        // Yarn's later versions keep no node_modules that npm could start the app with.
        run_command: scripts?.start && (packageManager.isBerry ? run("start") : "npm start"),
    };
}
/** Returns nothing for an app that has a service. */
async function typeOfNewService({ id, folder, settings }) {
    if (id !== undefined)
        return undefined;
    const file = settings.type ? undefined : await (0,config_file.readConfigFile)(folder);
    return file ? (0,partiri_service/* typeOf */.QP)(file.definition) : settings.type;
}
/** Returns `base` with the inputs applied, set to run their image or else `branch`. */
function applySettingsTo(context, base, settings, branch) {
    const { type } = settings;
    const definition = { ...base.definition };
    if (type && type !== (0,partiri_service/* typeOf */.QP)(definition))
        definition.deploy_type = partiri_service/* DEPLOY_TYPE_OF */.nF[type];
    const region = settings.region ?? base.region;
    if (settings.image && !definition.registry_url) {
        // The commands and the credential belong to the repository, and mean nothing to an image.
        const { deploy_type, health_check_path } = definition;
        const fields = { deploy_type, health_check_path, runtime: "registry", root_path: ".", ...(0,partiri_service/* declaredFields */.cA)(settings) };
        return { definition: (0,partiri_service/* withStrictCommands */.I4)(fields), region, pod: base.pod };
    }
    const source = !definition.registry_url && {
        repository_url: definition.repository_url ?? context.repository.remote?.cloneUrl,
        repository_branch: branch,
    };
    const fields = { ...definition, root_path: definition.root_path ?? ".", ...source, ...(0,partiri_service/* declaredFields */.cA)(settings) };
    return { ...base, definition: (0,partiri_service/* withStrictCommands */.I4)(fields), region };
}
/** Returns the rules that a new service breaks. Partiri would charge despite most, and fail only at the deploy. */
function breachesOf(name, fields) {
    const { deploy_type: type = "", registry_url: image, repository_url: repository } = fields;
    const inFile = (key) => `Set \`service.${key}\` in ${config_file.CONFIG_FILE}.`;
    if (fields.runtime === "dockerfile") {
        const message = "Branchline cannot create a service that builds a Dockerfile.";
        return [{ message, fix: "Build the image in the workflow, and set `image`." }];
    }
    return (0,errors_error/* problems */.Bk)([
        [
            !SERVICE_NAME.test(name),
            `"${name}" is no Partiri service name: 1 to 16 letters and digits, with spaces or hyphens only inside.`,
            "Set `app` to such a name.",
        ],
        [
            !DEPLOY_TYPES.includes(type),
            `Branchline cannot create a service of type ${type}.`,
            `Set \`app\` to another one, or \`service.deploy_type\` to one of ${DEPLOY_TYPES.join(", ")}.`,
        ],
        [!fields.runtime, "The runtime is not known, since there is no package.json.", inFile("runtime")],
        [!image && !repository, "There is no repository or image to deploy.", "Add an `origin` remote, or set `image`."],
        [image && repository, "The service has both a repository and an image.", `Keep one of them in ${config_file.CONFIG_FILE}.`],
        [!image && !fields.build_command, "A repository needs a build command.", "Set `build-command`."],
        [!image && type !== "static" && !fields.run_command, "The service needs a run command.", "Set `start-command`."],
        [type === "static" && !fields.build_path, "A static site needs its output folder.", inFile("build_path")],
    ]);
}
/** Refuses the inputs that a service of this kind cannot honour. */
function checkSettings({ name, settings }, kind) {
    const isStatic = kind.deploy_type === "static";
    const { type, image, port, buildCommand, startCommand } = settings;
    const found = (0,errors_error/* problems */.Bk)([
        [
            type && type !== (0,partiri_service/* typeOf */.QP)(kind),
            `It is a ${kind.deploy_type} on Partiri, where a service's type cannot be changed.`,
            "Remove `type`, or deploy under another `app` name. For a preview, run `command: teardown` first.",
        ],
        [port !== undefined, "Partiri chooses the port itself.", "Remove `port`, and listen on the variable `PORT`."],
        [image && buildCommand, "An image is not built.", "Remove `build-command`."],
        [image && isStatic, "A static site cannot run an image.", "Remove `image`."],
        [startCommand && isStatic, "A static site runs no command.", "Remove `start-command`."],
    ]);
    (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", `the settings of ${name}`, found);
    // Deploying the image that it has already would pass for a release of this commit.
    const imageless = (0,errors_error/* problems */.Bk)([[kind.registry_url && !image, `${name} runs an image.`, "Name the new one in `image`."]]);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", `the settings of ${name}`, imageless);
}
/** A service's root path is not changed by `path`, which decides whose changes count. */
function warnOfOtherFolder({ log, repository }, { folder }, service) {
    const [ours, built] = [(0,external_node_path_.join)(folder, external_node_path_.sep), (0,external_node_path_.join)(repository.root, service.root_path ?? ".", external_node_path_.sep)];
    if (service.registry_url || ours.startsWith(built) || built.startsWith(ours))
        return;
    log.warn(`${service.name} builds ${service.root_path}, which is outside \`path\`, so a change there may not be deployed. ` +
        "Correct `path`, or the service's root path in Partiri's dashboard.");
}
/** Says whether `url` is this repository, by any name that it has had. With no remote there is nothing to compare. */
async function buildsRepository(context, url) {
    const fullName = context.repository.remote?.fullName.toLowerCase();
    const path = url.toLowerCase().replace(/(\.git)?\/?$/, "");
    const isCalled = (name) => path.endsWith(`/${name}`) || path.endsWith(`:${name}`);
    return !fullName || isCalled(fullName) || (await context.findRepositoryKeys()).some(isCalled);
}
/** Has Partiri try the source before a month is paid for it. A check that is refused counts as failed. */
async function checkSource(api, workspace, spec) {
    const { definition, secret, connection } = spec;
    const { registry_url: image, repository_url: url = "", repository_branch: branch = "" } = definition;
    if (image)
        await checkImage(api, workspace, image, secret);
    else if (!connection)
        checkBranch(await readingRepository(api.branches(workspace, url, secret), SECRET_FIX), branch);
    else {
        const { link, repositoryId, branches } = await readingRepository(findThroughApp(api, workspace, url, connection), GITHUB_APP_FIX);
        checkBranch(branches, branch);
        // Partiri fills in the repository. A push must not deploy before the variables are written.
        const github = { installation_link_id: link, repo_id: repositoryId, branch };
        return { github, auto_deploy: false, repository_url: undefined, repository_branch: undefined };
    }
    return { fk_service_secret: secret };
}
async function checkImage(api, workspace, image, secret) {
    if (await api.canPull(workspace, image, secret))
        return;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "Partiri cannot pull the image.",
        why: `${image} does not exist, or is private.`,
        fix: "Check `image`. For a private one, give the production service a registry secret.",
    });
}
function checkBranch(branches, branch) {
    if (branches.includes(branch))
        return;
    throw new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
        summary: `Partiri cannot find the branch ${branch}.`,
        why: "It builds what has been pushed to the repository, never the files on this machine.",
        fix: "Push the branch, or name a pushed one in `branch`.",
    });
}
async function findThroughApp(api, workspace, url, connection) {
    const [, owner = "", name = ""] = /([^/:]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url.toLowerCase()) ?? [];
    const installations = await api.installations(workspace);
    // An App that was installed again has a new id, and an account has at most one installation.
    const installation = installations.find(({ id }) => id === connection.installation) ??
        installations.find(({ account_login }) => account_login.toLowerCase() === owner);
    if (!installation)
        throw outOfReach(`It is not installed on ${owner} for this workspace.`);
    const link = installation.link_id;
    const repositoryId = connection.repositoryId ?? (await api.findRepository(link, `${owner}/${name}`));
    if (repositoryId === undefined)
        throw outOfReach(`It has not been given access to ${owner}/${name}.`);
    return { link, repositoryId, branches: await api.connectedBranches(link, repositoryId) };
}
async function readingRepository(request, fix) {
    return request.catch((error) => {
        if (!(0,api_error/* isApiError */.d7)(error, "invalid", "denied", "absent"))
            throw error;
        throw new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", { ...error.details, fix });
    });
}
function outOfReach(why) {
    const summary = "Partiri's GitHub App cannot read the repository.";
    return new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", { summary, why, fix: GITHUB_APP_FIX });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/doctor.ts




async function checkToken(api) {
    const workspaces = await api.workspaces();
    const balances = await Promise.all(workspaces.map(async ({ id, name }) => {
        const balance = await api.balance(id);
        if (!balance)
            return [];
        const text = `${name} has ${balance.amount.toFixed(2)} ${balance.currency}.`;
        if (balance.amount > 0)
            return [(0,platform.ok)("Balance", text)];
        return [{ level: "problem", subject: "Balance", text, fix: "Top it up in Partiri's dashboard." }];
    }));
    const reach = workspaces.map(({ name }) => name).join(", ") || "no workspace";
    const text = `An API key that reaches ${reach}. It has its owner's rights, and loses them with that membership.`;
    return [(0,platform.ok)("Token", text), ...balances.flat()];
}
async function checkProject(project, apps, intents) {
    const services = (await project.services()).filter((service) => (0,partiri_service/* isDurable */.KE)(service) && apps.includes(service.name));
    const settingsOf = (id) => intents.find(({ app }) => app.id === id)?.app.settings;
    return (await Promise.all(services.map(({ id }) => checkService(project, id, settingsOf(id))))).flat();
}
async function checkService(project, id, declared) {
    const { service, jobs } = await project.snapshot(id);
    const { name, repository_url: url, repository_branch: branch } = service;
    const { productionBranch, options } = project.context;
    const native = await project.findNativePreviews(service);
    const onLocalhost = (service.env ?? []).filter(({ value }) => /\blocalhost\b|127\.0\.0\.1/.test(value));
    const rules = [
        [
            url && (branch !== productionBranch || !(await buildsRepository(project.context, url))),
            "problem",
            "Source",
            `${name} does not deploy this repository's branch ${productionBranch}.`,
            "Set `production-branch`, or change the service's source in Partiri's dashboard.",
        ],
        [
            service.maintenance_mode || (0,partiri_service/* isPaused */.lP)(jobs),
            "problem",
            "Traffic",
            `${name} is paused or in maintenance mode, so no release can pass its health check.`,
            "Resume it in Partiri's dashboard.",
        ],
        [
            service.deploy_type === "webservice" && !service.health_check_path && !declared?.healthPath,
            "warning",
            "Health check",
            `${name} has none, so an unhealthy release takes traffic before Branchline can probe it.`,
            "Set `health-path`.",
        ],
        [
            (service.github_repo_id && service.auto_deploy !== false) || jobs.some((job) => job.trigger === "github_push"),
            "warning",
            "Push deploys",
            `Partiri deploys ${name} on every push, before Branchline has written its variables.`,
            "Turn off the service's automatic deploys in Partiri's dashboard.",
        ],
        [
            native,
            "warning",
            "Native previews",
            native?.settings.share_secrets
                ? `Partiri makes the previews of ${name} itself, and gives them production's variables.`
                : `Partiri makes the previews of ${name} itself, so they cannot be given variables.`,
            "To use `env-preview`, turn off the service's pull request previews in Partiri's dashboard.",
        ],
        [
            !native && !options.allowPaidPreviews,
            "warning",
            "Cost",
            `Each preview of ${name} is a paid service, and none is allowed.`,
            "Set `allow-paid-previews: true`.",
        ],
        [
            onLocalhost.length > 0,
            "warning",
            "Variables",
            `In ${name}, these point at localhost: ${onLocalhost.map(({ key }) => key).join(", ")}.`,
            "Use the other service's internal address, in `env-production`.",
        ],
    ];
    const broken = rules.filter(([applies]) => applies);
    const drift = await Promise.all(project.context.appFolders.map((folder) => (0,config_file/* findDrift */.L1)(project, folder, service)));
    return [...broken.map(([, level, subject, text, fix]) => ({ level, subject, text, fix })), ...drift.flat()];
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/shared/addresses.ts
var addresses = __webpack_require__(46840);
// EXTERNAL MODULE: ./src/platforms/shared/database-address.ts
var database_address = __webpack_require__(92074);
// EXTERNAL MODULE: ./src/platforms/shared/names.ts
var names = __webpack_require__(98228);
// EXTERNAL MODULE: ./src/platforms/rollout.ts
var rollout = __webpack_require__(80801);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var shared_evidence = __webpack_require__(73283);
// EXTERNAL MODULE: ./src/platforms/shared/metrics.ts
var metrics = __webpack_require__(49185);
// EXTERNAL MODULE: ./src/platforms/service-settings.ts
var service_settings = __webpack_require__(25325);
;// CONCATENATED MODULE: ./src/platforms/partiri/pricing.ts
// Chooses a service's region, pod and replicas, and has their price accepted. Partiri charges for them in advance.





const MB_IN = { mi: 1, gi: 1024, m: 1e6 / 2 ** 20, g: 1e9 / 2 ** 20 };
/** Changes nothing. The pod is chosen by `settings`, or else by the spec, or else as the cheapest. */
async function quote(project, name, spec, settings = {}) {
    const [{ api }, workspace] = [project, await project.workspaceId()];
    const isSized = Boolean(settings.cpu || settings.memory);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the service to create on Partiri", breachesOf(name, spec.definition));
    const [regions, pods, source] = await Promise.all([
        api.regions(workspace),
        spec.pod && !isSized ? [] : api.pods(workspace),
        checkSource(api, workspace, spec),
    ]);
    const region = chooseRegion(regions, spec.region);
    const prices = await api.prices(region.id, spec.pod);
    const usualPod = spec.pod ?? cheapestOf(pods, prices);
    const pod = isSized ? cheapestOf(podsOfSize(pods, settings), prices) : usualPod;
    const price = prices.get(pod ?? "");
    if (price === undefined) {
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: "Partiri names no price for the service.",
            why: `${spec.pod ? `The pod ${spec.pod} has no price` : "No pod has a price"} in ${region.name}.`,
            fix: spec.pod ? `Correct \`service.pod\` in ${config_file.CONFIG_FILE}.` : "Set `region` to another region.",
        });
    }
    const { replicas } = settings;
    const monthlyEuros = price * (replicas ?? 1);
    confirmCharge(project.context, name, prices.get(usualPod ?? "") ?? Number.NaN, monthlyEuros);
    const placement = { fk_workspace: workspace, fk_region: region.id, fk_pod: pod, replica_count: replicas };
    return { name, body: { name, ...spec.definition, ...source, ...placement }, monthlyEuros };
}
/** Stops unless the workflow has agreed to pay for new services. */
function requireConsent({ context }, quotes) {
    if (quotes.length === 0 || context.options.allowPaidPreviews)
        return;
    const total = quotes.reduce((sum, { monthlyEuros }) => sum + monthlyEuros, 0);
    const services = quotes.length === 1 ? "a new Partiri service" : `${quotes.length} new Partiri services`;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `This needs ${services}, at ${formatPrice(total)}.`,
        why: "Partiri charges a whole month when a service is created, however soon it is removed.",
        fix: "Set `allow-paid-previews: true` to accept the charge.",
        meta: { monthlyPrice: total, currency: "EUR" },
    });
}
/** Refuses inputs that would need an existing service moved, or given another kind of source. */
async function checkFit(project, { settings }, service, remedy) {
    const region = settings.region && chooseRegion(await project.api.regions(await project.workspaceId()), settings.region);
    const found = (0,errors_error/* problems */.Bk)([
        [region && region.id !== (0,partiri_service/* regionOf */.AP)(service), "It runs in another region.", `Remove \`region\`, or ${remedy}.`],
        [settings.image && !service.registry_url, "It builds from a repository.", `Remove \`image\`, or ${remedy}.`],
    ]);
    (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", `the settings for the service ${service.name}`, found);
}
function chooseRegion(regions, wanted) {
    const [region, rival] = wanted ? regions.filter((each) => (0,partiri_service/* isRegionNamed */.y7)(each, wanted)) : regions;
    if (region && !rival)
        return region;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: wanted ? `"${wanted}" does not name one Partiri region.` : "The new service needs a region.",
        why: `The workspace has: ${regions.map(({ name }) => name).join(", ") || "none"}.`,
        fix: "Set `region` to one of them.",
    });
}
/** Partiri writes sizes as Kubernetes does: `500m`, `2Gi`. */
function sizeOf(pod) {
    const [, cores, milli] = /^([\d.]+) ?(m)?/.exec(pod?.cpu_limit ?? pod?.cpu ?? "") ?? [];
    const [, amount, unit = ""] = /^([\d.]+) ?([mg]i?)b?$/i.exec(pod?.ram_limit ?? pod?.ram ?? "") ?? [];
    return {
        cpu: Number(cores) / (milli ? 1000 : 1) || undefined,
        memory: Math.round(Number(amount) * (MB_IN[unit.toLowerCase()] ?? 0)) || undefined,
    };
}
/** A pod of a custom size is not listed, so its size is unknown. */
async function readSize(project, service) {
    const pods = await project.pods();
    return { replicas: service.replica_count ?? 1, ...sizeOf(pods.find(({ id }) => id === service.fk_pod)) };
}
/** Returns the pods that have the declared size. */
function podsOfSize(pods, { cpu, memory }) {
    const fits = (size) => (!cpu || size.cpu === cpu) && (!memory || size.memory === memory);
    const fitting = pods.filter((pod) => fits(sizeOf(pod)));
    if (fitting.length > 0 || (!cpu && !memory))
        return fitting;
    const offered = pods
        .map(sizeOf)
        .map((size) => `${size.cpu ?? "?"} vCPU with ${size.memory ? (0,service_settings/* formatMemory */.z9)(size.memory) : "?"}`);
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "Partiri lists no pod with that `cpu` and `memory`.",
        why: `It has: ${offered.join(", ")}.`,
        fix: "Choose one of them in `settings`. For a custom size, remove both, and set it in Partiri's dashboard.",
    });
}
/** Returns what must change for the service to have its settings. Throws if that costs more and is not accepted. */
async function planSize(project, { name, serviceSettings: wanted }, serviceId) {
    if (!wanted)
        return {};
    const { api } = project;
    const [service, pods] = await Promise.all([api.service(serviceId), project.pods()]);
    const fitting = podsOfSize(pods, wanted);
    const keepsPod = (!wanted.cpu && !wanted.memory) || fitting.some(({ id }) => id === service.fk_pod);
    const [before, after] = [service.replica_count ?? 1, wanted.replicas ?? service.replica_count ?? 1];
    if (keepsPod && before === after)
        return {};
    const prices = await api.prices((0,partiri_service/* regionOf */.AP)(service) ?? "", service.fk_pod);
    const pod = keepsPod ? service.fk_pod : (cheapestOf(fitting, prices) ?? fitting[0]?.id);
    const monthly = (id = "", count) => (prices.get(id) ?? Number.NaN) * count * (service.replicas?.length || 1);
    confirmCharge(project.context, name, monthly(service.fk_pod, before), monthly(pod, after));
    return { ...(!keepsPod && { fk_pod: pod }), ...(before !== after && { replica_count: after }) };
}
/** A pod without a price is unpriced, not free, and the list's order says nothing of price. */
function cheapestOf(pods, prices) {
    return [...prices]
        .filter(([id]) => pods.some((pod) => pod.id === id))
        .sort((one, other) => one[1] - other[1])[0]?.[0];
}
/** The prices are in euros a month. One that Partiri does not state may be higher, so it needs a `yes` too. */
function confirmCharge(context, app, before, after) {
    if (after <= before || context.options.yes)
        return;
    throw new errors_error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `With these \`settings\`, ${app} costs ${formatPrice(after)}.`,
        why: `Without them it costs ${formatPrice(before)}, and Partiri charges in advance.`,
        fix: "Set `yes: true` to accept the charge, or ask for less in `settings`.",
        meta: { monthlyPrice: after || undefined, currency: "EUR" },
    });
}
function formatPrice(monthlyEuros) {
    return Number.isFinite(monthlyEuros)
        ? `${monthlyEuros?.toFixed(2)} EUR a month`
        : "a monthly price that Partiri does not state";
}

;// CONCATENATED MODULE: ./src/platforms/partiri/timings.ts
// Every wait, lag and pace for Partiri. It publishes no rate limit, and none of these has been measured against it.
/** The pace of a wait for another job, a pause or a deletion. */
const POLLING = { firstMs: 200, mostMs: 1000 };
/** The pace of following a deploy job. A build takes minutes, so this settles at 30 requests a minute. */
const DEPLOY_POLLING = { firstMs: 200, mostMs: 2000 };
/** Partiri cannot stream a log, so following one reads it again at this interval. */
const LOG_FOLLOW_MS = 2000;
/** How long a change to a service may take to read back, before it is sent once more. */
const READ_LAG = { ...POLLING, forMs: 3000 };
/** How long a job may take to show, and so may a rival's service, a job's commit and a service's address. */
const LISTING_LAG = { ...POLLING, forMs: 6000 };
/** How long to look for a job that Partiri has accepted. Giving up leaves it unclear whether the job runs. */
const ACCEPTED_JOB_LAG = { ...POLLING, forMs: 60_000 };
/** How long to look for what another run may be creating at the same time. */
const RIVAL_LAG = { firstMs: 250, mostMs: 500, forMs: 1000 };
/** How long Partiri may take to act on a pull request or a push, which it hears of at about the time that we do. */
const WEBHOOK_LAG = { ...POLLING, forMs: 120_000 };
/** How long to look for a job whose reply was lost, before asking for it again. A service runs one job at a time. */
const LOST_WRITE_MS = 10_000;
/** How long to look for a project, a service or a new size. None is ever asked for twice, so giving up fails the run. */
const SENT_ONCE_LAG = { firstMs: 200, mostMs: 2000, forMs: 90_000 };
/** Partiri's MCP server describes a cooldown of ten minutes after a deploy. The extra minute is a margin. */
const COOLDOWN_MS = 11 * 60_000;
/** The pause before a deploy that met the cooldown or another job is asked for again. It doubles each time. */
const DEPLOY_RETRY = { firstMs: 200, mostMs: 15_000 };
/** How long a service may take to go once Partiri has accepted its deletion. */
const REMOVAL_LAG = { ...POLLING, forMs: 120_000 };
/** A deletion that has no job to show after this long has done nothing, and is sent again. */
const IGNORED_REMOVAL_MS = 2000;
/** Memory is read from this long before a job began, to tell the old version's pods from the new one's. */
const MEMORY_LOOK_BACK_SECONDS = 300;

;// CONCATENATED MODULE: ./src/platforms/partiri/logs.ts
// Reads what a service has printed, and the CPU and memory that it has used.









const EVIDENCE_LINES = 5000;
/** Returns what one job's version printed and used, or nothing if that cannot be told from another version's. */
async function gatherEvidence(project, serviceId, jobId, readJobs) {
    const [service, jobs] = await Promise.all([project.api.service(serviceId), readJobs()]);
    const [job, ...earlier] = jobs.filter(partiri_service/* isDeploy */.W$);
    if (job?.id !== jobId)
        return { kind: "runtime", log: "" };
    const [lines, outOfMemory] = await Promise.all([
        linesOf(project, service, job, earlier.some(partiri_service/* hasSucceeded */.yO)),
        findMemoryExhaustion(project, service, job).catch(errors_error/* ignoreFailure */.Pi),
    ]);
    const last = [...log_buffer/* LogBuffer */.bo.of(lines, { lines: EVIDENCE_LINES })].flat();
    return { kind: "runtime", log: last.map(({ text }) => text).join("\n"), outOfMemory };
}
/** Partiri keeps the last hour, and tells apart only the live version and a failed one after it. */
async function readLog(project, { service, jobs }, jobId, query) {
    const [last, ...earlier] = jobs.filter(partiri_service/* isDeploy */.W$);
    const isLive = jobs.filter(partiri_service/* isDeploy */.W$).find(partiri_service/* hasSucceeded */.yO)?.id === jobId;
    if (!last || (!isLive && last.id !== jobId)) {
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: "Partiri's API has no log of that release.",
            why: "It gives only those of the live release and of the last one.",
            fix: "Remove `to`, or read the job's log in Partiri's dashboard.",
        });
    }
    const read = async (wanted) => isLive
        ? project.api.logs(service.id, service.deploy_tag, wanted)
        : log_buffer/* LogBuffer */.bo.of(await linesOf(project, service, last, earlier.some(partiri_service/* hasSucceeded */.yO)), wanted);
    const history = await read(query);
    let seen;
    return {
        history,
        async more() {
            await (0,deadline/* sleep */.yy)(LOG_FOLLOW_MS);
            seen ??= log_buffer/* SeenLines */.d.after(history, history.isComplete);
            return seen.unseen(await read((0,log_buffer/* withAllLines */.pZ)(query)));
        },
    };
}
async function readMetrics(project, service, since) {
    const period = { start: Math.floor(since / 1000), end: Math.ceil(Date.now() / 1000) };
    const read = async (of, scale) => (0,metrics/* addUp */.NM)((await project.api.usage(service.id, of, period)).flat().map(([time, value]) => [time * 1000, value * scale]));
    const [cpu, memory, size] = await Promise.all([read("cpu", 1), read("memory", 2 ** -20), readSize(project, service)]);
    const pods = (size.replicas ?? 1) * (service.replicas?.length || 1);
    return { cpu, memory, memoryLimit: size.memory && size.memory * pods };
}
async function linesOf({ api }, service, job, hadVersion) {
    const query = { lines: log_buffer/* MOST_SCANNED_LINES */.HB, since: job.created_at };
    // The tag names the latest success. After a failure that is the old version, which is still running and logging.
    const deployTag = service.deploy_tag;
    if (!deployTag)
        return hadVersion ? [] : api.logs(service.id, undefined, query);
    if ((0,partiri_service/* hasSucceeded */.yO)(job))
        return api.logs(service.id, deployTag, query);
    const all = await api.logs(service.id, undefined, query);
    const keyOf = ({ time, text }) => (0,system_text/* shortHash */.BC)(16, time + text);
    const old = new Set();
    // The old version's log is read second, so that it covers all of that version's lines in the first read.
    for (const page of await api.logs(service.id, deployTag, query))
        for (const line of page)
            old.add(keyOf(line));
    const own = new log_buffer/* LogBuffer */.bo({ lines: log_buffer/* MOST_SCANNED_LINES */.HB });
    for (const page of all)
        own.addNewer(page.filter((line) => !old.has(keyOf(line))));
    return own;
}
async function findMemoryExhaustion(project, service, job) {
    const startedAt = job.created_at / 1000;
    const [series, pods] = await Promise.all([
        project.api.usage(service.id, "memory", {
            start: Math.floor(startedAt) - MEMORY_LOOK_BACK_SECONDS,
            end: Math.ceil(Date.now() / 1000),
        }),
        project.pods(),
    ]);
    // A pod that was measured before the job began is the old version's.
    const samples = series.filter((values) => values.every(([time]) => time >= startedAt)).flat();
    const peak = samples.reduce((most, [, bytes]) => Math.max(most, bytes), 0);
    const pod = pods.find(({ id }) => id === service.fk_pod);
    return (0,shared_evidence/* describeFullMemory */.oM)(peak / 2 ** 20, sizeOf(pod).memory ?? 0, "MiB");
}

;// CONCATENATED MODULE: ./src/platforms/partiri/project-client.ts






const project_client_writes = new writes/* Writes */.tg({
    service: "Partiri",
    lostWriteMs: LOST_WRITE_MS,
    // Partiri has no one status for a name that is taken.
    rivalLag: (error) => ((0,api_error/* isApiError */.d7)(error, "invalid", "conflict") ? RIVAL_LAG : undefined),
    readLag: () => READ_LAG,
    dropsWrites: true,
});
/** Reads one project, and remembers what this run has seen of it. */
class ProjectClient {
    api;
    context;
    projectId;
    workspaceId;
    /** The images by job id. A job names only a tag, so its image is known only if we saw the service point at it. */
    images = new Map();
    listed;
    constructor(api, context, projectId, workspaceId) {
        this.api = api;
        this.context = context;
        this.projectId = projectId;
        this.workspaceId = workspaceId;
    }
    /** Returns the services as they were last listed. */
    async services() {
        return this.listed ?? this.refresh();
    }
    async refresh() {
        this.listed = await this.api.services(this.projectId);
        return this.listed;
    }
    async snapshot(id) {
        const [service, jobs] = await Promise.all([this.api.service(id), this.api.jobs(id)]);
        const [image, latest] = [service.registry_url, jobs.find(partiri_service/* isDeploy */.W$)];
        if (image && latest && (0,partiri_service/* deploys */.hn)(latest, { image }) && !this.images.has(latest.id))
            this.images.set(latest.id, image);
        return { service, jobs };
    }
    async pods() {
        return this.api.pods(await this.workspaceId());
    }
    /** Returns Partiri's own previews of the service, if it makes them. */
    async findNativePreviews({ id, previews_enabled }) {
        const previews = previews_enabled ? await this.api.nativePreviews(id).catch((0,api_error/* unless */.NJ)("absent")) : undefined;
        return previews?.available && previews.settings.enabled ? previews : undefined;
    }
    /** Partiri runs one job at a time on a service. */
    async waitUntilIdle(service) {
        await (0,deadline/* poll */.wt)(async () => {
            const active = (await this.api.jobs(service)).find(partiri_service/* isActive */.$m);
            if (!active)
                return true;
            this.context.log.progress(`Waiting for another ${active.type} job on Partiri to end`);
            return undefined;
        }, POLLING);
    }
}
/**
 * Writes what `changesFor` finds wrong with the service, and returns the service once it reads back right.
 * If it never does, `notKept` makes the error from the service as last read.
 */
async function updateService(api, current, changesFor, notKept) {
    let service = current;
    const isRight = () => Object.keys(changesFor(service)).length === 0;
    if (isRight())
        return service;
    await project_client_writes.ensure({
        action: `change the service ${service.name}`,
        failsAs: "PLATFORM_UNAVAILABLE",
        write: () => api.updateService(service.id, changesFor(service)),
        async isApplied() {
            service = await api.service(service.id);
            return isRight();
        },
        onMissing() {
            throw notKept(service);
        },
    });
    return service;
}
/**
 * Makes a write that costs money or cannot be undone, and returns what `find` shows of it. Partiri may carry one out
 * long after its reply was lost, so it is never sent again. `subject` completes "Partiri was asked for".
 */
async function writeOnce(subject, { write, find, isUnique }) {
    let isAccepted = false;
    const send = async () => {
        await write();
        isAccepted = true;
    };
    try {
        const creation = { write: send, find, isUnique, isSentOnce: true, lagMs: SENT_ONCE_LAG.forMs };
        const found = (await project_client_writes.create(creation)) ?? (await (0,deadline/* poll */.wt)(find, SENT_ONCE_LAG));
        if (found !== undefined)
            return found;
    }
    catch (error) {
        const mayLand = error instanceof errors_error/* BranchlineError */.Lq && (isAccepted || (0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error));
        throw mayLand ? notShown(subject, error) : error;
    }
    throw notShown(subject);
}
function notShown(subject, cause) {
    return new errors_error/* BranchlineError */.Lq(cause?.code ?? "PLATFORM_UNAVAILABLE", {
        summary: `Partiri was asked for ${subject}, and does not show it yet.`,
        why: `${cause?.details.why ?? "It accepted the request."} It may still be carried out, so it was not sent again.`,
        fix: "Wait until Partiri's dashboard shows it, or for five minutes, and then run it again. " +
            "That run uses what it finds, but an earlier one could ask a second time.",
        meta: cause?.details.meta,
        retryable: false,
        unclear: true,
    });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/jobs.ts
// Starts a service's jobs, which deploy, pause or unpause it, and follows them to their end.











/** A 409 may come a moment before the job that causes it is listed. */
const UNEXPLAINED_CONFLICTS = 3;
/** A job with one of these triggers was not started through the API. */
const OTHERS_TRIGGERS = ["deploy_hook", "github_push", "rollback", "preview"];
const UNSEEN_WORKER = "Partiri does not say whether a worker keeps running, so only a crash in its log is noticed. `smoke-command` can check more.";
/** Gives the service its settings and starts one deploy job, or follows one that ships the same. */
async function deployService(project, request) {
    const { api } = project;
    const { id } = request.seen.service;
    // Whether a deploy ends a pause is unconfirmed.
    const wasPaused = (0,partiri_service/* isPaused */.lP)(request.seen.jobs);
    if (wasPaused)
        await runJob(project, request.seen.service, "unpause");
    const { job, before } = await startJob(project, request).catch((error) => {
        // The old version serves again, so the service is not as it was.
        throw wasPaused ? (0,writes/* asUnclear */.R5)(error) : error;
    });
    return followJob(project, {
        serviceId: id,
        job,
        expected: request.expected,
        readJobs: () => api.jobs(id),
        isPublic: (0,partiri_service/* typeOf */.QP)(before.service) === "web",
        readUrl: async () => (0,addresses/* toAppUrl */.$)(before.service.external_sd_url ?? (await api.service(id)).external_sd_url),
    });
}
async function startJob(project, request) {
    const { id } = request.seen.service;
    const ended = new Set(request.seen.jobs.filter((job) => !(0,partiri_service/* isActive */.$m)(job)).map((job) => job.id));
    let { mayFollow } = request;
    for (let attempt = 1;; attempt++) {
        const { before, twin } = await (0,deadline/* poll */.wt)(async () => {
            const before = await project.snapshot(id);
            mayFollow &&= Object.keys((0,partiri_service/* changesTo */.zE)(before.service, request.fields)).length === 0;
            const latest = before.jobs.find(partiri_service/* isDeploy */.W$);
            const isTwin = latest && !ended.has(latest.id) && latest.status !== "canceled" && (0,partiri_service/* deploys */.hn)(latest, request.expected);
            if (mayFollow && isTwin)
                return { before, twin: latest };
            if (!before.jobs.some(partiri_service/* isActive */.$m))
                return { before };
            project.context.log.progress("Waiting for another job on Partiri to end");
            return undefined;
        }, POLLING);
        if (twin) {
            project.context.log.info(`Partiri is deploying ${twin.deploy_ref} already; following that job.`);
            return { job: twin, before };
        }
        try {
            const { fk_pod, replica_count } = request.size ?? {};
            await applySettings(project, before.service, request.fields);
            if (fk_pod && fk_pod !== before.service.fk_pod)
                await resize(project, before.service, { fk_pod });
            const queued = await scale(project, before, replica_count);
            return { job: queued ?? (await requestJob(project, before, "deploy")), before };
        }
        catch (error) {
            await waitOut(project, error, before.jobs, attempt);
        }
    }
}
/** A job does not say which settings it took, so none starts until they read back. */
async function applySettings({ api }, before, fields) {
    const changesFor = (service) => (0,partiri_service/* changesTo */.zE)(service, fields);
    const notKept = (service) => new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri did not keep the settings of ${before.name}, so nothing was deployed.`,
        why: `These read back differently: ${Object.keys(changesFor(service)).join(", ")}.`,
        fix: "Check that nothing else is changing the service, then run it again.",
    });
    await updateService(api, before, changesFor, notKept);
}
async function resize({ api }, { id, name }, size) {
    await writeOnce(`a new size of ${name}`, {
        write: () => api.resizeService(id, size),
        find: async () => Object.keys((0,partiri_service/* changesTo */.zE)(await api.service(id), size)).length === 0 || undefined,
    });
}
/** A new replica count queues a deploy by itself, so it is written last, and that job is ours. */
async function scale(project, before, count) {
    if (!count || count === before.service.replica_count)
        return undefined;
    await resize(project, before.service, { replica_count: count });
    return (0,deadline/* poll */.wt)(() => findNewJob(project, before, "deploy"), LISTING_LAG).catch((error) => {
        throw (0,writes/* asUnclear */.R5)(error);
    });
}
/** Waits after an error that passes by itself, as another job or the cooldown after a deploy does. Throws any other. */
async function waitOut({ context }, error, jobs, attempt) {
    if (!((0,api_error/* isApiError */.d7)(error, "conflict") || (0,errors_error/* hasCode */.up)(error, "RATE_LIMITED")) || error.details.unclear)
        throw error;
    const isCoolingDown = jobs.some((job) => (0,partiri_service/* isDeploy */.W$)(job) && Date.now() - (job.updated_at || job.created_at) < COOLDOWN_MS);
    const mayBeRival = (0,api_error/* isApiError */.d7)(error, "conflict") && attempt <= UNEXPLAINED_CONFLICTS;
    const asked = Number(error.details.meta?.retryAfterSeconds ?? 0) * 1000;
    const pause = Math.max(asked, Math.min(DEPLOY_RETRY.firstMs * 2 ** (attempt - 1), DEPLOY_RETRY.mostMs));
    if (!(isCoolingDown || mayBeRival) || pause > Math.min((0,deadline/* timeLeft */.f$)(), COOLDOWN_MS))
        throw error;
    context.log.progress("Waiting for Partiri to accept another deploy");
    await (0,deadline/* sleep */.yy)(pause);
}
/** Queueing a job returns no id, so ours is the new job that nothing else started. */
async function findNewJob({ api }, { service, jobs }, type) {
    const isOurs = (job) => job.type === type && !OTHERS_TRIGGERS.includes(job.trigger ?? "") && !jobs.some(({ id }) => id === job.id);
    return (await api.jobs(service.id)).findLast(isOurs);
}
async function requestJob(project, before, type) {
    const find = () => findNewJob(project, before, type);
    const write = async () => {
        await project.api.queueJob(before.service.id, type);
        return "accepted";
    };
    const answer = await project_client_writes.create({ write, find }).catch((error) => {
        throw (0,errors_error/* isInterruption */.$W)(error) ? (0,writes/* asUnclear */.R5)(error) : error;
    });
    if (answer !== "accepted")
        return answer;
    const job = await (0,deadline/* poll */.wt)(find, ACCEPTED_JOB_LAG).catch((error) => {
        throw (0,writes/* asUnclear */.R5)(error);
    });
    if (job)
        return job;
    throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri accepted the ${type} but lists no job for it.`,
        why: "Without its job, nothing shows whether it took effect.",
        fix: "Look at the service in Partiri's dashboard, then run it again.",
        unclear: true,
    });
}
async function runJob(project, { id, name }, type) {
    await project.waitUntilIdle(id);
    const job = await requestJob(project, await project.snapshot(id), type);
    const findEnded = async () => {
        project.context.log.progress(`${name}: waiting for Partiri's ${type} job`);
        return (await project.api.jobs(id)).find((each) => each.id === job.id && !(0,partiri_service/* isActive */.$m)(each));
    };
    const ended = await (0,deadline/* poll */.wt)(findEnded, POLLING);
    if ((0,partiri_service/* hasSucceeded */.yO)(ended))
        return;
    throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
        summary: `Partiri did not ${type} ${name}.`,
        why: `Its job ended as ${ended.status}.`,
        fix: "Read the job's log in Partiri's dashboard, then run it again.",
    });
}
function followJob(project, followed) {
    const read = async () => {
        const find = async () => (await followed.readJobs()).find(({ id }) => id === followed.job.id);
        const job = await (0,deadline/* poll */.wt)(find, LISTING_LAG);
        if (job)
            return job;
        throw new errors_error/* BranchlineError */.Lq("DEPLOYMENT_NOT_FOUND", {
            summary: "Partiri no longer lists the deploy job.",
            why: `The job ${followed.job.id} vanished before it ended.`,
            fix: "Look at the service in Partiri's dashboard, then run it again.",
        });
    };
    const findEnded = async () => {
        const job = await read();
        if (!(0,partiri_service/* isActive */.$m)(job))
            return job;
        project.context.log.progress(`Partiri's deploy job is ${job.status.replaceAll("_", " ")}`);
        return undefined;
    };
    const evidence = () => gatherEvidence(project, followed.serviceId, followed.job.id, followed.readJobs);
    return {
        id: followed.job.id,
        async wait() {
            const { serviceId, expected } = followed;
            // A job names only a tag. The rest of the image is what the service pointed at as the job began.
            const image = "image" in expected ? (await project.api.service(serviceId)).registry_url : undefined;
            const job = (0,partiri_service/* isActive */.$m)(followed.job) ? await (0,deadline/* poll */.wt)(findEnded, DEPLOY_POLLING) : followed.job;
            return (0,partiri_service/* hasSucceeded */.yO)(job) ? judgeSuccess(followed, job, image, read) : failure(job);
        },
        // Partiri shows no state of a running pod. A probe notices a web app's crash; a worker has only its log.
        async findCrash() {
            if (followed.isPublic)
                return undefined;
            project.context.log.warn(UNSEEN_WORKER);
            const { log } = await evidence();
            return (0,shared_evidence/* showsCrash */.dO)(log) ? "Its log shows that it ended with an uncaught error." : undefined;
        },
        evidence,
        // A job cannot be cancelled, so it is harmless only once it has failed.
        async cancel() {
            const job = await read();
            return !(0,partiri_service/* isActive */.$m)(job) && !(0,partiri_service/* hasSucceeded */.yO)(job);
        },
    };
}
async function judgeSuccess({ expected, isPublic, readUrl }, job, image, read) {
    if ("image" in expected) {
        if (!(0,partiri_service/* isSameSetting */.l0)("registry_url", image, expected.image)) {
            return failed(`Something else set the service to ${image ?? "no image"} as it was deployed.`, "Run it again.");
        }
        if (job.deploy_ref && !(0,partiri_service/* deploys */.hn)(job, expected)) {
            return failed(`Partiri deployed ${job.deploy_ref}, not ${expected.image}.`, "Run it again.");
        }
    }
    else if (expected.commit) {
        const ref = job.deploy_ref ?? (await (0,deadline/* poll */.wt)(async () => (await read()).deploy_ref, LISTING_LAG));
        if (!ref)
            return failed("Partiri does not say which commit it deployed.", "Check it in Partiri's dashboard.");
        if (!(0,partiri_service/* deploys */.hn)({ ...job, deploy_ref: ref }, expected)) {
            return failed(`Partiri deploys the branch's head, which was ${(0,system_text/* shortCommit */.Ax)(ref)} and not ${(0,system_text/* shortCommit */.Ax)(expected.commit)}. ` +
                `${(0,system_text/* shortCommit */.Ax)(ref)} has gone live.`, "Run it on the branch's latest pushed commit.");
        }
    }
    if (!isPublic)
        return { state: "live", url: undefined };
    const url = await (0,deadline/* poll */.wt)(readUrl, LISTING_LAG);
    return url ? { state: "live", url } : failed("Partiri gave the service no address to check.", "Run it again.");
}
function failure({ status }) {
    if (status === "canceled")
        return failed("The deploy job was cancelled on Partiri.", "Run it again.");
    return failed(`Partiri's deploy job ${status === "timed_out" ? "timed out" : "failed"}. ` +
        "Its API does not say whether the build, the pre-deploy command, the start or the health check is to blame.", "Read the job's log in Partiri's dashboard. Each command must succeed, the app must listen on `PORT`, and its health check must answer 200.");
}
function failed(why, fix) {
    return { state: "failed", stage: "deploy", why, fix };
}

;// CONCATENATED MODULE: ./src/platforms/partiri/app.ts










/** An app is one service with its jobs. Production and the two kinds of preview differ in how they come by it. */
class PartiriApp {
    project;
    constructor(project) {
        this.project = project;
    }
    /** A write replaces the whole list and has no version check, so the list is read just before it and just after. */
    async writeVariables(write) {
        const { api } = this.project;
        const { id } = (await this.require()).service;
        // A job under way might take the old values or the new, and nobody could tell which.
        await this.project.waitUntilIdle(id);
        const changesFor = (service) => wrongNames(service, write).length > 0 ? { env: merge(service, write) } : {};
        const notKept = (service) => new errors_error/* BranchlineError */.Lq("ENV_SYNC_FAILED", {
            summary: "Partiri did not keep the variables as written.",
            why: `These read back differently: ${wrongNames(service, write).join(", ")}.`,
            fix: "Check that nothing else is writing them. Encode a value of several lines, in base64 for example.",
        });
        await updateService(api, await api.service(id), changesFor, notKept).catch((error) => {
            if (!(0,api_error/* isApiError */.d7)(error, "invalid", 413))
                throw error;
            throw new errors_error/* BranchlineError */.Lq("ENV_SYNC_FAILED", {
                ...error.details,
                summary: "Partiri refused the variables.",
                fix: "Correct the variable that it names, in `env` or `env-file`.",
            });
        });
    }
    async deploy({ app, stamp, mayFollow }) {
        const fields = await this.fieldsToDeploy(app);
        const { image } = app.settings;
        const expected = image ? { image } : { commit: stamp.commit };
        const seen = await this.require();
        const size = await planSize(this.project, app, seen.service.id);
        return deployService(this.project, { seen, fields, size, expected, mayFollow });
    }
    async history() {
        const snapshot = await this.read();
        if (!snapshot)
            return [];
        const { service, jobs } = snapshot;
        const { images } = this.project;
        const paused = (0,partiri_service/* isPaused */.lP)(jobs) ? jobs.filter(partiri_service/* isDeploy */.W$).find(partiri_service/* hasSucceeded */.yO) : undefined;
        return jobs.filter(partiri_service/* isDeploy */.W$).map((job) => ({
            ...(0,partiri_service/* toRelease */.zR)(job, service.registry_url !== undefined),
            wasLive: (0,partiri_service/* hasSucceeded */.yO)(job),
            isStopped: job === paused,
            ...(images.has(job.id) && { image: images.get(job.id) }),
        }));
    }
    /** Deploys the release's image again. */
    async rollBackTo({ id, image }) {
        const seen = await this.project.snapshot((await this.require()).service.id);
        if (!seen.service.registry_url)
            throw cannotRollBackCommit();
        const live = (0,partiri_service/* liveJob */.eL)(seen.jobs);
        const isReusedTag = image && !image.includes("@") && live && live.id !== id && (0,partiri_service/* deploys */.hn)(live, { image });
        if (!image || isReusedTag) {
            throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
                summary: "The earlier image cannot be deployed again.",
                why: image ? `The live release has the same tag as ${image}.` : "There is no record of which image it was.",
                fix: "Deploy it by its digest with `image`, and give every build a tag of its own.",
            });
        }
        const fields = { registry_url: image };
        return deployService(this.project, { seen, fields, expected: { image }, mayFollow: false });
    }
    async readLog(release, query) {
        return readLog(this.project, await this.requireWhole(), release, query);
    }
    async readMetrics(since) {
        return readMetrics(this.project, (await this.requireWhole()).service, since);
    }
    async pause() {
        await runJob(this.project, (await this.require()).service, "pause");
        return true;
    }
    async resume(release) {
        const { service } = await this.requireWhole();
        await runJob(this.project, service, "unpause");
        const url = (0,partiri_service/* typeOf */.QP)(service) === "web" ? (0,addresses/* toAppUrl */.$)(service.external_sd_url) : undefined;
        return (0,rollout/* endedRollout */.m)(release, { state: "live", url });
    }
    /** Returns the fields that the service must have before a deploy starts. */
    async fieldsToDeploy({ settings }) {
        return (0,partiri_service/* withStrictCommands */.I4)((0,partiri_service/* declaredFields */.cA)(settings));
    }
    /** Does what `require` does, with the fields that the list of services leaves out. */
    requireWhole() {
        return this.require();
    }
    /** Reads the app's state, with its service's size if the app declares one. */
    async readState(app) {
        const snapshot = await this.read();
        if (!snapshot)
            return { url: undefined, live: undefined, variables: new Map() };
        const size = app.serviceSettings && { serviceSettings: await readSize(this.project, snapshot.service) };
        const state = stateOf(snapshot);
        return { ...state, ...size, redeployReason: state.live && (0,partiri_service/* describeUnappliedInputs */.xc)(snapshot.service, app.settings) };
    }
}
function stateOf({ service, jobs }) {
    const live = (0,partiri_service/* liveJob */.eL)(jobs);
    const isWorker = (0,partiri_service/* typeOf */.QP)(service) === "worker";
    return {
        url: isWorker ? undefined : (0,addresses/* toAppUrl */.$)(service.external_sd_url),
        customUrl: (0,addresses/* toAppUrl */.$)(service.custom_url),
        isWorker,
        live: live && (0,partiri_service/* toRelease */.zR)(live, service.registry_url !== undefined),
        variables: (0,partiri_service/* variablesOf */.ht)(service),
    };
}
function cannotRollBackCommit() {
    return new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: "Partiri's API cannot bring back an earlier commit.",
        why: "It deploys only the head of the service's branch. Only releases made with `image` can be rolled back.",
        fix: "Redeploy the earlier job in Partiri's dashboard, or revert the commit.",
    });
}
function wrongNames(service, { set, remove }) {
    const stored = (0,partiri_service/* variablesOf */.ht)(service);
    return [
        ...[...set].filter(([name, value]) => stored.get(name) !== value).map(([name]) => name),
        ...remove.filter((name) => stored.has(name)),
    ];
}
function merge(service, { set, remove }) {
    const kept = (service.env ?? []).filter(({ key }) => key === ownership/* OWNERSHIP_VARIABLE */.BJ || !(set.has(key) || remove.includes(key)));
    return [...kept, ...[...set].map(([key, value]) => ({ key, value }))];
}

;// CONCATENATED MODULE: ./src/platforms/partiri/service-lifecycle.ts
// Creates and deletes services. Creating one costs a month's fee, so it must never be bought twice.








const REMOVAL_ATTEMPTS = 3;
/**
 * Creates the quoted service, or takes the one that another run has just made.
 * `find` reads afresh the services that would do.
 */
async function createService(project, quote, find, env = []) {
    const findOldest = async (listedWith) => {
        const found = await find();
        return listedWith && !found.some(({ id }) => id === listedWith.id) ? undefined : (0,partiri_service/* oldestOf */.TW)(found);
    };
    const existing = await findOldest();
    if (existing)
        return existing;
    requireConsent(project, [quote]);
    const body = { ...quote.body, fk_project: project.projectId, ...(env.length > 0 && { env }) };
    // The id is set only when the new service is beyond doubt this run's own.
    let madeId;
    const write = async () => {
        madeId = await project.api.createService(body);
    };
    const findMade = () => madeId === undefined ? findOldest() : project.api.service(madeId).catch((0,api_error/* unless */.NJ)("absent"));
    const found = await writeOnce(`the service ${quote.name}`, { write, find: findMade, isUnique: true });
    if (madeId === undefined)
        return found;
    const made = await complete(project, found, quote, env);
    // Partiri may not enforce unique names. Once ours is listed, so is any older one. That stays, and ours is taken back.
    const kept = (await (0,deadline/* poll */.wt)(() => findOldest(made), LISTING_LAG)) ?? made;
    if (kept.id === made.id)
        return made;
    project.context.log.warn(`Two runs created ${quote.name} at once, and Partiri may charge for both.`);
    await removeService(project, made);
    return kept;
}
/** Writes what the new service lacks. No teardown would find a preview without its ownership tag. */
async function complete({ api }, created, quote, env) {
    const { github, auto_deploy } = quote.body;
    const sent = Object.entries({ ...(0,partiri_service/* changeable */.zT)(partiri_schemas/* Definition */.CU.parse(quote.body)), auto_deploy });
    const wanted = Object.fromEntries(sent.filter(([, value]) => value !== undefined));
    const changesFor = (service) => {
        const stored = service.env ?? [];
        const missing = env.filter(({ key }) => !stored.some((entry) => entry.key === key));
        return { ...(0,partiri_service/* changesTo */.zE)(service, wanted), ...(missing.length > 0 && { env: [...stored, ...missing] }) };
    };
    if (github && !created.github_repo_id)
        throw incomplete(quote, ["github"]);
    return updateService(api, created, changesFor, (service) => incomplete(quote, Object.keys(changesFor(service))));
}
function incomplete({ name }, fields) {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri created the service ${name}, but not as asked.`,
        why: `These read back differently: ${fields.join(", ")}.`,
        fix: "Delete the service in Partiri's dashboard, before it is charged another month.",
        retryable: false,
    });
}
/** Deletes a service and waits until it is gone. */
async function removeService(project, service) {
    const { api } = project;
    await requestRemoval(project, service);
    let [attempts, sentAt] = [1, Date.now()];
    const isGone = async () => {
        if (!(await api.service(service.id).catch((0,api_error/* unless */.NJ)("absent"))))
            return true;
        const jobs = (await api.jobs(service.id).catch((0,api_error/* unless */.NJ)("absent"))) ?? [];
        if ((0,partiri_service/* isKilled */.UZ)(jobs))
            return true;
        if (jobs.some(partiri_service/* isActive */.$m) || Date.now() - sentAt < IGNORED_REMOVAL_MS)
            return undefined;
        // A deletion may also go on without a listed job, so only a failed one ends the wait early.
        if (attempts === REMOVAL_ATTEMPTS)
            return jobs[0] && (0,partiri_service/* isRemoval */.f)(jobs[0]) ? false : undefined;
        await api.deleteService(service.id).catch((0,api_error/* unless */.NJ)(400, 409));
        [attempts, sentAt] = [attempts + 1, Date.now()];
        return undefined;
    };
    if (await (0,deadline/* poll */.wt)(isGone, REMOVAL_LAG))
        return;
    throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: `The service ${service.name} is still there.`,
        why: "Partiri accepted the deletion but has not carried it out.",
        fix: "Run `command: teardown` again, or delete it in Partiri's dashboard before it is charged another month.",
        retryable: true,
    });
}
/** Partiri refuses a deletion while a job is at work, which may be somebody else's removal. */
async function requestRemoval({ api, context }, { id, name }) {
    await (0,deadline/* poll */.wt)(async () => {
        try {
            await api.deleteService(id);
            return true;
        }
        catch (error) {
            if (!(0,api_error/* isApiError */.d7)(error, "conflict"))
                throw error;
            context.log.progress(`Waiting for a job on ${name} to end`);
            const jobs = await api.jobs(id).catch((0,api_error/* unless */.NJ)("absent"));
            return !jobs || (0,partiri_service/* isKilled */.UZ)(jobs) || jobs.some((job) => (0,partiri_service/* isRemoval */.f)(job) && (0,partiri_service/* isActive */.$m)(job)) || undefined;
        }
    }, POLLING);
}

;// CONCATENATED MODULE: ./src/platforms/partiri/paid-preview.ts














/** Partiri does not publish its rate limits, so only a few services are read at once. */
const READS_AT_ONCE = 4;
/** A paid preview is a service with our ownership tag, modelled on production's but without its variables. */
class PaidPreview extends PartiriApp {
    owner;
    parent;
    name;
    current;
    hasRead = false;
    base;
    quoted;
    constructor(project, owner, parent) {
        super(project);
        this.owner = owner;
        this.parent = parent;
        this.name = (0,ownership/* previewServiceName */.j3)(owner);
    }
    async inspect(app) {
        const state = await this.readState(app);
        const type = app.settings.type ?? (this.parent ? (0,partiri_service/* typeOf */.QP)(this.parent) : await typeOfNewService(app));
        return { ...state, isWorker: state.isWorker || (!state.url && type === "worker") };
    }
    async check({ app }) {
        if (this.parent) {
            await (0,config_file/* warnOfDrift */.th)(this.project, app, this.parent);
            warnOfOtherFolder(this.project.context, app, this.parent);
        }
        const known = await this.known();
        if (!known) {
            const quote = await this.quote(app);
            return { quote, note: this.priceNote(quote.monthlyEuros) };
        }
        const { service, jobs } = known;
        checkSettings(app, service);
        // The list leaves out the region.
        const whole = service.replicas ? service : await this.project.api.service(service.id);
        await checkFit(this.project, app, whole, "run `command: teardown` first");
        if (!(0,partiri_service/* liveJob */.eL)(jobs))
            await this.checkCanClone(whole);
        const { fk_pod: pod, replica_count: replicas } = { ...whole, ...(await planSize(this.project, app, service.id)) };
        const region = (0,partiri_service/* regionOf */.AP)(whole);
        const price = region && pod ? (await this.project.api.prices(region, pod)).get(pod) : undefined;
        return { note: this.priceNote(price && price * (replicas ?? 1)) };
    }
    async findPreDeploy({ app, variables }) {
        const own = (await this.known())?.service;
        const setIn = await this.findPreDeployOrigin(app, own);
        if (!setIn)
            return undefined;
        return {
            setIn,
            literals: (0,database_address/* connectionsIn */.zF)(new Map([...(own ? (0,partiri_service/* variablesOf */.ht)(own) : []), ...variables])),
            ofProduction: (0,database_address/* connectionsIn */.zF)(this.parent ? (0,partiri_service/* variablesOf */.ht)(this.parent) : []),
        };
    }
    async open(app) {
        const known = await this.known();
        if (known?.jobs.some((job) => (0,partiri_service/* isRemoval */.f)(job) && (0,partiri_service/* isActive */.$m)(job))) {
            await this.project.waitUntilIdle(known.service.id).catch((0,api_error/* unless */.NJ)("absent"));
            await this.read();
        }
        if (!this.current) {
            const find = async () => (await this.find(await this.project.refresh())).map(({ service }) => service);
            const env = [{ key: ownership/* OWNERSHIP_VARIABLE */.BJ, value: (0,ownership/* writeOwnershipTag */.bw)(this.owner) }];
            this.current = { service: await createService(this.project, await this.quote(app), find, env), jobs: [] };
        }
        return (0,addresses/* toAppUrl */.$)(this.current.service.external_sd_url);
    }
    async read() {
        const listed = await (this.hasRead ? this.project.refresh() : this.project.services());
        this.hasRead = true;
        const found = await this.find(listed);
        const oldest = (0,partiri_service/* oldestOf */.TW)(found.map(({ service }) => service));
        this.current = found.find(({ service }) => service === oldest);
        return this.current;
    }
    async require() {
        const snapshot = await this.known();
        if (snapshot)
            return snapshot;
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `${this.owner.app} has no preview of ${this.owner.branch}.`,
            why: "It was never created, or has been removed.",
            fix: "Run `command: deploy`.",
        });
    }
    async requireWhole() {
        return this.project.snapshot((await this.require()).service.id);
    }
    async fieldsToDeploy(app) {
        return (0,partiri_service/* changeable */.zT)((await this.spec(app)).definition);
    }
    async findPreDeployOrigin(app, own) {
        if (app.settings.preDeployCommand)
            return "`pre-deploy-command`";
        const fields = await this.fieldsToDeploy(app);
        if (fields.pre_deploy_command)
            return this.parent ? `the production service ${this.parent.name}` : config_file.CONFIG_FILE;
        // A field that the deploy does not write stays as an earlier run, or the dashboard, has set it.
        return { ...own, ...fields }.pre_deploy_command ? `the preview's service ${this.name}` : undefined;
    }
    async known() {
        return this.hasRead ? this.current : this.read();
    }
    async find(listed) {
        const namesakes = listed.filter(({ name }) => name === this.name);
        return (await findOwned(this.project, namesakes)).filter(({ owner }) => this.isThis(owner));
    }
    isThis({ branch, app }) {
        return branch === this.owner.branch && app === this.owner.app;
    }
    async quote(app) {
        if (this.quoted)
            return this.quoted;
        const spec = await this.spec(app);
        checkSettings(app, spec.definition);
        const url = spec.definition.repository_url;
        const isForeign = url && !(await buildsRepository(this.project.context, url));
        const found = (0,errors_error/* problems */.Bk)([
            [isForeign, `${app.name} builds another repository.`, "Set `app` to this one's service."],
            [
                await this.isNameTaken(),
                `The service ${this.name} does not have this preview's ownership tag, so it is left alone.`,
                "Rename or delete it in Partiri's dashboard, or update Branchline if a newer version made it.",
            ],
        ]);
        (0,errors_error/* refuse */.TR)("BRANCH_NOT_DEPLOYABLE", `the preview of ${app.name}`, found);
        this.quoted = await quote(this.project, this.name, spec, app.serviceSettings);
        return this.quoted;
    }
    /** A preview that lacks production's GitHub App connection would fail its job, which gives no reason. */
    async checkCanClone(service) {
        if (!this.parent?.github_repo_id || service.github_repo_id || service.registry_url)
            return;
        const { api, workspaceId } = this.project;
        await checkSource(api, await workspaceId(), specOf(service)).catch((error) => {
            if (!(0,errors_error/* hasCode */.up)(error, "REPO_NOT_CONNECTED"))
                throw error;
            throw new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", {
                ...error.details,
                summary: `The preview ${service.name} is not connected to the GitHub App, and cannot read the repository.`,
                fix: "Connect it in Partiri's dashboard, or run `command: teardown` and pay for a new one.",
            });
        });
    }
    async isNameTaken() {
        for (const { id } of (await this.project.services()).filter(({ name }) => name === this.name)) {
            const service = await this.project.api.service(id).catch((0,api_error/* unless */.NJ)("absent"));
            const owner = service && (0,ownership/* readOwnershipTag */.Es)(this.owner.repository, service);
            if (owner && !(owner.kind === "ours" && this.isThis(owner)))
                return true;
        }
        return false;
    }
    async spec(app) {
        const { context } = this.project;
        this.base ??= this.parent ? specOf(this.parent) : await defaultSpec(context, app.folder);
        const { definition, ...rest } = applySettingsTo(context, this.base, app.settings, this.owner.branch);
        // A health check may be a whole address, which would be production's.
        const address = URL.parse(definition.health_check_path ?? "");
        const health = address && { health_check_path: address.pathname + address.search };
        // A spec that names no pod gets the cheapest.
        return { ...rest, definition: { ...definition, ...health }, pod: undefined };
    }
    priceNote(monthlyEuros) {
        return `The preview of ${this.owner.app} costs ${formatPrice(monthlyEuros)}, charged by the whole month.`;
    }
}
/** Returns those of the listed services that bear our ownership tag for this repository, and are not killed. */
async function findOwned(project, listed) {
    const limit = (0,p_limit/* default */.A)(READS_AT_ONCE);
    const candidates = listed.filter(({ name }) => (0,ownership/* isNamedLikePreview */.vK)(name));
    try {
        const found = await limit.map(candidates, (service) => readOwned(project, service).catch((0,api_error/* unless */.NJ)("absent")));
        return found.filter((each) => each !== undefined);
    }
    finally {
        limit.clearQueue();
    }
}
async function readOwned({ api, context }, listed) {
    const service = listed.env?.length ? listed : await api.service(listed.id);
    const owner = (0,ownership/* readOwnershipTag */.Es)(context.repository.key, service);
    if (owner.kind === "newer")
        context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
    if (owner.kind !== "ours")
        return undefined;
    const jobs = await api.jobs(service.id);
    return (0,partiri_service/* isKilled */.UZ)(jobs) ? undefined : { service, jobs, owner };
}
async function removeOwned(project, owned) {
    // Each service is paid for, so a failure to remove one must not keep the others.
    await (0,promises/* finishAll */.t8)(owned.map(({ service }) => removeService(project, service)));
    return { removed: owned.map(({ service }) => `service ${service.name}`) };
}
/** Returns one preview for each branch, however many apps it has. */
async function listPreviews(project) {
    const repository = project.context.repository.key;
    const byBranch = new Map();
    for (const owned of await findOwned(project, await project.refresh())) {
        byBranch.set(owned.owner.branch, [...(byBranch.get(owned.owner.branch) ?? []), owned]);
    }
    return [...byBranch].map(([branch, services]) => ({
        name: (0,ownership/* namePrefix */.w8)(repository, branch),
        key: (0,names/* previewKey */.Gx)(repository, branch),
        branch,
        activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
        describe: async () => services.map(describe),
        remove: () => removeOwned(project, services),
    }));
}
function lastActivity({ service, jobs }) {
    return jobs.find(partiri_service/* isDeploy */.W$)?.created_at ?? service.created_at;
}
function describe(owned) {
    const { url, live } = stateOf(owned);
    return { app: owned.owner.app, url, live, isStopped: (0,partiri_service/* isPaused */.lP)(owned.jobs) };
}

;// CONCATENATED MODULE: ./src/platforms/partiri/native-preview.ts












const TURN_OFF = "turn off the service's pull request previews in Partiri's dashboard";
/** A child is managed through its parent, and may refuse to be read by itself. */
const MANAGED = [400, 403, 404, 409];
/** A native preview is the child service that Partiri makes and deploys by itself. We only follow it. */
class NativePreview extends PartiriApp {
    parent;
    branch;
    pullRequest;
    listing;
    constructor(project, parent, branch, pullRequest, listing) {
        super(project);
        this.parent = parent;
        this.branch = branch;
        this.pullRequest = pullRequest;
        this.listing = listing;
    }
    async inspect({ settings }) {
        const child = await this.findChild();
        const live = child && (0,partiri_service/* liveJob */.eL)(await this.jobsOf(child));
        const url = (0,addresses/* toAppUrl */.$)(child?.url);
        const isWorker = !url && (settings.type ?? (0,partiri_service/* typeOf */.QP)(this.parent)) === "worker";
        return { url, isWorker, live: live && (0,partiri_service/* toRelease */.zR)(live, false), variables: this.variables() };
    }
    async check({ app, variables }) {
        await (0,config_file/* warnOfDrift */.th)(this.project, app, this.parent);
        checkSettings(app, this.parent);
        await checkFit(this.project, app, this.parent, TURN_OFF);
        const shared = this.variables();
        this.refuseVariables([...variables.keys()].filter((name) => shared.get(name) !== variables.get(name)));
        // Our own probe honours `health-path`.
        const commands = (0,partiri_service/* unappliedInputs */.UU)(this.parent, { ...app.settings, healthPath: undefined });
        const message = `Partiri's own previews take ${commands.join(", ")} from the production service.`;
        const found = (0,errors_error/* problems */.Bk)([
            [commands.length > 0, message, `Remove the command inputs, or ${TURN_OFF}.`],
            [
                app.serviceSettings,
                "Partiri sizes its own previews.",
                `Move \`settings\` under \`production\`, or ${TURN_OFF}.`,
            ],
        ]);
        (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", `the settings of ${app.name}`, found);
        if (!(await this.findChild()))
            this.checkChildCanCome();
        return { note: `The preview of ${app.name} is Partiri's own, which Partiri bills and removes.` };
    }
    async findPreDeploy() {
        if (!this.parent.pre_deploy_command)
            return undefined;
        return {
            setIn: `the production service ${this.parent.name}`,
            literals: (0,database_address/* connectionsIn */.zF)(this.variables()),
            ofProduction: (0,database_address/* connectionsIn */.zF)((0,partiri_service/* variablesOf */.ht)(this.parent)),
        };
    }
    async open() {
        return (0,addresses/* toAppUrl */.$)((await this.awaitChild()).url);
    }
    async writeVariables({ set, remove }) {
        this.refuseVariables([...set.keys(), ...remove]);
    }
    async deploy({ stamp }) {
        const child = await this.awaitChild();
        const expected = { commit: stamp.commit };
        const readJobs = () => this.jobsOf(child);
        let jobs = [];
        const findJob = async () => {
            this.project.context.log.progress("Waiting for Partiri to deploy its own preview");
            jobs = await readJobs();
            const latest = jobs.find(partiri_service/* isDeploy */.W$);
            return latest && (!stamp.commit || (0,partiri_service/* deploys */.hn)(latest, expected)) ? latest : undefined;
        };
        let job = await (0,deadline/* poll */.wt)(findJob, WEBHOOK_LAG);
        while (!job && jobs.some(partiri_service/* isActive */.$m))
            job = await (0,deadline/* poll */.wt)(findJob, WEBHOOK_LAG);
        if (!job)
            throw this.missing("It has started no job for this commit.");
        const readUrl = async () => (0,addresses/* toAppUrl */.$)(child.url ?? (await this.findChild())?.url);
        const isPublic = (0,partiri_service/* typeOf */.QP)(this.parent) === "web";
        return followJob(this.project, { serviceId: child.id, job, expected, isPublic, readJobs, readUrl });
    }
    async rollBackTo() {
        throw cannotRollBackCommit();
    }
    async checkPause() {
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: "Partiri's own previews cannot be paused.",
            why: "Partiri manages them through their parent.",
            fix: `Close the pull request, or ${TURN_OFF}.`,
        });
    }
    /** The history needs only the child's jobs, so the parent stands in for its service. */
    async read() {
        const child = await this.findChild();
        return child && { service: this.parent, jobs: await this.jobsOf(child) };
    }
    async require() {
        const child = await this.awaitChild();
        const own = await this.project.api.service(child.id).catch((0,api_error/* unless */.NJ)(...MANAGED));
        return { service: own ?? { ...this.parent, id: child.id, deploy_tag: undefined }, jobs: await this.jobsOf(child) };
    }
    variables() {
        return this.listing.settings.share_secrets ? (0,partiri_service/* variablesOf */.ht)(this.parent) : new Map();
    }
    refuseVariables(names) {
        if (names.length === 0)
            return;
        throw new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
            summary: "Partiri's own previews cannot be given variables.",
            why: `${this.parent.name} has them turned on, and these would have to change: ${names.join(", ")}.`,
            fix: `Move them to \`env-production\`, or ${TURN_OFF}.`,
        });
    }
    checkChildCanCome() {
        const { limit, used } = this.listing;
        if (this.pullRequest === undefined) {
            throw new errors_error/* BranchlineError */.Lq("BRANCH_NOT_DEPLOYABLE", {
                summary: `Partiri has no preview of ${this.branch}.`,
                why: `${this.parent.name} uses Partiri's own previews, which exist only for open pull requests.`,
                fix: `Open a pull request and name it in \`pr\`, or ${TURN_OFF}.`,
            });
        }
        if (typeof limit !== "number" || used < limit)
            return;
        throw new errors_error/* BranchlineError */.Lq("QUOTA_EXCEEDED", {
            summary: "Partiri will make no more previews.",
            why: `The workspace uses ${used} of ${limit}.`,
            fix: "Close a pull request, or have Partiri raise the workspace's limit.",
        });
    }
    async awaitChild() {
        const child = await (0,deadline/* poll */.wt)(() => this.findChild(), WEBHOOK_LAG);
        if (!child)
            throw this.missing("It has made no service for this pull request.");
        return child;
    }
    async findChild() {
        const { api } = this.project;
        this.listing = await api.nativePreviews(this.parent.id);
        const children = this.listing.data;
        if (this.pullRequest !== undefined)
            return children.find((child) => child.pr_number === this.pullRequest);
        for (const child of children) {
            if ((await api.service(child.id).catch((0,api_error/* unless */.NJ)(...MANAGED)))?.repository_branch === this.branch)
                return child;
        }
        return undefined;
    }
    async jobsOf({ id }) {
        const jobs = await this.project.api.jobs(id).catch((0,api_error/* unless */.NJ)(...MANAGED));
        if (jobs)
            return jobs;
        const lastJob = (await this.findChild())?.last_job;
        return lastJob ? [lastJob] : [];
    }
    missing(why) {
        return new errors_error/* BranchlineError */.Lq("DEPLOYMENT_NOT_FOUND", {
            summary: `Partiri did not deploy its own preview of ${this.parent.name}.`,
            why,
            fix: `Push again, or ${TURN_OFF}.`,
        });
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/production.ts









/** In production an app is the project's service of the same name. */
class ProductionApp extends PartiriApp {
    app;
    current;
    quoted;
    constructor(project, app) {
        super(project);
        this.app = app;
    }
    async inspect(app) {
        const state = await this.readState(app);
        const type = await typeOfNewService(app);
        return { ...state, isWorker: state.isWorker ?? type === "worker" };
    }
    async check({ app }) {
        const service = (await this.known())?.service;
        if (!service) {
            const quote = await this.quote(app);
            return { quote, note: `The new service ${quote.name} costs ${formatPrice(quote.monthlyEuros)}.` };
        }
        await (0,config_file/* warnOfDrift */.th)(this.project, app, service);
        warnOfOtherFolder(this.project.context, app, service);
        checkSettings(app, service);
        await checkFit(this.project, app, service, "change the service in Partiri's dashboard");
        await this.checkOrigin(service.name, service);
        await planSize(this.project, app, service.id);
        return {};
    }
    async open(app) {
        this.current = (await this.known()) ?? {
            service: await createService(this.project, await this.quote(app), () => this.list()),
            jobs: [],
        };
        return (0,addresses/* toAppUrl */.$)(this.current.service.external_sd_url);
    }
    async hasPreDeploy() {
        const service = (await this.known())?.service ?? (await defaultSpec(this.project.context, this.app.folder)).definition;
        return Boolean(service.pre_deploy_command);
    }
    async read() {
        const id = this.app.id ?? this.current?.service.id ?? (await this.list())[0]?.id;
        if (id === undefined)
            return undefined;
        this.current = await this.project.snapshot(id);
        return this.current;
    }
    async require() {
        const snapshot = await this.known();
        if (snapshot)
            return snapshot;
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `The project has no service named ${this.app.name}.`,
            why: "It was never created, or has been deleted.",
            fix: "Set `app` to one of the project's services.",
        });
    }
    async known() {
        return this.current ?? this.read();
    }
    async list() {
        return (await this.project.refresh()).filter((service) => (0,partiri_service/* isDurable */.KE)(service) && service.name === this.app.name);
    }
    async quote(app) {
        if (this.quoted)
            return this.quoted;
        const { context } = this.project;
        const spec = applySettingsTo(context, await defaultSpec(context, app.folder), app.settings, context.productionBranch);
        checkSettings(app, spec.definition);
        if (spec.definition.repository_url && !spec.definition.registry_url)
            await this.checkOrigin(app.name, spec.definition);
        // A service named like a preview is never listed as an app, so it would be bought again on every run.
        const misnamed = (0,errors_error/* problems */.Bk)([[(0,ownership/* isNamedLikePreview */.vK)(app.name), "It is named like a preview.", "Choose another name."]]);
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", `the service ${app.name}`, misnamed);
        this.quoted = await quote(this.project, app.name, spec, app.serviceSettings);
        return this.quoted;
    }
    async checkOrigin(name, fields) {
        const { context } = this.project;
        const { repository_url: url, repository_branch: branch, registry_url: image } = fields;
        const found = (0,errors_error/* problems */.Bk)([
            [!url === !image, "It needs either a repository or an image.", "Give it one source in Partiri's dashboard."],
            [
                url && !(await buildsRepository(context, url)),
                "It builds another repository.",
                "Set `app` to this one's service.",
            ],
            [
                url && branch !== context.productionBranch,
                `It deploys the branch ${branch}, not ${context.productionBranch}.`,
                "Set `production-branch`, or change the service's branch in Partiri's dashboard.",
            ],
        ]);
        (0,errors_error/* refuse */.TR)("PROMOTE_SOURCE_INVALID", `the service ${name}`, found);
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/target.ts





/** Partiri has no environments, so a target is only a service for each app. */
class PartiriTarget {
    project;
    apps = new Map();
    constructor(project) {
        this.project = project;
    }
    async app(app) {
        const hosted = this.apps.get(app.name) ?? (await this.choose(app));
        this.apps.set(app.name, hosted);
        return hosted;
    }
    inspect(apps) {
        return Promise.all(apps.map(async (app) => (await this.app(app)).inspect(app)));
    }
    async preflight(intents) {
        const checks = await Promise.all(intents.map(async (intent) => (await this.app(intent.app)).check(intent)));
        const quotes = checks.flatMap(({ quote }) => quote ?? []);
        requireConsent(this.project, quotes);
        return {
            steps: quotes.map(({ name }) => `Create the service ${name}`),
            notes: checks.flatMap(({ note }) => note ?? []),
        };
    }
    open(intents) {
        return Promise.all(intents.map(async ({ app }) => (await this.app(app)).open(app)));
    }
}
class PartiriProduction extends PartiriTarget {
    role = "production";
    name = "production";
    async hasOwnPreDeploy({ app }) {
        return (await this.app(app)).hasPreDeploy();
    }
    async choose(app) {
        return new ProductionApp(this.project, app);
    }
}
/** Each app's preview is Partiri's own child service if Partiri makes one, and otherwise a service that we pay for. */
class PartiriPreview extends PartiriTarget {
    branch;
    pullRequest;
    role = "preview";
    name;
    constructor(project, branch, pullRequest) {
        super(project);
        this.branch = branch;
        this.pullRequest = pullRequest;
        this.name = (0,ownership/* namePrefix */.w8)(project.context.repository.key, branch);
    }
    async exists() {
        return (await this.findServices()).length > 0;
    }
    async remove() {
        const removal = await removeOwned(this.project, await this.findServices());
        this.apps.clear();
        return removal;
    }
    async findPreDeploy(intent) {
        return (await this.app(intent.app)).findPreDeploy(intent);
    }
    async choose(app) {
        const { project, branch } = this;
        const parent = app.id === undefined ? undefined : await project.api.service(app.id);
        const native = parent && (await project.findNativePreviews(parent));
        if (parent && native)
            return new NativePreview(project, parent, branch, this.pullRequest, native);
        return new PaidPreview(project, { repository: project.context.repository.key, branch, app: app.name }, parent);
    }
    async findServices() {
        const candidates = (await this.project.refresh()).filter(({ name }) => name.startsWith(this.name));
        return (await findOwned(this.project, candidates)).filter(({ owner }) => owner.branch === this.branch);
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/account.ts












const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const NAME_IT = "Create the project and its service on Partiri, and name it in `project`.";
class PartiriAccount {
    context;
    api;
    workspaceByProject = new Map();
    constructor(context, token) {
        this.context = context;
        this.api = new PartiriApi(context, token);
    }
    async getProject(id) {
        const row = UUID.test(id) ? await this.api.project(id) : undefined;
        return row && this.remember(row);
    }
    async listProjects() {
        const lists = await Promise.all((await this.api.workspaces()).map(({ id }) => this.api.projects(id)));
        return lists.flat().map((row) => this.remember(row));
    }
    async mappedProjects() {
        const files = await Promise.all(this.context.appFolders.map(config_file.readConfigFile));
        const ids = new Set(files.flatMap((file) => file?.projectId ?? []));
        return Promise.all([...ids].map(async (id) => {
            const project = await this.getProject(id);
            if (project)
                return project;
            throw new errors_error/* BranchlineError */.Lq("LOCAL_STATE_STALE", {
                summary: `The project in ${config_file.CONFIG_FILE} is gone, or out of this key's reach.`,
                why: `Partiri shows no project with the id ${id}.`,
                fix: `Correct ${config_file.CONFIG_FILE}, set \`project\`, or pass another key as \`token\`.`,
            });
        }));
    }
    /** The API cannot delete a project, so none is created unless its services could be too. */
    async creationObstacle() {
        const { api, context } = this;
        const [workspace, ...others] = await api.workspaces();
        if (!workspace || others.length > 0)
            return { message: "The key does not reach exactly one workspace.", fix: NAME_IT };
        const account = { api, context, workspaceId: async () => workspace.id };
        let total = 0;
        try {
            for (const folder of context.appFolders) {
                const spec = applySettingsTo(context, await defaultSpec(context, folder), {}, context.productionBranch);
                total += (await quote(account, (await (0,config_file.readConfigFile)(folder))?.name ?? "app", spec)).monthlyEuros;
            }
        }
        catch (error) {
            if (!(0,errors_error/* hasCode */.up)(error, "USAGE_ERROR", "REPO_NOT_CONNECTED", "BRANCH_NOT_DEPLOYABLE"))
                throw error;
            return { message: `${error.details.summary} ${error.details.why}`, fix: NAME_IT };
        }
        if (!context.options.allowPaidPreviews) {
            const message = `A new project needs paid services, at ${formatPrice(total)}.`;
            return { message, fix: "Set `allow-paid-previews: true`, or name an existing project in `project`." };
        }
        const balance = await api.balance(workspace.id);
        if (!balance || balance.amount > 0)
            return undefined;
        return { message: "The workspace has no balance to pay for a service.", fix: "Top it up in Partiri's dashboard." };
    }
    async createProject(name) {
        const [workspace] = await this.api.workspaces();
        if (!workspace) {
            const summary = `The project ${name} is not there.`;
            throw new errors_error/* BranchlineError */.Lq("PROJECT_UNRESOLVED", { summary, why: "The key reaches no workspace.", fix: NAME_IT });
        }
        const findNamesakes = async () => (await this.api.projects(workspace.id))
            .filter((project) => project.name === name)
            .sort((one, other) => one.id.localeCompare(other.id));
        let namesakes = await findNamesakes();
        const own = namesakes[0] ?? (await this.addProject(name, workspace.id, findNamesakes));
        const findTwin = async () => {
            namesakes = await findNamesakes();
            return namesakes[1];
        };
        // Another run may be creating it too, and both must choose the same one.
        if (namesakes.length === 0)
            await (0,deadline/* poll */.wt)(findTwin, RIVAL_LAG);
        const [project = own, twin] = namesakes;
        if (twin)
            this.context.log.warn(`Partiri has several projects named ${name}. Set \`project\` to ${project.id}.`);
        return this.remember(project);
    }
    openProject(project) {
        const workspaceId = async () => {
            if (!this.workspaceByProject.has(project.id))
                await this.getProject(project.id);
            const id = this.workspaceByProject.get(project.id);
            if (id)
                return id;
            throw new errors_error/* BranchlineError */.Lq("PROJECT_NOT_FOUND", {
                summary: `Partiri no longer shows the project ${project.name}.`,
                why: "It was deleted, or the key lost its access.",
                fix: "Check `project` and `token`.",
            });
        };
        return new PartiriProject(new ProjectClient(this.api, this.context, project.id, workspaceId));
    }
    check() {
        return checkToken(this.api);
    }
    addProject(name, workspace, findNamesakes) {
        let madeId;
        return writeOnce(`the project ${name}`, {
            write: async () => {
                madeId = await this.api.createProject(name, workspace);
            },
            // A workspace's lists may be cached for minutes, but the project answers to its id.
            find: async () => (madeId ? this.api.project(madeId) : (await findNamesakes())[0]),
            isUnique: true,
        });
    }
    remember({ id, name, fk_workspace }) {
        this.workspaceByProject.set(id, fk_workspace);
        return { id, name };
    }
}
class PartiriProject {
    project;
    constructor(project) {
        this.project = project;
    }
    async listApps() {
        const services = (await this.project.refresh()).filter(partiri_service/* isDurable */.KE);
        return services.map(({ id, name, deploy_type }) => ({ id, name, isDatabase: deploy_type === "database" }));
    }
    async mappedApp(folder) {
        const { project } = this;
        const file = await (0,config_file.readConfigFile)(folder);
        // The id means nothing in a project other than the file's.
        if (!file?.serviceId || (file.projectId ?? project.projectId) !== project.projectId)
            return file?.name;
        const services = (await project.services()).filter(partiri_service/* isDurable */.KE);
        const service = services.find(({ id }) => id === file.serviceId) ??
            services.find(({ name }) => !file.projectId && name === file.name);
        if (service)
            return service.name;
        throw new errors_error/* BranchlineError */.Lq("LOCAL_STATE_STALE", {
            summary: `The service in ${config_file.CONFIG_FILE} is gone.`,
            why: `The project has no production service with the id ${file.serviceId}.`,
            fix: `Correct \`id\` in ${config_file.CONFIG_FILE}, or set \`app\`.`,
        });
    }
    production() {
        return new PartiriProduction(this.project);
    }
    preview(branch, pullRequest) {
        return new PartiriPreview(this.project, branch, pullRequest);
    }
    listPreviews() {
        return listPreviews(this.project);
    }
    check(apps, intents = []) {
        return checkProject(this.project, apps, intents);
    }
}


/***/ }),

/***/ 31149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CONFIG_FILE: () => (/* binding */ CONFIG_FILE),
/* harmony export */   L1: () => (/* binding */ findDrift),
/* harmony export */   dy: () => (/* binding */ warnOfUncreated),
/* harmony export */   readConfigFile: () => (/* binding */ readConfigFile),
/* harmony export */   th: () => (/* binding */ warnOfDrift)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84841);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(json5__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32247);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80602);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65665);
// Reads `.partiri.jsonc`, and reports those of its settings that have no effect.
// A report names only keys, since a value may be a secret.








const CONFIG_FILE = ".partiri.jsonc";
// The file is typed by hand, and Partiri would take a stray space or a Windows path literally.
const text = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR.transform((typed) => typed?.trim() || undefined);
const id = text.transform((typed) => typed?.toLowerCase());
const keyword = zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().trim().toLowerCase();
const folderPath = text.transform((typed) => typed?.replaceAll("\\", "/"));
// Partiri's CLI 0.5.1 dropped the `fk_` prefix, and still reads both spellings.
const File = zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({
    id,
    project: id,
    fk_project: id,
    service: _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .Definition */ .CU.extend({
        name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().trim().min(1),
        deploy_type: keyword,
        runtime: keyword,
        root_path: folderPath,
        build_path: folderPath,
        repository_url: text,
        repository_branch: text,
        registry_url: text,
        health_check_path: text,
        region: id,
        fk_region: id,
        pod: id,
        fk_pod: id,
        service_secret: id,
        fk_service_secret: id,
        github_app: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().nullish(),
    }).loose(),
});
/** These keys say which service is meant, or are a cache of Partiri's CLI. */
const NOT_SETTINGS = /^(\$schema|id|(fk_)?(workspace|project)|deploy_tag|service\.name)$/;
const PUSH = "Apply them with Partiri's CLI or dashboard";
const INPUTS = { ..._service_js__WEBPACK_IMPORTED_MODULE_6__/* .INPUT_OF */ .Jg, env: "env" };
/** Reads the `.partiri.jsonc` in a folder, as any version of Partiri's CLI wrote it. */
async function readConfigFile(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, CONFIG_FILE);
    const file = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readDecodedFile */ .H2)(path);
    if (!file)
        return undefined;
    const checked = File.safeParse(parse(path, file.text));
    if (!checked.success) {
        const field = checked.error.issues[0]?.path.join(".");
        throw unreadable(path, field ? `\`${field}\` is missing or of another type.` : "It does not hold an object.");
    }
    const { service, ...top } = checked.data;
    const definition = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .Definition */ .CU.parse(service);
    const values = Object.entries({ name: service.name, ...definition });
    const garbled = file.isGuessed && values.find(([, value]) => /\P{ASCII}/u.test(value ?? ""));
    if (garbled)
        throw unreadable(path, `It is not saved as UTF-8, so the letters in \`service.${garbled[0]}\` are in doubt.`);
    const either = (name, short, prefixed) => {
        if (short && prefixed && short !== prefixed)
            throw unreadable(path, `\`${name}\` and \`fk_${name}\` disagree.`);
        return short ?? prefixed;
    };
    const inService = Object.entries((0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(service)).map(([key, value]) => [`service.${key}`, value]);
    const entries = [...Object.entries(top), ...inService];
    return {
        serviceId: top.id,
        projectId: either("project", top.project, top.fk_project),
        name: service.name,
        definition,
        region: either("region", service.region, service.fk_region),
        pod: either("pod", service.pod, service.fk_pod),
        secret: either("service_secret", service.service_secret, service.fk_service_secret),
        usesGitHubApp: service.github_app === true && !definition.registry_url,
        settings: Object.fromEntries(entries.filter(([key, value]) => !NOT_SETTINGS.test(key) && isSet(value))),
    };
}
function isSet(value) {
    return Array.isArray(value) ? value.length > 0 : (value ?? "") !== "";
}
function parse(path, content) {
    try {
        return json5__WEBPACK_IMPORTED_MODULE_1___default().parse(content);
    }
    catch (error) {
        // The parser's own message quotes the file, which may hold variables.
        const place = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ lineNumber: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(), columnNumber: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig() }).parse(error);
        throw unreadable(path, `It stops being JSON at line ${place.lineNumber}, column ${place.columnNumber}.`);
    }
}
function unreadable(path, why) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why,
        fix: `Correct ${CONFIG_FILE}, or delete it and set \`project\` and \`app\`.`,
    });
}
/** Warns of the settings that a service will lack when Branchline creates it from the file. */
function warnOfUncreated({ log, productionBranch }, file) {
    const keys = differingKeys(file, {
        ...(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(file.definition),
        ...{ region: file.region, pod: file.pod, service_secret: file.usesGitHubApp ? undefined : file.secret },
        ...{ repository_branch: productionBranch, github_app: file.usesGitHubApp, auto_deploy: false },
        ...{ maintenance_mode: false, active: true, replica_count: 1 },
    });
    if (keys.length > 0)
        log.warn(`Branchline does not apply ${listed(keys)} of ${CONFIG_FILE}. ${remedy(keys)}`);
}
/** Warns where the app's production service is not as its file says. */
async function warnOfDrift(project, { folder, settings }, service) {
    for (const { text, fix } of await findDrift(project, folder, service, settings))
        project.context.log.warn(`${text} ${fix}`);
}
async function findDrift(project, folder, service, settings = {}) {
    const warning = { level: "warning", subject: CONFIG_FILE };
    let file;
    try {
        file = await readConfigFile(folder);
    }
    catch (error) {
        // A run that has come this far does not need the file.
        if (!(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, "USAGE_ERROR"))
            throw error;
        return [{ ...warning, text: `${error.details.summary} ${error.details.why}`, fix: "Correct it, or delete it." }];
    }
    if (!file || (file.serviceId !== service.id && file.name !== service.name))
        return [];
    // Every release of an image names its own.
    const overridden = ["registry_url", ...Object.keys((0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredFields */ .cA)(settings))];
    const keys = differingKeys(file, await settingsOf(project, service, file)).filter((key) => !overridden.includes(fieldOf(key)));
    if (keys.length === 0)
        return [];
    const text = `${service.name} differs from ${CONFIG_FILE} in ${listed(keys)}, which Branchline does not apply.`;
    return [{ ...warning, text, fix: remedy(keys) }];
}
/** Returns the service's settings under the file's names. One that takes a request is read only if the file has it. */
async function settingsOf(project, service, file) {
    const regionId = (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .regionOf */ .AP)(service);
    const regions = file.region && file.region !== regionId ? await project.api.regions(await project.workspaceId()) : [];
    const isInRegion = regions.some((region) => region.id === regionId && (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .isRegionNamed */ .y7)(region, file.region));
    const volumes = "service.disk" in file.settings
        ? await project.api.volumes(project.projectId).catch((0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .unless */ .NJ)("denied", "absent"))
        : [];
    const volume = volumes?.find(({ fk_service }) => fk_service === service.id);
    const stored = (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .variablesOf */ .ht)(service);
    const env = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .EnvList */ .MD.safeParse(file.settings["service.env"]).data;
    return {
        ...(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(service),
        region: isInRegion ? file.region : regionId,
        pod: service.fk_pod,
        service_secret: service.fk_service_secret,
        github_app: Boolean(service.github_repo_id),
        disk: volume && { mount_path: volume.mount_path, size: volume.size },
        env: env?.map(({ key }) => ({ key, value: stored.get(key) })),
    };
}
function differingKeys(file, actual) {
    return Object.entries(file.settings)
        .filter(([key, value]) => !(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameSetting */ .l0)(fieldOf(key), value, actual[fieldOf(key)] ?? false))
        .map(([key]) => key);
}
function fieldOf(key) {
    return key.replace(/^service\.(fk_)?/, "");
}
function remedy(keys) {
    const inputs = Object.entries(INPUTS).flatMap(([field, input]) => (keys.includes(`service.${field}`) ? input : []));
    return inputs.length > 0 ? `${PUSH}, or set ${listed(inputs)} on Branchline.` : `${PUSH}.`;
}
function listed(names) {
    return names.map((name) => `\`${name}\``).join(", ");
}


/***/ }),

/***/ 80602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ Named),
/* harmony export */   BX: () => (/* binding */ Created),
/* harmony export */   CU: () => (/* binding */ Definition),
/* harmony export */   Fz: () => (/* binding */ JobPage),
/* harmony export */   Hs: () => (/* binding */ NativePreviews),
/* harmony export */   K1: () => (/* binding */ Metrics),
/* harmony export */   Ld: () => (/* binding */ Installation),
/* harmony export */   MD: () => (/* binding */ EnvList),
/* harmony export */   PR: () => (/* binding */ Branches),
/* harmony export */   TU: () => (/* binding */ Balance),
/* harmony export */   Tp: () => (/* binding */ Region),
/* harmony export */   ad: () => (/* binding */ RepositoryPage),
/* harmony export */   fS: () => (/* binding */ Volume),
/* harmony export */   kl: () => (/* binding */ Service),
/* harmony export */   mR: () => (/* binding */ optionalText),
/* harmony export */   ou: () => (/* binding */ ProjectRow),
/* harmony export */   vl: () => (/* binding */ Pricing),
/* harmony export */   w9: () => (/* binding */ Pod),
/* harmony export */   xP: () => (/* binding */ LogEntry)
/* harmony export */ });
/* unused harmony export Job */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49567);

/** Partiri sends an unset string as `""`, as null, or not at all. */
const optionalText = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .nullish()
    .transform((text) => text || undefined);
const time = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .nullish()
    .transform((text) => Date.parse(text ?? "") || 0);
const Named = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const ProjectRow = Named.extend({ fk_workspace: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const Region = Named.extend({ label: optionalText });
const quantity = optionalText.catch(undefined);
const Pod = Named.extend({ cpu: quantity, cpu_limit: quantity, ram: quantity, ram_limit: quantity });
const Pricing = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ pods: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_pod: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), price: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() })) });
const Balance = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ amount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), currency: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** These fields say how a service is built and run. The API and `.partiri.jsonc` spell them alike. */
const Definition = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    deploy_type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    runtime: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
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
const EnvList = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), value: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const KnownService = Definition.extend({
    ...Named.shape,
    fk_pod: optionalText,
    replica_count: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    fk_service_secret: optionalText,
    fk_parent_service: optionalText,
    env: EnvList.nullish(),
    replicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_region: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), is_primary: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })).nullish(),
    deploy_tag: optionalText,
    external_sd_url: optionalText,
    custom_url: optionalText,
    maintenance_mode: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    fk_github_installation: optionalText,
    github_repo_id: zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]).nullish(),
    auto_deploy: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    previews_enabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    created_at: time,
});
/** A service's other fields are kept, to be compared with whatever `.partiri.jsonc` sets. */
const Service = KnownService.loose();
const Created = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const Volume = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_service: optionalText, mount_path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
const Installation = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), link_id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), account_login: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const RepositoryPage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    items: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), full_name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    total: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
});
const Branches = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const Job = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    deploy_ref: optionalText,
    trigger: optionalText,
    created_at: time,
    updated_at: time,
});
const JobPage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Job), total: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
const NativePreviews = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    settings: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ enabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), share_secrets: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish() }),
    available: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    limit: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    used: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), pr_number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(), url: optionalText, last_job: Job.nullish() })),
});
const LogEntry = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })
    .transform((line) => ({ time: line.timestamp, text: line.message }));
const Metrics = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ result: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ values: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai()])) })) }),
});


/***/ }),

/***/ 65665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   AP: () => (/* binding */ regionOf),
/* harmony export */   I4: () => (/* binding */ withStrictCommands),
/* harmony export */   Jg: () => (/* binding */ INPUT_OF),
/* harmony export */   KE: () => (/* binding */ isDurable),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   TW: () => (/* binding */ oldestOf),
/* harmony export */   UU: () => (/* binding */ unappliedInputs),
/* harmony export */   UZ: () => (/* binding */ isKilled),
/* harmony export */   W$: () => (/* binding */ isDeploy),
/* harmony export */   cA: () => (/* binding */ declaredFields),
/* harmony export */   eL: () => (/* binding */ liveJob),
/* harmony export */   f: () => (/* binding */ isRemoval),
/* harmony export */   hn: () => (/* binding */ deploys),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   l0: () => (/* binding */ isSameSetting),
/* harmony export */   lP: () => (/* binding */ isPaused),
/* harmony export */   nF: () => (/* binding */ DEPLOY_TYPE_OF),
/* harmony export */   xc: () => (/* binding */ describeUnappliedInputs),
/* harmony export */   y7: () => (/* binding */ isRegionNamed),
/* harmony export */   yO: () => (/* binding */ hasSucceeded),
/* harmony export */   zE: () => (/* binding */ changesTo),
/* harmony export */   zR: () => (/* binding */ toRelease),
/* harmony export */   zT: () => (/* binding */ changeable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91594);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13255);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63323);
// What a service's fields and jobs say about it. Nothing here sends a request.






const PUBLIC_TYPES = ["webservice", "static"];
/** A new service gets this `deploy_type` for its app's type. */
const DEPLOY_TYPE_OF = { web: "webservice", worker: "worker" };
/** Any other status, known or not, means that the job is still at work. */
const ENDED = ["succeeded", "failed", "timed_out", "canceled"];
/** The input that sets each field of an existing service. `image` is left out, since each release names its own. */
const INPUT_OF = {
    build_command: "build-command",
    pre_deploy_command: "pre-deploy-command",
    run_command: "start-command",
    health_check_path: "health-path",
};
const COMMANDS = ["build_command", "pre_deploy_command", "run_command"];
/** The same value may be spelled another way in a file, in an input and by Partiri. */
const CANONICAL = {
    root_path: canonicalPath,
    build_path: canonicalPath,
    registry_url: (image) => image.replace(/^(index\.)?docker\.io\/(library\/)?|^library\/|:latest$/g, ""),
    repository_url: (url) => url
        .toLowerCase()
        .replace(/^(\w+:\/\/)?([^@/]+@)?|(\.git)?\/?$/g, "")
        .replace(":", "/"),
};
function typeOf({ deploy_type: deployType = "" }) {
    return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}
/** Says whether the service is neither Partiri's own preview, nor one that Branchline made for any repository. */
function isDurable(service) {
    return !service.fk_parent_service && !(0,_ownership_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamedLikePreview */ .vK)(service.name);
}
function regionOf(service) {
    return service.replicas?.find((replica) => replica.is_primary)?.fk_region;
}
function isRegionNamed({ id, name, label }, wanted) {
    return [id, name, label].some((text) => text && text.toLowerCase() === wanted?.toLowerCase());
}
function variablesOf(service) {
    return new Map((service.env ?? []).filter(({ key }) => key !== _ownership_js__WEBPACK_IMPORTED_MODULE_5__/* .OWNERSHIP_VARIABLE */ .BJ).map(({ key, value }) => [key, value]));
}
/** Runs that have created the same service at once all keep this one. */
function oldestOf(services) {
    const dated = services.map((service) => ({ service, id: service.id, createdAt: new Date(service.created_at) }));
    return (0,_http_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .oldestFirst */ .sZ)(dated)[0]?.service;
}
function isActive(job) {
    return !ENDED.includes(job.status);
}
function isDeploy(job) {
    return job.type === "deploy";
}
function hasSucceeded(job) {
    return job.status === "succeeded";
}
function isRemoval(job) {
    return job.type === "kill" || job.type === "delete";
}
/** A killed service may stay listed, but it is gone for good. */
function isKilled(jobs) {
    const latest = jobs.find(hasSucceeded);
    return latest !== undefined && isRemoval(latest);
}
function isPaused(jobs) {
    return jobs.find(hasSucceeded)?.type === "pause";
}
/** Returns the deploy that is taking traffic. */
function liveJob(jobs) {
    return isKilled(jobs) || isPaused(jobs) ? undefined : jobs.filter(hasSucceeded).find(isDeploy);
}
function toRelease(job, isImage) {
    return { id: job.id, createdAt: new Date(job.created_at), commit: isImage ? undefined : job.deploy_ref };
}
/** Says whether the job's `deploy_ref`, which is a commit or an image's tag, names what is expected. */
function deploys({ deploy_ref: ref }, expected) {
    if (ref === undefined)
        return false;
    if ("commit" in expected)
        return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(ref, expected.commit);
    const [name = "", digest] = expected.image.split("@");
    const tag = /:([^:/]+)$/.exec(name)?.[1] ?? "latest";
    return ([tag, digest].includes(ref) ||
        isSameSetting("registry_url", ref, expected.image) ||
        (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(ref, digest?.replace(/^\w+:/, "")));
}
function canonicalPath(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join("/", path, "/");
}
function isSameSetting(field, one, other) {
    if (typeof one !== "string" || typeof other !== "string")
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(one, other);
    const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
    return canonical(one.trim()) === canonical(other.trim());
}
/** Returns the fields that the inputs set. */
function declaredFields(settings) {
    const fields = {
        registry_url: settings.image,
        build_command: settings.buildCommand,
        pre_deploy_command: settings.preDeployCommand,
        run_command: settings.startCommand,
        health_check_path: settings.healthPath,
    };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
/** Returns the fields as they are written: a command of several lines stops at the first that fails. */
function withStrictCommands(fields) {
    const strict = COMMANDS.flatMap((field) => {
        const command = fields[field]?.trim() ?? "";
        const stopping = (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .withStopAtFailure */ .ub)(command);
        return stopping === command ? [] : [[field, stopping]];
    });
    return { ...fields, ...Object.fromEntries(strict) };
}
/** Returns the inputs that the service does not have. A command counts as the same with `set -e` or without. */
function unappliedInputs(service, settings) {
    const changes = changesTo(withStrictCommands(service), withStrictCommands(declaredFields(settings)));
    return Object.entries(INPUT_OF).flatMap(([field, input]) => (field in changes ? `\`${input}\`` : []));
}
/** Gives the `redeployReason` for inputs that have not reached the service. */
function describeUnappliedInputs(service, settings) {
    const inputs = unappliedInputs(service, settings);
    return inputs.length > 0 ? `its service lacks the declared ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(inputs)}` : undefined;
}
/** A service's type, runtime and repository stay as they were created. */
function changeable({ deploy_type, runtime, repository_url, ...fields }) {
    return fields;
}
/** Returns the fields in which `service` differs from `wanted`, as a PUT takes them. */
function changesTo(service, wanted) {
    const keys = Object.keys(wanted);
    return Object.fromEntries(keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]));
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
