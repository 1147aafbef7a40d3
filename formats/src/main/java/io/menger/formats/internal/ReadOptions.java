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
 * @param range the distance within which nodes are linked, or 0 if the file gives the links
 */
public record ReadOptions(
    @Nullable TopologyFormat format,
    @Nullable Charset encoding,
    @Nullable Delimiter delimiter,
    List<String> columns,
    double range) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, List.of(), 0);

  /** Returns whether links will follow from positions, so that the file needs none. */
  public boolean byRange() {
    return range > 0;
  }

  /** Returns whether the user has said that the rows are links, so none need be doubted. */
  boolean insistsOnLinks() {
    return format instanceof EdgeListFormat || !columns.isEmpty();
  }

  ReadOptions partedBy(Delimiter given) {
    return new ReadOptions(format, encoding, given, columns, range);
  }
}
