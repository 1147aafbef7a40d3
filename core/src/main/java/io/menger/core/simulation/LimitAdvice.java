package io.menger.core.simulation;

import io.menger.api.NodeId;
import io.menger.api.property.Property;
import io.menger.support.LimitGauges;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Says which settings to raise when something never happened and limits have dropped copies. */
final class LimitAdvice {
  private LimitAdvice() {}

  /** A dropped copy cannot break safety, so only eventual properties get the advice. */
  static Verdict addTo(Verdict verdict, List<Property> properties, Outcome outcome) {
    List<String> eventual =
        properties.stream().filter(Property::isEventual).map(Property::name).toList();
    return new Verdict(
        verdict.findings().stream()
            .map(
                finding ->
                    finding.status() == Verdict.Status.VIOLATED
                            && eventual.contains(finding.property())
                        ? advised(finding, outcome)
                        : finding)
            .toList());
  }

  private static Verdict.Finding advised(Verdict.Finding finding, Outcome outcome) {
    SortedMap<String, NodeId> limits = examples(outcome, LimitGauges::inTheWay);
    if (limits.isEmpty()) {
      limits = examples(outcome, LimitGauges::everReached);
    }
    if (limits.isEmpty()) {
      return finding;
    }
    String advice =
        limits.entrySet().stream()
            .map(
                limit ->
                    "The limit %s dropped copies at node %s: raise it."
                        .formatted(limit.getKey(), limit.getValue()))
            .collect(Collectors.joining(" "));
    String detail = finding.detail() + (finding.detail().endsWith(".") ? " " : ". ") + advice;
    return new Verdict.Finding(finding.property(), finding.status(), detail);
  }

  /** Returns each setting with the first correct node that reports it. */
  private static SortedMap<String, NodeId> examples(
      Outcome outcome, Function<Map<String, Long>, List<String>> settingsOf) {
    SortedMap<String, NodeId> examples = new TreeMap<>();
    for (NodeId node : outcome.correct()) {
      settingsOf.apply(gauges(outcome, node)).forEach(name -> examples.putIfAbsent(name, node));
    }
    return examples;
  }

  private static Map<String, Long> gauges(Outcome outcome, NodeId node) {
    try {
      return outcome.gauges(node);
    } catch (RuntimeException e) {
      // A plugin's broken gauges must not cost its author the violation itself.
      return Map.of();
    }
  }
}
