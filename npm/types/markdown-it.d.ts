import type { AdapterOptions } from "./options.js";

/**
 * Replaces each `shadowplot` fence with its plot. The options are flags for every fence.
 * `md` is a markdown-it, of whichever version the host brings along.
 */
declare function shadowplot(md: { core: object }, options?: AdapterOptions | null): void;

export = shadowplot;
