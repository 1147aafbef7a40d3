package io.menger.protocols.bulk;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Lets adversaries and reports see a batch of one small payload as that payload. Any other batch
 * appears as the bytes of its {@link Seal}.
 */
record SealClaims(Claims<Message> raw) implements Claims<Message> {
  @Override
  public Optional<Claim> read(Message message) {
    return raw.read(message)
        .map(claim -> claim.value() instanceof Payload seal ? claim.withValue(shown(seal)) : claim);
  }

  private static Payload shown(Payload seal) {
    List<Payload> content = Seal.count(seal) == 1 ? Seal.contentOf(seal) : null;
    return content != null && Seal.count(content.get(0)) == 0 ? content.get(0) : seal;
  }

  @Override
  public List<Message> write(Claim claim) {
    return raw.write(
        claim.value() instanceof Payload payload && Seal.count(payload) == 0
            ? claim.withValue(Seal.of(List.of(payload)))
            : claim);
  }

  @Override
  public List<Message> otherLies(NodeId source) {
    List<Message> lies = new ArrayList<>(raw.otherLies(source));
    lies.add(new Message.Body(source, 1, List.of(Payload.of("forged"))));
    lies.add(new Message.Want(source, 1, true));
    lies.add(new Message.Want(source, Long.MAX_VALUE, true));
    return lies;
  }

  @Override
  public List<Message> accusations(IdSet suspects) {
    return raw.accusations(suspects);
  }
}
