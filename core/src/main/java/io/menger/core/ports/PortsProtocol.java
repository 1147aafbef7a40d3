package io.menger.core.ports;

import io.menger.api.Context;
import io.menger.api.ForwardingProtocol;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.property.Property;
import java.util.List;
import java.util.Optional;

/**
 * A protocol that first has to learn its neighbours' names.
 *
 * @param <M> the messages of the protocol above
 */
final class PortsProtocol<M> extends ForwardingProtocol<PortMessage<M>> {
  private static final int HELLO = 0;
  private static final int CARRIED = 1;

  private final Protocol<M> above;

  PortsProtocol(Protocol<M> above) {
    super(above);
    this.above = above;
  }

  @Override
  public Process<PortMessage<M>> newProcess(Context<PortMessage<M>> context) {
    return new PortsProcess<>(context, above);
  }

  @Override
  public List<Property> properties() {
    return above.properties().stream().map(RunAsNamed::property).toList();
  }

  @Override
  public Codec<PortMessage<M>> newCodec() {
    Codec<M> inner = above.newCodec();
    return new Codec<>() {
      @Override
      public void encode(PortMessage<M> message, Encoder out) {
        if (message instanceof PortMessage.Hello<M> hello) {
          out.writeNumber(HELLO).writeId(hello.name());
        } else if (message instanceof PortMessage.Carried<M> carried) {
          inner.encode(carried.message(), out.writeNumber(CARRIED));
        }
      }

      @Override
      public PortMessage<M> decode(Decoder in) throws MalformedMessageException {
        return in.readNumber("the kind of port message", CARRIED) == HELLO
            ? new PortMessage.Hello<>(in.readId())
            : new PortMessage.Carried<>(inner.decode(in));
      }

      @Override
      public int measure(PortMessage<M> message) {
        return message instanceof PortMessage.Carried<M> carried
            ? Encoder.sizeOf(CARRIED) + inner.measure(carried.message())
            : Codec.super.measure(message);
      }
    };
  }

  @Override
  public Optional<Claims<PortMessage<M>>> claims() {
    return above.claims().map(CarriedClaims::new);
  }

  private record CarriedClaims<M>(Claims<M> inner) implements Claims<PortMessage<M>> {
    @Override
    public Optional<Claim> read(PortMessage<M> message) {
      return message instanceof PortMessage.Carried<M> carried
          ? inner.read(carried.message())
          : Optional.empty();
    }

    @Override
    public List<PortMessage<M>> write(Claim claim) {
      return carry(inner.write(claim));
    }

    @Override
    public List<PortMessage<M>> otherLies(NodeId source) {
      return carry(inner.otherLies(source));
    }

    @Override
    public List<PortMessage<M>> accusations(IdSet suspects) {
      return carry(inner.accusations(suspects));
    }

    private List<PortMessage<M>> carry(List<M> messages) {
      return messages.stream().<PortMessage<M>>map(PortMessage.Carried::new).toList();
    }
  }

  @Override
  public String describe(PortMessage<M> message) {
    return message instanceof PortMessage.Carried<M> carried
        ? above.describe(carried.message())
        : message.toString();
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(this);
  }

  /** A node that restarts is configured with its neighbours' names, so it has no unnamed ports. */
  @Override
  public boolean canRestart() {
    return false;
  }
}
