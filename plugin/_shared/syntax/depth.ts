// Finds absurdly deep code before it is parsed. The parser is native code that
// recurses, and it aborts the whole process when it runs out of stack.
//
// The depth is only estimated, from tokens. A division may be taken for a regex, or
// a comparison for a bracket, but such a mistake ends with the brackets around it.

/** The most levels that code may nest. They fit the 2 MB stack of a worker thread. */
export const MAX_LEVELS = 500;

/** The most links, such as `.a` and `+ b`, that fit the 8 MB stack of a main thread. */
export const MAX_LINKS = 25_000;

/**
 * The cost of a level of nesting, and of a branch such as `?`, measured in links. The
 * parser needs the most stack for a level, less for a branch, and least for a link.
 */
const LEVEL = MAX_LINKS / MAX_LEVELS, BRANCH = 10;

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*/.source;
/** A word, a string in either kind of quotes, or a regex. */
const OPERAND = [
  /[\w$#@\x80-\uffff]+/,
  /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"/,
  /'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'/,
  /(?<![\w)\]])\/(?![\s>])(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//,
].map(({ source }) => source).join("|");
const OPERATOR =
  /<\/[\w$.:-]*\s*>|\/>|=>|[=!]==?|(?<!>)[<>]=|<<|\*\*|&&|\|\||\?\?|\+\+|--|\??\.[\w$]*|\S/
    .source;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]?|\$(?!\{))[^`\\$]*)*(`|\$\{)?/y;
const JSX_TEXT = /[^<{}]*/y;
/** The name that follows the `<` of a tag or of type arguments. A fragment has none. */
const TAG_NAME = /[A-Za-z_$][\w$.:-]*|(?=>)/y;

/** Words that follow an operand in the same statement. */
const INFIX = /^(in|instanceof|as|satisfies|extends|else|catch|finally)$/;
/** Words that start a statement which holds another. */
const STATEMENT = /^(if|for|while|with|do)$/;
/** Tokens whose operand follows them, and takes a level of the stack. */
const NESTING = /^(=>?|\*\*|new|await|yield|keyof|extends|export|declare)$/;
/** The other words that an operand follows. */
const PREFIX = /^(return|throw|case|default|typeof|void|delete|async)$/;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** Brackets that are still open. Their depths are in links. */
interface Bracket {
  /** The token that ends them. It is `</` for the children of an element. */
  readonly closer: string;
  /** Why they were opened, where that changes what follows their end. */
  readonly role?: "header" | "hole" | "types" | "tag" | "parentTag" | undefined;
  /** The depth at which their contents start. */
  readonly base: number;
  /** What the `if`s and loops around the present expression add to that. */
  statement: number;
  /** What the operators of the present expression add. */
  expression: number;
  /** What the deepest brackets that have ended in that expression add. */
  inner: number;
}

function bracketAt(
  base: number,
  closer: string,
  role?: Bracket["role"],
): Bracket {
  return { closer, role, base, statement: 0, expression: 0, inner: 0 };
}

class Scanner {
  readonly #code: string;
  readonly #tokens = new RegExp(`(${COMMENT})|(${OPERAND})|${OPERATOR}`, "g");
  /** Only an end tag shows that `<T>` starts an element, and is no cast. */
  readonly #endTags: Set<string>;
  readonly #outer: Bracket[] = [];
  #top = bracketAt(0, "");
  #isAfterOperand = false;
  /** Whether the next `(` starts the header of an `if` or a loop. */
  #expectsHeader = false;

  constructor(code: string) {
    this.#code = code;
    this.#endTags = new Set(code.match(/<\/[\w$.:-]*/g));
  }

  findTooDeep(): number | undefined {
    for (let found; (found = this.#tokens.exec(this.#code));) {
      const token = found[0];
      if (found[1]) continue;
      if (found[2]) this.#readOperand(token);
      else if (!this.#readBracket(token)) this.#readOperator(token);
      const { base, statement, expression, inner, closer } = this.#top;
      if (base + statement + expression + inner > MAX_LINKS) return found.index;
      if (closer === "</") this.#skip(JSX_TEXT);
    }
  }

  #readOperand(word: string): void {
    const isInfix = INFIX.test(word);
    // Two operands in a row belong to two statements, with or without a `;`.
    if (word === "case" || (this.#isAfterOperand && !isInfix)) {
      this.#endExpression();
      this.#top.statement = 0;
    }
    if (STATEMENT.test(word)) {
      this.#top.statement += 2 * BRANCH;
      this.#expectsHeader = word !== "do";
      this.#isAfterOperand = false;
    } else if (isInfix || NESTING.test(word) || PREFIX.test(word)) {
      if (word === "else") this.#endExpression();
      this.#readOperator(word);
    } else this.#isAfterOperand = true;
  }

  #readOperator(token: string): void {
    if (token === "&&" || token === "||") this.#dropComparisons();
    const top = this.#top, isLabel = token === ":" && top.expression === 0;
    if (token === ";") this.#endExpression();
    else if (token === ",") top.statement = top.expression = top.inner = 0;
    else if (isLabel) top.statement += 2 * BRANCH;
    else if (token === "?" || token === ":") top.expression += BRANCH;
    else top.expression += NESTING.test(token) ? LEVEL : 1;
    // These may stand before an operand or after one.
    if (token === "!" || token === "++" || token === "--") return;
    this.#isAfterOperand = token === ";" || /\.[\w$]/.test(token);
  }

  /** Reads a token that opens or closes brackets, and tells whether it was one. */
  #readBracket(token: string): boolean {
    const { closer, role } = this.#top;
    if (token in CLOSERS) {
      this.#open(CLOSERS[token]!, this.#expectsHeader ? "header" : undefined);
    } else if (token === "`") this.#skipTemplateText();
    else if (token === ")" || token === "]" || token === "}") {
      if (this.#close(token) === "hole") this.#skipTemplateText();
    } else if (token.startsWith("</")) this.#close("</");
    else if (closer === ">" && (token === ">" || token === "/>")) {
      this.#close(">");
      if (token === ">" && role === "parentTag") this.#open("</");
      // A cast nests as `new` does.
      else if (token === ">" && role === "tag") this.#readOperator("new");
    } else return token === "<" && this.#openAngle();
    return true;
  }

  #openAngle(): boolean {
    const name = this.#skip(TAG_NAME)?.[0];
    if (name === undefined) return false;
    const isTag = !this.#isAfterOperand || this.#top.closer === "</";
    const hasEnd = this.#endTags.has(`</${name}`) &&
      this.#code[TAG_NAME.lastIndex] !== ",";
    this.#open(">", isTag ? hasEnd ? "parentTag" : "tag" : "types");
    return true;
  }

  #skipTemplateText(): void {
    this.#top.expression++;
    this.#isAfterOperand = true;
    if (this.#skip(TEMPLATE_TEXT)?.[1] === "${") this.#open("}", "hole");
  }

  #skip(text: RegExp): RegExpExecArray | null {
    text.lastIndex = this.#tokens.lastIndex;
    const found = text.exec(this.#code);
    if (found) this.#tokens.lastIndex = text.lastIndex;
    return found;
  }

  #open(closer: string, role?: Bracket["role"]): void {
    const { base, statement, expression } = this.#top;
    this.#outer.push(this.#top);
    this.#top = bracketAt(base + statement + expression + LEVEL, closer, role);
    this.#isAfterOperand = this.#expectsHeader = false;
  }

  /** Ends the innermost brackets that `closer` fits, with any still open inside them. */
  #close(closer: string): Bracket["role"] {
    const fits = (bracket: Bracket): boolean => bracket.closer === closer;
    if (!fits(this.#top) && !this.#outer.some(fits)) return undefined;
    while (!fits(this.#top)) this.#top = this.#outer.pop()!;
    const { role, expression, inner } = this.#top;
    const top = this.#top = this.#outer.pop()!;
    top.inner = Math.max(top.inner, expression + inner);
    top.expression++;
    this.#isAfterOperand = role !== "header";
    return role;
  }

  #endExpression(): void {
    this.#dropComparisons();
    this.#top.expression = this.#top.inner = 0;
  }

  /** Forgets each `<` that was taken for the start of type arguments. */
  #dropComparisons(): void {
    while (this.#top.role === "types") this.#top = this.#outer.pop()!;
  }
}

/** The offset at which code passes the limits, if it does. */
export function findTooDeep(code: string): number | undefined {
  return new Scanner(code).findTooDeep();
}
