// Copies a linter's tree into the plain objects that `Source` reads. Deno's nodes
// are lazy and read-only, and each linter uses `parent` in its own way.
import type { Syntax } from "../_shared/syntax/ast.ts";

/** A node before it is mended. Its fields differ from one linter to the next. */
// deno-lint-ignore no-explicit-any
type RawNode = Record<string, any>;

/** A node as a linter gives it. */
export type Original = Readonly<RawNode>;

const originals = new WeakMap<object, Original>();

/** The linter's node that a node was copied from. A report must name that one. */
export function originalOf(copy: object): Original {
  return originals.get(copy)!;
}

const UNREAD = new Set([
  "comments",
  "end",
  "loc",
  "parent",
  "range",
  "returnType",
  "start",
  "tokens",
  "type",
  "typeAnnotation",
  "typeArguments",
  "typeParameters",
]);

const GAP = String.raw`(?:[\s)]|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)*`;
const HOLE = new RegExp(`(?:\\[|${GAP},)${GAP},`, "y");
const EMPTY_STATEMENT = new RegExp(`(?:\\{|(?:default)?${GAP}:)?${GAP};`, "y");
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/**
 * Deno's tree drops the rest of a list after an array's hole or an empty
 * statement. This adds one node for the lost text, and assumes the worst of it:
 * it has an unknown value, and it assigns to every name that it contains.
 */
function restoreTail(node: RawNode, text: string): void {
  const isArray = "elements" in node;
  const list = isArray ? node.elements : node.body ?? node.consequent;
  if (!Array.isArray(list) || list.at(-1) === null) return;
  const cut = isArray ? HOLE : EMPTY_STATEMENT, { end } = node;
  const start = cut.lastIndex = (list.at(-1) ?? node.test)?.end ?? node.start;
  if (!cut.test(text) || cut.lastIndex > end) return;
  const made = (type: string, fields: RawNode): RawNode => {
    const copy = { type, start, end, ...fields };
    originals.set(copy, originalOf(node));
    return copy;
  };
  const names = text.slice(start, end).match(WORD) ?? [];
  if (!isArray && names.length === 0) return;
  const argument = made("ArrayPattern", {
    elements: names.map((name) => made("Identifier", { name })),
  });
  const type = node.type === "ArrayPattern" ? "RestElement" : "SpreadElement";
  list.push(made(isArray ? type : "ReturnStatement", { argument }));
}

/** Mends the literals that Deno's tree gives a wrong value. */
function repairLiteral(node: RawNode): void {
  const { value, raw, bigint } = node;
  // Deno does not read numeric separators, as in `100_000`.
  if (Number.isNaN(value)) node.value = Number(raw.replaceAll("_", ""));
  if (bigint) node.bigint = bigint.replaceAll("_", "");
  // Deno replaces a lone surrogate, so the string's value counts as unknown.
  if (typeof value === "string" && value.includes("\uFFFD")) {
    node.type = "UnknownLiteral";
  }
}

/** Copies the tree of a module that has this text. */
export function copyTree(program: Original, text: string): Syntax<"Program"> {
  const nodes: RawNode[] = [];
  const begin = (value: Original | null): unknown => {
    if (typeof value?.type !== "string") return value;
    const { type, range: [start, end] } = value;
    const node = { type, start, end };
    originals.set(node, value);
    nodes.push(node);
    return node;
  };
  begin(program);
  // The list grows while it is read. Recursion would overflow on a long chain.
  for (const node of nodes) {
    const original = originalOf(node);
    for (const field in original) {
      const value = UNREAD.has(field) ? undefined : original[field];
      if (value === undefined) continue;
      node[field] = Array.isArray(value) ? value.map(begin) : begin(value);
    }
    if (node.type === "TemplateElement") node.value ??= { cooked: node.cooked };
    if (node.type === "Literal") repairLiteral(node);
    restoreTail(node, text);
  }
  return nodes[0] as Syntax<"Program">;
}
