// The helper process of git.ts. It ends when its parent does.
import { execFile } from "node:child_process";

process.on("message", ({ id, args, cwd, env }) => {
  execFile("git", args, { cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
    if (process.connected) process.send({ id, exitCode: error ? Number(error.code) || 1 : 0, stdout, stderr });
  });
});
