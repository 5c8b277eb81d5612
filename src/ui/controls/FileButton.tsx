import type { ReactNode } from "react";

export function FileButton({
  label,
  onFiles,
  multiple = true,
}: {
  label: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}): ReactNode {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple={multiple}
        className="unseen"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </label>
  );
}
