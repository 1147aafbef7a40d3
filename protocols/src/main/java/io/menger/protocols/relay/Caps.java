package io.menger.protocols.relay;

import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Variation;
import java.util.List;

/**
 * The settings of a relay: how long it holds copies back, and how much it keeps.
 *
 * @param patience turns that an unconfirmed copy waits, per id in its set
 * @param relays the most ids in a set
 * @param copies the most copies per slot and neighbour
 * @param slotBytes the most bytes per slot and neighbour
 * @param neighborBytes the bytes per neighbour, that all slots share
 * @param reservedCopies the most protected copies that a slot may need, where k is above 1
 */
public record Caps(
    int patience, int relays, int copies, long slotBytes, long neighborBytes, int reservedCopies) {
  private static final int KIB = 1024;
  private static final Setting<Integer> PATIENCE =
      Setting.integer("patience", 1, 0, 1000, "turns to hold an unconfirmed copy, per relay in it");
  static final Setting<Integer> RELAYS =
      Setting.integer("max-relays", 256, 1, 1000, "the largest set of relays that is kept");
  static final Setting<Integer> COPIES =
      Setting.integer("max-copies", 256, 1, 1 << 20, "copies kept per slot and neighbour");
  static final Setting<Integer> SLOT_KIB =
      Setting.integer("slot-kib", 4096, 1, 1 << 20, "KiB kept per slot and neighbour");

  static final Setting<Integer> RESERVED_COPIES =
      Setting.integer(
          "reserved-copies",
          4096,
          1,
          1 << 20,
          "copies per source that no liar can push out; for k above 1, more cover longer paths");

  /** The budget of each neighbour. */
  public static final Setting<Integer> NEIGHBOR_KIB =
      Setting.integer("neighbor-kib", 8192, 1, 1 << 22, "KiB of unconfirmed copies per neighbour");

  /** Gives every process the list of members. */
  public static final Setting<Boolean> ROSTER =
      Setting.flag(
          "roster", false, "tell every node who the members are, and ignore other sources");

  /** The settings that make up the caps. */
  public static final List<Setting<?>> SETTINGS =
      List.of(PATIENCE, RELAYS, COPIES, SLOT_KIB, NEIGHBOR_KIB, RESERVED_COPIES);

  /** Small limits for a slot, which cost no delivery, with or without a roster. */
  public static final List<Variation> VARIATIONS =
      List.of(Variation.of(COPIES, 1, 2, 4, 8), Variation.of(SLOT_KIB, 1, 4, 64));

  /** Returns the caps that these settings give. */
  public static Caps of(Settings settings) {
    return new Caps(
        settings.get(PATIENCE),
        settings.get(RELAYS),
        settings.get(COPIES),
        (long) KIB * settings.get(SLOT_KIB),
        (long) KIB * settings.get(NEIGHBOR_KIB),
        settings.get(RESERVED_COPIES));
  }

  /** Returns these caps with at least this many bytes per neighbour. */
  public Caps withNeighborBytes(long least) {
    return new Caps(
        patience, relays, copies, slotBytes, Math.max(neighborBytes, least), reservedCopies);
  }
}
