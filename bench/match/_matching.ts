// The workloads of matching, whose entrants are also timed after a build step.
import { match as ark } from "arktype";
import { Match } from "effect";
import { isDeepStrictEqual } from "node:util";
import { match as tsMatch } from "ts-pattern";
import { match, matcher } from "../../mod.ts";
import { buildOf, type Source } from "../_builds.ts";
import { compareOver } from "../_each.ts";
import type { CompareOptions } from "../_harness.ts";

/** The ways to do a workload's job for one input, by name. */
export type Functions<T> = Record<string, (input: T) => unknown>;

/**
 * Compares some functions, and gives them back. The module at `source` must
 * export them as its default: its built copies add their entrants.
 */
export async function compareMatching<T>(
  group: string,
  inputs: readonly T[],
  functions: Functions<T>,
  source: Source | undefined,
  options?: CompareOptions,
): Promise<Functions<T>> {
  if (!source) return functions;
  const ours = await buildOf(source, "plugin") as Functions<T> | undefined;
  const theirs = await buildOf(source, "pattycake") as typeof ours;
  const base = await buildOf(source, "base") as typeof ours;
  const { "hand-written": byHand, ...others } = functions;
  // pattycake drops guards without a word, and so gets some workloads wrong.
  const peer = theirs?.["ts-pattern"];
  const isRight = peer &&
    inputs.every((input) => isDeepStrictEqual(peer(input), byHand!(input)));
  await compareOver(group, inputs, {
    "hand-written": byHand!,
    ...ours && { "built match": ours.match!, "built matcher": ours.matcher! },
    ...others,
    ...base && { "base matcher": base.matcher!, "base match": base.match! },
    ...isRight && { pattycake: peer },
  }, options);
  return functions;
}

/** The same for a long workload, whose `body` a loop has written out. */
export function compareWritten<T>(
  group: string,
  inputs: readonly T[],
  body: string,
): Promise<Functions<T>> {
  const scope = { ark, Match, tsMatch, match, matcher };
  const make = new Function(...Object.keys(scope), body);
  const text = `
    import { match as ark } from "arktype";
    import { Match } from "effect";
    import { match as tsMatch } from "ts-pattern";
    import { match, matcher } from "../../mod.ts";
    export default (() => { ${body} })();`;
  const functions = make(...Object.values(scope));
  return compareMatching(group, inputs, functions, {
    text,
    url: import.meta.url,
  });
}
