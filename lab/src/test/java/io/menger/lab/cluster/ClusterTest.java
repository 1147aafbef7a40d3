package io.menger.lab.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Delivery;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.Routes;
import io.menger.api.output.View;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aScenarioThatNoCommandLineCanGiveRunsOnRealNodes(boolean processes) throws Exception {
    NodeId late = NodeId.of("late");
    Payload notText = Payload.of(new byte[] {-1, 0});
    Scenario scenario =
        Scenario.on(Generators.topology("complete:n=4"))
            .protocol("broadcast")
            .payloads(List.of(notText))
            .changes(List.of(new Change.Join(10, late, IdSet.named("1", "2", "3"))))
            .build();
    Cluster cluster = Cluster.of(Simulator.create(), scenario);
    Outcome outcome = (processes ? cluster.processes(List.of()) : cluster).run();
    assertThat(outcome.verdict().holds()).as("%s", outcome.verdict()).isTrue();
    assertThat(outcome.outputs(late, Delivery.class))
        .extracting(Delivery::payload)
        .containsExactly(notText);
  }

  record Verse(NodeId author, IdSet readers, List<Payload> lines) implements Output {}

  @Test
  void aPluginsOwnOutputsAndViewsPassBetweenJvms() throws IOException {
    NodeId one = NodeId.of("o\"ne");
    IdSet both = IdSet.of(one, NodeId.of(2));
    Member.Report report =
        new Member.Report(
            List.of(
                new Verse(one, both, List.of(Payload.of(new byte[] {-1}))),
                new Routes(one, List.of(List.copyOf(both)))),
            new View(
                Topology.of(both, List.of(new Edge(one, NodeId.of(2)))),
                Map.of(one, both),
                Map.of(one, 1)),
            Map.of("kept", 1L),
            List.of(new Lag(NodeId.of(1), 2, 3, IdSet.named("4"), 5)),
            null);
    var json = ControlJson.mapper(getClass().getClassLoader());
    assertThat(json.readValue(json.writeValueAsString(report), Member.Report.class))
        .isEqualTo(report);
  }
}
