import { type ReactNode, useState } from "react";
import { useStore } from "zustand";
import type { Note } from "../../data/dataset.ts";
import { parseAssignments } from "../../data/mapping/assignments.ts";
import { messageOf } from "../../math/user-error.ts";
import { type AnalysisName, originOf } from "../../project/analyses.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { FileButton } from "../controls/FileButton.tsx";
import { SourceChooser } from "../controls/SourceChooser.tsx";
import { readChosen } from "../store/file-actions.ts";
import { forPage } from "../store/notices.ts";
import type { AnalysisModel, Source } from "./analysis.ts";

function ColumnsDialog({
  origin,
  onClose,
}: {
  origin: Source;
  onClose: (origin?: Source) => void;
}): ReactNode {
  const [text, setText] = useState(
    origin.options.assignments?.map((pair) => pair.join("=")).join("\n") ?? "",
  );
  const [error, setError] = useState<string>();
  function read(): void {
    try {
      const assignments = parseAssignments(text.split("\n").filter((line) => line.trim()));
      onClose({ ...origin, options: { ...origin.options, assignments } });
    } catch (cause) {
      setError(messageOf(cause));
    }
  }
  return (
    <Dialog title="Name the columns" onClose={() => onClose()}>
      <p>
        One line each, as role=heading. Every other column of numbers is read under its own heading.
      </p>
      <textarea
        aria-label="Roles"
        rows={5}
        value={text}
        placeholder={"place=Region\ndate=Day\ncases_cumulative=Total\norder=dmy"}
        onChange={({ target }) => setText(target.value)}
      />
      {error && (
        <p className="callout danger" role="alert">
          {error}
        </p>
      )}
      <div className="row">
        <button className="primary" onClick={read}>
          Read
        </button>
        <button onClick={() => onClose()}>Cancel</button>
      </div>
    </Dialog>
  );
}

export function Warnings({ texts }: { texts: readonly string[] }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <ul className="plain-list" aria-label="Warnings">
      {texts.map((text) => (
        <li key={text} className="callout caution wraps">
          {forPage(text)}
        </li>
      ))}
    </ul>
  );
}

interface Props<Name extends AnalysisName, Data> {
  model: AnalysisModel<Name, Data>;
  origin: Source;
  question: string;
  /** What files to drop. */
  hint: string;
  about?: string;
  notes?: readonly Note[];
  /** Otherwise they are folded away unless one is a warning. */
  showsNotes?: boolean;
  controls: ReactNode;
  children: ReactNode;
}

/** Data and settings on the left, and findings on the right, as in the Studio. */
export function AnalysisPage<Name extends AnalysisName, Data>(props: Props<Name, Data>): ReactNode {
  const {
    model,
    origin,
    question,
    hint,
    about,
    notes = [],
    showsNotes = false,
    controls,
    children,
  } = props;
  const unread = useStore(model.store, (state) => state.unread);
  function answer(named?: Source): void {
    model.store.setState({ unread: undefined });
    if (named) void model.open(named, named.files !== origin.files);
  }
  return (
    <div className="workbench">
      <section className="card stack" aria-label="Data and settings">
        <SourceChooser
          hint={hint}
          sources={model.definition.bases}
          current={origin.base}
          onSource={(base) => void model.open(originOf(base))}
          onFiles={(chosen) =>
            void readChosen(chosen).then(
              (files) => files && model.open({ files, options: {}, weather: [] }),
            )
          }
        />
        {!origin.base && (
          <div className="row">
            <FileButton
              label="Add files"
              onFiles={(chosen) =>
                void readChosen(chosen).then((files) => files && model.add(files))
              }
            />
            <button onClick={() => model.store.setState({ unread: origin })}>Columns</button>
          </div>
        )}
        {controls}
      </section>
      <div className="stack">
        <div>
          <h1>
            {question}{" "}
            {origin.base === "example" && <span className="badge caution">Simulated data</span>}
          </h1>
          <p className="muted wraps">
            {model.titleOf(origin)}
            {about && ` · ${about}`}
          </p>
        </div>
        {children}
        {notes.length > 0 && (
          <details
            className="card"
            open={showsNotes || notes.some(({ kind }) => kind === "warning")}
          >
            <summary>What was assumed or left out of the data</summary>
            <ul className="bullets wraps">
              {notes.map(({ text }, i) => (
                <li key={i}>{forPage(text)}</li>
              ))}
            </ul>
          </details>
        )}
      </div>
      {unread && <ColumnsDialog origin={unread} onClose={answer} />}
    </div>
  );
}
