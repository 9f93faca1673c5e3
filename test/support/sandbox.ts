// The built sandbox in Chromium (`npm run build -- sandbox` first). Addresses are A1 text, with or without a sheet.
import path from "path";
import { startStaticServer } from "../../src/cli/staticServer";

const { launchChromium } = require("../../scripts/chromium");

const DIST = path.resolve(__dirname, "../../dist");

export interface SandboxSettings {
  /** Served from memory, by address. */
  routes?: Record<string, string | Uint8Array>;
  /** For Playwright's `newPage`: `viewport`, `colorScheme`, `forcedColors` and so on. */
  pageOptions?: object;
  /** Another folder than dist/ to serve, and the sandbox's path in it, such as `/tools/dates`. */
  site?: { folder: string; path: string };
}

/** Runs in the page. */
function installHelpers() {
  const page = window as any;
  page.rangeAt = (address) => {
    const [, sheetName, cells] = /^(?:'?(.*?)'?!)?([^!]+)$/.exec(address)!;
    const { workbook } = page.sandbox.grid;
    return (sheetName ? workbook.getSheetByName(sheetName) : workbook.getActiveSheet()).getRange(cells);
  };
  page.areaAt = (address) => {
    const range = page.rangeAt(address);
    const size = { rowCount: range.getHeight(), columnCount: range.getWidth() };
    return { sheet: range.getSheetName(), row: range.getRow(), column: range.getColumn(), ...size };
  };
}

