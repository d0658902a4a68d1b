// Runs another program, and waits for it to end.
import { stripVTControlCharacters } from "node:util";

/** Long enough for npm to fill an empty cache. */
const TIME_LIMIT_MS = 300_000;

/** Keeps the tools from reporting their use, and from looking for new versions. */
export const QUIET = {
  // Bun would otherwise keep a cache in the home folder.
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  npm_config_update_notifier: "false",
  pnpm_config_update_notifier: "false",
};

/** What a command printed, without colours. */
export interface Printed {
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a command in `cwd`. If it fails, the error holds all that it printed. */
export async function run(
  cwd: string,
  [command, ...args]: readonly [string, ...string[]],
  env: Record<string, string> = {},
): Promise<Printed> {
  const { success, code, signal, ...streams } = await new Deno.Command(
    command,
    {
      args,
      cwd,
      env: { ...QUIET, ...env },
      signal: AbortSignal.timeout(TIME_LIMIT_MS),
    },
  ).output();
  const stdout = textOf(streams.stdout), stderr = textOf(streams.stderr);
  if (success) return { stdout, stderr };
  throw new Error(
    `${command} ${args.join(" ")} ended with ${signal ?? `code ${code}`}\n` +
      `${stdout}\n${stderr}`.trim(),
  );
}

function textOf(bytes: Uint8Array): string {
  return stripVTControlCharacters(new TextDecoder().decode(bytes)).trim();
}
