import { type JavaObject, Jvm, javaPackage } from "tsjni";

Jvm.builder().maven("org.apache.lucene:lucene-queryparser:9.12.3").launch();

const { analysis, document, index, queryparser, search, store } = javaPackage("org.apache.lucene");
const analyzer: JavaObject = new analysis.standard.StandardAnalyzer();

function write(directory: JavaObject, titles: readonly string[]): void {
  using writer = new index.IndexWriter(directory, new index.IndexWriterConfig(analyzer));
  for (const title of titles) writer.addDocument([new document.TextField("title", title, document.Field.Store.YES)]);
}

function find(directory: JavaObject, text: string): string[] {
  using reader = index.DirectoryReader.open(directory);
  const query = new queryparser.classic.QueryParser("title", analyzer).parse(text);
  const { scoreDocs } = new search.IndexSearcher(reader).search(query, 10);
  return [...scoreDocs].map((hit) => reader.storedFields().document(hit.doc).get("title"));
}

using directory: JavaObject = new store.ByteBuffersDirectory();
write(directory, ["Green tea", "Black tea with bergamot", "Black coffee", "Green coffee beans"]);
for (const text of ["tea", "+black -tea", "bergamott~"]) console.log(`${text}: ${find(directory, text).join(", ")}`);
