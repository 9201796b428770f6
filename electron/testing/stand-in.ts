import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { registerHooks } from "node:module";
import { runInNewContext } from "node:vm";

const MAIN_BUNDLE = new URL("../../dist/node/electron-main.js", import.meta.url);
const PRINTERS = [
  { name: "office", displayName: "Office" },
  { name: "cheques", displayName: "Cheque printer" },
];
const DISPLAY = { workArea: { x: 0, y: 30, width: 1920, height: 1050 } };

/** Emits an event as Electron does, and says whether its default was prevented. */
export function isPrevented(emitter, name, { url, values = [] } = {}) {
  let prevented = false;
  const preventDefault = () => {
    prevented = true;
  };
  emitter.emit(name, { url, preventDefault }, ...values);
  return prevented;
}

function windowClass(seen, ipcRenderer, loaded) {
  return class BrowserWindow extends EventEmitter {
    static fromWebContents = () => seen.window;
    state = { maximized: false, minimized: false, focused: false, reloads: 0 };
    webContents = Object.assign(new EventEmitter(), {
      isDestroyed: () => false,
      send: (channel, ...values) => ipcRenderer.emit(channel, {}, ...structuredClone(values)),
      setWindowOpenHandler: (handler) => Object.assign(seen, { openHandler: handler }),
      session: {
        setPermissionRequestHandler: (handler) => Object.assign(seen, { permissionHandler: handler }),
        setPermissionCheckHandler: (handler) => Object.assign(seen, { permissionCheck: handler }),
      },
      getPrintersAsync: async () => seen.printers ?? PRINTERS,
      reload: () => Object.assign(this.state, { reloads: this.state.reloads + 1 }),
      print(options, done) {
        seen.printed = options;
        done(!seen.answers.printFailure, seen.answers.printFailure ?? "");
      },
    });
    constructor(options) {
      super();
      Object.assign(seen, { window: this, options });
    }
    isDestroyed = () => false;
    isMaximized = () => this.state.maximized;
    isMinimized = () => this.state.minimized;
    getNormalBounds = () => this.state.bounds;
    maximize = () => Object.assign(this.state, { maximized: true });
    restore = () => Object.assign(this.state, { minimized: false });
    focus = () => Object.assign(this.state, { focused: true });
    close = () => this.emit("close");
    async loadURL(url) {
      seen.url = url;
      seen.runPreload();
      loaded.resolve();
    }
  };
}

/** As much of Electron as the built bundles use, keeping what they hand to it. */
function standIn({ isFirst = true, isPackaged = true }) {
  const loaded = Promise.withResolvers();
  const ready = Promise.withResolvers();
  const exited = Promise.withResolvers();
  const seen = { handlers: new Map(), protocols: new Map(), errors: [], boxes: [], sandboxed: false, answers: {} };
  const ipcRenderer = new EventEmitter();
  ipcRenderer.invoke = async (channel, ...values) =>
    structuredClone(
      await seen.handlers.get(channel)(
        { sender: seen.window.webContents, senderFrame: { url: seen.url } },
        ...structuredClone(values),
      ),
    );

  const electron = {
    BrowserWindow: windowClass(seen, ipcRenderer, loaded),
    ipcRenderer,
    app: Object.assign(new EventEmitter(), {
      isPackaged,
      whenReady: () => ready.promise,
      enableSandbox: () => Object.assign(seen, { sandboxed: true }),
      getPath: (name) => `/${name}`,
      getVersion: () => "9.8.7",
      requestSingleInstanceLock(data) {
        seen.toFirstInstance = data;
        return isFirst;
      },
      quit() {
        if (!isPrevented(electron.app, "will-quit")) electron.app.exit(0);
      },
      exit: exited.resolve,
    }),
    contextBridge: { exposeInMainWorld: (name, bridge) => Object.assign(seen, { exposed: { [name]: bridge } }) },
    dialog: {
      showErrorBox: (...words) => seen.errors.push(words.join(": ")),
      showMessageBoxSync: () => seen.answers.button,
      async showMessageBox(_window, box) {
        seen.boxes.push(box);
        return { response: seen.answers.button ?? 0 };
      },
      showOpenDialog: async () => ({ filePaths: seen.answers.path ? [seen.answers.path] : [] }),
      async showSaveDialog(_window, options) {
        seen.saveOptions = options;
        return { filePath: seen.answers.path ?? "" };
      },
    },
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    Menu: {
      buildFromTemplate: (template) =>
        Object.defineProperty(template, "popup", { value: () => Object.assign(seen, { popup: template }) }),
      setApplicationMenu: (menus) => Object.assign(seen, { menus }),
    },
    protocol: {
      registerSchemesAsPrivileged: () => {},
      handle: (scheme, handler) => seen.protocols.set(scheme, handler),
    },
    safeStorage: {
      isEncryptionAvailable: () => true,
      getSelectedStorageBackend: () => seen.answers.keyring ?? "gnome_libsecret",
      encryptString: (text) => Buffer.from(text).reverse(),
      decryptString: (bytes) => bytes.reverse().toString(),
    },
    screen: { getPrimaryDisplay: () => DISPLAY, getDisplayMatching: () => DISPLAY },
  };
  // As a sandbox would run it: with only `electron` to require.
  seen.runPreload = () =>
    runInNewContext(readFileSync(seen.options.webPreferences.preload, "utf8"), {
      require(name) {
        if (name !== "electron") throw new Error(`A sandboxed preload script cannot require ${name}`);
        return electron;
      },
    });
  return { electron, seen, ready, loaded: loaded.promise, exited: exited.promise };
}

let launches = 0;

/** Runs the built main bundle afresh, with `home` for the user's own folder, until its page has loaded or it has quit. */
export async function launch(home, { args = [], beforeReady, ...options } = {}) {
  const { electron, seen, ready, loaded, exited } = standIn(options);
  launches += 1;
  globalThis.electronStandIn = electron;
  const source = `export const { ${Object.keys(electron)} } = globalThis.electronStandIn; // ${launches}`;
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      specifier === "electron"
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  Object.assign(process.env, { HOME: home, USERPROFILE: home, APPDATA: "", XDG_CONFIG_HOME: "" });
  process.argv = ["tamarack", ...args];
  process.once("worker", (worker) => Object.assign(seen, { worker }));
  await import(`${MAIN_BUNDLE}?launch=${launches}`);
  hooks.deregister();
  beforeReady?.(electron.app);
  ready.resolve();
  await Promise.race([loaded, exited]);
  return {
    seen,
    app: electron.app,
    bridge: seen.exposed?.tamarack,
    exited,
    quit() {
      electron.app.quit();
      return exited;
    },
  };
}
