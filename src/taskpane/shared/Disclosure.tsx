import {
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  button: { padding: "8px 0", minHeight: 0, textAlign: "left" },
  title: { display: "block", fontWeight: tokens.fontWeightSemibold },
  summary: {
    display: "block",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
  panel: { margin: 0 },
});

interface DisclosureProps {
  readonly value: string;
  readonly title: ReactNode;
  readonly summary: string;
  readonly children: ReactNode;
}

/** An item of an Accordion, with a line of explanation under its title. */
export function Disclosure({ value, title, summary, children }: DisclosureProps): ReactElement {
  const styles = useStyles();
  return (
    <AccordionItem value={value} className={styles.item}>
      <AccordionHeader as="h3" expandIconPosition="end" button={{ className: styles.button }}>
        <span>
          <span className={styles.title}>{title}</span> <span className={styles.summary}>{summary}</span>
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
    </AccordionItem>
  );
}
