export const id = 322;
export const ids = [322];
export const modules = {

/***/ 322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRouter: () => (/* binding */ runRouter)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(7067);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/errors/error.ts
var errors_error = __webpack_require__(8377);
// EXTERNAL MODULE: ./src/platforms/local/api/schemas.ts
var schemas = __webpack_require__(3359);
// EXTERNAL MODULE: ./src/platforms/local/resources/state.ts
var resources_state = __webpack_require__(9735);
// EXTERNAL MODULE: ./src/platforms/local/resources/storage.ts
var storage = __webpack_require__(8775);
// EXTERNAL MODULE: ./src/platforms/local/router/loopback.ts
var loopback = __webpack_require__(3083);
// EXTERNAL MODULE: ./src/platforms/local/resources/processes.ts
var processes = __webpack_require__(7947);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./src/system/shell.ts
var shell = __webpack_require__(3255);
;// CONCATENATED MODULE: ./src/platforms/local/router/instance.ts



const DRAIN_MS = 30_000;
const SHUTDOWN_MS = 3000;
/**
 * Runs `$1` beside a watchdog that ends their process group when the router's pipe closes. So no app outlives its
 * router, however that dies, and nobody ever has to signal a stored pid, which may by then be another program's.
 */
const ENDS_WITH_ROUTER = `(trap '' TERM INT HUP; read _ <&3; kill -s KILL 0) & exec /bin/sh -c "$1" 3<&-`;
/** The running processes of one release. */
class Instance {
    id;
    port;
    /** Such as "exited with code 1". Absent while it runs. */
    ending;
    child;
    ended;
    requests = 0;
    isRetired = false;
    constructor(id, port, launch, logFile) {
        this.id = id;
        this.port = port;
        this.child = spawnWithWatchdog({ ...launch, env: { ...launch.env, PORT: String(port) } }, logFile);
        this.child.once("error", (error) => {
            this.ending = `could not be started (${error.message})`;
        });
        this.child.once("exit", (code, signal) => {
            this.ending = signal ? `was ended by ${signal}` : `exited with code ${code}`;
            // The watchdog now ends whatever is left, and `close` follows when it has.
            this.child.stdio[3]?.on("error", () => { }).end();
        });
        this.ended = new Promise((resolve) => this.child.once("close", () => resolve()));
    }
    get pid() {
        return this.child.pid;
    }
    /** Counts a request as under way until the returned function is called. */
    hold() {
        this.requests++;
        return () => {
            if (--this.requests === 0 && this.isRetired)
                void this.stop();
        };
    }
    /** Stops once the requests under way have been answered. */
    retire() {
        this.isRetired = true;
        setTimeout(() => this.stop(), this.requests === 0 ? 0 : DRAIN_MS);
    }
    async stop() {
        this.signal("SIGTERM");
        const timer = setTimeout(() => this.signal("SIGKILL"), SHUTDOWN_MS);
        await this.ended;
        clearTimeout(timer);
    }
    /** Until we have seen our child end, its pid cannot be anyone else's. */
    signal(signal) {
        if (!this.ending)
            (0,shell/* endProcessTree */.x)(this.child, signal);
    }
}
function spawnWithWatchdog({ command, cwd, env }, logFile) {
    const log = (0,external_node_fs_.openSync)(logFile, "a", 0o600);
    try {
        return process.platform === "win32"
            ? (0,external_node_child_process_.spawn)(command, { cwd, env, shell: true, windowsHide: true, stdio: ["ignore", log, log] })
            : (0,external_node_child_process_.spawn)("/bin/sh", ["-c", ENDS_WITH_ROUTER, "sh", command], {
                cwd,
                env,
                detached: true,
                stdio: ["ignore", log, log, "pipe"],
            });
    }
    finally {
        (0,external_node_fs_.closeSync)(log);
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
;// CONCATENATED MODULE: ./src/platforms/local/router/reverse-proxy.ts




/** A loopback address that passes its traffic to whichever instance it is pointed at. */
class ReverseProxy {
    instance;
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
        return this.instance?.ending ? undefined : this.instance;
    }
    close() {
        this.server.close();
    }
    forward(request, response) {
        const instance = this.running;
        if (!instance) {
            answerInstead(response, 503, "No release is running here.");
            return;
        }
        const upstream = (0,external_node_http_.request)({
            method: request.method,
            path: request.url,
            // A connection for each request: a kept one could be closed by the app just as we use it.
            headers: { ...request.headers, ...forwardingHeaders(request), connection: "close" },
            createConnection: () => (0,loopback/* dial */.zy)(instance.port),
        });
        response.once("close", () => upstream.destroy()).once("close", instance.hold());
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
    tunnel(request, client, head) {
        const instance = this.running;
        if (!instance) {
            client.destroy();
            return;
        }
        const upstream = (0,loopback/* dial */.zy)(instance.port);
        const headers = Object.entries({ ...request.headers, ...forwardingHeaders(request) });
        const lines = [`${request.method} ${request.url} HTTP/1.1`, ...headers.map(([name, value]) => `${name}: ${value}`)];
        upstream.write(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
        client.once("close", instance.hold());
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
    if (response.headersSent)
        return;
    response.writeHead(status, { "content-type": "text/plain", [schemas/* EDGE_HEADER */.M1]: "1" }).end(`Branchline: ${text}\n`);
}

;// CONCATENATED MODULE: ./src/platforms/local/router/router.ts





/** Runs the releases of one target as its children, and keeps a stable address for each app. */
class Router {
    store;
    proxies = new Map();
    started = new Map();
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
        if (message.do === "close")
            await this.close();
        return {
            apps: [...this.proxies].map(([name, proxy]) => ({ name, url: proxy.url, live: proxy.running?.id })),
            instances: [...this.started.values()].map(({ instance: { id, pid, port, ending }, proxy }) => {
                return { id, pid, port, ending, url: proxy.url };
            }),
        };
    }
    /** Ends the candidates of runs that have died, and forgets what nobody will ask about. */
    sweep() {
        for (const [id, { instance, owner }] of this.started) {
            if ((0,processes/* isRunning */.W)(owner))
                continue;
            void this.cancel(id);
            if (instance.ending)
                this.started.delete(id);
        }
    }
    async close() {
        this.isClosed = true;
        for (const proxy of this.proxies.values())
            proxy.close();
        await Promise.all([...this.started.values()].map(({ instance }) => instance.stop()));
    }
    async open() {
        await this.store.update(async ({ apps }) => {
            for (const app of apps) {
                const proxy = this.proxies.get(app.name) ?? (await ReverseProxy.open(app.port));
                this.proxies.set(app.name, proxy);
                app.port = proxy.port;
            }
        });
    }
    async start(id, owner, launch) {
        const proxy = await ReverseProxy.open();
        const port = await (0,loopback/* freePort */.ov)();
        if (this.isClosed)
            return;
        proxy.instance = new Instance(id, port, launch, this.store.logOf(id));
        this.started.set(id, { instance: proxy.instance, proxy, owner, tookTraffic: false });
    }
    /** The router itself records the switch, so that a run killed halfway cannot leave the two apart. */
    async switchTo(app, id) {
        const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
        if (!proxy || !next?.proxy.running || next.tookTraffic)
            return;
        await this.store.update((state) => {
            if (!next.proxy.running)
                return;
            (0,resources_state/* recordGoingLive */.Ow)((0,resources_state/* appIn */.R9)(state, app), id);
            next.tookTraffic = true;
            next.proxy.close();
            proxy.instance?.retire();
            proxy.instance = next.instance;
        });
    }
    async cancel(id) {
        const candidate = this.started.get(id);
        if (!candidate || candidate.tookTraffic)
            return;
        candidate.proxy.instance = undefined;
        candidate.proxy.close();
        await candidate.instance.stop();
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


/***/ })

};
