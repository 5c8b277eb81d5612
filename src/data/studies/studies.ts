import { readFiles } from "../read.ts";
import pinned from "./pinned-files.json" with { type: "json" };
import { readStateTables } from "./state-tables.ts";
import type { Study } from "./study.ts";

const TABLES = pinned.stateTables.length;

export const STUDIES = {
  "flu-us": {
    title: "US influenza, 2010–2020",
    summary:
      "Weekly tests and ILI visits in 40 states (CDC FluView), as fitted by Mo et al. (2021).",
    files: [...pinned.stateTables, ...pinned.flu],
    async read(files) {
      const weeks = await readFiles(files.slice(TABLES));
      const notes = [
        {
          kind: "assumed",
          text: "Populations, sunrise, day length and humidity are the study's own tables.",
        },
        {
          kind: "assumed",
          text: "Weeks are MMWR weeks. New York is without the city, and has the whole state's population.",
        },
      ] as const;
      return {
        ...weeks,
        ...readStateTables(files.slice(0, TABLES), [...weeks.places.keys()]),
        notes: [...notes],
      };
    },
  },
} satisfies Record<string, Study>;

export type StudyId = keyof typeof STUDIES;
