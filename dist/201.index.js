export const id = 201;
export const ids = [201];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 74190:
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
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(13255);
// EXTERNAL MODULE: ./src/platforms/shared/metrics.ts
var metrics = __webpack_require__(49185);
// EXTERNAL MODULE: ./src/platforms/local/log-file.ts
var log_file = __webpack_require__(41001);
// EXTERNAL MODULE: ./src/platforms/local/state.ts
var local_state = __webpack_require__(80249);
// EXTERNAL MODULE: ./src/platforms/local/storage.ts
var storage = __webpack_require__(8461);
// EXTERNAL MODULE: ./src/platforms/local/timings.ts
var timings = __webpack_require__(10159);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(83083);
// EXTERNAL MODULE: ./src/platforms/local/router/processes.ts
var processes = __webpack_require__(97609);
// EXTERNAL MODULE: ./src/platforms/local/router/protocol.ts
var protocol = __webpack_require__(92290);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/http/address.ts
var address = __webpack_require__(452);
;// CONCATENATED MODULE: ./src/platforms/local/router/reverse-proxy.ts






/** nginx and Railway log this status when a visitor leaves before the reply. */
const VISITOR_LEFT = 499;
/** An app may answer an upload early and hang up. The write that then fails must not take the unread answer with it. */
class UpstreamSocket extends external_node_net_.Socket {
    _write(chunk, encoding, done) {
        super._write(chunk, encoding, () => done());
    }
    _writev(chunks, done) {
        super._writev?.(chunks, () => done());
    }
}
/** A loopback address that passes its traffic to whichever release it is pointed at. */
class ReverseProxy {
    release;
    /** Hears of each visitor's request once it has ended. */
    onRequest;
    port = 0;
    // Closing an idle connection can cross a client's next request, so that is left to the client.
    server = (0,external_node_http_.createServer)({ keepAliveTimeout: 0, requestTimeout: 0, maxHeaderSize: loopback/* MOST_HEADER_BYTES */.mb })
        .on("connection", closeGently)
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
            // Each request has its own connection, because a kept one could be closed by the app just as we use it.
            // We are the one to close it, so that an app which answers early does not hang up on the upload.
            headers: { ...request.headers, ...forwardingHeaders(request), connection: "keep-alive" },
            maxHeaderSize: loopback/* MOST_HEADER_BYTES */.mb,
            createConnection: () => (0,loopback/* dial */.zy)(port, new UpstreamSocket()),
        });
        response.once("close", () => {
            upstream.destroy();
            // Many clients read the answer only once they have sent their whole upload.
            request.unpipe(upstream).resume();
        });
        const fail = (error) => {
            if (response.destroyed || response.writableEnded)
                return;
            const why = describeFault(error);
            // Our probes ask an app that is still starting.
            if (!isProbe(request) || !isRefused(error))
                release?.log(`${nameRequest(request)} failed: ${why}.`);
            answerInstead(response, 502, `The request failed: ${why}.`);
        };
        upstream.on("error", (error) => response.headersSent || fail(error));
        upstream.on("response", (reply) => {
            const { connection: _connection, "keep-alive": _keepAlive, "transfer-encoding": _coding, ...headers } = reply.headers;
            try {
                response.writeHead(reply.statusCode ?? 502, headers);
            }
            catch (error) {
                return fail(error);
            }
            // An event stream may send its headers long before its first event.
            if (!headers["content-length"])
                response.flushHeaders();
            (0,external_node_stream_.pipeline)(reply.on("error", fail), response, () => { });
        });
        request.pipe(upstream);
    }
    timeRequest({ id }, request, response) {
        const { method = "GET", url: path = "/" } = request;
        const startedAt = Date.now();
        return () => {
            if (isProbe(request))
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
        const upstream = (0,loopback/* dial */.zy)(port).on("error", (error) => {
            if (!client.destroyed)
                release?.log(`${nameRequest(request)} failed: ${describeFault(error)}.`);
        });
        const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
        const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
        upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
        (0,external_node_stream_.pipeline)(client, upstream, () => { });
        (0,external_node_stream_.pipeline)(upstream, client, () => client.destroy());
    }
}
/** Node would drop the connection after the last answer. Any upload that is still coming would then reset it. */
function closeGently(socket) {
    socket.destroySoon = () => socket.end();
}
function isProbe({ headers }) {
    return (0,address/* isOwnUserAgent */.ZY)(headers["user-agent"]);
}
function isRefused({ code }) {
    return code === "ECONNREFUSED";
}
/** A query is left out, since it may hold a token. */
function nameRequest({ method, url = "/" }) {
    return `${method} ${url.split("?", 1)[0]}`;
}
function describeFault(error) {
    const { code = "no code", message } = error;
    if (isRefused(error))
        return `the app does not answer on the port in PORT (${code})`;
    if (code === "ECONNRESET")
        return `the app closed the connection before it had finished its answer (${code})`;
    if (code === "HPE_HEADER_OVERFLOW")
        return `the app's answer has more than ${loopback/* MOST_HEADER_BYTES */.mb} bytes of headers (${code})`;
    return `the app's answer could not be passed on: ${message} (${code})`;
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
    response.writeHead(status, { "content-type": "text/plain", [protocol/* EDGE_HEADER */.M1]: "1" }).end(`Branchline: ${text}\n`);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/http/writes.ts
var writes = __webpack_require__(91594);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/platforms/local/router/port-holder.ts
// Asks the system whether the program that listens on an app's port is that app.





/** These have a daemon listen for them. They fail by themselves if the port is taken. */
const CONTAINER_CLIENT = /^(?:docker|podman|nerdctl|container$)/;
const LISTENING = "0A";
/** Says whether a process outside the group and its descendants listens on the port. In doubt, it says no. */
async function isHeldByOther(port, group) {
    const system = process.platform === "linux" ? PROC : TOOLS;
    try {
        const before = await system.listenersOn(port);
        const family = familyOf(group, await system.listProcesses());
        if (family.some(({ name }) => CONTAINER_CLIENT.test(name)))
            return false;
        const own = (await Promise.all(family.map(({ pid }) => system.listenersOf(pid)))).flat();
        const others = before.filter((listener) => !own.includes(listener));
        // One that has gone meanwhile may have been the app's.
        return others.length > 0 && (await system.listenersOn(port)).some((listener) => others.includes(listener));
    }
    catch {
        return false;
    }
}
/** Task runners give their children groups of their own. */
function familyOf(group, processes) {
    const family = new Set(processes.filter((each) => each.group === group));
    for (const { pid } of family)
        for (const child of processes)
            if (child.parent === pid)
                family.add(child);
    return [...family];
}
const PROC = {
    async listProcesses() {
        const pids = (await (0,external_node_fs_promises_.readdir)("/proc")).filter((name) => /^\d+$/.test(name));
        const stats = await Promise.all(pids.map((pid) => (0,external_node_fs_promises_.readFile)(`/proc/${pid}/stat`, "latin1").catch(unlessGone)));
        return stats.flatMap((stat) => {
            const [, pid, name = "", parent, group] = /^(\d+) \((.*)\) [^Z] (\d+) (\d+)/s.exec(stat ?? "") ?? [];
            return pid ? { pid: Number(pid), parent: Number(parent), group: Number(group), name } : [];
        });
    },
    async listenersOn(port) {
        const tables = ["tcp", "tcp6"].map((table) => (0,external_node_fs_promises_.readFile)(`/proc/net/${table}`, "latin1").catch(unlessGone));
        return (await Promise.all(tables))
            .flatMap((table) => table?.split("\n") ?? [])
            .flatMap((row) => {
            const { 1: address = "", 3: state, 9: inode } = row.trim().split(/ +/);
            const isOnPort = Number.parseInt(address.split(":")[1] ?? "", 16) === port;
            return isOnPort && state === LISTENING ? `socket:[${inode}]` : [];
        });
    },
    async listenersOf(pid) {
        const files = (await (0,external_node_fs_promises_.readdir)(`/proc/${pid}/fd`).catch(unlessGone)) ?? [];
        const links = await Promise.all(files.map((file) => (0,external_node_fs_promises_.readlink)(`/proc/${pid}/fd/${file}`).catch(unlessGone)));
        return links.filter((link) => link !== undefined);
    },
};
const TOOLS = {
    async listProcesses() {
        const rows = (await run("ps", "-A", "-o", "pid=,ppid=,pgid=,comm=")).matchAll(/^ *(\d+) +(\d+) +(\d+) +(.*)$/gm);
        return [...rows].map(([, pid, parent, group, path = ""]) => ({
            pid: Number(pid),
            parent: Number(parent),
            group: Number(group),
            name: (0,external_node_path_.basename)(path),
        }));
    },
    listenersOn: async (port) => (await run("lsof", "-t", "-nP", `-iTCP:${port}`, "-sTCP:LISTEN")).match(/\d+/g) ?? [],
    listenersOf: async (pid) => [String(pid)],
};
async function run(program, ...args) {
    return (await (0,external_node_util_.promisify)(external_node_child_process_.execFile)(program, args, { timeout: timings/* LSOF_MS */.Kh, windowsHide: true })).stdout;
}
function unlessGone(error) {
    if (error.code !== "ENOENT" && error.code !== "ESRCH")
        throw error;
    return undefined;
}

;// CONCATENATED MODULE: ./src/platforms/local/router/running-release.ts









/** The policy `on-failure` gives up after this many restarts in a row, as on Railway. */
const MOST_RESTARTS = 10;
/** Runs the replicas of one release. It restarts them, lets them sleep and shares out the requests. */
class RunningRelease {
    id;
    ports;
    launch;
    logFile;
    /** Says how the first replica to end by itself did so, or else that the release was stopped. */
    ending;
    tookTraffic = false;
    startedAt = Date.now();
    /** The replicas that run, by port. */
    replicas = new Map();
    /** The ports whose replicas are being started again, until they listen. */
    restarting = new Map();
    /** The replicas that have been seen to hold their ports. */
    checked = new WeakSet();
    checking;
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
    /** The release is up while it runs, or will run again by itself. */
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
    /** Returns the port of the replica whose turn it is, once one is awake. */
    async choosePort() {
        if (this.state === "asleep")
            this.wake();
        await this.transition;
        await this.checkPorts();
        const ready = [...this.replicas].filter(([port, { ending }]) => !ending && !this.restarting.has(port));
        return ready[this.turn++ % ready.length]?.[0];
    }
    /** A port is free when it is chosen, but another program may take it first, and must not answer for the app. */
    checkPorts() {
        this.checking ??= this.stopDisplacedReplicas().finally(() => {
            this.checking = undefined;
        });
        return this.checking;
    }
    /** Adds a line of the router's own to the release's log. */
    log(text) {
        (0,log_file/* appendToLog */.gO)(this.logFile, [`Branchline: ${text}`]);
    }
    /** Stops once the requests under way have been answered. */
    retire() {
        if (this.state === "live")
            this.state = "retired";
        setTimeout(() => this.stop(), this.requests === 0 ? 0 : timings/* DRAIN_MS */.sc);
    }
    async stop() {
        this.state = "stopped";
        clearTimeout(this.idleTimer);
        await Promise.all([this.stopReplicas(), this.transition]);
        this.ending ??= "was stopped";
    }
    /** Logs the release's vCPUs and MB, now and for as long as it is up. */
    async logUsage(file) {
        for (let last = { at: this.startedAt, cpuSeconds: 0 }; this.isUp; await (0,deadline/* sleep */.yy)(timings/* USAGE_SAMPLE_MS */._0)) {
            const usage = await (0,processes/* measureUsage */.os)(this.pids).catch(() => undefined);
            if (!usage)
                return;
            const now = { at: Date.now(), cpuSeconds: usage.cpuSeconds };
            // The total can fall, because a process that has ended no longer counts.
            const cpu = (Math.max(now.cpuSeconds - last.cpuSeconds, 0) * 1000) / Math.max(now.at - last.at, 1000);
            (0,log_file/* appendToLog */.gO)(file, [`${cpu.toFixed(3)} ${Math.round(usage.kilobytes / 1024)}`]);
            last = now;
        }
    }
    async stopDisplacedReplicas() {
        for (const [port, replica] of [...this.replicas]) {
            if (this.checked.has(replica) || !replica.pid || !(await (0,loopback/* isListening */.CJ)(port)))
                continue;
            if (!(await isHeldByOther(port, replica.pid))) {
                this.checked.add(replica);
                continue;
            }
            this.ending ??= `was stopped, because another program had taken its port, ${port}`;
            this.log(`another program has taken port ${port}, so the app is stopped.`);
            await (this.state === "candidate" ? this.stop() : replica.stop("SIGTERM", timings/* APP_SHUTDOWN_MS */.Os));
        }
    }
    spawn(port, restarts = 0) {
        const { command, cwd, env } = this.launch;
        const child = (0,shell/* spawnCommand */.nj)(command, { cwd, env: { ...env, PORT: String(port) }, mergesOutput: true });
        const replica = new processes/* ProcessGroup */.PT(child, this.logFile);
        const startedAt = Date.now();
        this.replicas.set(port, replica);
        void replica.ended.then(() => this.onEnd(port, replica, Date.now() - startedAt > timings/* STEADY_MS */.mQ ? 0 : restarts));
        return replica;
    }
    /** Starts a replica, and waits until it listens or has ended. */
    async spawnAndWait(port, restarts = 0) {
        const replica = this.spawn(port, restarts);
        await (0,writes/* eventually */.u4)(async () => replica.ending !== undefined || (await (0,loopback/* isListening */.CJ)(port)), timings/* WAKE */.bz);
        if (replica.ending)
            await replica.ended;
    }
    onEnd(port, replica, restarts) {
        if (this.replicas.get(port) !== replica)
            return;
        this.replicas.delete(port);
        this.ending ??= replica.ending;
        const { restartPolicy } = this.launch;
        const isDue = restartPolicy === "always" || (restartPolicy === "on-failure" && replica.hasFailed && restarts < MOST_RESTARTS);
        if (!isDue || this.state !== "live")
            return;
        this.log(`the app ${replica.ending}, and is started again.`);
        const restart = (0,promises_.setTimeout)(Math.min(timings/* RESTART_PACE */.YG.firstMs * 2 ** restarts, timings/* RESTART_PACE */.YG.mostMs)).then(async () => {
            if (this.state === "live")
                await this.spawnAndWait(port, restarts + 1);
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
            await Promise.all(this.ports.map((port) => this.spawnAndWait(port)));
        });
    }
    stopReplicas() {
        return Promise.all([...this.replicas.values()].map((replica) => replica.stop("SIGTERM", timings/* APP_SHUTDOWN_MS */.Os)));
    }
}

;// CONCATENATED MODULE: ./src/platforms/local/router/router.ts
// The router is the background process of one target. It runs the target's apps and databases, and serves their addresses.
















/** Serves one target until told to close, or until its file is deleted or names another router. */
async function runRouter(folder) {
    const store = new local_state/* Store */.il(folder);
    const router = new Router(store);
    const token = (0,external_node_crypto_.randomUUID)();
    const quit = () => router.close().then(() => process.exit());
    async function answer(request, response) {
        // Every user of the machine can reach the port, but only ours can read the token.
        if (request.headers.authorization !== `Bearer ${token}`)
            return void response.writeHead(401).end();
        const message = protocol/* Message */.QB.parse(await (0,consumers_.json)(request));
        response.end(JSON.stringify(await router.handle(message)), message.do === "close" ? quit : undefined);
    }
    const control = (0,external_node_http_.createServer)((request, response) => answer(request, response).catch((error) => response.writeHead(500).end((0,errors_error/* describeError */.Uc)(error))));
    await (0,storage/* writeStored */.zS)(store.routerFile, { pid: process.pid, port: await (0,loopback/* listen */.KT)(control), token });
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
        process.on(signal, quit);
    setInterval(async () => {
        router.sweep();
        // A file that cannot be read just now is no reason to take the apps down.
        const named = await (0,storage/* readStored */.CL)(store.routerFile, protocol/* RouterFile */["in"]).catch(() => undefined);
        if (named ? named.token !== token : !(0,external_node_fs_.existsSync)(store.routerFile))
            await quit();
    }, timings/* SWEEP_MS */._g);
}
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
            await this.startDatabase(message.id, message.program, message.logFile);
        if (message.do === "stop-database")
            await this.stopDatabase(message.id);
        if (message.do === "close")
            await this.close();
        return {
            protocol: protocol/* PROTOCOL */.nl,
            databases: [...this.databases].flatMap(([id, { ending }]) => (ending ? [] : id)),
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
            if ((0,processes/* isRunning */.W_)(owner))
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
        await Promise.all([...this.databases.keys()].map((id) => this.stopDatabase(id)));
    }
    async startDatabase(id, { words, cwd, env }, logFile) {
        const former = this.databases.get(id);
        if (former?.ending)
            await former.ended;
        if (this.isClosed || this.databases.has(id))
            return;
        const child = (0,shell/* spawnProgram */.k7)(words, { cwd, env, signal: "INT", mergesOutput: true });
        child.once("error", (error) => (0,log_file/* appendToLog */.gO)(logFile, [error.message]));
        const server = new processes/* ProcessGroup */.PT(child, logFile);
        this.databases.set(id, server);
        void server.ended.then(() => this.databases.delete(id));
    }
    /** On `SIGINT`, PostgreSQL stops cleanly without waiting for its clients. */
    async stopDatabase(id) {
        await this.databases.get(id)?.stop("SIGINT", timings/* DATABASE_SHUTDOWN_MS */.EJ);
    }
    async open() {
        await this.store.update(async ({ apps }) => {
            for (const app of apps) {
                const proxy = this.proxies.get(app.name) ?? (await ReverseProxy.open(app.port));
                proxy.onRequest = (id, request) => (0,log_file/* appendToLog */.gO)(this.store.logOf(id, "http"), [(0,metrics/* describeRequest */.Ng)(request)]);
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
        this.started.set(id, { release: proxy.release, proxy, owner });
    }
    /** The router itself records the switch, so that a run killed halfway cannot leave the state and the traffic at odds. */
    async switchTo(app, id) {
        const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
        if (!proxy || !next?.proxy.running || next.release.tookTraffic)
            return;
        await next.release.checkPorts();
        await this.store.update((state) => {
            if (!next.proxy.running)
                return;
            (0,local_state/* recordGoingLive */.Ow)((0,local_state/* appIn */.R9)(state, app), id);
            next.release.goLive();
            next.proxy.close();
            proxy.release?.retire();
            proxy.release = next.release;
            void next.release.logUsage(this.store.logOf(id, "usage"));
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


/***/ }),

/***/ 80249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $c: () => (/* binding */ currentOf),
/* harmony export */   Ow: () => (/* binding */ recordGoingLive),
/* harmony export */   R9: () => (/* binding */ appIn),
/* harmony export */   Vl: () => (/* binding */ removedMeanwhile),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   il: () => (/* binding */ Store),
/* harmony export */   yv: () => (/* binding */ originOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64377);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _service_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(25325);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72927);
/* harmony import */ var _router_processes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97609);
/* harmony import */ var _storage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8461);
// The stored state of one target: its apps, their variables and their releases. Runs and the router both write it.







const KEPT_RECORDS = 30;
const KEPT_BUILDS = 5;
const Variables = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()]));
/** A release's id names a folder, so it must be safe in a path. */
const ReleaseId = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().regex(/^[a-z0-9-]+$/);
/** A router that is older than these settings drops them when it writes the state. */
const Settings = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    replicas: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    sleep: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    "restart-policy": zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_service_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .RESTART_POLICIES */ .tH).optional(),
});
const StoredRelease = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    id: ReleaseId,
    createdAt: zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$(),
    commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The folder that it starts in and the one with its dependencies, from the root of its build. */
    appPath: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    installPath: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    startCommand: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    variables: Variables,
    settings: Settings.optional(),
    /** The release is given the address that the target's database has when the release starts. */
    usesDatabase: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** Its pre-deploy command was started. An older Branchline stored nothing here, and its router drops the field. */
    ranPreDeploy: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
    /** The pid of the run that is starting the release, until the release goes live or is given up. */
    owner: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    wasLive: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    wasRolledBack: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    /** For a rollback or a restart, this is the release whose build it runs. */
    restores: ReleaseId.optional(),
});
const StoredApp = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The port of its stable address. */
    port: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig().optional(),
    /** The type that the app was last deployed with. A router that is older than this field drops it. */
    type: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_target_js__WEBPACK_IMPORTED_MODULE_2__/* .APP_TYPES */ .yN).optional(),
    variables: Variables,
    managedNames: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** The release that last took the traffic. Only the router knows whether it still runs. */
    current: ReleaseId.optional(),
    /** The newest release comes first. */
    releases: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(StoredRelease),
});
const State = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ branch: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().optional(), activeAt: zod__WEBPACK_IMPORTED_MODULE_7__/* .datetime */ .w$(), apps: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(StoredApp) });
/** A release has a log of each kind, named with these endings. The `usage` log holds its CPU and memory. */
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
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .readStored */ .CL)(this.stateFile, State);
    }
    async readApp(name) {
        return (await this.read())?.apps.find((app) => app.name === name);
    }
    /** Adds the target and those of the apps that are missing. */
    async create(apps, branch) {
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(this.folder));
        await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .withLock */ .kK)(this.folder, async () => {
            const state = (await this.read()) ?? { branch, activeAt: new Date().toISOString(), apps: [] };
            for (const name of apps) {
                if (state.apps.some((app) => app.name === name))
                    continue;
                state.apps.push({ name, variables: [], managedNames: [], releases: [] });
            }
            await Promise.all([(0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)(this.builds), (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .fc)(this.logs)]);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .writeStored */ .zS)(this.stateFile, state);
        });
    }
    /** Saves what `change` does to the state, with no other writer in between. */
    update(change) {
        return (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .withLock */ .kK)(this.folder, async () => {
            const state = await this.read();
            if (!state)
                throw removedMeanwhile();
            const result = await change(state);
            await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .writeStored */ .zS)(this.stateFile, state);
            return result;
        });
    }
    /** Forgets old releases, and deletes the builds that no rollback can use, including those of killed runs. */
    async prune() {
        const unused = await this.update(async ({ apps }) => {
            const builds = apps.flatMap(trim);
            const releases = apps.flatMap((app) => app.releases.map(({ id }) => id));
            return [...(await pathsExcept(this.builds, builds)), ...(await pathsExcept(this.logs, releases))];
        });
        await Promise.all(unused.map(_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .removePath */ ._b));
    }
}
function appIn(state, name) {
    const app = state.apps.find((stored) => stored.name === name);
    if (!app)
        throw removedMeanwhile();
    return app;
}
function currentOf(app) {
    return app?.releases.find(({ id }) => id === app.current);
}
/** Returns the settings of the current release, which the next one starts with. */
function settingsOf(app) {
    return currentOf(app)?.settings;
}
/** Returns the id of the release whose build this one runs. */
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
/** Forgets the app's old releases, and returns the builds that are still needed. */
function trim(app) {
    for (const release of app.releases)
        if (release.owner && !(0,_router_processes_js__WEBPACK_IMPORTED_MODULE_3__/* .isRunning */ .W_)(release.owner))
            release.owner = undefined;
    const inUse = app.releases.filter((release) => release.owner || release.id === app.current);
    const recent = [...new Set(app.releases.filter((release) => release.wasLive).map(originOf))].slice(0, KEPT_BUILDS);
    const builds = [...recent, ...inUse.map(originOf)];
    app.releases = app.releases.filter((release, index) => index < KEPT_RECORDS || inUse.includes(release) || builds.includes(release.id));
    return builds;
}
/** A build and a log are named after their release. */
async function pathsExcept(folder, releases) {
    const names = (await (0,_storage_js__WEBPACK_IMPORTED_MODULE_4__/* .listFolder */ .bt)(folder)).filter((name) => !releases.includes(name.split(".", 1)[0] ?? ""));
    return names.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, name));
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
