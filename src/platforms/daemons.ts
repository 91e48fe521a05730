/**
 * The processes that platforms start, as `node <daemonScript> <name> ...args`. Each is loaded apart from the rest:
 * a router stays in memory for days, and Prisma's build SDK is 2 MB that no other process needs.
 */
export const DAEMONS: Record<string, (args: readonly string[]) => Promise<void>> = {
  async local([folder]) {
    const { runRouter } = await import("./local/router/router.js");
    if (folder) await runRouter(folder);
  },

  async static([folder = ".", kind = ""]) {
    const { serveFolder } = await import("./local/static-server.js");
    await serveFolder(folder, kind);
  },

  async prisma() {
    const { runBuildJob } = await import("./prisma/deploy/build-worker.js");
    await runBuildJob(process.cwd());
  },
};
