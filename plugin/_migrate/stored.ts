// Patterns that are written outside a chain, as in a constant or a function.
import { isImported } from "../_shared/reading/source.ts";
import { parentOf, type Syntax, wrapped } from "../_shared/syntax/ast.ts";
import {
  type Call,
  callOf,
  memberAfter,
  rootOf,
} from "../_shared/syntax/calls.ts";
import type { File } from "./file.ts";
import { isMethodCall } from "./methods.ts";
import { branchesOf, isLibraryPattern } from "./nodes.ts";
import { readPattern } from "./patterns.ts";
import { originOf } from "./values.ts";

/** The expression around `node` that is part of the same pattern, if there is one. */
function holderOf(file: File, node: Syntax): Syntax | undefined {
  const call = callOf(node);
  if (call) {
    const isOwn = file.mentionOf(node) || isMethodCall(file, call);
    return isOwn ? call : undefined;
  }
  let holder = parentOf(wrapped(node));
  if (branchesOf(holder)?.includes(wrapped(node))) return holder;
  if (/^(Property|SpreadElement)$/.test(holder.type)) holder = parentOf(holder);
  const isLiteral = /^(Object|Array)Expression$/.test(holder.type);
  return isLiteral ? holder : memberAfter(node);
}

/** Whether a call is one of a function that is imported from outside the project. */
function isForeign(from: File, call: Call): boolean {
  if (from.patterns.has(call) || from.claimed.has(call)) return false;
  const { file, node } = originOf(from, rootOf(call));
  return isImported(file.source.bindingOf(node)) || !file.project.has(file);
}

/** Reads the whole pattern around each of some mentions of `P`, and each use of its constant. */
export function readStored(file: File, mentions: readonly Syntax[]): void {
  const tops = new Set<Syntax>();
  const add = (node: Syntax): void => {
    let top = node;
    for (let next; (next = holderOf(file, top));) top = next;
    tops.add(wrapped(top));
  };
  mentions.forEach(add);
  // The set grows during this loop, which also visits what is added.
  for (const top of tops) {
    if (!readPattern({ file, depth: 0 }, top).usesLibrary) continue;
    const parent = parentOf(top);
    if (parent.type === "VariableDeclarator") {
      file.source.bindingOf(parent.id)?.references.forEach(add);
    }
    if (parent.type !== "CallExpression") file.storesPatterns = true;
    else if (!isLibraryPattern(parent) && isForeign(file, parent)) {
      const message = `${file.excerptOf(parent.callee)} now gets a pattern ` +
        "of Tenon. Check that it does not read the pattern with ts-pattern.";
      file.notes.push({ start: top.start, message });
    }
  }
}
