import type { Dataset } from "../dataset.ts";
import type { InputFile } from "../files/unpack.ts";
import type { PinnedFile } from "./download.ts";

/** A published data set, and where its files are. */
export interface PinnedStudy {
  title: string;
  summary: string;
  files: PinnedFile[];
}

/** One that the Studio fits. */
export interface Study extends PinnedStudy {
  /** Takes the files in the order of `files`. */
  read(files: InputFile[]): Promise<Dataset>;
}
