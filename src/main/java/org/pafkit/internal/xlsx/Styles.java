package org.pafkit.internal.xlsx;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.pafkit.internal.xlsx.Style.Role;

/** Makes each {@link Style} once in a workbook. */
final class Styles {
  private final XSSFWorkbook workbook;
  private final Map<Style, XSSFCellStyle> made = new HashMap<>();
  private final Map<Role, XSSFFont> fonts = new EnumMap<>(Role.class);

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  XSSFCellStyle get(Style style) {
    return made.computeIfAbsent(style, this::make);
  }

  private XSSFCellStyle make(Style style) {
    Role role = style.role();
    XSSFCellStyle cell = workbook.createCellStyle();
    cell.setFont(fonts.computeIfAbsent(role, this::font));
    cell.setDataFormat(workbook.createDataFormat().getFormat(style.format()));
    cell.setVerticalAlignment(VerticalAlignment.CENTER);
    if (style.right()) {
      cell.setAlignment(HorizontalAlignment.RIGHT);
    }
    switch (role) {
      case HEADER, NUMBER_HEADER -> {
        fill(cell, Palette.HEADER);
        cell.setWrapText(true);
        cell.setAlignment(
            role == Role.HEADER ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
        cell.setBorderBottom(BorderStyle.THIN);
        cell.setBottomBorderColor(colour(Palette.BLUE));
      }
      case INPUT -> {
        fill(cell, Palette.INPUT);
        cell.setBorderBottom(BorderStyle.THIN);
        cell.setBottomBorderColor(colour(Palette.RULE));
      }
      case PROBLEM -> {
        cell.setAlignment(HorizontalAlignment.LEFT);
        cell.setIndention((short) 1);
      }
      case NOTE, PARAGRAPH, WRAPPED_PROBLEM -> {
        cell.setWrapText(true);
        cell.setVerticalAlignment(VerticalAlignment.TOP);
      }
      default -> {}
    }
    return cell;
  }

  private XSSFFont font(Role role) {
    XSSFFont font = workbook.createFont();
    font.setFontName("Calibri");
    font.setFontHeight(role == Role.TITLE ? 16 : role == Role.NOTE ? 10 : 11);
    font.setBold(
        Set.of(Role.TITLE, Role.SECTION, Role.HEADER, Role.NUMBER_HEADER, Role.RESULT)
            .contains(role));
    font.setItalic(role == Role.COMPUTED);
    if (role == Role.LINK) {
      font.setUnderline(Font.U_SINGLE);
    }
    font.setColor(
        colour(
            switch (role) {
              case TITLE, SECTION, RESULT, LINK -> Palette.BLUE;
              case NOTE, COMPUTED -> Palette.MUTED;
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
