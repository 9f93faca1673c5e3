// A loader for the two things that the sandbox needs of Univer and that it has no setting for.
const PATCHES = {
  // Typed or pasted, 12.03.2027 would become 3 December and go on showing as typed. Excel in the US keeps it text.
  core: ["if (ignoreCommonPatterns.has(z))", "if (ignoreCommonPatterns.has(z) || /^mm?[. ]+d/.test(z))"],
  // Typing =DT. should list all of the functions, not ten.
  "engine-formula": ["(descriptionService, token, limit = 10)", "(descriptionService, token, limit = 100)"],
};

const PATCHED_FILES = new RegExp(`@univerjs.(${Object.keys(PATCHES).join("|")}).lib.es.index\\.js$`);

module.exports = function patchUniver(source) {
  const [, packageName] = PATCHED_FILES.exec(this.resourcePath);
  const [before, after] = PATCHES[packageName];
  if (!source.includes(before)) throw new Error(`@univerjs/${packageName} no longer has "${before}".`);
  return source.replace(before, after);
};

module.exports.PATCHED_FILES = PATCHED_FILES;
