export const SCHEDULE_REASONS = {} as const;
