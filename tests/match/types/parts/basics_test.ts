// Questions about types, keys and tuples. The checker runs these.
import type {
  Anything,
  Flat,
  HasAllNumbers,
  IsAny,
  IsIndex,
  IsUnion,
  IsUnit,
  List,
  Listed,
  OneOf,
  Primitive,
  Same,
  Sealed,
  Untyped,
} from "../../../../match/_types/inputs/basics.ts";
import type {
  At,
  Copy,
  Extended,
  Holding,
  IsBare,
  IsCopyable,
  KeyIn,
  MayLack,
  Present,
  Put,
  Require,
} from "../../../../match/_types/inputs/keys.ts";
import type {
  Collection,
  Column,
  Entry,
  Groups,
  Image,
  NarrowByImage,
  OtherProperties,
  RuntimeKey,
  WebTable,
  Widest,
} from "../../../../match/_types/inputs/lens.ts";
import type {
  Assembled,
  Detached,
  IsReadonly,
  KeysIf,
  NamedKeys,
  Properties,
  Property,
  Rebuilt,
  ValueAt,
} from "../../../../match/_types/inputs/rebuild.ts";
import type {
  Children,
  Descendants,
  Nodes,
} from "../../../../match/_types/inputs/tree.ts";
import type {
  Concat,
  Cons,
  Element,
  Head,
  ItemTypes,
  ItemTypesFromEnd,
  Reverse,
  Tail,
  Trailing,
  Unfold,
  UnfoldLeading,
  WithModifiersOf,
} from "../../../../match/_types/inputs/tuples.ts";
import { same } from "../_expect.ts";

enum Bit {
  Off,
  On,
}
type Id = string & { brand: "id" };

// @ts-expect-error: assignable is not the same
same<1, number>(true);
same<Same<{ a: 1 }, { readonly a: 1 }>, false>(true);
same<Exclude<1 | [], Primitive>, []>(true);
same<Extract<Anything | 1, number>, 1>(true);
same<Extract<readonly [1] | "a", List>, readonly [1]>(true);
same<[IsAny<Untyped>, IsAny<unknown>], [true, false]>(true);
same<[IsUnion<boolean>, IsUnion<string>], [true, false]>(true);
same<IsUnit<"a" | 1n | null | Bit.On | typeof Symbol.iterator>, true>(true);
same<IsUnit<Id | number | symbol | `a${string}` | []>, false>(true);
same<[HasAllNumbers<number>, HasAllNumbers<Bit>], [true, false]>(true);
same<
  [IsIndex<string>, IsIndex<number>, IsIndex<Bit | "a">],
  [true, true, false]
>(true);
same<[Listed<"a" | "b">["length"], Listed<"a" | "b">[number]], [2, "a" | "b"]>(
  true,
);
same<IsUnion<OneOf<1 | 2>>, false>(true);
same<Flat<{ a: 1 } & { b?: 2 }>, { a: 1; b?: 2 }>(true);
same<Sealed<1, "anything">, 1>(true);

type Some = { readonly a: 1 | 2; b?: 3 };
declare class Secret {
  #key;
  a: 1 | 2;
}

same<
  [KeyIn<{ 0: 1 }, "0">, KeyIn<{ "0": 1 }, 0>, KeyIn<Some, "c">],
  [0, "0", never]
>(true);
same<
  [MayLack<Some, "a">, MayLack<Some, "b">, MayLack<Record<string, 1>, "a">],
  [false, true, true]
>(true);
same<Present<{ a?: 1 | undefined }, "a">, 1 | undefined>(true);
same<At<Some | { a: 5 } | { c: 6 } | string, "a">, 1 | 2 | 5>(true);
same<[IsBare<object>, IsBare<Some>], [true, false]>(true);
same<
  [IsCopyable<Some>, IsCopyable<Secret>, IsCopyable<[1]>],
  [true, false, false]
