package io.menger.core.ports;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;

/**
 * Says its name on every port, and shows the protocol above each port as a new link once the
 * neighbour has said its own. A port keeps the first name given on it, and a name stays with the
 * first port that gave it.
 */
final class PortsProcess<M> extends ForwardingProcess<PortMessage<M>> {
  private final Context<PortMessage<M>> context;
  private final NestedContext<PortMessage<M>, M> named;
  private final Process<M> above;

  PortsProcess(Context<PortMessage<M>> context, Protocol<M> protocol) {
    this.context = context;
    this.named = new NamedLinks<>(context);
    this.above = protocol.newProcess(named);
  }

  private static final class NamedLinks<M> extends NestedContext<PortMessage<M>, M> {
    private final Context<PortMessage<M>> ports;

    NamedLinks(Context<PortMessage<M>> ports) {
      super(ports, (port, message) -> port.send(new PortMessage.Carried<>(message)));
      this.ports = ports;
    }

    @Override
    public boolean knowsTrueNames() {
      return false;
    }

    @Override
    public int pendingLinks() {
      return ports.pendingLinks() + ports.channels().size() - channels().size();
    }
  }

  @Override
  public void start() {
    context.channels().forEach(this::linkUp);
    above.start();
  }

  @Override
  protected Process<?> inner() {
    return above;
  }

  @Override
  protected void receive(Channel<PortMessage<M>> port, PortMessage<M> message, boolean broadcast) {
    Channel<M> link = named.inner(port);
    if (link != null && message instanceof PortMessage.Carried<M> carried) {
      pass(above, link, carried.message(), broadcast);
    } else if (link == null
        && message instanceof PortMessage.Hello<M> hello
        && isFree(hello.name())) {
      context.output(new Introduction(port.peer(), hello.name(), true));
      above.linkUp(named.open(port, hello.name()));
    }
  }

  private boolean isFree(NodeId name) {
    return !name.equals(context.id()) && !named.neighbors().contains(name);
  }

  @Override
  public void linkUp(Channel<PortMessage<M>> port) {
    port.send(new PortMessage.Hello<>(context.id()));
  }

  @Override
  public void linkDown(Channel<PortMessage<M>> port) {
    named
        .close(port)
        .ifPresent(
            link -> {
              context.output(new Introduction(port.peer(), link.peer(), false));
              above.linkDown(link);
            });
  }
}
