export const id = 512;
export const ids = [512];
export const modules = {

/***/ 13512:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ serveCommand),
/* harmony export */   i: () => (/* binding */ describeStart),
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
    const { default: sirv } = await __webpack_require__.e(/* import() */ 356).then(__webpack_require__.bind(__webpack_require__, 79356));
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


/***/ })

};
