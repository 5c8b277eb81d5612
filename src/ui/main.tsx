import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/charts.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./App.tsx";

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
