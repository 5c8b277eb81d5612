import type { ReactNode } from "react";
import type { Status } from "../../seasonal/checks/check.ts";
import type { Verdict } from "../../seasonal/checks/verdict.ts";

const TONES: Record<Verdict["level"] | Status, string> = {
  holds: "good",
  fragile: "caution",
  unclear: "caution",
  "not-shown": "caution",
  fails: "danger",
  incomplete: "",
  skipped: "",
};

/** With no status, the check is still under way or was cancelled. */
export function StatusBadge({ status }: { status?: Status }): ReactNode {
  return <span className={`badge ${status ? TONES[status] : ""}`}>{status ?? "unfinished"}</span>;
}

export function VerdictCard({
  verdict: { level, headline, text },
}: {
  verdict: Verdict;
}): ReactNode {
  return (
    <div className={`callout stack tight ${TONES[level]}`} role="group" aria-label="Verdict">
      <strong>{headline}</strong>
      <p>{text}</p>
    </div>
  );
}
