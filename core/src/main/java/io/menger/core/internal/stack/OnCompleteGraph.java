package io.menger.core.internal.stack;

import io.menger.api.IdSet;
import io.menger.api.Precondition;
import io.menger.api.Topology;
import io.menger.api.internal.NamedProperty;
import io.menger.api.property.ForwardingRun;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.Optional;

/** A run as the upper protocol of a stack saw it, for its properties and preconditions. */
final class OnCompleteGraph extends ForwardingRun {
  private final Topology topology;

  private OnCompleteGraph(Run run) {
    super(run);
    this.topology = Stacking.completed(run.topology());
  }

  static Property property(Property property) {
    return NamedProperty.like(property, run -> property.violation(new OnCompleteGraph(run)));
  }

  static Precondition precondition(Precondition precondition) {
    return new Precondition() {
      @Override
      public Optional<String> objection(Topology graph) {
        return precondition.objection(Stacking.completed(graph));
      }

      @Override
      public Optional<String> objection(Topology graph, IdSet faulty) {
        return precondition.objection(Stacking.completed(graph), faulty);
      }
    };
  }

  @Override
  public Topology topology() {
    return topology;
  }

  /** The base hides them from the upper protocol, so they excuse nothing. */
  @Override
  public boolean hadLinkChanges() {
    return false;
  }
}
