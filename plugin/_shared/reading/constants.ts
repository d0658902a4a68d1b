// What is known of a module's constants, and whether anything can change them.
import {
  isDeclareOnly,
  isExported,
  keyOf,
  nameOf,
  parentOf,
  stepsOf,
  type Syntax,
  unwrap,
  wrapped,
} from "../syntax/ast.ts";
import { methodOf, receiverOf } from "../syntax/calls.ts";
import type { Binding } from "../syntax/scopes.ts";
import { initialOf, isWritten, type Source } from "./source.ts";
import { isChain, LINK } from "./sites.ts";
import { PATTERN_ARGUMENTS } from "./pattern_arguments.ts";

/** Whether a name of the library is a pattern, or makes one. */
export function isConstructor(name: string | undefined): name is string {
  return name === "$" || name === "_" || /^P\.\w+$/.test(name ?? "");
}

/** Whether an expression is an array, an object or a call of a constructor. */
export function makesPattern(node: Syntax, source: Source): boolean {
  return node.type === "ArrayExpression" || node.type === "ObjectExpression" ||
    isConstructor(source.calledBy(node));
}

/** How many constants may hold one another before the search gives up. */
const MAX_HOLDERS = 200;

/** The values that an object literal is sure to have, by key. Any other node has none. */
export function propertiesOf(object: Syntax): Map<string, Syntax> {
  const values = new Map<string, Syntax>();
  if (object.type !== "ObjectExpression") return values;
  for (const property of object.properties) {
    const key = property.type === "Property" ? keyOf(property) : undefined;
    // A spread or a computed key may replace any property before it.
    if (property.type !== "Property" || key === undefined) values.clear();
    else if (property.kind !== "init") values.delete(key);
    else if (key !== "__proto__") values.set(key, property.value);
  }
  return values;
}

/** The members of an enum that are sure to be primitives other than `NaN`. */
function literalMembersOf(
  declaration: Syntax<"TSEnumDeclaration">,
): Map<string | undefined, Syntax> {
  const members = new Map<string | undefined, Syntax>();
  let isLiteral = true;
  for (const member of (declaration.body ?? declaration).members) {
    const { id, initializer } = member;
    // A computed member may be `NaN`, and so may one that counts on from it.
    if (initializer) isLiteral = initializer.type === "Literal";
    if (isLiteral) members.set(nameOf(id), member);
  }
  return members;
}

/** The constants and enums of one module. */
export class Constants {
  readonly #source: Source;
  readonly #fixed = new Map<Binding, boolean>();
  readonly #links = new Map<Syntax, boolean>();
  /** The members of each object literal and enum that was asked about. */
  readonly #members = new Map<Syntax, Map<string | undefined, Syntax>>();
  #holders = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** The syntax that gave a constant, or a property of one, its value. */
  initialOf(path: Syntax): { initial: Syntax; root: Syntax } | undefined {
    if (path.type === "ChainExpression") return undefined;
    const [root, ...members] = stepsOf(path);
    let initial = initialOf(this.#source.bindingOf(root));
    for (const member of members) initial &&= this.#memberOf(initial, member);
    return initial && { initial, root };
  }

  /** Whether an expression is a member of an enum, with a literal's value. */
  isEnumMember(node: Syntax): boolean {
    if (node.type !== "MemberExpression") return false;
    const declaration = this.#source.bindingOf(node.object)?.declaration;
    return declaration?.type === "TSEnumDeclaration" &&
      !isDeclareOnly(declaration) && !!this.#memberOf(declaration, node);
  }

  /**
   * Whether a constant's arrays and objects never reach code that could change
   * them.
   */
  isFixed(binding: Binding | undefined): boolean {
    const initial = initialOf(binding);
    if (!binding || !initial || this.#source.scopes.hasEval) return false;
    if (!this.#fixed.has(binding)) {
      if (this.#holders > MAX_HOLDERS) return false;
      this.#holders++;
      this.#fixed.set(binding, false);
      this.#fixed.set(
        binding,
        !isExported(binding.declaration) &&
          binding.references.every((name) => this.#isSafe(name, initial)),
      );
      this.#holders--;
    }
    return this.#fixed.get(binding)!;
  }

  /** The part of an object literal or an enum that a member expression reads. */
  #memberOf(
    holder: Syntax,
    access: Syntax<"MemberExpression">,
  ): Syntax | undefined {
    const node = unwrap(holder), isEnum = node.type === "TSEnumDeclaration";
    if (!isEnum && node.type !== "ObjectExpression") return undefined;
    if (!this.#members.has(node)) {
      this.#members.set(
        node,
        isEnum ? literalMembersOf(node) : propertiesOf(node),
      );
    }
    return this.#members.get(node)!.get(keyOf(access));
  }

  /**
   * Whether a use of a value cannot change it. `initial` is the value's syntax,
   * if known.
   */
  #isSafe(use: Syntax, initial?: Syntax): boolean {
    const node = wrapped(use), parent = parentOf(node);
    switch (parent.type) {
      case "MemberExpression": {
        const part = initial && parent.object === node &&
          this.#memberOf(initial, parent);
        if (!part || isWritten(parent)) return false;
        const value = unwrap(part);
        return (value.type === "Literal" &&
          !("regex" in value && value.regex)) || this.#isSafe(parent, part);
      }
      case "Property":
        return parent.value === node &&
          parentOf(parent).type === "ObjectExpression" &&
          this.#isSafe(parentOf(parent));
      case "ArrayExpression":
        return this.#isSafe(parent);
      case "VariableDeclarator":
        return this.isFixed(this.#source.bindingOf(parent.id));
      case "ArrowFunctionExpression":
        return this.#source.calledBy(parentOf(wrapped(parent))) === "P.lazy";
      case "CallExpression": {
        const name = this.#source.calledBy(parent);
        const [position = -1] = PATTERN_ARGUMENTS.get(name) ?? [];
        return parent.callee !== node && (isConstructor(name) ||
          parent.arguments[position] === node || this.#addsClause(parent));
      }
      default:
        return false;
    }
  }

  /** Whether a call adds a clause to a chain that the library started. */
  #addsClause(call: Syntax): boolean {
    const passed = [];
    let node = call, answer;
    while ((answer = this.#links.get(node)) === undefined) {
      if (node.type !== "CallExpression" || !LINK.test(methodOf(node))) {
        answer = node !== call && isChain(this.#source.calledBy(node));
        break;
      }
      passed.push(node);
      node = unwrap(receiverOf(node));
    }
    for (const link of passed) this.#links.set(link, answer);
    return answer;
  }
}
