import { type ReactNode, useEffect, useId, useState } from "react";
import {
  describeEntry,
  type Gazetteer,
  type GazetteerEntry,
  loadGazetteer,
} from "../../world/gazetteer.ts";
import { notifyFailure } from "../store/notices.ts";

const MOST_RESULTS = 6;

/** Finds a state, country or city by the start of its name. The gazetteer is loaded at the first key. */
export function PlaceSearch({
  label,
  onPick,
}: {
  label: string;
  onPick: (entry: GazetteerEntry) => void;
}): ReactNode {
  const id = useId();
  const [text, setText] = useState("");
  const [gazetteer, setGazetteer] = useState<Gazetteer>();
  const isWanted = text !== "";
  useEffect(() => {
    if (isWanted)
      loadGazetteer("world").then(setGazetteer, (error: unknown) => notifyFailure("places", error));
  }, [isWanted]);
  const found = gazetteer?.search(text, MOST_RESULTS) ?? [];
  return (
    <div className="stack tight">
      <div className="field">
        <label htmlFor={id}>{label}</label>
        <input
          id={id}
          type="search"
          value={text}
          autoComplete="off"
          onChange={(event) => setText(event.target.value)}
        />
      </div>
      <div className="row" aria-live="polite">
        {found.map((entry) => (
          <button
            key={entry.id}
            onClick={() => {
              setText("");
              onPick(entry);
              document.getElementById(id)?.focus();
            }}
          >
            {describeEntry(entry)}
          </button>
        ))}
        {gazetteer && isWanted && found.length === 0 && (
          <span className="hint">No place starts with that.</span>
        )}
      </div>
    </div>
  );
}
