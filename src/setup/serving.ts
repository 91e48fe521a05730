// The settings that build an app, start it and check it.

import { posix } from "node:path";
import { parseProcfile } from "../source/procfile.js";
import { type AppFiles, CODE_FILES, type Match } from "./app-files.js";
import type { Found, Subject } from "./setting.js";

const HEALTH = "(?:api/)?(?:v1/)?_?(?:health(?:z|-?check)?|ready|readyz|livez|ping|up)";
const HEALTH_FILE = new RegExp(
  `^(?:src/)?(?:(?:app|routes)/(${HEALTH})/(?:route|\\+server)|(?:pages|server(?:/routes)?)/(${HEALTH})(?:\\.get)?)\\.[jt]s$`,
);
/** Matches `app.get("/health"`, `@app.route("/health"` and the like, and gives the receiver's name too. */
const HEALTH_CALL = new RegExp(
  `(\\w{0,40})\\s{0,80}\\.(?:get|all|route|HandleFunc)\\(\\s*["'\`](/${HEALTH}/?)["'\`]`,
  "i",
);
const CREATES_SERVER =
  /\bexpress\(\)|["']express["']\)\(\)|\b(?:fastify|Flask|FastAPI)\(|\bserve\(|\.listen\(|ListenAndServe/i;
const MAY_HAVE_PREFIX = "This route may be mounted under a prefix.";
const PYTHON_PACKAGES = /^(?:requirements(?:[\w-]*|\/\w+)\.txt|pyproject\.toml|Pipfile)$/;
const FRAMEWORK_CONFIGS = /^(?:next|vite|astro|nuxt|svelte)\.config\.\w+$/;
const HOME_PAGES =
  /^(?:index\.html|(?:src\/)?app\/(?:\([\w-]+\)\/)?page\.[jt]sx?|(?:src\/|app\/)?pages\/index\.(?:[jt]sx?|astro|vue|mdx?)|src\/routes\/\+page\.svelte|(?:app\/)?app\.vue|src\/index\.html)$/;
const TEMPLATES = /(?:^|\/)(?:templates|views|public)\/.*\.(?:html|ejs|pug|hbs|njk|erb)$/;
/** Each says that a page of Next.js is rendered for a request, and not while the app builds. */
const RENDERS_ON_REQUEST =
  /force-dynamic|revalidate\s*=\s*0\b|\b(?:connection|cookies|headers|noStore|auth)\(|searchParams/;

export async function findHealthPath(files: AppFiles): Promise<Found | undefined> {
  const routeFile = files.find(HEALTH_FILE);
  if (routeFile) {
    const [, inFolder, inFile] = HEALTH_FILE.exec(routeFile) ?? [];
    return { value: `/${inFolder ?? inFile}`, source: routeFile, doubt: await findBasePath(files) };
  }
  const found: Found[] = [];
  const add = ({ path }: Match, value: string | undefined, isAtRoot: boolean): void => {
    found.push({ value: posix.join("/", value ?? ""), source: path, doubt: isAtRoot ? undefined : MAY_HAVE_PREFIX });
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
    if (/\bcreateServer\(|\bBun\.serve\(/.test(match.code)) add(match, match.groups[1], true);
  return found.find(({ doubt }) => !doubt) ?? found[0];
}

/** A broken page fails a release, so `/` is written only where a page is seen to be there. */
export async function findPages(files: AppFiles): Promise<Found | undefined> {
  const home =
    files.find(HOME_PAGES) ?? (files.manifest.scripts?.build ? files.find(/^public\/index\.html$/) : undefined);
  if (home) return { value: "/", source: home, doubt: await findBasePath(files) };
  const template = files.find(TEMPLATES);
  if (!template) return undefined;
  const route =
    (await files.search(/^config\/routes\.rb$/, /^\s*root\b/m)) ??
    (await files.search(/(?:^|\/)urls\.py$/, /\bpath\(\s*(?:""|'')\s*,\s*(?!\s|include\b)/)) ??
    (await files.search(CODE_FILES, /\.(?:get|route)\(\s*["']\/["']/)) ??
    (files.find(/^public\/index\.html$/) ? await files.search(CODE_FILES, /express\.static\(/) : undefined);
  const doubt = route ? undefined : "The app has pages, but none was found at `/`. List the paths that it serves.";
  return { value: "/", source: route?.path ?? template, doubt };
}

/** Prisma's client is generated code, which a fresh install may lack. */
export async function findBuildCommand(
  { files, platform }: Subject,
  migrate: string | undefined,
): Promise<Found | undefined> {
  const buildSteps = files.scripts.filter(([name]) => /^(?:postinstall|prepare|prebuild|build)$/.test(name));
  const isGenerated = buildSteps.some(([, body]) => /\bgenerate\b/.test(body));
  const schema = isGenerated ? undefined : await files.search(/\.prisma$/, /^\s*generator\s/m);
  // Only this machine's database is in a build's reach and holds nothing but a trial's data.
  const page = migrate && platform.hostsOnThisMachine ? await findPageThatQueriesInBuild(files) : undefined;
  const source = page ?? schema?.path;
  if (!source) return undefined;
  const build = files.manifest.scripts?.build && files.runScript("build");
  const value = [schema && files.runProgram("prisma generate"), page && migrate, build].filter(Boolean).join(" && ");
  const doubt = "This would replace the builds of the workspace's packages that the app needs.";
  return { value, source, doubt: files.isWorkspaceMember ? doubt : undefined };
}

/** Next.js renders a page while it builds unless the page asks otherwise, and the migration comes after the build. */
export async function findPageThatQueriesInBuild(files: AppFiles): Promise<string | undefined> {
  if (!files.rangeOf("next") || (await files.search(/^(?:src\/)?app\/layout\.\w+$/, RENDERS_ON_REQUEST)))
    return undefined;
  const pages = files.searchAll(
    /^(?:src\/)?app\/(?:[^[]*\/)?page\.[jt]sx?$/,
    /\bawait\s+(?:prisma|db|knex|sql|pool)\b/,
  );
  for await (const { path, code } of pages) if (!RENDERS_ON_REQUEST.test(code)) return path;
  return undefined;
}

/** Only a JavaScript app, or one with a Procfile, can be started without being told how. */
export async function findStartCommand({ files, platform }: Subject): Promise<Found | undefined> {
  if ((await readProcfile(files)).has("web")) return undefined;
  const found = await findServer(files, platform.hostsOnThisMachine ? "127.0.0.1" : "0.0.0.0");
  const doubt = `A rehearsal needs a start command. Put production's here, since this replaces the one on ${platform.title}.`;
  return found && { ...found, doubt: platform.hostsOnThisMachine ? undefined : doubt };
}

async function findServer(files: AppFiles, host: string): Promise<Found | undefined> {
  const has = async (name: string): Promise<boolean> =>
    Boolean(await files.search(PYTHON_PACKAGES, new RegExp(`\\b${name}\\b`, "i")));
  const moduleOf = (path: string): string => path.replace(/\.py$/, "").replaceAll("/", ".");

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
  if (!match) return undefined;
  const app = `${moduleOf(match.path)}:${match.groups[1]}`;
  const server = match.groups[2] === "FastAPI" ? `uvicorn ${app}` : `flask --app ${app} run`;
  return { value: `${server} --host ${host} --port $PORT`, source: match.path };
}

export async function findReleaseLine(files: AppFiles): Promise<Found | undefined> {
  const command = (await readProcfile(files)).get("release");
  return command ? { value: command, source: "Procfile" } : undefined;
}

async function readProcfile(files: AppFiles): Promise<Map<string, string>> {
  return parseProcfile(files.find(/^Procfile$/) ? await files.read("Procfile") : "");
}

async function findRootUrls(files: AppFiles): Promise<string | undefined> {
  const module = (await files.search(/\.py$/, /^ROOT_URLCONF\s*=\s*["']([\w.]+)/m))?.groups[1];
  return module && `${module.replaceAll(".", "/")}.py`;
}

/** Returns a doubt if the framework serves the app under a path of its own. */
async function findBasePath(files: AppFiles): Promise<string | undefined> {
  const match = await files.search(FRAMEWORK_CONFIGS, /\bbase(?:Path|URL)?\s*:\s*(?!\s|["']\.?\/?["'])/);
  return match && `${match.path} sets a base path, which belongs in front of this.`;
}
