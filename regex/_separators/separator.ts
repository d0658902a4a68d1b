import { isRegExp, refuse } from "../_arguments/checks.ts";
import { literalOf } from "../_regexes/literal.ts";
import { copyRegex, nextMatch } from "../_regexes/search.ts";
import type { Shape } from "./padded.ts";

/** Finds the places where a text is cut. */
export interface Separator {
  /**
   * Returns the start of the first separator at or after offset `from`, or -1.
   * An empty match does not count at `fieldStart`, where the current field
   * starts, or at the end of the text.
   */
  find(text: string, from: number, fieldStart: number): number;
  /** Where the separator just found ends. Read it before the next `find`. */
  end: number;
  /** A fast path that gives all the fields of a text, as repeated `find`s would. */
  fields?: ((text: string) => string[]) | undefined;
  /**
   * Whether a separator may lie across offset `at`. If not, a search that starts
   * at that offset finds the same separators as a search of the whole text.
   */
  straddles?(text: string, at: number): boolean;
  /** The regex that `find` runs on the host's engine, if it runs one. */
  readonly regex?: RegExp;
  /** The parts of a simple separator, for a loop that also reads quotes. */
  shape?: Shape | undefined;
  /** Whether the separator matches `""`. The empty text then has no fields. */
  readonly matchesEmpty?: boolean | undefined;
}

/** A separator that is a fixed string, of one character or more. */
export class LiteralSeparator implements Separator {
  end = 0;
  readonly literal: string;

  constructor(literal: string) {
    this.literal = literal;
  }

  find(text: string, from: number): number {
    const start = text.indexOf(this.literal, from);
    this.end = start + this.literal.length;
    return start;
  }

  fields(text: string): string[] {
    const literal = this.literal;
    const fields: string[] = [];
    const { length } = text;
    // The comment in scans.ts explains the shape of this loop.
    for (let count = 0, fieldStart = 0;;) {
      const at = text.indexOf(literal, fieldStart);
      fields[count++] = text.slice(fieldStart, at < 0 ? length : at);
      if (at < 0) return fields;
      fieldStart = at + literal.length;
    }
  }

  straddles(text: string, at: number): boolean {
    const reach = this.literal.length - 1;
    return text.substring(at - reach, at + reach).includes(this.literal);
  }
}

/** A separator that runs any regex on the host's engine. */
export function regexSeparator(original: RegExp): Separator {
  const regex = copyRegex(original);
  const matchesEmpty = regex.test("");
  // The native split differs from ours in two ways: it adds captures, and an
  // empty match may cut a surrogate pair. A regex that does not match "" can
  // match emptily inside a pair only through a lookaround or `\B`.
  const agreesWithNative = !matchesEmpty && !/\((?!\?:)|\\B/.test(regex.source);
  return {
    end: 0,
    matchesEmpty,
    regex,
    fields: agreesWithNative ? (text) => text.split(regex) : undefined,
    find(text, from, fieldStart): number {
      const match = nextMatch(regex, text, from, fieldStart);
      if (!match || match.index === text.length) return -1;
      this.end = regex.lastIndex;
      return match.index;
    },
  };
}

/**
 * The regexes that were prepared lately. The key is the source, because a regex
 * literal makes a new object each time that it is evaluated.
 */
const recent = /* @__PURE__ */ new Map<
  string,
  [flags: string, separator: Separator]
>();

/** Checks a caller's separator, and prepares it at little cost. */
export function toSeparator(
  separator: string | RegExp,
  action = "split text",
): Separator {
  if (typeof separator === "string") {
    return separator ? new LiteralSeparator(separator) : toSeparator(/(?:)/);
  }
  if (!isRegExp(separator)) {
    refuse(action, "separator", "a string or a RegExp", separator);
  }
  const { source, flags } = separator;
  let entry = recent.get(source);
  if (entry?.[0] !== flags) {
    if (recent.size > 99) recent.clear();
    const literal = literalOf(source, separator.ignoreCase);
    entry = [flags, literal ? toSeparator(literal) : regexSeparator(separator)];
    recent.set(source, entry);
  }
  return entry[1];
}
