package io.menger.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The state file and the log must fit together, or a node would reuse its numbers. */
class RecoveryTest {
  private static final NodeId A = NodeId.of("a");
  private static final NodeId B = NodeId.of("b");

  private SimulatedDisk stateDisk = new SimulatedDisk();
  private SimulatedDisk logDisk = new SimulatedDisk();

  private Recovery recover() throws IOException {
    return Recovery.of(
        new Owner(A, "broadcast"), stateDisk, "state", logDisk, WritePolicy.real(1 << 30));
  }

  /** Has the node broadcast three, forget two of them, and deliver seven of b's. */
  @BeforeEach
  void run() throws IOException {
    Recovery first = recover();
    List<Payload> own = Stream.of("1", "2", "3").map(Payload::of).toList();
    first.state().store(new StateChange(0, own, Map.of()));
    own.forEach(first.logs().deliveries(A)::append);
    first.logs().flush();
    first.state().store(new StateChange(2, List.of(), Map.of(B, 7L)));
  }

  @Test
  void aNodeWithNoLogBeginsOneWhereItsStateSays() throws IOException {
    logDisk = new SimulatedDisk();
    recover();
    logDisk.loseUnsynced();
    Recovery found = recover();
    assertThat(found.restart()).isEqualTo(new Restart(2, 2, Map.of(B, 7L)));
    assertThat(found.unreleased()).containsExactly(Payload.of("3"));
    assertThat(found.logs().deliveries(A).last()).isEqualTo(2);
    assertThat(found.logs().deliveries(B).last()).isEqualTo(7);
  }

  @Test
  void anotherProtocolIsRefusedWithOrWithoutTheLog() {
    Owner other = new Owner(A, "bracha");
    WritePolicy policy = WritePolicy.real(1);
    assertThatThrownBy(() -> Recovery.of(other, stateDisk, "state", logDisk, policy))
        .hasMessageContaining("was written by broadcast, not by bracha");
    assertThatThrownBy(() -> Recovery.of(other, stateDisk, "state", new SimulatedDisk(), policy))
        .hasMessageContaining("bracha cannot go on from the state file alone");
  }

  @Test
  void aStateFileThatIsBehindTheLogIsRefusedAndNotReplaced() {
    stateDisk = new SimulatedDisk();
    assertThatThrownBy(this::recover).hasMessageContaining("is lost or older than the log");
    assertThat(stateDisk.list()).isEmpty();
  }

  @Test
  void aLogThatLacksOwnBroadcastsIsRefusedWithTheWayOut() {
    logDisk.loseUnsynced();
    assertThatThrownBy(this::recover)
        .hasMessageContaining("lacks this node's own broadcasts 1 to 2. Move that folder away");
  }
}
