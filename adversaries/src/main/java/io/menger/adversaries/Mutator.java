package io.menger.adversaries;

import io.menger.adversaries.Parts.Part;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Signed;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.ports.Ports;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.collections4.queue.CircularFifoQueue;

/**
 * Alters messages of a protocol that it has never seen. It changes one part of a record, and signs
 * again what it can; of any other message it changes a byte. What the codec refuses is not sent.
 */
final class Mutator<M> {
  private static final int TRIES = 8;
  private static final int MEMORY = 128;
  private static final int DONORS = 8;

  private final Coalition<M> coalition;
  private final Context<M> node;
  private final Protocol<M> protocol;
  private final LeafChanges leaves;
  private final Rewriter<M> rewriter;
  private final CircularFifoQueue<M> seen = new CircularFifoQueue<>(MEMORY);

  Mutator(Coalition<M> coalition, Context<M> node) {
    this.coalition = coalition;
    this.node = node;
    this.protocol = coalition.world().protocol();
    this.leaves = new LeafChanges(coalition);
    this.rewriter = new Rewriter<>(coalition, node, leaves);
  }

  /** Notes a message, whose parts may then turn up in others. */
  void remember(M message) {
    if (!Ports.isIntroduction(message)) {
      seen.add(message);
    }
  }

  /** Returns another well-formed message, if it finds one. */
  Optional<M> altered(M message, boolean large, SeededRandom random) {
    for (int i = 0; i < TRIES; i++) {
      Optional<M> other = wellFormed(() -> attempt(message, large, random));
      if (other.isPresent() && !other.get().equals(message)) {
        coalition.countAltered();
        return other;
      }
    }
    return Optional.empty();
  }

  /** Returns a neighbour's message as this node would say it, with its signatures for theirs. */
  Optional<M> asOwn(NodeId sender, M message) {
    return wellFormed(() -> encoded(rewriter.withOwnSignatures(sender, message)));
  }

  private byte[] attempt(M message, boolean large, SeededRandom random) {
    if (random.nextInt(TRIES) == 0 || !(message instanceof Record || leaves.knows(message))) {
      return withOtherByte(protocol.newCodec().toBytes(message), large, random);
    }
    return encoded(
        random.nextBoolean()
            ? rewriter.substituted(message, large, random)
            : changed(new Part("", message), large, random));
  }

  private Optional<M> wellFormed(Supplier<byte[]> bytes) {
    try {
      // Giving a false name on a port is impersonation, which no protocol can survive.
      return Optional.of(protocol.newCodec().fromBytes(bytes.get()))
          .filter(message -> !Ports.isIntroduction(message));
    } catch (MalformedMessageException | RuntimeException doesNotFit) {
      return Optional.empty();
    }
  }

  @SuppressWarnings("unchecked") // If it is no message, the codec throws.
  private byte[] encoded(Object message) {
    return protocol.newCodec().toBytes((M) message);
  }

  private static byte[] withOtherByte(byte[] bytes, boolean large, SeededRandom random) {
    int at = random.nextInt(bytes.length);
    bytes[at] = (byte) (large ? random.nextInt(256) : bytes[at] ^ (1 << random.nextInt(3)));
    return bytes;
  }

  private Object changed(Part part, boolean large, SeededRandom random) {
    Object value = part.value();
    if (random.nextInt(4) == 0) {
      List<Object> others = seenInPlaceOf(part, random);
      if (!others.isEmpty()) {
        return random.pick(others);
      }
    }
    if (value instanceof Signed<?> signed) {
      return resigned(signed, large, random);
    }
    List<Part> parts = Parts.of(value);
    List<Object> values = values(parts);
    if (parts.isEmpty()) {
      return Parts.isContainer(value)
          ? random.pick(seenInPlaceOf(part, random))
          : leaves.changed(value, large, random);
    }
    int at = random.nextInt(parts.size());
    switch (Parts.isContainer(value) ? random.nextInt(4) : -1) {
      case 0 -> values.subList(large ? 0 : at, large ? values.size() : at + 1).clear();
      case 1 -> values.set(random.nextInt(values.size()), values.get(at));
      case 2 ->
          values.add(random.nextBoolean() ? values.get(at) : changed(parts.get(at), large, random));
      default -> values.set(at, changed(parts.get(at), large, random));
    }
    return Parts.rebuilt(value, values);
  }

  /** A correct node's signature cannot be forged, so the liar keeps it or signs in its own name. */
  private Object resigned(Signed<?> signed, boolean large, SeededRandom random) {
    Object value = changed(new Part("value", signed.value()), large, random);
    Optional<Context<M>> liar = coalition.liar(signed.signer());
    return switch (liar.isPresent() ? random.nextInt(8) : random.nextInt(3)) {
      case 0 ->
          new Signed<>(leaves.otherNode(signed.signer(), random), signed.value(), signed.tag());
      case 1 -> new Signed<>(signed.signer(), value, signed.tag());
      default -> liar.orElse(node).sign(value);
    };
  }

  private static List<Object> values(List<Part> parts) {
    return parts.stream().map(Part::value).collect(Collectors.toCollection(ArrayList::new));
  }

  /** Returns parts of some remembered messages that could stand where this one does. */
  private List<Object> seenInPlaceOf(Part part, SeededRandom random) {
    Deque<Part> open = new ArrayDeque<>();
    for (int i = 0; i < DONORS && !seen.isEmpty(); i++) {
      open.add(new Part("", seen.get(random.nextInt(seen.size()))));
    }
    List<Object> found = new ArrayList<>();
    boolean whole = part.name().isEmpty() && seen.contains(part.value());
    for (Part other = open.poll(); other != null; other = open.poll()) {
      if (!other.value().equals(part.value()) && (whole || isLike(part, other))) {
        found.add(other.value());
      }
      open.addAll(whole ? List.of() : Parts.of(other.value()));
    }
    return found;
  }

  private static boolean isLike(Part one, Part other) {
    if (one.value() instanceof Signed<?> signed && other.value() instanceof Signed<?> second) {
      return signed.value().getClass() == second.value().getClass();
    }
    return Parts.isContainer(one.value())
        ? Parts.isContainer(other.value()) && one.name().equals(other.name())
        : one.value().getClass() == other.value().getClass();
  }
}
