export const id = 672;
export const ids = [672];
export const modules = {

/***/ 77847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ withoutProductionKeys),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   gF: () => (/* binding */ tokensIn)
/* harmony export */ });
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73659);
/* harmony import */ var _variables_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68468);
/* harmony import */ var _inputs_apps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69936);



const TOKEN_VARIABLES = [
    ..._platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.flatMap((platform) => platform.tokenVariables),
    "GITHUB_TOKEN",
    "GH_TOKEN",
    "ACTIONS_RUNTIME_TOKEN",
    "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
];
/** Inputs, and the files through which a command could forge this step's results or steer later steps. */
const STEP_VARIABLES = /^(INPUT_|STATE_|ACTIONS_ID_TOKEN_|GITHUB_(OUTPUT|STATE|ENV|PATH|STEP_SUMMARY)$)/i;
/** Below this, a token could turn up inside `PATH` by chance. */
const SHORTEST_TELLING_TOKEN = 8;
function tokensIn(environment) {
    return TOKEN_VARIABLES.map((name) => environment[name]?.trim() ?? "").filter(Boolean);
}
/** What a user's command may inherit: no input, and no token under any name. */
function withoutSecrets(environment, tokens) {
    const holdsToken = (value) => tokens.some((token) => (token.length < SHORTEST_TELLING_TOKEN ? value.trim() === token : value.includes(token)));
    return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !STEP_VARIABLES.test(name) && !TOKEN_VARIABLES.includes(name) && !holdsToken(value)));
}
/** What a preview's commands may inherit: no variable that a bare `KEY` passes to production alone. */
function withoutProductionKeys(environment, specs) {
    const [preview, production] = [bareKeysOf(specs, "preview"), bareKeysOf(specs, "production")];
    return Object.fromEntries(Object.entries(environment).filter(([name]) => preview.has(name) || !production.has(name)));
}
function bareKeysOf(specs, role) {
    const texts = new Set(specs.flatMap((spec) => (0,_inputs_apps_js__WEBPACK_IMPORTED_MODULE_2__/* .envTextsOf */ .lm)(spec, role)).map(({ text }) => text));
    const items = [...texts].flatMap((text) => [...(0,_variables_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVariables */ .r)(text)]);
    return new Set(items.flatMap((item) => ("name" in item && item.value === undefined ? item.name : [])));
}


/***/ }),

/***/ 78906:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMENTED),
/* harmony export */   j: () => (/* binding */ readEvent)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52524);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);




/** The `action` of a pull request that was looked up because of a comment on it. */
const COMMENTED = "commented";
const Concluded = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ conclusion: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish() });
const Payload = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    action: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    ref: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
    ref_type: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    before: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    after: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    deleted: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().optional(),
    label: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }).optional(),
    changes: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ base: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional() }).optional(),
    pull_request: _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .RawPullRequest */ .rQ.optional(),
    issue: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), pull_request: zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().optional() }).optional(),
    repository: _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryRef */ ["in"].extend({ default_branch: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional() }).optional(),
    workflow_run: Concluded.extend({
        head_branch: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullish(),
        head_sha: _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .Commit */ .gn,
        head_repository: _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .RepositoryRef */ ["in"].nullish(),
    }).optional(),
    check_suite: Concluded.optional(),
    check_run: Concluded.optional(),
});
function readEvent(facts, json) {
    const { data: payload, error } = Payload.safeParse(json);
    if (!payload) {
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("USAGE_ERROR", {
            summary: `The ${facts.name} event cannot be read.`,
            why: `Its payload has no usable \`${error.issues[0]?.path.join(".") || "content"}\`.`,
            fix: "Check the file that `GITHUB_EVENT_PATH` names.",
        });
    }
    const followed = payload.workflow_run ?? payload.check_run ?? payload.check_suite;
    const isPush = facts.name === "push" && /[^0]/.test(payload.before ?? "");
    return {
        name: facts.name,
        trigger: interpret(facts, payload),
        repositoryId: payload.repository?.id,
        defaultBranch: payload.repository?.default_branch,
        before: isPush ? _github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .Commit */ .gn.safeParse(payload.before).data : undefined,
        badConclusion: followed?.conclusion === "success" ? undefined : followed && (followed.conclusion ?? "unfinished"),
    };
}
function interpret({ name, ref: runRef, sha }, payload) {
    const what = `the ${name} event`;
    if (payload.pull_request) {
        const pr = (0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .toPullRequest */ .c$)(payload.pull_request, payload.repository);
        const action = name === "pull_request" || name === "pull_request_target" ? (payload.action ?? "") : name;
        // On a merge the runner's commit is the merge result, should the payload stop naming it.
        if (pr.isMerged && name === "pull_request")
            pr.mergeCommit ??= sha;
        if (action === "closed")
            pr.isOpen = false;
        return { kind: "pull-request", pr, action, label: payload.label?.name, hasNewBase: Boolean(payload.changes?.base) };
    }
    if (payload.workflow_run) {
        const { head_branch, head_sha, head_repository } = payload.workflow_run;
        const isFork = (0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_1__/* .isOtherRepository */ .JA)(head_repository ?? null, payload.repository);
        return { kind: "other", what, branch: head_branch ?? undefined, commit: head_sha, isFork };
    }
    // The runner's ref is the default branch's, although the event is about the pull request.
    if (payload.issue?.pull_request)
        return { kind: "other", what, branch: (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOf */ .W)(runRef), commit: sha, commentedPr: payload.issue.number };
    if (name === "schedule")
        return { kind: "schedule" };
    if (name === "delete") {
        if (payload.ref_type !== "branch" || !payload.ref)
            return { kind: "other", what: "a deleted tag" };
        return { kind: "branch-deleted", branch: payload.ref.replace(/^refs\/heads\//, "") };
    }
    // When a push deletes a ref, the runner's own ref falls back to the default branch.
    const ref = (name === "push" ? (payload.ref ?? runRef) : runRef) ?? "";
    const branch = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .branchOf */ .W)(ref);
    if (!branch)
        return { kind: "other", what: ref.startsWith("refs/tags/") ? "a tag" : what, commit: sha };
    if (name !== "push" && name !== "workflow_dispatch")
        return { kind: "other", what, branch, commit: sha };
    if (branch.startsWith("gh-readonly-queue/"))
        return { kind: "other", what: "a merge queue's branch", branch, commit: sha };
    return payload.deleted ? { kind: "branch-deleted", branch } : { kind: "push", branch, commit: sha ?? payload.after };
}


/***/ }),

/***/ 69936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JM: () => (/* binding */ readApps),
/* harmony export */   lm: () => (/* binding */ envTextsOf),
/* harmony export */   y$: () => (/* binding */ envFilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);
/* harmony import */ var _errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60437);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52450);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58301);
/* harmony import */ var _purge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91489);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17016);









/** The app's `env-file` names for a role, in the order that they are read. */
function envFilesOf({ variableLayers }, role) {
    return variableLayers
        .flatMap(({ inputs }) => inputs["env-file"] ?? [])
        .map((name) => name.replaceAll("{role}", role));
}
/** The app's `env` inputs for a role, in the order that they are read. */
function envTextsOf({ variableLayers }, role) {
    return ["env", `env-${role}`].flatMap((name) => variableLayers.flatMap(({ prefix, inputs }) => {
        const text = inputs[name];
        return text === undefined ? [] : { label: prefix + name, text };
    }));
}
const PER_APP = new Map(_definition_js__WEBPACK_IMPORTED_MODULE_5__/* .INPUT_ENTRIES */ .sN.filter(([, { perApp }]) => perApp));
const Mapping = zod__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J());
const Entry = zod__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KCZ([Mapping, zod__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .euz("").transform(() => ({})), zod__WEBPACK_IMPORTED_MODULE_8__/* ["null"] */ .chJ().transform(() => ({}))]);
const SHAPE = "Write `apps` as a map, such as `web: { path: apps/web, needs: [api] }`.";
function readApps(inputs, problems) {
    const watch = (inputs.watch ?? []).map((glob) => ({ from: /^!?\.\.\//.test(glob) ? inputs.path : ".", glob }));
    const single = { key: undefined, inputs, variableLayers: [{ prefix: "", inputs }], needs: [], watch };
    if (inputs.apps === undefined)
        return [single];
    if (inputs.app !== undefined) {
        problems.push({ message: "`app` and `apps` are both set.", fix: "Remove `app`: `apps` names every app." });
    }
    const parsed = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseYaml */ .h)("The `apps` input", inputs.apps);
    if (parsed instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6) {
        problems.push({ message: `\`apps\` ${parsed.complaint}.`, fix: `\`apps\`: ${parsed.fix}` });
        return [];
    }
    const entries = Object.entries(Mapping.safeParse(parsed).data ?? {});
    if (entries.length === 0)
        problems.push({ message: "`apps` names no app.", fix: SHAPE });
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("apps", entries.length, "The `apps` input", "Split the apps over several steps.");
    const specs = entries.map(([key, entry]) => readEntry(key, entry, single, problems));
    problems.push(...checkNeeds(specs), ...checkDomains(specs));
    return specs;
}
function readEntry(key, entry, step, problems) {
    const prefix = `apps.${key}.`;
    if (key.trim() === "" || key.length > 100 || /\p{Cc}/u.test(key)) {
        problems.push({ message: "`apps` has a name that is empty, too long or not one line.", fix: SHAPE });
    }
    const fields = Entry.safeParse(entry).data;
    if (!fields)
        problems.push({ message: `\`apps.${key}\` is not a map.`, fix: SHAPE });
    const { needs, watch, ...rest } = fields ?? {};
    const own = {};
    for (const [name, value] of Object.entries(rest)) {
        const definition = PER_APP.get(name);
        const read = definition && (0,_read_js__WEBPACK_IMPORTED_MODULE_7__/* .readInput */ .R)(prefix + name, definition, asText(value), problems);
        if (read !== undefined)
            Object.assign(own, { [name]: read });
        if (definition)
            continue;
        const fix = (0,_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(name, ["needs", ...PER_APP.keys()]);
        problems.push({ message: `\`${prefix}${name}\` is not a per-app input.`, fix });
    }
    const list = (name, value) => {
        const items = _purge_js__WEBPACK_IMPORTED_MODULE_6__/* .OneOrMany */ .$.safeParse(value).data;
        if (!items)
            problems.push({ message: `\`${prefix}${name}\` is not a list of text.`, fix: SHAPE });
        return items ?? [];
    };
    // The step's own `path` is where the apps' paths start from.
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(own.path ?? "") ? (own.path ?? "") : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(step.inputs.path, own.path ?? ".");
    const globs = list("watch", watch);
    // What the step says of all its web apps would have a worker fail for not serving.
    const inherited = own.type === "worker"
        ? { ...step.inputs, "health-path": undefined, port: undefined, "max-error-rate": undefined }
        : step.inputs;
    return {
        key,
        inputs: {
            ...inherited,
            ...own,
            path,
            app: own.app ?? key,
            settings: mergeSettings(step.inputs.settings, own.settings),
        },
        variableLayers: [...step.variableLayers, { prefix, inputs: own }],
        needs: list("needs", needs),
        watch: [...step.watch, ...globs.map((glob) => ({ from: step.inputs.path, glob: glob.replaceAll("\\", "/") }))],
    };
}
function mergeSettings(step, own) {
    if (!step || !own)
        return step ?? own;
    return { preview: { ...step.preview, ...own.preview }, production: { ...step.production, ...own.production } };
}
function checkDomains(specs) {
    const domains = specs.flatMap(({ inputs }) => inputs.settings?.production.domain ?? []);
    return [...new Set(domains.filter((domain, index) => domains.indexOf(domain) !== index))].map((domain) => ({
        message: `Several apps have the \`domain\` ${domain}.`,
        fix: "Set `domain` in the `settings` of one entry of `apps`.",
    }));
}
/** Inside `apps`, a list may stand for lines and a map for a JSON object. */
function asText(value) {
    if (Array.isArray(value))
        return value.map(asText).join("\n");
    return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}
function checkNeeds(specs) {
    const needsOf = new Map(specs.map((spec) => [spec.key ?? "", spec.needs]));
    const problems = [];
    const checked = new Set();
    const visit = (key, path) => {
        if (path.includes(key)) {
            const cycle = [...path.slice(path.indexOf(key)), key].join(" → ");
            const fix = "Remove one of those `needs`. Apps can use each other's address without it.";
            problems.push({ message: `\`needs\` in \`apps\` forms a cycle: ${cycle}.`, fix });
        }
        if (checked.has(key))
            return;
        checked.add(key);
        for (const need of needsOf.get(key) ?? []) {
            if (needsOf.has(need))
                visit(need, [...path, key]);
            else {
                const message = `\`apps.${key}.needs\` names \`${need}\`, which is not in \`apps\`.`;
                problems.push({ message, fix: (0,_errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__/* .suggest */ .Z)(need, [...needsOf.keys()]) });
            }
        }
    };
    for (const key of needsOf.keys())
        visit(key, []);
    return problems;
}


/***/ }),

/***/ 58301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mc: () => (/* binding */ INPUTS),
  sN: () => (/* binding */ INPUT_ENTRIES)
});

// UNUSED EXPORTS: OUTPUTS

// EXTERNAL MODULE: ./src/platforms/index.ts + 5 modules
var platforms = __webpack_require__(73659);
;// CONCATENATED MODULE: ./src/platforms/operations.ts
// The contract for running an app once it is deployed. An optional method is absent where its feature is unavailable.
const LOG_KINDS = ["build", "runtime", "http"];

// EXTERNAL MODULE: ./src/platforms/shared/log-buffer.ts
var log_buffer = __webpack_require__(25825);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
// EXTERNAL MODULE: ./src/report/commands.ts
var commands = __webpack_require__(74506);
// EXTERNAL MODULE: ./src/config/inputs/kinds.ts
var kinds = __webpack_require__(99189);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/regexes.js
var regexes = __webpack_require__(23908);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/workspace.ts
var workspace = __webpack_require__(94105);
// EXTERNAL MODULE: ./src/system/yaml.ts
var yaml = __webpack_require__(52450);
;// CONCATENATED MODULE: ./src/config/inputs/members.ts





const Role = (0,kinds/* oneOf */.yL)([...workspace/* MEMBER_ROLES */.$, "none"]);
const members = (0,kinds/* kind */.fM)((text) => {
    const value = (0,yaml/* parseYaml */.h)("The `members` input", text);
    if (value instanceof errors_error/* InvalidValue */.h6)
        return value;
    const entries = Object.entries(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).safeParse(value).data ?? {});
    if (entries.length === 0)
        return new errors_error/* InvalidValue */.h6("is not a map of email to role", "Write a line such as `ada@example.com: member` for each person.");
    const declared = new Map();
    const faults = [];
    for (const [written, word] of entries) {
        const email = written.trim().toLowerCase();
        const { data: role, error } = Role.safeParse(word.trim());
        if (!schemas/* email */.Rpp({ pattern: regexes/* unicodeEmail */.Uh }).safeParse(email).success) {
            faults.push(new errors_error/* InvalidValue */.h6(`has ${(0,kinds/* quoted */.TL)(written)}, which is no email address`, "Name each person by the email of their account."));
        }
        else if (declared.has(email))
            faults.push(new errors_error/* InvalidValue */.h6(`has ${email} twice`, "Keep one of the lines."));
        faults.push(...(0,kinds/* faultsOf */.xm)(error).map(({ complaint, fix }) => new errors_error/* InvalidValue */.h6(`has a role for ${(0,kinds/* quoted */.TL)(written)} that ${complaint}`, fix)));
        if (role)
            declared.set(email, role);
    }
    return faults.length > 0 ? faults : declared;
});

// EXTERNAL MODULE: ./src/config/inputs/purge.ts
var purge = __webpack_require__(91489);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/errors/suggest.ts
var suggest = __webpack_require__(60437);
// EXTERNAL MODULE: ./src/platforms/service-settings.ts
var service_settings = __webpack_require__(25325);
// EXTERNAL MODULE: ./src/system/cron.ts
var cron = __webpack_require__(75289);
;// CONCATENATED MODULE: ./src/config/inputs/settings.ts









const SHAPE = "Write it as a map, such as `{ memory: 1GB, preview: { sleep: true }, production: { replicas: 2 } }`.";
const ROLES = ["preview", "production"];
const Mapping = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
const SETTINGS = {
    replicas: kinds/* wholeNumber */.rD(50),
    cpu: kinds/* kind */.fM((value) => {
        const [, amount, milli] = /^(\d+(?:\.\d{1,3})?)(m)?$/.exec(value) ?? [];
        const cpu = Number(amount) / (milli ? 1000 : 1);
        return cpu >= 0.01 && cpu <= 128
            ? cpu
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give a number of vCPUs up to 128, such as `0.5` or `2`.");
    }),
    memory: kinds/* kind */.fM((value) => {
        const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([mg])i?b?$/i.exec(value) ?? [];
        const megabytes = Math.round(Number(amount) * (unit.toLowerCase() === "g" ? 1024 : 1));
        return megabytes >= 32 && megabytes <= 1024 * 1024
            ? megabytes
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give a size from 32 MB to 1024 GB with its unit, such as `512MB` or `2GB`.");
    }),
    sleep: kinds/* flag */.Jt,
    "restart-policy": kinds/* oneOf */.yL(service_settings/* RESTART_POLICIES */.tH),
    cron: kinds/* kind */.fM((value) => (0,cron/* parseCron */.E)(value)
        ? value.split(/\s+/).join(" ")
        : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, 'Give five fields in quotes, in UTC, such as `"0 3 * * *"`.')),
    dockerfile: kinds/* kind */.fM((value) => {
        const path = external_node_path_.posix.normalize(value.replaceAll("\\", "/"));
        return /^(\.\.?(\/|$)|\/)|\p{Cc}/u.test(path)
            ? new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give its path from the app's folder or one above it, without `..`.")
            : path;
    }),
    domain: kinds/* kind */.fM((value) => {
        const domain = /[/:?#@\\]/.test(value) ? "" : (0,external_node_url_.domainToASCII)(value).replace(/\.$/, "");
        const isHost = /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{1,62}$/.test(domain) && domain.length <= 253;
        return isHost
            ? domain
            : new errors_error/* InvalidValue */.h6(`is ${kinds/* quoted */.TL(value)}`, "Give one host name, such as `shop.example.com`.");
    }),
};
const settings = kinds/* kind */.fM((text) => {
    const value = (0,yaml/* parseYaml */.h)("The `settings` input", text);
    if (value instanceof errors_error/* InvalidValue */.h6)
        return value;
    const faults = [];
    const read = (section, role) => {
        const entries = Mapping.safeParse(section).data;
        if (!entries)
            faults.push(new errors_error/* InvalidValue */.h6(role ? `has a \`${role}\` that is not a map` : "is not a map", SHAPE));
        const own = Object.entries(entries ?? {}).filter(([name]) => role || !ROLES.includes(name));
        return Object.fromEntries(own.flatMap(([name, written]) => {
            const setting = readSetting(name, written, role);
            if (setting instanceof errors_error/* InvalidValue */.h6)
                faults.push(setting);
            return setting instanceof errors_error/* InvalidValue */.h6 ? [] : [[name, setting]];
        }));
    };
    const { preview = {}, production = {} } = Mapping.safeParse(value).data ?? {};
    const { domain, ...shared } = read(value);
    const byRole = {
        preview: { ...shared, ...read(preview, "preview") },
        production: { ...shared, ...(domain && { domain }), ...read(production, "production") },
    };
    return faults.length > 0 ? faults : byRole;
});
function readSetting(name, written, role) {
    const label = `\`${role ? `${role}.` : ""}${name}\``;
    if (!Object.hasOwn(SETTINGS, name)) {
        return new errors_error/* InvalidValue */.h6(`has ${label}, which is unknown`, (0,suggest/* suggest */.Z)(name, [...Object.keys(SETTINGS), ...(role ? [] : ROLES)]));
    }
    if (name === "domain" && role === "preview")
        return new errors_error/* InvalidValue */.h6(`has ${label}`, "A domain is for production. Move it there.");
    if (typeof written !== "string")
        return new errors_error/* InvalidValue */.h6(`has ${label}, which is not a single value`, SHAPE);
    const { data, error } = SETTINGS[name].safeParse(written.trim());
    const [fault] = kinds/* faultsOf */.xm(error);
    return fault ? new errors_error/* InvalidValue */.h6(`has ${label}, which ${fault.complaint}`, fault.fix) : data;
}

;// CONCATENATED MODULE: ./src/config/inputs/definition.ts









const platformNames = platforms/* PLATFORMS */.P.map((platform) => platform.name);
const tokenVariables = platforms/* PLATFORMS */.P.flatMap((platform) => platform.tokenVariables);
const code = (names) => names.map((name) => `\`${name}\``).join(", ");
/** The one definition behind `action.yml`, the CLI's flags and the reference. */
const INPUTS = {
    platform: {
        kind: kinds/* oneOf */.yL(platformNames),
        description: `${code(platformNames)}. Unset: the one whose token variable is set; with none, the CLI takes \`local\`.`,
    },
    token: { kind: kinds/* secret */.rJ, description: `The platform's token. Unset: one of ${code(tokenVariables)}, or OIDC.` },
    "api-url": { kind: kinds/* origin */.TG, description: "The origin of the platform's API. HTTPS, or HTTP on loopback." },
    "github-token": { kind: kinds/* secret */.rJ, description: "Writes the comment and the Deployments." },
    command: {
        kind: kinds/* oneOf */.yL(Object.keys(commands/* COMMANDS */.L)),
        default: "auto",
        description: `${code(Object.keys(commands/* COMMANDS */.L).filter((name) => name !== "init"))}.`,
    },
    project: { kind: kinds/* line */.n8, description: "The project's id, name or Railway dashboard URL. Unset: it is resolved." },
    app: { kind: kinds/* line */.n8, perApp: true, description: "The app's id or name. Unset: it is resolved." },
    path: { kind: kinds/* path */.Ae, default: ".", perApp: true, description: "The app's folder." },
    apps: {
        kind: kinds/* text */.Qq,
        description: "Several apps: a YAML map of name to `needs` and any per-app input.",
    },
    watch: {
        kind: kinds/* paths */.f0,
        perApp: true,
        description: "Globs of other files that count as the app's content, one a line, from the workspace. `../` starts at `path`.",
    },
    type: {
        kind: kinds/* oneOf */.yL(target/* APP_TYPES */.y),
        perApp: true,
        description: "`web`, or `worker`: no address, and healthy while it keeps running. Unset: it is detected.",
    },
    image: { kind: kinds/* image */.Sl, perApp: true, description: "Deploy this image instead of the source." },
    branch: { kind: kinds/* branch */.tk, description: "The branch whose preview is meant. Unset: the event's or checkout's." },
    pr: { kind: kinds/* wholeNumber */.rD(2 ** 31 - 1), description: "The pull request that is meant. Unset: the event's." },
    "production-branch": {
        kind: kinds/* branch */.tk,
        description: "The branch that goes to production. Unset: the repository's default.",
    },
    "promote-on": {
        kind: kinds/* oneOf */.yL(["any", "push"]),
        default: "any",
        description: "`push`: a merge's `closed` event is skipped, and its push promotes. `any`: whichever comes first.",
    },
    "production-environment": {
        kind: kinds/* line */.n8,
        description: "Railway: the environment that merges go to. Unset: `production`.",
    },
    "base-environment": {
        kind: kinds/* line */.n8,
        description: "Railway: the environment that a preview copies. Unset: the project's PR base.",
    },
    env: {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Variables, as dotenv text or a JSON object. A bare `KEY` takes the step's environment variable.",
    },
    "env-preview": { kind: kinds/* text */.Qq, perApp: true, description: "As `env`, for previews only." },
    "env-production": { kind: kinds/* text */.Qq, perApp: true, description: "As `env`, for production only." },
    "env-file": {
        kind: kinds/* paths */.f0,
        perApp: true,
        description: "Files of variables, one a line. `{role}` stands for `preview` or `production`.",
    },
    "env-prune": {
        kind: kinds/* flag */.Jt,
        default: "false",
        perApp: true,
        description: "Remove variables that Branchline set earlier and that are no longer declared.",
    },
    "build-command": { kind: kinds/* text */.Qq, perApp: true, description: "Builds the app. Unset: it is detected." },
    "pre-deploy-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Runs after the build and before the start, such as a migration.",
    },
    "seed-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Fills a preview's database, once. Runs after `pre-deploy-command`, and never in production.",
    },
    "start-command": { kind: kinds/* text */.Qq, perApp: true, description: "Starts the app. Unset: it is detected." },
    port: { kind: kinds/* wholeNumber */.rD(65535), perApp: true, description: "The port that the app listens on." },
    region: { kind: kinds/* line */.n8, perApp: true, description: "Where the app runs, by the platform's name for it." },
    settings: {
        kind: settings,
        perApp: true,
        description: "YAML: `replicas`, `cpu`, `memory`, `sleep`, `restart-policy`, `cron`, `dockerfile`, `domain`. `preview` and `production` hold overrides.",
    },
    "health-path": {
        kind: kinds/* urlPath */.Lx,
        perApp: true,
        description: "Must answer 2xx. Unset: `/` is followed to where it ends, which must not fail, or begin to refuse.",
    },
    "smoke-command": {
        kind: kinds/* text */.Qq,
        perApp: true,
        description: "Runs in the app's folder with `BRANCHLINE_URL` set. A non-zero exit means unhealthy.",
    },
    timeout: { kind: kinds/* duration */.p0(1), default: "20m", description: "How long the run may take." },
    "health-timeout": {
        kind: kinds/* duration */.p0(1),
        default: "2m",
        perApp: true,
        description: "How long a started release may take to become healthy.",
    },
    "bake-time": {
        kind: kinds/* duration */.p0(0),
        perApp: true,
        description: "How long a new production release is watched. Unset: `5s`, or `health-timeout` if that is shorter.",
    },
    "max-error-rate": {
        kind: kinds/* percentage */.X1,
        perApp: true,
        description: "Such as `5%`. Roll back when more of visitors' requests than this fail during `bake-time`.",
    },
    database: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Prisma: give each preview a database of its own. `local`: give one to production too.",
    },
    "allow-paid-previews": {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Partiri: accept that each preview is charged for a month.",
    },
    backup: { kind: kinds/* flag */.Jt, default: "false", description: "Back up production's data before a promote." },
    purge: {
        kind: purge/* purge */.O,
        description: "YAML `{ url, tags, paths }`, posted after a healthy promote or rollback.",
    },
    "purge-token": { kind: kinds/* secret */.rJ, description: "The bearer token for `purge`." },
    label: { kind: kinds/* line */.n8, description: "Preview only pull requests with this label." },
    retention: {
        kind: kinds/* duration */.p0(0),
        default: "0s",
        description: "Keep a closed pull request's preview this long; `sweep` then removes it.",
    },
    ttl: { kind: kinds/* duration */.p0(1), description: "`sweep` removes any preview that has had no deploy for this long." },
    to: {
        kind: kinds/* line */.n8,
        description: "A deployment id or commit: where `rollback` goes, or whose log `logs` shows. Unset: it is chosen.",
    },
    log: { kind: kinds/* oneOf */.yL(LOG_KINDS), default: "runtime", description: "`logs`: `build`, `runtime` or `http`." },
    lines: {
        kind: kinds/* wholeNumber */.rD(log_buffer/* MOST_LOG_LINES */.fw),
        default: "100",
        description: "`logs`: how many of each app's last lines to show.",
    },
    since: {
        kind: kinds/* pastTime */.Gw,
        description: "`logs`, `metrics`: a duration such as `15m`, or a time. Unset: `metrics` shows the last hour.",
    },
    filter: { kind: kinds/* line */.n8, description: "`logs`: show only the lines that hold this text, in any case." },
    follow: { kind: kinds/* flag */.Jt, default: "false", description: "`logs`: go on showing new lines." },
    from: {
        kind: kinds/* backupOrTime */.jo,
        description: "`restore`: a backup's id or name, or a time with its zone. Unset: the latest backup.",
    },
    discard: { kind: kinds/* flag */.Jt, default: "false", description: "`restore`: remove the restored copies instead." },
    members: {
        kind: members,
        description: "`members`: a YAML map of email to `admin`, `member`, `viewer` or `none`, which removes.",
    },
    comment: { kind: kinds/* flag */.Jt, default: "true", description: "Keep a comment on the pull request." },
    "dry-run": { kind: kinds/* flag */.Jt, default: "false", description: "Show the plan and change nothing." },
    force: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Deploy even if nothing changed, or if the commit was rolled back.",
    },
    yes: {
        kind: kinds/* flag */.Jt,
        default: "false",
        description: "Accept the downtime, charge or other change that a `CONFIRMATION_REQUIRED` names.",
    },
};
const OUTPUTS = {
    outcome: "`deployed`, `promoted`, `unchanged`, `rolled-back`, `removed`, `planned`, `skipped`, `ok` or `failed`.",
    url: "The app's address; with `apps`, the first one's.",
    urls: "A JSON object of app name to address.",
    "deployment-id": "The platform's id for the release; with `apps`, the first one's.",
    "error-code": "The error's code, or empty.",
    result: "The whole report as JSON: what the CLI prints with `--json`.",
};
const INPUT_ENTRIES = Object.entries(INPUTS);


/***/ }),

/***/ 99189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Gw: () => (/* binding */ pastTime),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Sl: () => (/* binding */ image),
/* harmony export */   TG: () => (/* binding */ origin),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   X1: () => (/* binding */ percentage),
/* harmony export */   f0: () => (/* binding */ paths),
/* harmony export */   fM: () => (/* binding */ kind),
/* harmony export */   jo: () => (/* binding */ backupOrTime),
/* harmony export */   n8: () => (/* binding */ line),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   rJ: () => (/* binding */ secret),
/* harmony export */   tk: () => (/* binding */ branch),
/* harmony export */   xm: () => (/* binding */ faultsOf),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64377);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60437);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(452);
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52261);





function kind(read) {
    return zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().transform((text, context) => {
        const value = read(text);
        const faults = [value].flat().filter((each) => each instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6);
        for (const { complaint, fix } of faults)
            context.addIssue({ code: "custom", message: complaint, params: { fix } });
        return faults.length > 0 ? zod__WEBPACK_IMPORTED_MODULE_5__/* .NEVER */ .tm : value;
    });
}
/** What a kind found wrong with a text. */
function faultsOf(error) {
    return (error?.issues ?? []).map((issue) => new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(issue.message, issue.code === "custom" && issue.params?.fix));
}
function quoted(text) {
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
const text = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP();
const line = kind((value) => /\p{Cc}/u.test(value) ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a line break or a control character", "Give it on one line.") : value);
const secret = kind((value) => /^[\x21-\x7e]+$/.test(value)
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a space, a line break or a character that no token has", "Copy the token into its secret again."));
const flag = kind((value) => /^(true|false)$/i.test(value)
    ? value.toLowerCase() === "true"
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Use `true` or `false`."));
function duration(leastMs) {
    return kind((value) => {
        const ms = (0,_system_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E)(value);
        if (ms !== undefined && ms >= leastMs)
            return ms;
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a duration with its unit, such as `90s`, `20m` or `3d`.");
    });
}
function wholeNumber(most) {
    return kind((value) => /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most
        ? Number(value)
        : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, `Give a whole number from 1 to ${most}.`));
}
/** As a fraction. The sign is needed, since `5` and `0.05` could mean the same. */
const percentage = kind((value) => {
    const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(value)?.[1]);
    return percent < 100
        ? percent / 100
        : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a percentage below 100, such as `5%`.");
});
/** `NaN` unless it has a zone. */
function parseTime(text) {
    const withZone = zod__WEBPACK_IMPORTED_MODULE_6__/* .datetime */ .w$({ offset: true }).or(zod__WEBPACK_IMPORTED_MODULE_6__/* .datetime */ .w$({ offset: true, precision: -1 }));
    return withZone.safeParse(text).success ? Date.parse(text) : Number.NaN;
}
/** A time in the past, or how long ago it was. */
const pastTime = kind((value) => {
    const ago = (0,_system_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E)(value);
    const time = ago ? Math.max(Date.now() - ago, 1) : parseTime(value);
    if (time > 0 && time < Date.now())
        return time;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Give a duration such as `15m`, or a past time with its zone such as `2026-03-01T09:30:00Z`.");
});
/** Not a duration: a second run would mean another time by it, and make a second copy. */
const backupOrTime = line.pipe(kind((value) => {
    const time = parseTime(value);
    if (time < Date.now())
        return new Date(time);
    const isMeantAsTime = /^\d{4}-\d\d-\d\d(?:T|$)/.test(value) || (0,_system_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E)(value) !== undefined;
    const fix = "Give a past time with its zone, such as `2026-03-01T09:30:00Z`, or an id that `backups` lists.";
    return isMeantAsTime ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, fix) : value;
}));
function oneOf(choices) {
    return kind((value) => choices.find((choice) => choice === value.toLowerCase()) ??
        new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which is unknown`, (0,_errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(value, choices)));
}
function toForwardSlashes(path) {
    return path.replaceAll("\\", "/").replace(/(?<=[^/])\/+$/, "");
}
const path = line.transform(toForwardSlashes);
const lines = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
    .transform((value) => value.split(/[\r\n]+/).flatMap((entry) => entry.trim() || []));
const paths = lines.transform((entries) => entries.map(toForwardSlashes));
const branch = kind((value) => {
    const name = value.replace(/^refs\/heads\//, "");
    return name === "" || /[\p{Cc} ~^:?*[\\]|\.\.|^\/|\/$/u.test(name)
        ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which Git does not allow`, "Give the branch's name, such as `feat/login`.")
        : name;
});
const image = kind((value) => /^[a-z0-9][\w./:@-]*$/i.test(value) && !value.includes("://")
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not an image reference", "Give one such as `ghcr.io/acme/shop@sha256:…`."));
const urlPath = kind((value) => {
    if (/^\/\/|^[a-z]+:|[\s\\\p{Cc}]/iu.test(value)) {
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which is not a path`, "Give a path on the app, such as `/health`.");
    }
    return value.startsWith("/") ? value : `/${value}`;
});
// The text is not quoted, since an address can hold a password.
const origin = kind((value) => {
    const url = URL.parse(value);
    if (url && (0,_http_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isPrivateChannel */ .Zp)(url) && url.href === `${url.origin}/`)
        return url.origin;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not an HTTPS origin", "Give it as `https://host`, with no path. Plain HTTP is allowed on loopback only.");
});


/***/ }),

