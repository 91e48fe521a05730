export const id = 3;
export const ids = [3];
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
    MIGRATION_FAILED: "app",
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

/***/ 452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   ZY: () => (/* binding */ isOwnUserAgent),
/* harmony export */   Zp: () => (/* binding */ isPrivateChannel),
/* harmony export */   _O: () => (/* binding */ USER_AGENT),
/* harmony export */   aR: () => (/* binding */ basicAuthorization)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);

/** A platform's log tells our probes from visitors by this. It is here so that `local`'s router need not load undici. */
const USER_AGENT = "branchline";
/** The browser that opens `pages` keeps its own name, and adds ours. */
function isOwnUserAgent(userAgent) {
    return userAgent?.split(" ").at(-1) === USER_AGENT;
}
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

/***/ 32247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NJ: () => (/* binding */ unless),
/* harmony export */   d7: () => (/* binding */ isApiError),
/* harmony export */   hD: () => (/* binding */ ApiError)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);

const KINDS_BY_STATUS = {
    400: "invalid",
    403: "denied",
    404: "absent",
    409: "conflict",
    422: "invalid",
};
/** An API has understood a request, and said no. */
class ApiError extends _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq {
    kind;
    /** A GraphQL error has no status. */
    status;
    /** Unless the reply's text gives a kind, its status does. */
    constructor(code, details, reply) {
        super(code, details);
        this.kind = reply.kind ?? KINDS_BY_STATUS[reply.status ?? 0] ?? "other";
        this.status = reply.status;
    }
}
/**
 * Says whether the error is an API's, of one of these kinds or statuses. With none given, any will do.
 * A full quota matches no status, since it does not mean what its status usually means.
 */
function isApiError(error, ...matches) {
    if (!(error instanceof ApiError))
        return false;
    const { kind, status } = error;
    return matches.length === 0 || matches.some((match) => match === kind || (match === status && kind !== "quota"));
}
/** Makes a `catch` handler that turns those API errors into no answer, and throws any other error on. */
function unless(...matches) {
    return (error) => {
        if (!isApiError(error, ...matches))
            throw error;
        return undefined;
    };
}


/***/ }),

