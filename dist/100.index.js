export const id = 100;
export const ids = [100];
export const modules = {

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

/***/ 67331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   gO: () => (/* binding */ appendToLog),
/* harmony export */   jQ: () => (/* binding */ readLogFile),
/* harmony export */   rF: () => (/* binding */ copyToLog)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);
/* harmony import */ var _shared_log_buffer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25825);
// A log on disk. Each line starts with its time, except in one that an earlier Branchline wrote.





const TIME = /^(\d{4}-\d\d-\d\dT[\d:.]{12}Z) /;
const CHUNK_BYTES = 256 * 1024;
const NEWLINE = 0x0a;
/** Cutting a line could cut a secret in two, which would hide it from the redactor. */
const LEFT_OUT = "(a very long line is left out)";
function appendToLog(file, lines) {
    const time = new Date().toISOString();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, lines.map((line) => `${time} ${line}\n`).join(""), { mode: 0o600 });
    }
    catch {
        // A full disk or a teardown must not take an app down.
    }
}
/** In whole lines, so that those of several replicas cannot run into each other. */
function copyToLog(output, file) {
    let unfinished = "";
    output
        .setEncoding("utf8")
        .on("data", (text) => {
        const [first = "", ...rest] = text.split("\n");
        const lines = [unfinished.length > CHUNK_BYTES ? unfinished : unfinished + first, ...rest];
        unfinished = lines.pop() ?? "";
        appendToLog(file, lines.map(unlessLong));
    })
        .on("error", () => { })
        .on("close", () => unfinished && appendToLog(file, [unlessLong(unfinished)]));
}
async function sizeOf(file) {
    return (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(file).catch(() => undefined))?.size ?? 0;
}
/** Reads back from `end` to `start`, in bytes, for as long as the query wants older lines. */
async function readLogFile(file, query, { start = 0, end } = {}) {
    const found = new _shared_log_buffer_js__WEBPACK_IMPORTED_MODULE_4__/* .LogBuffer */ .bo(query);
    let isInLongLine = false;
    for (let to = end ?? (await sizeOf(file)); to > start && !found.isComplete;) {
        (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)().throwIfAborted();
        const from = Math.max(start, to - CHUNK_BYTES);
        const chunk = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__.buffer)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(file, { start: from, end: to - 1 })).catch(() => Buffer.alloc(0));
        const firstLineAt = from === start ? 0 : chunk.subarray(0, -1).indexOf(NEWLINE) + 1;
        const hasNoLineStart = from > start && firstLineAt === 0;
        if (!hasNoLineStart && chunk.length > 0) {
            const lines = chunk.toString("utf8", firstLineAt).replace(/\n$/, "").split("\n").map(toLogLine);
            found.addOlder(isInLongLine ? lines.with(-1, { ...lines.at(-1), text: LEFT_OUT }) : lines);
        }
        isInLongLine = hasNoLineStart;
        to = from + firstLineAt;
    }
    return found;
}
function toLogLine(line) {
    const time = TIME.exec(line)?.[1];
    return { time, text: time ? line.slice(time.length + 1) : line };
}
function unlessLong(line) {
    return line.length > CHUNK_BYTES ? LEFT_OUT : line;
}


/***/ }),

/***/ 97947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ isRunning),
/* harmony export */   q: () => (/* binding */ listeningPorts)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


/** A recycled pid passes too, so this may keep something for longer but must never choose what to end. */
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch {
        return false;
    }
}
/** The TCP ports that a process group listens on. Absent where `lsof` is not installed. */
async function listeningPorts(group) {
    const args = ["-a", "-g", String(group), "-iTCP", "-sTCP:LISTEN", "-nP", "-Fn"];
    // It exits with 1 when it finds nothing.
    const { stdout, code } = await (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("lsof", args, { timeout: 3000 }).catch((error) => error);
    if (code === "ENOENT")
        return undefined;
    return [...new Set([...String(stdout).matchAll(/^n.*:(\d+)$/gm)].map(([, port]) => Number(port)))];
}


/***/ }),

/***/ 9735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ow: () => (/* binding */ recordGoingLive),
/* harmony export */   R9: () => (/* binding */ appIn),
/* harmony export */   Vl: () => (/* binding */ removedMeanwhile),
/* harmony export */   il: () => (/* binding */ Store),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64377);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _service_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25325);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72927);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28775);






