import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useState,
} from "react";
import type { Host } from "../../cells/values";
import type { DateSystem, Sheet } from "../sheet";

export interface PaneEnvironment {
  readonly sheet: Sheet;
  readonly dateSystem: DateSystem;
  /** For `callFunction` and the readers. Date results carry their number format. */
  readonly host: Host;
}

const PaneContext = createContext<PaneEnvironment | null>(null);

/** False inside a tab that is mounted but hidden, which should leave the sheet alone. */
export const IsTabShown = createContext(true);

export function usePane(): PaneEnvironment {
  const environment = useContext(PaneContext);
  if (!environment) throw new Error("usePane needs a PaneProvider.");
  return environment;
}

export function PaneProvider({ sheet, children }: { sheet: Sheet; children: ReactNode }): ReactElement {
  const [date1904, setDate1904] = useState<boolean>();
  const [isAssumed, setIsAssumed] = useState(false);
  useEffect(() => {
    const ask = async (): Promise<void> => {
      const answer = await sheet.dateSystem().catch(() => null);
      setDate1904((known) => answer?.date1904 ?? known ?? false);
      setIsAssumed(answer?.isAssumed ?? true);
    };
    void ask();
    // Users can change the system while the pane is open.
    return sheet.onChange(() => void ask());
  }, [sheet]);
  const environment = useMemo(
    () =>
      date1904 === undefined
        ? null
        : { sheet, dateSystem: { date1904, isAssumed }, host: { date1904, formatsNumbers: true } },
    [sheet, date1904, isAssumed],
  );
  if (!environment) {
    return (
      <p role="status" style={{ margin: 16 }}>
        Waiting for the workbook…
      </p>
    );
  }
  return <PaneContext.Provider value={environment}>{children}</PaneContext.Provider>;
}
