// The few shapes that every tab is made of.
import { makeStyles, tokens, useId } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  hint: {
    margin: 0,
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  code: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, whiteSpace: "pre-wrap" },
});

interface Parent {
  readonly children: ReactNode;
}

export function Stack({ children, gapPx = 12 }: Parent & { gapPx?: number }): ReactElement {
  return (
    <div className={useStyles().stack} style={{ gap: gapPx }}>
      {children}
    </div>
  );
}

/** Side by side, wrapping where the pane is narrow. */
export function Row({ children }: Parent): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

export function Section({ title, children }: Parent & { title: string }): ReactElement {
  const id = useId("dt-section");
  return (
    <section aria-labelledby={id}>
      <Stack gapPx={6}>
        <h2 id={id} className={useStyles().heading}>
          {title}
        </h2>
        {children}
      </Stack>
    </section>
  );
}

/** Small, quiet text. */
export function Hint({ children }: Parent): ReactElement {
  return <p className={useStyles().hint}>{children}</p>;
}

export function Code({ children }: Parent): ReactElement {
  return <code className={useStyles().code}>{children}</code>;
}

/** Our own help text, in which backticks mark code. */
export function HelpText({ text }: { text: string }): ReactElement {
  return <>{text.split("`").map((part, index) => (index % 2 ? <Code key={index}>{part}</Code> : part))}</>;
}
