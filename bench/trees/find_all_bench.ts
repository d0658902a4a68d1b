// findAll beside a recursive walk that finds the same hits, with their paths.
import { $, findAll } from "../../mod.ts";
import { compare } from "../_harness.ts";
import { nodesOf, type SyntaxNode, syntaxTree } from "../_syntax_tree.ts";

function callsByHand(tree: SyntaxNode): unknown[] {
  const hits: unknown[] = [], path: unknown[] = [];
  function visit(node: SyntaxNode): void {
    if (Array.isArray(node)) {
      for (let i = 0; i < node.length; i++) descend(i, node[i]);
      return;
    }
    if (node.type === "CallExpression" && node.callee.type === "Identifier") {
      const bindings = { name: node.callee.name };
      hits.push({ value: node, bindings, path: path.slice() });
    }
    for (const key in node) descend(key, node[key]);
  }
  function descend(key: unknown, child: unknown): void {
    if (typeof child !== "object" || child === null) return;
    path.push(key);
    visit(child);
    path.pop();
  }
  visit(tree);
  return hits;
}

const calls = (tree: unknown): unknown[] => [
  ...findAll(tree, {
    type: "CallExpression",
    callee: { type: "Identifier", name: $("name") },
  }),
];

await compare("findAll, acorn's syntax tree", {
  "by hand": () => callsByHand(syntaxTree),
  Tenon: () => calls(syntaxTree),
});

const statements = nodesOf(syntaxTree).filter((n) =>
  n.type === "ExpressionStatement"
)
  .filter((n) => nodesOf(n).length <= 20);

await compare("findAll, each small statement", {
  "by hand": () => statements.map(callsByHand),
  Tenon: () => statements.map(calls),
});
