// KiCad's files: lists, strings and bare tokens, as its own lexer takes them.
import { symbolOf } from "../_data/symbols.ts";
import type { Dialect } from "../_text/dialect.ts";
import { parseNumber } from "./scheme_numbers.ts";

/**
 * The numbers of KiCad's lexer, but for `01` and `5E10`. KiCad spells names and time
 * stamps in those ways, and never a length.
 */
const DECIMAL =
  /^(?!\d+E\d+$)[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** The heads that hold names or free text, which KiCad left unquoted before version 6. */
const NAME_HEADS =
  `add_net alias comment comp company datasheet date descr description
  docs field footprint fp fp_text global_label gr_text group hierarchical_label label
  layer layers lib members model module name net net_class net_name netname num number
  options pad part path pin pinfunction property ref rev source symbol tags tbtext
  tedit text title tstamp tstamps uri uuid value version`;

function nameHeads(): Set<symbol> {
  return new Set(NAME_HEADS.split(/\s+/).map(symbolOf));
}

const BYTES = /(?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+/y;

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  x: "x",
  '"': '"',
  "\\": "\\",
};

const WRITTEN: Readonly<Record<string, string>> = {
  "\0": "\\x00",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

function parseDecimal(token: string): number | bigint | undefined {
  if (!DECIMAL.test(token)) return undefined;
  const value = parseNumber(token) ?? undefined;
  // `-0.0` is the same length as `0`, and must match the same patterns.
  return value === 0 ? 0 : value;
}

function readEscape(text: string, at: number): [string, number] {
  BYTES.lastIndex = at;
  const run = BYTES.exec(text)?.[0];
  if (run === undefined) {
    const value = ESCAPES[text[at + 1]!];
    // A backslash before anything else stays, as in "C:\Users".
    return value === undefined ? ["\\", at + 1] : [value, at + 2];
  }
  const bytes = Uint8Array.from(
    run.slice(1).split("\\"),
    (code) => code[0] === "x" ? parseInt(code.slice(1), 16) : parseInt(code, 8),
  );
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return [decoder.decode(bytes), at + run.length];
  } catch {
    const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte));
    return [latin1.join(""), at + run.length];
  }
}

/** A number without an exponent, as KiCad writes its lengths. */
function printNumber(value: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  const size = Math.abs(value);
  const sign = value < 0 ? "-" : "";
  if (size > 2 ** 53) return `${BigInt(value)}.0`;
  const [digits, exponent] = String(size).split("e-");
  if (exponent === undefined) return sign + digits;
  const zeros = "0".repeat(Number(exponent) - 1);
  return `${sign}0.${zeros}${digits!.replace(".", "")}`;
}

export const KICAD: Dialect = {
  title: "KiCad's syntax",
  delimiters: "",
  macros: "",
  quotes: {},
  nameHeads: /* @__PURE__ */ nameHeads(),
  // KiCad refuses a very long line.
  width: 80,
  commentLine: "#",
  parseAtom: (token) => parseDecimal(token) ?? symbolOf(token),
  isPlain: () => true,
  readEscape,
  printSymbol: (name) =>
    /^(?!["\ufeff])[^\0- ()\p{Cs}]+$/u.test(name) &&
      parseDecimal(name) === undefined
      ? name
      : undefined,
  printString: (value) =>
    /\p{Cs}/u.test(value)
      ? undefined
      : `"${value.replace(/[\0\n\r"\\]/g, (special) => WRITTEN[special]!)}"`,
  printNumber,
};
