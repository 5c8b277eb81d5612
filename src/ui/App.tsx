import { type ComponentType, lazy, type ReactNode, Suspense, useEffect } from "react";
import { Boundary } from "./Boundary.tsx";
import { Notices } from "./Notices.tsx";
import { usePageName } from "./route.ts";
import { toggleTheme, useTheme } from "./theme.ts";

/** The first opens by default. */
const PAGES: { name: string; title: string; Page: ComponentType }[] = [
  { name: "studio", title: "Studio", Page: lazy(() => import("./studio/StudioPage.tsx")) },
  { name: "policy", title: "Policy", Page: lazy(() => import("./policy/PolicyPage.tsx")) },
  { name: "learn", title: "Learn", Page: lazy(() => import("./learn/LearnPage.tsx")) },
];

export function App(): ReactNode {
  const wanted = usePageName();
  const isDark = useTheme((theme) => theme.isDark);
  const page = PAGES.find(({ name }) => name === wanted) ?? PAGES[0];
  useEffect(() => {
    document.title = `${page.title} · Zeitgeber`;
  }, [page]);
  return (
    <>
      <header className="masthead">
        <span className="brand">
          <img src="./icon.svg" alt="" width={28} height={28} />
          Zeitgeber
        </span>
        <nav aria-label="Pages">
          {PAGES.map(({ name, title }) => (
            <a key={name} href={`#/${name}`} aria-current={name === page.name ? "page" : undefined}>
              {title}
            </a>
          ))}
        </nav>
        <button className="quiet" onClick={toggleTheme}>
          {isDark ? "Light" : "Dark"} theme
        </button>
      </header>
      <main>
        <Boundary key={page.name}>
          <Suspense>
            <page.Page />
          </Suspense>
        </Boundary>
      </main>
      <Notices />
    </>
  );
}
