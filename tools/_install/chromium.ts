// Headless Chromium, on the modules of the tarball, with no bundler.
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

async function visit(
  workspace: Workspace,
  headers: Record<string, string>,
  query: Record<string, string> = {},
): Promise<Visit> {
  const project = await workspace.project();
  for (const name of ["exercise", "page"]) await writeProgram(project, name);
  const posted = Promise.withResolvers<Visit | { error: string }>();
  await using server = serve(project, async (request) => {
    if (request.method === "POST") posted.resolve(await request.json());
    return new Response(PAGE, {
      headers: { ...headers, "content-type": "text/html" },
    });
  });
  const library = `/node_modules/${config.name}/mod.js`;
  const search = new URLSearchParams({ ...query, library });
  const url = `http://${server.addr.hostname}:${server.addr.port}/?${search}`;
  await using browser = launch(url, workspace.folder());
  const ended = new Response(browser.stderr).text().then((log) => ({
    error: `Chromium ended or timed out before the page reported\n${log}`,
  }));
  const report = await Promise.race([posted.promise, ended]);
  if ("error" in report) throw new Error(report.error);
  return report;
}

function assertViolations(actual: readonly string[], wanted: string[]): void {
  const message = `The violations reported are [${actual}], not [${wanted}]`;
  deepStrictEqual(actual, wanted, message);
}

/** A page with no policy runs compiled matchers. */
export async function openPage(workspace: Workspace): Promise<string> {
  const { outcome } = await visit(workspace, {});
  assertOutcome(outcome, "allowed");
  return "with no policy, matchers compile";
}

/** A page that forbids `eval` refuses one attempt, and gets the same results. */
export async function strictPage(workspace: Workspace): Promise<string> {
  const { outcome, violations } = await visit(workspace, NO_EVAL);
  assertOutcome(outcome, "refused");
  assertViolations(violations, ["eval"]);
  return "with eval forbidden, one violation, and the interpreter takes over";
}

/** On that page, `configure({ codegen: false })` causes no report. */
export async function quietPage(workspace: Workspace): Promise<string> {
  const query = { codegen: "false" };
  const { outcome, violations } = await visit(workspace, NO_EVAL, query);
  assertOutcome(outcome, "not tried");
  assertViolations(violations, []);
  return "with eval forbidden and codegen off, no violation";
}
