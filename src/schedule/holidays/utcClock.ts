// The holiday library does its sums with `Date` on the machine's clock. Where that clock skips a
// midnight, or a whole day as Samoa's did, its answers would differ from those of other machines.

const FIELDS = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds"];

class UtcDate extends Date {
  constructor(...parts: number[]) {
    if (parts.length > 1) super(Date.UTC(...(parts as [number, number])));
    else super(...(parts as [number]));
  }

  override getTimezoneOffset(): number {
    return 0;
  }
}

for (const name of FIELDS.flatMap((field) => [`get${field}`, `set${field}`])) {
  const value: unknown = Reflect.get(Date.prototype, name.replace("et", "etUTC"));
  if (value) Object.defineProperty(UtcDate.prototype, name, { value });
}

/** Runs synchronous `work` as on a machine that is set to UTC. No other code can run meanwhile. */
export function onUtcClock<Value>(work: () => Value): Value {
  const machineDate = Date;
  globalThis.Date = UtcDate as unknown as DateConstructor;
  try {
    return work();
  } finally {
    globalThis.Date = machineDate;
  }
}
