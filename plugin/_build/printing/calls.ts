// Calls of guards, handlers and callbacks. Where it can, an arrow's body takes the
// place of the call, and a temporary takes the place of each parameter.
import { constant, orUndefined, type Place } from "@tenon/tenon/compiler";
import { type Syntax, unwrap } from "../../_shared/syntax/ast.ts";
import type { Code } from "../../_shared/syntax/edits.ts";
import type { BlockBody, Callee, Inlinable } from "../planning/callees.ts";
import type { Printer } from "./printer.ts";
import { after, asOperand, assign, asValue, call } from "./syntax.ts";

/** What a guard or a handler is called with, before any extra arguments. */
export interface Arguments {
  readonly places: readonly Place[];
  /**
   * Whether the first argument is an object of bindings that every callee only
   * destructures. An inlined callee then reads the variables, and no object.
   */
  readonly isTakenApart: boolean;
}

/** The body of a handler that is inlined as statements. */
export interface Block extends BlockBody {
  /** The assignments of its parameters. */
  readonly effects: readonly Code[];
}

/** Whether the site passes extra arguments, as only a `matcher` does. */
function hasExtras(out: Printer): boolean {
  return out.plan.site.starter === "matcher";
}

function argumentAt(index: number, { places }: Arguments, out: Printer): Place {
  if (index < places.length) return places[index]!;
  if (!hasExtras(out)) return constant(undefined);
  return {
    kind: "parameter",
    name: `${out.extras()}[${index - places.length}]`,
  };
}

/** Gives each parameter of an inlined arrow its temporary, and gives their assignments. */
function bindParameters(
  { arrow, parameters, result }: Inlinable,
  args: Arguments,
  out: Printer,
): Code[] {
  const effects: Code[] = [];
  const variableFor = (place: Place): string => {
    const name = out.reads.hold(place, effects);
    if (result || name.startsWith(out.file.prefix)) return name;
    // This is the user's own name for the value, which a block may declare again.
    const copy = out.reads.reserve();
    effects.push(assign(copy, name));
    return copy;
  };
  out.setting.onInline(arrow);
  parameters.forEach((parameter, i) => {
    for (const { key, uses } of parameter) {
      const isVariable = i === 0 && args.isTakenApart;
      // Destructuring reads a property even if nothing uses it.
      if (uses.length === 0 && (key === undefined || isVariable)) continue;
      const holder = argumentAt(i, args, out);
      const place: Place = key === undefined
        ? holder
        : isVariable && holder.kind === "bindings"
        ? orUndefined(holder.variables.get(key)!)
        : { kind: "member", holder, key };
      if (uses.length === 0) effects.push(out.read(place));
      else out.file.rename(uses, variableFor(place));
    }
  });
  return effects;
}

/** A call that passes on a `matcher`'s extra arguments. */
export function callWithExtras(
  callee: Code,
  args: readonly Code[],
  out: Printer,
): Code {
  const plain = call(callee, ...args);
  if (!hasExtras(out)) return plain;
  // A JIT does not inline a call that spreads, so the usual call does not spread.
  const extras = out.extras(), spread = call(callee, ...args, `...${extras}`);
  return [`(${extras}.length === 0 ? `, plain, " : ", spread, ")"];
}

/** The function that a callee's expression gave. */
export function functionOf(callee: Callee, out: Printer): Code {
  const { node } = callee, evaluated = out.variables.get(callee);
  if (evaluated) return evaluated;
  return out.file.source.bindingOf(node) || out.file.source.globalOf(node)
    ? out.file.nameOf(unwrap(node))
    : ["(", node, ")"];
}

/** Whether a callee's body takes the place of its call. */
export function isInlined(callee: Callee, out: Printer): boolean {
  return !!callee.inlinable?.result || out.blocks.has(callee);
}

/** The result of a guard or a handler. `fit` makes an inlined body fit its position. */
function resultOf(
  callee: Callee,
  args: Arguments,
  out: Printer,
  fit: (body: Syntax) => Code = asValue,
): Code {
  const { inlinable, parameterCount } = callee;
  if (inlinable?.result) {
    return after(bindParameters(inlinable, args, out), fit(inlinable.result));
  }
  const isBounded = parameterCount < Infinity;
  const values = Array.from(
    { length: isBounded ? parameterCount : args.places.length },
    (_, i) => out.read(argumentAt(i, args, out)),
  );
  const fn = functionOf(callee, out);
  return isBounded ? call(fn, ...values) : callWithExtras(fn, values, out);
}

/** The result of a guard or a test, taken as true or false. */
export function answerOf(
  callee: Callee | undefined,
  result: Code,
  out: Printer,
): Code {
  return callee?.givesBoolean ? result : call(out.helper("isYes"), result);
}

/** The condition that a guard passes. */
export function conditionFrom(
  guard: Callee,
  args: Arguments,
  out: Printer,
): Code {
  const result = out.leading(resultOf(guard, args, out, asOperand));
  return answerOf(guard, result, out);
}

/** The result of a handler, or its block if that is inlined. */
export function handlerResult(
  handler: Callee,
  args: Arguments,
  out: Printer,
): Code | Block {
  if (!out.blocks.has(handler)) return resultOf(handler, args, out);
  const inlinable = handler.inlinable!;
  return { ...inlinable.block!, effects: bindParameters(inlinable, args, out) };
}

/** The result of an inlined callback, or of the test of `.when`. It gets no extra arguments. */
export function callbackResult(
  callback: Callee,
  given: readonly Place[],
  out: Printer,
): Code {
  if (callback.parameterCount === Infinity) {
    const args = given.map((place) => out.read(place));
    return out.leading(call(functionOf(callback, out), ...args));
  }
  const places = Array.from(
    { length: callback.parameterCount },
    (_, i) => given[i] ?? constant(undefined),
  );
  const args = { places, isTakenApart: false };
  return out.leading(resultOf(callback, args, out, asOperand));
}
