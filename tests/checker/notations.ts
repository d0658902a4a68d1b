// Compares the variables that the checker finds in a notation with those that the
// pattern binds at run time. `verify.ts` runs this under each TypeScript.

import { isNode, partsOf } from "../../match/_core/syntax.ts";
import { compile } from "../../match/mod.ts";
import {
  bpmPattern,
  type DynamicPattern,
  readSexp,
  schemePattern,
  sxmlPattern,
} from "../../match/sexp/mod.ts";
import { Random } from "../_random.ts";
import schemeVectors from "../data/scheme_match.json" with { type: "json" };
import sxmlVectors from "../data/sxml_match.json" with { type: "json" };
import { ROOT } from "./checker.ts";
import {
  bpmSample,
  jumble,
  type Sample,
  schemeSample,
  sxmlSample,
} from "./notations_random.ts";

const SCOPE = {
  "ok?": () => true,
  same: (value: unknown) => value,
  twice: (value: unknown) => [value, value],
};

/** A way to use a notation: at run time, and as the start of a clause. */
interface Notation {
  readonly pattern: (text: string) => DynamicPattern;
  readonly clause: (literal: string) => string;
}

const SCHEME: Notation = {
  pattern: (text) => schemePattern(text, SCOPE),
  clause: (text) => `chain.with(schemePattern(${text}, scope)`,
};
const GUILE: Notation = {
  pattern: (text) => schemePattern(text, SCOPE, { dialect: "guile" }),
  clause: (text) =>
    `chain.with(schemePattern(${text}, scope, { dialect: "guile" })`,
};
const SXML: Notation = {
  pattern: (text) => sxmlPattern(text, SCOPE),
  clause: (text) => `chain.with(sxmlPattern(${text}, scope)`,
};
const SXML_CLAUSE: Notation = {
  ...SXML,
  clause: (text) => `sxmlMatcher(scope).with(${text}`,
};
const BPM: Notation = {
  pattern: (text) => bpmPattern(text),
  clause: (text) => `chain.with(bpmPattern(${text})`,
};

/** How many arrays surely surround the values of each variable. */
type Depths = Map<string, number>;

/** The depths of the variables in a core pattern. */
function depthsOf(pattern: unknown): Depths {
  const kind = isNode(pattern) ? pattern.kind : undefined;
  const parts = kind === "not" ? [] : partsOf(pattern).map(depthsOf);
  const depths: Depths = new Map();
  if (isNode(pattern) && pattern.kind === "bind") {
    depths.set(pattern.operand as string, 0);
  }
  for (const [index, part] of parts.entries()) {
    const isRun = kind === "many" || kind === "deep" && index === 1;
    for (const [name, depth] of part) {
      if (kind === "or") {
        depths.set(name, Math.min(...parts.map((each) => each.get(name) ?? 0)));
      } else if (!depths.has(name)) depths.set(name, depth + Number(isRun));
    }
  }
  return depths;
}

function hasDepth(value: unknown, depth: number): boolean {
  return depth === 0 ||
    Array.isArray(value) && value.every((item) => hasDepth(item, depth - 1));
}

/** The type of a handler's first argument. It throws if a match disagrees. */
function expectedType(pattern: DynamicPattern, [text, datum]: Sample): string {
  const depths = depthsOf(pattern);
  const extract = compile(pattern);
  const bindings = extract(readSexp(datum));
  const holds = extract.variables.length === depths.size &&
    extract.variables.every((name) =>
      depths.has(name) &&
      (!bindings || hasDepth(bindings[name], depths.get(name)!))
    );
  if (!holds) throw new Error(`Wrong depths for ${text} on ${datum}`);
  const properties = [...depths].map(([name, depth]) =>
    `${JSON.stringify(name)}: any${"[]".repeat(depth)}`
  );
  return depths.size === 0 ? "unknown" : `{ ${properties.join("; ")} }`;
}

/** Patterns of one kind, and the share of them that must get a precise type. */
interface Group {
  readonly name: string;
  readonly notation: Notation;
  readonly samples: readonly Sample[];
  readonly share: number;
}

/** Texts that fill `length` characters in the ways that cost the checker most. */
function longTexts(length: number): string[] {
  const fill = (before: string, part: string, after: string) =>
    before +
    part.repeat((length - before.length - after.length) / part.length) + after;
  const names = Array.from(
    { length: length / 2 - 2 },
    (_, i) => String.fromCharCode(0x4e00 + i),
  );
  return [
    `(${names.join(" ")})`,
    `(or ${names.join(" ")})`,
    fill("(", "a ", ")"),
    fill("(", "()", "a)"),
    fill("#(", '""', "a)"),
    fill("`(", ",a ", ")"),
    fill("(", "(a b ...) ... ", ")"),
    fill("(a", " ", "b)"),
    fill("(", "a", ")"),
    fill('("', "\\\\", '" a)'),
    fill("(#|", "x", "|# a)"),
    fill("(", ";\n", "a)"),
    fill("(", "#;x ", "a)"),
  ];
}

