import { wrong } from "../../_values/errors.ts";
import { COMMON_LISP } from "./common_lisp.ts";
import type { Dialect } from "../_text/dialect.ts";
import { GUILE } from "./guile.ts";
import { KICAD } from "./kicad.ts";
import { SCHEME } from "./scheme.ts";

/** The dialect that the option `dialect` names. */
export function dialectOf(action: string, name: unknown = "scheme"): Dialect {
  if (name === "scheme") return SCHEME;
  if (name === "guile") return GUILE;
  if (name === "common-lisp") return COMMON_LISP;
  if (name === "kicad") return KICAD;
  throw wrong(
    action,
    "dialect",
    '"scheme", "guile", "common-lisp" or "kicad"',
    name,
  );
}
