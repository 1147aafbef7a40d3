package io.menger.protocols.consensus;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Participant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Rounds of binding crusader agreement and a common coin, for n > 3k. The rules and their proof are
 * those of Abraham, Ben-David and Yandamuri, "Efficient and Adaptively Secure Asynchronous Binary
 * Agreement via Binding Crusader Agreement" (PODC 2022).
 */
final class Consensus extends Participant<Consensus.Echo> {
  /** Bounds what a liar can make a node hold. A run gets this far with a chance below 2^-990. */
  private static final int LAST_ROUND = 1000;

  private static final List<Value> BITS = List.of(Value.ZERO, Value.ONE);

  private int round = 1;
  private Value estimate;
  private boolean finished;

  enum Phase {
    FIRST,
    SECOND,
    THIRD,
    DECIDED
  }

  enum Value {
    ZERO,
    ONE,
    BOTH
  }

  record Echo(Phase phase, int round, Value value) {
    @Override
    public String toString() {
      String said = value == Value.BOTH ? "both" : Integer.toString(BITS.indexOf(value));
      return phase == Phase.DECIDED
          ? "decided " + said
          : "%s echo of %s in round %s"
              .formatted(phase.name().toLowerCase(Locale.ROOT), said, round);
    }
  }

  Consensus(Context<Echo> node) {
    super(node);
    estimate = BITS.get(Integer.parseInt(node.input()));
  }

  @Override
  public void start() {
    echo(Phase.FIRST, round, estimate);
  }

  @Override
  protected void on(NodeId from, Echo echo) {
    if (finished || echo.round() < 1 || echo.round() > LAST_ROUND) {
      return;
    }
    if (echo.phase() == Phase.DECIDED) {
      hearDecision(from, echo.value());
      return;
    }
    vote(from, echo);
    if (echo.phase() == Phase.THIRD) {
      vote(from, Phase.THIRD, echo.round());
    }
    // Slower nodes still need this node to take part in earlier rounds.
    if (echo.round() <= round) {
      takePart(echo.round());
      finishRounds();
    }
  }

  private void takePart(int number) {
    for (Value bit : BITS) {
      if (heard(Phase.FIRST, number, bit) >= k + 1) {
        echo(Phase.FIRST, number, bit);
      }
      if (isApproved(number, bit) && once(Phase.SECOND, number)) {
        echo(Phase.SECOND, number, bit);
      }
      if (heard(Phase.SECOND, number, bit) >= n - k && once(Phase.THIRD, number)) {
        echo(Phase.THIRD, number, bit);
      }
    }
    if (areBothApproved(number) && once(Phase.THIRD, number)) {
      echo(Phase.THIRD, number, Value.BOTH);
    }
  }

  private void finishRounds() {
    for (Optional<Value> result = result(); result.isPresent(); result = result()) {
      // The coin is tossed only now, when liars can no longer choose which bit this round can give.
      Value coin = node.coin("round " + round).pick(BITS);
      if (result.get() == coin) {
        decideOn(coin);
      }
      estimate = result.get() == Value.BOTH ? coin : result.get();
      echo(Phase.FIRST, ++round, estimate);
      takePart(round);
    }
  }

  private Optional<Value> result() {
    for (Value bit : BITS) {
      if (heard(Phase.THIRD, round, bit) >= n - k) {
        return Optional.of(bit);
      }
    }
    return areBothApproved(round) && votes(Phase.THIRD, round) >= n - k
        ? Optional.of(Value.BOTH)
        : Optional.empty();
  }

  private void hearDecision(NodeId from, Value bit) {
    int deciders = bit == Value.BOTH ? 0 : vote(from, Phase.DECIDED, bit);
    if (deciders >= k + 1) {
      decideOn(bit);
    }
    finished = deciders >= n - k;
  }

  private void decideOn(Value bit) {
    decide(Integer.toString(BITS.indexOf(bit)));
    echo(Phase.DECIDED, 1, bit);
  }

  private boolean isApproved(int number, Value bit) {
    return heard(Phase.FIRST, number, bit) >= n - k;
  }

  private boolean areBothApproved(int number) {
    return isApproved(number, Value.ZERO) && isApproved(number, Value.ONE);
  }

  private int heard(Phase phase, int number, Value value) {
    return votes(new Echo(phase, number, value));
  }

  private void echo(Phase phase, int number, Value value) {
    sendToAllOnce(new Echo(phase, number, value));
  }
}
