// The set-ups and commands of the manual, which the checks run as they are written.
import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "./workspace.ts";

const MAX_LINES = 10;

/** The code block of a page that starts with a comment of this text. */
export function recipe(name: string, page: string = "docs/plugin.md"): string {
  const block = Deno.readTextFileSync(join(ROOT, page)).split("```")
    .map((text) => text.replace(/.*\n/, ""))
    .find((text) => ["//", "#"].some((c) => text.startsWith(`${c} ${name}\n`)));
  assert(block, `${page} has no set-up for ${name}`);
  const { length } = block.trim().split("\n");
  assert(length <= MAX_LINES, `The set-up for ${name} has ${length} lines`);
  return block;
}

/** The words of the README's command that starts with this text. */
export function commandOf(start: string): string[] {
  const line = Deno.readTextFileSync(join(ROOT, "README.md")).split("\n")
    .find((text) => text.startsWith(start));
  assert(line, `The README has no command that starts with ${start}`);
  return line.split(" ");
}
