// The script of the page that Vite builds. It posts what happened to its server.
import { watchViolations } from "./policy.ts";
import { report } from "./view.tsx";

async function visit(): Promise<object> {
  const violations = watchViolations();
  return { ...report(), violations: await violations() };
}

const outcome = await visit().catch((error: Error) => ({ error: error.stack }));
await fetch("/report", { method: "POST", body: JSON.stringify(outcome) });
