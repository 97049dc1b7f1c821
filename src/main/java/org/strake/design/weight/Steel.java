package org.strake.design.weight;

import static org.strake.calculation.Basis.METHOD;
import static org.strake.calculation.Equation.equation;
import static org.strake.units.Quantity.FORCE;
import static org.strake.units.Quantity.MASS;
import static org.strake.units.Quantity.THICKNESS;

import org.strake.calculation.Caption;
import org.strake.calculation.Equation;
import org.strake.calculation.Operands;
import org.strake.calculation.Term;
import org.strake.design.common.Job;
import org.strake.formula.Expression;

/** The steel that is bought: the plates, and with a roof in scope its framing and the rings. */
public final class Steel {
  private static final String ALL = "All steel";

  static final Equation PLATES =
      equation("m_all", MASS, ALL).per(METHOD, "weight").both("m_s + m_b");
  static final Equation WHOLE =
      equation("m_all", MASS, ALL)
          .per(METHOD, "weight")
          .si("m_s + m_b + (W_rings + D_LR + W_fr)/9.80665")
          .usc("m_s + m_b + W_rings + D_LR + W_fr");

  /** No annular plate that passes is under the 6 mm of Table 5.1, with its allowance. */
  private static final String LEAST_SI =
      "π*D^2/4*MIN(t_b, 6 + CA_a)*ρ/1000 + (D_LR + W_fr)/9.80665";

  private static final String LEAST_USC = "π*D^2/4*MIN(t_b, 0.236 + CA_a)*ρ/12 + D_LR + W_fr";

  private Steel() {}

  /** The mass m_least, which no thickening of any plate can bring bottom and roof below. */
  public static Term leastBesidesShell(Job job, Operands weights) {
    Operands absent =
        Operands.of(
            Term.zero("t_b", THICKNESS),
            Term.zero("D_LR", FORCE),
            Term.zero("W_fr", FORCE),
            // Without an annular ring, this leaves the bottom plate as the lesser.
            weights.find("t_b") == null
                ? Term.zero("CA_a", THICKNESS)
                : weights.term("t_b").as("CA_a"));
    return Term.computed(
        new Caption("m_least", MASS, "Bottom and roof at their lightest"),
        Expression.parse(job.units().pick(LEAST_SI, LEAST_USC)),
        Operands.of(absent, weights));
  }
}
