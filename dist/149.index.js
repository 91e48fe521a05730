export const id = 149;
export const ids = [149];
export const modules = {

/***/ 31149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CONFIG_FILE: () => (/* binding */ CONFIG_FILE),
/* harmony export */   L1: () => (/* binding */ findDrift),
/* harmony export */   dy: () => (/* binding */ warnOfUncreated),
/* harmony export */   readConfigFile: () => (/* binding */ readConfigFile),
/* harmony export */   th: () => (/* binding */ warnOfDrift)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84841);
/* harmony import */ var json5__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(json5__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(92857);
/* harmony import */ var _errors_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18377);
/* harmony import */ var _http_api_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32247);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47797);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80602);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65665);
// Reads `.partiri.jsonc`, and reports those of its settings that have no effect.
// A report names only keys, since a value may be a secret.








const CONFIG_FILE = ".partiri.jsonc";
// The file is typed by hand, and Partiri would take a stray space or a Windows path literally.
const text = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR.transform((typed) => typed?.trim() || undefined);
const id = text.transform((typed) => typed?.toLowerCase());
const keyword = zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().trim().toLowerCase();
const folderPath = text.transform((typed) => typed?.replaceAll("\\", "/"));
// Partiri's CLI 0.5.1 dropped the `fk_` prefix, and still reads both spellings.
const File = zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({
    id,
    project: id,
    fk_project: id,
    service: _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .Definition */ .CU.extend({
        name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().trim().min(1),
        deploy_type: keyword,
        runtime: keyword,
        root_path: folderPath,
        build_path: folderPath,
        repository_url: text,
        repository_branch: text,
        registry_url: text,
        health_check_path: text,
        region: id,
        fk_region: id,
        pod: id,
        fk_pod: id,
        service_secret: id,
        fk_service_secret: id,
        github_app: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().nullish(),
    }).loose(),
});
/** These keys say which service is meant, or are a cache of Partiri's CLI. */
const NOT_SETTINGS = /^(\$schema|id|(fk_)?(workspace|project)|deploy_tag|service\.name)$/;
const PUSH = "Apply them with Partiri's CLI or dashboard";
const INPUTS = { ..._service_js__WEBPACK_IMPORTED_MODULE_6__/* .INPUT_OF */ .Jg, env: "env" };
/** Reads the `.partiri.jsonc` in a folder, as any version of Partiri's CLI wrote it. */
async function readConfigFile(folder) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, CONFIG_FILE);
    const file = await (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readDecodedFile */ .H2)(path);
    if (!file)
        return undefined;
    const checked = File.safeParse(parse(path, file.text));
    if (!checked.success) {
        const field = checked.error.issues[0]?.path.join(".");
        throw unreadable(path, field ? `\`${field}\` is missing or of another type.` : "It does not hold an object.");
    }
    const { service, ...top } = checked.data;
    const definition = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .Definition */ .CU.parse(service);
    const values = Object.entries({ name: service.name, ...definition });
    const garbled = file.isGuessed && values.find(([, value]) => /\P{ASCII}/u.test(value ?? ""));
    if (garbled)
        throw unreadable(path, `It is not saved as UTF-8, so the letters in \`service.${garbled[0]}\` are in doubt.`);
    const either = (name, short, prefixed) => {
        if (short && prefixed && short !== prefixed)
            throw unreadable(path, `\`${name}\` and \`fk_${name}\` disagree.`);
        return short ?? prefixed;
    };
    const inService = Object.entries((0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(service)).map(([key, value]) => [`service.${key}`, value]);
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
        return json5__WEBPACK_IMPORTED_MODULE_1___default().parse(content);
    }
    catch (error) {
        // The parser's own message quotes the file, which may hold variables.
        const place = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ lineNumber: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(), columnNumber: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig() }).parse(error);
        throw unreadable(path, `It stops being JSON at line ${place.lineNumber}, column ${place.columnNumber}.`);
    }
}
function unreadable(path, why) {
    return new _errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .BranchlineError */ .Lq("USAGE_ERROR", {
        summary: `${path} cannot be read.`,
        why,
        fix: `Correct ${CONFIG_FILE}, or delete it and set \`project\` and \`app\`.`,
    });
}
/** Warns of the settings that a service will lack when Branchline creates it from the file. */
function warnOfUncreated({ log, productionBranch }, file) {
    const keys = differingKeys(file, {
        ...(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(file.definition),
        ...{ region: file.region, pod: file.pod, service_secret: file.usesGitHubApp ? undefined : file.secret },
        ...{ repository_branch: productionBranch, github_app: file.usesGitHubApp, auto_deploy: false },
        ...{ maintenance_mode: false, active: true, replica_count: 1 },
    });
    if (keys.length > 0)
        log.warn(`Branchline does not apply ${listed(keys)} of ${CONFIG_FILE}. ${remedy(keys)}`);
}
/** Warns where the app's production service is not as its file says. */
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
        if (!(0,_errors_error_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, "USAGE_ERROR"))
            throw error;
        return [{ ...warning, text: `${error.details.summary} ${error.details.why}`, fix: "Correct it, or delete it." }];
    }
    if (!file || (file.serviceId !== service.id && file.name !== service.name))
        return [];
    // Every release of an image names its own.
    const overridden = ["registry_url", ...Object.keys((0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .declaredFields */ .cA)(settings))];
    const keys = differingKeys(file, await settingsOf(project, service, file)).filter((key) => !overridden.includes(fieldOf(key)));
    if (keys.length === 0)
        return [];
    const text = `${service.name} differs from ${CONFIG_FILE} in ${listed(keys)}, which Branchline does not apply.`;
    return [{ ...warning, text, fix: remedy(keys) }];
}
/** Returns the service's settings under the file's names. One that takes a request is read only if the file has it. */
async function settingsOf(project, service, file) {
    const regionId = (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .regionOf */ .AP)(service);
    const regions = file.region && file.region !== regionId ? await project.api.regions(await project.workspaceId()) : [];
    const isInRegion = regions.some((region) => region.id === regionId && (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .isRegionNamed */ .y7)(region, file.region));
    const volumes = "service.disk" in file.settings
        ? await project.api.volumes(project.projectId).catch((0,_http_api_error_js__WEBPACK_IMPORTED_MODULE_3__/* .unless */ .NJ)("denied", "absent"))
        : [];
    const volume = volumes?.find(({ fk_service }) => fk_service === service.id);
    const stored = (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .variablesOf */ .ht)(service);
    const env = _schemas_js__WEBPACK_IMPORTED_MODULE_5__/* .EnvList */ .MD.safeParse(file.settings["service.env"]).data;
    return {
        ...(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .withStrictCommands */ .I4)(service),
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
        .filter(([key, value]) => !(0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameSetting */ .l0)(fieldOf(key), value, actual[fieldOf(key)] ?? false))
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


/***/ }),

