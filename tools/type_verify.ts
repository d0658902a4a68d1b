// Checks the types under Deno's checker and TypeScript 5.9, with and without
// `exactOptionalPropertyTypes`: the type tests, random chains against the
// engine, editor completion and the wording of errors.
//
//     deno task types:verify [seed] [number of chains]
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { errorsIn, programOf, ROOT } from "./_checker.ts";
import { wrongCompletions, wrongMessages } from "./_editor.ts";
import { trialOf } from "./_soundness/program.ts";

const TESTS = `${ROOT}tests/match/types/`;
const tests = readdirSync(TESTS, { recursive: true, encoding: "utf8" }).filter((
  name,
) => name.endsWith(".ts")).map((name) => TESTS + name.replaceAll("\\", "/"));

/** What the tests use of their host, which plain TypeScript does not know. */
const HOST = `
declare const Deno: { test(name: string, body: () => void): void };
declare module "node:assert/strict" {
  const assert: ((value: unknown) => asserts value) &
    Record<"equal" | "deepEqual" | "throws", (...args: unknown[]) => void>;
  export default assert;
}`;

function underTypeScript(trial: string, exact: boolean): string[] {
  const path = `${ROOT}trial.ts`;
  const texts = { [path]: trial, [`${ROOT}host.d.ts`]: HOST };
  const program = programOf(tests, texts, exact);
  return program.getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(ROOT))
    .flatMap(({ fileName }) => errorsIn(program, fileName))
    .map(({ path, line, message }) => `${path}:${line}: ${message}`);
}

async function underDeno(
  trial: string,
  exact: boolean,
  folder: string,
): Promise<string[]> {
  const { compilerOptions, imports } = JSON.parse(
    Deno.readTextFileSync(`${ROOT}deno.json`),
  );
  const config = join(folder, "deno.json"), entry = join(folder, "trial.ts");
  Deno.writeTextFileSync(
    config,
    JSON.stringify({
      compilerOptions: {
        ...compilerOptions,
        exactOptionalPropertyTypes: exact,
      },
      imports: {
        ...imports,
        "@tenon/tenon": pathToFileURL(`${ROOT}match/mod.ts`),
      },
    }),
  );
  Deno.copyFileSync(`${ROOT}deno.lock`, join(folder, "deno.lock"));
  const links = tests.map((path) => `import "${pathToFileURL(path)}";`);
  Deno.writeTextFileSync(entry, [trial, ...links].join("\n"));
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["check", "--quiet", "--config", config, entry],
  }).output();
  return success ? [] : [new TextDecoder().decode(stderr)];
}

function report(what: string, faults: string[]): boolean {
  console.log(`${faults.length === 0 ? "ok    " : "FAILED"} ${what}`);
  for (const fault of faults) console.log(fault);
  if (faults.length > 0) Deno.exitCode = 1;
  return faults.length === 0;
}

const [seed = 1, count = 40] = Deno.args.map(Number);
if (![seed, count].every((n) => Number.isInteger(n) && n >= 0)) {
  console.error("Usage: deno task types:verify [seed] [number of chains]");
  Deno.exit(2);
}
for (const exact of [true, false]) {
  const { text, complete, incomplete } = trialOf(seed, count, exact);
  const folder = Deno.makeTempDirSync({ prefix: "tenon-types-" });
  console.log(
    `exactOptionalPropertyTypes ${exact ? "on" : "off"}, seed ${seed}: ` +
      `${complete} complete and ${incomplete} incomplete chains, and the tests`,
  );
  // Deno checks in a process of its own meanwhile.
  const denoFaults = underDeno(text, exact, folder);
  const passed = [
    report("TypeScript 5.9", underTypeScript(text, exact)),
    report("Deno", await denoFaults),
  ];
  if (passed.every(Boolean)) Deno.removeSync(folder, { recursive: true });
  else console.log(`The chains are in ${join(folder, "trial.ts")}`);
}
report("completion in an editor", wrongCompletions());
report("wording of errors", wrongMessages());
