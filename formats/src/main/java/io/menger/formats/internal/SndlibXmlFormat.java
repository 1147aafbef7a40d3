package io.menger.formats.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** SNDlib's networks in XML. Demands and paths are no links. */
public final class SndlibXmlFormat extends BuiltInFormat {

  /** Creates the plugin. */
  public SndlibXmlFormat() {
    super("sndlib-xml", "SNDlib's XML");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(
        input.head().startsWith("<") && input.head().contains("<networkStructure"));
  }

  @Override
  void read(ReaderInput input) {
    new Handler(input).parse(input.text());
    input.draft().requireDeclaredEnds();
  }

  private static final class Handler extends SafeXmlHandler {
    private final NetworkDraft draft;
    private final Deque<String> path = new ArrayDeque<>();
    private final Map<String, String> fields = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private boolean geographic;

    Handler(ReaderInput input) {
      super(input.sourceFile());
      draft = input.draft();
    }

    @Override
    public void startElement(String uri, String local, String tag, org.xml.sax.Attributes given) {
      path.push(tag);
      checkNesting(path.size());
      text.setLength(0);
      if (tag.equals("nodes")) {
        geographic = "geographical".equals(given.getValue("coordinatesType"));
      } else if (tag.equals("node") || tag.equals("link")) {
        fields.clear();
        fields.put("id", Objects.requireNonNullElse(given.getValue("id"), ""));
      }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String tag) {
      path.pop();
      if (tag.equals("node") && "nodes".equals(path.peek())) {
        draft.declare(
            field("id"),
            line(),
            Attributes.at(fields.getOrDefault("x", ""), fields.getOrDefault("y", ""), geographic));
      } else if (tag.equals("link") && "links".equals(path.peek())) {
        draft.link(field("source"), field("target"), line());
      } else if (Set.of("x", "y", "source", "target").contains(tag)) {
        fields.put(tag, text.toString().strip());
      }
    }

    private String field(String name) {
      String value = fields.getOrDefault(name, "");
      if (value.isEmpty()) {
        throw error("this node or link has no " + name);
      }
      return value;
    }
  }
}
