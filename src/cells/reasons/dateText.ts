export const DATE_TEXT_REASONS = {
  "unreadable-date": "Write the date as `2024-03-15`, or give `DT.READ` its pattern or its locale.",
  "unreadable-number":
    "The number is no serial, `yyyymmdd`, `yyyymmddhhmmss` or Unix time. Give `DT.READ` a pattern, `unix` or `unixms`.",
  "left-over-text": "Something stands beside the date. Remove it, or give `DT.READ` a pattern that holds it.",
  "impossible-date": "The calendar has no such month, week or day. Correct it.",
  "impossible-time": "The clock has no such hour, minute or second, or AM or PM contradicts it. Correct it.",
  "impossible-offset": "No zone is that far from UTC. Correct the offset, or keep one time of a range.",
  "ambiguous-date":
    "The day and the month could be either way round. Give `DT.READ` the order: `DMY` or `MDY`.",
  "ambiguous-time": "What follows the dash may be an offset or a time. Write it as the message suggests.",
  "wrong-order": "The date does not fit the order that was asked for. Correct the date or the order.",
  "wrong-weekday": "The date does not fall on that weekday. Correct the one that is wrong.",
  "missing-year": "The text has no year, and none is assumed. Add it.",
  "incomplete-date":
    "The text lacks the month or the day. Add it, or give `DT.READ` a pattern such as `mmm yyyy`.",
  "placeholder-date": "Some systems write zeros where there is no date. Clear the cell.",
  "other-calendar":
    "The locale has a calendar of its own. If the date is Gregorian, end the locale with `-u-ca-gregory`.",
  "unknown-pattern-code":
    "These letters are no code. Put them in quotes, or use a code of the pattern language.",
  "unusable-pattern":
    "The pattern is unfinished, or can't be used for this. Change it as the message suggests.",
  "pattern-mismatch": "The text does not follow the pattern. Correct one of them, or leave the pattern out.",
} as const;
