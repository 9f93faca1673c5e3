// The one way in which the pane writes: a preview, then the change, then the offer to undo it.
import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import {
  createContext,
  type ReactElement,
  type ReactNode,
  useCallback,
  useContext,
  useRef,
  useState,
} from "react";
import { cellName } from "./address";
import {
  type AppliedEdit,
  applyEdits,
  PartialChange,
  type Plan,
  planEdits,
  type ProposedEdit,
  undoEdits,
} from "./edits";
import { countOf, messageOf } from "./messages";
import { Notice } from "./Notice";
import { usePane } from "./paneContext";
import { type Comparison, Preview } from "./Preview";

export interface Change {
  /** The heading of the preview: "Repair the date". */
  readonly title: string;
  readonly note?: string;
  readonly warnings?: readonly string[];
  readonly edits: readonly ProposedEdit[];
  readonly comparison?: Comparison;
  /** Called after the change is made, and again after it is undone. */
  readonly onWritten?: () => void;
}

/** Takes a change, or the work that prepares one. A failure of that work is shown like any other. */
export type ProposeChange = (change: Change | (() => Promise<Change>)) => void;

interface Undoable {
  readonly change: Change;
  readonly edits: readonly AppliedEdit[];
}

const MAX_UNDO_STEPS = 20;

const ProposeContext = createContext<ProposeChange>(() => {});

export function useProposeChange(): ProposeChange {
  return useContext(ProposeContext);
}

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: "6px",
    padding: "8px 6px 8px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  message: { flexGrow: 1, minWidth: 0 },
  action: { flexShrink: 0 },
});

function cellsOf(edits: readonly AppliedEdit[]): string {
  return edits.length === 1 ? cellName(edits[0].edit.address) : countOf(edits.length, "cell");
}

function leftAlone(count: number): string {
  return count === 0 ? "" : ` ${countOf(count, "cell")} had been edited since, and stayed as edited.`;
}

function whyNothing({ staleCount, spilledCount }: Plan): string {
  if (spilledCount > 0) return "Nothing was written: the cell shows part of a formula’s result.";
  if (staleCount > 0) return "Nothing was written: the cells have changed since they were read.";
  return "Nothing needs to change.";
}

export function ChangeFlow({ children }: { children: ReactNode }): ReactElement {
  const styles = useStyles();
  const { sheet } = usePane();
  const [preview, setPreview] = useState<{ change: Change; plan: Plan } | null>(null);
  const [history, setHistory] = useState<readonly Undoable[]>([]);
  const [message, setMessage] = useState("");
  const [failure, setFailure] = useState("");
  const [isBusy, setIsBusy] = useState(false);
  const previewPlace = useRef<HTMLDivElement>(null);
  const isRunning = useRef(false);

  const run = useCallback(async (work: () => Promise<void>): Promise<void> => {
    if (isRunning.current) return;
    isRunning.current = true;
    setIsBusy(true);
    setFailure("");
    await work().catch((thrown) => setFailure(messageOf(thrown)));
    isRunning.current = false;
    setIsBusy(false);
  }, []);

  const propose = useCallback<ProposeChange>(
    (source) =>
      void run(async () => {
        const change = typeof source === "function" ? await source() : source;
        const plan = await planEdits(sheet, change.edits);
        if (plan.edits.length === 0) setMessage(whyNothing(plan));
        else setPreview({ change, plan });
      }),
    [run, sheet],
  );

  async function apply(change: Change, plan: Plan): Promise<void> {
    let edits: readonly AppliedEdit[];
    try {
      edits = await applyEdits(sheet, plan.edits);
      const done = edits.length === 0 ? "Nothing was written." : `Changed ${cellsOf(edits)}.`;
      setMessage(done + leftAlone(plan.edits.length - edits.length));
    } catch (thrown) {
      if (!(thrown instanceof PartialChange)) throw thrown;
      edits = thrown.edits;
      setMessage("");
      setFailure(thrown.message + (edits.length === 0 ? "" : ` Undo restores ${cellsOf(edits)}.`));
    }
    setPreview(null);
    if (edits.length > 0) setHistory([{ change, edits }, ...history].slice(0, MAX_UNDO_STEPS));
    change.onWritten?.();
  }

  async function undo(): Promise<void> {
    const [{ change, edits }, ...earlier] = history;
    const count = await undoEdits(sheet, edits);
    const cells = count === edits.length ? cellsOf(edits) : countOf(count, "cell");
    setMessage(
      (count === 0 ? "Nothing was restored." : `Restored ${cells}.`) + leftAlone(edits.length - count),
    );
    setHistory(earlier);
    change.onWritten?.();
  }

  function dismiss(): void {
    setMessage("");
    setFailure("");
    setPreview(null);
  }

  const showsBar = message !== "" || history.length > 0 || (!preview && (isBusy || failure !== ""));
  const idleMessage = history.length > 0 ? `Last change: ${cellsOf(history[0].edits)}.` : "";
  return (
    <ProposeContext.Provider value={propose}>
      {children}
      <div role="group" aria-label="Changes" className={showsBar ? styles.bar : undefined}>
        {isBusy && !preview && <Spinner size="extra-tiny" aria-label="Working" />}
        <div role="status" className={styles.message}>
          {failure && !preview ? <Notice intent="error">{failure}</Notice> : message || idleMessage}
        </div>
        {history.length > 0 && (
          <Button
            size="small"
            className={styles.action}
            title={`Undo the change to ${cellsOf(history[0].edits)}`}
            disabledFocusable={isBusy}
            onClick={() => void run(undo)}
          >
            Undo
          </Button>
        )}
        {(message || (failure && !preview)) && (
          <Button
            size="small"
            appearance="subtle"
            icon={<DismissRegular />}
            aria-label="Dismiss"
            onClick={dismiss}
          />
        )}
      </div>
      <div ref={previewPlace} />
      {preview && (
        <Preview
          title={preview.change.title}
          note={preview.change.note}
          warnings={preview.change.warnings}
          comparison={preview.change.comparison}
          plan={preview.plan}
          mountNode={previewPlace.current}
          failure={failure}
          isBusy={isBusy}
          onApply={() => void run(() => apply(preview.change, preview.plan))}
          onCancel={dismiss}
        />
      )}
    </ProposeContext.Provider>
  );
}
