package io.menger.lab.analysis;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.formats.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An analysis in plain words. */
final class AnalysisText {
  private static final int MOST_NAMES = 8;
  private static final int MOST_LINKS = 200;
  private static final int MOST_COMPONENTS = 20;

  private final Analysis analysis;
  private final Network network;
  private final List<String> lines = new ArrayList<>();

  private AnalysisText(Analysis analysis) {
    this.analysis = analysis;
    this.network = analysis.network();
  }

  /** Returns the lines, given the name of the file that the network was written to. */
  static List<String> of(Analysis analysis, Optional<String> file) {
    AnalysisText text = new AnalysisText(analysis);
    analysis.modification().ifPresent(text::modification);
    text.section(
        "Network", List.of(text.network + file.map(name -> ", written to " + name).orElse("")));
    text.section("Connectivity", text.weakness());
    text.section("Survives", text.tolerances());
    analysis.between().ifPresent(text::paths);
    analysis.components().ifPresent(text::components);
    analysis.leastRange().ifPresent(text::leastRange);
    if (analysis.modification().isEmpty()
        && analysis.between().isEmpty()
        && analysis.components().isEmpty()
        && analysis.leastRange().isEmpty()) {
      text.advice();
    }
    return text.lines;
  }

  private void section(String heading, List<String> rows) {
    for (int i = 0; i < rows.size(); i++) {
      lines.add("%-14s%s".formatted(i == 0 ? heading : "", rows.get(i)));
    }
  }

  private void modification(Analysis.Modification modification) {
    section("Input", List.of(modification.input().toString()));
    if (!(modification instanceof Analysis.Hardened hardened)) {
      int dropped = modification.input().ids().size() - network.ids().size();
      section(
          "Kept",
          List.of(
              "the largest "
                  + modification.wanted()
                  + "-connected part, which leaves out "
                  + Text.count(dropped, "node")));
      return;
    }
    List<Edge> added = hardened.added();
    if (added.isEmpty()) {
      section("Added", List.of("no links: it is " + modification.wanted() + "-connected already"));
      return;
    }
    List<String> rows = new ArrayList<>();
    rows.add(
        "%s to make it %s-connected (lower bound %s)"
            .formatted(
                Text.count(added.size(), "link"), modification.wanted(), hardened.lowerBound()));
    added.stream().limit(MOST_LINKS).map(this::link).forEach(rows::add);
    if (added.size() > MOST_LINKS) {
      rows.add("and " + (added.size() - MOST_LINKS) + " more, which --json lists");
    }
    section("Added", rows);
  }

  private String link(Edge link) {
    String ends = network.describe(link.low()) + " - " + network.describe(link.high());
    return network
        .position(link.low())
        .filter(from -> network.isGeographic())
        .flatMap(from -> network.position(link.high()).map(to -> network.distance(from, to)))
        .map(km -> String.format(Locale.ROOT, "%s, %,.0f km", ends, km))
        .orElse(ends);
  }

  private List<String> weakness() {
    if (analysis.cut().isEmpty()) {
      return List.of(analysis.connectivity() + ": every two nodes are linked, so no loss cuts it");
    }
    List<NodeId> cut = analysis.cut().get();
    List<List<NodeId>> parts = analysis.parts();
    List<NodeId> lost = parts.stream().skip(1).flatMap(List::stream).toList();
    String cause =
        cut.isEmpty()
            ? "it is in " + Text.count(parts.size(), "separate part")
            : "a smallest cut is " + listed(cut, cut.size());
    String effect =
        cut.isEmpty()
            ? "outside the largest"
            : cut.size() == 1 ? "cut off without it" : "cut off without them";
    return List.of(
        analysis.connectivity() + ": " + cause,
        Text.count(lost.size(), "node")
            + (lost.size() == 1 ? " is " : " are ")
            + effect
            + ": "
            + listed(lost, MOST_NAMES));
  }

  private String listed(List<NodeId> nodes, int most) {
    List<String> names =
        new ArrayList<>(nodes.stream().limit(most).map(network::describe).toList());
    if (nodes.size() > most) {
      names.add(String.format(Locale.ROOT, "%,d more", nodes.size() - most));
    }
    String last = names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " and " + last;
  }

  private List<String> tolerances() {
    Map<Integer, List<String>> byLiars = new TreeMap<>(Comparator.reverseOrder());
    analysis
        .tolerates()
        .forEach((name, k) -> byLiars.computeIfAbsent(k, unused -> new ArrayList<>()).add(name));
    List<String> rows = new ArrayList<>();
    byLiars.forEach(
        (k, names) -> {
          String liars =
              k < 0
                  ? "cannot run even with no liar"
                  : (k == 0 ? "no liar" : Text.count(k, "liar")) + " (k=" + k + ")";
          rows.add(liars + ": " + String.join(", ", names));
        });
    return rows;
  }

  private void paths(Analysis.Paths between) {
    List<String> rows = new ArrayList<>();
    rows.add(
        "%s from %s to %s"
            .formatted(
                Text.count(between.paths().size(), "disjoint path"),
                network.describe(between.from()),
                network.describe(between.to())));
    for (List<NodeId> path : between.paths()) {
      rows.add(path.stream().map(network::describe).collect(Collectors.joining(" - ")));
    }
    section("Paths", rows);
  }

  private void components(Analysis.Subgraphs components) {
    List<List<NodeId>> parts = components.members();
    String kind = components.wanted() + "-connected part";
    if (parts.isEmpty()) {
      section("Components", List.of("it has no " + kind));
      return;
    }
    List<String> rows = new ArrayList<>();
    rows.add(
        String.format(
            Locale.ROOT,
            "%s, with %,d of the %s",
            Text.count(parts.size(), "maximal " + kind),
            parts.stream().flatMap(List::stream).distinct().count(),
            Text.count(network.ids().size(), "node")));
    parts.stream()
        .limit(MOST_COMPONENTS)
        .forEach(
            part -> rows.add(Text.count(part.size(), "node") + ": " + listed(part, MOST_NAMES)));
    if (parts.size() > MOST_COMPONENTS) {
      rows.add(
          String.format(
              Locale.ROOT, "and %,d more, which --json lists", parts.size() - MOST_COMPONENTS));
    }
    section("Components", rows);
  }

  private void leastRange(Analysis.LeastRange least) {
    String liars = Text.count(least.k(), "liar");
    section(
        "Least range",
        List.of(
            "%s to survive %s (connectivity %s)"
                .formatted(range(least.explorer()), liars, 2 * least.k() + 1),
            "%s for detector to notice %s (connectivity %s)"
                .formatted(
                    range(least.detector()), least.k() == 1 ? "it" : "them", least.k() + 1)));
  }

  private String range(OptionalDouble range) {
    return range.isEmpty()
        ? "none, as the nodes are too few"
        : BigDecimal.valueOf(range.getAsDouble()).stripTrailingZeros().toPlainString()
            + (network.isGeographic() ? " km" : "");
  }

  private void advice() {
    int needed = 3;
    if (analysis.connectivity() < needed && network.ids().size() > needed) {
      section(
          "To mend",
          List.of(
              "explorer needs connectivity 3 to survive a liar",
              "--harden 3 finds links to add, and --largest 3 the part that has it"));
    }
  }
}
