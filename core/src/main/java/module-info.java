// Simulation, checking and plugin loading. Open, since the checker reads the fields of a process.
@SuppressWarnings("module") // It names modules that are built later.
open module io.menger.core {
  requires transitive io.menger.api;
  requires transitive io.menger.graph;
  requires io.menger.storage;
  requires io.menger.support;
  requires org.apache.commons.collections4;
  requires static com.fasterxml.jackson.databind;
  requires com.google.guice;
  // Guice is an automatic module, so it cannot require these itself.
  requires com.google.common;
  requires jakarta.inject;
  requires java.logging;

  exports io.menger.core.checking;
  exports io.menger.core.hitting;
  exports io.menger.core.ideal;
  exports io.menger.core.plugin;
  exports io.menger.core.ports;
  exports io.menger.core.scenario;
  exports io.menger.core.simulation;
  exports io.menger.core.stack;
  exports io.menger.core.sweep;
  exports io.menger.core.timing;
  exports io.menger.core.trace;
  exports io.menger.core.versioning;
  exports io.menger.core.internal.options to
      io.menger.lab;
  exports io.menger.core.internal.runtime to
      io.menger.transport,
      io.menger.lab;
  exports io.menger.core.internal.stack to
      io.menger.transport,
      io.menger.lab;
  exports io.menger.core.internal.timing to
      io.menger.transport,
      io.menger.lab;

  uses com.google.inject.Module;
  uses io.menger.api.Protocol;
  uses io.menger.api.attack.Adversary;
  uses io.menger.api.network.ChannelKind;
  uses io.menger.api.network.Scheduler;

  provides io.menger.api.network.ChannelKind with
      io.menger.core.internal.builtin.FifoChannels,
      io.menger.core.internal.builtin.LossyChannels,
      io.menger.core.internal.builtin.ReorderingChannels,
      io.menger.core.internal.builtin.LimitedChannels;
  provides io.menger.api.network.Scheduler with
      io.menger.core.internal.builtin.RoundsScheduler,
      io.menger.core.internal.builtin.RandomScheduler,
      io.menger.core.internal.builtin.LatencyScheduler,
      io.menger.core.internal.builtin.DeepestScheduler,
      io.menger.core.internal.builtin.RushScheduler,
      io.menger.core.internal.builtin.StarvingScheduler;
}
