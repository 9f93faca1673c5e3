// `npm run bench -- columns chromium` runs only the named sections and hosts.
const os = require("os");
const { bundleColumns, chromiumHost, nodeHost } = require("./hosts");
const { SECTIONS } = require("./targets");

const HOST_NAMES = ["chromium", "node"];

function printRows(title, rows) {
  console.log(`\n${title}`);
  const nameWidth = Math.max(...rows.map(({ name }) => name.length));
  const targetWidth = Math.max(...rows.map(({ target }) => target.length));
  for (const { name, measured, target, holds } of rows) {
    console.log(
      `  ${holds ? "ok    " : "MISSED"} ${name.padEnd(nameWidth)}  ${target.padEnd(targetWidth)}  ${measured}`,
    );
  }
}

async function main(words) {
  const choices = [...Object.keys(SECTIONS), ...HOST_NAMES];
  const unknown = words.find((word) => !choices.includes(word));
  if (unknown) throw new Error(`There is no "${unknown}". Choose from ${choices.join(", ")}.`);
  const chosen = (names) =>
    (names.some((name) => words.includes(name)) ? words : names).filter((name) => names.includes(name));

  console.log(
    `${os.cpus().length} cores of ${os.cpus()[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GiB`,
  );
  await bundleColumns();
  const hosts = { node: nodeHost };
  let missedCount = 0;
  try {
    for (const section of chosen(Object.keys(SECTIONS)).map((name) => SECTIONS[name])) {
      for (const hostName of chosen(HOST_NAMES).filter((name) => section.hosts.includes(name))) {
        const host = (hosts[hostName] ??= await chromiumHost());
        const rows = await section.run(host);
        printRows(`${section.title}, in ${host.name}`, rows);
        missedCount += rows.filter(({ holds }) => !holds).length;
      }
    }
  } finally {
    await hosts.chromium?.browser.close();
  }
  console.log(missedCount === 0 ? "\nEvery target holds." : `\nTargets missed: ${missedCount}.`);
}

main(process.argv.slice(2)).catch((failure) => {
  console.error(failure.message);
  process.exitCode = 1;
});
