package io.menger.protocols.detector;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.output.Alarm;
import io.menger.core.connectivity.ExploredGraph;
import io.menger.core.connectivity.PathNumber;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Tuple;
import java.util.Locale;
import java.util.Optional;

/**
 * The paper's Figure 1. Its path_number looks only at pairs of explored nodes, so a neighbour that
 * does not exist, and about which nothing more is said, is never noticed.
 */
final class PaperDetector implements Process<Message> {
  private final Context<Message> context;
  private final ExploredGraph top;
  private boolean detect;

  PaperDetector(Context<Message> context) {
    this.context = context;
    this.top = PathNumber.tupleByTuple(context.k(), context.id(), context.neighbors());
  }

  @Override
  public void start() {
    spread(new Tuple(context.id(), context.neighbors()));
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (!(message instanceof Tuple tuple)) {
      return;
    }
    ExploredGraph.Answer verdict = top.add(tuple.source(), tuple.announcement().neighbors());
    if (verdict == ExploredGraph.Answer.ADDED) {
      spread(tuple);
    } else if (verdict.isRefusal() && !detect) {
      detect = true;
      context.output(
          new Alarm(verdict.name().toLowerCase(Locale.ROOT).replace('_', ' '), tuple.source()));
    }
  }

  private void spread(Tuple tuple) {
    context.sendToAll(tuple);
    context.publish(() -> Detector.viewOf(top.tuples()));
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return Optional.of(
        top.neighborsOf(source)
            .map(named -> "It holds the neighbours " + named + ".")
            .orElse("It holds no tuple, and the printed test ignores unexplored nodes."));
  }
}
