// The programs that `cost.ts` gives to the type checker.

/** A program whose matches are complete. For ts-pattern, `P.or` becomes `P.union`. */
export interface Job {
  readonly name: string;
  readonly text: string;
  /** The same program with a clause missing, which must not compile. */
  readonly incomplete: string;
  /** The least ratio of ts-pattern's instantiations to Tenon's. */
  readonly margin?: number;
  /** The greatest ratio of Tenon's memory to ts-pattern's. */
  readonly memoryLimit?: number;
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

/** `count` short chains, each on a type of its own. */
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

const keys = (prefix: string, count: number) =>
  range(count).map((i) => `"${prefix}${i}"`);

const SOME_KEYS = keys("key", 500).join(", ");

/** One clause on large unions of strings, as when a program tests for a translation key. */
function onKeys(name: string, input: string, clause: string): Job {
  const start = `type Key = ${keys("key", 2000).join(" | ")};
    type Other = ${keys("other", 70).join(" | ")};
    declare function isKey(text: unknown): text is Key;
    declare const value: ${input};
    const result: number = match(value).with(${clause}, (key) => key.length)`;
  return {
    name,
    text: `${start}.otherwise((other) => other.length);`,
    incomplete: `${start}.exhaustive();`,
    memoryLimit: 2,
  };
}

/** The rows of the table. */
export const JOBS: readonly Job[] = [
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
  onKeys("2,000-key guard in P.when", `Other | "key0"`, "P.when(isKey)"),
  onKeys(
    "2,000-key guard after a pattern",
    `Other | "key0"`,
    "P.string, isKey",
  ),
  onKeys("P.or of 500 literals in 2,070", "Other | Key", `P.or(${SOME_KEYS})`),
  onKeys(
    "P.not of 500 literals in 2,070",
    "Other | Key",
    `P.not(P.or(${SOME_KEYS}))`,
  ),
];
