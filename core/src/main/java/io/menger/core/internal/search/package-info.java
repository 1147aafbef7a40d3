/**
 * The exhaustive checker's state space, and the fingerprints that tell its states apart. Not API.
 */
@NullMarked
package io.menger.core.internal.search;

import org.jspecify.annotations.NullMarked;
