/** The threads, queues and files of a running node. Not API. */
@NullMarked
package io.menger.transport.internal.node;

import org.jspecify.annotations.NullMarked;