/***/ 80602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ Named),
/* harmony export */   BX: () => (/* binding */ Created),
/* harmony export */   CU: () => (/* binding */ Definition),
/* harmony export */   Fz: () => (/* binding */ JobPage),
/* harmony export */   Hs: () => (/* binding */ NativePreviews),
/* harmony export */   K1: () => (/* binding */ Metrics),
/* harmony export */   Ld: () => (/* binding */ Installation),
/* harmony export */   MD: () => (/* binding */ EnvList),
/* harmony export */   PR: () => (/* binding */ Branches),
/* harmony export */   TU: () => (/* binding */ Balance),
/* harmony export */   Tp: () => (/* binding */ Region),
/* harmony export */   ad: () => (/* binding */ RepositoryPage),
/* harmony export */   fS: () => (/* binding */ Volume),
/* harmony export */   kl: () => (/* binding */ Service),
/* harmony export */   mR: () => (/* binding */ optionalText),
/* harmony export */   ou: () => (/* binding */ ProjectRow),
/* harmony export */   vl: () => (/* binding */ Pricing),
/* harmony export */   w9: () => (/* binding */ Pod),
/* harmony export */   xP: () => (/* binding */ LogEntry)
/* harmony export */ });
/* unused harmony export Job */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92857);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49567);

/** Partiri sends an unset string as `""`, as null, or not at all. */
const optionalText = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .nullish()
    .transform((text) => text || undefined);
const time = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()
    .nullish()
    .transform((text) => Date.parse(text ?? "") || 0);
