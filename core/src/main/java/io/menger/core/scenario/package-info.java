/**
 * What to run: a {@link io.menger.core.scenario.Scenario} names the parts, and an {@link
 * io.menger.core.scenario.Assembler} checks them and puts them together.
 */
@NullMarked
package io.menger.core.scenario;

import org.jspecify.annotations.NullMarked;
