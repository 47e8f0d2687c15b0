package org.exdate.ingest.feed.fix;

import java.io.IOException;
import java.util.function.Consumer;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.NumberStyle;
import org.exdate.ingest.feed.row.Format;
import org.exdate.ingest.feed.row.RawRowSink;
import org.exdate.ingest.feed.source.SourceSettings;

/** FIX position reports (35=AP), in a file of their own or in a session's log. */
public final class FixFormat implements Format {
  private final SourceSettings source;

  public FixFormat(SourceSettings source) {
    this.source = source;
  }

  @Override
  public String name() {
    return "FIX position report";
  }

  @Override
  public boolean recognises(Content content) {
    return FixLog.START.matcher(content.head()).find();
  }

  @Override
  public NumberStyle numbers() {
    return NumberStyle.POINT;
  }

  @Override
  public void read(Content content, RawRowSink rows) throws IOException {
    boolean checksummed = hasLiveChecksums(content);
    if (!checksummed) {
      rows.choice("body lengths and checksums: not checked, since none fits its message");
    }
    var accounts = new ReportAccounts(source.accountFrom(), true);
    if (!ReportSelection.read(
        content,
        (others, action) -> forEach(content, checksummed, others, action),
        accounts,
        rows)) {
      throw content.cannotRead("the file holds FIX messages, but no position report (35=AP)");
    }
  }

  private static void forEach(
      Content content, boolean checksummed, RawRowSink rows, Consumer<PositionReport> action)
      throws IOException {
    try (var log = new FixLog(content)) {
      for (FixMessage message; (message = log.next(rows)) != null; ) {
        if (checksummed && message.hasChecksum() && !message.isChecksumValid()) {
          throw content.cannotRead(
              message.line(),
              "the message is damaged: its body length (9) or checksum (10) does not fit it");
        }
        var tags = new FixReport(message);
        switch (tags.type()) {
          case "AP", "AO" -> action.accept(tags.report());
          case "" -> rows.reject(tags.line(), "the message has no type (35)");
          default ->
              rows.passOver(tags.line(), "a message that is no position report: 35=" + tags.type());
        }
      }
    }
  }

  /** In a log that was masked or retyped every checksum is stale, so none of them shows damage. */
  private static boolean hasLiveChecksums(Content content) throws IOException {
    RawRowSink unheard = row -> {};
    try (var log = new FixLog(content)) {
      for (FixMessage message; (message = log.next(unheard)) != null; ) {
        if (message.isAsSent() || message.isChecksumValid()) {
          return true;
        }
      }
    }
    return false;
  }
}
