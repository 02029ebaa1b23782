import type { Root } from "mdast";
import type { VFile } from "vfile" with { "resolution-mode": "import" };
import type { AdapterOptions } from "./options.js";

/** Replaces each `shadowplot` fence with its plot. The options are flags for every fence. */
declare function shadowplot(options?: AdapterOptions | null): (tree: Root, file: VFile) => undefined;

export = shadowplot;
