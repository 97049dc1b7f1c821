package org.strake.sizing;

import java.util.List;
/**
 * A diameter and a layout of courses that hold the capacity.
 *
 * @param heights from the bottom up
 */
public record Shape(double diameter, double level, List<Double> heights) {
  public double height() {
    return heights.stream().mapToDouble(Double::doubleValue).sum();
  }
}
