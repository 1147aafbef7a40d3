package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.stream.Stream;

/** The character that separates the fields of a row. */
public enum Delimiter {
  TAB('\t'),
  COMMA(','),
  SEMICOLON(';'),
  PIPE('|'),
  /** Any run of spaces and tabs. */
  SPACE(' ');

  private final char symbol;

  Delimiter(char symbol) {
    this.symbol = symbol;
  }

  /** Returns the delimiter with this name or symbol. */
  public static Delimiter named(String name) {
    for (Delimiter delimiter : values()) {
      if (name.equalsIgnoreCase(delimiter.name()) || name.equals("" + delimiter.symbol)) {
        return delimiter;
      }
    }
    throw Text.unknown("delimiter", name, Stream.of(values()).map(Delimiter::word).toList());
  }

  String word() {
    return Names.lower(name());
  }

  /** Returns its character. */
  public char symbol() {
    return symbol;
  }

  boolean matches(int c) {
    return c == symbol || (this == SPACE && c == '\t');
  }
}
