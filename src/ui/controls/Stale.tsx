import type { ReactNode } from "react";

export function Stale({ what, changes }: { what: string; changes: string }): ReactNode {
  if (changes === "") return null;
  return (
    <p className="callout caution">
      {what} is out of date: {changes} changed.
    </p>
  );
}
