import type { ReactNode } from "react";
import { useStore } from "zustand";
import type { Note } from "../../data/dataset.ts";
import type { AnalysisInput } from "../../data/read.ts";
import { type AnalysisName, originOf, STUDIES_OF } from "../../project/analyses.ts";
import { FileButton } from "../controls/FileButton.tsx";
import { SourceChooser } from "../controls/SourceChooser.tsx";
import { readChosen } from "../store/chosen-files.ts";
import { forPage } from "../store/notices.ts";
import type { AnalysisModel } from "./analysis.ts";
import { ColumnsDialog } from "./ColumnsDialog.tsx";

interface Props<Name extends AnalysisName, Data> {
  model: AnalysisModel<Name, Data>;
  origin: AnalysisInput;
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
  function answer(named?: AnalysisInput): void {
    model.store.setState({ unread: undefined });
    if (named) void model.open(named, named.files !== origin.files);
  }
  return (
    <div className="workbench">
      <section className="card stack" aria-label="Data and settings">
        <SourceChooser
          hint={hint}
          studies={STUDIES_OF[model.definition.name]}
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
