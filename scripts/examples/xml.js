const escape = (text) =>
  String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** `content` is XML, or a list of it. An attribute that is undefined is left out. */
function tag(name, attributes = {}, content = "") {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const opening =
    name + pairs.map(([key, value]) => ` ${key}="${escape(value).replaceAll('"', "&quot;")}"`).join("");
  const inner = Array.isArray(content) ? content.join("") : content;
  return inner === "" ? `<${opening}/>` : `<${opening}>${inner}</${name}>`;
}

module.exports = { escape, tag };
