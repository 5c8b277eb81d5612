import type { Dataset } from "../dataset.ts";
import type { InputFile } from "../files/unpack.ts";
import type { PinnedFile } from "./download.ts";

/** A published data set: where its files are, and how they become a dataset. */
export interface Study {
  title: string;
  summary: string;
  files: PinnedFile[];
  /** Takes the files in the order of `files`. */
  read(files: InputFile[]): Promise<Dataset>;
}
