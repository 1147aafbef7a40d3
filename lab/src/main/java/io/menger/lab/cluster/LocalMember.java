package io.menger.lab.cluster;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.timing.LockStep;
import io.menger.core.scenario.Setup;
import io.menger.lab.internal.LoopbackHost;
import io.menger.lab.report.Report;
import io.menger.storage.SimulatedMachine;
import io.menger.support.Addresses;
import io.menger.support.Submissions;
import io.menger.transport.Identity;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.HostObserver;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoop;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A cluster's node in this JVM: a process on the real transport, and a record of its outputs. */
final class LocalMember<M> implements Member, HostObserver {

  private final Host<M> host;
  private final Function<Context<M>, Process<M>> factory;
  private final Setup<M> setup;
  private List<Payload> inputs;
  private final boolean correct;
  private final Map<NodeId, String> behaviors;
  private final Contact contact;
  private final List<Output> outputs = new ArrayList<>();
  private final Map<NodeId, String> lost = new TreeMap<>();
  private Supplier<View> view = () -> View.EMPTY;
  private @Nullable SimulatedMachine<M> machine;
  private Optional<LockStep<M>> inRounds = Optional.empty();
  private long results;
  private @Nullable String refusal;
  private @Nullable Failure failure;

  LocalMember(
      Setup<M> setup,
      NodeId id,
      EventLoop loop,
      Function<Context<M>, Process<M>> factory,
      Map<NodeId, String> behaviors) {
    Identity identity = Identity.generate();
    this.factory = factory;
    this.setup = setup;
    this.behaviors = behaviors;
    this.inputs = setup.inputs().getOrDefault(id, List.of());
    this.correct = !setup.faulty().contains(id);
    this.host = LoopbackHost.of(loop, setup.protocol(), setup, id, identity, this);
    InetSocketAddress address = (InetSocketAddress) host.endpoint().listen(Addresses.loopback(0));
    try {
      this.contact =
          new Contact(
              id,
              address.getPort(),
              Base64.getEncoder().encodeToString(identity.certificate().getEncoded()));
    } catch (CertificateException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public CompletableFuture<Contact> contact() {
    return CompletableFuture.completedFuture(contact);
  }

  @Override
  public CompletableFuture<Status> obey(Order order) {
    return host.call(
        () -> {
          Report report = order.verb() == Verb.REPORT ? report() : null;
          switch (order.verb()) {
            case LINK -> link(requireNonNull(order.neighbor()));
            case UNLINK -> host.endpoint().remove(requireNonNull(order.neighbor()).id());
            case CONFIGURE -> host.configure(requireNonNull(order.neighbors()));
            case START -> start();
            case STOP -> stop(requireNonNull(order.ending()));
            case SILENCE, REPORT -> host.halt();
            case BEGIN_ROUND -> host.step(() -> inRounds.ifPresent(LockStep::beginRound));
            case RELEASE -> host.step(() -> inRounds.ifPresent(LockStep::release));
            case PROBE -> {}
          }
          boolean waits = inRounds.filter(LockStep::waitsForRound).isPresent();
          return new Status(
              host.traffic(), results, waits, new TreeMap<>(lost), refusal, failure, report);
        });
  }

  /** The disks are simulated, since a real one cannot be made to lose its unsynced writes. */
  private void start() {
    SimulatedMachine<M> stopped = machine;
    if (stopped != null) {
      host.start(context -> stopped);
      return;
    }
    if (setup.timeline().isPresent()) {
      host.start(this::newInRounds);
    } else {
      host.start(correct && setup.scenario().hasRestarts() ? this::newMachine : factory);
    }
    Queue<Payload> waiting = new ArrayDeque<>(inputs);
    if (!correct) {
      host.order(liar -> Submissions.offerToLiar(waiting, liar));
    }
    waiting.forEach(host::submit);
  }

  private Process<M> newInRounds(Context<M> context) {
    inRounds = Optional.of(new LockStep<>(context, setup.protocol().timing(), factory, !correct));
    return inRounds.get();
  }

  private Process<M> newMachine(Context<M> context) {
    machine = new SimulatedMachine<>(context, setup.protocol(), setup.scenario().seed());
    // The payloads are submitted before the first turn. A stop that came before them would lose
    // them.
    inputs.forEach(machine::submit);
    inputs = List.of();
    return machine;
  }

  private void stop(StopKind ending) {
    host.step(() -> requireNonNull(machine).stop(ending));
    host.halt();
    view = () -> View.EMPTY;
  }

  private void link(Contact neighbor) {
    lost.remove(neighbor.id());
    try {
      InputStream encoded =
          new ByteArrayInputStream(Base64.getDecoder().decode(neighbor.certificate()));
      X509Certificate pin =
          (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(encoded);
      host.endpoint()
          .add(new Peer(neighbor.id(), Addresses.loopback(neighbor.port()), List.of(pin)));
    } catch (CertificateException e) {
      throw new IllegalStateException(e);
    }
  }

  private Report report() {
    try {
      Map<String, Long> gauges = correct ? new TreeMap<>(host.gauges()) : Map.of();
      return new Report(
          List.copyOf(outputs), view.get(), gauges, host.lags(), behaviors.get(contact.id()));
    } catch (RuntimeException e) {
      failed(e);
      return Report.NONE;
    }
  }

  @Override
  public void output(Output output) {
    if (correct) {
      outputs.add(output);
      results++;
    }
  }

  @Override
  public void publish(Supplier<View> latest) {
    if (correct) {
      view = latest;
      results++;
    }
  }

  @Override
  public void linkDown(NodeId neighbor, String reason) {
    lost.put(neighbor, reason);
  }

  @Override
  public void refused(String who, String reason) {
    refusal = "node " + contact.id() + " has no link with " + who + ": " + reason;
  }

  @Override
  public void failed(Throwable thrown) {
    // The first frame outside the JDK is where the plugin's author will want to look.
    String where =
        Arrays.stream(thrown.getStackTrace())
            .dropWhile(frame -> frame.getClassName().startsWith("java."))
            .limit(1)
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .collect(Collectors.joining());
    if (failure == null) {
      failure =
          thrown instanceof BadInputException
              ? new Failure(String.valueOf(thrown.getMessage()), true)
              : new Failure("node " + contact.id() + " threw " + thrown + where, false);
    }
  }
}
