package org.pafkit.testing;

import java.util.ArrayList;
import java.util.List;
import org.pafkit.internal.cells.Grid;

/** Cases laid out one under another on a workbook's first sheet. */
public record CaseSheet(List<Case> cases) {
  public void type(Document document) throws Exception {
    List<String> places = places();
    for (int i = 0; i < cases.size(); i++) {
      document.type(places.get(i), cases.get(i).formula());
    }
  }

  public void check(Document document) throws Exception {
    List<String> places = places();
    for (int i = 0; i < cases.size(); i++) {
      cases.get(i).check(document.get(places.get(i)), false);
    }
  }

  private List<String> places() {
    List<String> places = new ArrayList<>();
    int row = 1;
    for (Case c : cases) {
      Grid shape = c.shape();
      places.add(
          "A"
              + row
              + (shape.isSingle()
                  ? ""
                  : ":" + (char) ('A' + shape.columns() - 1) + (row + shape.rows() - 1)));
      row += shape.rows();
    }
    return places;
  }
}
