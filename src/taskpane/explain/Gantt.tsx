// A plan's chart, a page of tasks at a time.
import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { groupDigits } from "../../cells/limits";
import { counted, describeDayAlone } from "../../explain/call/words";
import { type ChartTask, isCritical, type PlanChart } from "../../explain/plan";
import { Hint, Row, Stack } from "../shared/layout";
import { GanttPicture, type TaskListProps } from "./GanttPicture";
import { Legend } from "./ganttShapes";
import { GanttTable } from "./GanttTable";

const PAGE_SIZE = 15;

function rangeOf(tasks: readonly ChartTask[]): { firstMs: number; lastMs: number } {
  let [firstMs, lastMs] = [Infinity, -Infinity];
  for (const { bar } of tasks) {
    firstMs = Math.min(firstMs, bar?.startWallMs ?? Infinity);
    lastMs = Math.max(lastMs, bar?.finishWallMs ?? -Infinity);
  }
  return { firstMs, lastMs };
}

function summaryOf(tasks: readonly ChartTask[]): string {
  const failedCount = tasks.filter(({ bar }) => !bar).length;
  const failed = failedCount > 0 ? `, ${groupDigits(failedCount)} with an error` : "";
  const counts = `${counted(tasks.length, "task")}, ${groupDigits(tasks.filter(isCritical).length)} critical${failed}`;
  return `${datesOf(tasks)}: ${counts}.`;
}

function datesOf(tasks: readonly ChartTask[]): string {
  const { firstMs, lastMs } = rangeOf(tasks);
  return [...new Set([firstMs, lastMs].map(describeDayAlone))].join(" to ");
}

function Page(props: TaskListProps): ReactElement {
  const bars = props.tasks.flatMap(({ bar }) => bar ?? []);
  if (bars.length === 0) return <Hint>These tasks all have errors.</Hint>;
  return (
    <>
      <GanttPicture {...props} {...rangeOf(props.tasks)} label={`Gantt chart, ${summaryOf(props.tasks)}`} />
      <Legend bars={bars} />
      <GanttTable {...props} />
    </>
  );
}

export function Gantt({
  chart,
  onSelect,
}: { chart: PlanChart } & Pick<TaskListProps, "onSelect">): ReactElement {
  const { selectedRow } = chart;
  const [wantsCritical, setWantsCritical] = useState(false);
  // A page that the user has turned to holds until another row is selected.
  const [turned, setTurned] = useState<{ page: number; atRow: number }>();
  if (turned && turned.atRow !== selectedRow) setTurned(undefined);
  const summary = useMemo(() => summaryOf(chart.tasks), [chart]);
  const critical = useMemo(() => chart.tasks.filter(isCritical), [chart]);
  const mayFilter =
    chart.tasks.length > PAGE_SIZE && critical.length > 0 && critical.length < chart.tasks.length;
  const tasks = mayFilter && wantsCritical ? critical : chart.tasks;
  const lastPage = Math.floor((tasks.length - 1) / PAGE_SIZE);
  const selectedIndex = Math.max(
    0,
    tasks.findLastIndex(({ row }) => row <= selectedRow),
  );
  const page = Math.min(turned?.page ?? Math.floor(selectedIndex / PAGE_SIZE), lastPage);
  const shown = tasks.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);

  const turnButton = (label: string, toPage: number): ReactElement => (
    <Button
      size="small"
      disabledFocusable={toPage < 0 || toPage > lastPage}
      onClick={() => setTurned({ page: toPage, atRow: selectedRow })}
    >
      {label}
    </Button>
  );
  function showCritical(isOn: boolean): void {
    setWantsCritical(isOn);
    setTurned(undefined);
  }

  return (
    <Stack gapPx={6}>
      <Hint>{summary}</Hint>
      {mayFilter && (
        <Checkbox
          label="Only the critical path"
          checked={wantsCritical}
          onChange={(_, { checked }) => showCritical(checked === true)}
        />
      )}
      {lastPage > 0 && (
        <Row>
          {turnButton("Previous", page - 1)}
          {turnButton("Next", page + 1)}
          <div aria-live="polite">
            <Hint>
              {groupDigits(page * PAGE_SIZE + 1)} to {groupDigits(page * PAGE_SIZE + shown.length)} of{" "}
              {groupDigits(tasks.length)}
            </Hint>
          </div>
        </Row>
      )}
      <Page tasks={shown} selectedRow={selectedRow} onSelect={onSelect} />
    </Stack>
  );
}
