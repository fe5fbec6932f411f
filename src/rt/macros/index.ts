export {
  assignMacro,
  macro,
  macroBlock,
  macroCall,
  macroList,
  macroName,
  macroRef,
  macroSeries,
  setMacro,
} from "./macro.js";
export * from "./type.js";
