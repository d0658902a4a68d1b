// Matches inside generic classes. Each method is also called.
import { isMatch, match } from "@tenon/tenon";
import assert from "node:assert/strict";
import { ok, typeOf } from "./_expect.ts";

Deno.test("a method that matches `this` needs no declared result type", () => {
  class Task<T> {
    constructor(public status: "open" | "done", public value: T) {}
    isOpen() {
      return isMatch(this, { status: "open" });
    }
    valueIfDone() {
      return match(this)
        .with({ status: "open" }, () => null)
        .with({ status: "done" }, (task) => task.value)
        .exhaustive();
    }
    incomplete() {
      // @ts-expect-error: "done" is missing
      match(this).with({ status: "open" }, ok).exhaustive();
    }
  }
  const task = new Task("done", 1);
  typeOf(task.isOpen()).is<boolean>(true);
  const value: number | null = task.valueIfDone();
  assert.deepEqual([task.isOpen(), value], [false, 1]);
});
