package org.strake.workbook.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.strake.calculation.Term;
import org.strake.formula.Value;

/** A workbook being written: sheets are laid out first, and formulas follow at the end. */
public final class Book {
  /** Excel would read such a sequence in a text as the character that it encodes. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Template template;
  private final Styles styles;
  private final Map<Term, XSSFCell> homes = new HashMap<>();
  private final Map<String, XSSFCell> inputs = new HashMap<>();
  private final List<Canvas> canvases = new ArrayList<>();
  private final List<Slot> formulas = new ArrayList<>();
  private final List<Runnable> finishingTouches = new ArrayList<>();

  public Book(Design design) {
    this.template = new Template(design);
    this.styles = new Styles(template.workbook());
  }

  public Canvas addSheet(String name, Layout layout) {
    Canvas canvas = new Canvas(this, template, layout, template.workbook().createSheet(name));
    canvases.add(canvas);
    return canvas;
  }

  /** Makes a cell the input of this name, with a defined name to match. */
  public void declareInput(String name, XSSFCell cell) {
    inputs.put(name, cell);
    defineName(name, cell);
  }

  /** Makes a cell the home of a term that it does not get from a slot. */
  public void declareHome(Term term, XSSFCell cell) {
    if (homes.put(term, cell) != null) {
      throw new IllegalStateException(term + " stands in two places");
    }
  }

  public void defineName(String name, Term term) {
    defineName(name, requireNonNull(homes.get(term), name));
  }

  /** Does something once every cell has its address and value. */
  public void atTheEnd(Runnable touch) {
    finishingTouches.add(touch);
  }

  public Addresses addresses(XSSFSheet from) {
    return new Addresses(homes, inputs, from);
  }

  /** Writes the formulas, sets the sheets up for printing, and removes the template's own. */
  public XSSFWorkbook finish() {
    formulas.forEach(this::writeFormula);
    finishingTouches.forEach(Runnable::run);
    StatusColours colours = new StatusColours(template.statusSamples());
    canvases.forEach(canvas -> canvas.finish(colours));
    template.removeOwnSheets();
    canvases.forEach(Canvas::definePrintRanges);
    XSSFWorkbook workbook = template.workbook();
    workbook.setActiveSheet(0);
    workbook.setSelectedTab(0);
    return workbook;
  }

  void fill(Slot slot) {
    XSSFCell cell = slot.cell();
    styles.apply(cell, slot.variant());
    Content content = slot.content();
    if (content instanceof Content.Home home) {
      declareHome(home.term(), cell);
    }
    if (content instanceof Content.Wording wording) {
      if (!wording.text().isEmpty()) {
        styles.write(cell, wording.text());
      }
    } else if (content instanceof Content.Formula
        || (content instanceof Content.Home home
            && home.term().origin() instanceof Term.Computed)) {
      formulas.add(slot);
    } else if (content.value().isNumber()) {
      cell.setCellValue(content.value().number());
    } else if (content.value() instanceof Value.Text text) {
      cell.setCellValue(escaped(text));
    }
  }

  private void writeFormula(Slot slot) {
    Addresses addresses = addresses(slot.cell().getSheet());
    String formula =
        slot.content() instanceof Content.Home home
            ? addresses.formula((Term.Computed) home.term().origin())
            : ((Content.Formula) slot.content()).formula().apply(addresses);
    // Straight into the XML: POI's own route parses every formula, at several times the cost.
    CTCell xml = slot.cell().getCTCell();
    xml.addNewF().setStringValue(formula);
    if (slot.content().value() instanceof Value.Text text) {
      xml.setT(STCellType.STR);
      xml.setV(escaped(text));
    } else {
      xml.setV(Double.toString(slot.content().value().number()));
    }
  }

  private void defineName(String name, XSSFCell cell) {
    XSSFName defined = template.workbook().createName();
    defined.setNameName(name);
    defined.setRefersToFormula(Addresses.absolute(cell, cell));
  }

  private static String escaped(Value.Text text) {
    return ESCAPE.matcher(text.text()).replaceAll("_x005F_");
  }
}
