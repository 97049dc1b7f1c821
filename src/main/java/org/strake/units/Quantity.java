package org.strake.units;

/** A kind of quantity: its unit in each system, and the decimals with which it is shown. */
public enum Quantity {
  LENGTH(Unit.METRE, 3, Unit.FOOT, 3),
  THICKNESS(Unit.MILLIMETRE, 2, Unit.INCH, 4),
  /** A dimension of a part, such as the width of a plate. */
  SIZE(Unit.MILLIMETRE, 1, Unit.INCH, 3),
  STRESS(Unit.MEGAPASCAL, 1, Unit.PSI, 0),
  MASS(Unit.KILOGRAM, 0, Unit.POUND, 0),
  VOLUME(Unit.CUBIC_METRE, 1, Unit.BARREL, 0),
  DENSITY(Unit.KG_PER_M3, 0, Unit.LB_PER_FT3, 1),
  TEMPERATURE(Unit.CELSIUS, 1, Unit.FAHRENHEIT, 1),
  /** A size per length, such as L/H of 5.6.4.1. */
  SIZE_PER_LENGTH(Unit.MM_PER_M, 1, Unit.INCH_PER_FOOT, 3),
  /** Specific gravity, which may be typed as a density. */
  GRAVITY(Unit.NONE, 3, Unit.NONE, 3),
  RATIO(Unit.NONE, 3, Unit.NONE, 3),
  COUNT(Unit.NONE, 0, Unit.NONE, 0),
  TEXT(Unit.NONE, 0, Unit.NONE, 0);

  /** Water as the standard takes it, in lb/ft³. */
  private static final double US_WATER = 62.4;

  private final Unit si;
  private final int siDecimals;
  private final Unit usc;
  private final int uscDecimals;

  Quantity(Unit si, int siDecimals, Unit usc, int uscDecimals) {
    this.si = si;
    this.siDecimals = siDecimals;
    this.usc = usc;
    this.uscDecimals = uscDecimals;
  }

  public Unit unit(UnitSystem system) {
    return system.pick(si, usc);
  }

  public int decimals(UnitSystem system) {
    return system.pick(siDecimals, uscDecimals);
  }

  /** Whether a value of this quantity can be given in that unit. */
  public boolean accepts(Unit unit) {
    return unit.convertsTo(si) || (this == GRAVITY && unit.convertsTo(Unit.KG_PER_M3));
  }

  /** A value given in any accepted unit, in this quantity's unit of the system. */
  public double from(double value, Unit unit, UnitSystem system) {
    if (this == GRAVITY && unit.convertsTo(Unit.KG_PER_M3)) {
      return unit == Unit.LB_PER_FT3 ? value / US_WATER : unit.convert(value, Unit.TONNE_PER_M3);
    }
    return unit.convert(value, unit(system));
  }
}
