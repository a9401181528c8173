# Paths are taken from this file's folder. The sample is model-written: a demonstration, not evidence.
version: 1
title: Hindi and English news (sample)

collections:
  en: corpora/news/en.sgml
  hi: corpora/news/hi.sgml
topics:
  en: queries/news.en.txt
  hi: queries/news.hi.txt
qrels: qrels/news.txt

fields: [title]
ranker: tfidf

systems:
  - name: plain
    preset: plain # the dictionary, then the top 5 transliterations of unknown words
  - name: full # every step