/***/ 77964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KF: () => (/* binding */ unreadableReply),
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
/** The error has no `meta.status`, which a script would take for the API's own word. */
function unreadableReply(service, why, unclear = true) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} sent an answer that Branchline cannot read.`,
        why,
        fix: "Run it again. If it lasts, check `api-url` and any proxy in between.",
        unclear,
    });
}


/***/ }),

/***/ 91594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R5: () => (/* binding */ asUnclear),
/* harmony export */   Z5: () => (/* binding */ isUnclear),
/* harmony export */   sZ: () => (/* binding */ oldestFirst),
/* harmony export */   tg: () => (/* binding */ Writes),
/* harmony export */   u4: () => (/* binding */ eventually)
/* harmony export */ });
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18377);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);
/* harmony import */ var _api_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32247);
// An API's "yes" is a claim: a write can show late, or never. A lost reply hides whether a write was made at all,
// and another run may be making the same one.



const LOST_WRITE_ATTEMPTS = 3;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 10_000;
/** The two ways to write to an API. */
class Writes {
    policy;
    constructor(policy) {
        this.policy = policy;
    }
    /** Makes a write that must not happen twice. After a failure it looks for the write's effect before anything else. */
    async create(creation) {
        const { write, find, isUnique, isSentOnce, lagMs = this.policy.lostWriteMs, onWait } = creation;
        const { rivalLag, retryForMs } = this.policy;
        const [startedAt, retryFor] = [Date.now(), retryForMs?.() ?? {}];
        const lostWriteLag = { firstMs: 500, mostMs: 2000, forMs: lagMs };
        let lostWrites = 0;
        const planNext = (error, retryMs) => {
            if (isUnclear(error))
                return { lag: lostWriteLag, triesAgain: !isSentOnce && ++lostWrites < LOST_WRITE_ATTEMPTS };
            const mayHaveRival = isUnique && (0,_api_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isApiError */ .d7)(error);
            if (mayHaveRival && Date.now() - startedAt < (retryFor[error.kind] ?? 0)) {
                // Another run may have used up the turn by making this very thing, so the wait is spent looking for it.
                return { lag: { firstMs: retryMs / 3, mostMs: LONGEST_RETRY_MS / 2, forMs: retryMs }, triesAgain: true };
            }
            // Our own lost write may have taken the name, the turn or the last of a quota.
            const ownLag = lostWrites > 0 && !(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isInterruption */ .$W)(error) ? lostWriteLag : undefined;
            return { lag: longerOf(ownLag, mayHaveRival ? rivalLag?.(error) : undefined), triesAgain: false };
        };
        for (let retryMs = FIRST_RETRY_MS;; retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS)) {
            try {
                return await write();
            }
            catch (error) {
                const { lag, triesAgain } = planNext(error, retryMs);
                if (!lag)
                    throw error;
                if (triesAgain)
                    onWait?.();
                const found = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(find, lag).catch((lookFailure) => {
                    // Not having been able to look leaves the write as unclear as it was.
                    throw isUnclear(error) ? asUnclear(lookFailure) : lookFailure;
                });
                if (found !== undefined)
                    return found;
                if (!triesAgain)
                    throw error;
            }
        }
    }
    /** Makes a write that is safe to repeat, and returns once it reads back. */
    async ensure({ action, failsAs, write, retry = write, isApplied, lagMs, onMissing }) {
        const { service, readLag, dropsWrites } = this.policy;
        for (const send of dropsWrites ? [write, retry] : [write]) {
            await send();
            if (await eventually(isApplied, readLag(lagMs)))
                return;
        }
        if (onMissing)
            return onMissing();
        throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(failsAs, {
            summary: `${service} agreed to ${action}, but has not done it.`,
            why: `${dropsWrites ? "It was asked twice, and the" : "The"} change does not show when it is read back.`,
            fix: `Run it again. If it lasts, check ${service}'s status, or make the change in its dashboard.`,
            retryable: true,
        });
    }
}
function longerOf(one, other) {
    return !one || (other && other.forMs > one.forMs) ? other : one;
}
/** Looks until something is so, and says whether it came to be. */
async function eventually(isSo, lag) {
    return (await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .wt)(async () => (await isSo()) || undefined, lag)) ?? false;
}
/** Orders things of one name that several runs have made, so that every run picks the same one. */
function oldestFirst(items) {
    return items.toSorted((one, other) => +one.createdAt - +other.createdAt || one.id.localeCompare(other.id));
}
function isUnclear(error) {
    return error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq && error.details.unclear === true;
}
function asUnclear(error) {
    return error instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq
        ? new _errors_error_js__WEBPACK_IMPORTED_MODULE_0__/* .BranchlineError */ .Lq(error.code, { ...error.details, unclear: true })
        : error;
}


/***/ }),

/***/ 92290:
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
/** Routers outlive an upgrade, so each feature names the first protocol that has it. Protocol 1 sent no number. */
const PROTOCOL = 3;
const PROTOCOL_OF = { settings: 2, pause: 2, database: 3, restore: 3 };
const Program = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ words: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()), cwd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
const Launch = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    command: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    cwd: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    replicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    restartPolicy: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(_service_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .RESTART_POLICIES */ .tH).optional(),
    /** The release is stopped after this long without a request, and started by the next. */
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
    /** The process group of the first replica. */
    pid: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    /** The port that the first replica was given in `PORT`. */
    port: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** The ports of the other replicas. */
    otherPorts: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()).optional(),
    /** The release's own address. */
    url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** Says how a replica ended, such as "exited with code 1", even if it has been restarted since. */
    ending: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});
/** The answer to every message. */
const Status = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    protocol: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().optional(),
    apps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), live: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() })),
    instances: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(InstanceStatus),
    /** The ids of the databases that are running. */
    databases: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
});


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
/* harmony export */   d: () => (/* binding */ SeenLines),
/* harmony export */   fw: () => (/* binding */ MOST_LOG_LINES),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   pZ: () => (/* binding */ withAllLines),
/* harmony export */   un: () => (/* binding */ PAGE_LINES)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);

