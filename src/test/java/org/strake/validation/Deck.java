package org.strake.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.strake.validation.Mesh.Element;
import org.strake.validation.Mesh.Part;

/**
 * The input for ccx: S8R shells, and one linear step for each load case.
 *
 * <p>ccx expands shells into bricks and joins them with stiff knots. Modelling the whole tank needs
 * no rotational restraints, so knots arise only at the junction, the pad's edge and the neck's end.
 */
final class Deck {
  private static final double TOLERANCE = 1e-6;

  private final ReferenceNozzle nozzle;
  private final Mesh mesh;
  private final StringBuilder text = new StringBuilder();

  /** The nodes whose displacements are the translation and the rotation of the neck's end. */
  private final int translation;

  private final int rotation;

  private Deck(ReferenceNozzle nozzle, Mesh mesh) {
    this.nozzle = nozzle;
    this.mesh = mesh;
    translation = mesh.nodeCount() + 1;
    rotation = mesh.nodeCount() + 2;
  }

  static String write(ReferenceNozzle nozzle, Mesh mesh) {
    Deck deck = new Deck(nozzle, mesh);
    deck.nodes();
    deck.elements();
    deck.supports();
    for (LoadCase load : LoadCase.values()) {
      deck.step(load);
    }
    return deck.text.toString();
  }

  private void nodes() {
    line("*NODE");
    for (int n = 1; n <= mesh.nodeCount(); n++) {
      line(n, mesh.node(n).x(), mesh.node(n).y(), mesh.node(n).z());
    }
    line("*NODE, NSET=REFERENCE");
    line(translation, nozzle.radius() + nozzle.neckLength(), 0.0, nozzle.elevation());
    line(rotation, nozzle.radius() + nozzle.neckLength(), 0.0, nozzle.elevation());
  }

  private void elements() {
    line("*MATERIAL, NAME=STEEL");
    line("*ELASTIC");
    line(199000.0, 0.3);
    part(Part.NECK, nozzle.neckThickness());
    part(Part.SHELL, nozzle.thickness());
    if (nozzle.hasPad()) {
      part(Part.PAD, nozzle.thicknessAtNeck());
    }
    line("*ELSET, ELSET=WALL");
    line(nozzle.hasPad() ? "SHELL, PAD" : "SHELL");
  }

  private void part(Part part, double thickness) {
    line("*ELEMENT, TYPE=S8R, ELSET=" + part);
    for (Element element : mesh.elements()) {
      if (element.part() == part) {
        line(
            element.number(),
            element.nodes().stream().map(String::valueOf).collect(Collectors.joining(",")));
      }
    }
    line("*SHELL SECTION, MATERIAL=STEEL, ELSET=" + part);
    line(thickness);
  }

  /** A restraint on a shell's node holds only the mean of its two faces, so the base is a hinge. */
  private void supports() {
    set("BASE", mesh.nodesWhere(p -> p.z() < TOLERANCE));
    line("*BOUNDARY");
    line("BASE", 1, 3);
    line("*EQUATION");
    for (int n : mesh.nodesWhere(p -> p.z() > nozzle.height() - TOLERANCE)) {
      double cos = mesh.node(n).x() / nozzle.radius();
      double sin = mesh.node(n).y() / nozzle.radius();
      line(2);
      // ccx eliminates the first term, which must not vanish.
      if (Math.abs(cos) > Math.abs(sin)) {
        line(n, 2, cos, n, 1, -sin);
      } else {
        line(n, 1, -sin, n, 2, cos);
      }
    }
    set("END", mesh.nodesWhere(p -> p.x() > nozzle.radius() + nozzle.neckLength() - TOLERANCE));
    line("*RIGID BODY, NSET=END, REF NODE=" + translation + ", ROT NODE=" + rotation);
  }

  private void step(LoadCase load) {
    line("*STEP");
    line("*STATIC");
    line("*CLOAD, OP=NEW");
    switch (load) {
      case HEAD -> water();
      case FR -> line(translation, 1, LoadCase.FORCE);
      case ML -> line(rotation, 2, LoadCase.MOMENT);
      case MC -> line(rotation, 3, LoadCase.MOMENT);
    }
    line("*NODE PRINT, NSET=REFERENCE");
    line("U");
    line("*EL PRINT, ELSET=WALL, GLOBAL=YES");
    line("S");
    line("*END STEP");
  }

  private void water() {
    WaterLoad.forces(nozzle, mesh)
        .forEach(
            (n, force) -> {
              line(n, 1, force.x());
              line(n, 2, force.y());
              line(n, 3, force.z());
            });
    line(translation, 1, WaterLoad.endThrust(nozzle));
  }

  private void set(String name, List<Integer> nodes) {
    line("*NSET, NSET=" + name);
    nodes.forEach(this::line);
  }

  /** ccx reads at most twenty characters of a number. */
  private void line(Object... fields) {
    for (int i = 0; i < fields.length; i++) {
      text.append(i == 0 ? "" : ",");
      text.append(
          fields[i] instanceof Double ? String.format(Locale.ROOT, "%.12e", fields[i]) : fields[i]);
    }
    text.append('\n');
  }
}
