// The script of the page in the browser. It posts what happened to its server.
import { exercise, type Outcome } from "./exercise.ts";
import { watchViolations } from "./policy.ts";

/** The outcome in a browser. */
export interface Visit {
  readonly outcome: Outcome;
  /** What each reported violation of the page's policy was about. */
  readonly violations: readonly string[];
}

async function visit(query: URLSearchParams): Promise<Visit> {
  const violations = watchViolations();
  const tenon = await import(query.get("library")!);
  if (query.get("codegen") === "false") tenon.configure({ codegen: false });
  const outcome = await exercise(tenon);
  return { outcome, violations: await violations() };
}

const report = await visit(new URLSearchParams(location.search))
  .catch((error: Error) => ({ error: error.stack }));
await fetch("/report", { method: "POST", body: JSON.stringify(report) });
