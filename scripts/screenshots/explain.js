// Writes the pictures of docs/explain.md. Build the sandbox first.
// With a folder as its argument, it writes every state in every theme there instead.
const path = require("path");
const { openSandbox, THEMES } = require("./support");
const { openScenes, SCENES } = require("../../test/taskpane/explainScenes");

const IN_DOCS = {
  light: ["ambiguous", "suspicious", "nested", "error", "plan"],
  dark: ["clocks"],
  contrast: ["long-plan"],
};

async function main(otherFolder) {
  const folder = otherFolder ?? path.resolve(__dirname, "../../docs/images");
  const sandbox = await openSandbox({ pageOptions: { viewport: { width: 1100, height: 1300 } } });
  try {
    const { panel, show } = await openScenes(sandbox);
    for (const [theme, media] of Object.entries(THEMES)) {
      await sandbox.page.emulateMedia(media);
      for (const name of otherFolder ? Object.keys(SCENES) : IN_DOCS[theme]) {
        await show(...SCENES[name]);
        const pane = await sandbox.pane.boundingBox();
        const content = await panel.locator("> div").boundingBox();
        const clip = { ...pane, height: content.y + content.height + 12 - pane.y };
        const file = `explain-${name}${theme === "light" ? "" : `-${theme}`}.png`;
        await sandbox.page.screenshot({ path: path.join(folder, file), clip, animations: "disabled" });
      }
    }
  } finally {
    await sandbox.close();
  }
}

main(process.argv[2]).catch((failure) => {
  console.error(failure);
  process.exitCode = 1;
});
