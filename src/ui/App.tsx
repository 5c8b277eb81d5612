import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import { Boundary } from "./Boundary.tsx";
import { deferred } from "./deferred.tsx";
import { Notices } from "./Notices.tsx";
import { SaveStatus } from "./projects/SaveStatus.tsx";
import { useRoute } from "./route.ts";
import { useLink } from "./sharing/use-link.ts";
import { toggleTheme, useTheme } from "./theme.ts";

/** The first opens by default. */
const PAGES: { name: string; title: string; Page: ComponentType }[] = [
  { name: "studio", title: "Studio", Page: deferred(() => import("./studio/StudioPage.tsx")) },
  { name: "policy", title: "Policy", Page: deferred(() => import("./policy/PolicyPage.tsx")) },
  { name: "learn", title: "Learn", Page: deferred(() => import("./learn/LearnPage.tsx")) },
  { name: "weather", title: "Weather", Page: deferred(() => import("./weather/WeatherPage.tsx")) },
  {
    name: "interventions",
    title: "Interventions",
    Page: deferred(() => import("./interventions/InterventionsPage.tsx")),
  },
  {
    name: "scenarios",
    title: "Scenarios",
    Page: deferred(() => import("./scenarios/ScenariosPage.tsx")),
  },
  {
    name: "projects",
    title: "Projects",
    Page: deferred(() => import("./projects/ProjectsPage.tsx")),
  },
];

const ShareDialog = deferred(() => import("./sharing/ShareDialog.tsx"));

function Masthead({ page }: { page: string }): ReactNode {
  const isDark = useTheme((theme) => theme.isDark);
  const [isSharing, setIsSharing] = useState(false);
  return (
    <header className="masthead">
      <span className="brand">
        <img src="./icon.svg" alt="" width={28} height={28} />
        Zeitgeber
      </span>
      <nav aria-label="Pages">
        {PAGES.map(({ name, title }) => (
          <a key={name} href={`#/${name}`} aria-current={name === page ? "page" : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <div className="row">
        <SaveStatus />
        {page !== "projects" && (
          <button className="quiet" onClick={() => setIsSharing(true)}>
            Share
          </button>
        )}
        <button className="quiet" onClick={toggleTheme}>
          {isDark ? "Light" : "Dark"} theme
        </button>
      </div>
      <Boundary>
        {isSharing && <ShareDialog page={page} onClose={() => setIsSharing(false)} />}
      </Boundary>
    </header>
  );
}

export function App(): ReactNode {
  const route = useRoute();
  const isReady = useLink(route);
  const page = PAGES.find(({ name }) => name === route.page) ?? PAGES[0];
  useEffect(() => {
    document.title = `${page.title} · Zeitgeber`;
  }, [page]);
  return (
    <>
      {!route.isEmbedded && <Masthead page={page.name} />}
      <main className={route.isEmbedded ? "embedded" : undefined}>
        <Boundary key={page.name}>{isReady && <page.Page />}</Boundary>
      </main>
      <Notices />
    </>
  );
}
