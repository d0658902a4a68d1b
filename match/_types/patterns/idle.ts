// Shapes that cover nothing, so that there is no need to subtract them.
import type { List } from "../inputs/basics.ts";
import type * as S from "./shape.ts";

/** Whether a shape surely passes nothing, whatever its input. */
export type IsIdle<Shape> = Shape extends
  S.Opaque | S.Recursion | S.Test<unknown, never> | S.Item<"bounded"> ? true
  : Shape extends S.Fields ? SomeIdle<Shape["fields"]>
  : Shape extends S.Items ? SomeIdle<Shape["items"]>
  : Shape extends S.All ? SomeIdle<Shape["parts"]>
  : Shape extends S.Field | S.Item<"one"> ? IsIdle<Shape["shape"]>
  : false;

/** Whether one of `Parts` is idle. */
export type SomeIdle<Parts extends List> = true extends IsIdle<Parts[number]>
  ? true
  : false;
