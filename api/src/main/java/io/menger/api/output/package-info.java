/** What processes hand to the application, and so all that properties judge. */
@NullMarked
package io.menger.api.output;

import org.jspecify.annotations.NullMarked;
