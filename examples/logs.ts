// Streams a log of any size, prints its failures and counts each kind of record.
// A line may be JSON, or in the common format of web servers.
//
//   deno task logs [file]
import { $, matcher, P, SplitStream } from "../mod.ts";
import { encodingOf } from "./_decode.ts";

interface Verdict {
  kind: string;
  /** What to print, for a failure. */
  detail?: string;
}

/** host ident user [time] "request" status bytes, and perhaps more. */
const ACCESS_LINE = /^\S+ \S+ \S+ \[[^\]]+\] "(?<url>.*?)" (?<status>\d{3}) /;
const SLOW_MS = 1000;

// Some loggers write their numbers as strings, such as "502".
const numeric = P.or(P.number, /^\d+(\.\d+)?$/);
const atLeast = (least: number) => P.and(numeric, P.view(Number, P.gte(least)));
const notBlank = /\S/;

// Loggers write a level as a word, or as a number: 40 warns, and 50 is an error.
const errorLevel = P.or(/^(error|fatal)$/i, atLeast(50));
const warningLevel = P.or(/^warn/i, atLeast(40));

function failure({ text }: { text: string }): Verdict {
  return { kind: "error", detail: text };
}

const classify = matcher<unknown>()
  .returns<Verdict>()
  .with(
    { status: $("status", atLeast(500)), url: $("url", P.string) },
    ({ status, url }) => ({ kind: "server error", detail: `${status} ${url}` }),
  )
  .with({ level: errorLevel, msg: $("text", notBlank) }, failure)
  .with({ level: errorLevel, message: $("text", notBlank) }, failure)
  .with(
    { status: $("status", atLeast(500)) },
    ({ status }) => ({ kind: "server error", detail: `${status} (no URL)` }),
  )
  .with({ level: errorLevel }, () => failure({ text: "(no message)" }))
  .with({ status: atLeast(400) }, () => ({ kind: "client error" }))
  .with({ status: numeric, ms: atLeast(SLOW_MS) }, () => ({ kind: "slow" }))
  .with({ status: numeric }, () => ({ kind: "request" }))
  .with({ level: warningLevel }, () => ({ kind: "warning" }))
  .with(P.string, () => ({ kind: "plain text" }))
  .otherwise(() => ({ kind: "other" }));

/** The record that a line holds, or the line itself. */
function parse(line: string): unknown {
  if (line.startsWith("{")) {
    try {
      return JSON.parse(line);
    } catch {
      return { level: "error", msg: "(this line is not valid JSON)" };
    }
  }
  const request = ACCESS_LINE.exec(line)?.groups;
  return request ? { url: request.url, status: request.status } : line;
}

/** The lines of a file in UTF-8, or in UTF-16 as Windows tools write it. */
async function linesOf(path: string | URL): Promise<ReadableStream<string>> {
  const file = await Deno.open(path);
  const head = new Uint8Array(2);
  const size = await file.read(head) ?? 0;
  const encoding = encodingOf(head.subarray(0, size));
  async function* bytes() {
    yield head.subarray(0, size);
    yield* file.readable;
  }
  return ReadableStream.from(bytes())
    .pipeThrough(new TextDecoderStream(encoding))
    .pipeThrough(new SplitStream(/\r\n|\r|\n/));
}

async function report(path: string | URL, name: string): Promise<void> {
  const counts = new Map<string, number>();
  let number = 0;
  let warned = false;
  for await (const line of await linesOf(path)) {
    number++;
    if (!warned && line.includes("\ufffd")) {
      console.error(
        `${name}:${number}: bytes that are not UTF-8 show as \ufffd`,
      );
      warned = true;
    }
    if (line.trim() === "") continue;
    const { kind, detail } = classify(parse(line.trim()));
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if (detail) console.log(`${name}:${number}: ${kind}: ${detail}`);
  }
  for (const [kind, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    console.log(`${String(count).padStart(8)} ${kind}`);
  }
  if (counts.size === 0) console.log(`${name}: no records`);
}

const [file, ...extra] = Deno.args;
const name = file ?? "examples/data/service.log";
try {
  if (extra.length > 0) throw new Error("give one file: deno task logs [file]");
  await report(file ?? new URL("data/service.log", import.meta.url), name);
} catch (error) {
  const isMissing = error instanceof Deno.errors.NotFound;
  console.error(
    `${name}: ${isMissing ? "no such file" : (error as Error).message}`,
  );
  Deno.exitCode = 1;
}
