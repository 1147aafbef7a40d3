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

  /** Is never sure, so that a JSON-based format can win, or graph6, which may start with "{". */
  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(input.beginsWith(MARK));
  }

  @Override
  void read(ReaderInput input) {
    JsonReader.read(input);
  }
}
