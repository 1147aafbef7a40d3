package io.menger.protocols;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Restart;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.attack.Claim;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.Storage;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One process with no network round it: a test plays its neighbours and reads what it sends. */
public final class LoneProcess implements Context<Message> {
  private final NodeId id;
  private final int k;
  private final SeededRandom random = new SeededRandom(1);
  private final List<Channel<Message>> channels = new ArrayList<>();
  private final Map<String, List<Message>> sent = new HashMap<>();
  private final Set<String> congested = new HashSet<>();
  private Settings settings = Settings.none();
  private OptionalLong stored = OptionalLong.empty();
  private IdSet roster = IdSet.of();
  private Restart restart = Restart.NONE;
  private Storage storage;
  private Supplier<View> view = () -> View.EMPTY;
  public final List<Output> outputs = new ArrayList<>();
  public Process<Message> process;
  public final List<Runnable> reminders = new ArrayList<>();

  private record Wire(NodeId peer, List<Message> log, Set<String> congested)
      implements Channel<Message> {
    @Override
    public boolean isCongested() {
      return congested.contains(peer.name());
    }

    @Override
    public void send(Message message) {
      log.add(message);
    }
  }

  public LoneProcess(String id, int k, String... neighbors) {
    this.id = NodeId.of(id);
    this.k = k;
    Stream.of(neighbors).forEach(this::connect);
  }

  private Channel<Message> connect(String neighbor) {
    sent.put(neighbor, new ArrayList<>());
    channels.add(new Wire(NodeId.of(neighbor), sent.get(neighbor), congested));
    return channel(neighbor);
  }

  private Channel<Message> channel(String neighbor) {
    return channels.stream()
        .filter(channel -> channel.peer().name().equals(neighbor))
        .findFirst()
        .orElseThrow();
  }

  public LoneProcess set(String key, Object value) {
    settings = settings.with(key, value.toString());
    return this;
  }

  public LoneProcess restarted(Restart remembered) {
    restart = remembered;
    return this;
  }

  @SuppressWarnings("unchecked") // Every built-in protocol has these messages.
  public LoneProcess start(Protocol<?> protocol) {
    process = ((Protocol<Message>) protocol).newProcess(this);
    process.start();
    return settle();
  }

  public LoneProcess hear(String neighbor, Message message) {
    process.receive(channel(neighbor), message);
    return this;
  }

  public LoneProcess linkUp(String neighbor) {
    process.linkUp(connect(neighbor));
    return this;
  }

  public LoneProcess linkDown(String neighbor) {
    Channel<Message> channel = channel(neighbor);
    channels.remove(channel);
    process.linkDown(channel);
    return this;
  }

  public LoneProcess congest(String neighbor, boolean full) {
    congested.remove(neighbor);
    if (full) {
      congested.add(neighbor);
    }
    return this;
  }

  /** Gives turns until the process wants no more. */
  public LoneProcess settle() {
    return process.flush() ? settle() : this;
  }

  /** Returns what was sent to a neighbour since this was last asked. */
  public List<Message> take(String neighbor) {
    List<Message> messages = List.copyOf(sent.get(neighbor));
    sent.get(neighbor).clear();
    return messages;
  }

  public LoneProcess forgetSent() {
    sent.values().forEach(List::clear);
    return this;
  }

  public <T> List<T> outputs(Class<T> kind) {
    return outputs.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public View view() {
    return view.get();
  }

  public static Message.Copy copy(String source, long number, Claim.Value value, String... relays) {
    return new Message.Copy(NodeId.of(source), number, value, IdSet.named(relays));
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public int k() {
    return k;
  }

  @Override
  public List<Channel<Message>> channels() {
    return channels;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public SeededRandom random() {
    return random;
  }

  @Override
  public void output(Output output) {
    outputs.add(output);
  }

  @Override
  public void publish(Supplier<View> latest) {
    view = latest;
  }

  /** Gives the node stable storage that holds this many of its own broadcasts. */
  public LoneProcess stored(long broadcasts) {
    stored = OptionalLong.of(broadcasts);
    return this;
  }

  @Override
  public OptionalLong storedBroadcasts() {
    return stored;
  }

  /** Gives the node logs that outlast it. */
  public LoneProcess storedIn(Storage logs) {
    storage = logs;
    return stored(0);
  }

  @Override
  public Storage storage() {
    return storage == null ? Context.super.storage() : storage;
  }

  public LoneProcess roster(String... members) {
    roster = IdSet.named(members);
    return this;
  }

  @Override
  public IdSet roster() {
    return roster;
  }

  @Override
  public Restart restart() {
    return restart;
  }

  @Override
  public void remind(Runnable action) {
    reminders.add(action);
  }

  /** Lets so many reminders come, each with its turns. */
  public LoneProcess waitFor(int count) {
    for (int i = 0; i < count; i++) {
      List<Runnable> due = List.copyOf(reminders);
      reminders.clear();
      due.forEach(Runnable::run);
      settle();
    }
    return this;
  }
}
