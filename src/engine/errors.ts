/** Why a value is invalid: a code for programs, and an explanation for people. */
export class Invalid {
  constructor(
    readonly reason: string,
    readonly explanation: string | null = null,
  ) {}

  toMessage(): string {
    return this.explanation ? `${this.reason}: ${this.explanation}` : this.reason;
  }
}

/** The base of every error that the engine defines. */
export class LuxonError extends Error {}

export class InvalidDateTimeError extends LuxonError {
  constructor(invalid: Invalid) {
    super(`Invalid DateTime: ${invalid.toMessage()}`);
  }
}

export class InvalidDurationError extends LuxonError {
  constructor(invalid: Invalid) {
    super(`Invalid Duration: ${invalid.toMessage()}`);
  }
}

export class InvalidIntervalError extends LuxonError {
  constructor(invalid: Invalid) {
    super(`Invalid Interval: ${invalid.toMessage()}`);
  }
}

/** Fields or tokens that cannot be used together. */
export class ConflictingSpecificationError extends LuxonError {}

export class InvalidUnitError extends LuxonError {
  constructor(unit: unknown) {
    super(`${quote(unit)} is not a unit that can be used here. Try one such as "day" or "hours".`);
  }
}

export class InvalidArgumentError extends LuxonError {}

export class ZoneIsAbstractError extends LuxonError {
  constructor() {
    super("Zone only describes what a zone offers. Extend it, and implement this member.");
  }
}

const LONGEST_QUOTE = 100;

/** A value as a message shows it. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  if (typeof value !== "string") return typeof value === "function" ? "a function" : String(value);
  return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
}
