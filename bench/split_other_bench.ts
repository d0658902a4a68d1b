// Five regexes for which `splitter` has no loop, and uses the host's engine.
import { compareWithNative } from "./_split_regexes.ts";

await compareWithNative([
  [() => /[,;|]/, [",", ";", "|"]],
  [() => /\W+/, [" ", ", ", ".", " - "]],
  [() => /\r\n|\r|\n/, ["\n", "\r\n", "\r"]],
  [() => /\s*[,;]\s*/, [",", ", ", " ; "]],
  [() => /\n{2,}/, ["\n\n", "\n\n\n", "\n"]],
]);
