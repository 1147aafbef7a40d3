package io.menger.formats;

import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file read from memory, with its notes. */
record Reading(Network network, List<String> notes) {
  /** A new reader searches the class path for formats, which takes far longer than a small file. */
  static final TopologyReader READER = new TopologyReader();

  static Reading of(String name, String text) {
    return of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Reading of(String name, byte[] bytes) {
    List<String> notes = new ArrayList<>();
    return new Reading(
        READER.onNote(notes::add).read(new ByteArrayInputStream(bytes), name), notes);
  }

  /** Returns the links as "a-b a-c", then any nodes that have none. */
  String shape() {
    Topology topology = network.toTopology();
    Stream<NodeId> alone = network.ids().stream().filter(id -> topology.neighbors(id).size() == 0);
    return Stream.concat(topology.edges().stream(), alone)
        .map(Object::toString)
        .collect(Collectors.joining(" "));
  }

  String label(String id) {
    return network.label(NodeId.of(id)).orElse("");
  }

  Position position(String id) {
    return network.position(NodeId.of(id)).orElseThrow();
  }
}
