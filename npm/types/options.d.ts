// A release replaces this file with one that lists each flag; see internal/tools/release/types.go.

/** The flags of the main job. */
export type PlotOptions = Record<never, never>;
/** The flags of `shadowplot list`. */
export type ListOptions = Record<never, never>;
/** The flags that a fence may hold. */
export type AdapterOptions = Record<never, never>;
