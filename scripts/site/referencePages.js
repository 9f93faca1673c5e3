// The pages of docs/ that derive from the declarations. `npm run docs` writes them.
const NOTICE = "<!-- Written by `npm run docs`. Change the declarations in src/, not this file. -->";

const tableCell = (text) => text.replace(/\|/g, "\\|");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.map(tableCell).join(" | ")} |`).join("\n");
const code = (text) => (text === "" ? "" : `\`${text}\``);
const page = (...blocks) => `${[NOTICE, ...blocks].join("\n\n")}\n`;

function shown(shows) {
  if (shows === undefined) return "(changes)";
  return (typeof shows === "string" ? [[shows]] : shows).map((row) => row.map(code).join(" ")).join("<br>");
}

function functionBlocks(dtFunction, signatureOf) {
  const { name, description, notes = [], parameters, examples } = dtFunction;
  const parameterList = parameters.map((parameter) => `- ${code(parameter.name)}: ${parameter.description}`);
  return [
    `### ${name}`,
    code(signatureOf(dtFunction)),
    description,
    parameterList.join("\n"),
    notes.join(" "),
    table(
      ["Formula", "Shows"],
      examples.map(({ formula, shows }) => [code(formula), shown(shows)]),
    ),
  ].filter(Boolean);
}

function functionsPage({ FUNCTIONS, signatureOf }) {
  const categories = [...new Set(FUNCTIONS.map(({ category }) => category))];
  const functionsOf = (category) => FUNCTIONS.filter((dtFunction) => dtFunction.category === category);
  const link = ({ name }) => `[${name}](#${name.toLowerCase()})`;
  return page(
    "# Function reference",
    "An argument in [brackets] can be left out. [Rules for every function](rules.md) covers ranges, blanks, options and limits.",
    categories.map((category) => `- ${category}: ${functionsOf(category).map(link).join(", ")}`).join("\n"),
    ...categories.flatMap((category) => [
      `## ${category}`,
      ...functionsOf(category).flatMap((dtFunction) => functionBlocks(dtFunction, signatureOf)),
    ]),
  );
}

function errorsPage({ REMEDIES }) {
  return page(
    "# Errors",
    "A cell that has no answer shows `#VALUE!`, with a message that says what was read, why it fails and what to do. " +
      "Select the cell and open the pane's [Explain tab](explain.md) to see it, also inside a spill. " +
      "Each error has one of these reason codes, which never change.",
    table(
      ["Reason", "What to do"],
      Object.entries(REMEDIES).map(([reason, remedy]) => [code(reason), remedy]),
    ),
  );
}

/** A map of file names to texts. */
function referencePages(declarations) {
  return { "docs/functions.md": functionsPage(declarations), "docs/errors.md": errorsPage(declarations) };
}

module.exports = { referencePages };
