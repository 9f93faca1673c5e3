import { Combobox, Field, makeStyles, Option, OptionGroup, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { describeOffset } from "../../cells/describe";
import { readZone } from "../../cells/zones/readZone";
import { placeName } from "../../explain/conversionWords";
import { homeZone } from "./homeZone";
import { loadZones, rememberZone } from "./savedZones";
import { countryOf, searchZones, type ZoneMatch } from "./searchZones";

const COMMON_ZONES = [
  "UTC",
  "America/New_York",
  "America/Los_Angeles",
  "Europe/London",
  "Europe/Berlin",
  "Asia/Kolkata",
  "Asia/Singapore",
  "Australia/Sydney",
];

const useStyles = makeStyles({
  box: { minWidth: 0, width: "100%", boxSizing: "border-box", "& input": { minWidth: 0 } },
  // The combobox sets a height of its own, which fills the pane.
  list: { maxHeight: "min(300px, 45vh) !important" },
  nothing: { color: tokens.colorNeutralForeground2 },
  detail: { fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase200, opacity: 0.8 },
});

interface ZonePickerProps {
  readonly label: string;
  readonly placeholder?: string;
  readonly hint?: string;
  /** Null shows the placeholder. */
  readonly zone: string | null;
  /** The instant at which offsets are shown and searched. */
  readonly epochMs: number;
  readonly isDisabled?: boolean;
  /** Set if the choice can be taken back by emptying the box. */
  readonly onClear?: () => void;
  readonly onPick: (zone: string) => void;
}

function titleOf(zone: string): string {
  const country = countryOf(zone);
  return country && country !== placeName(zone) ? `${placeName(zone)}, ${country}` : placeName(zone);
}

function suggestions(): Record<string, ZoneMatch[]> {
  const { recent } = loadZones();
  const common = [...new Set([homeZone(), ...COMMON_ZONES])].filter((zone) => !recent.includes(zone));
  return { Recent: recent.map((zone) => ({ zone })), Common: common.map((zone) => ({ zone })) };
}

export function ZonePicker(props: ZonePickerProps): ReactElement {
  const { label, placeholder, hint, zone, epochMs, isDisabled, onClear, onPick } = props;
  const styles = useStyles();
  const [query, setQuery] = useState<string | null>(null);
  const [isOpen, setIsOpen] = useState(false);
  const matches = useMemo(() => (query?.trim() ? searchZones(query, epochMs) : null), [query, epochMs]);

  function pick(picked: string): void {
    rememberZone(picked);
    onPick(picked);
    setQuery(null);
    setIsOpen(false);
  }

  function optionOf({ zone: value, alias }: ZoneMatch): ReactElement {
    const offset = describeOffset(readZone(value).rules, epochMs);
    const detail = [alias, offset === value ? "No clock changes" : offset].filter(Boolean).join(" · ");
    return (
      // The combobox points at the first option whose text starts with what is typed. That must be the best one.
      <Option key={value} value={value} text={matches && query ? query.trim() : titleOf(value)}>
        <div>
          <div>{titleOf(value)}</div>
          <div className={styles.detail}>{detail}</div>
        </div>
      </Option>
    );
  }

  return (
    <Field label={label} hint={hint}>
      <Combobox
        className={styles.box}
        listbox={{ className: styles.list }}
        positioning={{ position: "below", align: "start", matchTargetSize: "width" }}
        freeform
        autoComplete="off"
        spellCheck={false}
        disabled={isDisabled}
        placeholder={placeholder ?? "City, country or offset"}
        value={query ?? (zone === null ? "" : titleOf(zone))}
        selectedOptions={zone === null || matches ? [] : [zone]}
        open={isOpen}
        onOpenChange={(_, { open }) => setIsOpen(open)}
        onFocus={(event) => event.target.select()}
        onChange={(event) => {
          setQuery(event.target.value);
          setIsOpen(true);
          if (event.target.value === "") onClear?.();
        }}
        onOptionSelect={(event, { optionValue }) => {
          // Tab accepts the best match of what was typed. With nothing typed, it must only move on.
          const isPassingBy = !matches && "key" in event && event.key === "Tab";
          if (optionValue && !isPassingBy) pick(optionValue);
        }}
        onBlur={() => setQuery(null)}
        onKeyDown={({ key }) => key === "Escape" && setQuery(null)}
      >
        {matches?.map(optionOf)}
        {matches?.length === 0 && (
          <Option disabled value="" text="">
            <span className={styles.nothing}>No zone found. Try a larger city nearby, or the country.</span>
          </Option>
        )}
        {!matches &&
          Object.entries(suggestions()).map(
            ([title, zones]) =>
              zones.length > 0 && (
                <OptionGroup key={title} label={title}>
                  {zones.map(optionOf)}
                </OptionGroup>
              ),
          )}
      </Combobox>
    </Field>
  );
}
