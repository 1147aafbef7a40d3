package io.menger.protocols.hunting;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NestedContext;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Variation;
import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.output.Lag;
import io.menger.api.property.Property;
import io.menger.api.storage.Storage;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** A built-in protocol under the name "variant", with a mistake wrapped round each process. */
record Variant(Protocol<Message> real, Supplier<Mistake> mistakes, List<Property> properties)
    implements Protocol<Message> {
  static final String NAME = "variant";
  static final Simulator BUILT_IN = Simulator.create();

  Variant(Protocol<Message> real, Supplier<Mistake> mistakes) {
    this(real, mistakes, real.properties());
  }

  /** What one process does wrong. The defaults do nothing wrong. */
  interface Mistake {
    default int k(int real) {
      return real;
    }

    default Storage storage(Context<Message> node) {
      return node.storage();
    }

    default void send(Channel<Message> link, Message message) {
      link.send(message);
    }

    default void receive(
        Context<Message> node, Process<Message> real, Channel<Message> from, Message message) {
      real.receive(from, message);
    }

    default void linkDown(Process<Message> real, Channel<Message> link) {
      real.linkDown(link);
    }

    default boolean flush(Process<Message> real) {
      return real.flush();
    }
  }

  static Scenario.Builder on(String generator) {
    return Scenario.on(Generators.topology(generator)).protocol(NAME);
  }

  Simulator simulator() {
    return Simulator.create(BUILT_IN.assembler().plugins().with(this));
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    Mistake mistake = mistakes.get();
    NestedContext<Message, Message> nested =
        new NestedContext<>(context, mistake::send) {
          @Override
          public int k() {
            return mistake.k(super.k());
          }

          @Override
          public Storage storage() {
            return mistake.storage(context);
          }
        };
    context.channels().forEach(nested::open);
    return new Mistaken(nested, real.newProcess(nested), mistake);
  }

  private record Mistaken(
      NestedContext<Message, Message> nested, Process<Message> real, Mistake mistake)
      implements Process<Message> {
    @Override
    public void start() {
      real.start();
    }

    @Override
    public void receive(Channel<Message> from, Message message) {
      mistake.receive(nested, real, Objects.requireNonNull(nested.inner(from)), message);
    }

    @Override
    public boolean flush() {
      return mistake.flush(real);
    }

    @Override
    public boolean submit(Payload payload) {
      return real.submit(payload);
    }

    @Override
    public List<Lag> lags() {
      return real.lags();
    }

    @Override
    public void linkUp(Channel<Message> channel) {
      real.linkUp(nested.open(channel));
    }

    @Override
    public void linkDown(Channel<Message> channel) {
      nested.close(channel).ifPresent(link -> mistake.linkDown(real, link));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // Every form of a built-in protocol has the same messages.
  public Optional<Protocol<?>> withLinkChanges() {
    return real.withLinkChanges()
        .map(
            changing ->
                new Variant(
                    (Protocol<Message>) changing,
                    mistakes,
                    goal() == Goal.DISCOVERY ? changing.properties() : properties));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "A protocol with a planted bug.";
  }

  @Override
  public Goal goal() {
    return real.goal();
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return real.connectivity(k, settings);
  }

  @Override
  public Codec<Message> newCodec() {
    return real.newCodec();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return real.claims();
  }

  @Override
  public List<Setting<?>> settings() {
    return real.settings();
  }

  @Override
  public boolean canRestart() {
    return real.canRestart();
  }

  @Override
  public List<Variation> variations() {
    return real.variations();
  }
}
