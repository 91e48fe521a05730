export const id = 399;
export const ids = [399];
export const modules = {

/***/ 96780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/config/invocation.ts
var invocation = __webpack_require__(57726);
// EXTERNAL MODULE: ./src/config/workflow.ts
var workflow = __webpack_require__(78749);
// EXTERNAL MODULE: ./src/config/workflow-files.ts
var workflow_files = __webpack_require__(78323);
// EXTERNAL MODULE: ./src/errors/error.ts
var error = __webpack_require__(18377);
// EXTERNAL MODULE: ./src/platforms/platform.ts
var platforms_platform = __webpack_require__(59597);
// EXTERNAL MODULE: ./src/report/result.ts
var report_result = __webpack_require__(65781);
// EXTERNAL MODULE: ./src/resolve/project.ts
var project = __webpack_require__(1477);
// EXTERNAL MODULE: ./src/platforms/shared/package-tools.ts
var package_tools = __webpack_require__(8266);
// EXTERNAL MODULE: ./src/source/package.ts
var source_package = __webpack_require__(88673);
// EXTERNAL MODULE: ./src/source/paths.ts
var source_paths = __webpack_require__(75261);
// EXTERNAL MODULE: ./src/source/workspace.ts
var workspace = __webpack_require__(39764);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/promises.ts
var promises = __webpack_require__(48731);
// EXTERNAL MODULE: ./src/system/text-file.ts
var text_file = __webpack_require__(47797);
;// CONCATENATED MODULE: ./src/setup/app-files.ts
// An app's files as `init` looks at them. It reads them as text, and never runs any.










const MOST_FILES_SEARCHED = 2000;
/** A larger file is a bundle or data, rather than something that a person has written. */
const LARGEST_FILE_BYTES = 512 * 1024;
/** These hold somebody else's code, or routes and settings that are not the app's own. */
const NOT_THE_APP = /(?:^|\/)(?:\.[^/]+|node_modules|vendor|venv|site-packages|dist|build|tests?|__tests__|spec|e2e|examples?|docs)$/;
const TEST_FILE = /\.(?:test|spec)\.\w+$|(?:^|\/)(?:tests?|test_\w+)\.py$/;
/** Such a path can go into a command, a glob and a comment as it is. */
const PLAIN_PATH = /^[\w.][\w./+@()[\]-]*$/;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/|\/?\*).*$/gm;
const RUNS_A_PROGRAM = {
    npm: "npx",
    pnpm: "pnpm exec",
    yarn: "yarn",
    bun: "bunx",
};
const CODE_FILES = /\.(?:[cm]?[jt]sx?|py|rb|go)$/;
class AppFiles {
    root;
    folder;
    paths;
    manifest;
    packageManager;
    isWorkspaceMember;
    texts = new Map();
    constructor(root, 
    /** The app's folder, from the repository's root. Every other path here starts at that folder. */
    folder, 
    /** The files that are nearest to the app's folder come first. */
    paths, manifest, packageManager, isWorkspaceMember) {
        this.root = root;
        this.folder = folder;
        this.paths = paths;
        this.manifest = manifest;
        this.packageManager = packageManager;
        this.isWorkspaceMember = isWorkspaceMember;
    }
    static async open(tree, folder) {
        const paths = [];
        await tree.walk(folder, (path, kind) => {
            const own = (0,source_paths/* below */.Gz)(folder, path);
            if (kind === "file" && PLAIN_PATH.test(own) && !TEST_FILE.test(own))
                paths.push(own);
            return !NOT_THE_APP.test(own);
        });
        paths.sort((one, other) => one.split("/").length - other.split("/").length || one.localeCompare(other, "en"));
        const installPath = (await (0,workspace/* findWorkspace */.pl)(tree, folder))?.folder ?? folder;
        const packageManager = await (0,source_package/* findPackageManager */.Lr)((0,external_node_path_.join)(tree.root, installPath), () => true);
        const manifest = (await tree.packageIn(folder)) ?? {};
        return new AppFiles(tree.root, folder, paths, manifest, packageManager, installPath !== folder);
    }
    get absoluteFolder() {
        return (0,external_node_path_.join)(this.root, this.folder);
    }
    find(pattern) {
        return this.paths.find((path) => pattern.test(path));
    }
    hasFilesIn(folder) {
        return this.paths.some((path) => path.startsWith(`${folder}/`));
    }
    /** Reads a file that Git ignores too. One that cannot be read counts as empty, since all that it gives is a hint. */
    read(path) {
        return (0,promises/* remember */.kY)(this.texts, path, async () => {
            const file = (0,external_node_path_.join)(this.absoluteFolder, path);
            const stats = await (0,promises_.stat)(file).catch(error/* ignoreFailure */.Pi);
            if (!stats?.isFile() || stats.size > LARGEST_FILE_BYTES || (0,system_paths/* escapesBySymlink */.xu)(this.root, file))
                return "";
            return (await (0,text_file/* readTextFile */.Gu)(file).catch(error/* ignoreFailure */.Pi)) ?? "";
        });
    }
    async search(files, pattern) {
        for await (const match of this.searchAll(files, pattern))
            return match;
        return undefined;
    }
    /** Gives the first match of each file, and passes over comment lines. */
    async *searchAll(files, pattern) {
        for (const path of this.paths.filter((each) => files.test(each)).slice(0, MOST_FILES_SEARCHED)) {
            const code = (await this.read(path)).replace(COMMENT_LINE, "");
            const groups = pattern.exec(code);
            if (groups)
                yield { path, code, groups };
        }
    }
    /** Returns the version range by which the app depends on a package, if it does. */
    rangeOf(dependency) {
        return (0,source_package/* dependenciesOf */.hk)(this.manifest).find(([name]) => name === dependency)?.[1];
    }
    get scripts() {
        const entries = Object.entries(this.manifest.scripts ?? {});
        return entries.flatMap(([name, body]) => (body && /^[\w:.-]+$/.test(name) ? [[name, body.trim()]] : []));
    }
    runScript(name) {
        return (0,package_tools/* scriptCommand */.rG)(this.packageManager, name);
    }
    /** Returns the command that runs a program of one of the app's packages. */
    runProgram(command) {
        return `${RUNS_A_PROGRAM[this.packageManager.name]} ${command}`;
    }
    fromRoot(path) {
        return (0,source_paths/* childOf */.GG)(this.folder, path);
    }
}

// EXTERNAL MODULE: ./src/config/inputs/definition.ts + 3 modules
var definition = __webpack_require__(58301);
// EXTERNAL MODULE: ./src/platforms/index.ts + 3 modules
var platforms = __webpack_require__(71541);
// EXTERNAL MODULE: ./src/platforms/target.ts
var target = __webpack_require__(72927);
;// CONCATENATED MODULE: ./src/setup/migration-tools.ts
// Recognises the tool that migrates and seeds an app's database, by the tool's own files.

