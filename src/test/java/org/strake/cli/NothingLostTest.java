package org.strake.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strake.testing.Resources;
import org.strake.testing.Sample;
import org.strake.testing.Workbooks;

/** No file of the user's is replaced, and no part of a tank drops out of its verdict. */
class NothingLostTest {
  private static final String BID =
      "Diameter,20,m\n"
          + "Level of liquid,7,m\n"
          + "SG,1\n"
          + "CA,0\n"
          + "Material,A36\n\n"
          + "Course,Height (m)\n"
          + "1,2.4\n"
          + "2,2.4\n"
          + "3,2.4\n";
  private static final String PLATES = "\nCourse,Thickness (mm)\n1,8\n2,8\n";

  @TempDir Path folder;

  @Test
  void aBidPassesOnlyOnItsOwnPlates() throws IOException {
    Path whole = write("whole.csv", BID + PLATES + "3,8\n");
    Path part = write("part.csv", BID + PLATES);
    Path none = write("none.csv", BID);

    assertThat(Terminal.run("check", whole).status()).isZero();
    assertThat(Terminal.run("check", part).err()).contains("course 3");
    assertThat(Terminal.run("compare", whole, part).status()).isEqualTo(2);
    assertThat(Terminal.run("compare", whole, none).err()).contains("nothing to pass");
  }

  @Test
  void aSecondImportKeepsWhatWasFilledIn() throws IOException {
    Path bid = write("bid.csv", BID);
    write("bid-datasheet.xlsx", "filled in");
    Terminal.run("import", bid);
    Terminal.run("import", bid);

    assertThat(folder.resolve("bid-datasheet-earlier1.xlsx")).hasContent("filled in");
    assertThat(folder.resolve("bid-datasheet-earlier2.xlsx")).exists();
  }

  @Test
  void aMappingFileIsAnInput() throws IOException {
    Path bid = write("bid.csv", BID + PLATES + "3,8\n");
    Path other = write("other.csv", BID + PLATES + "3,9\n");
    Path mapping = write("mapping.json", "{\"format\": 1}");

    assertThat(Terminal.run("compare", bid, other, "--mapping", mapping, "-o", mapping).err())
        .contains("is an input");
    Path renamed = Files.move(mapping, folder.resolve("mapping.txt"));
    assertThat(Terminal.run("check", bid, "--mapping", renamed, "-o", renamed).err())
        .contains("is an input");
    assertThat(renamed).hasContent("{\"format\": 1}");
  }

  @Test
  void resultsReplaceResultsButNoDataSheet() throws IOException {
    Path tank = Files.copy(Path.of("workbooks/crude-tank-si.xlsx"), folder.resolve("tank.xlsx"));
    for (int run = 0; run < 2; run++) {
      assertThat(Terminal.run("calc", tank, "-o", folder, "--format", "json").status()).isZero();
    }
    Sample.example("crude-tank-si").saveAs(folder.resolve("tank.json"));

    assertThat(Terminal.run("calc", tank, "-o", folder, "--format", "json").err())
        .contains("is a data sheet");
  }

  @Test
  void aRenamedListIsRefused() {
    byte[] renamed =
        Workbooks.edit(
            Resources.read(Path.of("workbooks/nozzles-si.xlsx")),
            workbook -> workbook.setSheetName(workbook.getSheetIndex("Nozzle Loads"), "Loads B"));

    assertThat(Terminal.run("calc", Resources.write(folder.resolve("tank.xlsx"), renamed)).err())
        .contains("Loads B", "none named Nozzle Loads");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
