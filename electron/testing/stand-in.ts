import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import { runInNewContext } from "node:vm";

/** As much of Electron as the built bundles use, keeping what they hand to it. */
function standIn() {
  const loaded = Promise.withResolvers();
  const seen = { handlers: new Map(), protocols: new Map(), errors: [], sandboxed: false, answers: {} };
  const ipcRenderer = new EventEmitter();

  class BrowserWindow {
    static fromWebContents = () => seen.window;
    webContents = Object.assign(new EventEmitter(), {
      isDestroyed: () => false,
      send: (channel, ...values) => ipcRenderer.emit(channel, {}, ...values),
      setWindowOpenHandler: (handler) => Object.assign(seen, { openHandler: handler }),
      session: { setPermissionRequestHandler: (handler) => Object.assign(seen, { permissionHandler: handler }) },
    });
    constructor(options) {
      Object.assign(seen, { window: this, options });
    }
    async loadURL(url) {
      seen.url = url;
      loaded.resolve();
    }
  }

  ipcRenderer.invoke = async (channel, ...values) =>
    structuredClone(
      await seen.handlers.get(channel)(
        { sender: seen.window.webContents, senderFrame: { url: seen.url } },
        ...structuredClone(values),
      ),
    );

  const electron = {
    BrowserWindow,
    ipcRenderer,
    app: Object.assign(new EventEmitter(), {
      isPackaged: true,
      whenReady: async () => {},
      enableSandbox: () => Object.assign(seen, { sandboxed: true }),
      getPath: (name) => `/${name}`,
      exit: () => loaded.reject(new Error(seen.errors.join())),
    }),
    contextBridge: { exposeInMainWorld: (name, bridge) => Object.assign(seen, { exposed: { [name]: bridge } }) },
    dialog: {
      showErrorBox: (...words) => seen.errors.push(words.join(": ")),
      showMessageBoxSync: () => seen.answers.button,
      showOpenDialog: async () => ({ filePaths: seen.answers.path ? [seen.answers.path] : [] }),
      showSaveDialog: async () => ({ filePath: seen.answers.path ?? "" }),
    },
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    protocol: {
      registerSchemesAsPrivileged: () => {},
      handle: (scheme, handler) => seen.protocols.set(scheme, handler),
    },
  };
  return { electron, seen, loaded: loaded.promise };
}

/** Runs the built main bundle as Node would, then the built preload as a sandbox would: with only `electron` to require. */
export async function launch(...args) {
  const { electron, seen, loaded } = standIn();
  globalThis.electronStandIn = electron;
  const source = `export const { ${Object.keys(electron)} } = globalThis.electronStandIn;`;
  registerHooks({
    resolve: (specifier, context, next) =>
      specifier === "electron"
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  process.argv = ["tamarack", ...args];
  await import("../../dist/node/electron-main.js");
  await loaded;
  const require = (name) => {
    if (name !== "electron") throw new Error(`A sandboxed preload script cannot require ${name}`);
    return electron;
  };
  runInNewContext(readFileSync(seen.options.webPreferences.preload, "utf8"), { require });
  return { seen, bridge: seen.exposed.tamarack, quit: () => electron.app.emit("will-quit") };
}
