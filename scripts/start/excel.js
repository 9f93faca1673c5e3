// Finds Excel and gives it the add-in. Microsoft's tools are loaded only when they are needed.
const { spawnSync } = require("child_process");
const { X509Certificate } = require("crypto");
const fs = require("fs");
const os = require("os");
const path = require("path");

const root = path.resolve(__dirname, "..", "..");
const MANIFEST = path.join(root, "manifest.xml");
const STATE = path.join(root, ".cache", "start");
const SIDELOADED = path.join(STATE, "sideloaded");
const [AUTHORITY, CERTIFICATE, KEY] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
  path.join(STATE, name),
);
const APP_PATH_KEY = "SOFTWARE\\Microsoft\\Windows\\CurrentVersion\\App Paths\\excel.exe";

/** Elsewhere, browsers keep their own lists of authorities, and ignore the system's. */
const trustsSystemAuthorities = () => ["win32", "darwin"].includes(os.platform());

function isInstalled() {
  if (os.platform() === "win32")
    return ["HKLM", "HKCU"].some(
      (hive) => spawnSync("reg", ["query", `${hive}\\${APP_PATH_KEY}`]).status === 0,
    );
  const isIn = (folder) => fs.existsSync(path.join(folder, "Applications", "Microsoft Excel.app"));
  return os.platform() === "darwin" && ["/", os.homedir()].some(isIn);
}

/** For localhost. On Windows and Mac, this asks the user to trust a development authority. */
async function certificate() {
  const certificates = require("office-addin-dev-certs");
  if (trustsSystemAuthorities()) return certificates.getHttpsServerOptions();
  const isValid =
    [AUTHORITY, CERTIFICATE, KEY].every((file) => fs.existsSync(file)) &&
    Date.parse(new X509Certificate(fs.readFileSync(CERTIFICATE)).validTo) > Date.now();
  if (!isValid) {
    fs.mkdirSync(STATE, { recursive: true });
    for (const file of [AUTHORITY, CERTIFICATE, KEY]) fs.rmSync(file, { force: true });
    await certificates.generateCertificates(AUTHORITY, CERTIFICATE, KEY);
    fs.chmodSync(KEY, 0o600);
  }
  return { cert: fs.readFileSync(CERTIFICATE), key: fs.readFileSync(KEY) };
}

function webSteps() {
  const trust = `In your browser's certificate settings, import ${AUTHORITY} as an authority for websites.`;
  const steps = [
    ...(trustsSystemAuthorities() ? [] : [trust]),
    "Check that https://localhost:3000 opens with no warning.",
    "Open a workbook at https://excel.cloud.microsoft. Choose Home > Add-ins > More Add-ins > My Add-ins > Upload My Add-in.",
    `Upload ${path.join(root, "dist", "manifest.xml")}. If the browser asks, allow access to the local network.`,
  ];
  return steps.map((step, index) => `  ${index + 1}. ${step}`).join("\n");
}

async function sideload() {
  // Marked first, since a failed attempt can leave the add-in registered.
  fs.mkdirSync(STATE, { recursive: true });
  fs.writeFileSync(SIDELOADED, "");
  const options = { appType: "desktop", app: "excel", enableDebugging: false, enableLiveReload: false };
  await require("office-addin-debugging").startDebugging(MANIFEST, options);
}

/** Resolves to whether the add-in had been sideloaded. */
async function unload() {
  if (!fs.existsSync(SIDELOADED)) return false;
  await require("office-addin-debugging").stopDebugging(MANIFEST);
  fs.rmSync(SIDELOADED);
  return true;
}

module.exports = { certificate, isInstalled, sideload, unload, webSteps };
