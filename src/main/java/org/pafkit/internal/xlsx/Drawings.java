package org.pafkit.internal.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.pafkit.internal.text.Xml;

/**
 * Writes a sheet's charts as parts of the package. POI's chart classes cannot give a chart a true
 * size, and would take longer to load than all the rest of a command.
 */
final class Drawings {
  /** A chart with its top left corner at a cell, and its size in centimetres. */
  record Placed(Chart chart, CellReference corner, double width, double height) {}

  private static final String HEAD =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

  private static final String DRAWING =
      """
      <xdr:wsDr xmlns:xdr="http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing"
       xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
       xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
       xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">%s</xdr:wsDr>
      """;

  private static final String ANCHOR =
      """
      <xdr:oneCellAnchor>
      <xdr:from><xdr:col>%s</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>%s</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>
      <xdr:ext cx="%s" cy="%s"/>
      <xdr:graphicFrame macro="">
      <xdr:nvGraphicFramePr><xdr:cNvPr id="%s" name="Chart %5$s" descr="%s"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
      <xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
      <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart r:id="%s"/></a:graphicData></a:graphic>
      </xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor>
      """;

  private int drawings;
  private int charts;

  void add(XSSFSheet sheet, List<Placed> placed) throws IOException {
    OPCPackage parts = sheet.getWorkbook().getPackage();
    PackagePart drawing = part(parts, XSSFRelation.DRAWINGS, ++drawings);
    StringBuilder anchors = new StringBuilder();
    for (Placed one : placed) {
      PackagePart chart = part(parts, XSSFRelation.CHART, ++charts);
      write(chart, one.chart().xml());
      anchors.append(
          ANCHOR.formatted(
              one.corner().getCol(),
              one.corner().getRow(),
              Math.round(one.width() * Units.EMU_PER_CENTIMETER),
              Math.round(one.height() * Units.EMU_PER_CENTIMETER),
              charts,
              Xml.escape(one.chart().description()),
              link(drawing, chart, XSSFRelation.CHART)));
    }
    write(drawing, DRAWING.formatted(anchors));
    sheet
        .getCTWorksheet()
        .addNewDrawing()
        .setId(link(sheet.getPackagePart(), drawing, XSSFRelation.DRAWINGS));
  }

  private static PackagePart part(OPCPackage parts, XSSFRelation kind, int number) {
    try {
      return parts.createPart(
          PackagingURIHelper.createPartName(kind.getFileName(number)), kind.getContentType());
    } catch (InvalidFormatException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String link(PackagePart from, PackagePart to, XSSFRelation kind) {
    return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, kind.getRelation()).getId();
  }

  private static void write(PackagePart part, String xml) throws IOException {
    try (OutputStream out = part.getOutputStream()) {
      out.write((HEAD + xml).getBytes(UTF_8));
    }
  }
}