/***/ 91489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ OneOrMany),
/* harmony export */   O: () => (/* binding */ purge)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52450);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99189);





/** A YAML list, or text with one item a line. */
const OneOrMany = zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .lines */ .Mn, zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())]).default([]);
const Purge = zod__WEBPACK_IMPORTED_MODULE_4__/* .strictObject */ .rej({ url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().trim(), tags: OneOrMany, paths: OneOrMany });
const purge = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .kind */ .fM)((text) => {
    const value = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)("The `purge` input", text);
    if (value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6)
        return value;
    const request = Purge.safeParse(value).data;
    if (!request) {
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not a map of `url`, `tags` and `paths`", "Write it as `{ url: /api/purge, tags: [products], paths: [/] }`.");
    }
    const absolute = URL.parse(request.url);
    if (absolute ? (0,_http_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isPrivateChannel */ .Zp)(absolute) : /^\/(?!\/)[^\s\\]*$/.test(request.url))
        return request;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("has a `url` that `purge-token` cannot safely be sent to", "Give an HTTPS address, or a path on production such as `/api/purge`.");
});


/***/ }),

/***/ 17016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs),
/* harmony export */   R: () => (/* binding */ readInput)
/* harmony export */ });
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58301);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99189);


/** Gives the defaults for whatever is absent or wrong, so that later checks can add their problems to these. */
function readInputs(raw, problems) {
    const values = _definition_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUT_ENTRIES */ .sN.map(([name, definition]) => {
        const fallback = definition.default === undefined ? undefined : definition.kind.parse(definition.default);
        return [name, readInput(name, definition, raw[name], problems) ?? fallback];
    });
    return Object.fromEntries(values);
}
function readInput(label, definition, text, problems) {
    if (!text?.trim())
        return undefined;
    const { data, error } = definition.kind.safeParse(text.trim());
    for (const { complaint, fix } of (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .faultsOf */ .xm)(error)) {
        problems.push({ message: `\`${label}\` ${complaint}.`, fix: `\`${label}\`: ${fix}` });
    }
    return data;
}


/***/ }),

/***/ 78749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S6: () => (/* binding */ readWorkflow),
/* harmony export */   Zz: () => (/* binding */ readRemote),
/* harmony export */   kn: () => (/* binding */ idTokenSource),
/* harmony export */   zS: () => (/* binding */ readAccess)
/* harmony export */ });
/* unused harmony export parseRemote */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35352);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77964);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47797);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78906);
// What the runner's variables say of GitHub. No host is assumed, so Enterprise works as it is.






function serverOf(environment) {
    return (environment.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
}
async function readWorkflow(environment) {
    const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, GITHUB_RUN_ID: id, GITHUB_SHA: sha } = environment;
    if (!name)
        return undefined;
    const text = file && (await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)(file));
    return {
        event: (0,_event_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvent */ .j)({ name, ref: environment.GITHUB_REF, sha: sha || undefined }, text ? (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text) : {}),
        commit: sha,
        run: id ? { id, attempt: Number(environment.GITHUB_RUN_ATTEMPT) || 1 } : undefined,
        url: id && `${serverOf(environment)}/${environment.GITHUB_REPOSITORY}/actions/runs/${id}`,
    };
}
/** The workflow's repository, or else the `origin` remote. */
function readRemote(environment, originUrl) {
    const server = serverOf(environment);
    const host = URL.parse(server)?.hostname ?? "github.com";
    const fullName = environment.GITHUB_REPOSITORY;
    return fullName
        ? { host, fullName, cloneUrl: `${server}/${fullName}`, isGitHub: true }
        : parseRemote(originUrl, host);
}
/** A `GITHUB_TOKEN` in somebody's shell is not consent to write to their repository; naming the repository is. */
function readAccess(environment, input, remote) {
    const token = input ?? (environment.GITHUB_REPOSITORY && environment.GITHUB_TOKEN?.trim());
    const ownApi = remote?.host === "github.com" ? "https://api.github.com" : `${serverOf(environment)}/api/v3`;
    if (!token || !remote?.isGitHub)
        return undefined;
    const apiUrl = (environment.GITHUB_API_URL || ownApi).replace(/\/+$/, "");
    const graphqlUrl = environment.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
    return { token, apiUrl, graphqlUrl, repository: remote.fullName };
}
function idTokenSource(environment, secrets, http) {
    const { ACTIONS_ID_TOKEN_REQUEST_URL: address, ACTIONS_ID_TOKEN_REQUEST_TOKEN: bearer } = environment;
    if (!address || !bearer)
        return undefined;
    return async (audience) => {
        const url = new URL(address);
        url.searchParams.set("audience", audience);
        const reply = await http.request({
            service: "GitHub",
            method: "GET",
            url: url.href,
            headers: { authorization: `Bearer ${bearer}` },
        });
        if (!(0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(reply)) {
            throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("AUTH_REQUIRED", {
                summary: "GitHub gave this job no OIDC token.",
                why: `It answered HTTP ${reply.status}.`,
                fix: "Add `id-token: write` to the job's `permissions`, or set `token`.",
            });
        }
        const { value } = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .checkReply */ .xk)("GitHub", zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ value: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }), (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(reply.text));
        secrets.addToken(value);
        return value;
    };
}
/** Reads the HTTPS, `ssh://` and `user@host:path` forms. Credentials in the address are dropped. */
function parseRemote(address, githubHost) {
    if (!address)
        return undefined;
    const url = URL.parse(address.includes("://") ? address : address.replace(/^(?:[^@/]+@)?([^:/\\]{2,}):\/?/, "ssh://$1/"));
    const fullName = url?.pathname.replace(/^\/+|\/+$/g, "").replace(/\.git$/i, "");
    if (!url?.hostname || !fullName?.includes("/"))
        return undefined;
    const host = url.hostname.toLowerCase().replace(/^(www|ssh)\.github\.com$/, "github.com");
    return {
        host,
        fullName,
        cloneUrl: `https://${host}/${fullName}`,
        isGitHub: host === "github.com" || host === githubHost,
    };
}


/***/ }),

/***/ 96093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   Qo: () => (/* binding */ readEnvironment),
/* harmony export */   Wv: () => (/* binding */ readProcess),
/* harmony export */   cA: () => (/* binding */ openSecrets),
/* harmony export */   jH: () => (/* binding */ writeTo)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77847);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57856);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62165);
// What every entry needs from the process.





function readProcess(scriptUrl) {
    const daemonScript = (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(new URL("daemon.js", scriptUrl));
    return { environment: readEnvironment(), cancellation: listenForCancellation(), daemonScript };
}
function readEnvironment() {
    const entries = Object.entries(process.env).filter((entry) => entry[1] !== undefined);
    return Object.fromEntries(entries);
}
/** Knows the machine's own secrets from the start. A user's command may need the proxy's password, and may print it. */
function openSecrets(mask) {
    const [secrets, environment] = [new _variables_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .Secrets */ .Sb(mask), readEnvironment()];
    for (const token of (0,_config_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .tokensIn */ .gF)(environment))
        secrets.addToken(token);
    for (const password of (0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyPasswordsIn */ .g)(environment))
        secrets.addPassword(password);
    return secrets;
}
/** The first signal asks for an orderly end. A second Ctrl-C means that the person will not wait for it. */
function listenForCancellation() {
    const controller = new AbortController();
    for (const name of ["SIGINT", "SIGTERM", "SIGBREAK"]) {
        process.on(name, () => {
            if (controller.signal.aborted && name === "SIGINT" && process.stdin.isTTY)
                process.exit(130);
            controller.abort((0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .canceled */ .aD)(name));
        });
    }
    return controller.signal;
}
/** Work that a failure left behind, such as hashing, must not keep the process alive. */
async function exit(code) {
    await Promise.all([process.stdout, process.stderr].map((stream) => writeTo(stream, "")));
    process.exit(code);
}
/** Waits until the stream has taken the text, so that a slow reader holds the writer back. False if it has gone. */
function writeTo(stream, text) {
    return new Promise((resolve) => stream.write(text, (error) => resolve(!error)));
}


/***/ }),

/***/ 68119:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) => {

/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88532);
// To be imported before any schema is made. Most are used once or twice, so compiling them costs more than it saves.

zod__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W({ jitless: true });


/***/ }),

/***/ 18377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ isInterruption),
/* harmony export */   Bk: () => (/* binding */ problems),
/* harmony export */   FO: () => (/* binding */ exitCodeOf),
/* harmony export */   Lq: () => (/* binding */ BranchlineError),
/* harmony export */   Pi: () => (/* binding */ ignoreFailure),
/* harmony export */   TR: () => (/* binding */ refuse),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   WS: () => (/* binding */ toBranchlineError),
/* harmony export */   h6: () => (/* binding */ InvalidValue),
/* harmony export */   si: () => (/* binding */ DOMAINS),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** Every error code, with the part of the system that it is about. */
const DOMAINS = {
    USAGE_ERROR: "cli",
    AUTH_REQUIRED: "auth",
    PERMISSION_DENIED: "auth",
    PROJECT_UNRESOLVED: "project",
    PROJECT_NOT_FOUND: "project",
    PROJECT_AMBIGUOUS: "project",
    APP_NOT_FOUND: "app",
    APP_AMBIGUOUS: "app",
    LOCAL_STATE_STALE: "project",
    BRANCH_NOT_DEPLOYABLE: "branch",
    ENV_INVALID: "env",
    ENV_SYNC_FAILED: "env",
    BUILD_FAILED: "app",
    RUN_FAILED: "app",
    DEPLOY_FAILED: "app",
    DEPLOYMENT_NOT_FOUND: "app",
    NO_DEPLOYMENTS: "app",
    PROMOTE_SOURCE_INVALID: "branch",
    ROLLBACK_UNAVAILABLE: "app",
    BACKUP_FAILED: "platform",
    RESTORE_FAILED: "platform",
    PURGE_FAILED: "app",
    REMOVE_FAILED: "branch",
    LOGS_FAILED: "app",
    CONFIRMATION_REQUIRED: "cli",
    FEATURE_UNAVAILABLE: "platform",
    REPO_NOT_CONNECTED: "repo",
    REPO_PROVIDER_UNSUPPORTED: "repo",
    REPO_INSTALLATION_REQUIRED: "repo",
    QUOTA_EXCEEDED: "platform",
    RATE_LIMITED: "platform",
    PLATFORM_UNAVAILABLE: "platform",
    LIMIT_EXCEEDED: "cli",
    TIMED_OUT: "cli",
    CANCELED: "cli",
    INTERNAL_ERROR: "cli",
};
const RETRYABLE = new Set(["RATE_LIMITED", "PLATFORM_UNAVAILABLE", "TIMED_OUT", "CANCELED"]);
function exitCodeOf(code) {
    if (code === undefined)
        return 0;
    if (code === "CANCELED")
        return 130;
    return code === "USAGE_ERROR" || code === "ENV_INVALID" ? 2 : 1;
}
class BranchlineError extends Error {
    code;
    details;
    constructor(code, details) {
        super(details.summary, { cause: details.cause });
        this.code = code;
        this.details = details;
        this.name = "BranchlineError";
    }
    get retryable() {
        return this.details.retryable ?? RETRYABLE.has(this.code);
    }
}
function hasCode(error, ...codes) {
    return error instanceof BranchlineError && codes.includes(error.code);
}
/** The run was cancelled or ran out of time, so nothing more should be tried. */
function isInterruption(error) {
    return hasCode(error, "CANCELED", "TIMED_OUT");
}
/** For `catch`: a failure gives nothing, unless the run itself has ended. */
function ignoreFailure(error) {
    if (isInterruption(error))
        throw error;
    return undefined;
}
function toBranchlineError(error) {
    if (error instanceof BranchlineError)
        return error;
    return new BranchlineError("INTERNAL_ERROR", {
        summary: "Branchline hit a fault of its own.",
        why: error instanceof Error ? error.message : String(error),
        fix: "Report it as a bug, with this run's log.",
        cause: error,
    });
}
/** One line for a warning. */
function describeError(error) {
    if (!(error instanceof BranchlineError))
        return error instanceof Error ? error.message : String(error);
    return `${error.details.summary} ${error.details.why} ${error.details.fix}`;
}
/** The problems of the rules that are broken. */
function problems(rules) {
    return rules.filter(([isBroken]) => isBroken).map(([, message, fix]) => ({ message, fix }));
}
/** Throws every problem at once, so that nobody has to mend them one run at a time. */
function refuse(code, subject, problems) {
    if (problems.length === 0)
        return;
    throw new BranchlineError(code, {
        summary: `Found ${problems.length === 1 ? "a problem" : `${problems.length} problems`} in ${subject}.`,
        why: problems.map((problem) => problem.message).join("\n"),
        fix: [...new Set(problems.map((problem) => problem.fix))].join("\n"),
        meta: { problems },
    });
}
/** Why a text was refused. `complaint` continues a sentence that starts with the input's name. */
class InvalidValue {
    complaint;
    fix;
    constructor(complaint, fix) {
        this.complaint = complaint;
        this.fix = fix;
    }
}


/***/ }),

/***/ 58371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ limitExceeded),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   y8: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

const MIB = 1024 * 1024;
const LIMITS = {
    variableBytes: { most: MIB, what: "1 MiB of variable text" },
    variables: { most: 2000, what: "2,000 variables" },
    apps: { most: 100, what: "100 apps" },
    sourceFiles: { most: 500_000, what: "500,000 source files" },
    sourceBytes: { most: 2048 * MIB, what: "2 GiB of source" },
    replyBytes: { most: 32 * MIB, what: "32 MiB in an API reply" },
    yamlBytes: { most: MIB, what: "1 MiB of YAML" },
    yamlDepth: { most: 32, what: "32 levels of nesting in YAML" },
    yamlAliases: { most: 1000, what: "1,000 alias expansions in YAML" },
};
function limitExceeded(limit, subject, fix) {
    return new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
        summary: `${subject} is over a limit.`,
        why: `Branchline accepts at most ${LIMITS[limit].what}.`,
        fix,
        meta: { limit, most: LIMITS[limit].most },
    });
}
function enforceLimit(limit, amount, subject, fix) {
    if (amount > LIMITS[limit].most)
        throw limitExceeded(limit, subject, fix);
}


/***/ }),

/***/ 60437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** The fix for a word that is not among `choices`: the likely one, or all of them. */
function suggest(word, choices) {
    const typed = word.toLowerCase().slice(0, 64);
    const nearest = choices.length > 0 ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, choices) : "";
    if (nearest && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, typed.length / 3))
        return `Did you mean \`${nearest}\`?`;
    return `Use one of: ${choices.join(", ")}.`;
}


/***/ }),

/***/ 58115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gq: () => (/* binding */ GitHub),
  md: () => (/* binding */ PAGE_SIZE),
  z$: () => (/* binding */ bestEffort)
});

// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/client.ts + 2 modules
var client = __webpack_require__(35352);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/http/user-agent.ts
var user_agent = __webpack_require__(21153);
;// CONCATENATED MODULE: ./src/github/octokit.ts


const READ_ON_IMPORT = /^(GITHUB_EVENT_PATH|GITHUB_API_URL|https?_proxy)$/i;
/**
 * On import, @actions/github parses the event file and builds a proxy agent, and we use neither. It would throw on a
 * malformed value, and print to the CLI's stdout when the file is missing, so those variables are hidden meanwhile.
 */
const importToolkit = (0,promises/* once */.Oo)(async () => {
    const { env } = process;
    const hidden = Object.entries(env).filter(([name]) => READ_ON_IMPORT.test(name));
    for (const [name] of hidden)
        delete env[name];
    try {
        return await __webpack_require__.e(/* import() */ 413).then(__webpack_require__.bind(__webpack_require__, 92413));
    }
    finally {
        Object.assign(env, Object.fromEntries(hidden));
    }
});
async function createOctokit(token, baseUrl) {
    return (await importToolkit()).getOctokit(token, { baseUrl, userAgent: user_agent/* USER_AGENT */._ });
}

;// CONCATENATED MODULE: ./src/github/client.ts








const BEST_EFFORT_MS = 45_000;
const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const HEADERS = {
    accept: "application/vnd.github+json",
    // Later versions drop `merge_commit_sha`.
    "x-github-api-version": "2022-11-28",
};
const Refusal = schemas/* object */.Ikc({ message: schemas/* string */.YjP(), errors: schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP() })).catch([]) });
const Viewer = schemas/* object */.Ikc({ data: schemas/* object */.Ikc({ viewer: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }) }) });
/** One repository's REST API. */
class GitHub {
    access;
    http;
    clockOffsetMs = 0;
    octokit = (0,promises/* once */.Oo)(() => createOctokit(this.access.token, this.access.apiUrl));
    constructor(access, http) {
        this.access = access;
        this.http = http;
    }
    get repository() {
        return this.access.repository;
    }
    /** The time by GitHub's clock, which is the one that its timestamps can be compared with. */
    now() {
        return Date.now() + this.clockOffsetMs;
    }
    async request(call, schema) {
        return (0,replies/* checkReply */.xk)("GitHub", schema, (await this.send(this.endpointOf(call), call)).data);
    }
    /** As `request`, for something that may not exist. */
    find(call, schema) {
        return (0,replies/* unlessStatus */.HD)([404], this.request(call, schema));
    }
    /** Page by page. It reaches the end of the list or throws. */
    async *pages(call, item) {
        for (let page = 1; page <= MOST_PAGES; page++) {
            const params = { ...call.params, per_page: PAGE_SIZE, page };
            const reply = await this.send(this.endpointOf({ ...call, params }), call);
            yield (0,replies/* checkReply */.xk)("GitHub", schemas/* array */.YOg(item), reply.data);
            if (!reply.hasNextPage)
                return;
        }
        throw new errors_error/* BranchlineError */.Lq("LIMIT_EXCEEDED", {
            summary: "A list on GitHub is too long to read.",
            why: `${call.route} has more than ${MOST_PAGES * PAGE_SIZE} entries.`,
            fix: "Delete old branches, or remove previews one by one with `command: teardown`.",
        });
    }
    async list(call, item) {
        const items = [];
        for await (const page of this.pages(call, item))
            items.push(...page);
        return items;
    }
    /** Who the token is. REST's `/user` is closed to the workflow's token; GraphQL's `viewer` is not. */
    async viewer() {
        const data = JSON.stringify({ query: "query { viewer { login } }" });
        const endpoint = { method: "POST", url: "{+address}", address: this.access.graphqlUrl, data };
        const reply = await this.send(endpoint, { needs: "pull-requests: read", repeatable: true });
        return (0,replies/* checkReply */.xk)("GitHub", Viewer, reply.data).data.viewer.login;
    }
    /**
     * Parameters that the route does not name go into the query of a GET, and otherwise into the body.
     * None reaches Octokit under its own name, because it takes names such as `url` and `headers` for its options.
     */
    endpointOf({ route, params = {} }) {
        const [method = "", path = ""] = route.split(" ");
        const given = Object.entries(params).filter(([, value]) => value !== undefined);
        const rest = Object.fromEntries(given.filter(([name]) => !path.includes(`{${name}}`)));
        const inPath = given.filter(([name]) => !Object.hasOwn(rest, name));
        return {
            method,
            url: `/repos/{+repository}${path.replaceAll("{", "{path_")}{?query*}`,
            repository: this.access.repository,
            ...Object.fromEntries(inPath.map(([name, value]) => [`path_${name}`, value])),
            query: method === "GET" ? rest : undefined,
            data: method === "GET" || Object.keys(rest).length === 0 ? undefined : JSON.stringify(rest),
        };
    }
    async send(endpoint, call) {
        const octokit = await this.octokit();
        const fetch = (url, options) => this.fetch(url, options, call);
        try {
            const { data, headers } = await octokit.request({ ...endpoint, headers: HEADERS, request: { fetch } });
            return { data: (0,replies/* parseJson */.qF)(data), hasNextPage: headers.link?.includes('rel="next"') ?? false };
        }
        catch (error) {
            // Octokit wraps whatever its fetch throws.
            throw error instanceof Error && error.name === "HttpError" ? (error.cause ?? error) : error;
        }
    }
    /** What Octokit sends with. It throws a refusal itself, since Octokit would take a redirect for a success. */
    async fetch(url, { method, headers, body }, { needs, repeatable }) {
        const request = { service: "GitHub", method, url, headers, body, repeatable };
        const reply = await this.http.request({ ...request, isApi: true, pausesDeadline: true });
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw refusal(reply.status, (0,replies/* parseJson */.qF)(reply.text), needs);
        const serverTime = Date.parse(reply.headers.get("date") ?? "");
        if (!Number.isNaN(serverTime))
            this.clockOffsetMs = serverTime - Date.now();
        // Given the other headers, Octokit would print deprecation notices past our log, and parse the body by its label.
        const link = Buffer.from(reply.headers.get("link") ?? "").toString("latin1");
        return new undici.Response(reply.text || null, { status: reply.status, headers: { link } });
    }
}
function refusal(status, data, needs) {
    const { message, errors = [] } = Refusal.safeParse(data).data ?? {};
    const said = [message?.split("\n")[0], ...errors.map((error) => error.message)].filter(Boolean);
    const details = { why: `${[`It answered HTTP ${status}`, ...said].join(": ")}.`, meta: { status } };
    if (status === 401) {
        const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
        return new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix });
    }
    if (status === 403 || status === 404) {
        const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
        return new errors_error/* BranchlineError */.Lq("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix });
    }
    const fix = "Run it again. If it lasts, report it with this run's log.";
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix });
}
/**
 * For work whose failure must not fail a deploy: it has time of its own, and a fault becomes a warning.
 * `loss` is a sentence saying what the user goes without.
 */
