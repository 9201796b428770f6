import { type CSSVariablesResolver, createTheme } from "@mantine/core";
import { t } from "../core/values/translate.ts";

const closeButtonProps = {
  // Read on drawing, by when the language is known.
  get "aria-label"(): string {
    return t("Close");
  },
};

export const theme = createTheme({
  primaryColor: "pine",
  primaryShade: { light: 7, dark: 7 },
  colors: {
    pine: [
      "#edf7f2",
      "#d9eee4",
      "#b0dcc7",
      "#83c9a8",
      "#5fb98e",
      "#47af7d",
      "#2f8a64",
      "#1f6b4f",
      "#185840",
      "#0f422f",
    ],
  },
  fontFamily: "'Inter Variable', system-ui, sans-serif",
  headings: {
    fontWeight: "620",
    sizes: { h1: { fontSize: "1.55rem" }, h2: { fontSize: "1.05rem" }, h3: { fontSize: "0.95rem" } },
  },
  defaultRadius: "md",
  cursorType: "pointer",
  respectReducedMotion: true,
  components: {
    Modal: { defaultProps: { closeButtonProps, centered: true } },
    Drawer: { defaultProps: { closeButtonProps, position: "right" } },
    Notification: { defaultProps: { closeButtonProps } },
    Paper: { defaultProps: { withBorder: true } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ["label", "input", "error", "description"] } },
  },
});

/** Darker greys and reds than the library's, which are too faint to meet WCAG AA. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    "--mantine-color-dimmed": "#59635e",
    "--mantine-color-error": "#b3261e",
    "--mantine-color-placeholder": "#6b7570",
    "--ground": "#f5f7f6",
    "--line": "#dde3e0",
    "--caution": "#8a4b00",
  },
  dark: {
    "--mantine-color-dimmed": "#a9b2ad",
    "--mantine-color-error": "#ff9d94",
    "--mantine-color-placeholder": "#9aa39e",
    "--ground": "#1b1d1c",
    "--line": "#3a3f3c",
    "--caution": "#ffc878",
  },
});
