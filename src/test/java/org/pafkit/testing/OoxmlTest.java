package org.pafkit.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;

class OoxmlTest {
  @Test
  void partsOutOfOrderOrOfNoKnownKindAreFound() throws Exception {
    String sheet =
        "<worksheet"
            + " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\">%s</worksheet>";
    assertEquals(
        List.of(), Ooxml.schemaFaults(sheet.formatted("<dimension ref=\"A1\"/><sheetData/>")));
    assertFalse(
        Ooxml.schemaFaults(sheet.formatted("<sheetData/><dimension ref=\"A1\"/>")).isEmpty());
    assertFalse(Ooxml.schemaFaults("<unknown/>").isEmpty());
  }
}
