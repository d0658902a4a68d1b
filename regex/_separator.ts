import { isRegExp, refuse } from "./_arguments.ts";
import { literalOf } from "./_literal.ts";
import { copyRegex, nextMatch } from "./_search.ts";

/** Finds the places where a text is cut. */
export interface Separator {
  /**
   * Where the first separator from offset `from` on starts, or -1. A separator
   * is never empty at `field`, where the open field starts, nor at the end.
   */
  find(text: string, from: number, field: number): number;
  /** Where the separator just found ends. Read it before the next `find`. */
  end: number;
  /** A fast path: all the fields that `find` would leave. */
  fields?: ((text: string) => string[]) | undefined;
  /**
   * Whether a separator may lie across offset `at`. Where none does, a search
   * that starts there agrees with one from the start of the text.
   */
  straddles?(text: string, at: number): boolean;
  /**
   * Whether a separator starts at exactly offset `at`. Only a regex that never
   * matches an empty text has this method.
   */
  startsAt?: ((text: string, at: number) => boolean) | undefined;
  /** Whether it matches the empty text, which then has no field at all. */
  readonly matchesEmpty?: boolean;
}

/** A string that is not empty. */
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
    let count = 0;
    let field = 0;
    for (let at; (at = text.indexOf(literal, field)) >= 0;) {
      // A store by index is a fifth faster than `push`, in loops like this.
      fields[count++] = text.slice(field, at);
      field = at + literal.length;
    }
    fields[count] = text.slice(field);
    return fields;
  }

  straddles(text: string, at: number): boolean {
    const reach = this.literal.length - 1;
    return text.substring(at - reach, at + reach).includes(this.literal);
  }
}

/** The separator that works for every regex. */
export function regexSeparator(original: RegExp): Separator {
  const regex = copyRegex(original);
  const matchesEmpty = regex.test("");
  // The native split differs only by captures and by empty matches in a pair.
  // Without a lookaround or `\B`, such a match would also match "".
  const isNative = !matchesEmpty && !/\((?!\?:)|\\B/.test(regex.source);
  const mayBeEmpty = matchesEmpty || /\(\?<?[=!]|\\[bB]/.test(regex.source);
  let sticky: RegExp | undefined;
  return {
    end: 0,
    matchesEmpty,
    startsAt: mayBeEmpty ? undefined : (text, at) => {
      sticky ??= copyRegex(regex, regex.source, "y");
      sticky.lastIndex = at;
      return sticky.test(text);
    },
    fields: isNative ? (text) => text.split(regex) : undefined,
    find(text, from, field): number {
      const match = nextMatch(regex, text, from, field);
      if (!match || match.index === text.length) return -1;
      this.end = regex.lastIndex;
      return match.index;
    },
  };
}

/** By source, since a regex literal is a new object each time it is reached. */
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
