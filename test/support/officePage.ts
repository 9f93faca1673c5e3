// The built add-in in Chromium, under Microsoft's office.js. Every request is answered from disk or refused.
import { fileAt, PAGE_URL, wireArguments } from "./officeFiles";
import { type HostSettings, installOfficeHost } from "./officeHost";

/** `prepare(page)` runs before the add-in loads, to add scripts or routes of its own. */
export async function openOfficePage(browser, settings: HostSettings = {}, prepare?) {
  // An unusual zone and language, so that any dependence on the machine shows.
  const page = await browser.newPage({
    timezoneId: "Asia/Kathmandu",
    locale: "tr-TR",
    viewport: { width: 320, height: 720 },
  });
  const requested: string[] = [];
  await page.route("**/*", (route) => {
    requested.push(route.request().url());
    const file = fileAt(route.request().url());
    return file
      ? route.fulfill({ path: file, headers: { "access-control-allow-origin": "*" } })
      : route.abort();
  });
  await page.addInitScript(installOfficeHost, settings);
  await prepare?.(page);
  await page.goto(PAGE_URL);
  const call = (name, ...args) =>
    page.evaluate(
      ([id, wire]) => (window as any).excelHost.call(id, wire),
      [name, wireArguments(name, args)],
    );
  return { page, call, requested };
}
