// Where the temporaries of a site are declared.
//
// A temporary is a variable of the function around the site, so each call of that
// function has its own, also while it recurses, yields or awaits. Sites that
// follow each other share their temporaries, and a site inside another has its own.
//
// Where there is no such function, or where another compiler will rearrange it,
// the temporaries are the parameters of a new arrow that is called at once.
import { isFunction, type Syntax } from "../_syntax/ast.ts";
import type { Code, Edits } from "../_syntax/edits.ts";
import { isRune } from "./planning/names.ts";

/** The temporaries of one function. */
export class Frame {
  readonly names: Set<string> = new Set();
  /** The statement that declares the temporaries. Each call of `add` extends it. */
  readonly declaration: string[] = [];
  /** Set if the function is an arrow whose expression became statements. */
  hasStatementBody: boolean = false;

  /** Declares a temporary, unless it is declared already. */
  add(name: string): void {
    if (this.names.has(name)) return;
    this.names.add(name);
    this.declaration.pop();
    this.declaration.push(this.names.size > 1 ? ", " : "let ", name, "; ");
  }
}

/** What lies between a site and the function around it. */
export interface Surroundings {
  /** The frame of the function around the site, if the site may use that frame. */
  readonly frame: Frame | undefined;
  /** Whether the function around the site is a handler whose body was inlined. */
  readonly isInInlined: boolean;
  /** Whether the site is in a component or a hook. */
  readonly isInComponent: boolean;
  /**
   * Whether the site must be wrapped in a call, because React Compiler might
   * refuse even a plain conditional at this position.
   */
  readonly needsCall: boolean;
}

/**
 * The signs of a component or a hook: JSX, a call of a hook, or React's directive.
 * React Compiler refuses some assignments inside a conditional, and Solid's
 * compiler evaluates the expressions in JSX later.
 */
const COMPONENT = /<\/|\/>|\buse([A-Z0-9]\w*\s*[(<]| memo)/;

/** The nodes whose expressions do not run as part of the function around them. */
const OWN_SCOPE = /^(Class|TSModule|TSEnum|Decorator)/;

/**
 * Whether React Compiler 1.0 may refuse a conditional in this part of a node.
 * The compiler accepts no conditional inside a `try`, and at most one in the
 * test of another conditional.
 */
function refusesConditional(parent: Syntax, part: Syntax): boolean {
  const { type, test, left, body } = parent;
  if (/^(For|While|DoWhile)/.test(type)) return part !== body;
  if (type === "LogicalExpression") return part === left;
  return /^(Try|Chain|AssignmentPattern|\w+Pattern)/.test(type) ||
    (part === test && type !== "IfStatement");
}

/** The frames of one file. */
export class Frames {
  readonly #code: string;
  readonly #frames = new Map<Syntax, Frame>();
  /** The frame that each inlined arrow's body now stands in, if any. */
  readonly #inlined = new Map<Syntax, Frame | undefined>();
  readonly #components = new Map<Syntax, boolean>();

  constructor(code: string) {
    this.#code = code;
  }

  /** Records that an arrow's body now stands in a site. */
  inline(arrow: Syntax, frame: Frame | undefined): void {
    this.#inlined.set(arrow, frame);
  }

  /** The surroundings of a site. The sites around it must have been printed. */
  around(site: Syntax): Surroundings {
    let node = site, isFragile = false;
    for (; node.parent && !isFunction(node.parent); node = node.parent) {
      if (OWN_SCOPE.test(node.parent.type) || isRune(node.parent)) break;
      isFragile ||= refusesConditional(node.parent, node);
    }
    const { parent } = node, isInComponent = this.#isInComponent(site);
    const isInBody = parent && isFunction(parent) && parent.body === node;
    const isInInlined = this.#inlined.has(parent);
    const frame = !isInBody || isInComponent
      ? undefined
      : isInInlined
      ? this.#inlined.get(parent)
      : this.#frameOf(parent);
    const needsCall = isInComponent && (isFragile || !isInBody);
    return { frame, isInInlined, isInComponent, needsCall };
  }

  /**
   * Declares the temporaries of the user's functions. Call this before adding
   * the edits of the sites themselves.
   */
  declare(edits: Edits): void {
    for (const [{ body, expression }, frame] of this.#frames) {
      const { declaration, hasStatementBody } = frame;
      if (declaration.length === 0 && !hasStatementBody) continue;
      if (expression) {
        const rest: Code = hasStatementBody ? body : ["return ", body, ";"];
        edits.replace(body, ["{ ", declaration, rest, " }"]);
      } else {
        const { start } = body.body.find((one: Syntax) => !one.directive);
        edits.replace({ start, end: start }, declaration);
      }
    }
  }

  #frameOf(owner: Syntax): Frame {
    if (!this.#frames.has(owner)) this.#frames.set(owner, new Frame());
    return this.#frames.get(owner)!;
  }

  /** Whether the outermost function around a node has the signs of a component. */
  #isInComponent(site: Syntax): boolean {
    const path: Syntax[] = [];
    let node: Syntax | undefined = site;
    for (; node && !this.#components.has(node); node = node.parent) {
      path.push(node);
    }
    let answer = node && this.#components.get(node);
    for (const inner of path.reverse()) {
      if (answer === undefined && isFunction(inner)) {
        answer = COMPONENT.test(this.#code.slice(inner.start, inner.end));
      }
      if (answer !== undefined) this.#components.set(inner, answer);
    }
    return answer ?? false;
  }
}
