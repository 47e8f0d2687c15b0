package org.exdate.ingest.feed.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;

/** The tags of a FIX message, read as those of a position report. */
final class FixReport {
  private static final List<String> CLOSING = List.of("FIN", "TQ", "");

  private static final int CURRENCY = 15;
  private static final int SECURITY_ID_SOURCE = 22;
  private static final int MSG_TYPE = 35;
  private static final int POSS_DUP_FLAG = 43;
  private static final int SECURITY_ID = 48;
  private static final int SYMBOL = 55;
  private static final int SYMBOL_SFX = 65;
  private static final int POSS_RESEND = 97;
  private static final int SECURITY_TYPE = 167;
  private static final int MATURITY_MONTH_YEAR = 200;
  private static final int PUT_OR_CALL = 201;
  private static final int STRIKE_PRICE = 202;
  private static final int MATURITY_DAY = 205;
  private static final int OPT_ATTRIBUTE = 206;
  private static final int SECURITY_EXCHANGE = 207;
  private static final int CONTRACT_MULTIPLIER = 231;
  private static final int UNDERLYING_SECURITY_TYPE = 310;
  private static final int PARTY_ID = 448;
  private static final int PARTY_ROLE = 452;
  private static final int CFI_CODE = 461;
  private static final int UNDERLYING_CFI_CODE = 463;
  private static final int PARTY_SUB_ID = 523;
  private static final int MATURITY_DATE = 541;
  private static final int POS_TYPE = 703;
  private static final int LONG_QTY = 704;
  private static final int SHORT_QTY = 705;
  private static final int CLEARING_BUSINESS_DATE = 715;
  private static final int SETTL_PRICE = 730;

  private final long line;
  private final Group message;

  /** Fields in their order: a whole message, or one entry of a repeating group. */
  private record Group(List<FixMessage.Field> fields) {
    List<String> all(int tag) {
      return fields.stream()
          .filter(field -> field.tag() == tag)
          .map(FixMessage.Field::value)
          .toList();
    }

    /** The value of the first of these tags that has one; empty if none has. */
    String first(int... tags) {
      for (int tag : tags) {
        for (FixMessage.Field field : fields) {
          if (field.tag() == tag && !field.value().isEmpty()) {
            return field.value();
          }
        }
      }
      return "";
    }

    /**
     * An entry starts at the leading tag, or where a tag that it can hold just once comes again.
     */
    List<Group> entries(int leading, Set<Integer> single, Set<Integer> repeated) {
      var entries = new ArrayList<Group>();
      Group entry = null;
      for (FixMessage.Field field : fields) {
        int tag = field.tag();
        if (tag == leading || single.contains(tag) || repeated.contains(tag)) {
          if (entry == null
              || tag == leading
              || (single.contains(tag) && !entry.first(tag).isEmpty())) {
            entry = new Group(new ArrayList<>());
            entries.add(entry);
          }
          entry.fields.add(field);
        }
      }
      return entries;
    }
  }

  FixReport(FixMessage message) {
    this.line = message.line();
    this.message = new Group(message.fields());
  }

  long line() {
    return line;
  }

  String type() {
    return message.first(MSG_TYPE);
  }

  PositionReport report() {
    var report =
        new PositionReport(line, type().equals("AO"), CLOSING, field -> message.first(field.tag));
    if (message.first(POSS_DUP_FLAG).equals("Y") || message.first(POSS_RESEND).equals("Y")) {
      report.markResent();
    }
    if (!message.all(0).isEmpty() && message.all(ReportField.TEXT.tag).isEmpty()) {
      report.spoil(BadValueException.quote(message.first(0)) + " is no FIX field");
    } else if (message.all(SYMBOL).size() > 1) {
      report.spoil("the report names " + message.all(SYMBOL).size() + " instruments");
    }
    report.instrument(instrument());
    report.underlying(message.first(UNDERLYING_SECURITY_TYPE), message.first(UNDERLYING_CFI_CODE));
    report.identifier(message.first(SECURITY_ID), message.first(SECURITY_ID_SOURCE));
    for (Group party : message.entries(PARTY_ID, Set.of(PARTY_ROLE), Set.of(PARTY_SUB_ID))) {
      report.party(
          party.first(PARTY_ROLE),
          Stream.concat(party.all(PARTY_ID).stream(), party.all(PARTY_SUB_ID).stream()).toList());
    }
    for (Group count : message.entries(POS_TYPE, Set.of(LONG_QTY, SHORT_QTY), Set.of())) {
      report.quantity(count.first(POS_TYPE), count.first(LONG_QTY), count.first(SHORT_QTY), "");
    }

    report
        .row()
        .put(Column.AS_OF, message.first(CLEARING_BUSINESS_DATE))
        .put(Column.PRICE, message.first(SETTL_PRICE))
        .put(Column.MULTIPLIER, message.first(CONTRACT_MULTIPLIER))
        .put(Column.CURRENCY, message.first(CURRENCY))
        .putKnownMarket(message.first(SECURITY_EXCHANGE));
    report.monthAndVersion(message.first(MATURITY_MONTH_YEAR), message.first(OPT_ATTRIBUTE));
    return report;
  }

  private PositionReport.Instrument instrument() {

    return new PositionReport.Instrument(
        PositionReport.symbolOr(message.first(SYMBOL), message.first(SECURITY_ID)),
        message.first(SYMBOL_SFX),
        message.first(SECURITY_TYPE),
        message.first(CFI_CODE),
        maturity(),
        message.first(PUT_OR_CALL),
        message.first(STRIKE_PRICE));
  }

  /** Older engines give the day apart from the month. */
  private String maturity() {
    String maturity = message.first(MATURITY_DATE, MATURITY_MONTH_YEAR);
    String day = message.first(MATURITY_DAY);
    return maturity.length() == "202103".length()
        ? maturity + (day.length() == 1 ? "0" : "") + day
        : maturity;
  }
}
