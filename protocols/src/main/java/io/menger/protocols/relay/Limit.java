package io.menger.protocols.relay;

import io.menger.api.Setting;

/** What can make a relay drop a copy, and the setting that raises it. */
enum Limit {
  RELAYS(Caps.RELAYS),
  COPIES(Caps.COPIES),
  SLOT_BYTES(Caps.SLOT_KIB),
  NEIGHBOR_BYTES(Caps.NEIGHBOR_KIB),
  REACH(Caps.RESERVED_COPIES);

  final String setting;

  Limit(Setting<?> setting) {
    this.setting = setting.key();
  }

  /** Returns its place in a set of limits that is held as an int. */
  @SuppressWarnings("EnumOrdinal") // Such sets are never stored or sent.
  int bit() {
    return 1 << ordinal();
  }
}
