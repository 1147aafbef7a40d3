package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFileTest {
  private static final NodeId A = NodeId.of("a");
  private static final Ledger.Entry SAMPLE_CONTENT =
      new Ledger.Entry(
          5, List.of(Payload.of("six"), Payload.of("seven")), Map.of(A, 5L, NodeId.of("b"), 10L));

  private Path file;
  private byte[] sample;

  @BeforeEach
  void copySample(@TempDir Path folder) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/state-v1.bin")) {
      sample = in.readAllBytes();
    }
    file = Files.write(folder.resolve("a.state"), sample);
  }

  private Ledger reopen() throws IOException {
    StateFile state = StateFile.open(file, A);
    state.close();
    return state.ledger();
  }

  @Test
  void theVersion1SampleOpens() throws IOException {
    assertThat(reopen().snapshot()).isEqualTo(SAMPLE_CONTENT);
    assertThat(reopen().starts()).isEqualTo(3);
  }

  @Test
  void aWriteThatACrashToreIsIgnored() throws IOException {
    Files.write(file, new byte[] {0, 0, 0, 99, 1, 2}, StandardOpenOption.APPEND);
    assertThat(reopen().snapshot()).isEqualTo(SAMPLE_CONTENT);
  }

  @Test
  void aFlipInAnyByteAndEveryTruncationIsAClearErrorThatLeavesTheFileAlone() throws IOException {
    List<byte[]> damaged = new ArrayList<>();
    for (int at = 0; at < sample.length; at++) {
      byte[] flipped = sample.clone();
      flipped[at] ^= (byte) (1 << (at % 8));
      damaged.add(flipped);
    }
    IntStream.range(0, sample.length).forEach(length -> damaged.add(Arrays.copyOf(sample, length)));
    for (byte[] bytes : damaged) {
      Files.write(file, bytes);
      assertThatThrownBy(this::reopen)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is damaged");
      assertThat(file).hasBinaryContent(bytes);
    }
  }

  @Test
  void anotherNodesFileOrOneInUseIsRefused() throws IOException {
    assertThatThrownBy(() -> StateFile.open(file, NodeId.of("b")))
        .hasMessageEndingWith("belongs to node a, not to node b");
    StateFile held = StateFile.open(file, A);
    assertThatThrownBy(this::reopen).hasMessageEndingWith("is in use by a running node");
    held.close();
  }

  @Test
  void afterEachAppendTheFileHoldsTheLedgerAndStaysSmall() throws Exception {
    StateFile state = StateFile.open(file, A);
    Payload large = Payload.of(new byte[600_000]);
    for (long released = 7; released < 67; released += 3) {
      Ledger.Entry entry =
          new Ledger.Entry(
              released, List.of(large, large, large), Map.of(A, released, NodeId.of("b"), 10L));
      state.ledger().apply(entry);
      state.append(entry);
      try (FileChannel in = FileChannel.open(file)) {
        assertThat(StateFormat.read(in).snapshot()).isEqualTo(entry);
        assertThat(in.size()).isLessThan(10 << 20);
      }
    }
    state.close();
  }

  @Test
  void anOwnBroadcastIsKeptUntilBothTheNetworkAndTheListenerHaveIt() throws IOException {
    Ledger ledger = reopen();
    assertThat(ledger.forgettable(7, Map.of())).isEqualTo(5);
    assertThat(ledger.forgettable(7, Map.of(A, 6L))).isEqualTo(6);
    assertThat(ledger.forgettable(6, Map.of(A, 7L))).isEqualTo(6);
  }
}
