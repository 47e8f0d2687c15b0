package org.exdate.ingest.feed.fix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.XmlElements;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;

/** FIXML position reports, alone or in batches. One report is in memory at a time. */
public final class FixmlFormat implements Format {
  private static final String REPORT = "PosRpt";
  private static final String ACKNOWLEDGEMENT = "ReqForPossAck";
  private static final List<String> CLOSING = List.of("FIN");
  private static final int MOST_PARTS = 1000;

  private final SourceSettings source;

  public FixmlFormat(SourceSettings source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "FIXML position report";
  }

  @Override
  public boolean recognises(Content content) {
    return XmlElements.startsWithAny(content, "FIXML", REPORT, ACKNOWLEDGEMENT);
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    ReportSelection.read(
        content,
        (others, action) -> forEach(content, others, action),
        new ReportAccounts(source.accountFrom(), false),
        rows);
  }

  private static void forEach(Content content, RawRowSink rows, Consumer<PositionReport> action)
      throws IOException {
    try (XmlElements xml = XmlElements.open(content)) {
      var pass = new Pass(content, xml, rows, action);
      while (xml.next()) {
        pass.element();
      }
      if (pass.reports == 0 && pass.others > 0) {
        throw content.cannotRead("the FIXML holds other messages, but no position report (PosRpt)");
      }
    }
  }

  private static final class Pass {
    private final Content content;
    private final XmlElements xml;
    private final RawRowSink rows;
    private final Consumer<PositionReport> action;
    private long reports;
    private long others;

    Pass(Content content, XmlElements xml, RawRowSink rows, Consumer<PositionReport> action) {
      this.action = action;
      this.content = content;
      this.xml = xml;
      this.rows = rows;
    }

    /** Reads the element at the cursor to its end. Any but a report may be an envelope. */
    void element() {
      String name = xml.name();
      if (name.equals(REPORT) || name.equals(ACKNOWLEDGEMENT)) {
        reports++;
        report(name.equals(ACKNOWLEDGEMENT));
      } else if (name.equals("Batch")) {
        batch();
      } else if (name.equals("FIXML")) {
        messages();
      } else {
        for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
          element();
        }
      }
    }

    private void batch() {
      long line = xml.line();
      String stated = xml.attribute("TotMsg");
      if (!xml.attribute("BizDt").isEmpty()) {
        rows.fileDate(line, day(xml.attribute("BizDt")));
      }
      long found = messages();
      if (!stated.isEmpty() && !stated.matches("0*" + found)) {
        throw content.cannotRead(
            line,
            "the batch states TotMsg="
                + BadValueException.quote(stated)
                + ", but holds "
                + found
                + " messages");
      }
    }

    private long messages() {
      long count = 0;
      for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
        String name = xml.name();
        long line = xml.line();
        long before = reports;
        element();
        if (reports > before) {
          count += reports - before;
        } else if (!name.equals("Hdr") && !name.equals("Batch")) {
          count++;
          others++;
          rows.passOver(line, "a message that is no position report: " + name);
        }
      }
      return count;
    }

    private void report(boolean acknowledgement) {
      var report =
          new PositionReport(
              xml.line(), acknowledgement, CLOSING, field -> xml.attribute(field.attribute));
      report
          .row()
          .put(Column.AS_OF, day(xml.attribute("BizDt")))
          .put(Column.PRICE, xml.attribute("SetPx"))
          .put(Column.CURRENCY, xml.attribute("Ccy"));
      for (int depth = xml.depth(), parts = 1; xml.nextChildOf(depth); parts++) {
        checkParts(parts);
        switch (xml.name()) {
          case "Pty" -> report.party(xml.attribute("R"), partyIds());
          case "Hdr" -> {
            if (xml.attribute("PosDup").equals("Y") || xml.attribute("PosRsnd").equals("Y")) {
              report.markResent();
            }
          }
          case "Instrmt" -> report.instrument(instrument(report));
          case "Undly", "PosUnd" -> underlying(report);
          case "Qty" ->
              report.quantity(
                  xml.attribute("Typ"),
                  xml.attribute("Long"),
                  xml.attribute("Short"),
                  xml.attribute("Net"));
          case REPORT ->
              throw content.cannotRead(xml.line(), "a position report stands within another");
          default -> {}
        }
      }
      action.accept(report);
    }

    /** It is the element at the cursor, or one within it. */
    private void underlying(PositionReport report) {
      int depth = xml.depth();
      do {
        report.underlying(xml.attribute("SecTyp"), xml.attribute("CFI"));
      } while (xml.nextChildOf(depth));
    }

    private void checkParts(int parts) {
      if (parts > MOST_PARTS) {
        throw content.cannotRead(
            xml.line(), "the report is past the limit of " + MOST_PARTS + " elements");
      }
    }

    private List<String> partyIds() {
      var ids = new ArrayList<>(List.of(xml.attribute("ID")));
      for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
        if (xml.name().equals("Sub")) {
          ids.add(xml.attribute("ID"));
          checkParts(ids.size());
        }
      }
      return ids;
    }

    private PositionReport.Instrument instrument(PositionReport report) {
      RawRow row = report.row();
      report.identifier(xml.attribute("ID"), xml.attribute("Src"));
      report.monthAndVersion(xml.attribute("MMY"), xml.attribute("OptAt"));
      row.put(Column.MULTIPLIER, xml.attribute("Mult")).putKnownMarket(xml.attribute("Exch"));
      if (row.text(Column.CURRENCY).isEmpty()) {
        row.put(Column.CURRENCY, xml.attribute("StrkCcy", "PxQteCcy"));
      }
      return new PositionReport.Instrument(
          PositionReport.symbolOr(xml.attribute("Sym"), xml.attribute("ID")),
          xml.attribute("Sfx"),
          xml.attribute("SecTyp"),
          xml.attribute("CFI"),
          day(xml.attribute("MatDt", "Mat", "MMY")),
          xml.attribute("PutCall"),
          xml.attribute("StrkPx", "Strk"));
    }
  }

  /** "2021-02-16T18:00:00.123-05:00" and "2021-02-16-05:00" are both that day. */
  private static String day(String date) {
    return date.length() > 10 && date.charAt(7) == '-' && !Character.isDigit(date.charAt(10))
        ? date.substring(0, 10)
        : date;
  }
}
