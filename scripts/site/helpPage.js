const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const withCode = (text) => escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>");
const table = (rows) =>
  `<table>${rows.map((cells) => `<tr><td>${cells.join("</td><td>")}</td></tr>`).join("")}</table>`;
const code = (text) => `<code>${escapeHtml(text)}</code>`;

const STYLE = `
body { font: 16px/1.5 "Segoe UI", system-ui, sans-serif; max-width: 60rem; margin: 0 auto; padding: 1rem; }
section { border-top: 1px solid #8886; margin-top: 2rem; }
td { padding: 0.2rem 1.5rem 0.2rem 0; vertical-align: top; }
td td { white-space: nowrap; padding-block: 0; }
code { background: #8882; border-radius: 3px; padding: 0 0.2em; overflow-wrap: break-word; }
nav a { margin-right: 0.4em; }`;

function shown(shows = "") {
  return typeof shows === "string" ? escapeHtml(shows) : table(shows.map((row) => row.map(escapeHtml)));
}

function section(dtFunction, signatureOf) {
  const { name, description, notes = [], parameters, examples } = dtFunction;
  return `<section id="${name}"><h2>${escapeHtml(signatureOf(dtFunction))}</h2>
${[description, ...notes].map((text) => `<p>${withCode(text)}</p>`).join("")}
${table(parameters.map((parameter) => [code(parameter.name), withCode(parameter.description)]))}
<h3>Examples</h3>${table(examples.map((example) => [code(example.formula), shown(example.shows)]))}</section>`;
}

/** The page behind each function's "Help on this function". */
function helpPage({ FUNCTIONS, REMEDIES, signatureOf }) {
  const links = (category) =>
    FUNCTIONS.filter((dtFunction) => dtFunction.category === category)
      .map(({ name }) => `<a href="#${name}">${name}</a>`)
      .join(" ");
  const categories = [...new Set(FUNCTIONS.map(({ category }) => category))];
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="assets/icon-32.png">
<title>DT Dates functions</title><style>${STYLE}</style></head><body><main><h1>DT Dates functions</h1>
<p>Every argument can be a range, and the result then spills. A blank date gives a blank. An argument in [brackets] can be left out.</p>
<nav>${table(categories.map((category) => [category, links(category)]))}</nav>
${FUNCTIONS.map((dtFunction) => section(dtFunction, signatureOf)).join("\n")}
<section id="errors"><h2>Errors</h2>${table(Object.entries(REMEDIES).map(([reason, remedy]) => [code(reason), withCode(remedy)]))}</section>
</main></body></html>
`;
}

module.exports = { helpPage };
