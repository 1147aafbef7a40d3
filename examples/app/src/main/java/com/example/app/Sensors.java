package com.example.app;

import io.menger.transport.InMemoryNetwork;
import io.menger.transport.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Six sensors on a prism, in one JVM. Each tells all the others its reading. */
public final class Sensors {
  private static final List<String> LINKS =
      List.of("a bcd", "b ace", "c abf", "d aef", "e bdf", "f cde");

  private Sensors() {}

  /** Prints what sensor f hears. */
  public static void main(String[] args) throws InterruptedException {
    heardBy("f").forEach(System.out::println);
  }

  static List<String> heardBy(String observer) throws InterruptedException {
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    try (InMemoryNetwork network = new InMemoryNetwork()) {
      List<Node<Reading>> sensors = new ArrayList<>();
      for (String links : LINKS) {
        String id = links.substring(0, 1);
        sensors.add(
            Node.builder(id, Reading.CODEC)
                .k(1)
                .neighbors(links.substring(2).split("", 3))
                .listener(
                    (source, sequence, reading) -> {
                      if (id.equals(observer)) {
                        heard.add(source + " reads " + reading.celsius());
                      }
                    })
                .start(network));
      }
      for (int i = 0; i < sensors.size(); i++) {
        sensors.get(i).broadcast(new Reading(20 + i)).join();
      }
      List<String> readings = new ArrayList<>();
      while (readings.size() < sensors.size()) {
        readings.add(heard.take());
      }
      return readings.stream().sorted().toList();
    }
  }
}
