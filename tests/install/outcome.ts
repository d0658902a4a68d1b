// Copies the programs of `programs/` into a folder, and checks their results.
import { transform } from "esbuild";
import { deepStrictEqual } from "node:assert/strict";
import { join } from "node:path";
import type { Outcome } from "./programs/exercise.ts";

const RESULTS: Outcome["results"] = {
  compiled: ["y", 0, "no rule", ["a", "b"]],
  inline: ["a", "b"],
  sexp: "(x λ)",
  split: ["key", "a=b"],
  graphemes: ["e\u0301", "🇳🇴", "!"],
  lines: ["one", "two"],
};

/** Throws unless the results are right, and code generation went as `codegen` says. */
export function assertOutcome(
  outcome: Outcome,
  codegen: Outcome["codegen"],
): void {
  deepStrictEqual(outcome, { results: RESULTS, codegen });
}

/** The source of a file of `programs/`. */
export function sourceOf(file: string): string {
  return Deno.readTextFileSync(new URL(`programs/${file}`, import.meta.url));
}

/** The sources of some of those files, by their names. */
export function programs(...files: string[]): Record<string, string> {
  return Object.fromEntries(files.map((file) => [file, sourceOf(file)]));
}

/** Writes a program into `folder` as JavaScript. */
export async function writeProgram(
  folder: string,
  name: string,
): Promise<void> {
  const { code } = await transform(sourceOf(`${name}.ts`), { loader: "ts" });
  const linked = code.replaceAll(/(from "\.\/\w+)\.ts"/g, '$1.js"');
  Deno.writeTextFileSync(join(folder, `${name}.js`), linked);
}

/** Writes `main.js`, which prints the outcome on the exports of some modules. */
export async function writeMain(
  folder: string,
  specifiers: readonly string[],
): Promise<void> {
  await writeProgram(folder, "exercise");
  const lines = [
    'import { exercise } from "./exercise.js";',
    ...specifiers.map((s, i) => `import * as m${i} from ${JSON.stringify(s)};`),
    `const tenon = { ${specifiers.map((_, i) => `...m${i}`).join(", ")} };`,
    "console.log(JSON.stringify(await exercise(tenon)));",
  ];
  Deno.writeTextFileSync(join(folder, "main.js"), lines.join("\n"));
}
