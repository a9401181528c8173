/** What files call the parts of a document, best first, spelt as `fieldName` gives them. */
export const FIELD_NAMES = {
  id: ['id', 'docid', 'docno', 'documentid', 'songid', 'pid'],
  title: ['title', 'headline', 'songtitle', 'songname', 'song', 'name'],
  text: [
    'text',
    'contents',
    'content',
    'lyrics',
    'lyric',
    'songlyrics',
    'body',
    'passage',
    'document',
    'article',
  ],
  film: ['film', 'movie', 'filmname', 'moviename', 'album'],
  singer: ['singer', 'singers', 'artist', 'artists'],
  year: ['year'],
} as const;

export type Role = keyof typeof FIELD_NAMES;

export const ROLES = Object.keys(FIELD_NAMES) as Role[];
