import type { Methods } from "./findings.ts";
import { Module } from "./module.ts";
import { packed } from "./packed-search.ts";
import instantiate, { __wbg_reset_state, findBuzz, findStorylines, findThreads } from "./wasm/storylines-light.js";

/** The module for a page that has its results as data, and so needs no reader of HTML. */
export const light: Module = new Module(instantiate, __wbg_reset_state);

export const lightMethods: Methods = {
  findStorylines: (search) => light.call(findStorylines, packed(search)),
  findThreads: (search) => light.call(findThreads, packed(search)),
  findBuzz: (search) => light.call(findBuzz, packed(search)),
};
