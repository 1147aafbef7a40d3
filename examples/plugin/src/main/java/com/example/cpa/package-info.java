/** A protocol and an adversary that need only Menger's api. */
@NullMarked
package com.example.cpa;

import org.jspecify.annotations.NullMarked;
