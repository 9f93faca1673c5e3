export const SCHEDULE_REASONS = {
  "one-value-only":
    "The result spills from one set of arguments. Refer to a single cell, or use a formula for each.",
  "unreadable-week": "Write a week such as `Mon-Fri 09:00-17:00`, or a mask as text, such as `0000011`.",
  "no-working-time": "The week has no working day. Name one; in a mask, 0 is a working day.",
  "unusable-duration": "Working time is counted in weeks, days, hours and shorter units. Name one of those.",
  "unknown-roll-rule": "Use `following`, `preceding`, `modified following` or `modified preceding`.",
  "unreadable-holiday": "A holiday is a date or a region code. Leave headings out of the range.",
  "unknown-region": "Use a two-letter country code, alone or with a state: `US`, `DE-BY`, `GB-ENG`.",
  "no-holiday-data": "The region's holidays are not known for that year. List them as dates.",
  "too-many-holidays":
    "The limits are 100,000 listed dates, and 2,000 years of holidays, counting each region. Ask for less.",
  "load-failed": "A part of the add-in could not be fetched. Check the connection, then calculate again.",
  "unusable-count": "A count is a whole number from 1.",
  "unreadable-rule": "Write an RFC 5545 rule, such as `FREQ=MONTHLY;BYDAY=-1FR`.",
  "endless-rule": "Give a count or an end.",
  "never-occurs": "No date fits the rule. Check its parts, its start and its end.",
  "unreadable-plan": "The columns are id, duration, and optionally predecessors and a not-before date.",
  "repeated-id": "Several tasks have the same id. Give each its own.",
  "unknown-predecessor": "No task has that id. Write predecessors as in `A, B` or `3SS+1d`.",
  "circular-plan": "Tasks wait for each other in a cycle. Remove one of the links.",
  "blocked-task": "A task that this one depends on has an error. Mend that one.",
} as const;
