package io.menger.adversaries;

import io.menger.api.Context;
import java.util.List;

/** Faulty nodes that each run two honest copies under one name, with different inputs. */
public final class Twins extends PuppetAdversary {
  /** Creates the plugin. */
  public Twins() {
    super("twins", Needs.NOTHING, "Runs two honest copies, each with half the links.");
  }

  @Override
  <M> Plan<M> planFor(Coalition<M> coalition, Context<M> node) {
    return new Plan<>(personas(node), List.of(), true);
  }

  static List<Persona> personas(Context<?> node) {
    return Persona.sharing(node, List.of(node.id(), node.id()));
  }
}
