// A node to embed. It names the lab, which is built later, and NodeModule shows Guice's types.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module io.menger.transport {
  requires transitive io.menger.core;
  requires transitive com.google.guice;
  requires io.menger.storage;
  requires io.menger.support;
  requires io.netty.buffer;
  requires io.netty.codec;
  requires io.netty.common;
  requires io.netty.handler;
  requires io.netty.transport;
  requires org.slf4j;

  exports io.menger.transport;
  exports io.menger.transport.internal.host to
      io.menger.lab;
  exports io.menger.transport.internal.link to
      io.menger.lab;

  // The lab passes a host's counters between JVMs.
  opens io.menger.transport.internal.host to
      com.fasterxml.jackson.databind;
}
