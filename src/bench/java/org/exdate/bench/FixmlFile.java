package org.exdate.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;

/** A batch of FIXML position reports. */
final class FixmlFile implements PositionFile {
  private static final String REPORT =
      """
      <PosRpt RptID="%s" BizDt="%s" Acct="%s" Ccy="USD">
      <Instrmt Sym="%s" CFI="O%sASPS" MatDt="%s" StrkPx="%s" Mult="100"/>
      <Qty Typ="SOD" Long="0" Short="0"/><Qty Typ="FIN" Long="%s" Short="%s"/>
      </PosRpt>
      """;

  @Override
  public String name() {
    return "positions.xml";
  }

  @Override
  public void write(Iterator<Row> rows, LocalDate day, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<FIXML><Batch>\n");
      for (int id = 1; rows.hasNext(); id++) {
        Row row = rows.next();
        out.write(
            REPORT.formatted(
                id,
                day,
                row.account(),
                row.root(),
                row.putCall(),
                row.expiry(),
                row.strike(),
                Math.max(row.quantity(), 0),
                Math.max(-row.quantity(), 0)));
      }
      out.write("</Batch></FIXML>\n");
    }
  }
}
