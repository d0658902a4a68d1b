import { checkFunction } from "../../_values/checks.ts";
import {
  checkBoolean,
  checkCount,
  checkOptions,
  wrong,
} from "../../_values/errors.ts";
import { isNumber } from "../_data/spellings.ts";
import type { ReadSexpOptions } from "../_data/types.ts";
import { Lexer } from "../_text/lexer.ts";
import { Reader } from "../_text/reader.ts";
import { Numeral } from "../numeral.ts";
import { dialectOf } from "./by_name.ts";

/** Checks the arguments of a reading function, and makes their reader. */
export function readerOf(
  text: string,
  options: ReadSexpOptions<unknown, boolean>,
): Reader {
  const action = "read S-expression";
  if (typeof text !== "string") throw wrong(action, "text", "a string", text);
  checkOptions(action, options, ["atom", "maxDepth", "dialect", "numerals"]);
  const { atom, maxDepth = 10_000, numerals = false } = options;
  if (atom !== undefined) checkFunction(action, "atom", atom);
  checkBoolean(action, "numerals", numerals);
  checkCount(action, "maxDepth", maxDepth, 1);
  const dialect = dialectOf(action, options.dialect);
  function convert(token: string, spelling: string): unknown {
    if (!numerals) return atom!(token);
    const value = dialect.parseAtom(token);
    if (isNumber(value)) return new Numeral(spelling);
    return atom ? atom(token) : value;
  }
  const lexer = new Lexer(
    text,
    dialect,
    atom || numerals ? convert : undefined,
  );
  return new Reader(lexer, maxDepth);
}
