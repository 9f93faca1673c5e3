import { Accordion, Button, makeStyles, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { FindingKind } from "../../explain/check/findings";
import { placeName } from "../../explain/conversionWords";
import { Choices } from "../shared/Choices";
import { Hint, Row, Section, Stack } from "../shared/layout";
import { countOf } from "../shared/messages";
import { Notice } from "../shared/Notice";
import { ZonePicker } from "../zones/ZonePicker";
import { findingCountOf, KindFindings } from "./Findings";
import { KINDS } from "./kinds";
import { RecomputeSection } from "./RecomputeSection";
import { type Check, type Scope, useCheck } from "./useCheck";

const SCOPES: Record<Scope, string> = { selection: "Selection", sheet: "Sheet", workbook: "Workbook" };

const useStyles = makeStyles({
  progress: { flexGrow: 1, flexBasis: "80px" },
});

function statusOf({ result, progress, wasCancelled }: Check): string {
  if (progress !== undefined) return "Checking…";
  if (!result) return wasCancelled ? "The check was cancelled. Nothing was changed." : "";
  const { filledCount, name, groups, zone } = result;
  if (filledCount === 0) return `There is nothing to check: no cell in ${name} is filled.`;
  const checked = `Checked ${countOf(filledCount, "cell")} in ${name}${zone ? `, as ${placeName(zone)} time` : ""}`;
  return `${checked}: ${groups.length === 0 ? "no date problems found" : countOf(findingCountOf(groups), "finding")}.`;
}

export function CheckTab(): ReactElement {
  const styles = useStyles();
  const check = useCheck();
  const [scope, setScope] = useState<Scope>("sheet");
  const [zone, setZone] = useState<string | null>(null);
  const [openKinds, setOpenKinds] = useState<FindingKind[]>();
  const [openedMs] = useState(Date.now);
  const startButton = useRef<HTMLButtonElement>(null);
  const { result, progress, failure } = check;
  const isRunning = progress !== undefined;
  const groups = result?.groups ?? [];
  const kinds = (Object.keys(KINDS) as FindingKind[]).filter((kind) =>
    groups.some((group) => group.kind === kind),
  );

  function startOrCancel(): void {
    if (isRunning) return check.cancel();
    setOpenKinds(undefined);
    check.start(scope, zone);
  }

  function checkAfterRepair(): void {
    check.repeat();
    // The button that asked for the repair is about to go.
    if (startButton.current?.offsetParent) startButton.current.focus();
  }

  return (
    <Stack gapPx={16}>
      <Stack gapPx={10}>
        <Stack gapPx={6}>
          <div>Look for date problems in the</div>
          <Choices name="Where to look" labels={SCOPES} value={scope} onChange={setScope} />
        </Stack>
        <ZonePicker
          label="Time zone of the dates (optional)"
          hint="To find times that its clocks skip or repeat."
          zone={zone}
          epochMs={openedMs}
          onPick={setZone}
          onClear={() => setZone(null)}
        />
        <Row>
          <Button ref={startButton} appearance={isRunning ? "secondary" : "primary"} onClick={startOrCancel}>
            {isRunning ? "Cancel" : "Check"}
          </Button>
          {isRunning && (
            <ProgressBar
              className={styles.progress}
              thickness="large"
              value={progress}
              aria-label="Progress of the check"
            />
          )}
        </Row>
        <div role="status">
          {result && result.filledCount > 0 && groups.length === 0 ? (
            <Notice intent="success">{statusOf(check)}</Notice>
          ) : (
            statusOf(check)
          )}
          {statusOf(check) === "" && !failure && (
            <Hint>
              Finds swapped days and months, impossible dates, dates stored as text, mixed offsets and errors
              in DT formulas. Nothing changes until you approve a repair.
            </Hint>
          )}
        </div>
        {failure && <Notice intent="error">{failure}</Notice>}
      </Stack>
      {result && kinds.length > 0 && (
        <Section title="Findings">
          <Accordion<FindingKind>
            multiple
            collapsible
            openItems={openKinds ?? kinds.slice(0, 1)}
            onToggle={(_, { openItems }) => setOpenKinds(openItems)}
          >
            {kinds.map((kind) => (
              <KindFindings
                key={kind}
                kind={kind}
                groups={groups.filter((group) => group.kind === kind)}
                namesSheets={result.sheets.length > 1}
                onWritten={checkAfterRepair}
              />
            ))}
          </Accordion>
        </Section>
      )}
      <RecomputeSection onDone={check.repeat} />
    </Stack>
  );
}
