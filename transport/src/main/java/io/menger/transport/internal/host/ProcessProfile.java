package io.menger.transport.internal.host;

import io.menger.api.IdSet;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;

/**
 * What a hosted process is told about itself.
 *
 * @param linkChanges whether the process is told of links that come and go after its start
 */
public record ProcessProfile(
    int k, Settings settings, SeededRandom random, IdSet roster, boolean linkChanges) {}
