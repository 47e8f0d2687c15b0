package org.exdate.ingest.notice.yaml;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.yaml.YamlValue;

/** Reads one notice, or a list of them. A mistake puts the notice under review. */
public final class YamlReader {
  static final int FORMAT = 1;

  // What is read must not depend on the file's name, so errors come with an empty one.
  private static final Pattern PLACE = Pattern.compile("(?s)(?::(\\d+))?: (.*)");
  private static final Pattern NUMBER =
      Pattern.compile("(?m)^[ \\t-]{0,8}notice: *+[\"']?#?([^\"'#\\r\\n]{1,200})");
  // YAML would take the minus for the start of a list.
  private static final Pattern BARE_MINUS =
      Pattern.compile("(strike_change: {1,8})- {1,8}(?=[\\d.])");

  private final NoticeBuilder builder = new NoticeBuilder();
  private final YamlValue notice;

  private YamlReader(YamlValue notice) {
    this.notice = notice;
  }

  public static List<NoticeBuilder> read(String text) {
    try {
      List<YamlValue> notices =
          YamlValue.parse("", BARE_MINUS.matcher(text).replaceAll("$1-")).items();
      if (notices.isEmpty()) {
        return List.of(NoticeBuilder.refused("it is empty"));
      }
      return notices.stream().map(notice -> new YamlReader(notice).read()).toList();
    } catch (WrongUseException e) {
      // It still overrides the documents that it was meant to correct.
      List<String> numbers =
          NUMBER.matcher(text).results().map(number -> number.group(1).strip()).toList();
      return (numbers.isEmpty() ? List.of("") : numbers)
          .stream().map(number -> mistaken(number, e)).toList();
    }
  }

  /** It names no roots or dates, since the mistake may hide some. */
  private static NoticeBuilder mistaken(String number, WrongUseException mistake) {
    var builder = new NoticeBuilder();
    builder.typed();
    builder.number(number);
    report(mistake, builder);
    return builder;
  }

  static void report(WrongUseException mistake, NoticeBuilder builder) {
    String message = requireNonNullElse(mistake.getMessage(), "");
    Matcher place = PLACE.matcher(message);
    if (place.matches() && place.group(1) != null) {
      builder.doubt(
          place.group(2) + " (line " + place.group(1) + ")", Integer.parseInt(place.group(1)));
    } else {
      builder.doubt(message.replaceFirst("^: ", ""), 0);
    }
  }

  private NoticeBuilder read() {
    String number = "";
    try {
      number =
          notice
              .find("notice")
              .map(value -> value.text().replaceFirst("^#", "").strip())
              .orElse("");
      builder.typed();
      builder.number(number);
      if (notice.entries().containsKey("amends")) {
        readAmendment();
      } else {
        readHead();
        readTerms();
      }
      return builder;
    } catch (WrongUseException e) {
      return mistaken(number, e);
    }
  }

  private void readAmendment() {
    readFormat();
    notice.only(
        "format", "notice", "amends", "market", "effective", "symbol", "subject", "remarks");
    String target = notice.require("amends").text().replaceFirst("^#", "").strip();
    LocalDate effective = notice.find("effective").map(YamlValue::date).orElse(null);
    String symbol = notice.find("symbol").map(TermsReader::root).orElse(null);
    if (effective == null && symbol == null) {
      throw notice.wrong("give \"effective\" or \"symbol\" beside \"amends\"");
    }
    notice.find("market").ifPresent(market -> builder.market(market.choice(Market.class)));
    builder.subject(notice.find("subject").map(YamlValue::text).orElse("Amends " + target));
    items(notice, "remarks").forEach(remark -> builder.remark(remark.text()));
    builder.amends(new CompletionFacts.Amendment(target, effective, symbol));
  }

  private void readFormat() {
    notice
        .find("format")
        .filter(format -> format.integer(1, 999) > FORMAT)
        .ifPresent(
            format -> {
              throw format.wrong("it was written for a later version of Exdate");
            });
  }

  private void readHead() {
    readFormat();
    notice.only(
        "format",
        "notice",
        "market",
        "status",
        "review",
        "issued",
        "subject",
        "event",
        "reissue",
        "follow_up",
        "effective",
        "classes",
        "shares",
        "old_symbols",
        "unlisted_futures",
        "remarks");
    notice.find("market").ifPresent(market -> builder.market(market.choice(Market.class)));
    notice.find("issued").ifPresent(issued -> builder.issued(issued.date()));
    notice.find("subject").ifPresent(subject -> builder.subject(subject.text()));
    notice.find("event").ifPresent(event -> builder.event(event.text()));
    if (TermsReader.flag(notice, "reissue")) {
      builder.marked();
    }
    if (TermsReader.flag(notice, "follow_up")) {
      builder.followUp();
    }
    items(notice, "old_symbols").forEach(root -> builder.namesOldRoot(TermsReader.root(root)));
    items(notice, "unlisted_futures")
        .forEach(ticker -> builder.coversUnlistedFutures(TermsReader.root(ticker)));
    items(notice, "remarks").forEach(remark -> builder.remark(remark.text()));
  }

  private void readTerms() {
    Optional<YamlValue> stated = notice.find("status");
    NoticeStatus status =
        stated.map(value -> value.choice(NoticeStatus.class)).orElse(NoticeStatus.READY);
    List<YamlValue> classes = items(notice, "classes");
    List<YamlValue> shares = items(notice, "shares");
    boolean hasTerms = !classes.isEmpty() || !shares.isEmpty();
    if (status == NoticeStatus.SUPERSEDED) {
      throw stated.orElseThrow().wrong("only another notice can supersede this one");
    }
    if (status == NoticeStatus.NO_ADJUSTMENT && hasTerms) {
      throw stated.orElseThrow().wrong("a notice that adjusts nothing has no classes or shares");
    }
    if (status == NoticeStatus.ANTICIPATED) {
      builder.anticipated();
    }
    boolean underReview = readReview(status);
    boolean applies = status == NoticeStatus.READY && !underReview;
    if (applies && !hasTerms) {
      throw notice.wrong("give \"classes\" or \"shares\", or else \"status: no-adjustment\"");
    }
    if (applies) {
      notice.require("market");
    }
    Optional<LocalDate> effective = notice.find("effective").map(YamlValue::date);
    effective.ifPresent(builder::mayTakeEffect);
    // Terms without a market are never applied, so any rounding will do to check them.
    Market market = notice.find("market").map(name -> name.choice(Market.class)).orElse(Market.OCC);
    var terms = new TermsReader(builder, market, effective, applies);
    classes.forEach(terms::readClass);
    shares.forEach(terms::readShares);
  }

  /**
   * Even an empty {@code review} key holds the notice back: only deleting it releases the terms.
   */
  private boolean readReview(NoticeStatus status) {
    YamlValue review = notice.entries().get("review");
    if (review == null) {
      if (status == NoticeStatus.REVIEW) {
        builder.doubt("its status is review", notice.require("status").line());
      }
      return status == NoticeStatus.REVIEW;
    }
    review.only("reasons", "symbols", "dates");
    builder.doubt(
        "delete the key \"review\", and all under it, once the terms are checked", review.line());
    items(review, "reasons").forEach(reason -> builder.doubt(reason.text(), reason.line()));
    items(review, "symbols").forEach(symbol -> builder.namesSymbol(symbol.text()));
    items(review, "dates").forEach(date -> builder.mayTakeEffect(date.date()));
    return true;
  }

  private static List<YamlValue> items(YamlValue mapping, String key) {
    return mapping.find(key).map(YamlValue::items).orElse(List.of());
  }
}
