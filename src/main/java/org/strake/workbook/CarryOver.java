package org.strake.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.strake.workbook.file.Cells;
import org.strake.workbook.file.SheetCopier;

/** Carries the sheets and names that the user added from the input workbook into the package. */
final class CarryOver {
  private static final int LONGEST_SHEET_NAME = 31;

  private final Workbook source;
  private final XSSFWorkbook target;
  private final List<String> warnings = new ArrayList<>();
  private final List<Sheet> own = new ArrayList<>();
  private final List<String> strakes = new ArrayList<>();

  CarryOver(Workbook source, XSSFWorkbook target) {
    this.source = source;
    this.target = target;
  }

  List<String> run() {
    source.forEach(this::sort);
    own.forEach(this::avoidClash);
    SheetCopier copier = new SheetCopier(target);
    for (Sheet sheet : own) {
      copier.copy(sheet).forEach(lost -> warn(sheet, "was carried over without its " + lost));
      if (Cells.of(sheet).anyMatch(this::pointsAtStrake)) {
        warn(
            sheet,
            "has formulas that point at Strake's sheets by address, where rows may have moved; use"
                + " the defined names");
      }
    }
    source.getAllNames().forEach(this::copyName);
    if (source instanceof XSSFWorkbook modern && modern.isMacroEnabled()) {
      warnings.add("The workbook's macros were not carried over.");
    }
    return warnings;
  }

  private void sort(Sheet sheet) {
    if (Stamp.isReport(sheet)) {
      strakes.add(sheet.getSheetName());
      if (Stamp.isEdited(sheet) || !sheet.getCellComments().isEmpty()) {
        warn(sheet, "is written anew, so what was typed or changed on it was not carried over");
      }
    } else if (DataSheetReader.reads(sheet)) {
      strakes.add(sheet.getSheetName());
      sheet
          .getCellComments()
          .keySet()
          .forEach(
              cell -> warn(sheet, "had a comment at " + cell + ", which was not carried over"));
    } else {
      own.add(sheet);
      return;
    }
    if (SheetCopier.hasPictures(sheet)) {
      warn(sheet, "had a picture, which was not carried over");
    }
  }

  private void avoidClash(Sheet sheet) {
    String name = sheet.getSheetName();
    String free = name;
    for (int n = 2;
        target.getSheet(free) != null || (!free.equals(name) && source.getSheet(free) != null);
        n++) {
      free = name.substring(0, Math.min(name.length(), LONGEST_SHEET_NAME - 5)) + " (" + n + ")";
    }
    if (!free.equals(name)) {
      warn(sheet, "is now called \"" + free + "\", because the package has a sheet of that name");
      source.setSheetName(source.getSheetIndex(sheet), free);
    }
  }

  /** Copies a name that is the user's. Those of Strake's point at its sheets, and are made anew. */
  private void copyName(Name name) {
    String label = name.getNameName();
    String formula = name.isFunctionName() ? "" : Objects.toString(name.getRefersToFormula(), "");
    if (formula.isEmpty() || label.startsWith("_xl") || label.matches("Print_(Area|Titles)")) {
      return;
    }
    boolean taken = target.getName(label) != null;
    if (mentionsStrake(formula) && (taken || label.matches("[a-z][A-Za-z]*\\d*(_[A-Za-z0-9]+)+"))) {
      return;
    }
    if (taken
        || mentionsStrake(formula)
        || name.getSheetIndex() >= 0
        || formula.matches(".*(\\[|#REF!).*")) {
      warnings.add("The defined name \"" + label + "\" was not carried over.");
      return;
    }
    XSSFName copy = target.createName();
    copy.setNameName(label);
    try {
      copy.setRefersToFormula(formula);
    } catch (FormulaParseException beyondPoi) {
      target.removeName(copy);
      warnings.add("The defined name \"" + label + "\" was not carried over.");
    }
  }

  private boolean pointsAtStrake(Cell cell) {
    return cell.getCellType() == CellType.FORMULA && mentionsStrake(cell.getCellFormula());
  }

  private boolean mentionsStrake(String formula) {
    return strakes.stream()
        .anyMatch(sheet -> formula.matches("(?s)(.*[^\\w ])?" + Pattern.quote(sheet) + "'?!.*"));
  }

  private void warn(Sheet sheet, String what) {
    warnings.add("Sheet \"" + sheet.getSheetName() + "\" " + what + ".");
  }
}
