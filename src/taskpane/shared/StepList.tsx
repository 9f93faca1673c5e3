import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  list: {
    margin: 0,
    paddingLeft: "22px",
    "& > li + li": { marginTop: "6px" },
    "& > li::marker": { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightSemibold },
  },
});

export function StepList({ steps }: { steps: readonly ReactNode[] }): ReactElement {
  return (
    <ol className={useStyles().list}>
      {steps.map((step, index) => (
        <li key={index}>{step}</li>
      ))}
    </ol>
  );
}
