// The part of the Standard Schema interface that the types read.

/** @internal A schema of Zod, Valibot, ArkType or the like. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?:
      | { readonly input: Input; readonly output: Output }
      | undefined;
  };
}