const Variables = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()]));
/** It names a folder. */
const ReleaseId = zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().regex(/^[a-z0-9-]+$/);
/** A router from before these drops them. */
const Settings = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    replicas: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().optional(),
    sleep: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().optional(),
    "restart-policy": zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_service_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .RESTART_POLICIES */ .tH).optional(),
});
const StoredRelease = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    id: ReleaseId,
    createdAt: zod__WEBPACK_IMPORTED_MODULE_5__/* .datetime */ .w$(),
    commit: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    /** The folder that it starts in and the one with its dependencies, from the root of its build. */
    appPath: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    installPath: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    startCommand: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    variables: Variables,
    settings: Settings.optional(),
    /** It is given the target's database, wherever that listens when the release starts. */
    usesDatabase: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().optional(),
    /** The pid of the run that is bringing it up, until it goes live or is given up. */
    owner: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().optional(),
    wasLive: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    wasRolledBack: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    /** The release whose build it runs. */
    restores: ReleaseId.optional(),
});
const StoredApp = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    /** The port of its stable address. */
    port: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().optional(),
    /** As it was last deployed. A router from before this field drops it. */
    type: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_target_js__WEBPACK_IMPORTED_MODULE_6__/* .APP_TYPES */ .y).optional(),
    variables: Variables,
    managedNames: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    /** The release that last took the traffic. Only the router knows whether it still runs. */
    current: ReleaseId.optional(),
    /** Newest first. */
    releases: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(StoredRelease),
});
const State = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ branch: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(), activeAt: zod__WEBPACK_IMPORTED_MODULE_5__/* .datetime */ .w$(), apps: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(StoredApp) });
/** How the name of each of a release's logs ends. `usage` holds its CPU and memory. */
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
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .readStored */ .CL)(this.stateFile, State);
    }
    async readApp(name) {
        return (await this.read())?.apps.find((app) => app.name === name);
    }
    /** Adds the target and those of the apps that are missing. */
    async create(apps, branch) {
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .makeFolder */ .fc)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(this.folder));
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .withLock */ .kK)(this.folder, async () => {
            const state = (await this.read()) ?? { branch, activeAt: new Date().toISOString(), apps: [] };
            for (const name of apps) {
                if (state.apps.some((app) => app.name === name))
                    continue;
                state.apps.push({ name, variables: [], managedNames: [], releases: [] });
            }
            await Promise.all([(0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .makeFolder */ .fc)(this.builds), (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .makeFolder */ .fc)(this.logs)]);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .writeStored */ .zS)(this.stateFile, state);
        });
    }
    /** Saves what `change` does to the state, with no other writer in between. */
    update(change) {
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .withLock */ .kK)(this.folder, async () => {
            const state = await this.read();
            if (!state)
                throw removedMeanwhile();
            const result = await change(state);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_2__/* .writeStored */ .zS)(this.stateFile, state);
            return result;
        });
    }
}
function appIn(state, name) {
    const app = state.apps.find((stored) => stored.name === name);
    if (!app)
        throw removedMeanwhile();
    return app;
}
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


/***/ }),

/***/ 28775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ findStateFolder),
/* harmony export */   CL: () => (/* binding */ readStored),
/* harmony export */   IZ: () => (/* binding */ acquireLock),
/* harmony export */   _b: () => (/* binding */ removePath),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   fc: () => (/* binding */ makeFolder),
/* harmony export */   kK: () => (/* binding */ withLock),
/* harmony export */   zS: () => (/* binding */ writeStored)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83648);
/* harmony import */ var proper_lockfile__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(proper_lockfile__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77964);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55703);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);











