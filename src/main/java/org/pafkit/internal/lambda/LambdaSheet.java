package org.pafkit.internal.lambda;

import java.util.List;
import java.util.stream.Collectors;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.xlsx.Book;
import org.pafkit.internal.xlsx.Page;

/** Defines the names, and writes the sheet that explains them. */
public final class LambdaSheet {
  private LambdaSheet() {}

  public static Page add(Book book) {
    Page page = book.page(book.text("lambda.sheet"), "");
    page.widths(52, 76);
    page.heading(book.text("lambda.title"), book.text("lambda.purpose"), "B");
    page.section("A3", book.text("lambda.takeTitle"));
    page.note("A4:B4", book.text("lambda.take"));
    page.section("A5", book.text("lambda.limitsTitle"));
    List<Lambdas.Definition> definitions = Lambdas.all();
    List<SheetFunction> present =
        definitions.stream().flatMap(definition -> definition.function().stream()).toList();
    String absent =
        Catalog.functions().stream()
            .filter(function -> !present.contains(function))
            .map(SheetFunction::name)
            .collect(Collectors.joining(", "));
    page.note("A6:B6", book.text("lambda.limits", absent));
    page.headers("A7", book.text("lambda.headers"));
    int row = 8;
    for (SheetFunction function : Catalog.functions()) {
      if (present.contains(function)) {
        page.paragraph("A" + row, function.signature());
        page.paragraph("B" + row++, function.help(book.locale()));
      }
    }
    for (Lambdas.Definition definition : definitions) {
      book.defineFormula(
          definition.name(),
          StoredForm.of(definition.formula()),
          definition
              .function()
              .map(function -> function.help(book.locale()))
              .orElse(book.text("lambda.helper")));
    }
    page.print("A1:B" + row, false);
    return page;
  }
}
