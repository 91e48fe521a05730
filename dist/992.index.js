export const id = 992;
export const ids = [992];
export const modules = {

/***/ 87796:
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

/***/ 91052:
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

/***/ 76604:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ yieldToEventLoop)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_deadline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55703);


const SLICE_MS = 10;
let sliceEndsAt = 0;
let nextSlice;
/**
 * Synchronous reads are several times faster than asynchronous ones on small files. Awaiting this between them lets
 * signals and sockets through. Every loop shares one time slice, so a hundred apps hold the process no longer than one.
 */
async function yieldToEventLoop() {
    while (performance.now() >= sliceEndsAt) {
        nextSlice ??= (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)().then(() => {
            nextSlice = undefined;
            sliceEndsAt = performance.now() + SLICE_MS;
        });
        await nextSlice;
    }
    (0,_system_deadline_js__WEBPACK_IMPORTED_MODULE_1__/* .currentSignal */ .e3)().throwIfAborted();
}


/***/ }),

/***/ 59426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Globs),
/* harmony export */   w: () => (/* binding */ globIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75261);



/** A list of globs in which those that start with `!` take away from the others. */
class Globs {
    /** Where matches can be: at or under `base`, and no deeper than `depth`. */
    reaches;
    isWanted;
    isUnwanted;
    constructor(globs) {
        const wanted = globs.filter((glob) => !glob.startsWith("!")).map(normalize);
        const unwanted = globs.filter((glob) => glob.startsWith("!")).map((glob) => normalize(glob.slice(1)));
        this.isWanted = picomatch__WEBPACK_IMPORTED_MODULE_2___default()(wanted, { dot: true });
        this.isUnwanted = picomatch__WEBPACK_IMPORTED_MODULE_2___default()(unwanted, { dot: true });
        this.reaches = wanted.map((glob) => ({
            base: glob === "." ? "" : picomatch__WEBPACK_IMPORTED_MODULE_2___default().scan(glob, { unescape: true }).base,
            depth: glob.includes("**") ? Number.POSITIVE_INFINITY : (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .depthOf */ .d1)(glob),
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
    return sign + node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder.replace(/[*?[\]{}()!|]/g, "\\$&"), glob.slice(sign.length));
}
function normalize(glob) {
    // The library would read a folder such as Next.js's "(shop)" as a group that matches "shop".
    const literal = glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(literal).replace(/^\/|\/$/g, "") || ".";
}


/***/ }),

/***/ 60137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ loadSource)
});

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/header.js + 2 modules
var header = __webpack_require__(16532);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/pax.js
var pax = __webpack_require__(50750);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/system/deadline.ts + 1 modules
var deadline = __webpack_require__(55703);
// EXTERNAL MODULE: ./src/source/event-loop.ts
var event_loop = __webpack_require__(76604);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
// EXTERNAL MODULE: ./src/source/read.ts
var source_read = __webpack_require__(67429);
// EXTERNAL MODULE: ./src/errors/limits.ts
var limits = __webpack_require__(58371);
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
                await (0,event_loop/* yieldToEventLoop */.h)();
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
            await (0,event_loop/* yieldToEventLoop */.h)();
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
        yield* (0,source_read/* chunksOf */.U_)(root, file);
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
        await (0,event_loop/* yieldToEventLoop */.h)();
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
                await (0,event_loop/* yieldToEventLoop */.h)();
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
        for (const chunk of (0,source_read/* chunksOf */.U_)(root, file))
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
        await (0,event_loop/* yieldToEventLoop */.h)();
        for (const folder of (0,promises/* remember */.kY)(known, file, () => read(file)))
            found.add(folder);
    }
    return found;
}

// EXTERNAL MODULE: ./src/source/package-manager.ts
var package_manager = __webpack_require__(30375);
// EXTERNAL MODULE: ./src/source/source.ts
var source = __webpack_require__(44396);
// EXTERNAL MODULE: ./src/source/workspace.ts
var source_workspace = __webpack_require__(39764);
;// CONCATENATED MODULE: ./src/source/choose.ts
// Which of a checkout's files go with one app, and which of those count as its content.









