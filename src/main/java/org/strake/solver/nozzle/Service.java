package org.strake.solver.nozzle;

import java.util.Optional;

/**
 * What a nozzle is analysed for: new under the test water, and corroded under the product.
 *
 * @param unitWeight of water
 */
public record Service(
    Nozzle asBuilt,
    Nozzle corroded,
    double productLevel,
    double gravity,
    double testLevel,
    double unitWeight) {
  /** Why the model cannot be made, if it cannot. */
  public Optional<String> obstacle() {
    return asBuilt.obstacle().or(corroded::obstacle);
  }
}
