import { resolve } from 'node:path';

/** The path of a file under the folder of public data. */
export type DataPath = (path: string) => string;

export function dataIn(folder: string): DataPath {
  return (path) => resolve(folder, path);
}
