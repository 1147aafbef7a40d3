/** Programs that need only {@code menger-graph}. */
@NullMarked
package com.example.consumer.graph;

import org.jspecify.annotations.NullMarked;
