package io.menger.protocols.broadcast;

import io.menger.api.Payload;
import java.util.List;

/** Each payload is its own claim, so no hash is trusted. */
record Unbatched(FeedAccess feed) implements Batching {
  @Override
  public int mostPayloads() {
    return 1;
  }

  @Override
  public boolean fits(int payloads, long bytes) {
    return payloads <= 1;
  }

  @Override
  public int count(Payload claim) {
    return 1;
  }

  @Override
  public Payload seal(long last, List<Payload> batch) {
    return batch.get(0);
  }

  @Override
  public Payload claimOfLogged(long last) {
    return feed.batch(last).get(0);
  }

  @Override
  public List<Payload> open(long last, Payload claim) {
    return List.of(claim);
  }
}
