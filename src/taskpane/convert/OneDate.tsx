import { type ReactElement, useMemo, useRef, useState } from "react";
import { ownZoneOf } from "../../cells/dates/readDate";
import { Problem } from "../../cells/problem";
import { FLOATING } from "../../cells/zones/zone";
import { type Conversion, type ConversionRequest, explainConversion } from "../../explain/conversion";
import { nextChangeSentence, placeName } from "../../explain/conversionWords";
import { useProposeChange } from "../shared/ChangeFlow";
import { Hint, Section, Stack } from "../shared/layout";
import { usePane } from "../shared/paneContext";
import { StepList } from "../shared/StepList";
import { MAX_TARGETS } from "../zones/savedZones";
import { ZonePicker } from "../zones/ZonePicker";
import { CandidateChoice } from "./CandidateChoice";
import { Clocks } from "./Clocks";
import { type DateEntry, DateField, nowIn } from "./DateField";
import { DateProblem } from "./DateProblem";
import { insertResult } from "./insertions";
import type { Zones } from "./useZones";

function NextChanges({ conversion: { source, arrivals } }: { conversion: Conversion }): ReactElement | null {
  const moments = new Map(
    [source, ...arrivals.map(({ moment }) => moment)].map((each) => [each.zone.rules, each]),
  );
  const changing = [...moments].filter(([rules]) => !rules.isFixed);
  if (changing.length === 0) return null;
  return (
    <Section title="Next clock changes">
      {changing.map(([{ name }, moment]) => (
        <div key={name}>
          <strong>{placeName(name)}:</strong> {nextChangeSentence(moment)}
        </div>
      ))}
    </Section>
  );
}

export function OneDate({ zones }: { zones: Zones }): ReactElement {
  const { sheet, host } = usePane();
  const propose = useProposeChange();
  const [entry, setEntry] = useState(() => nowIn(zones.from));
  const [chosen, setChosen] = useState<Pick<ConversionRequest, "from" | "choice"> & { entry: DateEntry }>();
  const [openedMs] = useState(Date.now);
  const targetPicker = useRef<HTMLDivElement>(null);
  const { from, targets } = zones;
  // A choice holds only for the time and the zone that it was made for.
  const choice = chosen?.entry === entry && chosen.from === from ? chosen.choice : undefined;

  const request = useMemo(
    () => ({ date: entry.cell?.value ?? entry.text, from, targets, choice }),
    [entry, from, targets, choice],
  );
  const outcome = useMemo(
    () => (entry.text.trim() === "" ? null : explainConversion(host, request)),
    [host, entry, request],
  );
  const conversion = outcome instanceof Problem ? null : outcome;
  const epochMs = conversion?.reading.hasDate ? conversion.source.epochMs : openedMs;
  const hasOwnZone = conversion !== null && ownZoneOf(conversion.reading) !== FLOATING;
  const isFull = targets.length >= MAX_TARGETS;

  function remove(target: string): void {
    zones.removeTarget(target);
    // The button that had the focus is about to go.
    targetPicker.current?.querySelector("input")?.focus({ preventScroll: true });
  }

  return (
    <Stack gapPx={16}>
      <Stack gapPx={8}>
        <DateField entry={entry} zone={from} isInvalid={outcome instanceof Problem} onChange={setEntry} />
        <ZonePicker
          label="From"
          hint={hasOwnZone ? "Not used: the date gives its own zone." : undefined}
          zone={from}
          epochMs={epochMs}
          onPick={zones.setFrom}
        />
        <div ref={targetPicker}>
          <ZonePicker
            label="To"
            placeholder="Add a city, country or offset"
            hint={
              isFull ? `There is room for ${MAX_TARGETS} zones. Another one replaces the last.` : undefined
            }
            zone={null}
            epochMs={epochMs}
            onPick={zones.addTarget}
          />
        </div>
      </Stack>
      {outcome === null && <Hint>Type a date and time in any usual way, or take one from a cell.</Hint>}
      {outcome instanceof Problem && (
        <DateProblem
          problem={outcome}
          text={entry.text}
          today={nowIn(from).text.split(" ")[0]}
          onRepair={(text) => setEntry({ text })}
        />
      )}
      {conversion?.candidates && (
        <CandidateChoice
          conversion={conversion}
          candidates={conversion.candidates}
          onChoose={(next) => setChosen({ entry, from, choice: next })}
        />
      )}
      {conversion && (
        <>
          <Clocks
            conversion={conversion}
            onInsert={(kind, arrival) =>
              propose(() => insertResult(sheet, kind, request, arrival, entry.cell?.address))
            }
            onRemove={remove}
          />
          <Section title="How it is worked out">
            <StepList steps={conversion.steps} />
          </Section>
          <NextChanges conversion={conversion} />
        </>
      )}
    </Stack>
  );
}
