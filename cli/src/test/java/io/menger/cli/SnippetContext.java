package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.property.Property;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.formats.Network;
import io.menger.formats.TopologyWriter;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.wire.Message;
import io.menger.transport.Identity;
import io.menger.transport.InMemoryNetwork;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * What the manual's snippets take for granted: the reader's own graph, scenario, node and so on.
 */
public abstract class SnippetContext {
  protected final Topology topology = Generators.topology("prism:m=3");
  protected final Edge edge = topology.edges().get(0);
  protected final NodeId me = NodeId.of(0);
  protected final NodeId target = NodeId.of(4);
  protected final Scenario scenario = Scenario.on(topology).build();
  protected final Simulator simulator = Simulator.create();
  protected final Outcome outcome = simulator.run(scenario);
  protected final Network network = Network.of(topology);
  protected final Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  protected final Database database = (source, sequence, text) -> {};
  protected final NodeBuilder<String> builder =
      Node.builder("0", PayloadCodec.text()).neighbors("1", "2", "3");
  protected Node<String> node;
  protected Path file;
  private Path folder;

  /** An application's own store. */
  public interface Database {
    void store(NodeId source, long sequence, String text);
  }

  /** A reader's own protocol. */
  public static final class MyProtocol implements Protocol<Message> {
    private final Protocol<Message> explorer = new ExplorerProtocol();

    @Override
    public String name() {
      return "mine";
    }

    @Override
    public String description() {
      return explorer.description();
    }

    @Override
    public Goal goal() {
      return explorer.goal();
    }

    @Override
    public int connectivity(int k, Settings settings) {
      return explorer.connectivity(k, settings);
    }

    @Override
    public Process<Message> newProcess(Context<Message> context) {
      return explorer.newProcess(context);
    }

    @Override
    public Codec<Message> newCodec() {
      return explorer.newCodec();
    }

    @Override
    public List<Property> properties() {
      return explorer.properties();
    }

    @Override
    public Optional<Claims<Message>> claims() {
      return explorer.claims();
    }
  }

  public abstract void run() throws Exception;

  final void runIn(Path scratch) throws Exception {
    folder = scratch;
    file = inFolder("file");
    List<String> ring = List.of("Aachen", "Bonn", "Berlin", "Kiel", "Trier");
    ring.forEach(graph::addVertex);
    IntStream.range(0, ring.size())
        .forEach(i -> graph.addEdge(ring.get(i), ring.get((i + 1) % ring.size())));
    TopologyWriter.to(inFolder("prism.gml")).write(network);
    Files.writeString(inFolder("plan.yaml"), "topologies: prism.gml");
    Files.writeString(inFolder("cables.csv"), "cable,from,to\n1,a,b\n2,b,c\n");
    Identity.generate()
        .save(inFolder("4.key"), Files.createDirectory(inFolder("neighbors")).resolve("4.crt"));
    try (InMemoryNetwork memory = new InMemoryNetwork()) {
      node = builder.start(memory);
      run();
    }
  }

  protected final Path inFolder(String name) {
    return folder.resolve(name);
  }

  protected final Node<String> node() {
    return node;
  }

  protected static double kilometres(String one, String other) {
    return Math.abs(one.compareTo(other));
  }

  protected static void expect(Object result, String stated) {
    assertThat(result).hasToString(stated);
  }
}
