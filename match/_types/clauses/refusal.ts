// The types that compile errors name. The checker reports a missing property
// before anything else, so each type requires a property whose name is the cause.

/** @internal A type that no callback or result has, for the reason `Cause`. */
export type Refused<Cause extends string> = { readonly [K in Cause]: never };
