export const id = 384;
export const ids = [384];
export const modules = {

/***/ 41001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gO: () => (/* binding */ appendToLog),
/* harmony export */   jQ: () => (/* binding */ readLogFile),
/* harmony export */   qZ: () => (/* binding */ readLogEnd),
/* harmony export */   rF: () => (/* binding */ copyToLog),
/* harmony export */   zu: () => (/* binding */ LogCursor)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55703);
/* harmony import */ var _shared_log_buffer_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25825);
// A log on disk, in at most two files: `x.log`, and `x.log.1` with what came before it.
// Each line starts with its time, except in one that an earlier Branchline wrote.




const TIME = /^(\d{4}-\d\d-\d\dT[\d:.]{12}Z) /;
const CHUNK_BYTES = 256 * 1024;
const NEWLINE = 0x0a;
/** Cutting a line could cut a secret in two, which would hide it from the redactor. */
const LEFT_OUT = "(a very long line is left out)";
const MISSED = "(lines are missing here, because the log was written faster than it was read)";
const LAST_LINES = 2000;
/** A file that has reached this size takes the place of the one before it. */
const MOST_FILE_BYTES = 10 * 2 ** 20;
const TIME_BYTES = 24;
function appendToLog(file, lines) {
    const time = new Date().toISOString();
    try {
        rotateIfFull(file);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.appendFileSync)(file, lines.map((line) => `${time} ${line}\n`).join(""), { mode: 0o600 });
    }
    catch {
        // A full disk or a teardown must not take an app down.
    }
}
/** Copies whole lines only, so that the output of several replicas cannot run together. */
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
/** Reads a log piece by piece. Each read gives the last of the lines that have come since the one before. */
class LogCursor {
    file;
    last;
    constructor(file) {
        this.file = file;
    }
    async read(query) {
        // The newer file is opened first. If the log is rotated in between, one file is then opened twice, and none is missed.
        const [newer, older] = [await openPart(this.file), await openPart(olderOf(this.file))];
        try {
            const parts = [newer, older?.id === newer?.id ? undefined : older].filter((part) => part !== undefined);
            const found = await this.readParts(parts, query);
            this.last = parts[0] ?? this.last;
            return found;
        }
        finally {
            await Promise.all([newer?.handle.close(), older?.handle.close()]);
        }
    }
    async readParts(newestFirst, query) {
        const { last } = this;
        const found = new _shared_log_buffer_js__WEBPACK_IMPORTED_MODULE_3__/* .LogBuffer */ .bo(query);
        for (const part of newestFirst) {
            await readBack(part, part.id === last?.id ? last.size : 0, found);
            if (part.id === last?.id)
                return found;
        }
        return last && newestFirst.length > 0 ? found.addOlder([{ text: MISSED }]) : found;
    }
}
function readLogFile(file, query) {
    return new LogCursor(file).read(query);
}
/** Returns the last lines of a log as plain text, for a diagnosis. */
async function readLogEnd(file) {
    const lines = [...(await readLogFile(file, { lines: LAST_LINES }))].flat();
    return lines.map(({ text }) => text).join("\n");
}
function rotateIfFull(file) {
    if (((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.size ?? 0) >= MOST_FILE_BYTES)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(file, olderOf(file));
}
function olderOf(file) {
    return `${file}.1`;
}
/** Returns nothing for a file that is missing or empty. */
async function openPart(file) {
    const handle = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.open)(file).catch(() => undefined);
    if (!handle)
        return undefined;
    const { size } = await handle.stat();
    if (size > 0)
        return { handle, size, id: (await readBytes(handle, 0, TIME_BYTES)).toString("latin1") };
    await handle.close();
    return undefined;
}
/** Reads back from the file's end to `start`, in bytes, for as long as older lines are wanted. */
async function readBack({ handle, size }, start, found) {
    let isInLongLine = false;
    for (let to = size; to > start && !found.isComplete;) {
        (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .currentSignal */ .e3)().throwIfAborted();
        const from = Math.max(start, to - CHUNK_BYTES);
        const chunk = await readBytes(handle, from, to);
        const firstLineAt = from === start ? 0 : chunk.subarray(0, -1).indexOf(NEWLINE) + 1;
        const hasNoLineStart = from > start && firstLineAt === 0;
        if (!hasNoLineStart && chunk.length > 0) {
            const lines = chunk.toString("utf8", firstLineAt).replace(/\n$/, "").split("\n").map(toLogLine);
            found.addOlder(isInLongLine ? lines.with(-1, { ...lines.at(-1), text: LEFT_OUT }) : lines);
        }
        isInLongLine = hasNoLineStart;
        to = from + firstLineAt;
    }
}
async function readBytes(handle, from, to) {
    const { buffer, bytesRead } = await handle.read({ buffer: Buffer.alloc(to - from), position: from });
    return buffer.subarray(0, bytesRead);
}
function toLogLine(line) {
    const time = TIME.exec(line)?.[1];
    return { time, text: time ? line.slice(time.length + 1) : line };
}
function unlessLong(line) {
    return line.length > CHUNK_BYTES ? LEFT_OUT : line;
}


