// Whether anything can change a `const` pattern.
import { keyOf, type Syntax, unwrap, wrapped } from "../_syntax/ast.ts";
import type { Binding } from "../_syntax/scopes.ts";
import { initialOf, isWritten, type Source } from "./source.ts";
import { TAKERS } from "./takers.ts";

/** Whether a name of the library is a pattern, or makes one. */
export function isConstructor(name: string | undefined): name is string {
  return name === "$" || name === "_" || /^P\.\w+$/.test(name ?? "");
}

/** The syntax of a property of an object literal that has only plain ones. */
export function propertyOf(object: Syntax, key?: string): Syntax | undefined {
  const { type, properties } = unwrap(object);
  if (type !== "ObjectExpression" || key === "__proto__") return undefined;
  const isPlain = (p: Syntax): boolean =>
    p.kind === "init" && keyOf(p) !== undefined;
  return properties.every(isPlain)
    ? properties.findLast((p: Syntax) => keyOf(p) === key)?.value
    : undefined;
}

/** Answers that question for the constants of one module. */
export class Constants {
  readonly #source: Source;
  readonly #fixed = new Map<Binding, boolean>();
  readonly #links = new Map<Syntax, boolean>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** Whether no code can get hold of a constant's arrays and objects. */
  isFixed(binding: Binding | undefined): boolean {
    const initial = initialOf(binding);
    if (!binding || !initial || this.#source.scopes.hasEval) return false;
    if (!this.#fixed.has(binding)) {
      this.#fixed.set(binding, false);
      this.#fixed.set(
        binding,
        binding.declaration.parent.parent.type !== "ExportNamedDeclaration" &&
          binding.references.every((name) => this.#isSafe(name, initial)),
      );
    }
    return this.#fixed.get(binding)!;
  }

  /** Whether a use of a value, whose syntax is `initial`, cannot change it. */
  #isSafe(use: Syntax, initial?: Syntax): boolean {
    const node = wrapped(use), { parent } = node;
    switch (parent.type) {
      case "MemberExpression": {
        const part = initial && parent.object === node &&
          propertyOf(initial, keyOf(parent));
        if (!part || isWritten(parent)) return false;
        const { type, regex } = unwrap(part);
        return (type === "Literal" && !regex) || this.#isSafe(parent, part);
      }
      case "Property":
        return parent.value === node &&
          parent.parent.type === "ObjectExpression" &&
          this.#isSafe(parent.parent);
      case "ArrayExpression":
        return this.#isSafe(parent);
      case "VariableDeclarator":
        return this.isFixed(this.#source.bindingOf(parent.id));
      case "ArrowFunctionExpression": {
        const { callee } = wrapped(parent).parent;
        return !!callee && this.#source.exportOf(callee)?.name === "P.lazy";
      }
      case "CallExpression": {
        const name = this.#source.exportOf(parent.callee)?.name;
        const position = parent.arguments.indexOf(node);
        return position >= 0 && (isConstructor(name) ||
          position === TAKERS.get(name)?.[0] || this.#addsClause(parent));
      }
      default:
        return false;
    }
  }

  /** Whether a call is the `.with` of a chain that the library started. */
  #addsClause(call: Syntax): boolean {
    const passed = [];
    let node = call, answer;
    while ((answer = this.#links.get(node)) === undefined) {
      const callee = node.type === "CallExpression" && unwrap(node.callee);
      const isLink = callee && callee.type === "MemberExpression" &&
        /^(with|returns)$/.test(keyOf(callee) ?? "");
      if (!isLink) {
        const name = callee && this.#source.exportOf(callee)?.name;
        answer = node !== call && /^(match|matcher|overload)$/.test(`${name}`);
        break;
      }
      passed.push(node);
      node = unwrap(callee.object);
    }
    for (const link of passed) this.#links.set(link, answer);
    return answer;
  }
}