const Named = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const ProjectRow = Named.extend({ fk_workspace: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const Region = Named.extend({ label: optionalText });
const quantity = optionalText.catch(undefined);
const Pod = Named.extend({ cpu: quantity, cpu_limit: quantity, ram: quantity, ram_limit: quantity });
const Pricing = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ pods: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_pod: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), price: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish() })) });
const Balance = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ amount: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), currency: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
/** These fields say how a service is built and run. The API and `.partiri.jsonc` spell them alike. */
const Definition = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    deploy_type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    runtime: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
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
const EnvList = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), value: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const KnownService = Definition.extend({
    ...Named.shape,
    fk_pod: optionalText,
    replica_count: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    fk_service_secret: optionalText,
    fk_parent_service: optionalText,
    env: EnvList.nullish(),
    replicas: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_region: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), is_primary: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY() })).nullish(),
    deploy_tag: optionalText,
    external_sd_url: optionalText,
    custom_url: optionalText,
    maintenance_mode: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    fk_github_installation: optionalText,
    github_repo_id: zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()]).nullish(),
    auto_deploy: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    previews_enabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish(),
    created_at: time,
});
/** A service's other fields are kept, to be compared with whatever `.partiri.jsonc` sets. */
const Service = KnownService.loose();
const Created = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const Volume = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ fk_service: optionalText, mount_path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), size: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
const Installation = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), link_id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), account_login: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const RepositoryPage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    items: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), full_name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })),
    total: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
});
const Branches = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }));
const Job = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    type: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    deploy_ref: optionalText,
    trigger: optionalText,
    created_at: time,
    updated_at: time,
});
const JobPage = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ data: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(Job), total: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
const NativePreviews = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    settings: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ enabled: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), share_secrets: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().nullish() }),
    available: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    limit: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    used: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), pr_number: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(), url: optionalText, last_job: Job.nullish() })),
});
const LogEntry = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() })
    .transform((line) => ({ time: line.timestamp, text: line.message }));
const Metrics = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    data: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ result: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ values: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .ai()])) })) }),
});


/***/ }),

/***/ 65665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ isActive),
/* harmony export */   AP: () => (/* binding */ regionOf),
/* harmony export */   I4: () => (/* binding */ withStrictCommands),
/* harmony export */   Jg: () => (/* binding */ INPUT_OF),
/* harmony export */   KE: () => (/* binding */ isDurable),
/* harmony export */   QP: () => (/* binding */ typeOf),
/* harmony export */   TW: () => (/* binding */ oldestOf),
/* harmony export */   UU: () => (/* binding */ unappliedInputs),
/* harmony export */   UZ: () => (/* binding */ isKilled),
/* harmony export */   W$: () => (/* binding */ isDeploy),
/* harmony export */   cA: () => (/* binding */ declaredFields),
/* harmony export */   eL: () => (/* binding */ liveJob),
/* harmony export */   f: () => (/* binding */ isRemoval),
/* harmony export */   hn: () => (/* binding */ deploys),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   l0: () => (/* binding */ isSameSetting),
/* harmony export */   lP: () => (/* binding */ isPaused),
/* harmony export */   nF: () => (/* binding */ DEPLOY_TYPE_OF),
/* harmony export */   xc: () => (/* binding */ describeUnappliedInputs),
/* harmony export */   y7: () => (/* binding */ isRegionNamed),
/* harmony export */   yO: () => (/* binding */ hasSucceeded),
/* harmony export */   zE: () => (/* binding */ changesTo),
/* harmony export */   zR: () => (/* binding */ toRelease),
/* harmony export */   zT: () => (/* binding */ changeable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _http_writes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91594);
/* harmony import */ var _system_shell_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13255);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63323);
// What a service's fields and jobs say about it. Nothing here sends a request.






const PUBLIC_TYPES = ["webservice", "static"];
/** A new service gets this `deploy_type` for its app's type. */
const DEPLOY_TYPE_OF = { web: "webservice", worker: "worker" };
/** Any other status, known or not, means that the job is still at work. */
const ENDED = ["succeeded", "failed", "timed_out", "canceled"];
/** The input that sets each field of an existing service. `image` is left out, since each release names its own. */
const INPUT_OF = {
    build_command: "build-command",
    pre_deploy_command: "pre-deploy-command",
    run_command: "start-command",
    health_check_path: "health-path",
};
const COMMANDS = ["build_command", "pre_deploy_command", "run_command"];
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
function typeOf({ deploy_type: deployType = "" }) {
    return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}
