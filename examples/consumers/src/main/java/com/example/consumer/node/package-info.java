/** Programs that need only {@code menger-transport}. */
@NullMarked
package com.example.consumer.node;

import org.jspecify.annotations.NullMarked;
