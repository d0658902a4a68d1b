// Prints what the same programs cost TypeScript 5.9 with Tenon and with
// ts-pattern. It fails if Tenon gives a wrong verdict, or misses its margin.
import { errorsIn, programOf, ROOT } from "./_checker.ts";

/** How many times fewer instantiations a program with a target must take. */
const MARGIN = 5;

/** A complete match. The two libraries write these clauses alike. */
interface Job {
  readonly name: string;
  readonly input: string;
  readonly clauses: string[];
  readonly hasTarget: boolean;
}

const range = (length: number) => Array.from({ length }, (_, i) => i);

function taggedUnion(size: number, hasTarget: boolean): Job {
  return {
    name: `${size}-member tagged union`,
    input: range(size).map((i) => `{ type: "t${i}"; v${i}: number }`).join(
      " | ",
    ),
    clauses: range(size).map((i) => `{ type: "t${i}" }, (x) => x.v${i}`),
    hasTarget,
  };
}

function fieldsOfNine(count: number): Job {
  const nine = range(9).map((i) => `"s${i}"`);
  return {
    name: `${count} fields of nine strings`,
    input: `{ ${
      range(count).map((i) => `f${i}: ${nine.join(" | ")}`).join("; ")
    } }`,
    clauses: [
      `{ ${range(count).map((i) => `f${i}: ${nine[i]}`).join(", ")} }, () => 0`,
      ...nine.map((literal) => `{ f0: ${literal} }, () => 1`),
    ],
    hasTarget: true,
  };
}

interface Cost {
  readonly instantiations: number;
  readonly ms: number;
  readonly error: string | undefined;
}

/** Checks one program afresh. The library counts as far as the program uses it. */
function costOf(library: string, input: string, clauses: string[]): Cost {
  const path = `${ROOT}cost.ts`;
  const text = `import { match } from "${library}";
    type Input = ${input};
    declare const value: Input;
    const result: number = match(value)
      ${clauses.map((clause) => `.with(${clause})`).join("\n")}
      .exhaustive();`;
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

const small = taggedUnion(8, false);
// The first check would also pay for compiling the checker itself.
for (const library of ["@tenon/tenon", "ts-pattern"]) {
  costOf(library, small.input, small.clauses);
}

console.log(
  "| Program | Tenon | ts-pattern | Fewer |\n| --- | --- | --- | --- |",
);
for (
  const job of [taggedUnion(100, true), fieldsOfNine(3), fieldsOfNine(5), small]
) {
  const { name, input, clauses, hasTarget } = job;
  const ours = costOf("@tenon/tenon", input, clauses);
  const theirs = costOf("ts-pattern", input, clauses);
  const ratio = theirs.instantiations / ours.instantiations;
  console.log(
    `| ${name} | ${cell(ours)} | ${cell(theirs)} | ${ratio.toFixed(1)}× |`,
  );
  const incomplete = costOf("@tenon/tenon", input, clauses.slice(0, -1));
  if (ours.error || !incomplete.error?.includes("MissingCases")) {
    console.error(`${name}: Tenon gives a wrong verdict`);
    Deno.exitCode = 1;
  }
  if (hasTarget && ratio < MARGIN) {
    console.error(`${name}: the target is ${MARGIN}× fewer instantiations`);
    Deno.exitCode = 1;
  }
}
