package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.Set;

/** The words of Graphviz's DOT language. */
final class DotScanner {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final TextCursor cursor;
  private final SourceFile sourceFile;

  DotScanner(ReaderInput input) {
    cursor = new TextCursor(input.text());
    sourceFile = input.sourceFile();
  }

  /** Returns the line of the next word. */
  int line() {
    cursor.skipBlanksAndComments();
    return cursor.line();
  }

  boolean atEnd() {
    cursor.skipBlanksAndComments();
    return cursor.atEnd();
  }

  boolean at(String symbol) {
    return !atEnd() && cursor.at(symbol);
  }

  boolean take(String symbol) {
    return at(symbol) && cursor.take(symbol);
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  boolean takeKeyword(String keyword) {
    cursor.skipBlanksAndComments();
    for (int i = 0; i < keyword.length(); i++) {
      if (Character.toLowerCase(cursor.peek(i)) != keyword.charAt(i)) {
        return false;
      }
    }
    if (isWordPart(cursor.peek(keyword.length()))) {
      return false;
    }
    cursor.skip(keyword.length());
    return true;
  }

  BadInputException expected(String wanted) {
    int line = line();
    String found = atEnd() ? "the file ends" : "found " + Names.quote(cursor.takeLine());
    return sourceFile.error(line, "expected " + wanted + ", but " + found);
  }

  /** Returns an id, which may be a word, a number, a quoted string or an HTML string. */
  String id() {
    if (at("\"")) {
      StringBuilder joined = new StringBuilder(quoted());
      while (take("+")) {
        joined.append(quoted());
      }
      return joined.toString();
    }
    if (at("<")) {
      return html();
    }
    int line = line();
    int start = cursor.offset();
    if (cursor.at("-") && (Character.isDigit(cursor.peek(1)) || cursor.peek(1) == '.')) {
      cursor.next();
    }
    // Graphviz splits 10.0.0.1 and 2nd into several nodes, with a warning. Nobody means that.
    cursor.skipWhile(c -> isWordPart(c) || c == '.');
    String word = cursor.since(start);
    if (word.isEmpty()) {
      throw expected("a name");
    }
    if (KEYWORDS.contains(Names.lower(word))) {
      throw sourceFile.error(
          line, Names.quote(word) + " is a keyword of DOT; as a name it needs quotes");
    }
    if (cursor.at("-") && isWordPart(cursor.peek(1))) {
      throw sourceFile.error(
          line, "the name that starts with " + Names.quote(word + "-") + " needs quotes");
    }
    return word;
  }

  private static boolean isWordPart(int c) {
    return c == '_' || Character.isLetterOrDigit(c) || (c > 0x7f && !TextCursor.isBlank(c));
  }

  /** Only a quote and a line's end can be escaped; any other backslash stays. */
  private String quoted() {
    int line = line();
    expect("\"");
    StringBuilder text = new StringBuilder();
    while (!cursor.take("\"")) {
      if (cursor.atEnd()) {
        throw sourceFile.error(line, "the quote here is never closed");
      }
      if (cursor.take("\\\"")) {
        text.append('"');
      } else if (cursor.take("\\\\")) {
        text.append("\\\\");
      } else if (!cursor.take("\\\r\n") && !cursor.take("\\\n")) {
        text.append(cursor.next());
      }
    }
    return text.toString();
  }

  private String html() {
    int line = line();
    cursor.next();
    int start = cursor.offset();
    for (int depth = 1; depth > 1 || !cursor.at(">"); ) {
      if (cursor.atEnd()) {
        throw sourceFile.error(line, "the '<' here is never closed");
      }
      char c = cursor.next();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    String text = cursor.since(start);
    cursor.next();
    return text;
  }
}
