package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Variation;
import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import io.menger.protocols.blame.BlamingProcess;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.RelayProtocol;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import io.menger.support.BroadcastSettings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The plugin for {@link Broadcaster}. */
public class BroadcastProtocol extends RelayProtocol {
  private final Setting<Integer> window;
  private final boolean versioned;

  /** Creates the form for a graph that never changes. */
  public BroadcastProtocol() {
    this(false);
  }

  /** Creates the form for a graph that changes, or for one that does not. */
  public BroadcastProtocol(boolean versioned) {
    this(
        "broadcast",
        "Explorer's relay for any payload: once and in order per source.",
        BroadcastSettings.WINDOW.defaultValue(),
        versioned);
  }

  /** Creates a broadcast with a {@linkplain #batchings batching} of its own. */
  protected BroadcastProtocol(
      String name, String description, int defaultWindow, boolean versioned) {
    super(name, Goal.BROADCAST, description, settings(defaultWindow));
    this.window = BroadcastSettings.window(defaultWindow);
    this.versioned = versioned;
  }

  private static List<Setting<?>> settings(int defaultWindow) {
    List<Setting<?>> own =
        join(List.of(BroadcastSettings.window(defaultWindow)), BroadcastLimits.OF_THE_LOG);
    List<Setting<?>> flags = List.of(BroadcastSettings.DISCOVER, RetentionProperties.STRICT);
    return join(join(own, flags), ExplorerProtocol.SETTINGS);
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return BlamingProcess.around(
        context,
        versioned,
        witness ->
            new Broadcaster(
                context,
                versioned,
                BroadcastLimits.of(context.settings(), window),
                witness,
                batchings(context)));
  }

  /** Returns how one node turns payloads into claims. */
  protected Batching.Factory batchings(Context<Message> context) {
    return Unbatched::new;
  }

  @Override
  public List<Property> properties() {
    return RetentionProperties.all();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(
        new MessageClaims(
            List.of(MessageClaims.Form.COPY),
            source ->
                List.of(
                    new Message.Missing(source, Long.MAX_VALUE),
                    Gone.upTo(source, Long.MAX_VALUE, IdSet.named("nobody")),
                    new Message.Ack(source, Long.MAX_VALUE),
                    new Message.Repeat(source, 0),
                    new Message.Repeat(source, 1),
                    new Message.Synced(0),
                    new Message.Resend(source))));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new BroadcastProtocol(true));
  }

  @Override
  public boolean canRestart() {
    return true;
  }

  @Override
  public List<Variation> variations() {
    List<Variation> own =
        List.of(
            Variation.of(window, 1, 2, 4, 16, 64),
            Variation.of(BroadcastLimits.RETAIN, 1, 3, 10, 30),
            Variation.of(BroadcastLimits.KEEP, 1, 4, 16),
            Variation.of(Caps.NEIGHBOR_KIB, 1, 4, 16));
    return Stream.concat(own.stream(), super.variations().stream()).toList();
  }

  /** Revision 1 had no log. */
  @Override
  public Settings defaultsAt(int revision) {
    return revision > 1
        ? Settings.none()
        : Settings.of(
            Map.of("keep", "256", "retain", "10000", "retain-mib", "32", "strict", "true"));
  }
}