async function bestEffort(log, loss, work) {
    try {
        return await (0,deadline/* withGrace */.pj)(BEST_EFFORT_MS, work);
    }
    catch (error) {
        if ((0,errors_error/* hasCode */.up)(error, "TIMED_OUT"))
            log.warn(`${loss} GitHub took too long to answer.`);
        else if (!(0,errors_error/* hasCode */.up)(error, "CANCELED"))
            log.warn(`${loss} ${(0,errors_error/* describeError */.Uc)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 97453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ latestRows),
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   H6: () => (/* binding */ SeenRows),
/* harmony export */   N8: () => (/* binding */ mergingRows)
/* harmony export */ });
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48731);

/** Returns the change that puts our rows among a comment's, without ever undoing a later or better-informed run's. */
function mergingRows(ours, commits, ref) {
    // A change is applied again until it lasts, and GitHub is asked about each pair of commits once.
    const answers = new Map();
    const isOlder = (commit, than) => (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(answers, `${commit} ${than}`, async () => {
        const head = await commits.headOf(ref, commit);
        return (await commits.findNewer({ ...ref, head }, commit, [than])) !== undefined;
    });
    return async (existing) => {
        const rows = [...existing];
        for (const row of ours) {
            const index = rows.findIndex((other) => other.key === row.key);
            const current = rows[index];
            if (!current)
                rows.push(row);
            else if (await replaces(row, current, isOlder))
                rows[index] = withNotesOf(current, row);
        }
        return rows;
    };
}
async function replaces(row, current, isOlder) {
    const isLater = row.updatedAt > current.updatedAt;
    if (current.owner === row.owner)
        return isLater;
    // A pull request is merged once, so its row never returns to a preview.
    if (current.role !== row.role)
        return row.role === "production";
    if (row.role === "preview") {
        if (row.commit === current.commit)
            return isLater;
        return !row.commit || !current.commit || !(await isOlder(row.commit, current.commit));
    }
    // A later release says nothing new of a merge that is live, nor does its failure undo a rollback.
    const isSettled = current.state === "in-production" || (current.state === "rolled-back" && row.state !== "in-production");
    if (row.isEarlierMerge && isSettled)
        return false;
    // The second event of a merge knows less than the first, which did the work.
    if (current.state === "deploying")
        return isLater;
    if (row.state === "deploying" || row.state === "skipped")
        return isLater && current.state === "cancelled";
    return isLater && !(current.log && !row.log && row.error?.code === current.error?.code);
}
/** What one event of a merge did, such as a backup, stays named when the other reports. */
function withNotesOf(current, row) {
    if (current.state !== "in-production" || row.state !== "in-production")
        return row;
    const { settings = current.settings, traffic = current.traffic } = row;
    return { ...row, settings, traffic, notes: [...new Set([...current.notes, ...row.notes])] };
}
const RECENT_MS = 60_000;
/** Whether the run behind a row may still be writing. */
function isActive(row, now) {
    return row.state === "deploying" || now - Date.parse(row.updatedAt) < RECENT_MS;
}
/** One row for each key: the latest. */
function latestRows(rows) {
    const latest = new Map();
    for (const row of rows) {
        const rival = latest.get(row.key);
        if (!rival || isLater(row, rival))
            latest.set(row.key, row);
    }
    return [...latest.values()];
}
/** What one writer has seen of a comment. With it, the writer can undo another's write that came from a stale read. */
class SeenRows {
    latest = new Map();
    versions = new Set();
    get rows() {
        return [...this.latest.values()];
    }
    remember(rows) {
        this.latest = new Map(rows.map((row) => [row.key, row]));
        for (const row of rows)
            this.versions.add(versionOf(row));
    }
    /** The rows just read, with what has been lost from them put back. */
    mend(read, now) {
        const keys = new Set(read.map((row) => row.key));
        // A race loses only fresh rows. An old one that has gone was taken out on purpose.
        const lost = this.rows.filter((row) => !keys.has(row.key) && isActive(row, now));
        const mended = [...read.map((row) => this.bestVersionOf(row)), ...lost];
        this.remember(mended);
        return mended;
    }
    bestVersionOf(row) {
        const seen = this.latest.get(row.key);
        if (!seen || !isLater(seen, row))
            return row;
        // Between runs the clock does not decide: a row that is new to us may have won by its commit.
        return seen.owner === row.owner || this.versions.has(versionOf(row)) ? seen : row;
    }
}
function isLater(one, other) {
    const lead = Date.parse(one.updatedAt) - Date.parse(other.updatedAt);
    return lead > 0 || (lead === 0 && other.state === "deploying" && one.state !== "deploying");
}
function versionOf(row) {
    return JSON.stringify([row.key, row.owner, row.state, row.updatedAt]);
}


/***/ }),

/***/ 2230:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ StickyComment)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/report/details.ts
var details = __webpack_require__(56716);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(14512);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/plain.ts
var plain = __webpack_require__(80206);
// EXTERNAL MODULE: ./src/report/shorten.ts
var shorten = __webpack_require__(27011);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(16934);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/report/comment/row.ts
var row = __webpack_require__(94448);
;// CONCATENATED MODULE: ./src/report/comment/state.ts



const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;
const Names = schemas/* array */.YOg(schemas/* string */.YjP());
const MaybeText = schemas/* string */.YjP().optional();
const Counts = schemas/* object */.Ikc({ requests: schemas/* number */.aig(), errors: schemas/* number */.aig() }).optional();
/** Any word passes, so that a release with a new error code need not be a new format. */
const word = () => schemas/* custom */.IeY((value) => typeof value === "string" && /^[a-z][a-z_]{0,63}$/i.test(value));
const StoredRow = schemas/* object */.Ikc({
    key: schemas/* string */.YjP(),
    name: schemas/* string */.YjP(),
    platform: schemas/* string */.YjP(),
    role: schemas/* enum */.k5n(["preview", "production"]),
    state: schemas/* enum */.k5n(Object.keys(row/* STATES */.xj)),
    owner: schemas/* string */.YjP(),
    updatedAt: schemas/* string */.YjP(),
    reason: MaybeText,
    url: MaybeText,
    logsUrl: MaybeText,
    runUrl: MaybeText,
    commit: MaybeText,
    servingCommit: MaybeText,
    durationMs: schemas/* number */.aig().optional(),
    production: schemas/* enum */.k5n(["unchanged", "changed", "restored", "unknown"]).optional(),
    variables: schemas/* object */.Ikc({ added: Names, changed: Names, removed: Names, kept: Names }).optional(),
    settings: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* custom */.IeY((name) => typeof name === "string"), from: MaybeText, to: schemas/* string */.YjP() }))
        .optional(),
    traffic: schemas/* object */.Ikc({
        verdict: schemas/* enum */.k5n(["pass", "fail", "inconclusive"]),
        why: schemas/* string */.YjP(),
        limit: schemas/* number */.aig(),
        before: Counts,
        after: Counts,
    })
        .optional(),
    logsCommand: MaybeText,
    error: schemas/* object */.Ikc({
        code: word(),
        domain: word(),
        summary: schemas/* string */.YjP(),
        why: schemas/* string */.YjP(),
        fix: schemas/* string */.YjP(),
        retryable: schemas/* boolean */.zMY(),
        // Facts for scripts are never shown, so they are not published either.
        meta: schemas/* object */.Ikc({}),
        docsUrl: MaybeText,
    })
        .optional(),
    log: schemas/* object */.Ikc({ kind: schemas/* enum */.k5n(["build", "runtime", "smoke"]), tail: schemas/* string */.YjP() }).optional(),
    notes: Names,
    warnings: Names,
    pending: Names.optional(),
    head: MaybeText,
});
const Stored = schemas/* object */.Ikc({ rows: schemas/* array */.YOg(StoredRow) });
/** The same text for the same rows, whatever the order of their fields. */
function serialize(rows) {
    return JSON.stringify(Stored.parse({ rows }));
}
/** The comment's first line, or nothing if it could not be read back. In base64, no text can end it early. */
function writeState(rows) {
    const json = Buffer.from(serialize(rows));
    if (json.length > MOST_INFLATED_BYTES)
        return undefined;
    return `${MARKER} v${VERSION} ${(0,external_node_zlib_.deflateSync)(json).toString("base64")} -->`;
}
/** Only the very start of the body counts, which no row's text can reach. */
function readComment(body) {
    if (!body.startsWith(MARKER))
        return undefined;
    const [, version, packed = ""] = HEADER.exec(body) ?? [];
    if (Number(version) > VERSION)
        return { kind: "newer" };
    try {
        const json = (0,external_node_zlib_.inflateSync)(Buffer.from(packed, "base64"), { maxOutputLength: MOST_INFLATED_BYTES });
        return { kind: "rows", rows: Stored.parse(JSON.parse(json.toString())).rows };
    }
    catch {
        return { kind: "unreadable" };
    }
}

;// CONCATENATED MODULE: ./src/report/comment/render.ts








/** GitHub's limit is 65,536 of a unit that it does not name. Bytes are safe under any reading. */
const LIMIT_BYTES = 65_536;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
function renderComment(rows) {
    return fit(rows, rows.length);
}
/** Whether `stored` is what a comment keeps of `rows`, allowing for detail that was dropped to make it fit. */
function isStoredFormOf(stored, rows) {
    const forms = new Set(stored.map((row) => serialize([row])));
    const isStored = (row) => shorten/* DETAIL_LEVELS */.oA.some((each) => forms.has(serialize([(0,shorten/* shortenRow */.at)(row, each)])));
    return stored.length === rows.length && rows.every(isStored);
}
function fit(rows, total) {
    const dropped = total > rows.length && `${(0,system_text/* plural */.LS)(total - rows.length, "older row")} did not fit in a comment.`;
    for (const level of shorten/* DETAIL_LEVELS */.oA) {
        const shortened = rows.map((row) => (0,shorten/* shortenRow */.at)(row, level));
        const state = writeState(shortened);
        const body = `${state}\n${(0,markdown/* blocks */.Bv)(renderRows(shortened), dropped)}`;
        if (state && Buffer.byteLength(body) < LIMIT_BYTES)
            return body;
    }
    // Even the bare table is too long, which takes well over a hundred ordinary rows.
    return fit(newestFirst(rows).slice(0, Math.floor(rows.length * 0.8)), total);
}
function renderRows(unsorted) {
    const hasPlatforms = new Set(unsorted.map((row) => row.platform)).size > 1;
    const roles = new Set(unsorted.map((row) => row.role));
    const rows = unsorted
        .map((row) => ({ ...row, label: labelOf(row, hasPlatforms, roles.size > 1) }))
        .sort((one, other) => other.role.localeCompare(one.role, "en") || byName(one.label, other.label));
    // Three columns are all that a phone can show.
    const headings = ["App", "Status", "Links"];
    const cells = rows.map((row) => {
        const { icon, words } = (0,report_status/* statusOf */.c2)(row);
        const details = (0,markdown/* dotted */.Bs)((0,markdown/* code */.aY)((0,system_text/* shortCommit */.Ax)(row.commit ?? "")), time(row.updatedAt));
        return [(0,markdown/* breakable */.mo)(row.label), `${icon} ${(0,markdown/* text */.Qq)(words)}<br><sub>${details}</sub>`, links(row)];
    });
    return (0,markdown/* blocks */.Bv)((0,headline/* commentHeadline */.US)(rows), (0,markdown/* table */.tp)(headings, cells), (0,details/* renderDetails */.P)(rows), footer(rows, hasPlatforms));
}
function labelOf(row, withPlatform, withRole) {
    const marks = [withPlatform && (0,plain/* clip */.$Q)(row.platform, 40), withRole && row.role].filter(Boolean).join(", ");
    return (0,markdown/* text */.Qq)((0,plain/* oneLine */.TN)(`${(0,plain/* oneLine */.TN)(row.name) || "app"}${marks && ` (${marks})`}`));
}
function links(row) {
    // The platform's log goes with the preview; the run's stays.
    const platformLog = row.state === "removed" ? undefined : (0,markdown/* link */.nf)("Logs", row.logsUrl);
    return (0,markdown/* dotted */.Bs)((0,markdown/* link */.nf)("Open", (0,report_status/* liveAddress */.jT)(row)), platformLog ?? (0,markdown/* link */.nf)("Logs", row.runUrl));
}
function footer(rows, hasPlatforms) {
    const [newest] = newestFirst(rows);
    const platform = newest && !hasPlatforms && (0,markdown/* text */.Qq)((0,plain/* oneLine */.TN)((0,plain/* clip */.$Q)(newest.platform, 40)));
    return `<sub>${(0,markdown/* dotted */.Bs)("Branchline", platform, (0,markdown/* link */.nf)("Workflow run", newest?.runUrl))}</sub>`;
}
function time(iso) {
    const date = new Date(iso);
    if (Number.isNaN(date.getTime()))
        return "";
    return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.toISOString().slice(-13, -8)} UTC`;
}
function newestFirst(rows) {
    return rows.toSorted((one, other) => Date.parse(other.updatedAt) - Date.parse(one.updatedAt));
}
function byName(one, other) {
    return one.localeCompare(other, "en", { numeric: true });
}

// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(97453);
;// CONCATENATED MODULE: ./src/github/comment/sticky.ts







const Comment = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    body: schemas/* string */.YjP().nullish(),
    user: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullish(),
});
const WORKFLOW_LOGIN = "github-actions[bot]";
const ATTEMPTS = 5;
/** The older the read behind a write, the more of other runs' work it can erase, so a slow round reads again. */
const READ_TO_WRITE_MS = 100;
/** A rival whose read came just before our write sends its own within `READ_TO_WRITE_MS`. */
const PAUSE_ALONE_MS = READ_TO_WRITE_MS;
const PAUSE_IN_CROWD_MS = { least: 500, most: 2000 };
const QUIET_READS_IN_CROWD = 2;
const CONFIRM_WITHIN_MS = 30_000;
const MOST_REWRITES = 12;
/** The pull request's one comment. GitHub has no conditional write, so runs that share it check their work instead. */
class StickyComment {
    github;
    pr;
    log;
    seen = new merge/* SeenRows */.H6();
    /** A list can still show a comment that has been deleted. */
    deleted = new Set();
    /** Of the rows that we have changed. */
    owners;
    id;
    login;
    /** The comment that we made, while the list lacks it. Until then the list may lack an older rival's as well. */
    unlistedId;
    createdId;
    slowestRoundMs = 0;
    isNewerFormat = false;
    queue = Promise.resolve();
    constructor(github, pr, log, 
    /** The run that a post step finishes for. */
    owner) {
        this.github = github;
        this.pr = pr;
        this.log = log;
        this.owners = new Set(owner ? [owner] : []);
    }
    /**
     * `change` must be idempotent. With `confirm`, it is applied again until it is seen to have lasted.
     * Returns whether other jobs write to the comment too.
     */
    update(change, options) {
        const done = this.queue.then(async () => {
            const first = await this.apply(change, false);
            const mustConfirm = first && options.confirm && (first.wrote || first.isCrowded || this.unlistedId);
            const wasCrowded = mustConfirm && (await this.confirm(change, first));
            return { isShared: Boolean(wasCrowded || first?.isShared) };
        });
        this.queue = done.catch(() => { });
        return done;
    }
    /** Returns whether it met other writers. */
    async confirm(change, first) {
        const endsAt = Date.now() + CONFIRM_WITHIN_MS;
        let { body, isCrowded } = first;
        for (let quietReads = 0, rewrites = 0; quietReads < (isCrowded ? QUIET_READS_IN_CROWD : 1);) {
            await (0,deadline/* sleep */.yy)(this.pause(isCrowded || this.unlistedId !== undefined));
            const round = await this.apply(change, true);
            if (!round)
                break;
            const isQuiet = !round.wrote && round.body === body;
            quietReads = isQuiet && this.unlistedId === undefined ? quietReads + 1 : 0;
            isCrowded ||= round.isCrowded || !isQuiet;
            body = round.body;
            if (round.wrote && (++rewrites === MOST_REWRITES || Date.now() > endsAt))
                throw contested();
            if (Date.now() > endsAt)
                break;
        }
        return isCrowded;
    }
    /** In a crowd it must outlast a rival's read and write, and our own slowest round is the best guess at those. */
    pause(isCrowded) {
        const { least, most } = PAUSE_IN_CROWD_MS;
        return isCrowded ? Math.min(Math.max(least, this.slowestRoundMs), most) * (1 + Math.random()) : PAUSE_ALONE_MS;
    }
    /** Reads, changes and writes. Gives nothing when there is no comment to look after. */
    async apply(change, isCheck) {
        let hasCreated = false;
        for (let attempt = 1; attempt <= ATTEMPTS && !this.isNewerFormat; attempt++) {
            const startedAt = Date.now();
            const { comments, at } = await this.read();
            const [keeper, ...extras] = comments;
            const stored = this.rowsIn(comments);
            if (this.isNewerFormat)
                break;
            const known = stored ? this.seen.mend(stored, this.github.now()) : this.seen.rows;
            // In a fixed order, or two runs could go on putting their own row last.
            const rows = (await change(known)).toSorted((one, other) => (one.key < other.key ? -1 : 1));
            if (rows.length === 0 && !stored)
                return undefined;
            const body = renderComment(rows);
            if (!keeper) {
                await this.create(body);
                for (const row of rows)
                    if (!known.includes(row))
                        this.owners.add(row.owner);
                this.seen.remember(rows);
                hasCreated = true;
                continue;
            }
            const current = keeper.body?.replaceAll("\r\n", "\n").trimEnd() ?? "";
            // Near the size limit, runs must not take turns at putting back their own logs.
            const hasLasted = isCheck && extras.length === 0 && stored && isStoredFormOf(stored, rows);
            const mustWrite = body !== current && !hasLasted;
            if (mustWrite && attempt === 1 && Date.now() - at > READ_TO_WRITE_MS && extras.length === 0)
                continue;
            if (mustWrite && !(await this.edit(keeper.id, body, attempt)))
                continue;
            this.seen.remember(rows);
            this.slowestRoundMs = Math.max(this.slowestRoundMs, Date.now() - startedAt);
            await this.deleteExtras(extras);
            const isCrowded = extras.length > 0 || this.hasOtherWriters(known, rows);
            const isShared = rows.some((row) => !this.owners.has(row.owner));
            return { wrote: mustWrite || hasCreated, body: mustWrite ? body : current, isCrowded, isShared };
        }
        if (this.isNewerFormat)
            return undefined;
        throw contested();
    }
    hasOtherWriters(before, after) {
        const untouched = new Set(before.map((row) => serialize([row])));
        for (const row of after)
            if (!untouched.has(serialize([row])))
                this.owners.add(row.owner);
        const now = this.github.now();
        // A run whose row we have just replaced is still about, if it was deploying.
        const active = [...after.filter((row) => (0,merge/* isActive */.$m)(row, now)), ...before.filter((row) => row.state === "deploying")];
        return active.some((row) => !this.owners.has(row.owner));
    }
    /** Nothing, if no comment has rows that can be read. */
    rowsIn(comments) {
        const states = comments.map((comment) => readComment(comment.body ?? ""));
        if (states.some((state) => state?.kind === "newer")) {
            this.isNewerFormat = true;
            this.log.warn("A newer Branchline wrote the pull request's comment, so it is left alone. Update this workflow.");
        }
        const lists = states.flatMap((state) => (state?.kind === "rows" ? [state.rows] : []));
        return lists.length > 0 ? (0,merge/* latestRows */.$Y)(lists.flat()) : undefined;
    }
    async read() {
        const known = this.id === undefined ? undefined : await this.get(this.id);
        if (known)
            return { comments: [known], at: Date.now() };
        const { comments, at } = await this.search();
        const isListed = comments.some(({ id }) => id === this.unlistedId);
        const unlisted = this.unlistedId === undefined || isListed ? undefined : await this.get(this.unlistedId);
        this.unlistedId = unlisted?.id;
        // The id is a short cut only once the search has nothing more to tell.
        this.id = comments.length === 1 && !unlisted ? comments[0]?.id : undefined;
        return { comments: [...comments, ...(unlisted ? [unlisted] : [])].sort((one, other) => one.id - other.id), at };
    }
    async get(id) {
        const comment = await this.github.find(this.call("GET", id), Comment);
        return comment?.body?.startsWith(MARKER) ? comment : undefined;
    }
    async search() {
        const marked = new Map();
        let at = Date.now();
        for await (const page of this.github.pages(this.call("GET"), Comment)) {
            if (marked.size === 0)
                at = Date.now();
            for (const comment of page) {
                if (comment.body?.startsWith(MARKER) && !this.deleted.has(comment.id))
                    marked.set(comment.id, comment);
            }
        }
        const comments = [...marked.values()];
        // Only this repository's workflows write as that account, so then it need not be asked who we are.
        if (comments.every(({ user }) => user?.login === WORKFLOW_LOGIN))
            return { comments, at };
        this.login ??= (await this.github.viewer().catch(errors_error/* ignoreFailure */.Pi)) ?? WORKFLOW_LOGIN;
        return { comments: comments.filter(({ user }) => user?.login === this.login), at };
    }
    async create(body) {
        const comment = await (0,writes/* writeOnce */.Fq)(() => this.github.request(this.call("POST", undefined, body), Comment), async () => (await this.search()).comments[0]);
        this.createdId = comment.id;
        this.unlistedId = comment.id;
        this.login = comment.user?.login ?? this.login;
    }
    /** False if it must be read again: it has gone, or the write is in doubt and would be stale if sent again as it is. */
    async edit(id, body, attempt) {
        try {
            if (await this.github.find({ ...this.call("PATCH", id, body), repeatable: false }, schemas/* object */.Ikc({})))
                return true;
            this.deleted.add(id);
            this.id = undefined;
        }
        catch (error) {
            if (!(0,writes/* isUnclear */.Z5)(error) || (0,errors_error/* isInterruption */.$W)(error) || attempt === ATTEMPTS)
                throw error;
            await (0,deadline/* sleep */.yy)(attempt * PAUSE_ALONE_MS * (1 + Math.random()));
        }
        return false;
    }
    /** Each has a higher id than a comment that we have seen, so two runs cannot delete each other's. */
    async deleteExtras(extras) {
        // In a race each run first clears up after itself, which spares GitHub's write limit. The next search gets the rest.
        const own = extras.filter(({ id }) => id === this.createdId);
        for (const { id } of own.length > 0 ? own : extras) {
            await this.github.find(this.call("DELETE", id), schemas/* unknown */.L5J());
            this.deleted.add(id);
        }
    }
    call(method, id, body) {
        const path = id === undefined ? `/issues/${this.pr}/comments` : `/issues/comments/${id}`;
        return { route: `${method} ${path}`, params: body ? { body } : {}, needs: "pull-requests: write" };
    }
}
function contested() {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: "The comment may be out of date.",
        why: "Something else kept overwriting or deleting it.",
        fix: "Run it again. With many matrix jobs, deploy their apps in one step with `apps`.",
    });
}


/***/ }),

/***/ 40149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Commits)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48731);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58115);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90651);






const ORDER_UNKNOWN = "The order of two commits could not be checked.";
const PUSH_LAG = { firstMs: 500, mostMs: 1000, forMs: 2000 };
/** How commits are related. The branch's head decides, and then ancestry: the checkout's, or else GitHub's. */
class Commits {
    git;
    github;
    log;
    relations = new Map();
    constructor(git, github, log) {
        this.git = git;
        this.github = github;
        this.log = log;
    }
    /** `commit` is the run's own, which a read that trails a push may not show yet. */
    async headOf(ref, commit) {
        let head;
        const isSettled = async () => {
            head = await this.ask(ORDER_UNKNOWN, (github) => readHead(github, ref));
            return commit && head && ref.followsBranch && (await this.relate(commit, head)) === "ahead" ? undefined : true;
        };
        await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(isSettled, PUSH_LAG);
        return head;
    }
    /** The first of `others` that came after `commit` on the branch: never by the clock. */
    async findNewer(branch, commit, others) {
        // Without GitHub, a preview is whatever the person at the keyboard has checked out.
        if (!commit || (branch.role === "preview" && !this.github))
            return undefined;
        for (const other of others)
            if (await this.isSuperseded(branch, commit, other))
                return other;
        return undefined;
    }
    /** The branch's head, if a force-push has taken `commit` off the branch. */
    async findRewrite({ head, followsBranch }, commit) {
        const relation = followsBranch && commit && head && (await this.relate(commit, head));
        return relation === "ahead" || relation === "diverged" ? head : undefined;
    }
    /** Every file that differs between the two. Nothing when that cannot be had whole, or the checkout has edits. */
    async changedFiles(from, to) {
        if (await this.git.hasEdits())
            return undefined;
        const loss = "The files of two commits could not be compared.";
        return (await this.git.changedFiles(from, to)) ?? this.ask(loss, (github) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .filesChangedBetween */ .YJ)(github, from, to));
    }
    /** Where `commit` stands against `base`. That never changes, so a run asks once for each pair. */
    async relate(commit, base) {
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(commit, base))
            return "identical";
        return (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.relations, `${base}...${commit}`, async () => {
            const [isAhead, isBehind] = await Promise.all([
                this.git.isAncestor(base, commit),
                this.git.isAncestor(commit, base),
            ]);
            if (isAhead || isBehind)
                return isAhead ? "ahead" : "behind";
            return this.ask(ORDER_UNKNOWN, (github) => (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .compareCommits */ .kC)(github, base, commit));
        });
    }
    async isSuperseded({ head, followsBranch }, commit, by) {
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(commit, by))
            return false;
        // After a force-push, ancestry misleads or is silent.
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, commit))
            return false;
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, by) && followsBranch)
            return true;
        const relation = await this.relate(commit, by);
        if (relation === "ahead" || relation === "identical")
            return false;
        if (relation === "behind" || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, by))
            return true;
        return head !== undefined && (await this.relate(head, commit)) === "diverged";
    }
    async ask(loss, question) {
        const { github } = this;
        return github && (0,_client_js__WEBPACK_IMPORTED_MODULE_3__/* .bestEffort */ .z$)(this.log, loss, () => question(github));
    }
}
/** A pull request's head can trail its branch's, but is all that there is of a fork's or a deleted branch. */
async function readHead(github, { role, branch, pr }) {
    const ofBranch = async () => (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getBranch */ .d7)(github, branch))?.commit?.sha;
    if (role === "production" || pr === undefined)
        return ofBranch();
    const head = branch.includes(":") ? undefined : await ofBranch().catch(_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .ignoreFailure */ .Pi);
    return head ?? (await (0,_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .getPullRequest */ .T9)(github, pr))?.headCommit;
}


/***/ }),

/***/ 49736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ getStatus),
/* harmony export */   IT: () => (/* binding */ hasRunEnded),
/* harmony export */   Lx: () => (/* binding */ setStatus),
/* harmony export */   VW: () => (/* binding */ newestDeployments),
/* harmony export */   Xl: () => (/* binding */ READ_LOSS),
/* harmony export */   Y2: () => (/* binding */ deploymentPages),
/* harmony export */   Yy: () => (/* binding */ createDeployment),
/* harmony export */   a3: () => (/* binding */ WRITE_LOSS),
/* harmony export */   rd: () => (/* binding */ deleteDeployment),
/* harmony export */   vM: () => (/* binding */ listStatuses)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87595);


const READ_LOSS = "GitHub's Deployments could not be read, so this run knows less of earlier ones.";
const WRITE_LOSS = "The GitHub Deployment could not be written.";
const needs = "deployments: write";
function deploymentPages(github, task) {
    return github.pages({ route: "GET /deployments", params: { task }, needs }, _record_js__WEBPACK_IMPORTED_MODULE_0__/* .Deployment */ .Sn);
}
async function newestDeployments(github, task) {
    return (await deploymentPages(github, task).next()).value;
}
async function createDeployment(github, { task, environment, payload }) {
    const params = {
        // A commit, since a merge ref does not show on the pull request and a branch may be gone.
        ref: payload.commit,
        task,
        environment: environment.name,
        payload,
        description: `Branchline ${payload.kind}`,
        // Left to its defaults, GitHub merges into the branch and waits for every check, ours included.
        auto_merge: false,
        required_contexts: [],
        transient_environment: environment.isTransient,
        production_environment: environment.isProduction,
    };
    return github.request({ route: "POST /deployments", params, needs }, _record_js__WEBPACK_IMPORTED_MODULE_0__/* .Deployment */ .Sn);
}
async function deleteDeployment(github, id) {
    await github.find({ route: "DELETE /deployments/{id}", params: { id }, needs }, zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J());
}
async function setStatus(github, id, status) {
    // The environment's name is shared, so GitHub's own retiring would reach other pull requests.
    const params = { id, ...status, auto_inactive: false };
    await github.request({ route: "POST /deployments/{id}/statuses", params, needs, repeatable: true }, zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J());
}
async function listStatuses(github, id) {
    const call = { route: "GET /deployments/{id}/statuses", params: { id, per_page: 100 }, needs };
    // A record that was withdrawn after we listed it has no statuses left.
    return (await github.find(call, zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_record_js__WEBPACK_IMPORTED_MODULE_0__/* .DeploymentStatus */ .Ut))) ?? [{ state: "inactive", description: _record_js__WEBPACK_IMPORTED_MODULE_0__/* .WITHDRAWN */ .X }];
}
async function getStatus(github, id, createdAt) {
    return (0,_record_js__WEBPACK_IMPORTED_MODULE_0__/* .readStatus */ .rk)(await listStatuses(github, id), createdAt);
}
const WorkflowRun = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable(), run_attempt: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional() });
/** False also when the token may not look, which is the usual case in a private repository. */
async function hasRunEnded(github, run) {
    const call = { route: "GET /actions/runs/{id}", params: { id: run.id }, needs: "actions: read" };
    const found = await github.request(call, WorkflowRun).catch(() => undefined);
    return found !== undefined && (found.status === "completed" || (found.run_attempt ?? 0) > run.attempt);
}


/***/ }),

/***/ 87595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ PRODUCTION_PREFIX),
/* harmony export */   FY: () => (/* binding */ isNewerFormat),
/* harmony export */   HB: () => (/* binding */ productionKey),
/* harmony export */   Sn: () => (/* binding */ Deployment),
/* harmony export */   Ut: () => (/* binding */ DeploymentStatus),
/* harmony export */   X: () => (/* binding */ WITHDRAWN),
/* harmony export */   Xb: () => (/* binding */ taskOf),
/* harmony export */   Xp: () => (/* binding */ ALL_APPS),
/* harmony export */   cM: () => (/* binding */ describeFinalStatus),
/* harmony export */   ex: () => (/* binding */ RecordPayload),
/* harmony export */   hl: () => (/* binding */ RECORD_VERSION),
/* harmony export */   rk: () => (/* binding */ readStatus),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77964);
// The stored form of our records: a GitHub Deployment's payload, and the description of its statuses.



const RECORD_VERSION = 1;
/** The `app` of a lock that holds every app of its target. Only a restore takes one. */
const ALL_APPS = "(restore)";
const ReleaseRef = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(), fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() });
const RecordPayload = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    branchline: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(RECORD_VERSION),
    /** `undo` starts an earlier build and rejects no commit: a half-failed promote's rollback, or a restart. `variables` deploys nothing. */
    kind: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(["release", "rollback", "undo", "variables"]),
    platform: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    project: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
    app: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** The `path` input, which tells apart the steps of one repository. */
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    contentHash: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    image: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** The names that are ours on the target. */
    variables: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The names of the settings that the run set out to change. */
    settings: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
    /** What was live when the run made its plan. */
    replaces: ReleaseRef.optional(),
    restores: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** Unique to the process that wrote it. */
    owner: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Tells apart the locks that one process takes on one app. */
    lockId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), attempt: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).optional(),
    /** Every name that the repository is known to have had. Its previews may be marked with any of them. */
    repositoryKeys: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).optional(),
});
const Deployment = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    task: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    created_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    // GitHub gives the payload back as an object or as JSON text.
    payload: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J().transform((payload) => (typeof payload === "string" ? (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(payload) : payload)),
});
function isNewerFormat(payload) {
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ branchline: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().gt(RECORD_VERSION) }).safeParse(payload).success;
}
/** The description of a record whose run found nothing to do. It is deleted too, where the token may. */
const WITHDRAWN = "Withdrawn";
/** The headline of a healthy record once another has taken its place. */
const REPLACED = "Replaced";
const DeploymentStatus = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().optional(),
    state: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    description: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    log_url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    created_at: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
});
const LONGEST_DESCRIPTION = 140;
/** Such as `DEPLOY_FAILED id=… now=… was=…`. A fact that does not fit is left out whole. */
function describeFinalStatus(headline, status) {
    const { code, deploymentId, restored, homeStatus, variablesHash } = status;
    const facts = [
        deploymentId && ` id=${deploymentId}`,
        restored && ` now=${restored.id} was=${restored.of}`,
        homeStatus && ` http=${homeStatus}`,
        variablesHash && ` vars=${variablesHash}`,
    ];
    return facts.reduce((text, fact) => (fact && text.length + fact.length <= LONGEST_DESCRIPTION ? text + fact : text), code ?? headline);
}
/** GitHub deletes all but the last status after 90 days, so that one alone must give the same verdict. */
function readStatus(statuses, createdAt) {
    const newestFirst = statuses.toSorted((one, other) => (other.id ?? 0) - (one.id ?? 0));
    const last = (...states) => newestFirst.find(({ state }) => states.includes(state));
    const verdict = last("success") ?? last("failure") ?? last("error", "inactive");
    const description = verdict?.description ?? "";
    const fact = (name) => new RegExp(` ${name}=(\\S+)`).exec(description)?.[1];
    const [headline = ""] = description.split(" ");
    const [now, was] = [fact("now"), fact("was")];
    const stateOf = ({ state }) => {
        if (state !== "inactive")
            return state === "success" ? "healthy" : state === "failure" ? "failed" : "dropped";
        if (headline === WITHDRAWN)
            return "withdrawn";
        // Only a healthy record is replaced, or is retired with its release's id.
        if (headline === REPLACED || fact("id"))
            return "healthy";
        return statuses.length > 1 ? "dropped" : "unknown";
    };
    return {
        state: verdict ? stateOf(verdict) : "open",
        isRetired: newestFirst[0]?.state === "inactive",
        lastHeartbeat: Math.max(createdAt, Date.parse(last("in_progress")?.created_at ?? "") || 0),
        deploymentId: fact("id"),
        code: Object.hasOwn(_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .DOMAINS */ .si, headline) ? headline : undefined,
        restored: now && was ? { id: now, of: was } : undefined,
        homeStatus: Number(fact("http")) || undefined,
        variablesHash: fact("vars"),
    };
}
/** GitHub filters by task but not by payload, so the task names the target. */
function taskOf(platform, target) {
    return `branchline:${platform}:${target}`;
}
const PRODUCTION_PREFIX = "production:";
/** Production as the target of a task. A preview is named there by its key. */
function productionKey(environment = "production") {
    return PRODUCTION_PREFIX + environment;
}


/***/ }),

/***/ 95976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gk: () => (/* binding */ unpackState),
/* harmony export */   en: () => (/* binding */ PostStepState),
/* harmony export */   fh: () => (/* binding */ packState)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);


/** Keeps what a run still owes where its post step will find it. */
class PostStepState {
    save;
    owner = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    records = new Map();
    comments = new Map();
    releases = new Map();
    restoreIn;
    constructor(save) {
        this.save = save;
    }
    owe(recordId, status) {
        this.records.set(recordId, status);
        this.store();
    }
    settleRecord(recordId) {
        this.records.delete(recordId);
        this.store();
    }
    oweRows(ref, rows) {
        this.comments.set(ref.pr, { ref, rows: [...rows] });
        this.store();
    }
    settleComment(pr) {
        this.comments.delete(pr);
        this.store();
    }
    oweChecks(release) {
        this.releases.set(release.app, release);
        this.store();
    }
    settleChecks(app) {
        if (this.releases.delete(app))
            this.store();
    }
    oweRestore(projectId) {
        this.restoreIn = projectId;
        this.store();
    }
    settleRestore() {
        this.restoreIn = undefined;
        this.store();
    }
    store() {
        this.save({
            restoreIn: this.restoreIn,
            releases: [...this.releases.values()],
            records: [...this.records],
            comments: [...this.comments.values()].filter(({ rows }) => rows.length > 0),
        });
    }
}
/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;
/** Empty when there is nothing to do, which lets the post step end without loading anything. */
function packState(state) {
    if (state.records.length + state.comments.length + state.releases.length === 0 && !state.restoreIn)
        return "";
    const pack = (value) => (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.deflateRawSync)(JSON.stringify(value)).toString("base64");
    const whole = pack(state);
    if (whole.length <= MOST_PACKED_BYTES)
        return whole;
    const bare = { log: undefined, error: undefined, variables: undefined, warnings: [] };
    const comments = state.comments.map(({ ref, rows }) => ({ ref, rows: rows.map((row) => ({ ...row, ...bare })) }));
    return pack({ ...state, comments });
}
/** The same release of the action wrote it a moment ago, in a file that user commands are not told of. */
function unpackState(packed) {
    return packed ? JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateRawSync)(Buffer.from(packed, "base64")).toString()) : undefined;
}


/***/ }),

/***/ 52524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ isOtherRepository),
/* harmony export */   c$: () => (/* binding */ toPullRequest),
/* harmony export */   em: () => (/* binding */ hasRequiredLabel),
/* harmony export */   gn: () => (/* binding */ Commit),
/* harmony export */   "in": () => (/* binding */ RepositoryRef),
/* harmony export */   pJ: () => (/* binding */ newerOf),
/* harmony export */   rQ: () => (/* binding */ RawPullRequest),
/* harmony export */   zi: () => (/* binding */ isSameLabel)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);

const Commit = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().regex(/^[0-9a-f]{7,64}$/i);
const RepositoryRef = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(), full_name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() });
/** A fork that has been deleted leaves no repository at all. Ids outlive renames, so they decide where both are given. */
function isOtherRepository(head, base) {
    if (head === null)
        return true;
    if (head?.id !== undefined && base?.id !== undefined)
        return head.id !== base.id;
    return Boolean(head?.full_name && base?.full_name && head.full_name !== base.full_name);
}
/** A pull request, as events and the REST API both describe it. */
const RawPullRequest = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    state: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    merged: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    merged_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    closed_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    updated_at: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    merge_commit_sha: Commit.nullish(),
    labels: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })).default([]),
    head: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), sha: Commit, repo: RepositoryRef.nullish() }),
    base: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ ref: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), repo: RepositoryRef.optional() }),
});
function toPullRequest(raw, repository) {
    const isFork = isOtherRepository(raw.head.repo, repository?.id === undefined ? (raw.base.repo ?? repository) : repository);
    const isMerged = Boolean(raw.merged || raw.merged_at);
    return {
        number: raw.number,
        isOpen: raw.state !== "closed",
        isMerged,
        isFork,
        branch: isFork ? `${raw.head.repo?.full_name?.split("/")[0] ?? ""}:${raw.head.ref}` : raw.head.ref,
        headCommit: raw.head.sha,
        baseBranch: raw.base.ref,
        // Before the merge it names a test merge.
        mergeCommit: isMerged ? (raw.merge_commit_sha ?? undefined) : undefined,
        labels: raw.labels.map((label) => label.name),
        closedAt: raw.closed_at ? new Date(raw.closed_at) : undefined,
        updatedAt: raw.updated_at ? new Date(raw.updated_at) : undefined,
    };
}
function isSameLabel(one, other) {
    return one !== undefined && one.toLowerCase() === other?.toLowerCase();
}
/** Whether the `label` input, if there is one, lets this pull request have a preview. */
function hasRequiredLabel(pr, required) {
    return required === undefined || (pr?.labels.some((label) => isSameLabel(label, required)) ?? false);
}
/** An event can be weeks old when it runs, and a read can trail an event. GitHub dates them to the second. */
function newerOf(ofEvent, asRead) {
    return Number(ofEvent.updatedAt) > Number(asRead.updatedAt) ? ofEvent : asRead;
}


/***/ }),

/***/ 90651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ pullRequestMergedAs),
/* harmony export */   P9: () => (/* binding */ openPullRequestsOf),
/* harmony export */   T9: () => (/* binding */ getPullRequest),
/* harmony export */   TM: () => (/* binding */ getRepository),
/* harmony export */   V1: () => (/* binding */ branchPages),
/* harmony export */   YJ: () => (/* binding */ filesChangedBetween),
/* harmony export */   d7: () => (/* binding */ getBranch),
/* harmony export */   kC: () => (/* binding */ compareCommits),
/* harmony export */   tO: () => (/* binding */ pullRequestPages)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52524);


