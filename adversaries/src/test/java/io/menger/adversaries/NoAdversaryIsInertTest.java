package io.menger.adversaries;

import static io.menger.adversaries.Traffic.LIAR;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.attack.Adversary;
import io.menger.core.ports.Ports;
import io.menger.core.scenario.Scenario;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Body;
import io.menger.protocols.wire.Message.Copy;
import io.menger.support.LimitGauges;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A protocol passes under an adversary that does nothing, so each must be seen to attack. Its sign
 * must show in some run, and in no run whose faulty node is honest or silent.
 */
class NoAdversaryIsInertTest {
  private static final int SEEDS = 12;
  private static final int BROADCASTS = 10;

  /** A scenario, and what an adversary's attack looks like in it. */
  private record Sign(Supplier<Scenario.Builder> scenario, Predicate<Traffic> shows) {
    Stream<Long> seedsThatShowIt(String adversary, int seeds) {
      return LongStream.rangeClosed(1, seeds)
          .filter(seed -> shows.test(Traffic.of(scenario.get().adversary(adversary).seed(seed))))
          .boxed();
    }
  }

  static Stream<String> adversaries() {
    return Traffic.SIMULATOR.assembler().plugins().adversaries().stream()
        .map(Adversary::name)
        .filter(name -> !name.equals("none"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("adversaries")
  void itsAttackShows(String adversary) {
    Sign sign = signOf(adversary);
    assertThat(sign.seedsThatShowIt(adversary, SEEDS).findFirst()).as(adversary).isPresent();
    assertThat(sign.seedsThatShowIt("none", 3)).isEmpty();
    if (!adversary.equals("silent")) {
      assertThat(sign.seedsThatShowIt("silent", 1)).isEmpty();
    }
  }

  private static Sign signOf(String adversary) {
    return switch (adversary) {
      case "silent" -> inDiscovery(run -> run.sent(Object.class).findAny().isEmpty());
      case "crash" ->
          asSource(run -> onSomeLink(run, own -> isGapless(own) && own.size() < BROADCASTS));
      case "drop" -> asSource(run -> onSomeLink(run, own -> !isGapless(own)));
      case "replay" -> asSource(run -> onSomeLink(run, own -> Set.copyOf(own).size() < own.size()));
      case "mutate" ->
          asSource(run -> own(run).anyMatch(copy -> !run.areTrue(LIAR, List.of(copy.value()))));
      case "twins", "equivocate" ->
          asSource(
              run ->
                  own(run).filter(copy -> copy.number() == 1).map(Copy::value).distinct().count()
                      == 2);
      case "forge" -> inDiscovery(NoAdversaryIsInertTest::forges);
      case "pad" -> inDiscovery(NoAdversaryIsInertTest::pads);
      case "ghost" ->
          inDiscovery(
              run ->
                  own(run)
                      .anyMatch(
                          copy ->
                              !run.outcome().topology().nodes().containsAll((IdSet) copy.value())));
      case "fake-nodes" -> inDiscovery(NoAdversaryIsInertTest::inventsSources);
      case "flood" -> inDiscovery(run -> run.sent(Copy.class).distinct().count() > 500);
      case "chaos" ->
          inDiscovery(
              run ->
                  Stream.of(forges(run), pads(run), inventsSources(run))
                          .filter(shown -> shown)
                          .count()
                      > 1);
      case "impersonate" ->
          new Sign(
              () -> prism().ports(true),
              run ->
                  run.sent(Object.class)
                      .anyMatch(
                          message ->
                              Ports.isIntroduction(message)
                                  && message.toString().contains("alias")));
      case "frame" ->
          new Sign(
              () -> prism().set("blame", "true"),
              run ->
                  run.sent(Message.Suspects.class)
                      .anyMatch(suspects -> !suspects.nodes().contains(LIAR)));
      case "withhold" ->
          inBulk(run -> isAskedForABody(run) && run.sent(Body.class).findAny().isEmpty());
      case "wrong-bodies" ->
          inBulk(
              run ->
                  run.sent(Body.class)
                      .anyMatch(body -> !run.areTrue(body.source(), body.payloads())));
      case "just-in-time" ->
          inBulk(
              run ->
                  run.neighbors().stream()
                      .anyMatch(neighbor -> run.turnsToAnswer(neighbor).orElse(0) > 20));
      case "no-body" ->
          inBulk(
              run ->
                  own(run).findAny().isPresent()
                      && run.sent(Body.class).noneMatch(body -> body.source().equals(LIAR)));
      case "flood-bodies" -> inBulk(run -> run.sent(Body.class).count() > 500);
      case "flood-requests" -> inBulk(run -> run.sent(Message.Want.class).count() > 500);
      case "fill-slots" -> reaching("slot-kib", "64", run -> true);
      case "fill-sets" ->
          new Sign(() -> broadcast().set("max-copies", "8"), run -> mostSetsInOneSlot(run) >= 8);
      case "fill-links" -> reaching("neighbor-kib", "64", run -> !inventsSources(run));
      case "invent-sources" ->
          reaching("neighbor-kib", "64", NoAdversaryIsInertTest::inventsSources);
      case "slow-search" -> inBroadcast(NoAdversaryIsInertTest::sendsLargeSetsThatMeet);
      case "outbid" ->
          inBroadcast(
              run ->
                  run.all().stream()
                          .filter(one -> one.from().equals(LIAR) && one.message() instanceof Copy)
                          .map(Traffic.Sent::turn)
                          .distinct()
                          .count()
                      > 10);
      case "cry-gone" -> inBroadcast(run -> run.sent(Message.Missing.class).distinct().count() > 2);
      default ->
          throw new AssertionError("say here what the attack of " + adversary + " looks like");
    };
  }

  private static Scenario.Builder prism() {
    return Traffic.on("prism:m=3");
  }

  private static Scenario.Builder broadcast() {
    return prism().protocol("broadcast").sources(IdSet.named("1"));
  }

  private static Sign inDiscovery(Predicate<Traffic> shows) {
    return new Sign(() -> prism().protocol("explorer"), shows);
  }

  private static Sign inBroadcast(Predicate<Traffic> shows) {
    return new Sign(NoAdversaryIsInertTest::broadcast, shows);
  }

  private static Sign asSource(Predicate<Traffic> shows) {
    return new Sign(
        () -> broadcast().sources(IdSet.of(LIAR)).payloads(Traffic.payloads(BROADCASTS)), shows);
  }

  /** Under rush the liar speaks before the source does, as it would on a real network. */
  private static Sign inBulk(Predicate<Traffic> shows) {
    return new Sign(
        () ->
            broadcast()
                .protocol("bulk")
                .sources(IdSet.named("0"))
                .scheduler("rush")
                .payloads(Traffic.payloads(BROADCASTS)),
        shows);
  }

  /** The sign is that a limit, set to this value, drops copies at a correct node. */
  private static Sign reaching(String limit, String value, Predicate<Traffic> shows) {
    return new Sign(
        () ->
            Traffic.on("prism:m=8")
                .protocol("broadcast")
                .sources(IdSet.named("0"))
                .set(limit, value),
        shows.and(run -> run.gauge(LimitGauges.droppedBy(limit)) > 0));
  }

  private static Stream<Copy> own(Traffic run) {
    return run.sent(Copy.class).filter(copy -> copy.source().equals(LIAR));
  }

  /** Tests the numbers of the liar's own broadcasts on each link that carried any. */
  private static boolean onSomeLink(Traffic run, Predicate<List<Long>> test) {
    return run.neighbors().stream()
        .map(
            neighbor ->
                run.between(LIAR, neighbor, Copy.class)
                    .filter(copy -> copy.source().equals(LIAR))
                    .map(Copy::number)
                    .toList())
        .anyMatch(own -> !own.isEmpty() && test.test(own));
  }

  private static boolean isGapless(List<Long> numbers) {
    return Collections.max(numbers) == Set.copyOf(numbers).size();
  }

  private static boolean forges(Traffic run) {
    return run.sent(Copy.class)
        .filter(copy -> run.outcome().correct().contains(copy.source()))
        .anyMatch(copy -> !copy.value().equals(run.outcome().topology().neighbors(copy.source())));
  }

  private static boolean pads(Traffic run) {
    return run.sent(Copy.class).anyMatch(copy -> copy.relays().contains(LIAR));
  }

  private static boolean inventsSources(Traffic run) {
    return run.sent(Copy.class).anyMatch(copy -> !run.outcome().topology().contains(copy.source()));
  }

  private static boolean isAskedForABody(Traffic run) {
    return run.all().stream()
        .anyMatch(one -> one.to().equals(LIAR) && one.message() instanceof Message.Want);
  }

  private static boolean sendsLargeSetsThatMeet(Traffic run) {
    List<IdSet> sets =
        run.sent(Copy.class).map(Copy::relays).filter(set -> set.size() >= 20).distinct().toList();
    return sets.size() > 2 && sets.stream().allMatch(one -> sets.stream().allMatch(one::meets));
  }

  private static long mostSetsInOneSlot(Traffic run) {
    return run
        .sent(Copy.class)
        .collect(
            Collectors.groupingBy(
                copy -> List.of(copy.source(), copy.number()),
                Collectors.mapping(Copy::relays, Collectors.toSet())))
        .values()
        .stream()
        .mapToLong(Set::size)
        .max()
        .orElse(0);
  }
}
