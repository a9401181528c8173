import { cpus, totalmem } from 'node:os';
import { formatTable, type ReportTable } from '../../../src/formats/report-table.js';
import { writeDocsTables } from '../../docs-tables.js';

export interface ReportFlags {
  readonly writeDocs?: boolean;
}

export function hardware(): string {
  const memory = (totalmem() / 2 ** 30).toFixed(0);
  return `${cpus().length} cores (${cpus()[0]?.model.trim()}), ${memory} GiB of memory, Node ${process.versions.node}.`;
}

/** Prints a table with how it was measured. `--write-docs` also puts both between the markers called `name`. */
export async function report(
  name: string,
  table: ReportTable,
  { writeDocs }: ReportFlags,
  setting = hardware(),
): Promise<void> {
  console.log(`${formatTable(table, 'text')}\n${setting}`);
  if (writeDocs) await writeDocsTables({ [name]: `${formatTable(table, 'markdown')}\n\n${setting}` });
}