const needs = "pull-requests: read";
function pullRequestOf(github) {
    return _pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .RawPullRequest */ .rQ.transform((raw) => (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .toPullRequest */ .c$)(raw, { full_name: github.repository }));
}
async function getPullRequest(github, number) {
    return github.find({ route: "GET /pulls/{number}", params: { number }, needs }, pullRequestOf(github));
}
async function openPullRequestsOf(github, branch) {
    const head = branch.includes(":") ? branch : `${github.repository.split("/")[0]}:${branch}`;
    const found = await github.list({ route: "GET /pulls", params: { head, state: "open" }, needs }, pullRequestOf(github));
    // GitHub drops a filter that it cannot resolve, and then lists everything.
    return found.filter((pr) => pr.branch === branch && pr.isOpen);
}
/** The pull request whose merge made this very commit; others may merely contain it. */
async function pullRequestMergedAs(github, commit) {
    const call = { route: "GET /commits/{commit}/pulls", params: { commit }, needs };
    return (await github.list(call, pullRequestOf(github))).find((pr) => pr.mergeCommit === commit);
}
function pullRequestPages(github, state, base) {
    const order = state === "open" ? { sort: "created", direction: "asc" } : { sort: "updated", direction: "desc" };
    return github.pages({ route: "GET /pulls", params: { state, base, ...order }, needs }, pullRequestOf(github));
}
const Branch = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ sha: _pull_request_js__WEBPACK_IMPORTED_MODULE_0__/* .Commit */ .gn }).optional() });
function branchPages(github) {
    return github.pages({ route: "GET /branches", needs: "contents: read" }, Branch);
}
async function getBranch(github, branch) {
    return github.find({ route: "GET /branches/{branch}", params: { branch }, needs: "contents: read" }, Branch);
}
const RepositoryFacts = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), default_branch: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
async function getRepository(github) {
    return github.request({ route: "GET", needs: "contents: read" }, RepositoryFacts);
}
const Comparison = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(["ahead", "behind", "identical", "diverged"]) });
/** Where `head` stands against `base`. Absent when GitHub does not have one of them. */
async function compareCommits(github, base, head) {
    // Only the first page of a comparison carries the diff, which can run to megabytes.
    const params = { base, head, per_page: 1, page: 2 };
    return (await github.find({ route: "GET /compare/{base}...{head}", params, needs: "contents: read" }, Comparison))
        ?.status;
}
const MOST_COMPARED_FILES = 300;
const Diff = Comparison.extend({
    files: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ filename: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), previous_filename: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional() })).optional(),
});
/** Absent unless the list is whole. GitHub cuts it short, and starts it at the common ancestor rather than at `base`. */
async function filesChangedBetween(github, base, head) {
    const params = { base, head, per_page: 1 };
    const { status, files } = (await github.find({ route: "GET /compare/{base}...{head}", params, needs: "contents: read" }, Diff)) ?? {};
    if (!files || files.length >= MOST_COMPARED_FILES || (status !== "ahead" && status !== "identical"))
        return undefined;
    return files.flatMap(({ filename, previous_filename }) => [filename, previous_filename ?? []].flat());
}


/***/ }),

/***/ 452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   Zp: () => (/* binding */ isPrivateChannel),
/* harmony export */   aR: () => (/* binding */ basicAuthorization)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

function isLoopback(hostname) {
    return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}
/** Whether a secret may be sent there. */
function isPrivateChannel(url) {
    return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}
/** The header for the login in an address, if it has one. */
function basicAuthorization({ username, password }) {
    if (!username && !password)
        return undefined;
    // `decodeURIComponent` would throw on a bare `%` in a password.
    return `Basic ${Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${username}:${password}`)).toString("base64")}`;
}


/***/ }),

/***/ 61292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ createAgent),
/* harmony export */   c: () => (/* binding */ CONNECT_TIMEOUT_MS)
/* harmony export */ });
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46752);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12359);



/** An idle connection is closed before a server would, which could cut off a write that has just begun on it. */
const REUSE = { keepAliveTimeout: 4000, keepAliveMaxTimeout: 4000 };
const CONNECT_TIMEOUT_MS = 10_000;
/** Shorter than a request's own wait for a connection, so that the error names the proxy. */
const TUNNEL_TIMEOUT_MS = 8000;
/** `signal` ends all its connections, including those that are half made or have become WebSockets. */
function createAgent(proxy, signal) {
    const agent = proxy
        ? new undici__WEBPACK_IMPORTED_MODULE_0__.ProxyAgent({
            ...REUSE,
            uri: proxy.origin,
            token: (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .basicAuthorization */ .aR)(proxy),
            clientFactory: (origin) => new ProxyPool(origin, signal),
        })
        : new undici__WEBPACK_IMPORTED_MODULE_0__.Agent({ ...REUSE, connect: { timeout: CONNECT_TIMEOUT_MS, signal } });
    signal?.addEventListener("abort", () => void agent.destroy());
    return agent;
}
/** The connections to a proxy, over which `ProxyAgent` asks for tunnels. */
class ProxyPool extends undici__WEBPACK_IMPORTED_MODULE_0__.Pool {
    constructor(origin, signal) {
        const connect = (0,undici__WEBPACK_IMPORTED_MODULE_0__.buildConnector)({ timeout: TUNNEL_TIMEOUT_MS, signal });
        super(origin, {
            headersTimeout: TUNNEL_TIMEOUT_MS,
            // `ProxyAgent` would send even an IP address as the server's name, which TLS forbids and Node warns of.
            connect: (options, done) => connect({ ...options, servername: undefined }, done),
        });
    }
    /** Its errors name the proxy. They have no code, or undici would redial without end a proxy that hangs up. */
    async connect(options) {
        const tunnel = await super.connect(options).catch((error) => {
            throw new Error(`${(0,_faults_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$)(error)} from the proxy`);
        });
        if (tunnel.statusCode === 200)
            return tunnel;
        tunnel.socket.on("error", () => { }).destroy();
        throw new Error(`HTTP ${tunnel.statusCode} from the proxy`);
    }
}


/***/ }),

/***/ 35352:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lw: () => (/* binding */ Http),
  zA: () => (/* binding */ asNetworkFault),
  N6: () => (/* binding */ isRedirect),
  oJ: () => (/* binding */ isSuccess)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/http/address.ts
var address = __webpack_require__(452);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./src/http/agents.ts
var agents = __webpack_require__(61292);
// EXTERNAL MODULE: ./src/http/faults.ts
var faults = __webpack_require__(12359);
;// CONCATENATED MODULE: ./src/http/dispatch.ts



/**
 * Resolves with the reply's head. The signal and the timeout hold until its body has ended too.
 * This is undici's `request`, because its `fetch` refuses some ports and adds a browser's headers.
 */
function dispatch(dispatcher, url, { timeoutMs, ...outgoing }) {
    const { signal } = outgoing;
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        let state = "connecting";
        const leaveConnecting = (next) => {
            state = next;
            clearTimeout(connecting);
            signal.removeEventListener("abort", onAbort);
        };
        const fail = (error) => {
            reject(state === "sent" || signal.aborted ? error : new faults/* NotSent */.Y((0,faults/* codeOf */.$)(error)));
            leaveConnecting("failed");
        };
        // Until it has a connection, undici heeds neither a request's signal nor its timeouts.
        const onAbort = () => fail(signal.reason);
        signal.addEventListener("abort", onAbort);
        // A proxy gets the whole wait, so that its own timeout comes first and names it.
        const connectMs = dispatcher instanceof undici.ProxyAgent ? agents/* CONNECT_TIMEOUT_MS */.c : Math.min(timeoutMs, agents/* CONNECT_TIMEOUT_MS */.c);
        const connecting = setTimeout(() => fail(new Error("ETIMEDOUT")), connectMs);
        const watched = dispatcher.compose((next) => (options, handler) => {
            const onConnect = handler.onConnect?.bind(handler);
            handler.onConnect = (abort) => {
                // A request that was reported as not sent must not go out on a connection that comes late.
                if (state === "failed")
                    return abort();
                leaveConnecting("sent");
                onConnect?.(abort);
            };
            return next(options, handler);
        });
        const target = { origin: url.origin, path: url.pathname + url.search };
        watched.request({ ...outgoing, ...target, headersTimeout: timeoutMs, bodyTimeout: timeoutMs }).then((reply) => {
            // Whoever reads the body meets its error there.
            reply.body.on("error", () => { });
            resolve(reply);
        }, fail);
    });
}

;// CONCATENATED MODULE: ./src/http/rate-limit.ts


/** What GitHub's docs ask for when its answer names no time. */
const SECONDARY_LIMIT_MS = 60_000;
function isRateLimited(reply) {
    return reply.status === 429 || (reply.status === 403 && requestedWait(reply) !== undefined);
}
function requestedWait({ headers, text }) {
    // A time is one of the server's clock.
    const now = Date.parse(headers.get("date") ?? "") || Date.now();
    const retryAfter = headers.get("retry-after");
    if (retryAfter !== undefined) {
        const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
        if (!Number.isNaN(wait))
            return Math.max(0, wait);
    }
    const reset = Number(headers.get("x-ratelimit-reset") ?? Number.NaN);
    if (headers.get("x-ratelimit-remaining") === "0" && reset > 0)
        return Math.max(1000, reset * 1000 - now);
    return /secondary rate limit/i.test(text) ? SECONDARY_LIMIT_MS : undefined;
}
function rateLimited(service, { status }, wait) {
    return new errors_error/* BranchlineError */.Lq("RATE_LIMITED", {
        summary: `${service} is limiting our requests.`,
        why: `It answered HTTP ${status} and wants a pause of ${(0,duration/* formatDuration */.a)(wait)}.`,
        fix: "Run it again after that pause. `label` cuts down the number of previews.",
        meta: { status, retryAfterSeconds: Math.ceil(wait / 1000) },
    });
}

// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
// EXTERNAL MODULE: ./src/http/user-agent.ts
var user_agent = __webpack_require__(21153);
;// CONCATENATED MODULE: ./src/http/client.ts











const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_RATE_LIMIT_WAIT_MS = 120_000;
const MOST_REDIRECTS = 5;
const PEEK_MS = 500;
const PEEK_LENGTH = 64 * 1024;
/** When one of these is repeated, the first counts. Any other header is a list. */
const SINGLE_HEADERS = new Set(["content-type", "location", "retry-after"]);
class Http {
    route;
    log;
    timeoutMs;
    constructor(
    /** The dispatcher for an address; a WebSocket takes it too. */
    route, log, 
    /** How long the other side may stay silent. */
    timeoutMs) {
        this.route = route;
        this.log = log;
        this.timeoutMs = timeoutMs;
    }
    /**
     * Returns any reply below 500, after waiting out rate limits and retrying what is safe to repeat.
     * Otherwise throws `RATE_LIMITED` or `PLATFORM_UNAVAILABLE`, marked `unclear` if a write may have landed.
     */
    async request(request) {
        const repeatable = request.repeatable ?? request.method !== "POST";
        for (let attempt = 1, waitedMs = 0;; attempt++) {
            const backoff = FIRST_BACKOFF_MS * 2 ** (attempt - 1) * (1 + Math.random() / 2);
            const reply = await this.followRedirects(request).catch((error) => asNetworkFault(error));
            if (reply instanceof Error || reply.status >= 500 || (request.isApi && isMisleadingPage(reply))) {
                const unclear = !repeatable && !(reply instanceof faults/* NotSent */.Y);
                if (unclear || attempt === ATTEMPTS)
                    throw unavailable(request.service, reply, unclear);
                await (0,deadline/* sleep */.yy)(backoff);
                continue;
            }
            if (!isRateLimited(reply))
                return reply;
            const wait = requestedWait(reply) ?? backoff * 4;
            const longest = request.pausesDeadline
                ? LONGEST_RATE_LIMIT_WAIT_MS - waitedMs
                : Math.min(LONGEST_RATE_LIMIT_WAIT_MS, (0,deadline/* timeLeft */.f$)());
            if (attempt === ATTEMPTS || wait > longest)
                throw rateLimited(request.service, reply, wait);
            this.log.progress(`${request.service} asks for a pause of ${(0,duration/* formatDuration */.a)(wait)}`);
            await (request.pausesDeadline ? (0,deadline/* withDeadlinesPaused */.kR)(() => (0,deadline/* sleep */.yy)(wait)) : (0,deadline/* sleep */.yy)(wait));
            waitedMs += wait;
        }
    }
    /** One attempt, with no retry and no redirect. */
    async once(request) {
        const { body, ...head } = await this.send(request);
        if (request.consume && isSuccess(head))
            return request.consume(body).then(() => ({ ...head, text: "" }));
        const chunks = [];
        let size = 0;
        for await (const chunk of body) {
            size += chunk.length;
            (0,limits/* enforceLimit */.y8)("replyBytes", size, `${request.service}'s reply`, "Check that `api-url` names the platform's API.");
            chunks.push(chunk);
        }
        // Undici frees a connection a turn after the reply. A request made sooner would pay for a new one.
        await (0,promises_.setImmediate)();
        return { ...head, text: Buffer.concat(chunks).toString() };
    }
    /**
     * As `once`, but reads only the start of the body, so that a page that streams for ever is no harm.
     * It has a connection of its own, since an earlier one may lead to an earlier release.
     */
    async peek(request) {
        const connection = new AbortController();
        try {
            const { body, ...head } = await this.send(request, connection.signal);
            return { ...head, text: await readStart(body) };
        }
        finally {
            connection.abort();
        }
    }
    async send(request, until) {
        const url = new URL(request.url);
        const { statusCode, headers, body } = await dispatch(this.route(url, until), url, {
            // Undici takes any method, though its type lists only the common ones.
            method: request.method,
            headers: { "user-agent": user_agent/* USER_AGENT */._, authorization: (0,address/* basicAuthorization */.aR)(url), ...request.headers },
            body: typeof request.body === "function" ? request.body() : request.body,
            signal: (0,deadline/* currentSignal */.e3)(),
            timeoutMs: request.timeoutMs ?? this.timeoutMs,
        });
        return { status: statusCode, ...readHeaders(headers), body };
    }
    /** Only within the origin, because our requests carry tokens. Any other redirect is returned as it came. */
    async followRedirects(request) {
        let url = new URL(request.url);
        for (let hops = 0;; hops++) {
            const reply = await this.once({ ...request, url: url.href });
            const keepsMethod = [307, 308].includes(reply.status) || (request.method === "GET" && isRedirect(reply));
            const next = keepsMethod ? URL.parse(reply.headers.get("location") ?? "", url.href) : null;
            if (next?.origin !== url.origin || hops === MOST_REDIRECTS)
                return reply;
            url = next;
        }
    }
}
function readHeaders(received) {
    const valuesOf = (name) => [received[name] ?? []].flat();
    const textOf = (name) => (SINGLE_HEADERS.has(name) ? valuesOf(name).slice(0, 1) : valuesOf(name)).join(", ");
    return {
        headers: new Map(Object.keys(received).map((name) => [name, textOf(name)])),
        // Undici reads a header as UTF-8 but writes it as Latin-1, and a cookie must go back as it came.
        cookies: valuesOf("set-cookie").map((cookie) => Buffer.from(cookie).toString("latin1")),
    };
}
async function readStart(body) {
    const timer = setTimeout(() => body.destroy(), PEEK_MS);
    let text = "";
    try {
        for await (const chunk of body) {
            text += chunk;
            if (text.length >= PEEK_LENGTH)
                break;
        }
    }
    catch {
        // The status has come, and that is what a peek is for.
    }
    clearTimeout(timer);
    return text;
}
function isRedirect(reply) {
    return reply.status >= 300 && reply.status < 400;
}
function isSuccess(reply) {
    return reply.status >= 200 && reply.status < 300;
}
/** Lets our own errors and the run's end through, and hands back what the network did. */
function asNetworkFault(error) {
    (0,deadline/* currentSignal */.e3)().throwIfAborted();
    if (error instanceof errors_error/* BranchlineError */.Lq || !(error instanceof Error))
        throw error;
    return error;
}
/** A web page that could pass for "done" or "already gone". Told by its text, as some servers label any string HTML. */
function isMisleadingPage(reply) {
    return (isSuccess(reply) || reply.status === 404) && /^\s*<[!a-z]/i.test(reply.text);
}
function unavailable(service, fault, unclear) {
    if (!(fault instanceof Error) && fault.status < 500)
        return (0,replies/* unreadableReply */.KF)(service, `It is a web page, with HTTP ${fault.status}.`, unclear);
    const isUntrusted = fault instanceof Error && /CERT|SIGNATURE/.test((0,faults/* codeOf */.$)(fault));
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} did not answer properly.`,
        why: fault instanceof Error ? `The request failed with ${(0,faults/* codeOf */.$)(fault)}.` : `It answered HTTP ${fault.status}.`,
        fix: isUntrusted
            ? "Name your company's certificate file in `NODE_EXTRA_CA_CERTS`."
            : `Run it again. If it lasts, check ${service}'s status and \`https_proxy\`.`,
        meta: fault instanceof Error ? {} : { status: fault.status },
        unclear,
    });
}


/***/ }),

/***/ 12359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ codeOf),
/* harmony export */   Y: () => (/* binding */ NotSent)
/* harmony export */ });
/** No connection came about, so nothing was sent. The message continues "failed with". */
class NotSent extends Error {
}
/** Users know the system's names for these faults, and can search for them. */
const SYSTEM_CODES = {
    UND_ERR_CONNECT_TIMEOUT: "ETIMEDOUT",
    UND_ERR_HEADERS_TIMEOUT: "ETIMEDOUT",
    UND_ERR_BODY_TIMEOUT: "ETIMEDOUT",
    UND_ERR_SOCKET: "ECONNRESET",
    UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "ECONNRESET",
};
/** A code is preferred to the message, which may hold an address. */
function codeOf(fault) {
    return "code" in fault && typeof fault.code === "string" ? (SYSTEM_CODES[fault.code] ?? fault.code) : fault.message;
}


/***/ }),

/***/ 57856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ proxyPasswordsIn),
/* harmony export */   u: () => (/* binding */ createRoute)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48731);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(452);
/* harmony import */ var _agents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61292);





/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
function createRoute(environment) {
    const setting = (name) => environment[name] || environment[name.toUpperCase()] || "";
    const agents = new Map();
    return (url, until) => {
        const isSecure = url.protocol === "https:" || url.protocol === "wss:";
        const name = isSecure ? "https_proxy" : "http_proxy";
        const proxy = (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isLoopback */ .U9)(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
        const create = () => (0,_agents_js__WEBPACK_IMPORTED_MODULE_3__/* .createAgent */ .S)(proxy ? requireProxy(name, proxy) : undefined, until);
        return until ? create() : (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(agents, proxy, create);
    };
}
/** As written and as sent, from whichever of the proxy variables are set. */
function proxyPasswordsIn(environment) {
    return Object.entries(environment)
        .flatMap(([name, value]) => (/^(https?|all)_proxy$/i.test(name) && parseProxy(value)?.password) || [])
        .flatMap((password) => [password, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(password)]);
}
function parseProxy(proxy) {
    return URL.parse(proxy.includes("://") ? proxy.trim() : `http://${proxy.trim()}`);
}
function requireProxy(name, proxy) {
    const url = parseProxy(proxy);
    if (url && /^https?:$/.test(url.protocol))
        return url;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `\`${name}\` is not an HTTP proxy's address.`,
        why: "Branchline reaches the network through that variable when it is set.",
        fix: `Set \`${name}\` to an address such as http://proxy.example.com:8080, or unset it.`,
    });
}
function isExempt(url, noProxy) {
    const port = url.port || (/^(https|wss):$/.test(url.protocol) ? "443" : "80");
    const hosts = [`.${url.hostname}`, `.${url.hostname}:${port}`];
    return noProxy
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => entry === "*" || (entry !== "" && hosts.some((host) => host.endsWith(entry.replace(/^\*?\.?/, ".")))));
}


/***/ }),

/***/ 77964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HD: () => (/* binding */ unlessStatus),
/* harmony export */   KF: () => (/* binding */ unreadableReply),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   xk: () => (/* binding */ checkReply)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** Checks what a service answered. The message names fields but never values, which may be secrets. */
function checkReply(service, schema, data) {
    const checked = schema.safeParse(data);
    if (checked.success)
        return checked.data;
    const field = checked.error.issues[0]?.path.join(".");
    const why = field
        ? `The field \`${field}\` is missing or of another type.`
        : "It is not the JSON that the API describes.";
    throw unreadableReply(service, why);
}
/** It has no `meta.status`, which callers would take for the API's own word. */
function unreadableReply(service, why, unclear = true) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} sent an answer that Branchline cannot read.`,
        why,
        fix: "Run it again. If it lasts, check `api-url` and any proxy in between.",
        unclear,
    });
}
function hasStatus(error, ...statuses) {
    return error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq && statuses.some((status) => status === error.details.meta?.status);
}
/** Nothing, in place of a refusal with one of these statuses. */
async function unlessStatus(statuses, request) {
    try {
        return await request;
    }
    catch (error) {
        if (hasStatus(error, ...statuses))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 21153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ USER_AGENT)
/* harmony export */ });
/**
 * By this a platform's log tells our probes from visitors.
 * It stands apart from the client, so that `local`'s router can read it without loading undici.
 */
const USER_AGENT = "branchline";


/***/ }),

/***/ 91594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ writeOnce),
/* harmony export */   R5: () => (/* binding */ asUnclear),
/* harmony export */   Z5: () => (/* binding */ isUnclear)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);


const ATTEMPTS = 3;
function isUnclear(error) {
    return error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq && error.details.unclear === true;
}
function asUnclear(error) {
    return error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq
        ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(error.code, { ...error.details, unclear: true })
        : error;
}
/**
 * Makes a write that must not happen twice. After an unclear failure it looks for the write's effect,
 * for `lagMs` because reads trail writes, and only then sends it again.
 */
async function writeOnce(write, find, lagMs = 1500) {
    for (let attempt = 1;; attempt++) {
        try {
            return await write();
        }
        catch (error) {
            if (!isUnclear(error))
                throw error;
            const found = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(find, { firstMs: 500, mostMs: 2000, forMs: lagMs }).catch((lookFailure) => {
                // Not having been able to look leaves the write as unclear as it was.
                throw asUnclear(lookFailure);
            });
            if (found !== undefined)
                return found;
            if (attempt === ATTEMPTS)
                throw error;
        }
    }
}


/***/ }),

/***/ 73659:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ PLATFORMS)
});

// EXTERNAL MODULE: ./src/platforms/local/api/schemas.ts
var schemas = __webpack_require__(63359);
;// CONCATENATED MODULE: ./src/platforms/local/index.ts

const local = {
    name: "local",
    title: "Local",
    tokenVariables: [],
    source: "upload",
    ignoreFiles: [],
    stagesReleases: true,
    createsAppsOnDemand: true,
    unavailable: {
        image: "Remove `image`. `local` builds from source; `start-command` can run a container.",
        region: "Remove `region`. `local` runs on this machine.",
        "production-environment": "Remove `production-environment`. A project on `local` has one production.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "There is nothing to connect: `local` deploys the checkout.",
        members: "`local` has no members: whoever can sign in to this machine as you can use it.",
        "settings.cpu": "Remove it. An app on `local` shares the whole machine.",
        "settings.memory": "Remove it. To limit a Node.js app, set `NODE_OPTIONS=--max-old-space-size=…` in `env`.",
        "settings.cron": "Remove it, and have this machine's own scheduler run the command.",
        "settings.dockerfile": "Remove it. `build-command` can build an image, and `start-command` can run it.",
        "settings.domain": "Remove it. Every address on `local` is loopback only; a reverse proxy of yours can publish one.",
    },
    profile: {
        preview: "a process for each app",
        inherits: "nothing",
        built: "on this machine",
        "pre-deploy": "on this machine",
        rollback: "to the last five builds",
        "start-command": "yes",
        port: "no",
        pause: "yes",
        database: "PostgreSQL, for production too",
        backup: "takes one, and keeps the last ten",
        restore: "from a backup",
        metrics: "yes; no CPU or memory on Windows",
        "settings.sleep": "for a web app",
    },
    setUp: { files: [] },
    isEdgeReply: (reply) => reply.headers.has(schemas/* EDGE_HEADER */.M1),
    connect: async (context) => new (await Promise.all(/* import() */[__webpack_require__.e(744), __webpack_require__.e(648), __webpack_require__.e(17), __webpack_require__.e(445)]).then(__webpack_require__.bind(__webpack_require__, 52347))).LocalAccount(context),
};

// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/partiri/previews/marks.ts
var marks = __webpack_require__(31296);
;// CONCATENATED MODULE: ./src/platforms/partiri/index.ts


const NO_BACKUPS = "Partiri keeps no backups. Load a dump of your own into a second database.";
const partiri = {
    name: "partiri",
    title: "Partiri",
    tokenVariables: ["PARTIRI_API_KEY"],
    source: "repository",
    ignoreFiles: [],
    stagesReleases: false,
    createsAppsOnDemand: false,
    unavailable: {
        database: "Remove `database`, create one on Partiri, and pass its address in `env-preview`.",
        backup: "Remove `backup`. Partiri keeps no backups, so dump the data yourself in `pre-deploy-command`.",
        "seed-command": "Remove `seed-command`: Partiri does not tell whether it ran. Put a seed that is safe to repeat in `pre-deploy-command`, behind a variable of `env-preview`.",
        reset: "A preview on Partiri has no database of its own. Empty yours, and deploy with `force`.",
        backups: NO_BACKUPS,
        restore: NO_BACKUPS,
        "production-environment": "Remove `production-environment`, and choose production with `project` and `app`.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "Set the repository on the service, in Partiri's dashboard.",
        "max-error-rate": "Remove `max-error-rate`: Partiri counts no requests. Have `smoke-command` try what matters.",
        "log: build": "Read the job's log in Partiri's dashboard.",
        "log: http": "Partiri logs no requests. Have the app print them, and read the runtime log.",
        restart: "Run `pause` and then `resume`, or deploy with `force`, which builds the branch's head.",
        members: "An Admin manages members in Partiri's dashboard.",
        "settings.sleep": "Remove it. Partiri charges by the month, however idle a service is; `pause` stops one.",
        "settings.restart-policy": "Remove it. Partiri restarts a service whose health check fails.",
        "settings.cron": "Remove it, and create a cronjob service in Partiri's dashboard.",
        "settings.dockerfile": "Remove it. Build the image in the workflow, and set `image`.",
        "settings.domain": "Remove it, and add the domain in Partiri's dashboard.",
    },
    profile: {
        preview: "a service for each app, charged for a month",
        inherits: "production's commands, but no variables",
        built: "on Partiri, from the pushed branch",
        "pre-deploy": "on Partiri",
        rollback: "only with `image`",
        "start-command": "yes",
        port: "no",
        pause: "yes, but not Partiri's own previews",
        "type: worker": "for a new service",
        region: "for a new service",
        since: "within the last hour",
        metrics: "CPU and memory",
        "settings.cpu": "a listed pod's",
        "settings.memory": "a listed pod's",
    },
    setUp: { files: [".partiri.jsonc"], chargesForPreviews: true },
    checkVariable(name) {
        if (name !== marks/* MARK_VARIABLE */.l6)
            return [];
        return [{ message: `${name} is how Branchline marks its previews on Partiri.`, fix: "Choose another name." }];
    },
    async connect(context) {
        if (context.token)
            return (await Promise.all(/* import() */[__webpack_require__.e(6), __webpack_require__.e(125), __webpack_require__.e(750), __webpack_require__.e(841), __webpack_require__.e(497), __webpack_require__.e(992), __webpack_require__.e(378)]).then(__webpack_require__.bind(__webpack_require__, 12378))).openAccount(context, context.token);
        throw new error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Partiri API key.",
            why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
            fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
        });
    },
};

// EXTERNAL MODULE: ./src/platforms/prisma/api/edge.ts
var edge = __webpack_require__(40517);
// EXTERNAL MODULE: ./src/platforms/prisma/previews/marks.ts
var previews_marks = __webpack_require__(35045);
;// CONCATENATED MODULE: ./src/platforms/prisma/resources/variable-rules.ts

const KEY = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;
function checkVariable(name, value) {
    const problems = [];
    if (!KEY.test(name) || (0,previews_marks/* isMark */.qi)(name)) {
        problems.push({
            message: `\`${name}\` is not a name that can be set on Prisma.`,
            fix: "In `env`, use at most 256 capital letters, digits and underscores, with no digit or `BRANCHLINE_` first.",
        });
    }
    if (value === "") {
        problems.push({
            message: `\`${name}\` is empty, which Prisma refuses.`,
            fix: "Give it a value in `env`, or leave it out.",
        });
    }
    if (Buffer.byteLength(value) > MOST_VALUE_BYTES) {
        problems.push({
            message: `\`${name}\` is longer than the 8,192 bytes that Prisma takes.`,
            fix: "Shorten it in `env`, or split it in two.",
        });
    }
    return problems;
}

;// CONCATENATED MODULE: ./src/platforms/prisma/index.ts


const SCALES_ITSELF = "Remove it. Prisma sizes and scales an app by itself.";
const prisma = {
    name: "prisma",
    title: "Prisma Compute",
    tokenVariables: ["PRISMA_SERVICE_TOKEN"],
    source: "upload",
    ignoreFiles: [],
    stagesReleases: true,
    createsAppsOnDemand: true,
    // Each can spend most of half a minute waiting for a stop.
    removalsAtOnce: 4,
    unavailable: {
        "type: worker": "Remove `type`, or run the worker on another platform: every Prisma Compute service has a public address.",
        image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
        "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
        "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
        "max-error-rate": "Remove `max-error-rate`: Prisma counts no requests. Have `smoke-command` try what matters.",
        "log: build": "A Prisma app is built on the runner, so read the log of the run that deployed it.",
        "log: http": "Prisma logs no requests. Have the app print them, and read the runtime log.",
        since: "Use `lines` instead: Prisma's log has no times.",
        metrics: "Prisma's API has no figures for Compute. Have the app send its own to a monitoring service.",
        members: "Manage members in the Prisma Console.",
        "settings.replicas": SCALES_ITSELF,
        "settings.cpu": SCALES_ITSELF,
        "settings.memory": SCALES_ITSELF,
        "settings.sleep": "Remove it. Every Prisma app sleeps when it is idle.",
        "settings.restart-policy": "Remove it. Prisma restarts an app that has crashed by itself.",
        "settings.cron": "Remove it, and call a route of the app from a scheduled workflow.",
        "settings.dockerfile": "Remove it. Prisma Compute runs JavaScript built from the source in `path`.",
    },
    profile: {
        preview: "a branch",
        inherits: "the project's preview variables",
        built: "on the runner",
        "pre-deploy": "on the runner",
        rollback: "yes",
        "start-command": "only to name one file",
        port: "yes",
        pause: "unless it has a custom domain",
        region: "for a new service",
        backup: "names the latest daily one",
        restore: "from a daily backup",
        restart: "as a new deployment, with today's variables",
    },
    setUp: {
        files: ["ts", "mts", "js", "mjs", "cjs", "json"]
            .map((ending) => `prisma.compute.${ending}`)
            .concat(".prisma/local.json"),
        needsBun: true,
    },
    checkVariable: checkVariable,
    isEdgeReply: edge/* isEdgeReply */.S,
    connect: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(507), __webpack_require__.e(17), __webpack_require__.e(637)]).then(__webpack_require__.bind(__webpack_require__, 42637))).openAccount(context),
};

// EXTERNAL MODULE: ./src/platforms/railway/api/session.ts + 1 modules
var api_session = __webpack_require__(98272);
// EXTERNAL MODULE: ./src/platforms/railway/resources/references.ts
var references = __webpack_require__(802);
// EXTERNAL MODULE: ./src/platforms/railway/resources/variables.ts
var variables = __webpack_require__(95947);
;// CONCATENATED MODULE: ./src/platforms/railway/index.ts



const railway = {
    name: "railway",
    title: "Railway",
    tokenVariables: ["RAILWAY_API_TOKEN", "RAILWAY_TOKEN"],
    source: "upload",
    ignoreFiles: [".railwayignore", ".ignore"],
    stagesReleases: false,
    createsAppsOnDemand: false,
    longestProjectName: 32,
    // They share a request, and the free plan has 100 an hour.
    removalsAtOnce: 10,
    unavailable: {
        database: "Remove `database`. Add a database to the base environment and refer to it in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`; each preview then starts its own.",
        connect: "Connect the repository in the service's settings on Railway. Branchline deploys without that link.",
    },
    profile: {
        preview: "an environment",
        inherits: "the base environment's services, settings and unsealed variables",
        built: "on Railway, from an upload",
        "pre-deploy": "on Railway",
        rollback: "yes",
        "start-command": "yes",
        port: "yes",
        pause: "yes, but not a cron job",
        database: "no; a preview starts the services that it refers to",
        "seed-command": "yes, in a deployment of its own",
        restore: "from a volume backup or a point in time",
        backup: "takes one of each volume",
    },
    setUp: { files: ["railway.toml", "railway.json", ".railway", ".railwayignore"] },
    derivedVariables: ["PORT", variables/* STATIC_FOLDER */.cr],
    spellReference: references/* spellReference */._L,
    checkVariable: variables/* checkVariable */.Rz,
    isEdgeReply: ({ status, headers, text }) => headers.has("x-railway-fallback") ||
        (status === 404 && /"message":\s*"Application not found"/.test(text)) ||
        (status === 502 && text.includes("Application failed to respond")),
    async connect(context) {
        const [session, { RailwayAccount }] = await Promise.all([(0,api_session/* signIn */.Jv)(context), Promise.all(/* import() */[__webpack_require__.e(125), __webpack_require__.e(841), __webpack_require__.e(292), __webpack_require__.e(559)]).then(__webpack_require__.bind(__webpack_require__, 86559))]);
        return new RailwayAccount(session);
    },
};

