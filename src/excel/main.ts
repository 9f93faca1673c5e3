// The shared runtime's entry: the functions at once, and the pane once they have had their turn.
import { DateSystemWatch } from "./dateSystem";
import { registerFunctions } from "./register";

// The pane's scripts are several times the size of the functions', and they share one thread.
const PANE_DELAY_MS = 700;

const dateSystem = new DateSystemWatch();

async function loadPane(container: HTMLElement): Promise<void> {
  try {
    const { showPane } = await import(/* webpackChunkName: "pane" */ "./showPane");
    showPane(container, dateSystem);
  } catch {
    const retry = document.createElement("button");
    retry.textContent = "Try again";
    retry.onclick = () => void loadPane(container);
    container.replaceChildren("The pane could not be loaded. Check the connection. ", retry);
  }
}

registerFunctions(dateSystem);

void Office.onReady(({ host }) => {
  const container = document.getElementById("pane");
  if (!host)
    return container?.replaceChildren("This page is the task pane of DT Dates. It works inside Excel.");
  dateSystem.start();
  if (container) setTimeout(() => void loadPane(container), PANE_DELAY_MS);
});
