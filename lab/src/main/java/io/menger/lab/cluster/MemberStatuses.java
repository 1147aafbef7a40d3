package io.menger.lab.cluster;

import static java.util.Objects.requireNonNull;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.transport.internal.host.Traffic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What every member answered to one order. The answers were given at different moments. */
record MemberStatuses(SortedMap<NodeId, Member.Status> answers) {
  static final MemberStatuses NONE = new MemberStatuses(new TreeMap<>());

  private Member.Status of(NodeId node) {
    return requireNonNull(answers.get(node));
  }

  /** Returns the counters of one end of a link, or null if it is down there. */
  Traffic.@Nullable Link link(NodeId at, NodeId to) {
    return of(at).traffic().links().get(to);
  }

  /** Returns whether a link is up at both ends, or has been lost at both. */
  boolean isSettled(Edge edge) {
    return (link(edge.low(), edge.high()) != null && link(edge.high(), edge.low()) != null)
        || (loss(edge.low(), edge.high()).isPresent() && loss(edge.high(), edge.low()).isPresent());
  }

  Optional<String> loss(NodeId at, NodeId to) {
    return Optional.ofNullable(of(at).lost().get(to));
  }

  /** Returns whether each end of a link has taken as many messages as the other has sent. */
  boolean isEmpty(Edge edge) {
    Traffic.Link low = link(edge.low(), edge.high());
    Traffic.Link high = link(edge.high(), edge.low());
    return (low == null || high == null)
        ? isSettled(edge)
        : low.sent() == high.received() && high.sent() == low.received();
  }

  /**
   * Returns whether nothing will ever happen again. Counters only grow, so if two sets of answers
   * in a row read the same, all of them held at once between the two (Mattern's four-counter
   * method).
   */
  boolean isQuietSince(MemberStatuses earlier, List<Edge> edges) {
    return edges.stream().allMatch(this::isEmpty)
        && answers.keySet().equals(earlier.answers.keySet())
        && answers.keySet().stream()
            .allMatch(
                node ->
                    of(node).traffic().idle()
                        && of(node).traffic().equals(earlier.of(node).traffic()));
  }

  long sum(Predicate<NodeId> nodes, ToLongFunction<Member.Status> figure) {
    return answers.keySet().stream().filter(nodes).map(this::of).mapToLong(figure).sum();
  }

  long steps() {
    return sum(node -> true, status -> status.traffic().steps());
  }

  <T> Optional<T> first(Function<Member.Status, @Nullable T> part) {
    return answers.values().stream().map(part).filter(Objects::nonNull).findFirst();
  }
}