/** Matches a script that does nothing but apply the migrations. */
const ONLY_MIGRATES = /^(?:npx )?(?:prisma migrate deploy|drizzle-kit migrate|knex migrate:latest)(?: --?[\w=./ -]+)?$/;
const MIGRATE_SCRIPT = /^(?:db:|prisma:)?migrat(?:e|ions?)(?::(?:deploy|latest|up|run|prod|production))?$|^db:deploy$/;
const SEED_SCRIPT = /^(?:db:|prisma:)?seed(?::run)?$/;
/** Such a script asks questions, loses data, or goes to the developer's own database. */
const FOR_DEVELOPMENT = /\b(?:dev|development|local|reset|push|drop|rollback|down|make|create|fresh|docker)\b|\.env\b|dotenv /;
/** The package's own scripts come first, since they hold the options that the team runs the tool with. */
async function findMigrationTool(files) {
    let tool;
    for (const find of [findPrisma, findDrizzle, findKnex, findDjango, findAlembic, findRails])
        tool ??= await find(files);
    const script = (isWanted) => {
        const [name] = files.scripts.find(([name, body]) => isWanted(name, body) && !FOR_DEVELOPMENT.test(body)) ?? [];
        return name === undefined ? undefined : { value: files.runScript(name), source: "package.json" };
    };
    const migrate = script((_, body) => ONLY_MIGRATES.test(body)) ?? script((name) => MIGRATE_SCRIPT.test(name)) ?? tool?.migrate;
    const migrations = tool?.migrations ?? (migrate && firstFolder(files, ["migrations", "db/migrations"]));
    return { migrate, seed: script((name) => SEED_SCRIPT.test(name)) ?? tool?.seed, migrations };
}
async function findPrisma(files) {
    const schema = (await files.search(/\.prisma$/, /^\s*datasource\s/m))?.path;
    if (!schema)
        return undefined;
    const config = await files.search(/^prisma\.config\.\w+$/, /\bmigrations\s*:\s*\{([^}]*)/);
    const named = /\bpath\s*:\s*["']([^"']+)/.exec(config?.groups[1] ?? "")?.[1];
    const migrations = firstFolder(files, [named, external_node_path_.posix.join(external_node_path_.posix.dirname(schema), "migrations"), "prisma/migrations"]);
    if (Number(/\d+/.exec(files.rangeOf("prisma") ?? "")?.[0]) >= 8) {
        const doubt = "Check this command against the documentation of Prisma 8.";
        const value = files.runProgram('prisma db migrate --db "$DIRECT_URL"');
        return { migrate: { value, source: schema, doubt }, migrations };
    }
    const seeder = /\bseed\s*:/.test(config?.groups[1] ?? "")
        ? config
        : await files.search(/^package\.json$/, /"prisma"\s*:\s*\{[^}]*"seed"/);
    return {
        migrate: migrations
            ? { value: files.runProgram("prisma migrate deploy"), source: schema }
            : withoutMigrations(files.runProgram("prisma db push"), schema),
        seed: seeder && { value: files.runProgram("prisma db seed"), source: seeder.path },
        migrations,
    };
}
async function findDrizzle(files) {
    const source = files.find(/^drizzle\.config\.\w+$/);
    if (!source)
        return undefined;
    const named = (await files.search(/^drizzle\.config\./, /\bout["']?\s*:\s*["']([^"']+)/))?.groups[1];
    const migrations = firstFolder(files, [named ?? "drizzle"]);
    return {
        migrate: migrations
            ? { value: files.runProgram("drizzle-kit migrate"), source }
            : withoutMigrations(files.runProgram("drizzle-kit push"), source),
        migrations,
    };
}
async function findKnex(files) {
    const config = await files.search(/(?:^|\/)knexfile\.[cm]?[jt]s$/, /\S/);
    if (!config)
        return undefined;
    const { path: source, code } = config;
    const folderOf = (key) => {
        const named = new RegExp(`\\b${key}\\s*:\\s*\\{[^}]*?\\bdirectory\\s*:([^\\n}]*)`).exec(code)?.[1];
        // A path may be put together from parts, as in `path.join(__dirname, "db", "migrations")`.
        const parts = [...(named?.replace(/,\s*\w+\s*:.*/, "").matchAll(/["']([^"']+)["']/g) ?? [])].map(([, part = ""]) => part);
        return firstFolder(files, [external_node_path_.posix.join(external_node_path_.posix.dirname(source), ...(parts.length > 0 ? parts : [key]))]);
    };
    const options = [
        ...(source.includes("/") ? [`--knexfile ${source}`] : []),
        // knex takes the `development` section unless it is told otherwise.
        ...(/\bproduction["']?\s*:\s*\{/.test(code) ? ["--env production"] : []),
    ];
    const run = (command) => ({
        value: files.runProgram(["knex", command, ...options].join(" ")),
        source,
    });
    const migrations = folderOf("migrations");
    return { migrate: migrations && run("migrate:latest"), seed: folderOf("seeds") && run("seed:run"), migrations };
}
async function findDjango(files) {
    if (!files.find(/^manage\.py$/))
        return undefined;
    const command = files.find(/\/management\/commands\/seed\w*\.py$/);
    const fixture = files.find(/(?:^|\/)fixtures\/(?:seed|initial|demo|sample)\w*\.json$/);
    const anyFixture = fixture ?? files.find(/(?:^|\/)fixtures\/\w+\.json$/);
    const doubt = fixture ? undefined : "This fixture may be meant for tests alone.";
    return {
        migrate: { value: "python manage.py migrate --noinput", source: "manage.py" },
        seed: command
            ? { value: `python manage.py ${external_node_path_.posix.basename(command, ".py")}`, source: command }
            : anyFixture === undefined
                ? undefined
                : { value: `python manage.py loaddata ${anyFixture}`, source: anyFixture, doubt },
        migrations: { value: "**/migrations/*.py", source: "manage.py" },
    };
}
async function findAlembic(files) {
    // Flask-Migrate keeps the file in the migrations' folder, and runs Alembic itself.
    const ofFlask = files.find(/^migrations\/alembic\.ini$/);
    const config = await files.search(/^(?:alembic\.ini|pyproject\.toml)$/, /^script_location\s*=\s*"?(?:%\(here\)s\/)?([^"\s]+)/m);
    const source = config?.path ?? ofFlask;
    if (!source)
        return undefined;
    const versions = external_node_path_.posix.join(config?.groups[1] ?? "migrations", "versions");
    return {
        migrate: { value: config ? "alembic upgrade head" : "flask db upgrade", source },
        migrations: firstFolder(files, [versions]),
    };
}
async function findRails(files) {
    const source = files.find(/^config\/database\.yml$/);
    if (!source || !files.find(/^Gemfile$/))
        return undefined;
    const seeds = await files.search(/^db\/seeds\.rb$/, /\S/);
    return {
        migrate: { value: "bundle exec rails db:migrate", source },
        seed: seeds && { value: "bundle exec rails db:seed", source: seeds.path },
        migrations: { value: "db/migrate/**", source },
    };
}
function firstFolder(files, candidates) {
    const folders = candidates.flatMap((each) => (each ? external_node_path_.posix.normalize(each).replace(/\/$/, "") : []));
    const folder = folders.find((each) => files.hasFilesIn(each));
    return folder === undefined ? undefined : { value: `${folder}/**`, source: `${folder}/` };
}
function withoutMigrations(value, source) {
    return {
        value,
        source,
        doubt: "The app has no migration files, and a push of the schema can drop production's data.",
    };
}

;// CONCATENATED MODULE: ./src/setup/setting.ts
function setting(input, found, doubt = found?.doubt) {
    return found ? [{ ...found, input, doubt }] : [];
}
/** Declares a variable for previews, and only offers it for production, whose own value `init` cannot see. */
function forPreviews(variable) {
    const doubt = "A new production needs these too. In one that exists, they would replace its values.";
    return [...setting("env-preview", variable), ...setting("env-production", variable, doubt)];
}

;// CONCATENATED MODULE: ./src/setup/database.ts
// The settings that give each preview a database of its own, and that migrate and seed it.




