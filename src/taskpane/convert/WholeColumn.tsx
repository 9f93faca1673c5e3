import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { areaName } from "../shared/address";
import { useProposeChange } from "../shared/ChangeFlow";
import { Hint, Row, Stack } from "../shared/layout";
import { usePane } from "../shared/paneContext";
import { useSelection } from "../shared/useSelection";
import type { Selection } from "../sheet";
import { ZonePicker } from "../zones/ZonePicker";
import { convertColumn } from "./convertColumn";
import type { Zones } from "./useZones";

const MAX_NAMED_AREAS = 3;

function nameOf({ areas }: Selection): string {
  const names = areas.slice(0, MAX_NAMED_AREAS).map(areaName);
  return names.join(", ") + (areas.length > MAX_NAMED_AREAS ? "…" : "");
}

export function WholeColumn({ zones }: { zones: Zones }): ReactElement {
  const { sheet, host } = usePane();
  const propose = useProposeChange();
  const selected = useSelection(nameOf);
  const [openedMs] = useState(Date.now);
  const [isLive, setIsLive] = useState(false);
  const { from } = zones;
  const [to = "UTC"] = zones.targets;
  const preview = (): void =>
    propose(() => convertColumn(sheet, host, isLive ? "formula" : "value", from, to));
  return (
    <Stack gapPx={10}>
      <div>
        Select a column of dates in the sheet.
        <Hint>{selected.failure ?? `Selected: ${selected.value ?? "…"}`}</Hint>
      </div>
      <ZonePicker label="From" zone={from} epochMs={openedMs} onPick={zones.setFrom} />
      <ZonePicker label="To" zone={to} epochMs={openedMs} onPick={zones.addTarget} />
      <Checkbox
        label="As a live formula, which follows the dates when they change"
        checked={isLive}
        onChange={(_, { checked }) => setIsLive(checked === true)}
        style={{ marginLeft: -8 }}
      />
      <Row>
        <Button appearance="primary" onClick={preview}>
          Convert the column…
        </Button>
      </Row>
      <Hint>
        You see a preview first. The results go into the nearest free column, and your dates stay as they are.
      </Hint>
    </Stack>
  );
}
