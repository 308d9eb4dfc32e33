import { causeOf, type Reply, send } from "../shared/send.ts";
import { loadSettings } from "../shared/settings.ts";
import { Controller } from "./controller.ts";
import { clearLeftovers, whenCutOff, whenShown } from "./lifetime.ts";
import { highlightSections } from "./sections.ts";

/** What the popup can ask of a tab. */
export interface Commands {
  run(): ReturnType<Controller["invoke"]>;
  highlight(query: string): Promise<number>;
}

// The toolbar button injects this script again where it may already run. The page cannot see this flag.
const scope = globalThis as { storylinesStarted?: boolean };
if (!scope.storylinesStarted && document.body) {
  scope.storylinesStarted = true;
  whenShown(start);
}

function start(): void {
  // The background loads the wasm while the page is being copied. If that fails, the first reading says so.
  send("warmUp", null).catch(() => undefined);
  clearLeftovers();
  const controller = loadSettings().then((settings) => new Controller(settings));
  whenCutOff(async () => {
    highlightSections("");
    (await controller).close();
  });
  const commands: Commands = { run: async () => (await controller).invoke(), highlight: highlightSections };
  chrome.runtime.onMessage.addListener(
    ({ command, query }: { command: keyof Commands; query: string }, _, reply: (reply: Reply) => void) => {
      commands[command](query).then(
        (answer) => reply({ answer }),
        (error: unknown) => reply({ error: causeOf(error) }),
      );
      return true;
    },
  );
}
