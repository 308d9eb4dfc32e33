import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { findOnPath, output, run } from "../shell.ts";
import { installDebianPackages } from "./debian.ts";

/** The last release for Python 3.10. */
const VERSION = "8.1.3";
const FOLDER = resolve("target", `sphinx-${VERSION}`);

/** Installs Sphinx under `target/` if it is not there, for the test of its recipe. Says how to run it. */
export function sphinx(): { python: string; env: { PYTHONPATH: string } } {
  const python = findOnPath("python3") ?? findOnPath("python") ?? "python3";
  if (!existsSync(join(FOLDER, "sphinx"))) {
    if (!output(python, ["-m", "pip", "--version"])) {
      installDebianPackages("Python with pip", ["python3-pip"], "Install Python 3.10 or later.");
    }
    const quietly = ["--quiet", "--disable-pip-version-check", "--no-warn-conflicts"];
    run(python, ["-m", "pip", "install", ...quietly, "--no-compile", "--target", FOLDER, `sphinx==${VERSION}`]);
  }
  return { python, env: { PYTHONPATH: FOLDER } };
}
