package org.strake.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What ccx prints for one step.
 *
 * @param stresses by element number: xx, yy, zz, xy, xz and yz at each of its integration points
 */
record StepResult(Vector3 translation, Vector3 rotation, Map<Integer, List<double[]>> stresses) {

  /** Reads a .dat file, in which each step has the two reference nodes and then the stresses. */
  static List<StepResult> read(Path file) throws IOException {
    List<StepResult> steps = new ArrayList<>();
    List<Vector3> motions = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      String[] fields = line.strip().split("\\s+");
      if (fields[0].equals("displacements")) {
        motions.clear();
      } else if (fields[0].equals("stresses")) {
        steps.add(new StepResult(motions.get(0), motions.get(1), new HashMap<>()));
      } else if (fields[0].matches("\\d+") && fields.length == 4) {
        double[] motion = numbers(fields, 1, 4);
        motions.add(new Vector3(motion[0], motion[1], motion[2]));
      } else if (fields[0].matches("\\d+")) {
        steps
            .get(steps.size() - 1)
            .stresses
            .computeIfAbsent(Integer.valueOf(fields[0]), element -> new ArrayList<>())
            .add(numbers(fields, 2, 8));
      }
    }
    return steps;
  }

  private static double[] numbers(String[] fields, int from, int to) {
    return Arrays.stream(fields, from, to).mapToDouble(Double::parseDouble).toArray();
  }
}
