import type { ReactNode } from "react";
import { FileButton } from "../../controls/FileButton.tsx";
import { openFiles, remapSource, removeFile } from "../../store/file-actions.ts";
import type { Data } from "../../store/studio.ts";

export function FileList({ data }: { data: Data }): ReactNode {
  return (
    <section className="card stack tight" aria-label="Files">
      <div className="row spread">
        <h2>Files</h2>
        <FileButton label="Add files" onFiles={(files) => void openFiles(files, "add")} />
      </div>
      <p className="hint">
        Add more counts, covariates (place, date or month, and humidity, temperature or any other
        number), or places (place, latitude, longitude, zone, population).
      </p>
      <ul className="plain-list notes">
        {data.sources.map((source) => (
          <li key={source.name}>
            {source.name}{" "}
            <span className="badge">
              {source.origin === "layout" ? source.layout?.label : "Your mapping"}
            </span>
            <button
              className="quiet"
              aria-label={`Columns of ${source.name}`}
              onClick={() => remapSource(data, source)}
            >
              Columns
            </button>
            {data.files
              .filter(
                ({ name }) =>
                  source.name === name.replace(/\.gz$/i, "") || source.name.startsWith(`${name}/`),
              )
              .map(({ name }) => (
                <button
                  key={name}
                  className="quiet"
                  aria-label={`Remove ${name}`}
                  onClick={() => void removeFile(data, name)}
                >
                  Remove
                </button>
              ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