;// CONCATENATED MODULE: ./src/platforms/index.ts




const PLATFORMS = [railway, prisma, partiri, local];


/***/ }),

/***/ 63359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ EDGE_HEADER),
/* harmony export */   QB: () => (/* binding */ Message),
/* harmony export */   "in": () => (/* binding */ RouterFile),
/* harmony export */   nW: () => (/* binding */ Status),
/* harmony export */   nl: () => (/* binding */ PROTOCOL),
/* harmony export */   p1: () => (/* binding */ PROTOCOL_OF)
/* harmony export */ });
/* unused harmony exports Program, Launch */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
/* harmony import */ var _service_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25325);
// What a run and a router say to each other, and the file by which a run finds the router.


/** Marks a reply that the router made up for want of an app. */
const EDGE_HEADER = "x-branchline-router";
const RouterFile = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ pid: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), token: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** Routers outlive an upgrade, so each feature names the first kind that has it. The very first gave no number. */
const PROTOCOL = 3;
const PROTOCOL_OF = { settings: 2, pause: 2, database: 3, restore: 3 };
const Program = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ words: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), cwd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
const Launch = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    cwd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    replicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    restartPolicy: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_service_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .RESTART_POLICIES */ .tH).optional(),
    /** It is stopped after this long without a request, and started by the next. */
    sleepAfterMs: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
});
const Message = zod__WEBPACK_IMPORTED_MODULE_0__/* .discriminatedUnion */ .gMt("do", [
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("report") }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("open") }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("start"), id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), owner: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), launch: Launch }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("switch"), id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), app: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    // Cancels a release. Routers outlive an upgrade, so these words never change.
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("abandon"), id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("pause"), app: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("start-database"), id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), program: Program, logFile: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("stop-database"), id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ do: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz("close") }),
]);
const InstanceStatus = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** Its process group. */
    pid: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** The one that it was given in `PORT`. */
    port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** Those of the other replicas. */
    otherPorts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()).optional(),
    /** The release's own address. */
    url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** Such as "exited with code 1", even if it has been restarted since. */
    ending: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** The answer to every message. */
const Status = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    protocol: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    apps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), live: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() })),
    instances: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(InstanceStatus),
    /** The ids of those that run. */
    databases: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
});


/***/ }),

/***/ 31296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ writeMark),
/* harmony export */   Mp: () => (/* binding */ readMark),
/* harmony export */   j3: () => (/* binding */ previewServiceName),
/* harmony export */   l6: () => (/* binding */ MARK_VARIABLE),
/* harmony export */   vK: () => (/* binding */ isNamedLikePreview),
/* harmony export */   w8: () => (/* binding */ namePrefix)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75246);


/** A service has no labels, so our mark is one of its variables. */
const MARK_VARIABLE = "BRANCHLINE_PREVIEW";
const VERSION = 1;
const PREVIEW_NAME = /^[a-z0-9]{1,4}-1[a-z0-9]{10}$/;
/** What the names of all of a branch's services start with. */
function namePrefix(repository, branch) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(branch, 4).replaceAll("-", "") || "pr"}-1${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(6, repository, branch)}`;
}
/** At most Partiri's 16 characters: `feat-1k2p09qx7e4`. */
function previewServiceName({ repository, branch, app }) {
    return namePrefix(repository, branch) + (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, app);
}
/** Spares reading every service for its mark. It proves nothing. */
function isNamedLikePreview(name) {
    return PREVIEW_NAME.test(name);
}
function writeMark(mark) {
    const key = (0,_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(mark.repository, mark.branch);
    return new URLSearchParams({ v: String(VERSION), ...mark, key }).toString();
}
function readMark(repository, service) {
    const fields = new URLSearchParams(service.env?.find(({ key }) => key === MARK_VARIABLE)?.value);
    if (Number(fields.get("v")) > VERSION)
        return { kind: "newer" };
    const mark = { repository, branch: fields.get("branch") ?? "", app: fields.get("app") ?? "" };
    const isOurs = Number(fields.get("v")) === VERSION &&
        fields.get("repository") === repository &&
        // Variables get copied from service to service, and a mark must not make production ours to delete.
        service.name === previewServiceName(mark);
    return isOurs ? { kind: "ours", ...mark } : { kind: "foreign" };
}


/***/ }),

/***/ 40517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ isEdgeReply)
/* harmony export */ });
/** What the edge gives where nothing runs. An app's own 404 that says no more cannot be told from it. */
const PLAIN_404 = /^(404)?\W*((page )?not found\W*)?$/i;
function isEdgeReply({ status, text }) {
    if (status !== 404)
        return status === 502;
    return text.includes("There is no service on this URL") || PLAIN_404.test(text.trim().slice(0, 100));
}


/***/ }),

/***/ 35045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FA: () => (/* binding */ newerFormat),
/* harmony export */   Pl: () => (/* binding */ Marks),
/* harmony export */   qi: () => (/* binding */ isMark)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75246);


const VERSION = 1;
const MARK = /^branchline[-_](\d+)[-_]([a-z0-9]{11})(?:[-_]|$)/i;
const NOTICE_SUFFIX = "_CREATES_BRANCH";
/** With 9 characters to a name, this many fit in a variable's key of 256. */
const NAMES_PER_CLAIM = 24;
function isMark(variableName) {
    return MARK.test(variableName);
}
/**
 * How one preview's belongings are recognised. Services and databases carry a logical id. Branches and variables have
 * no such field and values cannot be read back, so their marks are the names of extra variables: overrides on the
 * branch, or shared ones where Prisma refuses those.
 */
class Marks {
    repositoryKey;
    key;
    /** Rewritten by each deploy, so that one list tells how long every preview has been idle. */
    activity;
    ownsBranch;
    /** A project-wide preview variable that stands in for `ownsBranch` while there is no branch to hold that. */
    createsBranch;
    /** A teardown has begun, and a sweep is to finish it. */
    removal;
    database;
    idPrefix;
    claimPrefix;
    seedPrefix;
    constructor(repositoryKey, branch) {
        this.repositoryKey = repositoryKey;
        this.key = (0,_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(repositoryKey, branch);
        const prefix = `BRANCHLINE_${VERSION}_${this.key.toUpperCase()}`;
        this.activity = `${prefix}_ACTIVE`;
        this.ownsBranch = `${prefix}_OWNS_BRANCH`;
        this.createsBranch = prefix + NOTICE_SUFFIX;
        this.removal = `${prefix}_REMOVING`;
        this.claimPrefix = `${prefix}_SETS_`;
        this.seedPrefix = `${prefix}_SEEDED_`;
        this.idPrefix = `branchline-${VERSION}-${this.key}`;
        this.database = `${this.idPrefix}-database`;
    }
    service(name) {
        return `${this.idPrefix}-${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, name)}`;
    }
    seeded(databaseId) {
        return this.seedPrefix + digest(databaseId);
    }
    /** The marks which say that we create the overrides with these names. */
    claims(names) {
        const digests = names.map(digest).sort();
        const claims = [];
        while (digests.length > 0)
            claims.push(this.claimPrefix + digests.splice(0, NAMES_PER_CLAIM).join("_"));
        return claims;
    }
    isClaim({ key }) {
        return key.startsWith(this.claimPrefix);
    }
    /** The overrides that we created, without the marks themselves. */
    claimed(overrides) {
        const claims = overrides.filter((row) => this.isClaim(row));
        const digests = new Set(claims.flatMap(({ key }) => key.slice(this.claimPrefix.length).split("_")));
        return overrides.filter((row) => !row.isManagedBySystem && digests.has(digest(row.key)));
    }
    /** Whose a logical id or a variable's name is. `other` is a preview of another repository. */
    read(text) {
        const [, version, key] = MARK.exec(text ?? "") ?? [];
        if (key === undefined)
            return "unmarked";
        if (key.toLowerCase() !== this.key)
            return "other";
        return Number(version) > VERSION ? "newer" : "ours";
    }
    /** Whether the branch holds a preview of this repository, and in which format. */
    judge(contents) {
        const { branch, services, databases } = contents;
        if (branch.role !== "preview")
            return undefined;
        const texts = [
            ...[...services, ...databases].map((member) => member.logicalId),
            ...this.variablesOf(contents).map(({ key }) => key),
        ];
        const found = new Set(texts.map((text) => this.read(text)));
        return ["newer", "ours"].find((kind) => found.has(kind));
    }
    /** A run that died just after creating the branch has left only its notice. */
    hasCreated(contents) {
        const isNotice = ({ key, createdAt }) => key === this.createsBranch && createdAt <= contents.branch.createdAt;
        return this.timeOf(this.ownsBranch, contents) > 0 || contents.shared.some(isNotice);
    }
    activeAt(contents) {
        return new Date(this.timeOf(this.activity, contents) || contents.branch.createdAt);
    }
    /** A later deploy calls the teardown off, even one by a release that does not know this mark. */
    isPending(contents) {
        return this.timeOf(this.removal, contents) > this.timeOf(this.activity, contents);
    }
    /** Shared marks of this repository's previews whose branch is not among these. */
    orphans(shared, branches) {
        const keys = new Set(branches.map(({ gitName }) => (0,_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__/* .previewKey */ .Gx)(this.repositoryKey, gitName)));
        return shared.filter(({ key: name }) => {
            // A notice is written before there is a branch.
            if (!isMark(name) || name.endsWith(NOTICE_SUFFIX))
                return false;
            const mark = (0,_shared_preview_name_js__WEBPACK_IMPORTED_MODULE_1__/* .readPreviewName */ .wr)(this.repositoryKey, name.replace(/^BRANCHLINE_(\d)_([^_]+).*/, "b$1$2").toLowerCase());
            return mark.kind === "ours" && !keys.has(mark.key);
        });
    }
    /** When the mark was last written, or 0. */
    timeOf(mark, contents) {
        const rows = this.variablesOf(contents).filter(({ key }) => key === mark);
        return Math.max(0, ...rows.map(({ updatedAt }) => +updatedAt));
    }
    /** A shared mark outlives a branch that Prisma deletes, and says nothing of a later one of the same name. */
    variablesOf({ branch, overrides, shared }) {
        return [
            ...overrides,
            ...shared.filter((row) => row.updatedAt >= branch.createdAt || row.key === this.createsBranch),
        ];
    }
}
function newerFormat(branch) {
    return `The Prisma branch ${branch} was marked by a newer Branchline, and is left alone.`;
}
function digest(name) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, name).toUpperCase();
}


/***/ }),

/***/ 81572:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AC: () => (/* binding */ SLOW_FACTOR),
/* harmony export */   aC: () => (/* binding */ GRAPHQL_PATH),
/* harmony export */   kn: () => (/* binding */ RailwayApi)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(49567);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77964);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91594);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55703);
/* harmony import */ var _operation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65338);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66003);









const GRAPHQL_PATH = "/graphql/v2";
/** As many as are known to work on the live service. */
const CALLS_PER_REQUEST = 15;
const ATTEMPTS = 3;
const BACKOFF_MS = 300;
/** Copying an environment and taking in an archive are known to outlast other calls. */
const SLOW_FACTOR = 3;
const Envelope = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    data: zod__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J()).nullish(),
    errors: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J()).nullish(), traceId: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .Yj().optional() }))
        .nullish(),
});
/**
 * Railway's GraphQL API. Its free plan allows 100 requests an hour, so calls made in the same turn of the event loop
 * travel in one request: `Promise.all` is all that a caller needs in order to batch.
 */
class RailwayApi {
    http;
    origin;
    authorization;
    gathering = new Set();
    constructor(http, origin, authorization) {
        this.http = http;
        this.origin = origin;
        this.authorization = authorization;
    }
    async call(operation, args = {}) {
        for (let attempt = 1;; attempt++) {
            try {
                const data = await new Promise((resolve, reject) => this.gather({ operation, args, resolve, reject }));
                return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReply */ .xk)("Railway", operation.result, data);
            }
            catch (error) {
                const mayPass = (0,_refusal_js__WEBPACK_IMPORTED_MODULE_7__/* .isRefusal */ .vu)(error, "transient") || (0,_http_writes_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnclear */ .Z5)(error);
                if (!mayPass || !operation.repeatable || attempt === ATTEMPTS)
                    throw error;
                await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(BACKOFF_MS * attempt);
            }
        }
    }
    /** Every page of a connection. */
    async list(operation, args) {
        const nodes = [];
        for (let after;;) {
            const page = await this.call(operation, { ...args, after });
            nodes.push(...page.nodes);
            if (page.next === undefined)
                return nodes;
            after = page.next;
        }
    }
    gather(call) {
        // A request obeys one deadline, so only calls under the same one may share it.
        const [signal, kind] = [(0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_5__/* .currentSignal */ .e3)(), call.operation.kind];
        const batches = [...this.gathering].filter((batch) => batch.signal === signal && batch.kind === kind);
        const twin = batches.flatMap(({ calls }) => calls).find((other) => isSameQuery(other, call));
        if (twin)
            return void shareAnswer(twin, call);
        const open = batches.find(({ calls }) => calls.length < CALLS_PER_REQUEST);
        if (open)
            return void open.calls.push(call);
        const batch = { signal, kind, calls: [call] };
        this.gathering.add(batch);
        void (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)()
            .then(() => {
            this.gathering.delete(batch);
            return this.send(batch.calls);
        })
            .catch((error) => {
            for (const { reject } of batch.calls)
                reject(error);
        });
    }
    async send(calls) {
        const reply = await this.http.request({
            service: "Railway",
            isApi: true,
            method: "POST",
            url: this.origin + GRAPHQL_PATH,
            headers: { ...this.authorization, "content-type": "application/json" },
            body: JSON.stringify((0,_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .compose */ .Zz)(calls)),
            repeatable: calls.every(({ operation }) => operation.repeatable),
            timeoutMs: this.http.timeoutMs * (calls.some(({ operation }) => operation.slow) ? SLOW_FACTOR : 1),
        });
        const { data, errors } = readEnvelope(reply);
        const aliases = calls.map((_, index) => (0,_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasOf */ .O5)(index));
        const general = errors?.find((error) => !aliases.includes(String(error.path?.[0])));
        calls.forEach((call, index) => {
            const error = errors?.find(({ path }) => path?.[0] === (0,_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasOf */ .O5)(index)) ?? general;
            if (error)
                call.reject(new _refusal_js__WEBPACK_IMPORTED_MODULE_7__/* .Refusal */ .P_(call.operation, error.message, error.traceId));
            else if (data || !errors?.length)
                call.resolve(data?.[(0,_operation_js__WEBPACK_IMPORTED_MODULE_6__/* .aliasOf */ .O5)(index)]);
            // One failed field blanks the whole answer, though the others may have run.
            else if (call.operation.repeatable)
                this.gather(call);
            else
                call.reject(unanswered(call.operation));
        });
    }
}
function isSameQuery(one, other) {
    return one.operation.kind === "query" && one.operation === other.operation && (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(one.args, other.args);
}
function shareAnswer(sent, twin) {
    const { resolve, reject } = sent;
    sent.resolve = (data) => {
        resolve(data);
        twin.resolve(data);
    };
    sent.reject = (error) => {
        reject(error);
        twin.reject(error);
    };
}
function readEnvelope(reply) {
    const body = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(reply.text);
    if (reply.status === 200)
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReply */ .xk)("Railway", Envelope, body);
    const errors = Envelope.safeParse(body).data?.errors;
    if (errors?.length)
        return { errors };
    if (reply.status === 401)
        return { errors: [{ message: "Not Authorized" }] };
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: "Railway's API did not answer.",
        why: `Something at its address answered HTTP ${reply.status}.`,
        fix: "Run it again. If it lasts, check `api-url` and any proxy or firewall in between.",
        meta: { status: reply.status },
    });
}
function unanswered(operation) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `Railway did not say whether it could ${operation.action}.`,
        why: "Another part of the same request failed.",
        fix: "Run it again.",
        unclear: true,
    });
}


/***/ }),

/***/ 65338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ PLACE_ARGUMENTS),
/* harmony export */   CC: () => (/* binding */ PLACE),
/* harmony export */   ID: () => (/* binding */ ID),
/* harmony export */   O5: () => (/* binding */ aliasOf),
/* harmony export */   P: () => (/* binding */ query),
/* harmony export */   Zz: () => (/* binding */ compose),
/* harmony export */   gO: () => (/* binding */ mutation),
/* harmony export */   gP: () => (/* binding */ subscription)
/* harmony export */ });
const ID = "String!";
/** Names one service in one environment. */
const PLACE = { projectId: ID, environmentId: ID, serviceId: ID };
const PLACE_ARGUMENTS = "projectId: $projectId, environmentId: $environmentId, serviceId: $serviceId";
function query(action, parameters, field, result) {
    return { kind: "query", action, parameters, field, result, repeatable: true, failsAs: "PLATFORM_UNAVAILABLE" };
}
function subscription(...parts) {
    return { ...query(...parts), kind: "subscription" };
}
function mutation(action, parameters, field, result, traits) {
    return { kind: "mutation", action, parameters, field, result, failsAs: "DEPLOY_FAILED", ...traits };
}
function aliasOf(index) {
    return `call${index}`;
}
/** One document for calls of one kind. Values travel as variables, never in the text. */
function compose(calls) {
    const declarations = [];
    const variables = {};
    const fields = calls.map(({ operation, args }, index) => {
        for (const [name, type] of Object.entries(operation.parameters)) {
            declarations.push(`$${name}${index}: ${type}`);
            variables[`${name}${index}`] = args[name];
        }
        return `${aliasOf(index)}: ${operation.field.replace(/\$\w+/g, (name) => `${name}${index}`)}`;
    });
    const signature = declarations.length > 0 ? `(${declarations.join(", ")})` : "";
    const text = `${calls[0]?.operation.kind} Branchline${signature} { ${fields.join(" ")} }`;
    return { query: text.replace(/\s+/g, " "), variables };
}


/***/ }),

/***/ 9147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ config),
/* harmony export */   $p: () => (/* binding */ services),
/* harmony export */   Ci: () => (/* binding */ progressUpdates),
/* harmony export */   Cv: () => (/* binding */ project),
/* harmony export */   Ee: () => (/* binding */ variables),
/* harmony export */   Ei: () => (/* binding */ regions),
/* harmony export */   Ft: () => (/* binding */ volumesOfEnvironments),
/* harmony export */   G: () => (/* binding */ triggers),
/* harmony export */   GY: () => (/* binding */ stagedChanges),
/* harmony export */   O5: () => (/* binding */ backupLimit),
/* harmony export */   RH: () => (/* binding */ projectToken),
/* harmony export */   SB: () => (/* binding */ ephemeralEnvironments),
/* harmony export */   Sd: () => (/* binding */ durableSources),
/* harmony export */   UC: () => (/* binding */ domainAvailability),
/* harmony export */   Uk: () => (/* binding */ dnsRecords),
/* harmony export */   VF: () => (/* binding */ instances),
/* harmony export */   az: () => (/* binding */ deploysOnPush),
/* harmony export */   bg: () => (/* binding */ deployments),
/* harmony export */   cp: () => (/* binding */ workspaceOfProject),
/* harmony export */   dT: () => (/* binding */ environments),
/* harmony export */   dh: () => (/* binding */ workspaces),
/* harmony export */   dt: () => (/* binding */ projects),
/* harmony export */   eC: () => (/* binding */ owner),
/* harmony export */   et: () => (/* binding */ plan),
/* harmony export */   jX: () => (/* binding */ steps),
/* harmony export */   kn: () => (/* binding */ workflow),
/* harmony export */   ol: () => (/* binding */ members),
/* harmony export */   on: () => (/* binding */ volumes),
/* harmony export */   qB: () => (/* binding */ progress),
/* harmony export */   qx: () => (/* binding */ sharedProjects),
/* harmony export */   t3: () => (/* binding */ unverifiedDomains),
/* harmony export */   um: () => (/* binding */ backups),
/* harmony export */   zo: () => (/* binding */ variableNames)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92857);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94105);
/* harmony import */ var _operation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65338);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30727);





const PAGED = { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID, after: "String" };
const workspaces = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("describe the token", {}, "apiToken { workspaces { id name } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("workspaces", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }))));
const projectToken = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("describe the token", {}, `projectToken { project { id name } environment { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMED */ .qB} isEphemeral } }`, zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ project: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }), environment: _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Environment */ .OH }));
const owner = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("name the token's owner", {}, "me { id email }", zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), email: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
const LISTED_PROJECT = `${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMED */ .qB}
  services(first: 100) { edges { node { repoTriggers(first: 20) { edges { node { repository } } } } } }`;
const ListedProject = _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Named */ .A8.extend({
    services: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("repoTriggers", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("repository", zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())))),
}).transform(({ services, ...project }) => ({ ...project, repositories: services.flat() }));
const projects = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list projects", PAGED, `projects(workspaceId: $id, first: 100, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(LISTED_PROJECT)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(ListedProject));
const sharedProjects = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list shared projects", {}, `externalWorkspaces { projects { ${LISTED_PROJECT} } }`, zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg((0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("projects", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(ListedProject))).transform((lists) => lists.flat()));
const project = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the project", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, `project(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMED */ .qB} prDeploys baseEnvironmentId }`, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Named */ .A8.extend({ prDeploys: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), baseEnvironmentId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() }));
const services = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list services", PAGED, `project(id: $id) { services(first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMED */ .qB)} }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("services", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Named */ .A8)));
const environments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list environments", PAGED, `environments(projectId: $id, first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ENVIRONMENT */ .M0)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Environment */ .OH));
const durableSources = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list services", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, `environments(projectId: $id, isEphemeral: false, first: 10) {
    edges { node { serviceInstances(first: 200) { edges { node { serviceId source { image } } } } } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("serviceInstances", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Instance */ .cw.pick({ serviceId: true, source: true })))).transform((lists) => lists.flat()));
const ephemeralEnvironments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list previews", PAGED, `environments(projectId: $id, isEphemeral: true, first: 100, after: $after)
    ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(`${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ENVIRONMENT */ .M0} serviceInstances(first: 200) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .INSTANCE */ .YE} } } }
      volumeInstances(first: 200) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .VOLUME */ .PM} } } }`)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Environment */ .OH.extend({ serviceInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Instance */ .cw), volumeInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Volume */ .fS) })));
function partOfEnvironment(part, fields, node) {
    const field = `environment(id: $id) { ${part}(first: 500, after: $after) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(fields)} }`;
    return (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the environment", PAGED, field, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)(part, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(node)));
}
const instances = partOfEnvironment("serviceInstances", _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .INSTANCE */ .YE, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Instance */ .cw);
const triggers = partOfEnvironment("deploymentTriggers", _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .TRIGGER */ .tr, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Trigger */ .l9);
const variableNames = partOfEnvironment("variables", _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .VARIABLE */ .TZ, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Variable */ .rT);
const volumes = partOfEnvironment("volumeInstances", _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .VOLUME */ .PM, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Volume */ .fS);
const volumesOfEnvironments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list volumes", PAGED, `environments(projectId: $id, first: 100, after: $after)
    ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)(`id canAccess volumeInstances(first: 200) ${(0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageFields */ .PO)("volume { id }")}`)}`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    canAccess: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    volumeInstances: (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .pageOf */ .ZZ)((0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("volume", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("id", zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()))),
})));
const regions = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list regions", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "regions(projectId: $id) { id name }", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })));
const config = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the environment's settings", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID, decrypt: "Boolean" }, "environment(id: $id) { config(decryptVariables: $decrypt) }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("config", _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Config */ .TS));
const stagedChanges = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show staged changes", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID, decrypt: "Boolean" }, "environmentStagedChanges(environmentId: $id) { status patch(decryptVariables: $decrypt) lastAppliedError }", zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), patch: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(), lastAppliedError: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() }));
const variables = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show variables", { ..._operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE */ .CC, serviceId: "String", unrendered: "Boolean" }, `variables(${_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE_ARGUMENTS */ .BH}, unrendered: $unrendered)`, zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable()));
const DomainStatus = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ verified: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), certificateStatus: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
/** A domain with a certificate is in use whatever `verified` says. */
const unverifiedDomains = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the custom domains", _operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE */ .CC, `domains(${_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE_ARGUMENTS */ .BH}) { customDomains { domain status { verified certificateStatus } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("customDomains", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ domain: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), status: DomainStatus }))).transform((domains) => domains
    .filter(({ status }) => !status.verified && status.certificateStatus !== "CERTIFICATE_STATUS_TYPE_VALID")
    .map(({ domain }) => domain)));
const deploysOnPush = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show whether pushes deploy", _operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE */ .CC, `serviceInstanceAutoDeployStatus(${_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE_ARGUMENTS */ .BH}) { enabled }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("enabled", zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()));
const deployments = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list deployments", _operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE */ .CC, `deployments(input: { ${_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE_ARGUMENTS */ .BH} }, first: 100) { edges { node { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .DEPLOYMENT */ .uH} } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Deployment */ .Sn));
const progress = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the deployment", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, `deployment(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .PROGRESS */ .Gd} instances { status } }`, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ReplicaProgress */ .ii);
const progressUpdates = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .subscription */ .gP)("follow the deployment", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, `deployment(id: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .PROGRESS */ .Gd} }`, _schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Progress */ .ke);
const steps = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the deployment's steps", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "deploymentEvents(id: $id, first: 100) { edges { node { step completedAt payload { error } } } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .nodesOf */ .Nh)(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    step: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    completedAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    payload: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ error: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() }).nullish(),
})));
const backups = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list backups", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, `volumeInstanceBackupList(volumeInstanceId: $id) { ${_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .BACKUP */ .DW} }`, zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .Backup */ .bQ));
const backupLimit = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the plan's limits", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "project(id: $id) { subscriptionPlanLimit }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("subscriptionPlanLimit", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("volumes", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("maxBackupsCount", zod__WEBPACK_IMPORTED_MODULE_2__/* .int */ .Whr().nonnegative())))
    .optional()
    .catch(undefined));
const workflow = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the backup's progress", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "workflowStatus(workflowId: $id) { status error }", zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), error: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish() }));
const plan = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the plan", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "project(id: $id) { workspace { plan } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("workspace", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("plan", zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()).nullable()));
const workspaceOfProject = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the project's workspace", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "project(id: $id) { workspaceId }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("workspaceId", zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable()));
const members = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("list the workspace's members", { id: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "workspace(workspaceId: $id) { members { id email name role } }", (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("members", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    email: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
    role: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().toLowerCase().pipe(zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .MEMBER_ROLES */ .$)),
}))));
const domainAvailability = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("check the domain", { domain: _operation_js__WEBPACK_IMPORTED_MODULE_0__.ID }, "customDomainAvailable(domain: $domain) { available message }", zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ available: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
const dnsRecords = (0,_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .query */ .P)("show the custom domains", _operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE */ .CC, `domains(${_operation_js__WEBPACK_IMPORTED_MODULE_0__/* .PLACE_ARGUMENTS */ .BH}) { customDomains { domain
    status { verified verificationDnsHost verificationToken dnsRecords { recordType fqdn requiredValue status } } } }`, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .inside */ .nx)("customDomains", zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    domain: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        verified: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        verificationDnsHost: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
        verificationToken: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
        dnsRecords: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ recordType: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), fqdn: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), requiredValue: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })),
    }),
}))));


/***/ }),

/***/ 66003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NJ: () => (/* binding */ unless),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

/** Railway gives nearly every failure the same code, so only the wording tells them apart. The first match wins. */
const WORDING = [
    ["throttled", /per user every|too quickly|per \d+ seconds/i],
    ["taken", /already exists|already (taken|in use)|only have one volume/i],
    ["bad-name", /error in name|invalid \w+ name/i],
    ["denied", /not authorized|unauthorized|bad access|forbidden|token not found/i],
    ["absent", /not found/i],
    ["rate-limited", /rate.?limit|too many requests/i],
    ["quota", /quota|limit (exceeded|reached)|reached .*limit|upgrade|trial .*expired|peak hours|maximum number/i],
    ["transient", /problem processing request|internal server error|timed? ?out|try again/i],
];
const ADVICE = {
    denied: {
        code: "PERMISSION_DENIED",
        fix: "Set `token` to an account or workspace token that reaches this project and environment.",
    },
    "bad-name": {
        code: "DEPLOY_FAILED",
        fix: "Railway says this of a name that is too long. Try a shorter `branch`, `app` or package name, of letters, digits and hyphens.",
    },
    throttled: { code: "RATE_LIMITED", fix: "Run it again in a minute." },
    "rate-limited": { code: "RATE_LIMITED", fix: "Run it again later. `label` cuts down the number of previews." },
    quota: {
        code: "QUOTA_EXCEEDED",
        fix: "Free some room with `command: sweep`, limit previews with `label`, or raise the Railway plan.",
    },
    transient: { code: "PLATFORM_UNAVAILABLE", fix: "Run it again. If it lasts, check Railway's status." },
};
/** Railway understood a request and said no. */
class Refusal extends _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq {
    kind;
    constructor(operation, message, traceId) {
        const kind = WORDING.find(([, wording]) => wording.test(message))?.[0] ?? "other";
        super(ADVICE[kind]?.code ?? operation.failsAs, {
            summary: `Railway refused to ${operation.action}.`,
            why: `It said: ${message}`,
            fix: ADVICE[kind]?.fix ?? "Mend what Railway names, in the inputs or its dashboard, and run it again.",
            meta: traceId ? { traceId } : {},
            unclear: kind === "transient" && !operation.repeatable,
        });
        this.kind = kind;
    }
}
function isRefusal(error, ...kinds) {
    return error instanceof Refusal && (kinds.length === 0 || kinds.includes(error.kind));
}
/** For `catch`: turns those refusals into no answer. */
function unless(...kinds) {
    return (error) => {
        if (!isRefusal(error, ...kinds))
            throw error;
        return undefined;
    };
}


/***/ }),

/***/ 30727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ Domain),
/* harmony export */   A8: () => (/* binding */ Named),
/* harmony export */   DW: () => (/* binding */ BACKUP),
/* harmony export */   Gd: () => (/* binding */ PROGRESS),
/* harmony export */   M0: () => (/* binding */ ENVIRONMENT),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   OH: () => (/* binding */ Environment),
/* harmony export */   PM: () => (/* binding */ VOLUME),
/* harmony export */   PO: () => (/* binding */ pageFields),
/* harmony export */   Sn: () => (/* binding */ Deployment),
/* harmony export */   TS: () => (/* binding */ Config),
/* harmony export */   TZ: () => (/* binding */ VARIABLE),
/* harmony export */   V2: () => (/* binding */ DOMAIN),
/* harmony export */   YE: () => (/* binding */ INSTANCE),
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   bQ: () => (/* binding */ Backup),
/* harmony export */   cw: () => (/* binding */ Instance),
/* harmony export */   fS: () => (/* binding */ Volume),
/* harmony export */   ii: () => (/* binding */ ReplicaProgress),
/* harmony export */   ke: () => (/* binding */ Progress),
/* harmony export */   l9: () => (/* binding */ Trigger),
/* harmony export */   nx: () => (/* binding */ inside),
/* harmony export */   qB: () => (/* binding */ NAMED),
/* harmony export */   rT: () => (/* binding */ Variable),
/* harmony export */   tr: () => (/* binding */ TRIGGER),
/* harmony export */   uH: () => (/* binding */ DEPLOYMENT)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49567);
// What we ask for of each of Railway's types, beside the check of the answer.

function pageFields(node) {
    return `{ edges { node { ${node} } } pageInfo { hasNextPage endCursor } }`;
}
function nodesOf(node) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ edges: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ node })) }).transform(({ edges }) => edges.map((edge) => edge.node));
}
function pageOf(node) {
    const pageInfo = zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([
        zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true), endCursor: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
        zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(false) }),
    ]);
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ edges: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ node })), pageInfo }).transform((page) => ({
        nodes: page.edges.map((edge) => edge.node),
        next: page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined,
    }));
}
/** The value of an object's only field. */
function inside(field, value) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ [field]: value }).transform((outer) => outer[field]);
}
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish();
/** Inside an untyped scalar, where anything may be missing or of another type. */
const hint = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional().catch(undefined);
const date = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().pipe(zod__WEBPACK_IMPORTED_MODULE_1__/* .date */ .p6());
const NAMED = "id name createdAt deletedAt";
const Named = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), createdAt: date, deletedAt: text });
const ENVIRONMENT = `${NAMED} isEphemeral meta { prNumber } sourceEnvironment { id }`;
const Environment = Named.extend({
    isEphemeral: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    meta: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ prNumber: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullish(),
    sourceEnvironment: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }).nullish(),
});
const PROGRESS = "status deploymentStopped";
/** The status is plain text, so that one which Railway adds later is waited through. */
const Progress = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), deploymentStopped: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
const ReplicaProgress = Progress.extend({ instances: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(inside("status", zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())) });
const DEPLOYMENT = `id createdAt meta canRollback canRedeploy ${PROGRESS}`;
const Deployment = Progress.extend({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    createdAt: date,
    canRollback: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    canRedeploy: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    meta: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cliMessage: hint, commitHash: hint, reason: hint, image: hint }).catch({}),
});
const DOMAIN = "id domain targetPort";
const Domain = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), domain: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), targetPort: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() });
const INSTANCE = `serviceId serviceName createdAt rootDirectory buildCommand startCommand preDeployCommand
  healthcheckPath dockerfilePath railwayConfigFile watchPatterns cronSchedule sleepApplication restartPolicyType
  numReplicas source { image repo } latestDeployment { ${DEPLOYMENT} } activeDeployments { ${DEPLOYMENT} }
  domains { serviceDomains { ${DOMAIN} } customDomains { ${DOMAIN} } }`;
