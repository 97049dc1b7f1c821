package org.strake.solver.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

/**
 * The element against the usual tests, with the reference values of MacNeal and Harder and of
 * Belytschko.
 */
class QuadTest {
  private static final Elasticity PATCH_MATERIAL = new Elasticity(1e6, 0.25);
  private static final double PATCH_THICKNESS = 0.001;
  private static final List<Vector> PATCH =
      List.of(
          new Vector(0, 0, 0),
          new Vector(0.24, 0, 0),
          new Vector(0.24, 0.12, 0),
          new Vector(0, 0.12, 0),
          new Vector(0.04, 0.02, 0),
          new Vector(0.18, 0.03, 0),
          new Vector(0.16, 0.08, 0),
          new Vector(0.08, 0.08, 0));
  private static final List<List<Integer>> PATCH_ELEMENTS =
      List.of(
          List.of(0, 1, 5, 4),
          List.of(1, 2, 6, 5),
          List.of(2, 3, 7, 6),
          List.of(3, 0, 4, 7),
          List.of(4, 5, 6, 7));

  @Test
  void membranePatch() {
    List<WallStress> stresses =
        patch(
            at ->
                Motion.moving(new Vector(at.x() + at.y() / 2, at.y() + at.x() / 2, 0).times(1e-3)));

    assertThat(stresses)
        .hasSize(5)
        .allSatisfy(stress -> assertStress(stress.membrane(), 4000.0 / 3, 400));
  }

  @Test
  void bendingPatch() {
    List<WallStress> stresses =
        patch(
            at ->
                new Motion(
                        Vector.Z.times((at.x() * at.x() + at.x() * at.y() + at.y() * at.y()) / 2),
                        new Vector(at.y() + at.x() / 2, -at.x() - at.y() / 2, 0))
                    .times(1e-3));

    assertThat(stresses)
        .hasSize(5)
        .allSatisfy(stress -> assertStress(stress.bending(), -2.0 / 3, -0.2));
  }

