// The canary's app. `/` answers with its version, and `/facts` with what it can see from inside the platform.
const SERVER = `
const databaseUrl = process.env.DATABASE_URL;
const startId = require("node:crypto").randomUUID();

// A socket can open with no database behind it, so this begins a session and expects to be asked for a password.
function databaseAnswers() {
  const { hostname, port, username } = new URL(databaseUrl);
  if (!hostname.endsWith(".railway.internal")) return undefined;
  const greeting = Buffer.from("\\0\\0\\0\\0\\0\\x03\\0\\0user\\0" + username + "\\0\\0");
  greeting.writeInt32BE(greeting.length);
  const socket = require("node:net").connect(port, hostname).setTimeout(5000);
  socket.write(greeting);
  return new Promise((resolve) => {
    socket.on("data", (reply) => resolve(reply.toString("latin1", 0, 1) === "R"));
    for (const ending of ["error", "timeout", "close"]) socket.on(ending, () => resolve(false));
  }).finally(() => socket.destroy());
}

async function facts() {
  const id = databaseUrl && require("node:crypto").createHash("sha256").update(databaseUrl).digest("hex").slice(0, 8);
  const database = id && { id, answers: await databaseAnswers() };
  return JSON.stringify({ startId, database, readsConfigFile: process.argv.includes("from-config-file") });
}

require("node:http")
  .createServer(async ({ url }, reply) => reply.end(url === "/facts" ? await facts() : version))
  .listen(process.env.PORT);`;

export function appFiles(version) {
  const scripts = { build: "node --check server.js", start: "node server.js" };
  return {
    "package.json": JSON.stringify({ name: "canary", main: "server.js", scripts }),
    "server.js": `const version = "${version}";${SERVER}`,
  };
}

export function ask(url) {
  return fetch(url, { headers: { connection: "close" }, signal: AbortSignal.timeout(60_000) });
}

export async function factsAt(url) {
  return (await ask(`${url}/facts`)).json();
}
