package org.exdate.ingest.feed.ofx;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.SymbolParser;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.SecurityIds;
import org.exdate.ingest.feed.cell.Tickers;
import org.exdate.ingest.feed.ofx.OfxTags.Aggregate;

/** The file's list of securities, which follows the positions and has their tickers and terms. */
final class OfxSecurities {
  private static final Set<String> KINDS =
      Set.of("STOCKINFO", "MFINFO", "OPTINFO", "DEBTINFO", "OTHERINFO");
  private static final int MOST = 500_000;

  /** An option's ticker may also be its id, or a code with its strike in it. */
  private static final Pattern ROOT = Pattern.compile("\\d?[A-Za-z][A-Za-z./& -]{0,6}\\d?");

  private final Map<String, Security> byId = new HashMap<>();

  /** {@code underlying} is an option's share, by its id. */
  private record Security(
      String ticker,
      String name,
      String putCall,
      String strike,
      String expiry,
      String multiplier,
      String underlying) {
    static final Security UNKNOWN = new Security("", "", "", "", "", "", "");
  }

  OfxSecurities(Content content) throws IOException {
    try (var tags = new OfxTags(content)) {
      while (tags.next()) {
        if (KINDS.contains(tags.name())) {
          Aggregate info = tags.aggregate();
          var security =
              new Security(
                  info.first("TICKER"),
                  info.first("SECNAME"),
                  info.first("OPTTYPE"),
                  OfxFormat.number(info.first("STRIKEPRICE")),
                  OfxFormat.day(info.first("DTEXPIRE")),
                  OfxFormat.number(info.first("SHPERCTRCT")),
                  info.nth("UNIQUEID", 1));
          // An id that is listed with two tickers or two sets of terms settles neither.
          byId.merge(
              info.first("UNIQUEID"),
              security,
              (one, other) ->
                  one.ticker.equals(other.ticker)
                          && one.strike.equals(other.strike)
                          && one.expiry.equals(other.expiry)
                          && one.putCall.equals(other.putCall)
                      ? one
                      : Security.UNKNOWN);
          if (byId.size() > MOST) {
            throw content.cannotRead(
                info.line(), "the file is past the limit of 500,000 securities");
          }
        }
      }
    }
  }

  String nameOf(Aggregate position) {
    return find(position.first("UNIQUEID")).name;
  }

  /** Puts what a position holds into its row. */
  void describe(Aggregate position, RawRow row) {
    String id = position.first("UNIQUEID");
    Security security = find(id);
    if (position.name().equals("POSOPT") || !security.putCall.isEmpty()) {
      row.ofKind(Series.Kind.OPTION)
          .put(Column.SYMBOL, optionSymbol(id, security))
          .put(Column.PUT_CALL, security.putCall)
          .put(Column.STRIKE, security.strike)
          .put(Column.EXPIRY, security.expiry)
          .put(Column.MULTIPLIER, security.multiplier);
      return;
    }
    boolean debt = position.name().equals("POSDEBT");
    boolean unsure = !debt && (position.name().equals("POSOTHER") || isAContract(security.ticker));
    // A bond's ticker is often its issuer's.
    boolean usable =
        debt
            ? SecurityIds.read(id) == null && Tickers.isTicker(security.ticker)
            : Tickers.isTicker(security.ticker) || (unsure && !security.ticker.isEmpty());
    row.ofKind(unsure ? null : Series.Kind.SHARE)
        .put(Column.SYMBOL, usable ? security.ticker : id)
        .labelled(security.name);
    switch (position.first("UNIQUEIDTYPE").toUpperCase(Locale.ROOT)) {
      case "CUSIP" -> row.put(Column.CUSIP, id);
      case "ISIN" -> row.put(Column.ISIN, id);
      default -> {}
    }
  }

  /** Only a whole contract's symbol is sure to keep the digit of an adjusted root. */
  private String optionSymbol(String id, Security option) {
    return Stream.of(option.ticker, id, option.name)
        .filter(OfxSecurities::isAContract)
        .findFirst()
        .or(
            () ->
                Stream.of(
                        ROOT.matcher(option.ticker).matches() ? option.ticker : "",
                        find(option.underlying).ticker)
                    .filter(Tickers::isTicker)
                    .findFirst())
        .orElseThrow(
            () ->
                new BadValueException(
                    "the list of securities gives no root for the option "
                        + BadValueException.quote(id)));
  }

  private static boolean isAContract(String text) {
    try {
      return SymbolParser.parse(text).isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private Security find(String id) {
    return byId.getOrDefault(id, Security.UNKNOWN);
  }
}
