package io.menger.api.property;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What excuses a skip or a stall. The source sends three broadcasts, of which the settings let two
 * be dropped. The victim lacks some, and every other node delivers all unless a test says
 * otherwise.
 */
class ExcusesTest {
  private static final NodeId SOURCE = NodeId.of("source");
  private static final NodeId RELAY = NodeId.of("relay");
  private static final NodeId VICTIM = NodeId.of("victim");
  private static final NodeId LIAR = NodeId.of("liar");
  private static final NodeId LEFT = NodeId.of("left");
  private static final Payload PAYLOAD = Payload.of("x");
  private static final Delivery FIRST = new Delivery(SOURCE, 1, PAYLOAD);
  private static final Delivery SECOND = new Delivery(SOURCE, 2, PAYLOAD);
  private static final Delivery THIRD = new Delivery(SOURCE, 3, PAYLOAD);

  private final StagedRun staged =
      new StagedRun(
          Topology.of(List.of(SOURCE, RELAY, VICTIM, LIAR), List.of()),
          IdSet.of(LIAR),
          Map.of(SOURCE, Collections.nCopies(3, PAYLOAD)),
          List.of(FIRST, SECOND, THIRD));
  private long droppable = 2;

  private List<String> violations() {
    Retention retention = (run, sent) -> droppable;
    return Stream.of(
            BroadcastProperties.delivery(retention), BroadcastProperties.progress(retention))
        .flatMap(property -> property.violation(staged).stream())
        .toList();
  }

  private void says(NodeId node, Output... said) {
    staged.outputs.put(node, List.of(said));
  }

  private void relayDrops(long upTo) {
    says(RELAY, FIRST, SECOND, THIRD, behind(VICTIM, upTo));
  }

  private void victimShowsAStallAt(long position) {
    staged.lags.put(
        VICTIM, List.of(new Lag(SOURCE, position, 3 - position, IdSet.of(LIAR), position + 1)));
  }

  private static Gap behind(NodeId neighbor, long upTo) {
    return new Gap(Gap.Kind.NEIGHBOR_BEHIND, neighbor, SOURCE, 1, upTo);
  }

  private static Gap firstSkipped(NodeId witness) {
    return new Gap(Gap.Kind.SKIPPED, witness, SOURCE, 1, 1);
  }

  private static Gap firstWithheld(NodeId neighbor) {
    return new Gap(Gap.Kind.WITHHELD, neighbor, SOURCE, 1, 1);
  }

  @Test
  void aStallOnALiarsWordAloneIsNotExcused() {
    says(VICTIM, firstWithheld(LIAR));
    victimShowsAStallAt(0);
    assertThat(violations())
        .containsExactly(
            "node victim never delivered broadcast 1 of source",
            "node victim never delivered broadcast 1 of source, and reported no gap");
    relayDrops(1);
    assertThat(violations()).isEmpty();
  }

  @Test
  void aRealDropExcusesAStallOnlyWithALiarPastRetentionAndIfItIsShown() {
    says(VICTIM);
    relayDrops(1);
    assertThat(violations()).as("not shown").hasSize(2);
    victimShowsAStallAt(0);
    droppable = 0;
    assertThat(violations()).as("within retention").hasSize(2);
    droppable = 1;
    staged.faulty = IdSet.of();
    assertThat(violations()).as("no liar").hasSize(2);
  }

  @Test
  void theDropMustBeOfTheBroadcastThatIsNeededNext() {
    says(VICTIM, FIRST);
    relayDrops(1);
    victimShowsAStallAt(1);
    assertThat(violations()).hasSize(2);
    victimShowsAStallAt(0);
    assertThat(violations()).as("the lag understates the position").hasSize(2);
    victimShowsAStallAt(1);
    relayDrops(2);
    assertThat(violations()).isEmpty();
  }

  @Test
  void aDropThatOnlyALiarMissesExcusesNothing() {
    says(VICTIM);
    victimShowsAStallAt(0);
    says(RELAY, FIRST, SECOND, THIRD, behind(LIAR, 1));
    assertThat(violations()).hasSize(2);
  }

  @Test
  void aNodeThatLostItsLogsEndStandsWhereACorrectNeighbourWithholds() {
    staged.restarts = true;
    relayDrops(1);
    victimShowsAStallAt(0);
    says(VICTIM, FIRST, firstWithheld(RELAY));
    assertThat(violations()).isEmpty();
    says(VICTIM, FIRST, firstWithheld(LIAR));
    assertThat(violations()).as("only the liar says so").hasSize(2);
    says(VICTIM, firstWithheld(RELAY), FIRST);
    assertThat(violations()).as("it has moved on since").hasSize(2);
  }

  @Test
  void aSkipOnAnothersWordNeedsARealDropPastRetention() {
    says(VICTIM, firstSkipped(RELAY), SECOND, THIRD);
    assertThat(violations())
        .containsExactly(
            "node victim never delivered broadcast 1 of source, and reported a gap although no correct node had dropped it");
    relayDrops(1);
    assertThat(violations()).isEmpty();
    droppable = 0;
    assertThat(violations())
        .containsExactly(
            "node victim never delivered broadcast 1 of source, and reported a gap that retention does not excuse");
  }

  @Test
  void aNodeThatSkippedOnALiarsWordCannotVouchForItself() {
    says(VICTIM, firstSkipped(LIAR), behind(RELAY, 1), SECOND, THIRD);
    assertThat(violations()).hasSize(1);
    staged.restarts = true;
    assertThat(violations()).hasSize(1);
  }

  @Test
  void aSlowApplicationMayMissWhatItsOwnNodeDropped() {
    says(RELAY, behind(VICTIM, 1), firstSkipped(RELAY), SECOND, THIRD);
    assertThat(violations()).isEmpty();
    says(VICTIM, firstSkipped(RELAY), SECOND, THIRD);
    assertThat(violations()).isEmpty();
  }

  @Test
  void aDropCountsThoughACrashTookTheBroadcastBeforeTheApplicationSawIt() {
    says(RELAY, behind(VICTIM, 1), firstSkipped(VICTIM), SECOND, THIRD);
    says(VICTIM, firstSkipped(RELAY), SECOND, THIRD);
    assertThat(violations()).hasSize(1);
    staged.restarts = true;
    assertThat(violations()).isEmpty();
  }

  @Test
  void aDropByANodeThatHasLeftCounts() {
    says(VICTIM, firstSkipped(RELAY), SECOND, THIRD);
    says(LEFT, FIRST, behind(RELAY, 1));
    staged.departed = IdSet.of(LEFT);
    assertThat(violations()).isEmpty();
  }
}
