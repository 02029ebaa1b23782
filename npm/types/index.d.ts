import type { ListOptions, PlotOptions } from "./options.js";

export type { ListOptions, PlotOptions };

/** Curves, files and folders, each as one argument of the command. */
export type Inputs = string | readonly (string | number)[];

export interface RunOptions {
  /** The folder that file names start from. The default is the current one. */
  cwd?: string;
  /** Gets each warning, as one line. The default is `console.warn`. */
  onWarning?: (line: string) => void;
}

export interface Row {
  name: string;
  /** The curve, spelled as an input. */
  value: string;
  /** `file:line`, `preset` or `argument`. */
  source: string;
}

/** A place in a file, counted from 1. All three are `null` for what is in no file. */
export interface Place {
  file: string | null;
  line: number | null;
  column: number | null;
}

export interface ListedCurve extends Place {
  name: string;
  /** The curve, spelled as an input. */
  value: string;
  role: "definition" | "use" | "default";
  /** In ms, or `null` if it is not known. */
  duration: number | null;
}

export interface ListedWarning extends Place {
  message: string;
}

/** What `shadowplot list -f json` prints. */
export interface Listing {
  curves: ListedCurve[];
  warnings: ListedWarning[];
  /** The stamp of the printed text. */
  generated: string;
}

/** Returns what `shadowplot` prints. A failure is an `Error` with the command's message and `exitCode`. */
export function plot(inputs: Inputs, options?: PlotOptions & RunOptions): Promise<string>;

/** Returns what `shadowplot list -f json` prints, parsed. */
export function list(
  inputs: Inputs | undefined,
  options: ListOptions & RunOptions & { format: "json" },
): Promise<Listing>;
/** Returns the rows of `shadowplot list`: the curves of the inputs, or with no input the presets. */
export function list(inputs?: Inputs, options?: ListOptions & RunOptions): Promise<Row[]>;
