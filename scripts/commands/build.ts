import { buildDemo } from "../build/demo.ts";
import { buildExtensions } from "../build/extension.ts";
import { buildPackage } from "../build/package.ts";
import { buildWasm } from "../build/wasm.ts";

/** `npm run build`. With `-- --quick` the wasm is left unoptimised; with `-- --no-wasm` the last one is kept. */
export default async function build(parameters: string[]): Promise<void> {
  if (!parameters.includes("--no-wasm")) await buildWasm(parameters.includes("--quick"));
  await buildPackage();
  await buildDemo();
  await buildExtensions();
}
