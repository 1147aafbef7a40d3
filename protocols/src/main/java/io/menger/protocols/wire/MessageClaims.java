package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.core.versioning.Announcement;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Message.Tuple;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The claims of a built-in protocol.
 *
 * @param forms the ways in which it can make a claim
 * @param menu its lies about a source that are not claims
 */
public record MessageClaims(List<Form> forms, Function<NodeId, List<Message>> menu)
    implements Claims<Message> {
  /** The kinds of message that make a claim. */
  public enum Form {
    TUPLE,
    COPY,
    TRAIL
  }

  /** Returns the claims of a protocol that has one form and no other lies. */
  public static MessageClaims of(Form form) {
    return new MessageClaims(List.of(form), source -> List.of());
  }

  @Override
  public Optional<Claim> read(Message message) {
    if (message instanceof Tuple tuple) {
      Announcement said = tuple.announcement();
      return Optional.of(new Claim(tuple.source(), said.version(), said.neighbors(), List.of()));
    }
    if (message instanceof Copy copy
        && !(copy.value() instanceof Gone || copy.value() instanceof Digest)) {
      return Optional.of(
          copy.value() instanceof Trail trail
              ? new Claim(copy.source(), 1, Payload.of(""), trail.hops())
              : new Claim(copy.source(), copy.number(), copy.value(), List.copyOf(copy.relays())));
    }
    return Optional.empty();
  }

  @Override
  public List<Message> write(Claim claim) {
    return forms.stream().map(form -> write(claim, form)).toList();
  }

  private static Message write(Claim claim, Form form) {
    return switch (form) {
      case TUPLE ->
          new Tuple(claim.source(), new Announcement(claim.number(), (IdSet) claim.value(), 0));
      case COPY ->
          new Copy(claim.source(), claim.number(), claim.value(), IdSet.copyOf(claim.relays()));
      case TRAIL -> new Trail(claim.relays()).toSink(claim.source());
    };
  }

  @Override
  public List<Message> otherLies(NodeId source) {
    return menu.apply(source);
  }

  @Override
  public List<Message> accusations(IdSet suspects) {
    return List.of(new Message.Suspects(suspects, List.of()));
  }
}
