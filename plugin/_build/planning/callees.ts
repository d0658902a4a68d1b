// The guards, handlers and callbacks of a site, and which of them can be inlined.
import {
  isWritten,
  type Source,
  stateOf,
} from "../../_shared/reading/source.ts";
import {
  isFunction,
  keyOf,
  parentOf,
  type Syntax,
  unwrap,
} from "../../_shared/syntax/ast.ts";
import { namesIn } from "../../_shared/syntax/scopes.ts";
import { hasNode, nodesIn } from "../../_shared/syntax/nesting.ts";
import { isJsx } from "../other_compilers.ts";
import { mayDecline } from "../../_shared/reading/declining.ts";
import { givesBoolean, mayHaveEffect } from "./effects.ts";
import { isSteady } from "./names.ts";

/** A parameter that is a name, or `{ a, b: c }`. A plain name has no `key`. */
export type Parameter = readonly {
  readonly key: string | undefined;
  /** The identifiers that refer to this name. */
  readonly uses: readonly Syntax[];
}[];

type Arrow = Syntax<"ArrowFunctionExpression">;

/** The body of an arrow that needs statements. */
export interface BlockBody {
  readonly body: Syntax<"BlockStatement">;
  readonly returns: readonly Syntax<"ReturnStatement">[];
  /** How many variables the body declares. */
  readonly locals: number;
}

/** An arrow function whose body can take the place of a call of it. */
export interface Inlinable {
  readonly arrow: Arrow;
  readonly parameters: readonly Parameter[];
  /** The expression that the arrow returns, if its body needs no statements. */
  readonly result?: Syntax;
  /** The body, if it needs statements. */
  readonly block?: BlockBody;
}

/** A function that a site calls. */
export interface Callee {
  readonly node: Syntax;
  /** How many arguments the function can read. `Infinity` means any number. */
  readonly parameterCount: number;
  /** Whether the expression always gives one function that this file defines. */
  readonly isFixed: boolean;
  /** Whether the expression surely gives a function. */
  readonly isFunction: boolean;
  /** Whether its syntax shows that it returns a boolean, and so no promise. */
  readonly givesBoolean: boolean;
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
function entriesOf(
  parameter: Syntax,
): [string | undefined, Syntax][] | undefined {
  if (parameter.type === "Identifier") return [[undefined, parameter]];
  if (parameter.type !== "ObjectPattern") return undefined;
  const names: [string, Syntax][] = [];
  for (const property of parameter.properties) {
    if (property.type !== "Property") return undefined;
    const key = keyOf(property), { value } = property;
    if (key === undefined || value.type !== "Identifier") return undefined;
    names.push([key, value]);
  }
  return names.length > 0 ? names : undefined;
}

/**
 * Whether a parameter that is used inside this node must keep its name. A closure
 * or a class would read a temporary too late, and a macro may take the name from
 * a tagged template.
 */
function needsRealName(node: Syntax): boolean {
  switch (node.type) {
    case "ClassDeclaration":
    case "ClassExpression":
    case "TaggedTemplateExpression":
    case "TSDeclareFunction":
    case "TSEnumDeclaration":
    case "TSImportEqualsDeclaration":
    case "TSInterfaceDeclaration":
    case "TSModuleDeclaration":
    case "TSTypeAliasDeclaration":
      return true;
    default:
      return isFunction(node);
  }
}

/** Whether a temporary can stand for one use of a parameter. */
function canRename(use: Syntax, arrow: Arrow): boolean {
  for (let node = parentOf(use); node !== arrow; node = parentOf(node)) {
    if (needsRealName(node)) return false;
  }
  return !isWritten(use);
}

function parametersOf(arrow: Arrow, source: Source): Parameter[] | undefined {
  const parameters: Parameter[] = [];
  for (const parameter of arrow.params) {
    const names = entriesOf(parameter)?.map(([key, id]) => (
      { key, uses: source.bindingOf(id)!.references }
    ));
    if (!names) return undefined;
    parameters.push(names);
  }
  const uses = parameters.flat().flatMap(({ uses }) => uses);
  // JSX may use a parameter such as `React` without naming it.
  const isSafe = uses.every((use) => canRename(use, arrow)) &&
    !(parameters.length > 0 && hasNode([arrow.body], isJsx));
  return isSafe ? parameters : undefined;
}

/** Whether a node would mean something else in another function. */
function needsOwnFunction(node: Syntax): boolean {
  switch (node.type) {
    case "VariableDeclaration":
      return node.kind === "var";
    case "ExpressionStatement":
      return Boolean(node.directive);
    case "FunctionDeclaration":
    case "LabeledStatement":
      return true;
    default:
      return false;
  }
}

/** How many variables a node declares. */
function localsOf(node: Syntax): number {
  if (node.type === "CatchClause") return namesIn(node.param).length;
  return node.type === "VariableDeclarator" ? namesIn(node.id).length : 0;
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
  if (body.type !== "BlockStatement") {
    return { arrow, parameters, result: body };
  }
  const [first, second] = body.body;
  if (!second && first?.type === "ReturnStatement" && first.argument) {
    return { arrow, parameters, result: first.argument };
  }
  const nodes = nodesIn([body], { skipsFunctions: true });
  if (nodes.some(needsOwnFunction)) return undefined;
  const returns = nodes.filter((node) => node.type === "ReturnStatement");
  const locals = nodes.reduce((sum, node) => sum + localsOf(node), 0);
  return { arrow, parameters, block: { body, returns, locals } };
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
  // A name above its declaration must be evaluated, so that it throws.
  const isEarly = stateOf(node, source) === "early";
  const isBounded = definition?.type === "ArrowFunctionExpression" &&
    definition.params.at(-1)?.type !== "RestElement";
  const isCallable = source.isCallable(node);
  return {
    node,
    parameterCount: isBounded ? definition.params.length : Infinity,
    isFixed: definition !== undefined && !isEarly,
    isFunction: isCallable,
    givesBoolean: givesBoolean(definition),
    needsEvaluation: isEarly || (!definition && !isSteady(node, source) &&
      !(isCallable && source.globalOf(node))),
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
  const arrow = unwrap(callee.node);
  if (arrow.type !== "ArrowFunctionExpression") return undefined;
  const [first] = arrow.params;
  if (first?.type !== "ObjectPattern") return undefined;
  return entriesOf(first)?.map(([key]) => key!);
}