/***/ }),

/***/ 83083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ isListening),
/* harmony export */   KT: () => (/* binding */ listen),
/* harmony export */   Ws: () => (/* binding */ LOOPBACK),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   mb: () => (/* binding */ MOST_HEADER_BYTES),
/* harmony export */   ov: () => (/* binding */ freePort),
/* harmony export */   zy: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10159);




const LOOPBACK = "127.0.0.1";
/** Node allows only 16 KB, which a few large cookies pass. */
const MOST_HEADER_BYTES = 2 ** 20;
/** These ports are below those that the system hands to any program which asks for one. */
const APP_PORTS = [20_000, 30_000];
// An app that listens on "localhost" may have taken either family's address.
const bothFamilies = (_host, _options, answer) => process.nextTick(answer, null, [
    { address: LOOPBACK, family: 4 },
    { address: "::1", family: 6 },
]);
function addressOf(port) {
    return `http://${LOOPBACK}:${port}`;
}
function dial(port, socket = new node_net__WEBPACK_IMPORTED_MODULE_2__.Socket()) {
    return socket.connect({
        host: "localhost",
        port,
        lookup: bothFamilies,
        autoSelectFamily: true,
        autoSelectFamilyAttemptTimeout: _timings_js__WEBPACK_IMPORTED_MODULE_3__/* .CONNECT_ATTEMPT_MS */ .It,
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
/** Returns a port that is likely to stay free while an app starts, which can take seconds. */
async function freePort() {
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)();
    const port = await listen(server, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(...APP_PORTS));
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), "close");
    return port;
}


/***/ }),

/***/ 97609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PT: () => (/* binding */ ProcessGroup),
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   os: () => (/* binding */ measureUsage),
/* harmony export */   q5: () => (/* binding */ listeningPorts)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13255);
/* harmony import */ var _log_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41001);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10159);
// The processes that the router runs, and what the system can tell about them.






const TICKS_A_SECOND = 100;
/** A child of the router with everything that it starts: one replica of a release, or a database server. */
class ProcessGroup {
    child;
    /** Says how the child ended, such as "exited with code 1", once it has. */
    ending;
    /** Resolves once no process of the group is left. */
    ended;
    constructor(child, logFile) {
        this.child = child;
        for (const output of (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .outputsOf */ .Yz)(child))
            (0,_log_file_js__WEBPACK_IMPORTED_MODULE_4__/* .copyToLog */ .rF)(output, logFile);
        child.once("error", (error) => {
            this.ending = `could not be started (${error.message})`;
        });
        child.once("exit", (code, signal) => {
            this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
        });
        this.ended = new Promise((resolve) => child.once("close", () => resolve()));
    }
    get pid() {
        return this.child.pid;
    }
    get hasFailed() {
        return this.ending !== undefined && this.child.exitCode !== 0;
    }
    /** Sends the signal, and kills whatever has not ended within `graceMs`. */
    async stop(signal, graceMs) {
        this.signal(signal);
        const timer = setTimeout(() => this.signal("SIGKILL"), graceMs);
        await this.ended;
        clearTimeout(timer);
    }
    /** Until we have seen our child end, its pid cannot be anyone else's. */
    signal(signal) {
        if (!this.ending)
            (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .endProcessTree */ .xN)(this.child, signal);
    }
}
/** A recycled pid passes too, so this may keep something for longer but must never choose what to end. */
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch {
        return false;
    }
}
/** Returns the TCP ports that a process group listens on, or nothing if `lsof` is not installed. */
async function listeningPorts(group) {
    const args = ["-a", "-g", String(group), "-iTCP", "-sTCP:LISTEN", "-nP", "-Fn"];
    // `lsof` exits with 1 when it finds nothing.
    const { stdout, code } = await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("lsof", args, { timeout: _timings_js__WEBPACK_IMPORTED_MODULE_5__/* .LSOF_MS */ .Kh }).catch((error) => error);
    if (code === "ENOENT")
        return undefined;
    return [...new Set([...String(stdout).matchAll(/^n.*:(\d+)$/gm)].map(([, port]) => Number(port)))];
}
/** Adds up what the processes of these groups have used. */
async function measureUsage(groups) {
    const processes = await listProcesses(groups);
    const sum = (field) => processes.reduce((total, each) => total + each[field], 0);
    return { cpuSeconds: sum("cpuSeconds"), kilobytes: sum("kilobytes") };
}
/** On Linux this reads /proc, because `ps` there counts only whole seconds, and many container images lack it. */
async function listProcesses(groups) {
    if (process.platform === "linux")
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").flatMap((name) => readProcess(name, groups));
    const { stdout } = await (0,node_util__WEBPACK_IMPORTED_MODULE_2__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("ps", ["-A", "-o", "pgid=,rss=,time="]);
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
        // The fields are counted from the state on, as in proc(5), because the name before it may hold anything.
        const fields = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/stat`, "latin1").split(") ").at(-1)?.split(" ").map(Number) ?? [];
        const { 2: group = 0, 11: user = 0, 12: system = 0 } = fields;
        if (!groups.includes(group))
            return [];
        const kilobytes = Number(/VmRSS:\s*(\d+)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/status`, "latin1"))?.[1] ?? 0);
        return [{ cpuSeconds: (user + system) / TICKS_A_SECOND, kilobytes }];
    }
    catch {
        // The process has ended meanwhile.
        return [];
    }
}


