export const id = 625;
export const ids = [625];
export const modules = {

/***/ 7847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   El: () => (/* binding */ withoutProductionKeys),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   gF: () => (/* binding */ tokensIn)
/* harmony export */ });
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2825);
/* harmony import */ var _variables_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8468);
/* harmony import */ var _inputs_apps_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9936);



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

/***/ 9936:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JM: () => (/* binding */ readApps),
/* harmony export */   lm: () => (/* binding */ envTextsOf),
/* harmony export */   y$: () => (/* binding */ envFilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8371);
/* harmony import */ var _errors_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(437);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2450);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2725);
/* harmony import */ var _purge_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1489);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7016);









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
    problems.push(...checkNeeds(specs));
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
    const inherited = own.type === "worker" ? { ...step.inputs, "health-path": undefined, port: undefined } : step.inputs;
    return {
        key,
        inputs: { ...inherited, ...own, path, app: own.app ?? key },
        variableLayers: [...step.variableLayers, { prefix, inputs: own }],
        needs: list("needs", needs),
        watch: [...step.watch, ...globs.map((glob) => ({ from: step.inputs.path, glob: glob.replaceAll("\\", "/") }))],
    };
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

/***/ 2725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mc: () => (/* binding */ INPUTS),
/* harmony export */   sN: () => (/* binding */ INPUT_ENTRIES)
/* harmony export */ });
/* unused harmony export OUTPUTS */
/* harmony import */ var _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2825);
/* harmony import */ var _platforms_target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2927);
/* harmony import */ var _report_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4506);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9189);
/* harmony import */ var _purge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1489);





const platformNames = _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.map((platform) => platform.name);
const tokenVariables = _platforms_index_js__WEBPACK_IMPORTED_MODULE_0__/* .PLATFORMS */ .P.flatMap((platform) => platform.tokenVariables);
const code = (names) => names.map((name) => `\`${name}\``).join(", ");
/** The one definition behind `action.yml`, the CLI's flags and the reference. */
const INPUTS = {
    platform: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(platformNames),
        description: `${code(platformNames)}. Unset: the one whose token variable is set; with none, the CLI takes \`local\`.`,
    },
    token: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .secret */ .rJ, description: `The platform's token. Unset: one of ${code(tokenVariables)}, or OIDC.` },
    "api-url": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .origin */ .TG, description: "The origin of the platform's API. HTTPS, or HTTP on loopback." },
    "github-token": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .secret */ .rJ, description: "Writes the comment and the Deployments." },
    command: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(Object.keys(_report_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .L)),
        default: "auto",
        description: `${code(Object.keys(_report_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .L))}.`,
    },
    project: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8, description: "The project's id, name or Railway dashboard URL. Unset: it is resolved." },
    app: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8, perApp: true, description: "The app's id or name. Unset: it is resolved." },
    path: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .path */ .Ae, default: ".", perApp: true, description: "The app's folder." },
    apps: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        description: "Several apps: a YAML map of name to `needs` and any per-app input.",
    },
    watch: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .paths */ .f0,
        perApp: true,
        description: "Globs of other files that count as the app's content, one a line, from the workspace. `../` starts at `path`.",
    },
    type: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(_platforms_target_js__WEBPACK_IMPORTED_MODULE_4__/* .APP_TYPES */ .y),
        perApp: true,
        description: "`web`, or `worker`: no address, and healthy while it keeps running. Unset: it is detected.",
    },
    image: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .image */ .Sl, perApp: true, description: "Deploy this image instead of the source." },
    branch: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk, description: "The branch whose preview is meant. Unset: the event's or checkout's." },
    pr: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD(2 ** 31 - 1), description: "The pull request that is meant. Unset: the event's." },
    "production-branch": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .branch */ .tk,
        description: "The branch that goes to production. Unset: the repository's default.",
    },
    "promote-on": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL(["any", "push"]),
        default: "any",
        description: "`push`: a merge's `closed` event is skipped, and its push promotes. `any`: whichever comes first.",
    },
    "production-environment": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8,
        description: "Railway: the environment that merges go to. Unset: `production`.",
    },
    "base-environment": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8,
        description: "Railway: the environment that a preview copies. Unset: the project's PR base.",
    },
    env: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        perApp: true,
        description: "Variables, as dotenv text or a JSON object. A bare `KEY` takes the step's environment variable.",
    },
    "env-preview": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, perApp: true, description: "As `env`, for previews only." },
    "env-production": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, perApp: true, description: "As `env`, for production only." },
    "env-file": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .paths */ .f0,
        perApp: true,
        description: "Files of variables, one a line. `{role}` stands for `preview` or `production`.",
    },
    "env-prune": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        default: "false",
        perApp: true,
        description: "Remove variables that Branchline set earlier and that are no longer declared.",
    },
    "build-command": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, perApp: true, description: "Builds the app. Unset: it is detected." },
    "pre-deploy-command": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        perApp: true,
        description: "Runs after the build and before the start, such as a migration.",
    },
    "start-command": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq, perApp: true, description: "Starts the app. Unset: it is detected." },
    port: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD(65535), perApp: true, description: "The port that the app listens on." },
    region: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8, perApp: true, description: "Where the app runs, by the platform's name for it." },
    "health-path": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx,
        perApp: true,
        description: "Must answer 2xx. Unset: `/` is followed to where it ends, which must not fail, or begin to refuse.",
    },
    "smoke-command": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq,
        perApp: true,
        description: "Runs in the app's folder with `BRANCHLINE_URL` set. A non-zero exit means unhealthy.",
    },
    timeout: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0(1), default: "20m", description: "How long the run may take." },
    "health-timeout": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0(1),
        default: "2m",
        perApp: true,
        description: "How long a started release may take to become healthy.",
    },
    "bake-time": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0(0),
        perApp: true,
        description: "How long a new production release is watched. Unset: `5s`, or `health-timeout` if that is shorter.",
    },
    database: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, default: "false", description: "Prisma: give each preview a database of its own." },
    "allow-paid-previews": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        default: "false",
        description: "Partiri: accept that each preview is charged for a month.",
    },
    backup: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, default: "false", description: "Back up production's data before a promote." },
    purge: {
        kind: _purge_js__WEBPACK_IMPORTED_MODULE_3__/* .purge */ .O,
        description: "YAML `{ url, tags, paths }`, posted after a healthy promote or rollback.",
    },
    "purge-token": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .secret */ .rJ, description: "The bearer token for `purge`." },
    label: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8, description: "Preview only pull requests with this label." },
    retention: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0(0),
        default: "0s",
        description: "Keep a closed pull request's preview this long; `sweep` then removes it.",
    },
    ttl: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .duration */ .p0(1), description: "`sweep` removes any preview that has had no deploy for this long." },
    to: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .line */ .n8, description: "`rollback`: a deployment id or commit. Unset: the previous healthy release." },
    comment: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, default: "true", description: "Keep a comment on the pull request." },
    "dry-run": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt, default: "false", description: "Show the plan and change nothing." },
    force: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        default: "false",
        description: "Deploy even if nothing changed, or if the commit was rolled back.",
    },
    yes: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt,
        default: "false",
        description: "Accept the downtime or the charge that a `CONFIRMATION_REQUIRED` names.",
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

/***/ 9189:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ path),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   Mn: () => (/* binding */ lines),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Sl: () => (/* binding */ image),
/* harmony export */   TG: () => (/* binding */ origin),
/* harmony export */   f0: () => (/* binding */ paths),
/* harmony export */   fM: () => (/* binding */ kind),
/* harmony export */   n8: () => (/* binding */ line),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   rJ: () => (/* binding */ secret),
/* harmony export */   tk: () => (/* binding */ branch),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8532);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(437);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8071);
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2261);





function kind(read) {
    return zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().transform((text, context) => {
        const value = read(text);
        if (!(value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6))
            return value;
        context.addIssue({ code: "custom", message: value.complaint, params: { fix: value.fix } });
        return zod__WEBPACK_IMPORTED_MODULE_4__/* .NEVER */ .tm;
    });
}
function quoted(text) {
    return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
const text = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP();
const line = kind((value) => /\p{Cc}/u.test(value) ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a line break or a control character", "Give it on one line.") : value);
const secret = kind((value) => /^[\x21-\x7e]+$/.test(value)
    ? value
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("holds a space, a line break or a character that no token has", "Copy the token into its secret again."));
const flag = kind((value) => /^(true|false)$/i.test(value)
    ? value.toLowerCase() === "true"
    : new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}`, "Use `true` or `false`."));
function duration(leastMs) {
    return kind((value) => {
        const ms = (0,_system_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDuration */ .E)(value);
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
function oneOf(choices) {
    return kind((value) => choices.find((choice) => choice === value.toLowerCase()) ??
        new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6(`is ${quoted(value)}, which is unknown`, (0,_errors_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .Z)(value, choices)));
}
function toForwardSlashes(path) {
    return path.replaceAll("\\", "/").replace(/(?<=[^/])\/+$/, "");
}
const path = line.transform(toForwardSlashes);
const lines = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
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
    if (url && (0,_http_address_js__WEBPACK_IMPORTED_MODULE_5__/* .isPrivateChannel */ .Z)(url) && url.href === `${url.origin}/`)
        return url.origin;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not an HTTPS origin", "Give it as `https://host`, with no path. Plain HTTP is allowed on loopback only.");
});


/***/ }),

/***/ 1489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ OneOrMany),
/* harmony export */   O: () => (/* binding */ purge)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _http_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8071);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2450);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9189);





/** A YAML list, or text with one item a line. */
const OneOrMany = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn, zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP())]).default([]);
const Purge = zod__WEBPACK_IMPORTED_MODULE_3__/* .strictObject */ .rej({ url: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().trim(), tags: OneOrMany, paths: OneOrMany });
const purge = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kind */ .fM)((text) => {
    const value = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseYaml */ .h)("The `purge` input", text);
    if (value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6)
        return value;
    const request = Purge.safeParse(value).data;
    if (!request) {
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("is not a map of `url`, `tags` and `paths`", "Write it as `{ url: /api/purge, tags: [products], paths: [/] }`.");
    }
    const absolute = URL.parse(request.url);
    if (absolute ? (0,_http_address_js__WEBPACK_IMPORTED_MODULE_4__/* .isPrivateChannel */ .Z)(absolute) : /^\/(?!\/)[^\s\\]*$/.test(request.url))
        return request;
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .InvalidValue */ .h6("has a `url` that `purge-token` cannot safely be sent to", "Give an HTTPS address, or a path on production such as `/api/purge`.");
});


/***/ }),

/***/ 7016:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs),
/* harmony export */   R: () => (/* binding */ readInput)
/* harmony export */ });
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2725);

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
    for (const issue of error?.issues ?? []) {
        const fix = issue.code === "custom" ? issue.params?.fix : undefined;
        problems.push({ message: `\`${label}\` ${issue.message}.`, fix: `\`${label}\`: ${fix}` });
    }
    return data;
}


/***/ }),

/***/ 5074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kn: () => (/* binding */ idTokenSource),
  zS: () => (/* binding */ readAccess),
  Zz: () => (/* binding */ readRemote),
  S6: () => (/* binding */ readWorkflow)
});

// UNUSED EXPORTS: parseRemote

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(3158);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(7964);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(178);
// EXTERNAL MODULE: ./src/github/pull-request.ts
var pull_request = __webpack_require__(2524);
;// CONCATENATED MODULE: ./src/config/event.ts



const Concluded = schemas/* object */.Ikc({ conclusion: schemas/* string */.YjP().nullish() });
const Payload = schemas/* object */.Ikc({
    action: schemas/* string */.YjP().optional(),
    ref: schemas/* string */.YjP().nullish(),
    ref_type: schemas/* string */.YjP().optional(),
    before: schemas/* string */.YjP().optional(),
    after: schemas/* string */.YjP().optional(),
    deleted: schemas/* boolean */.zMY().optional(),
    label: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).optional(),
    changes: schemas/* object */.Ikc({ base: schemas/* unknown */.L5J().optional() }).optional(),
    pull_request: pull_request/* RawPullRequest */.rQ.optional(),
    repository: pull_request/* RepositoryRef */["in"].extend({ default_branch: schemas/* string */.YjP().optional() }).optional(),
    workflow_run: Concluded.extend({
        head_branch: schemas/* string */.YjP().nullish(),
        head_sha: pull_request/* Commit */.gn,
        head_repository: pull_request/* RepositoryRef */["in"].nullish(),
    }).optional(),
    check_suite: Concluded.optional(),
    check_run: Concluded.optional(),
});
function readEvent(facts, json) {
    const { data: payload, error } = Payload.safeParse(json);
    if (!payload) {
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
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
        before: isPush ? pull_request/* Commit */.gn.safeParse(payload.before).data : undefined,
        badConclusion: followed?.conclusion === "success" ? undefined : followed && (followed.conclusion ?? "unfinished"),
    };
}
function interpret({ name, ref: runRef, sha }, payload) {
    const what = `the ${name} event`;
    if (payload.pull_request) {
        const pr = (0,pull_request/* toPullRequest */.c$)(payload.pull_request, payload.repository);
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
        const isFork = (0,pull_request/* isOtherRepository */.JA)(head_repository ?? null, payload.repository);
        return { kind: "other", what, branch: head_branch ?? undefined, commit: head_sha, isFork };
    }
    if (name === "schedule")
        return { kind: "schedule" };
    if (name === "delete") {
        if (payload.ref_type !== "branch" || !payload.ref)
            return { kind: "other", what: "a deleted tag" };
        return { kind: "branch-deleted", branch: payload.ref.replace(/^refs\/heads\//, "") };
    }
    // When a push deletes a ref, the runner's own ref falls back to the default branch.
    const ref = (name === "push" ? (payload.ref ?? runRef) : runRef) ?? "";
    const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
    if (!branch)
        return { kind: "other", what: ref.startsWith("refs/tags/") ? "a tag" : what, commit: sha };
    if (name !== "push" && name !== "workflow_dispatch")
        return { kind: "other", what, branch, commit: sha };
    if (branch.startsWith("gh-readonly-queue/"))
        return { kind: "other", what: "a merge queue's branch", branch, commit: sha };
    return payload.deleted ? { kind: "branch-deleted", branch } : { kind: "push", branch, commit: sha ?? payload.after };
}

;// CONCATENATED MODULE: ./src/config/workflow.ts
// What the runner's variables say of GitHub. No host is assumed, so Enterprise works as it is.






function serverOf(environment) {
    return (environment.GITHUB_SERVER_URL || "https://github.com").replace(/\/+$/, "");
}
async function readWorkflow(environment) {
    const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: file, GITHUB_RUN_ID: id, GITHUB_SHA: sha } = environment;
    if (!name)
        return undefined;
    const text = file && (await (0,text_file/* readTextFile */.Gu)(file));
    return {
        event: readEvent({ name, ref: environment.GITHUB_REF, sha: sha || undefined }, text ? (0,replies/* parseJson */.qF)(text) : {}),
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
        if (!(0,client/* isSuccess */.oJ)(reply)) {
            throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
                summary: "GitHub gave this job no OIDC token.",
                why: `It answered HTTP ${reply.status}.`,
                fix: "Add `id-token: write` to the job's `permissions`, or set `token`.",
            });
        }
        const { value } = (0,replies/* checkReply */.xk)("GitHub", schemas/* object */.Ikc({ value: schemas/* string */.YjP() }), (0,replies/* parseJson */.qF)(reply.text));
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

/***/ 6093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ exit),
/* harmony export */   Qo: () => (/* binding */ readEnvironment),
/* harmony export */   Wv: () => (/* binding */ readProcess),
/* harmony export */   cA: () => (/* binding */ openSecrets)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _config_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7847);
/* harmony import */ var _http_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7856);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5703);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2165);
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
    for (const password of (0,_http_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyPasswordsIn */ .gR)(environment))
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
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((flushed) => stream.write("", flushed))));
    process.exit(code);
}


/***/ }),

/***/ 8371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ limitExceeded),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   y8: () => (/* binding */ enforceLimit)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);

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

/***/ 437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ suggest)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The fix for a word that is not among `choices`: the likely one, or all of them. */
function suggest(word, choices) {
    const typed = word.toLowerCase().slice(0, 64);
    const nearest = choices.length > 0 ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, choices) : "";
    if (nearest && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, typed.length / 3))
        return `Did you mean \`${nearest}\`?`;
    return `Use one of: ${choices.join(", ")}.`;
}


/***/ }),

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gq: () => (/* binding */ GitHub),
/* harmony export */   md: () => (/* binding */ PAGE_SIZE),
/* harmony export */   z$: () => (/* binding */ bestEffort)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3158);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7964);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5703);





const BEST_EFFORT_MS = 45_000;
const PAGE_SIZE = 100;
const MOST_PAGES = 300;
const Refusal = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), errors: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })).catch([]) });
const Viewer = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ viewer: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }) }) });
/** One repository's REST API. */
class GitHub {
    access;
    http;
    clockOffsetMs = 0;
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
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .checkReply */ .xk)("GitHub", schema, (await this.send(call)).data);
    }
    /** As `request`, for something that may not exist. */
    find(call, schema) {
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessStatus */ .HD)([404], this.request(call, schema));
    }
    /** Page by page. It reaches the end of the list or throws. */
    async *pages(call, item) {
        for (let page = 1; page <= MOST_PAGES; page++) {
            const reply = await this.send({ ...call, params: { ...call.params, per_page: PAGE_SIZE, page } });
            yield (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .checkReply */ .xk)("GitHub", zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(item), reply.data);
            if (!reply.hasNextPage)
                return;
        }
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("LIMIT_EXCEEDED", {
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
        const body = JSON.stringify({ query: "query { viewer { login } }" });
        const query = { method: "POST", url: this.access.graphqlUrl, body, repeatable: true };
        return (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .checkReply */ .xk)("GitHub", Viewer, (await this.exchange(query, "pull-requests: read")).data).data.viewer.login;
    }
    /** Parameters that the route does not name go into the query of a GET, and otherwise into the body. */
    send({ route, params = {}, needs, repeatable }) {
        const [method = "", template = ""] = route.split(" ");
        const path = template.replace(/{(\w+)}/g, (_, name) => encodeURIComponent(String(params[name])));
        const rest = Object.entries(params).filter(([name, value]) => value !== undefined && !route.includes(`{${name}}`));
        const url = new URL(`${this.access.apiUrl}/repos/${this.access.repository}${path}`);
        if (method === "GET")
            for (const [name, value] of rest)
                url.searchParams.set(name, String(value));
        const body = method === "GET" || rest.length === 0 ? undefined : JSON.stringify(Object.fromEntries(rest));
        return this.exchange({ method, url: url.href, body, repeatable }, needs);
    }
    async exchange(request, needs) {
        const headers = {
            accept: "application/vnd.github+json",
            authorization: `token ${this.access.token}`,
            // Later versions drop `merge_commit_sha`.
            "x-github-api-version": "2022-11-28",
            ...(request.body && { "content-type": "application/json" }),
        };
        const reply = await this.http.request({
            ...request,
            service: "GitHub",
            headers,
            isApi: true,
            pausesDeadline: true,
        });
        const data = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(reply.text);
        if (!(0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(reply))
            throw refusal(reply.status, data, needs);
        const serverTime = Date.parse(reply.headers.get("date") ?? "");
        if (!Number.isNaN(serverTime))
            this.clockOffsetMs = serverTime - Date.now();
        return { data, hasNextPage: reply.headers.get("link")?.includes('rel="next"') ?? false };
    }
}
function refusal(status, data, needs) {
    const { message, errors = [] } = Refusal.safeParse(data).data ?? {};
    const said = [message?.split("\n")[0], ...errors.map((error) => error.message)].filter(Boolean);
    const details = { why: `${[`It answered HTTP ${status}`, ...said].join(": ")}.`, meta: { status } };
    if (status === 401) {
        const fix = "Pass a live token as `github-token`, or leave the input out to use the workflow's.";
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("AUTH_REQUIRED", { ...details, summary: "GitHub does not accept the token.", fix });
    }
    if (status === 403 || status === 404) {
        const fix = `Add \`${needs}\` to the job's \`permissions\`.`;
        return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PERMISSION_DENIED", { ...details, summary: "GitHub refused a request.", fix });
    }
    const fix = "Run it again. If it lasts, report it with this run's log.";
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", { ...details, summary: "GitHub rejected a request.", fix });
}
/**
 * For work whose failure must not fail a deploy: it has time of its own, and a fault becomes a warning.
 * `loss` is a sentence saying what the user goes without.
 */
async function bestEffort(log, loss, work) {
    try {
        return await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withGrace */ .pj)(BEST_EFFORT_MS, work);
    }
    catch (error) {
        if ((0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, "TIMED_OUT"))
            log.warn(`${loss} GitHub took too long to answer.`);
        else if (!(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, "CANCELED"))
            log.warn(`${loss} ${(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .describeError */ .Uc)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 7453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ latestRows),
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   H6: () => (/* binding */ SeenRows),
/* harmony export */   YE: () => (/* binding */ mergeRows)
/* harmony export */ });
/** Puts our rows among those in the comment, without ever undoing a later or better-informed run's. */
async function mergeRows(existing, ours, commits, ref) {
    const rows = [...existing];
    for (const row of ours) {
        const index = rows.findIndex((other) => other.key === row.key);
        const current = rows[index];
        if (!current)
            rows.push(row);
        else if (await replaces(row, current, commits, ref))
            rows[index] = withNotesOf(current, row);
    }
    return rows;
}
async function replaces(row, current, commits, ref) {
    const isLater = row.updatedAt > current.updatedAt;
    if (current.owner === row.owner)
        return isLater;
    // A pull request is merged once, so its row never returns to a preview.
    if (current.role !== row.role)
        return row.role === "production";
    if (row.role === "preview")
        return row.commit === current.commit
            ? isLater
            : !(await commits.findNewer(ref, row.commit, current.commit ? [current.commit] : []));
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
/** The backup that one event of a merge made stays named when the other reports. */
function withNotesOf(current, row) {
    if (current.state !== "in-production" || row.state !== "in-production")
        return row;
    return { ...row, notes: [...new Set([...current.notes, ...row.notes])] };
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
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(1594);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
// EXTERNAL MODULE: ./src/report/details.ts
var details = __webpack_require__(6716);
// EXTERNAL MODULE: ./src/report/headline.ts
var headline = __webpack_require__(4512);
// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(4285);
// EXTERNAL MODULE: ./src/report/plain.ts
var plain = __webpack_require__(206);
// EXTERNAL MODULE: ./src/report/shorten.ts
var shorten = __webpack_require__(7011);
// EXTERNAL MODULE: ./src/report/status.ts
var report_status = __webpack_require__(6934);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/report/comment/row.ts
var row = __webpack_require__(4448);
;// CONCATENATED MODULE: ./src/report/comment/state.ts



const MARKER = "<!-- branchline";
const VERSION = 1;
const MOST_INFLATED_BYTES = 4 * 1024 * 1024;
const HEADER = /^<!-- branchline v(\d+)\b(?: ([A-Za-z0-9+/=]+) -->)?/;
const Names = schemas/* array */.YOg(schemas/* string */.YjP());
const MaybeText = schemas/* string */.YjP().optional();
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
    const headings = ["App", "Status", roles.has("production") ? "Address" : "Preview"];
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
var deadline = __webpack_require__(5703);
// EXTERNAL MODULE: ./src/github/comment/merge.ts
var merge = __webpack_require__(7453);
;// CONCATENATED MODULE: ./src/github/comment/sticky.ts







const Comment = schemas/* object */.Ikc({
    id: schemas/* number */.aig(),
    body: schemas/* string */.YjP().nullish(),
    user: schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullish(),
});
const WORKFLOW_LOGIN = "github-actions[bot]";
const ATTEMPTS = 5;
/** The older the read behind a write, the more of other runs' work it can erase. */
const FRESH_MS = 100;
/** A rival whose read came just before our write sends its own within `FRESH_MS`. */
const PAUSE_ALONE_MS = FRESH_MS;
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
    prefetched;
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
    /** Reads for an update that is about to come, which meets and reports any fault itself. */
    prefetch() {
        const read = async () => {
            this.prefetched = await this.read();
        };
        this.queue = this.queue.then(read).catch(() => { });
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
            const { comments, at } = this.takePrefetched() ?? (await this.read());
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
            if (mustWrite && attempt === 1 && Date.now() - at > FRESH_MS && extras.length === 0)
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
    takePrefetched() {
        const { prefetched } = this;
        this.prefetched = undefined;
        return prefetched && Date.now() - prefetched.at <= FRESH_MS ? prefetched : undefined;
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

/***/ 149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Commits)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5703);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8731);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6290);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6584);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(651);






const ORDER_UNKNOWN = "The order of two commits could not be checked.";
/** A head is asked for again after this long. No other run could push and deploy in between. */
const FRESH_HEAD_MS = 3000;
const PUSH_LAG = { firstMs: 500, mostMs: 1000, forMs: 2000 };
/** How commits are related. The branch's head decides, and then ancestry: the checkout's, or else GitHub's. */
class Commits {
    git;
    github;
    log;
    relations = new Map();
    heads = new Map();
    constructor(git, github, log) {
        this.git = git;
        this.github = github;
        this.log = log;
    }
    /** The first of `others` that came after `commit` on the branch: never by the clock. */
    async findNewer(ref, commit, others) {
        // Without GitHub, a preview is whatever the person at the keyboard has checked out.
        if (!commit || (ref.role === "preview" && !this.github))
            return undefined;
        for (const other of others)
            if (await this.isSuperseded(ref, commit, other))
                return other;
        return undefined;
    }
    /** The branch's head, if a force-push has taken `commit` off the branch. */
    async findRewrite(ref, commit) {
        const head = commit && ref.followsBranch ? await this.headOf(ref, commit) : undefined;
        const relation = commit && head && (await this.relate(commit, head));
        return relation === "ahead" || relation === "diverged" ? head : undefined;
    }
    /** `commit` is the run's own, which a read that trails a push may not show yet. */
    headOf(ref, commit) {
        const known = this.heads.get(ref.branch);
        if (known && Date.now() - known.at < FRESH_HEAD_MS)
            return known.head;
        let head;
        const isSettled = async () => {
            head = await this.ask(ORDER_UNKNOWN, (github) => readHead(github, ref));
            return commit && head && ref.followsBranch && (await this.relate(commit, head)) === "ahead" ? undefined : true;
        };
        const asking = (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(isSettled, PUSH_LAG).then(() => head);
        this.heads.set(ref.branch, { head: asking, at: Date.now() });
        return asking;
    }
    /** For a head that another request has just shown. */
    noteHead(branch, head) {
        this.heads.set(branch, { head: Promise.resolve(head), at: Date.now() });
    }
    /** For when another run has been at work since. */
    forgetHeads() {
        this.heads.clear();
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
    async isSuperseded(ref, commit, by) {
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(commit, by))
            return false;
        // After a force-push, ancestry misleads or is silent.
        const head = await this.headOf(ref, commit);
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, commit))
            return false;
        if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameCommit */ .sw)(head, by) && ref.followsBranch)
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

/***/ 9736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BS: () => (/* binding */ getStatus),
/* harmony export */   IT: () => (/* binding */ hasRunEnded),
/* harmony export */   Lx: () => (/* binding */ setStatus),
/* harmony export */   VW: () => (/* binding */ newestDeployments),
/* harmony export */   Y2: () => (/* binding */ deploymentPages),
/* harmony export */   Yy: () => (/* binding */ createDeployment),
/* harmony export */   rd: () => (/* binding */ deleteDeployment),
/* harmony export */   vM: () => (/* binding */ listStatuses)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7595);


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

/***/ 7595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ PRODUCTION_PREFIX),
/* harmony export */   FY: () => (/* binding */ isNewerFormat),
/* harmony export */   HB: () => (/* binding */ productionKey),
/* harmony export */   Sn: () => (/* binding */ Deployment),
/* harmony export */   Ut: () => (/* binding */ DeploymentStatus),
/* harmony export */   X: () => (/* binding */ WITHDRAWN),
/* harmony export */   Xb: () => (/* binding */ taskOf),
/* harmony export */   cM: () => (/* binding */ describeFinalStatus),
/* harmony export */   ex: () => (/* binding */ RecordPayload),
/* harmony export */   hl: () => (/* binding */ RECORD_VERSION),
/* harmony export */   rk: () => (/* binding */ readStatus),
/* harmony export */   x0: () => (/* binding */ REPLACED)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7964);
// The stored form of our records: a GitHub Deployment's payload, and the description of its statuses.



const RECORD_VERSION = 1;
const ReleaseRef = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(), fingerprint: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional() });
const RecordPayload = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    branchline: zod__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(RECORD_VERSION),
    /** `undo` is a rollback that a half-failed promote made by itself; `variables` deploys nothing. */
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
    /** What was live when the run made its plan. */
    replaces: ReleaseRef.optional(),
    restores: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional(),
    /** Unique to the process that wrote it. */
    owner: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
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

/***/ 5976:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gk: () => (/* binding */ unpackState),
/* harmony export */   en: () => (/* binding */ PostStepState),
/* harmony export */   fh: () => (/* binding */ packState)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);


/** Keeps what a run still owes GitHub where its post step will find it. */
class PostStepState {
    save;
    owner = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    records = new Map();
    comments = new Map();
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
    store() {
        this.save({
            records: [...this.records],
            comments: [...this.comments.values()].filter(({ rows }) => rows.length > 0),
        });
    }
}
/** State reaches the post step as one environment variable, and Linux refuses one of 128 KiB. */
const MOST_PACKED_BYTES = 100_000;
/** Empty when there is nothing to do, which lets the post step end without loading anything. */
function packState(state) {
    if (state.records.length + state.comments.length === 0)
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

/***/ 2524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ isOtherRepository),
/* harmony export */   c$: () => (/* binding */ toPullRequest),
/* harmony export */   em: () => (/* binding */ hasRequiredLabel),
/* harmony export */   gn: () => (/* binding */ Commit),
/* harmony export */   "in": () => (/* binding */ RepositoryRef),
/* harmony export */   rQ: () => (/* binding */ RawPullRequest),
/* harmony export */   zi: () => (/* binding */ isSameLabel)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);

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


/***/ }),

/***/ 651:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2857);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2524);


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

/***/ 8071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isLoopback),
/* harmony export */   Z: () => (/* binding */ isPrivateChannel)
/* harmony export */ });
function isLoopback(hostname) {
    return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}
/** Whether a secret may be sent there. */
function isPrivateChannel(url) {
    return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}


/***/ }),

/***/ 3158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lw: () => (/* binding */ Http),
  zA: () => (/* binding */ asNetworkFault),
  $N: () => (/* binding */ codeOf),
  N6: () => (/* binding */ isRedirect),
  oJ: () => (/* binding */ isSuccess)
});

// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(8371);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(5703);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(2261);
// EXTERNAL MODULE: ./src/http/proxy.ts
var proxy = __webpack_require__(7856);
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
    if (retryAfter !== null) {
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
var replies = __webpack_require__(7964);
;// CONCATENATED MODULE: ./src/http/client.ts








const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_RATE_LIMIT_WAIT_MS = 120_000;
const MOST_REDIRECTS = 5;
const PEEK_MS = 500;
const PEEK_LENGTH = 64 * 1024;
/** Errors that come before a byte of the request is sent. */
const NOT_SENT = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|SIGNATURE/;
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
                const unclear = !repeatable && !(reply instanceof Error && wasNotSent(reply));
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
        const chunks = [];
        let size = 0;
        for await (const chunk of body) {
            size += chunk.length;
            (0,limits/* enforceLimit */.y8)("replyBytes", size, `${request.service}'s reply`, "Check that `api-url` names the platform's API.");
            chunks.push(chunk);
        }
        return { ...head, text: Buffer.concat(chunks).toString() };
    }
    /** As `once`, but reads only the start of the body, so that a page that streams for ever is no harm. */
    async peek(request) {
        const { body, ...head } = await this.send(request);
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
        return { ...head, text };
    }
    async send(request) {
        const timeoutMs = request.timeoutMs ?? this.timeoutMs;
        const signal = (0,deadline/* currentSignal */.e3)();
        const sending = (0,undici/* request */.Em)(request.url, {
            method: request.method,
            headers: { "user-agent": "branchline", ...request.headers },
            body: typeof request.body === "function" ? request.body() : request.body,
            dispatcher: this.route(new URL(request.url)),
            signal,
            headersTimeout: timeoutMs,
            bodyTimeout: timeoutMs,
        });
        const reply = await untilAborted(sending, signal);
        const headers = new undici.Headers();
        for (const [name, value] of Object.entries(reply.headers)) {
            // `Headers` takes only Latin-1, and an app may send anything.
            for (const each of [value ?? ""].flat())
                headers.append(name, each.replace(/[^\x20-\xff]/g, "?"));
        }
        return { status: reply.statusCode, headers, body: reply.body };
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
function codeOf(fault) {
    return "code" in fault && typeof fault.code === "string" ? fault.code : fault.message;
}
/** undici ignores the signal while it is still connecting. */
function untilAborted(work, signal) {
    return new Promise((resolve, reject) => {
        const abort = () => reject(signal.reason);
        if (signal.aborted)
            abort();
        signal.addEventListener("abort", abort);
        work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    });
}
function wasNotSent(fault) {
    return fault instanceof proxy/* TunnelFault */.hY || NOT_SENT.test(codeOf(fault));
}
/** A web page that could pass for "done" or "already gone". Told by its text, as some servers label any string HTML. */
function isMisleadingPage(reply) {
    return (isSuccess(reply) || reply.status === 404) && /^\s*<[!a-z]/i.test(reply.text);
}
function unavailable(service, fault, unclear) {
    if (!(fault instanceof Error) && fault.status < 500)
        return (0,replies/* unreadableReply */.KF)(service, `It is a web page, with HTTP ${fault.status}.`, unclear);
    const isUntrusted = fault instanceof Error && /CERT|SIGNATURE/.test(codeOf(fault));
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} did not answer properly.`,
        why: fault instanceof Error ? `The request failed with ${codeOf(fault)}.` : `It answered HTTP ${fault.status}.`,
        fix: isUntrusted
            ? "Name your company's certificate file in `NODE_EXTRA_CA_CERTS`."
            : `Run it again. If it lasts, check ${service}'s status and \`https_proxy\`.`,
        meta: fault instanceof Error ? {} : { status: fault.status },
        unclear,
    });
}


/***/ }),

/***/ 7856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gR: () => (/* binding */ proxyPasswordsIn),
/* harmony export */   hY: () => (/* binding */ TunnelFault),
/* harmony export */   un: () => (/* binding */ createRoute)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6752);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8377);
/* harmony import */ var _system_promises_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8731);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8071);





const TUNNEL_TIMEOUT_MS = 10_000;
/** The proxy opened no tunnel, so nothing was sent. The message continues "failed with". */
class TunnelFault extends Error {
}
/** undici by itself reports a refusal as an abort, and asks a proxy that hangs up again without end. */
class Tunnels extends undici__WEBPACK_IMPORTED_MODULE_1__/* .Pool */ .bC {
    async connect(options) {
        const tunnel = await super.connect(options).catch((error) => {
            throw new TunnelFault(`${error.code ?? "an error"} from the proxy`);
        });
        if (tunnel.statusCode === 200)
            return tunnel;
        tunnel.socket.on("error", () => { }).destroy();
        throw new TunnelFault(`HTTP ${tunnel.statusCode} from the proxy`);
    }
}
/** Picks a proxy by the runner's own rules: lower case wins, and loopback is never proxied. */
function createRoute(environment) {
    const setting = (name) => environment[name] || environment[name.toUpperCase()] || "";
    const agents = new Map();
    return (url) => {
        const name = url.protocol === "https:" || url.protocol === "wss:" ? "https_proxy" : "http_proxy";
        const proxy = (0,_address_js__WEBPACK_IMPORTED_MODULE_3__/* .isLoopback */ .U)(url.hostname) || isExempt(url, setting("no_proxy")) ? "" : setting(name).trim();
        return (0,_system_promises_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(agents, proxy, () => (proxy ? proxyAgent(name, proxy) : new undici__WEBPACK_IMPORTED_MODULE_1__/* .Agent */ .g6()));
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
function proxyAgent(name, proxy) {
    const url = parseProxy(proxy);
    if (url && /^https?:$/.test(url.protocol)) {
        // Left to undici, a bare `%` in a password would throw.
        const login = Buffer.from((0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(`${url.username}:${url.password}`)).toString("base64");
        return new undici__WEBPACK_IMPORTED_MODULE_1__/* .ProxyAgent */ .kT({
            uri: url.origin,
            token: url.username ? `Basic ${login}` : undefined,
            clientFactory: (origin, options) => new Tunnels(origin, { ...options, headersTimeout: TUNNEL_TIMEOUT_MS }),
        });
    }
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("USAGE_ERROR", {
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

/***/ 1594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ writeOnce),
/* harmony export */   R5: () => (/* binding */ asUnclear),
/* harmony export */   Z5: () => (/* binding */ isUnclear)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5703);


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

/***/ 2825:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ PLATFORMS)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
// EXTERNAL MODULE: ./src/platforms/shared/findings.ts
var shared_findings = __webpack_require__(1052);
;// CONCATENATED MODULE: ./src/platforms/local/doctor.ts

function checkToken(stateFolder) {
    return [(0,shared_findings.ok)("State", `\`local\` needs no token, and keeps its state in ${stateFolder}.`)];
}
async function checkProject(store, production, names) {
    const apps = (await store.read())?.apps ?? [];
    const promoted = apps.filter((app) => app.current && names.includes(app.name));
    const states = await production.inspect(promoted);
    return promoted
        .filter((_app, index) => !states[index]?.live)
        .map(({ name }) => (0,shared_findings/* warning */.$)("Production", `${name} has stopped, and \`local\` restarts nothing by itself.`, "Run `promote` again."));
}

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/platforms/local/resources/storage.ts
var storage = __webpack_require__(8775);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/platforms/shared/defects.ts

/** As `AppState.defect`, for the variables that have been written since the live release began. */
function describeNewerVariables(names) {
    return names.length > 0 ? `it began before the last change to ${(0,system_text/* listSome */.XT)(names)}` : undefined;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(7964);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(5703);
// EXTERNAL MODULE: ./src/platforms/local/resources/processes.ts
var processes = __webpack_require__(7947);
// EXTERNAL MODULE: ./src/platforms/local/resources/state.ts
var resources_state = __webpack_require__(9735);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(3083);
// EXTERNAL MODULE: ./src/platforms/local/api/schemas.ts
var api_schemas = __webpack_require__(3359);
;// CONCATENATED MODULE: ./src/platforms/local/api/client.ts













const TIMEOUT_MS = 30_000;
/** A run's way to the router of one target. */
class RouterClient {
    store;
    context;
    constructor(store, context) {
        this.store = store;
        this.context = context;
    }
    /** Absent when no router is running. */
    async send(message) {
        const router = await (0,storage/* readStored */.CL)(this.store.routerFile, api_schemas/* RouterFile */["in"]);
        if (!router || !(0,processes/* isRunning */.W)(router.pid))
            return undefined;
        const reply = await post(router, message).catch(() => (0,deadline/* currentSignal */.e3)().throwIfAborted());
        if (reply?.status === 500 && message.do !== "report")
            throw routerFailed(reply.text);
        // After a reboot, some other program may hold both the pid and the port.
        return api_schemas/* Status */.nW.safeParse((0,replies/* parseJson */.qF)(reply?.text ?? "")).data;
    }
    /** Sees to it that the router runs and that every app has its address. */
    async open() {
        await (0,storage/* withLock */.kK)(this.store.folder, async () => {
            if (!(await this.store.read()))
                throw (0,resources_state/* removedMeanwhile */.Vl)();
            if (!(await this.send({ do: "report" })))
                await this.launch();
        });
        return this.require({ do: "open" });
    }
    async require(message) {
        const status = await this.send(message);
        if (status)
            return status;
        throw (await this.store.read()) ? routerFailed("It has stopped, and its apps with it.") : (0,resources_state/* removedMeanwhile */.Vl)();
    }
    async launch() {
        // It outlives the run, so it holds none of the run's pipes or folders.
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
        await (0,deadline/* poll */.wt)(ask, { firstMs: 20, mostMs: 50 });
    }
}
/** Not through `Http`: this must never meet a proxy or be repeated. */
function post({ port, token }, message) {
    const headers = { authorization: `Bearer ${token}` };
    const options = { host: loopback/* LOOPBACK */.Ws, port, method: "POST", headers, agent: false, timeout: TIMEOUT_MS };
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

// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(8673);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(5261);
// EXTERNAL MODULE: ./src/source/source.ts
var source_source = __webpack_require__(4396);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(178);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./src/platforms/shared/package-tools.ts
// How a platform that builds on this machine finds and calls the app's package manager.






/** Puts these folders first on the `PATH`. */
function withPath(environment, folders) {
    // Windows spells it `Path`.
    const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
    return { ...environment, [name]: [...new Set(folders), environment[name]].filter(Boolean).join(external_node_path_.delimiter) };
}
/** Lets a command call the tools installed in `folders` by name, as a package script can. */
function withPackageTools(environment, folders) {
    return withPath(environment, folders.map((folder) => (0,external_node_path_.join)(folder, "node_modules", ".bin")));
}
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
/** The command that installs the dependencies of the app or its workspace, if there are any. */
async function installCommand({ root, installPath, packageManager }) {
    // Yarn 2 and later run no script before an install, however empty.
    const isNeeded = packageManager.isBerry || (await needsInstall((0,external_node_path_.join)(root, installPath)));
    return isNeeded ? installCommandOf(packageManager) : undefined;
}
function installCommandOf({ name, isBerry, lockfile }) {
    return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}
function scriptCommand({ name }, script) {
    return `${name} run ${script}`;
}
/** What runs the project's JavaScript. */
function runtimeOf({ name }) {
    return name === "bun" ? "bun" : "node";
}
/** Package managers read only UTF-8, so a copy's manifests are saved as that. */
async function recodeManifests({ files }, copy) {
    for (const { path } of files.filter((file) => !file.link && external_node_path_.posix.basename(file.path) === "package.json")) {
        const bytes = await (0,promises_.readFile)((0,external_node_path_.join)(copy, path));
        if ((0,external_node_buffer_.isUtf8)(bytes) && !bytes.includes(0) && bytes[0] !== 0xef)
            continue;
        await (0,promises_.writeFile)((0,external_node_path_.join)(copy, path), (0,text_file/* decodeText */.g7)(bytes).text);
    }
}
async function needsInstall(folder) {
    if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file))))
        return true;
    const manifest = (await (0,source_package/* readPackage */.L)(folder)) ?? {};
    const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
    return hasInstallScript || manifest.workspaces !== undefined || (0,source_package/* dependenciesOf */.h)(manifest).length > 0;
}

;// CONCATENATED MODULE: ./src/platforms/shared/start-script.ts
/** These serve the source while it is edited, or only preview a build, and most pay no heed to `PORT`. */
const DEV_SERVER = /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;
/** Whether the package's `start` script is the way to serve it. A site that has a build is served from that instead. */
function hasServerScript({ scripts } = {}) {
    const { start, build } = scripts ?? {};
    return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/languages.ts
// The kinds of project other than JavaScript that `local` recognises.

const [PYTHON, VENV_TOOLS] = process.platform === "win32" ? ["python", "Scripts"] : ["python3", "bin"];
/** Where the installs below put their programs, from the app's folder. */
const TOOL_FOLDERS = [(0,external_node_path_.join)(".venv", VENV_TOOLS), ".gobin"];
const LANGUAGES = [
    { name: "Hugo", marker: /^(?:hugo\.(?:toml|yaml|json)|\.hugo_build\.lock)$/, example: "hugo", isGenerator: true },
    { name: "Jekyll", marker: /^_config\.yml$/, example: "bundle exec jekyll build", isGenerator: true },
    {
        name: "Python",
        marker: /^(?:requirements\.txt|pyproject\.toml|Pipfile|.+\.py)$/,
        example: "gunicorn app:app --bind 127.0.0.1:$PORT",
        install(files) {
            if (files.includes("uv.lock"))
                return "uv sync --frozen";
            // It also makes `python` a command where the machine has only `python3`. The machine's own pip fills it.
            const venv = `${PYTHON} -m venv --system-site-packages --without-pip .venv`;
            return files.includes("requirements.txt") ? `${venv} && python -m pip install -r requirements.txt` : venv;
        },
    },
    {
        name: "Ruby",
        marker: /^(?:Gemfile|config\.ru|.+\.rb)$/,
        example: "bundle exec rackup --port $PORT",
        install: (files) => files.includes("Gemfile") ? "bundle config set --local path vendor/bundle && bundle install" : undefined,
    },
    {
        name: "Go",
        marker: /^(?:go\.mod|.+\.go)$/,
        example: "go run .",
        install: (files) => (files.includes("go.mod") ? "go build -o .gobin/ ./..." : undefined),
    },
    { name: "Rust", marker: /^Cargo\.toml$/, example: "cargo run --release", install: () => "cargo build --release" },
    { name: "PHP", marker: /^(?:composer\.json|.+\.php)$/, example: "php -S 127.0.0.1:$PORT" },
    { name: "Java", marker: /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/, example: "java -jar target/app.jar" },
    { name: ".NET", marker: /\.(?:csproj|fsproj|sln)$/, example: "dotnet run --urls http://127.0.0.1:$PORT" },
    { name: "Elixir", marker: /^mix\.exs$/, example: "mix phx.server" },
    { name: "Deno", marker: /^deno\.jsonc?$/, example: "deno run --allow-all main.ts" },
];
const SCRIPT = /\.(?:py|rb|go|php)$/;
const SERVER_SCRIPT = /^(?:app|main|server|manage|index)\./;
/** `files` are the names at the top of the app's folder. */
function findLanguage(files) {
    const manifests = files.filter((file) => !SCRIPT.test(file));
    // Beside a page or a package, most scripts are only their author's tools.
    const hasTools = files.includes("index.html") || files.includes("package.json");
    const scripts = files.filter((file) => SCRIPT.test(file) && (SERVER_SCRIPT.test(file) || !hasTools));
    const among = (names) => LANGUAGES.find(({ marker }) => names.some((name) => marker.test(name)));
    return among(manifests) ?? among(scripts);
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/procfile.ts


/** The commands of a folder's Procfile, by process type. Empty without one. */
async function readProcfile(folder) {
    const lines = (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(folder, "Procfile")))?.split("\n") ?? [];
    const entries = lines.map((line) => /^\s*([\w-]+)\s*:\s*(\S.*)/.exec(line)).filter((entry) => entry !== null);
    return new Map(entries.map(([, type = "", command = ""]) => [type, command.trim()]));
}

// EXTERNAL MODULE: ./src/platforms/local/deploy/static-server.ts
var static_server = __webpack_require__(3512);
;// CONCATENATED MODULE: ./src/platforms/local/deploy/unknown-start.ts
// What to tell somebody whose app `local` cannot start, in the words of the project that it found.



function cannotStart({ name }, source, found) {
    const [has, fix] = explain(source, found);
    const summary = `Branchline cannot tell how to start ${name}.`;
    return new errors_error/* BranchlineError */.Lq("USAGE_ERROR", { summary, why: `\`${source.appPath || "."}\` ${has}.`, fix });
}
function explain(source, { language, procfile, hasDockerfile }) {
    if (procfile.size > 0) {
        const fix = procfile.has("worker")
            ? "Set `type: worker` to run its `worker` line, or add a `web` line."
            : "Add the line, or set `start-command`.";
        return [`has a Procfile with only ${[...procfile.keys()].map((type) => `\`${type}\``).join(", ")}`, fix];
    }
    if (language?.isGenerator) {
        return [
            `is a ${language.name} site`,
            `Set \`build-command\`, such as \`${language.example}\`. What that makes is then served.`,
        ];
    }
    if (language) {
        return [
            `is a ${language.name} project with no Procfile`,
            `Add a Procfile with a line such as \`web: ${language.example}\`, or set \`start-command\`.`,
        ];
    }
    const elsewhere = pointAtApp(source);
    if (source.manifest) {
        return [
            "has no `start` script, no `main` file and no server.js",
            `Add a \`start\` script to package.json, set \`start-command\`, or ${elsewhere}.`,
        ];
    }
    const has = hasDockerfile
        ? "has a Dockerfile, which `local` does not build"
        : "has no Procfile, index.html or project of a known language";
    return [has, `Set \`start-command\`, or ${elsewhere}.`];
}
/** A fix that names the folders below which look like apps. */
function pointAtApp({ files, appPath }) {
    const manifests = files.map(({ path }) => path).filter((path) => /\/(?:package\.json|Procfile)$/.test(path));
    const apps = [...new Set(manifests.map(source_paths/* parentOf */.gN))].filter((folder) => (0,source_paths/* isWithin */.UO)(appPath, folder) && folder !== appPath);
    return `point \`path\` at the app's folder${apps.length > 0 ? `: ${(0,system_text/* listSome */.XT)(apps)}` : ""}`;
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/commands.ts











const ENTRY_FILES = ["server.js", "index.js", "app.js", "server.mjs", "index.mjs"];
async function findCommands(app, source, isWorker) {
    const { buildCommand, preDeployCommand, startCommand } = app.settings;
    const { appPath: path, installPath, manifest, packageManager } = source;
    const files = source.files.filter((file) => (0,source_paths/* parentOf */.gN)(file.path) === path).map((file) => (0,source_paths/* below */.Gz)(path, file.path));
    const language = findLanguage(files);
    const procfile = startCommand ? new Map() : await readProcfile(app.folder);
    const declared = procfile.get(isWorker ? "worker" : "web");
    const script = hasServerScript(manifest) ? scriptCommand(packageManager, "start") : undefined;
    const server = startCommand ?? declared ?? script ?? (await runEntry(app, source));
    const needsRuntime = declared && !buildCommand && !/^(?:node|npm|npx|pnpm|yarn|bun)\b/.test(declared);
    const builds = buildCommand ? step("build", buildCommand) : findBuilds(source, server === undefined);
    const release = declared && procfile.get("release");
    const steps = [
        ...step("install", await installCommand(source), installPath),
        ...step("install", needsRuntime ? language?.install?.(files) : undefined, path),
        ...builds,
        ...(preDeployCommand ? step("pre-deploy", preDeployCommand) : step("pre-deploy", release, path)),
    ];
    if (server)
        return { steps, start: { command: server, path: startCommand ? undefined : path } };
    if (builds.some((build) => (build.path ?? path) === path))
        return { steps, start: undefined };
    const pages = isWorker || language ? undefined : findPages(source);
    if (pages)
        return { steps, start: { command: (0,static_server/* serveCommand */.P)(pages, "pages"), path } };
    throw cannotStart(app, source, { language, procfile, hasDockerfile: files.includes("Dockerfile") });
}
/** Those of the packages that the app needs, and then its own. */
function findBuilds({ appPath, manifest, usedPackages, packageManager }, isSite) {
    const build = scriptCommand(packageManager, "build");
    const usesVite = isSite && (0,source_package/* dependenciesOf */.h)(manifest ?? {}).some(([name]) => name === "vite");
    return [
        ...usedPackages.flatMap((used) => step("build", used.manifest?.scripts?.build && build, used.folder)),
        ...step("build", manifest?.scripts?.build ? build : usesVite ? "vite build" : undefined, appPath),
    ];
}
function step(name, command, path) {
    return command ? [{ name, command, path }] : [];
}
/** The folder of a site that needs no build. A package's `public` is more likely its server's than a site. */
function findPages(source) {
    const folders = source.manifest ? ["."] : [".", "public"];
    return folders.find((folder) => (0,source_source/* appHasFile */.u)(source, folder, "index.html"));
}
async function runEntry({ folder }, source) {
    const { manifest } = source;
    if (manifest?.scripts?.start)
        return undefined;
    const page = (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(folder, "index.html"))) ?? "";
    const scripts = [...page.matchAll(/<script[^>]+src=["']?([^"'\s>?]+)/gi)].map(([, src = ""]) => external_node_path_.posix.join(".", src));
    const isServer = (entry) => !scripts.includes(external_node_path_.posix.normalize(entry)) &&
        ["", ".js", "/index.js"].some((ending) => (0,source_source/* appHasFile */.u)(source, entry + ending));
    const entry = [...(manifest?.main ? [manifest.main] : []), ...ENTRY_FILES].find(isServer);
    return entry && entryCommand(source, entry);
}
/** A runtime finds `main` by itself, which keeps an odd name away from the shell. */
function entryCommand({ packageManager }, entry) {
    const file = external_node_path_.posix.normalize(entry);
    return `${runtimeOf(packageManager)} ${/^[\w.][\w./-]*$/.test(file) ? file : "."}`;
}

// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(8731);
// EXTERNAL MODULE: ./src/source/package-manager.ts
var package_manager = __webpack_require__(375);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(3255);
;// CONCATENATED MODULE: ./src/platforms/shared/fetch-manager.ts
// Gives a build the package manager that its project names, where this machine lacks it.



/** Inside a build, so that it is kept and removed with it. Its `node_modules/.bin` belongs on the `PATH`. */
const TOOLS_FOLDER = ".branchline";
/** `project` holds the lockfile. `tools` is the build's `TOOLS_FOLDER`. */
async function fetchManager(manager, { project, tools }, { env, log }) {
    const { name, isBerry } = manager;
    if (name === "npm")
        return undefined;
    const { version, isNamed } = await (0,package_manager/* findVersion */.Am)(manager, project);
    const installed = await (0,shell/* runUserCommand */.w)(`${name} --version`, { cwd: project, env, log: { relay: () => { } } });
    const major = installed.ok ? /^(\d+)\.\d+\.\d+\S*$/m.exec(installed.output)?.[1] : undefined;
    // Most machines have Yarn 1, which cannot do the work of a later one.
    const isOtherMajor = (isNamed || isBerry) && major !== version.split(".")[0];
    if (installed.ok && !isOtherMajor)
        return undefined;
    log.info(`Fetching ${name} ${version}`);
    await (0,promises_.mkdir)(tools, { recursive: true });
    const command = `npm install --prefix . --no-audit --no-fund --no-package-lock ${(0,package_manager/* npmPackageOf */.ZP)(manager, version)}`;
    const { ok, ending, output } = await (0,shell/* runUserCommand */.w)(command, { cwd: tools, env, log });
    if (ok)
        return undefined;
    return {
        why: `The project uses ${name} ${version}, which this machine lacks, and fetching it with npm ${ending}.`,
        fix: `Install ${name} before Branchline runs, or correct \`packageManager\` in package.json.`,
        log: output,
    };
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/build-output.ts
// How to serve what a build has made, for an app that names no way to start.






/** By a file that only that framework's build makes. These come before pages, which such a build makes too. */
const SERVERS = [
    [".output/server/index.mjs", "node .output/server/index.mjs"],
    ["dist/server/entry.mjs", "node dist/server/entry.mjs"],
    ["build/handler.js", "node build"],
    ["out/_next", (0,static_server/* serveCommand */.P)("out", "pages")],
    [".next/BUILD_ID", "next start"],
];
/** SvelteKit's default adapter makes nothing else outside the hosts that it knows. */
const SVELTEKIT = ".svelte-kit/output/server";
const USUAL_FOLDERS = ["dist", "build", "out", "_site", "public"];
const NEVER_PAGES = ["node_modules", "coverage", "storybook-static"];
/** A page that is a bundler's template. No browser can run what it loads. */
const NEEDS_BUILD = /<script[^>]+src=["']?[^"'>]+\.(?:tsx?|jsx)\b/i;
/** `folder` is the app's, in its build. What has been written there since `copiedAt` is the build's work. */
function findBuiltStart(folder, source, isWorker, copiedAt) {
    const has = (path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, path));
    const isMade = (path) => has(path) && (!(0,source_source/* appHasFile */.u)(source, path) || Math.floor((0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, path)).mtimeMs) > copiedAt);
    const { main } = source.manifest ?? {};
    if (main && [main, `${main}.js`].some(isMade))
        return entryCommand(source, main);
    if (isWorker)
        return undefined;
    const server = SERVERS.find(([file]) => has(file))?.[1];
    if (server)
        return server;
    const built = foldersOf(folder, source).find((path) => isMade(`${path}/index.html`));
    if (built)
        return (0,static_server/* serveCommand */.P)(built, "app");
    if (has(SVELTEKIT))
        return "vite preview --host 127.0.0.1 --port $PORT";
    // The build may have made only what a page of the source loads, such as its styles.
    const pages = findPages(source);
    return pages && !NEEDS_BUILD.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, pages, "index.html"), "utf8"))
        ? (0,static_server/* serveCommand */.P)(pages, "pages")
        : undefined;
}
/** Where a build may have put its pages, the likeliest first. */
function foldersOf(folder, source) {
    const isWorkspace = source.manifest?.workspaces !== undefined || (0,source_source/* appHasFile */.u)(source, "pnpm-workspace.yaml");
    const inside = (parent) => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(folder, parent), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() && /^\w[\w.-]*$|^\.(?:output|vitepress|vuepress)$/.test(entry.name))
        .map(({ name }) => (0,source_paths/* childOf */.GG)(parent, name))
        // One member's pages would pass for all of a workspace's apps.
        .filter((path) => !NEVER_PAGES.includes(external_node_path_.posix.basename(path)) && !(isWorkspace && (0,source_source/* appHasFile */.u)(source, path, "package.json")));
    const first = inside("");
    const second = first.flatMap(inside);
    return [...USUAL_FOLDERS, ...first, ...second, ...second.flatMap(inside)];
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/working-folder.ts
// Where a member's own commands run. Railway runs them from the workspace's root, and so do we, unless one is
// plainly written for the member's folder.



const PICKS_MEMBER = /\b(?:npm|pnpm|bun)\b.* (?:--workspaces?|-ws?|--filter|-F)(?:[ =]|$)|\byarn workspaces? |\b(?:turbo|nx|lerna) /;
const RUNS_SCRIPT = /\b(?:npm|pnpm|yarn|bun) +(?:run(?:-script)? +)?([\w:.-]+)/g;
/** From the source's root. `build` is the copy, as it is just before the command runs. */
async function findWorkingFolder(command, { appPath, installPath }, build) {
    if (appPath === installPath || PICKS_MEMBER.test(command))
        return installPath;
    const [app, root] = [(0,external_node_path_.join)(build, appPath), (0,external_node_path_.join)(build, installPath)];
    const [appScripts, rootScripts] = await Promise.all([app, root].map(async (folder) => (await (0,source_package/* readPackage */.L)(folder))?.scripts));
    const scripts = [...command.matchAll(RUNS_SCRIPT)].map(([, name = ""]) => name);
    // A word that starts with a slash, or has no sign of a path, may be a file's name by chance.
    const paths = command.split(/[\s=;&|()"']+/).filter((word) => /^[^/-].*[./]/.test(word));
    const has = (folder, path) => ["", ".js"].some((ending) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, path + ending)));
    const needsRoot = scripts.some((name) => rootScripts?.[name] && !appScripts?.[name]) ||
        paths.some((path) => has(root, path) && !has(app, path));
    return needsRoot ? installPath : appPath;
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/build.ts
// Turns a copy of the source into something that can be started.








const STAGES = { install: "install", build: "build", "pre-deploy": "deploy" };
async function runBuild(build) {
    const { app, source, commands, folder, env, log } = build;
    const { appPath, installPath, packageManager } = source;
    await (0,storage/* makeFolder */.fc)((0,external_node_path_.join)(folder, appPath));
    await source.copyTo(folder);
    await recodeManifests(source, folder);
    const copiedAt = Date.now();
    const { steps, start } = commands;
    if ([...steps, start].some((step) => step?.command.includes(packageManager.name))) {
        const folders = { project: (0,external_node_path_.join)(folder, installPath), tools: (0,external_node_path_.join)(folder, TOOLS_FOLDER) };
        const failure = await fetchManager(packageManager, folders, { env, log });
        if (failure)
            return { stage: "install", ...failure };
    }
    const locate = async (step) => step.path ?? findWorkingFolder(step.command, source, folder);
    let lastOutput = "";
    for (const step of steps) {
        if (build.isCancelled())
            break;
        const path = await locate(step);
        log.info(`${app}: running \`${step.command}\`${path === appPath ? "" : ` in ${path || "the workspace's root"}`}`);
        const { ok, ending, output } = await (0,shell/* runUserCommand */.w)(step.command, { cwd: (0,external_node_path_.join)(folder, path), env, log });
        if (!ok)
            return { stage: STAGES[step.name], why: `The ${step.name} command ${ending}.`, log: output };
        lastOutput = output;
    }
    if (start)
        return { command: start.command, path: await locate(start) };
    const command = findBuiltStart((0,external_node_path_.join)(folder, appPath), source, build.isWorker, copiedAt);
    if (command)
        return { command, path: appPath };
    const why = "The build made neither a server that Branchline knows nor an index.html.";
    return { stage: "deploy", why, fix: `Set \`start-command\`, or ${pointAtApp(source)}.`, log: lastOutput };
}

;// CONCATENATED MODULE: ./src/platforms/local/deploy/prune.ts




const KEPT_RECORDS = 30;
const KEPT_BUILDS = 5;
/** Forgets old releases, and deletes the builds that nothing can go back to, those of killed runs among them. */
async function prune(store) {
    const unused = await store.update(async ({ apps }) => {
        const builds = apps.flatMap(trim).map((id) => (0,external_node_path_.join)(store.builds, id));
        const logs = apps.flatMap((app) => app.releases.map((release) => store.logOf(release.id)));
        const wanted = new Set([...builds, ...logs]);
        const found = await Promise.all([store.builds, store.logs].map(pathsIn));
        return found.flat().filter((path) => !wanted.has(path));
    });
    await Promise.all(unused.map(storage/* removePath */._b));
}
/** Returns the builds that are still needed. */
function trim(app) {
    for (const release of app.releases)
        if (release.owner && !(0,processes/* isRunning */.W)(release.owner))
            release.owner = undefined;
    const inUse = app.releases.filter((release) => release.owner || release.id === app.current);
    const recent = [...new Set(app.releases.filter((release) => release.wasLive).map(resources_state/* originOf */.yv))].slice(0, KEPT_BUILDS);
    const builds = [...recent, ...inUse.map(resources_state/* originOf */.yv)];
    app.releases = app.releases.filter((release, index) => index < KEPT_RECORDS || inUse.includes(release) || builds.includes(release.id));
    return builds;
}
async function pathsIn(folder) {
    return (await (0,storage/* listFolder */.bt)(folder)).map((name) => (0,external_node_path_.join)(folder, name));
}

// EXTERNAL MODULE: ./src/platforms/shared/evidence.ts
var shared_evidence = __webpack_require__(3283);
;// CONCATENATED MODULE: ./src/platforms/local/deploy/startup.ts







const LOG_BYTES = 256 * 1024;
/** After this long, the health probe takes over the wait. */
const SILENCE_MS = 6000;
/** An app may open a port for metrics or a debugger before its own. */
const SECOND_PORT_MS = 4000;
/** Waits for a new process to listen. Returns what is wrong with it, if that is already certain. */
async function awaitStart({ pid, port }, logFile, findCrash) {
    const look = async () => {
        const why = await findCrash();
        if (why)
            return { why };
        return (await (0,loopback/* isListening */.CJ)(port)) ? "listening" : undefined;
    };
    const pollFor = (forMs) => (0,deadline/* poll */.wt)(look, { firstMs: 20, mostMs: 50, forMs });
    for (const endsAt = Date.now() + SILENCE_MS; Date.now() < endsAt;) {
        const seen = await pollFor(1000);
        if (seen)
            return seen === "listening" ? undefined : seen;
        const [other] = (pid ? await (0,processes/* listeningPorts */.q)(pid) : undefined) ?? (0,shared_evidence/* announcedPorts */.S$)(await readLog(logFile));
        if (other === undefined)
            continue;
        const verdict = (await pollFor(SECOND_PORT_MS)) ?? wrongPort(other, port);
        return verdict === "listening" ? undefined : verdict;
    }
    return undefined;
}
/** The end of a log, from the start of a line: half a secret would get past the redactor. */
async function readLog(file) {
    const size = (await (0,promises_.stat)(file).catch(() => undefined))?.size;
    if (!size)
        return "";
    const start = Math.max(0, size - LOG_BYTES);
    const tail = await (0,consumers_.text)((0,external_node_fs_.createReadStream)(file, { start, end: size }));
    return start === 0 ? tail : tail.replace(/^[^\n]*\n?/, "");
}
function wrongPort(actual, given) {
    return {
        why: `It listens on the wrong port: ${actual}, while \`PORT\` is ${given}.`,
        fix: "Make the app listen on the port in the `PORT` variable.",
    };
}

;// CONCATENATED MODULE: ./src/platforms/local/rollout.ts












class LocalRollout {
    candidate;
    store;
    router;
    context;
    id;
    wait = (0,promises/* once */.Oo)(() => this.start());
    release;
    commandOutput = "";
    instance;
    isCancelled = false;
    constructor(candidate, store, router, context) {
        this.candidate = candidate;
        this.store = store;
        this.router = router;
        this.context = context;
        this.id = candidate.release.id;
        this.release = candidate.release;
    }
    async findCrash() {
        const instance = (await this.router.send({ do: "report" }))?.instances.find(({ id }) => id === this.id);
        if (!instance)
            return "The router has stopped, and the app with it.";
        return instance.ending && `The start command ${instance.ending}.`;
    }
    async evidence(stage) {
        if (stage !== "run")
            return { kind: "build", log: this.commandOutput };
        const port = this.candidate.isWorker ? undefined : this.instance?.port;
        return {
            kind: "runtime",
            log: await readLog(this.store.logOf(this.id)),
            // An app that answers on its port is not on the wrong one, whatever its log says.
            port: port && !(await (0,loopback/* isListening */.CJ)(port)) ? port : undefined,
            reachesLoopback: true,
        };
    }
    async cancel() {
        this.isCancelled = true;
        await this.router.send({ do: "abandon", id: this.id });
        if (!(await this.store.read()))
            return true;
        const wasLive = await this.store.update((state) => {
            const release = (0,resources_state/* appIn */.R9)(state, this.candidate.app).releases.find(({ id }) => id === this.id);
            if (release)
                release.owner = undefined;
            return release?.wasLive;
        });
        await this.prune();
        return !wasLive;
    }
    async start() {
        const failure = await this.build();
        if (failure)
            return failure;
        if (this.isCancelled)
            return { state: "failed", stage: "deploy", why: "It was given up before it started." };
        const { app, isWorker } = this.candidate;
        const { startCommand: command, appPath } = this.release;
        this.context.log.info(`${app}: ${(0,static_server/* describeStart */.i)(command)}`);
        await this.router.open();
        const launch = { command, cwd: this.inBuild(appPath), env: this.environment() };
        const { instances } = await this.router.require({ do: "start", id: this.id, owner: process.pid, launch });
        this.instance = instances.find(({ id }) => id === this.id);
        if (!this.instance)
            return { state: "failed", stage: "deploy", why: "The router was closing." };
        const switchTraffic = () => this.switchTraffic();
        if (isWorker)
            return { state: "staged", url: undefined, switchTraffic };
        const startFailure = await awaitStart(this.instance, this.store.logOf(this.id), () => this.findCrash());
        if (startFailure)
            return { state: "failed", stage: "run", ...startFailure };
        return { state: "staged", url: this.instance.url, switchTraffic };
    }
    async build() {
        const { app, isWorker, work } = this.candidate;
        if (!work || this.isCancelled)
            return undefined;
        const { log } = this.context;
        const place = { folder: this.inBuild(""), env: this.environment() };
        const built = await runBuild({ app, isWorker, ...work, ...place, log, isCancelled: () => this.isCancelled });
        if ("stage" in built) {
            const { log: output, ...failure } = built;
            this.commandOutput = output;
            return { state: "failed", ...failure };
        }
        const start = { startCommand: built.command, appPath: built.path };
        this.release = { ...this.release, ...start };
        await this.store.update((state) => Object.assign((0,resources_state/* appIn */.R9)(state, app).releases.find(({ id }) => id === this.id) ?? {}, start));
        return undefined;
    }
    async switchTraffic() {
        const { app, isWorker } = this.candidate;
        const { apps } = await this.router.require({ do: "switch", app, id: this.id });
        const url = apps.find(({ name, live }) => name === app && live === this.id)?.url;
        if (!url) {
            throw new errors_error/* BranchlineError */.Lq("RUN_FAILED", {
                summary: `${app} did not stay running.`,
                why: (await this.findCrash()) ?? "It was given up before it took traffic.",
                fix: `Mend what ${this.store.logOf(this.id)} shows.`,
            });
        }
        await this.prune();
        return isWorker ? undefined : url;
    }
    async prune() {
        await prune(this.store).catch((error) => {
            if ((0,errors_error/* isInterruption */.$W)(error))
                throw error;
            this.context.log.warn(`Old builds were not deleted. ${(0,errors_error/* describeError */.Uc)(error)}`);
        });
    }
    environment() {
        const { appPath, installPath, variables } = this.release;
        const ours = { BRANCHLINE_NODE: process.execPath, BRANCHLINE_WORKER: this.context.daemonScript };
        const environment = { ...this.context.environment, ...Object.fromEntries(variables), ...ours };
        const packages = [appPath, installPath, TOOLS_FOLDER].map((path) => this.inBuild(path));
        const others = TOOL_FOLDERS.map((path) => this.inBuild((0,external_node_path_.join)(appPath, path)));
        return withPackageTools(withPath(environment, others), packages);
    }
    inBuild(path) {
        return (0,external_node_path_.join)(this.store.buildOf(this.release), path);
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/target.ts










const NO_PORT = {
    message: "`local` chooses each release's port, since the old and the new run side by side.",
    fix: "Remove `port`, and listen on the variable `PORT`.",
};
const NO_WORKER_PROBE = {
    message: "A worker has no address on `local`, so nothing would ask its `health-path`.",
    fix: "Remove `health-path`, or set `type: web`: every address on `local` is loopback only.",
};
/** What production and a preview have in common, which is all but removal. */
class LocalTarget {
    context;
    origin;
    name;
    store;
    router;
    constructor(folder, context, 
    /** For a preview: its branch, and production's state. */
    origin = {}) {
        this.context = context;
        this.origin = origin;
        this.name = (0,external_node_path_.basename)(folder);
        this.store = new resources_state/* Store */.il(folder);
        this.router = new RouterClient(this.store, context);
    }
    async inspect(apps) {
        // The router first: every release that it names is in the state by then.
        const status = await this.router.send({ do: "report" });
        const state = await this.store.read();
        const workers = await Promise.all(apps.map((app) => this.isWorker(app)));
        return apps.map(({ name }, index) => {
            const stored = state?.apps.find((app) => app.name === name);
            const liveId = status?.apps.find((app) => app.name === name)?.live;
            const live = stored?.releases.find(({ id }) => id === liveId);
            this.hide(stored?.variables ?? []);
            return {
                ...(workers[index]
                    ? { url: undefined, isWorker: true }
                    : { url: stored?.port ? (0,loopback/* addressOf */.ci)(stored.port) : undefined }),
                live: live && {
                    id: live.id,
                    createdAt: new Date(live.createdAt),
                    commit: live.commit,
                    fingerprint: live.fingerprint,
                },
                variables: new Map(stored?.variables),
                managedNames: stored?.managedNames ?? [],
                defect: stored && live && describeNewerVariables(namesThatDiffer(stored.variables, live.variables)),
            };
        });
    }
    async preflight(intents) {
        if (intents.some(({ app }) => app.settings.port !== undefined))
            (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "the inputs", [NO_PORT]);
        for (const { app, source, variables } of intents) {
            const isWorker = await this.isWorker(app);
            if (isWorker && app.settings.healthPath)
                (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", "the inputs", [NO_WORKER_PROBE]);
            if (source)
                await findCommands(app, source, isWorker);
            if (variables.has("PORT"))
                this.context.log.warn("On `local`, each release is given a `PORT` in place of yours.");
        }
        return { steps: (await this.store.read()) ? [] : [`Create ${this.name} on this machine`], notes: [] };
    }
    async open(intents) {
        const names = intents.map(({ app }) => app.name);
        await this.store.create(names, this.origin.branch);
        const { apps } = await this.router.open();
        return Promise.all(intents.map(async ({ app }) => (await this.isWorker(app)) ? undefined : apps.find(({ name }) => name === app.name)?.url));
    }
    async writeVariables({ name }, write) {
        await this.store.update((state) => {
            const app = (0,resources_state/* appIn */.R9)(state, name);
            const variables = new Map([...app.variables, ...write.set]);
            for (const removed of write.remove)
                variables.delete(removed);
            app.variables = [...variables];
            app.managedNames = [...write.managedNames];
        });
    }
    async deploy({ app, source, stamp, variables }) {
        if (!source)
            throw new Error("`local` was asked to deploy without source.");
        const commands = await findCommands(app, source, await this.isWorker(app));
        const spec = (stored) => ({
            ...stamp,
            appPath: source.appPath,
            installPath: source.installPath,
            startCommand: commands.start?.command ?? "",
            variables: [...new Map([...stored.variables, ...variables])],
        });
        return this.begin(app, spec, { source, commands });
    }
    async history({ name }) {
        const releases = (await this.store.readApp(name))?.releases ?? [];
        return releases.map(({ id, createdAt, commit, fingerprint, wasLive, wasRolledBack, restores }) => {
            return { id, createdAt: new Date(createdAt), commit, fingerprint, wasLive, wasRolledBack, restores };
        });
    }
    restore(app, { id }) {
        return this.begin(app, (stored) => {
            const earlier = stored.releases.find((release) => release.id === id);
            if (earlier?.wasLive && (0,external_node_fs_.existsSync)(this.store.buildOf(earlier)))
                return { ...earlier, restores: (0,resources_state/* originOf */.yv)(earlier) };
            throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
                summary: `${app.name} cannot go back to ${id}.`,
                why: "`local` keeps only the builds of the last few releases that were live.",
                fix: "Name a later release in `to`, or check that commit out and promote it with `force`.",
            });
        });
    }
    async begin(app, plan, work) {
        const isWorker = await this.isWorker(app);
        const release = await this.store.update((state) => {
            const stored = (0,resources_state/* appIn */.R9)(state, app.name);
            state.activeAt = new Date().toISOString();
            const fresh = { id: `rel-${(0,external_node_crypto_.randomBytes)(6).toString("hex")}`, createdAt: state.activeAt, owner: process.pid };
            const added = { ...plan(stored), ...fresh, wasLive: false, wasRolledBack: false };
            stored.releases.unshift(added);
            stored.type = isWorker ? "worker" : undefined;
            return added;
        });
        this.hide(release.variables);
        return new LocalRollout({ app: app.name, isWorker, release, work }, this.store, this.router, this.context);
    }
    async isWorker({ name, settings }) {
        if (settings?.type)
            return settings.type === "worker";
        const own = await this.store.readApp(name);
        const last = own?.releases.length ? own : await this.origin.production?.readApp(name);
        return last?.type === "worker";
    }
    hide(variables) {
        for (const [name, value] of variables)
            this.context.secrets.addStored(name, value);
    }
}
function namesThatDiffer(one, other) {
    const [first, second] = [new Map(one), new Map(other)];
    return [...new Set([...first.keys(), ...second.keys()])].filter((name) => first.get(name) !== second.get(name));
}

;// CONCATENATED MODULE: ./src/platforms/local/preview.ts




class LocalPreview extends LocalTarget {
    role = "preview";
    async exists() {
        return (await unlessUnreadable(this.store.read(), this.context.log)) !== undefined;
    }
    async remove() {
        if (!(0,external_node_fs_.existsSync)(this.store.folder))
            return { removed: [] };
        return (0,storage/* withLock */.kK)(this.store.folder, async () => {
            if (!(await this.exists()))
                return { removed: [] };
            await this.router.send({ do: "close" });
            // The state goes last, so that a removal which is cut short is found and finished.
            await (0,storage/* removePath */._b)(this.store.builds);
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
            return state.apps.map(({ name }, index) => ({ app: name, url: seen[index]?.url, live: seen[index]?.live }));
        };
        const { branch, activeAt } = state;
        return { name: this.name, key, branch, activeAt: new Date(activeAt), describe, remove: () => this.remove() };
    }
}
/** State that is newer than we are, or damaged, is passed over with a warning. */
async function unlessUnreadable(reading, log) {
    return reading.catch((error) => {
        if (!(0,errors_error/* hasCode */.up)(error, "LOCAL_STATE_STALE"))
            throw error;
        log.warn((0,errors_error/* describeError */.Uc)(error));
        return undefined;
    });
}

// EXTERNAL MODULE: ./src/platforms/shared/preview-name.ts
var preview_name = __webpack_require__(5246);
;// CONCATENATED MODULE: ./src/platforms/local/production.ts

class LocalProduction extends LocalTarget {
    role = "production";
}

;// CONCATENATED MODULE: ./src/platforms/local/project.ts







class LocalProject {
    context;
    productionFolder;
    previewsFolder;
    constructor(folder, context) {
        this.context = context;
        this.productionFolder = (0,external_node_path_.join)(folder, "production");
        this.previewsFolder = (0,external_node_path_.join)(folder, "previews");
    }
    async listApps() {
        const apps = (await new resources_state/* Store */.il(this.productionFolder).read())?.apps ?? [];
        return apps.map(({ name }) => ({ id: name, name, isDatabase: false }));
    }
    production() {
        return new LocalProduction(this.productionFolder, this.context);
    }
    preview(branch) {
        const name = (0,preview_name/* previewName */.gz)(this.context.repository.key, branch);
        return new LocalPreview((0,external_node_path_.join)(this.previewsFolder, name), this.context, {
            branch,
            production: new resources_state/* Store */.il(this.productionFolder),
        });
    }
    async listPreviews() {
        const previews = [];
        for (const name of await (0,storage/* listFolder */.bt)(this.previewsFolder)) {
            const mark = (0,preview_name/* readPreviewName */.wr)(this.context.repository.key, name);
            if (mark.kind === "newer")
                this.context.log.warn(`A newer Branchline made ${name}, so it is left alone.`);
            if (mark.kind !== "ours")
                continue;
            const preview = await new LocalPreview((0,external_node_path_.join)(this.previewsFolder, name), this.context).asStored(mark.key);
            if (preview)
                previews.push(preview);
        }
        return previews;
    }
    check(apps) {
        return checkProject(new resources_state/* Store */.il(this.productionFolder), this.production(), apps);
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/account.ts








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
        // One that was made before the repository was renamed stays where it is.
        const keys = await this.context.findRepositoryKeys();
        return (await Promise.all(keys.map((key) => this.projectsOf(key)))).flat().find(isIt);
    }
    listProjects() {
        return this.projectsOf(this.context.repository.key);
    }
    async mappedProjects() {
        return [];
    }
    async creationObstacle() {
        return undefined;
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
        // An id holds a hash of its repository, so only one folder has it.
        const folders = (0,external_node_fs_.existsSync)(this.home) ? (0,external_node_fs_.readdirSync)(this.home).map((name) => (0,external_node_path_.join)(this.home, name, id)) : [];
        const own = (0,external_node_path_.join)(this.folderOf(this.context.repository.key), id);
        return new LocalProject([own, ...folders].find(external_node_fs_.existsSync) ?? own, this.context);
    }
    async check() {
        return checkToken(this.home);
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
        database: "Remove `database`, start one yourself, and pass its address in `env-preview`.",
        backup: "Remove `backup`. `local` holds no data, so dump yours in `pre-deploy-command`.",
        "production-environment": "Remove `production-environment`. A project on `local` has one production.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "There is nothing to connect: `local` deploys the checkout.",
    },
    isEdgeReply: (reply) => reply.headers.has(api_schemas/* EDGE_HEADER */.M1),
    connect: async (context) => new LocalAccount(context),
};

// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(1594);
;// CONCATENATED MODULE: ./src/platforms/shared/writes.ts
// A platform's "yes" is a claim: a write can show late, or never. And another run may be making the same one.

/** Looks until something is so, and says whether it came to be. */
async function eventually(isSo, lag) {
    return (await (0,deadline/* poll */.wt)(async () => (await isSo()) || undefined, lag)) ?? false;
}
/** Makes each attempt in turn until the change reads back, and says whether it did. */
async function writeUntilShown(attempts, shows, lag) {
    for (const attempt of attempts) {
        await attempt();
        if (await eventually(shows, lag()))
            return true;
    }
    return false;
}
/** For `catch`: a create that is refused as a conflict gives what the other run has made, once that shows. */
function orFindRival(isConflict, find, lag) {
    return async (error) => {
        const found = isConflict(error) ? await (0,deadline/* poll */.wt)(find, lag) : undefined;
        if (found === undefined)
            throw error;
        return found;
    };
}
/** Of several with one name, every run picks the same. */
function oldestFirst(items) {
    return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
}

;// CONCATENATED MODULE: ./src/platforms/partiri/previews/marks.ts


/** A service has no labels, so our mark is one of its variables. */
const MARK_VARIABLE = "BRANCHLINE_PREVIEW";
const VERSION = 1;
const PREVIEW_NAME = /^[a-z0-9]{1,4}-1[a-z0-9]{10}$/;
/** What the names of all of a branch's services start with. */
function namePrefix(repository, branch) {
    return `${(0,system_text/* slug */.yR)(branch, 4).replaceAll("-", "") || "pr"}-1${(0,system_text/* shortHash */.BC)(6, repository, branch)}`;
}
/** At most Partiri's 16 characters: `feat-1k2p09qx7e4`. */
function previewServiceName({ repository, branch, app }) {
    return namePrefix(repository, branch) + (0,system_text/* shortHash */.BC)(4, app);
}
/** Spares reading every service for its mark. It proves nothing. */
function isNamedLikePreview(name) {
    return PREVIEW_NAME.test(name);
}
function writeMark(mark) {
    const key = (0,preview_name/* previewKey */.Gx)(mark.repository, mark.branch);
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

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/platforms/partiri/resources/settings.ts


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
function canonicalPath(path) {
    return external_node_path_.posix.join("/", path, "/");
}
function isSameSetting(field, one, other) {
    if (typeof one !== "string" || typeof other !== "string")
        return (0,external_node_util_.isDeepStrictEqual)(one, other);
    const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
    return canonical(one.trim()) === canonical(other.trim());
}
/** The fields that the inputs set. */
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
/** What a service is, and where it comes from, stay as they were created. */
function changeable({ deploy_type, runtime, repository_url, ...fields }) {
    return fields;
}
/** The fields in which `service` differs from `wanted`, as a PUT takes them. */
function changesTo(service, wanted) {
    const keys = Object.keys(wanted);
    return Object.fromEntries(keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]));
}

;// CONCATENATED MODULE: ./src/platforms/partiri/resources/jobs.ts


/** Any other status, known or not, is a job still at work. */
const ENDED = ["succeeded", "failed", "timed_out", "canceled"];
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
/** The deploy that is taking traffic. `jobs` are newest first. */
function liveJob(jobs) {
    const done = jobs.filter(hasSucceeded);
    return isKilled(jobs) || done[0]?.type === "pause" ? undefined : done.find(isDeploy);
}
function toRelease(job, isImage) {
    return { id: job.id, createdAt: new Date(job.created_at), commit: isImage ? undefined : job.deploy_ref };
}
/** Whether the job's `deploy_ref`, which is a commit or an image's tag, names what is expected. */
function deploys({ deploy_ref: ref }, expected) {
    if (ref === undefined)
        return false;
    if ("commit" in expected)
        return (0,system_text/* isSameCommit */.sw)(ref, expected.commit);
    const [name = "", digest] = expected.image.split("@");
    const tag = /:([^:/]+)$/.exec(name)?.[1] ?? "latest";
    return ([tag, digest].includes(ref) ||
        isSameSetting("registry_url", ref, expected.image) ||
        (0,system_text/* isSameCommit */.sw)(ref, digest?.replace(/^\w+:/, "")));
}

;// CONCATENATED MODULE: ./src/platforms/partiri/api/writes.ts


const POLLING = { firstMs: 200, mostMs: 1000 };
/** How long something that this run has created may take to show. */
const LISTING_LAG = { ...POLLING, forMs: 6000 };
/** How long to look for what a run beside this one may be creating. */
const RIVAL_LAG = { firstMs: 250, mostMs: 500, forMs: 1000 };
const READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 3000 };
/**
 * Writes what `changesFor` finds wanting in the service, until it reads back so: a yes may take effect late, or never.
 * Returns the service as last read, for the caller to judge.
 */
async function updateService(api, current, changesFor) {
    let service = current;
    const isDone = () => Object.keys(changesFor(service)).length === 0;
    const write = () => api.updateService(service.id, changesFor(service));
    const shows = async () => {
        service = await api.service(service.id);
        return isDone();
    };
    if (!isDone())
        await writeUntilShown([write, write], shows, () => READ_LAG);
    return service;
}
/** Partiri has no one status for a name that is taken. */
function isConflict(error) {
    return (0,replies/* hasStatus */.Ro)(error, 400, 409, 422);
}

;// CONCATENATED MODULE: ./src/platforms/partiri/api/project.ts




/** One project, as everything that works inside it needs it. */
class ProjectClient {
    api;
    context;
    projectId;
    workspaceId;
    /** By job. A job names only a tag, so its image is known only if we saw the service point at it. */
    images = new Map();
    listed;
    constructor(api, context, projectId, workspaceId) {
        this.api = api;
        this.context = context;
        this.projectId = projectId;
        this.workspaceId = workspaceId;
    }
    /** As last listed. */
    async services() {
        return this.listed ?? this.refresh();
    }
    async refresh() {
        this.listed = await this.api.services(this.projectId);
        return this.listed;
    }
    async snapshot(id) {
        const [service, jobs] = await Promise.all([this.api.service(id), this.api.jobs(id)]);
        const [image, latest] = [service.registry_url, jobs.find(isDeploy)];
        if (image && latest && deploys(latest, { image }) && !this.images.has(latest.id))
            this.images.set(latest.id, image);
        return { service, jobs };
    }
    /** Partiri runs one job at a time on a service. */
    async waitUntilIdle(service) {
        await (0,deadline/* poll */.wt)(async () => {
            const active = (await this.api.jobs(service)).find(isActive);
            if (!active)
                return true;
            this.context.log.progress(`Waiting for another ${active.type} job on Partiri to end`);
            return undefined;
        }, POLLING);
    }
}
/** Not a preview: neither Partiri's own, nor one that Branchline made for any repository. */
function isDurable(service) {
    return !service.fk_parent_service && !isNamedLikePreview(service.name);
}
function regionOf(service) {
    return service.replicas?.find((replica) => replica.is_primary)?.fk_region;
}
function isRegionNamed({ id, name, label }, wanted) {
    return [id, name, label].some((text) => text && text.toLowerCase() === wanted?.toLowerCase());
}
function variablesOf(service) {
    return new Map((service.env ?? []).filter(({ key }) => key !== MARK_VARIABLE).map(({ key, value }) => [key, value]));
}
/** The order in which runs that made the same service at once agree on which to keep. */
function project_oldestFirst(one, other) {
    return one.created_at - other.created_at || one.id.localeCompare(other.id);
}

// EXTERNAL MODULE: ./node_modules/json5/lib/index.js
var lib = __webpack_require__(4841);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/coerce.js
var coerce = __webpack_require__(9567);
;// CONCATENATED MODULE: ./src/platforms/partiri/api/schemas.ts

/** Partiri sends an unset string as `""`, as null, or not at all. */
const optionalText = schemas/* string */.YjP()
    .nullish()
    .transform((text) => text || undefined);
const time = schemas/* string */.YjP()
    .nullish()
    .transform((text) => Date.parse(text ?? "") || 0);
const Named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() });
const ProjectRow = Named.extend({ fk_workspace: schemas/* string */.YjP() });
const Region = Named.extend({ label: optionalText });
const Pod = Named.extend({ ram: optionalText.catch(undefined), ram_limit: optionalText.catch(undefined) });
const Pricing = schemas/* object */.Ikc({ pods: schemas/* array */.YOg(schemas/* object */.Ikc({ fk_pod: schemas/* string */.YjP(), price: schemas/* number */.aig().nullish() })) });
const Balance = schemas/* object */.Ikc({ amount: schemas/* number */.aig(), currency: schemas/* string */.YjP() });
/** How a service is built and run, spelled the same in the API and in `.partiri.jsonc`. */
const Definition = schemas/* object */.Ikc({
    deploy_type: schemas/* string */.YjP(),
    runtime: schemas/* string */.YjP(),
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
const EnvList = schemas/* array */.YOg(schemas/* object */.Ikc({ key: schemas/* string */.YjP(), value: schemas/* string */.YjP() }));
const KnownService = Definition.extend({
    ...Named.shape,
    fk_pod: optionalText,
    fk_service_secret: optionalText,
    fk_parent_service: optionalText,
    env: EnvList.nullish(),
    replicas: schemas/* array */.YOg(schemas/* object */.Ikc({ fk_region: schemas/* string */.YjP(), is_primary: schemas/* boolean */.zMY() })).nullish(),
    deploy_tag: optionalText,
    external_sd_url: optionalText,
    custom_url: optionalText,
    maintenance_mode: schemas/* boolean */.zMY().nullish(),
    fk_github_installation: optionalText,
    github_repo_id: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).nullish(),
    auto_deploy: schemas/* boolean */.zMY().nullish(),
    previews_enabled: schemas/* boolean */.zMY().nullish(),
    created_at: time,
});
/** Its other fields are kept, to compare with whatever `.partiri.jsonc` sets. */
const Service = KnownService.loose();
const Created = schemas/* object */.Ikc({ id: schemas/* string */.YjP() });
const Volume = schemas/* object */.Ikc({ fk_service: optionalText, mount_path: schemas/* string */.YjP(), size: schemas/* number */.aig() });
const Installation = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), link_id: schemas/* string */.YjP(), account_login: schemas/* string */.YjP() });
const RepositoryPage = schemas/* object */.Ikc({
    items: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* number */.aig(), full_name: schemas/* string */.YjP() })),
    total: schemas/* number */.aig(),
});
const Branches = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP() }));
const Job = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    type: schemas/* string */.YjP(),
    status: schemas/* string */.YjP(),
    deploy_ref: optionalText,
    trigger: optionalText,
    created_at: time,
    updated_at: time,
});
const JobPage = schemas/* object */.Ikc({ data: schemas/* array */.YOg(Job), total: schemas/* number */.aig() });
const NativePreviews = schemas/* object */.Ikc({
    settings: schemas/* object */.Ikc({ enabled: schemas/* boolean */.zMY(), share_secrets: schemas/* boolean */.zMY().nullish() }),
    available: schemas/* boolean */.zMY(),
    limit: schemas/* number */.aig().nullish(),
    used: schemas/* number */.aig(),
    data: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), pr_number: schemas/* number */.aig().nullish(), url: optionalText, last_job: Job.nullish() })),
});
const Logs = schemas/* object */.Ikc({ logs: schemas/* array */.YOg(schemas/* object */.Ikc({ timestamp: schemas/* string */.YjP(), message: schemas/* string */.YjP() })) });
const Metrics = schemas/* object */.Ikc({
    data: schemas/* object */.Ikc({ result: schemas/* array */.YOg(schemas/* object */.Ikc({ values: schemas/* array */.YOg(schemas/* tuple */.PVZ([schemas/* number */.aig(), coerce/* number */.ai()])) })) }),
});

;// CONCATENATED MODULE: ./src/platforms/partiri/deploy/config-file.ts






const CONFIG_FILE = ".partiri.jsonc";
// The file is typed by hand, and Partiri would take a stray space or a Windows path literally.
const config_file_text = optionalText.transform((typed) => typed?.trim() || undefined);
const id = config_file_text.transform((typed) => typed?.toLowerCase());
const keyword = schemas/* string */.YjP().trim().toLowerCase();
const folderPath = config_file_text.transform((typed) => typed?.replaceAll("\\", "/"));
// Partiri's CLI 0.5.1 dropped the `fk_` prefix, and still reads both spellings.
const File = schemas/* looseObject */._H3({
    id,
    project: id,
    fk_project: id,
    service: Definition.extend({
        name: schemas/* string */.YjP().trim().min(1),
        deploy_type: keyword,
        runtime: keyword,
        root_path: folderPath,
        build_path: folderPath,
        repository_url: config_file_text,
        repository_branch: config_file_text,
        registry_url: config_file_text,
        health_check_path: config_file_text,
        region: id,
        fk_region: id,
        pod: id,
        fk_pod: id,
        service_secret: id,
        fk_service_secret: id,
        github_app: schemas/* boolean */.zMY().nullish(),
    }).loose(),
});
/** These say which service is meant, or are a cache of Partiri's CLI. */
const NOT_SETTINGS = /^(\$schema|id|(fk_)?(workspace|project)|deploy_tag|service\.name)$/;
/** Reads the `.partiri.jsonc` in a folder, as any version of Partiri's CLI wrote it. */
async function readConfigFile(folder) {
    const path = (0,external_node_path_.join)(folder, CONFIG_FILE);
    const file = await (0,text_file/* readDecodedFile */.H2)(path);
    if (!file)
        return undefined;
    const checked = File.safeParse(parse(path, file.text));
    if (!checked.success) {
        const field = checked.error.issues[0]?.path.join(".");
        throw unreadable(path, field ? `\`${field}\` is missing or of another type.` : "It does not hold an object.");
    }
    const { service, ...top } = checked.data;
    const definition = Definition.parse(service);
    const values = Object.entries({ name: service.name, ...definition });
    const garbled = file.isGuessed && values.find(([, value]) => /\P{ASCII}/u.test(value ?? ""));
    if (garbled)
        throw unreadable(path, `It is not saved as UTF-8, so the letters in \`service.${garbled[0]}\` are in doubt.`);
    const either = (name, short, prefixed) => {
        if (short && prefixed && short !== prefixed)
            throw unreadable(path, `\`${name}\` and \`fk_${name}\` disagree.`);
        return short ?? prefixed;
    };
    const inService = Object.entries(service).map(([key, value]) => [`service.${key}`, value]);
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
        return lib_default().parse(content);
    }
    catch (error) {
        // The parser's own message quotes the file, which may hold variables.
        const place = schemas/* object */.Ikc({ lineNumber: schemas/* number */.aig(), columnNumber: schemas/* number */.aig() }).parse(error);
        throw unreadable(path, `It stops being JSON at line ${place.lineNumber}, column ${place.columnNumber}.`);
    }
}
function unreadable(path, why) {
    return new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why,
        fix: `Correct ${CONFIG_FILE}, or delete it and set \`project\` and \`app\`.`,
    });
}

// EXTERNAL MODULE: ./src/source/load.ts + 13 modules
var load = __webpack_require__(3938);
;// CONCATENATED MODULE: ./src/platforms/partiri/resources/app-type.ts
const PUBLIC_TYPES = ["webservice", "static"];
/** What a new service of each type is created as. */
const DEPLOY_TYPE_OF = { web: "webservice", worker: "worker" };
function typeOf({ deploy_type: deployType = "" }) {
    return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}

;// CONCATENATED MODULE: ./src/platforms/partiri/deploy/drift.ts
// The settings of `.partiri.jsonc` that have no effect. They are named by key, since a value may be a secret.






const PUSH = "Apply them with Partiri's CLI or dashboard";
const INPUTS = {
    build_command: "build-command",
    pre_deploy_command: "pre-deploy-command",
    run_command: "start-command",
    health_check_path: "health-path",
    env: "env",
};
/** What a service that Branchline creates from the file will lack. */
function warnOfUncreated({ log, productionBranch }, file) {
    const keys = differingKeys(file, {
        ...file.definition,
        ...{ region: file.region, pod: file.pod, service_secret: file.usesGitHubApp ? undefined : file.secret },
        ...{ repository_branch: productionBranch, github_app: file.usesGitHubApp, auto_deploy: false },
        ...{ maintenance_mode: false, active: true, replica_count: 1 },
    });
    if (keys.length > 0)
        log.warn(`Branchline does not apply ${listed(keys)} of ${CONFIG_FILE}. ${remedy(keys)}`);
}
/** Where the app's production service is not as its file says. */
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
        if (!(0,errors_error/* hasCode */.up)(error, "USAGE_ERROR"))
            throw error;
        return [{ ...warning, text: `${error.details.summary} ${error.details.why}`, fix: "Correct it, or delete it." }];
    }
    if (!file || (file.serviceId !== service.id && file.name !== service.name))
        return [];
    // Every release of an image names its own.
    const overridden = ["registry_url", ...Object.keys(declaredFields(settings))];
    const keys = differingKeys(file, await settingsOf(project, service, file)).filter((key) => !overridden.includes(fieldOf(key)));
    if (keys.length === 0)
        return [];
    const text = `${service.name} differs from ${CONFIG_FILE} in ${listed(keys)}, which Branchline does not apply.`;
    return [{ ...warning, text, fix: remedy(keys) }];
}
/** The service under the file's names. What takes a request to compare is asked for only if the file has it. */
async function settingsOf(project, service, file) {
    const regionId = regionOf(service);
    const regions = file.region && file.region !== regionId ? await project.api.regions(await project.workspaceId()) : [];
    const isInRegion = regions.some((region) => region.id === regionId && isRegionNamed(region, file.region));
    const volumes = "service.disk" in file.settings ? await (0,replies/* unlessStatus */.HD)([403, 404], project.api.volumes(project.projectId)) : [];
    const volume = volumes?.find(({ fk_service }) => fk_service === service.id);
    const stored = variablesOf(service);
    const env = EnvList.safeParse(file.settings["service.env"]).data;
    return {
        ...service,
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
        .filter(([key, value]) => !isSameSetting(fieldOf(key), value, actual[fieldOf(key)] ?? false))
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

;// CONCATENATED MODULE: ./src/platforms/partiri/deploy/service-spec.ts












const SERVICE_NAME = /^[a-z0-9]([a-z0-9 -]{0,14}[a-z0-9])?$/i;
const DEPLOY_TYPES = ["webservice", "static", "private-service", "worker"];
function specOf(service) {
    const definition = Definition.parse(service);
    const { fk_github_installation: installation, github_repo_id: id } = service;
    const connection = id ? { installation, repositoryId: Number(id) } : undefined;
    return { definition, region: regionOf(service), pod: service.fk_pod, secret: service.fk_service_secret, connection };
}
/** For an app with no service yet: what `.partiri.jsonc` says, or else what `package.json` suggests. */
async function defaultSpec(context, folder) {
    const file = await readConfigFile(folder);
    if (file) {
        warnOfUncreated(context, file);
        return { ...file, connection: file.usesGitHubApp ? {} : undefined };
    }
    const manifest = await (0,source_package/* readPackage */.L)(folder);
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
        : `npx --yes --package=${(0,package_manager/* npmPackageOf */.ZP)(packageManager, (await (0,package_manager/* findVersion */.Am)(packageManager, project)).version)} -- `;
    const run = (script) => fetched + scriptCommand(packageManager, script);
    const install = isNpm ? "npm install" : fetched + installCommandOf(packageManager);
    return {
        build_command: scripts?.build ? `${install} && ${run("build")}` : install,
        // Yarn's later versions keep no node_modules that npm could start the app with.
        run_command: scripts?.start && (packageManager.isBerry ? run("start") : "npm start"),
    };
}
/** Nothing for an app that has a service. */
async function typeOfNewService({ id, folder, settings }) {
    if (id !== undefined)
        return undefined;
    const file = settings.type ? undefined : await readConfigFile(folder);
    return file ? typeOf(file.definition) : settings.type;
}
/** `base` with the inputs applied, running their image or else `branch`. */
function applySettingsTo(context, base, settings, branch) {
    const { type } = settings;
    const definition = { ...base.definition };
    if (type && type !== typeOf(definition))
        definition.deploy_type = DEPLOY_TYPE_OF[type];
    const region = settings.region ?? base.region;
    if (settings.image && !definition.registry_url) {
        // The commands and the credential belong to the repository, and mean nothing to an image.
        const { deploy_type, health_check_path } = definition;
        const fields = { deploy_type, health_check_path, runtime: "registry", root_path: ".", ...declaredFields(settings) };
        return { definition: fields, region, pod: base.pod };
    }
    const source = !definition.registry_url && {
        repository_url: definition.repository_url ?? context.repository.remote?.cloneUrl,
        repository_branch: branch,
    };
    const fields = { ...definition, root_path: definition.root_path ?? ".", ...source, ...declaredFields(settings) };
    return { ...base, definition: fields, region };
}
/** Partiri would take the money for most of these, and fail only at the deploy. */
function breachesOf(name, fields) {
    const { deploy_type: type = "", registry_url: image, repository_url: repository } = fields;
    const inFile = (key) => `Set \`service.${key}\` in ${CONFIG_FILE}.`;
    if (fields.runtime === "dockerfile") {
        const message = "Branchline cannot create a service that builds a Dockerfile.";
        return [{ message, fix: "Build the image in the workflow, and set `image`." }];
    }
    return problems([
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
        [image && repository, "The service has both a repository and an image.", `Keep one of them in ${CONFIG_FILE}.`],
        [!image && !fields.build_command, "A repository needs a build command.", "Set `build-command`."],
        [!image && type !== "static" && !fields.run_command, "The service needs a run command.", "Set `start-command`."],
        [type === "static" && !fields.build_path, "A static site needs its output folder.", inFile("build_path")],
    ]);
}
/** Refuses the inputs that a service of this kind cannot honour. */
function checkSettings({ name, settings }, kind) {
    const isStatic = kind.deploy_type === "static";
    const { type, image, port, buildCommand, startCommand } = settings;
    const found = problems([
        [
            type && type !== typeOf(kind),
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
    const imageless = problems([[kind.registry_url && !image, `${name} runs an image.`, "Name the new one in `image`."]]);
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", `the settings of ${name}`, imageless);
}
/** Whether the service builds this repository, by any name that it has had. With no remote there is nothing to compare. */
async function buildsRepository(context, url) {
    const fullName = context.repository.remote?.fullName.toLowerCase();
    const path = url.toLowerCase().replace(/(\.git)?\/?$/, "");
    const isCalled = (name) => path.endsWith(`/${name}`) || path.endsWith(`:${name}`);
    return !fullName || isCalled(fullName) || (await context.findRepositoryKeys()).some(isCalled);
}
function problems(rules) {
    return rules.filter(([isBroken]) => isBroken).map(([, message, fix]) => ({ message, fix }));
}

;// CONCATENATED MODULE: ./src/platforms/partiri/doctor.ts






async function doctor_checkToken(api) {
    const workspaces = await api.workspaces();
    const balances = await Promise.all(workspaces.map(async ({ id, name }) => {
        const balance = await api.balance(id);
        if (!balance)
            return [];
        const text = `${name} has ${balance.amount.toFixed(2)} ${balance.currency}.`;
        if (balance.amount > 0)
            return [(0,shared_findings.ok)("Balance", text)];
        return [{ level: "problem", subject: "Balance", text, fix: "Top it up in Partiri's dashboard." }];
    }));
    const reach = workspaces.map(({ name }) => name).join(", ") || "no workspace";
    const text = `An API key that reaches ${reach}. It has its owner's rights, and loses them with that membership.`;
    return [(0,shared_findings.ok)("Token", text), ...balances.flat()];
}
async function doctor_checkProject(project, apps) {
    const services = (await project.services()).filter((service) => isDurable(service) && apps.includes(service.name));
    return (await Promise.all(services.map(({ id }) => checkService(project, id)))).flat();
}
async function checkService(project, id) {
    const { service, jobs } = await project.snapshot(id);
    const { name, repository_url: url, repository_branch: branch } = service;
    const { productionBranch, options } = project.context;
    const native = service.previews_enabled ? await (0,replies/* unlessStatus */.HD)([404], project.api.nativePreviews(id)) : undefined;
    const isNative = native?.available && native.settings.enabled;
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
            service.maintenance_mode || jobs.find(hasSucceeded)?.type === "pause",
            "problem",
            "Traffic",
            `${name} is paused or in maintenance mode, so no release can pass its health check.`,
            "Resume it in Partiri's dashboard.",
        ],
        [
            service.deploy_type === "webservice" && !service.health_check_path,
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
            isNative,
            "warning",
            "Native previews",
            native?.settings.share_secrets
                ? `Partiri makes the previews of ${name} itself, and gives them production's variables.`
                : `Partiri makes the previews of ${name} itself, so they cannot be given variables.`,
            "To use `env-preview`, turn off the service's pull request previews in Partiri's dashboard.",
        ],
        [
            !isNative && !options.allowPaidPreviews,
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
    const drift = await Promise.all(project.context.appFolders.map((folder) => findDrift(project, folder, service)));
    return [...broken.map(([, level, subject, text, fix]) => ({ level, subject, text, fix })), ...drift.flat()];
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
;// CONCATENATED MODULE: ./src/platforms/partiri/resources/service-removal.ts





const REMOVAL_MS = 120_000;
const ATTEMPTS = 3;
/** With no job to show for it after this long, a deletion has done nothing. */
const QUIET_MS = 2000;
/** Deletes a service and waits until it is gone. */
async function removeService(project, service) {
    const { api } = project;
    await requestRemoval(project, service);
    let [attempts, sentAt] = [1, Date.now()];
    const isGone = async () => {
        if (!(await (0,replies/* unlessStatus */.HD)([404], api.service(service.id))))
            return true;
        const jobs = (await (0,replies/* unlessStatus */.HD)([404], api.jobs(service.id))) ?? [];
        if (isKilled(jobs))
            return true;
        if (jobs.some(isActive) || Date.now() - sentAt < QUIET_MS)
            return undefined;
        // A deletion may also go on without a listed job, so only a failed one ends the wait early.
        if (attempts === ATTEMPTS)
            return jobs[0] && isRemoval(jobs[0]) ? false : undefined;
        await (0,replies/* unlessStatus */.HD)([400, 409], api.deleteService(service.id));
        [attempts, sentAt] = [attempts + 1, Date.now()];
        return undefined;
    };
    if (await (0,deadline/* poll */.wt)(isGone, { ...POLLING, forMs: REMOVAL_MS }))
        return;
    throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: `The service ${service.name} is still there.`,
        why: "Partiri accepted the deletion but has not carried it out.",
        fix: "Run `command: teardown` again, or delete it in Partiri's dashboard before it is charged another month.",
        retryable: true,
    });
}
/** Partiri refuses while a job is at work, which may be somebody else's removal. */
async function requestRemoval({ api, context }, { id, name }) {
    await (0,deadline/* poll */.wt)(async () => {
        try {
            await api.deleteService(id);
            return true;
        }
        catch (error) {
            if (!(0,replies/* hasStatus */.Ro)(error, 409))
                throw error;
            context.log.progress(`Waiting for a job on ${name} to end`);
            const jobs = await (0,replies/* unlessStatus */.HD)([404], api.jobs(id));
            return !jobs || isKilled(jobs) || jobs.some((job) => isRemoval(job) && isActive(job)) || undefined;
        }
    }, POLLING);
}

// EXTERNAL MODULE: ./src/http/address.ts
var http_address = __webpack_require__(8071);
;// CONCATENATED MODULE: ./src/platforms/shared/addresses.ts

/** An app address without a scheme is HTTPS, or HTTP on loopback. Anything that is not a web address gives nothing. */
function toAppUrl(address) {
    if (!address)
        return undefined;
    const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(address);
    const url = URL.parse(hasScheme ? address : `https://${address}`);
    if (!url || !/^https?:$/.test(url.protocol))
        return undefined;
    const plain = hasScheme || !(0,http_address/* isLoopback */.U)(url.hostname) ? url : new URL(`http://${address}`);
    return plain.href.replace(/\/$/, "");
}

;// CONCATENATED MODULE: ./src/platforms/partiri/resources/logs.ts



const LOOK_BACK_SECONDS = 300;
const UNITS = { mi: 2 ** 20, gi: 2 ** 30, m: 1e6, g: 1e9 };
/** What one job's version printed and used. Where that cannot be told from another version's, nothing. */
async function gatherEvidence(project, serviceId, jobId, readJobs) {
    const [service, jobs] = await Promise.all([project.api.service(serviceId), readJobs()]);
    const [job, ...earlier] = jobs.filter(isDeploy);
    if (job?.id !== jobId)
        return { kind: "runtime", log: "" };
    const [lines, outOfMemory] = await Promise.all([
        linesOf(project, service, job, earlier.some(hasSucceeded)),
        findMemoryExhaustion(project, service, job).catch(errors_error/* ignoreFailure */.Pi),
    ]);
    return { kind: "runtime", log: lines.map(({ message }) => message).join("\n"), outOfMemory };
}
async function linesOf({ api }, service, job, hadVersion) {
    const sinceJob = (line) => Date.parse(line.timestamp) >= job.created_at;
    // The tag names the latest success. After a failure that is the old version, which is still running and logging.
    const tag = service.deploy_tag;
    if (!tag)
        return hadVersion ? [] : (await api.logs(service.id)).filter(sinceJob);
    if (hasSucceeded(job))
        return (await api.logs(service.id, tag)).filter(sinceJob);
    const all = await api.logs(service.id);
    // Read second, so that it covers every line of the old version that the first read holds.
    const old = new Set((await api.logs(service.id, tag)).map((line) => line.timestamp + line.message));
    return all.filter((line) => sinceJob(line) && !old.has(line.timestamp + line.message));
}
async function findMemoryExhaustion(project, service, job) {
    const startedAt = job.created_at / 1000;
    const [series, pods] = await Promise.all([
        project.api.memory(service.id, {
            start: Math.floor(startedAt) - LOOK_BACK_SECONDS,
            end: Math.ceil(Date.now() / 1000),
        }),
        project.workspaceId().then((workspace) => project.api.pods(workspace)),
    ]);
    // A pod that was measured before the job began is the old version's.
    const samples = series.filter((values) => values.every(([time]) => time >= startedAt)).flat();
    const peak = samples.reduce((most, [, bytes]) => Math.max(most, bytes), 0);
    const pod = pods.find(({ id }) => id === service.fk_pod);
    const [, amount, unit = ""] = /^([\d.]+) ?([mg]i?)b?$/i.exec(pod?.ram_limit ?? pod?.ram ?? "") ?? [];
    const limit = Number(amount) * (UNITS[unit.toLowerCase()] ?? Number.NaN);
    return (0,shared_evidence/* describeFullMemory */.oM)(peak / 2 ** 20, limit / 2 ** 20, "MiB");
}

;// CONCATENATED MODULE: ./src/platforms/partiri/rollout.ts








/** How long a job's `deploy_ref` and a new service's address may trail its success. */
const DETAILS_LAG = { ...POLLING, forMs: 5000 };
const UNSEEN_WORKER = "Partiri does not say whether a worker keeps running, so only a crash in its log is noticed. `smoke-command` can check more.";
function followJob(project, followed) {
    const read = async () => {
        const find = async () => (await followed.readJobs()).find(({ id }) => id === followed.job.id);
        const job = await (0,deadline/* poll */.wt)(find, DETAILS_LAG);
        if (job)
            return job;
        throw new errors_error/* BranchlineError */.Lq("DEPLOYMENT_NOT_FOUND", {
            summary: "Partiri no longer lists the deploy job.",
            why: `The job ${followed.job.id} vanished before it ended.`,
            fix: "Look at the service in Partiri's dashboard, then run it again.",
        });
    };
    const evidence = () => gatherEvidence(project, followed.serviceId, followed.job.id, followed.readJobs);
    return {
        id: followed.job.id,
        async wait() {
            const startedAt = Date.now();
            // A job names only a tag. The rest of the image is what the service pointed at as the job began.
            const image = "image" in followed.expected ? await followed.readImage?.() : undefined;
            let { job } = followed;
            while (isActive(job)) {
                project.context.log.progress(`Partiri's deploy job is ${job.status.replaceAll("_", " ")}`);
                await (0,deadline/* sleep */.yy)(pollPause(Date.now() - startedAt, followed.earlierJobs));
                job = await read();
            }
            return hasSucceeded(job) ? judgeSuccess(followed, job, image, read) : failure(job);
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
            return !isActive(job) && !hasSucceeded(job);
        },
    };
}
/** Slow while the quickest earlier deploy was still far from done, and under a second from then on. */
function pollPause(elapsedMs, earlierJobs) {
    const durations = earlierJobs
        .filter(isDeploy)
        .filter(hasSucceeded)
        .map((job) => job.updated_at - job.created_at);
    const quietMs = durations.length > 0 ? 0.7 * Math.min(...durations) - elapsedMs : 0;
    return Math.min(100 + elapsedMs / 4, Math.max(800, Math.min(quietMs / 2, 3000)));
}
async function judgeSuccess({ expected, isPublic, readUrl }, job, image, read) {
    if ("image" in expected) {
        if (!isSameSetting("registry_url", image, expected.image)) {
            return failed(`Something else set the service to ${image ?? "no image"} as it was deployed.`, "Run it again.");
        }
        if (job.deploy_ref && !deploys(job, expected)) {
            return failed(`Partiri deployed ${job.deploy_ref}, not ${expected.image}.`, "Run it again.");
        }
    }
    else if (expected.commit) {
        const ref = job.deploy_ref ?? (await (0,deadline/* poll */.wt)(async () => (await read()).deploy_ref, DETAILS_LAG));
        if (!ref)
            return failed("Partiri does not say which commit it deployed.", "Check it in Partiri's dashboard.");
        if (!deploys({ ...job, deploy_ref: ref }, expected)) {
            return failed(`Partiri deploys the branch's head, which was ${(0,system_text/* shortCommit */.Ax)(ref)} and not ${(0,system_text/* shortCommit */.Ax)(expected.commit)}. ` +
                `${(0,system_text/* shortCommit */.Ax)(ref)} has gone live.`, "Run it on the branch's latest pushed commit.");
        }
    }
    if (!isPublic)
        return { state: "live", url: undefined };
    const url = await (0,deadline/* poll */.wt)(readUrl, DETAILS_LAG);
    return url ? { state: "live", url } : failed("Partiri gave the service no address to check.", "Run it again.");
}
function failure({ status }) {
    if (status === "canceled")
        return failed("The deploy job was cancelled on Partiri.", "Run it again.");
    return failed(`Partiri's deploy job ${status === "timed_out" ? "timed out" : "failed"}. ` +
        "Its API does not say whether the build, the start or the health check is to blame.", "Read the job's log in Partiri's dashboard. The app must listen on `PORT`, and its health check answer 200.");
}
function failed(why, fix) {
    return { state: "failed", stage: "deploy", why, fix };
}

;// CONCATENATED MODULE: ./src/platforms/partiri/deploy/start.ts










const OTHERS_TRIGGERS = ["deploy_hook", "github_push", "rollback", "preview"];
const COOLDOWN_MS = 11 * 60_000;
const JOB_LAG_MS = 60_000;
/** A 409 may come a moment before the job that causes it is listed. */
const UNEXPLAINED_REFUSALS = 3;
/** Gives the service its settings and starts one deploy job, or follows one that ships the same. */
async function deployService(project, request) {
    const { api } = project;
    const { id } = request.seen.service;
    const { job, before } = await startJob(project, request);
    return followJob(project, {
        serviceId: id,
        job,
        expected: request.expected,
        earlierJobs: before.jobs,
        readJobs: () => api.jobs(id),
        readImage: async () => (await api.service(id)).registry_url,
        isPublic: typeOf(before.service) === "web",
        readUrl: async () => toAppUrl(before.service.external_sd_url ?? (await api.service(id)).external_sd_url),
    });
}
async function startJob(project, request) {
    const { id } = request.seen.service;
    const ended = new Set(request.seen.jobs.filter((job) => !isActive(job)).map((job) => job.id));
    let { mayFollow } = request;
    for (let refusals = 1;; refusals++) {
        const { before, twin } = await (0,deadline/* poll */.wt)(async () => {
            const before = await project.snapshot(id);
            mayFollow &&= Object.keys(changesTo(before.service, request.fields)).length === 0;
            const latest = before.jobs.find(isDeploy);
            const isTwin = latest && !ended.has(latest.id) && latest.status !== "canceled" && deploys(latest, request.expected);
            if (mayFollow && isTwin)
                return { before, twin: latest };
            if (!before.jobs.some(isActive))
                return { before };
            project.context.log.progress("Waiting for another job on Partiri to end");
            return undefined;
        }, POLLING);
        if (twin) {
            project.context.log.info(`Partiri is deploying ${twin.deploy_ref} already; following that job.`);
            return { job: twin, before };
        }
        try {
            await applySettings(project, before.service, request.fields);
            return { job: await requestJob(project, before), before };
        }
        catch (error) {
            await waitOut(project, error, before.jobs, refusals);
        }
    }
}
/** A job does not say which settings it took, so none starts until they read back. */
async function applySettings({ api }, before, fields) {
    const after = await updateService(api, before, (service) => changesTo(service, fields));
    const wrong = Object.keys(changesTo(after, fields));
    if (wrong.length === 0)
        return;
    throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri did not keep the settings of ${before.name}, so nothing was deployed.`,
        why: `These read back differently: ${wrong.join(", ")}.`,
        fix: "Check that nothing else is changing the service, then run it again.",
    });
}
/** The call returns no id, so ours is the new deploy job that nothing else started. */
async function requestJob({ api }, { service, jobs }) {
    const isOurs = (job) => isDeploy(job) && !OTHERS_TRIGGERS.includes(job.trigger ?? "") && !jobs.some(({ id }) => id === job.id);
    const find = async () => (await api.jobs(service.id)).findLast(isOurs);
    let sent = 0;
    const send = async () => {
        sent++;
        await api.deploy(service.id).catch(async (error) => {
            // The job in the way may be that of our own unanswered call.
            if (sent === 1 || !(0,replies/* hasStatus */.Ro)(error, 409) || !(await find()))
                throw error;
        });
        return "accepted";
    };
    const answer = await (0,writes/* writeOnce */.Fq)(send, find).catch((error) => {
        throw (0,errors_error/* isInterruption */.$W)(error) ? (0,writes/* asUnclear */.R5)(error) : error;
    });
    if (answer !== "accepted")
        return answer;
    const job = await (0,deadline/* poll */.wt)(find, { ...POLLING, forMs: JOB_LAG_MS }).catch((error) => {
        throw (0,writes/* asUnclear */.R5)(error);
    });
    if (job)
        return job;
    throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: "Partiri accepted the deploy but lists no job for it.",
        why: "Without its job, the new version cannot be told from the old.",
        fix: "Look at the service in Partiri's dashboard, then run it again.",
        unclear: true,
    });
}
/** Waits after a refusal that passes by itself: a rival job, or the cooldown after a deploy. Throws any other. */
async function waitOut({ context }, error, jobs, refusals) {
    if (!((0,replies/* hasStatus */.Ro)(error, 409) || (0,errors_error/* hasCode */.up)(error, "RATE_LIMITED")) || error.details.unclear)
        throw error;
    const isCoolingDown = jobs.some((job) => isDeploy(job) && Date.now() - (job.updated_at || job.created_at) < COOLDOWN_MS);
    const mayBeRival = (0,replies/* hasStatus */.Ro)(error, 409) && refusals <= UNEXPLAINED_REFUSALS;
    const asked = Number(error.details.meta?.retryAfterSeconds ?? 0) * 1000;
    const pause = Math.max(asked, Math.min(100 * 2 ** refusals, 15_000));
    if (!(isCoolingDown || mayBeRival) || pause > Math.min((0,deadline/* timeLeft */.f$)(), COOLDOWN_MS))
        throw error;
    context.log.progress("Waiting for Partiri to accept another deploy");
    await (0,deadline/* sleep */.yy)(pause);
}

;// CONCATENATED MODULE: ./src/platforms/partiri/target.ts
// What production and a preview do alike: each app is one service, with its jobs.






/** `type` is what a service that is still to be created would be. */
function stateOf(snapshot, type) {
    if (!snapshot)
        return { url: undefined, live: undefined, variables: new Map(), isWorker: type === "worker" };
    const { service, jobs } = snapshot;
    const live = liveJob(jobs);
    const isWorker = typeOf(service) === "worker";
    return {
        url: isWorker ? undefined : toAppUrl(service.external_sd_url),
        customUrl: toAppUrl(service.custom_url),
        isWorker,
        live: live && toRelease(live, service.registry_url !== undefined),
        variables: variablesOf(service),
    };
}
function historyOf(project, snapshot) {
    return (snapshot?.jobs ?? []).filter(isDeploy).map((job) => ({
        ...toRelease(job, snapshot?.service.registry_url !== undefined),
        wasLive: hasSucceeded(job),
        ...(project.images.has(job.id) && { image: project.images.get(job.id) }),
    }));
}
/** Deploys the release's image again. */
async function restoreRelease(project, serviceId, release) {
    const seen = await project.snapshot(serviceId);
    if (!seen.service.registry_url)
        throw cannotRestoreCommit();
    const { image } = release;
    const live = liveJob(seen.jobs);
    const isReusedTag = image && !image.includes("@") && live && live.id !== release.id && deploys(live, { image });
    if (!image || isReusedTag) {
        throw new errors_error/* BranchlineError */.Lq("ROLLBACK_UNAVAILABLE", {
            summary: "The earlier image cannot be deployed again.",
            why: image ? `The live release has the same tag as ${image}.` : "There is no record of which image it was.",
            fix: "Deploy it by its digest with `image`, and give every build a tag of its own.",
        });
    }
    return deployService(project, { seen, fields: { registry_url: image }, expected: { image }, mayFollow: false });
}
function cannotRestoreCommit() {
    return new errors_error/* BranchlineError */.Lq("FEATURE_UNAVAILABLE", {
        summary: "Partiri's API cannot bring back an earlier commit.",
        why: "It deploys only the head of the service's branch. Only releases made with `image` can be rolled back.",
        fix: "Redeploy the earlier job in Partiri's dashboard, or revert the commit.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/previews/marked-services.ts








/** Partiri does not publish its rate limits, so stay modest. */
const READS_AT_ONCE = 4;
/** Those of the listed services that bear our mark for this repository and are still alive. */
async function findMarked(project, listed) {
    const limit = (0,p_limit/* default */.A)(READS_AT_ONCE);
    const candidates = listed.filter(({ name }) => isNamedLikePreview(name));
    try {
        const found = await limit.map(candidates, (service) => (0,replies/* unlessStatus */.HD)([404], readMarked(project, service)));
        return found.filter((each) => each !== undefined);
    }
    finally {
        limit.clearQueue();
    }
}
async function readMarked({ api, context }, listed) {
    const service = listed.env?.length ? listed : await api.service(listed.id);
    const mark = readMark(context.repository.key, service);
    if (mark.kind === "newer")
        context.log.warn(`A newer Branchline made the service ${service.name}; it is left alone.`);
    if (mark.kind !== "ours")
        return undefined;
    const jobs = await api.jobs(service.id);
    return isKilled(jobs) ? undefined : { service, jobs, mark };
}
async function removeMarked(project, marked) {
    // Each one is paid for, so one refusal must not cut the others short.
    await (0,promises/* finishAll */.t8)(marked.map(({ service }) => removeService(project, service)));
    return marked.map(({ service }) => `service ${service.name}`);
}
/** One preview for each branch, however many apps it has. */
async function listPreviews(project) {
    const repository = project.context.repository.key;
    const byBranch = new Map();
    for (const marked of await findMarked(project, await project.refresh())) {
        byBranch.set(marked.mark.branch, [...(byBranch.get(marked.mark.branch) ?? []), marked]);
    }
    return [...byBranch].map(([branch, services]) => ({
        name: namePrefix(repository, branch),
        key: (0,preview_name/* previewKey */.Gx)(repository, branch),
        branch,
        activeAt: new Date(Math.max(...services.map(lastActivity)) || Date.now()),
        describe: async () => services.map(describe),
        remove: async () => ({ removed: await removeMarked(project, services) }),
    }));
}
function lastActivity({ service, jobs }) {
    return jobs.find(isDeploy)?.created_at ?? service.created_at;
}
function describe(marked) {
    const { url, live } = stateOf(marked);
    return { app: marked.mark.app, url, live };
}

;// CONCATENATED MODULE: ./src/platforms/partiri/api/refusal.ts



const LONGEST_MESSAGE = 400;
const ErrorBody = schemas/* object */.Ikc({
    message: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* array */.YOg(schemas/* string */.YjP()).transform((all) => all.join("; "))]),
    error: schemas/* string */.YjP().catch(""),
});
/** The codes with which Partiri says that its GitHub App, or the key's owner, cannot reach a repository. */
const APP_REFUSAL = /^(github_(app|identity|installation|repo)|installation)_/;
const GITHUB_APP_FIX = "In Partiri's workspace settings, connect the GitHub account of the key's owner, " +
    "and give the GitHub App access to the repository.";
/** Turns a reply that is not a success into our error. `action` completes "Partiri refused to". */
function refusal(action, reply, secrets) {
    const body = ErrorBody.safeParse((0,replies/* parseJson */.qF)(reply.text)).data;
    // Redacted first, since half a secret would no longer be recognised.
    const said = secrets.redact(body?.message ?? "").slice(0, LONGEST_MESSAGE);
    const [code, fix] = interpret(reply.status, said, body?.error ?? "");
    return new errors_error/* BranchlineError */.Lq(code, {
        summary: `Partiri refused to ${action}.`,
        why: `It answered HTTP ${reply.status}${said ? `: ${said}` : "."}`,
        fix,
        meta: { status: reply.status },
    });
}
function interpret(status, said, reason) {
    if (APP_REFUSAL.test(reason))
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

;// CONCATENATED MODULE: ./src/platforms/partiri/deploy/source.ts




const SECRET_FIX = `Give the service a repository secret or the GitHub App, on Partiri or in ${CONFIG_FILE}. ` +
    "Check too that the key's owner may read the workspace.";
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
        if (!(0,replies/* hasStatus */.Ro)(error, 400, 403, 404, 422))
            throw error;
        throw new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", { ...error.details, fix });
    });
}
function outOfReach(why) {
    const summary = "Partiri's GitHub App cannot read the repository.";
    return new errors_error/* BranchlineError */.Lq("REPO_NOT_CONNECTED", { summary, why, fix: GITHUB_APP_FIX });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/resources/quote.ts





function formatPrice(monthlyEuros) {
    return `${monthlyEuros.toFixed(2)} EUR a month`;
}
/** Reads only. A spec without a pod gets the cheapest. */
async function quote(api, workspace, name, spec) {
    (0,errors_error/* refuse */.TR)("USAGE_ERROR", "the service to create on Partiri", breachesOf(name, spec.definition));
    const [regions, pods, source] = await Promise.all([
        api.regions(workspace),
        spec.pod ? [{ id: spec.pod }] : api.pods(workspace),
        checkSource(api, workspace, spec),
    ]);
    const region = chooseRegion(regions, spec.region);
    const prices = await api.prices(region.id, spec.pod);
    // A pod without a price is unpriced, not free, and the list's order says nothing of price.
    const [cheapest] = [...prices].filter(([id]) => pods.some((pod) => pod.id === id)).sort((a, b) => a[1] - b[1]);
    if (!cheapest) {
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: "Partiri names no price for the service.",
            why: `${spec.pod ? `The pod ${spec.pod} has no price` : "No pod has a price"} in ${region.name}.`,
            fix: spec.pod ? `Correct \`service.pod\` in ${CONFIG_FILE}.` : "Set `region` to another region.",
        });
    }
    const [pod, monthlyEuros] = cheapest;
    const placement = { fk_workspace: workspace, fk_region: region.id, fk_pod: pod };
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
    const found = problems([
        [region && region.id !== regionOf(service), "It runs in another region.", `Remove \`region\`, or ${remedy}.`],
        [settings.image && !service.registry_url, "It builds from a repository.", `Remove \`image\`, or ${remedy}.`],
    ]);
    (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", `the settings for the service ${service.name}`, found);
}
function chooseRegion(regions, wanted) {
    const [region, rival] = wanted ? regions.filter((each) => isRegionNamed(each, wanted)) : regions;
    if (region && !rival)
        return region;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: wanted ? `"${wanted}" does not name one Partiri region.` : "The new service needs a region.",
        why: `The workspace has: ${regions.map(({ name }) => name).join(", ") || "none"}.`,
        fix: "Set `region` to one of them.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/previews/native.ts













/** Partiri hears of a pull request or a push from GitHub at about the time that we do. */
const WEBHOOK_LAG = { ...POLLING, forMs: 120_000 };
const TURN_OFF = "turn off the service's pull request previews in Partiri's dashboard";
/** A child is managed through its parent, and may refuse to be read by itself. */
const MANAGED = [400, 403, 404, 409];
/** One app's preview as the child service that Partiri makes by itself. We only follow it. */
class NativePreview {
    project;
    parent;
    branch;
    pullRequest;
    listing;
    constructor(project, parent, branch, pullRequest, listing) {
        this.project = project;
        this.parent = parent;
        this.branch = branch;
        this.pullRequest = pullRequest;
        this.listing = listing;
    }
    async inspect() {
        const child = await this.findChild();
        const live = child && liveJob(await this.jobsOf(child));
        return { url: toAppUrl(child?.url), live: live && toRelease(live, false), variables: this.variables() };
    }
    async check({ app, variables }) {
        checkSettings(app, this.parent);
        await checkFit(this.project, app, this.parent, TURN_OFF);
        const shared = this.variables();
        this.refuseVariables([...variables.keys()].filter((name) => shared.get(name) !== variables.get(name)));
        // Our own probe honours `health-path`.
        const commands = Object.keys(changesTo(this.parent, declaredFields({ ...app.settings, healthPath: undefined })));
        const message = `Partiri's own previews take ${commands.join(", ")} from the production service.`;
        const found = problems([[commands.length > 0, message, `Remove the command inputs, or ${TURN_OFF}.`]]);
        (0,errors_error/* refuse */.TR)("FEATURE_UNAVAILABLE", `the settings of ${app.name}`, found);
        if (!(await this.findChild()))
            this.checkChildCanCome();
        return { note: `The preview of ${app.name} is Partiri's own, which Partiri bills and removes.` };
    }
    async open() {
        return toAppUrl((await this.awaitChild()).url);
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
            const latest = jobs.find(isDeploy);
            return latest && (!stamp.commit || deploys(latest, expected)) ? latest : undefined;
        };
        let job = await (0,deadline/* poll */.wt)(findJob, WEBHOOK_LAG);
        while (!job && jobs.some(isActive))
            job = await (0,deadline/* poll */.wt)(findJob, WEBHOOK_LAG);
        if (!job)
            throw this.missing("It has started no job for this commit.");
        const readUrl = async () => toAppUrl(child.url ?? (await this.findChild())?.url);
        const isPublic = typeOf(this.parent) === "web";
        const followed = { serviceId: child.id, job, expected, earlierJobs: jobs, isPublic, readJobs, readUrl };
        return followJob(this.project, followed);
    }
    async history() {
        const child = await this.findChild();
        return historyOf(this.project, child && { service: this.parent, jobs: await this.jobsOf(child) });
    }
    async restore() {
        throw cannotRestoreCommit();
    }
    variables() {
        return this.listing.settings.share_secrets ? variablesOf(this.parent) : new Map();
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
            if ((await (0,replies/* unlessStatus */.HD)(MANAGED, api.service(child.id)))?.repository_branch === this.branch)
                return child;
        }
        return undefined;
    }
    async jobsOf({ id }) {
        const jobs = await (0,replies/* unlessStatus */.HD)(MANAGED, this.project.api.jobs(id));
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

;// CONCATENATED MODULE: ./src/platforms/partiri/resources/service-creation.ts











/** Longer than usual, because sending a create again too soon costs a month. */
const CREATE_LAG_MS = 4000;
/**
 * Creates the quoted service, or takes the one that another run has just made.
 * `find` reads afresh the services that would do.
 */
async function createService(project, quote, find, env = []) {
    const findOldest = async (listedWith) => {
        const found = await find();
        return listedWith && !found.some(({ id }) => id === listedWith.id) ? undefined : found.toSorted(project_oldestFirst)[0];
    };
    const existing = await findOldest();
    if (existing)
        return existing;
    requireConsent(project, [quote]);
    const body = { ...quote.body, fk_project: project.projectId, ...(env.length > 0 && { env }) };
    const madeId = await buy(project, body, findOldest);
    const made = madeId === undefined ? undefined : await complete(project, madeId, quote, env);
    // Partiri may not enforce unique names. Once ours is listed, so is any older one. That stays, and ours is taken back.
    const kept = (await (0,deadline/* poll */.wt)(() => findOldest(made), LISTING_LAG)) ?? made;
    if (!kept)
        throw neverAppeared(quote);
    if (!made || kept.id === made.id)
        return made ?? kept;
    project.context.log.warn(`Two runs created ${quote.name} at once, and Partiri may charge for both.`);
    await removeService(project, made);
    return kept;
}
/** Gives the new service's id only when it is beyond doubt this run's own. */
async function buy({ api }, body, find) {
    let id;
    const create = async () => {
        id = await api.createService(body);
    };
    await (0,writes/* writeOnce */.Fq)(create, find, CREATE_LAG_MS).catch(orFindRival(isConflict, find, RIVAL_LAG));
    return id;
}
/** Reads the new service back, and writes what it lacks. Without its mark, no teardown would ever find a preview. */
async function complete({ api }, id, quote, env) {
    const created = await (0,deadline/* poll */.wt)(() => (0,replies/* unlessStatus */.HD)([404], api.service(id)), LISTING_LAG);
    if (!created)
        throw neverAppeared(quote);
    const { github, auto_deploy } = quote.body;
    const sent = Object.entries({ ...changeable(Definition.parse(quote.body)), auto_deploy });
    const wanted = Object.fromEntries(sent.filter(([, value]) => value !== undefined));
    const changesFor = (service) => {
        const stored = service.env ?? [];
        const missing = env.filter(({ key }) => !stored.some((entry) => entry.key === key));
        return { ...changesTo(service, wanted), ...(missing.length > 0 && { env: [...stored, ...missing] }) };
    };
    if (github && !created.github_repo_id)
        throw incomplete(quote, ["github"]);
    const service = await updateService(api, created, changesFor);
    const lacking = Object.keys(changesFor(service));
    if (lacking.length > 0)
        throw incomplete(quote, lacking);
    return service;
}
function incomplete({ name }, fields) {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri created the service ${name}, but not as asked.`,
        why: `These read back differently: ${fields.join(", ")}.`,
        fix: "Delete the service in Partiri's dashboard, before it is charged another month.",
        retryable: false,
    });
}
function neverAppeared({ name }) {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Partiri accepted the service ${name} but does not show it.`,
        why: "It may have been charged for, so it was not asked for again.",
        fix: "Look for it in Partiri's dashboard, then run it again.",
        unclear: true,
    });
}

;// CONCATENATED MODULE: ./src/platforms/partiri/resources/variables.ts





/** A write replaces the whole list and has no version check, so read just before it and check just after. */
async function writeVariables(project, serviceId, write) {
    // A job under way might take the old values or the new, and nobody could tell which.
    await project.waitUntilIdle(serviceId);
    const changesFor = (service) => wrongNames(service, write).length > 0 ? { env: merge(service, write) } : {};
    const before = await project.api.service(serviceId);
    const after = await updateService(project.api, before, changesFor).catch((error) => {
        if (!(0,replies/* hasStatus */.Ro)(error, 400, 413, 422))
            throw error;
        throw new errors_error/* BranchlineError */.Lq("ENV_SYNC_FAILED", {
            ...error.details,
            summary: "Partiri refused the variables.",
            fix: "Correct the variable that it names, in `env` or `env-file`.",
        });
    });
    const wrong = wrongNames(after, write);
    if (wrong.length === 0)
        return;
    throw new errors_error/* BranchlineError */.Lq("ENV_SYNC_FAILED", {
        summary: "Partiri did not keep the variables as written.",
        why: `These read back differently: ${wrong.join(", ")}.`,
        fix: "Check that nothing else is writing them. Encode a value of several lines, in base64 for example.",
    });
}
function wrongNames(service, { set, remove }) {
    const stored = variablesOf(service);
    return [
        ...[...set].filter(([name, value]) => stored.get(name) !== value).map(([name]) => name),
        ...remove.filter((name) => stored.has(name)),
    ];
}
function merge(service, { set, remove }) {
    const kept = (service.env ?? []).filter(({ key }) => key === MARK_VARIABLE || !(set.has(key) || remove.includes(key)));
    return [...kept, ...[...set].map(([key, value]) => ({ key, value }))];
}

;// CONCATENATED MODULE: ./src/platforms/partiri/previews/paid.ts















/** One app's preview as a marked service of its own, modelled on production but without its variables. */
class PaidPreview {
    project;
    mark;
    parent;
    name;
    current;
    hasLooked = false;
    quoted;
    constructor(project, mark, parent) {
        this.project = project;
        this.mark = mark;
        this.parent = parent;
        this.name = previewServiceName(mark);
    }
    async inspect() {
        const listed = await (this.hasLooked ? this.project.refresh() : this.project.services());
        this.hasLooked = true;
        const found = await this.find(listed);
        this.current = found.toSorted((one, other) => project_oldestFirst(one.service, other.service))[0];
        return stateOf(this.current);
    }
    async check({ app }) {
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
        if (!liveJob(jobs))
            await this.checkCanClone(whole);
        const [region, pod] = [regionOf(whole), whole.fk_pod];
        return { note: this.priceNote(region && pod ? (await this.project.api.prices(region, pod)).get(pod) : undefined) };
    }
    async open(app) {
        const known = await this.known();
        if (known?.jobs.some((job) => isRemoval(job) && isActive(job))) {
            await (0,replies/* unlessStatus */.HD)([404], this.project.waitUntilIdle(known.service.id));
            await this.inspect();
        }
        if (!this.current) {
            const find = async () => (await this.find(await this.project.refresh())).map(({ service }) => service);
            const env = [{ key: MARK_VARIABLE, value: writeMark(this.mark) }];
            this.current = { service: await createService(this.project, await this.quote(app), find, env), jobs: [] };
        }
        return toAppUrl(this.current.service.external_sd_url);
    }
    async writeVariables(write) {
        await writeVariables(this.project, (await this.require()).service.id, write);
    }
    async deploy({ app, stamp, mayFollow }) {
        const fields = changeable((await this.spec(app)).definition);
        const { image } = app.settings;
        const expected = image ? { image } : { commit: stamp.commit };
        return deployService(this.project, { seen: await this.require(), fields, expected, mayFollow });
    }
    async history() {
        await this.inspect();
        return historyOf(this.project, this.current);
    }
    async restore(release) {
        return restoreRelease(this.project, (await this.require()).service.id, release);
    }
    async known() {
        if (!this.hasLooked)
            await this.inspect();
        return this.current;
    }
    async require() {
        const snapshot = await this.known();
        if (snapshot)
            return snapshot;
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `${this.mark.app} has no preview of ${this.mark.branch}.`,
            why: "It was never created, or has been removed.",
            fix: "Run `command: deploy`.",
        });
    }
    async find(listed) {
        const namesakes = listed.filter(({ name }) => name === this.name);
        return (await findMarked(this.project, namesakes)).filter(({ mark }) => this.isThis(mark));
    }
    isThis({ branch, app }) {
        return branch === this.mark.branch && app === this.mark.app;
    }
    async quote(app) {
        if (this.quoted)
            return this.quoted;
        const spec = await this.spec(app);
        checkSettings(app, spec.definition);
        const url = spec.definition.repository_url;
        const isForeign = url && !(await buildsRepository(this.project.context, url));
        const found = problems([
            [isForeign, `${app.name} builds another repository.`, "Set `app` to this one's service."],
            [
                await this.isNameTaken(),
                `The service ${this.name} does not bear this preview's mark, so it is left alone.`,
                "Rename or delete it in Partiri's dashboard, or update Branchline if a newer version made it.",
            ],
        ]);
        (0,errors_error/* refuse */.TR)("BRANCH_NOT_DEPLOYABLE", `the preview of ${app.name}`, found);
        this.quoted = await quote(this.project.api, await this.project.workspaceId(), this.name, spec);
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
            const service = await (0,replies/* unlessStatus */.HD)([404], this.project.api.service(id));
            const mark = service && readMark(this.mark.repository, service);
            if (mark && !(mark.kind === "ours" && this.isThis(mark)))
                return true;
        }
        return false;
    }
    async spec(app) {
        const { context } = this.project;
        const base = this.parent ? specOf(this.parent) : await defaultSpec(context, app.folder);
        const { definition, ...rest } = applySettingsTo(context, base, app.settings, this.mark.branch);
        // A health check may be a whole address, which would be production's.
        const address = URL.parse(definition.health_check_path ?? "");
        const health = address && { health_check_path: address.pathname + address.search };
        // With no pod named, it gets the cheapest.
        return { ...rest, definition: { ...definition, ...health }, pod: undefined };
    }
    priceNote(monthlyEuros) {
        const price = monthlyEuros === undefined ? "a monthly price that Partiri does not state" : formatPrice(monthlyEuros);
        return `The preview of ${this.mark.app} costs ${price}, charged by the whole month.`;
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/preview.ts









/** A branch's preview: for each app, Partiri's own child service if it makes one, and otherwise one that we pay for. */
class PartiriPreview {
    project;
    branch;
    pullRequest;
    role = "preview";
    name;
    parts = new Map();
    parents = new Map();
    constructor(project, branch, pullRequest) {
        this.project = project;
        this.branch = branch;
        this.pullRequest = pullRequest;
        this.name = namePrefix(project.context.repository.key, branch);
    }
    inspect(apps) {
        return Promise.all(apps.map(async (app) => {
            const state = await (await this.part(app)).inspect();
            const parent = this.parents.get(app.name);
            const type = app.settings.type ?? (parent ? typeOf(parent) : await typeOfNewService(app));
            return { ...state, isWorker: state.isWorker || (!state.url && type === "worker") };
        }));
    }
    async preflight(intents) {
        const checks = await Promise.all(intents.map((intent) => this.check(intent)));
        const quotes = checks.flatMap(({ quote }) => quote ?? []);
        requireConsent(this.project, quotes);
        return { steps: quotes.map(({ name }) => `Create the service ${name}`), notes: checks.map(({ note }) => note) };
    }
    open(intents) {
        return Promise.all(intents.map(async ({ app }) => (await this.part(app)).open(app)));
    }
    async writeVariables(app, write) {
        await (await this.part(app)).writeVariables(write);
    }
    async deploy(request) {
        return (await this.part(request.app)).deploy(request);
    }
    async history(app) {
        return (await this.part(app)).history();
    }
    async restore(app, release) {
        return (await this.part(app)).restore(release);
    }
    async exists() {
        return (await this.marked()).length > 0;
    }
    async remove() {
        const removed = await removeMarked(this.project, await this.marked());
        this.parts.clear();
        return { removed };
    }
    async check(intent) {
        const part = await this.part(intent.app);
        const parent = this.parents.get(intent.app.name);
        if (parent)
            await warnOfDrift(this.project, intent.app, parent);
        return part.check(intent);
    }
    async marked() {
        const candidates = (await this.project.refresh()).filter(({ name }) => name.startsWith(this.name));
        return (await findMarked(this.project, candidates)).filter(({ mark }) => mark.branch === this.branch);
    }
    async part(app) {
        const part = this.parts.get(app.name) ?? (await this.choose(app));
        this.parts.set(app.name, part);
        return part;
    }
    async choose(app) {
        const { api, context } = this.project;
        const parent = app.id === undefined ? undefined : await api.service(app.id);
        if (parent)
            this.parents.set(app.name, parent);
        const native = parent?.previews_enabled ? await (0,replies/* unlessStatus */.HD)([404], api.nativePreviews(parent.id)) : undefined;
        if (parent && native?.available && native.settings.enabled) {
            return new NativePreview(this.project, parent, this.branch, this.pullRequest, native);
        }
        return new PaidPreview(this.project, { repository: context.repository.key, branch: this.branch, app: app.name }, parent);
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/production.ts












/** Production is the project's own services, one for each app. */
class PartiriProduction {
    project;
    role = "production";
    name = "production";
    snapshots = new Map();
    quotes = new Map();
    constructor(project) {
        this.project = project;
    }
    inspect(apps) {
        return Promise.all(apps.map(async (app) => stateOf(await this.read(app), await typeOfNewService(app))));
    }
    async preflight(intents) {
        const quotes = (await Promise.all(intents.map(({ app }) => this.check(app)))).filter((each) => each !== undefined);
        requireConsent(this.project, quotes);
        return {
            steps: quotes.map(({ name }) => `Create the service ${name}`),
            notes: quotes.map(({ name, monthlyEuros }) => `The new service ${name} costs ${formatPrice(monthlyEuros)}.`),
        };
    }
    open(intents) {
        return Promise.all(intents.map(async ({ app }) => {
            const known = await this.known(app);
            if (known)
                return toAppUrl(known.service.external_sd_url);
            const find = async () => (await this.project.refresh()).filter(isServiceOf(app));
            const service = await createService(this.project, await this.quote(app), find);
            this.snapshots.set(app.name, { service, jobs: [] });
            return toAppUrl(service.external_sd_url);
        }));
    }
    async writeVariables(app, write) {
        await writeVariables(this.project, (await this.require(app)).service.id, write);
    }
    async deploy({ app, stamp, mayFollow }) {
        const { image } = app.settings;
        const expected = image ? { image } : { commit: stamp.commit };
        const seen = await this.require(app);
        return deployService(this.project, { seen, fields: declaredFields(app.settings), expected, mayFollow });
    }
    async history(app) {
        return historyOf(this.project, await this.read(app));
    }
    async restore(app, release) {
        return restoreRelease(this.project, (await this.require(app)).service.id, release);
    }
    /** Gives a quote when the service is still to be created. */
    async check(app) {
        const service = (await this.known(app))?.service;
        if (!service)
            return this.quote(app);
        await warnOfDrift(this.project, app, service);
        checkSettings(app, service);
        await checkFit(this.project, app, service, "change the service in Partiri's dashboard");
        await this.checkOrigin(service.name, service);
        return undefined;
    }
    async checkOrigin(name, fields) {
        const { context } = this.project;
        const { repository_url: url, repository_branch: branch, registry_url: image } = fields;
        const found = problems([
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
    async quote(app) {
        const { api, context } = this.project;
        const earlier = this.quotes.get(app.name);
        if (earlier)
            return earlier;
        const spec = applySettingsTo(context, await defaultSpec(context, app.folder), app.settings, context.productionBranch);
        checkSettings(app, spec.definition);
        if (spec.definition.repository_url && !spec.definition.registry_url)
            await this.checkOrigin(app.name, spec.definition);
        // It would never be listed as an app, and so be bought again on every run.
        const misnamed = problems([[isNamedLikePreview(app.name), "It is named like a preview.", "Choose another name."]]);
        (0,errors_error/* refuse */.TR)("USAGE_ERROR", `the service ${app.name}`, misnamed);
        const made = await quote(api, await this.project.workspaceId(), app.name, spec);
        this.quotes.set(app.name, made);
        return made;
    }
    async known(app) {
        return this.snapshots.get(app.name) ?? this.read(app);
    }
    async require(app) {
        const snapshot = await this.known(app);
        if (snapshot)
            return snapshot;
        throw new errors_error/* BranchlineError */.Lq("APP_NOT_FOUND", {
            summary: `The project has no service named ${app.name}.`,
            why: "It was never created, or has been deleted.",
            fix: "Set `app` to one of the project's services.",
        });
    }
    async read(app) {
        const id = app.id ?? this.snapshots.get(app.name)?.service.id ?? (await this.project.refresh()).find(isServiceOf(app))?.id;
        if (id === undefined)
            return undefined;
        const snapshot = await this.project.snapshot(id);
        this.snapshots.set(app.name, snapshot);
        return snapshot;
    }
}
function isServiceOf(app) {
    return (service) => isDurable(service) && service.name === app.name;
}

;// CONCATENATED MODULE: ./src/platforms/partiri/project.ts







class PartiriProject {
    project;
    constructor(project) {
        this.project = project;
    }
    async listApps() {
        const services = (await this.project.refresh()).filter(isDurable);
        return services.map(({ id, name, deploy_type }) => ({ id, name, isDatabase: deploy_type === "database" }));
    }
    async mappedApp(folder) {
        const { project } = this;
        const file = await readConfigFile(folder);
        // The id means nothing in a project other than the file's.
        if (!file?.serviceId || (file.projectId ?? project.projectId) !== project.projectId)
            return file?.name;
        const services = (await project.services()).filter(isDurable);
        const service = services.find(({ id }) => id === file.serviceId) ??
            services.find(({ name }) => !file.projectId && name === file.name);
        if (service)
            return service.name;
        throw new errors_error/* BranchlineError */.Lq("LOCAL_STATE_STALE", {
            summary: `The service in ${CONFIG_FILE} is gone.`,
            why: `The project has no production service with the id ${file.serviceId}.`,
            fix: `Correct \`id\` in ${CONFIG_FILE}, or set \`app\`.`,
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
    check(apps) {
        return doctor_checkProject(this.project, apps);
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/account.ts











const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const NAME_IT = "Create the project and its service on Partiri, and name it in `project`.";
class PartiriAccount {
    api;
    context;
    workspaceByProject = new Map();
    constructor(api, context) {
        this.api = api;
        this.context = context;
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
        const files = await Promise.all(this.context.appFolders.map(readConfigFile));
        const ids = new Set(files.flatMap((file) => file?.projectId ?? []));
        return Promise.all([...ids].map(async (id) => {
            const project = await this.getProject(id);
            if (project)
                return project;
            throw new errors_error/* BranchlineError */.Lq("LOCAL_STATE_STALE", {
                summary: `The project in ${CONFIG_FILE} is gone, or out of this key's reach.`,
                why: `Partiri shows no project with the id ${id}.`,
                fix: `Correct ${CONFIG_FILE}, set \`project\`, or pass another key as \`token\`.`,
            });
        }));
    }
    /** The API cannot delete a project, so none is created unless its services could be too. */
    async creationObstacle() {
        const { api, context } = this;
        const [workspace, ...others] = await api.workspaces();
        if (!workspace || others.length > 0)
            return { message: "The key does not reach exactly one workspace.", fix: NAME_IT };
        let total = 0;
        try {
            for (const folder of context.appFolders) {
                const spec = applySettingsTo(context, await defaultSpec(context, folder), {}, context.productionBranch);
                total += (await quote(api, workspace.id, (await readConfigFile(folder))?.name ?? "app", spec)).monthlyEuros;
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
        if (!workspace)
            throw this.notCreated(name, "The key reaches no workspace.");
        let namesakes = [];
        const count = async (least) => {
            namesakes = (await this.api.projects(workspace.id)).filter((project) => project.name === name);
            return namesakes.length >= least || undefined;
        };
        let madeId;
        if (!(await count(1))) {
            const create = async () => {
                madeId = await this.api.createProject(name, workspace.id);
            };
            await (0,writes/* writeOnce */.Fq)(create, () => count(1)).catch(orFindRival(isConflict, () => count(1), RIVAL_LAG));
            await (0,deadline/* poll */.wt)(() => count(2), RIVAL_LAG);
        }
        // A workspace's lists may be cached for minutes, but the project answers to its id.
        const findOwn = async () => madeId ? this.api.project(madeId) : (await count(1)) && namesakes[0];
        const [first, twin] = namesakes.toSorted((one, other) => one.id.localeCompare(other.id));
        const project = first ?? (await (0,deadline/* poll */.wt)(findOwn, LISTING_LAG));
        if (!project)
            throw this.notCreated(name, "Partiri accepted it but does not show it.");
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
        return doctor_checkToken(this.api);
    }
    remember({ id, name, fk_workspace }) {
        this.workspaceByProject.set(id, fk_workspace);
        return { id, name };
    }
    notCreated(name, why) {
        return new errors_error/* BranchlineError */.Lq("PROJECT_UNRESOLVED", {
            summary: `The project ${name} is not there.`,
            why,
            fix: NAME_IT,
        });
    }
}

// EXTERNAL MODULE: ./src/http/client.ts + 1 modules
var client = __webpack_require__(3158);
;// CONCATENATED MODULE: ./src/platforms/partiri/api/client.ts







const ORIGIN = "https://api.partiri.cloud";
/** The most that Partiri's own clients ask for, and what we try when that page is full. */
const PAGE = 200;
const LARGE_PAGE = 1000;
/** The service list has no paging and no total, so a length that looks like a server's cap proves nothing. */
const LIKELY_CAPS = [100, PAGE, 250, 500, LARGE_PAGE];
const GITHUB = ["integrations", "github"];
const REPOSITORIES_A_PAGE = 100;
/** Partiri's routes, one method each. */
class PartiriApi {
    context;
    key;
    constructor(context, key) {
        this.context = context;
        this.key = key;
    }
    workspaces() {
        return this.get("list the workspaces", schemas/* array */.YOg(Named), ["workspaces"]);
    }
    /** Absent for a key without the right to see it. */
    balance(workspace) {
        return (0,replies/* unlessStatus */.HD)([403, 404], this.get("show the balance", Balance, ["balances", workspace]));
    }
    projects(workspace) {
        return this.get("list the projects", schemas/* array */.YOg(ProjectRow), ["projects"], { workspace });
    }
    project(id) {
        return (0,replies/* unlessStatus */.HD)([403, 404], this.get("show the project", ProjectRow, ["projects", id]));
    }
    createProject(name, workspace) {
        return this.create("create the project", "projects", { name, environment: "prod", fk_workspace: workspace });
    }
    regions(workspace) {
        return this.get("list the regions", schemas/* array */.YOg(Region), ["resources", "regions"], { workspace });
    }
    pods(workspace) {
        return this.get("list the pods", schemas/* array */.YOg(Pod), ["resources", "pods"], { workspace });
    }
    /** Euros a month, by pod. A custom-sized pod is priced only when it is named. */
    async prices(region, pod) {
        const { pods } = await this.get("show prices", Pricing, ["resources", "pricing"], { region, pods: pod });
        return new Map(pods.flatMap(({ fk_pod, price }) => (typeof price === "number" ? [[fk_pod, price]] : [])));
    }
    branches(workspace, url, id) {
        return this.get("read the repository", schemas/* array */.YOg(schemas/* string */.YjP()), ["resources", "utils", "git"], { workspace, url, id });
    }
    canPull(workspace, image, id) {
        const query = { workspace, registry_url: image, id };
        return this.get("look for the image", schemas/* boolean */.zMY(), ["resources", "utils", "reg"], query);
    }
    /** The accounts that have the GitHub App installed. */
    installations(workspace) {
        const path = [...GITHUB, "installations"];
        return this.get("list its GitHub App's accounts", schemas/* array */.YOg(Installation), path, { workspace });
    }
    /** The id of `owner/name`, in lower case, if the GitHub App may read it. The search matches any part of a name. */
    async findRepository(link, fullName) {
        const path = [...GITHUB, "installations", link, "repositories"];
        for (let page = 1;; page++) {
            // Partiri caches the list, and access may have been granted a moment ago.
            const query = { q: fullName, page, per_page: REPOSITORIES_A_PAGE, refresh: page === 1 ? 1 : undefined };
            const { items, total } = await this.get("look for the repository", RepositoryPage, path, query);
            const found = items.find(({ full_name }) => full_name.toLowerCase() === fullName);
            if (found || page * REPOSITORIES_A_PAGE >= total)
                return found?.id;
        }
    }
    async connectedBranches(link, repositoryId) {
        const path = [...GITHUB, "repositories", `${repositoryId}`, "branches"];
        return (await this.get("read the repository", Branches, path, { link })).map(({ name }) => name);
    }
    volumes(project) {
        return this.get("list the volumes", schemas/* array */.YOg(Volume), ["storage", "volumes"], { project });
    }
    /** All of the project's services, or an error. They lack `replicas`, and may lack `env`. */
    async services(project) {
        const ask = (limit) => this.get("list the services", schemas/* array */.YOg(Service), ["services"], { project, limit });
        const page = await ask(PAGE);
        const services = page.length < PAGE ? page : ((await (0,replies/* unlessStatus */.HD)([400, 422], ask(LARGE_PAGE))) ?? page);
        if (!LIKELY_CAPS.includes(services.length))
            return services.map((service) => this.guardValues(service));
        throw new errors_error/* BranchlineError */.Lq("LIMIT_EXCEEDED", {
            summary: "Partiri's list of services may be cut short.",
            why: `It holds exactly ${services.length}, and Partiri has no way to ask whether there are more.`,
            fix: "Delete an unused service in Partiri's dashboard, or name a smaller project in `project`.",
        });
    }
    async service(id) {
        return this.guardValues(await this.get("show the service", Service, ["services", id]));
    }
    createService(body) {
        return this.create("create the service", "services", body);
    }
    /** Only the fields that change: Partiri rejects many of those that it sends. */
    async updateService(id, changes) {
        await this.send("change the service", "PUT", ["services", id], changes);
    }
    async deleteService(id) {
        await (0,replies/* unlessStatus */.HD)([404], this.send("delete the service", "DELETE", ["services", id]));
    }
    nativePreviews(parent) {
        return this.get("list its own previews", NativePreviews, ["services", parent, "previews"]);
    }
    /** The latest jobs, newest first. */
    async jobs(service) {
        const { data, total } = await this.get("list the jobs", JobPage, ["jobs", "services", service]);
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
    /** Deploys the configured branch's head or image. No job id comes back. */
    async deploy(service) {
        await this.send("deploy the service", "POST", ["jobs", "services", "deploy", service], {});
    }
    async logs(service, deployTag) {
        return (await this.get("show the log", Logs, ["logs", service], { deployTag })).logs;
    }
    async memory(service, query) {
        const { data } = await this.get("show memory use", Metrics, ["metrics", "memory", service], query);
        return data.result.map((series) => series.values);
    }
    guardValues(service) {
        for (const { key, value } of service.env ?? [])
            if (key !== MARK_VARIABLE)
                this.context.secrets.addStored(key, value);
        return service;
    }
    /** The new id, where the answer has one. A yes without it is still a yes, and must not be asked for again. */
    async create(action, collection, body) {
        return Created.safeParse(await this.send(action, "POST", [collection], body)).data?.id;
    }
    async get(action, schema, path, query = {}) {
        return (0,replies/* checkReply */.xk)("Partiri", schema, await this.send(action, "GET", path, undefined, query));
    }
    async send(action, method, path, body, query = {}) {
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
        });
        if (!(0,client/* isSuccess */.oJ)(reply))
            throw refusal(action, reply, this.context.secrets);
        return (0,replies/* parseJson */.qF)(reply.text);
    }
}

;// CONCATENATED MODULE: ./src/platforms/partiri/index.ts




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
        "production-environment": "Remove `production-environment`, and choose production with `project` and `app`.",
        "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
        connect: "Set the repository on the service, in Partiri's dashboard.",
    },
    checkVariable(name) {
        if (name !== MARK_VARIABLE)
            return [];
        return [{ message: `${name} is how Branchline marks its previews on Partiri.`, fix: "Choose another name." }];
    },
    async connect(context) {
        if (context.token)
            return new PartiriAccount(new PartiriApi(context, context.token), context);
        throw new errors_error/* BranchlineError */.Lq("AUTH_REQUIRED", {
            summary: "There is no Partiri API key.",
            why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
            fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
        });
    },
};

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
        const [code, summary, fix] = refusal_explain(request, status, failure.code);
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
function refusal_explain(request, status, apiCode) {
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
const schemas_Service = schemas/* object */.Ikc({
    ...member,
    region: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }),
    latestDeploymentId: schemas/* string */.YjP().nullable(),
    appEndpointDomain: schemas/* string */.YjP().nullish(),
});
const Database = schemas/* object */.Ikc({ ...member, status: schemas/* string */.YjP(), isDefault: schemas/* boolean */.zMY() });
const Variable = schemas/* object */.Ikc({
    ...resource,
    key: schemas/* string */.YjP(),
    branchId: schemas/* string */.YjP().nullable(),
    isManagedBySystem: schemas/* boolean */.zMY(),
    updatedAt: coerce/* date */.p6(),
});
const schemas_Named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() });
const Me = schemas/* object */.Ikc({ workspace: schemas_Named.nullable(), credential: schemas/* object */.Ikc({ type: schemas/* string */.YjP() }) });

;// CONCATENATED MODULE: ./src/platforms/prisma/api/project.ts


/** Reads what one project holds. */
class project_ProjectClient {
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
        return this.api.all(schemas_Service, (page) => this.api.client.GET("/v1/services", { params: { query: { projectId: this.id, ...query, ...page } } }));
    }
    service(serviceId) {
        const call = this.api.client.GET("/v1/services/{serviceId}", { params: { path: { serviceId } } });
        return this.api.one(schemas_Service, call).catch(allow(404));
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

// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(2261);
;// CONCATENATED MODULE: ./src/platforms/prisma/api/writes.ts





/** How long reads may trail a write. */
const writes_READ_LAG = { firstMs: 200, mostMs: 1000, forMs: 5000 };
/** Prisma's "yes" to a write is only a claim, until `shows` has seen its effect. */
async function readBack(change, shows, code = "PLATFORM_UNAVAILABLE") {
    if (await eventually(shows, writes_READ_LAG))
        return;
    throw new errors_error/* BranchlineError */.Lq(code, {
        summary: `Prisma accepted ${change}, but does not show it.`,
        why: `It was still missing after ${(0,duration/* formatDuration */.a)(writes_READ_LAG.forMs)}.`,
        fix: "Run it again. If it lasts, check Prisma's status, and whether another run is changing the same thing.",
        retryable: true,
        unclear: true,
    });
}
/** Creates something that the API keeps unique, or finds the one that another run has just made. */
function createOrFind(create, find) {
    return (0,writes/* writeOnce */.Fq)(create, find).catch(orFindRival((error) => isRefused(error, 409), find, { ...writes_READ_LAG, forMs: 3000 }));
}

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

;// CONCATENATED MODULE: ./src/platforms/prisma/previews/marks.ts


const marks_VERSION = 1;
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
    constructor(repositoryKey, branch) {
        this.repositoryKey = repositoryKey;
        this.key = (0,preview_name/* previewKey */.Gx)(repositoryKey, branch);
        const prefix = `BRANCHLINE_${marks_VERSION}_${this.key.toUpperCase()}`;
        this.activity = `${prefix}_ACTIVE`;
        this.ownsBranch = `${prefix}_OWNS_BRANCH`;
        this.createsBranch = prefix + NOTICE_SUFFIX;
        this.removal = `${prefix}_REMOVING`;
        this.claimPrefix = `${prefix}_SETS_`;
        this.idPrefix = `branchline-${marks_VERSION}-${this.key}`;
        this.database = `${this.idPrefix}-database`;
    }
    service(name) {
        return `${this.idPrefix}-${(0,system_text/* shortHash */.BC)(8, name)}`;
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
        return Number(version) > marks_VERSION ? "newer" : "ours";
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
        const keys = new Set(branches.map(({ gitName }) => (0,preview_name/* previewKey */.Gx)(this.repositoryKey, gitName)));
        return shared.filter(({ key: name }) => {
            // A notice is written before there is a branch.
            if (!isMark(name) || name.endsWith(NOTICE_SUFFIX))
                return false;
            const mark = (0,preview_name/* readPreviewName */.wr)(this.repositoryKey, name.replace(/^BRANCHLINE_(\d)_([^_]+).*/, "b$1$2").toLowerCase());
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
    return (0,system_text/* shortHash */.BC)(8, name).toUpperCase();
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/variables.ts





const KEY = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;
function checkVariable(name, value) {
    const problems = [];
    if (!KEY.test(name) || isMark(name)) {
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





function prisma_doctor_checkToken(kind, { workspace, credential }, projects) {
    const reach = `${workspace ? `in the workspace ${workspace.name} ` : ""}that reaches ${(0,system_text/* plural */.LS)(projects, "project")}`;
    if (kind === "oidc")
        return (0,shared_findings.ok)("Token", `A token from GitHub OIDC ${reach}.`);
    if (credential.type !== "oauth")
        return (0,shared_findings.ok)("Token", `A service token ${reach}.`);
    const text = `A personal token ${reach}. It lasts an hour, and dies with its owner's membership.`;
    return (0,shared_findings/* warning */.$)("Token", text, "Put a service token in `token`, or use GitHub OIDC.");
}
async function prisma_doctor_checkProject(project, apps) {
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

// EXTERNAL MODULE: ./src/platforms/prisma/deploy/build-job.ts
var build_job = __webpack_require__(2760);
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

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/deployments.ts










const Listed = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
const Draft = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), uploadUrl: schemas/* string */.YjP() });
const Deployment = Listed.extend({
    serviceId: schemas/* string */.YjP(),
    status: schemas/* string */.YjP(),
    previewDomain: schemas/* string */.YjP().nullable(),
    portMapping: schemas/* object */.Ikc({ http: schemas/* number */.aig().nullish() }).nullish(),
});
const LogRecord = schemas/* object */.Ikc({ type: schemas/* literal */.euz("log"), text: schemas/* string */.YjP() });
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
            if (release.id === this.service.latestDeploymentId)
                return [{ ...release, wasLive: true }];
            if (index >= CHECKED_HISTORY)
                return [release];
            const status = (await this.read(release.id))?.status;
            if (status === undefined)
                return [];
            return [status === "new" || status === "failed" ? { ...release, wasLive: false } : release];
        });
        return (await Promise.all(releases)).flat();
    }
    /** Those that are running or about to, among the newest and the promoted one. */
    async active() {
        const newest = (await this.list()).slice(0, CHECKED_HISTORY).map(({ id }) => id);
        const ids = new Set([...newest, this.service.latestDeploymentId].filter((id) => id !== null));
        const deployments = await Promise.all([...ids].map((id) => this.read(id)));
        return deployments.filter((deployment) => deployment !== undefined).filter(deployments_isActive);
    }
    /** Creates, uploads and starts a deployment, which freezes the branch's variables as they are now. */
    async launch(artifact) {
        const { id, uploadUrl } = await this.create(artifact.port);
        try {
            await this.upload(uploadUrl, artifact);
            await this.start(id, "new");
            return id;
        }
        catch (error) {
            await (0,deadline/* withGrace */.pj)(10_000, () => this.discard(id)).catch((fault) => this.project.context.log.warn(`The unfinished deployment ${id} is left behind. ${(0,errors_error/* describeError */.Uc)(fault)}`));
            throw error;
        }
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
        const findStopped = async () => deployments_isActive(await this.read(deploymentId)) ? undefined : true;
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
        const params = { path: { deploymentId }, query: { tail: LOG_LINES } };
        const reply = await this.project.api.client.GET("/v1/deployments/{deploymentId}/logs", { params, parseAs: "text" });
        const texts = (reply.data ?? "")
            .split("\n")
            .flatMap((line) => LogRecord.safeParse((0,replies/* parseJson */.qF)(line)).data?.text ?? []);
        return texts.map((text) => text.replace(/\n$/, "")).join("\n");
    }
    /** The newest page. */
    list() {
        const { api } = this.project;
        const params = { path: { serviceId: this.service.id }, query: { limit: 100 } };
        return api.one(schemas/* array */.YOg(Listed), api.client.GET("/v1/services/{serviceId}/deployments", { params }));
    }
    async create(port) {
        const { api, context } = this.project;
        const known = new Set((await this.list()).map(({ id }) => id));
        const request = { params: { path: { serviceId: this.service.id } }, body: { portMapping: { http: port } } };
        const draft = await (0,writes/* writeOnce */.Fq)(() => api.one(Draft, api.client.POST("/v1/services/{serviceId}/deployments", request)), async () => {
            // The upload address was lost with the reply, so a draft that was made can only be thrown away.
            for (const { id } of await this.list()) {
                if (!known.has(id) && (await this.read(id))?.status === "new")
                    await this.delete(id);
            }
            return undefined;
        });
        context.secrets.addToken(draft.uploadUrl);
        return draft;
    }
    async upload(address, { file, size }) {
        const { http } = this.project.context;
        const url = URL.parse(address);
        if (!url || !(0,http_address/* isPrivateChannel */.Z)(url))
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
function deployments_isActive(deployment) {
    return deployment?.status === "running" || deployment?.status === "provisioning";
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
const RETRIES = { firstMs: 250, mostMs: 1000, forMs: 5000 };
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
        this.marks = new Marks(project.context.repository.key, name);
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
            this.project.context.log.warn(newerFormat(this.name));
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
                removed: removal_describe({ services, databases: parts.databases, variables }),
                pending: removal_describe({ services: held, databases: [], variables: kept }, mayGo && branch),
            };
        }
        let isBranchGone = mayGo && (await this.deleteBranch(branch));
        // It may be the marks themselves that hold it, so a shared one stands in for them.
        if (mayGo && !isBranchGone)
            await this.shared.mark([this.marks.ownsBranch]).catch(allowLostMark);
        await this.deleteOverrides(marks);
        if (mayGo && !isBranchGone)
            isBranchGone = (await (0,deadline/* poll */.wt)(() => this.deleteBranch(branch), writes_READ_LAG)) ?? false;
        if (isOwnBranch && !isBranchGone)
            this.project.context.log.warn(`The Prisma branch ${this.name} stays, since something else uses it.`);
        await this.confirm(async () => {
            const now = await this.read();
            return !now || !this.marks.judge({ ...now, shared: [] });
        });
        const removed = removal_describe(parts, isBranchGone && branch);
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
        }, writes_READ_LAG);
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
        const rows = (await this.shared.list()).filter(({ key }) => isMark(key));
        const own = rows.filter(({ key }) => this.marks.read(key) === "ours");
        const others = rows.filter((row) => !own.includes(row));
        // The branches are read last, so that no mark can be newer than their list.
        const orphans = others.length > 0 ? this.marks.orphans(others, await this.project.branches()) : [];
        await this.shared.remove([...own, ...orphans]);
    }
    async confirm(isGone) {
        if (await eventually(isGone, writes_READ_LAG))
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
        overrides.some((row) => !row.isManagedBySystem && !isMark(row.key) && !ours.variables.includes(row)));
}
function removal_describe({ services, databases, variables }, branch) {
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

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/databases.ts









const DATABASE_KEYS = ["DATABASE_URL", "DIRECT_URL"];
const Endpoint = schemas/* object */.Ikc({ connectionString: schemas/* string */.YjP().optional() }).optional();
const Connection = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    name: schemas/* string */.YjP(),
    endpoints: schemas/* object */.Ikc({ direct: Endpoint, pooled: Endpoint, accelerate: Endpoint }),
});
const Backup = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), status: schemas/* string */.YjP(), createdAt: coerce/* date */.p6() });
/** The branch's database with this logical id, once it is ready. */
async function ensureDatabase(project, branch, logicalId, region) {
    const { api, context } = project;
    const find = async () => (await project.databases({ branchId: branch.id })).find((database) => database.logicalId === logicalId);
    const create = async () => {
        const place = { projectId: project.id, branchId: branch.id, region: region ?? "inherit" };
        const { connections, ...database } = await api.one(Database.extend({ connections: schemas/* array */.YOg(Connection) }), api.client.POST("/v1/databases", { body: { ...place, name: branch.gitName, logicalId, isDefault: false } }));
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
        throw new errors_error/* BranchlineError */.Lq("DEPLOY_FAILED", {
            summary: `The database ${name} did not come up.`,
            why: current ? "Prisma reports that it failed." : "It was deleted while it was being set up.",
            fix: "Run `command: teardown` for this branch, then deploy again.",
        });
    }, { firstMs: 250, mostMs: 3000 });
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
/** Prisma takes no backup on demand, so the best on offer is the newest finished one. */
async function describeLatestBackup({ api }, database) {
    const params = { path: { databaseId: database.id } };
    const backups = await api.one(schemas/* array */.YOg(Backup), api.client.GET("/v1/databases/{databaseId}/backups", { params }));
    const [latest] = backups.filter(({ status }) => status === "completed").sort((a, b) => +b.createdAt - +a.createdAt);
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

// EXTERNAL MODULE: ./src/platforms/shared/ended-rollout.ts
var ended_rollout = __webpack_require__(7796);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/platforms/prisma/deploy/build.ts












const NEW_DATABASE_MS = 10 * 60_000;
const NOT_CONNECTED = /\bP100[12]\b|\bP1017\b|ECONNREFUSED|Failed to connect to upstream database/;
const build_CONFIG_FILE = /^prisma\.compute\.([cm]?[jt]s|json)$/;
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
        this.env = withPackageTools(env, [(0,external_node_path_.join)(folder, TOOLS_FOLDER)]);
    }
    async run() {
        (0,deadline/* currentSignal */.e3)().throwIfAborted();
        await this.copySource();
        const built = (await this.install()) ?? (await this.build());
        return "stage" in built ? built : ((await this.preDeploy()) ?? built);
    }
    async copySource() {
        const { source } = this.intent;
        await (0,promises_.mkdir)(this.appFolder, { recursive: true });
        await source.copyTo(this.root);
        await recodeManifests(source, this.root);
        // Frameworks read env files by themselves, and write their values into the build.
        const untracked = this.envFiles()
            .filter(({ isTracked }) => !isTracked)
            .map(({ path }) => path);
        await Promise.all(untracked.map((path) => (0,promises_.rm)((0,external_node_path_.join)(this.root, path), { force: true })));
        if (untracked.length > 0) {
            this.context.log.warn(`Git does not track ${(0,system_text/* listSome */.XT)(untracked)}, so the build goes without. Use \`env-file\`.`);
        }
        for (const { path } of source.files.filter((file) => build_CONFIG_FILE.test(external_node_path_.posix.basename(file.path)))) {
            this.context.log.warn(`${path} is not read. Use \`build-command\`, \`start-command\`, \`port\` and \`region\`.`);
        }
    }
    envFiles() {
        return this.intent.source.files.filter(({ path }) => path.split("/").some(build_job/* isPrivate */.Gw));
    }
    async install() {
        const { packageManager, manifest } = this.intent.source;
        const command = await installCommand(this.intent.source);
        if (command || manifest?.scripts?.build) {
            const folders = { project: this.installFolder, tools: (0,external_node_path_.join)(this.folder, TOOLS_FOLDER) };
            const failure = await fetchManager(packageManager, folders, { env: this.env, log: this.context.log });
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
            buildCommand: buildCommand ?? (manifest?.scripts?.build ? scriptCommand(packageManager, "build") : undefined),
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
    async preDeploy() {
        const command = this.intent.app.settings.preDeployCommand;
        if (!command)
            return undefined;
        const isNew = Date.now() - Number(this.access?.database.createdAt ?? 0) < NEW_DATABASE_MS;
        const env = withPackageTools(this.env, [this.appFolder, this.installFolder]);
        let attempts = 0;
        // A new database may turn its first connections away.
        const { ok, ending, output } = await (0,deadline/* poll */.wt)(async () => {
            const result = await this.exec(command, this.appFolder, env);
            return !result.ok && isNew && NOT_CONNECTED.test(result.output) && ++attempts < 4 ? undefined : result;
        }, { firstMs: 1000, mostMs: 5000 });
        if (ok)
            return undefined;
        const fix = "Mend `pre-deploy-command`. It runs on the runner, and sees only the variables that are declared.";
        return { stage: "deploy", why: `The pre-deploy command ${ending}.`, fix, log: output };
    }
    exec(command, cwd, env) {
        return (0,shell/* runUserCommand */.w)(command, { cwd, env, log: this.context.log });
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/resources/hostnames.ts





const CustomDomain = schemas/* object */.Ikc({ hostname: schemas/* string */.YjP(), status: schemas/* string */.YjP() });
const RoutingUrl = CustomDomain.extend({ state: schemas/* string */.YjP() });
const MOVING_STATES = ["updating", "update_failed"];
/** Prisma moves hostnames during a promote, and tries a failed move again shortly after. */
const MOVE_WAIT = { firstMs: 500, mostMs: 2000, forMs: 15_000 };
/** Prisma has two kinds of custom domain, each with a list of its own. */
async function readHostnames(project, service) {
    const { api } = project;
    const call = api.client.GET("/v1/services/{serviceId}/domains", { params: { path: { serviceId: service.id } } });
    const [urls, domains = []] = await Promise.all([
        listUrls(project, service),
        api.one(schemas/* array */.YOg(CustomDomain), call).catch(allow(403, 404)),
    ]);
    const inUse = urls.find(({ status, state }) => status === "active" && ["active", ...MOVING_STATES].includes(state)) ??
        domains.find(({ status }) => status === "active");
    return { customUrl: toAppUrl(inUse?.hostname), stale: staleAmong(urls) };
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
    if (await eventually(haveMoved, MOVE_WAIT))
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
/** What the edge gives where nothing runs. An app's own 404 that says no more cannot be told from it. */
const PLAIN_404 = /^(404)?\W*((page )?not found\W*)?$/i;
function isEdgeReply({ status, text }) {
    if (status !== 404)
        return status === 502;
    return text.includes("There is no service on this URL") || PLAIN_404.test(text.trim().slice(0, 100));
}
/** Starts an earlier deployment again. Prisma's own rollback is not used, since it moves traffic before any probe. */
async function restart(deployments, app, role, id) {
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
    const wasRunning = deployments_isActive(deployment);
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
            const url = toAppUrl(deployment.previewDomain);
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
        if (deployment && deployments_isActive(deployment))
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
        return toAppUrl(domain) ?? toAppUrl(service.appEndpointDomain) ?? ownUrl;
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
        const origin = toAppUrl(previewDomain);
        if (!origin)
            return undefined;
        const url = `${origin}/${(this.app.settings.healthPath ?? "").replace(/^\//, "")}`;
        const request = { service: this.app.name, method: "GET", url, timeoutMs: 3000 };
        const reply = await this.deployments.project.context.http.peek(request).catch(client/* asNetworkFault */.zA);
        if (reply instanceof Error)
            return undefined;
        if (!isEdgeReply(reply)) {
            this.hasAnswered = true;
            return undefined;
        }
        if (!this.app.settings.healthPath && reply.status === 404) {
            const hint = "Prisma's edge answers so too. If the app has no page at /, set `health-path`.";
            this.deployments.project.context.log.progress(`${this.app.name}: HTTP 404. ${hint}`);
        }
        const log = (await this.deployments.log(this.id).catch(errors_error/* ignoreFailure */.Pi)) ?? "";
        if ((0,shared_evidence/* showsCrash */.dO)(log))
            return "The app ended with an uncaught error.";
        return this.hasAnswered
            ? `The app answered at first, and now Prisma answers HTTP ${reply.status} for it.`
            : undefined;
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/target.ts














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
        return Promise.all(apps.map((app) => this.stateOf(app, state)));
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
        return (await services).map((service) => toAppUrl(service.appEndpointDomain));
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
        const access = database && (await connectTo(this.project, database, "build"));
        try {
            return await withBuild(context, request, access, async (build) => "stage" in build
                ? (0,ended_rollout/* endedRollout */.m)(undefined, { state: "failed", stage: build.stage, why: build.why, fix: build.fix }, build.log)
                : new PrismaRollout(deployments, request.app, this.role, await deployments.launch(build), {
                    lastHealthyId: request.lastHealthyId,
                }));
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
        return restart(deployments, app, this.role, release.id);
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
    async stateOf(app, state) {
        const rows = [...new Map([...state.inherited, ...state.rows].map((row) => [row.key, row])).values()].filter(({ key }) => !isMark(key));
        const settable = rows.filter(({ key, isManagedBySystem }) => !isManagedBySystem && !this.isWired(key));
        const variables = new Map(settable.map(({ key }) => [key, null]));
        const service = state.services.find(({ name }) => name === app.name);
        const url = toAppUrl(service?.appEndpointDomain);
        // What a teardown has left may still answer, but has lost its variables and its database.
        const liveId = !this.isBeingRemoved(state) && service?.latestDeploymentId;
        if (!service || !liveId)
            return { url, live: undefined, variables };
        const [live, { customUrl, stale }] = await Promise.all([
            new Deployments(this.project, service).read(liveId),
            this.readHostnames(service),
        ]);
        if (!live)
            return { url, customUrl, live, variables };
        // Apps share the branch's variables, but one that only another app declares is no reason to deploy this one.
        const isMeantForApp = (key) => app.declaredNames?.includes(key) || !this.declaredNames.has(key);
        const newer = rows.filter(({ key, updatedAt }) => updatedAt > live.createdAt && isMeantForApp(key));
        const defect = stale.length > 0
            ? `${stale.join(", ")} may still serve an earlier release`
            : describeNewerVariables(newer.map(({ key }) => key));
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
            const service = await createOrFind(() => api.one(schemas_Service, api.client.POST("/v1/services", { body })), find);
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
    marks;
    allServices = (0,promises/* once */.Oo)(() => this.project.services());
    /** `name` is the Git branch's, as it is for the branches that Prisma makes by itself. */
    constructor(project, name) {
        super(project);
        this.name = name;
        this.marks = new Marks(project.context.repository.key, name);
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
        if (refusal && wired.length < DATABASE_KEYS.length)
            throw refusal;
        const region = intents[0] && (await this.regionOf(intents[0].app));
        const database = await ensureDatabase(project, branch, marks.database, region);
        // An override that is older than the database leads somewhere else.
        if (wired.filter((row) => row.updatedAt >= database.createdAt).length === DATABASE_KEYS.length)
            return;
        await this.store(branch, (await connectTo(project, database, "app")).variables);
    }
    async findDatabase(branch) {
        const databases = await this.project.databases({ branchId: branch.id });
        return databases.find(({ logicalId }) => logicalId === this.marks.database);
    }
    /** The claim comes first, so that a run which dies leaves no override that teardown would not know. */
    async beforeCreatingVariables(scope, names) {
        await scope.mark(this.marks.claims(names));
    }
    isBeingRemoved({ branch, rows, inherited }) {
        return branch !== undefined && this.marks.isPending({ branch, overrides: rows, shared: inherited });
    }
    isWired(key) {
        return this.project.context.options.database && DATABASE_KEYS.includes(key);
    }
    /** Without `region`, a preview runs where its app first did. */
    async regionOf({ name, settings }) {
        return toRegion(settings.region ?? (await this.allServices()).find((service) => service.name === name)?.region.id);
    }
    requireOwnership({ branch, services, rows, inherited }, intents) {
        if (branch &&
            this.marks.judge({ branch, services, databases: [], overrides: rows, shared: inherited }) === "newer") {
            throw notDeployable(this.name, newerFormat(this.name), "Use the newer version of Branchline here too.");
        }
        const taken = services.find(({ name, logicalId }) => this.marks.read(logicalId) === "other" && intents.some(({ app }) => app.name === name));
        if (!taken)
            return;
        const why = `Its service ${taken.name} is the preview of another repository.`;
        throw notDeployable(this.name, why, "Give each repository its own `project` or `app` name.");
    }
    requireFreeDatabaseKeys(rows, intents) {
        const claimed = this.marks.claimed(rows);
        const declared = DATABASE_KEYS.filter((key) => isDeclared(intents, key)).map((key) => ({
            message: `\`${key}\` is declared, but \`database: true\` sets it for previews.`,
            fix: "Move it to `env-production`, or turn `database` off.",
        }));
        const foreign = rows
            .filter((row) => this.isWired(row.key) && !claimed.includes(row))
            .map(({ key }) => ({
            message: `The branch has a \`${key}\` that Branchline did not set, and could not put back.`,
            fix: "Delete that override in the Prisma Console, or turn `database` off.",
        }));
        (0,errors_error/* refuse */.TR)("ENV_INVALID", "the variables", [...declared, ...foreign]);
    }
}

;// CONCATENATED MODULE: ./src/platforms/prisma/production.ts








class PrismaProduction extends PrismaTarget {
    role = "production";
    name = "production";
    async backUp() {
        try {
            const [branch, all] = await Promise.all([this.findBranch(), this.project.databases()]);
            const databases = all.filter((database) => belongsTo(branch, database));
            if (databases.length === 0)
                throw backupFailed("The production branch has no Prisma Postgres database.");
            return await Promise.all(databases.map((database) => describeLatestBackup(this.project, database)));
        }
        catch (error) {
            throw (0,errors_error/* isInterruption */.$W)(error) ? error : backupFailed((0,errors_error/* toBranchlineError */.WS)(error).details.why);
        }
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
function belongsTo(production, { branchId }) {
    return branchId === null || branchId === production?.id;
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
        return prisma_doctor_checkProject(this.project, apps);
    }
    toPreview(contents) {
        const { repository, log } = this.project.context;
        const { gitName } = contents.branch;
        const marks = new Marks(repository.key, gitName);
        const verdict = marks.judge(contents);
        if (verdict === "newer")
            log.warn(newerFormat(gitName));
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
        const live = latestDeploymentId ? await new Deployments(this.project, service).read(latestDeploymentId) : undefined;
        return {
            app: name,
            url: live && toAppUrl(appEndpointDomain),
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
        return this.api.one(schemas_Named, call).catch(allow(400, 403, 404, 422));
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
        return createOrFind(() => this.api.one(schemas_Named, this.api.client.POST("/v1/projects", { body })), async () => (await this.projects({ logicalId }))[0]);
    }
    openProject(project) {
        return new PrismaProject(this.open(project));
    }
    async check() {
        const [me, projects] = await Promise.all([this.me(), this.listProjects()]);
        return [prisma_doctor_checkToken(this.kind, me, projects.length)];
    }
    open(project) {
        return new project_ProjectClient(this.api, this.context, project.id);
    }
    projects(query) {
        return this.api.all(schemas_Named, (page) => this.api.client.GET("/v1/projects", { params: { query: { ...query, ...page } } }));
    }
    me() {
        return this.api.one(Me, this.api.client.GET("/v1/me"));
    }
}

// EXTERNAL MODULE: ./node_modules/@prisma/management-api-sdk/dist/index.js + 1 modules
var dist = __webpack_require__(5892);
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
    async send(request) {
        const { method, url } = request;
        const body = request.body ? await request.text() : undefined;
        const sendWith = (token) => {
            const headers = { ...Object.fromEntries(request.headers), authorization: `Bearer ${token}` };
            return this.limit(() => this.context.http.request({ service: SERVICE, method, url, headers, body, isApi: true }));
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

;// CONCATENATED MODULE: ./src/platforms/prisma/index.ts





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
        worker: "Remove `type`, or run the worker on another platform: every Prisma Compute service has a public address.",
        image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
        "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
        "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
    },
    checkVariable: checkVariable,
    isEdgeReply: isEdgeReply,
    async connect(context) {
        const credential = await signIn(context);
        return new PrismaAccount(new PrismaApi(context, credential), context, credential.kind);
    },
};

;// CONCATENATED MODULE: ./src/platforms/railway/api/operation.ts
function query(action, parameters, field, result) {
    return { kind: "query", action, parameters, field, result, repeatable: true, failsAs: "PLATFORM_UNAVAILABLE" };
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

;// CONCATENATED MODULE: ./src/platforms/railway/api/schemas.ts
// What we ask for of each of Railway's types, beside the check of the answer.

function pageFields(node) {
    return `{ edges { node { ${node} } } pageInfo { hasNextPage endCursor } }`;
}
function nodesOf(node) {
    return schemas/* object */.Ikc({ edges: schemas/* array */.YOg(schemas/* object */.Ikc({ node })) }).transform(({ edges }) => edges.map((edge) => edge.node));
}
function pageOf(node) {
    const pageInfo = schemas/* union */.KCZ([
        schemas/* object */.Ikc({ hasNextPage: schemas/* literal */.euz(true), endCursor: schemas/* string */.YjP() }),
        schemas/* object */.Ikc({ hasNextPage: schemas/* literal */.euz(false) }),
    ]);
    return schemas/* object */.Ikc({ edges: schemas/* array */.YOg(schemas/* object */.Ikc({ node })), pageInfo }).transform((page) => ({
        nodes: page.edges.map((edge) => edge.node),
        next: page.pageInfo.hasNextPage ? page.pageInfo.endCursor : undefined,
    }));
}
/** The value of an object's only field. */
function inside(field, value) {
    return schemas/* object */.Ikc({ [field]: value }).transform((outer) => outer[field]);
}
const schemas_text = schemas/* string */.YjP().nullish();
/** Inside an untyped scalar, where anything may be missing or of another type. */
const hint = schemas/* string */.YjP().optional().catch(undefined);
const date = schemas/* string */.YjP().pipe(coerce/* date */.p6());
const NAMED = "id name createdAt deletedAt";
const api_schemas_Named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP(), createdAt: date, deletedAt: schemas_text });
const ENVIRONMENT = `${NAMED} isEphemeral meta { prNumber } sourceEnvironment { id }`;
const Environment = api_schemas_Named.extend({
    isEphemeral: schemas/* boolean */.zMY(),
    meta: schemas/* object */.Ikc({ prNumber: schemas/* number */.aig().nullish() }).nullish(),
    sourceEnvironment: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }).nullish(),
});
const PROGRESS = "status deploymentStopped";
/** The status is plain text, so that one which Railway adds later is waited through. */
const Progress = schemas/* object */.Ikc({ status: schemas/* string */.YjP(), deploymentStopped: schemas/* boolean */.zMY() });
const ReplicaProgress = Progress.extend({ instances: schemas/* array */.YOg(inside("status", schemas/* string */.YjP())) });
const DEPLOYMENT = `id createdAt meta canRollback canRedeploy ${PROGRESS}`;
const schemas_Deployment = Progress.extend({
    id: schemas/* string */.YjP(),
    createdAt: date,
    canRollback: schemas/* boolean */.zMY(),
    canRedeploy: schemas/* boolean */.zMY(),
    meta: schemas/* object */.Ikc({ cliMessage: hint, commitHash: hint, reason: hint, image: hint }).catch({}),
});
const DOMAIN = "id domain targetPort";
const Domain = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), domain: schemas/* string */.YjP(), targetPort: schemas/* number */.aig().nullish() });
const INSTANCE = `serviceId serviceName rootDirectory buildCommand startCommand preDeployCommand healthcheckPath
  dockerfilePath railwayConfigFile watchPatterns cronSchedule source { image repo } latestDeployment { ${DEPLOYMENT} } activeDeployments { ${DEPLOYMENT} }
  domains { serviceDomains { ${DOMAIN} } customDomains { ${DOMAIN} } }`;
/** One service's settings and state in one environment. */
const Instance = schemas/* object */.Ikc({
    serviceId: schemas/* string */.YjP(),
    serviceName: schemas/* string */.YjP(),
    rootDirectory: schemas_text,
    buildCommand: schemas_text,
    startCommand: schemas_text,
    preDeployCommand: schemas/* unknown */.L5J(),
    healthcheckPath: schemas_text,
    dockerfilePath: schemas_text,
    railwayConfigFile: schemas_text,
    watchPatterns: schemas/* array */.YOg(schemas/* string */.YjP()),
    cronSchedule: schemas_text,
    source: schemas/* object */.Ikc({ image: schemas_text, repo: schemas_text }).nullish(),
    latestDeployment: schemas_Deployment.nullish(),
    activeDeployments: schemas/* array */.YOg(schemas_Deployment),
    domains: schemas/* object */.Ikc({ serviceDomains: schemas/* array */.YOg(Domain), customDomains: schemas/* array */.YOg(Domain) }),
});
const TRIGGER = "serviceId branch checkSuites";
const Trigger = schemas/* object */.Ikc({ serviceId: schemas_text, branch: schemas/* string */.YjP(), checkSuites: schemas/* boolean */.zMY() });
const VARIABLE = "name serviceId isSealed updatedAt";
const schemas_Variable = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), serviceId: schemas_text, isSealed: schemas/* boolean */.zMY(), updatedAt: date });
const VOLUME = "id serviceId mountPath region createdAt deletedAt isPendingDeletion volume { id name createdAt }";
/** One environment's disk of a volume. The `volume` itself is the project's, and other environments may have it too. */
const schemas_Volume = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    serviceId: schemas_text,
    mountPath: schemas/* string */.YjP(),
    region: schemas_text,
    createdAt: date,
    deletedAt: schemas_text,
    isPendingDeletion: schemas/* boolean */.zMY(),
    volume: schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP(), createdAt: date }),
});
const BACKUP = "id name createdAt scheduleId";
const schemas_Backup = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas_text, createdAt: date, scheduleId: schemas_text });
const section = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J());
const storedVariables = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* looseObject */._H3({ value: schemas_text, isSealed: schemas/* boolean */.zMY().nullish() }).nullable());
const ServiceConfig = schemas/* object */.Ikc({
    source: schemas/* object */.Ikc({ image: schemas_text, repo: schemas_text, branch: schemas_text, rootDirectory: schemas_text }).nullish(),
    build: section.nullish(),
    deploy: schemas/* looseObject */._H3({
        multiRegionConfig: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({ numReplicas: schemas/* number */.aig().nullish() }).nullable()).nullish(),
    })
        .nullish(),
    configFile: schemas_text,
    variables: storedVariables.nullish(),
});
const Config = schemas/* object */.Ikc({
    services: schemas/* record */.g1P(schemas/* string */.YjP(), ServiceConfig.nullable()).nullish(),
    sharedVariables: storedVariables.nullish(),
});

;// CONCATENATED MODULE: ./src/platforms/railway/api/mutations.ts



const ID = "String!";
const Done = schemas/* literal */.euz(true);
const Id = inside("id", schemas/* string */.YjP());
const createProject = mutation("create the project", { input: "ProjectCreateInput!" }, `projectCreate(input: $input) { ${NAMED} }`, api_schemas_Named, { repeatable: false, failsAs: "PROJECT_UNRESOLVED" });
const deleteProject = mutation("delete a spare project", { id: ID }, "projectDelete(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
    failsAs: "REMOVE_FAILED",
});
const createEnvironment = mutation("create the preview's environment", { input: "EnvironmentCreateInput!" }, `environmentCreate(input: $input) { ${ENVIRONMENT} }`, Environment, { repeatable: false, slow: true });
const deleteEnvironment = mutation("delete the preview's environment", { id: ID }, "environmentDelete(id: $id)", schemas/* boolean */.zMY(), { repeatable: true, failsAs: "REMOVE_FAILED" });
const mutations_createService = mutation("create the service", { input: "ServiceCreateInput!" }, `serviceCreate(input: $input) { ${NAMED} }`, api_schemas_Named, { repeatable: false });
const updateInstance = mutation("change the service's settings", { environmentId: ID, serviceId: ID, input: "ServiceInstanceUpdateInput!" }, "serviceInstanceUpdate(environmentId: $environmentId, serviceId: $serviceId, input: $input)", Done, { repeatable: true });
const setDeploysOnPush = mutation("turn off push deploys in the preview", { input: "ServiceInstanceAutoDeployUpdateInput!" }, "serviceInstanceAutoDeployUpdate(input: $input) { enabled }", schemas/* object */.Ikc({ enabled: schemas/* boolean */.zMY() }), { repeatable: true });
const createDomain = mutation("give the service a domain", { input: "ServiceDomainCreateInput!" }, `serviceDomainCreate(input: $input) { ${DOMAIN} }`, Domain, { repeatable: false });
const deleteDomain = mutation("delete a spare domain", { id: ID }, "serviceDomainDelete(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const updateDomain = mutation("point the domain at `port`", { input: "ServiceDomainUpdateInput!" }, "serviceDomainUpdate(input: $input)", Done, { repeatable: true });
const setVariables = mutation("store the variables", { input: "VariableCollectionUpsertInput!" }, "variableCollectionUpsert(input: $input)", Done, { repeatable: true, failsAs: "ENV_SYNC_FAILED" });
const stageChanges = mutation("stage a change", { id: ID, patch: "EnvironmentConfig!" }, "environmentStageChanges(environmentId: $id, input: $patch, merge: true) { id }", Id, { repeatable: true });
const commitChanges = mutation("apply a staged change", { id: ID }, 'environmentPatchCommitStaged(environmentId: $id, commitMessage: "Branchline", skipDeploys: true)', schemas/* string */.YjP(), { repeatable: false, slow: true });
const deployInstance = mutation("deploy the service", { environmentId: ID, serviceId: ID }, "serviceInstanceDeployV2(environmentId: $environmentId, serviceId: $serviceId)", schemas/* string */.YjP(), { repeatable: false });
const cancel = mutation("cancel the deployment", { id: ID }, "deploymentCancel(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const mutations_restart = mutation("restart the app", { id: ID }, "deploymentRestart(id: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
});
const rollBack = mutation("roll back", { id: ID }, "deploymentRollback(id: $id)", Done, {
    repeatable: false,
    failsAs: "ROLLBACK_UNAVAILABLE",
});
const redeploy = mutation("rebuild the earlier release", { id: ID }, "deploymentRedeploy(id: $id) { id }", Id, {
    repeatable: false,
    failsAs: "ROLLBACK_UNAVAILABLE",
});
const createVolume = mutation("create a volume", { input: "VolumeCreateInput!" }, "volumeCreate(input: $input) { id }", Id, { repeatable: false });
/** From every environment that has it. */
const deleteVolume = mutation("delete a volume", { id: ID }, "volumeDelete(volumeId: $id)", schemas/* boolean */.zMY(), {
    repeatable: true,
    failsAs: "REMOVE_FAILED",
});
const deleteBackup = mutation("delete an old backup", { id: ID, backupId: ID }, "volumeInstanceBackupDelete(volumeInstanceId: $id, volumeInstanceBackupId: $backupId) { workflowId }", schemas/* unknown */.L5J(), { repeatable: true, failsAs: "BACKUP_FAILED" });
const createBackup = mutation("back up the volume", { id: ID, name: "String" }, "volumeInstanceBackupCreate(volumeInstanceId: $id, name: $name) { workflowId }", schemas/* object */.Ikc({ workflowId: schemas/* string */.YjP().nullish() }), { repeatable: false, failsAs: "BACKUP_FAILED" });

;// CONCATENATED MODULE: ./src/platforms/railway/api/queries.ts




const queries_ID = "String!";
const PAGED = { id: queries_ID, after: "String" };
const PLACE = { projectId: queries_ID, environmentId: queries_ID, serviceId: queries_ID };
const PLACE_ARGUMENTS = "projectId: $projectId, environmentId: $environmentId, serviceId: $serviceId";
const workspaces = query("describe the token", {}, "apiToken { workspaces { id name } }", inside("workspaces", schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() }))));
const projectToken = query("describe the token", {}, `projectToken { project { id name } environment { ${NAMED} isEphemeral } }`, schemas/* object */.Ikc({ project: schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() }), environment: Environment }));
const owner = query("name the token's owner", {}, "me { id }", schemas/* object */.Ikc({ id: schemas/* string */.YjP() }));
const LISTED_PROJECT = `${NAMED}
  services(first: 100) { edges { node { repoTriggers(first: 20) { edges { node { repository } } } } } }`;
const ListedProject = api_schemas_Named.extend({
    services: nodesOf(inside("repoTriggers", nodesOf(inside("repository", schemas/* string */.YjP())))),
}).transform(({ services, ...project }) => ({ ...project, repositories: services.flat() }));
const projects = query("list projects", PAGED, `projects(workspaceId: $id, first: 100, after: $after) ${pageFields(LISTED_PROJECT)}`, pageOf(ListedProject));
const sharedProjects = query("list shared projects", {}, `externalWorkspaces { projects { ${LISTED_PROJECT} } }`, schemas/* array */.YOg(inside("projects", schemas/* array */.YOg(ListedProject))).transform((lists) => lists.flat()));
const queries_project = query("show the project", { id: queries_ID }, `project(id: $id) { ${NAMED} prDeploys baseEnvironmentId }`, api_schemas_Named.extend({ prDeploys: schemas/* boolean */.zMY(), baseEnvironmentId: schemas/* string */.YjP().nullish() }));
const services = query("list services", PAGED, `project(id: $id) { services(first: 500, after: $after) ${pageFields(NAMED)} }`, inside("services", pageOf(api_schemas_Named)));
const environments = query("list environments", PAGED, `environments(projectId: $id, first: 500, after: $after) ${pageFields(ENVIRONMENT)}`, pageOf(Environment));
const durableSources = query("list services", { id: queries_ID }, `environments(projectId: $id, isEphemeral: false, first: 10) {
    edges { node { serviceInstances(first: 200) { edges { node { serviceId source { image } } } } } } }`, nodesOf(inside("serviceInstances", nodesOf(Instance.pick({ serviceId: true, source: true })))).transform((lists) => lists.flat()));
const ephemeralEnvironments = query("list previews", PAGED, `environments(projectId: $id, isEphemeral: true, first: 100, after: $after)
    ${pageFields(`${ENVIRONMENT} serviceInstances(first: 200) { edges { node { ${INSTANCE} } } }
      volumeInstances(first: 200) { edges { node { ${VOLUME} } } }`)}`, pageOf(Environment.extend({ serviceInstances: nodesOf(Instance), volumeInstances: nodesOf(schemas_Volume) })));
function partOfEnvironment(part, fields, node) {
    const field = `environment(id: $id) { ${part}(first: 500, after: $after) ${pageFields(fields)} }`;
    return query("show the environment", PAGED, field, inside(part, pageOf(node)));
}
const queries_instances = partOfEnvironment("serviceInstances", INSTANCE, Instance);
const triggers = partOfEnvironment("deploymentTriggers", TRIGGER, Trigger);
const variableNames = partOfEnvironment("variables", VARIABLE, schemas_Variable);
const queries_volumes = partOfEnvironment("volumeInstances", VOLUME, schemas_Volume);
const volumesOfEnvironments = query("list volumes", PAGED, `environments(projectId: $id, first: 100, after: $after)
    ${pageFields(`id canAccess volumeInstances(first: 200) ${pageFields("volume { id }")}`)}`, pageOf(schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    canAccess: schemas/* boolean */.zMY(),
    volumeInstances: pageOf(inside("volume", inside("id", schemas/* string */.YjP()))),
})));
const regions = query("list regions", { id: queries_ID }, "regions(projectId: $id) { id name }", schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP().nullish(), name: schemas/* string */.YjP() })));
const queries_config = query("show the environment's settings", { id: queries_ID, decrypt: "Boolean" }, "environment(id: $id) { config(decryptVariables: $decrypt) }", inside("config", Config));
const stagedChanges = query("show staged changes", { id: queries_ID }, "environmentStagedChanges(environmentId: $id) { status patch lastAppliedError }", schemas/* object */.Ikc({ status: schemas/* string */.YjP(), patch: schemas/* unknown */.L5J(), lastAppliedError: schemas/* string */.YjP().nullish() }));
const variables = query("show variables", { ...PLACE, serviceId: "String", unrendered: "Boolean" }, `variables(${PLACE_ARGUMENTS}, unrendered: $unrendered)`, schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().nullable()));
const DomainStatus = schemas/* object */.Ikc({ verified: schemas/* boolean */.zMY(), certificateStatus: schemas/* string */.YjP() });
/** A domain with a certificate is in use whatever `verified` says. */
const unverifiedDomains = query("show the custom domains", PLACE, `domains(${PLACE_ARGUMENTS}) { customDomains { domain status { verified certificateStatus } } }`, inside("customDomains", schemas/* array */.YOg(schemas/* object */.Ikc({ domain: schemas/* string */.YjP(), status: DomainStatus }))).transform((domains) => domains
    .filter(({ status }) => !status.verified && status.certificateStatus !== "CERTIFICATE_STATUS_TYPE_VALID")
    .map(({ domain }) => domain)));
const deploysOnPush = query("show whether pushes deploy", PLACE, `serviceInstanceAutoDeployStatus(${PLACE_ARGUMENTS}) { enabled }`, inside("enabled", schemas/* boolean */.zMY()));
const deployments = query("list deployments", PLACE, `deployments(input: { ${PLACE_ARGUMENTS} }, first: 100) { edges { node { ${DEPLOYMENT} } } }`, nodesOf(schemas_Deployment));
const progress = query("show the deployment", { id: queries_ID }, `deployment(id: $id) { ${PROGRESS} instances { status } }`, ReplicaProgress);
const progressUpdates = {
    ...query("follow the deployment", { id: queries_ID }, `deployment(id: $id) { ${PROGRESS} }`, Progress),
    kind: "subscription",
};
const queries_steps = query("show the deployment's steps", { id: queries_ID }, "deploymentEvents(id: $id, first: 100) { edges { node { step payload { error } } } }", nodesOf(schemas/* object */.Ikc({ step: schemas/* string */.YjP(), payload: schemas/* object */.Ikc({ error: schemas/* string */.YjP().nullish() }).nullish() })));
const LogLines = schemas/* array */.YOg(inside("message", schemas/* string */.YjP()));
const buildLog = query("show the build log", { id: queries_ID }, "buildLogs(deploymentId: $id, limit: 500) { message }", LogLines);
const runtimeLog = query("show the runtime log", { id: queries_ID }, "deploymentLogs(deploymentId: $id, limit: 500) { message }", LogLines);
const memory = query("show metrics", { ...PLACE, since: "DateTime!" }, `metrics(${PLACE_ARGUMENTS}, startDate: $since, measurements: [MEMORY_USAGE_GB, MEMORY_LIMIT_GB],
    groupBy: [DEPLOYMENT_ID], sampleRateSeconds: 30) { measurement tags { deploymentId } values { value } }`, schemas/* array */.YOg(schemas/* object */.Ikc({
    measurement: schemas/* string */.YjP(),
    tags: schemas/* object */.Ikc({ deploymentId: schemas/* string */.YjP().nullish() }),
    values: schemas/* array */.YOg(inside("value", schemas/* number */.aig())),
})));
const backups = query("list backups", { id: queries_ID }, `volumeInstanceBackupList(volumeInstanceId: $id) { ${BACKUP} }`, schemas/* array */.YOg(schemas_Backup));
const backupLimit = query("show the plan's limits", { id: queries_ID }, "project(id: $id) { subscriptionPlanLimit }", inside("subscriptionPlanLimit", inside("volumes", inside("maxBackupsCount", schemas/* int */.Whr().nonnegative())))
    .optional()
    .catch(undefined));
const queries_workflow = query("show the backup's progress", { id: queries_ID }, "workflowStatus(workflowId: $id) { status error }", schemas/* object */.Ikc({ status: schemas/* string */.YjP(), error: schemas/* string */.YjP().nullish() }));

;// CONCATENATED MODULE: ./src/platforms/railway/api/refusal.ts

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
class refusal_Refusal extends errors_error/* BranchlineError */.Lq {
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
    return error instanceof refusal_Refusal && (kinds.length === 0 || kinds.includes(error.kind));
}
/** For `catch`: turns those refusals into no answer. */
function unless(...kinds) {
    return (error) => {
        if (!isRefusal(error, ...kinds))
            throw error;
        return undefined;
    };
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/platforms/railway/api/client.ts









const GRAPHQL_PATH = "/graphql/v2";
/** As many as are known to work on the live service. */
const CALLS_PER_REQUEST = 15;
const client_ATTEMPTS = 3;
const BACKOFF_MS = 300;
/** Copying an environment and taking in an archive are known to outlast other calls. */
const SLOW_FACTOR = 3;
const Envelope = schemas/* object */.Ikc({
    data: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).nullish(),
    errors: schemas/* array */.YOg(schemas/* object */.Ikc({ message: schemas/* string */.YjP(), path: schemas/* array */.YOg(schemas/* unknown */.L5J()).nullish(), traceId: coerce/* string */.Yj().optional() }))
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
                return (0,replies/* checkReply */.xk)("Railway", operation.result, data);
            }
            catch (error) {
                const mayPass = isRefusal(error, "transient") || (0,writes/* isUnclear */.Z5)(error);
                if (!mayPass || !operation.repeatable || attempt === client_ATTEMPTS)
                    throw error;
                await (0,deadline/* sleep */.yy)(BACKOFF_MS * attempt);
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
        const [signal, kind] = [(0,deadline/* currentSignal */.e3)(), call.operation.kind];
        const batches = [...this.gathering].filter((batch) => batch.signal === signal && batch.kind === kind);
        const twin = batches.flatMap(({ calls }) => calls).find((other) => isSameQuery(other, call));
        if (twin)
            return void shareAnswer(twin, call);
        const open = batches.find(({ calls }) => calls.length < CALLS_PER_REQUEST);
        if (open)
            return void open.calls.push(call);
        const batch = { signal, kind, calls: [call] };
        this.gathering.add(batch);
        void (0,external_node_timers_promises_.setImmediate)()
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
            body: JSON.stringify(compose(calls)),
            repeatable: calls.every(({ operation }) => operation.repeatable),
            timeoutMs: this.http.timeoutMs * (calls.some(({ operation }) => operation.slow) ? SLOW_FACTOR : 1),
        });
        const { data, errors } = readEnvelope(reply);
        const aliases = calls.map((_, index) => aliasOf(index));
        const general = errors?.find((error) => !aliases.includes(String(error.path?.[0])));
        calls.forEach((call, index) => {
            const error = errors?.find(({ path }) => path?.[0] === aliasOf(index)) ?? general;
            if (error)
                call.reject(new refusal_Refusal(call.operation, error.message, error.traceId));
            else if (data || !errors?.length)
                call.resolve(data?.[aliasOf(index)]);
            // One failed field blanks the whole answer, though the others may have run.
            else if (call.operation.repeatable)
                this.gather(call);
            else
                call.reject(unanswered(call.operation));
        });
    }
}
function isSameQuery(one, other) {
    return one.operation.kind === "query" && one.operation === other.operation && (0,external_node_util_.isDeepStrictEqual)(one.args, other.args);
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
    const body = (0,replies/* parseJson */.qF)(reply.text);
    if (reply.status === 200)
        return (0,replies/* checkReply */.xk)("Railway", Envelope, body);
    const errors = Envelope.safeParse(body).data?.errors;
    if (errors?.length)
        return { errors };
    if (reply.status === 401)
        return { errors: [{ message: "Not Authorized" }] };
    throw new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: "Railway's API did not answer.",
        why: `Something at its address answered HTTP ${reply.status}.`,
        fix: "Run it again. If it lasts, check `api-url` and any proxy or firewall in between.",
        meta: { status: reply.status },
    });
}
function unanswered(operation) {
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `Railway did not say whether it could ${operation.action}.`,
        why: "Another part of the same request failed.",
        fix: "Run it again.",
        unclear: true,
    });
}

// EXTERNAL MODULE: ./node_modules/graphql-ws/dist/client.js + 1 modules
var dist_client = __webpack_require__(6933);
// EXTERNAL MODULE: ./node_modules/undici/index.js
var undici = __webpack_require__(6752);
;// CONCATENATED MODULE: ./src/platforms/railway/api/socket.ts




/** Subscriptions over one WebSocket, which is opened at first use and never keeps the process alive. */
class Subscriptions {
    api;
    client;
    socket;
    connected = false;
    listeners = new Set();
    constructor(api) {
        this.api = api;
    }
    open() {
        this.client ??= this.connect();
        return this.client;
    }
    /** Returns the way to unsubscribe. */
    subscribe(operation, args, listener) {
        this.listeners.add(listener);
        const unsubscribe = this.open().subscribe(compose([{ operation, args }]), {
            next: ({ data }) => {
                const update = operation.result.safeParse(data?.[aliasOf(0)]);
                if (update.success)
                    listener.next(update.data);
                else
                    listener.lost();
            },
            error: () => listener.lost(),
            complete: () => listener.lost(),
        });
        if (this.connected)
            listener.ready();
        return () => {
            unsubscribe();
            this.listeners.delete(listener);
            // A handshake that a firewall leaves hanging would hold the process.
            if (this.listeners.size === 0 && this.socket?.readyState === undici.WebSocket.CONNECTING)
                this.socket.close();
        };
    }
    connect() {
        const url = new URL(GRAPHQL_PATH, this.api.origin.replace(/^http/, "ws"));
        const options = { headers: this.api.authorization, dispatcher: inBackground(this.api.http.route(url)) };
        const remember = (socket) => {
            this.socket = socket;
        };
        return (0,dist_client/* createClient */.UU)({
            url: url.href,
            lazy: false,
            // Each listener hears of a failure, and polling takes over.
            retryAttempts: 0,
            onNonLazyError: () => { },
            webSocketImpl: class extends undici.WebSocket {
                constructor(address, protocols) {
                    super(address, { ...options, protocols });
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
/** A WebSocket offers no `unref`, so its socket is caught on the way past. */
function inBackground(dispatcher) {
    return dispatcher.compose((dispatch) => (request, handler) => dispatch(request, {
        ...handler,
        onUpgrade(status, headers, socket) {
            socket.unref();
            handler.onUpgrade?.call(this, status, headers, socket);
        },
    }));
}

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
        this.subscriptions = new Subscriptions(api);
    }
    /** Lets the handshake overlap the requests that start a deployment. */
    prepare() {
        this.subscriptions.open();
    }
    async follow(id, judge, giveUpAt = () => Number.POSITIVE_INFINITY) {
        const feed = new Feed();
        const unsubscribe = this.subscriptions.subscribe(progressUpdates, { id }, feed);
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
                    feed.unread.push(await this.api.call(progress, { id }));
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

;// CONCATENATED MODULE: ./src/platforms/railway/api/session.ts





const session_ORIGIN = "https://backboard.railway.com";
const WHERE_TO_GET_ONE = "Create an account or workspace token at https://railway.com/account/tokens, and pass it as `token` or `RAILWAY_API_TOKEN`.";
/** Nothing in a token's text gives its kind away, so each kind's header is tried, the likelier first. */
async function session_signIn(context) {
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
        const api = new RailwayApi(context.http, context.apiUrl ?? session_ORIGIN, header);
        const reach = await identify(api).catch(unless("denied", "absent"));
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
    return { kind: "workspaces", workspaces: await api.call(workspaces) };
}
async function identifyProjectToken(api) {
    return { kind: "project", ...(await api.call(projectToken)) };
}
function beyondProjectToken(environment, wish) {
    return new errors_error/* BranchlineError */.Lq("PERMISSION_DENIED", {
        summary: `A Railway project token cannot ${wish}.`,
        why: `It reaches only the environment "${environment.name}".`,
        fix: WHERE_TO_GET_ONE,
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/api/project.ts







/** A project's outline, and which of its environments plays which part. */
class api_project_ProjectClient {
    session;
    id;
    /** As first read, in one request. */
    overview = (0,promises/* once */.Oo)(async () => {
        const [project, services, environments, images] = await Promise.all([
            this.session.api.call(queries_project, { id: this.id }),
            this.readServices(),
            this.readEnvironments(),
            this.readImages(),
        ]);
        return { ...project, services, environments, images };
    });
    isOverviewSpent = false;
    constructor(session, id) {
        this.session = session;
        this.id = id;
    }
    async readServices() {
        return present(await this.session.api.list(services, { id: this.id }));
    }
    async readEnvironments() {
        const { api, reach } = this.session;
        if (reach.kind === "project")
            return [reach.environment];
        return present(await api.list(environments, { id: this.id }));
    }
    /** The first call shares the resolver's request; later ones read afresh. */
    async recentEnvironments() {
        if (this.isOverviewSpent)
            return this.readEnvironments();
        this.isOverviewSpent = true;
        return (await this.overview()).environments;
    }
    get productionName() {
        return this.session.context.options.productionEnvironment ?? "production";
    }
    async production() {
        const environment = await this.named(this.productionName, "production-environment");
        if (this.markOf(environment) === "foreign" && !environment.meta?.prNumber)
            return environment;
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `"${environment.name}" cannot be production.`,
            why: "It is a pull request's environment.",
            fix: "Set `production-environment` to a durable environment.",
        });
    }
    /** What a new preview copies, or what `preview` was copied from. */
    async base(preview) {
        const chosen = this.session.context.options.baseEnvironment;
        if (chosen !== undefined)
            return this.named(chosen, "base-environment");
        const { environments, baseEnvironmentId } = await this.overview();
        const withId = (wanted) => environments.find(({ id }) => id === wanted);
        return withId(preview?.sourceEnvironment?.id) ?? withId(baseEnvironmentId) ?? this.production();
    }
    /** The one test for whether an environment may be deployed to as a preview, or deleted. */
    async isOurPreview(environment) {
        const { baseEnvironmentId } = await this.overview();
        const durable = [this.productionName, this.session.context.options.baseEnvironment, baseEnvironmentId];
        return (this.markOf(environment) === "ours" &&
            environment.isEphemeral &&
            !environment.meta?.prNumber &&
            !durable.some((handle) => handle && isCalled(environment, handle)));
    }
    requirePreviewAccess() {
        const { reach } = this.session;
        if (reach.kind === "project")
            throw beyondProjectToken(reach.environment, "create, list or remove previews");
    }
    /** Only a hint at what is a database, so an environment that is out of reach does no harm. */
    async readImages() {
        const { api, reach } = this.session;
        const reading = reach.kind === "project"
            ? api.list(queries_instances, { id: reach.environment.id })
            : api.call(durableSources, { id: this.id });
        const instances = (await reading.catch(unless("denied"))) ?? [];
        return new Map(instances.flatMap(({ serviceId, source }) => (source?.image ? [[serviceId, source.image]] : [])));
    }
    markOf(environment) {
        return (0,preview_name/* readPreviewName */.wr)(this.session.context.repository.key, environment.name).kind;
    }
    async named(handle, input) {
        const { environments, name } = await this.overview();
        const matches = environments.filter((environment) => isCalled(environment, handle));
        const found = matches.length > 1 ? matches.find((environment) => environment.name === handle) : matches[0];
        if (found)
            return found;
        const { reach } = this.session;
        if (reach.kind === "project")
            throw beyondProjectToken(reach.environment, `reach "${handle}" (\`${input}\`)`);
        const durable = environments.filter((environment) => !environment.isEphemeral);
        throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
            summary: `The Railway project ${name} has no environment "${handle}".`,
            why: `It has: ${durable.map((environment) => environment.name).join(", ")}.`,
            fix: `Set \`${input}\` to one of them.`,
        });
    }
}
function isCalled(environment, handle) {
    return environment.id === handle || environment.name.toLowerCase() === handle.toLowerCase();
}
/** What was deleted can stay listed. */
function present(items) {
    return oldestFirst(items.filter((item) => !item.deletedAt));
}

;// CONCATENATED MODULE: ./src/platforms/railway/api/writes.ts





const USUAL_LAG_MS = 6000;
/** `ms`, or less under a short `timeout`: a wait must leave time to try again and to say what went wrong. */
function boundedWait(ms) {
    return Math.min(ms, (0,deadline/* timeLeft */.f$)() / 3);
}
function lagOf(withinMs = USUAL_LAG_MS) {
    return { firstMs: 500, mostMs: Math.min(Math.max(withinMs / 12, 2000), 15_000), forMs: boundedWait(withinMs) };
}
async function writeAndReadBack(checked) {
    const { action, failsAs, write, retry = write, isApplied, lagMs } = checked;
    if (await writeUntilShown([write, retry], isApplied, () => lagOf(lagMs)))
        return;
    throw new errors_error/* BranchlineError */.Lq(failsAs, {
        summary: `Railway agreed to ${action}, but has not done it.`,
        why: "It was asked twice, and the change does not show when it is read back.",
        fix: "Run it again, or make the change in Railway's dashboard.",
        retryable: true,
    });
}
const UNCLEAR_ATTEMPTS = 3;
/** A deleted environment's name stays reserved for a while. */
const NAME_RESERVED_MS = 120_000;
/** What was made a moment ago can be listed, and still be "not found" by a write. */
const NOT_READY_MS = 30_000;
const FIRST_ROUND_MS = 2000;
const LONGEST_ROUND_MS = 10_000;
/**
 * Creates something that other runs may be creating too. Whatever the failure, the thing may exist: made by our own
 * request, or by the run that used up Railway's one creation in 30 s. So every wait is spent looking for it.
 */
async function createNamed(what, log, create, find) {
    const [reservedUntil, readyBy] = [Date.now() + boundedWait(NAME_RESERVED_MS), Date.now() + boundedWait(NOT_READY_MS)];
    let unclearAttempts = 0;
    for (let roundMs = FIRST_ROUND_MS;; roundMs = Math.min(roundMs * 2, LONGEST_ROUND_MS)) {
        try {
            return await create();
        }
        catch (error) {
            if (!(0,writes/* isUnclear */.Z5)(error) && !isRefusal(error))
                throw error;
            const mayPass = isRefusal(error, "throttled") ||
                (isRefusal(error, "taken") && Date.now() < reservedUntil) ||
                (isRefusal(error, "absent") && Date.now() < readyBy) ||
                ((0,writes/* isUnclear */.Z5)(error) && ++unclearAttempts < UNCLEAR_ATTEMPTS);
            if (mayPass)
                log.progress(`Waiting for Railway to create ${what}`);
            const found = await (0,deadline/* poll */.wt)(find, { firstMs: roundMs / 3, mostMs: 5000, forMs: mayPass ? roundMs : 0 });
            if (found !== undefined)
                return found;
            if (!mayPass)
                throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/patch.ts







/** Long enough for another job of a matrix to commit what it has staged. */
const OTHER_RUN_MS = 3000;
const APPLYING_MS = 120_000;
const patch_ATTEMPTS = 3;
/**
 * The only way to change one environment alone, or to delete a variable, without starting a deployment.
 * A commit takes everything that is staged, so it is made only when nothing else is.
 */
function commitChange(environment, change) {
    const { api, id } = environment;
    return environment.oneAtATime(async () => {
        for (let attempt = 1;; attempt++) {
            await requireClearStage(environment, change);
            await api.call(stageChanges, { id, patch: change.patch });
            // After a failure the stage tells whether it went through, perhaps with another run's commit.
            const failure = await api.call(commitChanges, { id }).then(() => undefined, (error) => {
                if ((0,writes/* isUnclear */.Z5)(error) || isRefusal(error))
                    return error;
                throw error;
            });
            const staged = await readStage(environment);
            if (staged.status !== "APPLYING" && !staged.leaves.some((leaf) => isPartOf(leaf, change.patch)))
                return;
            if ((0,writes/* isUnclear */.Z5)(failure) && attempt < patch_ATTEMPTS)
                continue;
            throw (failure ??
                new errors_error/* BranchlineError */.Lq(change.failsAs, {
                    summary: `Branchline could not ${change.purpose} in ${environment.name}.`,
                    why: staged.error ? `Railway said: ${staged.error}` : "Railway has not applied the change.",
                    fix: "Apply or discard the staged change in Railway's dashboard, then run it again.",
                }));
        }
    });
}
/** What a killed run left of this very change does not stand in the way. */
async function requireClearStage(environment, change) {
    const isClear = async () => (await readStage(environment)).leaves.every((leaf) => isPartOf(leaf, change.patch)) || undefined;
    if (await (0,deadline/* poll */.wt)(isClear, { firstMs: 750, mostMs: 2000, forMs: OTHER_RUN_MS }))
        return;
    throw new errors_error/* BranchlineError */.Lq(change.failsAs, {
        summary: `Branchline cannot ${change.purpose} in ${environment.name}.`,
        why: "Somebody has staged changes there, and Railway would apply them along with ours.",
        fix: "Deploy or discard the staged changes in Railway's dashboard, then run it again.",
    });
}
/** Once Railway has finished applying whatever it is applying. */
async function readStage({ api, id }) {
    let stage = { status: "APPLYING", leaves: [], error: undefined };
    await (0,deadline/* poll */.wt)(async () => {
        const { status, patch, lastAppliedError } = await api.call(stagedChanges, { id });
        stage = { status, leaves: status === "COMMITTED" ? [] : leavesOf(patch ?? {}, []), error: lastAppliedError };
        return status === "APPLYING" ? undefined : stage;
    }, { firstMs: 500, mostMs: 10_000, forMs: APPLYING_MS });
    return stage;
}
function isSection(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function leavesOf(value, path) {
    if (!isSection(value))
        return [{ path, value }];
    return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}
function isPartOf({ path, value }, patch) {
    const ours = path.reduce((section, key) => (isSection(section) ? section[key] : undefined), patch);
    // A variable's value comes back masked.
    return path.at(-1) === "value" ? ours !== undefined : (0,external_node_util_.isDeepStrictEqual)(ours, value);
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/releases.ts
const MOVING = ["INITIALIZING", "QUEUED", "BUILDING", "DEPLOYING"];
const ENDINGS = ["SUCCESS", "SLEEPING", "FAILED", "CRASHED", "SKIPPED", "REMOVING", "REMOVED", "NEEDS_APPROVAL"];
/** On its way, and waiting for nobody. */
function isMoving({ status }) {
    return MOVING.includes(status);
}
function hasEnded({ status }) {
    return ENDINGS.includes(status);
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
function releases_toRelease({ id, createdAt, meta }) {
    const stamp = readStamp(meta.cliMessage);
    return { id, createdAt, commit: stamp?.commit ?? meta.commitHash, fingerprint: stamp?.fingerprint };
}
/** `deployments` is newest first. */
function toHistory(deployments) {
    const history = deployments.map((deployment, index) => ({
        ...releases_toRelease(deployment),
        wasLive: wasLive(deployment, deployments.slice(index + 1)),
        image: deployment.meta.image,
    }));
    const origins = new Map(deployments.filter((each) => !isRepeat(each)).map((each) => [each.id, originOf(each)]));
    // Oldest first, since a repeat may follow another.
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
/** What a deployment was made from, as far as Railway says. */
function originOf({ meta }) {
    return meta.cliMessage ?? meta.commitHash ?? meta.image;
}
function wasLive(deployment, older) {
    if (!isRemoved(deployment))
        return deployment.status === "SUCCESS" || deployment.status === "SLEEPING";
    if (deployment.canRollback)
        return true;
    // Cancelled or expired. Images expire oldest first, so beside an older one that is kept it was cancelled.
    return older.some(({ canRollback }) => canRollback) ? false : undefined;
}
const releases_VERSION = 1;
const MESSAGE = /^Branchline v(\d+) (?:([0-9a-f]{32})(?: ([0-9a-f]{7,64}))?(?![0-9a-f]))?/;
/** An upload's message. The commit comes last, since it still reads well if Railway cuts the message short. */
function writeStamp({ fingerprint, commit }) {
    return [`Branchline v${releases_VERSION}`, fingerprint, commit].filter(Boolean).join(" ");
}
function readStamp(message) {
    const [, version, fingerprint, commit] = MESSAGE.exec(message ?? "") ?? [];
    return Number(version) === releases_VERSION && fingerprint ? { fingerprint, commit } : undefined;
}
function isNewerStamp(message) {
    return Number(MESSAGE.exec(message ?? "")?.[1]) > releases_VERSION;
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/volume-removal.ts
// Railway deletes a volume from every environment at once, and a preview's copied volume is production's very own.





function isPresent({ deletedAt, isPendingDeletion }) {
    return !deletedAt && !isPendingDeletion;
}
async function readVolumeUses({ session, id }) {
    const environments = await session.api.list(volumesOfEnvironments, { id }).catch(unless("denied"));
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
            const listed = await api.list(queries_volumes, { id: preview.id }).catch(unless("absent", "denied"));
            return !listed?.some((each) => each.volume.id === id && isPresent(each));
        };
        // Deleting what is already gone is refused in the same words as a weak token, or as a passing fault.
        const answer = await api.call(deleteVolume, { id }).catch(async (error) => {
            // A passing fault stops the teardown, so that the next one still finds the volume.
            if (isRefusal(error, "denied", "absent", "other") || (isRefusal(error) && (await isGone())))
                return false;
            throw error;
        });
        return answer ? eventually(isGone, lagOf()) : isGone();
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

;// CONCATENATED MODULE: ./src/platforms/railway/resources/volumes.ts
// A copy of an environment may come without its volumes. A database then reads `SUCCESS`, and never answers.






/** Seen to take over 28 s. */
const LISTING_LAG_MS = 60_000;
/** Oldest first. More than one is the trace of two runs at once. */
function volumesOf(environment, serviceId) {
    return oldestFirst(environment?.volumes.filter((each) => each.serviceId === serviceId && isPresent(each)) ?? []);
}
function volumeOf(environment, serviceId) {
    return volumesOf(environment, serviceId)[0];
}
/** Whether the deployment began without the volume that its service has in the base. */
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
    const { log } = environment.project.session.context;
    // Without `environmentId`, Railway would make it in every environment, production included.
    const input = { ...environment.refTo(serviceId), mountPath: model.mountPath, region: model.region ?? undefined };
    const find = async () => {
        await environment.readServices();
        return volumeOf(environment, serviceId)?.volume.id;
    };
    let volumeId;
    log.info(`Creating a volume for ${serviceName} in ${environment.name}`);
    await writeAndReadBack({
        action: `create a volume for ${serviceName}`,
        failsAs: "DEPLOY_FAILED",
        write: async () => {
            const create = () => environment.api.call(createVolume, { input });
            volumeId = await createNamed(`a volume for ${serviceName}`, log, create, find).catch(explainTakenPlace);
        },
        // Ours must be listed too, or it could not be seen to be a spare.
        isApplied: async () => (await find()) !== undefined && environment.volumes.some(({ volume }) => volume.id === volumeId),
        lagMs: LISTING_LAG_MS,
    });
}
function explainTakenPlace(error) {
    if (!isRefusal(error, "taken"))
        throw error;
    throw new errors_error/* BranchlineError */.Lq(error.code, {
        ...error.details,
        fix: "A deleted volume holds its place for two days. Run `command: teardown`, then deploy again.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/region.ts





/** The change that moves every replica to `region`, unless they are there. */
async function moveTo(region, { api, id }, serviceId) {
    const { services } = await api.call(queries_config, { id });
    const regions = Object.entries(services?.[serviceId]?.deploy?.multiRegionConfig ?? {});
    const used = regions.filter(([, placement]) => placement && placement.numReplicas !== 0);
    if (used.length === 1 && used[0]?.[0] === region)
        return undefined;
    const numReplicas = used.reduce((sum, [, placement]) => sum + (placement?.numReplicas ?? 1), 0) || 1;
    return { ...Object.fromEntries(used.map(([name]) => [name, null])), [region]: { numReplicas } };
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
        api.call(regions, { id: origin.project.id }).catch(unless("denied")),
        instance && moveTo(region, origin, instance.serviceId),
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

;// CONCATENATED MODULE: ./src/platforms/railway/resources/shell-command.ts
const CALLS_SHELL = /^(?:\S*\/)?(?:ba|da|a|z)?sh\s+-\w*c\s/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"/gs;
const SHELL_SYNTAX = /[$`&|;<>*(\n]|^\w+=|^exec\s/;
/** On an image or a Dockerfile, Railway runs a command without a shell, so `$PORT` and `&&` need one of their own. */
function withShell(command) {
    // Within double quotes a shell still expands, unless that text is for a shell of the command's own.
    const expands = (quoted) => quoted.startsWith('"') && /[$`]/.test(quoted) && !CALLS_SHELL.test(command);
    const bare = command.trim().replace(QUOTED, (quoted) => (expands(quoted) ? "$" : ""));
    return SHELL_SYNTAX.test(bare) ? `/bin/sh -c ${shell_command_quote(command)}` : command;
}
/** The text as one word of a shell command. */
function shell_command_quote(text) {
    return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/settings.ts






function isAcceptedHealthPath(path) {
    return /^[\w/]+$/.test(path);
}
/** Throws if the settings could not be written. */
async function settings_checkSettings(environment, instance, wanted) {
    if (await environment.containsUpdates())
        return;
    const difference = await compare(environment, instance, wanted);
    if (difference)
        await requireClearStage(environment, toChange(instance, difference));
}
/** Makes the service's settings in this environment what the inputs say. Returns whether anything changed. */
async function settings_applySettings(environment, instance, wanted) {
    const difference = await compare(environment, instance, wanted);
    if (!difference)
        return false;
    const { serviceId } = instance;
    const { source, build, deploy } = difference;
    const change = toChange(instance, difference);
    const input = { source, ...build, ...deploy };
    const update = () => environment.api.call(updateInstance, { ...environment.refTo(serviceId), input });
    const patch = () => commitChange(environment, change);
    await writeAndReadBack({
        action: change.purpose,
        failsAs: change.failsAs,
        write: (await environment.containsUpdates()) ? update : patch,
        // An update may not clear a setting, where a patch does.
        retry: patch,
        isApplied: async () => !(await compare(environment, await environment.readInstance(serviceId), wanted)),
    });
    Object.assign(instance, build, deploy, source && { source });
    return true;
}
function toChange({ serviceId, serviceName }, difference) {
    const purpose = `change the settings of ${serviceName}`;
    return { purpose, failsAs: "DEPLOY_FAILED", patch: { services: { [serviceId]: difference } } };
}
async function compare(environment, instance, { settings, usesDockerfile }) {
    const { image, buildCommand, startCommand, preDeployCommand, healthPath, region } = settings;
    const stored = { ...instance, preDeployCommand: [instance.preDeployCommand].flat() };
    const changed = (wanted) => Object.fromEntries(Object.entries(wanted).filter(([name, value]) => value !== undefined && !(0,external_node_util_.isDeepStrictEqual)(trimmed(value), trimmed(stored[name]))));
    const runnable = (command) => (image || usesDockerfile ? withShell(command) : command);
    const multiRegionConfig = region && (await moveTo(region, environment, instance.serviceId));
    // In a preview, every deployment that is asked for is wanted.
    const build = changed({ buildCommand, watchPatterns: environment.role === "preview" ? [] : undefined });
    const deploy = {
        ...changed({
            startCommand: startCommand && runnable(startCommand),
            preDeployCommand: preDeployCommand && [runnable(preDeployCommand)],
            healthcheckPath: healthPath && isAcceptedHealthPath(healthPath) ? healthPath : undefined,
        }),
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

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var smol_toml_dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/references.ts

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
    return `${(0,system_text/* slug */.yR)(serviceName, 63)}.railway.internal`;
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

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/upload-files.ts
// An app's files, with what Railway knows of the service that they go to.




/** A path in Railway's settings, with or without its outer slashes. */
function fromRoot(path) {
    return external_node_path_.posix.join("/", path ?? "").replace(/^\/|\/$/g, "");
}
function usesDockerfile(upload, { root, leftOut = [] }) {
    const detected = (0,source_paths/* childOf */.GG)(fromRoot(upload.instance?.rootDirectory) || root, "Dockerfile");
    return customDockerfile(upload) !== "" || ((0,source_source/* hasFile */.j)(upload.source, detected) && !leftOut.includes(detected));
}
function customDockerfile({ instance, variables }) {
    const variable = variables.get("RAILWAY_DOCKERFILE_PATH") ?? null;
    return referencesIn(variable).length > 0 ? "" : fromRoot(variable || instance?.dockerfilePath);
}
/** `origin` holds the app's service, or the one that it will be copied from. Nothing for an image. */
function uploadOf(origin, intent) {
    const { app, source } = intent;
    return source && { app, source, instance: origin.find(app.id ?? app.name), variables: variablesFor(origin, intent) };
}
/** Those that the app will start with. */
function variablesFor(origin, { app, variables }) {
    return new Map([...origin.variablesOf(origin.find(app.id ?? app.name)?.serviceId), ...variables]);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/config-file.ts
// Railway is retiring `railway.toml` and `railway.json`. Where it still reads one, the file overrides the service's
// settings; where it does not, whatever only the file sets is silently lost.











const config_file_section = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).nullish();
const Sections = schemas/* object */.Ikc({ build: config_file_section, deploy: config_file_section });
const config_file_File = Sections.extend({ environments: schemas/* record */.g1P(schemas/* string */.YjP(), Sections).nullish() });
const SUBJECT = "Config file";
/** Railway's order of preference. */
const FILE_NAMES = ["railway.toml", "railway.json"];
const CODE_FILES = ["ts", "py", "go"].map((extension) => `.railway/railway.${extension}`);
const config_file_INPUTS = new Map([
    ["buildCommand", { name: "build-command", setting: "buildCommand" }],
    ["preDeployCommand", { name: "pre-deploy-command", setting: "preDeployCommand" }],
    ["startCommand", { name: "start-command", setting: "startCommand" }],
    ["healthcheckPath", { name: "health-path", setting: "healthPath" }],
    ["region", { name: "region", setting: "region" }],
    ["multiRegionConfig", { name: "region", setting: "region" }],
]);
/** What a service does when nothing is set, in lower case. A Dockerfile is found unasked. */
const DEFAULTS = new Set([
    ...["builder=railpack", "builder=dockerfile", "dockerfilePath=dockerfile", "dockerfilePath=./dockerfile"],
    ...["restartPolicyType=on_failure", "restartPolicyMaxRetries=10", "healthcheckTimeout=300"],
    ...["numReplicas=1", "sleepApplication=false", "runtime=v2"],
]);
/** `environments` name the file's sections that apply, the strongest last. */
async function config_file_readConfigFile(upload, environments) {
    const custom = fromRoot(upload.instance?.railwayConfigFile);
    const path = findFile(upload, FILE_NAMES, custom);
    const text = path && (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(upload.source.root, path)));
    if (!path || !text?.trim())
        return undefined;
    const file = config_file_File.safeParse(config_file_parse(path, text)).data;
    const layers = file && [file, ...environments.map((name) => file.environments?.[name])];
    return { path, settings: layers && Object.assign({}, ...layers.flatMap((layer) => [layer?.build, layer?.deploy])) };
}
/** Names settings only: a command may hold a secret. */
async function checkConfigFiles(origin, upload, environments) {
    const file = await config_file_readConfigFile(upload, environments);
    const code = findFile(upload, CODE_FILES);
    return [
        ...(file ? await checkFileSettings(origin, upload, file) : []),
        ...(code
            ? [warning(`Branchline does not apply ${code}.`, "Run `railway config apply` in a step before this one.")]
            : []),
    ];
}
async function checkFileSettings(origin, upload, { path, settings }) {
    const { app } = upload;
    if (!settings) {
        const text = `${path} is not a valid Railway config file, so what it sets for ${app.name} is unknown.`;
        return [warning(text, "Move its settings to the inputs or to Railway's dashboard, and delete it.")];
    }
    const stored = await readStoredSettings(origin, upload);
    const inputFor = (name) => {
        const input = config_file_INPUTS.get(name);
        return input && app.settings[input.setting];
    };
    const differing = Object.entries(settings).filter(([name, value]) => !isSame(name, value, inputFor(name) ?? stored[name]));
    const conflicts = differing.filter(([name]) => inputFor(name) !== undefined).map(([name]) => name);
    const lacking = differing
        .filter(([name, value]) => !conflicts.includes(name) && !isDefault(name, value))
        .map(([name]) => name);
    const findings = conflicts.map((name) => warning(`${path} sets ${name} for ${app.name} differently from \`${config_file_INPUTS.get(name)?.name}\`, and wins if Railway still reads it.`, `Remove ${name} from the file.`));
    if (lacking.length === 0)
        return findings;
    const text = `${path} sets ${lacking.join(", ")}, which the service ${app.name} lacks. Branchline does not apply the file, and Railway may no longer read it.`;
    return [warning(text, adviceFor(lacking)), ...findings];
}
async function readStoredSettings({ api, id }, { instance, variables }) {
    if (!instance)
        return {};
    const config = (await api.call(queries_config, { id }).catch(unless("denied")))?.services?.[instance.serviceId];
    const dockerfilePath = variables.get("RAILWAY_DOCKERFILE_PATH") ?? instance.dockerfilePath;
    return { ...config?.build, ...config?.deploy, ...instance, dockerfilePath };
}
function adviceFor(names) {
    const inputs = names.flatMap((name) => (config_file_INPUTS.has(name) ? [`\`${config_file_INPUTS.get(name)?.name}\` for ${name}`] : []));
    const others = names.filter((name) => !config_file_INPUTS.has(name));
    const advice = [
        ...inputs,
        ...(others.length > 0 ? [`${others.join(", ")} in the service's settings on Railway`] : []),
    ];
    return `Set ${advice.join(", and ")}.`;
}
function isSame(name, inFile, other) {
    const isRegions = name === "multiRegionConfig" && typeof other === "string";
    const plain = (value) => [value ?? []].flat().map((part) => (typeof part === "object" ? JSON.stringify(part) : String(part).trim()));
    return (0,external_node_util_.isDeepStrictEqual)(plain(isRegions ? Object.keys(inFile ?? {}) : inFile), plain(other));
}
/** Losing Watch Paths does no harm, since Branchline decides what has changed. */
function isDefault(name, value) {
    return (value === null ||
        name === "watchPatterns" ||
        DEFAULTS.has(`${name}=${JSON.stringify(value).replaceAll('"', "").toLowerCase()}`));
}
/** Railway looks at the repository's root, or at the upload's, and people keep the file beside the app. */
function findFile({ source, instance }, names, custom = "") {
    const folders = [source.appPath, fromRoot(instance?.rootDirectory), source.installPath, ""];
    const paths = [custom, ...folders.flatMap((folder) => names.map((name) => (0,source_paths/* childOf */.GG)(folder, name)))];
    return paths.find((path) => path !== "" && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(source.root, path)));
}
function config_file_parse(path, text) {
    try {
        return path.endsWith(".toml") ? (0,smol_toml_dist/* parse */.qg)(text) : lib_default().parse(text);
    }
    catch {
        // The parser's message quotes the file.
        return undefined;
    }
}
function warning(text, fix) {
    return { level: "warning", subject: SUBJECT, text, fix };
}
/** The sections of a config file that apply there, the strongest last. */
function configSectionsOf({ role, base, name }) {
    if (role === "production")
        return [name];
    return base ? [base.name, "pr", name] : [name, "pr"];
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/member-commands.ts
// The commands that build and start a workspace member when Railway has the whole workspace.







const WITH_TOOLS = 'export PATH="$PWD/node_modules/.bin:$PATH"';
/** Stays in the service's settings, where it tells our commands from the user's. */
const OUR_PREFIX = /^cd .+? && export PATH="\$PWD\/node_modules\/\.bin:\$PATH" && /;
const OUR_BUILD = /^(?:\(cd .+? && \w+ run build\) && )*(?:\w+ run build|true)$/;
/** Another root for the paths, or a framework that builds a server. */
const NOT_PLAIN_SITE = /\b(?:root|adapter)\s*:|--ssr|sveltekit|reactRouter|remix|tanstackStart|nitro/;
/** How the member starts from its own folder, if its manifest tells. */
function findStart(source) {
    const { manifest, packageManager } = source;
    if (manifest?.scripts?.start)
        return hasServerScript(manifest) ? scriptCommand(packageManager, "start") : undefined;
    const isThere = (file) => (0,source_source/* appHasFile */.u)(source, file);
    const main = manifest?.main && (manifest.scripts?.build || isThere(manifest.main)) ? manifest.main : undefined;
    const entry = main ?? ["index.js", "server.js"].find(isThere);
    return entry && `${runtimeOf(packageManager)} ${shell_command_quote(entry)}`;
}
/** Where the member's build puts its pages, if it is a static site whose settings say so plainly. */
function findStaticFolder(source) {
    const { root, appPath, manifest, files } = source;
    const build = manifest?.scripts?.build ?? "";
    if (/\breact-scripts build\b/.test(build))
        return "build";
    const configs = files.filter(({ path }) => (0,source_paths/* parentOf */.gN)(path) === appPath && /\/(?:vite|astro)\.config\.\w+$/.test(path));
    const hasPage = configs.length > 0 && (0,source_source/* appHasFile */.u)(source, "index.html");
    const settings = [build, ...configs.map(({ path }) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path), "utf8"))].join("\n");
    if (!(/\b(?:vite|astro) build\b/.test(build) || (build && hasPage)) || NOT_PLAIN_SITE.test(settings))
        return undefined;
    return settings.includes("outDir") ? /\boutDir: *["'](?:\.\/)?(\w[\w/-]*)["']/.exec(settings)?.[1] : "dist";
}
/** Each runs in the member's folder, as it would if that were the whole upload. */
function deriveCommands(source, inputs, instance, start) {
    const stored = usersCommands(instance);
    const inMember = (command) => command && `cd ${shell_command_quote((0,source_paths/* below */.Gz)(source.installPath, source.appPath))} && ${WITH_TOOLS} && ${command}`;
    return {
        buildCommand: inMember(inputs.buildCommand ?? (stored.buildCommand || buildOf(source))),
        preDeployCommand: inMember(inputs.preDeployCommand ?? stored.preDeployCommand),
        startCommand: inMember(start) ?? restoreCommands({}, instance).startCommand,
    };
}
/** What undoes `deriveCommands`, for a service that no longer needs it. An empty command clears the setting. */
function restoreCommands(inputs, instance) {
    // A start command of the user's runs from the workspace's root too, so the others still work.
    if (!inputs.image && (inputs.startCommand ?? usersCommands(instance).startCommand))
        return {};
    const [stored, users] = [storedCommands(instance), usersCommands(instance)];
    const names = Object.keys(stored).filter((name) => OUR_PREFIX.test(stored[name] ?? ""));
    return Object.fromEntries(names.map((name) => [name, inputs[name] ?? users[name] ?? ""]));
}
/** The service's commands, less what `deriveCommands` has added. */
function usersCommands(instance) {
    const { buildCommand, preDeployCommand, startCommand } = storedCommands(instance);
    const build = buildCommand?.replace(OUR_PREFIX, "");
    return {
        buildCommand: build !== buildCommand && OUR_BUILD.test(build ?? "") ? undefined : build,
        preDeployCommand: preDeployCommand?.replace(OUR_PREFIX, ""),
        startCommand: OUR_PREFIX.test(startCommand ?? "") ? undefined : startCommand,
    };
}
function storedCommands(instance) {
    const preDeploy = [instance?.preDeployCommand].flat().filter(Boolean).join(" && ");
    return {
        buildCommand: instance?.buildCommand || undefined,
        preDeployCommand: preDeploy || undefined,
        startCommand: instance?.startCommand || undefined,
    };
}
/** Never empty: Railway would then run the root's `build` script, which builds members that are not uploaded. */
function buildOf({ appPath, manifest, usedPackages, packageManager }) {
    const build = scriptCommand(packageManager, "build");
    const first = usedPackages
        .filter((used) => used.manifest?.scripts?.build)
        .map(({ folder }) => `(cd ${shell_command_quote(external_node_path_.posix.relative(`/${appPath}`, `/${folder}`))} && ${build})`);
    return [...first, manifest?.scripts?.build ? build : "true"].join(" && ");
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/member-layout.ts







/** Railway reads these at the root of what it builds, and nowhere else. */
const RECIPES = ["Dockerfile", "railpack.json", "nixpacks.toml", "Procfile", "Staticfile"];
const CONFIG_FILES = ["railway.toml", "railway.json"];
const STATIC_FOLDER = "RAILPACK_SPA_OUTPUT_DIR";
/** A member that has no start command of the user's. */
function asMember(upload) {
    const { app, source, instance, variables } = upload;
    const { appPath, installPath } = source;
    const path = (0,source_paths/* below */.Gz)(installPath, appPath);
    const recipe = RECIPES.find((name) => (0,source_source/* appHasFile */.u)(source, name));
    const stored = fromRoot(variables.get(STATIC_FOLDER));
    const isDeclared = Boolean(app.declaredNames?.includes(STATIC_FOLDER));
    const { start, staticFolder } = findWayToServe(source, stored, isDeclared);
    if (isDeclared && staticFolder && staticFolder !== stored) {
        const message = `${app.name} is built from its workspace's root, where \`${STATIC_FOLDER}\` starts too.`;
        return { message, fix: `Begin its value in \`env\` with \`${path}/\`.` };
    }
    const isSelfContained = hasLockfile(source, appPath) && !hasLockfile(source, installPath) && !needsWorkspace(source);
    if (recipe || isSelfContained || !(start ?? staticFolder)) {
        const reason = recipe ? `has its own ${recipe}` : "has no script that serves it";
        const fix = recipe === "Dockerfile"
            ? `Write the Dockerfile for the workspace's root, and set \`RAILWAY_DOCKERFILE_PATH=${path}/Dockerfile\` in \`env\`.`
            : `Set \`start-command\` and \`build-command\` to run from the workspace's root. For a static site, set \`${STATIC_FOLDER}=${path}/dist\` in \`env\` instead.`;
        return alone(upload, { root: appPath }, { message: `${app.name} ${reason}, so Railway would build its folder alone`, fix });
    }
    const atRoot = [...RECIPES, ...CONFIG_FILES].map((name) => (0,source_paths/* childOf */.GG)(installPath, name));
    const leftOut = atRoot.filter((file) => (0,source_source/* hasFile */.j)(source, file) && file !== fromRoot(instance?.railwayConfigFile));
    const warning = {
        message: `${app.name} is built by its own scripts, and not by ${leftOut.join(" or ")} at the workspace's root.`,
        fix: "To build by that, set `start-command`.",
    };
    const commands = deriveCommands(source, app.settings, instance, start);
    return { root: installPath, commands, staticFolder, leftOut, warning: leftOut.length > 0 ? warning : undefined };
}
/** `stored` is the service's `STATIC_FOLDER`, which may have been written for the member's folder alone. */
function findWayToServe(source, stored, isDeclared) {
    const path = (0,source_paths/* below */.Gz)(source.installPath, source.appPath);
    const isFromRoot = (0,source_paths/* isWithin */.UO)(path, stored);
    if (stored && (isDeclared || !isFromRoot))
        return { staticFolder: isFromRoot ? stored : `${path}/${stored}` };
    // What an earlier run has stored gives way to what the member says now.
    if (hasServerScript(source.manifest))
        return { start: findStart(source) };
    const found = findStaticFolder(source);
    return found || stored ? { staticFolder: found ? `${path}/${found}` : stored } : { start: findStart(source) };
}
/** A member that is built apart from its workspace gets other versions than those that were tested. */
function alone(upload, layout, { message, fix }) {
    const { source } = upload;
    const { appPath, installPath, manifest = {} } = source;
    if (needsWorkspace(source))
        return { message: `${message}, without what it takes from its workspace.`, fix };
    const losesLockfile = hasLockfile(source, installPath) && !hasLockfile(source, appPath) && (0,source_package/* dependenciesOf */.h)(manifest).length > 0;
    const problem = { message: `${message}, without its workspace's lockfile.`, fix };
    if (!losesLockfile)
        return layout;
    // What a Dockerfile installs is up to its author.
    return usesDockerfile(upload, layout) ? { ...layout, warning: problem } : problem;
}
function hasLockfile(source, folder) {
    return package_manager/* LOCKFILES */.JA.some((name) => (0,source_source/* hasFile */.j)(source, (0,source_paths/* childOf */.GG)(folder, name)));
}
/** Whether a member cannot even be installed by itself. */
function needsWorkspace({ appPath, installPath, manifest = {}, usedPackages }) {
    const hasCatalogRange = (0,source_package/* dependenciesOf */.h)(manifest).some(([, range]) => range?.startsWith("catalog:"));
    return installPath !== appPath && (hasCatalogRange || usedPackages.some(({ folder }) => !(0,source_paths/* isWithin */.UO)(appPath, folder)));
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/layout.ts
// Which folder of the checkout becomes the root of an upload, and what it takes to build the app from there.





/** The layout, or why none will do. */
function findLayout(upload) {
    const { app, instance } = upload;
    const layout = chooseLayout(upload);
    if ("message" in layout || layout.commands)
        return layout;
    return { ...layout, commands: restoreCommands(app.settings, instance) };
}
function chooseLayout(upload) {
    const { app, source, instance } = upload;
    const { appPath, installPath } = source;
    const rootDirectory = fromRoot(instance?.rootDirectory);
    if (rootDirectory !== "")
        return underRootDirectory(upload, rootDirectory);
    const hasStartCommand = Boolean(app.settings.startCommand ?? usersCommands(instance).startCommand);
    const dockerfile = customDockerfile(upload);
    if (dockerfile)
        return withDockerfile(upload, dockerfile, hasStartCommand || needsWorkspace(source) ? installPath : appPath);
    return hasStartCommand || installPath === appPath ? { root: installPath } : asMember(upload);
}
/** Railway looks for the root directory inside the archive, and builds nothing outside it. */
function underRootDirectory(upload, rootDirectory) {
    const { app, source } = upload;
    const problem = checkRootDirectory(app.name, source, rootDirectory);
    if (problem || (0,source_paths/* isWithin */.UO)(rootDirectory, source.installPath))
        return problem ?? { root: "" };
    const message = `Railway builds ${app.name} from the root directory "${rootDirectory}"`;
    return alone(upload, { root: "" }, { message, fix: "Clear Root Directory in the service's settings on Railway." });
}
/** The path starts at the archive's root, which is also the build's context. */
function withDockerfile({ app, source }, dockerfile, usual) {
    const candidates = [usual, source.appPath, ...(0,source_paths/* foldersAbove */.Zv)(source.appPath)];
    const root = candidates.find((folder) => (0,source_source/* hasFile */.j)(source, (0,source_paths/* childOf */.GG)(folder, dockerfile)));
    if (root !== undefined)
        return { root };
    return {
        message: `Railway builds ${app.name} with the Dockerfile path in its settings or in RAILWAY_DOCKERFILE_PATH, and no file of the app has that path.`,
        fix: "Correct the Dockerfile path on Railway. For a Dockerfile outside the app's folder, widen `path`, or list it in `watch`.",
    };
}
function checkRootDirectory(name, { appPath, files }, root) {
    const hasFiles = files.some(({ path }) => path.startsWith(`${root}/`));
    if (hasFiles && ((0,source_paths/* isWithin */.UO)(root, appPath) || (0,source_paths/* isWithin */.UO)(appPath, root)))
        return undefined;
    const setting = `Railway builds ${name} from the root directory "${root}"`;
    if (appPath === "") {
        return {
            message: `${setting}, but the checkout has no such folder, or all of it is ignored.`,
            fix: "Clear Root Directory in the service's settings on Railway, or set it to a folder of this repository.",
        };
    }
    return {
        message: `${setting}, but the app's files are in "${appPath}".`,
        fix: `Set \`path\` to "${root}", or Root Directory in the service's settings on Railway to "${appPath}".`,
    };
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/platforms/railway/resources/variable-dates.ts


/** When the deployment's variables were taken. A rollback has those of the one that it repeats. */
async function variablesTakenAt(environment, { serviceId }, deployment) {
    if (!isRepeat(deployment))
        return deployment.createdAt;
    const history = toHistory(await environment.readDeployments(serviceId));
    const restores = history.find(({ id }) => id === deployment.id)?.restores;
    return (history.find(({ id }) => id === restores) ?? deployment).createdAt;
}
/** The service's variables that have changed since then, themselves or through any chain of references. */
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
        for (const { service, variable } of referencesIn(value)) {
            const next = service === undefined ? owner : environment.find(service)?.serviceId;
            const isKnown = service === undefined || service === SHARED || next !== undefined;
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
    const uploaded = source.files.map(({ path }) => path).filter((path) => (0,source_paths/* isWithin */.UO)(root, path));
    const setting = `The Watch Paths of ${app.name} (${instance.watchPatterns.join(", ")})`;
    const missed = uploaded.find((path) => matches(path) && !matches((0,source_paths/* below */.Gz)(root, path)));
    if (missed) {
        return {
            message: `${setting} name ${missed}, but the upload starts at "${root}", so Railway would not see that file change.`,
            fix: `${CLEAR_WATCH_PATHS} Or set Root Directory there to "${root}".`,
        };
    }
    if (uploaded.some((path) => matches((0,source_paths/* below */.Gz)(root, path))))
        return undefined;
    return { message: `${setting} match none of its files, so Railway would skip every deploy.`, fix: CLEAR_WATCH_PATHS };
}
/** Tells which of the repository's files the patterns name. Nothing, if a skip would also hold back a variable. */
async function watchedFiles(environment, instance, root) {
    const live = liveDeployment(instance);
    if (instance.watchPatterns.length === 0 || !live)
        return undefined;
    const since = await variablesTakenAt(environment, instance, live);
    if ((await findNewerVariables(environment, instance, since)).length > 0)
        return undefined;
    const matches = matcherOf(instance.watchPatterns);
    return (path) => matches(path) || ((0,source_paths/* isWithin */.UO)(root, path) && matches((0,source_paths/* below */.Gz)(root, path)));
}
function explainSkip(isWatched) {
    const why = "Railway skipped the deployment, because it saw no change under the service's Watch Paths.";
    return { state: "skipped", why, fix: CLEAR_WATCH_PATHS, isWatched };
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/preflight.ts
// What in an app's files and inputs will not work as meant on Railway. The plan and `doctor` both ask.





/** A `problem` stops a deploy. */
async function checkSetup(origin, intent) {
    const upload = uploadOf(origin, intent);
    if (!upload)
        return checkInputs(intent.app);
    return [
        ...checkLayout(origin, upload),
        ...(await checkConfigFiles(origin, upload, configSectionsOf(origin))),
        ...checkInputs(intent.app),
    ];
}
function checkLayout({ role }, upload) {
    const layout = findLayout(upload);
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
        findings.push({
            level: "warning",
            subject: "Health path",
            text: `Railway does not accept the \`health-path\` of ${name}, so only Branchline's probe uses it, once the release has the traffic.`,
            fix: "For Railway to hold traffic back until it answers, use a path of letters, digits, `_` and `/`.",
        });
    }
    if (image && /(?:^|\/)[^/:]+@sha256:/.test(image)) {
        findings.push({
            level: "warning",
            subject: "Image",
            text: `The image of ${name} has a digest and no tag, which has been seen to hang while deploying on Railway.`,
            fix: "Give `image` both, as in `ghcr.io/acme/shop:main@sha256:…`. The digest still decides what runs.",
        });
    }
    return findings;
}
function asFindings(subject, problem, level = "problem") {
    return problem ? [{ level, subject, text: problem.message, fix: problem.fix }] : [];
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/variables.ts

/** Not the whole prefix: users set some `RAILWAY_` variables themselves. */
const SUPPLIED = /^RAILWAY_(?:(?:PUBLIC|PRIVATE)_DOMAIN|STATIC_URL|TCP_(?:PROXY_DOMAIN|PROXY_PORT|APPLICATION_PORT)|(?:PROJECT|ENVIRONMENT|SERVICE|VOLUME)_(?:ID|NAME)|ENVIRONMENT|SERVICE_\w+_URL|REPLICA_(?:ID|REGION)|(?:DEPLOYMENT|SNAPSHOT)_ID|VOLUME_MOUNT_PATH)$/;
const RAILWAY_HOST = /^[\w.-]+\.railway\.(?:app|internal)$/;
const CONNECTION_STRING = /^(?:jdbc:)?(?:(?:postgres(?:ql)?|mysql|mariadb|mongodb|rediss?|amqps?|sqlserver|libsql|clickhouse|prisma)(?:\+\w+)?:\/\/(?:[^/@\s]*@)?|[a-z][\w+]*:\/\/[^/@\s:]*:[^/@\s]+@)([^/?\s]+)/i;
/** A private name resolves inside whichever environment asks. */
const STAYS_INSIDE = /\$\{\{|^(?:localhost|127\.0\.0\.1|[\w.-]+\.railway\.internal)(?::\d+)?$/i;
function isSupplied(name) {
    return SUPPLIED.test(name);
}
function variables_checkVariable(name) {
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
function variables_keepSecret(secrets, values, known) {
    const entries = Object.entries(values);
    const identity = new Set([...known, ...entries.filter(([name]) => isSupplied(name)).map(([, value]) => value)]);
    for (const [name, value] of entries) {
        if (value === null || name.startsWith("RAILWAY_GIT_") || identity.has(value) || RAILWAY_HOST.test(value))
            continue;
        if (/\w/.test(withoutReferences(value).replace(/^\w+:\/\//, "")))
            secrets.addStored(name, value);
    }
}
/** Whether a copy of this value would still reach the original's database. */
function isLiteralConnection(value) {
    const host = CONNECTION_STRING.exec(value ?? "")?.[1];
    return host !== undefined && !STAYS_INSIDE.test(host);
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/environment.ts









/** One environment as last read. Every write made through it names this environment and no other. */
class RailwayEnvironment {
    project;
    summary;
    role;
    base;
    instances = [];
    /** Deleted ones stay listed for two days. */
    volumes = [];
    triggers = [];
    names = [];
    shared = new Map();
    /** Railway keeps one staged patch for the whole environment. */
    oneAtATime = (0,p_limit/* default */.A)(1);
    values = new Map();
    /** By service id, of the services whose variables have been read. */
    hosts = new Map();
    constructor(project, summary, role, 
    /** For a preview, what it is a copy of. */
    base) {
        this.project = project;
        this.summary = summary;
        this.role = role;
        this.base = base;
    }
    get api() {
        return this.project.session.api;
    }
    get id() {
        return this.summary.id;
    }
    get name() {
        return this.summary.name;
    }
    /** In one request, with the variables of those services. */
    async read(serviceIds = []) {
        [this.triggers] = await Promise.all([
            this.api.list(triggers, { id: this.id }),
            this.readServices(),
            this.readVariables(serviceIds),
            this.base?.readServices(),
        ]);
        return this;
    }
    /** Each service's settings, deployments and volume. */
    async readServices() {
        const { api, id } = this;
        [this.instances, this.volumes] = await Promise.all([
            api.list(queries_instances, { id }),
            api.list(queries_volumes, { id }),
        ]);
    }
    /** One service as it is now. */
    async readInstance(serviceId) {
        await this.readServices();
        return this.require(serviceId);
    }
    /** The shared variables, and those of these services. */
    async readVariables(serviceIds) {
        const owners = [undefined, ...serviceIds.filter((serviceId) => serviceId !== undefined)];
        const [names, ...values] = await Promise.all([
            this.api.list(variableNames, { id: this.id }),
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
    /** Whatever is read here is hidden from then on. */
    async readValues(serviceId, form) {
        const owner = { projectId: this.project.id, environmentId: this.id, serviceId };
        const values = await this.api.call(variables, { ...owner, unrendered: form === "as written" });
        await this.hide(values);
        return values;
    }
    async hide(values) {
        const { name, services } = await this.project.overview();
        const { context } = this.project.session;
        const domains = this.instances.flatMap(({ domains }) => [...domains.serviceDomains, ...domains.customDomains]);
        variables_keepSecret(context.secrets, values, [
            name,
            this.name,
            context.repository.remote?.fullName ?? "",
            ...services.map((service) => service.name),
            ...domains.map(({ domain }) => domain),
        ]);
    }
    /** Newest first. */
    async readDeployments(serviceId) {
        return newestFirst(await this.api.call(deployments, this.refTo(serviceId)));
    }
    async setVariables(serviceId, values) {
        const input = { ...this.refTo(serviceId), variables: Object.fromEntries(values), skipDeploys: true };
        const before = this.variablesOf(serviceId);
        await writeAndReadBack({
            action: "store the variables",
            failsAs: "ENV_SYNC_FAILED",
            write: () => this.api.call(setVariables, { input }),
            isApplied: async () => {
                await this.readVariables([serviceId]);
                const now = this.variablesOf(serviceId);
                return [...values].every(([name, value]) => isStored(value, before.get(name), now.get(name)));
            },
        });
    }
    variablesOf(serviceId) {
        return this.values.get(serviceId ?? "") ?? new Map();
    }
    publicDomainOf(serviceId) {
        return this.hosts.get(serviceId)?.public ?? undefined;
    }
    /** By the service's id, name or private host. */
    find(service) {
        return this.instances.find(({ serviceId, serviceName }) => [serviceId, serviceName, this.hosts.get(serviceId)?.private || defaultPrivateHost(serviceName)].includes(service ?? ""));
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
            if (isRefusal(error, "denied") && this.project.session.reach.kind === "project")
                return undefined;
            if (isRefusal(error, "absent") && serviceId)
                return {};
            throw error;
        });
    }
    withUnreadable(serviceId, values) {
        const unreadable = this.names.filter((each) => (each.isSealed || !values) && (each.serviceId ?? undefined) === serviceId);
        const readable = Object.entries(values ?? {}).filter(([name]) => !isSupplied(name));
        return new Map([...readable, ...unreadable.map(({ name }) => [name, null])]);
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/app-type.ts
// Whether a service is public. Giving one a domain cannot be taken back from whoever has seen it.




/** `origin` holds the app's service, or the one that it will be copied from. */
async function isWorker(origin, app) {
    if (app.settings.type)
        return app.settings.type === "worker";
    const service = app.id ?? app.name;
    const base = origin.base ?? origin;
    const inBase = runsPrivately(base.find(service));
    if (inBase !== undefined || app.id === undefined || base.role === "production")
        return inBase ?? false;
    return runsPrivately(await findInProduction(base, service)) ?? false;
}
/** A service that has run without a domain is private on purpose. One that has never run shows nothing. */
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
    await production.readServices().catch(unless("denied"));
    return production.find(service);
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/backup-limit.ts
// A volume holds only so many backups, and those made on demand never expire.




/** The names that Branchline gives. */
const OUR_NAME = /^branchline-(?:[0-9a-f]{7}|manual)$/;
const NO_BACKUPS = {
    why: "The workspace's Railway plan allows no volume backups.",
    fix: "Move to a plan that has backups, or turn off `backup` and dump the database in a step before this one.",
};
/** For each volume. Nothing when Railway does not say. */
function readBackupLimit({ session, id }) {
    return session.api.call(backupLimit, { id }).catch(unless());
}
/** The limit that a refusal names. */
function limitIn(message) {
    const [, limit] = /limit of (\d+) backups/i.exec(message) ?? [];
    return limit === undefined ? undefined : Number(limit);
}
/** The backups to delete so that one more fits: the oldest of ours, and never the last of ours. */
function chooseExpendable(volume, backups, limit) {
    if (limit === 0)
        throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary: `${volume} cannot be backed up.`, ...NO_BACKUPS });
    const excess = backups.length + 1 - (limit ?? Number.POSITIVE_INFINITY);
    if (excess <= 0)
        return [];
    const ours = oldestFirst(backups.filter(({ name, scheduleId }) => !scheduleId && OUR_NAME.test(name ?? "")));
    if (ours.length > excess)
        return ours.slice(0, excess);
    throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: `${volume} has no room for another backup.`,
        why: `Railway allows ${limit}, and it has ${backups.length}, of which Branchline made ${ours.length}. It deletes nobody else's, and never its own last one.`,
        fix: "Delete a backup in the volume's Backups tab on Railway, or schedule fewer.",
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/backups.ts










const backups_LISTING_LAG_MS = 3000;
const FINISHED_LAG_MS = 30_000;
/** How long a backup may take when only the list can tell how it is getting on. */
const UNSEEN_MS = 15 * 60_000;
/** Another job may take the room that this one has made. */
const backups_ATTEMPTS = 3;
const FIX = "Check the volume's Backups tab on Railway (plan, size and number of backups), or turn off `backup`.";
/** Those that a service uses. A restore or a deleted service leaves one that is attached to nothing. */
function volumesInUse(environment) {
    return environment.volumes.filter((each) => isPresent(each) && environment.find(each.serviceId ?? undefined));
}
/** Reads only. Throws what a backup would, and returns the steps that come before it. */
async function checkBackups(environment) {
    const plans = await planBackups(environment).catch(failAsBackup(environment));
    return plans.flatMap(({ volume: { volume }, expendable }) => expendable.map(({ name }) => `Delete the old backup ${name} of ${volume.name}`));
}
/** Backs up every volume, waits for each, and names the backups. */
async function backUpVolumes(environment, label) {
    const plans = await planBackups(environment).catch(failAsBackup(environment));
    const outcomes = await Promise.allSettled(plans.map((plan) => backUp(environment, plan, label)));
    return outcomes.flatMap((outcome) => outcome.status === "rejected" ? failAsBackup(environment)(outcome.reason) : outcome.value);
}
async function planBackups(environment) {
    const [limit] = await Promise.all([readBackupLimit(environment.project), environment.readServices()]);
    const volumes = volumesInUse(environment);
    if (volumes.length > 0)
        return Promise.all(volumes.map((volume) => planBackup(environment, volume, limit)));
    throw new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", {
        summary: `There is nothing to back up in ${environment.name}.`,
        why: "Railway backs up volumes, and no service there has one.",
        fix: "Turn off `backup`, and back up data kept elsewhere in a step before this one.",
    });
}
async function planBackup({ api }, volume, limit) {
    const existing = limit === 0 ? [] : await api.call(backups, { id: volume.id });
    return { volume, existing, expendable: chooseExpendable(volume.volume.name, existing, limit) };
}
async function backUp(environment, first, name) {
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
            plan = await planBackup(environment, plan.volume, limit);
        }
    }
}
function backups_deleteBackup({ api, project }, { id, volume }, backup) {
    project.session.context.log.info(`Deleting the old backup ${backup.name} of ${volume.name}`);
    const isGone = async () => (await api.call(backups, { id })).every((each) => each.id !== backup.id);
    return writeAndReadBack({
        action: `delete the backup ${backup.name}`,
        failsAs: "BACKUP_FAILED",
        write: () => api.call(deleteBackup, { id, backupId: backup.id }).catch(async (error) => {
            // Another job may have chosen the same one.
            if ((0,errors_error/* isInterruption */.$W)(error) || !(await eventually(isGone, lagOf(backups_LISTING_LAG_MS))))
                throw error;
        }),
        isApplied: isGone,
        lagMs: FINISHED_LAG_MS,
    });
}
async function backups_createBackup({ api, project }, plan, name) {
    const { id, volume } = plan.volume;
    const isNew = (backup) => backup.name === name && plan.existing.every((each) => each.id !== backup.id);
    const isListed = async () => (await api.call(backups, { id })).some(isNew);
    const failure = (why) => new errors_error/* BranchlineError */.Lq("BACKUP_FAILED", { summary: `The backup of ${volume.name} failed.`, why, fix: FIX });
    const { workflowId } = await (0,writes/* writeOnce */.Fq)(() => api.call(createBackup, { id, name }), async () => ((await isListed()) ? { workflowId: undefined } : undefined), backups_LISTING_LAG_MS);
    const end = await (0,deadline/* poll */.wt)(async () => {
        project.session.context.log.progress(`Backing up ${volume.name}`);
        // Railway may give no workflow, or refuse to show it; the list is then the only witness.
        const workflow = workflowId ? await api.call(queries_workflow, { id: workflowId }).catch(unless()) : undefined;
        return workflow?.status === "Running" || workflow?.status === "NotFound" ? undefined : { workflow };
    }, { firstMs: 500, mostMs: 15_000 });
    if (end.workflow?.status === "Error")
        throw failure(`Railway said: ${end.workflow.error ?? "nothing more"}`);
    if (!(await eventually(isListed, lagOf(end.workflow ? FINISHED_LAG_MS : UNSEEN_MS)))) {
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

;// CONCATENATED MODULE: ./src/platforms/railway/doctor.ts













const LOCAL_ADDRESS = /(?:^|[/@])(?:localhost|127\.0\.0\.1)(?:[:/]|$)/i;
async function railway_doctor_checkToken({ api, reach }) {
    if (reach.kind === "project") {
        const text = `A project token for ${reach.project.name}. It reaches only ${reach.environment.name}, so it cannot make previews.`;
        return [(0,shared_findings/* warning */.$)("Token", text, "Set `token` to a workspace token.")];
    }
    const names = reach.workspaces.map(({ name }) => name).join(", ") || "no workspace";
    if (!(await api.call(owner).catch(unless("denied")))) {
        return [(0,shared_findings.ok)("Token", `A workspace token. It reaches every project in ${names}.`)];
    }
    const text = `A personal account token, reaching ${names}. It stops working when its owner's membership ends.`;
    return [(0,shared_findings/* warning */.$)("Token", text, "Set `token` to a workspace token, which belongs to no one person.")];
}
async function railway_doctor_checkProject(project, names, intents) {
    const { prDeploys, services } = await project.overview();
    const read = async (environment) => environment.read(services.filter(({ name }) => names.includes(name)).map(({ id }) => id));
    const production = await read(new RailwayEnvironment(project, await project.production(), "production"));
    const baseSummary = await project.base();
    const base = baseSummary.id === production.id ? production : await read(new RailwayEnvironment(project, baseSummary, "preview"));
    const apps = (environment) => names.flatMap((name) => environment.find(name) ?? []);
    const isWeb = (instance) => (intents.find(({ app }) => app.id === instance.serviceId)?.app.settings.type ??
        (runsPrivately(instance) ? "worker" : "web")) === "web";
    const checked = await Promise.all([
        ...apps(production).map((app) => checkPushDeploys(production, app)),
        checkStagedChanges(production),
        checkBackupSetup(production),
        ...intents.map((intent) => checkSetup(production, intent)),
    ]);
    return [
        prDeploys
            ? (0,shared_findings/* warning */.$)("PR environments", "Railway's own PR environments are on, so each pull request gets two billed environments.", "Turn off PR Environments in the project's settings on Railway.")
            : (0,shared_findings.ok)("PR environments", "Railway's own PR environments are off."),
        ...apps(production).flatMap(warnOfWatchPaths),
        ...checked.flat(),
        ...apps(production).filter(isWeb).map(checkHealthPath),
        ...apps(base).flatMap((app) => checkInheritance(base, app)),
        ...[...new Set([production, base])].flatMap((each) => apps(each).flatMap((app) => checkValues(each, app))),
    ];
}
async function checkStagedChanges(environment) {
    if (!(await readStage(environment).catch(unless("denied")))?.leaves.length)
        return [];
    const text = `${environment.name} has staged changes, which can block \`env-prune\` and changes of settings.`;
    return [(0,shared_findings/* warning */.$)("Staged changes", text, "Deploy or discard them in Railway's dashboard.")];
}
async function checkBackupSetup(production) {
    const subject = "Backups";
    if (production.project.session.context.options.backup) {
        return checkBackups(production).then(() => [(0,shared_findings.ok)(subject, `Nothing that Railway shows stands in the way of backing up ${production.name}.`)], (error) => {
            if (!(0,errors_error/* hasCode */.up)(error, "BACKUP_FAILED"))
                throw error;
            const { summary, why, fix } = error.details;
            return [{ level: "problem", subject, text: `${summary} ${why}`, fix }];
        });
    }
    if (volumesInUse(production).length === 0 || (await readBackupLimit(production.project)) !== 0)
        return [];
    return [(0,shared_findings/* warning */.$)(subject, `${NO_BACKUPS.why} \`backup: true\` would stop every promote.`, NO_BACKUPS.fix)];
}
function warnOfWatchPaths({ serviceName, watchPatterns }) {
    const text = `${serviceName} has Watch Paths, so Railway can skip a promote. One that changes only a variable or a setting then fails.`;
    return watchPatterns.length > 0 ? [(0,shared_findings/* warning */.$)("Watch Paths", text, CLEAR_WATCH_PATHS)] : [];
}
async function checkPushDeploys(production, { serviceId, serviceName }) {
    const trigger = production.triggers.find((each) => each.serviceId === serviceId);
    if (!trigger || !(await production.api.call(deploysOnPush, production.refTo(serviceId))))
        return [];
    const effect = trigger.checkSuites
        ? "after CI, so each merge is deployed twice and a rolled-back commit goes live again"
        : "before Branchline has written variables or taken a backup";
    const text = `Railway deploys ${serviceName} on each push to ${trigger.branch}, ${effect}.`;
    return [(0,shared_findings/* warning */.$)("Push deploys", text, `Disable automatic deploys for ${serviceName} in ${production.name}.`)];
}
function checkHealthPath({ serviceName, healthcheckPath }) {
    if (healthcheckPath)
        return (0,shared_findings.ok)("Health check", `${serviceName} takes traffic once ${healthcheckPath} answers.`);
    const text = `${serviceName} has no health check, so a release takes traffic as soon as its container starts.`;
    return (0,shared_findings/* warning */.$)("Health check", text, "Set `health-path`.");
}
function checkInheritance(base, { serviceId, serviceName }) {
    const variables = [...base.variablesOf(serviceId)];
    const sealed = [...variables, ...base.shared].filter(([, value]) => value === null).map(([name]) => name);
    const literal = variables.filter(([, value]) => isLiteralConnection(value)).map(([name]) => name);
    const fix = "Give previews their own values in `env-preview`.";
    return [
        ...doctor_listed(sealed, (names) => (0,shared_findings/* warning */.$)("Sealed variables", `Previews of ${serviceName} will lack ${names}.`, fix)),
        ...doctor_listed(literal, (names) => (0,shared_findings/* warning */.$)("Connection strings", `Previews of ${serviceName} share ${base.name}'s data through ${names}.`, fix)),
    ];
}
function checkValues(environment, { serviceId, serviceName }) {
    const variables = [...environment.variablesOf(serviceId)];
    const resolves = ({ service, variable }) => {
        if (service === SHARED)
            return environment.shared.has(variable);
        const owner = environment.find(service ?? serviceId)?.serviceId;
        // Buckets can be referred to as well, and their variables are listed nowhere.
        if (!owner)
            return /^(BUCKET|ENDPOINT|REGION|ACCESS_KEY_ID|SECRET_ACCESS_KEY)$/.test(variable);
        const isStored = environment.names.some((each) => each.serviceId === owner && each.name === variable);
        return isStored || variable.startsWith("RAILWAY_");
    };
    const dangling = variables.filter(([, value]) => !referencesIn(value).every(resolves)).map(([name]) => name);
    const local = variables.filter(([, value]) => LOCAL_ADDRESS.test(value ?? "")).map(([name]) => name);
    const where = `In ${serviceName} (${environment.name})`;
    return [
        ...doctor_listed(dangling, (names) => ({
            level: "problem",
            subject: "References",
            text: `${where}, a reference to nothing is in ${names}.`,
            fix: "Correct the service's or the variable's name. Both are case-sensitive.",
        })),
        ...doctor_listed(local, (names) => (0,shared_findings/* warning */.$)("Localhost", `${where}, localhost is in ${names}. On Railway that is the app's own container.`, "Refer to the service in `env` instead, as in `{{Postgres.DATABASE_URL}}`.")),
    ];
}
function doctor_listed(names, finding) {
    return names.length > 0 ? [finding(names.join(", "))] : [];
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/inheritance.ts



/** Says what of the base a preview gets that it should not. `origin` is the preview, or what it will be copied from. */
function warnOfInheritance(origin, { app, variables: declared }) {
    const { log } = origin.project.session.context;
    const inherited = [...origin.variablesOf(app.id)].filter(([name, value]) => value !== null && !declared.has(name));
    const shared = sharedInUse([...inherited.map(([, value]) => value), ...declared.values()], origin.shared);
    for (const [name] of [...inherited, ...shared].filter(([, value]) => isLiteralConnection(value))) {
        log.warn(`${app.name}'s preview inherits ${name}, a literal connection string, so it may be using production's data. Override it in \`env-preview\`, or make it a reference on Railway.`);
    }
    const hasLiterals = [...inherited, ...shared].some(([, value]) => !value?.includes("${{"));
    if (origin.name === origin.project.productionName && hasLiterals) {
        log.warn(`The preview is a copy of ${origin.name}, so the branch's code gets its unsealed variables. Set \`base-environment\` to copy another.`);
    }
}
/** Railway does not copy uploaded code, and falls back without a word on the image that the service began as. */
function warnOfStaleImage(base, serviceId, inPreview) {
    const original = base.find(serviceId);
    const image = (inPreview ?? original)?.source?.image;
    if (!original || !image || !runsUpload(original) || (inPreview && runsUpload(inPreview)))
        return;
    base.project.session.context.log.warn(`${original.serviceName} runs uploaded code in ${base.name}, which Railway does not copy. The preview runs the image ${image} instead. Add it to \`apps\`.`);
}
function runsUpload(instance) {
    const live = liveDeployment(instance);
    return live !== undefined && isUpload(live);
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/push-deploys.ts
// A copy's triggers still follow the base's branch, and a push there would replace the preview.





/** `isNew`: they are on for certain, so there is no need to look first. */
async function turnOffPushDeploys(environment, isNew) {
    // A new copy's triggers can be listed later than its services.
    const connected = environment.instances.filter((instance) => instance.source?.repo || hasTrigger(environment, instance));
    await Promise.all(connected.map((instance) => turnOff(environment, instance, isNew)));
}
function hasTrigger({ triggers }, { serviceId }) {
    return triggers.some((trigger) => trigger.serviceId === serviceId);
}
async function turnOff(environment, instance, isNew) {
    const { api, name, project } = environment;
    const service = environment.refTo(instance.serviceId);
    /** Nothing when the token may not ask. */
    const isOn = () => api.call(deploysOnPush, service).catch(unless("denied"));
    if (!isNew && (await isOn()) === false)
        return;
    await writeAndReadBack({
        action: `turn off push deploys of ${instance.serviceName} in ${name}`,
        failsAs: "DEPLOY_FAILED",
        write: () => api.call(setDeploysOnPush, { input: { ...service, enabled: false } }),
        isApplied: async () => !(await isOn()),
    }).catch(async (error) => {
        if (!isRefusal(error, "denied", "absent", "other"))
            throw error;
        const { summary, why } = error.details;
        if (!((await isOn()) ?? hasTrigger(environment, instance))) {
            return project.session.context.log.warn(`${summary} ${why}. No push deploys ${instance.serviceName} there, so the run goes on.`);
        }
        throw new errors_error/* BranchlineError */.Lq(error.code, {
            ...error.details,
            why: `${why}. A push to the base's branch would replace ${instance.serviceName} there.`,
            fix: `Disable automatic deploys for ${instance.serviceName} in ${name}, or set \`token\` to one that may.`,
        });
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/previews/removal.ts






const removal_LISTING_LAG_MS = 60_000;
const LAG_AFTER_REFUSAL_MS = 3000;
/** `environment` must have passed `isOurPreview`. Its volumes go first, since only it marks them as ours. */
async function removePreview(project, environment, { volumes, proof, readUses }) {
    const deleted = await deleteOwnVolumes(project, environment, volumes, readUses);
    await removeEnvironment(project, environment, proof);
    return { removed: [`environment ${environment.name}`, ...deleted.map((name) => `volume ${name}`)] };
}
async function removeEnvironment(project, { id, name }, proof) {
    // Deleting what is already gone is refused in the same words as a weak token, so only the list can tell.
    const answer = await project.session.api.call(deleteEnvironment, { id }).catch((error) => {
        if (isRefusal(error))
            return error;
        throw error;
    });
    const isGone = async () => (await project.readEnvironments()).every((environment) => environment.id !== id);
    const forMs = answer === true ? removal_LISTING_LAG_MS : LAG_AFTER_REFUSAL_MS;
    const isTaken = answer === true && proof === "take Railway's word";
    if (isTaken || (await eventually(isGone, lagOf(forMs))))
        return;
    if (isRefusal(answer))
        throw answer;
    throw new errors_error/* BranchlineError */.Lq("REMOVE_FAILED", {
        summary: `The environment ${name} is still there.`,
        why: "Railway was asked to delete it, and goes on listing it.",
        fix: "Run `command: teardown` again, or delete it in Railway's dashboard.",
        retryable: true,
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/services.ts
// Gives an environment the services that a run needs.







const services_LISTING_LAG_MS = 30_000;
/** Creates the apps that the project lacks, and adds those that only this environment lacks. */
async function ensureServices(environment, apps) {
    const missing = apps.filter((app) => !environment.find(app.id ?? app.name));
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
        const purpose = `add ${elsewhere.map(({ name }) => name).join(", ")}`;
        await commitChange(environment, { purpose, failsAs: "DEPLOY_FAILED", patch });
    }
    const ids = services.map(({ id }) => id);
    await awaitServices(environment, ids, ids, services_LISTING_LAG_MS);
}
/** Reads the environment until it lists those services, and says whether it does. */
function awaitServices(environment, expected, withVariables, forMs) {
    return eventually(async () => {
        await environment.read(withVariables);
        return expected.every((service) => environment.find(service));
    }, lagOf(forMs));
}
/**
 * Copies in what the base has and the preview lacks: after a copy that died halfway, or a service added since.
 * Volumes come later, since Railway may refuse to commit a mount without deploying.
 */
async function completeCopy(preview, base) {
    const config = await base.api.call(queries_config, { id: base.id, decrypt: true });
    const missing = Object.entries(config.services ?? {}).filter(([id, service]) => service && !preview.find(id));
    const services = {};
    for (const [id, service] of missing) {
        services[id] = { ...service, variables: await unsealed(base, service?.variables), isCreated: true };
    }
    if (missing.length === 0)
        return [];
    const shared = Object.entries(await unsealed(base, config.sharedVariables));
    const sharedVariables = Object.fromEntries(shared.filter(([name]) => !preview.shared.has(name)));
    const purpose = `copy the missing services from ${base.name}`;
    await commitChange(preview, { purpose, failsAs: "DEPLOY_FAILED", patch: { services, sharedVariables } });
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
    return createNamed(`the service ${name}`, project.session.context.log, async () => ({ ...(await api.call(mutations_createService, { input })), isPlaced: true }), async () => {
        const found = (await project.readServices()).find((service) => service.name === name);
        return found && { ...found, isPlaced: false };
    }).catch((error) => {
        if (!isRefusal(error, "denied"))
            throw error;
        // A workspace token has been refused here, though it reached the project.
        const fix = `Create an empty service named ${name} in Railway's dashboard, or set \`token\` to an account token for this one run.`;
        throw new errors_error/* BranchlineError */.Lq(error.code, { ...error.details, fix });
    });
}

;// CONCATENATED MODULE: ./src/platforms/railway/resources/domains.ts







const LONGEST_LABEL = 63;
/** Railway's own domain comes first, since it depends on nobody's DNS. */
function domainOf(instance, role) {
    return instance.domains.serviceDomains[0] ?? customDomainsOf(instance, role)[0];
}
/** A wildcard is no address, and a preview's custom domain may be production's. */
function customDomainsOf({ domains }, role) {
    return role === "production" ? domains.customDomains.filter(({ domain }) => !domain.includes("*")) : [];
}
function urlOf(instance, role) {
    return toAppUrl(domainOf(instance, role)?.domain);
}
/** The custom domain that visitors use. Railway sends none to a domain before its owner has been verified. */
async function findCustomUrl(environment, instance) {
    const { serviceId } = instance;
    const candidates = customDomainsOf(instance, environment.role);
    if (candidates.length === 0)
        return undefined;
    const unverified = await environment.api
        .call(unverifiedDomains, environment.refTo(serviceId))
        .catch(unless());
    const inUse = candidates.filter(({ domain }) => !unverified?.includes(domain));
    // Of several, the one that Railway itself gives the app as its address.
    const named = inUse.find(({ domain }) => domain === environment.publicDomainOf(serviceId));
    return toAppUrl((named ?? inUse[0])?.domain);
}
/** For a web app. Production is public already if it has only a wildcard domain. */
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
    await writeAndReadBack({
        action: `give ${serviceName} a domain`,
        failsAs: "DEPLOY_FAILED",
        write: async () => {
            const { log } = environment.project.session.context;
            const creation = createNamed(`a domain for ${serviceName}`, log, create, find);
            made.push(await creation.catch((error) => explainLongName(error, serviceName, environment.name)));
        },
        isApplied: async () => (await find()) !== undefined,
    });
    // Two runs at once each get a domain, and both use the first. A spare does no harm if it stays.
    const spares = made.filter((domain) => domain.id !== instance.domains.serviceDomains[0]?.id);
    await Promise.all(spares.map((spare) => api.call(deleteDomain, { id: spare.id }).catch(unless())));
}
/** Railway's message asks to try again, whatever the cause. */
function explainLongName(error, service, environment) {
    if (!isRefusal(error) || `${service}-${environment}`.length <= LONGEST_LABEL)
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
        environment.project.session.context.log.warn(`${domain} sends traffic to port ${other} of ${serviceName}, not ${targetPort}. Change it in Railway's dashboard.`);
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
        await writeAndReadBack({
            action: `point ${domain.domain} at \`port\``,
            failsAs: "DEPLOY_FAILED",
            write,
            isApplied,
        });
    domain.targetPort = targetPort;
    return { from };
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/dependencies/find.ts



const ADDRESS_VARIABLE = /^RAILWAY_(?:\w+_DOMAIN|STATIC_URL|TCP_PROXY_PORT)$/;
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
    const ofApp = addressesIn(environment, values);
    const ofAll = [...ofApp, ...[...needs.keys()].flatMap((user) => addressesIn(environment, valuesOf(user), user))];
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
/** A start that another run, or Railway, has under way. */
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
    const services = [...referencedServices(values, environment.shared)];
    // A renamed service keeps its host, which only its variables tell.
    if (services.flatMap(privateHostsIn).some((host) => !environment.find(host))) {
        await environment.loadVariables(environment.instances);
    }
    return services.flatMap((service) => environment.find(service) ?? []);
}
/** The addresses of other services that a service's values come to, once their references are followed. */
function addressesIn(environment, values, user) {
    const addresses = [];
    const followed = new Set();
    const follow = (value, owner) => {
        if (!value)
            return;
        const hosts = privateHostsIn(value).map((host) => environment.find(host)?.serviceId);
        for (const serviceId of value.includes("://") ? [owner, ...hosts] : hosts)
            addresses.push({ serviceId, isPublic: false });
        for (const { service, variable } of referencesIn(value)) {
            const serviceId = service ? environment.find(service)?.serviceId : owner;
            const key = `${serviceId ?? service} ${variable}`;
            if (followed.has(key))
                continue;
            followed.add(key);
            if (ADDRESS_VARIABLE.test(variable))
                addresses.push({ serviceId, isPublic: !variable.includes("PRIVATE") });
            else
                follow((service === SHARED ? environment.shared : environment.variablesOf(serviceId)).get(variable), serviceId);
        }
    };
    for (const value of values)
        follow(value, user);
    return addresses.filter(({ serviceId }) => serviceId !== user);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/app-state.ts
// How an app stands in an environment, and why its live release may not do.







async function readAppState(environment, instance, subject) {
    const { serviceId, serviceName } = instance;
    const { isWorker } = subject;
    const live = liveDeployment(instance);
    if (isNewerStamp(live?.meta.cliMessage)) {
        environment.project.session.context.log.warn(`${serviceName} was deployed by a newer Branchline, whose mark is ignored.`);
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
        live: live && releases_toRelease(live),
        variables: environment.variablesOf(serviceId),
    };
    if (!live || !since)
        return state;
    const untouched = environment.names.filter((each) => each.serviceId === serviceId && each.updatedAt <= since);
    const defect = (await findDefect(environment, instance, live, subject)) ??
        describeNewerVariables(await findNewerVariables(environment, instance, since));
    return { ...state, defect, untouchedNames: untouched.map(({ name }) => name) };
}
async function findDefect(environment, instance, live, { isWorker, apps }) {
    if (missesVolume(environment, instance, live))
        return "it runs without its volume";
    // No probe would notice, and Railway calls it a success until it has used up its restarts.
    const replicas = isWorker && !instance.cronSchedule && (await environment.api.call(progress, { id: live.id }));
    if (replicas && hasFailingReplica(replicas))
        return "a replica has crashed";
    const idle = await findIdleDependencies(environment, apps, [...environment.variablesOf(instance.serviceId).values()]);
    const down = idle.find((each) => each.isServer && canStart(environment, each.instance));
    if (down)
        return `${down.instance.serviceName} has to be started`;
    return !isWorker && needsDomain(instance, environment.role) ? "it has no domain" : undefined;
}

;// CONCATENATED MODULE: ./src/platforms/railway/rollout.ts








const FAILED_STEPS = {
    SNAPSHOT_CODE: { stage: "build", what: "Railway could not unpack the source" },
    BUILD_IMAGE: { stage: "build", what: "The build failed" },
    PUBLISH_IMAGE: { stage: "build", what: "Railway could not store the image" },
    PRE_DEPLOY_COMMAND: { stage: "deploy", what: "The pre-deploy command failed" },
    CREATE_CONTAINER: { stage: "run", what: "The container did not start" },
    HEALTHCHECK: { stage: "deploy", what: "Railway's health check failed" },
};
const METRICS_WINDOW_MS = 3_600_000;
function logsUrl({ projectId, serviceId, environmentId }, id) {
    return `https://railway.com/project/${projectId}/service/${serviceId}?${new URLSearchParams({ environmentId, id })}`;
}
class RailwayRollout {
    environment;
    instance;
    id;
    options;
    /** When it was first seen past its build. */
    builtAt;
    constructor(environment, instance, id, options = {}) {
        this.environment = environment;
        this.instance = instance;
        this.id = id;
        this.options = options;
    }
    get logsUrl() {
        return logsUrl(this.environment.refTo(this.instance.serviceId), this.id);
    }
    async wait() {
        const end = await this.awaitEnd();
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
    async findCrash() {
        const now = await this.environment.api.call(progress, { id: this.id });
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
            environment.api.call(isBuild ? buildLog : runtimeLog, { id }),
            isBuild ? undefined : this.measureMemory().catch(errors_error/* ignoreFailure */.Pi),
            // A log shows what references resolve to, so it is withheld unless those values can be hidden too.
            environment.readValues(instance.serviceId, "resolved"),
        ]);
        const declared = Number(environment.variablesOf(instance.serviceId).get("PORT")) || undefined;
        const port = domainOf(instance, environment.role)?.targetPort ?? declared;
        return { kind: isBuild ? "build" : "runtime", log: lines.join("\n"), outOfMemory, port };
    }
    async cancel() {
        const { api } = this.environment;
        const { id } = this;
        const isDead = (now) => isRemoved(now) || now.status === "FAILED" || now.status === "SKIPPED";
        const before = await api.call(progress, { id });
        if (this.options.isFollowed || (hasEnded(before) && before.status !== "NEEDS_APPROVAL"))
            return isDead(before);
        // It may have gone live meanwhile, which Railway answers with a refusal.
        await api.call(cancel, { id }).catch(unless());
        return isDead(await api.call(progress, { id }));
    }
    async explainFailure() {
        const steps = (await this.environment.api.call(queries_steps, { id: this.id }).catch(errors_error/* ignoreFailure */.Pi)) ?? [];
        const failed = steps.find(({ payload }) => payload?.error);
        const known = FAILED_STEPS[failed?.step ?? ""];
        const wasBuilt = this.builtAt !== undefined || Boolean(this.instance.source?.image);
        const what = known?.what ?? "Railway marked the deployment as failed";
        return {
            state: "failed",
            stage: known?.stage ?? (wasBuilt ? "deploy" : "build"),
            why: failed ? `${what}: ${failed.payload?.error}` : `${what}.`,
        };
    }
    async measureMemory() {
        const since = new Date(Date.now() - METRICS_WINDOW_MS).toISOString();
        const service = this.environment.refTo(this.instance.serviceId);
        const series = await this.environment.api.call(memory, { ...service, since });
        const peak = (measurement) => Math.max(0, ...series
            .filter((each) => each.measurement === measurement && each.tags.deploymentId === this.id)
            .flatMap(({ values }) => values));
        return (0,shared_evidence/* describeFullMemory */.oM)(peak("MEMORY_USAGE_GB"), peak("MEMORY_LIMIT_GB"), "GB");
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

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/deployments.ts
// The ways to start a deployment. None of Railway's takes an idempotency key, so each looks before it tries again.







const deployments_LISTING_LAG_MS = 3000;
const ROLLBACK_LAG_MS = 60_000;
/** The deployments made since `instance` was read, newest first. */
async function deploymentsSince(environment, instance) {
    const known = [instance.latestDeployment, ...instance.activeDeployments].filter((each) => each != null);
    const since = Math.max(0, ...known.map(({ createdAt }) => createdAt.getTime()));
    return (await environment.readDeployments(instance.serviceId)).filter(({ id, createdAt }) => createdAt.getTime() >= since && !known.some((each) => each.id === id));
}
/** Deploys the image or repository that the service's settings name. */
function deployFromSource(environment, instance) {
    return (0,writes/* writeOnce */.Fq)(() => environment.api.call(deployInstance, environment.refTo(instance.serviceId)), () => findFromSource(environment, instance), deployments_LISTING_LAG_MS);
}
async function findFromSource(environment, instance) {
    const image = instance.source?.image;
    const fits = ({ meta }) => !meta.cliMessage && meta.reason !== "rollback" && (!image || (!meta.commitHash && (meta.image ?? image) === image));
    return (await deploymentsSince(environment, instance)).find(fits)?.id;
}
/** A deployment that gives what `request` asks for: a killed run's, or Railway's own of the pushed commit. */
async function findEquivalent(environment, instance, { stamp, app }) {
    const { api, id } = environment;
    const { serviceId, latestDeployment } = instance;
    const triggers = environment.triggers.filter((trigger) => trigger.serviceId === serviceId);
    const mayBePushed = environment.role === "production" && triggers.length > 0;
    if (!mayBePushed && !(latestDeployment && isMoving(latestDeployment)))
        return undefined;
    const [deployments, names] = await Promise.all([
        environment.readDeployments(serviceId),
        api.list(variableNames, { id }),
    ]);
    // Only the newest that can go live will stay live.
    const newest = deployments.find((deployment) => isMoving(deployment) || isServing(deployment, instance));
    if (!newest || names.some((name) => name.serviceId === serviceId && name.updatedAt > newest.createdAt)) {
        return undefined;
    }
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
    const isRepeat = (deployment) => !before.some((older) => older.id === deployment.id) &&
        (deployment.meta.reason ?? reason) === reason &&
        (!deployment.meta.cliMessage || deployment.meta.cliMessage === earlier.meta.cliMessage);
    const find = async () => (await environment.readDeployments(serviceId)).find(isRepeat)?.id;
    if (!earlier.canRollback)
        return (0,writes/* writeOnce */.Fq)(() => api.call(redeploy, { id }), find, deployments_LISTING_LAG_MS);
    const answer = await (0,writes/* writeOnce */.Fq)(() => api.call(rollBack, { id }), find, deployments_LISTING_LAG_MS);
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
    const found = await (0,deadline/* poll */.wt)(find, { firstMs: 300, mostMs: 5000, forMs: ROLLBACK_LAG_MS }).catch((error) => {
        throw (0,errors_error/* isInterruption */.$W)(error) ? error : unseen("The deployments could not be listed.", error);
    });
    if (found === undefined)
        throw unseen("No new deployment has been listed.");
    return found;
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/dependencies/start.ts
// Takes one dependency from idle to running.












/** A first start has been seen to hang for seven minutes, and to pass at once when tried again. */
const HUNG_MS = 180_000;
/** A database can read `CRASHED` on its way up. */
const RECOVERY_MS = 60_000;
/** Jobs of a matrix can each start the same database, and the last start replaces the others. */
const MOST_REPLACEMENTS = 10;
const REPLACEMENT = { firstMs: 500, mostMs: 2000, forMs: 3000 };
async function startDependency(environment, dependency) {
    const { log } = environment.project.session.context;
    const { serviceId, serviceName } = dependency.instance;
    if (!canStart(environment, dependency.instance)) {
        return log.warn(`${serviceName} is referred to but is not running in ${environment.name}, and Railway has no image or repository to start it from. Add it to \`apps\`.`);
    }
    if (environment.base)
        warnOfStaleImage(environment.base, serviceId, dependency.instance);
    await ensureVolume(environment, dependency.instance);
    // With nothing declared, this only clears a preview's Watch Paths.
    await settings_applySettings(environment, environment.require(serviceId), { settings: {} });
    const instance = environment.require(serviceId);
    if (isRunning(environment, instance))
        return;
    log.info(`Starting ${serviceName} in ${environment.name}`);
    let id = startUnderWay(environment, instance)?.id ?? (await deployFromSource(environment, instance));
    let mayRetry = true;
    for (let replacements = 0;; replacements++) {
        const end = await start_awaitStart(environment, id, mayRetry);
        if (end === "hung") {
            log.info(`${serviceName} is stuck starting, so it is started once more`);
            mayRetry = false;
            await environment.api.call(cancel, { id }).catch(unless());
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
        fix: `Read its log at ${logsUrl(environment.refTo(instance.serviceId), id)}, or override the reference in \`env\`.`,
    });
}
async function start_awaitStart(environment, id, mayRetry) {
    const [hungMs, recoveryMs] = [mayRetry ? boundedWait(HUNG_MS) : Number.POSITIVE_INFINITY, boundedWait(RECOVERY_MS)];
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
    }, REPLACEMENT);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/dependencies/starter.ts





/** Starts dependencies for all the apps of a run, each once and after those that it refers to. */
class DependencyStarter {
    environment;
    starts = new Map();
    constructor(environment) {
        this.environment = environment;
    }
    async start(dependencies) {
        // A start waits only for starts that were planned before it, so a cycle of references cannot lock.
        const plan = (serviceId, path) => {
            const dependency = dependencies.find(({ instance }) => instance.serviceId === serviceId);
            if (!dependency || path.includes(serviceId))
                return undefined;
            const start = this.starts.get(serviceId) ??
                Promise.all(dependency.needs.map((need) => plan(need, [...path, serviceId]))).then(() => startDependency(this.environment, dependency));
            this.starts.set(serviceId, start);
            return start;
        };
        await Promise.all(dependencies.map(({ instance }) => plan(instance.serviceId, [])));
    }
    /** Throws if one that was started has stopped since. */
    async confirm(dependencies) {
        const { environment } = this;
        const servers = dependencies.filter(({ isServer, instance }) => isServer && canStart(environment, instance));
        if (servers.length === 0)
            return;
        let failure;
        // Another job may have replaced one, and that start can read `CRASHED` for a moment.
        await eventually(async () => {
            await environment.readServices();
            [failure] = servers.flatMap(({ instance }) => findStop(environment, instance.serviceId) ?? []);
            return !failure;
        }, lagOf());
        if (failure)
            throw failure;
    }
}
function findStop(environment, serviceId) {
    const instance = environment.require(serviceId);
    const { latestDeployment: latest } = instance;
    // One that is on its way is another job's, or a list that trails what we saw.
    if (!latest || !hasEnded(latest) || isRunning(environment, instance))
        return undefined;
    return notRunning(environment, instance, latest.id, latest);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/dependencies/overlapped-rollout.ts







/** One look can bring the news of both starts, in either order. */
const SAME_LOOK_MS = 1000;
const RESTART_MS = 20_000;
/** A release that is built while its dependencies start. If it comes up before them, it gets a second start. */
class OverlappedRollout extends RailwayRollout {
    overlap;
    constructor(environment, instance, id, options, overlap) {
        super(environment, instance, id, options);
        this.overlap = overlap;
    }
    async awaitEnd() {
        const { readyAt, deployAgain } = this.overlap;
        const ending = super.awaitEnd();
        // A dependency that fails does not wait for the build, nor a failed build for the dependencies.
        const end = await Promise.race([ending, readyAt.then(() => ending)]);
        const startedAt = this.builtAt ?? Date.now();
        if (!(await this.wasStarted(end)) || (await readyAt) + SAME_LOOK_MS < startedAt)
            return end;
        // Even one that runs may have given up on its database, or skipped a migration.
        const { log } = this.environment.project.session.context;
        log.info(`${this.instance.serviceName}: starting again, since it came up before the services that it refers to`);
        const restarted = end.status === "FAILED" ? undefined : await this.restart(end);
        if (restarted)
            return restarted;
        this.id = await deployAgain();
        this.builtAt = undefined;
        return super.awaitEnd();
    }
    async wasStarted({ status }) {
        if (status === "FAILED")
            return (await this.explainFailure()).stage !== "build";
        return status === "SUCCESS" || status === "CRASHED";
    }
    /** Nothing if Railway will not restart it. The status need not change, so there may be no update to follow. */
    async restart(before) {
        const { api } = this.environment;
        const { id } = this;
        if (!(await api.call(mutations_restart, { id }).catch(unless())))
            return undefined;
        let end = before;
        await eventually(async () => {
            const now = await api.call(progress, { id });
            end = now;
            return isServing(now, this.instance) && !hasFailingReplica(now);
        }, lagOf(RESTART_MS));
        return end;
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/upload.ts









const Accepted = schemas/* object */.Ikc({ deploymentId: schemas/* string */.YjP().min(1) });
const Rejected = schemas/* object */.Ikc({ message: schemas/* string */.YjP() });
/** Uploads the archive, which starts a deployment. Returns its id. */
function upload(environment, instance, archive, stamp) {
    const { http, origin, authorization } = environment.api;
    const { projectId, environmentId, serviceId } = environment.refTo(instance.serviceId);
    const path = `/project/${encodeURIComponent(projectId)}/environment/${encodeURIComponent(environmentId)}/up`;
    const send = async () => {
        const reply = await http.request({
            service: "Railway",
            isApi: true,
            method: "POST",
            url: `${origin}${path}?${new URLSearchParams({ serviceId, message: writeStamp(stamp) })}`,
            headers: { ...authorization, "content-type": "application/gzip", "content-length": String(archive.size) },
            body: () => (0,external_node_fs_.createReadStream)(archive.file),
            timeoutMs: http.timeoutMs * SLOW_FACTOR,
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
    return (0,writes/* writeOnce */.Fq)(send, find, deployments_LISTING_LAG_MS);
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
    return new refusal_Refusal({ action: "take the upload", failsAs, repeatable: false }, said ?? `HTTP ${status}`);
}

;// CONCATENATED MODULE: ./src/platforms/railway/deploy/start.ts
// One app's deployment, from its dependencies to the upload.















async function deploy(environment, job) {
    const { request, idle, starter } = job;
    const { serviceId } = job.instance;
    const files = uploadOf(environment, request);
    const packing = (0,promises/* prefetch */.yj)(pack(files));
    const readyAt = (0,promises/* prefetch */.yj)(starter.start(idle).then(() => Date.now()));
    const overlaps = idle.length > 0 && (await mayBuildMeanwhile(environment, job, files));
    if (!overlaps)
        await readyAt;
    // The volume comes first, since a new image can start a deployment. So can a volume, and that one is not ours.
    const hasNewVolume = await ensureVolume(environment, job.instance, request.app.settings.region);
    const instance = hasNewVolume ? environment.require(serviceId) : job.instance;
    const formerImage = instance.source?.image;
    const isChanged = (await configure(environment, instance, request)) || hasNewVolume;
    const archive = await packing;
    const isWatched = files && !isChanged ? await watchedFiles(environment, instance, layoutOf(files).root) : undefined;
    const start = (from) => archive ? upload(environment, from, archive, request.stamp) : deployFromSource(environment, from);
    const followed = request.mayFollow && !isChanged ? await findEquivalent(environment, instance, request) : undefined;
    const automatic = formerImage === instance.source?.image ? undefined : await findFromSource(environment, instance);
    const id = followed ?? automatic ?? (await start(instance));
    const { log } = environment.project.session.context;
    if (followed)
        log.info(`${request.app.name}: following the deployment that Railway already has`);
    const options = {
        isFollowed: followed !== undefined,
        isWatched,
        isWorker: job.isWorker,
        onceLive: () => Promise.all([job.movePort(), starter.confirm(idle)]),
    };
    if (!overlaps)
        return new RailwayRollout(environment, instance, id, options);
    const deployAgain = async () => start(await environment.readInstance(serviceId));
    return new OverlappedRollout(environment, instance, id, options, { readyAt, deployAgain });
}
async function pack(files) {
    if (!files)
        return undefined;
    const { root, leftOut } = layoutOf(files);
    return files.source.archive(root, leftOut);
}
function wantedSettings(origin, intent) {
    const files = uploadOf(origin, intent);
    const { settings } = intent.app;
    if (!files)
        return { settings: { ...settings, ...restoreCommands(settings, origin.find(intent.app.id)) } };
    const layout = layoutOf(files);
    return { settings: { ...settings, ...layout.commands }, usesDockerfile: usesDockerfile(files, layout) };
}
function layoutOf(files) {
    const layout = findLayout(files);
    if ("root" in layout)
        return layout;
    throw new errors_error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `${files.app.name} cannot be uploaded.`,
        why: layout.message,
        fix: layout.fix,
    });
}
/** Unlike a build, a pre-deploy command reaches the private network. And a live release must not give way early. */
async function mayBuildMeanwhile(environment, { request, instance, idle }, files) {
    if (liveDeployment(instance) || idle.some(({ isPublic }) => isPublic))
        return false;
    const file = files && (await config_file_readConfigFile(files, configSectionsOf(environment)));
    const commands = [request.app.settings.preDeployCommand, instance.preDeployCommand, file?.settings?.preDeployCommand];
    return !commands.flat().some(Boolean);
}
/** Returns whether anything changed. */
async function configure(environment, instance, intent) {
    const { serviceId } = instance;
    const files = uploadOf(environment, intent);
    // Railway's health check, and any app that asks, take the port from a variable.
    const derived = {
        PORT: intent.app.settings.port?.toString(),
        [STATIC_FOLDER]: files && layoutOf(files).staticFolder,
    };
    const due = Object.entries(derived).flatMap(([name, value]) => value && !intent.variables.has(name) && environment.variablesOf(serviceId).get(name) !== value
        ? [[name, value]]
        : []);
    const [hasNewSettings] = await Promise.all([
        settings_applySettings(environment, instance, wantedSettings(environment, intent)),
        due.length > 0 && environment.setVariables(serviceId, new Map(due)),
    ]);
    return due.length > 0 || hasNewSettings;
}

;// CONCATENATED MODULE: ./src/platforms/railway/target.ts


















/** What production and a preview do alike. They differ in how they come by their environment. */
class RailwayTarget {
    project;
    /** Once it is known to exist. */
    environment;
    /** What a preview that does not exist yet would be a copy of. */
    template;
    /** The services that this run deploys itself, by id or name. */
    apps = new Set();
    workers = new Map();
    starter;
    /** The ports that domains had before this run moved them, by service id. */
    formerPorts = new Map();
    constructor(project) {
        this.project = project;
    }
    /** What else must hold before anything starts. It shares a request with the new domains. */
    async secure(_environment, _isNew) { }
    async inspect(apps) {
        for (const app of apps)
            this.apps.add(app.id ?? app.name);
        await this.read(apps.map((app) => app.id ?? this.environment?.find(app.name)?.serviceId));
        return Promise.all(apps.map((app) => this.stateOf(app)));
    }
    async preflight(intents) {
        // With neither files nor an image, only variables are written.
        const deployed = intents.filter(({ app, source }) => source || app.settings.image);
        const [moves] = await Promise.all([
            Promise.all(deployed.map(({ app }) => checkRegion(this.originOf(app), this.originOf(app) === this.environment, app))),
            this.requireSetup(deployed),
        ]);
        const workers = await Promise.all(intents.map(({ app }) => this.isWorker(app)));
        const steps = intents.flatMap(({ app }, index) => {
            const instance = this.originOf(app).find(app.id ?? app.name);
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
        // Packing overlaps the slow copy of the environment; a failure comes up again when the archive is needed.
        if (isNew)
            for (const intent of intents)
                void (0,promises/* prefetch */.yj)(pack(uploadOf(this.origin, intent)));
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
    async writeVariables(app, { set, remove }) {
        const [environment, { serviceId }] = await this.locate(app);
        // Removal comes first because it can be refused, and a refusal should leave everything as it was.
        if (remove.length > 0) {
            const patch = {
                services: { [serviceId]: { variables: Object.fromEntries(remove.map((name) => [name, null])) } },
            };
            const [action, failsAs] = [`remove variables of ${app.name}`, "ENV_SYNC_FAILED"];
            await writeAndReadBack({
                action,
                failsAs,
                write: () => commitChange(environment, { purpose: action, failsAs, patch }),
                isApplied: async () => {
                    await environment.readVariables([serviceId]);
                    return remove.every((name) => !environment.variablesOf(serviceId).has(name));
                },
            });
        }
        if (set.size > 0)
            await environment.setVariables(serviceId, set);
    }
    async deploy(request) {
        this.project.session.follower.prepare();
        const [environment, instance] = await this.locate(request.app);
        const idle = await findIdleDependencies(environment, this.apps, [...variablesFor(environment, request).values()]);
        this.starter ??= new DependencyStarter(environment);
        const movePort = () => this.movePort(environment, instance, request.app.settings.port);
        return deploy(environment, {
            request,
            instance,
            isWorker: await this.isWorker(request.app),
            idle,
            starter: this.starter,
            movePort,
        });
    }
    async history(app) {
        if (!this.environment)
            await this.read([app.id]);
        const instance = this.environment?.find(app.id ?? app.name);
        return this.environment && instance ? toHistory(await this.environment.readDeployments(instance.serviceId)) : [];
    }
    async restore(app, release) {
        const [environment, instance] = await this.locate(app);
        const id = await repeatDeployment(environment, instance, release.id);
        const onceLive = () => this.movePort(environment, instance, this.formerPorts.get(instance.serviceId));
        return new RailwayRollout(environment, instance, id, { onceLive, isWorker: await this.isWorker(app) });
    }
    /** The environment, or the one that it will be copied from. */
    get origin() {
        const origin = this.environment ?? this.template;
        if (!origin)
            throw new Error("The target was used before it was read.");
        return origin;
    }
    /** Where the app's service is, or will be copied from. */
    originOf(app) {
        return this.environment?.find(app.id ?? app.name) ? this.environment : (this.template ?? this.origin);
    }
    /** Decided once, since this run's own deployment would look like a service that has run without a domain. */
    isWorker(app) {
        return (0,promises/* remember */.kY)(this.workers, app.name, () => isWorker(this.originOf(app), app));
    }
    describeWorker(app) {
        const instance = this.environment?.find(app.id ?? app.name);
        const advice = instance && hasDomain(instance)
            ? "Its preview has one all the same: remove that on Railway, or set `type: web`."
            : "`type: web` gives it one.";
        return `${app.name} runs on Railway with no public address, so it is previewed as a worker. ${advice}`;
    }
    async stateOf(app) {
        const { environment } = this;
        const instance = environment?.find(app.id ?? app.name);
        const isWorker = await this.isWorker(app);
        if (environment && instance)
            return readAppState(environment, instance, { isWorker, apps: this.apps });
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
            return environment && instance && settings_checkSettings(environment, instance, wantedSettings(environment, intent));
        }));
    }
    /** Only once the release has the traffic, since the one before it may listen elsewhere. */
    async movePort(environment, instance, port) {
        const moved = port === undefined ? undefined : await pointDomain(environment, instance, port);
        if (moved)
            this.formerPorts.set(instance.serviceId, moved.from);
    }
    async locate(app) {
        if (!this.environment)
            await this.read([app.id]);
        if (!this.environment)
            throw new Error("The preview was used before it was opened.");
        return [this.environment, this.environment.require(app.id ?? app.name)];
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/preview.ts

















const READ_LAG_MS = 30_000;
/** How long a copy that Railway no longer reports as under way may take to show its services. */
const COPY_LAG_MS = 4000;
/** An ephemeral copy of the base environment, marked by its name. */
class RailwayPreview extends RailwayTarget {
    role = "preview";
    name;
    constructor(project, branch) {
        super(project);
        this.name = (0,preview_name/* previewName */.gz)(project.session.context.repository.key, branch);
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
        // One that another run has just deleted can still be listed.
        const volumes = await this.project.session.api
            .list(queries_volumes, { id: found.id })
            .catch(unless("absent", "denied"));
        return removePreview(this.project, found, { volumes: volumes ?? [], proof: "see it gone" });
    }
    async preflight(intents) {
        const { steps, notes } = await super.preflight(intents);
        const { environment, origin } = this;
        const base = environment?.base ?? origin;
        const apps = intents.flatMap(({ app }) => origin.find(app.id) ?? []);
        const dependencies = referredBy(origin, intents).filter((instance) => !apps.includes(instance));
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
    async read(serviceIds) {
        const found = await this.look("recent");
        const environment = found && (found.id === this.environment?.id ? this.environment : await this.adopt(found));
        this.environment = environment && (await this.readOnceVisible(environment, serviceIds));
        if (environment && serviceIds.every((id) => id === undefined || environment.find(id)))
            return;
        this.template = await this.readBase(serviceIds);
    }
    async provide(intents) {
        const ids = intents.map(({ app }) => app.id);
        // The variables of what the apps refer to are needed soon, and cost no request now.
        const referred = this.template ? referredBy(this.template, intents).map(({ serviceId }) => serviceId) : [];
        const environment = this.environment ?? (await this.readOnceVisible(await this.create(), [...ids, ...referred]));
        this.environment = environment;
        const { services } = await this.project.overview();
        const referenced = servicesNamedBy(environment, intents);
        const isNeeded = ({ id, name }) => ids.includes(id) || referenced.has(name) || referenced.has(defaultPrivateHost(name));
        const lacking = services.filter((service) => isNeeded(service) && !environment.find(service.id));
        if (lacking.length === 0)
            return environment;
        const base = this.template ?? (await this.readBase(ids));
        const expected = lacking.map(({ id }) => id).filter((id) => base.find(id));
        if (expected.length === 0)
            return environment;
        // Another run's copy may still be under way; only one that has stopped is completed.
        await readStage(environment);
        if (await awaitServices(environment, expected, ids, COPY_LAG_MS))
            return environment;
        await awaitServices(environment, await completeCopy(environment, base), ids, READ_LAG_MS);
        return environment;
    }
    secure(environment, isNew) {
        return turnOffPushDeploys(environment, isNew);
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
        const create = () => api.call(createEnvironment, { input });
        const summary = await createNamed(`the environment ${this.name}`, context.log, create, () => this.look()).catch((error) => {
            if (!isRefusal(error, "taken", "other") || !/name/i.test(error.details.why))
                throw error;
            throw new errors_error/* BranchlineError */.Lq(error.code, {
                ...error.details,
                fix: error.kind === "taken"
                    ? "Run it again in a few minutes: Railway keeps a deleted environment's name for a while."
                    : `Railway may find "${this.name}" too long. Use a shorter branch name, or \`branch\`.`,
            });
        });
        return this.adopt(summary);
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
        const pace = { firstMs: 500, mostMs: 5000, forMs: READ_LAG_MS };
        return (await (0,deadline/* poll */.wt)(() => read().catch(unless("absent")), pace)) ?? read();
    }
    async readBase(serviceIds) {
        return (await this.baseOf(this.environment?.summary)).read(serviceIds);
    }
    async baseOf(preview) {
        return new RailwayEnvironment(this.project, await this.project.base(preview), this.role);
    }
}
function referredBy(origin, intents) {
    return [...new Set([...servicesNamedBy(origin, intents)].flatMap((service) => origin.find(service) ?? []))];
}
function servicesNamedBy(origin, intents) {
    return referencedServices(intents.flatMap((intent) => [...variablesFor(origin, intent).values()]), origin.shared);
}

;// CONCATENATED MODULE: ./src/platforms/railway/production.ts



class RailwayProduction extends RailwayTarget {
    role = "production";
    get name() {
        return this.project.productionName;
    }
    async checkBackup() {
        return checkBackups(await this.provide());
    }
    async backUp(label) {
        return backUpVolumes(await this.provide(), label);
    }
    async read(serviceIds) {
        this.environment = await (await this.provide()).read(serviceIds);
    }
    async provide() {
        return this.environment ?? new RailwayEnvironment(this.project, await this.project.production(), this.role);
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/project.ts










const DATABASE = "postgres(?:ql)?|postgis|pgvector|timescaledb|mysql|mariadb|mongo(?:db)?|redis|valkey|clickhouse";
/** Railway names a database after its engine, and a second one `Postgres-Ab1c`. */
const DATABASE_NAME = new RegExp(`^(?:${DATABASE})(?:-[a-z0-9]{4})?$`, "i");
const DATABASE_IMAGE = new RegExp(`(?:^|/)(?:${DATABASE})(?:-ssl|-ha|-server|-stack)?(?:[:@]|$)`, "i");
class RailwayProject {
    project;
    /** One reading serves a whole sweep. */
    volumeUses = (0,promises/* once */.Oo)(() => readVolumeUses(this.project));
    constructor(project) {
        this.project = project;
    }
    async listApps() {
        const { services, images } = await this.project.overview();
        return services.map(({ id, name }) => {
            const image = images.get(id);
            return { id, name, isDatabase: image ? DATABASE_IMAGE.test(image) : DATABASE_NAME.test(name) };
        });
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
            api.list(ephemeralEnvironments, { id: this.project.id }),
            this.project.overview(),
        ]);
        const previews = [];
        for (const environment of environments.filter(({ deletedAt }) => !deletedAt)) {
            const mark = (0,preview_name/* readPreviewName */.wr)(context.repository.key, environment.name);
            if (mark.kind === "newer") {
                context.log.warn(`The environment ${environment.name} was made by a newer Branchline, and is left alone.`);
            }
            else if (mark.kind === "ours" && (await this.project.isOurPreview(environment))) {
                previews.push(this.stored(environment, mark.key));
            }
        }
        return previews;
    }
    check(apps, intents = []) {
        return railway_doctor_checkProject(this.project, apps, intents);
    }
    stored(environment, key) {
        const { serviceInstances: instances, volumeInstances: volumes } = environment;
        const deployedAt = instances.map((instance) => instance.latestDeployment?.createdAt.getTime() ?? 0);
        return {
            name: environment.name,
            key,
            activeAt: new Date(Math.max(environment.createdAt.getTime(), ...deployedAt)),
            describe: async () => instances.flatMap((instance) => {
                const live = liveDeployment(instance);
                return live ? { app: instance.serviceName, url: urlOf(instance, "preview"), live: releases_toRelease(live) } : [];
            }),
            // Listing again after each of hundreds would spend the hour's requests; the next sweep sees any that stayed.
            remove: () => removePreview(this.project, environment, { volumes, proof: "take Railway's word", readUses: this.volumeUses }),
        };
    }
}

;// CONCATENATED MODULE: ./src/platforms/railway/account.ts











const PROJECT_HANDLE = /^(?:(?:https?:\/\/)?(?:www\.)?railway\.(?:com|app)\/project\/)?([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})(?:[/?#].*)?$/i;
const account_LISTING_LAG = { firstMs: 500, mostMs: 3000, forMs: 15_000 };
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
        const overview = await this.project(id).overview().catch(unless("denied", "absent"));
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
        const find = async () => oldestFirst((await this.readProjects()).filter((project) => project.name === name))[0];
        let made;
        const create = async () => {
            made = await api.call(createProject, { input });
            return made;
        };
        const project = await createNamed(`the project ${name}`, context.log, create, find);
        this.listing = (0,promises/* once */.Oo)(() => this.readProjects());
        // Names need not be unique, so of two runs that both created one, the later gives way.
        const first = made ? await (0,deadline/* poll */.wt)(find, account_LISTING_LAG) : undefined;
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
    check() {
        return railway_doctor_checkToken(this.session);
    }
    project(id) {
        return (0,promises/* remember */.kY)(this.clients, id, () => new api_project_ProjectClient(this.session, id));
    }
    workspaces() {
        return this.session.reach.kind === "workspaces" ? this.session.reach.workspaces : [];
    }
    async readProjects() {
        const { api } = this.session;
        const lists = await Promise.all([
            ...this.workspaces().map(({ id }) => api.list(projects, { id })),
            // Only a person has projects shared with them.
            api.call(sharedProjects).catch(unless("denied")),
        ]);
        const byId = new Map(lists.flatMap((list) => list ?? []).map((project) => [project.id, project]));
        return [...byId.values()].filter((project) => !project.deletedAt);
    }
}
function toProject({ id, name }) {
    return { id, name };
}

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
    derivedVariables: ["PORT", STATIC_FOLDER],
    spellReference: spellReference,
    checkVariable: variables_checkVariable,
    isEdgeReply: ({ status, headers, text }) => headers.has("x-railway-fallback") ||
        (status === 404 && /"message":\s*"Application not found"/.test(text)) ||
        (status === 502 && text.includes("Application failed to respond")),
    connect: async (context) => new RailwayAccount(await session_signIn(context)),
};

;// CONCATENATED MODULE: ./src/platforms/index.ts




const PLATFORMS = [railway, prisma, partiri, local];


/***/ }),

/***/ 3512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ serveCommand),
/* harmony export */   i: () => (/* binding */ describeStart),
/* harmony export */   serveFolder: () => (/* binding */ serveFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _router_loopback_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3083);
// Serves a folder of pages, as the start command of a site that has no server of its own.





const DOTFILE = /[\\/]\.(?!well-known\/)/;
/** The paths travel as variables, so that no shell reads them as code, and so that a kept release outlives them. */
function serveCommand(folder, kind) {
    const variable = (name) => (process.platform === "win32" ? `"%${name}%"` : `"$${name}"`);
    return `${variable("BRANCHLINE_NODE")} ${variable("BRANCHLINE_WORKER")} static ${folder} ${kind}`;
}
function describeStart(command) {
    const folder = /BRANCHLINE_WORKER\S+ static (\S+)/.exec(command)?.[1];
    return folder ? `serving the pages in ${folder}` : `starting with \`${command}\``;
}
async function serveFolder(folder, kind) {
    const { default: sirv } = await __webpack_require__.e(/* import() */ 356).then(__webpack_require__.bind(__webpack_require__, 9356));
    const notFound = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "404.html")) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "404.html")) : undefined;
    // Without `dev`, it would list every file first, those in node_modules too.
    const serve = sirv(folder, { dev: true, etag: true, single: kind === "app" && !notFound });
    const base = findBase(folder);
    const port = Number(process.env.PORT);
    (0,node_http__WEBPACK_IMPORTED_MODULE_1__.createServer)((request, response) => {
        const { url = "/" } = request;
        if (base !== "/" && url === "/")
            return void response.writeHead(302, { location: base }).end();
        if (url.startsWith(base))
            request.url = url.slice(base.length - 1);
        const refuse = () => void response.writeHead(404, { "content-type": "text/html" }).end(notFound);
        if (DOTFILE.test((0,node_querystring__WEBPACK_IMPORTED_MODULE_3__.unescape)(url.split("?")[0] ?? "")))
            refuse();
        else
            serve(request, response, refuse);
    }).listen(port, _router_loopback_js__WEBPACK_IMPORTED_MODULE_4__/* .LOOPBACK */ .Ws, () => console.log(`Serving ${folder} on port ${port}`));
}
/** A site that is built for a path, as for GitHub Pages, is a blank page anywhere else. Its own scripts name that path. */
function findBase(folder) {
    const page = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "index.html"), "utf8");
    const assets = [...page.matchAll(/(?:src|href)=["']?(\/[\w.-]+\/)([\w./-]+\.(?:js|css))/g)];
    const moved = assets.find(([, base = "", path = ""]) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, base, path)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path)));
    return moved?.[1] ?? "/";
}


/***/ }),

/***/ 2760:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2857);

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

/***/ 7796:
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


/***/ }),

/***/ 3283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S$: () => (/* binding */ announcedPorts),
/* harmony export */   dO: () => (/* binding */ showsCrash),
/* harmony export */   kg: () => (/* binding */ isAnnouncement),
/* harmony export */   oM: () => (/* binding */ describeFullMemory),
/* harmony export */   uK: () => (/* binding */ portsIn),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
// What an app's log and its use of memory show, on any platform.

// With both bounded, no log can make a pattern slow.
const MOST_CHARACTERS = 256 * 1024;
const LONGEST_LINE = 400;
const ANNOUNCEMENT = /\b(?:listening|running|started|serving|ready|available)\b|\b(?:Local|Network):/i;
const OTHER_LISTENER = /debugger|inspector|metrics|prometheus|database|postgres|mysql|redis|mongo|connect|proxy|\bnot\b/i;
const PORT = /(?:\bport:? ?|(?:localhost|\d\.\d{1,3}\.\d{1,3}\.\d{1,3}|\]|::| \*?):|listening on )(\d{2,5})\b(?![.:-]\d| ?ms)/i;
/** What Bun, Node, Go, Rust and the JVM print when an uncaught error ends the process. */
const CRASH = /^(?:Bun v\d+\.\d+\.\d+\S* \(.+\)$|Node\.js v\d+\.\d+\.\d+$|panic: |thread 'main'.* panicked at |Exception in thread "main" )/;
function showsCrash(log) {
    return lastLines(log).some((line) => CRASH.test(line));
}
/** The ports on which an app's log says that it listens. */
function announcedPorts(log) {
    return [...new Set(lastLines(log).filter(isAnnouncement).flatMap(portsIn))];
}
function isAnnouncement(line) {
    return ANNOUNCEMENT.test(line) && !OTHER_LISTENER.test(line);
}
function portsIn(line) {
    const port = PORT.exec(line)?.[1];
    return port ? [Number(port)] : [];
}
function lastLines(log) {
    const lines = log.slice(-MOST_CHARACTERS).split(/[\r\n]+/);
    return lines.map((line) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(line.slice(0, LONGEST_LINE)).trim()).filter(Boolean);
}
/** Samples are far apart, so the last one before the kill is seldom at the very limit. */
const NEARLY_FULL = 0.95;
/** As `Evidence.outOfMemory`. */
function describeFullMemory(peak, limit, unit) {
    const show = (amount) => Number(amount.toFixed(unit === "GB" ? 2 : 0));
    return limit > 0 && peak >= limit * NEARLY_FULL
        ? `Memory reached ${show(peak)} of ${show(limit)} ${unit}`
        : undefined;
}


/***/ }),

/***/ 1052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ warning),
/* harmony export */   ok: () => (/* binding */ ok)
/* harmony export */ });
function ok(subject, text) {
    return { level: "ok", subject, text };
}
function warning(subject, text, fix) {
    return { level: "warning", subject, text, fix };
}


/***/ }),

/***/ 5246:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gx: () => (/* binding */ previewKey),
/* harmony export */   bX: () => (/* binding */ isKeyOf),
/* harmony export */   gz: () => (/* binding */ previewName),
/* harmony export */   wr: () => (/* binding */ readPreviewName)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6290);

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

/***/ 4506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMANDS)
/* harmony export */ });
/** What the help says of each command, and what a headline calls it and its success. */
const COMMANDS = {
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
    doctor: { help: "Check the token, the project and the permissions", subject: "Set-up check", done: "Set-up checked" },
    connect: { help: "Link the project to this repository", subject: "Connecting", done: "Repository connected" },
    disconnect: {
        help: "Unlink the project from its repository",
        subject: "Disconnecting",
        done: "Repository disconnected",
    },
};


/***/ }),

/***/ 4448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mb: () => (/* binding */ rowKeyPrefix),
/* harmony export */   pC: () => (/* binding */ rowStateOf),
/* harmony export */   px: () => (/* binding */ rowKeyOf),
/* harmony export */   xj: () => (/* binding */ STATES)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6290);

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

/***/ 6716:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ renderDetails),
/* harmony export */   v: () => (/* binding */ renderError)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6290);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4285);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(206);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6934);




const MOST_NAMES = 40;
function renderDetails(apps) {
    const warnings = remarks(apps, (app) => app.warnings ?? []);
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .blocks */ .Bv)(...failures(apps), apps.some((app) => app.log?.tail === _plain_js__WEBPACK_IMPORTED_MODULE_2__/* .CUT */ .T6) && "Logs were left out to fit GitHub's size limit. The run has them.", 
    // Indented as a list, they would seem to be the contents of the folded log above.
    (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraphs */ .qN)(remarks(apps, (app) => [app.reason ?? "", ...(app.notes ?? []), (0,_status_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingSentence */ .PZ)(app.pending)])), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(`⚠️ ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings.length, "warning")}`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .bullets */ .e5)(warnings)), variables(apps));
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
    const rest = all.length - MOST_NAMES;
    return all.slice(0, MOST_NAMES).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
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

/***/ 4512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ML: () => (/* binding */ runError),
/* harmony export */   US: () => (/* binding */ commentHeadline),
/* harmony export */   W0: () => (/* binding */ runLead),
/* harmony export */   iV: () => (/* binding */ runHeadline),
/* harmony export */   pi: () => (/* binding */ runPlace)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6290);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4506);
/* harmony import */ var _comment_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4448);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4285);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6934);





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
    if (command === "deploy" && result.behind)
        return { icon: "⚠️", words: BEHIND };
    switch (outcome) {
        case "failed":
            return error?.code === "CANCELED" ? of("cancelled", `${subject} cancelled`) : of("failed", `${subject} failed`);
        case "skipped":
            return of("skipped", `${subject} skipped`);
        case "planned":
            return { icon: "📋", words: "Dry run: nothing was changed" };
        case "ok":
            return of("ready", done);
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
    const aimedAtProduction = result.target?.role === "production" || command === "promote" || command === "rollback";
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

/***/ 4285:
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
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7271);
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(206);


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

/***/ 206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   T6: () => (/* binding */ CUT),
/* harmony export */   TN: () => (/* binding */ oneLine)
/* harmony export */ });
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7271);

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
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2261);
/* harmony import */ var _variables_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2165);



const REMEMBERED_PROGRESS = 200;
/** Silence looks like a hang, and some CIs end a job for it. */
const LONGEST_SILENCE_MS = 20_000;
/** The one way out for progress: the log and the comment both listen here. Lines and titles leave it safe to print. */
class Reporter extends node_events__WEBPACK_IMPORTED_MODULE_0__.EventEmitter {
    secrets;
    errorDocs;
    warnings = new Set();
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
        const beat = () => this.say(`Still at work after ${(0,_system_duration_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a)(Date.now() - startedAt)}`, "progress");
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

/***/ 7011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ shortenRow),
/* harmony export */   oA: () => (/* binding */ DETAIL_LEVELS),
/* harmony export */   pY: () => (/* binding */ shortenApp)
/* harmony export */ });
/* harmony import */ var _plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(206);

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

/***/ 6934:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J4: () => (/* binding */ statusOfApp),
/* harmony export */   PL: () => (/* binding */ endedBadly),
/* harmony export */   PZ: () => (/* binding */ pendingSentence),
/* harmony export */   V8: () => (/* binding */ logTitle),
/* harmony export */   VD: () => (/* binding */ PRODUCTION_SENTENCES),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   hm: () => (/* binding */ worstOf),
/* harmony export */   jT: () => (/* binding */ liveAddress),
/* harmony export */   q9: () => (/* binding */ variableChanges)
/* harmony export */ });
/* harmony import */ var _system_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2261);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6290);
/* harmony import */ var _comment_row_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4448);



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


/***/ }),

/***/ 3938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ loadSource)
});

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(8731);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/header.js + 2 modules
var header = __webpack_require__(6532);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/pax.js
var pax = __webpack_require__(750);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(5703);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/source/event-loop.ts


const SLICE_MS = 10;
let sliceEndsAt = 0;
let nextSlice;
/**
 * Synchronous reads are several times faster than asynchronous ones on small files. Awaiting this between them lets
 * signals and sockets through. Every loop shares one time slice, so a hundred apps hold the process no longer than one.
 */
async function yieldToEventLoop() {
    while (performance.now() >= sliceEndsAt) {
        nextSlice ??= (0,external_node_timers_promises_.setImmediate)().then(() => {
            nextSlice = undefined;
            sliceEndsAt = performance.now() + SLICE_MS;
        });
        await nextSlice;
    }
    (0,deadline/* currentSignal */.e3)().throwIfAborted();
}

// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(5261);
;// CONCATENATED MODULE: ./src/source/read.ts



/** Neither follows a link nor waits on a pipe, should one have taken the file's place. */
const PLAIN_FILE = external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NOFOLLOW | external_node_fs_.constants.O_NONBLOCK;
const chunk = Buffer.allocUnsafe(256 * 1024);
/** A file's content. All callers share one buffer, so use each chunk before awaiting anything. */
function* chunksOf(root, file) {
    if (!file.hasAddedCr)
        return yield* chunksOnDisk(root, file);
    const content = readWithoutCr(root, file.path);
    if (content.length !== file.size)
        throw changed(file.path);
    for (let at = 0; at < content.length; at += chunk.length)
        yield content.subarray(at, at + chunk.length);
}
function readWithoutCr(root, path) {
    try {
        return Buffer.from((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path), "latin1").replaceAll("\r\n", "\n"), "latin1");
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
}
function* chunksOnDisk(root, { path, size }) {
    let descriptor;
    let left = size;
    try {
        descriptor = (0,external_node_fs_.openSync)((0,external_node_path_.join)(root, path), PLAIN_FILE);
        for (let read = (0,external_node_fs_.readSync)(descriptor, chunk); read > 0; read = (0,external_node_fs_.readSync)(descriptor, chunk)) {
            left -= read;
            if (left < 0)
                break;
            yield chunk.subarray(0, read);
        }
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
    if (left !== 0)
        throw changed(path);
}
function changed(path) {
    return refusal(path, "It changed while Branchline was reading the source.");
}
function unreadable(path, cause) {
    return refusal(path, `The system answered ${cause.code}.`);
}
function refusal(path, why) {
    return new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `\`${path || "."}\` cannot be read.`,
        why,
        fix: "Keep it readable and unchanged during the run. If the app does not need it, untrack it and have Git ignore it.",
    });
}

// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(8371);
;// CONCATENATED MODULE: ./src/source/selection.ts



const TRIM = "Narrow `path` and `watch`, or untrack what the build does not need and list it in `.gitignore`.";
function enforceSourceLimits(files, bytes) {
    (0,limits/* enforceLimit */.y8)("sourceFiles", files, "The app's source", TRIM);
    (0,limits/* enforceLimit */.y8)("sourceBytes", bytes, "The app's source", TRIM);
}
/** A set of a tree's files. A link that is added brings its target along, or is left out. */
class Selection {
    tree;
    appPath;
    /** What would be in it, if the checkout had it. */
    missing = new Set();
    /** Committed links that lead out of the checkout, or in a circle, and so are left out. */
    linksOut = new Set();
    paths = new Set();
    links = new Set();
    constructor(tree, appPath) {
        this.tree = tree;
        this.appPath = appPath;
    }
    async addFolder(folder, isLeftOut = () => false) {
        if ((await this.tree.kindOf(folder, "")) === "missing")
            this.add(folder, "missing");
        await this.tree.walk(folder, (path, kind) => (kind === "folder" ? !isLeftOut(path) : this.add(path, kind)));
    }
    /** Adds the files of these names that `folder` has, and tells whether there were any. */
    async addEntries(folder, names) {
        const entries = await this.tree.entriesOf(folder);
        const added = names.filter((name) => {
            const path = (0,source_paths/* childOf */.GG)(folder, name);
            const kind = entries.get(path);
            return kind !== undefined && kind !== "folder" && this.add(path, kind);
        });
        return added.length > 0;
    }
    /** A glob that matches a folder takes all that is in it. */
    async addMatches(globs) {
        const visit = (path, kind) => kind === "folder" || (globs.matches(path, ...(0,source_paths/* foldersAbove */.Zv)(path)) && this.add(path, kind));
        for (const { base } of globs.reaches) {
            const kind = await this.tree.kindOf(base, "");
            if (kind === "folder")
                await this.tree.walk(base, visit);
            else if (kind === "missing")
                this.add(base, kind);
            else if (kind)
                visit(base, kind);
        }
    }
    /** Sorted by path. Refuses a source that is over the limits, having read no content. */
    async files() {
        const targets = await this.followLinks();
        const files = [];
        let bytes = 0;
        for (const path of [...this.paths, ...targets.keys()].sort()) {
            if (files.length % 64 === 0)
                await yieldToEventLoop();
            const file = this.tree.describe(path, targets.get(path));
            bytes += file.size;
            enforceSourceLimits(files.push(file), bytes);
        }
        return files;
    }
    add(path, kind) {
        ({ file: this.paths, link: this.links, missing: this.missing })[kind].add(path);
        enforceSourceLimits(this.paths.size + this.links.size, 0);
        return true;
    }
    /** The target of each link that is deployed. */
    async followLinks() {
        const targets = new Map();
        const walked = new Set();
        for (const link of this.links) {
            await yieldToEventLoop();
            const target = await this.tree.resolveLink(link);
            const { isTracked } = this.tree.describe(link, "");
            if (target === undefined && isTracked)
                this.linksOut.add(link);
            if (target === undefined)
                continue;
            const kind = await this.tree.kindOf(target, (0,source_paths/* isWithin */.UO)(this.appPath, target) ? this.appPath : "");
            // A committed link may lead to what the install or the build makes.
            if (kind === "file" || kind === "folder" || isTracked)
                targets.set(link, target);
            if (kind === "file" || kind === "missing")
                this.add(target, kind);
            if (kind === "folder" && !walked.has(target))
                await this.addFolder(target);
            walked.add(target);
        }
        return targets;
    }
}

;// CONCATENATED MODULE: ./src/source/archive.ts















const BLOCK = 512;
/** Each batch costs a trip to the compressor's thread. */
const BATCH = 512 * 1024;
/** Compression is most of the work, and the default level takes far longer for an archive that is barely smaller. */
const GZIP = { level: 4, chunkSize: BATCH };
const ZEROS = Buffer.alloc(2 * BLOCK);
const scratchFolder = (0,promises/* once */.Oo)(async () => {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "branchline-source-"));
    process.once("exit", () => (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true }));
    return folder;
});
async function writeArchive(root, files, base) {
    const signal = (0,deadline/* currentSignal */.e3)();
    const entries = await entriesBelow(files, base);
    const file = (0,external_node_path_.join)(await scratchFolder(), `${(0,external_node_crypto_.randomUUID)()}.tar.gz`);
    const output = (0,external_node_fs_.createWriteStream)(file, { highWaterMark: BATCH });
    try {
        await (0,promises_.pipeline)(batches(tarOf(root, entries)), (0,external_node_zlib_.createGzip)(GZIP), output, { signal });
    }
    catch (fault) {
        signal.throwIfAborted();
        throw fault;
    }
    return { file, size: output.bytesWritten };
}
/** The library's own packer cannot rename an entry or leave hard links alone, so we use only its headers. */
function* tarOf(root, entries) {
    // Not a fixed time: web servers make a file's ETag from its time and size.
    const mtime = new Date();
    const folders = new Set([""]);
    for (const { name, file, link } of entries) {
        for (const folder of folders.has((0,source_paths/* parentOf */.gN)(name)) ? [] : (0,source_paths/* foldersAbove */.Zv)(name).reverse()) {
            if (!folders.has(folder))
                yield* headerOf({ path: `${folder}/`, type: "Directory", mode: 0o755, mtime });
            folders.add(folder);
        }
        if (link !== undefined) {
            yield* headerOf({ path: name, type: "SymbolicLink", linkpath: link, mode: 0o777, mtime });
            continue;
        }
        yield* headerOf({ path: name, type: "File", size: file.size, mode: file.executable ? 0o755 : 0o644, mtime });
        yield* chunksOf(root, file);
        yield ZEROS.subarray(0, (BLOCK - (file.size % BLOCK)) % BLOCK);
    }
    yield ZEROS;
}
function* headerOf(data) {
    const block = Buffer.alloc(BLOCK);
    const needsPax = new header/* Header */.Y({ size: 0, uid: 0, gid: 0, ...data }).encode(block);
    if (needsPax)
        yield new pax/* Pax */.u({ path: data.path, linkpath: data.linkpath }).encode();
    yield block;
}
async function* batches(parts) {
    let batch = Buffer.allocUnsafe(2 * BATCH);
    let filled = 0;
    for (const part of parts) {
        filled += part.copy(batch, filled);
        if (filled < BATCH)
            continue;
        yield batch.subarray(0, filled);
        await yieldToEventLoop();
        [batch, filled] = [Buffer.allocUnsafe(2 * BATCH), 0];
    }
    yield batch.subarray(0, filled);
}
/** What an archive of `base` holds. A link that leaves `base` would dangle there, so its target takes its place. */
async function entriesBelow(files, base) {
    const entries = [];
    let [count, bytes] = [0, 0];
    const place = async (path, at, followed) => {
        for (const file of filesAt(files, path)) {
            if (count % 64 === 0)
                await yieldToEventLoop();
            bytes += file.size;
            enforceSourceLimits(++count, bytes);
            const name = file.path === path ? at : (0,source_paths/* childOf */.GG)(at, (0,source_paths/* below */.Gz)(path, file.path));
            const target = file.link === undefined ? undefined : (0,source_paths/* targetOf */.$r)(file.path, file.link);
            if (target === undefined)
                entries.push({ name, file, link: undefined });
            else if ((0,source_paths/* isWithin */.UO)(base, target))
                entries.push({ name, file, link: (0,source_paths/* linkTo */.uM)(name, (0,source_paths/* below */.Gz)(base, target)) });
            else if (followed.includes(file.path))
                throw endlessLink(file.path, base);
            else
                await place(target, name, [...followed, file.path]);
        }
    };
    await place(base, "", []);
    return entries;
}
/** The file at `path`, or those in the folder there. `files` is sorted, and "0" follows "/". */
function filesAt(files, path) {
    if (path === "")
        return files;
    const file = files[firstFrom(files, path)];
    return file?.path === path ? [file] : files.slice(firstFrom(files, `${path}/`), firstFrom(files, `${path}0`));
}
function firstFrom(files, path) {
    let [low, high] = [0, files.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if ((files[middle]?.path ?? "") < path)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function endlessLink(path, base) {
    return new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `The symlink \`${path}\` cannot be uploaded.`,
        why: `It leaves \`${base}\`, so its target must be copied in, but that target leads back to the link.`,
        fix: "Point the link at only what the app needs, or remove it.",
    });
}

;// CONCATENATED MODULE: ./src/source/imports.ts
// A member can use another without declaring it: through a hoisted install, a bundler's alias or a relative path.





const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx|s?css)$|\/[jt]sconfig[\w.-]*\.json$/;
/** Larger files are bundles or data. */
const MOST_BYTES = 1024 * 1024;
const PACKAGE = /\b(?:from|import|require|use)[ (]{0,3}["']((?:@[\w.-]+\/)?[\w.-]+)["'/]/g;
const PATH_UP = /["'`](\.\.\/[^"'`\s]{1,300})["'`]/g;
/** Several apps can share a file, which is read once. */
const known = new WeakMap();
/** The folders of the members that these files name. */
async function findImportedMembers(root, files, { members }) {
    const byName = new Map([...members].map(([folder, manifest]) => [manifest?.name, folder]));
    const read = (file) => {
        let text = "";
        for (const chunk of chunksOf(root, file))
            text += chunk.toString("latin1");
        const named = [...text.matchAll(PACKAGE)].map(([, name]) => byName.get(name));
        const reached = [...text.matchAll(PATH_UP)].map(([, way = ""]) => {
            const path = external_node_path_.posix.join((0,source_paths/* parentOf */.gN)(file.path), way);
            return [path, ...(0,source_paths/* foldersAbove */.Zv)(path)].find((folder) => members.has(folder));
        });
        return [...new Set([...named, ...reached])].filter((folder) => folder !== undefined);
    };
    const found = new Set();
    for (const file of files.filter(({ path, size, link }) => !link && size <= MOST_BYTES && CODE.test(path))) {
        await yieldToEventLoop();
        for (const folder of (0,promises/* remember */.kY)(known, file, () => read(file)))
            found.add(folder);
    }
    return found;
}

// EXTERNAL MODULE: ./src/source/package-manager.ts
var package_manager = __webpack_require__(375);
// EXTERNAL MODULE: ./src/source/source.ts
var source = __webpack_require__(4396);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(2857);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(178);
// EXTERNAL MODULE: ./src/system/yaml.ts
var yaml = __webpack_require__(2450);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/source/globs.ts



/** A list of globs in which those that start with `!` take away from the others. */
class Globs {
    /** Where matches can be: at or under `base`, and no deeper than `depth`. */
    reaches;
    isWanted;
    isUnwanted;
    constructor(globs) {
        const wanted = globs.filter((glob) => !glob.startsWith("!")).map(normalize);
        const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => normalize(glob.slice(1)));
        this.isWanted = picomatch_default()(wanted, { dot: true });
        this.isUnwanted = picomatch_default()(unwanted, { dot: true });
        this.reaches = wanted.map((glob) => ({
            base: glob === "." ? "" : picomatch_default().scan(glob, { unescape: true }).base,
            depth: glob.includes("**") ? Number.POSITIVE_INFINITY : (0,source_paths/* depthOf */.d1)(glob),
        }));
    }
    /** Whether any of these names of one thing is wanted, and none is taken away. */
    matches(...paths) {
        const names = paths.map((path) => path || ".");
        return names.some((name) => this.isWanted(name)) && !names.some((name) => this.isUnwanted(name));
    }
}
/** `glob`, which starts at `folder`, as seen from the root. */
function globIn(folder, glob) {
    const sign = glob.startsWith("!") ? "!" : "";
    return sign + external_node_path_.posix.join(folder.replace(/[*?[\]{}()!|]/g, "\\$&"), glob.slice(sign.length));
}
function normalize(glob) {
    // The library would read a folder such as Next.js's "(shop)" as a group that matches "shop".
    const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
    return external_node_path_.posix.normalize(literal).replace(/^\/|\/$/g, "") || ".";
}

// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(8673);
;// CONCATENATED MODULE: ./src/source/workspace.ts








const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = schemas/* object */.Ikc({ packages: schemas/* union */.KCZ([schemas/* array */.YOg(schemas/* string */.YjP()), schemas/* literal */.euz("")]).nullish() });
const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/;
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;
/** The nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
async function findWorkspace(tree, appPath) {
    for (const folder of (0,source_paths/* foldersAbove */.Zv)(appPath)) {
        const written = (await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? [];
        const globs = new Globs(written.map((glob) => glob.replaceAll("\\", "/")));
        const app = globs.matches((0,source_paths/* below */.Gz)(folder, appPath)) && (await tree.packageIn(appPath));
        if (app)
            return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
    }
    return undefined;
}
/** The checkout's packages that the one in `folder` depends on, directly or not: each after those that it needs. */
async function packagesUsedBy(tree, folder, workspace) {
    const reached = new Set();
    const ordered = [];
    const visit = async (user) => {
        if (reached.has(user))
            return;
        reached.add(user);
        for (const [name, range = ""] of (0,source_package/* dependenciesOf */.h)((await tree.packageIn(user)) ?? {})) {
            const way = PATH_RANGE.exec(range)?.[1];
            const path = way && external_node_path_.posix.join(user, way.replaceAll("\\", "/")).replace(/\/$/, "");
            const kind = path && (await tree.kindOf(path, ""));
            if (path && (kind === "folder" || kind === "missing"))
                await visit(path);
            for (const member of workspace ? membersMeantBy(workspace, name, range) : [])
                await visit(member);
        }
        ordered.push(user);
    };
    await visit(folder);
    return ordered.slice(0, -1);
}
/** A sparse checkout can lack a member's manifest, and then only its folder or the range hints at its name. */
function membersMeantBy({ members }, dependency, range) {
    const name = ALIAS_RANGE.exec(range)?.[1] ?? dependency;
    const named = [...members].filter(([, manifest]) => manifest?.name === name);
    const unknown = [...members].filter(([, manifest]) => !manifest);
    const namesakes = unknown.filter(([folder]) => external_node_path_.posix.basename(folder) === external_node_path_.posix.basename(name));
    const found = [named, namesakes, range.startsWith("workspace:") ? unknown : []].find(({ length }) => length > 0);
    return found?.map(([folder]) => folder) ?? [];
}
async function findMembers(tree, folder, globs) {
    const folders = new Set();
    for (const { base, depth } of globs.reaches) {
        const start = base === "" ? folder : (0,source_paths/* childOf */.GG)(folder, base);
        if ((await tree.kindOf(start, folder)) !== "folder")
            continue;
        await tree.walk(start, (path, kind) => {
            if (kind === "folder")
                return !path.endsWith("/node_modules") && (0,source_paths/* depthOf */.d1)((0,source_paths/* below */.Gz)(folder, path)) <= depth;
            const parent = (0,source_paths/* parentOf */.gN)(path);
            if (path.endsWith("/package.json") && parent !== folder && globs.matches((0,source_paths/* below */.Gz)(folder, parent))) {
                folders.add(parent);
            }
            return true;
        });
    }
    const members = new Map();
    for (const path of folders)
        members.set(path, await tree.packageIn(path));
    return members;
}
async function readPnpmGlobs(tree, folder) {
    const path = (0,source_paths/* childOf */.GG)(folder, PNPM_WORKSPACE);
    const text = (await tree.entriesOf(folder)).has(path) && (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(tree.root, path)));
    if (!text)
        return undefined;
    const value = (0,yaml/* parseYaml */.h)(path, text);
    const checked = value instanceof error/* InvalidValue */.h6 ? undefined : PnpmWorkspace.safeParse(value || {}).data;
    if (checked)
        return checked.packages || undefined;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why: value instanceof error/* InvalidValue */.h6 ? `It ${value.complaint}.` : "Its `packages` is not a plain list of globs.",
        fix: "Mend the file. Quote a glob that starts with `*` or `!`.",
    });
}

;// CONCATENATED MODULE: ./src/source/choose.ts
// Which of a checkout's files go with one app, and which of those count as its content.









/** What a workspace's root holds for people and for GitHub. A change to it must not deploy every member. */
const SHAPES_NO_BUILD = /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;
async function chooseSource(tree, appPath, watched) {
    const workspace = await findWorkspace(tree, appPath);
    const used = await packagesUsedBy(tree, appPath, workspace);
    const selection = new Selection(tree, appPath);
    for (const folder of [appPath, ...used])
        await selection.addFolder(folder);
    await selection.addMatches(watched);
    const { files, hashed, missing } = await (workspace
        ? asMember(tree, selection, workspace)
        : alone(tree, selection, appPath));
    const absent = missing.map((path) => tree.describeMissing(path));
    const hash = await hashContent(tree, hashed, absent);
    const gaps = [
        ...absent.map(({ path, mode }) => ({ path, cause: mode === "submodule" ? mode : "sparse" })),
        ...(await tree.lfsPointersAmong(hashed)).map((path) => ({ path, cause: "lfs" })),
    ];
    const installPath = workspace?.folder ?? appPath;
    return {
        root: tree.root,
        appPath,
        installPath,
        manifest: await tree.packageIn(appPath),
        packageManager: await (0,package_manager/* findPackageManager */.Lr)((0,external_node_path_.join)(tree.root, installPath), (name) => (0,source/* hasFile */.j)({ files }, (0,source_paths/* childOf */.GG)(installPath, name))),
        usedPackages: await Promise.all(used.map(async (folder) => ({ folder, manifest: await tree.packageIn(folder) }))),
        files,
        gaps,
        linksOut: [...selection.linksOut],
        ignoredWithoutGit: tree.ignoredWithoutGit(installPath),
        hash,
    };
}
/** `absent` counts too, since a platform that clones the repository gets it all the same. */
async function hashContent(tree, files, absent) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    for (const file of files) {
        await yieldToEventLoop();
        const content = file.link === undefined ? await tree.digest(file) : `link to ${file.link}`;
        hash.update(`${file.path}\0${file.executable}\0${content}\0`);
    }
    for (const { path, objectId } of absent)
        hash.update(`${path}\0${objectId}\0`);
    return hash.digest("hex");
}
async function alone(tree, selection, appPath) {
    const files = await selection.files();
    const own = { files, hashed: files, missing: [...selection.missing] };
    for (const folder of [appPath, ...(0,source_paths/* foldersAbove */.Zv)(appPath)]) {
        if (!(await selection.addEntries(folder, package_manager/* LOCKFILES */.JA)))
            continue;
        if (folder === appPath)
            break;
        // Where a sparse checkout lacks the lockfile above a package, it may lack the sign of a workspace too.
        const missing = (await tree.packageIn(appPath)) ? [...selection.missing] : own.missing;
        return { files, hashed: await selection.files(), missing };
    }
    return own;
}
async function asMember(tree, selection, workspace) {
    const { folder, members } = workspace;
    await addImportedMembers(tree, selection, workspace);
    const own = new Set([...(await selection.files()).map(({ path }) => path), ...selection.missing]);
    await selection.addFolder(folder, (subfolder) => members.has(subfolder));
    // The root's own scripts run during an install, and may use the members that it depends on.
    for (const used of await packagesUsedBy(tree, folder, workspace))
        await selection.addFolder(used);
    // An install by lockfile fails unless it finds every member.
    for (const [member, manifest] of members)
        if (manifest)
            await selection.addEntries(member, ["package.json"]);
    const files = await selection.files();
    const counts = (path) => own.has(path) || !(0,source_paths/* isWithin */.UO)(folder, path) || !SHAPES_NO_BUILD.test((0,source_paths/* below */.Gz)(folder, path));
    return { files, hashed: files.filter(({ path }) => counts(path)), missing: [...selection.missing].filter(counts) };
}
/** With all that those need in turn. */
async function addImportedMembers(tree, selection, workspace) {
    const added = new Set([selection.appPath]);
    for (let count = 0; added.size > count;) {
        count = added.size;
        for (const member of await findImportedMembers(tree.root, await selection.files(), workspace)) {
            if (added.has(member))
                continue;
            added.add(member);
            for (const folder of [member, ...(await packagesUsedBy(tree, member, workspace))])
                await selection.addFolder(folder);
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./src/source/copy.ts







const AT_ONCE = 8;
async function copyFiles(root, files, folder) {
    const parents = new Set(["", ...files.map(({ path }) => (0,source_paths/* parentOf */.gN)(path))]);
    await forEach([...parents], (parent) => (0,external_node_fs_promises_.mkdir)((0,external_node_path_.join)(folder, parent), { recursive: true }));
    await forEach(files, async ({ path, link, executable, hasAddedCr }) => {
        if (link !== undefined)
            return;
        const copy = (0,external_node_path_.join)(folder, path);
        if (hasAddedCr)
            await (0,external_node_fs_promises_.writeFile)(copy, readWithoutCr(root, path));
        else
            await (0,external_node_fs_promises_.copyFile)((0,external_node_path_.join)(root, path), copy, external_node_fs_.constants.COPYFILE_FICLONE);
        if (executable)
            await (0,external_node_fs_promises_.chmod)(copy, 0o755);
    });
    // Last, because Windows must see a link's target to know which kind of link to make.
    await forEach(files, async ({ path, link }) => {
        if (link !== undefined)
            await (0,external_node_fs_promises_.symlink)(link, (0,external_node_path_.join)(folder, path));
    });
}
/** Settles only when nothing is being written any more, so that the caller can remove the folder after a failure. */
async function forEach(items, work) {
    // A generator ends for all its readers when one of them throws.
    const queue = (function* () {
        yield* items;
    })();
    const drain = async () => {
        for (const item of queue) {
            (0,deadline/* currentSignal */.e3)().throwIfAborted();
            await work(item);
        }
    };
    await (0,promises/* finishAll */.t8)(Array.from({ length: AT_ONCE }, drain));
}

// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(2005);
;// CONCATENATED MODULE: ./src/source/git-listing.ts





const MODES = { "100644": "file", "100755": "executable", "120000": "link", "160000": "submodule" };
/** A status letter; for a tracked path its mode, id and stage; with `--eol` its line ends; and the path. */
const LINE = /(.) (?:(?<!\? )(\d+) (\w+) \d\t)?([^\0]+)\0/gy;
const TRACKED = { isTracked: true };
const UNTRACKED = { isTracked: false };
/** A Git hook is given these, and they would send a question about a submodule to the repository around it. */
const NAMES_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/;
/** The files of one repository as Git lists them: all that it tracks, and the others that it does not ignore. */
class GitListing {
    workTree;
    folders = new Map();
    lfsFiles = (0,promises/* once */.Oo)(async () => {
        const paths = await this.workTree.git.listFiles("--", ":(attr:filter=lfs)");
        return paths === undefined ? undefined : new Set(paths.split("\0"));
    });
    constructor(workTree) {
        this.workTree = workTree;
    }
    /** Nothing when Git is not installed, or cannot read the repository at `folder`. */
    static async read(root, folder, environment) {
        const own = Object.entries(environment).filter(([name]) => !NAMES_REPOSITORY.test(name));
        const git = new system_git/* Git */.T((0,external_node_path_.join)(root, folder), Object.fromEntries(own));
        const settings = await git.settings("core.filemode", "core.autocrlf", "core.eol");
        const isOff = (name) => /^(?:false|no|off|0|input|lf)$/i.test(settings.get(name) ?? "");
        const isOn = (name) => settings.has(name) && !isOff(name);
        const addsCr = process.platform === "win32" || isOn("core.autocrlf") || settings.get("core.eol") === "crlf";
        return new GitListing({ git, folder, hasFileModes: !isOff("core.filemode"), addsCr }).list([]);
    }
    get hasFileModes() {
        return this.workTree.hasFileModes;
    }
    /** What Git would list in an ignored folder if only the rules for its contents held. */
    async unignoring(folder) {
        const path = (0,source_paths/* below */.Gz)(this.workTree.folder, folder);
        const way = [path, ...(0,source_paths/* foldersAbove */.Zv)(path).slice(0, -1)];
        const rules = way.map((each) => `--exclude=!/${each.replace(/[*?[\\ ]/g, "\\$&")}/`);
        return (await new GitListing(this.workTree).list([...rules, "--", `:(literal)${path}`])) ?? this;
    }
    /** By path. */
    entriesOf(folder) {
        return this.folders.get(folder) ?? new Map();
    }
    entryAt(path) {
        return this.folders.get((0,source_paths/* parentOf */.gN)(path))?.get(path);
    }
    async isInLfs(path) {
        return (await this.lfsFiles())?.has((0,source_paths/* below */.Gz)(this.workTree.folder, path)) ?? true;
    }
    async list(narrowing) {
        const { git, folder, addsCr } = this.workTree;
        const options = ["-t", "--stage", "--others", "--exclude-standard", "--exclude=node_modules"];
        // `--eol` reads every file, so it is asked for only where it can matter.
        const listing = await git.listFiles(...options, ...(addsCr ? ["--eol"] : []), ...narrowing);
        if (listing === undefined)
            return undefined;
        const alike = new Map();
        let count = 0;
        for (const [, status, digits, id, rest = ""] of listing.matchAll(LINE)) {
            if (count++ % 1024 === 0)
                await yieldToEventLoop();
            const pathAt = addsCr ? rest.indexOf("\t") + 1 : 0;
            const mode = MODES[digits];
            const objectId = status === "S" || mode === "submodule" ? id : undefined;
            // A file whose attributes ask for CRLF has it in every checkout.
            const hasAddedCr = /^i\/lf +w\/crlf (?!.*eol=crlf)/.test(rest.slice(0, pathAt));
            const describe = () => ({ isTracked: true, mode, objectId, hasAddedCr });
            const entry = mode ? (0,promises/* remember */.kY)(alike, `${mode} ${objectId} ${hasAddedCr}`, describe) : UNTRACKED;
            // A repository that is not a submodule ends in a slash.
            this.add((0,source_paths/* childOf */.GG)(folder, rest.slice(pathAt).replace(/\/$/, "")), entry);
        }
        return this;
    }
    add(path, entry) {
        const parent = (0,source_paths/* parentOf */.gN)(path);
        const siblings = (0,promises/* remember */.kY)(this.folders, parent, () => new Map());
        const known = siblings.get(path);
        if (known?.mode || (known && !entry.isTracked) || known === entry)
            return;
        siblings.set(path, entry);
        if (parent !== this.workTree.folder)
            this.add(parent, entry.isTracked ? TRACKED : UNTRACKED);
    }
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/source/ignore-rules.ts



async function readRuleSet(file, folder, rank) {
    // The library would trim the macOS rule "Icon\r" to "Icon", and drop every folder of that name.
    const lines = ((await (0,text_file/* readTextFile */.Gu)(file)) ?? "").split("\n").filter((line) => line !== "Icon\r");
    return { folder, rank, rules: noRules().add(lines) };
}
/** Judges the entries of one folder, whatever the rules say of the folder itself. */
function judgeEntries(folder, sets) {
    const ranked = sets
        .toSorted((one, other) => one.rank - other.rank || other.folder.length - one.folder.length)
        .map((set) => {
        const way = openWay((0,source_paths/* depthOf */.d1)((0,source_paths/* below */.Gz)(set.folder, folder)));
        return { from: set.folder, rules: noRules().add(set.rules).add(way) };
    });
    return (path) => {
        for (const { from, rules } of ranked) {
            const { ignored, unignored } = rules.test((0,source_paths/* below */.Gz)(from, path));
            if (ignored || unignored)
                return ignored;
        }
        return undefined;
    };
}
const openWays = [];
/** The library ignores all that lies in an ignored folder, but another file's rule may have brought that folder back. */
function openWay(depth) {
    openWays[depth] ??= noRules().add(Array.from({ length: depth }, (_, level) => `!/${"*/".repeat(level + 1)}`));
    return openWays[depth];
}
function noRules() {
    // Without `allowRelativePaths`, the library throws on a file named "...".
    return ignore_default()({ ignorecase: false, allowRelativePaths: true });
}

;// CONCATENATED MODULE: ./src/source/folder.ts
// Which entries of one folder are source. The platform's ignore files decide first, and then Git.







async function readFolder(rules, path, parent) {
    const found = listKinds(rules.root, path);
    const isRepository = found.delete((0,source_paths/* childOf */.GG)(path, ".git"));
    const [git, platformRules, gitignores] = await Promise.all([
        findGit(rules, path, parent, isRepository),
        readRules(rules.root, path, found, rules.ignoreFiles, parent?.platformRules),
        readRules(rules.root, path, found, [".gitignore"], isRepository ? [] : parent?.gitRules),
    ]);
    const excludes = isRepository && !git ? [await readRuleSet((0,external_node_path_.join)(rules.root, path, ".git/info/exclude"), path, 1)] : [];
    const gitRules = [...gitignores, ...excludes];
    const folder = { entries: new Map(), ignored: new Set(), restored: new Set(), git, platformRules, gitRules };
    const listed = git?.entriesOf(path);
    const [isExcluded, isGitIgnored] = [judgeEntries(path, platformRules), judgeEntries(path, gitRules)];
    let count = 0;
    for (const entry of new Set([...found.keys(), ...(listed?.keys() ?? [])])) {
        if (count++ % 64 === 0)
            await yieldToEventLoop();
        const known = listed?.get(entry);
        // Git can spell a name otherwise than the disk does.
        const onDisk = found.get(entry) ?? kindOf((0,external_node_fs_.lstatSync)((0,external_node_path_.join)(rules.root, entry), { throwIfNoEntry: false }));
        const kind = known?.isTracked ? trackedKind(rules.root, entry, onDisk, known) : onDisk;
        if (!kind || rules.withheld.has(entry) || (!known?.isTracked && isInstalled(entry)))
            continue;
        const pattern = kind === "folder" ? `${entry}/` : entry;
        const byPlatform = isExcluded(pattern);
        // Git misreads an ignore file in UTF-16, so a file that it does not track must pass our reading too.
        const isIgnored = (listed && !known) || ((kind === "folder" || !known?.isTracked) && isGitIgnored(pattern));
        if (isIgnored && byPlatform !== true)
            folder.ignored.add(entry);
        if (isIgnored && byPlatform === false && kind === "folder")
            folder.restored.add(entry);
        const isLeftOut = byPlatform ?? (isIgnored && !known?.isTracked);
        if (!isLeftOut)
            folder.entries.set(entry, kind);
    }
    return folder;
}
async function findGit({ root, environment, ignoredApp }, path, parent, isRepository) {
    if (isRepository)
        return GitListing.read(root, path, environment);
    // A submodule's files that were copied in are unknown to Git.
    if (!parent?.git || parent.git.entryAt(path)?.mode === "submodule")
        return undefined;
    const leadsToApp = ignoredApp !== undefined && (0,source_paths/* isWithin */.UO)(path, ignoredApp) && parent.ignored.has(path);
    return leadsToApp || parent.restored.has(path) ? parent.git.unignoring(path) : parent.git;
}
/** Nothing for a file that has been deleted, which is an edit like any other. */
function trackedKind(root, path, onDisk, { mode, objectId }) {
    if (mode === "submodule")
        return onDisk === "folder" && (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, path)).length > 0 ? onDisk : "missing";
    // Where symlinks are off, as on Windows, Git writes a file that holds the target.
    if (mode === "link" && onDisk === "file")
        return "link";
    if (onDisk || !mode)
        return onDisk ?? "folder";
    return objectId ? "missing" : undefined;
}
function isInstalled(path) {
    return /(?:^|\/)node_modules(?:\/|$)/.test(path);
}
async function readRules(root, folder, found, names, inherited = []) {
    const own = names.flatMap((name, rank) => 
    // Like Git, we do not follow an ignore file that is a link.
    found.get((0,source_paths/* childOf */.GG)(folder, name)) === "file" ? readRuleSet((0,external_node_path_.join)(root, folder, name), folder, rank) : []);
    return own.length === 0 ? inherited : [...inherited, ...(await Promise.all(own))];
}
function listKinds(root, folder) {
    try {
        const found = (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true });
        return new Map(found.map((entry) => [(0,source_paths/* childOf */.GG)(folder, entry.name), kindOf(entry)]));
    }
    catch (cause) {
        const { code } = cause;
        if (code === "ENOENT" || code === "ENOTDIR")
            return new Map();
        throw unreadable(folder, cause);
    }
}
function kindOf(entry) {
    if (entry?.isFile())
        return "file";
    if (entry?.isDirectory())
        return "folder";
    return entry?.isSymbolicLink() ? "link" : undefined;
}

;// CONCATENATED MODULE: ./src/source/tree.ts










const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:.+\r?\n)*oid sha256:/;
const LONGEST_LFS_POINTER = 1024;
const MOST_LINK_HOPS = 40;
/** The source in a checkout. It lists each folder and reads each file once, however many apps ask. */
class Tree {
    rules;
    root;
    reading = new Map();
    folders = new Map();
    packages = new Map();
    files = new Map();
    digests = new Map();
    pointers = new Set();
    constructor(rules) {
        this.rules = rules;
        this.root = rules.root;
    }
    /** Answers for a folder that is not source too, since an app may live in one. */
    async entriesOf(folder) {
        return (await this.folder(folder)).entries;
    }
    /** Undefined unless a walk from the folder `from` would come to `path`, or to a gap that hides it. */
    async kindOf(path, from) {
        if (path === from)
            return "folder";
        const above = await this.kindOf((0,source_paths/* parentOf */.gN)(path), from);
        if (above === "folder")
            return (await this.entriesOf((0,source_paths/* parentOf */.gN)(path))).get(path);
        return above === "missing" ? above : undefined;
    }
    /** Whether Git ignores the folder, or one above it. */
    async isIgnored(folder) {
        if (folder === "")
            return false;
        return (await this.folder((0,source_paths/* parentOf */.gN)(folder))).ignored.has(folder) || this.isIgnored((0,source_paths/* parentOf */.gN)(folder));
    }
    /** Visits every entry below `folder`, and enters a subfolder unless `visit` answers false. */
    async walk(folder, visit) {
        let seen = 0;
        for (const [path, kind] of await this.entriesOf(folder)) {
            if (seen++ % 256 === 0)
                await yieldToEventLoop();
            if (visit(path, kind) && kind === "folder")
                await this.walk(path, visit);
        }
    }
    /** Where a link ends up, unless that is outside the tree or among Git's own files. Nothing need be there. */
    async resolveLink(link) {
        const root = (0,paths/* realPath */.Ye)(this.root);
        let path = link;
        for (let hops = 0; hops < MOST_LINK_HOPS; hops++) {
            const target = targetOnDisk((0,external_node_path_.join)(root, path));
            if (target === undefined || !(0,paths/* isInside */.FK)(root, target))
                return undefined;
            path = (0,source_paths/* pathFrom */.Iw)(root, target);
            if (path.split("/").includes(".git"))
                return undefined;
            if ((await this.kindOf(path, "")) !== "link")
                return path;
        }
        return undefined;
    }
    packageIn(folder) {
        return (0,promises/* remember */.kY)(this.packages, folder, () => (0,source_package/* readPackage */.L)((0,external_node_path_.join)(this.root, folder)));
    }
    /** Of a path that a walk has come to. */
    describe(path, linkTarget) {
        const git = this.gitAt(path);
        const { isTracked = false, mode, hasAddedCr } = git?.entryAt(path) ?? {};
        if (linkTarget !== undefined)
            return { path, size: 0, executable: false, isTracked, link: (0,source_paths/* linkTo */.uM)(path, linkTarget) };
        return (0,promises/* remember */.kY)(this.files, path, () => {
            const stats = statsOf(this.root, path);
            // Where the disk keeps modes, a `chmod +x` since the checkout counts as any edit does.
            const executable = mode === "executable" || ((!mode || Boolean(git?.hasFileModes)) && (stats.mode & 0o100) !== 0);
            const file = { path, size: stats.size, executable, isTracked };
            return hasAddedCr ? { ...file, hasAddedCr, size: readWithoutCr(this.root, path).length } : file;
        });
    }
    /** What Git has at a missing path, or at the submodule that holds it. */
    describeMissing(missing) {
        const path = [missing, ...(0,source_paths/* foldersAbove */.Zv)(missing)].find((each) => this.gitAt(each)?.entryAt(each)) ?? missing;
        return { isTracked: true, ...this.gitAt(path)?.entryAt(path), path };
    }
    digest(file) {
        return (0,promises/* remember */.kY)(this.digests, file.path, async () => {
            const hash = (0,external_node_crypto_.createHash)("sha256");
            for (const chunk of chunksOf(this.root, file)) {
                hash.update(chunk);
                if (file.size < LONGEST_LFS_POINTER && LFS_POINTER.test(chunk.toString("latin1")))
                    this.pointers.add(file.path);
                await yieldToEventLoop();
            }
            const digest = hash.digest("base64");
            // A settled promise weighs several times its digest.
            this.digests.set(file.path, digest);
            return digest;
        });
    }
    /** Those of these files, whose digests are known, that only point to content in Git LFS. */
    async lfsPointersAmong(files) {
        const pointers = [];
        for (const { path } of files.filter((file) => this.pointers.has(file.path))) {
            if ((await this.gitAt(path)?.isInLfs(path)) ?? true)
                pointers.push(path);
        }
        return pointers;
    }
    /** Among the folders that have been read. */
    ignoredWithoutGit(within) {
        return [...this.folders]
            .filter(([path, { git }]) => !git && (0,source_paths/* isWithin */.UO)(within, path))
            .flatMap(([, { ignored, entries }]) => [...ignored].filter((path) => !entries.has(path)));
    }
    gitAt(path) {
        return this.folders.get((0,source_paths/* parentOf */.gN)(path))?.git;
    }
    folder(path) {
        return (0,promises/* remember */.kY)(this.reading, path, async () => {
            const folder = await readFolder(this.rules, path, path === "" ? undefined : await this.folder((0,source_paths/* parentOf */.gN)(path)));
            this.folders.set(path, folder);
            return folder;
        });
    }
}
/** `link` is a symlink, or the file that stands for one where symlinks are off. */
function targetOnDisk(link) {
    try {
        if ((0,external_node_fs_.lstatSync)(link).isSymbolicLink())
            return (0,paths/* followLinks */.n1)(link) ?? (0,external_node_path_.resolve)((0,external_node_path_.dirname)(link), (0,external_node_fs_.readlinkSync)(link));
        return (0,paths/* realPath */.Ye)((0,external_node_path_.resolve)((0,external_node_path_.dirname)(link), (0,external_node_fs_.readFileSync)(link, "utf8")));
    }
    catch {
        return undefined;
    }
}
function statsOf(root, path) {
    try {
        return (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path));
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
}

;// CONCATENATED MODULE: ./src/source/load.ts








/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map();
async function loadSource(request) {
    const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
    const root = (0,paths/* isInside */.FK)(checkout, appFolder) ? checkout : appFolder;
    const withheld = request.withheld?.map((file) => (0,source_paths/* pathFrom */.Iw)(root, file));
    const rules = { root, ignoreFiles, withheld: new Set(withheld), environment };
    const key = JSON.stringify([root, ignoreFiles, withheld]);
    const shared = (0,promises/* remember */.kY)(treesInUse, key, () => ({ tree: new Tree(rules), users: 0 }));
    shared.users++;
    try {
        const appPath = (0,source_paths/* pathFrom */.Iw)(root, appFolder);
        const tree = (await shared.tree.isIgnored(appPath)) ? new Tree({ ...rules, ignoredApp: appPath }) : shared.tree;
        const watched = new Globs(watch.map(({ from, glob }) => globIn((0,source_paths/* pathFrom */.Iw)(root, from), glob)));
        return withPacking(await chooseSource(tree, appPath, watched));
    }
    finally {
        if (--shared.users === 0)
            treesInUse.delete(key);
    }
}
/** Apart from `loadSource`, so that a source does not keep its tree in memory. */
function withPacking(chosen) {
    const { root, files } = chosen;
    const archives = new Map();
    return {
        ...chosen,
        archive: (base, leftOut = []) => (0,promises/* remember */.kY)(archives, JSON.stringify([base, leftOut]), () => writeArchive(root, leftOut.length > 0 ? files.filter(({ path }) => !leftOut.includes(path)) : files, base)),
        copyTo: (folder) => copyFiles(root, files, folder),
    };
}


/***/ }),

/***/ 375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   JA: () => (/* binding */ LOCKFILES),
/* harmony export */   Lr: () => (/* binding */ findPackageManager),
/* harmony export */   ZP: () => (/* binding */ npmPackageOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9679);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8673);





const LOCKFILES_OF = {
    npm: ["package-lock.json", "npm-shrinkwrap.json"],
    pnpm: ["pnpm-lock.yaml"],
    yarn: ["yarn.lock"],
    bun: ["bun.lock", "bun.lockb"],
};
const LOCKFILES = Object.values(LOCKFILES_OF).flat();
/** `folder` is a package, or a workspace's root. An ignored lockfile there tells the tool, but reaches no build. */
async function findPackageManager(folder, isSource) {
    const manifest = await (0,_package_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackage */ .L)(folder);
    // A stray lockfile in a folder above, such as the user's home, has no say. The library reads only plain UTF-8.
    const found = await (0,package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_4__/* .detect */ .o0)({ cwd: folder, stopDir: folder, packageJsonParser: () => manifest ?? {} });
    const name = found?.name === "pnpm" || found?.name === "yarn" || found?.name === "bun" ? found.name : "npm";
    const isBerry = name === "yarn" &&
        (found?.agent === "yarn@berry" ||
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".yarnrc.yml")) ||
            (await readLockfileVersion(folder, "yarn.lock")) !== undefined);
    return { name, isBerry, lockfile: LOCKFILES_OF[name].find(isSource) };
}
/** The version that the project names, or else a major that reads its lockfile. Safe in a shell command. */
async function findVersion(manager, folder) {
    const { name, isBerry, lockfile } = manager;
    const { packageManager, devEngines, engines } = (await (0,_package_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackage */ .L)(folder)) ?? {};
    const development = devEngines?.packageManager.name === name ? devEngines.packageManager.version : undefined;
    const named = packageManager?.split("@")[1] ?? development ?? engines?.[name] ?? "";
    // An open range, such as ">=8", names none.
    const [, exact, major] = /^(?:(\d+\.\d+\.\d+(?:-[\w.]+)?)(?:\+|$)|[\^~]?(\d+)[\d.x]*$)/.exec(named) ?? [];
    const version = exact ?? major;
    if (version)
        return { version, isNamed: true };
    const format = lockfile && name !== "bun" ? await readLockfileVersion(folder, lockfile) : undefined;
    if (name !== "pnpm")
        return { version: isBerry ? (format && format < 8 ? "3" : "4") : "1", isNamed: false };
    // pnpm 9 and 10 write the same lockfile, but only 10 reads settings from the workspace's file.
    const latest = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "pnpm-workspace.yaml")) ? "10" : "9";
    return { version: !format || format >= 9 ? latest : format >= 6 ? "8" : "7", isNamed: false };
}
/** The package on npm's registry that holds that version of it. */
function npmPackageOf({ name, isBerry }, version) {
    return `${isBerry ? "@yarnpkg/cli-dist" : name}@${version}`;
}
/** Of pnpm, or of Yarn 2 or later. */
async function readLockfileVersion(folder, lockfile) {
    const start = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.text)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, lockfile), { end: 1024 })).catch(() => "");
    return Number(/^(?:lockfileVersion: |__metadata:\s+version: )['"]?([\d.]+)/m.exec(start)?.[1]) || undefined;
}


/***/ }),

/***/ 8673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ readPackage),
/* harmony export */   h: () => (/* binding */ dependenciesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(178);




const MEND_JSON = "Mend the file. JSON takes straight double quotes, and no comments or trailing commas.";
// Package managers pass over a field of the wrong type, so it must not stop a deploy either.
const text = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().catch(undefined);
const textMap = zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), text).optional().catch(undefined);
const globs = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP());
const PackageJson = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: text,
    main: text,
    packageManager: text,
    engines: textMap,
    devEngines: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packageManager: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ name: text, version: text }) })
        .optional()
        .catch(undefined),
    scripts: textMap,
    dependencies: textMap,
    devDependencies: textMap,
    optionalDependencies: textMap,
    peerDependencies: textMap,
    workspaces: zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([globs, zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ packages: globs }).transform(({ packages }) => packages)])
        .optional()
        .catch(undefined),
});
async function readPackage(folder) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "package.json");
    const json = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readDecodedFile */ .H2)(file);
    if (json === undefined)
        return undefined;
    const checked = PackageJson.safeParse(parse(file, json.text));
    if (!checked.success)
        throw unreadable(file, "It does not hold a JSON object.");
    // The name goes on to find or create a project, and `main` to start the app.
    const doubtful = ["name", "main"].find((field) => /\P{ASCII}/u.test(checked.data[field] ?? ""));
    if (json.isGuessed && doubtful) {
        const why = `It is not UTF-8 but in a code page such as Windows-1252, so the letters in \`${doubtful}\` are in doubt.`;
        throw unreadable(file, why, "Save it as UTF-8.");
    }
    return checked.data;
}
/** Of every kind, as name and range. */
function dependenciesOf(manifest) {
    const { dependencies, devDependencies, optionalDependencies, peerDependencies } = manifest;
    return [dependencies, devDependencies, optionalDependencies, peerDependencies].flatMap((map) => Object.entries(map ?? {}));
}
function parse(file, json) {
    try {
        return JSON.parse(json);
    }
    catch {
        throw unreadable(file, `It is not valid JSON at line ${brokenLine(json)}.`);
    }
}
/** The parser's message may quote the file and give no position, so the longest sound start is found by halving. */
function brokenLine(json) {
    let [sound, broken] = [0, json.trimEnd().length];
    while (broken - sound > 1) {
        const middle = Math.floor((sound + broken) / 2);
        if (canStartJson(json.slice(0, middle)))
            sound = middle;
        else
            broken = middle;
    }
    return json.slice(0, sound).split("\n").length;
}
function canStartJson(start) {
    try {
        JSON.parse(start);
        return true;
    }
    catch (fault) {
        const { message } = fault;
        return message.startsWith("Unexpected end") || Number(/at position (\d+)/.exec(message)?.[1]) >= start.length;
    }
}
function unreadable(file, why, fix = MEND_JSON) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", { summary: `${file} cannot be read.`, why, fix });
}


/***/ }),

/***/ 5261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   uM: () => (/* binding */ linkTo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
// Paths from the source's root: forward slashes, and "" for the root itself.

function pathFrom(root, absolute) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, "/");
}
function childOf(folder, name) {
    return folder === "" ? name : `${folder}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}
/** The folders that hold `path`, nearest first. */
function foldersAbove(path) {
    return path === "" ? [] : [parentOf(path), ...foldersAbove(parentOf(path))];
}
function isWithin(folder, path) {
    return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
/** `path` as seen from a folder that it is within. */
function below(folder, path) {
    return folder === "" ? path : path.slice(folder.length + 1);
}
function depthOf(path) {
    return path === "" ? 0 : path.split("/").length;
}
/** Where a link leads, from the root. */
function targetOf(path, link) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join("/", parentOf(path), link).slice(1);
}
/** What a link at `path` must say to lead to `target`. */
function linkTo(path, target) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${parentOf(path)}`, `/${target}`) || ".";
}


/***/ }),

/***/ 4396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ hasFile),
/* harmony export */   u: () => (/* binding */ appHasFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function hasFile({ files }, path) {
    return files.some((file) => file.path === path);
}
/** `path` starts at the app's folder. */
function appHasFile(source, ...path) {
    return hasFile(source, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(source.appPath, ...path));
}


/***/ }),

/***/ 2005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1260);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9145);



/** Questions to the Git repository around a folder. Without one, or without Git, the answer is nothing. */
class Git {
    folder;
    environment;
    constructor(folder, environment) {
        this.folder = folder;
        this.environment = environment;
    }
    async checkout() {
        const [root, commit, ref, originUrl] = await Promise.all([
            this.read("rev-parse", "--show-toplevel"),
            this.read("rev-parse", "--verify", "--quiet", "HEAD"),
            this.read("symbolic-ref", "--quiet", "HEAD"),
            this.read("config", "--get", "remote.origin.url"),
        ]);
        return root ? { root: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(root), commit, branch: ref?.replace(/^refs\/heads\//, ""), originUrl } : undefined;
    }
    /** The remote's default branch, or the customary one that exists here. */
    async defaultBranch() {
        const remote = await this.read("symbolic-ref", "--quiet", "refs/remotes/origin/HEAD");
        const local = remote ?? (await this.read("for-each-ref", "--format=%(refname)", "refs/heads/main", "refs/heads/master"));
        return local?.split("\n")[0]?.replace(/^refs\/(remotes\/origin|heads)\//, "") || undefined;
    }
    /** Read from the commit itself, so a shallow clone has them too. */
    async parents() {
        const header = (await this.read("cat-file", "commit", "HEAD"))?.split("\n\n")[0] ?? "";
        return header.split("\n").flatMap((line) => (line.startsWith("parent ") ? [line.slice("parent ".length)] : []));
    }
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


/***/ }),

/***/ 7271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ printable)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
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

/***/ 8731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ek: () => (/* binding */ readAhead),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   t8: () => (/* binding */ finishAll),
/* harmony export */   yj: () => (/* binding */ prefetch)
/* harmony export */ });
/** Runs `work` at the first call, and gives every call its result. */
function once(work) {
    let result;
    return () => {
        result ??= work();
        return result;
    };
}
/** For work that starts before it is needed: its failure is raised where it is awaited, and never as unhandled. */
function prefetch(work) {
    work.catch(() => undefined);
    return work;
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
/** `get` takes the read that `prefetch` began, unless that is older than `freshMs`. */
function readAhead(read, freshMs) {
    let begun;
    return {
        prefetch() {
            begun = { result: prefetch(read()), at: Date.now() };
        },
        get: () => (begun && Date.now() - begun.at <= freshMs ? begun.result : read()),
    };
}


/***/ }),

/***/ 178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   H2: () => (/* binding */ readDecodedFile),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8377);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5703);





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

/***/ 6290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   sw: () => (/* binding */ isSameCommit),
/* harmony export */   yR: () => (/* binding */ slug)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** The first few, and how many more there are. */
function listSome(items) {
    const rest = items.length - 3;
    return items.slice(0, 3).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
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

/***/ 2450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8377);
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8371);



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

/***/ 8468:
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
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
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

/***/ 2165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sb: () => (/* binding */ Secrets),
  RB: () => (/* binding */ logTail),
  g$: () => (/* binding */ publishable)
});

// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(7271);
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
