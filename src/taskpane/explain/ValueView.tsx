import { type ReactElement, useState } from "react";
import { readZone } from "../../cells/zones/readZone";
import { explainValue } from "../../explain/value/explainValue";
import { Hint, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { usePane } from "../shared/paneContext";
import { showValue } from "../shared/showContent";
import type { CellAddress, SheetCell } from "../sheet";
import { ZonePicker } from "../zones/ZonePicker";
import { Box, FaultMark, FaultNotice, Repairs, Source, Verdict } from "./parts";

interface ValueViewProps {
  readonly address: CellAddress;
  readonly cell: SheetCell;
  readonly zoneName: string | null;
  readonly onZoneChange: (zoneName: string | null) => void;
}

export function ValueView({ address, cell, zoneName, onZoneChange }: ValueViewProps): ReactElement {
  const { host } = usePane();
  const [nowMs] = useState(Date.now);
  const {
    title,
    sentences = [],
    warning,
    fault,
    repairs = [],
    dependsOnZone,
  } = explainValue(cell, host, readZone(zoneName), nowMs);
  const shown = showValue(cell, host.date1904);
  return (
    <Stack>
      {cell.formula !== null && (
        <Box>
          <Source text={cell.formula} />
        </Box>
      )}
      {shown.trim() !== "" && (
        <Box>{fault?.mark ? <FaultMark fault={fault} /> : <Source text={shown} />}</Box>
      )}
      <Verdict text={title} />
      {fault && <FaultNotice fault={fault} />}
      {warning && <Notice intent="warning">{warning}</Notice>}
      {sentences.length > 0 && (
        <Stack gapPx={6}>
          {sentences.map((sentence) => (
            <div key={sentence}>{sentence}</div>
          ))}
        </Stack>
      )}
      <Repairs mendings={repairs.map((repair) => ({ ...repair, address, mends: cell.value }))} />
      {cell.value === null && (
        <Hint>Select a date, a duration, a time zone or a DT formula to have it explained.</Hint>
      )}
      {dependsOnZone && (
        <ZonePicker
          label="Read it in a time zone"
          placeholder="No time zone"
          hint="Shows whether that zone’s clocks skip or repeat this time."
          zone={zoneName}
          epochMs={nowMs}
          onPick={onZoneChange}
          onClear={() => onZoneChange(null)}
        />
      )}
    </Stack>
  );
}
