import { contextBridge, type IpcRendererEvent, ipcRenderer } from "electron";
import type { DesktopBridge, Order } from "../host/protocol.ts";
import { CHANNELS } from "./channels.ts";

const early: Order[] = [];
let handleOrder = (order: Order): void => void early.push(order);
ipcRenderer.on(CHANNELS.order, (_event, order: Order) => handleOrder(order));

const bridge: DesktopBridge = {
  async call(request, onProgress) {
    const listener = (_event: IpcRendererEvent, id: string, done: number, total: number): void => {
      if (id === request.id) onProgress(done, total);
    };
    ipcRenderer.on(CHANNELS.progress, listener);
    try {
      return await ipcRenderer.invoke(CHANNELS.call, request);
    } finally {
      ipcRenderer.removeListener(CHANNELS.progress, listener);
    }
  },
  cancel: (id) => void ipcRenderer.invoke(CHANNELS.cancel, id),
  choosePayroll: (kind) => ipcRenderer.invoke(CHANNELS.choosePayroll, kind),
  chooseNewPayroll: (suggestedPath) => ipcRenderer.invoke(CHANNELS.chooseNewPayroll, suggestedPath),
  chooseFolder: () => ipcRenderer.invoke(CHANNELS.chooseFolder),
  saveFile: (fileName, base64) => ipcRenderer.invoke(CHANNELS.saveFile, fileName, base64),
  print: (paper) => ipcRenderer.invoke(CHANNELS.print, paper),
  canRemember: () => ipcRenderer.invoke(CHANNELS.canRemember),
  rememberPassphrase: (path, passphrase) => ipcRenderer.invoke(CHANNELS.rememberPassphrase, path, passphrase),
  showMenus: (state) => void ipcRenderer.invoke(CHANNELS.showMenus, state),
  onOrder(listener) {
    handleOrder = listener;
    for (const order of early.splice(0)) listener(order);
  },
};

contextBridge.exposeInMainWorld("tamarack", bridge);
