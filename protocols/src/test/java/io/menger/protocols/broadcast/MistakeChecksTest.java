package io.menger.protocols.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Mistake;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Message;
import org.junit.jupiter.api.Test;

/** At node p with k=1, neighbour a lies. It takes a second neighbour to prove a mistake. */
class MistakeChecksTest {
  private static final NodeId P = NodeId.of("p");

  @Test
  void oneNeighbourCanNeitherStopNorHoldUpASource() {
    LoneProcess p =
        new LoneProcess("p", 1, "a", "b", "c").stored(0).start(new BroadcastProtocol(true));
    p.process.submit(Payload.of("one"));
    p.hear("a", new Message.Ack(P, Long.MAX_VALUE)).settle();
    assertThat(p.take("b")).contains(LoneProcess.copy("p", 1, Payload.of("one")));
    assertThat(p.outputs(Mistake.class)).isEmpty();
    p.hear("b", new Message.Ack(P, 2)).settle();
    assertThat(p.outputs(Mistake.class))
        .extracting(Mistake::kind)
        .containsExactly(Mistake.Kind.STATE_LOST);
  }

  @Test
  void oneNeighbourCannotMakeARosterLookWrong() {
    LoneProcess p =
        new LoneProcess("p", 1, "a", "b", "c")
            .roster("p", "a", "b", "c")
            .start(new BroadcastProtocol(true));
    Message.Ack ack = new Message.Ack(NodeId.of("x"), 1);
    p.hear("a", ack).hear("a", ack).linkDown("a").linkUp("a").hear("a", ack);
    assertThat(p.outputs(Mistake.class)).isEmpty();
    assertThat(p.hear("b", ack).hear("c", ack).outputs(Mistake.class))
        .extracting(Mistake::kind)
        .containsExactly(Mistake.Kind.ROSTER_LACKS_SOURCE);
  }
}
