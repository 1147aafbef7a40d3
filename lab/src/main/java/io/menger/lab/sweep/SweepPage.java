package io.menger.lab.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.internal.Text;
import io.menger.core.internal.options.RunOption;
import io.menger.lab.internal.HtmlPage;
import io.menger.lab.internal.JsonArrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;

/** The data of a sweep's page of charts, which {@code sweep.js} reads. */
final class SweepPage {
  private SweepPage() {}

  static HtmlPage of(
      String title, List<Summary> summaries, Function<SweepPlan.Task, String> rerun) {
    List<Integer> varying = Summary.varying(summaries);
    ObjectNode data = JsonNodeFactory.instance.objectNode();
    List<String> axes = varying.stream().map(Combination.COLUMNS::get).toList();
    data.set("axes", JsonArrays.of(axes));
    ObjectNode fixed = data.putObject("fixed");
    Combination first = summaries.get(0).combination();
    if (!axes.contains("topology")) {
      fixed.put("topology", Text.printable(first.topology()));
    }
    for (RunOption axis : Combination.AXES) {
      boolean telling =
          !first.get(axis).equals(Combination.fallback(axis))
              || EnumSet.of(RunOption.PROTOCOL, RunOption.K, RunOption.SCHEDULER).contains(axis);
      if (telling && !axes.contains(Combination.column(axis))) {
        fixed.put(Combination.column(axis), Text.printable(first.text(axis)));
      }
    }
    ArrayNode lines = data.putArray("combinations");
    for (Summary summary : summaries) {
      List<String> cells = summary.combination().cells();
      ObjectNode line = lines.addObject();
      line.set(
          "values", JsonArrays.of(varying.stream().map(cells::get).map(Text::printable).toList()));
      ResultRow.VERDICTS.forEach(verdict -> line.put(verdict, summary.count(verdict)));
      summary
          .estimates()
          .forEach(
              (name, estimate) ->
                  line.putArray(name).add(estimate.mean()).add(estimate.margin().orElse(null)));
      Summary.Example violated = summary.firsts().get("violated");
      Summary.Example trouble =
          violated != null ? violated : summary.firsts().get(ResultRow.REFUSED);
      if (trouble != null) {
        line.put("detail", trouble.detail());
        line.put("rerun", violated == null ? null : Text.printable(rerun.apply(violated.task())));
      }
    }
    return new HtmlPage(HtmlPage.Kind.SWEEP, title, data);
  }
}
