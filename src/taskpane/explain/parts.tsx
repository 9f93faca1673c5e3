// The pieces that the views of a value and of a formula share.
import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type MouseEvent, type ReactElement, type ReactNode, useState } from "react";
import type { Mending } from "../../explain/call/mending";
import type { Fault } from "../../explain/value/fault";
import { cellName } from "../shared/address";
import { useProposeChange } from "../shared/ChangeFlow";
import type { ProposedEdit } from "../shared/edits";
import { Code, HelpText, Stack } from "../shared/layout";
import { MarkedText } from "../shared/MarkedText";
import { messageOf } from "../shared/messages";
import { Notice } from "../shared/Notice";
import { usePane } from "../shared/paneContext";
import type { CellAddress } from "../sheet";

const MAX_SOURCE_LENGTH = 240;

const useStyles = makeStyles({
  box: {
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
    lineHeight: tokens.lineHeightBase200,
  },
  verdict: {
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    lineHeight: tokens.lineHeightBase400,
    fontWeight: tokens.fontWeightSemibold,
  },
  repair: { alignSelf: "flex-start", maxWidth: "100%", textAlign: "left" },
  link: { fontSize: "inherit" },
});

export function Source({ text }: { text: string }): ReactElement {
  return <Code>{text.length > MAX_SOURCE_LENGTH ? `${text.slice(0, MAX_SOURCE_LENGTH)}…` : text}</Code>;
}

/** Holds what is in the cell. */
export function Box({ children }: { children: ReactNode }): ReactElement {
  return <div className={useStyles().box}>{children}</div>;
}

/** The answer in a few words. Screen readers say it when the selection moves. */
export function Verdict({ text }: { text: string }): ReactElement {
  return (
    <p role="status" className={useStyles().verdict}>
      {text}
    </p>
  );
}

export function FaultNotice({ fault }: { fault: Fault }): ReactElement {
  return (
    <Notice intent="error">
      {fault.message} {fault.remedy && <HelpText text={fault.remedy} />}
    </Notice>
  );
}

export function FaultMark({ fault: { mark } }: { fault: Fault }): ReactElement | null {
  return mark ? <MarkedText {...mark} /> : null;
}

function editOf({ address, content, mends }: Mending): ProposedEdit {
  const edit = { address, mends: mends as ProposedEdit["mends"] };
  return typeof content === "object" && "basicValue" in content
    ? { ...edit, content: content.basicValue, numberFormat: content.numberFormat }
    : { ...edit, content };
}

/** For a button that goes away once it has done its work: the keyboard keeps its place in the tab. */
function leavingFocus(action: () => void): (event: MouseEvent<HTMLElement>) => void {
  return ({ currentTarget }) => {
    currentTarget.closest<HTMLElement>("[role=tabpanel]")?.focus({ preventScroll: true });
    action();
  };
}

/** Of several readings none is put forward: the choice is the user's. */
export function Repairs({ mendings }: { mendings: readonly Mending[] }): ReactElement | null {
  const styles = useStyles();
  const propose = useProposeChange();
  if (mendings.length === 0) return null;
  return (
    <Stack gapPx={6}>
      {mendings.length > 1 && <div>Which did you mean?</div>}
      {mendings.map((mending) => (
        <Button
          key={mending.label}
          className={styles.repair}
          appearance={mendings.length === 1 ? "primary" : "secondary"}
          onClick={leavingFocus(() =>
            propose({ title: `Repair ${cellName(mending.address)}`, edits: [editOf(mending)] }),
          )}
        >
          {mending.label}
        </Button>
      ))}
    </Stack>
  );
}

/** Runs an action on the sheet, and gives the message of its failure, if it fails. */
export function useSheetAction(): [run: (action: () => Promise<void>) => void, failure: ReactNode] {
  const [failure, setFailure] = useState("");
  function run(action: () => Promise<void>): void {
    setFailure("");
    action().catch((thrown) => setFailure(messageOf(thrown)));
  }
  return [run, failure && <span role="alert"> {failure}</span>];
}

/** Selects the cell, which then has its own explanation. */
export function CellLink({ address, homeSheet }: { address: CellAddress; homeSheet: string }): ReactElement {
  const { sheet } = usePane();
  const [run, failure] = useSheetAction();
  const name = address.sheet === homeSheet ? cellName(address) : `${address.sheet}!${cellName(address)}`;
  return (
    <>
      <Link
        as="button"
        inline
        className={useStyles().link}
        aria-label={`Go to ${name}`}
        onClick={leavingFocus(() => run(() => sheet.select(address)))}
      >
        {name}
      </Link>
      {failure}
    </>
  );
}