/** The format of every file under the home. */
const VERSION = 1;
/** How long the lock of a killed run holds others up. */
const STALE_LOCK_MS = 6000;
const Versioned = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig() });
/** Absent when there is no such file. Throws `LOCAL_STATE_STALE` for one that is damaged, or newer than we are. */
async function readStored(file, schema) {
    const text = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(file, "utf8").catch(unless("ENOENT", "ENOTDIR"));
    if (text === undefined)
        return undefined;
    const json = (0,_http_replies_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(text);
    const version = Versioned.safeParse(json).data?.version;
    const stored = version === VERSION ? schema.safeParse(json).data : undefined;
    if (stored)
        return stored;
    const isNewer = version !== undefined && version > VERSION;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_6__/* .BranchlineError */ .Lq("LOCAL_STATE_STALE", {
        summary: "Some state of `local` cannot be read, and is left alone.",
        why: isNewer ? `A newer Branchline wrote ${file}.` : `${file} is damaged.`,
        fix: `${isNewer ? "Upgrade Branchline" : "Mend that file"}, or delete ${(0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(file)} to start afresh. That loses any database or backup in it.`,
    });
}
/** A reader sees the old content or the new, never a part. */
async function writeStored(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.writeFile)(draft, JSON.stringify({ version: VERSION, ...content }, null, 2), { mode: 0o600, flush: true });
    // Windows refuses to replace a file while someone is reading it.
    const replace = () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, file).then(() => true, unless("EPERM", "EBUSY"));
    if (!(await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_8__/* .poll */ .wt)(replace, { firstMs: 10, mostMs: 100, forMs: 2000 })))
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, file);
}
/** Runs `work` while no other process changes `folder`. The lock lies beside it, so `work` may remove it. */
async function withLock(folder, work) {
    const unlock = await acquireLock(folder);
    return work().finally(unlock);
}
/** Waits for the lock on a path, which need not exist, and returns the way to free it. */
async function acquireLock(path, onWait) {
    // A lock is lost when the machine sleeps. Writes stay atomic, which is better than ending the process.
    const options = { realpath: false, stale: STALE_LOCK_MS, onCompromised: () => { } };
    const attempt = async () => {
        const unlock = await proper_lockfile__WEBPACK_IMPORTED_MODULE_5___default().lock(path, options).catch(unless("ELOCKED"));
        if (!unlock)
            onWait?.();
        return unlock;
    };
    const unlock = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_8__/* .poll */ .wt)(attempt, { firstMs: 5, mostMs: 100 });
    return () => unlock().catch(unless("ERELEASED", "ENOTACQUIRED"));
}
async function makeFolder(folder) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(folder, { recursive: true, mode: 0o700 }).catch(unusableHome);
}
async function listFolder(folder) {
    return (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)(folder).catch(unless("ENOENT"))) ?? [];
}
async function removePath(path) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(path, { recursive: true, force: true, maxRetries: 5 });
}
function unless(...codes) {
    return (error) => (error.code && !codes.includes(error.code) ? unusableHome(error) : undefined);
}
function unusableHome(error) {
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_6__/* .BranchlineError */ .Lq("PERMISSION_DENIED", {
        summary: "`local` cannot use its state folder.",
        why: error.message,
        fix: "Set `BRANCHLINE_HOME` to a folder that you can write to.",
        cause: error,
    });
}
/** The folder that holds all of `local`'s state. It need not exist yet. */
function findStateFolder(environment, checkout) {
    const home = followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_4__.resolve)(environment.BRANCHLINE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(userStateFolder(environment), "branchline")));
    if (!checkout || !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isInside */ .FK)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .realPath */ .Ye)(checkout), home))
        return home;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_6__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: "The state of `local` cannot be kept in the checkout.",
        why: `${home} is inside ${checkout}, where its variables could be committed or deployed.`,
        fix: "Set `BRANCHLINE_HOME` to a folder outside the checkout.",
    });
}
function userStateFolder(environment) {
    const user = environment.HOME || environment.USERPROFILE || (0,node_os__WEBPACK_IMPORTED_MODULE_3__.homedir)();
    if (process.platform === "win32")
        return environment.LOCALAPPDATA || (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(user, "AppData", "Local");
    if (process.platform === "darwin")
        return (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(user, "Library", "Application Support");
    return environment.XDG_STATE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(user, ".local", "state");
}
function followLinks(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) || (0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(path) === path)
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .realPath */ .Ye)(path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(followLinks((0,node_path__WEBPACK_IMPORTED_MODULE_4__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_4__.basename)(path));
}


/***/ }),

/***/ 87100:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRouter: () => (/* binding */ runRouter)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/local/api/schemas.ts
var schemas = __webpack_require__(63359);
// EXTERNAL MODULE: ./src/platforms/local/resources/state.ts
var resources_state = __webpack_require__(9735);
// EXTERNAL MODULE: ./src/platforms/local/resources/storage.ts
var storage = __webpack_require__(28775);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(83083);
// EXTERNAL MODULE: ./src/platforms/shared/requests.ts
var requests = __webpack_require__(83568);
// EXTERNAL MODULE: ./src/platforms/local/resources/log-file.ts
var log_file = __webpack_require__(67331);
// EXTERNAL MODULE: ./src/platforms/local/resources/processes.ts
var processes = __webpack_require__(97947);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
;// CONCATENATED MODULE: ./src/platforms/local/router/database-server.ts


