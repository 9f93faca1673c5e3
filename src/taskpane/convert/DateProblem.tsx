import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { MONTH_NAMES } from "../../cells/calendarNames";
import type { Problem } from "../../cells/problem";
import { Row, Stack } from "../shared/layout";
import { MarkedText } from "../shared/MarkedText";
import { withoutFormulaAdvice } from "../shared/messages";
import { Notice } from "../shared/Notice";

interface DateProblemProps {
  readonly problem: Problem;
  readonly text: string;
  /** As ISO text, for a time that lacks a date. */
  readonly today: string;
  readonly onRepair: (text: string) => void;
}

/** `2024-02-01T09:00:00` as `1 February 2024 09:00`, which is read the same and is easier to tell from its rival. */
function spelledOut(repair: string): string {
  const [, year, month, day, time = ""] =
    /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d:\d\d)(?::00)?)?$/.exec(repair) ?? [];
  return year ? `${Number(day)} ${MONTH_NAMES[Number(month) - 1]} ${year} ${time}`.trim() : repair;
}

export function DateProblem({ problem, text, today, onRepair }: DateProblemProps): ReactElement {
  const { reason, details } = problem;
  const lacksDate = reason === "needs-date";
  // The repairs of a zone's name replace only that name.
  const repaired = (repair: string): string =>
    details.text && text.includes(details.text) ? text.replace(details.text, () => repair) : repair;
  const repairs = lacksDate
    ? [`${today} ${text.trim()}`]
    : (details.repairs ?? []).map(repaired).map(spelledOut);
  const cause = repairs.length > 0 ? withoutFormulaAdvice(problem.message) : problem.message;
  const message = lacksDate ? "On which day? The difference between two zones depends on the date." : cause;
  return (
    <Notice intent="warning">
      <Stack gapPx={6}>
        <div role="status">{message}</div>
        {details.start !== undefined && (
          <div>
            <MarkedText {...details} />
          </div>
        )}
        {repairs.length > 0 && (
          <Row>
            {repairs.map((repair) => (
              <Button key={repair} size="small" onClick={() => onRepair(repair)}>
                Use {lacksDate ? "today" : repair}
              </Button>
            ))}
          </Row>
        )}
      </Stack>
    </Notice>
  );
}
