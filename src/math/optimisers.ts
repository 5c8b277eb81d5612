import { differentialEvolution } from "./differential-evolution.ts";
import { particleSwarm } from "./particle-swarm.ts";
import type { Optimiser } from "./population.ts";

export const OPTIMISERS = {
  evolution: { label: "Differential evolution", ...differentialEvolution },
  swarm: { label: "Particle swarm", ...particleSwarm },
} satisfies Record<string, Optimiser & { label: string }>;

export type OptimiserName = keyof typeof OPTIMISERS;
