// Prints what the same programs cost TypeScript 5.9 with Tenon and with
// ts-pattern. It fails if Tenon gives a wrong verdict, or misses its margin.
//
//     deno task types:cost [part of a program's name]
import { errorsIn, programOf, ROOT } from "../tests/checker/checker.ts";

/** Complete matches, which the two libraries write alike. */
interface Job {
  readonly name: string;
  readonly text: string;
  /** The same, short of a clause. */
  readonly incomplete: string;
  /** How many times fewer instantiations Tenon must take. */
  readonly margin: number;
}

const range = (length: number) => Array.from({ length }, (_, i) => i);

const chain = (clauses: string[]) =>
  `match(value)${
    clauses.map((clause) => `.with(${clause})`).join("\n")
  }.exhaustive()`;

/** The kinds of chain that applications write, as an input type and its clauses. */
const SHORT: readonly ((i: number) => [input: string, clauses: string[]])[] = [
  (i) => [
    `"a${i}" | "b${i}" | "c${i}"`,
    [`"a${i}", () => 1`, `"b${i}", () => 2`, `"c${i}", () => 3`],
  ],
  (i) => [
    `{ type: "ok${i}"; n${i}: number } | { type: "no${i}"; why${i}: string }`,
    [
      `{ type: "ok${i}" }, (x) => x.n${i}`,
      `{ type: "no${i}" }, (x) => x.why${i}.length`,
    ],
  ],
  (i) => [
    `{ id${i}: number; user: { name${i}: string | null; age: number } }`,
    [
      `{ user: { name${i}: P.string } }, (x) => x.user.name${i}.length`,
      `{ user: { name${i}: null } }, () => 0`,
    ],
  ],
  (i) => [
    `{ status: E${i}; n${i}: number }; enum E${i} { A = "a", B = "b", C = "c" }`,
    [
      `{ status: E${i}.A }, (x) => x.n${i}`,
      `{ status: E${i}.B }, () => 2`,
      `{ status: E${i}.C }, () => 3`,
    ],
  ],
];

function shortChains(count: number, kinds: typeof SHORT = SHORT): Job {
  const textOf = (length: number, skipped: number) =>
    range(length).map((i) => {
      const [input, clauses] = kinds[i % kinds.length]!(i);
      return `type T${i} = ${input};
        const f${i} = (value: T${i}): number => ${
        chain(clauses.slice(skipped))
      };`;
    }).join("\n");
  return {
    name: `${count} short chains`,
    text: textOf(count, 0),
    incomplete: textOf(1, 1),
    margin: 2,
  };
}

function oneChain(
  name: string,
  input: string,
  clauses: string[],
  margin: number,
): Job {
  const textOf = (clauses: string[]) =>
    `type Input = ${input};
    declare const value: Input;
    const result: number = ${chain(clauses)};`;
  return {
    name,
    text: textOf(clauses),
    incomplete: textOf(clauses.slice(0, -1)),
    margin,
  };
}

function taggedUnion(size: number, margin: number): Job {
  return oneChain(
    `${size}-member tagged union`,
    range(size).map((i) => `{ type: "t${i}"; v${i}: number }`).join(" | "),
    range(size).map((i) => `{ type: "t${i}" }, (x) => x.v${i}`),
    margin,
  );
}

function fieldsOfNine(count: number, margin: number): Job {
  const nine = range(9).map((i) => `"s${i}"`);
  return oneChain(
    `${count} fields of nine strings`,
    `{ ${range(count).map((i) => `f${i}: ${nine.join(" | ")}`).join("; ")} }`,
    [
      `{ ${range(count).map((i) => `f${i}: ${nine[i]}`).join(", ")} }, () => 0`,
      ...nine.map((literal) => `{ f0: ${literal} }, () => 1`),
    ],
    margin,
  );
}

interface Cost {
  readonly instantiations: number;
  readonly ms: number;
  readonly error: string | undefined;
}

/** Checks one program afresh. The library counts as far as the program uses it. */
function costOf(library: string, body: string): Cost {
  const path = `${ROOT}cost.ts`;
  const text = `import { match, P } from "${library}";\n${body}`;
  const program = programOf([], { [path]: text }, true);
  program.getTypeChecker();
  const start = performance.now();
  const [error] = errorsIn(program, path);
  return {
    ms: performance.now() - start,
    instantiations: program.getInstantiationCount(),
    error: error?.message,
  };
}

function cell({ instantiations, ms, error }: Cost): string {
  const figures = `${instantiations.toLocaleString("en")} in ${
    (ms / 1000).toFixed(2)
  } s`;
  return error ? `${figures}, fails: "${error.split(/[.\n]/)[0]}"` : figures;
}

// The first check would also pay for compiling the checker itself.
for (const library of ["@tenon/tenon", "ts-pattern"]) {
  costOf(library, shortChains(40).text);
}

const JOBS = [
  shortChains(400),
  // The worst of the four kinds. ts-pattern does next to nothing for a literal.
  {
    ...shortChains(100, SHORT.slice(0, 1)),
    name: "100 chains of literals",
    margin: 0.4,
  },
  taggedUnion(100, 6),
  fieldsOfNine(3, 60),
  fieldsOfNine(5, 119),
  taggedUnion(8, 1),
];

console.log(
  "| Program | Tenon | ts-pattern | Fewer |\n| --- | --- | --- | --- |",
);
for (const { name, text, incomplete, margin } of JOBS) {
  if (!name.includes(Deno.args[0] ?? "")) continue;
  const ours = costOf("@tenon/tenon", text);
  const theirs = costOf("ts-pattern", text);
  const ratio = theirs.instantiations / ours.instantiations;
  console.log(
    `| ${name} | ${cell(ours)} | ${cell(theirs)} | ${ratio.toFixed(1)}× |`,
  );
  if (
    ours.error ||
    !costOf("@tenon/tenon", incomplete).error?.includes("MissingCases")
  ) {
    console.error(`${name}: Tenon gives a wrong verdict`);
    Deno.exitCode = 1;
  }
  if (ratio < margin) {
    console.error(`${name}: the target is ${margin}× fewer instantiations`);
    Deno.exitCode = 1;
  }
}
