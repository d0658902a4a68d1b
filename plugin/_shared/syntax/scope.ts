// The tree of a module's scopes, and how a name is looked up in it.
import { isDeclareOnly, nameOf, type Syntax } from "./ast.ts";

/** A declared name. */
export interface Binding {
  /** The identifier that declares it. */
  readonly id: Syntax;
  /**
   * The declarator, function, class, enum or import specifier. For a parameter
   * it is the function. For a name that may come from another block of a namespace,
   * it is the identifier itself, from which no value can be read.
   */
  readonly declaration: Syntax;
  /** Every other identifier that may refer to it, or that declares it again. */
  readonly references: Syntax[];
}

/**
 * The names that the blocks of one namespace or enum declare, with those of the
 * namespaces and enums inside them. TypeScript merges such blocks, so we assume that
 * each of the names may be visible in every block.
 */
type Members = Map<string, Binding>;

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
  /** The members of the namespaces and enums in it, by their names. */
  #blocks: Map<string, Members> | undefined;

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
    this.members?.set(nameOf(id)!, { id, declaration: id, references: [] });
    // In a namespace, a `declare` hides an outer name only from the type checker.
    if (this.members && isDeclareOnly(declaration)) return;
    this.declared.push({ id, declaration, references: [] });
  }

  /** Makes the scope of one block of a namespace or an enum in this scope. */
  block(name: string): LexicalScope {
    const blocks = this.#blocks ??= new Map();
    if (!blocks.has(name)) blocks.set(name, this.merged?.members ?? new Map());
    return new LexicalScope(this, true, blocks.get(name));
  }
}

/** A binding that is in scope, and the outer one of the same name that it hides. */
interface Visible {
  readonly binding: Binding;
  readonly depth: number;
  readonly hidden: Visible | undefined;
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
    const [scope, isEntered] = stack.pop()!;
    const { depth, merged } = scope;
    for (const binding of scope.declared) {
      const name = nameOf(binding.id)!, hidden = visible.get(name);
      visible.set(
        name,
        isEntered ? { binding, depth, hidden } : hidden!.hidden,
      );
    }
    if (!isEntered) continue;
    for (const id of scope.names) {
      const { binding, depth = -1 } = visible.get(id.name) ?? {};
      // tsc finds a name in another block of a namespace, but Babel looks further
      // out. So the name has no known value, and may also change the outer one.
      const member = merged && merged.depth > depth
        ? merged.members!.get(id.name)
        : undefined;
      const found = member ?? binding;
      if (found) bindings.set(id, found);
      if (binding?.id !== id) binding?.references.push(id);
    }
    stack.push([scope, false]);
    for (const inner of scope.inner) stack.push([inner, true]);
  }
  return { bindings, declared: new Set(visible.keys()) };
}
