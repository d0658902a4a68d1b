import { checkFunction } from "../../_values/checks.ts";
import {
  checkBoolean,
  checkCount,
  checkOptions,
  wrong,
} from "../../_values/errors.ts";
import type { ReadSexpOptions } from "../_data/types.ts";
import { Lexer } from "../_text/lexer.ts";
import { Reader } from "../_text/reader.ts";
import { dialectOf } from "./by_name.ts";

/** Checks the arguments of a reading function, and makes their reader. */
export function readerOf(
  text: string,
  options: ReadSexpOptions<unknown>,
): Reader {
  const action = "read S-expression";
  if (typeof text !== "string") throw wrong(action, "text", "a string", text);
  checkOptions(action, options, ["atom", "maxDepth", "dialect", "numerals"]);
  const { atom, maxDepth = 10_000, numerals } = options;
  if (atom !== undefined) checkFunction(action, "atom", atom);
  if (numerals !== undefined) checkBoolean(action, "numerals", numerals);
  checkCount(action, "maxDepth", maxDepth, 1);
  const lexer = new Lexer(text, dialectOf(action, options.dialect), options);
  return new Reader(lexer, maxDepth, options.dialect ? undefined : checkScheme);
}

/** The start of a form that only KiCad has (group 1), or only Common Lisp (group 2). */
const FOREIGN_FORM =
  /\(\s*(?:(kicad_\w+|footprint|(?:fp|sym)_lib_table|page_layout|module(?=\s+\S+\s+(?:locked\s+)?\(layer\s)|export(?=\s+\(version "?[A-E]"?\)))|(?:[\w-]+::?)?(in-package|defpackage|defsystem|defparameter|declaim))[\s()]/iy;

/** Such a text would mostly read as Scheme too, but as other data. */
function checkScheme(lexer: Lexer, at: number): void {
  FOREIGN_FORM.lastIndex = at;
  const found = FOREIGN_FORM.exec(lexer.text);
  if (found === null) return;
  const [, kicad, lisp] = found;
  const dialect = kicad ? "kicad" : "common-lisp";
  lexer.fail(
    `${
      kicad ?? lisp
    } starts no form of Scheme; pass { dialect: "${dialect}" }, or "scheme" to read it all the same`,
    at,
  );
}
