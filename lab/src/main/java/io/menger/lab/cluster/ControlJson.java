package io.menger.lab.cluster;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.POJONode;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The lines on the pipes between a cluster and its child JVMs. Both ends are the same program, and
 * no socket ever carries them. A plugin's own outputs pass if they are records.
 */
final class ControlJson {
  /** The first line that a child reads: who it is, and in which scenario. */
  record Assignment(NodeId id, Scenario scenario) {}

  private record ScenarioForm(Topology topology, List<Change> changes, JsonNode options) {
    static ScenarioForm of(Scenario run) {
      JsonNode options = new POJONode(RunOption.toJson(run, RunOption.Trait.SIMULATOR_ONLY));
      return new ScenarioForm(run.topology(), run.changes(), options);
    }

    Scenario toScenario() {
      Scenario.Builder run = Scenario.on(topology).changes(changes);
      RunOption.fromJson(options, RunOption.Trait.SIMULATOR_ONLY, run);
      return run.build();
    }
  }

  private record TopologyForm(IdSet nodes, List<Edge> edges) {}

  private record ViewForm(
      Topology topology, Map<NodeId, IdSet> neighborhoods, Map<NodeId, Integer> ports) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  private interface Typed {}

  private ControlJson() {}

  static ObjectMapper mapper(ClassLoader plugins) {
    SimpleModule forms = new SimpleModule();
    add(forms, NodeId.class, String.class, NodeId::name, NodeId::of);
    add(forms, Payload.class, byte[].class, Payload::toByteArray, Payload::of);
    add(forms, IdSet.class, NodeId[].class, ids -> ids.toArray(NodeId[]::new), IdSet::of);
    add(
        forms,
        Topology.class,
        TopologyForm.class,
        graph -> new TopologyForm(graph.nodes(), graph.edges()),
        form -> Topology.of(form.nodes(), form.edges()));
    add(
        forms,
        View.class,
        ViewForm.class,
        view -> new ViewForm(view.topology(), view.neighborhoods(), view.unansweredPorts()),
        form -> new View(form.topology(), form.neighborhoods(), form.ports()));
    add(forms, Scenario.class, ScenarioForm.class, ScenarioForm::of, ScenarioForm::toScenario);
    forms.addKeyDeserializer(
        NodeId.class,
        new KeyDeserializer() {
          @Override
          public NodeId deserializeKey(String name, DeserializationContext context) {
            return NodeId.of(name);
          }
        });
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(forms)
            .addMixIn(Output.class, Typed.class)
            .addMixIn(Change.class, Typed.class);
    mapper.setTypeFactory(mapper.getTypeFactory().withClassLoader(plugins));
    return mapper.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  private static <T, F> void add(
      SimpleModule forms,
      Class<T> type,
      Class<F> form,
      Function<T, F> toForm,
      Function<F, T> fromForm) {
    forms.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            provider.defaultSerializeValue(toForm.apply(value), out);
          }
        });
    forms.addDeserializer(
        type,
        new JsonDeserializer<T>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return fromForm.apply(context.readValue(in, form));
          }
        });
  }
}
