/** The other programs, inside Spring Boot. */
@NullMarked
package com.example.boot;

import org.jspecify.annotations.NullMarked;
