package io.menger.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StateFileTest {
  private static final NodeId A = NodeId.of("a");
  private static final StateChange SAMPLE_CONTENT =
      new StateChange(
          5, List.of(Payload.of("six"), Payload.of("seven")), Map.of(A, 5L, NodeId.of("b"), 10L));

  private final SimulatedDisk disk = new SimulatedDisk();
  private byte[] sample;

  @BeforeEach
  void copySample() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/state-v1.bin")) {
      sample = in.readAllBytes();
    }
    put(sample);
  }

  private void put(byte[] bytes) throws IOException {
    disk.replace("state", file -> disk.write(file, 0, ByteBuffer.wrap(bytes)));
  }

  private StateFile open() throws IOException {
    return new StateFile(disk, "state", A, 100);
  }

  @Test
  void theVersion1SampleOpens() throws IOException {
    assertThat(open().state.snapshot()).isEqualTo(SAMPLE_CONTENT);
    assertThat(open().state.starts()).isEqualTo(3);
  }

  @Test
  void aWriteThatACrashToreIsIgnored() throws IOException {
    disk.write("state", sample.length, ByteBuffer.wrap(new byte[] {0, 0, 0, 99, 1, 2}));
    assertThat(open().state.snapshot()).isEqualTo(SAMPLE_CONTENT);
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
      put(bytes);
      assertThatThrownBy(this::open)
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is damaged");
      assertThat(disk.read("state", 0, (int) disk.size("state")).array()).isEqualTo(bytes);
    }
  }

  @Test
  void anotherNodesFileIsRefused() {
    assertThatThrownBy(() -> new StateFile(disk, "state", NodeId.of("b"), 0))
        .hasMessageEndingWith("belongs to node a, not to node b");
  }

  @Test
  void afterEachChangeTheFileHoldsTheStateAndStaysSmall() throws IOException {
    StateFile file = open();
    file.rewrite();
    Payload large = Payload.of(new byte[600_000]);
    for (long released = 7; released < 67; released += 3) {
      StateChange change =
          new StateChange(
              released, List.of(large, large, large), Map.of(A, released, NodeId.of("b"), 10L));
      file.store(change);
      assertThat(open().state.snapshot()).isEqualTo(change);
      assertThat(disk.size("state")).isLessThan(6 << 20);
    }
  }

  @Test
  void aPowerCutAtAnyWriteLeavesTheStateAsItWasBeforeOrAfterThatChange() throws IOException {
    for (int seed = 0; seed < 2000; seed++) {
      put(sample);
      StateFile file = open();
      file.rewrite();
      StateChange before = SAMPLE_CONTENT;
      disk.failAfter(seed % 100);
      try {
        for (long released = 6; ; released++) {
          file.store(
              new StateChange(released, List.of(Payload.of("x".repeat(200))), Map.of(A, released)));
          before = file.state.snapshot();
        }
      } catch (IOException cut) {
        disk.failAfter(-1);
        disk.tearUnsynced(new SeededRandom(seed));
      }
      assertThat(open().state.snapshot()).as("seed %s", seed).isIn(before, file.state.snapshot());
    }
  }
}
