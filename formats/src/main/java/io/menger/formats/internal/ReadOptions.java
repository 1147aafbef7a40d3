package io.menger.formats.internal;

import io.menger.formats.spi.TopologyFormat;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file, in place of detection.
 *
 * @param delimiter what separates a row's fields
 * @param columns the two columns that hold a link's ends or a position, by name or from 1; or none
 * @param byRange whether links will follow from positions, so that the file needs none
 */
public record ReadOptions(
    @Nullable TopologyFormat format,
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    List<String> columns,
    boolean byRange) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, List.of(), false);

  /** Returns whether the user has said that the rows are links, so none need be doubted. */
  boolean insistsOnLinks() {
    return format instanceof EdgeListFormat || !columns.isEmpty();
  }

  ReadOptions partedBy(Delimiter given) {
    return new ReadOptions(format, encoding, given, columns, byRange);
  }
}
