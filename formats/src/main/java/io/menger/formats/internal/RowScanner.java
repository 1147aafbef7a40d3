package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits text into rows and fields, as spreadsheets quote them and as scripts print them. */
public final class RowScanner {
  /** A name that a spreadsheet would run, behind any apostrophes that keep it from doing so. */
  public static final Pattern FORMULA = Pattern.compile("'*+[-=+@\t\r].*", Pattern.DOTALL);

  private static final int LOOKAHEAD = 4 * NodeId.MAX_BYTES;
  private static final int MAX_FIELDS = FileLimits.NODES;

  private final TextCursor cursor;
  private final Delimiter delimiter;
  private final SourceFile sourceFile;
  private final List<TableRow> comments = new ArrayList<>();
  private int unquotedFields;

  RowScanner(String text, Delimiter delimiter, SourceFile sourceFile) {
    this.cursor = new TextCursor(text);
    this.delimiter = delimiter;
    this.sourceFile = sourceFile;
  }

  /** Returns the rows that hold something, up to about this many characters into the text. */
  List<TableRow> rows(int characters) {
    List<TableRow> rows = new ArrayList<>();
    boolean gap = false;
    while (!cursor.atEnd() && cursor.offset() < characters) {
      skipPadding();
      if (atComment()) {
        comment();
        continue;
      }
      TableRow row = row(gap);
      gap = row.fields().isEmpty();
      if (!gap) {
        rows.add(row);
      }
      if (rows.size() > FileLimits.LINKS) {
        throw sourceFile.error(
            row.line(), "there are more than the limit of " + Text.count(FileLimits.LINKS, "row"));
      }
    }
    return rows;
  }

  /** Returns the comment lines passed so far that would have been rows of two or more fields. */
  List<TableRow> comments() {
    return comments;
  }

  int unquotedFields() {
    return unquotedFields;
  }

  private boolean atComment() {
    return cursor.at("#")
        || cursor.at("%")
        || cursor.at("//")
        || cursor.at("```")
        || cursor.at("-- ")
        || (cursor.at("; ") && delimiter != Delimiter.SEMICOLON);
  }

  private void comment() {
    int line = cursor.line();
    String text = cursor.takeLine();
    try {
      TableRow row = new RowScanner(text, delimiter, sourceFile).row(false);
      if (row.width() >= 2) {
        comments.add(new TableRow(line, row.fields(), false, row.dictionary()));
      }
    } catch (BadInputException prose) {
      // A comment need not close its quotes.
    }
  }

  private TableRow row(boolean afterGap) {
    int line = cursor.line();
    List<String> fields = new ArrayList<>();
    boolean dictionary = false;
    while (true) {
      skipPadding();
      if (cursor.atLineEnd() || (!fields.isEmpty() && atRemark(fields.size()))) {
        break;
      }
      if (fields.size() >= 2 && cursor.at("{") && atDictionary()) {
        dictionary = true;
        break;
      }
      fields.add(field());
      if (fields.size() > MAX_FIELDS) {
        throw sourceFile.error(
            line, "the row is longer than the limit of " + Text.count(MAX_FIELDS, "field"));
      }
      skipPadding();
      if (delimiter != Delimiter.SPACE && !cursor.atLineEnd()) {
        cursor.next();
      }
    }
    cursor.takeLine();
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    return new TableRow(line, List.copyOf(fields), afterGap, dictionary);
  }

  /** Returns whether a trailing comment starts here: # or //, followed by a blank. */
  private boolean atRemark(int column) {
    return delimiter == Delimiter.SPACE
        && ((cursor.at("#") && TextCursor.isBlank(cursor.peek(1)))
            || (column >= 2 && cursor.at("//") && TextCursor.isBlank(cursor.peek(2))));
  }

  private boolean atDictionary() {
    return "}'\" ".indexOf(cursor.peek(1)) >= 0;
  }

  private void skipPadding() {
    cursor.skipWhile(this::isPadding);
  }

  private boolean isPadding(int c) {
    return TextCursor.isBlank(c)
        && !TextCursor.endsLine(c)
        && (delimiter == Delimiter.SPACE || !delimiter.matches(c));
  }

  private String field() {
    char first = cursor.peek();
    if (first == '"' || first == '\'') {
      int close = closingQuote(first);
      if (close > 0 ? endsField(close + 1) : first == '"') {
        return quoted(first);
      }
    }
    unquotedFields++;
    int start = cursor.offset();
    if (first == '(') {
      skipTuple();
    }
    cursor.skipWhile(c -> !TextCursor.endsLine(c) && !delimiter.matches(c));
    String text = cursor.since(start);
    int end = text.length();
    while (end > 0 && TextCursor.isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end).replace((char) 0xa0, ' ');
  }

  /** Returns how far ahead on this line the quote here is closed, or 0. */
  private int closingQuote(char quote) {
    for (int i = 1; i < LOOKAHEAD && !TextCursor.endsLine(cursor.peek(i)); i++) {
      if (cursor.peek(i) == quote) {
        if (cursor.peek(i + 1) != quote) {
          return i;
        }
        i++;
      }
    }
    return 0;
  }

  private boolean endsField(int ahead) {
    int i = ahead;
    while (isPadding(cursor.peek(i)) && !delimiter.matches(cursor.peek(i))) {
      i++;
    }
    return TextCursor.endsLine(cursor.peek(i)) || delimiter.matches(cursor.peek(i));
  }

  private String quoted(char quote) {
    int line = cursor.line();
    StringBuilder text = new StringBuilder();
    cursor.next();
    while (true) {
      text.append(cursor.takeWhile(c -> c != quote));
      boolean closed = !cursor.atEnd();
      cursor.next();
      if (closed && cursor.peek() == quote) {
        text.append(cursor.next());
      } else if (closed && endsField(0)) {
        break;
      } else {
        throw sourceFile.error(line, "a quote opens here and is not closed at the end of a field");
      }
    }
    boolean disarmed =
        delimiter != Delimiter.SPACE && text.indexOf("'") == 0 && FORMULA.matcher(text).matches();
    return text.substring(disarmed ? 1 : 0);
  }

  /** networkx names a grid's nodes as (0, 1), and writes them without quotes. */
  private void skipTuple() {
    int depth = 0;
    for (int i = 0; i < NodeId.MAX_BYTES && !TextCursor.endsLine(cursor.peek(i)); i++) {
      depth += cursor.peek(i) == '(' ? 1 : cursor.peek(i) == ')' ? -1 : 0;
      if (depth == 0) {
        cursor.skip(i + 1);
        return;
      }
    }
  }
}
