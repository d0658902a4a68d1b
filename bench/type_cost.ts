// Prints what the same programs cost TypeScript 5.9 with Tenon and with
// ts-pattern: type instantiations, time, and the memory that the checker keeps.
// It fails if Tenon gives a wrong verdict, or misses a row's target.
//
//     deno task types:cost [part of a row's name]...
import { errorsIn, programOf, ROOT } from "../tests/checker/checker.ts";
import { schemeClauses } from "./_scheme_clauses.ts";
import { type Job, JOBS, shortChains } from "./_type_programs.ts";

const TENON = "@tenon/tenon";
const PEER = "ts-pattern";
const SCHEME = "100 Scheme clauses";

interface Cost {
  readonly instantiations: number;
  readonly ms: number;
  readonly bytes: number;
  readonly error: string | undefined;
}

function exitWith(message: string): never {
  console.error(message);
  Deno.exit(2);
}

const collectGarbage = (globalThis as { gc?: () => void }).gc ??
  exitWith("Cannot measure memory: run with --v8-flags=--expose-gc");

function liveBytes(): number {
  collectGarbage();
  return Deno.memoryUsage().heapUsed;
}

/** Checks one program afresh. The library counts as far as the program uses it. */
function costOf(library: string, body: string): Cost {
  const path = `${ROOT}cost.ts`;
  const text = `import { match, P } from "${library}";\n${
    library === PEER ? body.replaceAll("P.or(", "P.union(") : body
  }`;
  const program = programOf([], { [path]: text }, true);
  program.getTypeChecker();
  const before = liveBytes();
  const start = performance.now();
  const [error] = errorsIn(program, path);
  return {
    ms: performance.now() - start,
    bytes: liveBytes() - before,
    instantiations: program.getInstantiationCount(),
    error: error?.message,
  };
}

const twoDigits = (n: number) =>
  n.toLocaleString("en", { maximumSignificantDigits: 2 });

function cell({ instantiations, ms, bytes, error }: Cost): string {
  const figures = `${instantiations.toLocaleString("en")} in ${
    twoDigits(ms / 1000)
  } s, ${twoDigits(bytes / 1e6)} MB`;
  return error ? `${figures}, fails: "${error.split(/[.\n]/)[0]}"` : figures;
}

function fail(message: string): void {
  console.error(message);
  Deno.exitCode = 1;
}

function printRow(name: string, ours: Cost, theirs: Cost, note = ""): void {
  const ratios = (["instantiations", "bytes"] as const)
    .map((key) => `${twoDigits(ours[key] / theirs[key])}×`).join(" | ");
  console.log(
    `| ${name} | ${cell(ours)} | ${note}${cell(theirs)} | ${ratios} |`,
  );
}

function compareWithPeer(job: Job): void {
  const { name, margin = 0, memoryLimit = Infinity } = job;
  const ours = costOf(TENON, job.text);
  const theirs = costOf(PEER, job.text);
  printRow(name, ours, theirs);
  if (
    ours.error || !costOf(TENON, job.incomplete).error?.includes("MissingCases")
  ) fail(`${name}: Tenon gives a wrong verdict`);
  if (theirs.instantiations / ours.instantiations < margin) {
    fail(`${name}: the target is ${margin}× fewer instantiations`);
  }
  if (ours.bytes / theirs.bytes > memoryLimit) {
    fail(`${name}: the target is at most ${memoryLimit}× the memory`);
  }
}

/** ts-pattern has no Scheme notation, so this row's peer is Tenon's own array patterns. */
function compareNotation(): void {
  const notation = costOf(TENON, schemeClauses("notation"));
  const arrays = costOf(TENON, schemeClauses("arrays"));
  printRow(SCHEME, notation, arrays, "none; as Tenon's array patterns, ");
  if (notation.error || arrays.error) {
    fail(`${SCHEME}: Tenon gives a wrong verdict`);
  }
}

const names = [...JOBS.map(({ name }) => name), SCHEME];
for (const part of Deno.args) {
  if (names.some((name) => name.includes(part))) continue;
  exitWith(`No row's name has "${part}". The rows are:\n${names.join("\n")}`);
}
const isChosen = (name: string) =>
  Deno.args.length === 0 || Deno.args.some((part) => name.includes(part));

// The first check would also pay for compiling the checker itself.
for (const library of [TENON, PEER]) costOf(library, shortChains(40).text);

console.log("| Program | Tenon | ts-pattern | Instantiations | Memory |");
console.log("| --- | --- | --- | --- | --- |");
for (const job of JOBS) if (isChosen(job.name)) compareWithPeer(job);
if (isChosen(SCHEME)) compareNotation();
