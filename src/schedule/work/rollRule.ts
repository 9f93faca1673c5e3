import { quoted, ScheduleError } from "../error";

const ROLL_RULES = ["following", "preceding", "modified following", "modified preceding"] as const;

export type RollRule = (typeof ROLL_RULES)[number];

export function parseRollRule(text: string): RollRule {
  const letters = text.toLowerCase().replace(/[\s_-]/g, "");
  const rule = ROLL_RULES.find((name) => name.replace(" ", "") === letters);
  if (rule) return rule;
  const message = `${quoted(text)} is not a rule for rolling a date. Use one of: ${ROLL_RULES.join(", ")}.`;
  throw new ScheduleError("unknown-roll-rule", message, { text });
}
