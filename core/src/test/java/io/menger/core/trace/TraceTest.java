package io.menger.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import io.menger.core.Announcer;
import io.menger.core.plugin.Plugins;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTest {
  private static final Simulator GULLIBLE = Announcer.gullible().simulator();

  @TempDir Path folder;

  private static Trace violation() {
    return IntStream.rangeClosed(1, 100)
        .mapToObj(seed -> Announcer.four().adversary("mutate").seed(seed).build())
        .map(scenario -> Trace.record(GULLIBLE.assembler().assemble(scenario)))
        .filter(trace -> trace.verdict().violation().isPresent())
        .findFirst()
        .orElseThrow();
  }

  private Path written(Trace trace) {
    Path file = folder.resolve("trace.jsonl");
    trace.write(file);
    return file;
  }

  @Test
  void aStoredTraceRepeatsTheRunWithoutItsAdversary() {
    Trace trace = violation();
    Outcome run = GULLIBLE.run(trace.scenario());
    Outcome again =
        Trace.read(written(trace))
            .replay(Simulator.create(Plugins.load().with(Announcer.gullible())));

    assertThat(again.verdict()).isEqualTo(run.verdict());
    assertThat(again.cost()).isEqualTo(run.cost());
    assertThat(run.correct()).allMatch(node -> again.outputs(node).equals(run.outputs(node)));
  }

  @Test
  void shrinkingKeepsTheViolationAndOnlyTheLieThatItNeeds() {
    Trace whole = violation();
    Trace shrunk = whole.shrink(GULLIBLE);

    assertThat(whole.lies()).isEqualTo(3);
    assertThat(shrunk.lies()).isEqualTo(1);
    assertThat(shrunk.replay(GULLIBLE).verdict().violation().orElseThrow().property())
        .isEqualTo("agreement");
  }

  @Test
  void mendedCodeDivergesFromTheTraceAndHoldsWhenItFollowsIt() {
    Trace trace = violation();
    Simulator mended = Announcer.sound().simulator();

    assertThatThrownBy(() -> trace.replay(mended))
        .isInstanceOfSatisfying(
            DivergenceException.class, e -> assertThat(e.step()).isBetween(1, trace.steps()));
    assertThat(trace.follow(mended).verdict().holds()).isTrue();
  }

  @Test
  void anyOneChangedCharacterIsRefusedAsBadInput() throws IOException {
    Path file = written(violation());
    String good = Files.readString(file);
    SeededRandom random = new SeededRandom(1);
    for (int i = 0; i < 300; i++) {
      char[] spoilt = good.toCharArray();
      int at = random.nextInt(good.indexOf("{\"type\":\"end\""));
      spoilt[at] = spoilt[at] == '7' ? '"' : '7';
      Files.writeString(file, new String(spoilt));
      assertThatThrownBy(() -> Trace.read(file)).isInstanceOf(BadInputException.class);
    }
  }
}