const SHUTDOWN_MS = 20_000;
/** A running PostgreSQL. `SIGINT` is its way to stop cleanly without waiting for clients. */
class DatabaseServer {
    ended;
    child;
    constructor({ words, cwd, env }, logFile) {
        this.child = (0,shell/* spawnProgram */.k7)(words, { cwd, env, signal: "INT", mergesOutput: true });
        for (const output of (0,shell/* outputsOf */.Yz)(this.child))
            (0,log_file/* copyToLog */.rF)(output, logFile);
        this.child.once("error", (error) => (0,log_file/* appendToLog */.gO)(logFile, [error.message]));
        this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
    }
    async stop() {
        const signal = (name) => {
            if (this.child.exitCode === null && this.child.signalCode === null)
                (0,shell/* endProcessTree */.xN)(this.child, name);
        };
        signal("SIGINT");
        const timer = setTimeout(() => signal("SIGKILL"), SHUTDOWN_MS);
        await this.ended;
        clearTimeout(timer);
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/http/user-agent.ts
var user_agent = __webpack_require__(21153);
;// CONCATENATED MODULE: ./src/platforms/local/router/reverse-proxy.ts





/** As nginx and Railway log it. */
const VISITOR_LEFT = 499;
/** A loopback address that passes its traffic to whichever release it is pointed at. */
class ReverseProxy {
    release;
    /** Hears of each visitor's request once it has ended. */
    onRequest;
    port = 0;
    // Closing an idle connection can cross a client's next request, so that is left to the client.
    server = (0,external_node_http_.createServer)({ keepAliveTimeout: 0, requestTimeout: 0 })
        .on("request", (request, response) => this.forward(request, response))
        .on("upgrade", (request, socket, head) => this.tunnel(request, socket, head));
    static async open(preferredPort) {
        const proxy = new ReverseProxy();
        proxy.port = await (0,loopback/* listen */.KT)(proxy.server, preferredPort);
        return proxy;
    }
    get url() {
        return (0,loopback/* addressOf */.ci)(this.port);
    }
    get running() {
        return this.release?.isUp ? this.release : undefined;
    }
    close() {
        this.server.close();
    }
    async forward(request, response) {
        const { release } = this;
        if (release)
            response.once("close", release.hold()).once("close", this.timeRequest(release, request, response));
        const port = await this.running?.choosePort();
        if (!port)
            return answerInstead(response, 503, "No release is running here.");
        if (response.destroyed)
            return;
        const upstream = (0,external_node_http_.request)({
            method: request.method,
            path: request.url,
            // A connection for each request: a kept one could be closed by the app just as we use it.
            headers: { ...request.headers, ...forwardingHeaders(request), connection: "close" },
            createConnection: () => (0,loopback/* dial */.zy)(port),
        });
        response.once("close", () => upstream.destroy());
        upstream.on("error", () => answerInstead(response, 502, "The app does not answer on the port in PORT."));
        upstream.on("response", (reply) => {
            const { connection: _connection, "keep-alive": _keepAlive, "transfer-encoding": _coding, ...headers } = reply.headers;
            try {
                response.writeHead(reply.statusCode ?? 502, headers);
            }
            catch {
                answerInstead(response, 502, "The app's answer is not valid HTTP.");
                return;
            }
            // An event stream may send its headers long before its first event.
            if (!headers["content-length"])
                response.flushHeaders();
            (0,external_node_stream_.pipeline)(reply, response, () => { });
        });
        request.pipe(upstream);
    }
    timeRequest({ id }, request, response) {
        const { method = "GET", url: path = "/", headers } = request;
        const startedAt = Date.now();
        return () => {
            if (headers["user-agent"] === user_agent/* USER_AGENT */._)
                return;
            const status = response.headersSent ? response.statusCode : VISITOR_LEFT;
            this.onRequest?.(id, { method, path, status, durationMs: Date.now() - startedAt });
        };
    }
    async tunnel(request, client, head) {
        const release = this.running;
        if (release)
            client.on("error", () => { }).once("close", release.hold());
        const port = await release?.choosePort();
        if (!port || client.destroyed)
            return void client.destroy();
        const upstream = (0,loopback/* dial */.zy)(port);
        const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
        const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
        upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
        (0,external_node_stream_.pipeline)(client, upstream, () => { });
        (0,external_node_stream_.pipeline)(upstream, client, () => client.destroy());
    }
}
function forwardingHeaders({ headers }) {
    return {
        "x-forwarded-for": headers["x-forwarded-for"] ?? loopback/* LOOPBACK */.Ws,
        "x-forwarded-host": headers["x-forwarded-host"] ?? headers.host ?? loopback/* LOOPBACK */.Ws,
        "x-forwarded-proto": headers["x-forwarded-proto"] ?? "http",
    };
}
function answerInstead(response, status, text) {
    if (response.headersSent || response.destroyed)
        return;
    response.writeHead(status, { "content-type": "text/plain", [schemas/* EDGE_HEADER */.M1]: "1" }).end(`Branchline: ${text}\n`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/platforms/shared/writes.ts
var writes = __webpack_require__(11514);
;// CONCATENATED MODULE: ./src/platforms/local/router/instance.ts


const instance_SHUTDOWN_MS = 3000;
/** The running processes of one replica. */
class Instance {
    port;
    /** Such as "exited with code 1". Absent while it runs. */
    ending;
    /** Once nothing of it is left. */
    ended;
    child;
    constructor(port, launch, logFile) {
        this.port = port;
        const { command, cwd, env } = launch;
        this.child = (0,shell/* spawnCommand */.nj)(command, { cwd, env: { ...env, PORT: String(port) }, mergesOutput: true });
        for (const output of (0,shell/* outputsOf */.Yz)(this.child))
            (0,log_file/* copyToLog */.rF)(output, logFile);
        this.child.once("error", (error) => {
            this.ending = `could not be started (${error.message})`;
        });
        this.child.once("exit", (code, signal) => {
            this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
        });
        this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
    }
    get pid() {
        return this.child.pid;
    }
    get hasFailed() {
        return this.ending !== undefined && this.child.exitCode !== 0;
    }
    async stop() {
        this.signal("SIGTERM");
        const timer = setTimeout(() => this.signal("SIGKILL"), instance_SHUTDOWN_MS);
        await this.ended;
        clearTimeout(timer);
    }
    /** Until we have seen our child end, its pid cannot be anyone else's. */
    signal(signal) {
        if (!this.ending)
            (0,shell/* endProcessTree */.xN)(this.child, signal);
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/router/running-release.ts





const DRAIN_MS = 30_000;
const WAKE = { firstMs: 20, mostMs: 100, forMs: 30_000 };
/** In a row, as on Railway. A run of a minute starts the count anew. */
const MOST_RESTARTS = 10;
const STEADY_MS = 60_000;
const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 30_000;
/** One release's replicas: it restarts them, lets them sleep and shares out the requests. */
class RunningRelease {
    id;
    ports;
    launch;
    logFile;
    /** How a replica first ended unasked, or the release was stopped. */
    ending;
    tookTraffic = false;
    replicas = new Map();
    /** By port: the replicas that are to be started again, until they listen. */
    restarting = new Map();
    state = "candidate";
    transition = Promise.resolve();
    idleTimer;
    requests = 0;
    turn = 0;
    constructor(id, ports, launch, logFile) {
        this.id = id;
        this.ports = ports;
        this.launch = launch;
        this.logFile = logFile;
        for (const port of ports)
            this.spawn(port);
    }
    /** Whether it runs, or will run again by itself. */
    get isUp() {
        return this.state !== "stopped" && (this.state === "asleep" || this.replicas.size + this.restarting.size > 0);
    }
    /** The process groups of the replicas that run. */
    get pids() {
        return [...this.replicas.values()].flatMap(({ pid, ending }) => (pid && !ending ? pid : []));
    }
    goLive() {
        this.state = "live";
        this.tookTraffic = true;
        const { sleepAfterMs } = this.launch;
        if (sleepAfterMs)
            this.idleTimer = setTimeout(() => this.fallAsleep(), sleepAfterMs);
    }
    /** Counts a request as under way until the returned function is called. */
    hold() {
        this.requests++;
        return () => {
            this.idleTimer?.refresh();
            if (--this.requests === 0 && this.state === "retired")
                void this.stop();
        };
    }
    /** The port of the replica whose turn it is, once one is awake. */
    async choosePort() {
        if (this.state === "asleep")
            this.wake();
        await this.transition;
        const ready = [...this.replicas.values()].filter(({ port, ending }) => !ending && !this.restarting.has(port));
        return ready[this.turn++ % ready.length]?.port;
    }
    /** Stops once the requests under way have been answered. */
    retire() {
        if (this.state === "live")
            this.state = "retired";
        setTimeout(() => this.stop(), this.requests === 0 ? 0 : DRAIN_MS);
    }
    async stop() {
        this.state = "stopped";
        clearTimeout(this.idleTimer);
        await Promise.all([this.stopReplicas(), this.transition]);
        this.ending ??= "was stopped";
    }
    spawn(port, restarts = 0) {
        const instance = new Instance(port, this.launch, this.logFile);
        const startedAt = Date.now();
        this.replicas.set(port, instance);
        void instance.ended.then(() => this.onEnd(instance, Date.now() - startedAt > STEADY_MS ? 0 : restarts));
        return instance;
    }
    onEnd(instance, restarts) {
        const { port } = instance;
        if (this.replicas.get(port) !== instance)
            return;
        this.replicas.delete(port);
        this.ending ??= instance.ending;
        const { restartPolicy } = this.launch;
        const isDue = restartPolicy === "always" || (restartPolicy === "on-failure" && instance.hasFailed && restarts < MOST_RESTARTS);
        if (!isDue || this.state !== "live")
            return;
        (0,log_file/* appendToLog */.gO)(this.logFile, [`Branchline: the app ${instance.ending}, and is started again.`]);
        const restart = (0,promises_.setTimeout)(Math.min(FIRST_BACKOFF_MS * 2 ** restarts, LONGEST_BACKOFF_MS)).then(async () => {
            if (this.state === "live")
                await awaitListening(this.spawn(port, restarts + 1));
            if (this.restarting.get(port) === restart)
                this.restarting.delete(port);
        });
        this.restarting.set(port, restart);
    }
    fallAsleep() {
        if (this.requests + this.restarting.size > 0)
            return void this.idleTimer?.refresh();
        if (this.state !== "live" || !this.isUp)
            return;
        this.state = "asleep";
        this.transition = this.stopReplicas();
        this.replicas.clear();
    }
    wake() {
        this.transition = this.transition.then(async () => {
            if (this.state !== "asleep")
                return;
            this.state = "live";
            await Promise.all(this.ports.map((port) => awaitListening(this.spawn(port))));
        });
    }
    stopReplicas() {
        return Promise.all([...this.replicas.values()].map((replica) => replica.stop()));
    }
}
async function awaitListening(instance) {
    await (0,writes/* eventually */.u4)(async () => instance.ending !== undefined || (await (0,loopback/* isListening */.CJ)(instance.port)), WAKE);
    if (instance.ending)
        await instance.ended;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
;// CONCATENATED MODULE: ./src/platforms/local/router/usage.ts
// What a release's processes use of the machine.





const SAMPLE_MS = 10_000;
const TICKS_A_SECOND = 100;
/** Logs its vCPUs and its MB, now and for as long as it is up. */
async function logUsage(release, file, startedAt) {
    for (let last = { at: startedAt, cpuSeconds: 0 }; release.isUp; await (0,deadline/* sleep */.yy)(SAMPLE_MS)) {
        const own = await listProcesses(release.pids).catch(() => undefined);
        if (!own)
            return;
        const sum = (field) => own.reduce((total, each) => total + each[field], 0);
        const now = { at: Date.now(), cpuSeconds: sum("cpuSeconds") };
        // A process that has ended takes its seconds with it.
        const cpu = (Math.max(now.cpuSeconds - last.cpuSeconds, 0) * 1000) / Math.max(now.at - last.at, 1000);
        (0,log_file/* appendToLog */.gO)(file, [`${cpu.toFixed(3)} ${Math.round(sum("kilobytes") / 1024)}`]);
        last = now;
    }
}
/** Linux's `ps` counts whole seconds, and many an image has none. */
async function listProcesses(groups) {
    if (process.platform === "linux")
        return (0,external_node_fs_.readdirSync)("/proc").flatMap((name) => readProcess(name, groups));
    const { stdout } = await (0,external_node_util_.promisify)(external_node_child_process_.execFile)("ps", ["-A", "-o", "pgid=,rss=,time="]);
    return [...stdout.matchAll(/^ *(\d+) +(\d+) +(\d+):([\d.]+)$/gm)]
        .filter(([, group]) => groups.includes(Number(group)))
        .map(([, , kilobytes, minutes, seconds]) => ({
        cpuSeconds: Number(minutes) * 60 + Number(seconds),
        kilobytes: Number(kilobytes),
    }));
}
function readProcess(pid, groups) {
    if (!/^\d+$/.test(pid))
        return [];
    try {
        // From the state on, as in proc(5). The name before it may hold anything.
        const fields = (0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, "latin1").split(") ").at(-1)?.split(" ").map(Number) ?? [];
        const { 2: group = 0, 11: user = 0, 12: system = 0 } = fields;
        if (!groups.includes(group))
            return [];
        const kilobytes = Number(/VmRSS:\s*(\d+)/.exec((0,external_node_fs_.readFileSync)(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
        return [{ cpuSeconds: (user + system) / TICKS_A_SECOND, kilobytes }];
    }
    catch {
        // It has ended meanwhile.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/router/router.ts










/** Runs the releases and databases of one target as its children, and keeps a stable address for each app. */
class Router {
    store;
    proxies = new Map();
    started = new Map();
    databases = new Map();
    isClosed = false;
    constructor(store) {
        this.store = store;
    }
    async handle(message) {
        if (message.do === "open")
            await this.open();
        if (message.do === "start")
            await this.start(message.id, message.owner, message.launch);
        if (message.do === "switch")
            await this.switchTo(message.app, message.id);
        if (message.do === "abandon")
            await this.cancel(message.id);
        if (message.do === "pause")
            await this.proxies.get(message.app)?.release?.stop();
        if (message.do === "start-database")
            this.startDatabase(message.id, message.program, message.logFile);
        if (message.do === "stop-database")
            await this.databases.get(message.id)?.stop();
        if (message.do === "close")
            await this.close();
        return {
            protocol: schemas/* PROTOCOL */.nl,
            databases: [...this.databases.keys()],
            apps: [...this.proxies].map(([name, proxy]) => ({ name, url: proxy.url, live: proxy.running?.id })),
            instances: [...this.started.values()].map(({ release: { id, pids, ports, ending }, proxy }) => {
                const [port = 0, ...otherPorts] = ports;
                return { id, pid: pids[0], port, otherPorts, ending, url: proxy.url };
            }),
        };
    }
    /** Ends the candidates of runs that have died, and forgets what nobody will ask about. */
    sweep() {
        for (const [id, { release, owner }] of this.started) {
            if ((0,processes/* isRunning */.W)(owner))
                continue;
            void this.cancel(id);
            if (release.ending && !release.isUp)
                this.started.delete(id);
        }
    }
    async close() {
        this.isClosed = true;
        for (const proxy of this.proxies.values())
            proxy.close();
        await Promise.all([...this.started.values()].map(({ release }) => release.stop()));
        await Promise.all([...this.databases.values()].map((server) => server.stop()));
    }
    startDatabase(id, program, logFile) {
        if (this.isClosed || this.databases.has(id))
            return;
        const server = new DatabaseServer(program, logFile);
        this.databases.set(id, server);
        void server.ended.then(() => this.databases.delete(id));
    }
    async open() {
        await this.store.update(async ({ apps }) => {
            for (const app of apps) {
                const proxy = this.proxies.get(app.name) ?? (await ReverseProxy.open(app.port));
                proxy.onRequest = (id, request) => (0,log_file/* appendToLog */.gO)(this.store.logOf(id, "http"), [(0,requests/* describeRequest */.Ng)(request)]);
                this.proxies.set(app.name, proxy);
                app.port = proxy.port;
            }
        });
    }
    async start(id, owner, launch) {
        const proxy = await ReverseProxy.open();
        const ports = new Set();
        while (ports.size < (launch.replicas ?? 1))
            ports.add(await (0,loopback/* freePort */.ov)());
        if (this.isClosed)
            return;
        proxy.release = new RunningRelease(id, [...ports], launch, this.store.logOf(id));
        this.started.set(id, { release: proxy.release, startedAt: Date.now(), proxy, owner });
    }
    /** The router itself records the switch, so that a run killed halfway cannot leave the two apart. */
    async switchTo(app, id) {
        const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
        if (!proxy || !next?.proxy.running || next.release.tookTraffic)
            return;
        await this.store.update((state) => {
            if (!next.proxy.running)
                return;
            (0,resources_state/* recordGoingLive */.Ow)((0,resources_state/* appIn */.R9)(state, app), id);
            next.release.goLive();
            next.proxy.close();
            proxy.release?.retire();
            proxy.release = next.release;
            void logUsage(next.release, this.store.logOf(id, "usage"), next.startedAt);
        });
    }
    async cancel(id) {
        const candidate = this.started.get(id);
        if (!candidate || candidate.release.tookTraffic)
            return;
        candidate.proxy.release = undefined;
        candidate.proxy.close();
        await candidate.release.stop();
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/router/daemon.ts










const SWEEP_MS = 500;
/** Serves one target until told to close, or until its file is deleted or names another router. */
async function runRouter(folder) {
    const store = new resources_state/* Store */.il(folder);
    const router = new Router(store);
    const token = (0,external_node_crypto_.randomUUID)();
    const quit = () => router.close().then(() => process.exit());
    async function answer(request, response) {
        // Every user of the machine can reach the port, but only ours can read the token.
        if (request.headers.authorization !== `Bearer ${token}`)
            return void response.writeHead(401).end();
        const message = schemas/* Message */.QB.parse(await (0,consumers_.json)(request));
        response.end(JSON.stringify(await router.handle(message)), message.do === "close" ? quit : undefined);
    }
    const control = (0,external_node_http_.createServer)((request, response) => answer(request, response).catch((error) => response.writeHead(500).end((0,errors_error/* describeError */.Uc)(error))));
    await (0,storage/* writeStored */.zS)(store.routerFile, { pid: process.pid, port: await (0,loopback/* listen */.KT)(control), token });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
        process.on(signal, quit);
    setInterval(async () => {
        router.sweep();
        // A file that cannot be read just now is no reason to take the apps down.
        const named = await (0,storage/* readStored */.CL)(store.routerFile, schemas/* RouterFile */["in"]).catch(() => undefined);
        if (named ? named.token !== token : !(0,external_node_fs_.existsSync)(store.routerFile))
            await quit();
    }, SWEEP_MS);
}


/***/ }),

/***/ 83083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ isListening),
/* harmony export */   KT: () => (/* binding */ listen),
/* harmony export */   Ws: () => (/* binding */ LOOPBACK),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   ov: () => (/* binding */ freePort),
/* harmony export */   zy: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);



const LOOPBACK = "127.0.0.1";
/** Below those that the system hands to any program which asks for a port. */
const APP_PORTS = [20_000, 30_000];
// An app that listens on "localhost" may have taken either family's address.
const bothFamilies = (_host, _options, answer) => process.nextTick(answer, null, [
    { address: LOOPBACK, family: 4 },
    { address: "::1", family: 6 },
]);
function addressOf(port) {
    return `http://${LOOPBACK}:${port}`;
}
function dial(port) {
    return (0,node_net__WEBPACK_IMPORTED_MODULE_2__.connect)({
        host: "localhost",
        port,
        lookup: bothFamilies,
        autoSelectFamily: true,
        autoSelectFamilyAttemptTimeout: 10_000,
    });
}
async function isListening(port) {
    const socket = dial(port);
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(socket, "connect");
        return true;
    }
    catch {
        return false;
    }
    finally {
        socket.destroy();
    }
}
/** Returns the port that it got: the preferred one if that is free. */
async function listen(server, preferred = 0) {
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(preferred, LOOPBACK), "listening");
    }
    catch (error) {
        if (preferred === 0)
            throw error;
        return listen(server);
    }
    return server.address().port;
}
/** One that stays free while an app starts, which can take seconds. */
async function freePort() {
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)();
    const port = await listen(server, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(...APP_PORTS));
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), "close");
    return port;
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

/***/ 83568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GQ: () => (/* binding */ isServerError),
/* harmony export */   Kx: () => (/* binding */ countRequests),
/* harmony export */   Ng: () => (/* binding */ describeRequest),
/* harmony export */   eA: () => (/* binding */ COUNTED_REQUESTS)
/* harmony export */ });
// Visitors' requests, as a platform's edge has logged them.
/** How many of the latest requests are counted. */
const COUNTED_REQUESTS = 5000;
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


/***/ }),

/***/ 11514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ orFindRival),
/* harmony export */   P$: () => (/* binding */ writeUntilShown),
/* harmony export */   sZ: () => (/* binding */ oldestFirst),
/* harmony export */   u4: () => (/* binding */ eventually)
/* harmony export */ });
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55703);
// A platform's "yes" is a claim: a write can show late, or never. And another run may be making the same one.

