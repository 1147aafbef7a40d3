package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Daemons under traffic, whose every delivery goes to a {@link DeliveryAudit}. */
final class DaemonNetwork implements AutoCloseable {
  final DeliveryAudit audit = new DeliveryAudit();
  final SortedMap<String, Path> configs = new TreeMap<>();
  private final Map<String, Daemon> running = new TreeMap<>();
  private final Map<String, Feeder> feeders = new TreeMap<>();
  private final List<Daemon> all = new ArrayList<>();
  private final String padding;

  /** Types numbered lines into one life of a daemon. */
  private final class Feeder {
    final Daemon daemon;
    final int life;
    final Thread thread;
    volatile long typed;
    volatile boolean stopped;

    Feeder(Daemon daemon, int life, long most, int pauseMillis) {
      this.daemon = daemon;
      this.life = life;
      this.thread = new Thread(() -> feed(most, pauseMillis));
      thread.start();
    }

    private void feed(long most, int pauseMillis) {
      try {
        do {
          long last = Math.min(most, typed + (pauseMillis > 0 ? 10 : 500));
          daemon.type(
              LongStream.rangeClosed(typed + 1, last).mapToObj(i -> life + " " + i + padding));
          typed = last;
          Thread.sleep(pauseMillis);
        } while (!stopped && typed < most);
      } catch (IOException | InterruptedException ended) {
        // Its daemon was stopped.
      }
    }
  }

  DaemonNetwork(SortedMap<NodeId, Path> files) {
    this(files, 0);
  }

  /** Makes each line that is broadcast longer by so many spaces. */
  DaemonNetwork(SortedMap<NodeId, Path> files, int padding) {
    this.padding = " ".repeat(padding);
    files.forEach((id, file) -> configs.put(id.name(), file));
  }

  Daemon daemon(String id) {
    return running.get(id);
  }

  Daemon start(String id) throws IOException {
    return start(id, Daemon.node(configs.get(id)));
  }

  Daemon start(String id, List<String> command) throws IOException {
    Daemon daemon = new Daemon(configs.get(id), command, audit.judge(id));
    running.put(id, daemon);
    all.add(daemon);
    return daemon;
  }

  /** Has a daemon broadcast at most so many lines: at full speed, or ten and then a pause. */
  void feed(String id, long most, int pauseMillis) {
    int life = feeders.containsKey(id) ? feeders.get(id).life + 1 : 1;
    feeders.put(id, new Feeder(daemon(id), life, most, pauseMillis));
  }

  /** Waits until a daemon has ended, and returns its exit code. */
  int awaitEnd(String id) throws InterruptedException {
    int exit = running.remove(id).awaitEnd();
    if (exit != 0) {
      audit.crashed(id);
    }
    return exit;
  }

  /** Ends the traffic, and waits until every running daemon has delivered all of it. */
  long finish() throws InterruptedException {
    feeders.values().forEach(feeder -> feeder.stopped = true);
    long total = 0;
    for (Map.Entry<String, Feeder> source : feeders.entrySet()) {
      Feeder feeder = source.getValue();
      feeder.thread.join();
      long last = audit.awaitLine(source.getKey(), feeder.life, feeder.typed);
      for (String node : running.keySet()) {
        audit.await(node, source.getKey(), last);
      }
      total += last;
    }
    assertThat(
            all.stream()
                .flatMap(
                    daemon ->
                        daemon
                            .events(
                                event ->
                                    event.path("kind").asText().equals("skipped")
                                        || Daemon.is("blame").test(event))
                            .stream()))
        .isEmpty();
    return total;
  }

  @Override
  public void close() {
    all.forEach(Daemon::close);
  }
}
