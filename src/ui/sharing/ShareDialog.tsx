import { type ReactNode, useState } from "react";
import { escapeMarkup } from "../../project/exports/html-report.ts";
import { linkHash } from "../../project/link.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { LINKED_PAGES } from "./linked-pages.ts";

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [outcome, setOutcome] = useState("");
  const copy = (): void =>
    void Promise.resolve()
      .then(() => navigator.clipboard.writeText(text))
      .then(
        () => setOutcome("Copied."),
        () => setOutcome("The clipboard is closed to this page. Copy the text above."),
      );
  return (
    <div className="stack tight">
      <textarea
        aria-label={label}
        readOnly
        rows={3}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <div className="row">
        <button onClick={copy}>Copy the {label.toLowerCase()}</button>
        <span className="hint" role="status">
          {outcome}
        </span>
      </div>
    </div>
  );
}

export default function ShareDialog({
  page,
  onClose,
}: {
  page: string;
  onClose: () => void;
}): ReactNode {
  const linked = LINKED_PAGES[page];
  if (!linked) return null;
  const { state, omission } = linked.share();
  const address = (embed: boolean): string =>
    location.href.split("#")[0] + linkHash(page, state, embed);
  const frame = `<iframe src="${escapeMarkup(address(true))}" title="Zeitgeber" width="100%" height="760"></iframe>`;
  return (
    <Dialog title="Share this view" onClose={onClose}>
      <p>
        The link opens this page with these settings and values. A link never carries uploaded data.
      </p>
      {omission && <p className="callout caution">{omission}</p>}
      <Copyable label="Link" text={address(false)} />
      {linked.embeds && <Copyable label="Code to embed it" text={frame} />}
      <div>
        <button className="primary" onClick={onClose}>
          Done
        </button>
      </div>
    </Dialog>
  );
}
