// The helpers that take a generic type apart.
import type {
  Ceiling,
  Restricted,
} from "../../../../match/_types/generics/ceiling.ts";
import type * as M from "../../../../match/_types/generics/members.ts";
import type { Anything } from "../../../../match/_types/inputs/basics.ts";
import { checkOnly, typeOf } from "../_expect.ts";

/** A value of a type that was worked out with the constraints in view. */
declare function a<T>(): T;

checkOnly(() => <T, K extends "a" | "b", Pair extends [K, 1 | 2]>() => {
  typeOf(a<M.Members<T | K | null, 0>>()).is<
    M.Member<T> | M.Member<K> | M.Member<null>
  >(true);
  typeOf(a<M.Members<never, 0>>()).is<never>(true);

  typeOf(a<M.IsAssignable<K, string, 0>>()).is<true>(true);
  typeOf(a<M.IsAssignable<K, "a", 0>>()).is<false>(true);
  typeOf(a<M.IsEmpty<K & 1 & 2, 0>>()).is<true>(true);
  typeOf(a<M.IsEmpty<K, 0>>()).is<false>(true);
  typeOf(a<M.IsUnchanged<[T], [T], 0>>()).is<true>(true);
  typeOf(a<M.IsUnchanged<[T], [K], 0>>()).is<false>(true);

  typeOf(a<Ceiling<K, 0>>()).is<"a" | "b">(true);
  typeOf(a<Ceiling<T, 0>>()).is<Anything>(true);
  typeOf(a<Ceiling<Pair, 0>>()).is<[K, 1 | 2]>(true);
  typeOf(a<Ceiling<Pair & [K, 1], 0>>()).is<[K, 1]>(true);
  typeOf(a<Restricted<K, "a" | "b", 0>>()).is<K>(true);
  typeOf(a<Restricted<Pair & [K, 1 | 2], [K, 2], 0>>()).is<Pair & [K, 2]>(true);
});
