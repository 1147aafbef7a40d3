package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing to be learnt from a source: the copies kept so far, and what has been confirmed. All
 * versions of a source's neighbourhood share one slot.
 */
public final class Slot {
  private static final KeptCopy[] NO_COPIES = {};
  private static final @Nullable IdSet[] NOTHING_HEARD = {};

  /** A larger set is rarely a subset of anything. */
  private static final int MAX_HEARD_BYTES = 256;

  private final NodeId source;
  private final long place;
  final Rule rule;
  private @Nullable Copy confirmed;
  private long confirmedNumber;

  // By link: the best set that the neighbour has sent, and so holds, and its number. Most slots
  // only ever see one number, and then need no array of them.
  @Nullable IdSet[] heard = NOTHING_HEARD;
  private long firstHeardNumber;
  private long @Nullable [] heardNumbers;
  private transient int heardBytes;

  KeptCopy[] kept = NO_COPIES;
  int count;
  boolean announcing;
  boolean queued;

  /**
   * Whether it is the next thing to be learnt from its source. Only such a slot protects copies.
   */
  boolean due = true;

  /** Null unless a large value has found no room, here or at a neighbour. */
  @Nullable DigestSlot digests;

  /** Whether a search for its blockers has run out of budget. */
  boolean isHard;

  /** For how many turns in a row it has had more copies to send than it could. */
  byte busyTurns;

  /** Ids that met every copy of a value when that was last asked. */
  transient IdSet blockers = IdSet.of();

  /** The {@linkplain Limit#bit limits} that have cost it a copy since it was last confirmed. */
  int limitsMet;

  private transient long lastSerial;

  /** The serial of the protected copy that was last reviewed. */
  transient long reviewed;

  /** Creates an empty slot that is due. */
  public Slot(NodeId source, Rule rule) {
    this(source, rule, 0);
  }

  /** Creates an empty slot. The place is the owner's key for it. */
  public Slot(NodeId source, Rule rule, long place) {
    this.source = source;
    this.rule = rule;
    this.place = place;
  }

  /** Returns whose claim it is. */
  public NodeId source() {
    return source;
  }

  /** Returns the owner's key for this slot. */
  public long place() {
    return place;
  }

  /** Says whether it is the next thing to be learnt from its source. */
  public void setDue(boolean next) {
    due = next;
  }

  /** Returns the latest confirmed copy, if any. */
  public @Nullable Copy confirmed() {
    return confirmed;
  }

  /** Returns whether there is no reason to keep it. */
  public boolean isEmpty() {
    return holdsNothing() && allLimitsMet() == 0;
  }

  int allLimitsMet() {
    return limitsMet | (digests == null ? 0 : digests.slot.limitsMet);
  }

  /** Does something to this slot, and then to the slot of its digests if it has one. */
  void withDigests(Consumer<Slot> action) {
    action.accept(this);
    if (digests != null) {
      action.accept(digests.slot);
    }
  }

  boolean holdsNothing() {
    return count == 0 && confirmed == null && (digests == null || digests.slot.holdsNothing());
  }

  /** Returns the kept copies, oldest first. */
  public List<Copy> copies() {
    return keptCopies().stream().map(held -> held.toCopy(this)).toList();
  }

  List<KeptCopy> keptCopies() {
    return List.of(Arrays.copyOf(kept, count));
  }

  /** Returns whether it holds a copy, confirmed or not, with a higher number than this. */
  public boolean reachesPast(long number) {
    boolean past =
        (confirmed != null && confirmed.number() > number)
            || (digests != null && digests.slot.reachesPast(number));
    for (int i = 0; i < count && !past; i++) {
      past = kept[i].number > number;
    }
    return past;
  }

  /** Returns whether this number, or a later one, is confirmed. */
  public boolean isSettled(long number) {
    return number <= confirmedNumber;
  }

  /** Returns whether this is the one large value that it has room for. */
  @SuppressWarnings("ReferenceEquality") // Every copy of that value holds the same object.
  boolean expects(Claim.Value value) {
    return digests != null && digests.expected == value;
  }

  void confirm(long number, Claim.Value value) {
    confirmed = new Copy(source, number, value, IdSet.of());
    confirmedNumber = rule.kind == Rule.Kind.BATCH ? Long.MAX_VALUE : number;
    announcing = true;
    isHard = false;
    limitsMet = 0;
    removeUpTo(confirmedNumber);
  }

