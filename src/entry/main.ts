export { action, post } from "./action.js";
export { cli } from "./cli/index.js";
