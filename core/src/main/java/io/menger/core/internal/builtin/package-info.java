/**
 * The schedulers, channel kinds and adversary that every simulation can count on. Not API: choose
 * them by name.
 */
@NullMarked
package io.menger.core.internal.builtin;

import org.jspecify.annotations.NullMarked;
