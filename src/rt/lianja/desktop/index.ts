export { browse } from "./browse.js";
export { bindLabel } from "./key-labels.js";
export { menuBars, popups } from "./menu-book.js";
export { chosen, runEvents, runMenuBar, runPopup, stopEvents } from "./menus.js";
export { ask } from "./messages.js";
export { readWithRules } from "./read.js";
export * as windows from "./windows.js";
