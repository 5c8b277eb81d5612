import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { projectActions } from "../projects/on-demand.ts";
import { Dialog } from "./Dialog.tsx";
import { FileButton } from "./FileButton.tsx";
import { LoadingBar } from "./LoadingBar.tsx";

/** Takes files dropped anywhere on the page, and says whether any are being held over it. */
function usePageDrop(onFiles: (files: File[]) => void): boolean {
  const take = useEffectEvent(onFiles);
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
          if (type === "drop") take([...event.dataTransfer.files]);
        },
        { signal: listening.signal },
      );
    (["dragover", "dragleave", "drop"] as const).forEach(listen);
    return () => listening.abort();
  }, []);
  return isOver;
}

function PasteDialog({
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

interface Props<Id extends string> {
  hint: string;
  /** Those with a summary are studies. */
  sources: readonly { id: Id; title: string; summary?: string }[];
  current: Id | undefined;
  onSource: (id: Id) => void;
  onFiles: (files: File[]) => void;
}

/** A drop zone, the example and the studies. A project file is opened as a project. */
export function SourceChooser<Id extends string>({
  hint,
  sources,
  current,
  onSource,
  onFiles,
}: Props<Id>): ReactNode {
  async function route(files: File[]): Promise<void> {
    const { importProject, isProjectFile } = await projectActions();
    if (files.length === 1 && (await isProjectFile(files[0]))) await importProject(files[0]);
    else onFiles(files);
  }
  const take = (files: File[]): void => void route(files);
  const isOver = usePageDrop(take);
  const [isPasting, setIsPasting] = useState(false);
  return (
    <div className="stack tight">
      <h2 className="eyebrow">Data</h2>
      <div className={isOver ? "drop-zone over" : "drop-zone"}>
        <span className="hint">{hint} They stay on this machine.</span>
        <div className="row">
          <FileButton label="Choose files" onFiles={take} />
          <button onClick={() => setIsPasting(true)}>Paste</button>
        </div>
      </div>
      <div className="sources">
        {sources.map(({ id, title, summary }) => (
          <button
            key={id}
            aria-current={current === id}
            title={summary && `${summary} Downloaded on request.`}
            onClick={() => onSource(id)}
          >
            {title}
          </button>
        ))}
      </div>
      <LoadingBar />
      {isPasting && <PasteDialog onFiles={take} onClose={() => setIsPasting(false)} />}
    </div>
  );
}
