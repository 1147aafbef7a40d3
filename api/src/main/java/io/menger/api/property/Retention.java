package io.menger.api.property;

import io.menger.api.Payload;
import java.util.List;

/**
 * What a broadcast may forget, worked out from the settings and the inputs alone. That a broadcast
 * may be dropped does not excuse its loss: the run must also show that it was.
 */
@FunctionalInterface
public interface Retention {
  /** Nothing may be forgotten. */
  Retention UNBOUNDED = (run, sent) -> 0;

  /**
   * Returns how many of a source's broadcasts some correct node may drop once it has sent these.
   */
  long droppable(Run run, List<Payload> sent);
}
