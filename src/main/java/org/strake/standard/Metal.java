package org.strake.standard;

import org.strake.tank.MaterialFields;
import org.strake.tank.ShellFields;
import org.strake.tank.Tank;

/** A family of materials, with rules of its own. A tank is of one throughout. */
public enum Metal {
  CARBON("carbon steel"),
  STAINLESS("stainless steel"),
  ALUMINUM("aluminum");

  private final String title;

  Metal(String title) {
    this.title = title;
  }

  /** The metal of a plate in this tank. The user's own materials are carbon steels. */
  public static Metal of(String material, Tank tank) {
    boolean own =
        tank.keys(MaterialFields.NAME).stream()
            .map(tank::spell)
            .anyMatch(material::equalsIgnoreCase);
    return Grade.spelled(material).filter(grade -> !own).map(Grade::metal).orElse(CARBON);
  }

  /** The metal of the bottom course. */
  public static Metal of(Tank tank) {
    return of(tank.spell(ShellFields.MATERIAL.at(1)), tank);
  }

  public String title() {
    return title;
  }

  StandardTable grades() {
    return switch (this) {
      case CARBON -> SteelTables.PLATES;
      case STAINLESS -> HeatTables.STAINLESS;
      case ALUMINUM -> AluminumTables.ALLOYS;
    };
  }
}
