import type { ReactNode } from "react";

export function FileButton({
  label,
  onFiles,
}: {
  label: string;
  onFiles: (files: File[]) => void;
}): ReactNode {
  return (
    <label className="button">
      {label}
      <input
        type="file"
        multiple
        className="unseen"
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          target.value = "";
        }}
      />
    </label>
  );
}
