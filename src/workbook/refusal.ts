/** Input that we won't work on. The message names the cause and the remedy, and is meant for the user. */
export class Refusal extends Error {}

export function damaged(detail: string): Refusal {
  return new Refusal(`The workbook is damaged: ${detail}. Copy it again, or repair it in Excel.`);
}
