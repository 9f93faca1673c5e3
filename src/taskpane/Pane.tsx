import {
  FluentProvider,
  makeStyles,
  Tab,
  TabList,
  tokens,
  useId,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import {
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
  useState,
  useSyncExternalStore,
} from "react";
import { CheckTab } from "./check/CheckTab";
import { ConvertTab } from "./convert/ConvertTab";
import { ExplainTab } from "./explain/ExplainTab";
import { FunctionsTab } from "./functions/FunctionsTab";
import { ChangeFlow } from "./shared/ChangeFlow";
import { FaultBoundary } from "./shared/FaultBoundary";
import { Notice } from "./shared/Notice";
import { IsTabShown, PaneProvider, usePane } from "./shared/paneContext";
import type { Sheet } from "./sheet";

const TABS: Record<string, ComponentType> = {
  Convert: ConvertTab,
  Explain: ExplainTab,
  Check: CheckTab,
  Functions: FunctionsTab,
};

const useStyles = makeStyles({
  // Containment keeps the preview and its backdrop within the pane.
  pane: {
    contain: "layout",
    height: "100%",
    display: "flex",
    flexDirection: "column",
    overflowWrap: "anywhere",
  },
  tabs: { flexShrink: 0, padding: "4px 6px 0", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  panel: { flexGrow: 1, minHeight: 0, overflowY: "auto", padding: "12px", position: "relative" },
  assumption: { margin: "8px 12px 0" },
});

const DARK_QUERY = "(prefers-color-scheme: dark)";

function watchColourScheme(listener: () => void): () => void {
  const query = matchMedia(DARK_QUERY);
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

function Tabs(): ReactElement {
  const styles = useStyles();
  const id = useId("dt-tab");
  const { dateSystem } = usePane();
  // A tab that has been opened stays mounted, so that it keeps what was typed or found in it.
  const [opened, setOpened] = useState(["Convert"]);
  const shown = opened[0];
  const open = (name: string): void => setOpened([name, ...opened.filter((other) => other !== name)]);
  function moveByKey(event: KeyboardEvent): void {
    const names = Object.keys(TABS);
    const index = names.indexOf(shown);
    const indexes = { ArrowLeft: index - 1, ArrowRight: (index + 1) % names.length, Home: 0, End: -1 };
    if (!(event.key in indexes)) return;
    const name = names.at(indexes[event.key as keyof typeof indexes]) as string;
    event.preventDefault();
    open(name);
    document.getElementById(`${id}-${name}`)?.focus();
  }
  return (
    <>
      <TabList
        // Fluent's own arrow keys add hidden elements that take the focus, which accessibility audits reject.
        data-tabster={undefined}
        onKeyDown={moveByKey}
        aria-label="DT Dates"
        className={styles.tabs}
        size="small"
        selectedValue={shown}
        onTabSelect={(_, { value }) => open(value as string)}
      >
        {Object.keys(TABS).map((name) => (
          <Tab
            key={name}
            value={name}
            tabIndex={name === shown ? 0 : -1}
            id={`${id}-${name}`}
            aria-controls={`${id}-${name}-panel`}
          >
            {name}
          </Tab>
        ))}
      </TabList>
      {dateSystem.isAssumed && (
        <div className={styles.assumption}>
          <Notice intent="warning">
            Excel has not said which date system this workbook uses, so the usual 1900 system is assumed. In a
            1904 workbook, dates would be four years off.
          </Notice>
        </div>
      )}
      {Object.entries(TABS).map(([name, Content]) => (
        <div
          key={name}
          role="tabpanel"
          id={`${id}-${name}-panel`}
          aria-labelledby={`${id}-${name}`}
          hidden={name !== shown}
          tabIndex={0}
          className={styles.panel}
        >
          <IsTabShown.Provider value={name === shown}>
            <FaultBoundary>{opened.includes(name) && <Content />}</FaultBoundary>
          </IsTabShown.Provider>
        </div>
      ))}
    </>
  );
}

export function Pane({ sheet, isDark }: { sheet: Sheet; isDark?: boolean }): ReactElement {
  const styles = useStyles();
  const prefersDark = useSyncExternalStore(watchColourScheme, () => matchMedia(DARK_QUERY).matches);
  const showsDark = isDark ?? prefersDark;
  return (
    <FluentProvider
      theme={showsDark ? webDarkTheme : webLightTheme}
      style={{ height: "100%", colorScheme: showsDark ? "dark" : "light" }}
    >
      <div className={styles.pane}>
        <PaneProvider sheet={sheet}>
          <ChangeFlow>
            <Tabs />
          </ChangeFlow>
        </PaneProvider>
      </div>
    </FluentProvider>
  );
}
