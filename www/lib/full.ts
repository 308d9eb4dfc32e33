import { Module, type WasmSource } from "./module.ts";
import instantiate, { __wbg_reset_state } from "./wasm/storylines.js";

/** The module that has every function. */
export const full: Module = new Module(instantiate, __wbg_reset_state);

/**
 * Loads the WebAssembly module. Await it once, before any other function; later calls cost nothing.
 * Without a `source` it loads the file that ships in this package, in Node, a page or a worker.
 */
export async function init(source?: WasmSource): Promise<void> {
  return full.init(source ?? new URL("./wasm/storylines.wasm", import.meta.url));
}

/** @internal */
export const call: Module["call"] = full.call.bind(full);
