import { type Cell, toCsv } from "../../project/csv.ts";
import { fileNameOf } from "../../project/project.ts";

const KEEP_MILLISECONDS = 60_000;

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

export function downloadCsv(title: string, rows: readonly (readonly Cell[])[]): void {
  download(`${fileNameOf(title)}.csv`, toCsv(rows), "text/csv");
}
