export const reconciliationCommands = {};
