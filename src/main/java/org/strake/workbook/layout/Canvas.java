package org.strake.workbook.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTMergeCells;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTSheetFormatPr;

/** One sheet being laid out, part below part. */
public final class Canvas {
  private final Book book;
  private final Template template;
  private final Layout layout;
  private final XSSFSheet sheet;
  private final RowHeights heights;
  private final Pages pages;
  private final List<CellRangeAddress> merges = new ArrayList<>();
  private final List<XSSFCell> statuses = new ArrayList<>();
  private int nextRow;
  private int foldDepth;
  private Part lastPart = Part.GAP;

  Canvas(Book book, Template template, Layout layout, XSSFSheet sheet) {
    this.book = book;
    this.template = template;
    this.layout = layout;
    this.sheet = sheet;
    this.pages =
        new Pages(template.sheet(layout), sheet, template.stencil(layout, Part.TITLE).rows());
    this.heights = new RowHeights(sheet);
    template.copyLogos(layout, sheet);
  }

  public XSSFSheet sheet() {
    return sheet;
  }

  public Book book() {
    return book;
  }

  /** How many columns of the sheet print. */
  public int columns() {
    return pages.columns();
  }

  public Part lastPart() {
    return lastPart;
  }

  /** Adds a part whose placeholders take these slots, and returns its first row. */
  public int add(Part part, Map<String, Slot> slots) {
    return place(part, Map.copyOf(slots), slots.values());
  }

  /** Adds a part that repeats one cell to the right. */
  public int add(Part part, List<Slot> cells) {
    return place(part, Map.of("cells", cells), cells);
  }

  public int add(Part part) {
    return add(part, Map.of());
  }

  /** Keeps the last part on one page with the next. */
  public void keepWithNext() {
    pages.keepWithNext();
  }

  /** Lays out parts as collapsed rows, which do not print until they are opened. */
  public void folded(Runnable parts) {
    Part before = lastPart;
    foldDepth++;
    parts.run();
    foldDepth--;
    lastPart = before;
  }

  /** Keeps the sheet out of sight and out of print until the user unhides it. */
  public void hide() {
    sheet.getWorkbook().setSheetHidden(sheet.getWorkbook().getSheetIndex(sheet), true);
  }

  public void fitOnOnePage() {
    pages.fitOnOne();
  }

  /** Makes a cell lead to the top of another sheet. */
  public void link(XSSFCell cell, String sheetName) {
    XSSFHyperlink link =
        sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
    link.setAddress(Addresses.quoted(sheetName) + "!A1");
    cell.setHyperlink(link);
  }

  private int place(Part part, Map<String, Object> variables, Collection<Slot> slots) {
    Template.Stencil stencil = template.stencil(layout, part);
    int top = nextRow;
    stencil.apply(sheet, top, variables);
    nextRow += stencil.rows();
    List<CellRangeAddress> merged = new ArrayList<>();
    stencil.merges().forEach(merge -> merged.add(Template.shifted(merge, top)));
    for (int row = top; row < nextRow; row++) {
      XSSFRow model = template.sheet(layout).getRow(stencil.firstRow() + row - top);
      sheet.getRow(row).setHeight(model.getHeight());
    }
    slots.stream()
        .filter(Slot::isPlaced)
        .sorted(Comparator.comparingInt(slot -> slot.cell().getColumnIndex()))
        .forEach(slot -> fill(slot, merged));
    merges.addAll(merged);
    for (int row = top; row < nextRow; row++) {
      finishRow(sheet.getRow(row), part.leadsOn() || row < nextRow - 1);
    }
    lastPart = part;
    return top;
  }

  private void fill(Slot slot, List<CellRangeAddress> merged) {
    XSSFCell cell = slot.cell();
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    if (slot.span() > 1) {
      merged.add(new CellRangeAddress(row, row, column, column + slot.span() - 1));
    }
    if (slot.isStatus()) {
      statuses.add(cell);
    }
    book.fill(slot);
    int last =
        merged.stream()
            .filter(merge -> merge.isInRange(row, column))
            .mapToInt(CellRangeAddress::getLastColumn)
            .findFirst()
            .orElse(column);
    heights.fit(cell, last, slot.longestText());
  }

  private void finishRow(XSSFRow row, boolean leadsOn) {
    if (foldDepth > 0) {
      row.getCTRow().setOutlineLevel((short) foldDepth);
      row.setZeroHeight(true);
      CTSheetFormatPr format = sheet.getCTWorksheet().getSheetFormatPr();
      format.setOutlineLevelRow((short) Math.max(foldDepth, format.getOutlineLevelRow()));
    } else {
      pages.add(row, leadsOn);
    }
  }

  void finish(StatusColours colours) {
    // In one go, since POI counts all the merges again each time that it adds one.
    CTMergeCells xml = sheet.getCTWorksheet().addNewMergeCells();
    merges.forEach(merge -> xml.addNewMergeCell().setRef(merge.formatAsString()));
    xml.setCount(merges.size());
    colours.apply(sheet, statuses);
    pages.breakIntoPages();
  }

  void definePrintRanges() {
    pages.definePrintRanges(nextRow - 1);
  }
}
