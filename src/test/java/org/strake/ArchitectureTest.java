package org.strake;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses STRAKE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.strake");

  @ParameterizedTest(name = "{0} may use {1}")
  @CsvSource({
    "formula, ''",
    "units, ''",
    "calculation, formula units",
    "tank, units",
    "standard, formula units tank",
    "input, formula units tank standard",
    "solver, ''",
    "design, formula units calculation tank standard solver",
    "files, input",
    "text, formula units calculation",
    "vendor, formula units calculation tank standard input workbook.file",
    "review, formula units calculation tank standard design vendor",
    "sizing, formula units calculation tank standard input design",
    "batch, formula units calculation tank input files design vendor.grid workbook.file",
    "json, formula units calculation tank input review vendor sizing batch",
    "workbook, formula units calculation tank standard input batch",
  })
  void packagesUseOnlyThoseBeforeThem(String name, String allowed) {
    Stream<String> own =
        Stream.of((name + " " + allowed).strip().split(" "))
            .map(used -> "org.strake." + used + "..");
    Stream<String> libraries =
        Stream.of(
            "java..",
            "com..",
            "org.apache..",
            "org.jxls..",
            "org.jspecify..",
            "org.openxmlformats..",
            "org.ejml..",
            "javax..",
            "org.xml..");
    classes()
        .that()
        .resideInAPackage("org.strake." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(Stream.concat(own, libraries).toArray(String[]::new))
        .check(STRAKE);
  }

  @Test
  void theCommandLineUsesOnlyThePublicApi() {
    classes()
        .that()
        .resideInAPackage("org.strake.cli")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.strake",
            "org.strake.cli",
            "org.strake.watch",
            "org.strake.gui",
            "java..",
            "picocli..",
            "me.tongfei..",
            "org.jspecify..")
        .check(STRAKE);
  }

  @Test
  void onlyTheDialogKnowsJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.strake.gui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(STRAKE);
  }

  @Test
  void theFrontEndsRunNoRulesOfTheirOwn() {
    noClasses()
        .that()
        .resideInAnyPackage("org.strake.gui..", "org.strake.watch..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.strake.design..", "org.strake.solver..", "org.strake.review..")
        .check(STRAKE);
  }

  @Test
  void onlyTheFilePackagesKnowTheFileLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.strake.workbook..", "org.strake.vendor..", "org.strake.json..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.poi..", "org.jxls..", "com.fasterxml..")
        .check(STRAKE);
  }

  @Test
  void subjectsDependOnEachOtherOneWay() {
    slices().matching("org.strake.design.(*)..").should().beFreeOfCycles().check(STRAKE);
  }
}
