import type { PluginCreator } from "postcss";
import type { AdapterOptions } from "./options.js";

/** Replaces each `--shadowplot` or `@shadowplot` with its plot's rules. The options are flags for every plot. */
declare const shadowplot: PluginCreator<AdapterOptions>;

export = shadowplot;