/** One read gives at most this many lines. */
const MOST_LOG_LINES = 100_000;
/** A read searches at most this many lines for those that it gives. */
const MOST_SCANNED_LINES = 2 * MOST_LOG_LINES;
/** Lines are handled in pages of this many. With larger pages, V8 doubles the space that it keeps for new objects. */
const PAGE_LINES = 200;
const REMEMBERED_LINES = 10_000;
const LONGEST_KEY = 160;
/** A read that catches up wants every line that passes the filter. */
function withAllLines(query) {
    return { ...query, lines: MOST_LOG_LINES };
}
function timeOf({ time }) {
    return Date.parse(time ?? "");
}
/** Holds the last lines that a query asks for, since none can be shown before the oldest is known. */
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
    get isEmpty() {
        return this.count === 0;
    }
    /** No older line is wanted. */
    get isComplete() {
        return this.count >= this.query.lines || this.hasPassedSince;
    }
    addOlder(lines) {
        this.pages.unshift(...this.admit(lines));
        return this;
    }
    addNewer(lines) {
        this.pages.push(...this.admit(lines));
        while (this.pages[0] && this.count - this.pages[0].length >= this.query.lines) {
            this.count -= this.pages[0].length;
            this.pages.shift();
        }
        return this;
    }
    *[Symbol.iterator]() {
        let surplus = this.count - this.query.lines;
        for (const page of this.pages) {
            yield JSON.parse(page.json.toString()).slice(Math.max(surplus, 0));
            surplus -= page.length;
        }
    }
    /** Makes pages of the lines that the query wants, and counts them. */
    admit(lines) {
        const { since = 0 } = this.query;
        const filter = this.query.filter?.toLowerCase();
        const recent = lines.filter((line) => !(since && timeOf(line) < since));
        const wanted = filter ? recent.filter(({ text }) => text.toLowerCase().includes(filter)) : recent;
        this.hasPassedSince ||= recent.length < lines.length;
        this.count += wanted.length;
        const pages = [];
        for (let start = 0; start < wanted.length; start += PAGE_LINES) {
            const page = wanted.slice(start, start + PAGE_LINES);
            pages.push({ length: page.length, json: Buffer.from(JSON.stringify(page)) });
        }
        return pages;
    }
}
/** Reads of a log with no cursor overlap. Replicas' lines can arrive out of order, so a time alone will not do. */
class SeenLines {
    /** This is the time of the latest line so far. */
    newest = 0;
    times = new Map();
    /** Whatever is no later than the floor counts as seen. It rises as lines are forgotten. */
    floor = 0;
    /** Begins with a read that has been shown. If it left older lines out, those count as seen too. */
    static after(shown, isCutShort) {
        const seen = new SeenLines();
        let oldest;
        for (const page of seen.unseen(shown))
            oldest ??= page[0];
        if (isCutShort && oldest)
            seen.floor = Math.max(seen.floor, timeOf(oldest));
        return seen;
    }
    /** Gives the lines of one read that no earlier read had. Identical lines within a read are separate lines. */
    *unseen(read) {
        const twins = new Map();
        const { floor } = this;
        let lastTime;
        const isNew = (line) => {
            const at = timeOf(line);
            if (at <= floor)
                return false;
            if (line.time !== lastTime)
                twins.clear();
            lastTime = line.time;
            const text = line.text.length > LONGEST_KEY ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(16, line.text) : line.text;
            twins.set(text, (twins.get(text) ?? 0) + 1);
            const key = `${line.time} ${twins.get(text)} ${text}`;
            if (this.times.has(key))
                return false;
            this.times.set(key, at);
            if (at > this.newest)
                this.newest = at;
            return true;
        };
        for (const page of read) {
            yield page.filter(isNew);
            this.forgetOldest();
        }
    }
    forgetOldest() {
        for (const [key, at] of this.times) {
            if (this.times.size <= REMEMBERED_LINES)
                return;
            this.times.delete(key);
            if (at > this.floor)
                this.floor = at;
        }
    }
}


