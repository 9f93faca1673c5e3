// Reason codes are stable: workbooks' tools and the pane rely on them. Each maps to its remedy.
import { DATE_TEXT_REASONS } from "./dateText";
import { GENERAL_REASONS } from "./general";
import { SCHEDULE_REASONS } from "./schedule";

export const REMEDIES = { ...GENERAL_REASONS, ...DATE_TEXT_REASONS, ...SCHEDULE_REASONS };

export type Reason = keyof typeof REMEDIES;
