import { type ReactNode, useEffect, useState } from "react";
import { STUDIES } from "../../data/studies/studies.ts";
import { keysOf } from "../../math/arrays.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { FileButton } from "../controls/FileButton.tsx";
import { LoadingBar } from "../controls/LoadingBar.tsx";
import { importProject, isProjectFile } from "../projects/opening.ts";
import { openBase } from "../store/data-actions.ts";
import { openFiles } from "../store/file-actions.ts";

import { useStudio } from "../store/studio.ts";

async function takeFiles(files: File[]): Promise<void> {
  return files.length === 1 && (await isProjectFile(files[0]))
    ? importProject(files[0])
    : openFiles(files);
}

/** Takes files dropped anywhere on the page, and says whether any are being held over it. */
function usePageDrop(): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: "dragover" | "dragleave" | "drop"): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          setIsOver(type === "dragover");
          if (type === "drop") void takeFiles([...event.dataTransfer.files]);
        },
        { signal: listening.signal },
      );
    (["dragover", "dragleave", "drop"] as const).forEach(listen);
    return () => listening.abort();
  }, []);
  return isOver;
}

function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState("");
  function read(): void {
    onClose();
    void openFiles([new File([text], "Pasted text")]);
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

export function DataChooser(): ReactNode {
  const baseId = useStudio((state) => state.data?.base);
  const isOver = usePageDrop();
  const [isPasting, setIsPasting] = useState(false);
  return (
    <div className="stack tight">
      <h2 className="eyebrow">Data</h2>
      <div className={isOver ? "drop-zone over" : "drop-zone"}>
        <span className="hint">
          Drop an agency’s CSV, Excel or zip files. They stay on this machine.
        </span>
        <div className="row">
          <FileButton label="Choose files" onFiles={(files) => void takeFiles(files)} />
          <button onClick={() => setIsPasting(true)}>Paste</button>
        </div>
      </div>
      <div className="sources">
        <button aria-current={baseId === "example"} onClick={() => void openBase("example")}>
          Simulated example
        </button>
        {keysOf(STUDIES).map((id) => (
          <button
            key={id}
            aria-current={baseId === id}
            title={`${STUDIES[id].summary} Downloaded on request.`}
            onClick={() => void openBase(id)}
          >
            {STUDIES[id].title}
          </button>
        ))}
      </div>
      <LoadingBar />
      {isPasting && <PasteDialog onClose={() => setIsPasting(false)} />}
    </div>
  );
}
