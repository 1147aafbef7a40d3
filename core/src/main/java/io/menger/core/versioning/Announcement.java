package io.menger.core.versioning;

import io.menger.api.IdSet;

/**
 * One version of a node's neighbourhood.
 *
 * @param version its number, from 1; a higher one replaces it
 * @param neighbors the neighbours that it knows by name
 * @param pendingLinks how many more links it has whose neighbour it cannot name yet
 */
public record Announcement(long version, IdSet neighbors, int pendingLinks) {}
