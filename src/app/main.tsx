import "@fontsource-variable/inter";
import "@mantine/core/styles.css";
import "./styles/layout.css";
import "./styles/controls.css";
import { MantineProvider } from "@mantine/core";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { startPersistence } from "./state/persistence.ts";
import { startRunner } from "./state/runner.ts";
import { strongerColors, theme } from "./theme.ts";

// A link to an example must be fetched first, or the scene that it replaces would be solved for nothing.
void startPersistence().then(startRunner);

createRoot(document.getElementById("root")!).render(
  <MantineProvider theme={theme} cssVariablesResolver={strongerColors} defaultColorScheme="auto">
    <App />
  </MantineProvider>,
);
