/**
 * Small exact searches over families of id sets: can few ids meet them all, and are many disjoint?
 */
@NullMarked
package io.menger.core.hitting;

import org.jspecify.annotations.NullMarked;
