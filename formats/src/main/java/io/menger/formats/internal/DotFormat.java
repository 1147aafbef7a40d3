package io.menger.formats.internal;

import java.util.regex.Pattern;

/** The plugin for {@link DotReader}. */
public final class DotFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\",;]++)?\\s*+(\\{|/[/*])");

  /** Creates the plugin. */
  public DotFormat() {
    super(MARK, "dot", "DOT", "gv");
  }

  @Override
  void read(ReaderInput input) {
    DotReader.read(input);
  }
}
