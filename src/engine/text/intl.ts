// Making an Intl formatter takes some 50 µs, so each is made once.
const CAPACITY = 500;
const made = new Map<string, unknown>();

/** What `make` gave the first time for `key`, until `resetIntlCaches`. */
export function fromIntlCache<Value>(key: string, make: () => Value): Value {
  let value = made.get(key) as Value | undefined;
  if (value === undefined) {
    value = make();
    if (made.size >= CAPACITY) made.clear();
    made.set(key, value);
  }
  return value;
}

export function resetIntlCaches(): void {
  made.clear();
}

type Formatter<Options, Made> = new (tag?: string, options?: Options) => Made;

function cached<Options, Made>(
  kind: string,
  Kind: Formatter<Options, Made>,
  tag?: string,
  options?: Options,
): Made {
  return fromIntlCache(JSON.stringify([kind, tag, options]), () => new Kind(tag, options));
}

export function dateTimeFormat(tag?: string, options?: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return cached("date", Intl.DateTimeFormat, tag, options);
}

export function numberFormat(tag: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return cached("number", Intl.NumberFormat, tag, options);
}

export function listFormat(tag: string, options: Intl.ListFormatOptions): Intl.ListFormat {
  return cached("list", Intl.ListFormat, tag, options);
}

export function relativeTimeFormat(
  tag: string,
  options: Intl.RelativeTimeFormatOptions,
): Intl.RelativeTimeFormat {
  return cached("relative", Intl.RelativeTimeFormat, tag, options);
}

export function partOf(format: Intl.DateTimeFormat, epochMs: number, type: string): string | undefined {
  return format.formatToParts(epochMs).find((part) => part.type === type)?.value;
}
