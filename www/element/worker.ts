import { analyze } from "../lib/findings.ts";
import { full } from "../lib/full.ts";
import { distill, readResultsPage, type Search } from "../lib/index.ts";
import { light, lightMethods } from "../lib/light.ts";

const modules = { light, full };
export type ModuleName = keyof typeof modules;

const operations = {
  load: (name: ModuleName, address: string) => modules[name].init(new URL(address)),
  analyze: (search: Search) => analyze(search, full.ready ? undefined : lightMethods),
  readResultsPage,
  distill,
};

export type Operations = typeof operations;

export interface WorkerRequest {
  name: keyof Operations;
  parameters: unknown[];
}

export type WorkerReply = { value: unknown } | { failure: string };

async function reply({ name, parameters }: WorkerRequest): Promise<WorkerReply> {
  try {
    return { value: await Reflect.apply(operations[name], undefined, parameters) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener("message", async ({ data }) => postMessage(await reply(data)));
