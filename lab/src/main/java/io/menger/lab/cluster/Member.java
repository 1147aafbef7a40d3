package io.menger.lab.cluster;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.StopKind;
import io.menger.transport.internal.host.Traffic;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One node of a cluster, in this JVM or in another, and what passes between it and the cluster. */
interface Member {
  /** Returns how neighbours reach it, once it listens. */
  CompletableFuture<Contact> contact();

  /** Carries out an order, after all earlier ones, and returns how things stand then. */
  CompletableFuture<Status> obey(Order order);

  /** A member's loopback port, and its certificate in Base64. */
  record Contact(NodeId id, int port, String certificate) {}

  /** What to do, with whichever of the other parts its verb needs. */
  record Order(
      Verb verb, @Nullable Contact neighbor, @Nullable IdSet neighbors, @Nullable StopKind ending) {
    static Order to(Verb verb) {
      return new Order(verb, null, null, null);
    }
  }

  enum Verb {
    LINK,
    UNLINK,
    /** Take these nodes as the configured neighbours, whether they are running or not. */
    CONFIGURE,
    START,
    /** Stop with this ending, until the next start. */
    STOP,
    PROBE,
    /** Fire the timers that are due, and hold what they send. */
    BEGIN_ROUND,
    /** Send what belongs to the round. */
    RELEASE,
    /** Take no more steps. */
    SILENCE,
    /** Add the report to the status, and take no more steps. */
    REPORT
  }

  /**
   * How things stand.
   *
   * @param results outputs and view changes so far
   * @param waitsForRound whether a timer or a message waits for another round
   * @param lost the links that were up and are not now, each with the reason
   * @param refusal why the latest attempt to connect failed
   * @param failure what the process threw
   */
  record Status(
      Traffic traffic,
      long results,
      boolean waitsForRound,
      Map<NodeId, String> lost,
      @Nullable String refusal,
      @Nullable Failure failure,
      @Nullable Report report) {}

  /** An exception in a plugin. If {@code badInput}, the plugin only refused the user's input. */
  record Failure(String text, boolean badInput) {}

  /** A node's final state. A faulty node reports only its behaviour. */
  record Report(
      List<Output> outputs,
      View view,
      Map<String, Long> gauges,
      List<Lag> lags,
      @Nullable String behavior) {
    static final Report NONE = new Report(List.of(), View.EMPTY, Map.of(), List.of(), null);
  }
}
