// Prints what each main entry costs a script that imports it by URL: the requests
// of its first run, and the time that it adds to each later start.
//
//   deno task startup [RUNS]
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { serve } from "../tests/install/server.ts";

const ENTRIES = [
  "mod.ts",
  "match/mod.ts",
  "match/matcher.ts",
  "match/match.ts",
  "match/is_match.ts",
  "match/patterns/mod.ts",
  "match/variables.ts",
  "match/equal.ts",
  "match/sexp/mod.ts",
  "match/sexp/read_sexp.ts",
  "regex/mod.ts",
  "regex/split.ts",
];

const runs = Number(Deno.args[0] ?? 31);
if (!Number.isInteger(runs) || runs < 1) {
  throw new RangeError(
    `Cannot time start-up: RUNS must be a positive integer, received ${
      Deno.args[0]
    }`,
  );
}

const folder = Deno.makeTempDirSync({ prefix: "tenon-startup-" });
let requests = 0;
await using files = serve(fileURLToPath(new URL("..", import.meta.url)));
await using counter = Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen(): void {} },
  (request) => {
    requests++;
    const url = new URL(request.url);
    url.port = String(files.addr.port);
    return fetch(url);
  },
);
const host = `127.0.0.1:${counter.addr.port}`;

/** A script with a cache of its own, and the milliseconds that its runs took. */
class Script {
  readonly times: number[] = [];
  readonly #folder = Deno.makeTempDirSync({ dir: folder });

  constructor(text: string) {
    Deno.writeTextFileSync(join(this.#folder, "main.ts"), text);
  }

  async run(): Promise<number> {
    const start = performance.now();
    const { success } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--quiet", `--allow-import=${host}`, "main.ts"],
      cwd: this.#folder,
      env: { DENO_DIR: join(this.#folder, "cache"), DENO_NO_UPDATE_CHECK: "1" },
      stderr: "inherit",
    }).output();
    if (!success) throw new Error("Cannot time start-up: a script failed");
    return performance.now() - start;
  }

  get median(): number {
    return this.times.toSorted((a, b) => a - b)[this.times.length >> 1]!;
  }
}

try {
  const empty = new Script("");
  const scripts = ENTRIES.map((path) =>
    new Script(`import "http://${host}/${path}";`)
  );
  const counts = [];
  await empty.run();
  for (const script of scripts) {
    requests = 0;
    await script.run();
    counts.push(requests);
  }
  // The scripts take turns, so that a busy moment slows all of them alike.
  for (let round = 0; round < runs; round++) {
    for (const script of [empty, ...scripts]) {
      script.times.push(await script.run());
    }
  }
  console.log(
    "| Entry | Requests | Added to each start |\n| --- | --- | --- |",
  );
  for (const [index, path] of ENTRIES.entries()) {
    const added = (scripts[index]!.median - empty.median).toFixed(0);
    console.log(`| \`${path}\` | ${counts[index]} | ${added} ms |`);
  }
  console.log(`\nAn empty script takes ${empty.median.toFixed(0)} ms.`);
} finally {
  Deno.removeSync(folder, { recursive: true });
}
