/** The part of V8's `CallSite` that is used. */
interface CallSite {
  isAsync(): boolean;
  getTypeName(): string | null;
  getFunctionName(): string | null;
}

const V8_ERROR = Error as unknown as {
  prepareStackTrace: unknown;
  stackTraceLimit: unknown;
  captureStackTrace?(holder: object, above: unknown): void;
};

/**
 * The functions that have called `callee` and not yet returned or awaited, nearest first, each as
 * `Class.method`. It is the last resort for a hook that its library tells too little, and is slow,
 * so it is only for use once something has failed. It gives none where the engine does not say.
 */
export function callersOf(callee: (...args: never[]) => unknown): string[] {
  const { prepareStackTrace, stackTraceLimit } = V8_ERROR;
  const holder: { stack?: unknown } = {};
  try {
    // Test runners format stacks in their own way, and leave out which frames are `async`.
    Reflect.set(V8_ERROR, "prepareStackTrace", (_: unknown, sites: CallSite[]) => sites);
    Reflect.set(V8_ERROR, "stackTraceLimit", 24);
    V8_ERROR.captureStackTrace?.(holder, callee);
    const sites: CallSite[] = Array.isArray(holder.stack) ? holder.stack : [];
    return sites.filter((site) => !site.isAsync()).map(nameOf);
  } finally {
    Reflect.set(V8_ERROR, "prepareStackTrace", prepareStackTrace);
    Reflect.set(V8_ERROR, "stackTraceLimit", stackTraceLimit);
  }
}

// Some versions of V8 put the class in the function's name too.
function nameOf(site: CallSite): string {
  return `${site.getTypeName() ?? ""}.${site.getFunctionName()?.split(".").at(-1) ?? ""}`;
}
