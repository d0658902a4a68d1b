// What a built chain tells its `MatchError`. The error shows the parts of a value that
// a pattern compares with a literal. In place of the chain's patterns, it gets shorter
// ones that have a literal at the same places, and the holes, which may be any pattern.
import {
  Hole,
  isElastic,
  isNode,
  isTag,
  keyText,
  plainPartsOf,
} from "@tenon/tenon/compiler";
import { isInline } from "../../_shared/reading/sites.ts";
import { isPath, stepsOf, type Syntax } from "../../_shared/syntax/ast.ts";
import type { ClausePlan } from "../planning/clauses.ts";
import { functionOf } from "./calls.ts";
import type { Printer } from "./printer.ts";

/** The text of a path, with the names that built code has given to parameters. */
function pathText(path: Syntax, out: Printer): string {
  const [root, ...members] = stepsOf(path);
  return members.reduce((text, { computed, optional, property }) => {
    const key = computed && isPath(property)
      ? pathText(property, out)
      : out.file.copy(property);
    if (computed) return `${text}${optional ? "?." : ""}[${key}]`;
    return `${text}${optional ? "?." : "."}${key}`;
  }, out.file.nameOf(root));
}

/** The short patterns for an array or an object. The nth has the nth of each part. */
function ofShape(shape: object, holes: Map<unknown, string>): string[] {
  const isArray = Array.isArray(shape);
  const all = Object.entries(shape);
  const end = isArray ? all.findIndex(([, item]) => isElastic(item)) : -1;
  const entries = end < 0 ? all : all.slice(0, end);
  const lists = entries.map(([, part]) => shortened(part, holes));
  const length = lists.reduce((most, list) => Math.max(most, list.length), 0);
  return Array.from({ length }, (_, n) => {
    const parts = entries.map(([key, part], i) => {
      // A hole in an array may be a run, which moves the later items.
      if (isArray) return lists[i]![n] ?? holes.get(part) ?? "";
      return lists[i]![n] ? `${keyText(key)}: ${lists[i]![n]}` : "";
    });
    return isArray
      ? `[${parts.slice(0, parts.findLastIndex(Boolean) + 1).join(", ")}]`
      : `{ ${parts.filter(Boolean).join(", ")} }`;
  });
}

function shortened(pattern: unknown, holes: Map<unknown, string>): string[] {
  if (pattern instanceof Hole) return [holes.get(pattern)!];
  if (isTag(pattern)) return ["0"];
  if (isNode(pattern)) {
    const parts = plainPartsOf(pattern);
    return [...new Set(parts.flatMap((part) => shortened(part, holes)))];
  }
  const isShape = Array.isArray(pattern) || pattern?.constructor === Object;
  return isShape ? ofShape(pattern as object, holes) : [];
}

function ofClause({ clause, callees }: ClausePlan, out: Printer): string[] {
  // The temporaries of an inline site may not have been set.
  const rereads = isInline(out.plan.site.starter);
  const holes = new Map<unknown, string>();
  for (const { standIn, node, path } of clause.operands) {
    if (!(standIn instanceof Hole)) continue;
    const keys = path.map((key) => `[${out.constant(key)}]`).join("");
    holes.set(
      standIn,
      rereads ? pathText(node, out) + keys : out.variables.get(standIn)!,
    );
  }
  const guessed = callees.slice(0, clause.guessed).map((callee) =>
    rereads ? pathText(callee.node, out) : functionOf(callee, out) as string
  );
  return [...shortened(clause.pattern, holes), ...guessed];
}

/** An array of patterns that give a `MatchError` the same message as the chain's own. */
export function tagsOf(out: Printer): string {
  const compiled = out.plan.clauses.flatMap((plan) => ofClause(plan, out));
  const left = out.chains.map((chain) =>
    `...${out.helper("patternsOf")}(${chain})`
  );
  return `[${[...new Set(compiled), ...left].join(", ")}]`;
}
