import { useEffect, useRef, useState } from "react";
import { readZone } from "../../cells/zones/readZone";
import { type Report, scanAreas } from "../../explain/check/scan";
import { areaName, intersection } from "../shared/address";
import { countOf, messageOf } from "../shared/messages";
import { usePane } from "../shared/paneContext";
import type { Area, Sheet } from "../sheet";

export type Scope = "selection" | "sheet" | "workbook";

/** What is checked. It stays the same when the check is repeated after a repair. */
interface Subject {
  /** Completes "Checked 20 cells in …". */
  readonly name: string;
  readonly sheets: readonly string[];
  readonly areas?: readonly Area[];
  readonly zone: string | null;
}

export interface Check {
  readonly result?: Report & Subject;
  /** From 0 to 1 while a check runs. */
  readonly progress?: number;
  readonly failure?: string;
  readonly wasCancelled?: boolean;
}

async function subjectOf(sheet: Sheet, scope: Scope, zone: string | null): Promise<Subject> {
  if (scope === "workbook") return { name: "the workbook", sheets: await sheet.sheetNames(), zone };
  const { areas, activeCell } = await sheet.selection();
  const sheets = [activeCell.sheet];
  if (scope === "sheet") return { name: `“${activeCell.sheet}”`, sheets, zone };
  return {
    name: areas.length > 1 ? countOf(areas.length, "range") : areaName(areas[0]),
    sheets,
    areas,
    zone,
  };
}

async function usedAreasOf(sheet: Sheet, { sheets, areas }: Subject): Promise<Area[]> {
  const found: (Area | null)[] = [];
  for (const name of sheets) {
    const used = await sheet.usedArea(name);
    found.push(...(areas?.map((area) => intersection(area, used)) ?? [used]));
  }
  return found.filter((area) => area !== null);
}

interface CheckControls {
  start(scope: Scope, zone: string | null): void;
  /** Checks the same cells again, if there has been a check. */
  repeat(): void;
  cancel(): void;
}

export function useCheck(): Check & CheckControls {
  const pane = usePane();
  const [check, setCheck] = useState<Check>({});
  const running = useRef<AbortController>();
  // An undo can ask for a repeat long after the render that offered the repair.
  const latest = useRef<{ pane: typeof pane; subject?: Subject }>({ pane });
  latest.current.pane = pane;
  useEffect(() => () => running.current?.abort(), []);

  async function run(findSubject: (sheet: Sheet) => Subject | Promise<Subject>): Promise<void> {
    const { sheet, host } = latest.current.pane;
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const onProgress = (progress: number): void => void (signal.aborted || setCheck({ progress }));
    onProgress(0);
    let outcome: Check;
    try {
      const subject = (latest.current.subject = await findSubject(sheet));
      const settings = { book: sheet, host, zone: readZone(subject.zone), signal, onProgress };
      outcome = { result: { ...subject, ...(await scanAreas(await usedAreasOf(sheet, subject), settings)) } };
    } catch (thrown) {
      outcome = { failure: messageOf(thrown) };
    }
    if (!signal.aborted) setCheck(outcome);
  }

  return {
    ...check,
    start: (scope, zone) => void run((sheet) => subjectOf(sheet, scope, zone)),
    repeat() {
      const { subject } = latest.current;
      if (subject) void run(() => subject);
    },
    cancel() {
      running.current?.abort();
      setCheck({ wasCancelled: true });
    },
  };
}
