package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Restart;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import java.util.List;
import java.util.function.Supplier;

/** What a hosted process sees. The channels are a live view of the host's. */
record HostedContext<M>(
    NodeId id, Profile profile, List<Channel<M>> channels, HostObserver observer)
    implements Context<M> {
  @Override
  public int k() {
    return profile.k();
  }

  @Override
  public Settings settings() {
    return profile.settings();
  }

  @Override
  public SeededRandom random() {
    return profile.random();
  }

  @Override
  public void output(Output output) {
    observer.output(requireNonNull(output));
  }

  @Override
  public void publish(Supplier<View> view) {
    observer.publish(view);
  }

  @Override
  public IdSet roster() {
    return profile.roster();
  }

  @Override
  public int pendingLinks() {
    return Math.max(0, profile.configuredLinks() - channels.size());
  }

  @Override
  public Restart restart() {
    return profile.restart();
  }
}
