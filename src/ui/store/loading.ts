import { create } from "zustand";
import { Cancelled } from "../../seasonal/run.ts";
import { dismiss, type Notice, notifyFailure } from "./notices.ts";
import { dataWorker } from "./workers.ts";

/** What is being downloaded or read. `done` is absent where it cannot be told. */
export const useLoading = create<{ loading?: { label: string; done?: number } }>(() => ({}));

export interface Loader {
  signal: AbortSignal;
  report(label: string, done?: number): void;
}

let current: AbortController | undefined;

export function cancelLoading(): void {
  if (!current) return;
  current.abort();
  current = undefined;
  if (dataWorker.busy > 0) dataWorker.stop(new Cancelled("Reading was cancelled."));
  useLoading.setState({ loading: undefined });
}

/** Runs `work` in place of any other loading. A failure becomes a notice, with the remedies that `remediesFor` offers. */
export async function load(
  label: string,
  work: (loader: Loader) => Promise<void>,
  remediesFor?: (error: unknown) => Notice["actions"],
  topic = "data",
): Promise<void> {
  cancelLoading();
  dismiss(topic);
  const controller = (current = new AbortController());
  const report = (text: string, done?: number): void => {
    if (current === controller) useLoading.setState({ loading: { label: text, done } });
  };
  report(label);
  try {
    await work({ signal: controller.signal, report });
  } catch (error) {
    if (current === controller) notifyFailure(topic, error, remediesFor?.(error));
  } finally {
    if (current === controller) {
      current = undefined;
      useLoading.setState({ loading: undefined });
    }
  }
}
