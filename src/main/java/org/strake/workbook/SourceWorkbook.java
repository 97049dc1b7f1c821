package org.strake.workbook;

import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.strake.input.Draft;
import org.strake.workbook.file.WorkbookFiles;

/** A workbook that was given as input, kept as its bytes so that nothing can change the file. */
public final class SourceWorkbook {
  private final byte[] bytes;

  public SourceWorkbook(byte[] bytes) {
    this.bytes = bytes.clone();
  }

  /** The entries of its input sheets. */
  public Draft read() {
    return WorkbookFiles.read(bytes, workbook -> new DataSheetReader(workbook).read());
  }

  /** Whether a workbook is a data sheet or a package. */
  public static boolean isStrakes(Workbook workbook) {
    return StreamSupport.stream(workbook.spliterator(), false).anyMatch(DataSheetReader::isForm);
  }

  /** Copies the user's own sheets and names, and returns a warning for each thing left behind. */
  List<String> carryInto(XSSFWorkbook target) {
    return WorkbookFiles.read(bytes, workbook -> new CarryOver(workbook, target).run());
  }
}
