package io.menger.protocols.hunting;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.attack.Claim;
import io.menger.api.output.Alarm;
import io.menger.protocols.hunting.Variant.Mistake;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Message.Tuple;
import io.menger.protocols.wire.Trail;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Mistakes that someone writing one of these protocols could make. */
final class Mistakes {
  private Mistakes() {}

  static Mistake none() {
    return new Mistake() {};
  }

  /** Ignores the messages that fail a test. */
  static Mistake hearing(BiPredicate<Context<Message>, Message> test) {
    return new Mistake() {
      @Override
      public void receive(
          Context<Message> node, Process<Message> real, Channel<Message> from, Message message) {
        if (test.test(node, message)) {
          real.receive(from, message);
        }
      }
    };
  }

  /** Sends only the messages that pass a test. */
  private static Mistake sending(BiPredicate<NodeId, Message> test) {
    return new Mistake() {
      @Override
      public void send(Channel<Message> link, Message message) {
        if (test.test(link.peer(), message)) {
          link.send(message);
        }
      }
    };
  }

  /**
   * Takes a message as coming from each neighbour that passes a test, as well as from its sender.
   */
  private static Mistake crediting(BiPredicate<NodeId, Message> test) {
    return new Mistake() {
      @Override
      public void receive(
          Context<Message> node, Process<Message> real, Channel<Message> from, Message message) {
        node.channels().stream()
            .filter(link -> link.equals(from) || test.test(link.peer(), message))
            .forEach(link -> real.receive(link, message));
      }
    };
  }

  static Mistake thresholdOneTooLow() {
    return new Mistake() {
      @Override
      public int k(int real) {
        return real - 1;
      }
    };
  }

  static Mistake believesWhoAMessageSaysItCameFrom() {
    return crediting(
        (peer, message) -> message instanceof Copy copy && copy.relays().equals(IdSet.of(peer)));
  }

  static Mistake missesThatALinkWentDown() {
    return new Mistake() {
      @Override
      public void linkDown(Process<Message> real, Channel<Message> link) {}
    };
  }

  static Mistake sticksToTheFirstValue() {
    Map<NodeId, Claim.Value> first = new HashMap<>();
    return hearing(
        (node, message) ->
            !(message instanceof Copy copy)
                || first
                    .computeIfAbsent(copy.source(), source -> copy.value())
                    .equals(copy.value()));
  }

  static Mistake relaysOnlyWhatItConfirmed() {
    return sending((peer, message) -> !(message instanceof Copy copy) || copy.relays().isEmpty());
  }

  static Mistake neverAsksForAnotherTurn() {
    return new Mistake() {
      @Override
      public boolean flush(Process<Message> real) {
        real.flush();
        return false;
      }
    };
  }

  static Mistake dropsVersionsBelowTheHighestHeard() {
    Map<NodeId, Long> highest = new HashMap<>();
    return hearing(
        (node, message) ->
            !(message instanceof Copy copy)
                || highest.merge(copy.source(), copy.number(), Math::max) == copy.number());
  }

  static Mistake takesIdsForNumbers() {
    return hearing(
        (node, message) ->
            !(message instanceof Copy copy) || Integer.parseInt(copy.source().name()) >= 0);
  }

  static Mistake relaysARouteWithoutItsHops() {
    return new Mistake() {
      @Override
      public void send(Channel<Message> link, Message message) {
        link.send(
            message instanceof Copy copy && copy.value() instanceof Trail
                ? new Trail(List.of()).toSink(copy.source())
                : message);
      }
    };
  }

  static Mistake takesARepeatForAnAttack() {
    Map<Message, Integer> copies = new HashMap<>();
    return hearing(
        (node, message) -> {
          if (message instanceof Tuple tuple
              && copies.merge(tuple, 1, Integer::sum) == node.channels().size()) {
            node.output(new Alarm("repeat", tuple.source()));
          }
          return true;
        });
  }

  static Mistake sharesOneAcknowledgementAmongNeighbors() {
    return crediting((peer, message) -> message instanceof Message.Ack);
  }
}
