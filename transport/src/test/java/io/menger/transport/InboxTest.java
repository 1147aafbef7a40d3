package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InboxTest {
  private static final NodeId SELF = NodeId.of("self");
  private static final NodeId SOURCE = NodeId.of("source");
  private static final long TEN_DELIVERIES = 10 * Ledger.weightOf(Payload.of("x"));

  @TempDir Path folder;

  private static List<Output> deliveries(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .<Output>mapToObj(i -> new Delivery(SOURCE, i, Payload.of("x")))
        .toList();
  }

  private static Gap skipped(long first, long last) {
    return new Gap(Gap.Kind.SKIPPED, SELF, SOURCE, first, last);
  }

  private static List<Output> drain(Inbox inbox) throws Exception {
    inbox.end();
    List<Output> all = new ArrayList<>();
    for (List<Output> events = inbox.take(); !events.isEmpty(); events = inbox.take()) {
      all.addAll(events);
    }
    return all;
  }

  @Test
  void aBacklogComesBackFromDiskInOrderAndLeavesNoFile() throws Exception {
    Inbox inbox = new Inbox(SELF, folder, TEN_DELIVERIES, 100);
    List<Output> events = new ArrayList<>(deliveries(4, 95));
    events.add(0, skipped(1, 3));
    events.forEach(inbox::add);
    assertThat(drain(inbox)).isEqualTo(events);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void whatExceedsTheDiskLimitBecomesOneGapInItsPlace() throws Exception {
    Inbox inbox = new Inbox(SELF, folder, TEN_DELIVERIES, 2);
    deliveries(1, 50).forEach(inbox::add);
    assertThat(inbox.take()).isEqualTo(deliveries(1, 10));
    deliveries(51, 52).forEach(inbox::add);
    assertThat(drain(inbox))
        .isEqualTo(
            Stream.of(deliveries(11, 20), List.of(skipped(21, 50)), deliveries(51, 52))
                .flatMap(List::stream)
                .toList());
  }

  @Test
  void whatCannotBeWrittenBecomesAGap() throws Exception {
    Inbox inbox = new Inbox(SELF, folder.resolve("absent"), TEN_DELIVERIES, 2);
    deliveries(1, 21).forEach(inbox::add);
    assertThat(drain(inbox)).containsExactly(skipped(1, 20), deliveries(21, 21).get(0));
  }
}
