/** Where the WebAssembly module comes from: its address, a reply that carries it, or its bytes. */
export type WasmSource = URL | Response | BufferSource;

/** One of the two WebAssembly modules, given by two functions of its generated glue. */
export class Module {
  readonly #instantiate: (options: { module_or_path: WasmSource }) => Promise<unknown>;
  readonly #restart: () => void;
  #loading: Promise<void> | undefined;
  #ready = false;

  constructor(instantiate: (options: { module_or_path: WasmSource }) => Promise<unknown>, restart: () => void) {
    this.#instantiate = instantiate;
    this.#restart = restart;
  }

  get ready(): boolean {
    return this.#ready;
  }

  /** Loads it once. After a failure it can be tried again. */
  init(source: WasmSource): Promise<void> {
    this.#loading ??= this.#load(source).catch((cause: unknown) => {
      this.#loading = undefined;
      const reason = cause instanceof Error ? cause.message : cause;
      throw new Error(`init: could not load the WebAssembly module: ${reason}`, { cause });
    });
    return this.#loading;
  }

  /** Calls into the module. A trap leaves its memory in doubt, so a fresh instance takes over. */
  call<Answer>(operation: (input: unknown, options: unknown) => Answer, input: unknown, options?: unknown): Answer {
    if (!this.#ready) throw new Error("storylines: await init() before calling any other function");
    try {
      return operation(input, plainOptions(options));
    } catch (error) {
      if (!isTrap(error)) throw error;
      this.#restart();
      const message = `storylines: the WebAssembly module failed and was restarted: ${error.message}`;
      throw new Error(message, { cause: error });
    }
  }

  async #load(source: WasmSource): Promise<void> {
    const isFile = source instanceof URL && source.protocol === "file:" && "process" in globalThis;
    await this.#instantiate({ module_or_path: isFile ? await readFile(source) : source });
    this.#ready = true;
  }
}

async function readFile(url: URL): Promise<BufferSource> {
  // A name that bundlers cannot follow keeps Node's module out of browser builds.
  const name = "node:fs/promises";
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)).readFile(url);
}

/** A stack overflow arrives as a RangeError, or in Firefox as an InternalError. */
function isTrap(error: unknown): error is Error {
  return error instanceof Error && ["RuntimeError", "RangeError", "InternalError"].includes(error.name);
}

/** An option set to `undefined` is left out, and a date or an address counts as its text. */
function plainOptions(options: unknown): unknown {
  if (typeof options !== "object" || options === null) return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const textOf = (value: unknown): unknown =>
    value instanceof Date || value instanceof URL ? (value.toJSON() ?? String(value)) : value;
  return Object.fromEntries(given.map(([name, value]) => [name, textOf(value)]));
}