/** Looks until something is so, and says whether it came to be. */
async function eventually(isSo, lag) {
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .poll */ .wt)(async () => (await isSo()) || undefined, lag)) ?? false;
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
        const found = isConflict(error) ? await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_0__/* .poll */ .wt)(find, lag) : undefined;
        if (found === undefined)
            throw error;
        return found;
    };
}
/** Of several with one name, every run picks the same. */
function oldestFirst(items) {
    return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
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

/***/ 13255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   k7: () => (/* binding */ spawnProgram),
/* harmony export */   nj: () => (/* binding */ spawnCommand),
/* harmony export */   w0: () => (/* binding */ runUserCommand),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);




const LAST_OUTPUT_MS = 500;
const KEPT_LINES = 400;
const LONGEST_LINE = 64 * 1024;
/** Runs a command that the user wrote, with exactly the environment given, and ends it when the run ends. */
async function runUserCommand(command, options) {
    const signal = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)();
    signal.throwIfAborted();
    const child = spawnCommand(command, { cwd: options.cwd, env: options.env });
    const lines = [];
    for (const input of outputsOf(child)) {
        (0,node_readline__WEBPACK_IMPORTED_MODULE_2__.createInterface)({ input }).on("line", (line) => {
            // Cutting a line could cut a secret in two, which would hide it from the redactor.
            const kept = line.length > LONGEST_LINE ? "(a very long line is left out)" : line;
            options.log.relay(kept);
            if (lines.push(kept) > KEPT_LINES)
                lines.shift();
        });
    }
    const end = () => endProcessTree(child);
    signal.addEventListener("abort", end);
    try {
        const [code, killedBy] = await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, "close");
        signal.throwIfAborted();
        const ending = killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`;
        return { ok: code === 0, ending, output: lines.join("\n") };
    }
    finally {
        signal.removeEventListener("abort", end);
    }
}
/** Starts a line of the shell's, as `spawnProgram` does a program. */
function spawnCommand(command, options) {
    if (process.platform !== "win32")
        return spawnProgram(["/bin/sh", "-c", command], options);
    const { cwd, env } = options;
    return closingPipes((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(command, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] }));
}
/**
 * Starts a program in a process group of its own, beside a watchdog that signals the group when our pipe closes. So
 * nothing outlives this process, however that dies, and nobody has to signal a stored pid, which may be reused by then.
 */
function spawnProgram(words, options) {
    const { cwd, env, signal = "KILL", mergesOutput } = options;
    if (process.platform === "win32")
        return closingPipes((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(words[0] ?? "", words.slice(1), { cwd, env, windowsHide: true }));
    const watchdog = `(trap '' TERM INT HUP; read _ <&3; kill -s ${signal} 0)`;
    const script = `${watchdog} & exec "$@" 3<&-${mergesOutput ? " 2>&1" : ""}`;
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("/bin/sh", ["-c", script, "sh", ...words], {
        cwd,
        env,
        detached: true,
        stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    // The watchdog now ends whatever is left, and `close` follows when it has.
    child.once("exit", () => child.stdio[3]?.on("error", () => { }).end());
    return closingPipes(child);
}
function outputsOf({ stdout, stderr }) {
    return [stdout, stderr].filter((output) => output !== null);
}
/** A process that has left the group would keep the pipes open for ever. */
function closingPipes(child) {
    const close = () => {
        for (const output of outputsOf(child))
            output.destroy();
    };
    return child.once("exit", () => setTimeout(close, LAST_OUTPUT_MS).unref());
}
/** `child` must have been started as the leader of a process group. */
function endProcessTree(child, signal = "SIGKILL") {
    if (child.pid === undefined)
        return;
    try {
        if (process.platform === "win32")
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
        else
            process.kill(-child.pid, signal);
    }
    catch {
        // It has ended by itself.
    }
}


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports date, time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92857);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return core._isoDate(ZodISODate, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};
