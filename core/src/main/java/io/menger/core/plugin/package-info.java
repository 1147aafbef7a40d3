/**
 * Finds protocols, adversaries, schedulers and channel kinds through {@link
 * java.util.ServiceLoader}.
 */
@NullMarked
package io.menger.core.plugin;

import org.jspecify.annotations.NullMarked;
