package io.menger.protocols.relay;

import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Trail;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A slot in words. */
final class SlotExplanation {
  private static final int MAX_VALUES = 4;
  private static final int MAX_SETS = 12;

  private SlotExplanation() {}

  static String of(Slot slot) {
    Rule rule = slot.rule;
    List<String> sentences = new ArrayList<>();
    Copy confirmed = slot.confirmed();
    if (confirmed != null) {
      sentences.add("It holds: " + confirmed + ".");
    }
    List<KeptCopy> left = new ArrayList<>();
    slot.withDigests(level -> left.addAll(level.keptCopies()));
    for (int values = 0; values < MAX_VALUES && !left.isEmpty(); values++) {
      KeptCopy first = left.get(0);
      String sets =
          left.stream()
              .filter(kept -> rule.supports(kept, first))
              .limit(MAX_SETS)
              .map(kept -> kept.relays.toString())
              .collect(Collectors.joining(", "));
      String what = first.value instanceof Trail ? "Its paths" : "Its copies of " + first.value;
      String blockers =
          rule.blockers(left, first).map(ids -> "; " + ids + " meets them all").orElse("");
      sentences.add(what + " came via " + sets + blockers + ", so they do not suffice.");
      left.removeIf(kept -> rule.supports(kept, first));
    }
    return sentences.isEmpty() ? "It holds no copy." : String.join(" ", sentences);
  }
}
