/** What the transport shares with the command line. Not public API. */
@NullMarked
package io.menger.transport.internal;

import org.jspecify.annotations.NullMarked;
