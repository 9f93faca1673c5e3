// The sandbox's page: the bar that chooses a workbook, above the grid and the task pane.
import { Refusal } from "../workbook/refusal";
import { clearStatus, dismissNotices, showStatus, showWarnings } from "./notice";
import type { OpenedBook } from "./readBook";
import { type BookSource, findServedBook, listExamples } from "./siteFiles";
import { WELCOME_NAME, welcomeBook } from "./welcomeBook";
import { hasEdits, isBookShown, showBook, warnOfFailure } from "./workspace";

const controls = document.querySelector<HTMLFieldSetElement>("#controls")!;
const exampleMenu = document.querySelector<HTMLSelectElement>("#examples")!;
const fileInput = document.querySelector<HTMLInputElement>("#file")!;

async function read({ name, load }: BookSource): Promise<OpenedBook> {
  const file = await load();
  const { readBook } = await import(/* webpackChunkName: "readBook" */ "./readBook");
  return readBook(file, name);
}

const mayDropEdits = (): boolean =>
  !hasEdits() || confirm("The sandbox saves nothing, so your edits will be lost. Open the other workbook?");

/** With no source, opens the first schedule. A file that can't be read leaves the open workbook as it is. */
async function open(source?: BookSource): Promise<void> {
  const name = source?.name ?? WELCOME_NAME;
  controls.disabled = true;
  if (source) showStatus("progress", `Opening ${name}…`);
  try {
    const book: OpenedBook = source ? await read(source) : { data: welcomeBook(), warnings: () => [] };
    if (!mayDropEdits()) return clearStatus();
    const { cells } = await showBook(book.data);
    clearStatus();
    showWarnings("file", book.warnings(cells));
  } catch (thrown) {
    const cause = thrown instanceof Refusal ? thrown.message : `The sandbox failed on it (${thrown}).`;
    showStatus("error", `${name} could not be opened. ${cause}`);
    if (source && !isBookShown()) await showBook(welcomeBook());
  } finally {
    controls.disabled = false;
  }
}

function openFile(file: File | undefined): void {
  if (file && !controls.disabled) void open({ name: file.name, load: async () => file });
}

async function offerExamples(): Promise<void> {
  const examples = [undefined, ...(await listExamples())];
  exampleMenu.append(...examples.map((example) => new Option(example?.name ?? WELCOME_NAME)));
  exampleMenu.onchange = () => {
    void open(examples[exampleMenu.selectedIndex - 1]);
    exampleMenu.selectedIndex = 0;
  };
}

function acceptFiles(): void {
  document.querySelector<HTMLElement>("#open")!.onclick = () => fileInput.click();
  fileInput.onchange = () => {
    openFile(fileInput.files?.[0]);
    // Otherwise the same file, once mended, could not be chosen again.
    fileInput.value = "";
  };
  const takeFile = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") openFile(event.dataTransfer.files[0]);
  };
  window.addEventListener("dragover", takeFile, { capture: true });
  window.addEventListener("drop", takeFile, { capture: true });
}

document.querySelector<HTMLElement>("#dismiss")!.onclick = dismissNotices;
window.addEventListener("beforeunload", (event) => hasEdits() && event.preventDefault());
window.addEventListener("unhandledrejection", warnOfFailure);
acceptFiles();
void Promise.all([findServedBook(), offerExamples()]).then(([served]) => open(served));
