import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.Stream;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.hi.HindiAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.search.*;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;

/**
 * Lucene's side of the benchmark, set up for speed: no positions, no stored text, ids in doc values.
 *
 * <pre>
 * index LANGUAGE INDEX COLLECTION
 * run LANGUAGE INDEX TOPICS RUN exhaustive|pruning
 * </pre>
 */
public class LucenePeer {
  static final int THREADS = 2;
  static final int DEPTH = 1000;

  public static void main(String[] arguments) throws Exception {
    Analyzer analyzer = arguments[1].equals("hi") ? new HindiAnalyzer() : new EnglishAnalyzer();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try (FSDirectory index = FSDirectory.open(Path.of(arguments[2]))) {
      if (arguments[0].equals("index")) {
        index(Path.of(arguments[3]), index, analyzer, threads);
      } else {
        Runner runner = new Runner(DirectoryReader.open(index), analyzer, arguments[5].equals("pruning"));
        runner.run(Path.of(arguments[3]), Path.of(arguments[4]), threads);
      }
    } finally {
      threads.shutdown();
    }
  }

  static void index(Path collection, FSDirectory index, Analyzer analyzer, ExecutorService threads)
      throws Exception {
    FieldType text = new FieldType();
    text.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setRAMBufferSizeMB(256).setUseCompoundFile(false);
    try (IndexWriter writer = new IndexWriter(index, config);
        Stream<Path> paths = Files.walk(collection)) {
      List<Future<?>> files = new ArrayList<>();
      paths.filter(Files::isRegularFile).forEach(file -> files.add(threads.submit(() -> {
        addDocuments(Files.readString(file), writer, text);
        return null;
      })));
      for (Future<?> file : files) file.get();
    }
  }

  static void addDocuments(String sgml, IndexWriter writer, FieldType text) throws Exception {
    for (int at = sgml.indexOf("<DOC>"); at >= 0; at = sgml.indexOf("<DOC>", at + 1)) {
      Document document = new Document();
      document.add(new BinaryDocValuesField("id", new BytesRef(between(sgml, at, "<DOCNO>", "</DOCNO>"))));
      String body = between(sgml, at, "<TEXT>", "</TEXT>");
      document.add(new Field("text", body, text));
      writer.addDocument(document);
      at += body.length();
    }
  }

  static String between(String sgml, int from, String opening, String closing) {
    int start = sgml.indexOf(opening, from) + opening.length();
    return sgml.substring(start, sgml.indexOf(closing, start));
  }

  static class Runner {
    final IndexSearcher searcher;
    final Analyzer analyzer;
    final boolean pruning;
    final String[] ids;

    Runner(IndexReader reader, Analyzer analyzer, boolean pruning) throws Exception {
      this.searcher = new IndexSearcher(reader);
      this.analyzer = analyzer;
      this.pruning = pruning;
      searcher.setQueryCache(null);
      ids = new String[reader.maxDoc()];
      BinaryDocValues values = MultiDocValues.getBinaryValues(reader, "id");
      while (values.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        ids[values.docID()] = values.binaryValue().utf8ToString();
      }
    }

    void run(Path topics, Path run, ExecutorService threads) throws Exception {
      List<Future<String>> results = new ArrayList<>();
      for (String line : Files.readAllLines(topics)) {
        String[] topic = line.split("\t");
        results.add(threads.submit(() -> lines(topic[0], topic[1])));
      }
      try (var output = Files.newBufferedWriter(run)) {
        for (Future<String> result : results) output.write(result.get());
      }
    }

    /** Once it has counted enough hits, the collector lets block-max WAND skip documents. */
    String lines(String topic, String title) throws Exception {
      TopScoreDocCollector collector = TopScoreDocCollector.create(DEPTH, pruning ? DEPTH : Integer.MAX_VALUE);
      searcher.search(query(title), collector);
      StringBuilder lines = new StringBuilder();
      int rank = 0;
      for (ScoreDoc hit : collector.topDocs().scoreDocs) {
        lines.append(topic).append(" Q0 ").append(ids[hit.doc]).append(' ').append(++rank);
        lines.append(' ').append(hit.score).append(" lucene\n");
      }
      return lines.toString();
    }

    Query query(String title) throws Exception {
      BooleanQuery.Builder query = new BooleanQuery.Builder();
      try (TokenStream tokens = analyzer.tokenStream("text", title)) {
        CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
        for (tokens.reset(); tokens.incrementToken(); ) {
          query.add(new TermQuery(new Term("text", term.toString())), BooleanClause.Occur.SHOULD);
        }
        tokens.end();
      }
      return query.build();
    }
  }
}
