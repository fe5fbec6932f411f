export * from "./bits.js";
export * from "./math.js";
export * from "./random.js";
export { mathErrMode, mathErrorBlock } from "./range-errors.js";
export * from "./rounding.js";
export * from "./str.js";
export * from "./val.js";
