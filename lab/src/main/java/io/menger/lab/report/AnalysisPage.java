package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.formats.Network;
import io.menger.lab.analysis.Analysis;
import io.menger.lab.internal.HtmlPage;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The data of an analysis's page, which {@code analysis.js} reads. */
final class AnalysisPage {
  private AnalysisPage() {}

  static HtmlPage of(String title, Analysis analysis) {
    // With --largest the whole input is drawn, so that the reader sees what was dropped.
    Network drawn =
        analysis.modification().orElse(null) instanceof Analysis.Largest largest
            ? largest.input()
            : analysis.network();
    ObjectNode data = JsonNodeFactory.instance.objectNode().put("headline", headline(analysis));
    data.put("size", drawn.toString());
    ObjectNode graph = GraphJson.of(drawn);
    data.set("graph", graph);
    BiConsumer<ArrayNode, Stream<NodeId>> add =
        (array, nodes) ->
            nodes.limit(graph.path("nodes").size()).map(drawn::vertex).forEach(array::add);
    add.accept(data.putArray("cut"), analysis.cut().orElse(List.of()).stream());
    add.accept(data.putArray("cutOff"), analysis.parts().stream().skip(1).flatMap(List::stream));
    add.accept(
        data.putArray("dropped"),
        drawn.ids().stream().filter(node -> analysis.network().vertex(node) < 0));
    add.accept(
        data.putArray("ends"),
        analysis.between().stream().flatMap(p -> Stream.of(p.from(), p.to())));
    ArrayNode paths = data.putArray("paths");
    analysis.between().stream()
        .flatMap(between -> between.paths().stream())
        .forEach(path -> add.accept(paths.addArray(), path.stream()));
    ArrayNode added = data.putArray("added");
    analysis
        .added()
        .forEach(link -> add.accept(added.addArray(), Stream.of(link.low(), link.high())));
    ArrayNode components = data.putArray("components");
    analysis.components().stream()
        .filter(any -> GraphJson.isDrawable(drawn))
        .flatMap(found -> found.members().stream())
        .forEach(part -> add.accept(components.addArray(), part.stream()));
    sections(analysis, data.putArray("sections"));
    return new HtmlPage(HtmlPage.Kind.ANALYSIS, title, data);
  }

  private static String headline(Analysis analysis) {
    String subject =
        analysis
            .modification()
            .map(
                modification ->
                    modification instanceof Analysis.Largest
                        ? "The part that is kept"
                        : "With "
                            + Text.count(analysis.added().size(), "link")
                            + " added, the network")
            .orElse("The network");
    int liars = analysis.tolerates().getOrDefault("explorer", 0);
    return analysis.connectivity() == 0
        ? subject + " is disconnected"
        : "%s has connectivity %s, so explorer survives %s"
            .formatted(
                subject,
                analysis.connectivity(),
                liars == 0 ? "no liar" : Text.count(liars, "liar"));
  }

  /** Gives the page the words that the terminal gets: rows, some with a heading before them. */
  private static void sections(Analysis analysis, ArrayNode sections) {
    ArrayNode rows = sections.arrayNode();
    for (String line : analysis.describe()) {
      String[] headingAndRow = line.split(" {2,}", 2);
      if (!headingAndRow[0].isEmpty()) {
        rows = sections.addObject().put("heading", headingAndRow[0]).putArray("rows");
      }
      rows.add(Text.printable(headingAndRow[1]));
    }
  }
}
