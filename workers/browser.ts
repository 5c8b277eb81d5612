import { watchLifeline } from "./lifeline.ts";
import type { Spawn } from "./supervisor.ts";

function spawnWith(create: () => Worker): Spawn {
  return (onDeath) => {
    const worker = create();
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      onDeath(event.message || "its script could not be loaded");
    });
    watchLifeline(worker, onDeath);
    return { endpoint: worker, terminate: () => worker.terminate() };
  };
}

export const spawnEngineWorker: Spawn = spawnWith(
  () => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" }),
);

export const spawnDataWorker: Spawn = spawnWith(
  () => new Worker(new URL("./data.worker.ts", import.meta.url), { type: "module" }),
);
