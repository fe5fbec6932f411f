export * from "./create.js";
export { XError } from "./error.js";
export { errorSys, UnhandledError } from "./handler.js";
export * from "./sequence.js";
