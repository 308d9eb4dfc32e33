import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { PACKAGE_FOLDER } from "../../scripts/build/package.ts";
import { tool } from "../../scripts/shell.ts";

/** Someone's project outside the checkout, which has the built package and any `others` in its node_modules. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "storylines-project-")));

  constructor(others: string[] = []) {
    this.write("package.json", `{ "type": "module", "private": true }`);
    for (const path of ["package.json", PACKAGE_FOLDER]) this.copy(path, join("node_modules/storylines", path));
    for (const name of others)
      symlinkSync(resolve("node_modules", name), this.#place("node_modules", name), "junction");
  }

  path(...parts: string[]) {
    return join(this.folder, ...parts);
  }

  write(name: string, text: string) {
    writeFileSync(this.#place(name), text);
  }

  copy(source: string, name: string) {
    cpSync(source, this.path(name), { recursive: true });
  }

  /** Runs a program in the project, and returns what it prints. */
  run(program: string, parameters: string[], env = {}) {
    return promisify(execFile)(program, parameters, { cwd: this.folder, env: { ...process.env, ...env } }).then(
      ({ stdout }) => stdout,
      ({ stdout, message }) => assert.fail(message + stdout),
    );
  }

  /** Runs TypeScript's compiler, strictly. */
  tsc(...parameters: string[]) {
    const options = ["--strict", "--module", "nodenext", "--target", "es2023", "--rewriteRelativeImportExtensions"];
    return this.run(...tool("tsc", [...options, ...parameters]));
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }

  #place(...parts: string[]) {
    const path = this.path(...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}
