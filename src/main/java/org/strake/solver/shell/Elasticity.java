package org.strake.solver.shell;

/** An isotropic, linear material. */
public record Elasticity(double modulus, double poisson) {
  double planeModulus() {
    return modulus / (1 - poisson * poisson);
  }

  double shearModulus() {
    return modulus / (2 + 2 * poisson);
  }
}
