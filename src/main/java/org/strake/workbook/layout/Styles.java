package org.strake.workbook.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** Variants of the template's styles and fonts, each made once. */
final class Styles {
  private static final Pattern SUBSCRIPT = Pattern.compile("(?<=[\\p{L}\\d])_([\\p{L}\\d]+)");

  /** How a cell departs from its style in the template. */
  record Variant(String numberFormat, boolean leftAligned, boolean unfilled) {
    static final Variant NONE = new Variant("", false, false);
  }

  private record Key(short base, Variant variant) {}

  private final XSSFWorkbook workbook;
  private final Map<Key, XSSFCellStyle> variants = new HashMap<>();
  private final Map<Integer, XSSFFont> subscripts = new HashMap<>();

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  void apply(XSSFCell cell, Variant variant) {
    if (!variant.equals(Variant.NONE)) {
      XSSFCellStyle base = cell.getCellStyle();
      cell.setCellStyle(
          variants.computeIfAbsent(
              new Key(base.getIndex(), variant), key -> derive(base, variant)));
    }
  }

  /** Writes Strake's wording, with whatever follows an underscore as a subscript. */
  void write(XSSFCell cell, String wording) {
    Matcher subscript = SUBSCRIPT.matcher(wording);
    if (!subscript.find()) {
      cell.setCellValue(wording);
      return;
    }
    XSSFFont font = cell.getCellStyle().getFont();
    XSSFRichTextString text = new XSSFRichTextString();
    int written = 0;
    do {
      text.append(wording.substring(written, subscript.start()), font);
      text.append(
          subscript.group(1), subscripts.computeIfAbsent(font.getIndex(), index -> lowered(font)));
      written = subscript.end();
    } while (subscript.find());
    if (written < wording.length()) {
      text.append(wording.substring(written), font);
    }
    cell.setCellValue(text);
  }

  private XSSFCellStyle derive(XSSFCellStyle base, Variant variant) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.cloneStyleFrom(base);
    if (!variant.numberFormat().isEmpty()) {
      style.setDataFormat(workbook.createDataFormat().getFormat(variant.numberFormat()));
    }
    if (variant.leftAligned()) {
      style.setAlignment(HorizontalAlignment.LEFT);
    }
    if (variant.unfilled()) {
      style.setFillPattern(FillPatternType.NO_FILL);
    }
    return style;
  }

  private static XSSFFont lowered(XSSFFont font) {
    XSSFFont lowered = new XSSFFont((CTFont) font.getCTFont().copy());
    lowered.setTypeOffset(Font.SS_SUB);
    return lowered;
  }
}
