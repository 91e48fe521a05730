/** Under this name the action saves what its post step is to do. */
export const STATE_NAME = "unfinished";
