import { createTheme, type CSSVariablesResolver } from "@mantine/core";

const small = { defaultProps: { size: "xs" } };

export const theme = createTheme({
  fontFamily: '"Inter Variable", system-ui, sans-serif',
  fontSizes: { xs: "0.8125rem" },
  primaryShade: { light: 8, dark: 8 },
  defaultRadius: "sm",
  respectReducedMotion: true,
  components: {
    TextInput: small,
    NativeSelect: small,
    Checkbox: small,
    // The placeholder is no valid child of a menu.
    Menu: { defaultProps: { withInitialFocusPlaceholder: false } },
    Modal: { defaultProps: { closeButtonProps: { "aria-label": "Close" } } },
  },
});

/** Mantine's own grays and reds are too faint for a projector. */
export const strongerColors: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": "#565e66",
    "--mantine-color-placeholder": "#687078",
    "--mantine-color-error": "#c02424",
  },
  dark: {
    "--mantine-color-text": "#e9ecef",
    "--mantine-color-dimmed": "#b4b4b4",
    "--mantine-color-placeholder": "#a0a0a0",
    "--mantine-color-error": "#ff9494",
  },
});
