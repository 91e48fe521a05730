export interface SampleApp {
  name?: string;
  /** What `GET /` answers. */
  version?: string;
  /** `fails`: the build prints an error and exits. Without this or `beforeBuild`, there is no build script to wait for. */
  build?: "passes" | "fails";
  /** `unhealthy` answers 500; `crashes` exits at once; `crashes-soon` exits a second after its first request. */
  run?: "healthy" | "unhealthy" | "crashes" | "crashes-soon";
  /** JavaScript to run first, in the build or at start. */
  beforeBuild?: string;
  beforeStart?: string;
}

/** The files of a tiny app with no dependencies. `GET /env/NAME` answers with that variable, or 404. */
export function sampleApp(app: SampleApp = {}): Record<string, string> {
  const { name = "shop", version = "v1", build, run = "healthy" } = app;
  const scripts = { build: build || app.beforeBuild ? "node build.js" : undefined, start: "node server.js" };
  return {
    "package.json": JSON.stringify({ name, version: "1.0.0", main: "server.js", scripts }, null, 2),
    "build.js": `${app.beforeBuild ?? ""}
console.log("Compiling ${version}");
if (${build === "fails"}) {
  console.error("error TS2304: Cannot find name 'checkout'.");
  process.exit(1);
}
`,
    "server.js": `${app.beforeStart ?? ""}
if (${run === "crashes"}) throw new TypeError("Cannot read properties of undefined (reading 'cart')");
const port = process.env.PORT;
require("node:http")
  .createServer((request, response) => {
    if (${run === "crashes-soon"}) setTimeout(() => { throw new Error("Worker pool died"); }, 1000);
    const body = request.url.startsWith("/env/") ? process.env[request.url.slice(5)] : "${version}";
    response.writeHead(${run === "unhealthy"} ? 500 : body === undefined ? 404 : 200).end(body);
  })
  .listen(port, "127.0.0.1", () => console.log("Listening on port " + port));
`,
  };
}

/** For `beforeStart`: the app answers `status` to each `request` for which the condition holds. It may use `count`. */
export function failingWhen(condition: string, status = 500): string {
  return `const http = require("node:http"), { createServer } = http;
  let count = 0;
  http.createServer = (answer) => createServer((request, response) =>
    ${condition} ? response.writeHead(${status}).end() : answer(request, response));`;
}
