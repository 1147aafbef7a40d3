package io.menger.protocols.relay;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The links that are up, each with a small index of its own. */
final class Links {
  private static final int FEW_LINKS = 16;

  private final List<Link> all = new ArrayList<>();
  private final Map<NodeId, Link> byPeer = new HashMap<>();
  private final BitSet indexes = new BitSet();
  private final Map<NodeId, Allowance> leftBehind = new HashMap<>();
  private int capacity;

  /** The channels, if there are few: scanning them is faster than a look-up by id. */
  private transient Object[] channels = {};

  /** The weight of the sets that all slots remember having heard. */
  transient long heardBytes;

  Link add(Channel<Message> channel) {
    Allowance earlier = leftBehind.remove(channel.peer());
    Link link =
        new Link(channel, indexes.nextClearBit(0), earlier != null ? earlier : new Allowance());
    indexes.set(link.index);
    capacity = Math.max(capacity, link.index + 1);
    all.add(link);
    byPeer.put(channel.peer(), link);
    listChannels();
    return link;
  }

  Link remove(Channel<Message> channel) {
    Link link = of(channel);
    indexes.clear(link.index);
    all.remove(link);
    byPeer.remove(channel.peer());
    listChannels();
    link.owed.clear();
    link.allowance.liftBans();
    leftBehind.put(channel.peer(), link.allowance);
    leftBehind.values().removeIf(allowance -> allowance.bytes == 0);
    return link;
  }

  private void listChannels() {
    channels =
        all.size() > FEW_LINKS ? new Object[0] : all.stream().map(link -> link.channel).toArray();
  }

  Link of(Channel<Message> channel) {
    for (int i = 0; i < channels.length; i++) {
      if (channels[i] == channel) {
        return all.get(i);
      }
    }
    return requireNonNull(byPeer.get(channel.peer()));
  }

  @Nullable Link to(NodeId neighbor) {
    return byPeer.get(neighbor);
  }

  List<Link> all() {
    return all;
  }

  int capacity() {
    return capacity;
  }
}
