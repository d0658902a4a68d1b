// A scanner that finds where code nests too deep to parse. It knows just enough
// grammar to skip strings, comments, regexes and the text of templates and JSX.
import { Depth } from "./depth.ts";

/** The languages that the parser tells apart. */
export type Language = "jsx" | "ts" | "tsx";

const GAP = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)|^#!.*/y;
const NAME = /[\w$#\\\P{ASCII}](?:[\w$\\]|[^\s\p{ASCII}])*/uy;
const STRING =
  /"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'?/y;
const REGEX = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.)*\])+\//y;
const OPERATOR =
  /=>|[=!]==?|[<>]=|(?:<<|>>>?|\*\*|&&|\|\||\?\?|[-+*/%&|^])=|<<|\*\*|&&|\|\||\?\?|\+\+|--|\?\.(?!\d)|\.\.\.|[^]/y;
const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]?|\$(?!\{))[^`\\$]*)*/y;
const JSX_TEXT = /[^<>{}]*/y;
const JSX_TAG_PART = /"[^"]*"?|'[^']*'?|<\/[^>]*>?|\/\s*>|[\w$:-]+|[^]/y;
/** In TSX, a `<` that starts type parameters rather than an element. */
const TYPE_PARAMETERS = /<\s*(?:const\s|[\w$]+\s*(?:[,=]|extends\s+[^\s=>/]))/y;
/** In TSX, `<T>(` starts a signature such as `<T>(x: T) => T`, or an element. */
const SIGNATURE = /<\s*([\w$]+)\s*>\s*\([^<>]*(>)?/y;

function words(list: string): Set<string> {
  return new Set(list.split(" "));
}

/** The statements that hold another. All but `do` have a header in parentheses. */
const STATEMENTS = /* @__PURE__ */ words("if for while with do");
/** The words whose operand takes much stack to parse. */
const NESTING = /* @__PURE__ */ words("new await yield extends export");
/** Words that nest in the same way, but may also be the names of variables. */
const MODIFIERS = /* @__PURE__ */ words("keyof readonly unique declare");
/** The other words that an operand follows. */
const PREFIXES = /* @__PURE__ */ words(
  "return throw case default else typeof delete in instanceof of",
);
/** The words that continue a statement, even at the start of a line. */
const CONTINUATIONS = /* @__PURE__ */ words(
  "else catch finally in instanceof as satisfies extends",
);
/** The operators that no list of type arguments holds. */
const NOT_IN_TYPES = /* @__PURE__ */ words("; && || ?? == === != !== ) ] }");

class Scanner {
  readonly depth = new Depth();
  /** The offset of the next token. */
  at = 0;
  readonly #code: string;
  readonly #language: Language;
  /** The last two tokens. A literal or a property's name is an empty string. */
  #last = ";";
  #beforeLast = "";
  /** Whether the last token ended an operand, so that `/` and `<` are operators. */
  #isAfterOperand = false;
  #isOnNewLine = false;
  #closedTags: Set<string | undefined> | undefined;

  constructor(code: string, language: Language) {
    this.#code = code;
    this.#language = language;
  }

  /** Reads one token, or the space or text before one. */
  step(): void {
    const { opener } = this.depth.bracket;
    if (opener === "template") return this.#templateText();
    if (opener === "children") return this.#jsxText();
    const gap = this.#take(GAP);
    if (gap) this.#isOnNewLine ||= gap.includes("\n");
    else if (opener === "tag") this.#jsxTag();
    else {
      const token = this.#token();
      this.#beforeLast = this.#last;
      this.#last = token;
      this.#isOnNewLine = false;
    }
  }

  /** Consumes what a regex matches at the present offset. */
  #take(regex: RegExp): string {
    const start = regex.lastIndex = this.at;
    if (!regex.test(this.#code)) return "";
    return this.#code.slice(start, this.at = regex.lastIndex);
  }

  #token(): string {
    const last = this.#last, name = this.#take(NAME);
    const isLiteral = !name && this.#take(STRING) !== "";
    const mayStart = name || isLiteral || this.#code[this.at] === "@";
    // A statement may also end without a semicolon.
    const isEnded = last === ";" || (mayStart && this.#isAfterOperand &&
      (this.#isOnNewLine || last === "}"));
    if (isEnded && !CONTINUATIONS.has(name)) {
      this.#closeTypes();
      this.depth.endStatement();
    }
    if (name && last !== "." && last !== "?.") return this.#word(name);
    const mayBeRegex = !this.#isAfterOperand || last === "}";
    if (name || isLiteral || (mayBeRegex && this.#take(REGEX))) {
      this.#isAfterOperand = true;
      return "";
    }
    const operator = this.#take(OPERATOR);
    if (NOT_IN_TYPES.has(operator)) this.#closeTypes();
    this.#isAfterOperand = this.#operator(operator);
    return operator;
  }

  #word(word: string): string {
    const { depth } = this;
    this.#isAfterOperand = false;
    if (STATEMENTS.has(word)) depth.statement();
    else if (NESTING.has(word)) depth.level();
    else if (word === "else" || word === "case") depth.endExpression();
    else if (PREFIXES.has(word)) depth.link();
    else {
      if (MODIFIERS.has(word)) depth.level();
      // `void` is also a type, so it may end a line.
      if (word === "void" || word === "as" || word === "satisfies") {
        depth.link();
      }
      this.#isAfterOperand = true;
    }
    return word;
  }

  /** Counts an operator or a bracket, and tells whether it ends an operand. */
  #operator(operator: string): boolean {
    const { depth } = this, { bracket } = depth;
    const isInTypes = bracket.opener === "<" || bracket.opener === "cast";
    switch (operator) {
      case "(":
      case "[":
      case "{":
      case "`": {
        const keyword = this.#last === "await" ? this.#beforeLast : this.#last;
        const isHeader = operator === "(" && STATEMENTS.has(keyword);
        if (this.#isAfterOperand) depth.link();
        depth.open(
          isHeader ? "header" : operator === "`" ? "template" : operator,
        );
        return false;
      }
      case ")":
      case "]":
      case "}":
        depth.close();
        return bracket.opener !== "header";
      case "<":
        this.#less();
        return false;
      case ">":
      case ">=":
      case ">>=":
      case ">>>=":
        if (!isInTypes) break;
        this.at -= operator.length - 1;
        depth.close();
        return bracket.opener === "<";
      case ",":
      case ";":
        depth.endExpression();
        return false;
      case ":":
        if (bracket.conditions > 0) bracket.conditions--;
        else if (isInTypes) this.#closeTypes();
        // Only labels follow each other as `a: b:`.
        else if (this.#beforeLast === ":" && this.#last !== "default") {
          depth.level();
        }
        return false;
      case "?":
        depth.condition();
        return false;
      case "!":
      case "++":
      case "--":
        depth.link();
        return this.#isAfterOperand && !this.#isOnNewLine;
    }
    // Assignments, arrows and powers nest to the right.
    if (/^(=>?|\*\*|[^=!<>].?=|<<=|>>>?=)$/.test(operator)) depth.level();
    else depth.link();
    return false;
  }

  /** Counts a `<`. TypeScript's parser tries even a comparison as type arguments. */
  #less(): void {
    const { depth } = this;
    if (this.#isAfterOperand) {
      depth.link();
      if (this.#language !== "jsx") depth.open("<");
    } else if (this.#startsElement()) depth.open("tag");
    else {
      depth.level();
      depth.open("cast");
    }
  }

  #startsElement(): boolean {
    if (this.#language !== "tsx") return this.#language === "jsx";
    const code = this.#code;
    TYPE_PARAMETERS.lastIndex = SIGNATURE.lastIndex = this.at - 1;
    if (TYPE_PARAMETERS.test(code)) return false;
    const [, name, arrow] = SIGNATURE.exec(code) ?? [];
    if (!name) return true;
    this.#closedTags ??= new Set(code.match(/(?<=<\/\s*)[\w$]+/g));
    // The text of an element cannot hold a `>`.
    return !arrow && this.#closedTags.has(name);
  }

  /** Closes each `<` that has turned out to be a comparison. */
  #closeTypes(): void {
    const { depth } = this;
    while (depth.bracket.opener === "<" || depth.bracket.opener === "cast") {
      depth.close();
    }
  }

  /** Opens the braces around code in a template or in JSX. */
  #openCode(): void {
    this.depth.open("{");
    this.#last = "{";
    this.#isAfterOperand = false;
  }

  /** Closes a template or an element, which is an operand. */
  #closeOperand(): void {
    this.depth.close();
    this.#last = "";
    this.#isAfterOperand = true;
    this.#isOnNewLine = false;
  }

  #templateText(): void {
    this.#take(TEMPLATE_TEXT);
    if (this.#code[this.at++] !== "$") return this.#closeOperand();
    this.at++;
    this.#openCode();
  }

  #jsxText(): void {
    this.#take(JSX_TEXT);
    const part = this.#take(JSX_TAG_PART);
    if (part === "{") this.#openCode();
    else if (part === "<") this.depth.open("tag");
    else this.#closeOperand();
  }

  #jsxTag(): void {
    const part = this.#take(JSX_TAG_PART);
    if (part === "{") this.#openCode();
    else if (part === ">") this.depth.bracket.opener = "children";
    else if (part.startsWith("/")) this.#closeOperand();
    else if (part === "<") this.depth.open(this.#last === "=" ? "tag" : "<");
    else if (part === ".") this.depth.link();
    else this.#last = part;
  }
}

/** The offset where some code passes the limits on depth, if it does. */
export function findTooDeep(
  code: string,
  language: Language,
): number | undefined {
  const scanner = new Scanner(code, language);
  while (scanner.at < code.length) {
    scanner.step();
    if (scanner.depth.isExceeded) return scanner.at - 1;
  }
}
