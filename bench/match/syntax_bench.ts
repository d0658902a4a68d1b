// Lint rules over the nodes of a real syntax tree.
import { match as ark } from "arktype";
import { Match } from "effect";
import { match as tsMatch, P as T } from "ts-pattern";
import { match, matcher, P } from "../../mod.ts";
import { sample } from "../_each.ts";
import { compareMatching } from "./_matching.ts";
import { Random } from "../../tests/_random.ts";
import { nodesOf, type SyntaxNode, syntaxTree } from "../_syntax_tree.ts";

const random = new Random(4);
const all = nodesOf(syntaxTree);
const nodes = sample(() => random.pick(all));

// Built once, so that the interpreters pay only for matching. The plugin follows
// only constants that no other library gets, so the peers have copies.
const typeofTest = {
  type: "BinaryExpression",
  operator: "===",
  left: { type: "UnaryExpression", operator: "typeof" },
} as const;
const ourLoose = {
  type: "BinaryExpression",
  operator: P.or("==", "!="),
} as const;
const theirLoose = {
  type: "BinaryExpression",
  operator: T.union("==", "!="),
} as const;
const push = {
  type: "CallExpression",
  callee: { type: "MemberExpression", property: { name: "push" } },
} as const;
const varDeclaration = { type: "VariableDeclaration", kind: "var" } as const;
const guardClause = {
  type: "IfStatement",
  test: { operator: "!" },
  alternate: null,
} as const;
const method = {
  type: "AssignmentExpression",
  operator: "=",
  right: { type: "FunctionExpression" },
} as const;
const theirs = {
  typeofTest: {
    type: "BinaryExpression",
    operator: "===",
    left: { type: "UnaryExpression", operator: "typeof" },
  },
  push: {
    type: "CallExpression",
    callee: { type: "MemberExpression", property: { name: "push" } },
  },
  varDeclaration: { type: "VariableDeclaration", kind: "var" },
  guardClause: {
    type: "IfStatement",
    test: { operator: "!" },
    alternate: null,
  },
  method: {
    type: "AssignmentExpression",
    operator: "=",
    right: { type: "FunctionExpression" },
  },
} as const;

export default await compareMatching("syntax-tree rules", nodes, {
  "hand-written": (n) => {
    switch (n.type) {
      case "BinaryExpression": {
        const { operator } = n;
        if (operator === "===") {
          const { left } = n;
          return left.type === "UnaryExpression" && left.operator === "typeof"
            ? 1
            : 0;
        }
        return operator === "==" || operator === "!=" ? 2 : 0;
      }
      case "CallExpression": {
        const { callee } = n;
        return callee.type === "MemberExpression" &&
            callee.property.name === "push"
          ? 3
          : 0;
      }
      case "VariableDeclaration":
        return n.kind === "var" ? 4 : 0;
      case "IfStatement":
        return n.test.operator === "!" && n.alternate === null ? 5 : 0;
      case "AssignmentExpression":
        return n.operator === "=" && n.right.type === "FunctionExpression"
          ? 6
          : 0;
    }
    return 0;
  },
  matcher: matcher<SyntaxNode>()
    .with(typeofTest, () => 1)
    .with(ourLoose, () => 2)
    .with(push, () => 3)
    .with(varDeclaration, () => 4)
    .with(guardClause, () => 5)
    .with(method, () => 6)
    .otherwise(() => 0),
  match: (node) =>
    match(node)
      .with(typeofTest, () => 1)
      .with(ourLoose, () => 2)
      .with(push, () => 3)
      .with(varDeclaration, () => 4)
      .with(guardClause, () => 5)
      .with(method, () => 6)
      .otherwise(() => 0),
  "ts-pattern": (node) =>
    tsMatch(node)
      .with(theirs.typeofTest, () => 1)
      .with(theirLoose, () => 2)
      .with(theirs.push, () => 3)
      .with(theirs.varDeclaration, () => 4)
      .with(theirs.guardClause, () => 5)
      .with(theirs.method, () => 6)
      .otherwise(() => 0),
  ArkType: ark
    .case({
      type: "'BinaryExpression'",
      operator: "'==='",
      left: { type: "'UnaryExpression'", operator: "'typeof'" },
    }, () => 1)
    .case({ type: "'BinaryExpression'", operator: "'==' | '!='" }, () => 2)
    .case({
      type: "'CallExpression'",
      callee: { type: "'MemberExpression'", property: { name: "'push'" } },
    }, () => 3)
    .case({ type: "'VariableDeclaration'", kind: "'var'" }, () => 4)
    .case({
      type: "'IfStatement'",
      test: { operator: "'!'" },
      alternate: "null",
    }, () => 5)
    .case({
      type: "'AssignmentExpression'",
      operator: "'='",
      right: { type: "'FunctionExpression'" },
    }, () => 6)
    .default(() => 0),
  Effect: Match.type<SyntaxNode>().pipe(
    Match.when(theirs.typeofTest, () => 1),
    Match.when(
      { type: "BinaryExpression", operator: Match.is("==", "!=") },
      () => 2,
    ),
    Match.when(theirs.push, () => 3),
    Match.when(theirs.varDeclaration, () => 4),
    Match.when(theirs.guardClause, () => 5),
    Match.when(theirs.method, () => 6),
    Match.orElse(() => 0),
  ),
}, { url: import.meta.url });
