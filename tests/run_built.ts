// Runs the matcher's tests, the manual's examples and examples/ through the
// plugin, with code generation forbidden.
import assert from "node:assert/strict";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const BUILT = [
  "--allow-all",
  "--preload=./plugin/register.ts",
  "--v8-flags=--disallow-code-generation-from-strings",
];
const EXAMPLES = [
  ["idioms.ts"],
  ["algebra.ts"],
  ["logs.ts"],
  ["grep.ts", "`(define (,name . ,_) . ,_)", "examples/data"],
];

/** Fails unless the hook is at work. */
const PROBE = `import { isMatch } from "@tenon/tenon";
if (String(() => isMatch(1, 1)).includes("isMatch")) throw new Error("Not built");`;

function deno(args: string[], stdout: "inherit" | "piped"): Deno.CommandOutput {
  const options = { args, cwd: ROOT, stdout, stderr: "inherit" } as const;
  const output = new Deno.Command(Deno.execPath(), options).outputSync();
  assert(output.success, `deno ${args[0]} failed with the plugin`);
  return output;
}

/** Writes each example of the manual to a file: no hook sees those of `--doc`. */
function writeExamples(folder: string): string[] {
  const pages = [...Deno.readDirSync(join(ROOT, "docs"))]
    .map(({ name }) => `docs/${name}`).filter((name) => name.endsWith(".md"));
  return ["README.md", ...pages].flatMap((page) => {
    const blocks = Deno.readTextFileSync(join(ROOT, page)).matchAll(
      /^```ts\n([^]*?)^```/gm,
    );
    return [...blocks].map(([, code], i) => {
      const file = join(folder, `${page.replace(/\W/g, "_")}_${i + 1}.ts`);
      Deno.writeTextFileSync(file, code!);
      return file;
    });
  });
}

const folder = Deno.makeTempDirSync({ prefix: "tenon-built-" });
try {
  const probe = join(folder, "probe.ts");
  Deno.writeTextFileSync(probe, PROBE);
  const files = ["tests/match", probe, ...writeExamples(folder)];
  const options = [
    "--no-check",
    "--parallel",
    "--reporter=dot",
    "--config=deno.json",
  ];
  deno(["test", ...options, ...BUILT, ...files], "inherit");
} finally {
  Deno.removeSync(folder, { recursive: true });
}
for (const [name, ...args] of EXAMPLES) {
  const [plain, built] = [["--allow-read"], BUILT].map((flags) =>
    new TextDecoder().decode(
      deno(["run", ...flags, `examples/${name}`, ...args], "piped").stdout,
    )
  );
  assert.equal(
    built,
    plain,
    `examples/${name} prints something else when built`,
  );
}
