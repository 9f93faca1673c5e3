// Univer splits `{"1 month, 2 days"}` at the comma, and turns `{"2024-01-31"}` into a number.
import { type BaseValueObject, ValueNodeFactory, ValueObjectFactory } from "@univerjs/engine-formula";
import { arrayObject, valueObject } from "./valueObjects";

// Doubled quotes are already single here, so a text ends at the quote that the next element follows.
const ELEMENT = /\s*(?:"(.*?)"(?=\s*(?:}$|[,;]\s*(?:["#\d.+-]|TRUE|FALSE)))|([^,;}]*))\s*([,;}])/gis;

function readArrayConstant(token: string): BaseValueObject {
  const rows: BaseValueObject[][] = [[]];
  for (const [, text, other, separator] of token.slice(1).matchAll(ELEMENT)) {
    rows[rows.length - 1].push(
      text === undefined ? ValueObjectFactory.create(other.trim()) : valueObject(text),
    );
    if (separator === ";") rows.push([]);
  }
  return arrayObject(rows);
}

export function keepTextInArrayConstants(): void {
  const { create } = ValueNodeFactory.prototype;
  ValueNodeFactory.prototype.create = function (token) {
    const node = create.call(this, token);
    if (token.startsWith("{") && token.includes('"'))
      node.execute = (dateSystem) => node.setValue(readArrayConstant(token).withDateSystem(dateSystem!));
    return node;
  };
}
