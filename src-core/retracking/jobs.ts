export const retrackingJobs = {};
