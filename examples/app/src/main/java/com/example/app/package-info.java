/** An application that embeds Menger. */
@NullMarked
package com.example.app;

import org.jspecify.annotations.NullMarked;
