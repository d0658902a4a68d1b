// The types that `match/mod.ts` declares for the helpers of built code: none.
export {};
