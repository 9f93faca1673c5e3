import { makeStyles, tokens, useId } from "@fluentui/react-components";
import type { ReactElement } from "react";

const useStyles = makeStyles({
  group: {
    display: "flex",
    padding: "2px",
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground4,
  },
  choice: {
    position: "relative",
    flex: "1 1 0",
    "& input": {
      position: "absolute",
      inset: 0,
      width: "100%",
      height: "100%",
      margin: 0,
      opacity: 0,
      cursor: "pointer",
    },
    "& span": {
      display: "block",
      padding: "3px 4px",
      border: "1px solid transparent",
      borderRadius: tokens.borderRadiusMedium,
      textAlign: "center",
      color: tokens.colorNeutralForeground2,
    },
    "& input:checked + span": {
      border: `1px solid ${tokens.colorNeutralStrokeAccessible}`,
      backgroundColor: tokens.colorNeutralBackground1,
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
      "@media (forced-colors: active)": { border: "1px solid Highlight", textDecorationLine: "underline" },
    },
    "& input:focus-visible + span": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
});

interface ChoicesProps<Value extends string> {
  readonly name: string;
  readonly labels: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Radio buttons, drawn as one bar. */
export function Choices<Value extends string>(props: ChoicesProps<Value>): ReactElement {
  const { name, labels, value, onChange } = props;
  const styles = useStyles();
  const id = useId("dt-choices");
  return (
    <div role="radiogroup" aria-label={name} className={styles.group}>
      {(Object.keys(labels) as Value[]).map((each) => (
        <label key={each} className={styles.choice}>
          <input type="radio" name={id} checked={each === value} onChange={() => onChange(each)} />
          <span>{labels[each]}</span>
        </label>
      ))}
    </div>
  );
}
