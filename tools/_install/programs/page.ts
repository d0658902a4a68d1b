// The script of the page in the browser. It posts what happened to its server.
import { exercise, type Outcome } from "./exercise.ts";

/** The outcome in a browser. */
export interface Visit {
  readonly outcome: Outcome;
  /** What each reported violation of the page's policy was about. */
  readonly violations: readonly string[];
}

async function visit(query: URLSearchParams): Promise<Visit> {
  const violations: string[] = [];
  const marker = Promise.withResolvers<void>();
  addEventListener("securitypolicyviolation", (event) => {
    const { blockedURI } = event as Event & { blockedURI: string };
    if (blockedURI === "data") marker.resolve();
    else violations.push(blockedURI);
  });
  const tenon = await import(query.get("library")!);
  if (query.get("codegen") === "false") tenon.configure({ codegen: false });
  const outcome = await exercise(tenon);
  // Reports come late, but in order: after that of a last violation, made on
  // purpose, none is still on its way. Without a policy, the fetch succeeds.
  await fetch("data:,").catch(() => marker.promise);
  return { outcome, violations };
}

const report = await visit(new URLSearchParams(location.search))
  .catch((error: Error) => ({ error: error.stack }));
await fetch("/report", { method: "POST", body: JSON.stringify(report) });
