import { useContext, useEffect, useState } from "react";
import type { Selection } from "../sheet";
import { messageOf } from "./messages";
import { IsTabShown, type PaneEnvironment, usePane } from "./paneContext";

// Holding an arrow key moves the selection many times a second.
const SETTLE_MS = 60;

/** Both are undefined until the first answer. After that, one of them is set. */
export interface Followed<Value> {
  readonly value?: Value;
  readonly failure?: string;
}

/**
 * Runs `load` on the selection: now, and after it moves or cells change, while the tab is shown. An answer
 * that a later one has overtaken is dropped. `load` must keep its identity between renders.
 */
export function useSelection<Value>(
  load: (selection: Selection, pane: PaneEnvironment) => Value | Promise<Value>,
): Followed<Value> {
  const pane = usePane();
  const isShown = useContext(IsTabShown);
  const [followed, setFollowed] = useState<Followed<Value>>({});
  useEffect(() => {
    if (!isShown) return;
    let latestRun = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const refresh = async (): Promise<void> => {
      const run = ++latestRun;
      let answer: Followed<Value>;
      try {
        answer = { value: await load(await pane.sheet.selection(), pane) };
      } catch (thrown) {
        answer = { failure: messageOf(thrown) };
      }
      if (run === latestRun) setFollowed(answer);
    };
    void refresh();
    const stop = pane.sheet.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), SETTLE_MS);
    });
    return () => {
      latestRun++;
      clearTimeout(timer);
      stop();
    };
  }, [pane, isShown, load]);
  return followed;
}
