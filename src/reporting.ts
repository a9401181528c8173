/** How the library tells its caller what is not a result. It never prints by itself. */
export interface Reporting {
  /** Something was skipped, repaired or looks wrong, and the work went on. */
  readonly warn?: (message: string) => void;
  /** `done` steps of a long task are over. `total` is left out while it is unknown. */
  readonly progress?: (task: string, done: number, total?: number) => void;
}