/** One service's settings and state in one environment. */
const Instance = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    serviceId: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    serviceName: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    createdAt: date,
    rootDirectory: text,
    buildCommand: text,
    startCommand: text,
    preDeployCommand: zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J(),
    healthcheckPath: text,
    dockerfilePath: text,
    railwayConfigFile: text,
    watchPatterns: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    cronSchedule: text,
    sleepApplication: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    restartPolicyType: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    numReplicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ image: text, repo: text }).nullish(),
    latestDeployment: Deployment.nullish(),
    activeDeployments: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Deployment),
    domains: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ serviceDomains: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Domain), customDomains: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Domain) }),
});
const TRIGGER = "serviceId branch checkSuites";
const Trigger = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ serviceId: text, branch: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checkSuites: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() });
const VARIABLE = "name serviceId isSealed updatedAt";
const Variable = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), serviceId: text, isSealed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), updatedAt: date });
const VOLUME = "id serviceId mountPath region state createdAt deletedAt isPendingDeletion volume { id name createdAt }";
/** One environment's disk of a volume. The `volume` itself is the project's, and other environments may have it too. */
const Volume = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    serviceId: text,
    mountPath: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    region: text,
    state: text,
    createdAt: date,
    deletedAt: text,
    isPendingDeletion: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    volume: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), createdAt: date }),
});
const BACKUP = "id name createdAt scheduleId";
const Backup = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: text, createdAt: date, scheduleId: text });
const section = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J());
const storedVariables = zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({ value: text, isSealed: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish() }).nullable());
const DeployConfig = zod__WEBPACK_IMPORTED_MODULE_0__/* .looseObject */ ._H3({
    multiRegionConfig: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ numReplicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullable()).nullish(),
    limitOverride: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ containers: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cpu: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(), memoryBytes: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() }).nullish() })
        .nullish()
        .catch(undefined),
});
const ServiceConfig = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    source: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ image: text, repo: text, branch: text, rootDirectory: text }).nullish(),
    build: section.nullish(),
    deploy: DeployConfig.nullish(),
    configFile: text,
    variables: storedVariables.nullish(),
});
const Config = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    services: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), ServiceConfig.nullable()).nullish(),
    sharedVariables: storedVariables.nullish(),
});


/***/ }),

/***/ 98272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _4: () => (/* binding */ beyondProjectToken),
  Jv: () => (/* binding */ signIn)
});

// UNUSED EXPORTS: ORIGIN

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/railway/api/client.ts
var client = __webpack_require__(81572);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/platforms/railway/api/queries.ts
var queries = __webpack_require__(9147);
// EXTERNAL MODULE: ./src/platforms/railway/api/socket.ts + 1 modules
var socket = __webpack_require__(42110);
;// CONCATENATED MODULE: ./src/platforms/railway/api/follower.ts




/** A subscription may report only changes, so one look covers what happened before it began. */
const CATCH_UP_MS = 250;
const SAFETY_POLL_MS = 35_000;
const FIRST_POLL_MS = 1000;
const SLOWEST_POLL_MS = 12_000;
const MOST_FAILED_LOOKS = 4;
/** What the subscription has said of one deployment. */
class Feed {
    /** `new`: connected, but what happened before that is not known yet. */
    link = "down";
    readyAt = 0;
    unread = [];
    onNews = () => { };
    ready() {
        this.link = "new";
        this.readyAt = Date.now();
        this.onNews();
    }
    next(progress) {
        this.unread.push(progress);
        this.link = "trusted";
        this.onNews();
    }
    lost() {
        this.link = "down";
        this.onNews();
    }
}
/** Follows deployments over the subscription, and by polling as far as that cannot be trusted. */
class DeploymentFollower {
    api;
    subscriptions;
    sleepers = new Set();
    constructor(api) {
        this.api = api;
        this.subscriptions = new socket/* Subscriptions */.z(api);
    }
    async follow(id, judge, giveUpAt = () => Number.POSITIVE_INFINITY) {
        const feed = new Feed();
        const unsubscribe = this.subscriptions.subscribe(queries/* progressUpdates */.Ci, { id }, feed);
        try {
            let [pause, failedLooks, lookedAt] = [FIRST_POLL_MS, 0, Date.now()];
            for (;;) {
                for (const progress of feed.unread.splice(0)) {
                    const verdict = judge(progress);
                    if (verdict !== undefined)
                        return verdict;
                }
                if (lookedAt >= giveUpAt())
                    return undefined;
                const { link } = feed;
                const wait = { down: pause, new: CATCH_UP_MS * 2 ** failedLooks, trusted: SAFETY_POLL_MS }[link];
                const lookAt = Math.min(Math.max(lookedAt, feed.readyAt) + wait, giveUpAt());
                if (!(await this.rest(lookAt - Date.now(), feed)))
                    continue;
                // Another follower can wake this one before Railway has had time to note the subscription.
                const catchesUp = link === "new" && Date.now() - feed.readyAt >= CATCH_UP_MS / 2;
                try {
                    feed.unread.push(await this.api.call(queries/* progress */.qB, { id }));
                    failedLooks = 0;
                    if (catchesUp && feed.link === "new")
                        feed.link = "trusted";
                }
                catch (error) {
                    // A working subscription keeps the deployment in sight, even with the hour's requests spent.
                    if ((0,errors_error/* isInterruption */.$W)(error) || (feed.link !== "trusted" && ++failedLooks >= MOST_FAILED_LOOKS))
                        throw error;
                }
                if (link === "down")
                    pause = Math.min(pause * 1.4, SLOWEST_POLL_MS);
                lookedAt = Date.now();
            }
        }
        finally {
            unsubscribe();
        }
    }
    /** True when it is time to look, false on news. One follower's time wakes them all, so that they share a request. */
    async rest(ms, feed) {
        const signal = (0,deadline/* currentSignal */.e3)();
        signal.throwIfAborted();
        const isDue = await new Promise((resolve) => {
            const end = (due) => {
                clearTimeout(timer);
                this.sleepers.delete(look);
                signal.removeEventListener("abort", wake);
                resolve(due);
            };
            const [look, wake] = [() => end(true), () => end(false)];
            const timer = setTimeout(() => [...this.sleepers].map((sleeper) => sleeper()), Math.max(0, ms));
            this.sleepers.add(look);
            signal.addEventListener("abort", wake);
            feed.onNews = wake;
        });
        signal.throwIfAborted();
        return isDue;
    }
}

// EXTERNAL MODULE: ./src/platforms/railway/api/refusal.ts
var refusal = __webpack_require__(66003);
;// CONCATENATED MODULE: ./src/platforms/railway/api/session.ts





const ORIGIN = "https://backboard.railway.com";
const WHERE_TO_GET_ONE = "Create an account or workspace token at https://railway.com/account/tokens, and pass it as `token` or `RAILWAY_API_TOKEN`.";
/** Nothing in a token's text gives its kind away, so each kind's header is tried, the likelier first. */
async function signIn(context) {
    const { token } = context;
    if (!token) {
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Railway token.",
            why: "`token`, `RAILWAY_API_TOKEN` and `RAILWAY_TOKEN` are all empty.",
            fix: WHERE_TO_GET_ONE,
        });
    }
    context.secrets.addToken(token);
    const kinds = [
        { header: { authorization: `Bearer ${token}` }, identify: identifyBearer },
        { header: { "project-access-token": token }, identify: identifyProjectToken },
    ];
    for (const { header, identify } of context.tokenVariable === "RAILWAY_TOKEN" ? kinds.reverse() : kinds) {
        const api = new client/* RailwayApi */.kn(context.http, context.apiUrl ?? ORIGIN, header);
        const reach = await identify(api).catch((0,refusal/* unless */.NJ)("denied", "absent"));
        if (reach)
            return { context, api, follower: new DeploymentFollower(api), reach };
    }
    throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
        summary: "Railway does not accept the token.",
        why: "It was refused as an account, a workspace and a project token, so it is mistyped or revoked.",
        fix: WHERE_TO_GET_ONE,
    });
}
async function identifyBearer(api) {
    return { kind: "workspaces", workspaces: await api.call(queries/* workspaces */.dh) };
}
async function identifyProjectToken(api) {
    return { kind: "project", ...(await api.call(queries/* projectToken */.RH)) };
}
function beyondProjectToken(environment, wish) {
    return new errors_error/* BranchlineError */.Lq("PERMISSION_DENIED", {
        summary: `A Railway project token cannot ${wish}.`,
        why: `It reaches only the environment "${environment.name}".`,
        fix: WHERE_TO_GET_ONE,
    });
}


/***/ }),

/***/ 42110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ Subscriptions)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(46752);
// EXTERNAL MODULE: ./src/http/user-agent.ts
var user_agent = __webpack_require__(21153);
;// CONCATENATED MODULE: ./src/http/websocket.ts



/** Undici reads these from the dispatcher, and a composed one has none. */
const MESSAGE_LIMITS = { maxPayloadSize: 100 * 2 ** 20, maxFragments: 2 ** 17 };
/** A WebSocket that does not keep the process alive once it is open, and can be ended without the other side's help. */
class BackgroundSocket extends undici.WebSocket {
    /** Unlike `close`, this waits for no answer, and also ends a connection that is still being made. */
    terminate;
    constructor(address, protocol, route, headers) {
        const connection = new AbortController();
        const dispatcher = route(new URL(address), connection.signal).compose(unrefOnUpgrade);
        super(address, {
            protocols: [protocol],
            headers: { "user-agent": user_agent/* USER_AGENT */._, ...headers },
            dispatcher: Object.assign(dispatcher, { webSocketOptions: MESSAGE_LIMITS }),
        });
        this.terminate = () => connection.abort();
        this.addEventListener("close", this.terminate);
    }
}
const unrefOnUpgrade = (next) => (options, handler) => {
    const onUpgrade = handler.onUpgrade?.bind(handler);
    handler.onUpgrade = (status, headers, socket) => {
        if (socket instanceof external_node_net_.Socket)
            socket.unref();
        onUpgrade?.(status, headers, socket);
    };
    return next(options, handler);
};

// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/platforms/railway/api/client.ts
var client = __webpack_require__(81572);
// EXTERNAL MODULE: ./src/platforms/railway/api/operation.ts
var api_operation = __webpack_require__(65338);
;// CONCATENATED MODULE: ./src/platforms/railway/api/socket.ts




/** Subscriptions over one WebSocket, which is opened at first use and never keeps the process alive. */
class Subscriptions {
    api;
    socket;
    connected = false;
    listeners = new Set();
    constructor(api) {
        this.api = api;
    }
    open = (0,promises/* once */.Oo)(() => this.connect());
    /** Returns the way to unsubscribe. */
    subscribe(operation, args, listener) {
        this.listeners.add(listener);
        const sink = {
            next: ({ data }) => {
                const update = operation.result.safeParse(data?.[(0,api_operation/* aliasOf */.O5)(0)]);
                if (update.success)
                    listener.next(update.data);
                else
                    listener.lost();
            },
            error: () => listener.lost(),
            complete: () => listener.lost(),
        };
        const subscribing = this.open().then((client) => client.subscribe((0,api_operation/* compose */.Zz)([{ operation, args }]), sink), sink.error);
        if (this.connected)
            listener.ready();
        return () => {
            this.listeners.delete(listener);
            void subscribing.then((unsubscribe) => {
                unsubscribe?.();
                // A handshake that a firewall leaves hanging would hold the process.
                if (this.listeners.size === 0 && !this.connected)
                    this.close();
            });
        };
    }
    close() {
        this.socket?.terminate();
    }
    async connect() {
        // Only now, since a run that deploys nothing does not need it.
        const { createClient } = await __webpack_require__.e(/* import() */ 311).then(__webpack_require__.bind(__webpack_require__, 35311));
        const { origin, http, authorization } = this.api;
        const url = new URL(client/* GRAPHQL_PATH */.aC, origin.replace(/^http/, "ws"));
        const remember = (socket) => {
            this.socket = socket;
        };
        return createClient({
            url: url.href,
            lazy: false,
            // Each listener hears of a failure, and polling takes over.
            retryAttempts: 0,
            onNonLazyError: () => { },
            webSocketImpl: class extends BackgroundSocket {
                constructor(address, protocol) {
                    super(address, protocol, http.route, authorization);
                    remember(this);
                }
            },
            on: {
                connected: () => {
                    this.connected = true;
                    for (const listener of this.listeners)
                        listener.ready();
                },
                closed: () => {
                    this.connected = false;
                },
            },
        });
    }
}


/***/ }),

/***/ 802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PI: () => (/* binding */ defaultPrivateHost),
/* harmony export */   QN: () => (/* binding */ privateHostsIn),
/* harmony export */   SG: () => (/* binding */ SHARED),
/* harmony export */   Xl: () => (/* binding */ withoutReferences),
/* harmony export */   _L: () => (/* binding */ spellReference),
/* harmony export */   ep: () => (/* binding */ sharedInUse),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   qJ: () => (/* binding */ referencedServices)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

const PRIVATE_HOST = /(?<![\w-])[a-z0-9-]{1,63}\.railway\.internal(?![\w-])/gi;
const REFERENCE = /\$\{\{([^{}]*)\}\}/g;
const SHARED = "shared";
function spellReference(service, variable) {
    return `\${{${service}.${variable}}}`;
}
function referencesIn(value) {
    return [...(value ?? "").matchAll(REFERENCE)].flatMap(([, inner = ""]) => {
        // Such as `secret(32)`, which is a function of Railway's templates.
        if (inner.includes("("))
            return [];
        const dot = inner.lastIndexOf(".");
        const service = dot < 0 ? undefined : inner.slice(0, dot).trim().replace(/^"|"$/g, "");
        return [{ service, variable: inner.slice(dot + 1).trim() }];
    });
}
function privateHostsIn(value) {
    return [...(value ?? "").matchAll(PRIVATE_HOST)].map(([host]) => host.toLowerCase());
}
/** Unless the service or its host has been renamed. */
function defaultPrivateHost(serviceName) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(serviceName, 63)}.railway.internal`;
}
function withoutReferences(value) {
    return value.replace(REFERENCE, "");
}
/** The shared variables that `values` use. */
function sharedInUse(values, shared) {
    const references = [...values].flatMap(referencesIn).filter(({ service }) => service === SHARED);
    const names = new Set(references.map(({ variable }) => variable));
    return [...shared].filter(([name]) => names.has(name));
}
/** The services that `values` refer to, directly or through a shared variable: each by name, id or private host. */
function referencedServices(values, shared) {
    const own = [...values];
    const all = [...own, ...sharedInUse(own, shared).map(([, value]) => value)];
    const named = all.flatMap(referencesIn).flatMap(({ service }) => (service && service !== SHARED ? [service] : []));
    return new Set([...named, ...all.flatMap(privateHostsIn)]);
}


/***/ }),

/***/ 95947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DO: () => (/* binding */ isSupplied),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   QB: () => (/* binding */ isLiteralConnection),
/* harmony export */   Rz: () => (/* binding */ checkVariable),
/* harmony export */   cr: () => (/* binding */ STATIC_FOLDER),
/* harmony export */   gz: () => (/* binding */ keepSecret),
/* harmony export */   mL: () => (/* binding */ isStored)
/* harmony export */ });
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(802);

const STATIC_FOLDER = "RAILPACK_SPA_OUTPUT_DIR";
/** Not the whole prefix: users set some `RAILWAY_` variables themselves. */
const SUPPLIED = /^RAILWAY_(?:(?:PUBLIC|PRIVATE)_DOMAIN|STATIC_URL|TCP_(?:PROXY_DOMAIN|PROXY_PORT|APPLICATION_PORT)|(?:PROJECT|ENVIRONMENT|SERVICE|VOLUME)_(?:ID|NAME)|ENVIRONMENT|SERVICE_\w+_URL|REPLICA_(?:ID|REGION)|(?:DEPLOYMENT|SNAPSHOT)_ID|VOLUME_MOUNT_PATH)$/;
const RAILWAY_HOST = /^[\w.-]+\.railway\.(?:app|internal)$/;
const CONNECTION_STRING = /^(?:jdbc:)?(?:(?:postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|amqps?|sqlserver|libsql|clickhouse|prisma)(?:\+\w+)?:\/\/(?:[^/@\s]*@)?|[a-z][\w+]*:\/\/[^/@\s:]*:[^/@\s]+@)([^/?\s]+)/i;
/** A private name resolves inside whichever environment asks. */
const STAYS_INSIDE = /\$\{\{|^(?:localhost|127\.0\.0\.1|[\w.-]+\.railway\.internal)(?::\d+)?$/i;
function isSupplied(name) {
    return SUPPLIED.test(name);
}
function checkVariable(name) {
    if (!isSupplied(name))
        return [];
    return [{ message: `Railway sets ${name} itself.`, fix: `Remove ${name} from \`env\` and \`env-file\`.` }];
}
/** Whether a write took effect. Railway may tidy a value, so any change from `before` counts. */
function isStored(written, before, now) {
    if (now === undefined)
        return written === "";
    return now === null || now !== before || normalize(now) === normalize(written);
}
function normalize(value) {
    return value.trim().replace(/(?<=\$\{\{) +| +(?=\}\})/g, "");
}
/** Hides values read from Railway, but not the names and addresses that our own report has to show. */
function keepSecret(secrets, values, known) {
    const entries = Object.entries(values);
    const identity = new Set([...known, ...entries.filter(([name]) => isSupplied(name)).map(([, value]) => value)]);
    for (const [name, value] of entries) {
        if (value === null || name.startsWith("RAILWAY_GIT_") || identity.has(value) || RAILWAY_HOST.test(value))
            continue;
        if (/\w/.test((0,_references_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutReferences */ .Xl)(value).replace(/^\w+:\/\//, "")))
            secrets.addStored(name, value);
    }
}
/** Whether a copy of this value would still reach the original's database. */
function isLiteralConnection(value) {
    const host = CONNECTION_STRING.exec(value ?? "")?.[1];
    return host !== undefined && !staysInside(host);
}
function staysInside(host) {
    return STAYS_INSIDE.test(host);
}


/***/ }),

/***/ 25325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZB: () => (/* binding */ planSettings),
/* harmony export */   tH: () => (/* binding */ RESTART_POLICIES),
/* harmony export */   z9: () => (/* binding */ formatMemory)
/* harmony export */ });
const RESTART_POLICIES = ["on-failure", "always", "never"];
function planSettings(declared = {}, stored = {}) {
    return Object.keys(declared)
        .filter((name) => declared[name] !== stored[name])
        .map((name) => ({ name, from: spell(stored, name), to: spell(declared, name) ?? "" }));
}
function formatMemory(megabytes) {
    return megabytes >= 1024 ? `${Number((megabytes / 1024).toFixed(3))} GB` : `${Math.round(megabytes)} MB`;
}
function spell(settings, name) {
    return name === "memory" && settings.memory ? formatMemory(settings.memory) : settings[name]?.toString();
}


/***/ }),

/***/ 25825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ MOST_SCANNED_LINES),
/* harmony export */   bo: () => (/* binding */ LogBuffer),
/* harmony export */   fw: () => (/* binding */ MOST_LOG_LINES),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   pZ: () => (/* binding */ withAllLines),
/* harmony export */   un: () => (/* binding */ PAGE_LINES)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);

/** The most that one read gives. */
const MOST_LOG_LINES = 100_000;
/** The most that are searched for those. */
const MOST_SCANNED_LINES = 2 * MOST_LOG_LINES;
/** How many lines of a stream are gathered into one page. */
const PAGE_LINES = 1000;
/** For a read that catches up: whatever passes the filter. */
function withAllLines(query) {
    return { ...query, lines: MOST_LOG_LINES };
}
function timeOf({ time }) {
    return Date.parse(time ?? "");
}
/** The last lines that a query asks for. None can be shown before the oldest is known, so they wait here, compressed. */
class LogBuffer {
    query;
    pages = [];
    count = 0;
    hasPassedSince = false;
    constructor(query) {
        this.query = query;
    }
    static of(pages, query) {
        const buffer = new LogBuffer(query);
        for (const page of pages)
            buffer.addNewer(page);
        return buffer;
    }
    /** No older line is wanted. */
    get isComplete() {
        return this.count >= this.query.lines || this.hasPassedSince;
    }
    addOlder(lines) {
        this.pages.unshift(...this.pack(lines));
        return this;
    }
    addNewer(lines) {
        this.pages.push(...this.pack(lines));
        while (this.count - (this.pages[0]?.count ?? 0) >= this.query.lines)
            this.count -= this.pages.shift()?.count ?? 0;
        return this;
    }
    *[Symbol.iterator]() {
        let surplus = this.count - this.query.lines;
        for (const { count, packed } of this.pages) {
            yield JSON.parse((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(packed).toString()).slice(Math.max(surplus, 0));
            surplus -= count;
        }
    }
    pack(lines) {
        const { since = 0 } = this.query;
        const filter = this.query.filter?.toLowerCase();
        const recent = lines.filter((line) => !(since && timeOf(line) < since));
        const wanted = filter ? recent.filter(({ text }) => text.toLowerCase().includes(filter)) : recent;
        this.hasPassedSince ||= recent.length < lines.length;
        this.count += wanted.length;
        // Copied, since zlib's result can hold on to a much larger block.
        const pack = () => Buffer.from((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.deflateRawSync)(JSON.stringify(wanted), { level: 1 }));
        return wanted.length > 0 ? [{ count: wanted.length, packed: pack() }] : [];
    }
}


/***/ }),

/***/ 75246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gx: () => (/* binding */ previewKey),
/* harmony export */   bX: () => (/* binding */ isKeyOf),
/* harmony export */   gz: () => (/* binding */ previewName),
/* harmony export */   wr: () => (/* binding */ readPreviewName)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

/** The format of the mark at the end of a preview's name. */
const VERSION = 1;
const MARKED_NAME = /(?:^|-)b(\d)([a-z0-9]{4})([a-z0-9]{7})$/;
/** Stands for one branch of one repository. Its first four characters stand for the repository. */
function previewKey(repositoryKey, branch) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey) + (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(7, repositoryKey, branch);
}
/** Whether `previewKey` could have given that key for this repository. */
function isKeyOf(repositoryKey, key) {
    return key.startsWith((0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey));
}
/** The cleaned branch name and our mark, in at most 28 characters: `feat-login-b1x7k2p09qe4d`. */
function previewName(repositoryKey, branch) {
    return `${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .slug */ .yR)(branch, 14) || "preview"}-b${VERSION}${previewKey(repositoryKey, branch)}`;
}
/** Whether a name is one that `previewName` gave for this repository. */
function readPreviewName(repositoryKey, name) {
    const [, version, repository, branch] = MARKED_NAME.exec(name) ?? [];
    if (repository !== (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(4, repositoryKey) || Number(version) < VERSION)
        return { kind: "foreign" };
    return Number(version) === VERSION ? { kind: "ours", key: `${repository}${branch}` } : { kind: "newer" };
}


/***/ }),

/***/ 72927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ publicUrlOf),
/* harmony export */   y: () => (/* binding */ APP_TYPES)
/* harmony export */ });
/** A worker has no public address: a queue's consumer, a cron job, a private service. */
const APP_TYPES = ["web", "worker"];
/** The address that visitors use. */
function publicUrlOf({ url, customUrl }) {
    return url && (customUrl ?? url);
}


/***/ }),

/***/ 94105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ MEMBER_ROLES)
/* harmony export */ });
/** From the most rights to the least. */
const MEMBER_ROLES = ["admin", "member", "viewer"];


/***/ }),

/***/ 74506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMANDS)
/* harmony export */ });
/** What the help says of each command, and what a headline calls it and its success. */
const COMMANDS = {
    init: { help: "Write a workflow for this repository", subject: "Set-up", done: "Set up" },
    auto: { help: "Choose from the GitHub event", subject: "Run", done: "Done" },
    deploy: { help: "Deploy a preview of the branch", subject: "Preview", done: "Done" },
    promote: { help: "Release the checked-out commit to production", subject: "Production release", done: "Done" },
    teardown: { help: "Remove the branch's preview", subject: "Teardown", done: "Teardown finished" },
    rollback: { help: "Return production to the previous healthy release", subject: "Rollback", done: "Done" },
    sweep: {
        help: "Remove previews whose pull request is closed or whose branch is gone",
        subject: "Sweep",
        done: "Sweep finished",
    },
    env: { help: "Sync variables and nothing else", subject: "Variable sync", done: "Variables synced" },
    purge: { help: "Ask production to clear its cache", subject: "Cache purge", done: "Cache purged" },
    status: {
        help: "Show what is live in production and in each preview",
        subject: "Status check",
        done: "What is live",
    },
    logs: { help: "Show an app's build, runtime or HTTP log", subject: "Reading the log", done: "End of the log" },
    metrics: { help: "Show CPU, memory, requests, errors and latency", subject: "Reading the metrics", done: "Metrics" },
    releases: { help: "List an app's releases, and which is live", subject: "Listing the releases", done: "Releases" },
    restart: { help: "Start an app afresh, with no build", subject: "Restart", done: "Restarted" },
    pause: { help: "Stop an app until it is resumed or deployed", subject: "Pause", done: "Paused" },
    resume: { help: "Start a paused app again", subject: "Resume", done: "Running" },
    reset: { help: "Empty a preview's database, then migrate and seed it", subject: "Reset", done: "Preview reset" },
    backups: {
        help: "List production's backups and the restored copies",
        subject: "Listing the backups",
        done: "Backups",
    },
    restore: {
        help: "Restore a backup beside production, or discard the copies",
        subject: "Restore",
        done: "Restored beside production",
    },
    members: { help: "List or change the workspace's members", subject: "Member sync", done: "Members" },
    doctor: { help: "Check the token, the project and the permissions", subject: "Set-up check", done: "Set-up checked" },
    connect: { help: "Link the project to this repository", subject: "Connecting", done: "Repository connected" },
    disconnect: {
        help: "Unlink the project from its repository",
        subject: "Disconnecting",
        done: "Repository disconnected",
    },
};


/***/ }),

/***/ 94448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mb: () => (/* binding */ rowKeyPrefix),
/* harmony export */   pC: () => (/* binding */ rowStateOf),
/* harmony export */   px: () => (/* binding */ rowKeyOf),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

const STATES = {
    deploying: { icon: "⏳", words: "Deploying" },
    ready: { icon: "✅", words: "Ready" },
    unchanged: { icon: "✅", words: "Unchanged" },
    skipped: { icon: "⏭️", words: "Skipped" },
    failed: { icon: "❌", words: "Failed" },
    cancelled: { icon: "🚫", words: "Cancelled" },
    "in-production": { icon: "🚀", words: "In production" },
    "rolled-back": { icon: "↩️", words: "Rolled back" },
    removed: { icon: "🧹", words: "Removed" },
};
/** The step's part of a row's key. */
function rowKeyPrefix(platform, projectInput = "") {
    return `${platform}-${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(6, projectInput)}-`;
}
/** The app's part of a row's key, which is known before the app's name is. */
function rowKeyOf({ app, path }) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(8, app ?? "", app ? "" : path);
}
function rowStateOf(app, role) {
    switch (app.outcome) {
        case "deployed":
        case "promoted":
            return role === "production" || app.outcome === "promoted" ? "in-production" : "ready";
        case "unchanged":
            return role === "production" ? "in-production" : "unchanged";
        case "ok":
            return "unchanged";
        case "planned":
            return "skipped";
        case "failed":
            return app.error?.code === "CANCELED" ? "cancelled" : "failed";
        default:
            return app.outcome;
    }
}


/***/ }),

/***/ 56716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ renderDetails),
/* harmony export */   v: () => (/* binding */ renderError)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(54285);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80206);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16934);




const MOST_NAMES = 40;
function renderDetails(apps) {
    const warnings = remarks(apps, (app) => app.warnings ?? []);
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(...failures(apps), apps.some((app) => app.log?.tail === _plain_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT */ .T6) && "Logs were left out to fit GitHub's size limit. The run has them.", 
    // Indented as a list, they would seem to be the contents of the folded log above.
    (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(remarks(apps, (app) => [
        app.reason ?? "",
        app.logsCommand ? (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .describeLogsCommand */ .EF)(app.logsCommand) : "",
        ...(0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .remarksOn */ .rc)(app),
        ...(app.notes ?? []),
        (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingSentence */ .PZ)(app.pending),
    ])), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(`⚠️ ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings.length, "warning")}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(warnings)), variables(apps));
}
/** `who` is Markdown. */
function renderError(error, who) {
    const name = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(error.code), error.docsUrl) ?? (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(error.code);
    const [why, fix] = [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(error.why), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(error.fix)];
    const title = `**${who ? `${who}: ` : ""}${name}** ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(error.summary)}`.trim();
    return [title, why && `**Why:** ${why}`, fix && `**Fix:** ${fix}`].filter(Boolean).join("<br>");
}
/** Apps that failed in the same way share one explanation. */
function failures(apps) {
    const groups = groupBy(apps, ({ error, log }) => {
        const shownLog = log && log.tail !== _plain_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT */ .T6 && log.tail.trim() ? log : undefined;
        return error || shownLog ? [JSON.stringify([error && renderError(error), shownLog])] : [];
    });
    return [...groups.values()].map((group) => {
        const [{ error, log }] = group;
        const who = names(group.map((app) => app.label));
        const tail = log && log.tail !== _plain_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT */ .T6 && log.tail.trim() && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)((0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .logTitle */ .V8)(log), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(log.tail));
        return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(error ? renderError(error, who) : `**${who}**`, tail);
    });
}
/** Each remark once, with the apps that it is about unless it is about all. */
function remarks(apps, remarksOf) {
    const groups = groupBy(apps, (app) => remarksOf(app).map(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq).filter(Boolean));
    return [...groups].map(([remark, group]) => group.length === apps.length ? remark : `**${names(group.map((app) => app.label))}**: ${remark}`);
}
function variables(apps) {
    const counts = new Map();
    const lines = apps.flatMap((app) => (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .variableChanges */ .q9)(app.variables).map((change) => {
        counts.set(change.kind, (counts.get(change.kind) ?? 0) + change.names.length);
        return `${apps.length > 1 ? `**${app.label}** ` : ""}${change.kind}: ${names(change.names.map(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY))}`;
    }));
    const title = [...counts].map(([kind, count]) => `${count} ${kind}`).join(", ");
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(`Variables: ${title}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(lines));
}
function names(all) {
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(all, MOST_NAMES);
}
function groupBy(apps, keysOf) {
    const groups = new Map();
    for (const app of apps) {
        for (const key of new Set(keysOf(app))) {
            const group = groups.get(key);
            if (group)
                group.push(app);
            else
                groups.set(key, [app]);
        }
    }
    return groups;
}


/***/ }),

/***/ 14512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ML: () => (/* binding */ runError),
/* harmony export */   US: () => (/* binding */ commentHeadline),
/* harmony export */   W0: () => (/* binding */ runLead),
/* harmony export */   iV: () => (/* binding */ runHeadline),
/* harmony export */   pi: () => (/* binding */ runPlace)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74506);
/* harmony import */ var _comment_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94448);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54285);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16934);





