package io.menger.core.stack;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Precondition;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/** A run as the upper protocol of a stack saw it, for its properties and preconditions. */
record OnCompleteGraph(Run run, Topology topology) implements Run {
  static Property property(Property property) {
    Function<Run, Optional<String>> judge =
        run -> property.violation(new OnCompleteGraph(run, Stacks.completed(run.topology())));
    return property.isEventual()
        ? Property.eventually(property.name(), judge)
        : Property.always(property.name(), judge);
  }

  static Precondition precondition(Precondition precondition) {
    return new Precondition() {
      @Override
      public Optional<String> objection(Topology graph) {
        return precondition.objection(Stacks.completed(graph));
      }

      @Override
      public Optional<String> objection(Topology graph, IdSet faulty) {
        return precondition.objection(Stacks.completed(graph), faulty);
      }
    };
  }

  @Override
  public IdSet faulty() {
    return run.faulty();
  }

  @Override
  public int k() {
    return run.k();
  }

  @Override
  public Settings settings() {
    return run.settings();
  }

  @Override
  public SortedMap<NodeId, List<Payload>> inputs() {
    return run.inputs();
  }

  @Override
  public String input(NodeId node) {
    return run.input(node);
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return run.outputs(node);
  }

  @Override
  public IdSet departed() {
    return run.departed();
  }

  @Override
  public View view(NodeId node) {
    return run.view(node);
  }
}
