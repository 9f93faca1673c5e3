// Writes the pictures of docs/pane.md. Build the sandbox first.
const path = require("path");
const { openSandbox, THEMES } = require("./support");
const { serialOf } = require("../../test/taskpane/memorySheet");
const { paneDriver } = require("../../test/taskpane/paneDriver");

const FOLDER = path.resolve(__dirname, "../../docs/images");
const WINDOW = { width: 1100, height: 860 };
const ZONES = { version: 1, from: "America/New_York", targets: ["Europe/London", "Asia/Tokyo"] };

/** An export that put the day first, after Excel has read it month first. */
const ORDERS = [
  ["Order", "Due", "Shipped", "Follow up"],
  ["A-101", serialOf("2024-08-01"), "2024-01-09 14:00", '=DT.PLUS(C2, "2 weeks")'],
  ["A-102", serialOf("2024-11-01"), "2024-02-30 09:15", '=DT.PLUS(C3, "2 weeks")'],
  ["A-103", "15/01/2024", "2024-03-10 02:30", '=DT.PLUS(C4, "2 weeks")'],
  ["A-104", "23/01/2024", "2024-03-15 21:30", '=DT.PLUS(C5, "2 weeks")'],
];

async function takePictures(sandbox) {
  const { page, pane } = sandbox;
  const user = paneDriver(sandbox);

  async function save(name, subject = pane) {
    await page.mouse.move(0, 0);
    await subject.screenshot({ path: path.join(FOLDER, `pane-${name}.png`), animations: "disabled" });
  }

  await page.evaluate((zones) => localStorage.setItem("dt-dates.zones", JSON.stringify(zones)), ZONES);
  await sandbox.reset({ sheets: ["Orders"] });
  await sandbox.setCells("A1", ORDERS);
  await sandbox.setCells("B2", [[ORDERS[1][1]], [ORDERS[2][1]]], "mm/dd/yyyy");

  await user.dateBox.fill("15 March 2024 9:30 pm");
  await save("convert");
  await user.dateBox.fill("3 Nov 2024 1:30 am");
  await page.emulateMedia(THEMES.dark);
  await save("repeated-dark");
  await user.dateBox.fill("10 March 2024 2:30 am");
  await page.emulateMedia(THEMES.contrast);
  await save("skipped-contrast");
  await page.emulateMedia(THEMES.light);

  await sandbox.select("C1:C5");
  await user.choose("A whole column");
  await user.see("Selected: C1:C5");
  await user.button("Convert the column…").click();
  await user.dialog.waitFor();
  await save("column");
  await user.button("Cancel").click();

  await user.openTab("Functions");
  await pane.getByRole("searchbox").fill("add business days");
  await user.button(/^DT\.WORKPLUS/).click();
  await save("functions");

  await user.openTab("Check");
  await user.pickZone("Time zone", "new york");
  await user.check();
  await user.see("Probably");
  await save("check", page);
  await user.button(/^Swap back/).click();
  await save("repair", user.dialog);
}

async function main() {
  const sandbox = await openSandbox({ pageOptions: { viewport: WINDOW, reducedMotion: "reduce" } });
  await takePictures(sandbox).finally(sandbox.close);
}

main().catch((failure) => {
  console.error(failure);
  process.exitCode = 1;
});
