package io.menger.core.ports;

import io.menger.api.Protocol;

/** The layer that a scenario with ports puts under its protocol, for adversaries that attack it. */
public final class Ports {
  private Ports() {}

  /** Returns a protocol that copes with link changes, with this layer under it. */
  public static Protocol<?> under(Protocol<?> above) {
    return new PortsProtocol<>(above);
  }

  /** Returns whether a protocol has this layer under it. */
  public static boolean isUnder(Protocol<?> protocol) {
    return protocol instanceof PortsProtocol;
  }

  /** Returns whether a message is a node giving its name. */
  public static boolean isIntroduction(Object message) {
    return message instanceof PortMessage.Hello;
  }
}
