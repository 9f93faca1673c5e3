import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Code } from "./layout";

const MAX_PART_LENGTH = 120;

const useStyles = makeStyles({
  mark: {
    color: tokens.colorPaletteRedForeground2,
    backgroundColor: tokens.colorPaletteRedBackground2,
    borderRadius: tokens.borderRadiusSmall,
    // The line shows the place to those who can't see the colour.
    textDecorationLine: "underline",
    textDecorationStyle: "wavy",
    textUnderlineOffset: "3px",
    "@media (forced-colors: active)": { color: "MarkText", backgroundColor: "Mark" },
  },
});

const headOf = (part: string): string =>
  part.length > MAX_PART_LENGTH ? `${part.slice(0, MAX_PART_LENGTH)}…` : part;

/** Text with its offending part marked: all of it by default. It takes a Problem's `details` as they are. */
export function MarkedText(props: { text?: string; start?: number; end?: number }): ReactElement {
  const { text = "", start = 0, end = text.length } = props;
  return (
    <Code>
      {start > MAX_PART_LENGTH && "…"}
      {text.slice(Math.max(0, start - MAX_PART_LENGTH), start)}
      {/* A part that is missing is marked as a space. */}
      <mark className={useStyles().mark}>{headOf(text.slice(start, end)) || "\u00a0"}</mark>
      {headOf(text.slice(end))}
    </Code>
  );
}
