// The tree of a module's scopes, and how a name is looked up in it.
import { isDeclareOnly, nameOf, type Syntax } from "./ast.ts";

/** A declared name. */
export interface Binding {
  /** The identifier that declares it. */
  readonly id: Syntax;
  /**
   * The declarator, function, class, enum or import specifier. For a parameter
   * it is the function. For a name from another block of a namespace it is the
   * syntax around the declaration, from which no value can be read.
   */
  readonly declaration: Syntax;
  /** Every other identifier that may refer to it, or that declares it again. */
  readonly references: Syntax[];
}

/** What all the blocks of one namespace or enum share. TypeScript merges them. */
class Members {
  readonly exports = new Map<string, Binding>();
  /** The members of the namespaces and enums that it exports. */
  readonly nested = new Map<string, Members>();
}

/** A scope, with what is declared and used directly in it. */
export class LexicalScope {
  readonly declared: Binding[] = [];
  /** The identifiers that stand in it. */
  readonly names: Syntax<"Identifier" | "JSXIdentifier">[] = [];
  readonly outer: LexicalScope | undefined;
  readonly inner: LexicalScope[] = [];
  readonly depth: number;
  /** The scope that holds its `var` declarations. */
  readonly top: LexicalScope;
  /** For a block of a namespace or an enum, the members of all its blocks. */
  readonly members: Members | undefined;
  /** The nearest scope that has `members`, which may be this one. */
  readonly merged: LexicalScope | undefined;
  /** Whether it is a block of a `declare namespace`, which exports every name. */
  isAmbient = false;
  /** The members of the namespaces and enums that it does not export. */
  #nested: Map<string, Members> | undefined;

  constructor(outer?: LexicalScope, holdsVars?: boolean, members?: Members) {
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
    this.top = !outer || holdsVars ? this : outer.top;
    this.members = members;
    this.merged = members ? this : outer?.merged;
    outer?.inner.push(this);
  }

  /** Declares a name in this scope. */
  declare(id: Syntax, declaration: Syntax): void {
    this.declared.push({ id, declaration, references: [] });
  }

  /** Makes a name visible in the other blocks of this namespace or enum. */
  export(id: Syntax, declaration: Syntax): void {
    this.members!.exports.set(nameOf(id)!, { id, declaration, references: [] });
  }

  /** Makes the scope of one block of a namespace or an enum in this scope. */
  block(name: string, isExported: boolean, isAmbient: boolean): LexicalScope {
    const nested = isExported && this.members
      ? this.members.nested
      : this.#nested ??= new Map();
    if (!nested.has(name)) nested.set(name, new Members());
    const scope = new LexicalScope(this, true, nested.get(name));
    scope.isAmbient = isAmbient || this.isAmbient;
    return scope;
  }
}

/** A binding that is in scope, and the outer one of the same name that it hides. */
interface Visible {
  readonly binding: Binding;
  readonly depth: number;
  readonly hidden: Visible | undefined;
}

/**
 * The bindings that a name may refer to, the innermost first. There are several
 * where compilers disagree: tsc finds a name in another block of a namespace,
 * but Babel looks further out. A `declare` hides an outer name only from the
 * type checker.
 */
function candidates(
  name: string,
  scope: LexicalScope,
  visible?: Visible,
): Binding[] {
  const found = [];
  for (let { merged } = scope;; visible = visible.hidden) {
    while (merged && merged.depth > (visible?.depth ?? -1)) {
      const member = merged.members!.exports.get(name);
      if (member) found.push(member);
      merged = merged.outer!.merged;
    }
    if (!visible) return found;
    found.push(visible.binding);
    if (!isDeclareOnly(visible.binding.declaration)) return found;
  }
}

/** Resolves every name under a scope, in time linear in the number of names. */
export function resolve(
  root: LexicalScope,
): { bindings: Map<Syntax, Binding>; declared: Set<string> } {
  const visible = new Map<string, Visible | undefined>();
  const bindings = new Map<Syntax, Binding>();
  // Each scope is on the stack twice: to be entered, and then to be left.
  const stack: [LexicalScope, boolean][] = [[root, true]];
  while (stack.length > 0) {
    const [scope, isEntered] = stack.pop()!, { depth } = scope;
    for (const binding of scope.declared) {
      const name = nameOf(binding.id)!, hidden = visible.get(name);
      visible.set(
        name,
        isEntered ? { binding, depth, hidden } : hidden!.hidden,
      );
    }
    if (!isEntered) continue;
    for (const id of scope.names) {
      const found = candidates(id.name, scope, visible.get(id.name));
      if (found[0]) bindings.set(id, found[0]);
      if (found[0]?.id === id) continue;
      for (const { references } of found) references.push(id);
    }
    stack.push([scope, false]);
    for (const inner of scope.inner) stack.push([inner, true]);
  }
  return { bindings, declared: new Set(visible.keys()) };
}
