export const yearEndCommands = {};
