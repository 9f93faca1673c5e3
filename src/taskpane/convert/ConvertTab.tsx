import { type ReactElement, useState } from "react";
import { IANA_RELEASE } from "../../engine/core/zones";
import { Choices } from "../shared/Choices";
import { Hint, Stack } from "../shared/layout";
import { OneDate } from "./OneDate";
import { useZones } from "./useZones";
import { WholeColumn } from "./WholeColumn";

const MODES = { date: "One date", column: "A whole column" };

export function ConvertTab(): ReactElement {
  const zones = useZones();
  const [mode, setMode] = useState<keyof typeof MODES>("date");
  return (
    <Stack>
      <Choices name="What to convert" labels={MODES} value={mode} onChange={setMode} />
      {/* It stays mounted, so that it keeps what was typed. */}
      <div hidden={mode !== "date"}>
        <OneDate zones={zones} />
      </div>
      {mode === "column" && <WholeColumn zones={zones} />}
      <Hint>Zone rules: IANA release {IANA_RELEASE}, built in.</Hint>
    </Stack>
  );
}
