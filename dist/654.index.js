export const id = 654;
export const ids = [654];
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

/***/ 33158:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lw: () => (/* binding */ Http),
  _O: () => (/* binding */ USER_AGENT),
  zA: () => (/* binding */ asNetworkFault),
  N6: () => (/* binding */ isRedirect),
  oJ: () => (/* binding */ isSuccess)
});

// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/system/duration.ts
var duration = __webpack_require__(52261);
// EXTERNAL MODULE: ./src/http/exchange.ts
var exchange = __webpack_require__(71823);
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
;// CONCATENATED MODULE: ./src/http/client.ts







/** By this a platform's log tells our probes from visitors. */
const USER_AGENT = "branchline";
const ATTEMPTS = 4;
const FIRST_BACKOFF_MS = 250;
const LONGEST_RATE_LIMIT_WAIT_MS = 120_000;
const MOST_REDIRECTS = 5;
const PEEK_MS = 500;
const PEEK_LENGTH = 64 * 1024;
class Http {
    route;
    log;
    timeoutMs;
    constructor(
    /** The agent for an address; a WebSocket takes it too. */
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
                const unclear = !repeatable && !(reply instanceof exchange/* NotSent */.Y5);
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
        const url = new URL(request.url);
        const reply = await (0,exchange/* exchange */.cv)(url, {
            method: request.method,
            headers: { "user-agent": USER_AGENT, ...request.headers },
            body: typeof request.body === "function" ? request.body() : request.body,
            agent: this.route(url),
            signal: (0,deadline/* currentSignal */.e3)(),
            timeoutMs: request.timeoutMs ?? this.timeoutMs,
        });
        // Node reads a header as Latin-1, while apps send UTF-8.
        const headers = Object.entries(reply.headers).map(([name, value]) => [name, Buffer.from(String(value), "latin1").toString()]);
        return {
            status: reply.statusCode ?? 0,
            headers: new Map(headers),
            cookies: reply.headers["set-cookie"],
            body: reply,
        };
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
/** A web page that could pass for "done" or "already gone". Told by its text, as some servers label any string HTML. */
function isMisleadingPage(reply) {
    return (isSuccess(reply) || reply.status === 404) && /^\s*<[!a-z]/i.test(reply.text);
}
function unavailable(service, fault, unclear) {
    if (!(fault instanceof Error) && fault.status < 500)
        return (0,replies/* unreadableReply */.KF)(service, `It is a web page, with HTTP ${fault.status}.`, unclear);
    const isUntrusted = fault instanceof Error && /CERT|SIGNATURE/.test((0,exchange/* codeOf */.$N)(fault));
    return new errors_error/* BranchlineError */.Lq("PLATFORM_UNAVAILABLE", {
        summary: `${service} did not answer properly.`,
        why: fault instanceof Error ? `The request failed with ${(0,exchange/* codeOf */.$N)(fault)}.` : `It answered HTTP ${fault.status}.`,
        fix: isUntrusted
            ? "Name your company's certificate file in `NODE_EXTRA_CA_CERTS`."
            : `Run it again. If it lasts, check ${service}'s status and \`https_proxy\`.`,
        meta: fault instanceof Error ? {} : { status: fault.status },
        unclear,
    });
}


/***/ }),

/***/ 71823:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Y5: () => (/* binding */ NotSent),
/* harmony export */   cv: () => (/* binding */ exchange)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
// One request on the wire. It uses Node's own client, since loading another would slow the start of every run.




/** No connection came about, so nothing was sent. The message continues "failed with". */
class NotSent extends Error {
}
const CONNECT_TIMEOUT_MS = 10_000;
function codeOf(fault) {
    return "code" in fault && typeof fault.code === "string" ? fault.code : fault.message;
}
/** Resolves with the reply's head. The signal and the timeout hold until its body has ended too. */
function exchange(url, { body, signal, timeoutMs, ...options }) {
    return new Promise((resolve, reject) => {
        signal.throwIfAborted();
        const request = (url.protocol === "https:" ? node_https__WEBPACK_IMPORTED_MODULE_1__.request : node_http__WEBPACK_IMPORTED_MODULE_0__.request)(url, { ...options, timeout: timeoutMs });
        let reply;
        let isConnected = false;
        const fail = (error) => {
            clearTimeout(connecting);
            reject(isConnected || signal.aborted ? error : new NotSent(codeOf(error)));
            (reply ?? request).destroy(error);
        };
        const onAbort = () => fail(signal.reason);
        const onSilence = () => fail(new Error("ETIMEDOUT"));
        const connecting = setTimeout(onSilence, CONNECT_TIMEOUT_MS);
        const onConnect = () => {
            isConnected = true;
            clearTimeout(connecting);
        };
        signal.addEventListener("abort", onAbort);
        request.on("close", () => {
            signal.removeEventListener("abort", onAbort);
            if (!reply)
                fail(new Error("ECONNRESET"));
        });
        request.on("error", fail).on("timeout", onSilence);
        request.on("socket", (socket) => {
            if (socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_3__.TLSSocket && !request.reusedSocket)
                socket.once("secureConnect", onConnect);
            else if (socket.connecting)
                socket.once("connect", onConnect);
            else
                onConnect();
        });
        request.on("response", (incoming) => {
            // Whoever reads the body meets its error there.
            reply = incoming.on("error", () => { });
            resolve(incoming);
        });
        if (typeof body === "object" && !(body instanceof Uint8Array))
            (0,node_stream__WEBPACK_IMPORTED_MODULE_2__.pipeline)(body, request, () => { });
        else
            request.end(body);
    });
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


/***/ })

};