  @Test
  void aWarpedElementMovesAsARigidBodyWithoutForceAndInNoOtherWay() {
    List<Vector> corners =
        List.of(
            new Vector(0, 0, 0),
            new Vector(2, 0.2, 0.3),
            new Vector(2.3, 1.5, -0.1),
            new Vector(-0.2, 1.2, 0.25));
    List<Vector> normals =
        corners.stream()
            .map(corner -> new Vector(-0.1 * corner.x(), 0.08 * corner.y(), 1).unit())
            .toList();
    DMatrixRMaj stiffness =
        new DMatrixRMaj(new Quad(corners, normals, 0.2, PATCH_MATERIAL).stiffness());

    for (Motion rigid : Motion.free()) {
      DMatrixRMaj moved =
          new DMatrixRMaj(Quad.components(corners.stream().map(rigid::carriedTo).toList()));
      assertThat(CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.mult(stiffness, moved, null)))
          .isLessThan(1e-8);
    }
    // 24 freedoms, less six of a rigid body and four turns about the normals.
    assertThat(SingularOps_DDRM.rank(stiffness, 1e-4)).isEqualTo(14);
  }

  @Test
  void scordelisLoRoof() {
    Cylinder roof =
        new Cylinder(25, 25, Math.toRadians(40), 0.25, new Elasticity(4.32e8, 0), 24, false);
    List<Motion> loads = roof.structure.noLoads();
    for (Structure.Element element : roof.structure.elements()) {
      List<Vector> shares = element.quad().forces(at -> 90);
      for (int corner = 0; corner < 4; corner++) {
        int node = element.nodes().get(corner);
        loads.set(
            node,
            loads
                .get(node)
                .plus(
                    Motion.moving(
                        Vector.X.times(-Math.sqrt(shares.get(corner).dot(shares.get(corner)))))));
      }
    }

    assertThat(-roof.structure.factor().solve(loads).get(roof.node(24, 0)).along().x())
        .isCloseTo(0.3024, withinPercentage(1.5));
  }

  @Test
  void pinchedCylinder() {
    Cylinder cylinder = new Cylinder(300, 300, Math.PI / 2, 3, new Elasticity(3e6, 0.3), 48, true);
    List<Motion> loads = cylinder.structure.noLoads();
    loads.set(cylinder.node(0, 0), Motion.moving(Vector.X.times(-0.25)));

    assertThat(-cylinder.structure.factor().solve(loads).get(cylinder.node(0, 0)).along().x())
        .isCloseTo(1.8248e-5, withinPercentage(1.5));
  }

  /**
   * The stress of each element of the patch, once it is shown that its inner nodes are in balance.
   */
  private static List<WallStress> patch(Function<Vector, Motion> field) {
    double[] forces = new double[6 * PATCH.size()];
    List<WallStress> stresses = new ArrayList<>();
    for (List<Integer> nodes : PATCH_ELEMENTS) {
      Quad quad =
          new Quad(
              nodes.stream().map(PATCH::get).toList(),
              Collections.nCopies(4, Vector.Z),
              PATCH_THICKNESS,
              PATCH_MATERIAL);
      List<Motion> motions = quad.corners().stream().map(field).toList();
      DMatrixRMaj own =
          CommonOps_DDRM.mult(
              new DMatrixRMaj(quad.stiffness()), new DMatrixRMaj(Quad.components(motions)), null);
      for (int i = 0; i < Quad.FREEDOMS; i++) {
        forces[6 * nodes.get(i / 6) + i % 6] += own.get(i);
      }
      stresses.add(quad.stresses(List.of(motions), Vector.X).get(0));
    }
    double onTheEdge = Arrays.stream(forces, 0, 24).map(Math::abs).max().orElseThrow();
    assertThat(Arrays.stream(forces, 24, 48).map(Math::abs).max().orElseThrow())
        .isLessThan(1e-6 * onTheEdge);
    return stresses;
  }

  private static void assertStress(PlaneStress stress, double normal, double shear) {
    assertThat(stress.first()).isCloseTo(normal, withinPercentage(1e-6));
    assertThat(stress.second()).isCloseTo(normal, withinPercentage(1e-6));
    assertThat(stress.shear()).isCloseTo(shear, withinPercentage(1e-6));
  }

  /**
   * Part of a cylinder along Z: symmetric at the angle 0 and at z = 0, with a diaphragm at its far
   * end.
   */
  private static final class Cylinder {
    private final Structure structure;
    private final int divisions;

    Cylinder(
        double radius,
        double length,
        double angle,
        double thickness,
        Elasticity material,
        int divisions,
        boolean isClosed) {
      this.structure = new Structure(material);
      this.divisions = divisions;
      for (int along = 0; along <= divisions; along++) {
        for (int round = 0; round <= divisions; round++) {
          Vector radial =
              new Vector(
                  Math.cos(angle * round / divisions), Math.sin(angle * round / divisions), 0);
          boolean isMirrored = round == 0 || (round == divisions && isClosed);
          structure.node(
              radial.times(radius).plus(Vector.Z.times(length * along / divisions)),
              freedoms(radial, isMirrored, along));
        }
      }
      for (int along = 0; along < divisions; along++) {
        for (int round = 0; round < divisions; round++) {
          structure.element(
              List.of(
                  node(round, along),
                  node(round + 1, along),
                  node(round + 1, along + 1),
                  node(round, along + 1)),
              at -> new Vector(at.x(), at.y(), 0).unit(),
              thickness);
        }
      }
    }

    int node(int round, int along) {
      return along * (divisions + 1) + round;
    }

    private List<Motion> freedoms(Vector radial, boolean isMirrored, int along) {
      Vector hoop = Vector.Z.cross(radial);
      List<Motion> free = new ArrayList<>();
      if (along < divisions) {
        free.add(Motion.moving(radial));
      }
      if (along < divisions && !isMirrored) {
        free.addAll(List.of(Motion.moving(hoop), Motion.turning(Vector.Z)));
      }
      if (along > 0) {
        free.addAll(List.of(Motion.moving(Vector.Z), Motion.turning(hoop)));
      }
      return free;
    }
  }
}
