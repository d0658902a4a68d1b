// Shapes that cover nothing, so that there is no need to subtract them.
import type { List } from "../inputs/basics.ts";
import type * as S from "./shape.ts";

/** Whether a shape is never certain to match, whatever its input. */
export type CoversNothing<Shape> = Shape extends
  S.Opaque | S.Recursion | S.Test<unknown, never> | S.Item<"bounded"> ? true
  : Shape extends S.Fields ? SomeCoverNothing<Shape["fields"]>
  : Shape extends S.Items ? SomeCoverNothing<Shape["items"]>
  : Shape extends S.All ? SomeCoverNothing<Shape["parts"]>
  : Shape extends S.Field | S.Item<"one"> ? CoversNothing<Shape["shape"]>
  : false;

/** Whether one of `Parts` covers nothing. */
export type SomeCoverNothing<Parts extends List> = true extends
  CoversNothing<Parts[number]> ? true
  : false;
