package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.formats.spi.TopologyFile;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a format's reader works with.
 *
 * @param options what the user said of it
 * @param sourceFile makes errors and notes
 * @param draft takes the nodes and links
 */
record ReaderInput(
    String text,
    String head,
    String extension,
    ReadOptions options,
    SourceFile sourceFile,
    NetworkDraft draft)
    implements TopologyFile {
  private static final int HEAD_CHARS = 4096;

  static ReaderInput of(String text, String extension, ReadOptions options, SourceFile sourceFile) {
    TextCursor cursor = new TextCursor(text);
    for (cursor.skipBlanksAndComments(); cursor.at("%"); cursor.skipBlanksAndComments()) {
      cursor.takeLine();
    }
    String head =
        text.substring(cursor.offset(), Math.min(text.length(), cursor.offset() + HEAD_CHARS));
    return new ReaderInput(
        text, head, extension, options, sourceFile, new NetworkDraft(sourceFile));
  }

  /** Returns the same file, with notes and a draft that go nowhere. */
  ReaderInput forTrial() {
    SourceFile quiet = new SourceFile(sourceFile.file(), note -> {});
    return new ReaderInput(text, head, extension, options, quiet, new NetworkDraft(quiet));
  }

  /** Returns whether the user or the file's name says that it is no adjacency list. */
  boolean isNamedAsLinks() {
    return options.insistsOnLinks()
        || Set.of("edges", "edgelist", "el", "ncol").contains(extension);
  }

  /**
   * Returns whether the format was detected, so that its reader must doubt what would fit another
   * too.
   */
  boolean isDetected() {
    return options.format() == null;
  }

  /** Returns whether it begins with this mark, after any blanks and comments. */
  boolean beginsWith(Pattern mark) {
    return mark.matcher(head).lookingAt();
  }

  List<TableRow> rows(Delimiter delimiter) {
    return new RowScanner(text, delimiter, sourceFile).rows(Integer.MAX_VALUE);
  }

  /** Returns the user's delimiter, or else all that there are to try. */
  List<Delimiter> delimiters() {
    Delimiter given = options.delimiter();
    return given != null ? List.of(given) : List.of(Delimiter.values());
  }

  BadInputException error(String cause) {
    return sourceFile.error(cause);
  }

  void note(int line, String remark) {
    sourceFile.note(line, remark);
  }

  @Override
  public BadInputException error(int line, String cause) {
    return sourceFile.error(line, cause);
  }

  @Override
  public void note(String remark) {
    sourceFile.note(remark);
  }
}
