import { call } from "./full.ts";
import * as wasm from "./wasm/storylines.js";

/** A graph as it crosses into WebAssembly. Names stay here: copying them in and out would cost more than the search. */
export class NumberedGraph {
  /** The numbers of each edge's left and right vertex, end to end. */
  readonly edges: Uint32Array;
  readonly #left = new Map<string, number>();
  readonly #right = new Map<string, number>();

  constructor(edges: unknown[]) {
    call(wasm.checkEdges, edges);
    this.edges = new Uint32Array(2 * edges.length);
    for (const [index, edge] of edges.entries()) {
      if (!isEdge(edge)) throw new Error(`edges[${index}]: expected a pair of strings`);
      this.edges[2 * index] = numberOf(edge[0], this.#left);
      this.edges[2 * index + 1] = numberOf(edge[1], this.#right);
    }
  }

  /** Reads what `packed` in `src/wasm/graphs.rs` wrote. */
  named(packed: Uint32Array): wasm.Bicliques {
    let position = 0;
    const next = (): number => packed[position++] as number;
    const take = (count: number, names: string[]): string[] => {
      // A plain loop, as there can be millions.
      const taken = new Array<string>(count);
      for (let index = 0; index < count; index++) taken[index] = names[next()] as string;
      return taken;
    };
    const [left, right] = [[...this.#left.keys()], [...this.#right.keys()]];
    const answer: wasm.Bicliques = { bicliques: [], truncated: next() === 1 };
    while (position < packed.length) {
      const [lefts, rights] = [next(), next()];
      answer.bicliques.push({ left: take(lefts, left), right: take(rights, right) });
    }
    return answer;
  }
}

function isEdge(edge: unknown): edge is [string, string] {
  return Array.isArray(edge) && edge.length === 2 && typeof edge[0] === "string" && typeof edge[1] === "string";
}

function numberOf(name: string, numbers: Map<string, number>): number {
  const known = numbers.get(name);
  if (known === undefined) numbers.set(name, numbers.size);
  return known ?? numbers.size - 1;
}
