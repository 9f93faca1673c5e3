import { Button, Field, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { placeName } from "../../explain/conversionWords";
import { useProposeChange } from "../shared/ChangeFlow";
import { Hint, Row, Section } from "../shared/layout";
import { usePane } from "../shared/paneContext";
import { convertColumn, type InsertKind } from "./insertions";

export function ColumnSection({ from, targets }: { from: string; targets: readonly string[] }): ReactElement {
  const { sheet, host } = usePane();
  const propose = useProposeChange();
  const [chosen, setChosen] = useState("");
  const to = targets.includes(chosen) ? chosen : targets[0];
  const preview = (kind: InsertKind): void => propose(() => convertColumn(sheet, host, kind, from, to));
  return (
    <Section title="Convert a whole column">
      <Hint>
        Select a column of times in {placeName(from)}. Their times in {placeName(to)} go into the nearest free
        column, after a preview.
      </Hint>
      {targets.length > 1 && (
        <Field label="Convert the column to" size="small">
          <Select value={to} onChange={(_, { value }) => setChosen(value)}>
            {targets.map((target) => (
              <option key={target} value={target}>
                {placeName(target)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Row>
        <Button size="small" onClick={() => preview("value")}>
          Convert to values
        </Button>
        <Button size="small" onClick={() => preview("formula")}>
          Convert with a formula
        </Button>
      </Row>
    </Section>
  );
}
