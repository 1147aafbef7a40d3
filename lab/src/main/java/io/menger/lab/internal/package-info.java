/** What the lab's packages share. Not API. */
@NullMarked
package io.menger.lab.internal;

import org.jspecify.annotations.NullMarked;
