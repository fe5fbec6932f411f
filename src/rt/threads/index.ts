export * from "./calls.js";
export * from "./mutexes.js";
export { drive, type Steps } from "./scheduler.js";
export * from "./statics.js";
export * from "./threads.js";
