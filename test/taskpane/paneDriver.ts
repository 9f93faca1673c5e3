// What a user does in the pane, for the browser tests and the screenshots.
import type { Sandbox } from "../support/sandbox";

export function paneDriver({ page, pane }: Sandbox) {
  const dialog = page.getByRole("dialog");
  const button = (name) => pane.getByRole("button", { name, exact: typeof name === "string" });
  const dateBox = pane.getByRole("textbox", { name: "Date and time" });

  /** Waits for the text to show in the pane. */
  const see = (text) => pane.getByText(text).filter({ visible: true }).first().waitFor();

  async function pickZone(label, query) {
    await pane.getByRole("combobox", { name: label }).fill(query);
    await page.getByRole("listbox").getByRole("option").first().waitFor();
    await page.keyboard.press("Enter");
  }

  return {
    dialog,
    button,
    dateBox,
    see,
    pickZone,
    openTab: (name) => pane.getByRole("tab", { name }).click(),
    choose: (name) => pane.getByRole("radio", { name }).check(),
    /** The row of a zone in the Convert tab. */
    clock: (place) => pane.getByRole("listitem", { name: place }),

    async insert(place, kind) {
      await button(`Insert the time in ${place}`).click();
      await page.getByRole("menuitem", { name: kind }).click();
    },

    /** The texts of the preview's rows, without its headings. */
    async previewRows(): Promise<string[][]> {
      await dialog.waitFor();
      return dialog
        .locator("tbody tr")
        .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));
    },

    async apply() {
      await button("Apply").click();
      await dialog.waitFor({ state: "detached" });
      // The rest of the pane is hidden from assistive technology until a moment later.
      await pane.getByRole("tablist").waitFor();
    },

    async undo() {
      await button("Undo").click();
      await see(/^Restored|^Nothing was restored/);
    },

    /** Gives the summary. */
    async check(): Promise<string> {
      await button("Check").click();
      return pane.getByText(/^Checked |^There is nothing to check/).innerText();
    },
  };
}
