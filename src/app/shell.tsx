import "@fontsource-variable/inter";
// In a layer, so that our own rules win although they load first.
import "@mantine/core/styles.layer.css";
import "./styles/controls.css";
import { MantineProvider } from "@mantine/core";
import { createRoot } from "react-dom/client";
import { App } from "./app.tsx";
import { keepForOffline } from "./offline.ts";
import { startPersistence } from "./state/persistence.ts";
import { strongerColors, theme } from "./theme.ts";

/** Puts the whole playground in the place of the first picture. */
export function mount(root: HTMLElement): void {
  void startPersistence();
  createRoot(root).render(
    <MantineProvider theme={theme} cssVariablesResolver={strongerColors} defaultColorScheme="auto">
      <App />
    </MantineProvider>,
  );
  keepForOffline();
}
