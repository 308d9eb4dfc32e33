// The entry of every npm script. Plain JavaScript, because it runs before anything is installed.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
if (!existsSync("node_modules/tsx")) {
  console.log("Installing the npm packages.");
  execSync("npm ci --ignore-scripts --include=dev", { stdio: "inherit" });
}

const { register } = await import("tsx/esm/api");
register();
const [command, ...parameters] = process.argv.slice(2);
try {
  await (await import(`./commands/${command}.ts`)).default(parameters);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
