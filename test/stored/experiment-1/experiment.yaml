version: 1
title: Format 1
collections:
  en: [documents.tsv]
topics:
  en: topics.en.tsv
  hi: topics.hi.tsv
qrels:
  en: qrels.txt
profile: text
engine: embedded
encoding: utf-8
depth: 10
ranker: bm25
fields: [title]
dictionaries: [dictionary.tsv]
bundledDictionary: false
systems:
  - name: dictionary
    preset: plain
    transliterator: none
  - name: both
    from: hi
    preset: plain
    ranker: tfidf
    transliterator: table:candidates.tsv
pairs: pairs.tsv
transliterators:
  - name: listed
    transliterator: table:candidates.tsv
