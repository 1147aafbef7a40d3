/** What a network survives, where it is weak, and how to mend it. */
@NullMarked
package io.menger.lab.analysis;

import org.jspecify.annotations.NullMarked;
