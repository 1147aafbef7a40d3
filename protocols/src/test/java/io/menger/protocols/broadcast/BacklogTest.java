package io.menger.protocols.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
  @Test
  void theSearchForAWeightAgreesWithCountingOneByOne() {
    SeededRandom random = new SeededRandom(1);
    for (int round = 0; round < 500; round++) {
      Log log = Storage.inMemory().log("x");
      for (int i = random.nextInt(30); i > 0; i--) {
        log.skipTo(log.last() + random.pick(List.of(0, 0, 0, 1, 50)));
        log.appendGroup(
            Collections.nCopies(1 + random.nextInt(5), Payload.of(new byte[random.nextInt(300)])));
      }
      log.dropUpTo(random.nextInt(1 + (int) log.last() / 2));
      long bytes = random.nextInt(2 + (int) log.weightAfter(0));
      long from = random.nextInt(1 + (int) log.last());
      long most = random.nextInt(1 + (int) log.last());
      long expected = from;
      while (log.weightAfter(expected) > bytes) {
        expected++;
      }
      assertThat(new Backlog(log).firstWithin(bytes, from, most))
          .as("round %s", round)
          .isEqualTo(Math.min(expected, most));
    }
  }
}
