export const roeCommands = {};
