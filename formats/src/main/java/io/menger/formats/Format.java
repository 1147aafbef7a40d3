package io.menger.formats;

import io.menger.support.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats of topology files: their names, their extensions and their readers. */
enum Format {
  GML("GML", "gml"),
  GRAPHML("GraphML", "graphml xml gexf xgmml graphmlz"),
  DOT("DOT", "dot gv"),
  JSON("JSON", "json netjson cyjs jsonl"),
  EDGES("an edge list", "edges edgelist el txt csv tsv tab ncol"),
  ADJACENCY("an adjacency list", "adjlist adj"),
  GRAPH6("graph6", "g6 s6 d6 sparse6 digraph6"),
  DIMACS("DIMACS", "col clq gr max"),
  PAJEK("Pajek", "paj"),
  MTX("Matrix Market", "matrixmarket"),
  METIS("METIS", "chaco"),
  SIF("SIF", "cytoscape"),
  LGL("LGL", "");

  private final String description;
  private final String otherNames;

  Format(String description, String otherNames) {
    this.description = description;
    this.otherNames = otherNames;
  }

  /** Returns the format that goes by this name or extension. */
  static Optional<Format> called(String name) {
    String wanted = Names.lower(name);
    return Stream.of(values())
        .filter(
            format ->
                List.of((format.word() + " " + format.otherNames).split(" ")).contains(wanted))
        .findFirst();
  }

  static Format named(String name) {
    return called(name)
        .orElseThrow(
            () -> Text.unknown("format", name, Stream.of(values()).map(Format::word).toList()));
  }

  /** Returns the last part of a file's name, in lower case, not counting {@code .gz}. */
  static String extension(String file) {
    Matcher last =
        Pattern.compile("\\.([^./\\\\]+)$").matcher(Names.lower(file).replaceFirst("\\.gz$", ""));
    return last.find() ? last.group(1) : "";
  }

  String word() {
    return Names.lower(name());
  }

  String description() {
    return description;
  }

  Consumer<ReaderInput> reader() {
    return switch (this) {
      case GML -> GmlReader::read;
      case GRAPHML -> XmlReader::read;
      case DOT -> DotReader::read;
      case JSON -> JsonReader::read;
      case EDGES -> TableReader::readEdges;
      case ADJACENCY -> AdjacencyReader::read;
      case GRAPH6 -> Graph6Reader::read;
      case DIMACS -> NumberedReader::readDimacs;
      case PAJEK -> NumberedReader::readPajek;
      case MTX -> NumberedReader::readMatrixMarket;
      case METIS -> NumberedReader::readMetis;
      case LGL -> AdjacencyReader::readLgl;
      case SIF -> AdjacencyReader::readSif;
    };
  }
}
