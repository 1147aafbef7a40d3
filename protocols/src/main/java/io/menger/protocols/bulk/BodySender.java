package io.menger.protocols.bulk;

import io.menger.api.NodeId;
import io.menger.protocols.broadcast.FeedAccess;
import io.menger.protocols.broadcast.LinkSender;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.Map;

/**
 * Answers the requests for one source's bodies from the log. A body crosses a link at most twice,
 * whatever is asked.
 */
final class BodySender implements LinkSender {
  private final FeedAccess feed;
  private final BulkNode node;
  private final Map<NodeId, Request> requests = new HashMap<>();

  private static final class Request {
    /** The last broadcast whose body the neighbour asked for. */
    long asked;

    boolean unanswered;
    boolean later;

    /** The neighbour has been sent, or does not need, the bodies up to here. */
    long pushed;
  }

  BodySender(FeedAccess feed, BulkNode node) {
    this.feed = feed;
    this.node = node;
  }

  void receive(Link from, Message.Want want) {
    Request request = requests.computeIfAbsent(from.peer(), any -> new Request());
    if (want.sequence() > request.asked) {
      request.asked = want.sequence();
      request.unanswered = true;
    } else if (want.sequence() > 0) {
      feed.reportImpossible(from.peer(), "a request for a body that it had asked for, or was past");
      return;
    }
    request.later = want.later();
  }

  void flush() {
    if (!requests.isEmpty()) {
      feed.links().forEach(this::fillWindow);
    }
  }

  @Override
  public void fillWindow(Link link) {
    Request request = requests.get(link.peer());
    if (request == null || feed.isIgnored(link.peer())) {
      return;
    }
    if (request.unanswered) {
      if (request.asked > feed.lastToSend() || !feed.maySend(link, this)) {
        return;
      }
      request.unanswered = false;
      sendFrom(request.asked, link, request);
    }
    while (request.later) {
      long next = Math.max(request.pushed, feed.acknowledged(link)) + 1;
      if (next > feed.lastToSend() || !feed.hasRoom(link, next) || !feed.maySend(link, this)) {
        return;
      }
      sendFrom(next, link, request);
    }
  }

  /** Sends the body that begins here. A neighbour whose position is inside a batch needs none. */
  private void sendFrom(long first, Link link, Request request) {
    long last = feed.released();
    if (first <= last) {
      feed.reportMissing(link, first);
    } else {
      last = feed.batchEnd(first);
      Message.Body body = node.recent().body(feed, last);
      if (body.first() == first && !Seal.goesWhole(body.payloads())) {
        link.send(body);
      }
    }
    request.pushed = Math.max(request.pushed, last);
  }

  void linkDown(NodeId neighbor) {
    requests.remove(neighbor);
  }

  boolean pushesTo(Link link) {
    Request request = requests.get(link.peer());
    return request != null && request.later;
  }
}
