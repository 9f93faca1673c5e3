import { MessageBar, MessageBarBody, type MessageBarIntent } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

/** A message in a box with an icon. Screen readers announce an error as it appears. */
export function Notice({
  intent,
  children,
}: {
  intent: MessageBarIntent;
  children: ReactNode;
}): ReactElement {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "note"}>
      <MessageBarBody style={{ minWidth: 0 }}>{children}</MessageBarBody>
    </MessageBar>
  );
}
