/** Waits, or less if `stop` fires. */
export function sleep(milliseconds: number, stop?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      stop?.removeEventListener("abort", wake);
      resolve();
    };
    const timer = setTimeout(wake, stop?.aborted ? 0 : milliseconds);
    stop?.addEventListener("abort", wake);
  });
}
