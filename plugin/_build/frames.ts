// Where the temporaries of a site are declared.
//
// A temporary is a variable of the function around the site, so each call of that
// function has its own, also while it recurses, yields or awaits. Sites that
// follow each other share their temporaries, and a site inside another has its own.
//
// Where there is no such function, or where another compiler will rearrange it,
// the temporaries are the parameters of a new arrow that is called at once.
import { isFunction, type Syntax } from "../_shared/syntax/ast.ts";
import type { Code, Edits } from "../_shared/syntax/edits.ts";
import { isComponent, isRune, refusesConditional } from "./other_compilers.ts";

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

/** Whether the expressions in a node do not run as part of the function around it. */
function runsApart(node: Syntax): boolean {
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
    case "Decorator":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return true;
    default:
      return isRune(node);
  }
}

/** The frames of one file. */
export class Frames {
  /** The frame of each function, by the function's body. */
  readonly #frames = new Map<Syntax, Frame>();
  /** The frame that each inlined arrow's body now stands in, if any. */
  readonly #inlined = new Map<Syntax, Frame | undefined>();
  readonly #components = new Map<Syntax, boolean>();

  /** Records that an arrow's body now stands in a site. */
  inline(arrow: Syntax, frame: Frame | undefined): void {
    this.#inlined.set(arrow, frame);
  }

  /** The surroundings of a site. The sites around it must have been printed. */
  around(site: Syntax): Surroundings {
    let node = site, isFragile = false;
    for (; node.parent && !isFunction(node.parent); node = node.parent) {
      if (runsApart(node.parent)) break;
      isFragile ||= refusesConditional(node.parent, node);
    }
    const { parent } = node, isInComponent = this.#isInComponent(site);
    const isInBody = parent && isFunction(parent) && parent.body === node;
    const isInInlined = !!parent && this.#inlined.has(parent);
    const frame = !isInBody || isInComponent
      ? undefined
      : isInInlined
      ? this.#inlined.get(parent)
      : this.#frameOf(node);
    const needsCall = isInComponent && (isFragile || !isInBody);
    return { frame, isInInlined, isInComponent, needsCall };
  }

  /**
   * Declares the temporaries of the user's functions. Call this before adding
   * the edits of the sites themselves.
   */
  declare(edits: Edits): void {
    for (const [body, frame] of this.#frames) {
      const { declaration, hasStatementBody } = frame;
      if (declaration.length === 0 && !hasStatementBody) continue;
      if (body.type !== "BlockStatement") {
        const rest: Code = hasStatementBody ? body : ["return ", body, ";"];
        edits.replace(body, ["{ ", declaration, rest, " }"]);
      } else {
        const { start } = body.body.find((one) =>
          one.type !== "ExpressionStatement" || !one.directive
        )!;
        edits.replace({ start, end: start }, declaration);
      }
    }
  }

  #frameOf(body: Syntax): Frame {
    if (!this.#frames.has(body)) this.#frames.set(body, new Frame());
    return this.#frames.get(body)!;
  }

  /** Whether the outermost function around a node is a component or a hook. */
  #isInComponent(site: Syntax): boolean {
    const path: Syntax[] = [];
    let node: Syntax | null | undefined = site;
    for (; node && !this.#components.has(node); node = node.parent) {
      path.push(node);
    }
    let answer = node ? this.#components.get(node) : undefined;
    for (const inner of path.reverse()) {
      if (answer === undefined && isFunction(inner)) {
        answer = isComponent(inner);
      }
      if (answer !== undefined) this.#components.set(inner, answer);
    }
    return answer ?? false;
  }
}
