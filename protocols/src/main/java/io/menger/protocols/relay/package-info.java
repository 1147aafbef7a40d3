/**
 * The keep, confirm and shrink rule that Explorer, broadcast and routes share. Not API.
 *
 * <p>A <em>copy</em> is a claim with the set of the relays that it came through. A {@link Slot}
 * keeps the copies of one claim until no k ids meet all the sets of one value. A slot is
 * <em>due</em> if it is the next to be learnt from its source. <em>Junk</em> is a liar's copies.
 *
 * <p>{@link Relay} takes copies in, {@link Rule} judges them, {@link Room} keeps them within the
 * limits, and {@link Outbox} passes them on.
 */
@NullMarked
package io.menger.protocols.relay;

import org.jspecify.annotations.NullMarked;
