"""tantivy's side of the benchmark: no positions, no stored text, ids in a list beside the index.

index LANGUAGE INDEX COLLECTION
run LANGUAGE INDEX TOPICS RUN
"""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tantivy import Document, Filter, Index, Occur, Query, SchemaBuilder, TextAnalyzerBuilder, Tokenizer

THREADS = 2
DEPTH = 1000


def analyzer_for(language):
    if language == "hi":
        # tantivy has no Hindi stemmer or stop list, and its usual tokenizer splits words at the virama.
        return TextAnalyzerBuilder(Tokenizer.regex(r"\w+")).filter(Filter.lowercase()).build()
    builder = TextAnalyzerBuilder(Tokenizer.simple()).filter(Filter.lowercase())
    return builder.filter(Filter.stopword("english")).filter(Filter.stemmer("english")).build()


def between(sgml, opening, closing):
    return sgml.partition(opening)[2].partition(closing)[0]


def build(analyzer, folder, collection):
    schema = SchemaBuilder()
    schema.add_unsigned_field("number", fast=True)
    schema.add_text_field("text", tokenizer_name="ours", index_option="freq")
    folder.mkdir()
    index = Index(schema.build(), path=str(folder))
    index.register_tokenizer("ours", analyzer)
    writer = index.writer(heap_size=256_000_000, num_threads=THREADS)
    ids = []
    for file in filter(Path.is_file, collection.rglob("*")):
        for sgml in file.read_text("utf8").split("<DOC>")[1:]:
            document = Document(text=between(sgml, "<TEXT>", "</TEXT>"))
            document.add_unsigned("number", len(ids))
            ids.append(between(sgml, "<DOCNO>", "</DOCNO>"))
            writer.add_document(document)
    writer.commit()
    writer.wait_merging_threads()
    (folder / "ids.txt").write_text("\n".join(ids), "utf8")


def run(analyzer, folder, topics, output):
    index = Index.open(str(folder))
    searcher = index.searcher()
    ids = (folder / "ids.txt").read_text("utf8").split("\n")

    def lines(topic_line):
        topic, title = topic_line.split("\t")
        terms = [Query.term_query(index.schema, "text", term, "freq") for term in analyzer.analyze(title)]
        hits = searcher.search(Query.boolean_query([(Occur.Should, term) for term in terms]), DEPTH, count=False).hits
        numbers = searcher.fast_field_values("number", [address for _, address in hits])
        ranked = enumerate(zip(numbers, hits), 1)
        return "".join(f"{topic} Q0 {ids[number]} {rank} {score:.6f} tantivy\n" for rank, (number, (score, _)) in ranked)

    with ThreadPoolExecutor(THREADS) as threads, output.open("w", encoding="utf8") as file:
        file.writelines(threads.map(lines, topics.read_text("utf8").splitlines()))


task, language, *paths = sys.argv[1:]
{"index": build, "run": run}[task](analyzer_for(language), *map(Path, paths))
