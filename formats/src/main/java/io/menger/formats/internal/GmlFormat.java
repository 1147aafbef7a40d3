package io.menger.formats.internal;

import java.util.regex.Pattern;

/** The plugin for {@link GmlReader}. */
public final class GmlFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++|#.*+\\s++){0,50}graph\\s*+\\[");

  /** Creates the plugin. */
  public GmlFormat() {
    super(MARK, "gml", "GML");
  }

  @Override
  void read(ReaderInput input) {
    GmlReader.read(input);
  }
}