/** In order of urgency: the first state that any row is in makes the headline. */
const HEADLINES = {
    failed: { preview: "Preview failed", production: "Production release failed" },
    deploying: { preview: "Deploying a preview", production: "Releasing to production" },
    cancelled: { preview: "Preview cancelled", production: "Production release cancelled" },
    "rolled-back": { preview: "Preview rolled back", production: "Production rolled back" },
    "in-production": { preview: "In production", production: "In production" },
    ready: { preview: "Preview ready", production: "In production" },
    unchanged: { preview: "Preview up to date", production: "Production up to date" },
    skipped: { preview: "Preview skipped", production: "Production release skipped" },
    removed: { preview: "Preview removed", production: "Removed" },
};
const PARTLY_REMOVED = "Preview partly removed";
const BEHIND = "Preview behind its branch";
/** Markdown. Once a pull request has reached production, that is the news. */
function commentHeadline(all) {
    const role = all.some((row) => row.role === "production") ? "production" : "preview";
    const rows = all.filter((row) => row.role === role);
    const states = Object.keys(HEADLINES).filter((state) => rows.some((row) => row.state === state));
    const [state] = states;
    const [first] = rows;
    if (!state || !first)
        return "**No preview**";
    const isServed = ["ready", "unchanged", "in-production"].includes(state);
    const isBehind = isServed && rows.some((row) => row.head);
    const hasOneCommit = !["removed", "rolled-back"].includes(state) && rows.every((row) => (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameCommit */ .sw)(row.commit, first.commit));
    const commit = hasOneCommit && first.commit
        ? ` ${state === "in-production" || isBehind ? "at" : "for"} ${(0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortCommit */ .Ax)(first.commit))}`
        : "";
    const count = (each) => `${rows.filter((row) => row.state === each).length} ${_comment_row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[each].words.toLowerCase()}`;
    const isPartlyRemoved = state === "removed" && rows.some((row) => row.pending);
    const words = isBehind ? BEHIND : isPartlyRemoved ? PARTLY_REMOVED : HEADLINES[state][role];
    const headline = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)(`**${words}**${commit}`, rows.length === 1 && isServed && (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .addressLink */ .Vr)((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .liveAddress */ .jT)(first)), states.length > 1 && states.map(count).join(", "));
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .blocks */ .Bv)(headline, role === "production" && (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .endedBadly */ .PL)(state) && _status_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCTION_SENTENCES */ .VD[productionOf(rows)]);
}
function runHeadline({ command, outcome, error, result }) {
    const { subject, done } = _commands_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .L[command];
    const role = result.target?.role ?? "preview";
    const of = (state, words) => ({ icon: _comment_row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[state].icon, words });
    if ((command === "deploy" || command === "reset") && result.behind)
        return { icon: "⚠️", words: BEHIND };
    switch (outcome) {
        case "failed":
            return error?.code === "CANCELED" ? of("cancelled", `${subject} cancelled`) : of("failed", `${subject} failed`);
        case "skipped":
            return of("skipped", `${subject} skipped`);
        case "planned":
            return { icon: "📋", words: command === "init" ? "Nothing was written" : "Dry run: nothing was changed" };
        case "ok":
            return of("ready", command === "restore" && !result.copies ? "No restored copy is left" : done);
        case "unchanged":
            return of("unchanged", ["deploy", "promote"].includes(command) ? HEADLINES.unchanged[role] : "Nothing to change");
        case "removed":
            if (command === "sweep")
                return of("removed", done);
            return of("removed", result.pending ? PARTLY_REMOVED : HEADLINES.removed.preview);
        case "deployed":
            return of("ready", HEADLINES.ready[role]);
        case "promoted":
            return of("in-production", HEADLINES["in-production"].production);
        case "rolled-back":
            return of("rolled-back", HEADLINES["rolled-back"].production);
    }
}
/** What a reader needs right after a run's headline: why nothing was done, production's state, and what is left. */
function runLead({ ok, command, production, result }) {
    const onlyLooks = ["logs", "metrics", "releases", "backups"].includes(command);
    const aimedAtProduction = (result.target?.role === "production" && !onlyLooks) || command === "promote" || command === "rollback";
    const isInDoubt = production === "unknown" || (!ok && (aimedAtProduction || production !== "unchanged"));
    const problems = result.findings?.filter((finding) => finding.level === "problem").length;
    return [
        result.reason ?? "",
        isInDoubt ? _status_js__WEBPACK_IMPORTED_MODULE_4__/* .PRODUCTION_SENTENCES */ .VD[production] : "",
        result.live?.length === 0 && !result.reason ? "Nothing is live." : "",
        (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .pendingSentence */ .PZ)(result.pending),
        problems && ok ? `Found ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(problems, "problem")}.` : "",
    ].filter(Boolean);
}
/** Where the run took place, as prose with `backticks`. */
function runPlace({ result: { platform, project, target } }) {
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .dotted */ .Bs)(platform, project && `project \`${project.name}\` (${project.source})`, target && (target.name === target.role ? target.role : `${target.role} \`${target.name}\``), target?.branch && target.role === "preview" && target.branch !== target.name && `branch \`${target.branch}\``);
}
/** The run's error, unless it only repeats an app's. */
function runError({ error, result }) {
    const isRepeat = result.apps.some((app) => app.error?.code === error?.code && app.error?.why === error?.why && app.error?.fix === error?.fix);
    return error && !isRepeat ? error : undefined;
}
function productionOf(rows) {
    const states = rows.map((row) => {
        if (row.production)
            return row.production;
        if ((0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .endedBadly */ .PL)(row.state) || row.state === "deploying")
            return "unknown";
        return row.state === "skipped" || row.state === "unchanged" ? "unchanged" : "changed";
    });
    return (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .worstOf */ .hm)(states) ?? "unknown";
}


/***/ }),

/***/ 54285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ dotted),
/* harmony export */   Bv: () => (/* binding */ blocks),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   Vr: () => (/* binding */ addressLink),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   e5: () => (/* binding */ bullets),
/* harmony export */   mo: () => (/* binding */ breakable),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57271);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80206);


const LONGEST_TEXT = 4000;
/** A job summary has nine lists at most, which together must stay under 1 MiB. */
const MOST_LIST_BYTES = 90_000;
/** GitHub finds mentions, references, addresses and emoji after it has undone escapes. Only code is spared. */
const ACTIVE_WORD = /@|#\d|gh-\d|:\/\/|www\.|:[a-z_+][\w+-]*:/i;
const WORD_BREAK = /([.,;)]{0,2}(?: \(?|$))/;
const LONG_WORD = /[^\s-]{13,}/gu;
const MARKUP = /[\\`*[\]<>&~$]|(?<![a-z0-9])_|_(?![a-z0-9])/gi;
/** Anybody's text as one line of Markdown that shows just that text. `Backticks` and line breaks are kept. */
function text(value) {
    const lines = (0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(value, LONGEST_TEXT)).split("\n").map(_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN).filter(Boolean);
    return lines
        .map(inline)
        .join("<br>")
        .replace(/^[-+#=]/, "\\$&")
        .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
function code(value) {
    const content = withoutComments((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(value, LONGEST_TEXT))).replaceAll("`", "'");
    return content && `\`${content}\``;
}
/** Lets a long word of `markdown` wrap, since a table grows to its longest one. */
function breakable(markdown) {
    // A space of no width, written as the character, so that it does no harm in code either.
    return markdown.replace(LONG_WORD, (word) => word.replace(/(?:\\.|[^\\]){8}(?=[^`]{2})/gu, "$&\u200b"));
}
function codeBlock(value) {
    // A fence cannot simply outgrow the text: GitHub counts its length only up to 255.
    return `\`\`\`\`text\n${withoutComments((0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(value)).replace(/`{4,}/g, "```")}\n\`\`\`\``;
}
/** Nothing, unless the address is HTTP. `label` is Markdown. */
function link(label, address) {
    const target = (0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .webAddress */ .Dy)(address)?.replace(/[()<>|`\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return target && `[${label}](${target})`;
}
/** A link that shows where it leads. */
function addressLink(address) {
    return link(text((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)((0,_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .webAddress */ .Dy)(address)?.replace(/^https?:\/\//, "") ?? "", 100)), address);
}
/** The cells are Markdown. A column that is empty throughout is left out. */
function table(headings, rows) {
    if (rows.length === 0)
        return "";
    const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
    const line = (cells) => `| ${columns.map((column) => cell(cells[column] ?? "")).join(" | ")} |`;
    return [line(headings), line(headings.map(() => "---")), bounded(rows.map(line))].join("\n");
}
function bullets(items) {
    return bounded(items.filter(Boolean).map((item) => `- ${item}`));
}
function paragraphs(items) {
    return bounded(items.map((item) => `${item}\n`)).trimEnd();
}
/** `title` is HTML, so it must be our own words. */
function folded(title, body) {
    return body && `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
function blocks(...parts) {
    return parts.filter(Boolean).join("\n\n");
}
function dotted(...parts) {
    return parts.filter(Boolean).join(" · ");
}
function inline(line) {
    // Even places hold prose and odd places code. Code spans that touch are joined, or their backticks would pair anew.
    const pieces = [""];
    const add = (piece, isCode) => {
        if (piece === "")
            return;
        if (isCode === (pieces.length % 2 === 0))
            pieces.push(`${pieces.pop()}${piece}`);
        else
            pieces.push(piece);
    };
    for (const [place, part] of line.split(/`([^` ](?:[^`]*[^` ])?)`/).entries()) {
        if (place % 2 === 1)
            add(part, true);
        else
            for (const word of part.split(WORD_BREAK))
                add(word, ACTIVE_WORD.test(word));
    }
    return pieces.map((piece, place) => (place % 2 === 1 ? code(piece) : piece.replace(MARKUP, "\\$&"))).join("");
}
/** Parsers disagree on a pipe that follows a backslash, so the two are kept apart. */
function cell(markdown) {
    return markdown.replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}
/** Other actions find their comment by a marker anywhere in it, and would take ours for theirs. */
function withoutComments(value) {
    return value.replaceAll("<!--", "<! --");
}
function bounded(lines) {
    let bytes = 0;
    const end = lines.findIndex((line) => {
        bytes += Buffer.byteLength(line) + 1;
        return bytes > MOST_LIST_BYTES;
    });
    return end < 0 ? lines.join("\n") : `${lines.slice(0, end).join("\n")}\n\nAnd ${lines.length - end} more.`;
}


/***/ }),

/***/ 80206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   T6: () => (/* binding */ CUT),
/* harmony export */   TN: () => (/* binding */ oneLine)
/* harmony export */ });
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57271);

const CUT = "…";
function oneLine(text) {
    return (0,_system_log_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g)(text).replace(/\s+/g, " ").trim();
}
/** Clipping again to the same length changes nothing. */
function clip(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1)}${CUT}`;
}
/** The address in a form that is safe to link to, or nothing if it is not plain HTTP. */
function webAddress(address) {
    const url = URL.parse(address ?? "");
    if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
        return undefined;
    return url.href === `${url.origin}/` ? url.origin : url.href;
}


/***/ }),

/***/ 4969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Reporter)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52261);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62165);



const REMEMBERED_PROGRESS = 200;
/** Silence looks like a hang, and some CIs end a job for it. */
const LONGEST_SILENCE_MS = 20_000;
/** The one way out for progress: the log and the comment both listen here. Lines and titles leave it safe to print. */
class Reporter extends node_events__WEBPACK_IMPORTED_MODULE_0__.EventEmitter {
    secrets;
    errorDocs;
    warnings = new Set();
    alerts = new Set();
    recentProgress = [];
    heartbeat;
    constructor(secrets, 
    /** The address of the page of error codes. */
    errorDocs) {
        super();
        this.secrets = secrets;
        this.errorDocs = errorDocs;
    }
    info(text) {
        this.say(text, "info");
    }
    warn(text) {
        if (this.warnings.has(text))
            return;
        this.warnings.add(text);
        this.say(text, "warning");
    }
    alert(text) {
        if (this.alerts.has(text))
            return;
        this.alerts.add(text);
        this.say(text, "alert");
    }
    relay(lines) {
        this.say(lines, "relay");
    }
    progress(text) {
        // Several apps take turns at reporting, so a repeat need not be the very last line.
        if (this.recentProgress.includes(text))
            return;
        if (this.recentProgress.push(text) > REMEMBERED_PROGRESS)
            this.recentProgress.shift();
        this.say(text, "progress");
    }
    async group(title, work) {
        this.emit("groupStart", (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .publishable */ .g$)(title, this.secrets));
        const startedAt = Date.now();
        const beat = () => this.say(`Still at work after ${(0,_system_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(Date.now() - startedAt)}`, "heartbeat");
        const heartbeat = setInterval(beat, LONGEST_SILENCE_MS).unref();
        this.heartbeat = heartbeat;
        try {
            return await work();
        }
        finally {
            clearInterval(heartbeat);
            this.heartbeat = undefined;
            this.emit("groupEnd");
        }
    }
    say(text, kind) {
        this.heartbeat?.refresh();
        this.emit("line", (0,_variables_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .publishable */ .g$)(text, this.secrets), kind);
    }
}


/***/ }),

/***/ 27011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ shortenRow),
/* harmony export */   oA: () => (/* binding */ DETAIL_LEVELS),
/* harmony export */   pY: () => (/* binding */ shortenApp)
/* harmony export */ });
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80206);

/** From everything to the bare table. Logs go first. */
const DETAIL_LEVELS = [
    { logLines: 40, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 10, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 0, variables: true, prose: 4000, remarks: 100, logsUrl: true },
    { logLines: 0, variables: false, prose: 400, remarks: 10, logsUrl: true },
    { logLines: 0, variables: false, prose: 160, remarks: 3, logsUrl: false },
    { logLines: 0, variables: false, prose: 0, remarks: 0, logsUrl: false },
];
const LONGEST_NAME = 100;
const LONGEST_LOG_LINE = 400;
const LONGEST_ADDRESS = 2000;
/** Shortening again by the same allowance changes nothing, so a comment that is read back renders as it was. */
function shortenApp(app, level) {
    const { error, log, reason } = app;
    const prose = (text) => (level.prose > 0 ? (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(text, level.prose) : "");
    return {
        ...app,
        name: (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(app.name, LONGEST_NAME),
        reason: reason && prose(reason),
        url: address(app.url),
        logsUrl: level.logsUrl ? address(app.logsUrl) : undefined,
        variables: level.variables ? app.variables : undefined,
        settings: level.variables ? app.settings : undefined,
        traffic: level.prose > 0 ? app.traffic : undefined,
        logsCommand: level.logsUrl ? app.logsCommand : undefined,
        log: log && { kind: log.kind, tail: lastLines(log.tail, level.logLines) },
        error: error && {
            ...error,
            summary: prose(error.summary),
            why: prose(error.why),
            fix: prose(error.fix),
            docsUrl: address(error.docsUrl),
        },
    };
}
function shortenRow(row, level) {
    const remarks = (all) => all.slice(0, level.remarks).map((remark) => (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(remark, level.prose));
    return {
        ...shortenApp(row, level),
        runUrl: address(row.runUrl),
        notes: remarks(row.notes),
        warnings: remarks(row.warnings),
        // One is enough to keep the row from reading as removed.
        pending: row.pending?.slice(0, level.remarks || 1).map((part) => (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(part, LONGEST_NAME)),
    };
}
function address(url) {
    return url !== undefined && url.length <= LONGEST_ADDRESS ? url : undefined;
}
function lastLines(tail, count) {
    if (count === 0)
        return tail.trim() && _plain_js__WEBPACK_IMPORTED_MODULE_0__/* .CUT */ .T6;
    const lines = tail.trimEnd().split("\n").slice(-count);
    return lines.map((line) => (0,_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .clip */ .$Q)(line, LONGEST_LOG_LINE)).join("\n");
}


/***/ }),

/***/ 16934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EF: () => (/* binding */ describeLogsCommand),
/* harmony export */   J4: () => (/* binding */ statusOfApp),
/* harmony export */   PL: () => (/* binding */ endedBadly),
/* harmony export */   PZ: () => (/* binding */ pendingSentence),
/* harmony export */   V8: () => (/* binding */ logTitle),
/* harmony export */   VD: () => (/* binding */ PRODUCTION_SENTENCES),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   hA: () => (/* binding */ describeTraffic),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   jT: () => (/* binding */ liveAddress),
/* harmony export */   q9: () => (/* binding */ variableChanges),
/* harmony export */   rc: () => (/* binding */ remarksOn),
/* harmony export */   w5: () => (/* binding */ describeSetting)
/* harmony export */ });
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52261);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);
/* harmony import */ var _comment_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94448);



const FAILURES = {
    BUILD_FAILED: "Build failed",
    RUN_FAILED: "Failed to run",
    DEPLOY_FAILED: "Deploy failed",
    BACKUP_FAILED: "Backup failed",
    REMOVE_FAILED: "Removal failed",
    TIMED_OUT: "Timed out",
};
const PRODUCTION_SENTENCES = {
    unchanged: "Production is unchanged.",
    restored: "Production was restored.",
    changed: "Production has changed.",
    unknown: "The state of production is unknown: check it.",
};
function statusOf(row) {
    return { icon: _comment_row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[row.state].icon, words: [verdict(row), whatIsServed(row)].filter(Boolean).join("; ") };
}
/** A run's report also knows outcomes that never reach the comment. */
function statusOfApp(app, role) {
    if (app.outcome === "planned")
        return { icon: "📋", words: "Planned" };
    if (app.outcome === "ok")
        return { icon: "✅", words: "Done" };
    const state = app.outcome === "unchanged" ? "unchanged" : (0,_comment_row_js__WEBPACK_IMPORTED_MODULE_2__/* .rowStateOf */ .pC)(app, role);
    return statusOf({ ...app, role, state });
}
/** The address, unless nothing is known to answer there. */
function liveAddress(row) {
    const neverCameUp = endedBadly(row.state) && row.role === "preview" && !row.servingCommit;
    return row.state === "removed" || neverCameUp ? undefined : row.url;
}
function worstOf(states) {
    return ["unknown", "changed", "restored", "unchanged"].find((state) => states.includes(state));
}
function endedBadly(state) {
    return state === "failed" || state === "cancelled";
}
/** The kinds of change that have names. Empty when no variable changed. */
function variableChanges(variables) {
    const kinds = ["added", "changed", "removed"];
    return kinds.map((kind) => ({ kind, names: variables?.[kind] ?? [] })).filter(({ names }) => names.length > 0);
}
function logTitle({ kind, tail }) {
    const source = kind === "smoke" ? "the smoke test's output" : `the ${kind} log`;
    return `Last ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(tail.trimEnd().split("\n").length, "line")} of ${source}`;
}
/** Empty when nothing is pending. */
function pendingSentence(parts = []) {
    return parts.length > 0 ? `Not deleted yet, and left for the next \`sweep\`: ${parts.join(", ")}.` : "";
}
function verdict({ state, error, durationMs, servingCommit, pending }) {
    if (state === "removed" && pending)
        return "Partly removed";
    if (state === "ready" && durationMs !== undefined)
        return `Ready in ${(0,_system_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(durationMs)}`;
    if (state === "rolled-back" && servingCommit)
        return `Rolled back to \`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(servingCommit)}\``;
    return (state === "failed" && error && FAILURES[error.code]) || _comment_row_js__WEBPACK_IMPORTED_MODULE_2__/* .STATES */ .xj[state].words;
}
function whatIsServed({ state, role, commit, servingCommit, production }) {
    const served = servingCommit && `\`${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .shortCommit */ .Ax)(servingCommit)}\``;
    // A failure that does not say what became of production must not read as harmless.
    if (role === "production" && (endedBadly(state) || production === "unknown")) {
        return describeProduction(production ?? "unknown", served);
    }
    if (!served || state === "removed" || state === "rolled-back")
        return undefined;
    if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isSameCommit */ .sw)(commit, servingCommit))
        return endedBadly(state) ? `serving ${served}` : undefined;
    return `${state === "skipped" ? "serving" : "still serving"} ${served}`;
}
function describeProduction(production, served) {
    const { what, beforeCommit } = {
        unchanged: { what: "production unchanged", beforeCommit: ", still serving" },
        restored: { what: "production restored", beforeCommit: " to" },
        changed: { what: "production changed", beforeCommit: ", now serving" },
        unknown: { what: "state of production unknown", beforeCommit: ", last seen serving" },
    }[production];
    return served ? `${what}${beforeCommit} ${served}` : what;
}
function describeSetting({ name, from, to }) {
    return `${name} ${from === undefined ? "" : `from \`${from}\` `}to \`${to}\``;
}
/** Sentences on an app's traffic and settings. */
function remarksOn({ traffic, settings = [] }) {
    return [
        ...(traffic ? [describeTraffic(traffic)] : []),
        ...(settings.length > 0 ? [`Settings: ${settings.map(describeSetting).join(", ")}.`] : []),
    ];
}
function describeTraffic({ verdict, why, before, after }) {
    const figures = (counts) => {
        if (!counts?.requests)
            return counts ? "no requests" : "no figures";
        return `${counts.errors} of ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(counts.requests, "request")} failed (${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPercent */ .l9)(counts.errors / counts.requests)})`;
    };
    return `Traffic check: ${verdict}. ${why} Before: ${figures(before)}. After: ${figures(after)}.`;
}
function describeLogsCommand(command) {
    return `For more of the log, run \`${command}\`.`;
}


/***/ }),

/***/ 75289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseCron),
/* harmony export */   Q: () => (/* binding */ shortestGapMinutes)
/* harmony export */ });
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const DAYS = "sun mon tue wed thu fri sat".split(" ");
const FIELDS = [
    { least: 0, most: 59 },
    { least: 0, most: 23 },
    { least: 1, most: 31 },
    { least: 1, most: 12, names: MONTHS },
    { least: 0, most: 7, names: DAYS },
];
const PART = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/([1-9]\d*))?$/;
const MINUTES_A_DAY = 24 * 60;
/** The values of each of a schedule's five fields. Nothing if it is not one. */
function parseCron(schedule) {
    const texts = schedule.toLowerCase().trim().split(/\s+/);
    const fields = FIELDS.map(({ least, most, names }, index) => {
        const toNumber = (word) => names?.includes(word) ? names.indexOf(word) + least : /^\d+$/.test(word) ? Number(word) : Number.NaN;
        const parts = (texts[index] ?? "").split(",").map((part) => {
            const [isPart, first, last, step] = PART.exec(part) ?? [];
            const from = first ? toNumber(first) : least;
            const to = last ? toNumber(last) : first && !step ? from : most;
            if (!isPart || !(least <= from && from <= to && to <= most))
                return [];
            return Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter((value) => (value - from) % Number(step ?? 1) === 0);
        });
        return parts.some(({ length }) => length === 0) ? [] : [...new Set(parts.flat())];
    });
    return texts.length === FIELDS.length && fields.every(({ length }) => length > 0) ? fields : undefined;
}
/** Between two runs, on days that follow each other. */
function shortestGapMinutes(schedule) {
    const [minutes = [], hours = []] = parseCron(schedule) ?? [];
    const times = hours.flatMap((hour) => minutes.map((minute) => hour * 60 + minute)).sort((one, other) => one - other);
    return Math.min(...times.map((time, index) => (times[index + 1] ?? (times[0] ?? 0) + MINUTES_A_DAY) - time));
}


/***/ }),

/***/ 55703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aD: () => (/* binding */ canceled),
  e3: () => (/* binding */ currentSignal),
  wt: () => (/* binding */ poll),
  yy: () => (/* binding */ sleep),
  f$: () => (/* binding */ timeLeft),
  NE: () => (/* binding */ withDeadline),
  kR: () => (/* binding */ withDeadlinesPaused),
  pj: () => (/* binding */ withGrace)
});

// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
;// CONCATENATED MODULE: ./src/system/countdown.ts
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HOUR_MS = 3_600_000;
/** A timer that can be paused. Pauses may overlap, and are limited, so that two runs cannot wait on each other for ever. */
class Countdown {
    onEnd;
    endsAt;
    latestEnd;
    pauses = 0;
    pausedAt = 0;
    timer;
    isStopped = false;
    constructor(ms, onEnd) {
        this.onEnd = onEnd;
        this.endsAt = Date.now() + ms;
        this.latestEnd = this.endsAt + Math.max(HOUR_MS, 3 * ms);
        this.schedule();
    }
    get leftMs() {
        return Math.min(this.endsAt + (this.pauses > 0 ? Date.now() - this.pausedAt : 0), this.latestEnd) - Date.now();
    }
    pause() {
        if (this.pauses++ === 0)
            this.pausedAt = Date.now();
        this.schedule();
    }
    resume() {
        this.endsAt = Date.now() + this.leftMs;
        this.pausedAt = Date.now();
        this.pauses--;
        this.schedule();
    }
    stop() {
        this.isStopped = true;
        clearTimeout(this.timer);
    }
    schedule() {
        clearTimeout(this.timer);
        if (this.isStopped)
            return;
        const ms = this.pauses > 0 ? this.latestEnd - Date.now() : this.leftMs;
        // Node runs a longer timer at once.
        this.timer = setTimeout(this.onEnd, Math.min(ms, LONGEST_TIMER_MS));
    }
}

// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
;// CONCATENATED MODULE: ./src/system/deadline.ts






/** The runner follows SIGINT with SIGTERM after 7.5 s; clean-up and the report share that time. */
const AFTER_CANCEL_MS = 3000;
const NEVER = new AbortController().signal;
(0,external_node_events_.setMaxListeners)(0, NEVER);
// The deadline travels with the async call chain: every sleep, request and command below it obeys it unasked.
const deadlines = new external_node_async_hooks_.AsyncLocalStorage();
/** Aborts with a `TIMED_OUT` or `CANCELED` error as its reason. */
function currentSignal() {
    return deadlines.getStore()?.signal ?? NEVER;
}
function timeLeft() {
    return deadlines.getStore()?.countdowns[0]?.leftMs ?? Number.POSITIVE_INFINITY;
}
async function withDeadline(ms, cancellation, work) {
    return runUntil(ms, 0, cancellation, work);
}
/** Runs `work` on time of its own, even when the run's has ended. A cancelled run grants it a few seconds. */
async function withGrace(ms, work) {
    return runUntil(ms, AFTER_CANCEL_MS, deadlines.getStore()?.cancellation ?? NEVER, work);
}
/** For a wait that somebody else imposes: no deadline comes nearer during it. A cancellation still ends it. */
async function withDeadlinesPaused(wait) {
    const countdowns = deadlines.getStore()?.countdowns ?? [];
    for (const countdown of countdowns)
        countdown.pause();
    try {
        return await wait();
    }
    finally {
        for (const countdown of countdowns)
            countdown.resume();
    }
}
async function sleep(ms) {
    const signal = currentSignal();
    await (0,promises_.setTimeout)(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
}
async function poll(ask, pace) {
    const endsAt = Date.now() + (pace.forMs ?? Number.POSITIVE_INFINITY);
    let isLast = pace.forMs !== undefined && pace.forMs <= 0;
    for (let pause = pace.firstMs;; pause = Math.min(pause * 1.5, pace.mostMs)) {
        const answer = await ask();
        const leftMs = Math.max(endsAt - Date.now(), 0);
        if (answer !== undefined || isLast || (pace.isTimeLimit && leftMs === 0))
            return answer;
        isLast = leftMs <= pause;
        await sleep(Math.min(pause, leftMs));
    }
}
function canceled(signalName) {
    return new error/* BranchlineError */.Lq("CANCELED", {
        summary: "The run was cancelled.",
        why: `Branchline received ${signalName}.`,
        fix: "Run it again.",
    });
}
const cancelTimes = new WeakMap();
async function runUntil(ms, afterCancelMs, cancellation, work) {
    const controller = new AbortController();
    (0,external_node_events_.setMaxListeners)(0, controller.signal, cancellation);
    const countdown = new Countdown(ms, () => controller.abort(timedOut(ms)));
    const countdowns = [countdown, ...(deadlines.getStore()?.countdowns ?? [])];
    let afterCancel;
    const onCancel = () => {
        const cancelledAt = cancelTimes.get(cancellation) ?? Date.now();
        cancelTimes.set(cancellation, cancelledAt);
        // Graces follow one another, so together they end at twice the allowance.
        const wait = Math.min(afterCancelMs, cancelledAt + 2 * afterCancelMs - Date.now());
        if (wait > 0)
            afterCancel = setTimeout(() => controller.abort(cancellation.reason), wait);
        else
            controller.abort(cancellation.reason);
    };
    if (cancellation.aborted)
        onCancel();
    else
        cancellation.addEventListener("abort", onCancel);
    try {
        return await deadlines.run({ signal: controller.signal, countdowns, cancellation }, work);
    }
    finally {
        countdown.stop();
        clearTimeout(afterCancel);
        cancellation.removeEventListener("abort", onCancel);
    }
}
function timedOut(ms) {
    return new error/* BranchlineError */.Lq("TIMED_OUT", {
        summary: "The run did not finish in time.",
        why: `It was still waiting after ${(0,duration/* formatDuration */.a)(ms)}.`,
        fix: "Raise `timeout`, or look at what the platform is waiting for.",
    });
}


/***/ }),

/***/ 52261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const PART = /(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)\s*/g;
/** Reads `90s`, `20m`, `3d` or `1h30m` as milliseconds. A bare number has no unit, so only `0` passes. */
function parseDuration(text) {
    const lower = text.trim().toLowerCase();
    if (lower === "0")
        return 0;
    if (lower === "" || lower.length > 64 || lower.replace(PART, "") !== "")
        return undefined;
    let total = 0;
    for (const [, amount, unit] of lower.matchAll(PART))
        total += Number(amount) * UNITS[unit];
    return Math.round(total);
}
function formatDuration(ms) {
    if (ms < 2 * UNITS.m)
        return `${Math.max(1, Math.round(ms / UNITS.s))} s`;
    if (ms < 2 * UNITS.h)
        return `${Math.round(ms / UNITS.m)} min`;
    if (ms < 2 * UNITS.d)
        return `${Math.round(ms / UNITS.h)} h`;
    return `${Math.round(ms / UNITS.d)} days`;
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   W: () => (/* binding */ branchOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81260);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _promises_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48731);




/** Questions to the Git repository around a folder. Without one, or without Git, the answer is nothing. */
class Git {
    folder;
    environment;
    constructor(folder, environment) {
        this.folder = folder;
        this.environment = environment;
    }
    /** In one process where it can, since every run waits for this. */
    async checkout() {
        const answer = await this.read("rev-parse", "HEAD", "--symbolic-full-name", "HEAD", "--show-toplevel");
        const [commit, ref, ...lines] = answer?.split("\n") ?? [];
        if (answer)
            return { root: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(lines.join("\n")), commit, branch: branchOf(ref) };
        // Before the first commit, HEAD names nothing.
        const [root, unborn] = await Promise.all([
            this.read("rev-parse", "--show-toplevel"),
            this.read("symbolic-ref", "--quiet", "HEAD"),
        ]);
        return root ? { root: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(root), commit: undefined, branch: branchOf(unborn) } : undefined;
    }
    originUrl() {
        return this.read("config", "--get", "remote.origin.url");
    }
    /** The remote's default branch, or the customary one that exists here. */
    async defaultBranch() {
        const remote = await this.read("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
        const local = remote ?? (await this.read("for-each-ref", "--format=%(refname)", "refs/heads/main", "refs/heads/master"));
        return local?.split("\n")[0]?.replace(/^refs\/(remotes\/origin|heads)\//, "") || undefined;
    }
    /** Read from the commit itself, so a shallow clone has them too. */
    parents = (0,_promises_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(async () => {
        const header = (await this.read("cat-file", "commit", "HEAD"))?.split("\n\n")[0] ?? "";
        return header.split("\n").flatMap((line) => (line.startsWith("parent ") ? [line.slice("parent ".length)] : []));
    });
    /** False also when a shallow clone lacks the commits to tell. */
    async isAncestor(older, newer) {
        return (await this.read("merge-base", "--is-ancestor", "--end-of-options", older, newer)) !== undefined;
    }
    /** Paths from the root; a renamed file has both of its names. Nothing when a shallow clone lacks a commit. */
    async changedFiles(from, to) {
        const diff = ["diff", "--name-only", "--no-renames", "-z", "--end-of-options", from, to, "--"];
        return (await this.read("-c", "diff.relative=false", ...diff))?.split("\0").filter(Boolean);
    }
    /** What `git ls-files` prints, with a NUL after each file. */
    listFiles(...options) {
        return this.read("-c", "core.fsmonitor=false", "ls-files", "-z", ...options);
    }
    /** Those that are set. The names are in lower case. */
    async settings(...names) {
        const lines = (await this.read("config", "--get-regexp", `^(${names.join("|")})$`))?.split("\n") ?? [];
        return new Map(lines.map((line) => line.split(" ")).map(([name = "", value = "true"]) => [name, value]));
    }
    async hasEdits() {
        return Boolean(await this.run(["--no-optional-locks", "status", "--porcelain", "--untracked-files=no", "."]));
    }
    /** The tracked files of the whole repository that differ from `HEAD`. Nothing when Git cannot say. */
    async listEdits() {
        const diff = ["diff", "--name-only", "--no-renames", "--no-relative", "-z", "HEAD", "--"];
        return (await this.run(["--no-optional-locks", ...diff]))?.split("\0").filter(Boolean);
    }
    /** In a container job another user owns the checkout. These commands run nothing that its config names. */
    read(...args) {
        return this.run(["-c", "safe.directory=*", ...args]);
    }
    async run(args) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.folder))
            return undefined;
        const options = { cwd: this.folder, env: this.environment, silent: true, ignoreReturnCode: true };
        const output = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_1__/* .getExecOutput */ .H)("git", args, options).catch(() => undefined);
        return output?.exitCode === 0 ? output.stdout.trim() : undefined;
    }
}
/** Nothing for a tag, or for a detached head. */
function branchOf(ref) {
    return /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];
}


