import type { PackageJson } from "../../source/package.js";

/** These serve the source while it is edited, or only preview a build, and most pay no heed to `PORT`. */
const DEV_SERVER =
  /(?:^|[\s/])(?:vite(?: (?:dev|serve|preview))?(?= -|$)|(?:react-scripts|craco|react-app-rewired|docusaurus) start|(?:ng|webpack|vue-cli-service|docusaurus) serve|webpack-dev-server|(?:astro|vitepress) (?:dev|preview)|gatsby develop|parcel (?!build)|eleventy .*--serve)/;

/** Whether the package's `start` script is the way to serve it. A site that has a build is served from that instead. */
export function hasServerScript({ scripts }: PackageJson = {}): boolean {
  const { start, build } = scripts ?? {};
  return start ? !build || /\bPORT\b/.test(start) || !DEV_SERVER.test(start) : false;
}