/** Texts that nest `depth` levels deep. */
function deepTexts(depth: number): string[] {
  const nest = (before: string, after: string) =>
    `${before.repeat(depth)}a${after.repeat(depth)}`;
  return [
    nest("(", ")"),
    nest("(", " ...)"),
    nest("#(", ")"),
    nest("(or b ", ")"),
    nest("(b . ", ")"),
    nest("(b *** ", ")"),
    nest("(? ok? ", ")"),
    nest("(b and ", ")"),
    nest("(b ? ok? ", ")"),
    nest("(b not ", ")"),
    nest("(b or c ", ")"),
    nest("(b = same ", ")"),
    nest("'", ""),
    `${"`,".repeat(depth / 2)}a`,
    `${"`(,@".repeat(depth / 3)}a${")".repeat(depth / 3)}`,
  ];
}

function groupsOf(seed: number, count: number): Group[] {
  const random = new Random(seed);
  const group = (
    name: string,
    notation: Notation,
    samples: Sample[],
    share = 0.95,
  ): Group => ({ name, notation, samples, share });
  const draw = (notation: Notation, sample: (random: Random) => Sample) => {
    const samples: Sample[] = [];
    while (samples.length < count) {
      const drawn = sample(random);
      try {
        notation.pattern(drawn[0]);
        samples.push(drawn);
      } catch {
        // A text that is no pattern binds nothing to compare.
      }
    }
    return samples;
  };
  const fromVectors = (vectors: { pattern: string; datum: string }[]) =>
    vectors.map(({ pattern, datum }): Sample => [pattern, datum]);
  const unmatched = (texts: string[]) => texts.map((t): Sample => [t, "()"]);
  const jumbled = (random: Random): Sample => [jumble(random), "()"];
  const elements = (depth: number) =>
    `${"(p ".repeat(depth)},a${" ...)".repeat(depth)}`;
  return [
    group("Guile's vectors", SCHEME, fromVectors(schemeVectors)),
    group("SXML vectors", SXML, fromVectors(sxmlVectors)),
    group("SXML vectors as clauses", SXML_CLAUSE, fromVectors(sxmlVectors)),
    group("random Scheme", SCHEME, draw(SCHEME, schemeSample)),
    group("random Guile", GUILE, draw(GUILE, schemeSample)),
    group("random SXML", SXML, draw(SXML, sxmlSample)),
    group("random SXML clauses", SXML_CLAUSE, draw(SXML, sxmlSample)),
    group("random BPM", BPM, draw(BPM, bpmSample)),
    group("jumbled Scheme", SCHEME, draw(SCHEME, jumbled), 0),
    group("500 characters", SCHEME, unmatched(longTexts(500)), 1),
    group("898 characters", SCHEME, unmatched(longTexts(898)), 1),
    group("16 levels", SCHEME, unmatched(deepTexts(16)), 1),
    group("16 levels of SXML", SXML_CLAUSE, unmatched([elements(15)]), 1),
    group(
      "beyond the limits",
      SCHEME,
      unmatched([...longTexts(1200), ...deepTexts(17), ...deepTexts(48)]),
      0,
    ),
  ];
}

/** It is one line long, so that a line's number tells its clause. */
const HEADER = `import { matcher } from "${ROOT}match/mod.ts";
  import { bpmPattern, schemePattern, sxmlMatcher, sxmlPattern }
    from "${ROOT}match/sexp/mod.ts";
  import type { Same } from "${ROOT}match/_types/inputs/basics.ts";
  declare const scope: Record<"ok?" | "same" | "twice", () => unknown>;
  const chain = matcher<unknown>();
  type Verdict<Actual, Expected> = Same<Actual, Expected> extends true ? "precise"
    : 0 extends 1 & Actual ? { wrong: Actual }
    : string extends keyof Actual ? "dynamic" : { wrong: Actual };`
  .replaceAll("\n", "");

/** A program for the checker, and the way to read its errors. */
export interface NotationTrial {
  readonly text: string;
  /** The share of precise types in each group, and all that is wrong. */
  judge(errors: readonly string[]): { shares: string[]; faults: string[] };
}

/**
 * A clause for each vector, and for `count` random patterns of each notation. A
 * clause whose type is not precise gives an error, which tells whether that type
 * is dynamic or wrong.
 */
export function notationTrial(seed: number, count: number): NotationTrial {
  const groups = groupsOf(seed, count);
  const clauses = groups.flatMap((group) => {
    const { notation, samples } = group;
    const types = new Map(samples.map((sample) => [
      sample[0],
      expectedType(notation.pattern(sample[0]), sample),
    ]));
    return [...types].map(([text, type]) => ({
      group,
      line: `${notation.clause(JSON.stringify(text))}, (first) => { const _: ` +
        `"precise" = null! as Verdict<typeof first, ${type}>; });`,
    }));
  });
  return {
    text: [HEADER, ...clauses.map(({ line }) => line)].join("\n"),
    judge(errors) {
      const faults: string[] = [];
      const dynamic: Group[] = [];
      for (const error of errors) {
        const clause = clauses[Number(/\((\d+),\d+\)/.exec(error)?.[1]) - 2];
        if (clause && error.includes(`Type '"dynamic"' is not`)) {
          dynamic.push(clause.group);
        } else faults.push(`${error}\n  ${clause?.line ?? ""}`);
      }
      const shares = groups.map((group) => {
        const all = clauses.filter((clause) => clause.group === group).length;
        const precise = all - dynamic.filter((each) => each === group).length;
        const share = `${group.name}: ${precise} of ${all} are precise`;
        if (precise < group.share * all) faults.push(`Too few in ${share}`);
        return share;
      });
      return { shares, faults };
    },
  };
}
