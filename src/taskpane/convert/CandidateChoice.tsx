import { Radio, RadioGroup, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { describeDay, describeOffset, describeShift, describeWallTime } from "../../cells/describe";
import { epochDayAt } from "../../engine/core/civil";
import { shortIsoTime } from "../../engine/core/isoText";
import { type WallTimeCandidates, wallTimeAt } from "../../engine/core/wallTime";
import type { Conversion } from "../../explain/conversion";
import { placeName } from "../../explain/conversionWords";
import { Notice } from "../shared/Notice";

interface CandidateChoiceProps {
  readonly conversion: Conversion;
  readonly candidates: WallTimeCandidates;
  readonly onChoose: (choice: "earlier" | "later") => void;
}

/** The two instants that a skipped or repeated time can stand for. */
export function CandidateChoice({
  conversion: { source, reading },
  candidates,
  onChoose,
}: CandidateChoiceProps): ReactElement {
  const id = useId("dt-candidates");
  const { rules } = source.zone;
  const { kind, earlierMs, laterMs } = candidates;
  const [verb, direction] = kind === "gap" ? ["does not exist", "forward"] : ["happens twice", "back"];
  const labelOf = (epochMs: number): string => {
    const wallMs = wallTimeAt(rules, epochMs);
    const clock =
      epochDayAt(wallMs) === epochDayAt(reading.wallMs) ? shortIsoTime(wallMs) : describeWallTime(wallMs);
    return `${clock} (${describeOffset(rules, epochMs)})`;
  };
  return (
    <Notice intent="warning">
      <span id={id}>
        <strong>
          {shortIsoTime(reading.wallMs)} {verb} in {placeName(rules.name)}
        </strong>{" "}
        on {describeDay(reading.wallMs)}: the clocks go {direction} {describeShift(laterMs - earlierMs)}.
        Which do you mean?
      </span>
      <RadioGroup
        aria-labelledby={id}
        value={source.epochMs === earlierMs ? "earlier" : "later"}
        onChange={(_, { value }) => onChoose(value as "earlier" | "later")}
        style={{ marginLeft: -30 }}
      >
        <Radio value="earlier" label={`Earlier: ${labelOf(earlierMs)}`} />
        <Radio value="later" label={`Later: ${labelOf(laterMs)}`} />
      </RadioGroup>
    </Notice>
  );
}
