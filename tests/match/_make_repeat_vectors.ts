// Writes tests/data/repeated_variables.json: random Scheme patterns whose variables
// repeat across runs, with the answers of Guile's `(ice-9 match)`. It needs `guile`
// on the PATH, and prints how many cases it left out.
//
//   deno run -A tests/match/_make_repeat_vectors.ts [seed] [count] [file]
import { Random } from "../_random.ts";

const [seed = 1, count = 400] = Deno.args.slice(0, 2).map(Number);
const file = Deno.args[2] ??
  new URL("../data/repeated_variables.json", import.meta.url);
const random = new Random(seed);
const times = <T>(length: number, make: (i: number) => T) =>
  Array.from({ length }, (_, i) => make(i));

/** A variable, a literal, or a list whose item at `run` has an ellipsis. */
type Pattern = string | number | { items: Pattern[]; run: number };

function patternOf(depth: number): Pattern {
  if (depth === 0 || random.below(4) === 0) {
    return random.pick(["x", "x", "y", "y", 3]);
  }
  const items = times(random.pick([1, 1, 2, 2, 3]), () => patternOf(depth - 1));
  return { items, run: random.below(4) > 0 ? random.below(items.length) : -1 };
}

function textOf(pattern: Pattern): string {
  if (typeof pattern !== "object") return `${pattern}`;
  const items = pattern.items
    .map((item, i) => textOf(item) + (i === pattern.run ? " ..." : ""));
  return `(${items.join(" ")})`;
}

/** A list that has an ellipsis. */
type Run = Extract<Pattern, object>;

/** An occurrence of a variable, inside some runs, outermost first. */
interface Use {
  name: string;
  runs: Run[];
}

function usesIn(pattern: Pattern, runs: Run[] = []): Use[] {
  if (typeof pattern === "number") return [];
  if (typeof pattern === "string") return [{ name: pattern, runs }];
  return pattern.items.flatMap((item, i) =>
    usesIn(item, i === pattern.run ? [...runs, pattern] : runs)
  );
}

const isCompound = ({ items, run }: Run) => typeof items[run] === "object";

/** For each repeat across runs: the runs that collected its variable, and its own runs. */
function repeatsIn(uses: Use[]): [collected: Run[], own: Run[]][] {
  return uses.flatMap(({ name, runs }) => {
    const first = uses.find((use) => use.name === name)!.runs;
    const collected = first.filter((run) => !runs.includes(run));
    const own = runs.filter((run) => !first.includes(run));
    return collected.length + own.length > 0 ? [[collected, own]] : [];
  });
}

/** Why Guile's answer for a repeat need not be Tenon's. */
function departureOf([collected, own]: [Run[], Run[]]): string | undefined {
  // Guile forgets these variables, unless an element follows their run.
  if (
    collected.some((it) => isCompound(it) && it.run === it.items.length - 1)
  ) {
    return "collected by a compound run that ends its list";
  }
  if (own.length === 0) return undefined;
  // Guile compares `x ...` with the whole list, and `(x) ...` with each element.
  const isBare = !isCompound(own.at(-1)!);
  if (collected.length === 0) {
    return isBare ? "bound outside a run, then bare in one" : undefined;
  }
  return isBare && (collected.length === 1 || own.length === 1)
    ? undefined
    : "collected, then inside a compound run";
}

/** Data that often matches: most runs have one width, and most atoms follow their index. */
function datumOf(pattern: Pattern, width: number, index?: number): string {
  const isOdd = random.below(25) === 0;
  if (typeof pattern === "number") return isOdd ? "4" : "3";
  if (typeof pattern === "string") {
    if (index !== undefined) return `${isOdd ? 9 : index}`;
    return random.pick(["0", `(${times(width, (i) => i).join(" ")})`]);
  }
  const items = pattern.items.flatMap((item, i) =>
    i === pattern.run
      ? times(isOdd ? random.below(3) : width, (n) => datumOf(item, width, n))
      : datumOf(item, width, index)
  );
  return `(${items.join(" ")})`;
}

const cases = [];
const leftOut: Record<string, number> = {};
while (cases.length < count) {
  const items = times(
    2 + random.below(2),
    () => patternOf(random.pick([1, 1, 2, 3])),
  );
  const pattern = { items, run: -1 };
  const uses = usesIn(pattern);
  const repeats = repeatsIn(uses);
  if (repeats.length === 0) continue;
  const kind = repeats.map(departureOf).find(Boolean);
  if (kind) leftOut[kind] = (leftOut[kind] ?? 0) + 1;
  else {
    const names = [...new Set(uses.map(({ name }) => name))];
    const datum = datumOf(pattern, random.pick([0, 1, 2, 2, 3]));
    cases.push({ pattern: textOf(pattern), datum, names });
  }
}

const program = cases.map(({ pattern, datum, names }) =>
  `(catch #t (lambda () (match '${datum} (${pattern} (format #t "${
    "~s;".repeat(names.length)
  }" ${names.join(" ")})) (_ #f))) (lambda _ (display "error"))) (newline)`
);
const script = Deno.makeTempFileSync({ suffix: ".scm" });
Deno.writeTextFileSync(
  script,
  ["(use-modules (ice-9 match))", ...program].join("\n"),
);
const guile = new Deno.Command("guile", {
  args: ["--no-auto-compile", script],
  stderr: "inherit",
}).outputSync();
Deno.removeSync(script);
if (!guile.success) throw new Error("Cannot make vectors: Guile failed");
const answers = new TextDecoder().decode(guile.stdout).split("\n");
const lines = cases.map(({ pattern, datum, names }, i) => {
  const values = answers[i]!.split(";");
  const bindings = answers[i]
    ? Object.fromEntries(names.map((name, k) => [name, values[k]]))
    : null;
  return JSON.stringify({ pattern, datum, bindings });
});
Deno.writeTextFileSync(file, `[\n${lines.join(",\n")}\n]\n`);
console.log(`Kept ${cases.length}, and left out`, leftOut);
