# The lowest value that passes, by suite and figure. Each lies a little under what docs/ reports.
clir:
  en.monolingual.map: 0.925
  hi.monolingual.map: 0.885
  hi-en.full.percent: 96
  en-hi.full.percent: 98
  hi-en.full.other-half.percent: 96
  en-hi.full.other-half.percent: 98
  hi-en.outside.plain.percent: 88
  en-hi.outside.plain.percent: 84
  hi-en.outside.full.percent: 92
  en-hi.outside.full.percent: 94
dakshina:
  dakshina.en-bn.top1: 0.69
  dakshina.en-gu.top1: 0.67
  dakshina.en-hi.top1: 0.65
  dakshina.en-kn.top1: 0.78
  dakshina.en-ml.top1: 0.67
  dakshina.en-mr.top1: 0.68
  dakshina.en-pa.top1: 0.60
  dakshina.en-ta.top1: 0.75
  dakshina.en-te.top1: 0.77
  dakshina.en-ur.top1: 0.55
dictionary:
  hindi-headwords: 12000
  phrases: 1500
  frequent-english-lemmas.percent: 95
extrinsic:
  default.percent-of-none: 107
  rules.percent-of-none: 108
  joint.percent-of-none: 105
fire-titles:
  hi.whole-topics: 50
  en.whole-topics: 50
  hi-en.covered.percent: 92
  en-hi.covered.percent: 92
labels:
  labels.default.accuracy: 0.90
  labels.paper.accuracy: 0.70
  labels.decision.fire: 0.995
  labels.decision.questions: 0.995
  labels.decision.news: 0.995
  labels.decision.songs: 0.85
lyrics:
  lyrics.deva.mrr: 0.93
  lyrics.roman.mrr: 0.97
  lyrics.mixed.map: 0.91
  lyrics.mid-song.deva.mrr: 0.95
  lyrics.mid-song.roman.mrr: 0.935
mining:
  mining.ghazals.bundled.top-1: 0.84
  mining.ghazals.bundled.top-10: 0.95
  mining.hi-ur.rules.f: 0.93
  mining.hi-ur.soundex.f: 0.92
  mining.hi-ur.unsupervised.f: 0.92
names:
  names.thorough.fa-en.words.top5: 0.67
  names.crf.hi-en.top5: 0.78
  names.crf.en-hi.top5: 0.77
  names.maxent.hi-en.top5: 0.78
  names.maxent.en-hi.top5: 0.77
  names.phrase.hi-en.top5: 0.78
  names.phrase.en-hi.top5: 0.74
  names.syllable.hi-en.top5: 0.74
  names.syllable.en-hi.top5: 0.69
neighbours:
  neighbours.hi-bn.top-1: 0.65
  neighbours.hi-gu.top-1: 0.72
  neighbours.hi-ml.top-1: 0.49
  neighbours.hi-pa.top-1: 0.71
  neighbours.hi-ta.top-1: 0.54
  neighbours.hi-te.top-1: 0.52
  neighbours.hi-ur.top-1: 0.67
opensearch:
  opensearch.en-en.map-ratio: 0.98
  opensearch.hi-en.map-ratio: 0.98
  opensearch.hi-hi.map-ratio: 0.98
  opensearch.en-hi.map-ratio: 0.98
  opensearch.lyrics.deva-deva.map-ratio: 0.98
  opensearch.lyrics.roman-deva.map-ratio: 0.98
  opensearch.hi-en.identical: 0.99
  opensearch.lyrics.roman-deva.identical: 0.99
rules:
  rules.hi-en.top5: 0.79
  rules.en-hi.top5: 0.69
  rules.fa-en.top5: 0.55
running-text:
  running-text.hi-ur.text: 0.89
  running-text.ur-hi.text: 0.68
segments:
  segments.characters.232.reranked.top1: 0.53
  segments.segments.232.reranked.top1: 0.52
transliteration:
  transliteration.default.top1: 0.65
  transliteration.default.top5: 0.86
  transliteration.joint.top1: 0.47
  transliteration.joint.top5: 0.795
  transliteration.joint-over-phonetisaurus.top1: 0
trec-eval:
  trec-eval.lines.equal: 1
  trec-eval.files.equal: 1
  trec-eval.pytrec_eval.equal: 1
  trec-eval.scipy.equal: 1
urdu-clir:
  urdu-clir.table+model.share: 0.91
