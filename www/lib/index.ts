export { init } from "./full.ts";
export type { WasmSource } from "./module.ts";
export * from "./operations.ts";
export type * from "./wasm/types.js";