/***/ }),

/***/ 72927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SW: () => (/* binding */ publicUrlOf),
/* harmony export */   o6: () => (/* binding */ describeNewerVariables),
/* harmony export */   tE: () => (/* binding */ DATABASE_KEYS),
/* harmony export */   yN: () => (/* binding */ APP_TYPES)
/* harmony export */ });
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36290);
// The contract for production and previews, and for the apps on them.

/** A worker has no public address: a queue's consumer, a cron job, a private service. */
const APP_TYPES = ["web", "worker"];
/** The address that visitors use. */
function publicUrlOf({ url, customUrl }) {
    return url && (customUrl ?? url);
}
/** What `database: true` sets. */
const DATABASE_KEYS = ["DATABASE_URL", "DIRECT_URL"];
/** Gives the `redeployReason` for variables that have been written since the live release began. */
function describeNewerVariables(names) {
    return names.length > 0 ? `it began before the last change to ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(names)}` : undefined;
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

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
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
        why: `It was still waiting after ${(0,time/* formatDuration */.a3)(ms)}.`,
        fix: "Raise `timeout`, or look at what the platform is waiting for.",
    });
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
/* harmony export */   $W: () => (/* binding */ runWords),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   k7: () => (/* binding */ spawnProgram),
/* harmony export */   nj: () => (/* binding */ spawnCommand),
/* harmony export */   ub: () => (/* binding */ withStopAtFailure),
/* harmony export */   w0: () => (/* binding */ runUserCommand),
/* harmony export */   xN: () => (/* binding */ endProcessTree),
/* harmony export */   xz: () => (/* binding */ forLocalShell)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80481);
/* harmony import */ var node_readline__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_readline__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55703);




