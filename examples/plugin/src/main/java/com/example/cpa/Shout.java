package com.example.cpa;

import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.Claims;
import io.menger.api.attack.World;
import java.util.Optional;

/** Tries to pass for k+1 voters. It works on any broadcast whose claims can be forged. */
public final class Shout implements Adversary {
  @Override
  public String name() {
    return "shout";
  }

  @Override
  public String description() {
    return "Answers each true claim with k+1 copies of a false one.";
  }

  @Override
  public Optional<String> objection(Protocol<?> protocol) {
    return protocol.goal() == Protocol.Goal.BROADCAST && protocol.claims().isPresent()
        ? Optional.empty()
        : Optional.of("it forges broadcasts only");
  }

  @Override
  public <M> Attack<M> plan(World<M> world) {
    Claims<M> claims = world.protocol().claims().orElseThrow();
    Payload lie = Payload.of("lie");
    return node ->
        (from, message) ->
            claims
                .read(message)
                .filter(claim -> !claim.value().equals(lie))
                .ifPresent(
                    claim -> {
                      for (int i = 0; i <= world.k(); i++) {
                        claims.write(claim.withValue(lie)).forEach(node::sendToAll);
                      }
                    });
  }
}
