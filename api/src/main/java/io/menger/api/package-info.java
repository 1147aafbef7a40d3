/**
 * What a plugin implements ({@link io.menger.api.Protocol}, {@link io.menger.api.Process}) and the
 * values that it handles. Attacks, codecs, properties and the network model each have a package
 * below this one.
 */
@NullMarked
package io.menger.api;

import org.jspecify.annotations.NullMarked;
