/** Ends the present task. A timer is the last resort, because a browser delays each of a run of them by 4 ms. */
export function pause(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: { postTask(task: () => void): unknown } };
  return new Promise((resolve) => (scheduler ? scheduler.postTask(resolve) : setTimeout(resolve)));
}
