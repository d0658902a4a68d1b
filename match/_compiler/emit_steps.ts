// Emits the code of steps. If the steps pass, control reaches the next line. If one
// fails, the code runs the statement `fail`, which jumps away.
import { condition } from "./conditions.ts";
import { emitColumns, emitLoop, preload, read } from "./emit_place.ts";
import { constant, type Index } from "./places.ts";
import type { Deep, Or, Seek, Step, Suffix } from "./steps.ts";
import type { Writer } from "./writer.ts";

/** Writes a labelled block. `body` gets the `break` statement that leaves it. */
export function labelledBlock(
  out: Writer,
  body: (leave: string) => void,
): void {
  const label = out.fresh("L");
  out.block(`${label}:`, () => body(`break ${label};`));
}

function emitOr({ branches, joins }: Or, fail: string, out: Writer): void {
  if (branches.length === 0) return out.line(fail);
  labelledBlock(out, (done) => {
    branches.forEach(({ steps, values }, i) => {
      const emitBranch = (next: string): void => {
        emitSteps(steps, next, out);
        joins.forEach((join, k) => {
          out.line(`${read(join, out)} = ${read(values[k]!, out)};`);
        });
      };
      if (i === branches.length - 1) return emitBranch(fail);
      labelledBlock(out, (next) => {
        emitBranch(next);
        out.line(done);
      });
    });
  });
}

function bound(pick: "min" | "max", bounds: Index[], out: Writer): string {
  const values = bounds.map((index) => read(index, out)).join(", ");
  if (bounds.length === 1) return values;
  const name = out.temporary();
  out.line(`${name} = ${out.global("Math")}.${pick}(${values});`);
  return name;
}

function emitSeek(seek: Seek, fail: string, out: Writer): void {
  const { run, lazy, then } = seek;
  preload(run.array, out);
  const first = bound("max", seek.lowerBounds, out);
  const last = bound("min", seek.upperBounds, out);
  const end = read(seek.end, out), from = read(run.from, out);
  const takeElement = (refuse: string): void => {
    out.name(run.index, end);
    emitSteps(run.steps, refuse, out);
  };
  labelledBlock(out, (done) => {
    const tryEnd = (): void =>
      labelledBlock(out, (next) => {
        emitSteps(then, next, out);
        out.line(done);
      });
    if (lazy) {
      return out.block(`for (${end} = ${from};; ${end}++)`, () => {
        out.block(`if (${end} >= ${first})`, tryEnd);
        out.line(`if (${end} >= ${last}) ${fail}`);
        takeElement(fail);
      });
    }
    if (run.steps.length === 0) out.line(`${end} = ${last};`);
    else {
      labelledBlock(out, (stop) => {
        const head = `for (${end} = ${from}; ${end} < ${last}; ${end}++)`;
        out.block(head, () => takeElement(stop));
      });
    }
    out.block(`for (; ${end} >= ${first}; ${end}--)`, tryEnd);
    out.line(fail);
  });
}

function emitSuffix({ run, floor, start }: Suffix, out: Writer): void {
  preload(run.array, out);
  const at = read(start, out), to = read(run.to, out);
  labelledBlock(out, (stop) => {
    out.block(`for (${at} = ${to}; ${at} > ${floor}; ${at}--)`, () => {
      out.declare(run.index, `${at} - 1`);
      emitSteps(run.steps, stop, out);
    });
  });
}

function emitDeep(deep: Deep, fail: string, out: Writer): void {
  const walk = read(deep.walk, out);
  const places = [deep.tree, constant(deep.children), constant(deep.ignore)];
  if (deep.only) places.push(constant(deep.only));
  const args = places.map((arg) => read(arg, out)).join(", ");
  out.line(`${walk} = ${out.constant(deep.walkOf, "deepWalk")}(${args});`);
  labelledBlock(out, (found) => {
    out.block("do", () => {
      if (deep.only) out.line(`if (${walk}.skipsValue()) continue;`);
      out.line(`${read(deep.node, out)} = ${walk}.value;`);
      labelledBlock(out, (next) => {
        emitSteps(deep.steps, next, out);
        out.line(found);
      });
      labelledBlock(out, (skip) => {
        out.line(`if (!${walk}.canDescend) ${skip}`);
        emitSteps(deep.through, skip, out);
        const notes = deep.notes.map((note) => read(note, out)).join(", ");
        out.line(`${walk}.descend(${notes && `[${notes}]`});`);
      });
    }, `} while (${walk}.next());`);
    out.line(fail);
  });
}

function emitStep(
  step: Step,
  next: Step | undefined,
  fail: string,
  out: Writer,
): void {
  switch (step.kind) {
    case "test": {
      const passes = condition(step, [next], out);
      if (passes) out.line(`if (!(${passes})) ${fail}`);
      return;
    }
    case "call": {
      const args = step.args.map((arg) => read(arg, out)).join(", ");
      const call = `${out.constant(step.callee)}(${args})`;
      return out.line(`${read(step.result, out)} = ${call};`);
    }
    case "or":
      return emitOr(step, fail, out);
    case "not":
      return labelledBlock(out, (passes) => {
        emitSteps(step.steps, passes, out);
        out.line(fail);
      });
    case "run":
      if (step.fill === "eager") return emitColumns(step, out, fail);
      return emitLoop(step, out, () => emitSteps(step.steps, fail, out));
    case "seek":
      return emitSeek(step, fail, out);
    case "suffix":
      return emitSuffix(step, out);
    case "deep":
      return emitDeep(step, fail, out);
    default:
      step satisfies never;
  }
}

/** Code for a list of steps. */
export function emitSteps(
  steps: readonly Step[],
  fail: string,
  out: Writer,
): void {
  steps.forEach((step, i) => emitStep(step, steps[i + 1], fail, out));
}
