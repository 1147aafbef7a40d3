package io.menger.benchmarks.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times as groups of horizontal bars on a logarithmic scale, in SVG. */
final class BarChart {
  // Okabe and Ito's palette, which readers with colour blindness can tell apart.
  private static final List<String> COLORS = List.of("#0072b2", "#56b4e9", "#e69f00", "#009e73");
  private static final int WIDTH = 800;
  private static final int LEFT = 210;
  private static final int PLOT = 480;
  private static final int TOP = 62;
  private static final int BAR = 13;
  private static final int GAP = 10;

  private final String title;
  private final List<String> series;
  private final Map<String, List<Estimate>> groups = new LinkedHashMap<>();

  BarChart(String title, String... series) {
    this.title = title;
    this.series = List.of(series);
  }

  /** Adds a group of bars: one time in nanoseconds for each series. */
  void add(String label, Estimate... nanos) {
    groups.put(label, List.of(nanos));
  }

  String title() {
    return title;
  }

  String toSvg() {
    DoubleSummaryStatistics range =
        groups.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Estimate::value)
            .summaryStatistics();
    int low = (int) Math.floor(Math.log10(range.getMin() / 2));
    int high = (int) Math.ceil(Math.log10(range.getMax()));
    int groupHeight = series.size() * BAR + GAP;
    int bottom = TOP + groups.size() * groupHeight;
    StringBuilder svg = new StringBuilder();
    svg.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
            + WIDTH
            + " "
            + (bottom + 26)
            + "\" font-family=\"sans-serif\" font-size=\"11\">\n");
    svg.append(rectangle(0, 0, WIDTH, bottom + 26, "#fff"));
    svg.append(
        text(
            12,
            22,
            "font-size=\"14\" font-weight=\"bold\"",
            title + " (log scale; shorter is faster)"));
    for (int i = 0; i < series.size(); i++) {
      int x = 12 + i * WIDTH / COLORS.size();
      svg.append(rectangle(x, 35, 10, 10, COLORS.get(i)))
          .append(text(x + 15, 44, "", series.get(i)));
    }
    for (int decade = low; decade <= high; decade++) {
      int x = LEFT + PLOT * (decade - low) / (high - low);
      svg.append(rectangle(x, TOP - GAP / 2, 1, bottom - TOP + GAP / 2, "#ddd"));
      svg.append(
          text(x, bottom + 14, "text-anchor=\"middle\"", Figures.time(Math.pow(10, decade))));
    }
    int y = TOP;
    for (Map.Entry<String, List<Estimate>> group : groups.entrySet()) {
      svg.append(
          text(LEFT - 8, y + series.size() * BAR / 2 + 3, "text-anchor=\"end\"", group.getKey()));
      for (int i = 0; i < group.getValue().size(); i++) {
        Estimate nanos = group.getValue().get(i);
        int length = (int) (PLOT * (Math.log10(nanos.value()) - low) / (high - low));
        svg.append(rectangle(LEFT, y + i * BAR, length, BAR - 2, COLORS.get(i)));
        svg.append(text(LEFT + length + 4, y + i * BAR + 9, "", Figures.time(nanos)));
      }
      y += groupHeight;
    }
    return svg.append("</svg>\n").toString();
  }

  private static String rectangle(int x, int y, int width, int height, String color) {
    return "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"%s\"/>\n"
        .formatted(x, y, width, height, color);
  }

  private static String text(int x, int y, String attributes, String content) {
    String escaped = content.replace("&", "&amp;").replace("<", "&lt;");
    return "<text x=\"%s\" y=\"%s\" %s>%s</text>\n".formatted(x, y, attributes, escaped);
  }
}
