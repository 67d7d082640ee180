package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.property;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.ConditionOperator;
import com.sun.star.sheet.XCellAddressable;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.CellHoriJustify;
import java.util.Map;
import org.pafkit.internal.drawing.Palette;
import org.pafkit.internal.presentation.SheetLayout;
import org.pafkit.internal.text.FormulaText;

/** The colours and cell styles of a sheet of results. */
record Looks(Workbook book) {
  static final int BLUE = Integer.parseInt(Palette.BLUE, 16);
  static final int MUTED = Integer.parseInt(Palette.MUTED, 16);
  static final int RED = Integer.parseInt(Palette.RED, 16);

  private static final Map<String, String> FORMATS =
      Map.of("percent", "0.0%", "count", "#,##0", "amount", "#,##0.00");

  /**
   * The name of the cell style for one of {@link SheetLayout#looks}, which is made if the workbook
   * lacks it.
   */
  String style(String look) {
    String name = "pafkit " + look;
    XNameContainer styles =
        as(
            XNameContainer.class,
            sure(
                () ->
                    as(XStyleFamiliesSupplier.class, book.model())
                        .getStyleFamilies()
                        .getByName("CellStyles")));
    if (!styles.hasByName(name)) {
      define(
          sure(
              () -> {
                Object style =
                    as(XMultiServiceFactory.class, book.model())
                        .createInstance("com.sun.star.style.CellStyle");
                styles.insertByName(name, style);
                return style;
              }),
          look);
    }
    return name;
  }

  private void define(Object style, String look) {
    String kind = look.substring(look.lastIndexOf(' ') + 1);
    if (look.matches("title|header.*|strong.*")) {
      Uno.set(style, "CharWeight", 150f, "CharWeightAsian", 150f, "CharColor", BLUE);
    }
    if (look.startsWith("header")) {
      Uno.set(style, "CellBackColor", Integer.parseInt(Palette.HEADER, 16));
    }
    if (FORMATS.containsKey(kind)) {
      Uno.set(style, "NumberFormat", book.format(FORMATS.get(kind)));
    }
    if (FORMATS.containsKey(kind) || kind.equals("right")) {
      Uno.set(style, "HoriJustify", CellHoriJustify.RIGHT);
    }
  }

  /**
   * Gives each cell of some tables the look that is named so many columns to its right, so that the
   * formats move with the rows.
   */
  void follow(Area tables, int columns) {
    XSheetConditionalEntries entries =
        Uno.get(XSheetConditionalEntries.class, tables.range(), "ConditionalFormat");
    entries.clear();
    // Text in an add-in's array equals nothing until it has been joined to other text.
    String word = tables.part(0, columns, 1, 1).name();
    for (String look : SheetLayout.looks()) {
      entries.addNew(
          new PropertyValue[] {
            property("Operator", ConditionOperator.FORMULA),
            property(
                "Formula1",
                word.substring(word.lastIndexOf('.') + 1) + "&\"\"=" + FormulaText.literal(look)),
            property("SourcePosition", as(XCellAddressable.class, tables.first()).getCellAddress()),
            property("StyleName", style(look))
          });
    }
    tables.style("ConditionalFormat", entries);
  }
}
