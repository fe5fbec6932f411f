import { wholeOr } from "../../core/coerce.js";
import { isNumeric, num, type Numeric } from "../../core/numeric.js";
import { settings } from "../../core/settings.js";
import type { Arg, Block, Value } from "../../core/value.js";
import { GenCode } from "../../errors/codes.js";
import { errorOf, launch } from "../../errors/raise.js";

/** The HB_MATH_ERRMODE_ values of hbmath.ch. */
const Mode = { DEFAULT: 0, C_DEFAULT: 1, USER: 2, USER_DEFAULT: 3, USER_C_DEFAULT: 4 } as const;
const SINGULARITY = 2;
const DESCRIPTION = "Calculation results in singularity";

let mode: number = Mode.DEFAULT;
let block: Block | undefined;

/** How a result out of range is handled, as a constant of hbmath.ch; sets it if given. @xbase hb_matherMode MathErrMode */
export function mathErrMode(wanted?: Arg<number>): number {
  const [old, given] = [mode, wholeOr(wanted, mode)];
  if (given >= Mode.DEFAULT && given <= Mode.USER_C_DEFAULT) mode = given;
  return old;
}

/** The block that first hears of a result out of range; sets it if given. @xbase hb_matherBlock MathErrorBlock */
export function mathErrorBlock(wanted?: Arg<Block>): Block | undefined {
  const old = block;
  if (typeof wanted === "function") block = wanted;
  return old;
}

/** What a function gives whose result is too large or too small for a double. `raw` is infinite, or zero. */
export function outOfRange(operation: string, argument: number, raw: number): Numeric {
  const float = (value: number): Numeric => num(value, settings.decimals);
  const args = [float(argument), float(0)];
  const outcome: Value[] = [float(raw), false];
  block?.(SINGULARITY, operation, DESCRIPTION, ...args, outcome);
  if (outcome[1] === true && isNumeric(outcome[0])) return outcome[0];
  if (mode >= Mode.USER) {
    const failure = {
      subSystem: "MATH",
      genCode: GenCode.NUMERR,
      subCode: SINGULARITY,
      description: DESCRIPTION,
    };
    const error = errorOf({ ...failure, operation, args });
    error.canSubstitute = true;
    error.canDefault = mode !== Mode.USER;
    const answer = launch(error);
    if (isNumeric(answer)) return answer;
  }
  return float(mode === Mode.C_DEFAULT || mode === Mode.USER_C_DEFAULT ? raw : 0);
}
