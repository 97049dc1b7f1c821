package org.strake.tank;

import static org.strake.units.Quantity.FORCE;
import static org.strake.units.Quantity.LENGTH;
import static org.strake.units.Quantity.LOAD;
import static org.strake.units.Quantity.SIZE;
import static org.strake.units.Quantity.STRESS;
import static org.strake.units.Quantity.THICKNESS;

import org.strake.units.Quantity;

/** The kinds that several fields share, with ranges that are wide but catch a slip of units. */
final class Kinds {
  static final Kind<String> WORDS = new Kind.Text();
  static final Kind<String> MATERIAL = new Kind.Material();
  static final Kind<Boolean> YES_NO = Kind.Choice.YES_NO;
  static final Kind<Double> PLATE = amount(THICKNESS, 1, 150, 0.04, 4);
  static final Kind<Double> CORROSION = amount(THICKNESS, 0, 25, 0, 0.75);
  static final Kind<Double> LEVEL = amount(LENGTH, 0.1, 60, 0.3, 200);
  static final Kind<Double> STRENGTH = amount(STRESS, 5, 900, 1000, 130_000);

  static final Kind<Double> PART = amount(SIZE, 10, 2500, 0.4, 100);
  static final Kind<Double> WEIGHT = amount(FORCE, 0, 5e7, 0, 1.2e7);
  static final Kind<Double> ROOF_LOAD = amount(LOAD, 0, 15, 0, 315);

  private Kinds() {}

  static Kind<Double> amount(
      Quantity quantity, double leastSi, double mostSi, double leastUsc, double mostUsc) {
    return new Kind.Amount(
        quantity, new Kind.Range(leastSi, mostSi), new Kind.Range(leastUsc, mostUsc));
  }

  static Kind<Double> number(Quantity quantity, double least, double most) {
    return amount(quantity, least, most, least, most);
  }
}
