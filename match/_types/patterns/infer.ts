import type { Narrow } from "../narrowing/narrow.ts";
import type { ShapeOf } from "./read.ts";

/** @internal The type of the values that the pattern `P` matches. */
export type Infer<P> = Narrow<unknown, ShapeOf<P>, "types">;
