package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.output.Mistake;
import io.menger.support.Addresses;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import java.nio.ByteBuffer;
import java.security.cert.X509Certificate;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** Finds out who is at the other end, and then gives way to a {@link Connection}. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class Handshake extends ChannelInboundHandlerAdapter {
  private final Endpoint endpoint;
  private final LinkOptions options;
  private final @Nullable Peer dialed;
  private @Nullable Future<?> deadline;
  private boolean refused;
  private boolean answered;

  /**
   * Creates the handshake of the end that dialed this peer, or with null, of the end that accepts.
   */
  Handshake(Endpoint endpoint, LinkOptions options, @Nullable Peer dialed) {
    this.endpoint = endpoint;
    this.options = options;
    this.dialed = dialed;
  }

  @Override
  public void handlerAdded(ChannelHandlerContext context) {
    if (dialed == null) {
      channelActive(context);
    }
  }

  @Override
  public void channelActive(ChannelHandlerContext context) {
    if (deadline != null) {
      return;
    }
    deadline =
        context
            .executor()
            .schedule(
                () -> refuse(context, "it did not finish the handshake in time"),
                options.timeoutSeconds(),
                TimeUnit.SECONDS);
    if (dialed != null && options.key() == null) {
      greet(context, dialed, Hello.Form.OFFER);
    }
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event instanceof SslHandshakeCompletionEvent done && done.isSuccess() && dialed != null) {
      if (presents(context.channel(), dialed)) {
        greet(context, dialed, Hello.Form.OFFER);
      } else {
        refuse(context, "its certificate is another neighbour's");
      }
    }
  }

  private void greet(ChannelHandlerContext context, Peer peer, Hello.Form form) {
    context.writeAndFlush(
        new Hello(
                form, options.self(), peer.id(), options.protocol(), endpoint.detailsFor(peer.id()))
            .toFrame());
  }

  static boolean presents(Channel channel, Peer peer) {
    SslHandler tls = channel.pipeline().get(SslHandler.class);
    try {
      return tls == null
          || (tls.engine().getSession().getPeerCertificates()[0] instanceof X509Certificate shown
              && peer.pins().contains(shown));
    } catch (SSLPeerUnverifiedException none) {
      return false;
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object frame)
      throws MalformedMessageException {
    if (refused || !context.channel().isActive()) {
      return;
    }
    Hello hello = Hello.read((ByteBuffer) frame);
    Peer peer = endpoint.peer(hello.from());
    String claim = "it claims to be node " + hello.from();
    if (hello.from().equals(options.self())) {
      refuse(context, claim + ", which is this node's own id");
    } else if (peer == null) {
      refuse(context, claim + ", which is no neighbour");
    } else if (!presents(context.channel(), peer)) {
      refuse(context, claim + ", but has another neighbour's certificate");
    } else if (dialed != null ? !peer.id().equals(dialed.id()) : endpoint.dials(peer.id())) {
      refuse(context, claim + ", which is not expected on this connection");
    } else if (!hello.to().equals(options.self())) {
      refuse(context, "it wants node " + hello.to() + ", and this is node " + options.self());
    } else if (!hello.protocol().equals(options.protocol())) {
      refuseProtocol(context, peer, hello);
    } else {
      answer(context, peer, hello);
    }
  }

  /** Answers a hello. Each end sends one full hello, unless the other knows only version 1. */
  private void answer(ChannelHandlerContext context, Peer peer, Hello hello) {
    boolean old = hello.form() == Hello.Form.VERSION_1;
    boolean offer = hello.form() == Hello.Form.OFFER;
    if (offer ? answered || dialed != null : old && answered) {
      refuse(context, "its hellos are out of order");
      return;
    }
    if (!answered && !(old && dialed != null)) {
      greet(context, peer, old ? Hello.Form.VERSION_1 : Hello.Form.FULL);
    }
    answered = true;
    Hello.Details details = hello.details();
    if (old) {
      endpoint.established(peer.id(), 1, context);
    } else if (details != null && accepts(context, peer.id(), details)) {
      endpoint.established(peer.id(), details.revision(), context);
    }
  }

  /** A neighbour with another k is accepted, so that k can be changed one node at a time. */
  private boolean accepts(ChannelHandlerContext context, NodeId neighbor, Hello.Details details) {
    if (details.k() != options.k()) {
      endpoint.mistake(
          Mistake.Kind.OTHER_K,
          neighbor,
          "neighbour %s has k=%s, and this node has k=%s"
              .formatted(neighbor, details.k(), options.k()));
    }
    if (details.sawTwins()) {
      endpoint.mistake(
          Mistake.Kind.DUPLICATE_ID,
          options.self(),
          "neighbour %s says that two running nodes have the id %s"
              .formatted(neighbor, options.self()));
    }
    boolean admitted = endpoint.admits(neighbor, details.instance());
    if (!admitted) {
      refuse(context, "another node with the id " + neighbor + " is linked");
    }
    return admitted;
  }

  /** The caller is answered first, so that its own log names the cause too. */
  private void refuseProtocol(ChannelHandlerContext context, Peer peer, Hello hello) {
    if (dialed == null && !answered) {
      greet(context, peer, hello.form() == Hello.Form.VERSION_1 ? hello.form() : Hello.Form.FULL);
    }
    String difference = " runs " + hello.protocol() + ", and this node runs " + options.protocol();
    endpoint.mistake(Mistake.Kind.OTHER_PROTOCOL, peer.id(), "neighbour " + peer.id() + difference);
    refuse(context, "it" + difference);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
    refuse(context, Connection.describe(failure));
  }

  @Override
  public void channelInactive(ChannelHandlerContext context) {
    if (dialed != null) {
      refuse(context, "it hung up during the handshake; its log says why");
    }
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    if (deadline != null) {
      deadline.cancel(false);
    }
  }

  private void refuse(ChannelHandlerContext context, String reason) {
    if (!refused) {
      refused = true;
      String who =
          dialed != null
              ? Endpoint.describe(dialed)
              : Addresses.format(
                  Objects.requireNonNullElse(context.channel().remoteAddress(), "a caller"));
      endpoint.refused(who, reason);
      Connection.hangUp(context.channel());
    }
  }
}
