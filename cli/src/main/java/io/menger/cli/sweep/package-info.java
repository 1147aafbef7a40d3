/**
 * The {@code sweep} command: a plan's runs as CSV rows, in shards that resume, and their summary.
 */
@NullMarked
package io.menger.cli.sweep;

import org.jspecify.annotations.NullMarked;
