export const CHANNELS = {
  call: "tamarack:call",
  progress: "tamarack:progress",
  cancel: "tamarack:cancel",
  choosePayroll: "tamarack:choose-payroll",
  chooseNewPayroll: "tamarack:choose-new-payroll",
  chooseFolder: "tamarack:choose-folder",
  saveFile: "tamarack:save-file",
  print: "tamarack:print",
  canRemember: "tamarack:can-remember",
  rememberPassphrase: "tamarack:remember-passphrase",
  showMenus: "tamarack:show-menus",
  order: "tamarack:order",
} as const;