  void removeUpTo(long number) {
    // Usually all go, and that needs no pass of its own.
    while (count > 0 && kept[count - 1].number <= number) {
      remove(count - 1);
    }
    if (count > 0) {
      removeIf(copy -> copy.number <= number);
    }
  }

  /** Removes copies in one pass, and returns how many. */
  int removeIf(Predicate<KeptCopy> test) {
    int before = count;
    count = 0;
    for (int i = 0; i < before; i++) {
      if (test.test(kept[i])) {
        charge(kept[i], -1);
      } else {
        kept[count++] = kept[i];
      }
    }
    Arrays.fill(kept, count, before, null);
    return before - count;
  }

  void add(KeptCopy copy) {
    if (count == kept.length) {
      kept = Arrays.copyOf(kept, Math.max(4, 2 * count));
    }
    kept[count++] = copy;
    copy.serial = ++lastSerial;
    charge(copy, 1);
  }

  /** Returns a copy's index, or -1 if it is no longer kept. */
  int indexOf(KeptCopy copy) {
    int index = count - 1;
    while (index >= 0 && kept[index] != copy) {
      index--;
    }
    return index;
  }

  /** Changes a kept copy in a way that may change what it weighs, or who pays for it. */
  void change(KeptCopy copy, Runnable change) {
    charge(copy, -1);
    change.run();
    copy.weigh(this);
    charge(copy, 1);
  }

  private static void charge(KeptCopy copy, int sign) {
    copy.from.allowance.bytes += copy.isReserved ? 0 : sign * copy.bytes;
  }

  @SuppressWarnings("NullAway") // Cells past the count are never read.
  void remove(int index) {
    charge(kept[index], -1);
    count--;
    for (int i = index; i < count; i++) {
      kept[i] = kept[i + 1];
    }
    kept[count] = null;
  }

  /** Frees what only a slot with copies needs. */
  void trim(Links links) {
    if (count == 0) {
      kept = NO_COPIES;
      heard = NOTHING_HEARD;
      firstHeardNumber = 0;
      heardNumbers = null;
      blockers = IdSet.of();
      links.heardBytes -= heardBytes;
      heardBytes = 0;
    }
  }

  void hear(Link link, Copy copy, Links links) {
    if (copy.relays().encodedSize() > MAX_HEARD_BYTES) {
      return;
    }
    if (heard.length == 0) {
      firstHeardNumber = copy.number();
    }
    if (link.index >= heard.length) {
      heard = Arrays.copyOf(heard, links.capacity());
      heardNumbers = heardNumbers == null ? null : Arrays.copyOf(heardNumbers, heard.length);
    }
    if (heardNumbers == null && copy.number() != firstHeardNumber) {
      heardNumbers = new long[heard.length];
      Arrays.fill(heardNumbers, firstHeardNumber);
    }
    IdSet best = heard[link.index];
    long number = heardNumber(link);
    if (best == null
        || copy.number() > number
        || (copy.number() == number
            && (copy.relays().isEmpty() || copy.relays().size() <= best.size()))) {
      setHeard(link, copy.relays(), links);
      if (heardNumbers != null) {
        heardNumbers[link.index] = copy.number();
      }
    }
  }

  private void setHeard(Link link, @Nullable IdSet set, Links links) {
    IdSet before = heard[link.index];
    int growth = (set == null ? 0 : Weights.of(set)) - (before == null ? 0 : Weights.of(before));
    heard[link.index] = set;
    heardBytes += growth;
    links.heardBytes += growth;
  }

  private long heardNumber(Link link) {
    return heardNumbers == null ? firstHeardNumber : heardNumbers[link.index];
  }

  /** Returns the best set that this neighbour sent for this number or a later one, if any. */
  @Nullable IdSet heardFrom(Link link, long number) {
    return link.index < heard.length && heardNumber(link) >= number ? heard[link.index] : null;
  }

  void forgetWhatWasHeard(Link link, Links links) {
    if (link.index < heard.length) {
      setHeard(link, null, links);
    }
    if (digests != null) {
      digests.slot.forgetWhatWasHeard(link, links);
    }
  }
}
