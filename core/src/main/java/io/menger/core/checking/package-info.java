/**
 * Finding protocol bugs: many seeded runs, every schedule of a small instance, and the process
 * contract.
 */
@NullMarked
package io.menger.core.checking;

import org.jspecify.annotations.NullMarked;
