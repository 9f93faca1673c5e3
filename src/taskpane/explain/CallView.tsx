import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { ArgumentExplanation } from "../../explain/call/arguments";
import type { CallExplanation } from "../../explain/call/explainCall";
import { Hint, Section, Stack } from "../shared/layout";
import { Notice } from "../shared/Notice";
import { StepList } from "../shared/StepList";
import { CellLink, Source } from "./parts";

const PLAIN_REFERENCE = /^\$?[a-z]+\$?\d+$/i;

const useStyles = makeStyles({
  call: { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingTop: "12px" },
  heading: {
    margin: "6px 0 0",
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightSemibold,
    color: tokens.colorNeutralForeground3,
    textTransform: "uppercase",
    letterSpacing: "0.04em",
  },
  list: { margin: 0, display: "flex", flexDirection: "column", gap: "6px" },
  name: { fontWeight: tokens.fontWeightSemibold, marginRight: "4px" },
  meaning: { margin: "0 0 0 12px" },
});

function Argument({
  argument,
  homeSheet,
}: {
  argument: ArgumentExplanation;
  homeSheet: string;
}): ReactElement {
  const styles = useStyles();
  const { name, source, address, sentences, warning } = argument;
  const link = address && <CellLink address={address} homeSheet={homeSheet} />;
  return (
    <li>
      <span className={styles.name}>{name}</span>{" "}
      {link && PLAIN_REFERENCE.test(source) ? (
        link
      ) : (
        <>
          <Source text={source} />
          {link && <> at {link}</>}
        </>
      )}
      <div className={styles.meaning}>
        {sentences.join(" ")}
        {warning && <Notice intent="warning">{warning}</Notice>}
      </div>
    </li>
  );
}

interface CallViewProps {
  readonly call: CallExplanation;
  readonly homeSheet: string;
  /** The call is the whole formula, whose text and result are shown already. */
  readonly isWhole: boolean;
  /** Its turn among several calls. */
  readonly ordinal?: number;
}

export function CallView({ call, homeSheet, isWhole, ordinal }: CallViewProps): ReactElement {
  const styles = useStyles();
  const { name, description, position, steps, isCutShort, result, reason } = call;
  return (
    <div className={styles.call}>
      <Section title={`${ordinal ? `${ordinal}. ` : ""}${name}${position ? `, ${position}` : ""}`}>
        <Hint>{description}</Hint>
        {call.arguments.length > 0 && <h3 className={styles.heading}>What it read</h3>}
        <ul className={styles.list} style={{ padding: 0, listStyle: "none" }}>
          {call.arguments.map((argument) => (
            <Argument key={argument.name} argument={argument} homeSheet={homeSheet} />
          ))}
        </ul>
        {(steps.length > 0 || isCutShort) && (
          <Stack gapPx={6}>
            <h3 className={styles.heading}>What it did</h3>
            <StepList steps={steps} />
            {isCutShort && <Hint>The result is too long for all of this cell’s steps to be followed.</Hint>}
          </Stack>
        )}
        {!isWhole && result !== undefined && (
          <div>
            It gives <b>{result}</b>. {reason}
          </div>
        )}
      </Section>
    </div>
  );
}
