import { makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import { cellName } from "../shared/address";
import { Hint, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import type { PaneEnvironment } from "../shared/paneContext";
import { useSelection } from "../shared/useSelection";
import type { Selection } from "../sheet";
import { FormulaView } from "./FormulaView";
import { loadSubject, type Subject } from "./subject";
import { ValueView } from "./ValueView";

// Most cells take a few milliseconds, and a spinner for those would only flicker.
const SLOW_MS = 300;

const useStyles = makeStyles({
  top: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: "8px" },
  place: { display: "flex", alignItems: "baseline", gap: "8px", margin: 0, minWidth: 0 },
  cell: { fontSize: tokens.fontSizeBase400, fontWeight: tokens.fontWeightSemibold, flexShrink: 0 },
  sheet: {
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    color: tokens.colorNeutralForeground3,
  },
});

/** Follows the selection, and drops the work on a cell as soon as another is selected. */
function useSubject(): { subject?: Subject; failure?: string; isSlow: boolean } {
  const [isSlow, setIsSlow] = useState(false);
  const latest = useRef<AbortController>();
  useEffect(() => () => latest.current?.abort(), []);
  const load = useCallback(async (selection: Selection, pane: PaneEnvironment): Promise<Subject> => {
    latest.current?.abort();
    const { signal } = (latest.current = new AbortController());
    const timer = setTimeout(() => signal.aborted || setIsSlow(true), SLOW_MS);
    try {
      return await loadSubject(selection, pane, signal);
    } finally {
      clearTimeout(timer);
      if (!signal.aborted) setIsSlow(false);
    }
  }, []);
  const { value, failure } = useSelection(load);
  return { subject: value, failure, isSlow };
}

export function ExplainTab(): ReactElement {
  const styles = useStyles();
  const { subject, failure, isSlow } = useSubject();
  // The choice outlasts the selection, so that a column can be gone through in one zone.
  const [zoneName, setZoneName] = useState<string | null>(null);
  // The last explanation stays until the next is ready, so that a chart keeps its page and the keyboard its place.
  const spinner = isSlow && <Spinner size="extra-tiny" label="Working…" />;
  if (failure) return <Notice intent="warning">{failure}</Notice>;
  if (!subject) return spinner || <Hint>Select a cell to have it explained.</Hint>;
  const { address, cell, computed, isOneOfMany } = subject;
  return (
    <Stack>
      <Stack gapPx={2}>
        <div className={styles.top}>
          <h2 className={styles.place}>
            <span className={styles.cell}>{cellName(address)}</span>{" "}
            <span className={styles.sheet}>{address.sheet}</span>
          </h2>
          {spinner}
        </div>
        {isOneOfMany && <Hint>This is the active cell. The Check tab looks at a whole selection.</Hint>}
      </Stack>
      {computed ? (
        <FormulaView {...computed} />
      ) : (
        <ValueView address={address} cell={cell} zoneName={zoneName} onZoneChange={setZoneName} />
      )}
    </Stack>
  );
}
