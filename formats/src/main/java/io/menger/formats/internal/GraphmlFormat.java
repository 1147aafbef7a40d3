package io.menger.formats.internal;

import java.util.regex.Pattern;

/** The plugin for {@link XmlReader}, which also says what any other XML holds. */
public final class GraphmlFormat extends BuiltInFormat {

  private static final Pattern MARK =
      Pattern.compile("(?i)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html)[\\s>]|[\\w:]++\\s++xmlns)");

  /** Creates the plugin. */
  public GraphmlFormat() {
    super("graphml", "GraphML", "xml", "gexf", "xgmml", "graphmlz");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(input.beginsWith(MARK));
  }

  @Override
  void read(ReaderInput input) {
    XmlReader.read(input);
  }
}
