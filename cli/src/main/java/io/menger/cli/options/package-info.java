/** Options that several commands take, as picocli mixins. */
@NullMarked
package io.menger.cli.options;

import org.jspecify.annotations.NullMarked;
