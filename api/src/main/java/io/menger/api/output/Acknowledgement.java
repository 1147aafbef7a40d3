package io.menger.api.output;

/**
 * How far this node's own broadcasts have got. Both numbers only grow. A process that uses
 * acknowledgements must output one before it delivers anything of its own. If a process outputs
 * none, a real node counts a broadcast as accepted once it has delivered it itself.
 *
 * @param accepted all but at most k neighbours have taken the broadcasts up to this one
 * @param released nothing up to this one will be sent again, so stable storage may forget it
 */
public record Acknowledgement(long accepted, long released) implements Output {}
