import {
  checkCount,
  checkFunction,
  checkOptions,
  wrong,
} from "../../_values/errors.ts";
import { dialectOf } from "./by_name.ts";
import type { ReadSexpOptions } from "../_data/types.ts";
import { Lexer } from "../_text/lexer.ts";
import { Reader } from "../_text/reader.ts";

/** Checks the arguments of a reading function, and makes their reader. */
export function readerOf(
  text: string,
  options: ReadSexpOptions<unknown>,
): Reader {
  const action = "read S-expression";
  if (typeof text !== "string") throw wrong(action, "text", "a string", text);
  checkOptions(action, options, ["atom", "maxDepth", "dialect"]);
  const { atom, maxDepth = 10_000 } = options;
  if (atom !== undefined) checkFunction(action, "atom", atom);
  checkCount(action, "maxDepth", maxDepth, 1);
  const dialect = dialectOf(action, options.dialect);
  return new Reader(new Lexer(text, dialect, atom), maxDepth);
}
