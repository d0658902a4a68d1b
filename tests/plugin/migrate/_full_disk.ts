// Stands in for `node:fs` in the command, so that a write can fail even for root.
import * as fs from "node:fs";

export * from "node:fs";

/**
 * Stops half-way through a text that says `FULL`, as on a full disk. For a text that
 * says `LATE`, only the write of its migrated form over the file itself fails.
 */
export function writeFileSync(
  path: string,
  data: string | Uint8Array,
  options: { flag: string },
): void {
  const text = typeof data === "string" ? data : new TextDecoder().decode(data);
  const fails = text.includes("FULL") ||
    (options.flag === "r+" && text.includes("LATE") && text.includes("tenon"));
  fs.writeFileSync(
    path,
    fails ? data.slice(0, data.length / 2) : data,
    options,
  );
  if (fails) throw new Error("no space left on device");
}
