package io.menger.api.property;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The promises of a reliable broadcast, judged from each node's {@link Delivery} outputs. */
public final class BroadcastProperties {
  private BroadcastProperties() {}

  /**
   * Returns the promises about correct sources: {@link #safety}, {@link #order}, {@link #delivery}.
   */
  public static List<Property> reliable() {
    return List.of(safety(), order(), delivery());
  }

  /** Nothing is delivered from a node that does not exist, or that a correct source never sent. */
  public static Property safety() {
    return Property.always("safety", run -> run.firstAtCorrectNode(node -> forgery(run, node)));
  }

  /**
   * Each source's broadcasts are delivered once and in order, with no gap left unreported. A
   * skipped range begins with the broadcast that is due.
   */
  public static Property order() {
    return Property.always("order", run -> run.firstAtCorrectNode(node -> disorder(run, node)));
  }

  /** Every correct node delivers every broadcast of every correct source. */
  public static Property delivery() {
    return delivery(Retention.UNBOUNDED);
  }

  /**
   * Is like {@link #delivery()} for what is retained. What is not may be reported as skipped, or be
   * held up as {@link #progress(Retention)} allows. A node may skip on another's word only what a
   * correct node really dropped, which is judged as for a stall.
   */
  public static Property delivery(Retention retention) {
    return Property.eventually("delivery", run -> new Omissions(run, retention).firstLoss());
  }

  /** Every correct node delivers every broadcast of a correct source, or reports it as skipped. */
  public static Property progress() {
    return progress(Retention.UNBOUNDED);
  }

  /**
   * Is like {@link #progress()}, but for the one stall that no protocol can avoid. With faulty
   * nodes, "a correct node dropped it" and "a liar says so" can look the same. So a source may be
   * held up by the node furthest behind it, if that is past retention and shows it in its {@link
   * Lag}, and a correct node really dropped the broadcast that it needs next. The evidence is a
   * {@link Gap.Kind#NEIGHBOR_BEHIND} about a correct neighbour, from a node that had the broadcast.
   */
  public static Property progress(Retention retention) {
    return Property.eventually("progress", run -> new Omissions(run, retention).firstStall());
  }

  /** No two correct nodes deliver different payloads for one broadcast, even a faulty source's. */
  public static Property agreement() {
    return Property.always("agreement", BroadcastProperties::split);
  }

  /** What one correct node delivers, all do, even from a faulty source. */
  public static Property totality() {
    return Property.eventually("totality", BroadcastProperties::leftOut);
  }

  private record Slot(NodeId source, long sequence) {
    Slot(Delivery delivery) {
      this(delivery.source(), delivery.sequence());
    }

    @Override
    public String toString() {
      return "broadcast " + sequence + " of " + source;
    }
  }

  private record Witness(NodeId node, Payload payload) {}

  private static Optional<String> forgery(Run run, NodeId node) {
    for (Delivery delivery : run.outputs(node, Delivery.class)) {
      if (run.faulty().contains(delivery.source())) {
        continue;
      }
      List<Payload> sent = run.inputs().getOrDefault(delivery.source(), List.of());
      long sequence = delivery.sequence();
      Payload truth =
          sequence >= 1 && sequence <= sent.size() ? sent.get((int) sequence - 1) : null;
      if (!delivery.payload().equals(truth)) {
        String fact =
            truth != null
                ? "which was " + truth
                : run.topology().contains(delivery.source())
                    ? "which was never sent"
                    : "but that node does not exist";
        return Optional.of(
            "node %s delivered %s as %s, %s"
                .formatted(node, delivery.payload(), new Slot(delivery), fact));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> disorder(Run run, NodeId node) {
    Map<NodeId, Long> last = new HashMap<>();
    for (Output output : run.outputs(node)) {
      if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        long due = last.getOrDefault(gap.source(), 0L) + 1;
        if (gap.first() != due || gap.last() < due) {
          return Optional.of(
              "node %s skipped broadcasts %s to %s of %s when %s was due"
                  .formatted(node, gap.first(), gap.last(), gap.source(), due));
        }
        last.put(gap.source(), gap.last());
      } else if (output instanceof Delivery delivery) {
        long due = last.merge(delivery.source(), 1L, Long::sum);
        if (delivery.sequence() != due) {
          return Optional.of(
              "node " + node + " delivered " + new Slot(delivery) + " when " + due + " was due");
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> split(Run run) {
    Map<Slot, Witness> first = firstDeliveries(run);
    for (NodeId node : run.correct()) {
      for (Delivery delivery : run.outputs(node, Delivery.class)) {
        Slot slot = new Slot(delivery);
        Witness other = requireNonNull(first.get(slot));
        if (!other.payload().equals(delivery.payload())) {
          return Optional.of(
              "node %s delivered %s as %s, but node %s delivered %s"
                  .formatted(node, delivery.payload(), slot, other.node(), other.payload()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> leftOut(Run run) {
    Map<Slot, Witness> first = firstDeliveries(run);
    for (NodeId node : run.correct()) {
      Set<Slot> delivered = slots(run, node);
      for (Map.Entry<Slot, Witness> entry : first.entrySet()) {
        if (!delivered.contains(entry.getKey())) {
          return Optional.of(
              "node %s never delivered %s, though node %s did"
                  .formatted(node, entry.getKey(), entry.getValue().node()));
        }
      }
    }
    return Optional.empty();
  }

  private static Set<Slot> slots(Run run, NodeId node) {
    return run.outputs(node, Delivery.class).stream().map(Slot::new).collect(Collectors.toSet());
  }

  private static Map<Slot, Witness> firstDeliveries(Run run) {
    Map<Slot, Witness> first = new LinkedHashMap<>();
    for (NodeId node : run.correct()) {
      for (Delivery delivery : run.outputs(node, Delivery.class)) {
        first.putIfAbsent(new Slot(delivery), new Witness(node, delivery.payload()));
      }
    }
    return first;
  }
}
