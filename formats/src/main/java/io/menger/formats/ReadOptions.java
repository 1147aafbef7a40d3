package io.menger.formats;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file, in place of detection.
 *
 * @param format its format
 * @param encoding its encoding
 * @param delimiter what parts a row's fields
 * @param columns the two columns that hold a link's ends, by name or from 1; or none
 */
record ReadOptions(
    @Nullable Format format,
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    List<String> columns) {
  static final ReadOptions NONE = new ReadOptions(null, null, null, List.of());

  /** Returns whether the user has said that the rows are links, so none need be doubted. */
  boolean insistsOnLinks() {
    return format == Format.EDGES || !columns.isEmpty();
  }
}