/** What a workspace's root holds for people and for GitHub. A change to it must not deploy every member. */
const SHAPES_NO_BUILD = /^(?:(?:readme|licen[cs]e|changelog|contributing|code_of_conduct|security)(?:\.(?:md|txt|rst))?$|\.(?:github|vscode|idea)\/)/i;
async function chooseSource(tree, appPath, watched) {
    const workspace = await (0,source_workspace/* findWorkspace */.pl)(tree, appPath);
    const used = await (0,source_workspace/* packagesUsedBy */.kx)(tree, appPath, workspace);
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
        await (0,event_loop/* yieldToEventLoop */.h)();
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
    for (const used of await (0,source_workspace/* packagesUsedBy */.kx)(tree, folder, workspace))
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
            for (const folder of [member, ...(await (0,source_workspace/* packagesUsedBy */.kx)(tree, member, workspace))])
                await selection.addFolder(folder);
        }
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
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
            await (0,external_node_fs_promises_.writeFile)(copy, (0,source_read/* readWithoutCr */.yx)(root, path));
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

// EXTERNAL MODULE: ./src/source/globs.ts
var globs = __webpack_require__(59426);
// EXTERNAL MODULE: ./src/source/tree.ts + 3 modules
var source_tree = __webpack_require__(32327);
;// CONCATENATED MODULE: ./src/source/load.ts








/** Loads that overlap share one view of the disk. A later one looks again. */
const treesInUse = new Map();
async function loadSource(request) {
    const { root: checkout, appFolder, watch, ignoreFiles, environment } = request;
    const root = (0,paths/* isInside */.FK)(checkout, appFolder) ? checkout : appFolder;
    const withheld = request.withheld?.map((file) => (0,source_paths/* pathFrom */.Iw)(root, file));
    const rules = { root, ignoreFiles, withheld: new Set(withheld), environment };
    const key = JSON.stringify([root, ignoreFiles, withheld]);
    const shared = (0,promises/* remember */.kY)(treesInUse, key, () => ({ tree: new source_tree/* Tree */.P(rules), users: 0 }));
    shared.users++;
    try {
        const appPath = (0,source_paths/* pathFrom */.Iw)(root, appFolder);
        const tree = (await shared.tree.isIgnored(appPath)) ? new source_tree/* Tree */.P({ ...rules, ignoredApp: appPath }) : shared.tree;
        const watched = new globs/* Globs */.E(watch.map(({ from, glob }) => (0,globs/* globIn */.w)((0,source_paths/* pathFrom */.Iw)(root, from), glob)));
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

/***/ 30375:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   JA: () => (/* binding */ LOCKFILES),
/* harmony export */   Lr: () => (/* binding */ findPackageManager),
/* harmony export */   ZP: () => (/* binding */ npmPackageOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var package_manager_detector_detect__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89679);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88673);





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

/***/ 75261:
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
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

/***/ 67429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   yx: () => (/* binding */ readWithoutCr)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);



/** Neither follows a link nor waits on a pipe, should one have taken the file's place. */
const PLAIN_FILE = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK;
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
        return Buffer.from((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), "latin1").replaceAll("\r\n", "\n"), "latin1");
    }
    catch (cause) {
        throw unreadable(path, cause);
    }
}
function* chunksOnDisk(root, { path, size }) {
    let descriptor;
    let left = size;
    try {
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), PLAIN_FILE);
        for (let read = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, chunk); read > 0; read = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, chunk)) {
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
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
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
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `\`${path || "."}\` cannot be read.`,
        why,
        fix: "Keep it readable and unchanged during the run. If the app does not need it, untrack it and have Git ignore it.",
    });
}


/***/ }),

/***/ 44396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ hasFile),
/* harmony export */   u: () => (/* binding */ appHasFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function hasFile({ files }, path) {
    return files.some((file) => file.path === path);
}
/** `path` starts at the app's folder. */
function appHasFile(source, ...path) {
    return hasFile(source, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(source.appPath, ...path));
}


/***/ }),

/***/ 32327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  P: () => (/* binding */ Tree)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/source/event-loop.ts
var event_loop = __webpack_require__(76604);
// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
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
                await (0,event_loop/* yieldToEventLoop */.h)();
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
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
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

// EXTERNAL MODULE: ./src/source/read.ts
var read = __webpack_require__(67429);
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
            await (0,event_loop/* yieldToEventLoop */.h)();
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
        throw (0,read/* unreadable */.O$)(folder, cause);
    }
}
function kindOf(entry) {
    if (entry?.isFile())
        return "file";
    if (entry?.isDirectory())
        return "folder";
    return entry?.isSymbolicLink() ? "link" : undefined;
}

// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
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
                await (0,event_loop/* yieldToEventLoop */.h)();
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
            return hasAddedCr ? { ...file, hasAddedCr, size: (0,read/* readWithoutCr */.yx)(this.root, path).length } : file;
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
            for (const chunk of (0,read/* chunksOf */.U_)(this.root, file)) {
                hash.update(chunk);
                if (file.size < LONGEST_LFS_POINTER && LFS_POINTER.test(chunk.toString("latin1")))
                    this.pointers.add(file.path);
                await (0,event_loop/* yieldToEventLoop */.h)();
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
        throw (0,read/* unreadable */.O$)(path, cause);
    }
}


/***/ }),

/***/ 39764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YV: () => (/* binding */ listMembers),
/* harmony export */   kx: () => (/* binding */ packagesUsedBy),
/* harmony export */   pl: () => (/* binding */ findWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18377);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47797);
/* harmony import */ var _system_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52450);
/* harmony import */ var _globs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59426);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88673);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75261);








const PNPM_WORKSPACE = "pnpm-workspace.yaml";
const PnpmWorkspace = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ packages: zod__WEBPACK_IMPORTED_MODULE_7__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()), zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz("")]).nullish() });
const PATH_RANGE = /^(?:(?:file|link|portal):|workspace:(?=\.)|(?=\.\.?\/))(.+)/;
const ALIAS_RANGE = /^(?:workspace|npm):(@?[^@]+)@/;
/** The nearest npm, Yarn, pnpm or Bun workspace that has the app as a member. */
async function findWorkspace(tree, appPath) {
    for (const folder of (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .foldersAbove */ .Zv)(appPath)) {
        const globs = await readMemberGlobs(tree, folder);
        const app = globs.matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, appPath)) && (await tree.packageIn(appPath));
        if (app)
            return { folder, members: (await findMembers(tree, folder, globs)).set(appPath, app) };
    }
    return undefined;
}
/** The members of the workspace at the tree's root. Empty if it is none. */
async function listMembers(tree) {
    return findMembers(tree, "", await readMemberGlobs(tree, ""));
}
/** The checkout's packages that the one in `folder` depends on, directly or not: each after those that it needs. */
async function packagesUsedBy(tree, folder, workspace) {
    const reached = new Set();
    const ordered = [];
    const visit = async (user) => {
        if (reached.has(user))
            return;
        reached.add(user);
        for (const [name, range = ""] of (0,_package_js__WEBPACK_IMPORTED_MODULE_5__/* .dependenciesOf */ .h)((await tree.packageIn(user)) ?? {})) {
            const way = PATH_RANGE.exec(range)?.[1];
            const path = way && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(user, way.replaceAll("\\", "/")).replace(/\/$/, "");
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
    const namesakes = unknown.filter(([folder]) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) === node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(name));
    const found = [named, namesakes, range.startsWith("workspace:") ? unknown : []].find(({ length }) => length > 0);
    return found?.map(([folder]) => folder) ?? [];
}
async function findMembers(tree, folder, globs) {
    const folders = new Set();
    for (const { base, depth } of globs.reaches) {
        const start = base === "" ? folder : (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, base);
        if ((await tree.kindOf(start, folder)) !== "folder")
            continue;
        await tree.walk(start, (path, kind) => {
            if (kind === "folder")
                return !path.endsWith("/node_modules") && (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .depthOf */ .d1)((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, path)) <= depth;
            const parent = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .parentOf */ .gN)(path);
            if (path.endsWith("/package.json") && parent !== folder && globs.matches((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .below */ .Gz)(folder, parent))) {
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
async function readMemberGlobs(tree, folder) {
    const written = (await readPnpmGlobs(tree, folder)) ?? (await tree.packageIn(folder))?.workspaces ?? [];
    return new _globs_js__WEBPACK_IMPORTED_MODULE_4__/* .Globs */ .E(written.map((glob) => glob.replaceAll("\\", "/")));
}
async function readPnpmGlobs(tree, folder) {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .childOf */ .GG)(folder, PNPM_WORKSPACE);
    const text = (await tree.entriesOf(folder)).has(path) && (await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree.root, path)));
    if (!text)
        return undefined;
    const value = (0,_system_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseYaml */ .h)(path, text);
    const checked = value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6 ? undefined : PnpmWorkspace.safeParse(value || {}).data;
    if (checked)
        return checked.packages || undefined;
    throw new _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why: value instanceof _errors_error_js__WEBPACK_IMPORTED_MODULE_1__/* .InvalidValue */ .h6 ? `It ${value.complaint}.` : "Its `packages` is not a plain list of globs.",
        fix: "Mend the file. Quote a glob that starts with `*` or `!`.",
    });
}


/***/ })

};
