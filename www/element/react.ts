import type { DetailedHTMLProps, HTMLAttributes } from "react";
import type { StorylinesEventMap, StorylinesPanel } from "./index.ts";

export * from "./index.ts";

/** React 19 listens for the event named by what follows "on", letter for letter. */
type Listeners = { [Type in keyof StorylinesEventMap as `on${Type}`]?: (event: StorylinesEventMap[Type]) => void };

type Properties = { [Name in "search" | "pages" | "messages"]?: StorylinesPanel[Name] | null };

/** The props of `<storylines-panel>` in React 19. */
export interface StorylinesPanelProps
  extends DetailedHTMLProps<HTMLAttributes<StorylinesPanel>, StorylinesPanel>,
    Listeners,
    Properties {
  /** The id of the results list, or a selector for it. */
  for?: string;
  layout?: "panel" | "strip";
  /** A choice hides the other rows of the list, where it would dim them. */
  filter?: boolean;
  /** What was searched for, when the list is read. */
  query?: string;
  /** Views to leave out of the panel. */
  hide?: "timeline" | "sources" | "timeline sources";
}

// Not in the element's own entry, where it would clash with the declaration that a site has written for itself.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "storylines-panel": StorylinesPanelProps;
    }
  }
}