>(true);
same<Copy<Some, Some, "a", 1>, { readonly a: 1; b?: 3 }>(true);
same<Put<Some, "b", 3, false>, { readonly a: 1 | 2; b: 3 }>(true);
same<Put<Secret, "a", 1, false>, Secret & { a: 1 }>(true);
same<Require<Some, "b", true>, Some>(true);
same<
  [Holding<Some, "a", never, false>, Holding<{ b?: 3 }, "b", never, true>],
  [never, { b?: never }]
>(true);
same<
  [Extended<{ a: 1 }, { b: 2 }>, Extended<Date, { b: 2 }>],
  [{ a: 1; b: 2 }, Date & { b: 2 }]
>(true);

type A = Property<"a", 1 | 2, false, true>;

same<[IsReadonly<Some, "a">, IsReadonly<Some, "b">], [true, false]>(true);
same<Detached<"a", 1 | 2, false, true>, A>(true);
same<NamedKeys<{ a: 1; [key: string]: 1 }>, "a">(true);
same<Properties<Some, "a">, A>(true);
same<
  [KeysIf<A, false, true>, KeysIf<A, true, true>, ValueAt<A, "a">],
  ["a", never, 1 | 2]
>(true);
same<Assembled<A, never>, { readonly a: 1 | 2 }>(true);
same<Rebuilt<Some>, Some>(true);
same<Rebuilt<{ a: 1; [key: string]: number }>, { a: 1; [key: string]: number }>(
  true,
);

same<Unfold<readonly 1[]>, [] | [1, ...1[]]>(true);
same<Unfold<[(1 | undefined)?, 2?]>, [] | [1 | undefined, 2?]>(true);
same<UnfoldLeading<[...1[], 2], [...1[], 2], []>, [2] | [1, ...1[], 2]>(true);
same<Reverse<[1, 2, ...3[], 4]>, [4, ...3[], 2, 1]>(true);
same<[Head<[1, 2] | [] | 3[]>, Tail<[1, 2] | [] | 3[]>], [1 | 3, [2] | 3[]]>(
  true,
);
same<
  [Trailing<[1, ...2[]]>, Trailing<[1, 2]>, Element<[1, 2] | 3>],
  [2, never, 1 | 2]
>(true);
same<
  [WithModifiersOf<readonly 1[], [1]>, WithModifiersOf<1[], [1]>],
  [readonly [1], [1]]
>(true);
same<WithModifiersOf<RegExpExecArray, [string]>, RegExpExecArray & [string]>(
  true,
);
same<ItemTypes<[1, 2, 3, 4], ["one", "run", "one"]>, [1, 2 | 3, 4]>(true);
same<ItemTypes<readonly [1, 2], ["one", "rest"]>, [1, [2]]>(true);
same<ItemTypesFromEnd<[3, 2, 1], ["one"]>, [1 | 2, 3]>(true);
same<[Cons<1, [] | [2]>, Concat<[1] | [], [2]>], [[1] | [1, 2], [1, 2] | [2]]>(
  true,
);

same<Image<Map<1, 2> | Set<3> | 4, "map">, [1, 2][]>(true);
same<Image<Map<1, 2> | Set<3>, "set">, 3[]>(true);
same<Extract<Headers | Map<1, 2>, WebTable>, Headers>(true);
same<
  [OtherProperties<Some, "b">, OtherProperties<Some, "a" | "b">],
  [{ a: 1 | 2 }, Record<string, unknown>]
>(true);
same<[RuntimeKey<1 | "a">, Widest<"set", 1>], ["1" | "a", Set<1>]>(true);
same<NarrowByImage<ReadonlySet<1 | 2>, "set", 1[]>, ReadonlySet<1>>(true);
same<Collection<"record", [string, 1][], true>, Record<string, 1>>(true);
same<[Entry<Set<1>, "set">, Column<Map<1, 2>, "map", 1>], [1, 2]>(true);
same<Groups<[]>, (string | undefined)[]>(true);
same<Children<{ a: 1 } | [2] | Map<0, 3> | Date>, 1 | 2 | 3>(true);
same<Descendants<{ a: [1] }>, { a: [1] } | [1] | 1>(true);
same<[Nodes<[1], never>, Nodes<[1], 2>], [[1] | 1, [1] | 2]>(true);
