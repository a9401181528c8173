import { UsageError } from '../errors.js';
import { encodeDocument, type EncodedDocument } from '../formats/documents/encoded.js';
import { readEncodedDocuments } from '../formats/documents/index.js';
import type { Document, ReadOptions } from '../formats/records.js';
import type { Profile } from '../text/analyzer.js';
import { createAnalyzer } from '../text/analyzers.js';
import { type EngineName, loadEngine } from './engines.js';
import { Analysis } from './indexing/analysis.js';
import { Intake } from './indexing/intake.js';
import { type Manifest, readManifest } from './manifest.js';
import { replaceIndex } from './storage/replace.js';
import { writeCommonSections } from './storage/stored-index.js';
import { type ThreadOptions, workerCount } from './threads.js';

export interface BuildOptions extends ReadOptions, ThreadOptions {
  /** The documents' language, as a BCP 47 tag. */
  readonly language: string;
  /** `text` by default. */
  readonly profile?: Profile;
  /** `embedded` by default. */
  readonly engine?: EngineName;
  /** The cluster, for the `opensearch` engine; `OPENSEARCH_URL` by default. */
  readonly url?: string;
  /** For the `opensearch` engine; the cluster's own defaults apply. Scores depend on neither. */
  readonly shards?: number;
  readonly replicas?: number;
  /** Kept in the manifest as it is, for the caller to tell later whether the index is still current. */
  readonly fingerprint?: string;
}

/** Paths of files and folders, or the documents themselves. */
export type DocumentSource = readonly string[] | Iterable<Document> | AsyncIterable<Document>;

/** Indexes documents into a folder that is new, empty, or an index. If it fails, an earlier index stays. */
export async function buildIndex(
  source: DocumentSource,
  folder: string,
  options: BuildOptions,
): Promise<Manifest> {
  const { engine = 'embedded', fingerprint } = options;
  if (engine !== 'opensearch' && (options.url ?? options.shards ?? options.replicas) !== undefined) {
    throw new UsageError('--url, --shards and --replicas go with --engine opensearch');
  }
  const analyzer = createAnalyzer(options.language, options.profile);
  const { write } = await loadEngine(engine);
  const intake = new Intake(analyzer.spec, options);
  const analysis = new Analysis(analyzer, workerCount(options));

  await replaceIndex(folder, (data, commit) =>
    write(analysis.count(intake.batches(encoded(source, options))), {
      folder,
      options,
      analyzer,
      data,
      commit: (settings) => {
        writeCommonSections(data, intake.ids.packed(), analysis.forms.packed());
        return commit({
          engine,
          analyzer: analyzer.spec,
          documentCount: intake.ids.length,
          fingerprint,
          settings,
        });
      },
    }),
  );
  options.progress?.('Indexing documents', intake.ids.length, intake.ids.length);
  return readManifest(folder);
}

async function* encoded(source: DocumentSource, options: ReadOptions): AsyncIterable<EncodedDocument[]> {
  if (arePaths(source)) yield* readEncodedDocuments(source, options);
  else for await (const document of source) yield [encodeDocument(document)];
}

function arePaths(source: DocumentSource): source is readonly string[] {
  return Array.isArray(source) && typeof source[0] === 'string';
}
