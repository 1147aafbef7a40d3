package io.menger.formats.internal;

/** The plugin for {@link Graph6Reader}. */
public final class Graph6Format extends BuiltInFormat {

  /** Creates the plugin. */
  public Graph6Format() {
    super("graph6", "graph6", "g6", "s6", "d6", "sparse6", "digraph6");
  }

  private static boolean fits(ReaderInput input) {
    TextCursor cursor = new TextCursor(input.text());
    cursor.skipBlanksAndComments();
    if (!Graph6Reader.recognises(cursor.takeLine().strip())) {
      return false;
    }
    String second = cursor.takeLine().strip();
    return second.isEmpty() ? cursor.takeLine().isBlank() : Graph6Reader.recognises(second);
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(fits(input));
  }

  @Override
  void read(ReaderInput input) {
    Graph6Reader.read(input);
  }
}
