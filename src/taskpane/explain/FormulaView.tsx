import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Mismatch } from "../../explain/call/mismatch";
import type { FormulaFault } from "../../explain/explainFormula";
import { areaName } from "../shared/address";
import { Hint, Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { usePane } from "../shared/paneContext";
import { CallView } from "./CallView";
import { Gantt } from "./Gantt";
import { Box, CellLink, FaultMark, FaultNotice, Repairs, Source, useSheetAction, Verdict } from "./parts";
import type { Subject } from "./subject";

function MismatchNotice({ message, mayRecompute }: Mismatch): ReactElement {
  const { sheet } = usePane();
  const [run, failure] = useSheetAction();
  return (
    <Notice intent="warning">
      <Stack gapPx={6}>
        <div>{message}</div>
        {mayRecompute && (
          <div>
            <Button size="small" onClick={() => run(() => sheet.recompute())}>
              Recompute the workbook
            </Button>
            {failure}
          </div>
        )}
      </Stack>
    </Notice>
  );
}

function FormulaFaultView({ fault, homeSheet }: { fault: FormulaFault; homeSheet: string }): ReactElement {
  const { argumentName, address, mark, mendings } = fault;
  return (
    <>
      <FaultNotice fault={fault} />
      {(mark || address) && (
        <Stack gapPx={4}>
          {argumentName && (
            <div>
              The cause is in{" "}
              {address && (
                <>
                  <CellLink address={address} homeSheet={homeSheet} />,{" "}
                </>
              )}
              the argument <b>{argumentName}</b>.
            </div>
          )}
          {mark && (
            <Box>
              <FaultMark fault={fault} />
            </Box>
          )}
        </Stack>
      )}
      <Repairs mendings={mendings} />
    </>
  );
}

export function FormulaView({
  formula,
  spill,
  place,
  explanation,
}: NonNullable<Subject["computed"]>): ReactElement {
  const { calls, result, fault, unknown, mismatch, chart, isPlainCall } = explanation;
  const { sheet } = usePane();
  const [run, failure] = useSheetAction();
  const selectRow = (row: number): void =>
    run(() =>
      sheet.select({ sheet: spill.sheet, row: spill.row + row, column: spill.column + place.column }),
    );
  return (
    <Stack>
      <Stack gapPx={4}>
        <Box>
          <Source text={formula} />
        </Box>
        {spill.rowCount * spill.columnCount > 1 && <Hint>This one formula fills {areaName(spill)}.</Hint>}
      </Stack>
      <Verdict text={fault ? "Why this is an error" : (result ?? "Partly explained")} />
      {mismatch && <MismatchNotice {...mismatch} />}
      {fault && <FormulaFaultView fault={fault} homeSheet={spill.sheet} />}
      {unknown && (
        <Notice intent="info">
          <Source text={unknown.source} /> is {unknown.what}, so DT Dates can’t work it out here.
          {calls.some((call) => call.result === undefined) &&
            " To see the steps, put it in a cell of its own and refer to that cell."}
        </Notice>
      )}
      {chart && (
        <Section title="The plan">
          <Gantt chart={chart} onSelect={isPlainCall ? selectRow : undefined} />
          {failure}
        </Section>
      )}
      {calls.length === 0 && !unknown && !fault && <div>No DT function has a part in this cell’s value.</div>}
      {calls.map((call, index) => (
        <CallView
          key={index}
          call={call}
          homeSheet={spill.sheet}
          isWhole={isPlainCall && calls.length === 1}
          ordinal={calls.length > 1 ? index + 1 : undefined}
        />
      ))}
    </Stack>
  );
}
