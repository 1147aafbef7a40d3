/** A plan's runs as CSV rows, in shards that resume, and their summary. */
@NullMarked
package io.menger.lab.sweep;

import org.jspecify.annotations.NullMarked;
