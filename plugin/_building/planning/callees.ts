// The guards, handlers and callbacks of a site, and which of them can be inlined.
import { isWritten, type Source } from "../../_reading/source.ts";
import {
  forEachChild,
  isFunction,
  keyOf,
  type Syntax,
  unwrap,
} from "../../_syntax/ast.ts";
import { nodesIn } from "../../_syntax/nesting.ts";
import { mayDecline, mayHaveEffect } from "./effects.ts";
import { isSteady } from "./names.ts";

/** A parameter that is a name, or `{ a, b: c }`. A plain name has no `key`. */
export type Parameter = readonly {
  readonly key: string | undefined;
  /** The identifiers that refer to this name. */
  readonly uses: readonly Syntax[];
}[];

/** An arrow function whose body can take the place of a call of it. */
export interface Inlinable {
  readonly arrow: Syntax;
  readonly parameters: readonly Parameter[];
  /** The expression that the arrow returns, unless its body needs statements. */
  readonly result: Syntax | undefined;
  /**
   * For a body that needs statements: its `return` statements, and the number
   * of names that it declares.
   */
  readonly returns: readonly Syntax[];
  readonly locals: number;
}

/** A function that a site calls. */
export interface Callee {
  readonly node: Syntax;
  /** How many arguments the function can read. `Infinity` means any number. */
  readonly parameterCount: number;
  /** Whether the expression always gives one function that this file defines. */
  readonly isFixed: boolean;
  /**
   * `isFunction` says that the expression surely gives a function.
   * `isPredicate` adds that the function is not known to be async or a
   * generator.
   */
  readonly isFunction: boolean;
  readonly isPredicate: boolean;
  /**
   * Whether built code must evaluate the expression at the same moment as the
   * source does, because it may have an effect or may change.
   */
  readonly needsEvaluation: boolean;
  /** Whether a call may have a side effect, and whether it may give `NEXT`. */
  readonly mayHaveEffect: boolean;
  readonly mayDecline: boolean;
  readonly inlinable: Inlinable | undefined;
}

/**
 * The keys and the names that a parameter declares. The result is `undefined`
 * if the parameter is neither a name nor a flat object pattern.
 */
function namesIn(
  parameter: Syntax,
): [string | undefined, Syntax][] | undefined {
  if (parameter.type === "Identifier") return [[undefined, parameter]];
  if (parameter.type !== "ObjectPattern") return undefined;
  const properties: Syntax[] = parameter.properties;
  const isSimple = properties.length > 0 &&
    properties.every((p) =>
      p.value?.type === "Identifier" && keyOf(p) !== undefined
    );
  return isSimple ? properties.map((p) => [keyOf(p), p.value]) : undefined;
}

/**
 * Whether a body has JSX. JSX may use a parameter such as `React` without
 * naming it.
 */
function hasJsx(body: Syntax): boolean {
  return nodesIn([body]).some(({ type }) => type.startsWith("JSX"));
}

/**
 * Whether a temporary can stand for one use of a parameter. A closure or a class
 * would read it too late, and a macro may take the name from a tagged template.
 */
function canRename(use: Syntax, arrow: Syntax): boolean {
  for (let node = use.parent; node !== arrow; node = node.parent) {
    if (isFunction(node) || /^(Class|Tagged|TS.*Decl)/.test(node.type)) {
      return false;
    }
  }
  return !isWritten(use);
}

function parametersOf(arrow: Syntax, source: Source): Parameter[] | undefined {
  const parameters: Parameter[] = [];
  for (const parameter of arrow.params) {
    const names = namesIn(parameter)?.map(([key, id]) => (
      { key, uses: source.bindingOf(id)!.references }
    ));
    if (!names) return undefined;
    parameters.push(names);
  }
  const uses = parameters.flat().flatMap(({ uses }) => uses);
  const isSafe = uses.every((use) => canRename(use, arrow)) &&
    !(parameters.length > 0 && hasJsx(arrow.body));
  return isSafe ? parameters : undefined;
}

/** The statements of a function's body, at any depth but not in inner functions. */
function statementsIn(body: Syntax): Syntax[] {
  const statements = [body];
  for (const statement of statements) {
    forEachChild(statement, (child) => {
      if (/(Statement|Declaration|Case|Clause)$/.test(child.type)) {
        if (!isFunction(statement)) statements.push(child);
      }
    });
  }
  return statements;
}

/** Whether a statement would mean something else in another function. */
function needsOwnFunction(statement: Syntax): boolean {
  return statement.kind === "var" || statement.directive ||
    /^(Function|Labeled)/.test(statement.type);
}

/** About how many names a statement declares. A destructuring counts its parts. */
function localsOf({ declarations = [], param }: Syntax): number {
  const count = ({ id }: Syntax): number =>
    (id.properties ?? id.elements)?.length ?? 1;
  return (declarations as Syntax[])
    .reduce((sum, declarator) => sum + count(declarator), param ? 1 : 0);
}

function inlinableOf(
  arrow: Syntax,
  source: Source,
  keepsNames: boolean,
): Inlinable | undefined {
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async) return undefined;
  if (source.scopes.hasEval || (keepsNames && arrow.params.length > 0)) return;
  const parameters = parametersOf(arrow, source), { body } = arrow;
  if (!parameters) return undefined;
  const [first, second] = arrow.expression ? [] : body.body;
  const result = arrow.expression
    ? body
    : !second && first?.type === "ReturnStatement" && first.argument;
  if (result) return { arrow, parameters, result, returns: [], locals: 0 };
  const statements = statementsIn(body);
  return statements.some(needsOwnFunction) ? undefined : {
    arrow,
    parameters,
    result: undefined,
    returns: statements.filter(({ type }) => type === "ReturnStatement"),
    locals: statements.reduce((sum, statement) => sum + localsOf(statement), 0),
  };
}

/**
 * Describes the function that an expression gives.
 *
 * @param node The expression.
 * @param source Its module.
 * @param keepsNames Whether no parameter may be renamed.
 */
export function calleeOf(
  node: Syntax,
  source: Source,
  keepsNames: boolean,
): Callee {
  const definition = source.definitionOf(node);
  const isBounded = definition?.type === "ArrowFunctionExpression" &&
    definition.params.at(-1)?.type !== "RestElement";
  const isCallable = source.isCallable(node);
  return {
    node,
    parameterCount: isBounded ? definition.params.length : Infinity,
    isFixed: definition !== undefined,
    isFunction: isCallable,
    isPredicate: isCallable && !definition?.async && !definition?.generator,
    needsEvaluation: !definition && !isSteady(node, source) &&
      !(isCallable && source.globalOf(node)),
    mayHaveEffect: mayHaveEffect(definition),
    mayDecline: mayDecline(definition, source),
    inlinable: inlinableOf(unwrap(node), source, keepsNames),
  };
}

/**
 * The keys that a callee reads from its first argument, or `undefined` if the
 * callee may use the whole argument.
 */
export function keysReadBy(callee: Callee): string[] | undefined {
  if (callee.parameterCount === 0) return [];
  const [name] = callee.inlinable?.parameters[0] ?? [];
  if (name && name.key === undefined && name.uses.length === 0) return [];
  const { type, params } = unwrap(callee.node);
  const isTakenApart = type === "ArrowFunctionExpression" &&
    params[0].type === "ObjectPattern";
  return isTakenApart ? namesIn(params[0])?.map(([key]) => key!) : undefined;
}
