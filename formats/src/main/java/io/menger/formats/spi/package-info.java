/** What a plugin implements to read another format of topology files. */
@NullMarked
package io.menger.formats.spi;

import org.jspecify.annotations.NullMarked;
