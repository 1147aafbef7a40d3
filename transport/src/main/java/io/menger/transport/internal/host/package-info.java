/** Runs any protocol's process on connections. Not public API. */
@NullMarked
package io.menger.transport.internal.host;

import org.jspecify.annotations.NullMarked;
