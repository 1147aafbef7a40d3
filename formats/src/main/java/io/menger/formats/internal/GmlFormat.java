package io.menger.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** GML: nested lists of keys and values. Only the first graph of a file is taken. */
public final class GmlFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++|#.*+\\s++){0,50}graph\\s*+\\[");
  private static final int LOOKAHEAD = 4096;
  private static final Set<String> OWN_KEYS = Set.of("id", "source", "target", "isgroup");

  /** Creates the plugin. */
  public GmlFormat() {
    super(MARK, "gml", "GML");
  }

  @Override
  void read(ReaderInput input) {
    Parser parser = new Parser(input);
    parser.list(0, parser::topLevel);
    input.sourceFile().noteIfSeveralGraphs(parser.graphs);
    input.draft().requireDeclaredEnds();
  }

  /** Letter case does not matter, unless there is an attribute "Source" beside the key "source". */
  private static List<String> values(Map<String, List<String>> own, String key) {
    return own.containsKey(key)
        ? own.get(key)
        : own.keySet().stream()
            .filter(key::equalsIgnoreCase)
            .findFirst()
            .map(own::get)
            .orElse(List.of());
  }

  private static final class Parser {
    private final TextCursor cursor;
    private final SourceFile sourceFile;
    private final NetworkDraft draft;
    private int graphs;

    Parser(ReaderInput input) {
      cursor = new TextCursor(input.text());
      sourceFile = input.sourceFile();
      draft = input.draft();
    }

    /** Gives each key and its line to a handler, which must move the cursor past the value. */
    private void list(int depth, ObjIntConsumer<String> handler) {
      int opened = cursor.line();
      sourceFile.checkNesting(depth, opened);
      while (true) {
        cursor.skipBlanksAndComments();
        if (cursor.atEnd()) {
          if (depth > 0) {
            throw sourceFile.error(
                opened, "the '[' here is never closed; the file may be cut short");
          }
          return;
        }
        if (depth > 0 && cursor.take("]")) {
          return;
        }
        int line = cursor.line();
        String key = word();
        if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
          throw sourceFile.error(
              line, "expected a GML key, but found " + Names.quote(key + cursor.takeLine()));
        }
        cursor.skipBlanksAndComments();
        if (cursor.atEnd() || cursor.at("]")) {
          throw sourceFile.error(line, "the key " + Names.quote(key) + " has no value");
        }
        handler.accept(key, line);
      }
    }

    private void topLevel(String written, int line) {
      String key = Names.lower(written);
      if (key.equals("graph") && cursor.at("[") && graphs++ == 0) {
        cursor.next();
        list(1, this::inGraph);
      } else if (key.equals("node") || key.equals("edge")) {
        throw sourceFile.error(
            line, "this " + key + " is outside the graph; a ']' may be out of place");
      } else {
        skipValue(0);
      }
    }

    private void inGraph(String written, int line) {
      String key = Names.lower(written);
      if ((key.equals("node") || key.equals("edge")) && cursor.take("[")) {
        Map<String, List<String>> own = new LinkedHashMap<>();
        Attributes attributes = new Attributes();
        list(2, (inner, at) -> inElement(inner, at, own, attributes));
        if (key.equals("edge")) {
          draft.link(required(own, "source", key, line), required(own, "target", key, line), line);
          return;
        }
        String id = required(own, "id", key, line);
        draft.declare(id, line, attributes);
        if (values(own, "isgroup").contains("1")) {
          draft.markGroup(id, line);
        }
      } else if (key.equals("directed") && !cursor.at("[")) {
        if (scalar().matches("(?i)1|true")) {
          draft.markDirected();
        }
      } else {
        skipValue(1);
      }
    }

    private String required(Map<String, List<String>> own, String key, String element, int line) {
      List<String> values = values(own, key);
      if (values.isEmpty()) {
        throw sourceFile.error(line, "this " + element + " has no " + key);
      }
      if (element.equals("edge") && Set.copyOf(values).size() > 1) {
        throw sourceFile.error(line, "this edge has more than one " + key);
      }
      return values.get(0);
    }

    private void inElement(
        String written, int line, Map<String, List<String>> own, Attributes attributes) {
      String key = Names.lower(written);
      if (!cursor.at("[")) {
        boolean quoted = cursor.at("\"");
        String value = scalar();
        attributes.offer(key, value);
        if (OWN_KEYS.contains(key)) {
          own.computeIfAbsent(written, first -> new ArrayList<>())
              .add(quoted || Names.isDigits(value) ? value : Names.plainNumber(value));
        }
      } else if (key.equals("node") || key.equals("edge")) {
        throw sourceFile.error(
            line, "this " + key + " is inside another; a ']' may be missing above");
      } else if (key.equals("graphics") || key.equals("labelgraphics")) {
        cursor.next();
        list(
            3,
            (inner, at) ->
                inGraphics(
                    key.equals("graphics") || inner.equalsIgnoreCase("text") ? inner : "",
                    attributes));
      } else {
        skipValue(2);
      }
    }

    private void inGraphics(String key, Attributes attributes) {
      if (cursor.at("[")) {
        skipValue(3);
      } else {
        attributes.offer(key, scalar());
      }
    }

    private void skipValue(int depth) {
      if (cursor.take("[")) {
        list(depth + 1, (key, line) -> skipValue(depth + 1));
      } else {
        scalar();
      }
    }

    private String word() {
      return cursor.takeWhile(c -> !TextCursor.isBlank(c) && c != '[' && c != ']' && c != '"');
    }

    private String scalar() {
      int line = cursor.line();
      if (!cursor.take("\"")) {
        return word();
      }
      StringBuilder text = new StringBuilder();
      while (!cursor.take("\"")) {
        if (cursor.atEnd()) {
          throw sourceFile.error(line, "the quote here is never closed");
        }
        if (cursor.at("\\\"") && isEscape()) {
          cursor.next();
        }
        text.append(cursor.next());
      }
      try {
        return text.indexOf("&") < 0
            ? text.toString()
            : StringEscapeUtils.unescapeHtml4(text.toString());
      } catch (IllegalArgumentException e) {
        throw sourceFile.error(line, "a character's number in this string is beyond Unicode");
      }
    }

    /**
     * Returns whether the backslash here escapes the quote after it. GML has no such escapes, but
     * some tools write them. If so, the rest of the line has an odd number of quotes.
     */
    private boolean isEscape() {
      boolean spare = false;
      for (int i = 2; i < LOOKAHEAD && !TextCursor.endsLine(cursor.peek(i)); i++) {
        spare ^= cursor.peek(i) == '"' && cursor.peek(i - 1) != '\\';
      }
      return spare;
    }
  }
}