/***/ }),

/***/ 57271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);

/** Drops terminal codes, half characters and marks that turn the reading direction, and breaks up workflow commands. */
function printable(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text.replace(/[\p{Cs}\p{Bidi_Control}]/gu, ""))
        .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n")
        .replace(/[^\P{Cc}\n\t]/gu, "")
        .replace(/^([^\S\n]*)::/gm, "$1∷")
        .replaceAll("##[", "## [");
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   n1: () => (/* binding */ followLinks),
/* harmony export */   xu: () => (/* binding */ escapesBySymlink)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function isInside(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way !== ".." && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** With symlinks resolved, or as it is when nothing is there. */
function realPath(path) {
    return followLinks(path) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path);
}
/** Whether a path that passes through `folder` is led out of it, or into Git's own files, by a symlink. */
function escapesBySymlink(folder, path) {
    if (!passesThrough(folder, path))
        return false;
    const real = followLinks(path);
    // A link to a pipe can be opened though it has no real path.
    if (real === undefined)
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path);
    return !isInside(folder, real) || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, real).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).includes(".git");
}
/** By any of its names: a runner's workspace may itself lie behind a link. */
function passesThrough(folder, path) {
    return isInside(folder, realPath(path)) || ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) !== path && passesThrough(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path)));
}
/** Node's own resolver cancels `link/..` as text, and so can name another file than the system would open. */
function followLinks(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 48731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   TZ: () => (/* binding */ valueIfAny),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   oA: () => (/* binding */ unwrap),
/* harmony export */   t8: () => (/* binding */ finishAll)
/* harmony export */ });
/** Runs `work` at the first call, and gives every call its result. */
function once(work) {
    let result;
    return () => {
        result ??= work();
        return result;
    };
}
/** The value of a settled promise, or else its error, thrown now. */
function unwrap(settled) {
    if (settled.status === "rejected")
        throw settled.reason;
    return settled.value;
}
function valueIfAny(settled) {
    return settled.status === "fulfilled" ? settled.value : undefined;
}
/** Like `Promise.all`, but no write is still on its way when a failure is reported. */
async function finishAll(work) {
    await Promise.allSettled(work);
    return Promise.all(work);
}
/** Does `work` on all items at once, except that each waits for those that it comes after. There must be no cycle. */
function inOrder(items, comesAfter, work) {
    const start = async (item) => {
        const earlier = items.filter((other) => comesAfter(item, other));
        await Promise.all(earlier.map((other) => starters.get(other)?.()));
        return work(item, earlier);
    };
    const starters = new Map(items.map((item) => [item, once(() => start(item))]));
    return Promise.all([...starters.values()].map((starter) => starter()));
}
/** What `find` gave for that key, which it is asked for only once. */
function remember(known, key, find) {
    const value = known.get(key) ?? find();
    known.set(key, value);
    return value;
}


/***/ }),

/***/ 47797:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   H2: () => (/* binding */ readDecodedFile),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(18377);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55703);





/** Above the 25 MB that GitHub allows an event's payload, the largest text that we read. */
const MOST_MIB = 32;
const SAMPLE_BYTES = 512;
/** What PowerShell's `>>` adds to a UTF-8 file. A line beyond ASCII keeps its NULs, for the reader to refuse. */
const APPENDED_UTF16_LINE = /(?<=\n\0?)(?:[\t\r -~]\0){0,8192}\n\0/g;
/** The text of a file however its editor saved it, with `\n` for line ends. Undefined if there is no such file. */
async function readTextFile(file) {
    return (await readDecodedFile(file))?.text;
}
async function readDecodedFile(file) {
    const bytes = await readBytes(file);
    return bytes && decodeText(bytes);
}
function decodeText(bytes) {
    const encoding = utf16Of(bytes) ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? "utf-8" : undefined);
    const isGuessed = encoding === undefined;
    const decoded = (encoding ? new TextDecoder(encoding).decode(bytes) : guess(bytes)).replace(/^(?:\uFEFF|ï»¿)+/, "");
    const text = decoded.includes("\0")
        ? decoded.replace(APPENDED_UTF16_LINE, (line) => line.replaceAll("\0", ""))
        : decoded;
    // A lone CR ends a line only where nothing else does: macOS ignore files name a file "Icon\r".
    return { text: text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n"), isGuessed };
}
/** Stretch by stretch, so that one stray byte does not garble a file that is otherwise UTF-8. */
function guess(bytes) {
    const codePage = new TextDecoder("windows-1252");
    return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (stretch) => {
        const part = Buffer.from(stretch, "latin1");
        // Unless it streams, the decoder of several Node releases reads Windows-1252 as Latin-1.
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part) ? part.toString() : codePage.decode(part, { stream: true });
    });
}
function utf16Of(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return "utf-16le";
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return "utf-16be";
    // Without a byte-order mark, the empty halves of its ASCII characters give UTF-16 away.
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    if (!sample.subarray(0, 2).includes(0))
        return undefined;
    const zerosAt = (parity) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
    const lead = zerosAt(1) - zerosAt(0);
    if (Math.abs(lead) <= sample.length / 16 || bytes.length % 2 === 1)
        return undefined;
    return lead > 0 ? "utf-16le" : "utf-16be";
}
async function readBytes(file) {
    const signal = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_4__/* .currentSignal */ .e3)();
    const most = MOST_MIB * 2 ** 20;
    try {
        // A pipe tells no size, so the read has its own bound.
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(file)).size <= most) {
            const bytes = Buffer.concat(await (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(file, { end: most, signal }).toArray());
            if (bytes.length <= most)
                return bytes;
        }
    }
    catch (cause) {
        signal.throwIfAborted();
        const { code } = cause;
        if (code === "ENOENT" || code === "ENOTDIR")
            return undefined;
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .BranchlineError */ .Lq("USAGE_ERROR", {
            summary: `${file} cannot be read.`,
            why: code === "EISDIR" ? "It is a folder." : `The system answered ${code}.`,
            fix: "Make it a file that this user may read.",
            cause,
        });
    }
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_3__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
        summary: `${file} is over a limit.`,
        why: `Branchline accepts at most ${MOST_MIB} MiB in a text file that it reads.`,
        fix: "Check that it is the right file.",
    });
}


/***/ }),

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   l9: () => (/* binding */ formatPercent),
/* harmony export */   sw: () => (/* binding */ isSameCommit),
/* harmony export */   yR: () => (/* binding */ slug)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** The first few, and how many more there are. */
function listSome(items, most = 3) {
    const rest = items.length - most;
    return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function formatPercent(fraction) {
    return `${Number((fraction * 100).toFixed(fraction < 0.01 ? 2 : 1))}%`;
}
function shortCommit(commit) {
    return commit.slice(0, 7);
}
/** Whether two names of a commit agree, when either may be shortened. */
function isSameCommit(one, other) {
    if (!one || !other || Math.min(one.length, other.length) < 7)
        return false;
    return one.startsWith(other) || other.startsWith(one);
}
/** A stable hash in lower-case letters and digits, which every platform accepts in a name. */
function shortHash(length, ...parts) {
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(parts)).digest("hex");
    return BigInt(`0x${digest}`).toString(36).slice(-length);
}
/** Lower-case letters, digits and inner hyphens: valid as a host label. May be empty. */
function slug(text, length) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
    return plain
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-/, "")
        .slice(0, length)
        .replace(/-$/, "");
}


/***/ }),

/***/ 52450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58371);



const SIMPLIFY = "Write it out plainly, with fewer levels and anchors.";
/** The parser's own search for a repeated key compares every pair, which takes minutes on a long map. */
const OPTIONS = {
    schema: "failsafe",
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: "silent",
};
/** Reads YAML with every scalar as text, so that `1.10` and `no` stay as they were typed. */
function parseYaml(subject, source) {
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlBytes", Buffer.byteLength(source), subject, "Make it shorter.");
    // The parser recurses, so depth is measured before it runs.
    (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlDepth", nestingOf(source), subject, SIMPLIFY);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(source, { ...OPTIONS, lineCounter });
    const invalid = (offset, cause) => new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6(`is not valid YAML at line ${lineCounter.linePos(offset).line}: ${cause}`, "Mend that line.");
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION")
        throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitExceeded */ .FU)("yamlDepth", subject, SIMPLIFY);
    // The parser's own message quotes the line, which may hold a secret.
    if (error)
        return invalid(error.pos[1], error.code.toLowerCase().replaceAll("_", " "));
    try {
        const { aliases, repeatedKeyAt } = scan(document);
        (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlAliases", aliases, subject, SIMPLIFY);
        if (repeatedKeyAt !== undefined)
            return invalid(repeatedKeyAt, "duplicate key");
        const value = document.toJS({ maxAliasCount: _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlAliases.most });
        (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .enforceLimit */ .y8)("yamlDepth", depthOf(value, 0), subject, SIMPLIFY);
        return value;
    }
    catch (fault) {
        if (fault instanceof RangeError || /excessive/i.test(String(fault))) {
            throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .limitExceeded */ .FU)("yamlAliases", subject, SIMPLIFY);
        }
        if (fault instanceof ReferenceError || /merge/i.test(String(fault))) {
            return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6("uses an alias that names no usable anchor", "Quote text that starts with `*`.");
        }
        throw fault;
    }
}
function scan(document) {
    let aliases = 0;
    let repeatedKeyAt;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias() {
            aliases++;
        },
        Map(_, { items }) {
            const seen = new Set();
            for (const key of items.map((pair) => pair.key).filter(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)) {
                if (seen.has(key.value))
                    repeatedKeyAt ??= key.range?.[0];
                seen.add(key.value);
            }
        },
    });
    return { aliases, repeatedKeyAt };
}
/** Brackets, and indicators that share a line: the nesting that costs the writer a byte or two a level. */
function nestingOf(source) {
    let [brackets, indicators, deepest] = [0, 0, 0];
    for (const token of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(source)) {
        if (token === "[" || token === "{")
            brackets++;
        else if (token === "]" || token === "}")
            brackets--;
        else if (token === "-" || token === "?")
            indicators++;
        else if (token.endsWith("\n"))
            indicators = 0;
        deepest = Math.max(deepest, brackets + indicators);
    }
    return deepest;
}
/** Stops counting past the limit, because an alias can make a value hold itself. */
function depthOf(value, depth) {
    if (typeof value !== "object" || value === null || depth > _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlDepth.most)
        return depth;
    let deepest = depth;
    for (const child of Object.values(value)) {
        deepest = Math.max(deepest, depthOf(child, depth + 1));
        if (deepest > _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.yamlDepth.most)
            break;
    }
    return deepest;
}


/***/ }),

/***/ 68468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ parseVariables)
});

;// CONCATENATED MODULE: ./src/variables/dotenv.ts
const ESCAPES = { n: "\n", r: "\r", '"': '"', "\\": "\\" };
/** Without braces, only a name in capitals that starts a word: passwords and their hashes are full of `$`. */
const EXPANSION = /(?<!\\)\$\{[A-Za-z_]\w*(?::?[-+?=][^}]*)?\}|(?<![\w$\\])\$[A-Z][A-Z\d_]+(?![\w$])/;
const QUOTE_IT = "Put a value that spans lines in quotes, or pass it by a bare `KEY`.";
const USE_OTHER_QUOTES = "Close the quote, and wrap a value that holds quotes in another kind: ', \" or `.";
function* parseDotenv(text) {
    const lines = new Lines(text);
    for (let previous = ""; lines.advance(); previous = lines.current) {
        const line = lines.number;
        const start = lines.current.trimStart();
        if (start === "" || start.startsWith("#"))
            continue;
        if (endsBase64(start.trimEnd(), previous))
            yield { line, cause: "continues the value above it", fix: QUOTE_IT };
        else
            yield { line, ...readStatement(start.replace(/^export\s+(?=[^\s=])/, ""), lines) };
    }
}
class Lines {
    text;
    current = "";
    number = 0;
    next = 0;
    constructor(text) {
        this.text = text;
    }
    advance() {
        if (this.next > this.text.length)
            return false;
        const end = this.text.indexOf("\n", this.next);
        this.current = this.text.slice(this.next, end < 0 ? undefined : end);
        this.next += this.current.length + 1;
        this.number++;
        return true;
    }
}
function readStatement(statement, lines) {
    const head = withoutComment(statement);
    const equals = head.indexOf("=");
    const name = (equals < 0 ? head : head.slice(0, equals)).trim();
    if (/^[\w.-]+:(?:\s|$)/.test(name))
        return { cause: "has `:` after its name", fix: "Write `KEY=value`, not YAML." };
    if (equals < 0)
        return { name, value: undefined };
    const rest = statement.slice(equals + 1);
    if (/^\s*["'`]/.test(rest))
        return readQuoted(name, rest.trimStart(), lines);
    const value = withoutComment(rest).trim();
    if (/^[“„‘].*[”“’]$/.test(value))
        return { cause: "has curly quotes round its value", fix: "Use straight quotes." };
    if (!value.startsWith("-----BEGIN ") || value.includes("-----END "))
        return entryOf(name, value);
    while (!lines.current.includes("-----END ") && lines.advance())
        ;
    return { cause: "starts a key or certificate that is not in quotes", fix: QUOTE_IT };
}
function readQuoted(name, opening, lines) {
    const quote = opening.charAt(0);
    const parts = [];
    let rest = opening.slice(1);
    let end = closingQuote(rest, quote);
    while (end < 0) {
        parts.push(rest);
        if (!lines.advance())
            return { cause: "opens a quote that is never closed", fix: USE_OTHER_QUOTES };
        rest = lines.current;
        end = closingQuote(rest, quote);
    }
    if (withoutComment(rest.slice(end + 1)).trim() !== "") {
        const where = parts.length > 0 ? ` on line ${lines.number}` : "";
        return { cause: `has text after its closing quote${where}`, fix: USE_OTHER_QUOTES };
    }
    const value = [...parts, rest.slice(0, end)].join("\n");
    if (quote === "'")
        return { name, value };
    return entryOf(name, quote === '"' ? value.replace(/\\(.)/g, (all, letter) => ESCAPES[letter] ?? all) : value);
}
function entryOf(name, value) {
    return EXPANSION.test(value) ? { name, value, looksExpanded: true } : { name, value };
}
function closingQuote(text, quote) {
    for (let at = 0; at < text.length; at++) {
        if (text[at] === quote)
            return at;
        if (text[at] === "\\" && quote === '"')
            at++;
    }
    return -1;
}
function withoutComment(text) {
    const comment = text.search(/\s#/);
    return comment < 0 ? text : text.slice(0, comment);
}
/** The padded last line of wrapped base64 reads as `KEY=`, and would be shown and deployed as a name. */
function endsBase64(line, previous) {
    const isPadded = line.length % 4 === 0 && /^[A-Za-z0-9]+==?$/.test(line) && /[a-z]|==/.test(line);
    return isPadded && /^[A-Za-z0-9+/]{60}$/.test(previous.trimEnd().slice(-60));
}

;// CONCATENATED MODULE: ./src/variables/json.ts
const SCALAR = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
/** `JSON.parse` would round long numbers, turn 1.10 into 1.1, hide duplicate keys and quote the text in its errors. */
function* parseJsonObject(text) {
    const tokens = new Tokens(text);
    const broken = () => ({
        line: tokens.line,
        cause: "is not valid in a JSON object",
        fix: 'Write `{ "KEY": "value" }` with no comments or trailing commas, or one `KEY=value` a line.',
    });
    if (tokens.next() !== "{")
        return yield broken();
    let token = tokens.next();
    for (let isOpen = token !== "}"; isOpen;) {
        const [name, line] = [stringOf(token), tokens.line];
        if (name === undefined || tokens.next() !== ":")
            return yield broken();
        token = tokens.next();
        const value = SCALAR.test(token) ? token : stringOf(token);
        if (value !== undefined)
            yield { name, value, line };
        else if (token === "null" || tokens.skipNested(token)) {
            yield { line, cause: "has a null, a list or an object as its value", fix: "Give the value as a JSON string." };
        }
        else
            return yield broken();
        token = tokens.next();
        if (token === ",")
            token = tokens.next();
        else if (token === "}")
            isOpen = false;
        else
            return yield broken();
    }
    if (tokens.next() !== "")
        yield broken();
}
class Tokens {
    text;
    line = 1;
    pattern = /(\s*)("(?:[^"\\\n]+|\\.)*"?|[\w.+-]+|\S)/y;
    hasEnded = false;
    constructor(text) {
        this.text = text;
    }
    /** Empty at the end of the text. */
    next() {
        const [, space = "", token = ""] = (!this.hasEnded && this.pattern.exec(this.text)) || [];
        this.hasEnded = token === "";
        this.line += space.split("\n").length - 1;
        return token;
    }
    /** Passes the list or object that `first` opens. False if it opens none, or one that never closes. */
    skipNested(first) {
        let depth = 0;
        for (let token = first; token !== ""; token = this.next()) {
            if (token === "{" || token === "[")
                depth++;
            else if (depth === 0)
                break;
            else if ((token === "}" || token === "]") && --depth === 0)
                return true;
        }
        return false;
    }
}
function stringOf(token) {
    try {
        return token.startsWith('"') ? JSON.parse(token) : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/variables/parse.ts


const NAME = /^[A-Za-z_][\w.-]*$/;
const NOT_TEXT = /[\0\p{Surrogate}]/u;
/** Reads dotenv text or a JSON object, giving its entries and faults in the order of their lines. */
function* parseVariables(source) {
    const text = source.replaceAll("\r\n", "\n");
    for (const item of /^\s*[{[](?![\w .-]+\])/.test(text) ? parseJsonObject(text) : parseDotenv(text)) {
        yield "cause" in item ? item : (checkEntry(item) ?? item);
    }
}
function checkEntry({ name, value = "", line }) {
    if (NOT_TEXT.test(name + value)) {
        return { line, cause: "holds a character that no variable can carry, such as NUL", fix: "Save the text as UTF-8." };
    }
    if (NAME.test(name))
        return undefined;
    const fix = "Make names of letters, digits and `_`, not starting with a digit. Quote a value that spans lines.";
    return { line, cause: "does not start with a variable's name", fix };
}


/***/ }),

/***/ 1246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   NQ: () => (/* binding */ isWorthHidingAsPassword),
/* harmony export */   P: () => (/* binding */ isOrdinary),
/* harmony export */   Wr: () => (/* binding */ credentialsIn),
/* harmony export */   a_: () => (/* binding */ encodingsOf),
/* harmony export */   mX: () => (/* binding */ namesPassword)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
// What in a value is worth hiding, and the shapes in which it may turn up.

const SHORTEST_SECRET = 6;
const COMMON_WORD = /^(?:production|development|preview|staging|testing|enabled|disabled|default|verbose|warning|localhost|undefined|standalone|required|password|secret|postgres|postgresql|railway|prisma|partiri|branchline)$/i;
const ORDINARY = [
    COMMON_WORD,
    /^(?:[A-Z]?[a-z]{1,8}|[A-Z]{1,8})$/,
    /^(?:[\d.]{1,8}|127\.0\.0\.1|v?\d{1,3}\.\d{1,3}\.\d{1,3})$/,
    // A cloud region, and a path such as /api/v1.
    /^[a-z]{2,6}-(?:north|south|east|west|central)[a-z]*-?\d$/,
    /^(?:\/[a-z]{1,8}\d?){1,3}\/?$/,
    // An origin with no credentials, path or query tells nobody anything, and may be our own output.
    /^[a-z][a-z+]{1,15}:\/\/(?:[\w.-]+(?::\d*)?\/?)?$/,
    /^[\s{}[\](),;"'=*#-]*$/,
];
const CREDENTIAL_NAME = /pass|pwd|secret|token|key|sig|credential|auth(?!or)/i;
/** Stricter, since `AUTH_PROVIDER=github` and `TOKEN_TTL=604800` are only about a credential. */
const PASSWORD_NAME = /passw|secret|(?:pass|phrase|pwd|token|key|credentials?|auth)[_\d]*$/i;
/** Where `openssl` and `base64` break their lines. */
const BASE64_WIDTHS = [64, 76];
const USER_INFO = /:\/\/([^\s:/@]*)(?::([^\s/]*))?@/g;
/** A query's parameter, a connection string's setting, or a JSON member. */
const SETTING = /(?:^|[?&;#\s])([\w.-]{1,64})=([^\s&;#]+)|"([\w.-]{1,64})"\s*:\s*"([^"\n]+)"/g;
/** A parameter this long is a token, whatever it is called. */
const OPAQUE = /^[\w%+/=.~-]{24,}$/;
/** Hiding `true`, `3000` or `production` would garble every log, and make the runner withhold outputs. */
function isOrdinary(value) {
    const text = value.trim();
    return text.length < SHORTEST_SECRET || ORDINARY.some((pattern) => pattern.test(text));
}
/** A password may well be one word or a few digits, so less passes for ordinary. */
function isWorthHidingAsPassword(value) {
    return !isOrdinary(value) || (/^\w{6,}$/.test(value) && !COMMON_WORD.test(value));
}
function namesPassword(name) {
    return PASSWORD_NAME.test(name);
}
/** Keys are often stored with a written `\n`, and printed with a real one. */
function linesOf(value) {
    return value.split(/[\r\n]|\\n/).flatMap((line) => line.trim() || []);
}
/** The passwords and tokens inside a URL, a connection string or JSON, which an error may print by themselves. */
function credentialsIn(value) {
    const found = [];
    for (const [, user = "", password] of value.matchAll(USER_INFO)) {
        if (password)
            found.push(password);
        if (OPAQUE.test(user) || (!password && !isOrdinary(user)))
            found.push(user);
    }
    for (const [, key, setting = "", member = "", text = ""] of value.matchAll(SETTING)) {
        if (CREDENTIAL_NAME.test(key ?? member) || OPAQUE.test(setting))
            found.push(setting || text);
    }
    const literal = found.filter((part) => !part.includes("{{"));
    return literal.flatMap((part) => [part, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(part)]).filter(isWorthHidingAsPassword);
}
function encodingsOf(secret) {
    const bytes = Buffer.from(secret);
    // Through bytes, because a lone surrogate cannot be URL-encoded.
    const inUrl = encodeURIComponent(bytes.toString());
    const strict = inUrl.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    const inForm = new URLSearchParams({ "": secret }).toString().slice(1);
    const inJson = JSON.stringify(secret).slice(1, -1);
    // Python escapes all that is not ASCII, and Go what is special in HTML.
    const escaped = [/[\x7f-\uffff]/g, /[<>&]/g].map((marks) => inJson.replace(marks, jsonEscape));
    const base64 = [bytes.toString("base64"), ...[0, 1, 2].map((shift) => base64Within(bytes, shift))];
    const urlSafe = [
        bytes.toString("base64url"),
        ...base64.map((form) => form.replaceAll("+", "-").replaceAll("/", "_")),
    ];
    const wrapped = BASE64_WIDTHS.flatMap((width) => wrap(base64Within(bytes, 0), width));
    const inPath = [strict.replaceAll("%2F", "/"), encodeURI(bytes.toString())];
    const forms = [inUrl, strict, inForm, ...inPath, inJson, ...escaped, ...base64, ...urlSafe, ...wrapped];
    return [...new Set(forms)].filter((form) => form.length >= SHORTEST_SECRET);
}
/** The characters that depend on `bytes` alone, when they come `shift` bytes into a group of three. */
function base64Within(bytes, shift) {
    const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString("base64");
    return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
}
function wrap(text, width) {
    return Array.from({ length: Math.ceil(text.length / width) }, (_, line) => text.slice(line * width, (line + 1) * width));
}
function jsonEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}


/***/ }),

/***/ 62165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sb: () => (/* binding */ Secrets),
  RB: () => (/* binding */ logTail),
  g$: () => (/* binding */ publishable)
});

// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
;// CONCATENATED MODULE: ./src/variables/finder.ts
/** Strings are looked up by this many of their first or last characters. */
const KEY_LENGTH = 6;
/** A longer string is kept in pieces, which bounds the work at any one place in a text. */
const PIECE_LENGTH = 128;
/** Less than this at the edge of a text is more likely chance than a cut. */
const SHORTEST_CUT = 8;
/** Finds any of many strings in one pass over a text. */
class Finder {
    pieces = new Set();
    tiny = [];
    byHead = new Map();
    byTail = new Map();
    add(text) {
        for (let at = 0; at < text.length; at += PIECE_LENGTH) {
            // The last piece reaches back, so that it is never short enough to match by chance.
            const start = Math.max(Math.min(at, text.length - PIECE_LENGTH), 0);
            this.addPiece(text.slice(start, start + PIECE_LENGTH));
        }
    }
    /** Every occurrence, overlapping ones too, in no order. */
    findWhole(text) {
        const spans = [];
        for (let at = 0; at + KEY_LENGTH <= text.length; at++) {
            const lengths = this.byHead.get(keyAt(text, at))?.lengths;
            const length = lengths?.find((one) => at + one <= text.length && this.pieces.has(text.slice(at, at + one)));
            if (length)
                addSpan(spans, at, at + length);
        }
        for (const piece of this.tiny) {
            for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1))
                spans.push([at, at + piece.length]);
        }
        return spans;
    }
    /** The longest start of `text` that is the end of a string, and what that string has before it. */
    findCutAtStart(text) {
        for (let end = Math.min(text.length, PIECE_LENGTH); end >= SHORTEST_CUT; end--) {
            const candidates = this.byTail.get(keyAt(text, end - KEY_LENGTH));
            if (!candidates)
                continue;
            const fragment = text.slice(0, end);
            const piece = candidates.find((candidate) => candidate.endsWith(fragment));
            if (piece)
                return { fragment, lost: piece.slice(0, -end) };
        }
        return undefined;
    }
    /** The longest end of `text` that is the start of a string. */
    findCutAtEnd(text) {
        for (let start = Math.max(text.length - PIECE_LENGTH, 0); start + SHORTEST_CUT <= text.length; start++) {
            const candidates = this.byHead.get(keyAt(text, start))?.pieces;
            if (!candidates)
                continue;
            const fragment = text.slice(start);
            if (candidates.some((candidate) => candidate.startsWith(fragment)))
                return fragment;
        }
        return undefined;
    }
    addPiece(piece) {
        if (this.pieces.has(piece))
            return;
        this.pieces.add(piece);
        if (piece.length < KEY_LENGTH) {
            this.tiny.push(piece);
            return;
        }
        const [headKey, tailKey] = [keyAt(piece, 0), keyAt(piece, piece.length - KEY_LENGTH)];
        // A list is made with its first entry: pushing onto an empty one reserves room for many, and most hold one.
        const head = this.byHead.get(headKey);
        if (!head)
            this.byHead.set(headKey, { pieces: [piece], lengths: [piece.length] });
        else {
            head.pieces.push(piece);
            if (!head.lengths.includes(piece.length))
                head.lengths = [...head.lengths, piece.length].sort((a, b) => b - a);
        }
        const tail = this.byTail.get(tailKey);
        if (tail)
            tail.push(piece);
        else
            this.byTail.set(tailKey, [piece]);
    }
}
/** Joins spans that touch or overlap, and puts them in order. */
function mergeSpans(spans) {
    const merged = [];
    for (const [start, end] of spans.toSorted(([one], [other]) => one - other))
        addSpan(merged, start, end);
    return merged;
}
function addSpan(spans, start, end) {
    const last = spans.at(-1);
    if (last && start <= last[1])
        last[1] = Math.max(last[1], end);
    else
        spans.push([start, end]);
}
/** Small enough for the engine to keep as an integer. */
function keyAt(text, start) {
    let key = 0;
    for (let at = start; at < start + KEY_LENGTH; at++)
        key = (Math.imul(key, 131) + text.charCodeAt(at)) & 0x3fffffff;
    return key;
}

// EXTERNAL MODULE: ./src/variables/secret-parts.ts
var secret_parts = __webpack_require__(1246);
;// CONCATENATED MODULE: ./src/variables/secrets.ts



const HIDDEN = "***";
/** The last part of a URL is often the app's name, and so are the first words of our own lines. */
const PLAIN_NAME = /^[a-z]+(?:[-_][a-z]+)*$/;
/** The values that must not leave the process, and the redactor that keeps them in. */
class Secrets {
    mask;
    values = new Set();
    masked = new Set();
    publicNames = new Set();
    finder = new Finder();
    /** `mask` tells the runner of each new secret. */
    constructor(mask = () => { }) {
        this.mask = mask;
    }
    /** A variable's value. Short and ordinary ones are left alone, since hiding `true` would garble everything. */
    add(value) {
        if (!(0,secret_parts/* isOrdinary */.P)(value))
            this.addToken(value);
    }
    /** A value that a platform holds under that name. */
    addStored(name, value) {
        if (!this.publicNames.has(name))
            this.add(value);
    }
    /** For a variable that holds a commit or a branch. Hiding those would have the runner withhold our outputs. */
    markPublic(name) {
        this.publicNames.add(name);
    }
    /** A value that is meant as a password: hidden even as a plain word, unless it is very short or very common. */
    addPassword(value) {
        if ((0,secret_parts/* isWorthHidingAsPassword */.NQ)(value))
            this.addToken(value);
    }
    /** A credential, whatever it looks like. */
    addToken(value) {
        if (value.trim() === "" || this.values.has(value))
            return;
        this.values.add(value);
        for (const secret of new Set([value, value.trim(), ...(0,secret_parts/* credentialsIn */.Wr)(value)])) {
            for (const form of [secret, ...(0,secret_parts/* encodingsOf */.a_)(secret)])
                this.finder.add(form);
            // The runner masks each line of what it is given, so a JSON value would cost every log its braces.
            if (!/[\r\n]/.test(secret.trim()) || !secret.split(/[\r\n]+/).some(secret_parts/* isOrdinary */.P))
                this.tellRunner(secret);
        }
        for (const line of (0,secret_parts/* linesOf */.Dx)(value).filter((one) => !(0,secret_parts/* isOrdinary */.P)(one))) {
            this.finder.add(line);
            this.tellRunner(line);
        }
    }
    redact(text) {
        if (this.values.size === 0)
            return text;
        let [redacted, shownFrom] = ["", 0];
        for (const [start, end] of mergeSpans([...this.finder.findWhole(text), ...this.findCuts(text)])) {
            redacted += text.slice(shownFrom, start) + HIDDEN;
            shownFrom = end;
        }
        return redacted + text.slice(shownFrom);
    }
    /** What is left of a secret when somebody else has cut the text, with or without an ellipsis. */
    findCuts(text) {
        const spans = [];
        const start = /^\s*(?:\.{3}|…)?/.exec(text)?.[0].length ?? 0;
        const { fragment = "", lost = "" } = this.finder.findCutAtStart(text.slice(start)) ?? {};
        if (!(0,secret_parts/* isOrdinary */.P)(fragment) && !(lost.endsWith("/") && PLAIN_NAME.test(fragment))) {
            spans.push([start, start + fragment.length]);
        }
        const trimmed = text.trimEnd();
        const end = trimmed.length - (/(?:\.{3}|…)$/.exec(trimmed.slice(-3))?.[0].length ?? 0);
        const opening = this.finder.findCutAtEnd(text.slice(0, end)) ?? "";
        if (!(0,secret_parts/* isOrdinary */.P)(opening))
            spans.push([end - opening.length, end]);
        return spans;
    }
    tellRunner(secret) {
        if (!this.masked.has(secret))
            this.mask(secret);
        this.masked.add(secret);
    }
}
/** Redacted on both sides of the clean-up, which can join a secret that a colour code had split. */
function publishable(text, secrets) {
    return secrets.redact((0,log/* printable */.g)(secrets.redact(text)));
}
const WIDTH = 400;
/** The end of a log, fit to show. It is cut only after redaction, since half a secret is harder to recognise. */
function logTail(log, secrets, lines = 40) {
    const all = publishable(log, secrets).trimEnd().split("\n");
    return all
        .slice(Math.max(all.length - lines, 0))
        .map(shorten)
        .join("\n");
}
function shorten(line) {
    return line.length <= WIDTH ? line : `${line.slice(0, WIDTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}


/***/ })

};
