export const retrackingTasks = {};
