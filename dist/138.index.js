export const id = 138;
export const ids = [138];
export const modules = {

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

/***/ 59138:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveFolder: () => (/* binding */ serveFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _router_loopback_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83083);
// Serves a folder of pages, as the start command of a site that has no server of its own.





const DOTFILE = /[\\/]\.(?!well-known\/)/;
/** The kind `app` answers an unknown path with index.html, as a single-page app needs, unless it has a 404.html. */
async function serveFolder(folder, kind) {
    const { default: sirv } = await __webpack_require__.e(/* import() */ 356).then(__webpack_require__.bind(__webpack_require__, 79356));
    const notFound = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "404.html")) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "404.html")) : undefined;
    // Without `dev`, it would list every file first, those in node_modules too.
    const serve = sirv(folder, { dev: true, etag: true, single: kind === "app" && !notFound });
    const base = findBase(folder);
    const port = Number(process.env.PORT);
    (0,node_http__WEBPACK_IMPORTED_MODULE_1__.createServer)({ maxHeaderSize: _router_loopback_js__WEBPACK_IMPORTED_MODULE_4__/* .MOST_HEADER_BYTES */ .mb }, (request, response) => {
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
