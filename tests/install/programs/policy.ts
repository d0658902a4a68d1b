// Records a page's violations of its content security policy.

/** Starts to listen. The function that it returns gives what each violation was about. */
export function watchViolations(): () => Promise<string[]> {
  const violations: string[] = [];
  const marker = Promise.withResolvers<void>();
  addEventListener("securitypolicyviolation", (event) => {
    const { blockedURI } = event as Event & { blockedURI: string };
    if (blockedURI === "data") marker.resolve();
    else violations.push(blockedURI);
  });
  return async () => {
    // Reports come late, but in order: after that of a last violation, made on
    // purpose, none is still on its way. Without a policy, the fetch succeeds.
    await fetch("data:,").catch(() => marker.promise);
    return violations;
  };
}
