/**
 * The command that moves a project from ts-pattern 5 to Tenon. It rewrites the
 * files and folders that it is given, and `--help` lists its options.
 *
 * ```sh
 * deno run -A jsr:@tenon/plugin/migrate src
 * ```
 *
 * Importing this module runs nothing. To migrate from a program, use `migrate`
 * of `@tenon/plugin`.
 *
 * @module
 */
import { realpathSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { run } from "./_migrate/command.ts";

/** Whether this module is the program. Node tells that only from version 22.18. */
function isMain(): boolean {
  try {
    return import.meta.main ??
      realpathSync(process.argv[1]!) === fileURLToPath(import.meta.url);
  } catch {
    return false;
  }
}

if (isMain()) process.exitCode = run(process.argv.slice(2));
