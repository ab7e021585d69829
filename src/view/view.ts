/** Plain text. Only backticks mean anything: they mark a span to be shown literally, as code. */
export type Text = string;

export type Field = readonly [label: string, value: string];

export interface Table {
  head: string[];
  rows: string[][];
}

export interface Chart {
  title: string;
  /** What the horizontal axis counts: "Year", "Month". */
  unit: string;
  xs: number[];
  /** Decimal strings, already rounded to the minor unit. */
  series: { name: string; values: `${number}`[] }[];
  currency: string;
  locale: string;
}

/**
 * A chart's points are worked out only when it is shown. `even` asks for at most 20, evenly spaced, for a platform that
 * cannot space them otherwise. Gives nothing if a curve leaves the range of figures.
 */
export type LazyChart = (spacing?: 'even') => Chart | undefined;

export interface Button {
  /** Comes back in the click. */
  id: string;
  label: string;
  primary?: boolean;
  /** Handed back with a click, in place of the view's. */
  question?: string;
  /** Blanks the form. A platform whose forms can hold buttons shows it there instead. */
  resets?: boolean;
}

export interface File {
  name: string;
  content: string;
}

/** A message, in the order in which it is shown. */
export interface View {
  tone: 'answer' | 'refusal' | 'info';
  title: string;
  headline?: string | undefined;
  /** For a follow-up: what changed, and by how much. */
  change?: Text | undefined;
  intro?: Text | undefined;
  fields?: readonly Field[] | undefined;
  /** Shown in a fixed-width block. */
  code?: string | undefined;
  body?: readonly Text[] | undefined;
  table?: Table | undefined;
  chart?: LazyChart | undefined;
  /** Small print. */
  notes?: readonly Text[] | undefined;
  /** What the buttons act on. An adapter must hand it back, unchanged, with a click. */
  question?: string | undefined;
  /** Other questions, each with its answer as the label. */
  choices?: readonly Button[] | undefined;
  buttons?: readonly Button[] | undefined;
  file?: File | undefined;
}

export interface Input {
  name: string;
  label: string;
  hint: string;
  example: string;
  value: string;
  maxLength: number;
  multiline: boolean;
}

export interface Form {
  /** Comes back in the submission. */
  id: string;
  title: string;
  inputs: Input[];
  /** Clicking it with one of `calculators` as the question gives that calculator's blank form. */
  reset: Button;
  calculators: { name: string; title: string }[];
  calculator: string;
}

export interface Suggestion {
  label: string;
  value: string;
}
