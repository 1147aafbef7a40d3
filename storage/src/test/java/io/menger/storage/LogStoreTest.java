package io.menger.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import io.menger.api.SeededRandom;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LogStoreTest {
  private static final NodeId A = NodeId.of("a");
  private static final WritePolicy SMALL = new WritePolicy(1000, 0, 1, 1 << 30);

  private SimulatedDisk disk = new SimulatedDisk();

  private LogStore open() throws IOException {
    return new LogStore(disk, new Owner(A, "p"), Restart.NONE, SMALL);
  }

  private static Payload entry(long number) {
    return Payload.of(("entry " + number).repeat((int) (number % 5)));
  }

  private static void append(Log log, int count) {
    IntStream.range(0, count).forEach(i -> log.append(entry(log.last() + 1)));
  }

  private static void sync(LogStore store) throws IOException {
    Optional<LogStore.Sync> sync = store.nextSync();
    if (sync.isPresent()) {
      sync.get().run();
      sync.get().finish();
    }
  }

  private static List<Long> held(Log log) {
    return LongStream.iterate(log.firstAfter(0), n -> n <= log.last(), log::firstAfter)
        .boxed()
        .toList();
  }

  @Test
  void onDiskAndInMemoryALogAnswersAlike() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      disk = new SimulatedDisk();
      SeededRandom random = new SeededRandom(seed);
      Log real = open().log("x");
      Log model = Storage.inMemory().log("x");
      for (int step = 0; step < 100; step++) {
        int amount = random.nextInt(12);
        long somewhere = random.nextInt((int) model.last() + 3);
        Consumer<Log> change =
            random.pick(
                List.of(
                    log -> append(log, amount),
                    log -> append(log, 3 * amount),
                    log -> log.skipTo(log.last() + amount - 6),
                    log -> log.dropUpTo(somewhere / 3)));
        change.accept(real);
        change.accept(model);
        Function<Log, List<Long>> answers =
            log ->
                List.of(
                    log.last(),
                    log.lastAbsent(),
                    log.firstAfter(somewhere),
                    log.weightAfter(somewhere));
        assertThat(answers.apply(real)).as("seed %s", seed).isEqualTo(answers.apply(model));
      }
      assertThat(held(real)).isEqualTo(held(model));
      random.shuffled(held(real)).forEach(n -> assertThat(real.get(n)).isEqualTo(entry(n)));
      assertThatThrownBy(() -> real.get(real.lastAbsent())).hasMessageContaining("does not hold");
    }
  }

  @Test
  void smallEntriesInGroupsWeighLittleMoreThanTheirFiles() throws IOException {
    LogStore store = new LogStore(disk, new Owner(A, "p"), Restart.NONE, WritePolicy.real(1 << 30));
    Log log = store.log("x");
    for (int i = 0; i < 100; i++) {
      log.appendGroup(Collections.nCopies(Log.MAX_GROUP, Payload.of(new byte[16])));
    }
    store.flush();
    long onDisk = 0;
    for (String file : disk.list()) {
      onDisk += disk.size(file);
    }
    assertThat(log.weightAfter(0)).isBetween(onDisk, onDisk + onDisk / 50);
  }

  @Test
  void whatIsSpareLeavesTheWeightAndGoesWithoutARead() throws IOException {
    for (long weight = 1; weight < 60_000; weight += 997) {
      disk = new SimulatedDisk();
      LogStore store = open();
      Log log = store.log("x");
      append(log, 250);
      store.flush();
      // A file that is read now counts as damaged.
      for (String file : disk.list()) {
        disk.truncate(file, 0);
      }
      long spare = log.lastSpare(weight);
      assertThat(log.groupStart(spare + 1)).isEqualTo(spare + 1);
      log.dropUpTo(spare);
      assertThat(log.weightAfter(0)).isBetween(weight, weight + 5000);
    }
  }

  @Test
  void aCrashTakesAllOfAGroupOrNoneAndTheRestAreKnownAgain() throws IOException {
    int cut = 0;
    for (int seed = 0; seed < 200; seed++) {
      disk = new SimulatedDisk();
      SeededRandom random = new SeededRandom(seed);
      LogStore store = open();
      Log log = store.log("x");
      Log model = Storage.inMemory().log("x");
      for (int i = 0; i < 12; i++) {
        List<Payload> group =
            LongStream.rangeClosed(log.last() + 1, log.last() + 1 + random.nextInt(6))
                .mapToObj(LogStoreTest::entry)
                .toList();
        log.appendGroup(group);
        model.appendGroup(group);
        if (i == 5) {
          log.sync();
          sync(store);
        }
      }
      store.flush();
      disk.tearUnsynced(random);
      Log found = open().log("x");
      cut += found.last() < model.last() ? 1 : 0;
      assertThat(found.last())
          .isGreaterThanOrEqualTo(log.synced())
          .isEqualTo(model.groupEnd(found.last()));
      for (long n : held(found)) {
        assertThat(
                List.of(found.groupStart(n), found.groupEnd(n), found.get(n), found.weightAfter(n)))
            .isEqualTo(
                List.of(
                    model.groupStart(n),
                    model.groupEnd(n),
                    entry(n),
                    model.weightAfter(n) - model.weightAfter(found.last())));
      }
    }
    assertThat(cut).isGreaterThan(50);
  }

  @Test
  void skipsOneAfterAnotherShareAFileAndCostNoEntry() throws IOException {
    LogStore store = open();
    Log log = store.log("x");
    append(log, 3);
    IntStream.range(0, 30_000).forEach(i -> log.skipTo(log.last() + 1));
    store.flush();
    assertThat(disk.list()).hasSizeLessThan(5);
    assertThat(held(open().log("x"))).containsExactly(1L, 2L, 3L);
    assertThat(open().log("x").last()).isEqualTo(30_003);
  }

  @Test
  void skipsBetweenEntriesMakeOnlySoManyFilesEvenAcrossRestarts() throws IOException {
    for (int life = 0; life < 4; life++) {
      LogStore store = open();
      Log log = store.log("x");
      for (int i = 0; i < 200; i++) {
        log.skipTo(log.last() + 1);
        append(log, 1);
      }
      store.flush();
      assertThat(held(log)).hasSizeGreaterThanOrEqualTo(200).endsWith(log.last());
      assertThat(disk.list()).hasSizeLessThanOrEqualTo(SegmentedLog.MAX_SKIPS + 2);
    }
  }

  /** The cut may fall in any write, those of the recovery from the last cut included. */
  @Test
  void powerCutsTakeOnlyAnUnsyncedEnd() throws IOException {
    int shortened = 0;
    for (int seed = 0; seed < 400; seed++) {
      disk = new SimulatedDisk();
      SeededRandom random = new SeededRandom(seed);
      Set<Long> skipped = new HashSet<>();
      long synced = 0;
      long dropped = 0;
      long last = 0;
      for (int life = 0; life < 8; life++) {
        disk.failAfter(random.nextInt(60));
        try {
          LogStore store = open();
          Log log = store.log("x");
          assertThat(log.last()).as("seed %s", seed).isBetween(synced, last);
          shortened += log.last() < last ? 1 : 0;
          skipped.removeIf(number -> number > log.last());
          for (long n = dropped + 1; n <= log.last(); n++) {
            assertThat(skipped.contains(n) || log.get(n).equals(entry(n))).isTrue();
          }
          dropped = Math.min(dropped, log.last());
          while (true) {
            synced = log.synced();
            last = log.last() + 8;
            switch (random.nextInt(8)) {
              case 0 -> {
                skipped.addAll(List.of(log.last() + 1, log.last() + 2));
                log.skipTo(log.last() + 2);
              }
              case 1 -> {
                dropped = Math.max(dropped, log.last() - random.nextInt(10));
                log.dropUpTo(dropped);
              }
              case 2 -> log.sync();
              default -> append(log, random.nextInt(8));
            }
            sync(store);
          }
        } catch (IOException | UncheckedIOException cut) {
          assertThat(cut).hasMessageContaining("No space left");
          disk.tearUnsynced(random);
        }
      }
    }
    assertThat(shortened).isGreaterThan(400);
  }

  @Test
  void aFlipInAnyByteCutsTheLogThereAndChangesNoEntry() throws IOException {
    for (int at = 0; ; at++) {
      disk = new SimulatedDisk();
      LogStore store = open();
      append(store.log("x"), 10);
      store.flush();
      if (!flip(at)) {
        assertThat(at).isGreaterThan(200);
        return;
      }
      LogStore again = open();
      Log log = again.log("x");
      assertThat(log.last()).isLessThan(10);
      assertThat(again.bytesCut()).isPositive();
      append(log, 10 - (int) log.last());
      again.flush();
      Log repaired = open().log("x");
      assertThat(held(repaired)).hasSize(10).allMatch(n -> repaired.get(n).equals(entry(n)));
    }
  }

  /** Flips a bit in that byte of all the log's files together, if there is such a byte. */
  private boolean flip(int at) throws IOException {
    long position = at;
    for (String file : disk.list().stream().filter(name -> !name.equals("label")).toList()) {
      if (position < disk.size(file)) {
        byte flipped = (byte) (disk.read(file, position, 1).get() ^ (1 << (at % 8)));
        disk.write(file, position, ByteBuffer.wrap(new byte[] {flipped}));
        return true;
      }
      position -= disk.size(file);
    }
    return false;
  }

  @Test
  void damageWhileItIsOpenIsAnErrorThatNamesTheFile() throws IOException {
    LogStore store = open();
    append(store.log("x"), 10);
    store.flush();
    flip(25);
    assertThatThrownBy(() -> store.log("x").get(1))
        .hasMessageContaining("the log file '" + LogFolder.keyOf("x"))
        .hasMessageContaining("is damaged");
  }

  @Test
  void whatIsDroppedLeavesTheDisk() throws IOException {
    LogStore store = open();
    Log log = store.log("x");
    for (int round = 0; round < 500; round++) {
      append(log, 20);
      log.dropUpTo(log.last() - 200);
    }
    store.flush();
    assertThat(held(open().log("x"))).hasSizeBetween(200, 200 + 200 / 16 + 1);
  }

  @Test
  void anotherNodesLogAndALaterFormatAreRefused() throws IOException {
    open();
    assertThatThrownBy(
            () -> new LogStore(disk, new Owner(NodeId.of("b"), "p"), Restart.NONE, SMALL))
        .hasMessageEndingWith("belongs to node a, not to node b");
    disk.write("label", "menger log\n".length(), ByteBuffer.wrap(new byte[] {'2'}));
    assertThatThrownBy(this::open).hasMessageEndingWith("has format 2, and this Menger reads 1");
  }

  @Test
  void theVersion1SampleOpens() throws IOException {
    disk.write("label", 0, StandardCharsets.UTF_8.encode("menger log\n1\np\na"));
    disk.write(
        "2d711642b726b04401627ca9fbac32f5-0000000000000007",
        0,
        ByteBuffer.wrap(
            HexFormat.of().parseHex("00000003cf39c623017806000000059c268708736576656e")));
    LogStore store = open();
    assertThat(store.names()).containsExactly("x");
    assertThat(held(store.log("x"))).containsExactly(7L);
    assertThat(store.log("x").get(7)).isEqualTo(Payload.of("seven"));
  }
}
