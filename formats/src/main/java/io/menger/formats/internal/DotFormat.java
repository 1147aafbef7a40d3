package io.menger.formats.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Graphviz's DOT language. Only the first graph of a file is taken. */
public final class DotFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile(
          "(?i)(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\",;]++)?\\s*+(\\{|/[/*])");
  private static final Pattern LABEL_ESCAPE = Pattern.compile("\\\\(.)");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

  /** Creates the plugin. */
  public DotFormat() {
    super(MARK, "dot", "DOT", "gv");
  }

  @Override
  void read(ReaderInput input) {
    new Parser(input).file();
    input.draft().noteOddNames();
  }

  private static Attributes understand(String node, Map<String, String> given) {
    Attributes attributes = new Attributes();
    given.forEach(
        (key, value) -> attributes.offer(key, key.equals("label") ? label(node, value) : value));
    String[] point = given.getOrDefault("pos", "").replace("!", "").split(",", -1);
    if (point.length >= 2) {
      attributes.offer("x", point[0]);
      attributes.offer("y", point[1]);
    }
    return attributes;
  }

  private static String label(String node, String escaped) {
    return LABEL_ESCAPE
        .matcher(escaped.substring(0, Math.min(escaped.length(), 2 * FileLimits.LABEL_CHARS)))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    switch (escape.group(1)) {
                      case "N" -> node;
                      case "n", "l", "r" -> " ";
                      default -> escape.group(1);
                    }));
  }

  /** A subgraph's nodes and children. A name means the same subgraph only within one parent. */
  private static final class Subgraph {
    final Set<String> members = new LinkedHashSet<>();
    final Map<String, Subgraph> named = new HashMap<>();
  }

  private static final class Parser {
    private final DotScanner words;
    private final SourceFile sourceFile;
    private final NetworkDraft draft;

    Parser(ReaderInput input) {
      words = new DotScanner(input);
      sourceFile = input.sourceFile();
      draft = input.draft();
    }

    private void file() {
      if (!graphKeyword()) {
        throw words.expected("'graph' or 'digraph'");
      }
      if (!words.at("{")) {
        words.id();
      }
      block(new Subgraph(), 0);
      words.take(";");
      int line = words.line();
      if (graphKeyword()) {
        sourceFile.note(line, "another graph starts here; read only the first");
      } else if (!words.atEnd()) {
        throw words.expected("nothing after the graph's last '}'");
      }
    }

    private boolean graphKeyword() {
      words.takeKeyword("strict");
      return words.takeKeyword("graph") || words.takeKeyword("digraph");
    }

    /** Reads statements in braces. A subgraph gains the nodes that they name as members. */
    private void block(Subgraph graph, int depth) {
      int opened = words.line();
      sourceFile.checkNesting(depth, opened);
      words.expect("{");
      while (!words.take("}")) {
        if (words.atEnd()) {
          throw sourceFile.error(opened, "the '{' here is never closed; the file may be cut short");
        }
        if (words.takeKeyword("node") || words.takeKeyword("edge") || words.takeKeyword("graph")) {
          attributes();
        } else if (!words.take(";")) {
          statement(graph, depth);
        }
      }
    }

    private void statement(Subgraph graph, int depth) {
      Consumer<Collection<String>> members = depth == 0 ? named -> {} : graph.members::addAll;
      int line = words.line();
      Collection<String> left = subgraph(graph, depth);
      boolean plainNodes = left == null;
      if (left == null) {
        String first = words.id();
        if (words.take("=")) {
          words.id();
          return;
        }
        left = nodeList(first, line);
      }
      members.accept(left);
      while (edgeOperator()) {
        plainNodes = false;
        line = words.line();
        Collection<String> right = subgraph(graph, depth);
        right = right != null ? right : nodeList(words.id(), line);
        members.accept(right);
        draft.expectLinks((long) left.size() * right.size(), line);
        for (String source : left) {
          for (String target : right) {
            draft.link(source, target, line);
          }
        }
        left = right;
      }
      Map<String, String> given = attributes();
      if (plainNodes) {
        for (String node : left) {
          draft.describe(node, line, understand(node, given));
        }
      }
    }

    private boolean edgeOperator() {
      if (words.take("->")) {
        draft.markDirected();
        return true;
      }
      return words.take("--");
    }

    /** Returns the nodes of the subgraph that starts here, or null if none does. */
    private @Nullable Collection<String> subgraph(Subgraph parent, int depth) {
      boolean keyword = words.takeKeyword("subgraph");
      if (!keyword && !words.at("{")) {
        return null;
      }
      Subgraph inner =
          words.at("{")
              ? new Subgraph()
              : parent.named.computeIfAbsent(words.id(), name -> new Subgraph());
      if (words.at("{")) {
        block(inner, depth + 1);
      }
      return inner.members;
    }

    private List<String> nodeList(String first, int line) {
      List<String> nodes = new ArrayList<>(List.of(first));
      while (true) {
        draft.mention(nodes.get(nodes.size() - 1), line);
        while (words.take(":")) {
          words.id();
        }
        if (!words.take(",")) {
          return nodes;
        }
        nodes.add(words.id());
      }
    }

    private Map<String, String> attributes() {
      Map<String, String> given = new LinkedHashMap<>();
      while (words.take("[")) {
        while (!words.take("]")) {
          if (words.take(",") || words.take(";")) {
            continue;
          }
          String key = Names.lower(words.id());
          if (words.take("=")) {
            boolean html = words.at("<");
            String value = words.id();
            if (key.equals("pos") || Attributes.matters(key)) {
              given.put(key, html ? TAG.matcher(value).replaceAll(" ") : value);
            }
          }
        }
      }
      return given;
    }
  }
}
