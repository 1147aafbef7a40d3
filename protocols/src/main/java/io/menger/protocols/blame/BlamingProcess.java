package io.menger.protocols.blame;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.output.Blame;
import io.menger.api.output.Lag;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reports, stores and shares what a node's evidence shows, and keeps named nodes from its process.
 */
public final class BlamingProcess extends ForwardingProcess<Message> {
  private final Context<Message> context;
  private final NodeId self;
  private final Ledger ledger;
  private final Observations observations;
  private final Hearsay hearsay;
  private final @Nullable BlameLog log;

  /** The roster, or empty if links change: nodes may then disagree about it for a while. */
  private final IdSet fixedRoster;

  private final Process<Message> process;
  private IdSet stored;
  private transient long ignoredMessages;

  private BlamingProcess(
      Context<Message> context, boolean linksChange, Function<Witness, Process<Message>> factory) {
    this.context = context;
    this.self = context.id();
    this.ledger = new Ledger(context.k());
    this.observations = new Observations(self, ledger);
    this.hearsay = new Hearsay(context, ledger);
    this.fixedRoster = linksChange ? IdSet.of() : context.roster();
    this.log = context.storedBroadcasts().isPresent() ? BlameLog.in(context.storage()) : null;
    if (log != null) {
      log.restore(self, ledger, hearsay);
    }
    this.stored = ledger.named();
    this.process = factory.apply(observations);
  }

  /**
   * Returns the process that a factory makes: inside this layer if the settings ask for blame, and
   * otherwise bare. Under a borrowed name a liar could frame its owner, so unnamed ports get none.
   */
  public static Process<Message> around(
      Context<Message> context, boolean linksChange, Function<Witness, Process<Message>> factory) {
    return context.settings().get(Blame.SETTING) && context.knowsTrueNames()
        ? new BlamingProcess(context, linksChange, factory)
        : factory.apply(Witness.NONE);
  }

  @Override
  protected Process<?> inner() {
    return process;
  }

  @Override
  protected void receive(Channel<Message> from, Message message, boolean broadcast) {
    NodeId sender = from.peer();
    Message.Copy copy = message instanceof Message.Copy one ? one : null;
    boolean ordinary = copy != null && !copy.source().equals(self) && !isOutsider(copy.source());
    if (!ordinary) {
      observations.catchUp();
    }
    if (copy != null ? observations.ignores(sender, copy) : ledger.named().contains(sender)) {
      ignoredMessages++;
    } else if (message instanceof Message.Suspects said) {
      hearsay.receive(sender, said);
    } else {
      if (copy != null && !ordinary) {
        observeMisplaced(sender, copy);
      }
      pass(process, from, message, broadcast);
    }
  }

  private boolean isOutsider(NodeId source) {
    return !fixedRoster.isEmpty() && !fixedRoster.contains(source);
  }

  private void observeMisplaced(NodeId sender, Message.Copy copy) {
    if (copy.source().equals(self)) {
      observations.impossible(
          sender, self + " a copy of its own claim, which no correct node does");
    } else {
      observations.outsider(sender, copy);
    }
  }

  @Override
  public boolean flush() {

    boolean again = process.flush();
    ledger.nextTurn();
    if (!stored.equals(ledger.named())) {
      store();
    }
    List<Clue> clues = ledger.clues();
    for (int i = 0; i < clues.size(); i++) {
      Clue clue = clues.get(i);
      if (clue.nodes.size() == 1 && log != null && !log.isSafe()) {
        // A name is reported only once it is safe on disk. The sync will bring another turn.
        continue;
      }
      if (clue.wait == 0) {
        report(clue);
      }
      clue.wait = Math.max(clue.wait - 1, Clue.REPORTED);
      again |= clue.wait != Clue.REPORTED;
    }
    Clue last = ledger.oneTooMany();
    if (last != null && last.wait != Clue.REPORTED) {
      last.wait = Clue.REPORTED;
      context.output(new Blame(Blame.Kind.TOO_MANY, last.nodes, last.words));
    }
    return again;
  }

  private void report(Clue clue) {
    if (clue.nodes.size() <= Clue.MOST_REPORTED_NODES) {
      Blame.Kind kind = clue.nodes.size() == 1 ? Blame.Kind.NAMED : Blame.Kind.SUSPECTED;
      context.output(new Blame(kind, clue.nodes, clue.words));
    }
    hearsay.share(clue);
  }

  private void store() {
    stored = ledger.named();
    if (log != null) {
      log.store(ledger, hearsay);
    }
  }

  @Override
  public void pardon(NodeId node) {
    if (!ledger.forget(node)) {
      throw new BadInputException("this node holds no evidence against " + node);
    }
    hearsay.pardoned(node);
    store();
    context.output(new Blame(Blame.Kind.PARDONED, IdSet.of(node), "the operator ordered it"));
  }

  @Override
  public void linkUp(Channel<Message> channel) {
    hearsay.linkUp(channel);
    process.linkUp(channel);
  }

  @Override
  public void linkDown(Channel<Message> channel) {
    hearsay.linkDown(channel.peer());
    process.linkDown(channel);
  }

  /** Leaves out named sources: this node falls behind them on purpose. */
  @Override
  public List<Lag> lags() {
    return process.lags().stream().filter(lag -> !ledger.named().contains(lag.source())).toList();
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return ledger.named().contains(source)
        ? Optional.of("It has named " + source + ", and ignores its claims.")
        : process.explain(source);
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = new TreeMap<>(process.gauges());
    gauges.put("nodes-named", (long) ledger.named().size());
    gauges.put("sets-suspected", (long) ledger.clues().size() - ledger.named().size());
    gauges.put("too-many-liars", ledger.oneTooMany() == null ? 0L : 1L);
    gauges.put("evidence-dropped-total", ledger.dropped());
    gauges.put("messages-ignored-total", ignoredMessages);
    return gauges;
  }
}
