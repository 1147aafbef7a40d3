/** The keep, confirm and shrink rule that Explorer, broadcast and routes share. Not API. */
@NullMarked
package io.menger.protocols.relay;

import org.jspecify.annotations.NullMarked;
