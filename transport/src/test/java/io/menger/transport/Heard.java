package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;

/** A listener whose events a test waits for. */
class Heard implements NodeListener<String> {
  final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  final BlockingQueue<String> mistakes = new LinkedBlockingQueue<>();
  private final BlockingQueue<Topology> topologies = new LinkedBlockingQueue<>();

  @Override
  public void onDelivery(NodeId source, long sequence, String payload) {
    events.add(source + "/" + sequence + "/" + payload);
  }

  @Override
  public void onTopology(Topology topology) {
    topologies.add(topology);
  }

  @Override
  public void onGap(Gap gap) {
    if (gap.kind() == Gap.Kind.SKIPPED) {
      events.add("skipped " + gap.source() + "/" + gap.first() + "-" + gap.last());
    }
  }

  @Override
  public void onUnreadable(NodeId source, long sequence, Exception refusal) {
    events.add("unreadable " + source + "/" + sequence);
  }

  @Override
  public void onFailure(Throwable failure) {
    events.add("failure " + failure.getMessage());
  }

  String next() throws InterruptedException {
    return events.take();
  }

  @Override
  public void onMistake(Mistake mistake) {
    mistakes.add(mistake.kind() + ": " + mistake.description());
  }

  String nextFailure() throws InterruptedException {
    String event = next();
    return event.startsWith("failure") ? event : nextFailure();
  }

  String skipGaps() throws InterruptedException {
    String event = next();
    return event.startsWith("skipped") ? skipGaps() : event;
  }

  /** Expects the broadcasts that {@link #send} made, in order and with nothing between. */
  void expect(String source, int first, int last) throws InterruptedException {
    for (int i = first; i <= last; i++) {
      assertThat(next()).isEqualTo(source + "/" + i + "/m" + i);
    }
  }

  Topology topologyWith(Predicate<Topology> wanted) throws InterruptedException {
    while (true) {
      Topology topology = topologies.take();
      if (wanted.test(topology)) {
        return topology;
      }
    }
  }

  /** Broadcasts numbered payloads, and returns the future of the last. */
  static CompletableFuture<Long> send(Node<String> node, int first, int last)
      throws InterruptedException {

    List<CompletableFuture<Long>> futures = new ArrayList<>();
    for (int i = first; i <= last; i++) {
      futures.add(node.broadcast("m" + i));
    }
    return futures.get(last - first);
  }
}
