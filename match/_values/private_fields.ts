// No reflection lists `#private` fields, so we read the source of an object's classes.

const answers = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a class of an object uses `#private` members, which nothing can copy or compare. */
export function hasPrivateFields(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  if (!prototype) return false;
  let answer = answers.get(prototype);
  if (answer === undefined) {
    const source = String(prototype.constructor);
    answer = /^class\b.*\bthis\.#/s.test(source) || hasPrivateFields(prototype);
    answers.set(prototype, answer);
  }
  return answer;
}
