export type { Connection } from "./connection.ts";
export type { Problem, Sample, Survey } from "./survey.ts";
