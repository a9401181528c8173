import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/resources.js';

export const CACHE = packagePath('.cache/opensearch');
const POM = packagePath('scripts/opensearch/pom.xml');
const LAUNCHER = packagePath('scripts/opensearch/TestNode.java');

/** A node's class path. The jars are fetched, and the launcher compiled, once for each version of the two files. */
export async function classPath(): Promise<string> {
  const hash = createHash('sha256')
    .update(await readFile(POM))
    .update(await readFile(LAUNCHER));
  const folder = join(CACHE, `jars-${hash.digest('hex').slice(0, 12)}`);
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    await rm(partial, { recursive: true, force: true });
    await run('mvn', ['-B', '-q', '-f', POM, 'dependency:copy-dependencies', `-DoutputDirectory=${partial}`]);
    await run('javac', ['-proc:none', '-cp', join(partial, '*'), '-d', partial, LAUNCHER]);
    await rename(partial, folder);
  }
  return `${folder}:${join(folder, '*')}`;
}

async function run(program: string, args: readonly string[]): Promise<void> {
  await promisify(execFile)(program, args).catch((error: NodeJS.ErrnoException & { stdout: string }) => {
    const isMissing = error.code === 'ENOENT';
    throw new Error(
      isMissing ? `${program} is missing; install Maven and JDK 17` : error.message + error.stdout,
    );
  });
}
