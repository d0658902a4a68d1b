import { cut } from "../../regex/mod.ts";
import { compareOver } from "../_each.ts";
import { shortLines } from "./_prose.ts";

await compareOver('`cut` at `"="`', shortLines(20_000, ["=", " ", " "]), {
  "by hand": (line) => {
    const at = line.indexOf("=");
    return at < 0 ? undefined : [line.slice(0, at), line.slice(at + 1)];
  },
  cut: (line) => cut(line, "="),
});

await compareOver('`cut` at `": "`', shortLines(20_000, [": ", " "]), {
  "by hand": (line) => {
    const at = line.indexOf(": ");
    return at < 0 ? undefined : [line.slice(0, at), line.slice(at + 2)];
  },
  cut: (line) => cut(line, ": "),
});

await compareOver('`cut` at the last `"."`', shortLines(20_000, [".", "/"]), {
  "by hand": (line) => {
    const at = line.lastIndexOf(".");
    return at < 0 ? undefined : [line.slice(0, at), line.slice(at + 1)];
  },
  cut: (line) => cut(line, ".", { from: "end" }),
});
