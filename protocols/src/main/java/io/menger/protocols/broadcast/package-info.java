/**
 * Reliable broadcast of any payload, once and in order per source. Not API: choose it by name.
 *
 * <p>Start with {@link Broadcaster}, the process. It keeps one {@link Feed} per source and passes
 * each message to the right one. Then read {@link Positions}, which names how far a source's stream
 * has got and says how those numbers are ordered. A broadcast meets a feed's parts in this order:
 *
 * <ol>
 *   <li>{@link PendingSlots} gathers its copies until the relay confirms one.
 *   <li>{@link Batching} turns the confirmed claim into payloads. {@code bulk} has its own, which
 *       sees the feed only through {@link FeedAccess}.
 *   <li>{@link Feed} delivers the payloads and appends them to the {@link Backlog}.
 *   <li>{@link DeliveredBatches} checks the copies that come later for lies.
 *   <li>{@link WindowSender} sends it to each neighbour whose window has room.
 *   <li>{@link Acknowledger} tells the neighbours, which moves this node's own window on.
 *   <li>{@link FeedRetention} stops offering it, and drops it from the log.
 *   <li>{@link GapReporter} tells a neighbour that still lacks it. There {@link Notices} gathers
 *       such reports until they justify a skip.
 * </ol>
 *
 * <p>All feeds share {@link NeighborWindows} and the {@link LogBudget}. The node's own feed is
 * filled by {@link OwnBroadcasts}, and held back after a start by {@link RollbackCheck}.
 */
@NullMarked
package io.menger.protocols.broadcast;

import org.jspecify.annotations.NullMarked;
