import { startPage } from './page.js';

async function ask<Answer>(route: string, request: object = {}): Promise<Answer> {
  const given = Object.entries(request).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  const response = await fetch(`api/${route}?${new URLSearchParams(given)}`).catch(() => {
    throw new Error('The server does not answer.');
  });
  const answer = (await response.json()) as Answer & { error?: string };
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

void startPage({
  info: () => ask('info'),
  search: (request) => ask('search', request),
  document: (request) => ask('document', request),
});
