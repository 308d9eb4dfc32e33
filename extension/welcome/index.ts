import { analyze } from "../../www/lib/findings.ts";
import { h } from "../../www/panel/dom.ts";
import { Panel } from "../../www/panel/panel.ts";
import { adoptStyles } from "../../www/panel/styles.ts";
import { coreReady } from "../shared/core.ts";
import { depthChoice } from "../shared/depth-choice.ts";
import { byId } from "../shared/page.ts";
import { Switchboard } from "../shared/switchboard.ts";
import { t, translatePage } from "../shared/text.ts";
import search from "./sample.json" with { type: "json" };

const ROWS = 3;

translatePage();
byId("query").textContent = search.query;
listResults();
byId("depth").append(depthChoice(await Switchboard.open()));

const panel = new Panel(t, { chooseAspect: (aspect) => listResults(aspect?.results) });
const root = byId("strip").attachShadow({ mode: "open" });
adoptStyles(root);
root.append(panel.strip);
await coreReady();
panel.show({ search, findings: analyze(search) });

function listResults(indexes = [...search.results.keys()]): void {
  const results = indexes.slice(0, ROWS).flatMap((index) => search.results[index] ?? []);
  const rows = results.map(({ title, site, snippet }) =>
    h("li", {}, h("small", { class: "muted" }, site), h("strong", {}, title), snippet),
  );
  byId("results").replaceChildren(...rows);
}
