import { API_LIMITS, type IndexInfo, type SearchApi } from '../api.js';
import { enableKeyboard } from './keyboard.js';
import { documentView, failureView, hitView, understandingView } from './views.js';

const TYPING_PAUSE_MS = 80;

const input = document.querySelector('input')!;
const dialog = document.querySelector('dialog')!;
const part = (id: string): HTMLElement => document.getElementById(id)!;
const parameter = (name: string): string | undefined =>
  new URLSearchParams(location.search).get(name) ?? undefined;

/** The address holds the page's whole state, so that a search or a document can be shared. */
function address(q: string, doc?: string): string {
  const state = Object.entries({ q, from: parameter('from'), doc }).filter(
    (entry): entry is [string, string] => Boolean(entry[1]),
  );
  return state.length > 0 ? `?${new URLSearchParams(state)}` : location.pathname;
}

function describeCollection({ documents, language, profile }: IndexInfo): void {
  const count = documents.toLocaleString('en');
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(language);
  part('collection').textContent =
    profile === 'lyrics' ? `${count} songs, in any spelling` : `${count} documents in ${name}`;
  input.placeholder = profile === 'lyrics' ? 'A line, in Roman or देवनागरी' : 'Search · खोजें';
}

class SearchPage {
  /** Answers may come out of order; only that of the latest request is shown. */
  private latestRequest = 0;
  private shownQuery: string | undefined;
  private typingTimer: number | undefined;

  constructor(private readonly api: SearchApi) {}

  listen(): void {
    input.addEventListener('input', () => this.searchAfter(TYPING_PAUSE_MS));
    input.form!.addEventListener('submit', (event) => {
      event.preventDefault();
      this.searchAfter(0);
    });
    part('more').addEventListener(
      'click',
      () => void this.showHits(this.shownQuery ?? '', part('hits').children.length),
    );
    part('hits').addEventListener('click', (event) => this.follow(event));
    dialog.addEventListener('close', () => history.replaceState(null, '', address(input.value)));
    window.addEventListener('popstate', () => void this.showAddress());
    enableKeyboard(input, part('hits'), dialog);
  }

  async showAddress(): Promise<void> {
    const [q = '', id] = [parameter('q'), parameter('doc')];
    input.value = q;
    if (q !== this.shownQuery) await this.showHits(q);
    if (id === undefined) return dialog.close();
    const view = await this.api
      .document({ id, q, from: parameter('from') })
      .then(documentView, (error: Error) => failureView(error.message));
    part('document').replaceChildren(...view);
    dialog.showModal();
    dialog.querySelector('mark')?.scrollIntoView({ block: 'center' });
  }

  private searchAfter(delay: number): void {
    clearTimeout(this.typingTimer);
    this.typingTimer = window.setTimeout(() => {
      history.replaceState(null, '', address(input.value));
      void this.showHits(input.value);
    }, delay);
  }

  private follow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState(null, '', link.href);
    void this.showAddress();
  }

  private async showHits(q: string, offset = 0): Promise<void> {
    const request = ++this.latestRequest;
    const answer = await this.api
      .search({ q, offset, from: parameter('from') })
      .catch((error: Error) => error);
    if (request !== this.latestRequest) return;
    const { query, hits = [], more = false } = answer instanceof Error ? {} : answer;
    const views = hits.map((hit) => hitView(hit, address(q, hit.id)));
    part('hits').replaceChildren(...[...part('hits').children].slice(0, offset), ...views);
    if (offset > 0) views[0]?.querySelector('a')?.focus();
    part('understood').replaceChildren(...(query ? understandingView(query) : []));
    part('more').hidden = !more;
    part('status').textContent =
      answer instanceof Error ? answer.message : summary(q, offset + hits.length, more);
    document.title = q ? `${q} · setu` : 'setu';
    this.shownQuery = q;
  }
}

function summary(query: string, count: number, more: boolean): string {
  if (query.trim() === '') return '';
  if (count === 0) return 'Nothing matches. Try fewer words, or other ones.';
  return `${more ? 'The best ' : ''}${count} ${count === 1 ? 'result' : 'results'}`;
}

export async function startPage(api: SearchApi): Promise<void> {
  input.maxLength = API_LIMITS.queryCharacters;
  // Someone may have begun to type while a large index was loading.
  if (input.value) history.replaceState(null, '', address(input.value));
  const page = new SearchPage(api);
  page.listen();
  await Promise.all([page.showAddress(), api.info().then(describeCollection)]);
}
