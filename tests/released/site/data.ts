import type { Search, SearchResult, SourcePage } from "storylines";

const strike = "Dock workers and the port authority disagree over wages while container ships wait";
const bridge = "Engineers inspect steel cables and traffic is diverted during repairs";
const reports: [title: string, summary: string][] = [
  ["Dock strike called", strike],
  ["Swing bridge closed after cracks", bridge],
  ["Dock strike enters a fourth day", strike],
  ["Work begins on the swing bridge", bridge],
  ["Talks resume in the dock strike", strike],
  ["Swing bridge job runs late", bridge],
  ["Dock strike ends with a deal", strike],
  ["Swing bridge reopens", bridge],
];

const results: SearchResult[] = reports.map(([title, summary], index) => ({
  title,
  snippet: summary
    .split(" ")
    .filter((_, word) => word % 4 !== Math.floor(index / 2))
    .join(" "),
  url: `https://paper-${index}.example/news`,
  date: `2024-03-${10 + 2 * index}`,
}));

const loner = { title: "Ferry timetable", snippet: "Sailings on weekdays.", url: "https://ferry.example/" };

export const search: Search = { query: "harbour", language: "en", results: [...results, loner] };

export const article = `<title>Harbour news</title>
  <p>Read <a href="https://atlas.example/harbour">the harbour atlas</a> about the harbour.</p>`;

export const pages: SourcePage[] = results.map(({ url = "" }) => ({ url, html: article }));

export const list = search.results
  .map(({ title, snippet, url }) => `<li><h2><a href="${url}">${title}</a></h2><p>${snippet}</p></li>`)
  .join("");
