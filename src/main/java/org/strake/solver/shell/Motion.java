package org.strake.solver.shell;

import java.util.List;

/** A translation and a rotation; or, as a load, a force and a moment. */
public record Motion(Vector along, Vector about) {
  public static final Motion NONE = new Motion(Vector.ZERO, Vector.ZERO);

  public static Motion moving(Vector direction) {
    return new Motion(direction, Vector.ZERO);
  }

  public static Motion turning(Vector axis) {
    return new Motion(Vector.ZERO, axis);
  }

  /** The six freedoms of a node where surfaces meet at an angle. */
  public static List<Motion> free() {
    return List.of(
        moving(Vector.X),
        moving(Vector.Y),
        moving(Vector.Z),
        turning(Vector.X),
        turning(Vector.Y),
        turning(Vector.Z));
  }

  /** The five freedoms of a node of a smooth surface, which nothing turns about its normal. */
  public static List<Motion> onSurface(Vector tangent, Vector otherTangent) {
    return List.of(
        moving(Vector.X),
        moving(Vector.Y),
        moving(Vector.Z),
        turning(tangent),
        turning(otherTangent));
  }

  public Motion plus(Motion other) {
    return new Motion(along.plus(other.along), about.plus(other.about));
  }

  public Motion times(double factor) {
    return new Motion(along.times(factor), about.times(factor));
  }

  public double dot(Motion other) {
    return along.dot(other.along) + about.dot(other.about);
  }

  /** The motion of a point that is rigidly joined to this one by an arm. */
  public Motion carriedTo(Vector arm) {
    return new Motion(along.plus(about.cross(arm)), about);
  }
}
