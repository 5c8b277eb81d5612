import type { ReactNode } from "react";
import { STUDIES, type StudyId } from "../../data/studies/studies.ts";
import { entriesOf } from "../../math/arrays.ts";
import { SourceChooser } from "../controls/SourceChooser.tsx";
import { openBase } from "../store/data-actions.ts";
import { openFiles } from "../store/file-actions.ts";
import { useStudio } from "../store/studio.ts";

const SOURCES: { id: StudyId | "example"; title: string; summary?: string }[] = [
  { id: "example", title: "Simulated example" },
  ...entriesOf(STUDIES).map(([id, { title, summary }]) => ({ id, title, summary })),
];

const onFiles = (files: File[]): void => void openFiles(files);

export function DataChooser(): ReactNode {
  const base = useStudio((state) => state.data?.base);
  return (
    <SourceChooser
      hint="Drop an agency’s CSV, Excel or zip files."
      sources={SOURCES}
      current={base}
      onSource={(id) => void openBase(id)}
      onFiles={onFiles}
    />
  );
}
