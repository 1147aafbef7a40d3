package io.menger.adversaries;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.api.attack.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the faulty nodes of one run share, so that their lies agree: the truth, and the forgeries.
 */
final class Coalition<M> {
  /** Broadcasts past this many per source are attacked only as the puppets relay them. */
  private static final int MAX_OPENING_CLAIMS = 4;

  private final World<M> world;
  private final Optional<Claims<M>> claims;
  private final Map<Said, Claim.Value> forgeries = new HashMap<>();
  private final Set<Said> lies = new HashSet<>();

  private final Map<NodeId, Context<M>> liars = new HashMap<>();
  private long altered;
  private @Nullable NodeId scapegoat;
  private @Nullable Long commonSeed;

  private record Said(NodeId source, Claim.Value value) {}

  Coalition(World<M> world) {
    this.world = world;
    this.claims = world.protocol().claims();
  }

  World<M> world() {
    return world;
  }

  boolean canLie() {
    return claims.isPresent();
  }

  /** Returns whether claims hold payloads, rather than neighbourhoods. */
  boolean needsInput() {
    return world.protocol().goal() != Protocol.Goal.DISCOVERY;
  }

  void enlist(Context<M> liar) {
    liars.put(liar.id(), liar);
  }

  /** Returns a faulty node whose signature the coalition can give. */
  Optional<Context<M>> liar(NodeId id) {
    return Optional.ofNullable(liars.get(id));
  }

  /** Returns an input that differs from this one, if there can be one. */
  String otherInput(String input) {
    List<String> others =
        world.protocol().inputs().samples().stream().filter(one -> !one.equals(input)).toList();
    return others.isEmpty() ? input : world.random().pick(others);
  }

  /** Returns the correct node that all liars try to get named: a liar's neighbour, if one is. */
  NodeId scapegoat() {
    if (scapegoat == null) {
      IdSet correct = world.topology().nodes().minus(world.faulty());
      IdSet near = correct.filter(node -> world.topology().neighbors(node).meets(world.faulty()));
      scapegoat = world.random().pick(near.isEmpty() ? world.topology().nodes() : near);
    }
    return scapegoat;
  }

  /**
   * Returns a new random source that gives every liar the same draws, so that their plans agree.
   */
  SeededRandom commonDice() {
    if (commonSeed == null) {
      commonSeed = world.random().nextLong();
    }
    return new SeededRandom(commonSeed);
  }

  void countAltered() {
    altered++;
  }

  long altered() {
    return altered;
  }

  Optional<Claim> read(M message) {
    return claims.flatMap(lens -> lens.read(message));
  }

  /** Sends a claim in every form that the protocol has. */
  void tell(Channel<M> link, Claim claim) {
    claims.orElseThrow().write(claim).forEach(link::send);
  }

  /** Says that one of these nodes is faulty, if the protocol has a message for that. */
  void accuse(Channel<M> link, IdSet suspects) {
    claims.orElseThrow().accusations(suspects).forEach(link::send);
  }

  List<M> otherLies(NodeId source) {
    return claims.map(lens -> lens.otherLies(source)).orElse(List.of());
  }

  /** Sends a message with its claim changed, in the form that it had. Others go as they are. */
  void rewrite(Channel<M> link, M message, UnaryOperator<Claim> change) {
    Optional<Claim> honest = read(message);
    Optional<Claim> changed = honest.map(change);
    if (changed.equals(honest)) {
      link.send(message);
      return;
    }
    if (!changed.get().value().equals(honest.get().value())) {
      lies.add(new Said(changed.get().source(), changed.get().value()));
    }
    int form = Math.max(0, claims.orElseThrow().write(honest.get()).indexOf(message));
    link.send(claims.orElseThrow().write(changed.get()).get(form));
  }

  /** Notes a claim as made up, and returns it. */
  Claim asLie(Claim claim) {
    lies.add(new Said(claim.source(), claim.value()));
    return claim;
  }

  boolean isOwnLie(M message) {
    return !lies.isEmpty()
        && read(message)
            .filter(claim -> lies.contains(new Said(claim.source(), claim.value())))
            .isPresent();
  }

  /** Returns what the correct sources will truly claim, before any of them has. */
  List<Claim> truths() {
    List<Claim> truths = new ArrayList<>();
    Topology graph = world.topology();
    for (NodeId source : graph.nodes().minus(world.faulty())) {
      List<? extends Claim.Value> values =
          needsInput()
              ? world.inputs().getOrDefault(source, List.of())
              : List.of(graph.neighbors(source));
      for (int i = 0; i < Math.min(values.size(), MAX_OPENING_CLAIMS); i++) {
        truths.add(new Claim(source, i + 1, values.get(i), List.of()));
      }
    }
    return truths;
  }

  /** Returns a claim with the false value that all liars give in place of its own. */
  Claim forged(Claim truth) {
    Claim.Value value =
        forgeries.computeIfAbsent(new Said(truth.source(), truth.value()), this::falsify);
    return asLie(truth.withValue(value));
  }

  private Claim.Value falsify(Said truth) {
    if (truth.value() instanceof Payload payload) {
      return altered(payload);
    }
    // Hide a link, invent one, or both.
    IdSet real = (IdSet) truth.value();
    SeededRandom random = world.random();
    IdSet others = world.topology().nodes().minus(real).without(truth.source());
    int kind = real.isEmpty() ? 1 : random.nextInt(3);
    IdSet kept = kind == 1 ? real : real.without(random.pick(real));
    return kind == 0 ? kept : kept.with(others.isEmpty() ? fakeId("ghost") : random.pick(others));
  }

  /** Returns another payload. Only its end differs, so that any header stays valid. */
  static Payload altered(Payload payload) {
    byte[] bytes =
        Arrays.copyOf(payload.toByteArray(), Math.min(payload.size() + 1, Payload.MAX_BYTES));
    int last = bytes.length - 1;
    bytes[last] = (byte) (bytes[last] == '!' ? '?' : '!');
    return Payload.of(bytes);
  }

  /** Returns a value of the protocol's kind: these neighbours, or this text. */
  Claim.Value value(IdSet neighbors, String text) {
    return needsInput() ? Payload.of(text) : neighbors;
  }

  /** Returns an id like this name that no real node has. */
  NodeId fakeId(String name) {
    NodeId id = NodeId.of(name);
    return world.topology().contains(id) ? fakeId(name + "'") : id;
  }
}
