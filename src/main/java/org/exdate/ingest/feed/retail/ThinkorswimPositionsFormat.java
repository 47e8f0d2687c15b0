package org.exdate.ingest.feed.retail;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.table.BrokerExportHeader;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.exdate.ingest.feed.table.SectionedExport;

/**
 * thinkorswim's Position Statement. Each group starts with a line for its ticker, which only sums
 * the lines below it: the share under its long name, and the contracts without their root.
 */
public final class ThinkorswimPositionsFormat extends SectionedExport {
  // "Position Statement for 00000001 (margin) on 6/15/26 16:30:00"
  private static final Pattern TITLE =
      Pattern.compile("(?i)Position Statement for (?<account>\\S+).* on (?<date>\\S+).*");

  private static final Pattern STRATEGY =
      Pattern.compile(
          "(?i)none|single|stock|future|vertical|calendar|diagonal|straddle|strangle|butterfly|condor|collar|combo|custom|backratio"
              + "|(?:iron|covered|dbl|double|vert|unbalanced) .*");

  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)cash & sweep vehicle|overall p/l ytd|bp adjustment|overnight futures bp|available dollars");

  public ThinkorswimPositionsFormat() {
    super("thinkorswim Position Statement");
  }

  @Override
  public boolean recognises(Content content) {
    return super.recognises(content)
        && (hasTitle(content, TITLE)
            || BrokerExportScanner.hasHeader(
                content, header -> header.hasAny("bpeffect", "mrkchng")));
  }

  @Override
  protected boolean headsPositions(BrokerExportHeader header) {
    return header.hasAll("instrument", "qty");
  }

  @Override
  protected Pass start(Content content, RawRowSink rows) {
    return new Groups(rows);
  }

  private static final class Groups implements Pass {
    private final RawRowSink rows;
    private String account = "";
    private String ticker = "";
    private String shareName = "";

    /** The line of the ticker, while no line has followed it; otherwise 0. */
    private long collapsed;

    /** Whether the ticker's line showed its effect on buying power. */
    private boolean tickerPowered;

    private boolean inSummary;

    Groups(RawRowSink rows) {
      this.rows = rows;
    }

    @Override
    public boolean took(BrokerExportScanner line) {
      Matcher title = TITLE.matcher(line.row().text());
      if (title.matches()) {
        account = title.group("account");
        rows.fileDate(line.line(), title.group("date"));
        line.passOver("a title");
        return true;
      }
      if (line.isFirstUnderHeader()) {
        endGroup();
        inSummary = false;
      }
      if (line.isAboveHeader() || line.isCaption()) {
        return false;
      }
      String instrument = line.cell("instrument");
      boolean counted = !line.cell("qty").isEmpty();
      inSummary =
          line.row().cells().stream().anyMatch(SUMMARY.asMatchPredicate())
              || (inSummary && line.filledCells() <= 2);
      if (inSummary
          || (!counted && instrument.matches("(?i)(?:overall |sub)?totals?:?|group \".*"))) {
        line.passOver("a total, a balance or a title");
      } else if (line.isRemark() && !Tickers.isTicker(instrument)) {
        line.passOver("a remark");
      } else if (line.checkWidth()) {
        takeLine(line, instrument, counted);
      }
      return true;
    }

    private void takeLine(BrokerExportScanner line, String instrument, boolean counted) {
      // Only a ticker's line has an effect on buying power, where the user shows that column.
      boolean powered = !line.cell("bpeffect").isEmpty();
      boolean strategy = !counted && !powered && STRATEGY.matcher(instrument).matches();
      boolean oneWord = instrument.indexOf(' ') < 0;
      // A share's long name can be one word too.
      boolean mayBeShare =
          collapsed != 0 || (!ticker.isEmpty() && (tickerPowered || instrument.equals(shareName)));
      if (!strategy
          && Tickers.isTicker(instrument)
          && (powered || (oneWord && (!counted || !mayBeShare)))) {
        endGroup();
        ticker = instrument;
        tickerPowered = powered;
        collapsed = line.cell("qty").equals("0") ? -1 : line.line();
        line.passOver("the ticker of the lines below");
      } else if (!counted
          && !ThinkorswimContracts.isOption(instrument)
          && line.cell("tradeprice").isEmpty()) {
        line.passOver("a line without a quantity, such as a strategy's name");
      } else {
        collapsed = 0;
        try {
          rows.add(position(line));
        } catch (BadValueException e) {
          rows.reject(line.line(), e.why());
        }
      }
    }

    @Override
    public RawRow position(BrokerExportScanner line) {
      String instrument = NameNormalizer.composed(line.cell("instrument"));
      RawRow row = ThinkorswimContracts.holding(line, account);
      if (ticker.isEmpty()) {
        throw new BadValueException(
            Column.SYMBOL, instrument, "has no line with its ticker above it");
      }
      if (ThinkorswimContracts.isOption(instrument)) {
        return ThinkorswimContracts.option(row, ticker, instrument);
      }
      if (ticker.startsWith("/")) {
        return ThinkorswimContracts.future(row, ticker, instrument);
      }
      // A group has one share, though it may have several lines for it.
      if (instrument.matches("\\d+(?:/\\d+)? .*\\d")
          || !(shareName.isEmpty() || shareName.equals(instrument))) {
        throw new BadValueException(
            Column.SYMBOL,
            instrument,
            "is neither the share " + ticker + " nor an option in a known spelling");
      }
      shareName = instrument;
      return row.put(Column.SYMBOL, ticker);
    }

    private void endGroup() {
      if (collapsed > 0) {
        rows.reject(
            collapsed,
            "no line follows "
                + BadValueException.quote(ticker)
                + "; expand every group before the export");
      }
      collapsed = 0;
      ticker = "";
      shareName = "";
    }

    @Override
    public void finish() {
      endGroup();
    }
  }
}
