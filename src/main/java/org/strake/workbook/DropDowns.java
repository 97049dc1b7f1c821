package org.strake.workbook;

import java.util.List;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.strake.workbook.layout.Addresses;

/** The drop-down lists of input cells. */
final class DropDowns {
  private DropDowns() {}

  /** A short list; Excel refuses anything else. */
  static void fixed(XSSFSheet sheet, XSSFCell cell, List<String> options) {
    DataValidationHelper helper = sheet.getDataValidationHelper();
    add(cell, helper.createExplicitListConstraint(options.toArray(String[]::new)), true);
  }

  /** A list from cells; other spellings may still be typed. */
  static void suggest(List<XSSFCell> cells, List<XSSFCell> column) {
    String range = Addresses.absolute(column.get(0), column.get(column.size() - 1));
    for (XSSFCell cell : cells) {
      add(
          cell,
          cell.getSheet().getDataValidationHelper().createFormulaListConstraint(range),
          false);
    }
  }

  private static void add(XSSFCell cell, DataValidationConstraint list, boolean strict) {
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    DataValidation validation =
        cell.getSheet()
            .getDataValidationHelper()
            .createValidation(list, new CellRangeAddressList(row, row, column, column));
    validation.setShowErrorBox(strict);
    cell.getSheet().addValidationData(validation);
  }
}
