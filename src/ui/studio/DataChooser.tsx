import type { ReactNode } from "react";
import { STUDIES } from "../../data/studies/studies.ts";
import { SourceChooser } from "../controls/SourceChooser.tsx";
import { openBase } from "../store/data-actions.ts";
import { openFiles } from "../store/file-actions.ts";
import { useStudio } from "../store/studio.ts";

const onFiles = (files: File[]): void => void openFiles(files);

export function DataChooser(): ReactNode {
  const base = useStudio((state) => state.data?.base);
  return (
    <SourceChooser
      hint="Drop an agency’s CSV, Excel or zip files."
      studies={STUDIES}
      current={base}
      onSource={(id) => void openBase(id)}
      onFiles={onFiles}
    />
  );
}
