/** Programs that need only {@code menger-lab}. */
@NullMarked
package com.example.consumer.lab;

import org.jspecify.annotations.NullMarked;
