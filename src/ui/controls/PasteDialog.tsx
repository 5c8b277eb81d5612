import { type ReactNode, useState } from "react";
import { Dialog } from "./Dialog.tsx";

export function PasteDialog({
  onFiles,
  onClose,
}: {
  onFiles: (files: File[]) => void;
  onClose: () => void;
}): ReactNode {
  const [text, setText] = useState("");
  function read(): void {
    onClose();
    onFiles([new File([text], "Pasted text")]);
  }
  return (
    <Dialog title="Paste a table" onClose={onClose}>
      <textarea
        aria-label="Rows, with their header"
        rows={10}
        value={text}
        placeholder={"place,date,cases\nOhio,2024-01-07,1520"}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="row">
        <button className="primary" disabled={text.trim() === ""} onClick={read}>
          Read
        </button>
        <button onClick={onClose}>Cancel</button>
      </div>
    </Dialog>
  );
}
