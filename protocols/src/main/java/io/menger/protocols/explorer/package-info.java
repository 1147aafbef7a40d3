/**
 * Explorer, which solves strong topology discovery, and its printed form. Not API: choose them by
 * name.
 */
@NullMarked
package io.menger.protocols.explorer;

import org.jspecify.annotations.NullMarked;
