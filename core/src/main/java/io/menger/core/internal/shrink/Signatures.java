package io.menger.core.internal.shrink;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.scenario.Setup;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps a script from forging signatures. Its lies were recorded in another run, so one may contain
 * a signature that a correct node has not yet sent in this run.
 */
final class Signatures<M> {
  private final Setup<M> setup;
  private final SeededCrypto crypto;
  private final IdSet correct;
  private final Map<M, Set<Payload>> neededByLie = new HashMap<>();
  private final Set<Payload> sent = new HashSet<>();
  private final boolean anyNeeded;

  Signatures(Setup<M> setup, Stream<M> lies) {
    this.setup = setup;
    this.crypto = RootContext.newCrypto(setup);
    this.correct = setup.scenario().topology().nodes().minus(setup.faulty());
    lies.forEach(lie -> neededByLie.computeIfAbsent(lie, this::tagsIn));
    this.anyNeeded = neededByLie.values().stream().anyMatch(tags -> !tags.isEmpty());
  }

  private Set<Payload> tagsIn(M message) {
    try {
      return crypto.tagsIn(setup.protocol().newCodec().toBytes(message), correct);
    } catch (RuntimeException cannotBeEncoded) {
      return Set.of();
    }
  }

  void sentByCorrectNode(M message) {
    if (anyNeeded) {
      sent.addAll(tagsIn(message));
    }
  }

  boolean allow(M lie) {
    return !anyNeeded || sent.containsAll(neededByLie.getOrDefault(lie, Set.of()));
  }
}
