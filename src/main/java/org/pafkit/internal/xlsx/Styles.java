package org.pafkit.internal.xlsx;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.xlsx.Style.Role;

/** Makes each {@link Style} once in a workbook. */
final class Styles {
  private final XSSFWorkbook workbook;
  private final Map<Style, XSSFCellStyle> made = new HashMap<>();
  private final Map<Style, Style> instances = new HashMap<>();
  private final Map<Role, XSSFFont> fonts = new EnumMap<>(Role.class);

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    // A cell that was cut away gets the default style, and must not be locked by that.
    workbook.getStylesSource().getCellStyleXfAt(0).addNewProtection().setLocked(false);
    workbook.getCellStyleAt(0).setLocked(false);
  }

  /** The one instance of a style, which is then among the workbook's. */
  Style shared(Style style) {
    made.computeIfAbsent(style, this::make);
    return instances.computeIfAbsent(style, first -> first);
  }

  int index(Style style) {
    return Objects.requireNonNull(made.get(style)).getIndex();
  }

  private XSSFCellStyle make(Style style) {
    Role role = style.role();
    XSSFCellStyle cell = workbook.createCellStyle();
    cell.setFont(fonts.computeIfAbsent(role, unused -> font(style)));
    cell.setDataFormat(workbook.createDataFormat().getFormat(style.format()));
    cell.setVerticalAlignment(VerticalAlignment.CENTER);
    cell.setLocked(!style.unlocked());
    cell.getCoreXf().setApplyProtection(true);
    cell.setWrapText(style.wraps());
    if (style.right() || style.indented()) {
      cell.setAlignment(style.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    }
    if (style.indented()) {
      cell.setIndention((short) 1);
    }
    switch (role) {
      case HEADER, NUMBER_HEADER -> {
        fill(cell, Palette.HEADER);

        cell.setBorderBottom(BorderStyle.THIN);
        cell.setBottomBorderColor(colour(Palette.BLUE));
      }
      case INPUT -> {
        fill(cell, Palette.INPUT);
        cell.setBorderBottom(BorderStyle.THIN);
        cell.setBottomBorderColor(colour(Palette.RULE));
      }

      case NOTE, PARAGRAPH, WRAPPED_PROBLEM -> cell.setVerticalAlignment(VerticalAlignment.TOP);
      default -> {}
    }
    return cell;
  }

  private XSSFFont font(Style style) {
    Role role = style.role();
    XSSFFont font = workbook.createFont();
    font.setFontName("Calibri");
    font.setFontHeight((double) style.points());
    font.setBold(style.isBold());
    font.setItalic(role == Role.COMPUTED);
    if (role == Role.LINK) {
      font.setUnderline(Font.U_SINGLE);
    }
    font.setColor(
        colour(
            switch (role) {
              case TITLE, SECTION, RESULT, LINK -> Palette.BLUE;
              case NOTE, COMPUTED, REMARK -> Palette.MUTED;
              case PROBLEM, WRAPPED_PROBLEM -> Palette.RED;
              default -> Palette.INK;
            }));
    return font;
  }

  private static void fill(XSSFCellStyle cell, String rgb) {
    cell.setFillForegroundColor(colour(rgb));
    cell.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  private static XSSFColor colour(String rgb) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
  }
}
