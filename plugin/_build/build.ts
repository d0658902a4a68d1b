// Compiles the sites of a module. Each site goes one way through four steps:
// it is read (../_shared/reading/), planned as plain data (planning/), printed as code
// (printing/), and put in its place by an edit of the file.
import { ClauseReader } from "../_shared/reading/clauses.ts";
import { findSites } from "../_shared/reading/sites.ts";
import type { Syntax } from "../_shared/syntax/ast.ts";
import { Frames } from "./frames.ts";
import { importsMacro } from "./other_compilers.ts";
import type { Output } from "./output.ts";
import { type Obstacle, planSite } from "./planning/site.ts";
import type { Replacement } from "./placement.ts";
import { printSite } from "./site.ts";

/** What became of a site, and what stood in the way. */
export interface Outcome {
  readonly node: Syntax;
  readonly compiled: "whole" | "part" | "none";
  readonly obstacle: Obstacle | undefined;
}

/** Compiles every site that can be compiled, into the edits of a file. */
export function build(program: Syntax<"Program">, file: Output): Outcome[] {
  const { source, edits } = file, sites = findSites(source);
  const reader = new ClauseReader(source, file.code.length);
  const frames = new Frames();
  const keepsNames = program.body.some(importsMacro);
  const replacements: Replacement[] = [];
  /** The built sites around the current one, outermost first. */
  const open: Syntax[] = [];
  const outcomes = sites.map((site): Outcome => {
    const { node } = site;
    while (open.length > 0 && open.at(-1)!.end <= node.start) open.pop();
    const around = frames.around(node), { isInComponent } = around;
    const setting = { source, keepsNames, isInComponent };
    const plan = planSite(site, reader, setting);
    if ("reason" in plan) return { node, compiled: "none", obstacle: plan };
    const printed = printSite(plan, around, open.length, file, frames);
    if ("reason" in printed) {
      return { node, compiled: "none", obstacle: printed };
    }
    replacements.push(printed);
    open.push(node);
    const { obstacle } = plan;
    return { node, compiled: obstacle ? "part" : "whole", obstacle };
  });
  // Of two edits of the same span, the first is the outer one.
  frames.declare(edits);
  for (const { span, code } of replacements) edits.replace(span, code);
  if (sites[0]) file.finish(sites[0].from);
  return outcomes;
}
