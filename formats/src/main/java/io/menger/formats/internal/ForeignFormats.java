package io.menger.formats.internal;

import java.util.List;
import java.util.regex.Pattern;

/** Refuses the formats that Menger does not read, whose rows could pass for an edge list. */
final class ForeignFormats {
  private record Mark(String meaning, Pattern pattern) {
    Mark(String meaning, String pattern) {
      this(meaning, Pattern.compile(pattern));
    }
  }

  private static final List<Mark> MARKS =
      List.of(
          new Mark("GUESS's GDF", "(?i)\\Anodedef>"),
          new Mark("UCINET's DL", "(?i)\\Adl[\\s,]++(n|nr|format)\\s*+[=\\d]"),
          new Mark("Netdraw's VNA", "(?i)\\A\\*(node|tie) data"),
          new Mark("Tulip's TLP", "(?i)\\A\\(tlp\\s"),
          new Mark("a LEDA graph", "(?i)\\ALEDA\\.GRAPH"),
          new Mark("LEMON's LGF", "\\A@nodes\\s"),
          new Mark("a TSPLIB or SteinLib problem", "(?m)^(\\w++_SECTION|SECTION Graph)\\s*+$"),
          new Mark("a GT-ITM graph", "\\A(GRAPH \\(#nodes|\\* GraphBase graph)"),
          new Mark(
              "a Mermaid or PlantUML diagram",
              "\\A((flowchart|graph) (TD|TB|BT|LR|RL)\\b|@startuml)"),
          new Mark(
              "the output of Mininet's links or net",
              "(?m)^\\S+-eth\\d++<->\\S|^\\S++ (lo: ++)?[^\\s:]+-eth\\d++:\\S"),
          new Mark(
              "a script or a simulator's program",
              "(?m)^(from \\S++ import |import [\\w.]++(;| as )|set ns \\[|\\$ns |network \\w++\\s*+\\{)"),
          new Mark(
              "one device's own list of neighbours, without its name",
              "(?m)^(Capability [Cc]odes:|Device ID {2,}+Local Int)"),
          new Mark(
              "YAML, but no containerlab topology",
              "(?m)^[\\w-]++: *+\\R( *+- | ++[\\w-]++:)|\\A(---\\R)?- [\\w-]++: "),
          new Mark("a file of settings", "(?m)^\\[[\\w .-]++] *+\\R[\\w-]++ *+[=:]"));

  private ForeignFormats() {}

  static void refuse(ReaderInput input) {
    for (Mark mark : MARKS) {
      if (mark.pattern.matcher(input.head()).find()) {
        throw input.error(
            "Menger does not read the format that this seems to be: "
                + mark.meaning
                + ". Export the graph as GraphML, GML or an edge list");
      }
    }
  }
}
