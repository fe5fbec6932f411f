// `prg2ts/rt/lianja`. Its xBase names start with `lianja:`, so that no other dialect finds them.
export * from "./library/databases.js";
export * from "./library/dates.js";
export * from "./library/desktop.js";
export * from "./library/files.js";
export * from "./library/metadata.js";
export * from "./library/objects.js";
export * from "./library/pages.js";
export * from "./library/strings.js";
export * from "./library/system.js";
export * from "./library/values.js";
export * from "./library/work-areas.js";
