package io.menger.core.internal.stack;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What goes wrong in the base of a stack is seen above it. */
class BaseTroubleTest {
  private static final NodeId SOURCE = NodeId.of("0");
  private static final NodeId OBSERVER = NodeId.of("1");
  private static final Lag STALL = new Lag(SOURCE, 7, 5, IdSet.of(SOURCE), 9);

  private final List<Process<?>> stacks = new ArrayList<>();
  private final List<Long> skipped = new ArrayList<>();

  private record Note(long number) {}

  private static final class Layer extends SimpleProtocol<Note> {
    Layer(String name, Function<Context<Note>, Process<Note>> factory, Property promise) {
      super(name, "A layer of a test's stack.", Note.class, factory);
      broadcasts(promise);
    }
  }

  /** A broadcast that has skipped some of a source's messages and is stalled on the next. */
  private Process<Note> troubled(Context<Note> node) {
    return new Process<>() {
      @Override
      public void start() {
        node.output(new Gap(Gap.Kind.WITHHELD, SOURCE, SOURCE, 1, 7));
        node.output(new Gap(Gap.Kind.SKIPPED, SOURCE, SOURCE, 1, 7));
      }

      @Override
      public void receive(Channel<Note> from, Note message) {}

      @Override
      public void skip(NodeId source, long upTo) {
        skipped.add(upTo);
      }

      @Override
      public List<Lag> lags() {
        return List.of(STALL, new Lag(OBSERVER, 3, 0, IdSet.of(), 3));
      }
    };
  }

  private static Process<Note> idle(Context<Note> node) {
    return new Process<>() {
      @Override
      public void receive(Channel<Note> from, Note message) {}

      @Override
      public boolean submit(Payload payload) {
        return true;
      }
    };
  }

  /** Returns the run as the upper protocol's property is shown it. */
  private Run runAbove() {
    List<Run> shown = new ArrayList<>();
    Property watcher =
        Property.eventually(
            "watcher",
            run -> {
              shown.add(run);
              return Optional.empty();
            });
    Layer upper = new Layer("upper", BaseTroubleTest::idle, watcher);
    Layer base =
        new Layer(
            "base",
            node -> {
              stacks.add(
                  new StackedProtocol<>(upper, new Layer("base", this::troubled, watcher))
                      .newProcess(node));
              return troubled(node);
            },
            watcher);
    Scenario scenario =
        Scenario.on(Generators.topology("complete:n=4"))
            .protocol("upper")
            .over("base")
            .k(1)
            .adversary("none")
            .build();
    assertThat(Simulator.create(Plugins.load().with(upper, base)).run(scenario).verdict().holds())
        .isTrue();
    return shown.get(0);
  }

  @Test
  void gapsAreReportedButNotAsTheUpperProtocolsOwnSkips() {
    assertThat(runAbove().outputs(OBSERVER, Gap.class))
        .containsExactly(
            new Gap(Gap.Kind.WITHHELD, SOURCE, SOURCE, 1, 7),
            new Gap(Gap.Kind.SKIPPED_BY_BASE, SOURCE, SOURCE, 1, 7));
  }

  @Test
  void propertiesSeeWhereTheBaseIsBehind() {
    assertThat(runAbove().lags(OBSERVER)).containsExactly(STALL);
  }

  @Test
  void anOperatorCanSkipTheStallThatWasShown() {
    runAbove();
    stacks.get(0).skip(SOURCE, STALL.goneUpTo());
    assertThat(skipped).containsExactly(STALL.goneUpTo());
  }
}
