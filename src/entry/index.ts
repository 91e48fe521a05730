// One bundle serves every way in. Each has a starter in dist/ that calls its function with its own address.
export { action } from "./action.js";
export { cli } from "./cli.js";
export { daemon } from "./daemon.js";
export { post } from "./post.js";
