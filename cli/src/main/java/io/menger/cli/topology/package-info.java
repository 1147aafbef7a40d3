/** Topologies as users name them: files in many formats, standard input and generators. */
@NullMarked
package io.menger.cli.topology;

import org.jspecify.annotations.NullMarked;
