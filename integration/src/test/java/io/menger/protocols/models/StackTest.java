package io.menger.protocols.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.InputDomain;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.output.Output;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import io.menger.core.checking.Check;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class StackTest {
  private static final int WORDS = 3;

  private record Word(int number, Optional<NodeId> to) {}

  private record Got(NodeId from, Word word, boolean broadcast) implements Output {}

  /** Says some words to all, and some to each node alone. */
  private record Talker(Context<Word> node) implements Process<Word> {
    @Override
    public void start() {
      for (int number = 0; number < WORDS; number++) {
        node.sendToAll(new Word(number, Optional.empty()));
        for (Channel<Word> channel : node.channels()) {
          channel.send(new Word(number, Optional.of(channel.peer())));
        }
      }
    }

    @Override
    public void receive(Channel<Word> from, Word word) {
      node.output(new Got(from.peer(), word, false));
    }

    @Override
    public void receiveBroadcast(Channel<Word> from, Word word) {
      node.output(new Got(from.peer(), word, true));
    }
  }

  private static List<Got> from(Run run, NodeId sender, NodeId at) {
    return run.outputs(at, Got.class).stream().filter(got -> got.from().equals(sender)).toList();
  }

  private static final Property LINKS =
      Property.eventually("links", run -> run.firstAtCorrectNode(node -> brokenLink(run, node)));

  private static Optional<String> brokenLink(Run run, NodeId node) {
    for (NodeId sender : run.topology().neighbors(node).minus(run.faulty())) {
      List<Got> expected = new ArrayList<>();
      for (int number = 0; number < WORDS; number++) {
        expected.add(new Got(sender, new Word(number, Optional.empty()), true));
        expected.add(new Got(sender, new Word(number, Optional.of(node)), false));
      }
      if (!from(run, sender, node).equals(expected)) {
        return Optional.of("node " + node + " got " + from(run, sender, node));
      }
    }
    return Optional.empty();
  }

  private static final Property SAME_FROM_LIARS =
      Property.eventually(
          "same",
          run ->
              run.faulty().stream()
                  .filter(
                      liar ->
                          run.correct().stream()
                                  .map(
                                      node ->
                                          from(run, liar, node).stream()
                                              .filter(Got::broadcast)
                                              .toList())
                                  .distinct()
                                  .count()
                              > 1)
                  .findFirst()
                  .map(liar -> "liar " + liar + " told two stories"));

  private static final class Talkers extends SimpleProtocol<Word> {
    Talkers(Property promise) {
      super("talkers", "Each node says some words.", Word.class, Talker::new);
      decides(InputDomain.bits(), promise);
    }

    Talkers on(String base) {
      stacksOn(base);
      return this;
    }

    Simulator simulator() {
      return Simulator.create(Runs.SIMULATOR.assembler().plugins().with(this));
    }
  }

  private static Scenario.Builder scenario(String generator) {
    return Runs.on(generator).protocol("talkers");
  }

  @Test
  void everyTwoCorrectNodesGetAReliableLinkInOrderAlsoUnderChurn() {
    Simulator simulator = new Talkers(LINKS).simulator();
    Scenario prism = scenario("prism:m=3").over("broadcast").build();

    Hunt.of(simulator, prism).runs(28).run().assertHolds();
    Hunt.of(simulator, prism.toBuilder().churn(3).build()).runs(6).run().assertHolds();
    Scenario ring =
        scenario("harary:n=6,d=2").over("broadcast").adversary("silent").force(true).build();
    assertThat(Runs.violated(simulator.run(ring))).containsExactly("links");
  }

  @Test
  void aPluginNamesItsBaseAndGetsItsPromisesAndSettings() {
    Scenario twins = scenario("complete:n=4").adversary("equivocate").set("window", "2").build();
    Function<String, HuntResult> on =
        base ->
            Hunt.of(new Talkers(SAME_FROM_LIARS).on(base).simulator(), twins)
                .keep(Hunt.Choice.ADVERSARY)
                .runs(4)
                .run();

    on.apply("bracha").assertHolds();
    assertThat(on.apply("broadcast").toString())
        .contains("two stories", " sends all Word[number=")
        .doesNotContain("\\u0000");
  }

  @Test
  void whatDoesNotStackIsRefusedWithTheReason() {
    Scenario.Builder four = scenario("complete:n=4");

    assertThatThrownBy(() -> new Talkers(LINKS).on("talkers").simulator().run(four.build()))
        .hasMessageContaining("stacked on itself");
    assertThatThrownBy(() -> new Talkers(LINKS).on("explorer").simulator().run(four.build()))
        .hasMessageContaining("explorer is no asynchronous broadcast");
    assertThatThrownBy(() -> Runs.run(Runs.on("prism:m=3").over("broadcast")))
        .hasMessageContaining("about the real graph");
    assertThatThrownBy(
            () -> Runs.run(Runs.on("prism:m=4").protocol("consensus").over("broadcast").k(2)))
        .hasMessageContaining("consensus over broadcast needs connectivity 5");
    assertThatThrownBy(
            () -> Check.of(new Talkers(LINKS).on("broadcast").simulator(), four.build()).run())
        .hasMessageContaining("Check each protocol on its own");
  }
}
