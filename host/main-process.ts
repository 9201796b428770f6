// Electron's main process may not import the store. It needs only these, which touch no payroll.
export { assetPath } from "../core/store/assets.ts";
export { speak } from "../core/store/language.ts";
