package io.menger.formats;

/**
 * Where a node is.
 *
 * @param x its longitude, or its place across a drawing
 * @param y its latitude, or its place along a drawing's other axis
 */
public record Position(double x, double y) {
  static final double EARTH_RADIUS_KM = 6371;

  /** Returns the great-circle distance, taking both positions as degrees. */
  double kilometresTo(Position other) {
    // StrictMath, because the links that are proposed must be the same on every machine.
    double north = StrictMath.sin(Math.toRadians(other.y - y) / 2);
    double east = StrictMath.sin(Math.toRadians(other.x - x) / 2);
    double narrowing = StrictMath.cos(Math.toRadians(y)) * StrictMath.cos(Math.toRadians(other.y));
    double halfChord = Math.sqrt(north * north + narrowing * east * east);
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, halfChord));
  }

  double distanceTo(Position other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }
}
