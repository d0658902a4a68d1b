// Small questions about calls and members, of which chains are made.
import { keyOf, parentOf, type Syntax, unwrap, wrapped } from "./ast.ts";

/** A call of a function or a method. */
export type Call = Syntax<"CallExpression">;

/** Whether some argument of a call is spread, so that their number is unknown. */
export function hasSpread(call: Call): boolean {
  return call.arguments.some(({ type }) => type === "SpreadElement");
}

/** The call whose callee is `node`, if there is one. */
export function callOf(node: Syntax): Call | undefined {
  const callee = wrapped(node);
  const call = parentOf(callee);
  const isCalled = call.type === "CallExpression" && call.callee === callee;
  return isCalled ? call : undefined;
}

/** What a call starts from: `a.b` in `a.b.c()`, and `f` in `f()`. */
export function receiverOf(call: Call): Syntax {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.object : callee;
}

/** The member expression that reads a property of `node`, if there is one. */
export function memberAfter(
  node: Syntax,
): Syntax<"MemberExpression"> | undefined {
  const object = wrapped(node);
  const member = parentOf(object);
  const isRead = member.type === "MemberExpression" && member.object === object;
  return isRead ? member : undefined;
}

/** The start of a path of members and calls: `a` in `a.b(c).d`. */
export function rootOf(expression: Syntax): Syntax {
  for (let node = unwrap(expression);; node = unwrap(node)) {
    if (node.type === "ChainExpression") node = node.expression;
    else if (node.type === "CallExpression") node = node.callee;
    else if (node.type === "MemberExpression") node = node.object;
    else return node;
  }
}

/** The last name of a path: `isEven` in `numbers.isEven`. */
export function lastNameOf(path: Syntax): string | undefined {
  const node = unwrap(path);
  if (node.type === "MemberExpression") return keyOf(node);
  return node.type === "Identifier" ? node.name : undefined;
}

/** The name of the method that an expression calls, or else an empty string. */
export function methodOf(node: Syntax): string {
  const member = node.type === "CallExpression" && unwrap(node.callee);
  return member && member.type === "MemberExpression" && keyOf(member) || "";
}

/** The method's name in a call, which is where a report or a stack trace points. */
export function methodNodeOf(call: Call): Syntax {
  const callee = unwrap(call.callee);
  return callee.type === "MemberExpression" ? callee.property : callee;
}
