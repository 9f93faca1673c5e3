import {
  Button,
  makeStyles,
  Menu,
  MenuButton,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  tokens,
} from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import type { ReactElement } from "react";
import type { Arrival, Conversion } from "../../explain/conversion";
import { placeName } from "../../explain/conversionWords";
import { Stack } from "../shared/layout";
import { DayStrip, StripLegend } from "./DayStrip";
import type { InsertKind } from "./insertions";
import { windowAround } from "./strip";
import { ZoneClock } from "./ZoneClock";

const useStyles = makeStyles({
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    overflow: "hidden",
    "& > li:first-child": { backgroundColor: tokens.colorNeutralBackground2 },
  },
  insert: { minWidth: 0, flexShrink: 0 },
});

interface ClocksProps {
  readonly conversion: Conversion;
  readonly onInsert: (kind: InsertKind, arrival: Arrival) => void;
  readonly onRemove: (target: string) => void;
}

/** The source and each target, with their days lined up. */
export function Clocks({
  conversion: { source, candidates, arrivals },
  onInsert,
  onRemove,
}: ClocksProps): ReactElement {
  const styles = useStyles();
  const { earlierMs = source.epochMs, laterMs = source.epochMs } = candidates ?? {};
  const window = windowAround(earlierMs, laterMs);
  const otherMs = candidates && (source.epochMs === earlierMs ? laterMs : earlierMs);

  function actionsOf(arrival: Arrival): ReactElement {
    const place = placeName(arrival.target);
    return (
      <>
        <Menu>
          <MenuTrigger disableButtonEnhancement>
            <MenuButton size="small" className={styles.insert} aria-label={`Insert the time in ${place}`}>
              Insert
            </MenuButton>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              <MenuItem onClick={() => onInsert("value", arrival)}>As a value…</MenuItem>
              <MenuItem onClick={() => onInsert("formula", arrival)}>As a live formula…</MenuItem>
            </MenuList>
          </MenuPopover>
        </Menu>
        <Button
          size="small"
          appearance="subtle"
          icon={<DismissRegular fontSize={14} />}
          aria-label={`Remove ${place}`}
          onClick={() => onRemove(arrival.target)}
        />
      </>
    );
  }

  return (
    <Stack gapPx={4}>
      <ul className={styles.list} aria-label="The same moment in each zone">
        <ZoneClock moment={source} source={source}>
          <DayStrip moment={source} window={window} otherMs={otherMs} />
        </ZoneClock>
        {arrivals.map((arrival) => (
          <ZoneClock
            key={arrival.target}
            moment={arrival.moment}
            source={source}
            actions={actionsOf(arrival)}
          >
            <DayStrip moment={arrival.moment} window={window} otherMs={otherMs} />
          </ZoneClock>
        ))}
      </ul>
      <StripLegend hasOther={otherMs !== undefined} />
    </Stack>
  );
}
