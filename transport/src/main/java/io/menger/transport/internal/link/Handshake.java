package io.menger.transport.internal.link;

import io.menger.api.codec.MalformedMessageException;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.ssl.SslHandshakeCompletionEvent;
import java.nio.ByteBuffer;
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
  public void channelActive(ChannelHandlerContext context) {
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
  public void userEventTriggered(ChannelHandlerContext context, Object event)
      throws SSLPeerUnverifiedException {
    if (event instanceof SslHandshakeCompletionEvent done && done.isSuccess() && dialed != null) {
      if (presents(context, dialed)) {
        greet(context, dialed, Hello.Form.OFFER);
      } else {
        refuse(context, "its certificate is another neighbour's");
      }
    }
  }

  private void greet(ChannelHandlerContext context, Peer peer, Hello.Form form) {
    context.writeAndFlush(
        new Hello(form, options.self(), peer.id(), options.protocol(), options.revision())
            .toFrame());
  }

  private static boolean presents(ChannelHandlerContext context, Peer peer)
      throws SSLPeerUnverifiedException {
    SslHandler tls = context.pipeline().get(SslHandler.class);
    return tls == null
        || tls.engine().getSession().getPeerCertificates()[0].equals(peer.certificate());
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object frame)
      throws MalformedMessageException, SSLPeerUnverifiedException {
    if (refused || !context.channel().isActive()) {
      return;
    }
    Hello hello = Hello.read((ByteBuffer) frame);
    Peer peer = endpoint.peer(hello.from());
    String claim = "it claims to be node " + hello.from();
    if (peer == null) {
      refuse(context, claim + ", which is no neighbour");
    } else if (!presents(context, peer)) {
      refuse(context, claim + ", but has another neighbour's certificate");
    } else if (dialed != null ? !peer.id().equals(dialed.id()) : endpoint.dials(peer.id())) {
      refuse(context, claim + ", which is not expected on this connection");
    } else if (!hello.to().equals(options.self())) {
      refuse(context, "it wants node " + hello.to() + ", and this is node " + options.self());
    } else if (!hello.protocol().equals(options.protocol())) {
      refuse(context, "it runs " + hello.protocol() + ", and this node runs " + options.protocol());
    } else {
      answer(context, peer, hello);
    }
  }

  /** Each end says one full hello, unless the other knows only version 1. */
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
    if (!offer) {
      endpoint.established(peer.id(), hello.revision(), context);
    }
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
