// One bundle serves every way in. Each has a starter in dist/ that calls its function with its own address.
import { finishLoading } from "./loading.js";

export { action } from "./action.js";
export { cli } from "./cli.js";
export { daemon } from "./daemon.js";
export { post } from "./post.js";

finishLoading();
