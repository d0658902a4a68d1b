// rewrite beside a recursive walk that copies what changes, and zimmerframe.
// Only rewrite asks about primitives, and is safe on a cycle and at any depth.
import { walk } from "zimmerframe";
import { matcher, rewrite } from "../../mod.ts";
import { compare } from "../_harness.ts";
import { nodesOf, type SyntaxNode, syntaxTree } from "../_syntax_tree.ts";

// zimmerframe gives its copies no prototype of their own.
const tree = JSON.parse(JSON.stringify(syntaxTree));

const renamed = (node: SyntaxNode): SyntaxNode => ({ ...node, name: "at" });

function renameByHand(node: SyntaxNode): SyntaxNode {
  if (Array.isArray(node)) {
    let copy: unknown[] | undefined;
    for (let i = 0; i < node.length; i++) {
      const child = node[i];
      if (typeof child !== "object" || child === null) continue;
      const result = renameByHand(child);
      if (result !== child) (copy ??= node.slice())[i] = result;
    }
    return copy ?? node;
  }
  let copy: SyntaxNode | undefined;
  for (const key in node) {
    const child = node[key];
    if (typeof child !== "object" || child === null) continue;
    const result = renameByHand(child);
    if (result !== child) (copy ??= { ...node })[key] = result;
  }
  return node.type === "Identifier" && node.name === "startPos"
    ? renamed(copy ?? node)
    : copy ?? node;
}

const rename = matcher<unknown>()
  .with({ type: "Identifier", name: "startPos" }, renamed)
  .orUndefined();

/** A walk that does what `rewrite` does: it asks the rule about each node. */
const everyNode = {
  _(node: SyntaxNode, { next }: { next(): SyntaxNode | undefined }): unknown {
    const copy = next();
    return rename(copy ?? node) ?? copy;
  },
};

/** zimmerframe's quickest way, which calls nothing for other types of node. */
const oneType = {
  Identifier: (node: SyntaxNode) =>
    node.name === "startPos" ? renamed(node) : undefined,
};

const walked = (node: SyntaxNode, visitors: object): unknown =>
  walk(node as { type: string }, null, visitors as never);

await compare("rewrite, acorn's syntax tree, few changes", {
  "by hand": () => renameByHand(tree),
  zimmerframe: () => walked(tree, everyNode),
  "zimmerframe, by type": () => walked(tree, oneType),
  Tenon: () => rewrite(tree, rename),
});

const statements = nodesOf(tree)
  .filter((n) => n.type === "ExpressionStatement" && nodesOf(n).length <= 20);

await compare("rewrite, each small statement", {
  "by hand": () => statements.map(renameByHand),
  zimmerframe: () => statements.map((node) => walked(node, everyNode)),
  "zimmerframe, by type": () => statements.map((node) => walked(node, oneType)),
  Tenon: () => statements.map((node) => rewrite(node, rename)),
});
