export const GENERAL_REASONS = {
  "error-input": "An argument is itself an error. Mend the cell that it comes from.",
  "missing-argument": "A required argument is blank. Fill it in.",
  "wrong-type":
    "TRUE, FALSE, a number or a picture stands where something else is needed. Check the references.",
  "size-mismatch":
    "Two ranges have sizes that don't fit. Make them equal, or make one a single cell, row or column.",
  "one-column-only": "The result has several columns, so the input must be one column.",
  "text-too-long": "The text has more than 1,000 characters. Check the reference.",
  "too-many-results": "The result would pass 1,048,576 generated rows or 5,000,000 cells. Ask for less.",
  "unknown-option": "Use one of the options that the message lists.",
  "conflicting-options": "Two options contradict each other. Keep one.",
  "unknown-locale": "Use a language tag such as `de` or `en-GB`, or `local`.",
  "unknown-unit": "Use one of the units that the message lists.",
  "ambiguous-unit": "`m` may be months or minutes. Write `months` or `minutes`.",
  "unknown-field": "Use one of the fields that the message lists.",
  "impossible-field":
    "The field can't have that value on that date. Use a value in the range that the message gives.",
  "negative-serial": "Excel has no negative dates. Write a date before its first one as text: `1850-06-01`.",
  "phantom-leap-day": "Serial 60 is Excel's 29 February 1900, which never was. Use 28 February or 1 March.",
  "out-of-range": "The result is more than 270,000 years away. Check the duration.",
  "needs-date": "A time of day alone is not enough here. Add a date to it.",
  "needs-zone": "The date has no zone, and the answer depends on one. Give the `zone` argument.",
  "skipped-time":
    "The clocks skipped this time, and the option `reject` is set. Use another time, `earlier` or `later`.",
  "repeated-time":
    "The clocks showed this time twice, and the option `reject` is set. Choose `earlier` or `later`.",
  "wrong-offset": "The zone doesn't have that offset at that time. Correct the offset, or leave it out.",
  "unknown-zone": "Use an IANA name, a city, a Windows name or an offset. The message suggests the nearest.",
  "ambiguous-zone": "The name belongs to several zones. Use one of the IANA names that the message lists.",
  "wrong-abbreviation":
    "The region doesn't use that abbreviation on that date. Use its IANA name, or an offset.",
  "unreadable-duration": "Write a duration such as `1 month 2 days`, `1h 30m`, `36:30` or `P1M2D`.",
  "ambiguous-duration": "The duration has two readings. Write it as the message suggests.",
  "unusable-step": "A step must be positive, and of a kind that the function can count in.",
  "broken-run":
    "With `running`, each row needs one start and the row above. Mend the first error in the column.",
  "unreadable-interval": "Write `start/end`, `start/duration` or `duration/end`, or use two columns.",
  "end-before-start": "The end is before the start. Swap them, or use `DT.DIFF` for a signed length.",
  "internal-fault": "This is a fault in the add-in. Please report the formula.",
} as const;
