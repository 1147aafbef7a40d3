package io.menger.formats.internal;

import java.util.regex.Pattern;

/** The plugin for {@link JsonReader}. */
public final class JsonFormat extends BuiltInFormat {

  private static final Pattern MARK =
      Pattern.compile("\\{\\s*+([\"'}/]|\\w++\\s*+:)|\\[\\s*+[\\[{\\]]");

  /** Creates the plugin. */
  public JsonFormat() {
    super("json", "JSON", "netjson", "cyjs", "jsonl", "lnd");
  }

  /**
   * A format that is built on JSON can be surer. So is graph6, whose line may start with a brace.
   */
  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(input.beginsWith(MARK));
  }

  @Override
  void read(ReaderInput input) {
    JsonReader.read(input);
  }
}
