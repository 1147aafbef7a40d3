package io.menger.core.versioning;

import io.menger.api.NodeId;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** The announcement with the highest version from each node: the receiving half of versioning. */
public final class VersionTable {
  /** How an announcement compares with the one held for its node. */
  public enum Update {
    /** It is the first, or has a higher version, and is now the one held. */
    NEWER,
    /** It is the one held, or has a lower version. */
    OLD,
    /** It has the same version and other content, so somebody lies. The one held stays. */
    CONFLICT
  }

  private final SortedMap<NodeId, Announcement> latest = new TreeMap<>();

  /** Creates an empty table. */
  public VersionTable() {}

  /** Keeps an announcement if it is newer than what is held for its node. */
  public Update offer(NodeId node, Announcement announcement) {
    Announcement held = latest.get(node);
    if (held == null || announcement.version() > held.version()) {
      latest.put(node, announcement);
      return Update.NEWER;
    }
    boolean differs = announcement.version() == held.version() && !announcement.equals(held);
    return differs ? Update.CONFLICT : Update.OLD;
  }

  /** Returns a read-only view of what is held, ordered by id. */
  public SortedMap<NodeId, Announcement> asMap() {
    return Collections.unmodifiableSortedMap(latest);
  }
}