const STOP_AT_FAILURE = "set -e\n";
const LAST_OUTPUT_MS = 500;
const KEPT_LINES = 400;
const LONGEST_LINE = 64 * 1024;
/** Runs a command that the user wrote, with exactly the environment given, and ends it when the run ends. */
async function runUserCommand(command, { cwd, env, log }) {
    (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)().throwIfAborted();
    return awaitExit(spawnCommand(command, { cwd, env }), log);
}
/** Runs a program as `runUserCommand` does a command. No shell reads its words. */
async function runWords(words, { cwd, env, log }) {
    (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)().throwIfAborted();
    return awaitExit(spawnProgram(words, { cwd, env }), log);
}
async function awaitExit(child, log) {
    const signal = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .currentSignal */ .e3)();
    const lines = [];
    for (const input of outputsOf(child)) {
        (0,node_readline__WEBPACK_IMPORTED_MODULE_2__.createInterface)({ input }).on("line", (line) => {
            // Cutting a line could cut a secret in two, which would hide it from the redactor.
            const kept = line.length > LONGEST_LINE ? "(a very long line is left out)" : line;
            log.relay(kept);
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
/** Makes a command of several lines stop at the first that fails, as a workflow's `run:` does. It is for a POSIX shell. */
function withStopAtFailure(command) {
    return command.trim().includes("\n") && !command.startsWith(STOP_AT_FAILURE) ? STOP_AT_FAILURE + command : command;
}
/** Does what `withStopAtFailure` does, for this machine's shell. Windows's would run the first line alone. */
function forLocalShell(command) {
    return process.platform === "win32" ? command.trim().replace(/\s*\n\s*/g, " && ") : withStopAtFailure(command);
}
/** Starts a shell command, as `spawnProgram` does a program. */
function spawnCommand(command, options) {
    const script = forLocalShell(command);
    if (process.platform !== "win32")
        return spawnProgram(["/bin/sh", "-c", script], options);
    const { cwd, env } = options;
    return closingPipes((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(script, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", "pipe", "pipe"] }));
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

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   ZH: () => (/* binding */ capitalize),
/* harmony export */   l9: () => (/* binding */ formatPercent),
/* harmony export */   sw: () => (/* binding */ isSameCommit),
/* harmony export */   yR: () => (/* binding */ slug)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21916);


function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
function capitalize(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
/** Returns the lines that are not blank, each without the space around it. */
function entriesOf(text) {
    return text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
}
/** Lists the first few, and how many more there are. */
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
/** Says whether two names of a commit agree, when either may be shortened. */
function isSameCommit(one, other) {
    if (!one || !other || Math.min(one.length, other.length) < 7)
        return false;
    return one.startsWith(other) || other.startsWith(one);
}
/** Returns a stable hash in lower-case letters and digits, which every platform accepts in a name. */
function shortHash(length, ...parts) {
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(parts)).digest("hex");
    return BigInt(`0x${digest}`).toString(36).slice(-length);
}
/** Keeps only lower-case letters, digits and inner hyphens, as a host label may have. The result may be empty. */
function slug(text, length) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
    return plain
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-/, "")
        .slice(0, length)
        .replace(/-$/, "");
}
/** Returns the fix for a word that is not among `choices`: the likely one, or all of them. */
function suggest(word, choices) {
    const typed = word.toLowerCase().slice(0, 64);
    const nearest = choices.length > 0 ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__/* .closest */ .kp)(typed, choices) : "";
    if (nearest && (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_1__/* .distance */ .Io)(typed, nearest) <= Math.max(2, typed.length / 3))
        return `Did you mean \`${nearest}\`?`;
    return `Use one of: ${choices.join(", ")}.`;
}


/***/ }),

/***/ 66388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ parseCron),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   QI: () => (/* binding */ shortestGapMinutes),
/* harmony export */   a3: () => (/* binding */ formatDuration)
/* harmony export */ });
// Reads and writes durations and cron schedules.
const UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const PART = /(\d+(?:\.\d+)?)\s*(ms|s|m|h|d)\s*/g;
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const DAYS = "sun mon tue wed thu fri sat".split(" ");
const CRON_FIELDS = [
    { least: 0, most: 59 },
    { least: 0, most: 23 },
    { least: 1, most: 31 },
    { least: 1, most: 12, names: MONTHS },
    { least: 0, most: 7, names: DAYS },
];
const CRON_PART = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/([1-9]\d*))?$/;
const MINUTES_A_DAY = 24 * 60;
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
/** Returns the values of each of a schedule's five fields, or nothing if the text is not a schedule. */
function parseCron(schedule) {
    const texts = schedule.toLowerCase().trim().split(/\s+/);
    const fields = CRON_FIELDS.map(({ least, most, names }, index) => {
        const toNumber = (word) => names?.includes(word) ? names.indexOf(word) + least : /^\d+$/.test(word) ? Number(word) : Number.NaN;
        const parts = (texts[index] ?? "").split(",").map((part) => {
            const [isPart, first, last, step] = CRON_PART.exec(part) ?? [];
            const from = first ? toNumber(first) : least;
            const to = last ? toNumber(last) : first && !step ? from : most;
            if (!isPart || !(least <= from && from <= to && to <= most))
                return [];
            return Array.from({ length: to - from + 1 }, (_, offset) => from + offset).filter((value) => (value - from) % Number(step ?? 1) === 0);
        });
        return parts.some(({ length }) => length === 0) ? [] : [...new Set(parts.flat())];
    });
    return texts.length === CRON_FIELDS.length && fields.every(({ length }) => length > 0) ? fields : undefined;
}
/** Returns the shortest time between two runs, supposing that the schedule runs on days that follow each other. */
function shortestGapMinutes(schedule) {
    const [minutes = [], hours = []] = parseCron(schedule) ?? [];
    const times = hours.flatMap((hour) => minutes.map((minute) => hour * 60 + minute)).sort((one, other) => one - other);
    return Math.min(...times.map((time, index) => (times[index + 1] ?? (times[0] ?? 0) + MINUTES_A_DAY) - time));
}


/***/ })

};
