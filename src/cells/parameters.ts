/** What an argument holds. It decides what a blank means, and how the pane describes the argument. */
export type ParameterKind =
  "date" | "duration" | "zone" | "units" | "options" | "locale" | "interval" | "week" | "holidays" | "other";

export interface Parameter {
  readonly name: string;
  /** One line, shown in Excel's autocomplete. */
  readonly description: string;
  readonly kind: ParameterKind;
  readonly optional?: boolean;
  /** The function itself decides what a blank means, though the argument is required. */
  readonly takesBlank?: boolean;
}
