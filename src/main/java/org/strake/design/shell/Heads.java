package org.strake.design.shell;

import static org.strake.calculation.Basis.THIRTEENTH;
import static org.strake.calculation.Equation.equation;
import static org.strake.units.Quantity.LENGTH;

import java.util.ArrayList;
import java.util.List;
import org.strake.calculation.Equation;
import org.strake.calculation.Operands;
import org.strake.calculation.TableBuilder;
import org.strake.calculation.Working;
import org.strake.calculation.Worksheet;

/** The liquid standing above the bottom of each course. */
final class Heads {
  static final Equation DESIGN_HEAD =
      equation("H_d", LENGTH, "Product head").per(THIRTEENTH, "5.6.3.2").both("MAX(H_L - z, 0)");

  static final Equation TEST_HEAD =
      equation("H_t", LENGTH, "Water head").per(THIRTEENTH, "5.6.3.2").both("MAX(H_T - z, 0)");

  private Heads() {}

  /** The wall, with H_d and H_t added to each course. */
  static Wall on(Wall wall, Worksheet sheet) {
    sheet.heading("Liquid heads");
    TableBuilder table = sheet.table("Course");
    List<Course> courses = new ArrayList<>();
    for (Course course : wall.courses()) {
      Working row = table.row(course.number(), wall, course);
      row.show(course.term("z"));
      courses.add(
          new Course(
              course.number(), Operands.of(course, row.step(DESIGN_HEAD), row.step(TEST_HEAD))));
    }
    return new Wall(wall.terms(), List.copyOf(courses));
  }
}
