import type { ReactElement } from "react";
import { Hint } from "../shared/layout";

export function ExplainTab(): ReactElement {
  return <Hint>Select a cell to see how it is read.</Hint>;
}
