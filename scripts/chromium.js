const fs = require("fs");
const path = require("path");

const PROGRAM_NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

/** Starts the browser that CHROMIUM names, or the one on the PATH. It can reach only this machine. */
function launchChromium(extraArguments = []) {
  const onPath = process.env.PATH.split(path.delimiter).flatMap((folder) =>
    PROGRAM_NAMES.map((name) => path.join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  const offline = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
  ];
  const loopbackOnly = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1";
  return require("playwright-core").chromium.launch({
    executablePath,
    args: [...offline, loopbackOnly, ...extraArguments],
  });
}

module.exports = { launchChromium };
