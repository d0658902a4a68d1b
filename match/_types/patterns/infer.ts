import type { Sealed } from "../inputs/basics.ts";
import type { Narrow } from "../narrowing/narrow.ts";
import type { ShapeOf } from "./read.ts";

/** @internal The type of the values that the pattern `P` matches. */
export type Infer<P> = Accepting<ShapeOf<P>>;

/**
 * The values that may pass `Shape`. The type is sealed so that a handler can
 * return it while it is unresolved: the checker would infer the handler's result
 * from one branch of a conditional type.
 */
export type Accepting<Shape> = Sealed<Narrow<unknown, Shape, "types">, Shape>;
