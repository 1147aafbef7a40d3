/** The broadcast of digests, whose bodies cross the network once. */
@NullMarked
package io.menger.protocols.bulk;

import org.jspecify.annotations.NullMarked;
