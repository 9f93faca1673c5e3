import { mountPane } from "../taskpane/mount";
import type { DateSystemWatch } from "./dateSystem";
import { OfficeSheet } from "./officeSheet";

function officeBackground(): string {
  try {
    return Office.context.officeTheme?.bodyBackgroundColor ?? "";
  } catch {
    // Reading the theme is a call to Excel, which older builds don't know.
    return "";
  }
}

/** Undefined where Excel doesn't tell. Only newer builds have `isDarkTheme`, so the colour decides. */
function isOfficeDark(): boolean | undefined {
  const colour = /^#?(\w\w)(\w\w)(\w\w)$/.exec(officeBackground());
  if (!colour) return undefined;
  const [red, green, blue] = colour.slice(1).map((digits) => parseInt(digits, 16));
  return (red + green + blue) / 3 < 128;
}

export function showPane(container: HTMLElement, dateSystem: DateSystemWatch): void {
  const sheet = new OfficeSheet(() => dateSystem.get());
  let isDark = isOfficeDark();
  mountPane(container, sheet, { isDark });

  // Excel has no event for a change of theme, so look again whenever the user does something.
  const followTheme = (): void => {
    if (isDark === isOfficeDark()) return;
    isDark = isOfficeDark();
    mountPane(container, sheet, { isDark });
  };
  sheet.onChange(followTheme);
  window.addEventListener("focus", followTheme);
}
