export const DATE_TEXT_REASONS = {
  "unreadable-date": "Write the date as `2024-03-15`, or give `DT.READ` its pattern.",
} as const;
