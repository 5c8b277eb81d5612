import { newId } from "../src/math/random.ts";

// A browser sends no event when a worker is killed or closes itself. But it does release the
// worker's locks, so each worker holds one for life and the page waits for it.

interface Lifeline {
  lifeline: string;
}

/** In a worker. */
export function holdLifeline(): void {
  const message: Lifeline = {
    lifeline: `zeitgeber-worker-${newId()}`,
  };
  if (!("locks" in navigator)) return postMessage({ lifeline: "" });
  navigator.locks
    .request(message.lifeline, () => new Promise<never>(() => postMessage(message)))
    .catch(() => postMessage({ lifeline: "" }));
}

const START_MILLISECONDS = 60_000;

/** In the page. */
export function watchLifeline(worker: Worker, onDeath: (reason: string) => void): void {
  const timer = setTimeout(() => onDeath("it did not start"), START_MILLISECONDS);
  worker.addEventListener("message", function listener({ data }: MessageEvent<Partial<Lifeline>>) {
    if (data.lifeline === undefined) return;
    clearTimeout(timer);
    worker.removeEventListener("message", listener);
    if (data.lifeline !== "")
      void navigator.locks.request(data.lifeline, () => onDeath("it was ended by the browser"));
  });
}
