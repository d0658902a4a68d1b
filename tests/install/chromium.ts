// Headless Chromium, and its checks on the modules of the tarball, with no bundler.
import { deepStrictEqual } from "node:assert/strict";
import process from "node:process";
import config from "../../deno.json" with { type: "json" };
import { assertOutcome, writeProgram } from "./outcome.ts";
import type { Visit } from "./programs/page.ts";
import { serve } from "./server.ts";
import type { Workspace } from "./workspace.ts";

const PAGE = '<!doctype html><script type="module" src="/page.js"></script>';
const NO_EVAL = { "content-security-policy": "default-src 'self'" };
const TIME_LIMIT_MS = 60_000;

/** Opens `url` in a browser that keeps its files in `home`, and stays offline. */
function launch(url: string, home: string): Deno.ChildProcess {
  return new Deno.Command("chromium", {
    args: [
      "--headless",
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      `--user-data-dir=${home}`,
      // Chromium's sandbox does not start for root.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      url,
    ],
    env: { HOME: home, TMPDIR: home },
    stdin: "null",
    stdout: "null",
    stderr: "piped",
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  }).spawn();
}

/** A page, and the folder of its modules. */
export interface Page {
  readonly folder: string;
  readonly html: string;
  readonly forbidsEval: boolean;
  readonly query?: Record<string, string>;
}

/** Opens a page, and returns the JSON that it posts. It throws if that has an `error`. */
export async function reportOf<T extends object>(
  workspace: Workspace,
  { folder, html, forbidsEval, query }: Page,
): Promise<T> {
  const posted = Promise.withResolvers<T | { error: string }>();
  await using server = serve(folder, async (request) => {
    if (request.method === "POST") posted.resolve(await request.json());
    return new Response(html, {
      headers: { ...forbidsEval && NO_EVAL, "content-type": "text/html" },
    });
  });
  const search = new URLSearchParams(query);
  const url = `http://${server.addr.hostname}:${server.addr.port}/?${search}`;
  await using browser = launch(url, workspace.folder());
  const ended = new Response(browser.stderr).text().then((log) => ({
    error: `Chromium ended or timed out before the page reported\n${log}`,
  }));
  const report = await Promise.race([posted.promise, ended]);
  if ("error" in report) throw new Error(report.error);
  return report;
}

async function visit(
  workspace: Workspace,
  forbidsEval: boolean,
  settings: Record<string, string> = {},
): Promise<Visit> {
  const folder = await workspace.project();
  for (const name of ["exercise", "page", "policy"]) {
    await writeProgram(folder, name);
  }
  const query = { ...settings, library: `/node_modules/${config.name}/mod.js` };
  return reportOf(workspace, { folder, html: PAGE, forbidsEval, query });
}

function assertViolations(actual: readonly string[], wanted: string[]): void {
  const message = `The violations reported are [${actual}], not [${wanted}]`;
  deepStrictEqual(actual, wanted, message);
}

/** A page with no policy runs compiled matchers. */
export async function openPage(workspace: Workspace): Promise<string> {
  const { outcome } = await visit(workspace, false);
  assertOutcome(outcome, "allowed");
  return "with no policy, matchers compile";
}

/** On a page that forbids `eval`, the library tries it once, and gives the same results. */
export async function strictPage(workspace: Workspace): Promise<string> {
  const { outcome, violations } = await visit(workspace, true);
  assertOutcome(outcome, "refused");
  assertViolations(violations, ["eval"]);
  return "with eval forbidden, one violation, and the interpreter takes over";
}

/** On that page, `configure({ codegen: false })` causes no report. */
export async function quietPage(workspace: Workspace): Promise<string> {
  const query = { codegen: "false" };
  const { outcome, violations } = await visit(workspace, true, query);
  assertOutcome(outcome, "not tried");
  assertViolations(violations, []);
  return "with eval forbidden and codegen off, no violation";
}
