import { build, type OutputFile } from 'esbuild';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Turns src/ into the JavaScript in dist/. Types are checked and declared by tsc, apart from this. */
export async function compile(): Promise<void> {
  const shared = { absWorkingDir: ROOT, charset: 'utf8', write: false } as const;
  const builds = await Promise.all([
    build({ ...shared, entryPoints: ['src/**/*.ts'], outdir: 'dist', format: 'esm', target: 'node20' }),
    // For a browser, so this fails if the page's code comes to import any of Node's modules.
    build({
      ...shared,
      entryPoints: ['index.html', 'style.css', 'served.ts', 'exported.ts'].map(
        (name) => `src/web/page/${name}`,
      ),
      outdir: 'dist/web/assets',
      loader: { '.html': 'copy' },
      bundle: true,
      minify: true,
    }),
  ]);
  await Promise.all(builds.flatMap(({ outputFiles }) => outputFiles).map(replaceIfChanged));
}

/** A command that is running from dist/ must never meet a half-written module. */
async function replaceIfChanged({ path, text }: OutputFile): Promise<void> {
  if ((await readFile(path, 'utf8').catch(() => undefined)) === text) return;
  await mkdir(dirname(path), { recursive: true });
  const temporary = `${path}.${process.pid}.tmp`;
  await writeFile(temporary, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  await rename(temporary, path);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await compile();