/** Says whether the service is neither Partiri's own preview, nor one that Branchline made for any repository. */
function isDurable(service) {
    return !service.fk_parent_service && !(0,_ownership_js__WEBPACK_IMPORTED_MODULE_5__/* .isNamedLikePreview */ .vK)(service.name);
}
function regionOf(service) {
    return service.replicas?.find((replica) => replica.is_primary)?.fk_region;
}
function isRegionNamed({ id, name, label }, wanted) {
    return [id, name, label].some((text) => text && text.toLowerCase() === wanted?.toLowerCase());
}
function variablesOf(service) {
    return new Map((service.env ?? []).filter(({ key }) => key !== _ownership_js__WEBPACK_IMPORTED_MODULE_5__/* .OWNERSHIP_VARIABLE */ .BJ).map(({ key, value }) => [key, value]));
}
/** Runs that have created the same service at once all keep this one. */
function oldestOf(services) {
    const dated = services.map((service) => ({ service, id: service.id, createdAt: new Date(service.created_at) }));
    return (0,_http_writes_js__WEBPACK_IMPORTED_MODULE_2__/* .oldestFirst */ .sZ)(dated)[0]?.service;
}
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
function isPaused(jobs) {
    return jobs.find(hasSucceeded)?.type === "pause";
}
/** Returns the deploy that is taking traffic. */
function liveJob(jobs) {
    return isKilled(jobs) || isPaused(jobs) ? undefined : jobs.filter(hasSucceeded).find(isDeploy);
}
function toRelease(job, isImage) {
    return { id: job.id, createdAt: new Date(job.created_at), commit: isImage ? undefined : job.deploy_ref };
}
/** Says whether the job's `deploy_ref`, which is a commit or an image's tag, names what is expected. */
function deploys({ deploy_ref: ref }, expected) {
    if (ref === undefined)
        return false;
    if ("commit" in expected)
        return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(ref, expected.commit);
    const [name = "", digest] = expected.image.split("@");
    const tag = /:([^:/]+)$/.exec(name)?.[1] ?? "latest";
    return ([tag, digest].includes(ref) ||
        isSameSetting("registry_url", ref, expected.image) ||
        (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isSameCommit */ .sw)(ref, digest?.replace(/^\w+:/, "")));
}
function canonicalPath(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join("/", path, "/");
}
function isSameSetting(field, one, other) {
    if (typeof one !== "string" || typeof other !== "string")
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(one, other);
    const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
    return canonical(one.trim()) === canonical(other.trim());
}
/** Returns the fields that the inputs set. */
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
/** Returns the fields as they are written: a command of several lines stops at the first that fails. */
function withStrictCommands(fields) {
    const strict = COMMANDS.flatMap((field) => {
        const command = fields[field]?.trim() ?? "";
        const stopping = (0,_system_shell_js__WEBPACK_IMPORTED_MODULE_3__/* .withStopAtFailure */ .ub)(command);
        return stopping === command ? [] : [[field, stopping]];
    });
    return { ...fields, ...Object.fromEntries(strict) };
}
/** Returns the inputs that the service does not have. A command counts as the same with `set -e` or without. */
function unappliedInputs(service, settings) {
    const changes = changesTo(withStrictCommands(service), withStrictCommands(declaredFields(settings)));
    return Object.entries(INPUT_OF).flatMap(([field, input]) => (field in changes ? `\`${input}\`` : []));
}
/** Gives the `redeployReason` for inputs that have not reached the service. */
function describeUnappliedInputs(service, settings) {
    const inputs = unappliedInputs(service, settings);
    return inputs.length > 0 ? `its service lacks the declared ${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(inputs)}` : undefined;
}
/** A service's type, runtime and repository stay as they were created. */
function changeable({ deploy_type, runtime, repository_url, ...fields }) {
    return fields;
}
/** Returns the fields in which `service` differs from `wanted`, as a PUT takes them. */
function changesTo(service, wanted) {
    const keys = Object.keys(wanted);
    return Object.fromEntries(keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]));
}


/***/ })

};
