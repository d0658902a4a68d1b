import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";

const ROOT = new URL("..", import.meta.url);
const ignore = Deno.permissions.querySync({ name: "read" }).state !== "granted";

/** A file may import from its own stage, and from those before it. */
const ORDERS = [
  [
    "match/_values/",
    "match/next.ts",
    "match/equal.ts",
    "match/_core/",
    "match/match_error.ts",
    "match/_types/",
    "match/_tree/",
    "match/patterns/",
    "match/_explain/",
    "match/_compiler/",
    "match/_chains/",
    "match/",
    "match/sexp/",
  ],
  [
    "regex/regex_match_options.ts",
    "regex/split_options.ts",
    "regex/split_stream_options.ts",
    "regex/substitution_item.ts",
    "regex/_arguments/",
    "regex/_regexes/",
    "regex/_matches/",
    "regex/_separators/",
    "regex/_quotes/",
    "regex/_pieces/",
    "regex/_streams/",
    "regex/",
  ],
  [
    "plugin/_shared/syntax/",
    "plugin/_shared/reading/",
    "plugin/_lint/",
    "plugin/_migrate/",
    "plugin/_build/",
    "plugin/transform.ts",
    "plugin/_build/hosts/",
    "plugin/",
  ],
];

/** Each import of the source, as `[file, what it imports]`. */
function imports() {
  const files = ["match/", "regex/", "plugin/"].flatMap((folder) =>
    readdirSync(new URL(folder, ROOT), { recursive: true, encoding: "utf8" })
      .map((name) => folder + name.replaceAll("\\", "/"))
  ).filter((file) => file.endsWith(".ts") && !file.includes("node_modules"));
  return files.flatMap((file) => {
    const text = readFileSync(new URL(file, ROOT), "utf8");
    return [...text.matchAll(/^(?:import|export)[^;"]* from "(.+)"/gm)].map((
      [, target],
    ) =>
      [
        file,
        target![0] === "." ? join(dirname(file), target!) : target!,
      ] as const
    );
  });
}

Deno.test("imports run from later stages to earlier ones", { ignore }, () => {
  const all = imports();
  assert(all.length > 300);
  for (const [file, target] of all) {
    const order = ORDERS.find(([first]) =>
      first!.startsWith(file.slice(0, 5))
    )!;
    const stageOf = (path: string) =>
      order.indexOf(
        order.filter((stage) => path.startsWith(stage)).sort().at(-1)!,
      );
    // Only the plugin has dependencies, and it knows the library by its entries.
    const isPackage = file.startsWith("plugin/") && !target.endsWith(".ts");
    const isEarlier = stageOf(target) >= 0 && stageOf(target) <= stageOf(file);
    assert(isPackage || isEarlier, `${file} imports ${target}`);
  }
});

Deno.test(
  "only the files of one private folder form a circle",
  { ignore },
  () => {
    const all = imports(), targets = Map.groupBy(all, ([file]) => file);
    const folderOf = (file: string) =>
      dirname(file).replace(/(?<=\/_\w+)\/.*/, "");
    for (const [file, target] of all) {
      if (
        folderOf(file) === folderOf(target) &&
        folderOf(file).includes("/_")
      ) continue;
      const reached = new Set([target]);
      for (const from of reached) {
        for (const [, to] of targets.get(from) ?? []) reached.add(to);
      }
      assert(!reached.has(file), `${file} and ${target} lie on a circle`);
    }
  },
);
