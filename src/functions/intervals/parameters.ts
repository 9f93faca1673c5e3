import type { Parameter } from "../../cells/parameters";

export function intervalParameter(name: string, what: string): Parameter {
  const description = `${what}: text such as "2024-01-01/P1M", or two columns of start and end.`;
  return { name, description, kind: "interval" };
}
