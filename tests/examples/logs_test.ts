import { deepEqual, equal, match } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { exampleFile, ignore, runExample } from "./_run.ts";

function logs(...args: string[]) {
  const { code, out, err } = runExample("logs.ts", args);
  const named = (text: string) => text.replaceAll(args[0] ?? SAMPLE, "FILE");
  return { code, out: named(out), err: named(err) };
}

const logsOf = (FILE: string | Buffer) => runExample("logs.ts", [], { FILE });

const SAMPLE = "examples/data/service.log";
const REPORT = `FILE:8: error: payment of 12 € timed out
FILE:9: server error: 502 /checkout
FILE:11: server error: 503 GET /orders HTTP/1.1
FILE:13: error: out of memory
       3 request
       2 client error
       2 error
       2 server error
       1 plain text
       1 other
       1 slow
       1 warning
`;

Deno.test("logs classifies its sample", { ignore }, () => {
  deepEqual(logs(), { code: 0, out: REPORT, err: "" });
});

Deno.test("logs reads a BOM, UTF-16 and any line ending", { ignore }, () => {
  const text = Deno.readTextFileSync(exampleFile("data/service.log"));
  const forms = [
    `\ufeff${text.replaceAll("\n", "\r\n")}`,
    text.replaceAll("\n", "\r").trimEnd(),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
  for (const form of forms) equal(logsOf(form).out, REPORT);
});

Deno.test("logs reads a file of many chunks", { ignore }, () => {
  const { out } = logsOf('{"status":200,"url":"/é"}\n'.repeat(50_000));
  equal(out, "   50000 request\n");
});

Deno.test("logs prints each failure for what it is", { ignore }, () => {
  const rows: [object, string, string?][] = [
    [{ status: "502", url: "/pay" }, "server error", "502 /pay"],
    [{ status: "502", url: "/", level: "error" }, "server error", "502 /"],
    [{ status: "502" }, "server error", "502 (no URL)"],
    [{ status: 500, url: null }, "server error", "500 (no URL)"],
    [{ status: "404" }, "client error"],
    [{ status: "200", ms: "1840.5" }, "slow"],
    [{ status: "200" }, "request"],
    [{ status: "" }, "other"],
    [{ status: [502] }, "other"],
    [{ level: "error", msg: "" }, "error", "(no message)"],
    [{ level: "50", message: " " }, "error", "(no message)"],
    [{ level: "error", msg: "", message: "full" }, "error", "full"],
  ];
  for (const [record, kind, detail] of rows) {
    const line = detail ? `FILE:1: ${kind}: ${detail}\n` : "";
    equal(logsOf(JSON.stringify(record)).out, `${line}       1 ${kind}\n`);
  }
});

Deno.test("logs says what it cannot read", { ignore }, () => {
  equal(logsOf("").out, "FILE: no records\n");
  match(logsOf('\n{"level":').out, /^FILE:2: error: .*not valid JSON/);
  match(logsOf(Buffer.from("a\né\né", "latin1")).err, /^FILE:2: .*UTF-8.*\n$/);
  deepEqual(logs("absent.log"), {
    code: 1,
    out: "",
    err: "FILE: no such file\n",
  });
  match(logs("x.log", "y.log").err, /give one file/);
});
