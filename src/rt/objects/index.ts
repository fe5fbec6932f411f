export { type ClassTraits, describeClass, type ObjectClass } from "./describe.js";
export * from "./class-builder.js";
export * from "./class-editing.js";
export * from "./class-extension.js";
export * from "./class-handles.js";
export { destroyAtExit } from "./destructors.js";
export * from "./inherit.js";
export { construct, parentView, send, sendFrom, setMember, setMemberFrom } from "./send.js";
export * from "./reflection.js";
