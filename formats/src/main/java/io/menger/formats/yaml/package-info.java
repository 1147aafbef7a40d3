/** YAML as Menger's own modules read it. Not API. */
@NullMarked
package io.menger.formats.yaml;

import org.jspecify.annotations.NullMarked;
