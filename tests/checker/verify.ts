// Checks the types under the oldest TypeScript, the project's and the newest: the
// type tests, generated programs against the engine, editor completion and the
// wording of errors.
//
//     deno task types:verify [seed] [number of chains]
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "./checker.ts";
import { type Job, underTypeScript } from "./tsc.ts";
import { wrongCompletions, wrongMessages } from "./editor.ts";
import { notationTrial } from "./notations.ts";
import { positionLines } from "./soundness/positions.ts";
import { IMPORTS, trialOf } from "./soundness/program.ts";

const OLDEST = "5.4.5";
const NEWEST = "7.1.2";

const TESTS = `${ROOT}tests/match/types/`;
const tests = readdirSync(TESTS, { recursive: true, encoding: "utf8" }).filter((
  name,
) => name.endsWith(".ts")).map((name) => TESTS + name.replaceAll("\\", "/"));

function report(what: string, faults: string[]): void {
  console.log(`${faults.length === 0 ? "ok    " : "FAILED"} ${what}`);
  for (const fault of faults) console.log(fault);
  if (faults.length > 0) Deno.exitCode = 1;
}

const [seed = 1, count = 40] = Deno.args.map(Number);
if (![seed, count].every((n) => Number.isInteger(n) && n >= 0)) {
  console.error("Usage: deno task types:verify [seed] [number of chains]");
  Deno.exit(2);
}
const folder = Deno.makeTempDirSync({ prefix: "tenon-types-" });

function save(name: string, text: string): string {
  Deno.writeTextFileSync(join(folder, name), text);
  return join(folder, name);
}

/** The tests and random chains, with or without `exactOptionalPropertyTypes`. */
function jobFor(exact: boolean): Job {
  const { text, complete, incomplete } = trialOf(seed, count, exact);
  const name = exact ? "exact" : "loose";
  console.log(
    `${name} optional keys, seed ${seed}: ` +
      `${complete} complete and ${incomplete} incomplete chains`,
  );
  return {
    name,
    exact,
    folder,
    files: [save(`${name}.ts`, text), ...tests],
  };
}

const exact = jobFor(true);
const loose = jobFor(false);
const positions: Job = {
  ...exact,
  name: "every constructor in every position",
  files: [save("positions.ts", [IMPORTS, ...positionLines()].join("\n"))],
};

/** Checks each job in turn, each in a process of its own. */
async function lane(...runs: [version: string, job: Job][]): Promise<void> {
  for (const [version, job] of runs) {
    report(
      `TypeScript ${version}, ${job.name}`,
      await underTypeScript(version, job),
    );
  }
}

const notations = notationTrial(seed, count);
const notationJob: Job = {
  ...exact,
  name: "variables of the notations",
  files: [save("notations.ts", notations.text)],
};

/** Checks the notations' clauses, whose errors tell which types are not precise. */
async function checkNotations(version: string): Promise<void> {
  const { shares, faults } = notations.judge(
    await underTypeScript(version, notationJob),
  );
  report(`TypeScript ${version}, ${notationJob.name}`, faults);
  for (const share of shares) console.log(`         ${share}`);
}

const lanes = Promise.all([
  lane([OLDEST, exact], [NEWEST, exact], [NEWEST, positions]).then(() =>
    checkNotations(NEWEST)
  ),
  lane([ts.version, loose], [NEWEST, loose]).then(() => checkNotations(OLDEST)),
]);
report("completion in an editor", wrongCompletions());
report("wording of errors", wrongMessages());
await lanes;
if (Deno.exitCode === 0) Deno.removeSync(folder, { recursive: true });
else console.log(`The generated programs are in ${folder}`);
