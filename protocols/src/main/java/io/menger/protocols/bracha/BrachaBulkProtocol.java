package io.menger.protocols.bracha;

import io.menger.protocols.bulk.BulkProtocol;

/** The plugin for {@link Bracha} over {@code bulk}, whose votes cost the same for any payload. */
public final class BrachaBulkProtocol extends BrachaProtocol {
  /** Creates the form for a graph that never changes. */
  public BrachaBulkProtocol() {
    super(new BulkProtocol());
  }
}
