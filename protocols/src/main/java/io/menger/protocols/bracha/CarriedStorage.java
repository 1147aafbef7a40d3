package io.menger.protocols.bracha;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.util.List;
import java.util.function.ToLongFunction;

/** The logs of the broadcast below. Its application is the tally, which says how far it is done. */
record CarriedStorage(Storage outer, ToLongFunction<NodeId> done) implements Storage {
  private static final String PREFIX = "carried/";

  @Override
  public Log log(String name) {
    return outer.log(PREFIX + name);
  }

  @Override
  public List<String> names() {
    return outer.names().stream()
        .filter(name -> name.startsWith(PREFIX))
        .map(name -> name.substring(PREFIX.length()))
        .toList();
  }

  @Override
  public Log deliveries(NodeId source) {
    return new Carried(Storage.super.deliveries(source), source, done);
  }

  private record Carried(Log log, NodeId source, ToLongFunction<NodeId> done) implements Log {
    @Override
    public long handled() {
      return done.applyAsLong(source);
    }

    @Override
    public long last() {
      return log.last();
    }

    @Override
    public long lastAbsent() {
      return log.lastAbsent();
    }

    @Override
    public long firstAfter(long number) {
      return log.firstAfter(number);
    }

    @Override
    public Payload get(long number) {
      return log.get(number);
    }

    @Override
    public long weightAfter(long number) {
      return log.weightAfter(number);
    }

    @Override
    public long lastSpare(long weight) {
      return log.lastSpare(weight);
    }

    @Override
    public void appendGroup(List<Payload> group) {
      log.appendGroup(group);
    }

    @Override
    public long groupStart(long number) {
      return log.groupStart(number);
    }

    @Override
    public long groupEnd(long number) {
      return log.groupEnd(number);
    }

    @Override
    public void skipTo(long number) {
      log.skipTo(number);
    }

    @Override
    public void dropUpTo(long number) {
      log.dropUpTo(number);
    }

    @Override
    public void sync() {
      log.sync();
    }

    @Override
    public long synced() {
      return log.synced();
    }
  }
}
