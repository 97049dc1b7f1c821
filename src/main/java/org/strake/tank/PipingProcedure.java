package org.strake.tank;

import java.util.List;
import java.util.stream.Stream;

/** How the loads of a nozzle's piping are judged. */
public enum PipingProcedure implements Option {
  LIMIT_LOADS,
  STRESS_FACTORS,
  NONE;

  private static final double LARGE_SI = 36;
  private static final double LARGE_USC = 120;

  /** The procedure of a nozzle that names none: P.2 in a large tank, or if it has data for it. */
  public static PipingProcedure of(Tank tank, int nozzle) {
    String mark = tank.spell(NozzleFields.MARK.at(nozzle));
    boolean hasData =
        Stream.of(PipingFields.READING_MARK, PipingFields.LOAD_MARK)
            .flatMap(marks -> tank.keys(marks).stream())
            .map(tank::spell)
            .anyMatch(mark::equalsIgnoreCase);
    boolean isLarge =
        tank.find(TankFields.DIAMETER.once()).orElse(0.0) > tank.units().pick(LARGE_SI, LARGE_USC);
    boolean isNozzle =
        tank.find(NozzleFields.TYPE.at(nozzle)).orElse(OpeningType.NOZZLE) == OpeningType.NOZZLE;
    return tank.find(NozzleFields.PROCEDURE.at(nozzle))
        .orElse(isNozzle && (isLarge || hasData) ? LIMIT_LOADS : NONE);
  }

  @Override
  public List<String> spellings() {
    return switch (this) {
      case LIMIT_LOADS -> List.of("P.2", "limit loads");
      case STRESS_FACTORS -> List.of("P.3", "stress factors");
      case NONE -> List.of("none", "no piping");
    };
  }
}
