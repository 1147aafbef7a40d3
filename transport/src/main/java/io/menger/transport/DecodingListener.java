package io.menger.transport;

import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.transport.internal.node.Application;
import java.io.IOException;
import java.util.function.Consumer;

/** Gives a node's events to its listener, with the payloads decoded. */
record DecodingListener<T>(PayloadCodec<T> codec, NodeListener<T> listener) implements Application {
  @Override
  public void take(Output event, Consumer<Exception> unreadable) {
    if (event instanceof Delivery delivery) {
      deliver(delivery, unreadable);
    } else if (event instanceof Gap gap) {
      listener.onGap(gap);
    } else if (event instanceof Mistake mistake) {
      listener.onMistake(mistake);
    } else if (event instanceof Blame finding) {
      listener.onBlame(finding);
    } else if (event instanceof NewTopology news) {
      listener.onTopology(news.topology());
    } else if (event instanceof Failure failure) {
      listener.onFailure(failure.cause());
    }
  }

  private void deliver(Delivery delivery, Consumer<Exception> unreadable) {
    T value;
    try {
      value = codec.decode(delivery.payload().toByteArray());
    } catch (IOException | RuntimeException e) {
      unreadable.accept(e);
      listener.onUnreadable(delivery.source(), delivery.sequence(), e);
      return;
    }
    listener.onDelivery(delivery.source(), delivery.sequence(), value);
  }
}