/***/ }),

/***/ 8461:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18377);
/* harmony import */ var _http_replies_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77964);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55703);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
/* harmony import */ var _timings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10159);
// The folder that holds all of `local`'s state, and safe ways for several processes to read and write in it.












/** Every file in the state folder is stored with this version of the format. */
const VERSION = 1;
const Versioned = zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({ version: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig() });
/** Returns nothing if the file is missing. Throws `LOCAL_STATE_STALE` if it is damaged, or a newer Branchline wrote it. */
async function readStored(file, schema) {
    const text = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(file, "utf8").catch(ignoreCodes("ENOENT", "ENOTDIR"));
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
    const replace = () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rename)(draft, file).then(() => true, ignoreCodes("EPERM", "EBUSY"));
    if (!(await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_8__/* .poll */ .wt)(replace, _timings_js__WEBPACK_IMPORTED_MODULE_10__/* .REPLACE_FILE */ .AQ)))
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
    const options = { realpath: false, stale: _timings_js__WEBPACK_IMPORTED_MODULE_10__/* .STALE_LOCK_MS */ .DN, onCompromised: () => { } };
    const attempt = async () => {
        const unlock = await proper_lockfile__WEBPACK_IMPORTED_MODULE_5___default().lock(path, options).catch(ignoreCodes("ELOCKED"));
        if (!unlock)
            onWait?.();
        return unlock;
    };
    const unlock = await (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_8__/* .poll */ .wt)(attempt, _timings_js__WEBPACK_IMPORTED_MODULE_10__/* .LOCK_PACE */ .o$);
    return () => unlock().catch(ignoreCodes("ERELEASED", "ENOTACQUIRED"));
}
async function makeFolder(folder) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.mkdir)(folder, { recursive: true, mode: 0o700 }).catch(unusableHome);
}
async function listFolder(folder) {
    return (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readdir)(folder).catch(ignoreCodes("ENOENT"))) ?? [];
}
async function removePath(path) {
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.rm)(path, { recursive: true, force: true, maxRetries: 5 });
}
/** Returns a handler for `catch` that ignores system errors with these codes. */
function ignoreCodes(...codes) {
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
/** Returns the state folder, which need not exist yet. */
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

/***/ 10159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ ROUTER_REPLY_MS),
/* harmony export */   AQ: () => (/* binding */ REPLACE_FILE),
/* harmony export */   DN: () => (/* binding */ STALE_LOCK_MS),
/* harmony export */   EJ: () => (/* binding */ DATABASE_SHUTDOWN_MS),
/* harmony export */   I6: () => (/* binding */ SLEEP_AFTER_MS),
/* harmony export */   It: () => (/* binding */ CONNECT_ATTEMPT_MS),
/* harmony export */   Kh: () => (/* binding */ LSOF_MS),
/* harmony export */   NA: () => (/* binding */ NO_PORT_MS),
/* harmony export */   Os: () => (/* binding */ APP_SHUTDOWN_MS),
/* harmony export */   PE: () => (/* binding */ START_PACE),
/* harmony export */   WL: () => (/* binding */ DATABASE_CONNECT_MS),
/* harmony export */   YG: () => (/* binding */ RESTART_PACE),
/* harmony export */   _0: () => (/* binding */ USAGE_SAMPLE_MS),
/* harmony export */   _g: () => (/* binding */ SWEEP_MS),
/* harmony export */   bz: () => (/* binding */ WAKE),
/* harmony export */   d3: () => (/* binding */ DATABASE_START_PACE),
/* harmony export */   mQ: () => (/* binding */ STEADY_MS),
/* harmony export */   o$: () => (/* binding */ LOCK_PACE),
/* harmony export */   sc: () => (/* binding */ DRAIN_MS),
/* harmony export */   uw: () => (/* binding */ PORT_SEARCH_MS),
/* harmony export */   yD: () => (/* binding */ SECOND_PORT_MS),
/* harmony export */   yX: () => (/* binding */ DATABASE_HANDOVER),
/* harmony export */   yj: () => (/* binding */ FOLLOW_LOG_MS)
/* harmony export */ });
// Every wait, pace and time limit of `local`. The router loads this file, so it imports nothing.
// State on disk
/** The lock of a killed run holds other runs up for this long. */
const STALE_LOCK_MS = 6000;
/** Most locks guard one small write, so a waiting run tries again soon. */
const LOCK_PACE = { firstMs: 5, mostMs: 100 };
/** Windows refuses to replace a file while another process reads it, which takes only a moment. */
const REPLACE_FILE = { firstMs: 10, mostMs: 100, forMs: 2000 };
/** A log that is being followed is read again after this long. */
const FOLLOW_LOG_MS = 200;
// The router
/** A run gives up on a message when the router has been silent for this long. */
const ROUTER_REPLY_MS = 30_000;
/** The router looks this often for runs that have died, and for the deletion of its own file. */
const SWEEP_MS = 500;
/** The router measures the CPU and memory of a live release this often. */
const USAGE_SAMPLE_MS = 10_000;
/** A busy app may be slow to accept on IPv4, and Node would give that attempt up for IPv6 after only 250 ms. */
const CONNECT_ATTEMPT_MS = 10_000;
// Starting a release
/** A user is waiting, and a question over loopback is cheap, so a new router or app is asked often. */
const START_PACE = { firstMs: 20, mostMs: 50 };
/** While an app does not listen on `PORT`, the run looks this often for another port that it has opened. */
const PORT_SEARCH_MS = 1000;
/** `lsof` can hang, so the search for another port waits only this long for it. */
const LSOF_MS = 3000;
/** An app may open a port for metrics or a debugger before its own, so it has this much longer to open `PORT`. */
const SECOND_PORT_MS = 4000;
/** If an app has opened no port after this long, the health check takes over the wait. */
const NO_PORT_MS = 6000;
// A live release
/** With the setting `sleep`, a release is stopped after this long without a request. */
const SLEEP_AFTER_MS = 10 * 60_000;
/** Requests wait for at most this long for a woken or restarted replica to listen. */
const WAKE = { firstMs: 20, mostMs: 100, forMs: 30_000 };
/** The pause before a restart doubles with each restart in a row, so that a crashing app cannot hog the machine. */
const RESTART_PACE = { firstMs: 250, mostMs: 30_000 };
/** A replica that has run for this long starts the count of its restarts anew. */
const STEADY_MS = 60_000;
/** A replaced release has this long to finish its requests. */
const DRAIN_MS = 30_000;
/** An app has this long after `SIGTERM` before it is killed. */
const APP_SHUTDOWN_MS = 3000;
// PostgreSQL
/** A starting server is asked for a connection at this pace. */
const DATABASE_START_PACE = { firstMs: 25, mostMs: 250 };
/** One attempt to connect is given up after this long, since another program may hold the port. */
const DATABASE_CONNECT_MS = 5000;
/** A server whose router was killed needs a moment to let go of its port and its data. */
const DATABASE_HANDOVER = { firstMs: 50, mostMs: 250, forMs: 5000 };
/** A server writes a checkpoint as it stops, so it has this long before it is killed. */
const DATABASE_SHUTDOWN_MS = 20_000;


/***/ })

};
