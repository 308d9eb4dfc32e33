import type { handlers } from "../background/handlers.ts";
import type { Handler } from "./handler.ts";

type Handlers = typeof handlers;
type RequestOf<Type extends keyof Handlers> = Handlers[Type] extends Handler<infer Request, unknown> ? Request : never;
type AnswerOf<Type extends keyof Handlers> = Awaited<ReturnType<Handlers[Type]["run"]>>;

export type Reply<Answer = unknown> = { answer: Answer } | { error: string };

/** Asks the background, waking it if it was stopped. */
export async function send<Type extends keyof Handlers>(type: Type, request: RequestOf<Type>): Promise<AnswerOf<Type>> {
  const ask = (): Promise<Reply<AnswerOf<Type>>> => deliver({ type, request });
  // The browser may stop the background, or put this page away, before the reply.
  return answerOf(await ask().catch(ask));
}

function deliver<Answer>(message: unknown): Promise<Reply<Answer>> {
  return new Promise((resolve, reject) => {
    const lost = (): void => reject(new Error("the extension did not answer"));
    // A reply to a page in the back/forward cache is dropped without a word.
    const restored = ({ persisted }: PageTransitionEvent): unknown => persisted && lost();
    addEventListener("pageshow", restored);
    chrome.runtime
      .sendMessage(message)
      .then((reply) => (reply ? resolve(reply) : lost()), reject)
      .finally(() => removeEventListener("pageshow", restored));
  });
}

export function answerOf<Answer>(reply: Reply<Answer>): Answer {
  if ("error" in reply) throw new Error(reply.error);
  return reply.answer;
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
