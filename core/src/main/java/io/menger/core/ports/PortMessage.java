package io.menger.core.ports;

import io.menger.api.NodeId;

/** What crosses a port: a node's name, and then the protocol's own messages. */
sealed interface PortMessage<M> {
  record Hello<M>(NodeId name) implements PortMessage<M> {
    @Override
    public String toString() {
      return "\"I am " + name + "\"";
    }
  }

  record Carried<M>(M message) implements PortMessage<M> {
    @Override
    public String toString() {
      return message.toString();
    }
  }
}
