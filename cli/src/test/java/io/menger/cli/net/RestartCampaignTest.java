package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.SeededRandom;
import io.menger.core.generator.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Daemons with 128 MB heaps and default settings lose nothing, whatever happens to them. {@code
 * -Dsoak.protocol=bulk} has them run that.
 */
@Tag("soak")
@Timeout(1800)
class RestartCampaignTest {
  private static final long ENDLESS = Integer.MAX_VALUE;

  @TempDir Path folder;
  private DaemonNetwork net;

  private void init(String topology) throws IOException {
    net =
        new DaemonNetwork(
            Daemon.init(
                Generators.topology(topology),
                1,
                System.getProperty("soak.protocol", "broadcast"),
                folder));
  }

  private void start(Collection<String> ids) throws Exception {
    for (String id : ids) {
      net.start(id);
    }
    for (String id : ids) {
      net.daemon(id).await(Daemon.is("ready"));
    }
  }

  @AfterEach
  void stopAll() {
    net.close();
  }

  @Test
  void aHundredKillsStopsAndPausesOfAnySubset() throws Exception {
    init("prism:m=3");
    List<String> sources = List.of("0", "2", "4");
    start(net.configs.keySet());
    sources.forEach(source -> net.feed(source, ENDLESS, 0));
    SeededRandom random = new SeededRandom(Long.getLong("soak.seed", 1));
    Map<String, Integer> counts = new TreeMap<>();
    for (int round = 0; round < 100; round++) {
      Thread.sleep(random.nextInt(2500));
      net.audit.assertNoFault();
      List<String> victims =
          random
              .shuffled(net.configs.keySet())
              .subList(0, random.pick(List.of(1, 1, 1, 2, 2, 3, 4, 5, 6)));
      String signal = random.pick(List.of("KILL", "TERM", "STOP"));
      counts.merge(signal + (victims.size() == 6 ? " of all" : ""), 1, Integer::sum);
      for (String id : victims) {
        net.daemon(id).signal(signal);
      }
      Thread.sleep(random.nextInt(1000));
      for (String id : victims) {
        if (signal.equals("STOP")) {
          net.daemon(id).signal("CONT");
        } else {
          assertThat(net.awaitEnd(id)).isEqualTo(signal.equals("KILL") ? 137 : 0);
        }
      }
      if (!signal.equals("STOP")) {
        start(victims);
        victims.stream().filter(sources::contains).forEach(id -> net.feed(id, ENDLESS, 0));
      }
    }
    long total = net.finish();
    System.out.printf(
        "%s: all six delivered %,d broadcasts, with %,d repeats%n",
        counts, total, net.audit.repeats());
    assertThat(total).isGreaterThan(100_000);
  }

  @Test
  void aNodeDownForAMillionBroadcastsCatchesUpWhileTheSourceKeepsSending() throws Exception {
    init("prism:m=3");
    start(List.of("0", "1", "2", "3", "5"));
    net.feed("0", ENDLESS, 0);
    net.audit.await("0", "0", 1_000_000);
    long began = System.nanoTime();
    start(List.of("4"));
    while (net.audit.position("4", "0") + 1000 < net.audit.position("0", "0")) {
      net.audit.await("4", "0", net.audit.position("0", "0"));
    }
    System.out.printf(
        "caught up at %,d after %d s%n",
        net.audit.position("4", "0"), (System.nanoTime() - began) / 1_000_000_000);
    assertThat(net.finish()).isGreaterThan(1_000_000);
  }

  @Test
  void aNodeWhoseLinksCarry20KilobytesASecondLosesNothing() throws Exception {
    init("complete:n=4");
    List<Cable> cables = new ArrayList<>();
    try {
      for (String caller : List.of("0", "1", "2")) {
        cables.add(new Cable(net.configs.get(caller), net.configs.get("3")));
      }
      cables.forEach(cable -> cable.throttle(20_000));
      start(net.configs.keySet());
      net.feed("0", 30_000, 0);
      net.audit.await("1", "0", 30_000);
      assertThat(net.audit.position("3", "0")).isLessThan(15_000);
      assertThat(net.finish()).isEqualTo(30_000);
    } finally {
      for (Cable cable : cables) {
        cable.close();
      }
    }
  }

  @Test
  void aNodePausedForTwentySecondsAtFullSpeedLosesNothing() throws Exception {
    init("complete:n=4");
    start(net.configs.keySet());
    net.feed("0", ENDLESS, 0);
    net.audit.await("3", "0", 1000);
    net.daemon("3").signal("STOP");
    Thread.sleep(20_000);
    assertThat(net.audit.position("0", "0") - net.audit.position("3", "0")).isGreaterThan(20_000);
    net.daemon("3").signal("CONT");
    net.finish();
  }

  /** A limit on the size of files fails writes as a full disk does. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "3"})
  void aFullDiskStopsANodeAndLosesNothing(String victim) throws Exception {
    init("complete:n=4");
    start(net.configs.keySet().stream().filter(id -> !id.equals(victim)).toList());
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"));
    limited.addAll(Daemon.node(net.configs.get(victim)));
    net.start(victim, limited);
    net.feed("0", ENDLESS, 0);
    assertThat(net.awaitEnd(victim)).isEqualTo(2);
    assertThat(net.configs.get(victim).resolveSibling("log"))
        .content()
        .contains("the node stopped: cannot write");
    start(List.of(victim));
    if (victim.equals("0")) {
      net.feed("0", 1000, 0);
    }
    assertThat(net.finish()).isGreaterThan(1000);
  }

  @Test
  void aDamagedLogIsFetchedAgainAndServesTheNextNodeThatNeedsIt() throws Exception {
    init("prism:m=3");
    start(List.of("0", "1", "2", "3", "5"));
    net.feed("0", 20_000, 0);
    net.audit.await("5", "0", 20_000);
    net.daemon("5").signal("TERM");
    assertThat(net.awaitEnd("5")).isZero();
    try (Stream<Path> files = Files.list(net.configs.get("5").resolveSibling("node.state.log"))) {
      Path early = files.filter(file -> !file.endsWith("label")).sorted().toList().get(1);
      byte[] bytes = Files.readAllBytes(early);
      bytes[bytes.length / 2] ^= 1;
      Files.write(early, bytes);
    }
    // With node 1 gone, node 4 needs node 5's copies.
    net.daemon("1").signal("TERM");
    assertThat(net.awaitEnd("1")).isZero();
    start(List.of("5", "4"));
    assertThat(net.finish()).isEqualTo(20_000);
    assertThat(net.configs.get("5").resolveSibling("log")).content().contains("torn or damaged");
  }
}