/** It opens on the schedule. `reset` gives empty sheets, and is much quicker than opening again. */
export async function openSandbox({ routes, pageOptions, site }: SandboxSettings = {}) {
  const server = await startStaticServer({ folder: site?.folder ?? DIST, port: 0, routes });
  const url = server.url + (site?.path ?? "");
  const browser = await launchChromium();
  const close = async () => {
    await browser.close();
    await server.close();
  };
  // An unusual zone, so that any dependence on the machine shows.
  const viewport = { width: 1280, height: 800 };
  const page = await browser.newPage({ viewport, timezoneId: "Asia/Kathmandu", ...pageOptions });
  // On a busy machine, the grid alone can take longer to load than the usual 30 seconds.
  page.setDefaultTimeout(60_000);
  /** Uncaught errors, and errors on the console. */
  const errors: string[] = [];
  const outsideRequests: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("request", (request) => {
    if (!request.url().startsWith(`${url}/`) && !/^(data|blob):/.test(request.url()))
      outsideRequests.push(request.url());
  });
  try {
    await page.addInitScript(installHelpers);
    const crashed = new Promise((_, reject) => page.once("pageerror", reject));
    const opened = page.goto(`${url}/`).then(() => page.waitForFunction(() => "sandbox" in window));
    await Promise.race([opened, crashed]);
  } catch (failure) {
    await close();
    throw new Error(`The sandbox did not open. ${errors.join("\n")}`, { cause: failure });
  }

  /** Runs `work(window, argument)` in the page, where `window.sandbox` has `grid` and `sheet`. */
  async function inPage(work, argument?): Promise<any> {
    const pageWindow = await page.evaluateHandle("window");
    return pageWindow.evaluate(work, argument);
  }
  const calculated = () => inPage(({ sandbox }) => sandbox.grid.calculation.whenDone());
  /** Calls a method of the pane's `Sheet`. */
  const sheet = (method, ...args) =>
    inPage(({ sandbox }, [name, values]) => sandbox.sheet[name](...values), [method, args]);
  const area = (address) => inPage(({ areaAt }, text) => areaAt(text), address);
  const read = async (address, property) =>
    (await sheet("read", await area(address))).map((row) => row.map((cell) => cell[property]));

  /** Several addresses select several areas. */
  async function select(...addresses) {
    const { sheet: name, row, column } = await area(addresses[0]);
    await sheet("select", { sheet: name, row, column });
    await inPage(({ sandbox: { grid }, rangeAt }, texts) => {
      const selections = texts.map((text, index) => {
        const range = rangeAt(text).getRange();
        const { startRow, startColumn } = range;
        const corner = { startRow, startColumn, endRow: startRow, endColumn: startColumn };
        const primary = { ...corner, actualRow: startRow, actualColumn: startColumn };
        return { range, primary: index === texts.length - 1 ? primary : null };
      });
      const ids = { unitId: grid.workbook.getId(), subUnitId: grid.workbook.getActiveSheet().getSheetId() };
      grid.api.syncExecuteCommand("sheet.operation.set-selections", { ...ids, selections, type: 2 });
    }, addresses);
  }

  /** With the mouse. The cell must be in view without scrolling. */
  async function click(address) {
    const { x, y } = await inPage(({ rangeAt }, text) => {
      const { startX, endX, startY, endY } = rangeAt(text).getCell();
      const canvas = document.querySelector("canvas[id^=univer-sheet-main-canvas]")!.getBoundingClientRect();
      return { x: canvas.x + (startX + endX) / 2, y: canvas.y + (startY + endY) / 2 };
    }, address);
    await page.mouse.click(x, y);
  }

  /** Clicks the cell and types, leaving it in edit mode. */
  async function startTyping(address, text) {
    await click(address);
    await page.keyboard.type(text, { delay: 15 });
  }

  async function shown(address): Promise<string[][]> {
    await calculated();
    return inPage(({ rangeAt }, text) => rangeAt(text).getDisplayValues(), address);
  }

  return {
    page,
    url,
    pane: page.locator("#pane"),
    errors,
    outsideRequests,
    close,
    inPage,
    calculated,
    sheet,
    area,
    select,
    click,
    startTyping,
    /** Rows of what the cells show. */
    shown,
    /** Rows of values. An error is `{ type: "Error", basicValue }`. */
    values: (address) => read(address, "value"),
    formulas: (address) => read(address, "formula"),
    numberFormats: (address) => read(address, "numberFormat"),

    /** A new workbook of empty sheets, with a new pane. */
    reset: ({ sheets = ["Sheet1"], date1904 = false, rowCount = 1000 } = {}) =>
      inPage(({ sandbox }, book) => sandbox.showBook(book), {
        dateSystem: date1904 ? "date1904" : "date1900",
        sheetOrder: sheets,
        sheets: Object.fromEntries(
          sheets.map((name) => [
            name,
            { id: name, name, rowCount, columnCount: 26, defaultColumnWidth: 140 },
          ]),
        ),
      }),

    /** One value, or rows of them, from the address on. Text stays text unless it starts with `=`. */
    async setCells(address, contents, numberFormat?: string) {
      const rows = Array.isArray(contents) ? contents : [[contents]];
      await inPage(
        ({ sandbox, areaAt }, [text, json, numberFormat]) => {
          const { sheet, row, column } = areaAt(text);
          const edits = JSON.parse(json).flatMap((values, down) =>
            values.map((value, across) => ({
              address: { sheet, row: row + down, column: column + across },
              content: typeof value === "string" && value.startsWith("=") ? { formula: value } : value,
              numberFormat,
            })),
          );
          return sandbox.sheet.write(edits);
        },
        [address, JSON.stringify(rows), numberFormat],
      );
    },

    /** With real keys, ending in Enter. */
    async type(address, text) {
      await startTyping(address, text);
      await page.keyboard.press("Enter");
      await page.waitForFunction(() => !(window as any).sandbox.grid.workbook.isCellEditing());
      await calculated();
    },

    protect: (sheetName, isProtected = true) =>
      inPage(
        async ({ sandbox }, [name, isOn]) => {
          const permission = sandbox.grid.workbook.getSheetByName(name).getWorksheetPermission();
          await (isOn ? permission.protect() : permission.unprotect());
        },
        [sheetName, isProtected],
      ),

    /** `reference` is such as `Sheet1!$A$1:$A$3`. With `scope`, only that sheet sees the name. */
    defineName: (name, reference, scope?: string) =>
      inPage(
        ({ sandbox: { grid } }, [name, formulaOrRefString, scope]) => {
          const localSheetId = scope
            ? grid.workbook.getSheetByName(scope).getSheetId()
            : "AllDefaultWorkbook";
          const definition = {
            unitId: grid.workbook.getId(),
            id: name + localSheetId,
            name,
            formulaOrRefString,
          };
          grid.api.syncExecuteCommand("formula.mutation.set-defined-name", { ...definition, localSheetId });
        },
        [name, reference, scope],
      ),
  };
}

export type Sandbox = Awaited<ReturnType<typeof openSandbox>>;
