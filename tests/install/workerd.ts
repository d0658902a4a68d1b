// Cloudflare's runtime for workers, on loopback.
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import type { App } from "./workspace.ts";

const TIME_LIMIT_MS = 60_000;

function configOf(module: string): string {
  return `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "${module}", esModule = embed "${module}")],
          compatibilityDate = "2026-01-01",
        )),
        (name = "internet", network = (allow = [])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", service = "main")],
    );`;
}

/** Serves a module of an application on a free port, for as long as `use` runs. */
export async function withWorker(
  app: App,
  module: string,
  use: (url: string) => Promise<void>,
): Promise<void> {
  Deno.writeTextFileSync(join(app.folder, "config.capnp"), configOf(module));
  await using server = new Deno.Command(app.bin("workerd"), {
    // It names its port in a line of JSON, once it listens.
    args: ["serve", "config.capnp", "--control-fd=1"],
    cwd: app.folder,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  }).spawn();
  const log = new Response(server.stderr).text();
  for await (const line of createInterface(Readable.from(server.stdout))) {
    return await use(`http://127.0.0.1:${JSON.parse(line).port}/`);
  }
  throw new Error(`workerd ended before it listened\n${await log}`);
}
