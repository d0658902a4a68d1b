// A program that compiles only if the types agree with the engine. For each
// random chain it runs every value of the input, and writes down what happened.
import { Random } from "../../_random.ts";
import { isMatch, match, P } from "../../../match/mod.ts";
import {
  DECLARATIONS,
  type Sample,
  smallInput,
  textOf,
  typeText,
} from "./inputs.ts";
import { genericChainLines } from "./generics.ts";
import { PatternWriter } from "./patterns.ts";

const MOST_CLAUSES = 10;

/** The first line of a generated program. */
export const IMPORTS = 'import { $, _, matcher, P } from "@tenon/tenon";';

/** A program, and how many verdicts of each kind it asks for. */
export interface Trial {
  readonly text: string;
  readonly complete: number;
  readonly incomplete: number;
}

/** A callback whose parameters must be able to hold each list of arguments. */
function holding(calls: unknown[][]): string {
  const body = calls.flatMap((args) =>
    args.map((arg, i) => `p${i} = ${textOf(arg)};`)
  );
  return `(${(calls[0] ?? []).map((_, i) => `p${i}`).join(", ")}) => { ${
    body.join(" ")
  } return true; }`;
}

function chainLines(random: Random, exact: boolean): string[] {
  const [input, samples] = smallInput(random, exact);
  const writer = new PatternWriter(random, exact);
  const few = (of: Sample[]) => [0, 1, 2].map(() => random.pick(of).value);
  const lines = [`const c0 = matcher<${typeText(input)}>();`];
  let left = samples;
  for (let n = 1; left.length > 0 && n <= MOST_CLAUSES; n++) {
    const patterns = writer.clause(input, left);
    const pattern: unknown = P.or(...patterns.map(({ pattern }) => pattern));
    const text = patterns.map(({ text }) => text).join(", ");
    const taken = left.filter(({ value }) => isMatch(value, pattern));
    left = left.filter((sample) => !taken.includes(sample));
    const handler = holding(
      few(taken).map((value) => [
        match(value).with(pattern, (subject) => subject).orThrow(),
        value,
      ]),
    );
    if (random.below(4) === 0) {
      const guards = Array(1 + random.below(2)).fill(handler).join(", ");
      lines.push(
        `const g${n} = c${n - 1}.with(${text}, ${guards}, ${handler});`,
        "// @ts-expect-error: a guard covers nothing",
        `g${n}.exhaustive();`,
      );
    }
    lines.push(`const c${n} = c${n - 1}.with(${text}, ${handler});`);
    if (left.length > 0) {
      lines.push(
        `c${n}.otherwise(${holding(few(left).map((value) => [value]))});`,
        `// @ts-expect-error: ${textOf(left[0]!.value)} has no clause`,
        `c${n}.exhaustive();`,
      );
    } else if (writer.provable) lines.push(`c${n}.exhaustive();`);
  }
  return ["{", ...lines, "}"];
}

/** Chains with more clauses on one key than the checker's depth limit of 100. */
function longChainLines(): string[] {
  const codes = Array.from({ length: 110 }, (_, code) => code);
  // A generic input nests deeper for each clause, so fewer clauses would reach the limit.
  const few = codes.slice(0, 20);
  return [
    `matcher<{ code: ${codes.join(" | ")}; text: string }>()`,
    ...codes.map((code) => `.with({ code: ${code} }, ({ text }) => text)`),
    ".exhaustive();",
    `matcher<{ a: ${codes.join(" | ")}; on: boolean }>()`,
    ...codes.map((code) => `.with({ a: ${code}, on: true }, ({ on }) => on)`),
    ".otherwise(({ a }) => a);",
    `<T extends ${few.join(" | ")}>() => matcher<{ at: { code: T } }>()`,
    ...few.map((code) =>
      `.with({ at: { code: ${code} } }, ({ at }) => at.code)`
    ),
    ".exhaustive();",
  ];
}

/** The program of `count` chains and as many generic ones, for `exactOptionalPropertyTypes` or not. */
export function trialOf(seed: number, count: number, exact: boolean): Trial {
  const random = new Random(seed);
  const lines = [chainLines, genericChainLines].flatMap((linesOf) =>
    Array.from({ length: count }, () => linesOf(random, exact)).flat()
  );
  const having = (part: string) =>
    lines.filter((line) => line.includes(part)).length;
  const incomplete = having("@ts-expect-error");
  return {
    text: [
      IMPORTS,
      DECLARATIONS,
      exact
        ? "// @ts-expect-error: the option must be on"
        : "// It must be off.",
      "const option: { key?: 1 } = { key: undefined };",
      ...lines,
      ...longChainLines(),
    ].join("\n"),
    complete: having(".exhaustive()") - incomplete,
    incomplete,
  };
}
