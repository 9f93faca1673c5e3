import { parseRule, type Rule } from "../../schedule/recurrence/rule";
import { plainCharacters } from "../pasted";
import { textOf, type Value } from "../values";
import { withProblems } from "./jobs";

export function readRule(value: Value): Rule {
  return withProblems(() => parseRule(plainCharacters(textOf(value, "a recurrence rule"))));
}