/** These files name the database outright. A package, which may serve the tests alone, only hints at it. */
const TOOL_CONFIGS = /\.prisma$|^drizzle\.config\.\w+$|(?:^|\/)knexfile\.\w+$|^config\/database\.yml$/;
const PACKAGE_LISTS = /^(?:package\.json|requirements(?:[\w-]*|\/\w+)\.txt|pyproject\.toml|Pipfile|Gemfile)$/;
const DJANGO_SETTINGS = /(?:^|\/)settings(?:\/\w+)?\.py$/;
/** An app that has both PostgreSQL and SQLite is taken to use SQLite for development. */
const DRIVERS = {
    PostgreSQL: "pg|postgres|postgresql|postgis|psycopg2?|psycopg2-binary|asyncpg|adapter-pg",
    MySQL: "mysql2?|mysqlclient|pymysql|mariadb|trilogy",
    MongoDB: "mongodb|mongoose|pymongo",
    SQLite: "sqlite3?|better-sqlite3",
};
const READS_ADDRESS = /DATABASE_URL|dj_database_url|\benv\.db(?:_url)?\(/;
const RAILWAY_SERVICE = "Postgres";
/** `preDeploy` is the command that the app already declares to a platform. */
async function findDatabaseSettings({ files, platform }, preDeploy) {
    const [engine, tool] = await Promise.all([findEngine(files), findMigrationTool(files)]);
    const migrate = preDeploy ?? tool.migrate;
    if (!engine && !tool.migrate)
        return { settings: setting("pre-deploy-command", preDeploy), provided: [] };
    const isPostgres = engine?.name === "PostgreSQL";
    const obstacle = await findObstacle(files, engine);
    // On this machine a SQLite file lies in the release's own folder, where the migration finds it.
    const canMigrate = !obstacle || (engine?.name === "SQLite" && platform.hostsOnThisMachine);
    const migrations = tool.migrations && { ...tool.migrations, value: files.fromRoot(tool.migrations.value) };
    const canSeed = platform.features.includes("seed-command");
    const keys = platform.features.includes("database") ? target/* DATABASE_KEYS */.tE : ["DATABASE_URL"];
    // A seed or a rehearsal fails without the tables.
    const noSchema = obstacle ?? migrate?.doubt;
    return {
        settings: [
            ...(isPostgres ? provideDatabase(platform, { source: engine.source, doubt: obstacle }) : []),
            ...setting("pre-deploy-command", migrate, canMigrate ? undefined : obstacle),
            ...setting("seed-command", canSeed ? tool.seed : undefined, noSchema),
            ...setting("migrations", isPostgres || !engine ? migrations : undefined, noSchema),
        ],
        provided: obstacle ? [] : keys,
    };
}
async function findEngine(files) {
    const places = [
        [TOOL_CONFIGS, "\\b(?:provider|dialect|client|adapter)[\"']?\\s*[:=]\\s*[\"']?"],
        [PACKAGE_LISTS, "(?:^|[\"'/])"],
        [DJANGO_SETTINGS, "\\.backends\\."],
    ];
    for (const [paths, before] of places) {
        for (const [name, drivers] of Object.entries(DRIVERS)) {
            const match = await files.search(paths, new RegExp(`${before}(?:${drivers})(?![\\w-])`, "im"));
            if (match)
                return { name: name, source: match.path };
        }
    }
    return undefined;
}
/** Says why the app may not end up on its preview's own database. */
async function findObstacle(files, engine) {
    if (!engine)
        return "No file says which database the app uses. Give previews one of their own first.";
    if (engine.name !== "PostgreSQL")
        return `The app uses ${engine.name}, which Branchline does not provide. Give previews a database of their own first.`;
    // Rails reads the variable by itself.
    const readsAddress = engine.source === "config/database.yml" ||
        (await files.search(TOOL_CONFIGS, READS_ADDRESS)) ||
        (await files.search(CODE_FILES, READS_ADDRESS));
    return readsAddress ? undefined : "A preview's database comes as DATABASE_URL, which the app does not seem to read.";
}
/** Production may have a database already, which `init` cannot see, so no line that is written replaces it. */
function provideDatabase(platform, origin) {
    if (platform.features.includes("database"))
        return setting("database", { ...origin, value: "true" });
    if (platform.spellReference)
        return forPreviews({ ...origin, value: `DATABASE_URL={{${RAILWAY_SERVICE}.DATABASE_URL}}` });
    const secret = "PREVIEW_DATABASE_URL";
    return [{ ...origin, input: "env-preview", value: `DATABASE_URL=\${{ secrets.${secret} }}`, secret }];
}
/** Returns what the user must create for these settings to work. */
function describeDatabaseToAdd(platform, settings) {
    const isReferredTo = settings.some(({ value, doubt }) => !doubt && value.includes(`{{${RAILWAY_SERVICE}.`));
    return isReferredTo
        ? [
            `Check that the ${platform.title} project has a PostgreSQL service named \`${RAILWAY_SERVICE}\`, or correct that name in the workflow.`,
        ]
        : [];
}

// EXTERNAL MODULE: ./src/source/procfile.ts
var procfile = __webpack_require__(56839);
;// CONCATENATED MODULE: ./src/setup/serving.ts
// The settings that build an app, start it and check it.



const HEALTH = "(?:api/)?(?:v1/)?_?(?:health(?:z|-?check)?|ready|readyz|livez|ping|up)";
const HEALTH_FILE = new RegExp(`^(?:src/)?(?:(?:app|routes)/(${HEALTH})/(?:route|\\+server)|(?:pages|server(?:/routes)?)/(${HEALTH})(?:\\.get)?)\\.[jt]s$`);
/** Matches `app.get("/health"`, `@app.route("/health"` and the like, and gives the receiver's name too. */
const HEALTH_CALL = new RegExp(`(\\w{0,40})\\s{0,80}\\.(?:get|all|route|HandleFunc)\\(\\s*["'\`](/${HEALTH}/?)["'\`]`, "i");
const CREATES_SERVER = /\bexpress\(\)|["']express["']\)\(\)|\b(?:fastify|Flask|FastAPI)\(|\bserve\(|\.listen\(|ListenAndServe/i;
const MAY_HAVE_PREFIX = "This route may be mounted under a prefix.";
const PYTHON_PACKAGES = /^(?:requirements(?:[\w-]*|\/\w+)\.txt|pyproject\.toml|Pipfile)$/;
const FRAMEWORK_CONFIGS = /^(?:next|vite|astro|nuxt|svelte)\.config\.\w+$/;
const HOME_PAGES = /^(?:index\.html|(?:src\/)?app\/(?:\([\w-]+\)\/)?page\.[jt]sx?|(?:src\/|app\/)?pages\/index\.(?:[jt]sx?|astro|vue|mdx?)|src\/routes\/\+page\.svelte|(?:app\/)?app\.vue|src\/index\.html)$/;
const TEMPLATES = /(?:^|\/)(?:templates|views|public)\/.*\.(?:html|ejs|pug|hbs|njk|erb)$/;
/** Each says that a page of Next.js is rendered for a request, and not while the app builds. */
const RENDERS_ON_REQUEST = /force-dynamic|revalidate\s*=\s*0\b|\b(?:connection|cookies|headers|noStore|auth)\(|searchParams/;
async function findHealthPath(files) {
    const routeFile = files.find(HEALTH_FILE);
    if (routeFile) {
        const [, inFolder, inFile] = HEALTH_FILE.exec(routeFile) ?? [];
        return { value: `/${inFolder ?? inFile}`, source: routeFile, doubt: await findBasePath(files) };
    }
    const found = [];
    const add = ({ path }, value, isAtRoot) => {
        found.push({ value: external_node_path_.posix.join("/", value ?? ""), source: path, doubt: isAtRoot ? undefined : MAY_HAVE_PREFIX });
    };
    for await (const match of files.searchAll(CODE_FILES, HEALTH_CALL)) {
        const [, receiver = "", path] = match.groups;
        add(match, path, CREATES_SERVER.test(match.code) && /^(?:app|server|fastify|http|mux|)$/.test(receiver));
    }
    for await (const match of files.searchAll(/(?:^|\/)urls\.py$/, new RegExp(`\\bpath\\(\\s*["'](${HEALTH}/?)["']`)))
        add(match, match.groups[1], match.path === (await findRootUrls(files)));
    // A route that is indented further lies in a namespace or a scope.
    for await (const match of files.searchAll(/^config\/routes\.rb$/, new RegExp(`^( *)get ["']/?(${HEALTH})["']`, "m")))
        add(match, match.groups[2], (match.groups[1] ?? "").length <= 2);
    for await (const match of files.searchAll(/\.[cm]?[jt]s$/, new RegExp(`(?:=== |case |\\[)["'](/${HEALTH})["']`)))
        if (/\bcreateServer\(|\bBun\.serve\(/.test(match.code))
            add(match, match.groups[1], true);
    return found.find(({ doubt }) => !doubt) ?? found[0];
}
/** A broken page fails a release, so `/` is written only where a page is seen to be there. */
async function findPages(files) {
    const home = files.find(HOME_PAGES) ?? (files.manifest.scripts?.build ? files.find(/^public\/index\.html$/) : undefined);
    if (home)
        return { value: "/", source: home, doubt: await findBasePath(files) };
    const template = files.find(TEMPLATES);
    if (!template)
        return undefined;
    const route = (await files.search(/^config\/routes\.rb$/, /^\s*root\b/m)) ??
        (await files.search(/(?:^|\/)urls\.py$/, /\bpath\(\s*(?:""|'')\s*,\s*(?!\s|include\b)/)) ??
        (await files.search(CODE_FILES, /\.(?:get|route)\(\s*["']\/["']/)) ??
        (files.find(/^public\/index\.html$/) ? await files.search(CODE_FILES, /express\.static\(/) : undefined);
    const doubt = route ? undefined : "The app has pages, but none was found at `/`. List the paths that it serves.";
    return { value: "/", source: route?.path ?? template, doubt };
}
/** Prisma's client is generated code, which a fresh install may lack. */
async function findBuildCommand({ files, platform }, migrate) {
    const buildSteps = files.scripts.filter(([name]) => /^(?:postinstall|prepare|prebuild|build)$/.test(name));
    const isGenerated = buildSteps.some(([, body]) => /\bgenerate\b/.test(body));
    const schema = isGenerated ? undefined : await files.search(/\.prisma$/, /^\s*generator\s/m);
    // Only this machine's database is in a build's reach and holds nothing but a trial's data.
    const page = migrate && platform.hostsOnThisMachine ? await findPageThatQueriesInBuild(files) : undefined;
    const source = page ?? schema?.path;
    if (!source)
        return undefined;
    const build = files.manifest.scripts?.build && files.runScript("build");
    const value = [schema && files.runProgram("prisma generate"), page && migrate, build].filter(Boolean).join(" && ");
    const doubt = "This would replace the builds of the workspace's packages that the app needs.";
    return { value, source, doubt: files.isWorkspaceMember ? doubt : undefined };
}
/** Next.js renders a page while it builds unless the page asks otherwise, and the migration comes after the build. */
async function findPageThatQueriesInBuild(files) {
    if (!files.rangeOf("next") || (await files.search(/^(?:src\/)?app\/layout\.\w+$/, RENDERS_ON_REQUEST)))
        return undefined;
    const pages = files.searchAll(/^(?:src\/)?app\/(?:[^[]*\/)?page\.[jt]sx?$/, /\bawait\s+(?:prisma|db|knex|sql|pool)\b/);
    for await (const { path, code } of pages)
        if (!RENDERS_ON_REQUEST.test(code))
            return path;
    return undefined;
}
/** Only a JavaScript app, or one with a Procfile, can be started without being told how. */
async function findStartCommand({ files, platform }) {
    if ((await readProcfile(files)).has("web"))
        return undefined;
    const found = await findServer(files, platform.hostsOnThisMachine ? "127.0.0.1" : "0.0.0.0");
    const doubt = `A rehearsal needs a start command. Put production's here, since this replaces the one on ${platform.title}.`;
    return found && { ...found, doubt: platform.hostsOnThisMachine ? undefined : doubt };
}
async function findServer(files, host) {
    const has = async (name) => Boolean(await files.search(PYTHON_PACKAGES, new RegExp(`\\b${name}\\b`, "i")));
    const moduleOf = (path) => path.replace(/\.py$/, "").replaceAll("/", ".");
    if (files.find(/^manage\.py$/)) {
        const wsgi = files.find(/^[\w/]*wsgi\.py$/);
        // Gunicorn serves no static files by itself, and a page that lacks its stylesheet is broken.
        if (wsgi && (await has("gunicorn")) && (await has("whitenoise"))) {
            const value = `python manage.py collectstatic --noinput && gunicorn ${moduleOf(wsgi)} --bind ${host}:$PORT`;
            return { value, source: wsgi };
        }
        const servesStaticFiles = (await files.search(/\.py$/, /django\.contrib\.staticfiles/)) ? " --insecure" : "";
        return { value: `python manage.py runserver --noreload${servesStaticFiles} ${host}:$PORT`, source: "manage.py" };
    }
    if (files.find(/^config\/routes\.rb$/))
        return { value: `bundle exec rails server --binding ${host} --port $PORT`, source: "config/routes.rb" };
    const match = await files.search(/^[\w/]+\.py$/, /^(\w+)\s*=\s*(FastAPI|Flask)\(/m);
    if (!match)
        return undefined;
    const app = `${moduleOf(match.path)}:${match.groups[1]}`;
    const server = match.groups[2] === "FastAPI" ? `uvicorn ${app}` : `flask --app ${app} run`;
    return { value: `${server} --host ${host} --port $PORT`, source: match.path };
}
async function findReleaseLine(files) {
    const command = (await readProcfile(files)).get("release");
    return command ? { value: command, source: "Procfile" } : undefined;
}
async function readProcfile(files) {
    return (0,procfile/* parseProcfile */.g)(files.find(/^Procfile$/) ? await files.read("Procfile") : "");
}
async function findRootUrls(files) {
    const module = (await files.search(/\.py$/, /^ROOT_URLCONF\s*=\s*["']([\w.]+)/m))?.groups[1];
    return module && `${module.replaceAll(".", "/")}.py`;
}
/** Returns a doubt if the framework serves the app under a path of its own. */
async function findBasePath(files) {
    const match = await files.search(FRAMEWORK_CONFIGS, /\bbase(?:Path|URL)?\s*:\s*(?!\s|["']\.?\/?["'])/);
    return match && `${match.path} sets a base path, which belongs in front of this.`;
}

// EXTERNAL MODULE: ./src/variables/parse.ts
var parse = __webpack_require__(71350);
;// CONCATENATED MODULE: ./src/setup/variables.ts
// The variables that an app asks for: its secrets, and those that tell it its own address.



const EXAMPLE_FILES = [".env.example", ".env.sample", ".env.template", ".env.local.example"];
/** The platform sets these, and no app needs a platform's token. */
const NOT_DECLARED = ["PORT", "HOST", "HOSTNAME", "NODE_ENV", ...platforms/* PLATFORM_TOKEN_VARIABLES */.S];
/** In the step's `env`, these would change how the action itself runs. */
const STEERS_THE_STEP = /^(?:PATH|HOME|CI|TMPDIR|NODE_\w+|LD_\w+|(?:HTTPS?|NO)_PROXY|(?:INPUT|RUNNER|ACTIONS|BRANCHLINE)_\w+|(?:GH|GITHUB)_(?:TOKEN|REPOSITORY|REF|SHA|API_URL))$/i;
const DATABASE_SETTING = /^(?:\w+_)?(?:DATABASE|DIRECT|POSTGRES|MYSQL|MONGO(?:DB)?|REDIS|DB)_(?:UR[LI]|HOST)$|^PGHOST$/;
const OWN_ADDRESS = /^(?:NEXTAUTH_URL|AUTH_URL|BETTER_AUTH_URL|ORIGIN|(?:NEXT_PUBLIC_|PUBLIC_|VITE_)?(?:APP|SITE)_URL)$/;
const ALLOWED_HOSTS = readingVariable("ALLOWED_HOSTS|config\\.hosts", "HOST|DOMAIN");
const TRUSTED_ORIGINS = readingVariable("CSRF_TRUSTED_ORIGINS", "ORIGIN|URL");
const HOST_SETTINGS = /(?:^|\/)settings(?:\/\w+)?\.py$|^config\/(?:application|environments\/production)\.rb$/;
const LOOPBACK = "127.0.0.1";
/** Matches the statement that fills one of these settings from a variable, whose name has one of these words. */
function readingVariable(settings, words) {
    const start = `^[ \\t]*(?:${settings})\\b.{0,80}?(?:[([]\\n.{0,80}?)?`;
    const reader = "(?:environ(?:\\.get)?|getenv|\\benv(?:\\.\\w+)?|\\bconfig|\\bENV(?:\\.fetch)?)";
    const rest = ".*(?:\\n[ \\t)\\]].*)*";
    return new RegExp(`${start}${reader}\\s*[([]\\s*["'](\\w*(?:${words})\\w*)["']${rest}`, "m");
}
/** `provided` are the names that other settings take care of. */
async function findVariables(subject, provided) {
    const { files, platform } = subject;
    const example = await readExample(files);
    const addresses = await findAddressVariables(subject, example);
    const taken = new Set([...NOT_DECLARED, ...provided, ...addresses.keys()]);
    // The platform sets the variables that have its name, such as RAILWAY_PUBLIC_DOMAIN.
    const canDeclare = (name) => !name.startsWith(`${platform.name.toUpperCase()}_`) || platform.hostsOnThisMachine === true;
    const secrets = example.names.filter((name) => !taken.has(name) && canDeclare(name) && !platform.checkVariable?.(name, "value").length);
    return [
        ...secrets.map((name) => {
            // GitHub keeps this prefix for itself.
            const secret = name.toUpperCase().replace(/^GITHUB_/, "APP_$&");
            return { input: "env", value: name, source: example.source, secret, doubt: doubtAbout(name, platform) };
        }),
        ...[...addresses]
            .filter(([name]) => canDeclare(name))
            .flatMap(([name, found]) => forEachRole(subject, { ...found, value: `${name}=${found.value}` })),
    ];
}
/** The values never leave this function, since people leave real ones in such a file. */
async function readExample(files) {
    for (const source of EXAMPLE_FILES) {
        const entries = [...(0,parse/* parseVariables */.r)(await files.read(source))];
        // A line with no `=` may be a stray part of a value.
        const names = entries.flatMap((entry) => ("name" in entry && entry.value !== undefined ? entry.name : []));
        if (names.length > 0)
            return { source, names: [...new Set(names)] };
    }
    return { source: "", names: [] };
}
function doubtAbout(name, platform) {
    if (STEERS_THE_STEP.test(name))
        return `As a secret, ${name} would change the step itself. Write ${name}=value if the app needs it.`;
    if (platform.hostsOnThisMachine || !DATABASE_SETTING.test(name))
        return undefined;
    return `Previews would share production's database. Give ${name} a value in env-preview and another in env-production.`;
}
async function findAddressVariables(subject, example) {
    const { files, name } = subject;
    const url = `{{apps.${name}.url}}`;
    const found = new Map();
    const referTo = (app, names) => {
        for (const variable of example.names.filter((each) => names.test(each)))
            found.set(variable, { value: `{{apps.${app}.url}}`, source: example.source });
    };
    referTo(name, OWN_ADDRESS);
    for (const other of subject.otherApps)
        referTo(other, new RegExp(`(?:^|_)${other.toUpperCase().replace(/\W/g, "_")}(?:_BASE)?_(?:URL|ORIGIN)$`));
    // SvelteKit's server refuses a form unless it is told its origin, and Auth.js takes localhost for its own address.
    if (files.rangeOf("@sveltejs/adapter-node"))
        found.set("ORIGIN", { value: url, source: "package.json" });
    if (files.rangeOf("next-auth") && !found.has("AUTH_URL"))
        found.set("NEXTAUTH_URL", { value: url, source: "package.json" });
    const hosts = await files.search(HOST_SETTINGS, ALLOWED_HOSTS);
    if (hosts?.groups[1])
        found.set(hosts.groups[1], { value: listHosts(subject, hosts.groups[0] ?? ""), source: hosts.path });
    const origins = await files.search(HOST_SETTINGS, TRUSTED_ORIGINS);
    if (origins?.groups[1] && !found.has(origins.groups[1]))
        found.set(origins.groups[1], { value: url, source: origins.path });
    return found;
}
/** Django compares a host without its port, which an address on this machine or in a rehearsal always has. */
function listHosts({ name, platform }, statement) {
    if (platform.hostsOnThisMachine)
        return LOOPBACK;
    const own = `{{apps.${name}.host}}`;
    const separator = /\.split\(\s*(?:["'] ["']\s*)?\)/.test(statement)
        ? " "
        : /\.split\(|\.list\(|Csv\(/.test(statement) && ",";
    const { healthCheckHost } = platform.setUp;
    return separator ? [own, ...(healthCheckHost ? [healthCheckHost] : []), LOOPBACK].join(separator) : own;
}
/** Production may have more addresses than the one that Branchline knows, so its value is only offered. */
function forEachRole({ platform }, found) {
    if (platform.hostsOnThisMachine)
        return setting("env", found);
    return forPreviews(found);
}

;// CONCATENATED MODULE: ./src/setup/app-settings.ts
// All that `init` finds out about one app.







async function findAppSettings(subject) {
    const { files, platform } = subject;
    const declared = await readPlatformFiles(subject);
    const database = await findDatabaseSettings(subject, declared["pre-deploy-command"] ?? (await findReleaseLine(files)));
    const migrate = database.settings.find(({ input, doubt }) => input === "pre-deploy-command" && !doubt)?.value;
    const page = migrate && !platform.hostsOnThisMachine && (await findPageThatQueriesInBuild(files));
    return {
        settings: [
            ...setting("build-command", declared["build-command"] ?? (await findBuildCommand(subject, migrate))),
            ...setting("start-command", declared["start-command"] ?? (await findStartCommand(subject))),
            ...database.settings,
            ...setting("health-path", declared["health-path"] ?? (await findHealthPath(files))),
            ...setting("pages", await findPages(files)),
            ...(await findVariables(subject, database.provided)),
        ].map(withoutExpression),
        advice: page
            ? [
                `${files.fromRoot(page)} seems to read the database while the app builds, before any migration has run. Add \`export const dynamic = "force-dynamic"\` to it.`,
            ]
            : [],
    };
}
/** A health path holds on any platform, while commands are written for the platform whose file has them. */
async function readPlatformFiles({ files, platform }) {
    const declared = {};
    const others = platforms/* PLATFORMS */.P.filter((other) => other !== platform);
    for (const each of [platform, ...others]) {
        const file = await each.setUp.readSettings?.(files.absoluteFolder).catch(error/* ignoreFailure */.Pi);
        for (const [input, value] of Object.entries(file?.inputs ?? {})) {
            const isUsable = (each === platform || input === "health-path") && (0,definition/* readInput */.R5)(input, definition/* INPUTS */.mc[input], value, []);
            if (file && value && isUsable)
                declared[input] ??= { value: value.trim(), source: file.name };
        }
    }
    return declared;
}
/** GitHub would evaluate it, with the workflow's secrets in reach. */
function withoutExpression(found) {
    if (found.secret || !found.value.includes("${{"))
        return found;
    const doubt = `The value in ${found.source} has braces that GitHub would read as an expression. Write it here without them.`;
    return { ...found, value: "", doubt };
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./src/setup/workflow.ts
// The workflow that `init` writes.


const UNKNOWN_ACTION = "OWNER/branchline";
const PREVIEW_LABEL = "preview";
/** GitHub delays schedules at the full hour. */
const EVERY_NIGHT = "17 3 * * *";
const ABOUT_SWEEP = `# This removes the previews that no event has reached. GitHub disables a public repository's whole workflow if it
# has a schedule and 60 days pass without activity, so a quiet one should sweep in another file.
`;
const SHARED_SECRETS = "# Every preview gets these too. Move a name from `env` to `env-production` if only production may have it.\n";
const STEP_INDENT = " ".repeat(8);
const ORDER = [
    "build-command",
    "start-command",
    "database",
    "pre-deploy-command",
    "seed-command",
    "migrations",
    "health-path",
    "pages",
    "env",
    "env-preview",
    "env-production",
];
function writeWorkflow(setup) {
    const { action = UNKNOWN_ACTION, platform, productionBranch, project, apps, usesLfs, hasSubmodules } = setup;
    refuseExpressions([productionBranch, project, ...apps.flatMap(({ name, path }) => [name, path])]);
    const checkout = {
        lfs: usesLfs || undefined,
        submodules: hasSubmodules ? "recursive" : undefined,
        // Branchline never asks Git for the remote, and the app's own commands may run in the job.
        "persist-credentials": false,
    };
    const steps = [
        { uses: "actions/checkout@v7", with: checkout },
        // Bun builds what goes to production, so it must not come from a cache that another workflow can write.
        ...(platform.setUp.needsBun ? [{ uses: "oven-sh/setup-bun@v2", with: { "no-cache": true } }] : []),
        { uses: `${action}@v1`, with: { platform: platform.name, ...ownInputsOf(setup), project } },
    ];
    // This only saves a runner, since Branchline skips other comments by itself.
    const condition = "github.event_name != 'issue_comment' || contains(github.event.comment.body, '/branchline')";
    const job = { if: platform.hostsOnThisMachine ? undefined : condition, "runs-on": "ubuntu-latest", steps };
    const secrets = settingsOf(setup).filter(({ input, secret, doubt }) => input === "env" && secret && !doubt);
    const env = Object.fromEntries(secrets.map(({ value, secret }) => [value, `\${{ secrets.${secret} }}`]));
    return [
        toYaml({ ...headOf(setup), jobs: { deploy: job } }).replace(/^ {2}schedule:$/m, `${indent(ABOUT_SWEEP, "  ")}$&`),
        indent(writeApps(apps), `${STEP_INDENT}  `),
        secrets.length > 0
            ? indent((platform.hostsOnThisMachine ? "" : SHARED_SECRETS) + toYaml({ env }), STEP_INDENT)
            : "",
    ].join("");
}
/** Returns the step's inputs as a run takes them, without those that need a secret. */
function inputsOf({ platform, productionBranch, project, apps }) {
    const known = apps.map((app) => ({ ...app, settings: app.settings.filter(({ secret }) => !secret) }));
    const inputs = Object.entries((0,dist/* parse */.qg)(writeApps(known)) ?? {}).map(([name, value]) => [name, String(value)]);
    return { ...Object.fromEntries(inputs), platform: platform.name, "production-branch": productionBranch, project };
}
/** Returns the names of the repository's secrets that the workflow uses. */
function secretsOf(setup) {
    const ofApps = settingsOf(setup).flatMap(({ secret, doubt }) => (secret && !doubt ? secret : []));
    return [...new Set([...setup.platform.tokenVariables.slice(0, 1), ...ofApps])];
}
function settingsOf({ apps }) {
    return apps.flatMap(({ settings }) => settings);
}
function headOf({ platform, productionBranch }) {
    if (platform.hostsOnThisMachine)
        return { name: "Try the pull request", on: "pull_request", permissions: { contents: "read" } };
    const labelling = platform.setUp.chargesForPreviews ? ["labeled", "unlabeled"] : [];
    return {
        name: "Deploy",
        on: {
            pull_request: { types: ["opened", "reopened", "synchronize", "closed", ...labelling] },
            // A filter is a pattern.
            push: { branches: [productionBranch.replace(/^!|\+/g, "\\$&")] },
            issue_comment: { types: ["created"] },
            schedule: [{ cron: EVERY_NIGHT }],
            workflow_dispatch: null,
        },
        permissions: { contents: "read", "pull-requests": "write", deployments: "write" },
    };
}
function ownInputsOf({ platform, productionBranch }) {
    // The address is of no use outside the job, so it gets no comment and no Deployment.
    if (platform.hostsOnThisMachine)
        return { "github-token": "", "production-branch": productionBranch };
    return {
        token: `\${{ secrets.${platform.tokenVariables[0]} }}`,
        "production-branch": productionBranch,
        "promote-on": "push",
        ...(platform.setUp.chargesForPreviews && { "allow-paid-previews": true, label: PREVIEW_LABEL }),
    };
}
function writeApps(apps) {
    const [only] = apps;
    if (only && apps.length === 1)
        return (only.path ? toYaml({ path: only.path }) : "") + writeSettings(only.settings);
    const isOfStep = ({ input }) => input === "database";
    const ofStep = apps.flatMap(({ settings }) => settings.filter(isOfStep));
    const entries = apps.map(({ name, path, settings }) => {
        const own = writeSettings(settings.filter((each) => !isOfStep(each)));
        return toYaml({ [name]: { path } }) + indent(own, "  ");
    });
    const database = ofStep.find(({ doubt }) => !doubt) ?? ofStep[0];
    return writeSettings(database ? [database] : []) + toYaml({ apps: entries.join("") });
}
/** A line that is in doubt becomes a comment, below its reason. */
function writeSettings(settings) {
    const blocks = ORDER.map((input) => {
        const lines = settings.filter((each) => each.input === input);
        const isInDoubt = lines.every(({ doubt }) => doubt);
        const values = lines.map(({ value, doubt }) => (doubt && !isInDoubt ? `# ${doubt}\n# ${value}` : value)).join("\n");
        const value = input.startsWith("env") ? `${values}\n` : input === "database" || values;
        const block = lines.length > 0 ? toYaml({ [input]: value }) : "";
        const reasons = [...new Set(lines.map(({ doubt }) => `${doubt}\n`))];
        return isInDoubt ? indent(reasons.join("") + block, "# ") : block;
    });
    return blocks.join("");
}
function indent(text, prefix) {
    return text.replace(/^(?=[^\n])/gm, prefix);
}
function toYaml(value) {
    return (0,dist/* stringify */.As)(value, { lineWidth: 0, nullStr: "" });
}
/** GitHub would evaluate it, with the workflow's secrets in reach. */
function refuseExpressions(values) {
    const holdsOne = values.some((value) => value?.includes("${{"));
    (0,error/* refuse */.TR)("USAGE_ERROR", "the repository", (0,error/* problems */.Bk)([
        [
            holdsOne,
            "The name of a branch, project, app or folder holds `${{`, which GitHub reads as an expression.",
            "Rename it, or write the workflow by hand.",
        ],
    ]));
}

;// CONCATENATED MODULE: ./src/setup/describe.ts
// What `init` tells its user: what it has found and where, and what is left to do.



function describeSetup({ platform, productionBranch, apps, usesLfs, hasSubmodules }) {
    const needs = [...(usesLfs ? ["Git LFS"] : []), ...(hasSubmodules ? ["submodules"] : [])];
    return [
        `Platform: ${platform.title}`,
        `Production branch: ${productionBranch}`,
        ...(needs.length > 0 ? [`The checkout needs: ${needs.join(", ")}`] : []),
        ...apps.flatMap(({ name, path, settings }) => [
            `App: ${name}, in ${path || "the repository's root"}`,
            ...settings.map((setting) => `  ${describeSetting(setting, path)}`),
        ]),
    ];
}
function describeSetting({ input, value, source, doubt }, folder) {
    const what = input.startsWith("env") ? `${value.split("=")[0]} in ${input}` : input;
    return `Found ${what}, from ${(0,source_paths/* childOf */.GG)(folder, source)}${doubt ? " (unsure, so left as a comment)" : ""}`;
}
function describeNextSteps(setup, path) {
    const { action, platform, apps } = setup;
    const settings = settingsOf(setup);
    const [token] = platform.tokenVariables;
    const secrets = secretsOf(setup).filter((name) => name !== token);
    const names = secrets.map((name) => `\`${name}\``).join(", ");
    const [only] = apps.length === 1 && !platform.createsAppsOnDemand ? apps : [];
    const steps = [
        !action &&
            `In ${path}, replace \`${UNKNOWN_ACTION}\` with the GitHub repository that you installed Branchline from.`,
        token && `Store a ${platform.title} token as the repository's secret \`${token}\`: \`gh secret set ${token}\`.`,
        names &&
            `Add these secrets to the repository, each with \`gh secret set NAME\`: ${names}. None may be empty, so remove an optional one from the workflow.`,
        token &&
            settings.some(({ input, doubt }) => input === "env" && !doubt) &&
            "Previews and production both get these secrets, in place of any value on the platform. Remove from the workflow any name that the platform should keep.",
        ...describeDatabaseToAdd(platform, settings),
        only?.settings.some(({ value }) => value.includes("{{apps.")) &&
            `If the app is not named \`${only.name}\` on ${platform.title}, correct that name in \`{{apps.${only.name}.…}}\`.`,
        ...apps.flatMap(({ advice }) => advice),
        settings.some(({ doubt }) => doubt) &&
            `Read the comments in ${path}. Each offers a line that \`init\` was unsure of.`,
        platform.setUp.chargesForPreviews &&
            `${platform.title} charges a month for each preview, so only pull requests with the label \`${PREVIEW_LABEL}\` get one.`,
        !token &&
            `Try it on this machine${names ? ", with those secrets as environment variables" : ""}: \`branchline deploy --workflow\`.`,
        token
            ? "Commit the file, and open a pull request."
            : "Commit the file to try each pull request inside its job. For hosted previews, delete it and run `init` with `--platform`.",
    ];
    return steps.flatMap((step) => step || []);
}

// EXTERNAL MODULE: ./src/system/git.ts
var system_git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/setup/detect.ts
// What `init` can tell of a repository by looking.









async function detectRepository(tree, environment) {
    const { root } = tree;
    const listed = await new system_git/* Git */.TU(root, environment).listFiles("--cached", "--others", "--exclude-standard", "--", "*.gitattributes");
    const attributes = listed?.split("\0").filter(Boolean) ?? [".gitattributes"];
    const read = async (path) => (await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(root, path))) ?? "";
    return {
        apps: await findApps(tree),
        usesLfs: (await Promise.all(attributes.map(read))).some((text) => /^[^#\n]\S*[^\n]*\sfilter=lfs(?!\S)/m.test(text)),
        hasSubmodules: /^\s*\[submodule\b/im.test(await read(".gitmodules")),
    };
}
/** Those whose own files are in one of these folders. */
function detectPlatforms(root, folders) {
    return platforms/* PLATFORMS */.P.filter(({ setUp }) => folders.some((folder) => setUp.files.some((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, file)))));
}
/** Outside `apps/`, a member that another depends on is a library, whatever its scripts are called. */
async function findApps(tree) {
    const members = [...(await (0,workspace/* listMembers */.YV)(tree))];
    const used = new Set(members.flatMap(([, manifest = {}]) => (0,source_package/* dependenciesOf */.hk)(manifest).map(([name]) => name)));
    const apps = members.filter(([path, manifest]) => {
        const isSite = manifest?.scripts?.build && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree.root, path, "index.html"));
        const isLibrary = used.has(manifest?.name ?? "") && !/^apps\//.test(path);
        return (manifest?.scripts?.start || isSite) && !isLibrary;
    });
    const names = apps.map(([path, manifest]) => {
        const name = (0,project/* unscoped */.oQ)(manifest?.name ?? "").trim();
        return /^[\w.-]+$/.test(name) ? name : (0,system_text/* slug */.yR)(external_node_path_.posix.basename(path), 100);
    });
    return apps
        .map(([path], index) => {
        const name = names[index] ?? path;
        return { path, name: names.indexOf(name) === names.lastIndexOf(name) ? name : (0,system_text/* slug */.yR)(path, 100) };
    })
        .sort((one, other) => one.path.localeCompare(other.path, "en"));
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 11 modules
var schemas = __webpack_require__(92857);
// EXTERNAL MODULE: ./src/http/replies.ts
var replies = __webpack_require__(77964);
;// CONCATENATED MODULE: ./src/setup/install.ts
// Finds the GitHub repository that this copy of Branchline came from, which is the one that a workflow must use.









const Manifest = schemas/* object */.Ikc({
    repository: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ url: schemas/* string */.YjP() }).transform(({ url }) => url)]),
});
const FULL_NAME = /^[A-Za-z\d][\w-]*\/\w[\w.-]*$/;
/** Returns `owner/name`. npm keeps no record of where a global install came from, so the answer may be nothing. */
async function findOwnRepository(script, environment) {
    const folder = (0,external_node_path_.dirname)((0,external_node_path_.dirname)((0,system_paths/* realPath */.Ye)(script)));
    const [installer = folder] = folder.split(/[\\/]node_modules[\\/]/);
    const git = new system_git/* Git */.TU(folder, environment);
    const addresses = [
        // A project's install has this entry, and so have those of npx, pnpm, Yarn and Bun.
        (0,source_package/* dependenciesOf */.hk)((await (0,source_package/* readPackage */.LY)(installer).catch(error/* ignoreFailure */.Pi)) ?? {}).find(([name]) => name === "branchline")?.[1],
        (await git.checkout())?.root === folder ? await git.originUrl() : undefined,
        Manifest.safeParse((0,replies/* parseJson */.qF)((await (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(folder, "package.json"))) ?? "")).data?.repository,
    ];
    return addresses.map((address) => readRepositoryName(address ?? "")).find(Boolean);
}
/** Reads `owner/name`, `github:owner/name` or a repository's address on GitHub. */
function readRepositoryName(text) {
    const address = text.trim().replace(/^github:|^git\+|#.*$/g, "");
    const remote = (0,workflow/* parseRemote */.M8)(address, "github.com");
    const name = remote?.isGitHub ? remote.fullName : address;
    return FULL_NAME.test(name) ? name : undefined;
}

// EXTERNAL MODULE: ./src/source/tree.ts + 2 modules
var source_tree = __webpack_require__(27951);
// EXTERNAL MODULE: ./src/system/log.ts
var log = __webpack_require__(57271);
;// CONCATENATED MODULE: ./src/commands/init.ts




















const FILE_NAMES = ["deploy.yml", "branchline.yml"];
/** `runCommand` starts another command, through the same resolver as any. */
async function init(invocation, checked, runCommand) {
    const { surface, rawInputs, reporter } = invocation;
    const inAction = (0,error/* problems */.Bk)([
        [
            surface === "action",
            "`init` writes a workflow, so it is a command of the CLI alone.",
            "Run `branchline init` in a clone.",
        ],
    ]);
    (0,error/* refuse */.TR)("USAGE_ERROR", "the inputs", [...checked.problems, ...inAction]);
    const ci = await (0,workflow/* readCiContext */.OW)(invocation, checked);
    const { root } = ci.repository;
    const existing = await (0,workflow_files/* findOwnWorkflow */.NR)(root);
    const setup = await detectSetup(invocation, checked, ci);
    const platform = setup.platform.name;
    for (const line of describeSetup(setup))
        reporter.info(line);
    const result = existing
        ? await leaveWorkflow(invocation, checked.inputs, existing, setup)
        : await offerWorkflow(invocation, checked.inputs, root, {
            ...setup,
            action: await findAction(invocation, checked),
        });
    const hasToken = checked.choice?.token !== undefined;
    if (result.outcome !== "ok" || !hasToken)
        return { ...result, platform };
    const inputs = { ...rawInputs, path: undefined, ...inputsOf(setup), command: "doctor" };
    const { command, findings, ...checkup } = await runCommand({ ...invocation, rawInputs: inputs, workspace: root });
    // The workflow has a GitHub token of its own, whether or not this machine has one.
    return (0,report_result/* combine */.kg)(result, {
        ...checkup,
        findings: findings?.filter(({ subject }) => ci.github || subject !== "GitHub"),
    });
}
async function detectSetup({ workspace }, checked, ci) {
    const { inputs, environment } = checked;
    const { root, remote } = ci.repository;
    // Run in a folder of the repository, it takes that folder for the app.
    const folder = (0,source_paths/* pathFrom */.Iw)(root, (0,system_paths/* realPath */.Ye)((0,external_node_path_.resolve)(workspace, inputs.path)));
    (0,error/* refuse */.TR)("USAGE_ERROR", "the inputs", (0,error/* problems */.Bk)([[!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, ".")), "`path` is not a folder.", "Set `path` to the app's folder."]]));
    const tree = new source_tree/* Tree */.P({ root, ignoreFiles: [], withheld: new Set(), environment });
    const { apps: members, ...facts } = await detectRepository(tree, environment);
    const paths = folder || members.length === 0 ? [folder] : members.map(({ path }) => path);
    const platform = choosePlatform(checked, root, paths);
    const apps = paths.map(async (path) => {
        const files = await AppFiles.open(tree, path);
        // An app with no entry in `apps` is named as a run on the runner will name it.
        const ownName = (0,project/* unscoped */.oQ)(files.manifest.name ?? "") || (0,external_node_path_.basename)(path || (remote?.fullName ?? root));
        const name = (paths.length > 1 && members.find((member) => member.path === path)?.name) || ownName;
        const otherApps = members.flatMap((member) => member.path !== path && paths.includes(member.path) ? member.name : []);
        return { name, path, ...(await findAppSettings({ files, name, otherApps, platform })) };
    });
    // With no remote and neither of the customary names, the branch at hand is all that there is to go by.
    const isKnown = inputs["production-branch"] ?? ci.github ?? (await ci.git.defaultBranch());
    const productionBranch = isKnown ? ci.productionBranch : (ci.checkout?.branch ?? ci.productionBranch);
    return { ...facts, platform, productionBranch, project: inputs.project, apps: await Promise.all(apps) };
}
function choosePlatform({ inputs, choice }, root, folders) {
    const isChosen = inputs.platform !== undefined || (choice !== undefined && (0,platforms_platform/* needsToken */.pD)(choice.platform));
    const signs = isChosen ? [] : detectPlatforms(root, ["", ...folders]);
    const platform = signs[0] ?? choice?.platform;
    if (platform && signs.length <= 1)
        return platform;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "It is not clear which platform is meant.",
        why: platform
            ? `The repository has files of ${signs.map(({ title }) => title).join(" and ")}.`
            : invocation/* NO_PLATFORM */.od.message,
        fix: invocation/* NO_PLATFORM */.od.fix,
    });
}
/** Returns Branchline's own `owner/name`, if the install or the user tells it. */
async function findAction({ daemonScript, ask }, { inputs, environment }) {
    const found = await findOwnRepository(daemonScript, environment);
    if (found || !ask || inputs.yes || inputs["dry-run"])
        return found;
    return readRepositoryName(await ask("Which GitHub repository did you install Branchline from? (owner/name)"));
}
async function leaveWorkflow({ output }, inputs, path, setup) {
    if (inputs["dry-run"])
        await output(`\n${(0,log/* printable */.g)(writeWorkflow(setup))}\n`);
    return {
        outcome: "ok",
        reason: `${path} uses Branchline already, so nothing was written.`,
        nextSteps: ["To start afresh, delete that file and run `init` again. `dry-run` shows what it would write."],
    };
}
async function offerWorkflow({ output, ask, reporter }, inputs, root, setup) {
    const workflow = { path: choosePath(root), text: writeWorkflow(setup), secrets: secretsOf(setup), isWritten: false };
    const { path, text } = workflow;
    reporter.info(`Target: the new file ${path}`);
    await output(`\n${(0,log/* printable */.g)(text)}\n`);
    if (inputs["dry-run"])
        return { ...(0,report_result/* planned */.lM)([`Write ${path}`]), workflow };
    if (!inputs.yes) {
        if (!ask)
            return { ...(0,report_result/* failure */.V2)(notConfirmed(path)), workflow };
        if (!/^y(es)?$/i.test(await ask(`Write ${path}? [y/N]`)))
            return { outcome: "planned", workflow };
    }
    await writeNewFile((0,external_node_path_.join)(root, path), text);
    return {
        outcome: "ok",
        workflow: { ...workflow, isWritten: true },
        reason: `Wrote ${path}.`,
        nextSteps: describeNextSteps(setup, path),
    };
}
function choosePath(root) {
    const path = FILE_NAMES.map((name) => `${workflow_files/* WORKFLOWS */.v1}/${name}`).find((each) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, each)));
    const leadsOut = [(0,external_node_path_.dirname)(workflow_files/* WORKFLOWS */.v1), workflow_files/* WORKFLOWS */.v1].some((folder) => (0,system_paths/* escapesBySymlink */.xu)(root, (0,external_node_path_.join)(root, folder)));
    if (path && !leadsOut)
        return path;
    throw new error/* BranchlineError */.Lq("USAGE_ERROR", {
        summary: "There is no place for the workflow.",
        why: leadsOut
            ? `${workflow_files/* WORKFLOWS */.v1} leads out of the repository.`
            : `${FILE_NAMES.join(" and ")} both exist, and \`init\` never overwrites a file.`,
        fix: leadsOut ? "Make it a real folder." : `Rename one of them in ${workflow_files/* WORKFLOWS */.v1}.`,
    });
}
async function writeNewFile(file, text) {
    try {
        await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
        await (0,promises_.writeFile)(file, text, { flag: "wx" });
    }
    catch (cause) {
        throw new error/* BranchlineError */.Lq("PERMISSION_DENIED", {
            summary: "The workflow could not be written.",
            why: (0,error/* describeError */.Uc)(cause),
            fix: "Save it yourself, as it is shown above.",
            cause,
        });
    }
}
function notConfirmed(path) {
    return new error/* BranchlineError */.Lq("CONFIRMATION_REQUIRED", {
        summary: `${path} was not written.`,
        why: "There is no terminal to ask in.",
        fix: "Run it again with `--yes`.",
    });
}


/***/ }),

/***/ 8266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GV: () => (/* binding */ runtimeOf),
/* harmony export */   Je: () => (/* binding */ installCommand),
/* harmony export */   Lw: () => (/* binding */ hasServerScript),
/* harmony export */   q_: () => (/* binding */ installCommandOf),
/* harmony export */   rG: () => (/* binding */ scriptCommand)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _source_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88673);
// The commands that install, build and start a JavaScript app with its own package manager.



/** A build needs the dev dependencies, which several managers leave out under `NODE_ENV=production`. */
const INSTALL = {
    npm: { free: "npm install --include=dev --no-audit --no-fund", locked: "npm ci --include=dev --no-audit --no-fund" },
    pnpm: {
        free: "pnpm install --prod=false --no-frozen-lockfile",
        locked: "pnpm install --prod=false --frozen-lockfile",
    },
    yarn: { free: "yarn install --production=false", locked: "yarn install --production=false --frozen-lockfile" },
    berry: { free: "yarn install --no-immutable", locked: "yarn install --immutable" },
    bun: { free: "bun install", locked: "bun install --frozen-lockfile" },
};
const INSTALL_SCRIPT = /^(?:(?:pre|post)?(?:install|prepare)|prepublish)$/;
/** These commands serve the source while it is edited, or only preview a build, and most of them ignore `PORT`. */
const DEV_SERVER = /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;
/** Returns the command that installs the dependencies of the app or its workspace, if there are any. */
async function installCommand({ root, installPath, packageManager }) {
    // Yarn 2 and later run no script before an install, however empty.
    const isNeeded = packageManager.isBerry || (await needsInstall((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, installPath)));
    return isNeeded ? installCommandOf(packageManager) : undefined;
}
function installCommandOf({ name, isBerry, lockfile }) {
    return INSTALL[isBerry ? "berry" : name][lockfile ? "locked" : "free"];
}
function scriptCommand({ name }, script) {
    return `${name} run ${script}`;
}
/** Returns the program that runs the project's JavaScript. */
function runtimeOf({ name }) {
    return name === "bun" ? "bun" : "node";
}
/** Tells whether the `start` script is the way to serve a package. A site with a build is served from that instead. */
function hasServerScript({ scripts } = {}) {
    const { start, build } = scripts ?? {};
    return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}
async function needsInstall(folder) {
    if (["pnpm-workspace.yaml", "binding.gyp"].some((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file))))
        return true;
    const manifest = (await (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackage */ .LY)(folder)) ?? {};
    const hasInstallScript = Object.keys(manifest.scripts ?? {}).some((name) => INSTALL_SCRIPT.test(name));
    return hasInstallScript || manifest.workspaces !== undefined || (0,_source_package_js__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesOf */ .hk)(manifest).length > 0;
}


/***/ }),

/***/ 56839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ parseProcfile)
/* harmony export */ });
/** Returns a Procfile's commands by process type. */
function parseProcfile(text) {
    const entries = text
        .split("\n")
        .map((line) => /^\s*([\w-]+)\s*:\s*(\S.*)/.exec(line))
        .filter((entry) => entry !== null);
    return new Map(entries.map(([, type = "", command = ""]) => [type, command.trim()]));
}


/***/ })

};
