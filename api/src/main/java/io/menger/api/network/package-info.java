/** The simulated network: who goes next, and what channels do to messages. */
@NullMarked
package io.menger.api.network;

import org.jspecify.annotations.NullMarked;
