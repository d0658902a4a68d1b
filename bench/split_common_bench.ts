// Five common regexes. `splitter` has a loop of its own for each of them.
import { compareWithNative } from "./_split_regexes.ts";

await compareWithNative([
  [() => /,/, [","]],
  [() => /\s+/, [" ", " ", "  ", "\t"]],
  [() => /\r?\n/, ["\n", "\r\n"]],
  [() => /[,;]/, [",", ";"]],
  [() => /\s*=\s*/, ["=", " = "]],
]);
