// Electron's main process may not import the store. It needs only these, which touch no payroll.
export { assetPath } from "../core/platform/assets.ts";
export { switchLanguage } from "../core/platform/store/language.ts";
