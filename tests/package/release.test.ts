import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { unzipSync } from "fflate";
import { sourceFiles } from "../../scripts/release/source.ts";
import { assertSameZip } from "../../scripts/release/verify.ts";
import { readFiles, zip } from "../../scripts/release/zip.ts";
import { wasmToolchain } from "../../scripts/setup/wasm-toolchain.ts";
import { readJson } from "../../scripts/shell.ts";

const files = { "b.js": Buffer.from("two"), "a/c.js": Buffer.from("one") };

test("zips the same files to the same bytes, in any order and time zone", () => {
  process.env.TZ = "Asia/Tokyo";
  const first = zip(files);
  process.env.TZ = "America/Lima";
  assert.deepEqual(zip(Object.fromEntries(Object.entries(files).reverse())), first);
  assert.deepEqual(Object.keys(unzipSync(first)), ["a/c.js", "b.js"]);
});

test("names the files in which two builds differ", () => {
  const other = { ...files, "b.js": Buffer.from("three"), "d.js": Buffer.from("") };
  assert.throws(() => assertSameZip(zip(files), zip(other), "It"), { message: "It differs in b.js, d.js." });
});

test("gives a reviewer the source, the steps and the versions", { skip: !existsSync(".git") }, () => {
  const source = sourceFiles(wasmToolchain(), { "dist/firefox.zip": zip(files) });
  for (const name of ["Cargo.lock", "package-lock.json", "src/lib.rs", "wasm/full/lib.rs"])
    assert.ok(source[name], name);
  assert.deepEqual(
    Object.keys(source).filter((name) => /\.wasm$|^(dist|target|node_modules|www\/lib\/wasm)\//.test(name)),
    [],
  );
  const steps = source["BUILDING.md"].toString();
  assert.ok(steps.includes(`${createHash("sha256").update(zip(files)).digest("hex")}  dist/firefox.zip`));
  assert.ok(steps.includes(`Rust ${source[".rust-version"].toString().trim()} (`));
  for (const tool of ["Rust", "Node", "npm", "wasm-bindgen", "esbuild", "binaryen"]) {
    assert.match(steps, new RegExp(` ${tool} \\d+\\.\\d+\\.\\d+`));
  }
});

test("ships no path of the machine that built it", () => {
  for (const [name, bytes] of Object.entries({ ...readFiles("dist/firefox"), ...readFiles("dist/package") })) {
    for (const path of [`${process.cwd()}/`, ".cargo/", ".rustup/", "registry/src/"]) {
      assert.ok(!bytes.includes(path), `${name} holds ${path}`);
    }
  }
});

test("gives the stores a reason for each permission, and for no other", () => {
  const { permissions, optional_permissions = [], optional_host_permissions } = readJson("dist/chromium/manifest.json");
  const [, table] = /## Permissions\n(.*?)\n## /s.exec(readFileSync("docs/store.md", "utf8"));
  const explained = table.match(/^\|[^|]+/gm).flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, name]) => name));
  const asked = [...permissions, ...optional_permissions, ...optional_host_permissions, "content_scripts"];
  assert.deepEqual(explained.sort(), [...asked, "wasm-unsafe-eval"].sort());
});
