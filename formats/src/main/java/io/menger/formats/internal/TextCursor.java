package io.menger.formats.internal;

import java.util.function.IntPredicate;

/** A place in a text, which knows its line whichever way the lines end. */
final class TextCursor {
  /** What {@link #peek()} gives past the end. It ends a line, so scans of a line stop there. */
  private static final char PAST_END = '\n';

  private static final char ESCAPE = 0x1b;

  private final String text;
  private int offset;
  private int line = 1;

  TextCursor(String text) {
    this.text = text;
  }

  /** Counts as blank the no-break spaces, byte-order marks and padding that editors leave. */
  static boolean isBlank(int c) {
    return (c <= ' ' && c != ESCAPE) || c == 0xa0 || c == 0xfeff;
  }

  int line() {
    return line;
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset >= text.length();
  }

  boolean atLineEnd() {
    return endsLine(peek());
  }

  static boolean endsLine(int c) {
    return c == '\n' || c == '\r';
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : PAST_END;
  }

  boolean at(String word) {
    return text.startsWith(word, offset);
  }

  /** Returns the character here and moves past it. */
  char next() {
    char c = peek();
    if (!atEnd()) {
      offset++;
      if (c == '\n' || (c == '\r' && !at("\n"))) {
        line++;
      }
    }
    return c;
  }

  /** Moves past this word if it is here, and returns whether it was. */
  boolean take(String word) {
    boolean here = at(word);
    if (here) {
      skip(word.length());
    }
    return here;
  }

  void skip(int characters) {
    for (int i = 0; i < characters; i++) {
      next();
    }
  }

  void skipWhile(IntPredicate wanted) {
    while (!atEnd() && wanted.test(peek())) {
      next();
    }
  }

  String takeWhile(IntPredicate wanted) {
    int start = offset;
    skipWhile(wanted);
    return since(start);
  }

  String since(int start) {
    return text.substring(start, offset);
  }

  /** Returns the rest of this line, and moves to the start of the next. */
  String takeLine() {
    String rest = takeWhile(c -> !endsLine(c));
    if (!take("\r\n")) {
      next();
    }
    return rest;
  }

  /** Moves past blanks and comments in the styles of the shell and of C. */
  void skipBlanksAndComments() {
    while (true) {
      skipWhile(TextCursor::isBlank);
      if (at("#") || at("//")) {
        skipWhile(c -> !endsLine(c));
      } else if (take("/*")) {
        while (!atEnd() && !take("*/")) {
          next();
        }
      } else {
        return;
      }
    }
  }
}
