import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { dateCell } from "../../cells/argumentCells";
import { showWallTime } from "../../cells/dates/moment";
import { Problem } from "../../cells/problem";
import type { Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { isoOffset } from "../../engine/core/isoText";
import { MS_PER_MINUTE } from "../../engine/core/units";
import { candidatesAtWallTime, wallTimeAt } from "../../engine/core/wallTime";
import { areaOfCell, cellName } from "../shared/address";
import { Row, Stack } from "../shared/layout";
import { messageOf } from "../shared/messages";
import { Notice } from "../shared/Notice";
import { usePane } from "../shared/paneContext";
import { showValue } from "../shared/showContent";
import type { CellAddress } from "../sheet";

export interface DateEntry {
  readonly text: string;
  /** Set until the text of a date from a cell is edited. */
  readonly cell?: { readonly address: CellAddress; readonly value: Value };
}

/** The zone's clock now, with its offset if the clock alone would not say which instant that is. */
export function nowIn(zone: string): DateEntry {
  const { rules } = readZone(zone);
  const epochMs = Date.now() - (Date.now() % MS_PER_MINUTE);
  const wallMs = wallTimeAt(rules, epochMs);
  const isRepeated = candidatesAtWallTime(rules, wallMs).kind === "fold";
  return { text: showWallTime(wallMs) + (isRepeated ? isoOffset(wallMs - epochMs) : "") };
}

interface DateFieldProps {
  readonly entry: DateEntry;
  readonly zone: string;
  readonly isInvalid: boolean;
  readonly onChange: (entry: DateEntry) => void;
}

export function DateField({ entry, zone, isInvalid, onChange }: DateFieldProps): ReactElement {
  const { sheet, host } = usePane();
  const [failure, setFailure] = useState("");

  function change(next: DateEntry): void {
    setFailure("");
    onChange(next);
  }

  async function takeSelected(): Promise<void> {
    const { activeCell: address } = await sheet.selection();
    const [[cell]] = await sheet.read(areaOfCell(address));
    const value = dateCell(cell.value);
    if (value !== null && !(value instanceof Problem))
      return change({ text: showValue(cell, host.date1904), cell: { address, value } });
    const content = value === null ? "is blank" : `holds the error ${value.errorCode}`;
    setFailure(`${cellName(address)} ${content}. Select a cell that holds a date.`);
  }

  return (
    <Stack gapPx={6}>
      <Field label={entry.cell ? `Date and time, from ${cellName(entry.cell.address)}` : "Date and time"}>
        <Input
          value={entry.text}
          placeholder="15 March 2024 9:30 am"
          autoComplete="off"
          spellCheck={false}
          aria-invalid={isInvalid}
          onChange={(_, { value }) => change({ text: value })}
        />
      </Field>
      <Row>
        <Button
          size="small"
          onClick={() => void takeSelected().catch((thrown) => setFailure(messageOf(thrown)))}
        >
          Use selected cell
        </Button>
        <Button size="small" onClick={() => change(nowIn(zone))}>
          Now
        </Button>
      </Row>
      {failure && <Notice intent="error">{failure}</Notice>}
    </Stack>
  );
}
