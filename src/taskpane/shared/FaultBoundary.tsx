import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { Row, Stack } from "./layout";
import { messageOf } from "./messages";
import { Notice } from "./Notice";

/** Keeps a fault in one tab from blanking the whole pane. */
export class FaultBoundary extends Component<{ children: ReactNode }, { failure: string }> {
  override state = { failure: "" };

  static getDerivedStateFromError(thrown: unknown): { failure: string } {
    return { failure: messageOf(thrown) };
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children;
    return (
      <Stack>
        <Notice intent="error">{this.state.failure}</Notice>
        <Row>
          <Button onClick={() => this.setState({ failure: "" })}>Try again</Button>
        </Row>
      </Stack>
    );
  }
}
