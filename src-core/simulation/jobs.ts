export const simulationJobs = {};
