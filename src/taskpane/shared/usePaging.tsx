import { Button } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { groupDigits } from "../../cells/limits";

const PAGE_SIZE = 50;

/** The first items of a list that may be very long, and the button that shows more of it. */
export function usePaging<Item>(items: readonly Item[], firstCount: number): [Item[], ReactElement | null] {
  const [count, setCount] = useState(firstCount);
  const leftCount = items.length - count;
  // The button stays once it has been used, so that the keyboard's place is not lost.
  const button = items.length > firstCount && (
    <div>
      <Button
        size="small"
        appearance="subtle"
        onClick={() => setCount(leftCount > 0 ? count + PAGE_SIZE : firstCount)}
      >
        {leftCount > 0 ? `Show more (${groupDigits(leftCount)} left)` : "Show fewer"}
      </Button>
    </div>
  );
  return [items.slice(0, count), button || null];
}
