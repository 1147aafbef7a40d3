package io.menger.api.property;

import io.menger.api.output.Alarm;
import io.menger.api.output.View;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The promises of topology discovery, judged from each node's {@link View} and {@link Alarm}s.
 *
 * <p>No algorithm can keep two faulty nodes from inventing or hiding an edge between them, so such
 * an edge is never judged.
 */
public final class DiscoveryProperties {
  private DiscoveryProperties() {}

  /**
   * Returns the promises of the strong problem, which hold whatever the faulty nodes do.
   *
   * <ul>
   *   <li>safety: no view has a fake node, a false edge with a correct end, or a false
   *       neighbourhood for a correct node;
   *   <li>termination: every correct node accepts every correct node's neighbourhood;
   *   <li>completeness: every view has every node, and every edge between two correct nodes.
   * </ul>
   */
  public static List<Property> strong() {
    return List.of(
        Property.always("safety", run -> inEveryView(run, ViewFaults::falsehood)),
        Property.eventually("termination", run -> inEveryView(run, ViewFaults::unlearntNode)),
        Property.eventually("completeness", run -> inEveryView(run, ViewFaults::missingStrong)));
  }

  /**
   * Returns the promises of the weak problem, in which an alarm excuses the views.
   *
   * <ul>
   *   <li>safety and termination: as for {@link #strong()}, unless a correct node raised an alarm;
   *   <li>validity: an alarm is raised only if some node is faulty;
   *   <li>completeness: without an alarm, every view has every node and every edge with a correct
   *       end.
   * </ul>
   */
  public static List<Property> weak() {
    return List.of(
        Property.eventually("safety", run -> unlessDetected(run, ViewFaults::falsehood)),
        validity(),
        Property.eventually("termination", run -> unlessDetected(run, ViewFaults::unlearntNode)),
        Property.eventually("completeness", run -> unlessDetected(run, ViewFaults::missingWeak)));
  }

  /**
   * Returns the promises of {@link #strong()} for a graph that changes. Views may be stale for a
   * while, so they are judged at the end, against the final graph. A faulty node that only k
   * correct nodes can vouch for, as when it never gave its name, may be missing.
   */
  public static List<Property> strongAfterChanges() {
    return List.of(
        Property.eventually("safety", run -> inEveryView(run, ViewFaults::falsehood)),
        Property.eventually("termination", run -> inEveryView(run, ViewFaults::unlearntNode)),
        Property.eventually("completeness", run -> inEveryView(run, ViewFaults::missingVouched)));
  }

  /**
   * Returns the promises of {@link #weak()} for a graph that changes. Two ends of a link may then
   * disagree without either lying, so completeness is that of {@link #strongAfterChanges()}. A view
   * that reports unanswered ports admits that it is provisional, and may hold a fake node; without
   * a faulty node no port stays unanswered.
   */
  public static List<Property> weakAfterChanges() {
    return List.of(
        Property.eventually("safety", run -> unlessDetected(run, ViewFaults::provisionalFalsehood)),
        validity(),
        Property.eventually("termination", run -> unlessDetected(run, ViewFaults::unlearntNode)),
        Property.eventually(
            "completeness", run -> unlessDetected(run, ViewFaults::missingVouched)));
  }

  /** An alarm is raised only if some node is faulty. */
  public static Property validity() {
    return Property.always("validity", DiscoveryProperties::falseAlarm);
  }

  private static Optional<String> falseAlarm(Run run) {
    if (!run.faulty().isEmpty()) {
      return Optional.empty();
    }
    return run.firstAtCorrectNode(
        node ->
            run.outputs(node, Alarm.class).stream()
                .findFirst()
                .map(
                    alarm ->
                        "node %s raised an alarm (%s at %s), but no node is faulty"
                            .formatted(node, alarm.reason(), alarm.subject())));
  }

  private static Optional<String> unlessDetected(
      Run run, BiFunction<ViewFaults, View, Optional<String>> test) {
    return run.detected() ? Optional.empty() : inEveryView(run, test);
  }

  private static Optional<String> inEveryView(
      Run run, BiFunction<ViewFaults, View, Optional<String>> test) {
    ViewFaults faults = new ViewFaults(run);
    return run.firstAtCorrectNode(
        node -> test.apply(faults, run.view(node)).map(fault -> "node " + node + " " + fault));
  }
}
