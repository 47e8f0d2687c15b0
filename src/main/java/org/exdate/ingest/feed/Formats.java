package org.exdate.ingest.feed;

import java.util.List;
import org.exdate.ingest.feed.fix.FixFormat;
import org.exdate.ingest.feed.fix.FixmlFormat;
import org.exdate.ingest.feed.fixedwidth.FixedWidthFormat;
import org.exdate.ingest.feed.ibkr.ActivityStatementFormat;
import org.exdate.ingest.feed.ibkr.FlexCsvFormat;
import org.exdate.ingest.feed.ibkr.FlexXmlFormat;
import org.exdate.ingest.feed.ibkr.TwsFormat;
import org.exdate.ingest.feed.ofx.OfxFormat;
import org.exdate.ingest.feed.retail.DegiroFormat;
import org.exdate.ingest.feed.retail.EtradeFormat;
import org.exdate.ingest.feed.retail.FidelityFormat;
import org.exdate.ingest.feed.retail.SchwabFormat;
import org.exdate.ingest.feed.retail.TastytradeFormat;
import org.exdate.ingest.feed.retail.ThinkorswimAccountFormat;
import org.exdate.ingest.feed.retail.ThinkorswimPositionsFormat;
import org.exdate.ingest.feed.retail.VanguardFormat;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.ingest.feed.swift.Mt535Format;
import org.exdate.ingest.feed.table.BookingsFormat;

/** Every format of position file. What none of them recognises is read as a plain table. */
final class Formats {
  private Formats() {}

  /** The first that recognises a file reads it. */
  static List<Format> all(SourceSettings source) {
    return List.of(
        new FixedWidthFormat(source),
        new FixmlFormat(source),
        new FlexXmlFormat(source),
        new OfxFormat(),
        new Mt535Format(),
        new FixFormat(source),
        new FlexCsvFormat(source),
        new ActivityStatementFormat(source),
        new BookingsFormat(),
        new TwsFormat(),
        new SchwabFormat(),
        new FidelityFormat(),
        new ThinkorswimPositionsFormat(),
        new ThinkorswimAccountFormat(),
        new EtradeFormat(),
        new VanguardFormat(),
        new DegiroFormat(),
        new TastytradeFormat());
  }
}
