import type * as Api from "storylines";
import * as api from "storylines";
import { article, list, pages, search } from "./data.ts";

const source: Api.WasmSource | undefined = undefined;
await api.init(source);

const url = "https://news.example/search?q=harbour";
const html: Api.Html = new TextEncoder().encode(`<ol>${list}</ol>`);
const listOptions: Api.ResultsPageOptions = { url, now: "2024-04-01T00:00:00Z", list: true };
const listed: Api.ResultsPage = api.readResultsPage(html, listOptions);
const statuses: Record<Api.PageStatus, boolean> = {
  results: true,
  "no-results": true,
  blocked: false,
  unrecognized: false,
};

const storylineOptions: Api.StorylineOptions = { algorithm: "local-search", grow: true, seed: 7 };
const found: Api.Storylines = api.findStorylines(listed, storylineOptions);

const threadOptions: Api.ThreadOptions = { solver: "flow", ties: "ordered", join: true, maxThreads: 5 };
const threads: Api.Threads = api.findThreads(search, threadOptions);

const buzzOptions: Api.BuzzOptions = { method: "screened", from: "2024-03-20", to: "2024-03-25", stepHours: 24 };
const buzz: Api.Buzz = api.findBuzz(search, buzzOptions);

const pageOptions: Api.PageOptions = { url, query: "harbour" };
const page: Api.Page = api.readPage(article, pageOptions);
const sections: Api.Section[] = api.findSections(article, pageOptions);

const topic: Api.Topic = { query: "harbour", pages };
const distillOptions: Api.DistillOptions = { method: "focused", maxAuthorities: 1, maxHubs: 2, maxRounds: 50 };
const cited: Api.Distillation = api.distill(topic, distillOptions);

const edges: Api.Edge[] = [
  ["ann", "tea"],
  ["ann", "jam"],
  ["bob", "tea"],
];
const bicliqueOptions: Api.BicliqueOptions = { method: "close-by-one", minLeft: 2, minRight: 1, budget: 1e6 };
const coverOptions: Api.CoverOptions = { of: "edges", minLeft: 1, minRight: 1, budget: 1e6 };
const bicliques: Api.Bicliques = api.findBicliques(edges, bicliqueOptions);

const clicks: Api.Click[] = ["port", "harbour"].map((query) => ({ query, url, count: 3 }));
const clusterOptions: Api.ClusterOptions = { minClicks: 1, minQueries: 2, minUrls: 1 };
const clusters: Api.QueryClusters = api.clusterQueries(clicks, clusterOptions);
const dateOptions: Api.DateOptions = { now: "2024-04-01T00:00:00Z", locale: "de" };

/** Every other option and every other value of one, which must still be accepted. */
api.findStorylines(search, { algorithm: "beam", k: 2, l: 2, alpha: 0.3, beta: 0.6, grow: false, seed: "random" });
for (const solver of ["matching", "stream"] satisfies Api.ThreadSolver[]) {
  for (const weights of ["binary", "tf-idf"] satisfies Api.ThreadWeights[]) {
    api.findThreads(search, { solver, weights, ties: "unlinked", window: 5, threshold: 0.2 });
  }
}
api.findThreads(search, { minLength: 2 });
api.findThreads(search, { solver: "flow", cover: 2 });
api.findBuzz(search, { method: "published", maxStories: 2, maxTerms: 5, minSupport: 2, significance: 0.05, lag: 1 });
for (const method of ["fine-grained", "bharat-henzinger", "hits"] satisfies Api.DistillMethod[]) {
  api.distill(topic, { method, rootPages: 2, tolerance: 0.001 });
}
api.findBicliques(edges, { method: "queue" });
api.coverBicliques(edges, { of: "vertices" });
api.clusterQueries(clicks, { maxQueriesPerUrl: 10, maxUrlsPerQuery: 10, budget: 1e6 });

/** Compiles only while `Now` has the fields of `Then`. */
type Keeps<Now extends Then, Then> = Now;
type Group = { label: string; results: number[] };
export type Shapes = [
  Keeps<Api.Storyline, Group & { terms: string[]; core: number[]; quality: Api.Quality }>,
  Keeps<Api.Quality, Record<"q1" | "q2" | "q3" | "q4", number>>,
  Keeps<Api.Thread, Group & { start: string; end: string }>,
  Keeps<Api.BuzzStory, Group & { terms: string[]; cohesion: number }>,
  Keeps<Api.Authority, { url: string; score: number; title: string; citedBy: number[] }>,
  Keeps<Api.Hub, { url: string; score: number; page: number; sections: Api.Section[] }>,
  Keeps<Api.Section, { selector: string; text: string; links: string[] }>,
  Keeps<Api.Page, { title: string; text: string; terms: string[] }>,
  Keeps<Api.Distillation, { hubs: Api.Hub[]; rounds: number }>,
  Keeps<Api.NextPage, { url: string; method: Api.Method }>,
  Keeps<Api.Biclique, { left: string[]; right: string[] }>,
  Keeps<Api.QueryCluster, { queries: string[]; urls: string[] }>,
  Keeps<Api.ResultsPage["next"], Api.NextPage | undefined>,
  Keeps<Api.ResultsPage["more"] | Api.NextPage["body"] | Api.Page["date"], string | undefined>,
  Keeps<Api.SearchResult["text" | "link" | "site"] | Api.Section["fragment"], string | undefined>,
  Keeps<Api.Authority["page"] | Api.Storylines["truncated"], number | boolean | undefined>,
  Keeps<"captcha" | "script-only", Api.Obstacle & Api.ResultsPage["obstacle"]>,
  Api.StorylineAlgorithm | Api.ThreadTies | Api.BuzzMethod | Api.BicliqueMethod | Api.CoverTarget,
];

function causeOf(attempt: () => unknown): unknown {
  try {
    return attempt();
  } catch (error) {
    return error instanceof Error && error.message.split(":")[0];
  }
}

console.log(
  JSON.stringify({
    listed: [listed.query, listed.results.length, listed.boxes.length, listed.offset, listed.engine],
    readable: statuses[listed.status],
    storylines: found.storylines.map(({ results }) => results).sort(),
    ungrouped: found.ungrouped,
    threads: threads.threads.map(({ results }) => results).sort(),
    undated: [threads.undated, buzz.undated],
    buzz: [buzz.from?.slice(0, 10), typeof buzz.to, buzz.stepHours, Array.isArray(buzz.stories)],
    title: page.title,
    links: sections.flatMap(({ links }) => links),
    cited: [cited.authorities.map((authority) => authority.url), cited.converged],
    bicliques: [bicliques.bicliques, bicliques.truncated],
    counts: [api.countBicliques(edges), api.coverBicliques(edges, coverOptions).bicliques.length],
    clusters: [clusters.clusters.map(({ queries }) => queries.toSorted()), clusters.truncated],
    dates: [api.readDate("vor 3 Tagen", dateOptions), api.readDate("soon")],
    decoded: api.decodeText(Uint8Array.of(0xcc, 0xe8, 0xf0), "text/html; charset=windows-1251"),
    error: causeOf(() => api.findStorylines(search, { alpha: 2 })),
  }),
);
