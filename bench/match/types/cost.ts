// Prints what the same programs cost TypeScript 5.9 with Tenon and with
// ts-pattern: type instantiations, time, and the memory that the checker keeps.
// It fails if Tenon gives a wrong verdict, or misses a row's target.
//
//     deno task types:cost [part of a row's name]...
import type { Cost } from "./_check.ts";
import { schemeClauses } from "./_scheme_clauses.ts";
import { type Job, JOBS } from "./_programs.ts";

const TENON = "@tenon/tenon";
const PEER = "ts-pattern";
const SCHEME = "100 Scheme clauses";

/** Checks one program in a fresh process, where no earlier program holds memory. */
async function costOf(library: string, body: string): Promise<Cost> {
  const checker = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "--allow-all",
      "--v8-flags=--expose-gc",
      import.meta.resolve("./_check.ts"),
    ],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const text = `import { match, P } from "${library}";\n${
    library === PEER ? body.replaceAll("P.or(", "P.union(") : body
  }`;
  await new Blob([text]).stream().pipeTo(checker.stdin);
  const { success, stdout } = await checker.output();
  if (!success) {
    throw new Error(`Cannot measure ${library}: the checker failed`);
  }
  return JSON.parse(new TextDecoder().decode(stdout));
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

async function compareWithPeer(job: Job): Promise<void> {
  const { name, margin = 0, memoryLimit = Infinity } = job;
  const ours = await costOf(TENON, job.text);
  const theirs = await costOf(PEER, job.text);
  printRow(name, ours, theirs);
  const short = await costOf(TENON, job.incomplete);
  if (
    ours.error || !short.error?.includes("MissingCases")
  ) fail(`${name}: Tenon gives a wrong verdict`);
  if (theirs.instantiations / ours.instantiations < margin) {
    fail(`${name}: the target is ${margin}× fewer instantiations`);
  }
  if (ours.bytes / theirs.bytes > memoryLimit) {
    fail(`${name}: the target is at most ${memoryLimit}× the memory`);
  }
}

/** ts-pattern has no Scheme notation, so this row's peer is Tenon's own array patterns. */
async function compareNotation(): Promise<void> {
  const notation = await costOf(TENON, schemeClauses("notation"));
  const arrays = await costOf(TENON, schemeClauses("arrays"));
  printRow(SCHEME, notation, arrays, "none; as Tenon's array patterns, ");
  if (notation.error || arrays.error) {
    fail(`${SCHEME}: Tenon gives a wrong verdict`);
  }
}

const names = [...JOBS.map(({ name }) => name), SCHEME];
for (const part of Deno.args) {
  if (names.some((name) => name.includes(part))) continue;
  console.error(
    `No row's name has "${part}". The rows are:\n${names.join("\n")}`,
  );
  Deno.exit(2);
}
const isChosen = (name: string) =>
  Deno.args.length === 0 || Deno.args.some((part) => name.includes(part));

console.log("| Program | Tenon | ts-pattern | Instantiations | Memory |");
console.log("| --- | --- | --- | --- | --- |");
for (const job of JOBS) if (isChosen(job.name)) await compareWithPeer(job);
if (isChosen(SCHEME)) await compareNotation();
