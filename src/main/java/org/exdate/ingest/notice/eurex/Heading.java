package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.Market;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.CheckDigits;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * What an advance notice and a result both tell before any terms: dates, company, event and
 * products.
 */
final class Heading {
  private static final int TOP = 200;
  private static final int MOST_WORDS_AFTER_A_LABEL = 4;
  private static final String EFFECTIVE_LABEL =
      "(?i:effective (?:date|day)|ex[ -]?(?:date|day|tag|datum)|wirksamkeitsdatum"
          + "|adjustments? (?:is|are|will be|becomes?) effective(?: as of| from| on)?)";
  private static final String ISSUE_LABEL = "(?i:issue date|date of issue|ausstellungs?datum)";
  private static final String DATE =
      " ?:? ?(?:is |will be |ist der )?" + Dates.WEEKDAY + "(" + EurexDates.DATE + ")";

  // "Issue date: Effective date: 11 November 2016 14 November 2016"
  private static final Pattern STACKED =
      Pattern.compile(
          ISSUE_LABEL + " ?:? " + EFFECTIVE_LABEL + "(?: ?:? (?:Contact|Kontakt))?" + DATE + DATE);
  private static final Pattern EFFECTIVE = Pattern.compile("\\b" + EFFECTIVE_LABEL + "\\)?" + DATE);
  private static final Pattern ISSUED = Pattern.compile(ISSUE_LABEL + DATE);
  private static final Pattern ANY_DATE = Pattern.compile("(?<![\\w.])" + EurexDates.DATE);

  // "The company Kone Oyj has announced", "Die Gesellschaft Oberbank AG hat"
  static final Pattern COMPANY =
      Pattern.compile(
          "(?:[Tt]he [Cc]ompany|Die Gesellschaft|Das Unternehmen) ([\\p{Lu}\\d].{0,70}?) (?:ha[st]|will|wird|announce[ds])\\b");
  private static final Pattern FIRST_WORD =
      Pattern.compile("(?!Banc[oa] |Deutsche |Koninklijke )\\b[\\p{L}\\d&]{2,}");
  private static final Pattern MARKED =
      Pattern.compile("(?i)\\b(?:update|correct(?:ion|ed)|revised|korrektur|aktualisierung)\\b");
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?:\\b(?:EUR|CHF|GB[PXp]|USD|[SND][EOK]K)|\u20AC) ?("
              + Figure.NUMBER
              + ")|(?<![\\d.,])("
              + Figure.NUMBER
              + ") ?(?:(?:EUR|CHF|Euro)\\b|\u20AC)");

  private final TextSpan text;
  private final TextSpan prose;
  private final NoticeBuilder builder;
  private final Event event;
  private final Map<String, Listed> products = new LinkedHashMap<>();
  private @Nullable LocalDate issued;
  private @Nullable LocalDate effective;

  /** A product code that stands after a label such as "Futures contract on shares". */
  record Listed(ClassKind kind, TextSpan words) {}

  enum Event {
    RIGHTS(
        "rights issue",
        "rights? (?:issue|offer)|subscription|bezugsrecht|capital increase|kapitalerh"),
    SPLIT("split", "split|consolidation|zusammenlegung"),
    BONUS("bonus issue", "bonus (?:issue|share)|stock dividend|gratisaktie|berichtigungsaktie"),
    DIVIDEND(
        "special dividend",
        "dividend(?!(?:en)?[ -]?futures?)(?<!aktiendividend)|capital re(?:payment|turn|duction)|(?:return|repayment) of capital|kapitalr\u00FCckzahlung"),
    OTHER("", "(?!)");

    private final String title;
    private final String words;

    Event(String title, String words) {
      this.title = title;
      this.words = words;
    }

    boolean isIn(TextSpan text) {
      return text.has(Pattern.compile("(?iu)" + words));
    }
  }

  /** {@code prose} is the part of {@code text} before its terms. */
  Heading(TextSpan text, TextSpan prose, List<Token> tokens, NoticeBuilder builder) {
    this.text = text;
    this.prose = prose;
    this.builder = builder;
    Optional<TextMatch> company = prose.find(COMPANY);
    TextSpan story = company.map(match -> prose.from(match.words())).orElse(prose);
    event =
        Stream.of(Event.values()).filter(kind -> kind.isIn(story)).findFirst().orElse(Event.OTHER);
    readDates(company.map(match -> prose.before(match.words())).orElse(prose).first(TOP));
    readProducts(tokens.stream().filter(token -> prose.contains(token.words())).toList());
    builder.market(Market.EUREX);
    builder.event(event.title);
    builder.subject(
        Stream.of(company.map(match -> match.text(1)).orElse(""), event.title)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(": ")));
    if (text.first(TOP).has(MARKED)) {
      builder.marked();
    }
    String issuer =
        company
            .flatMap(match -> match.part(1).find(FIRST_WORD))
            .map(word -> word.text(0))
            .orElse("");
    builder.announces(new CompletionFacts.Announcement(issuer.toLowerCase(Locale.ROOT), amounts()));
  }

  static boolean labelsADate(TextSpan text) {
    return text.has(EFFECTIVE);
  }

  Event event() {
    return event;
  }

  TextSpan prose() {
    return prose;
  }

  @Nullable LocalDate issued() {
    return issued;
  }

  /** Null unless a label gives it: the date at the top of a result may be the day before. */
  @Nullable LocalDate effective() {
    return effective;
  }

  Map<String, Listed> products() {
    return products;
  }

  /** The sums of money in the prose. */
  List<BigDecimal> amounts() {
    return prose.findAll(AMOUNT).stream()
        .map(match -> Figure.of(match.part(match.has(1) ? 1 : 2)).value())
        .toList();
  }

  private void readDates(TextSpan top) {
    Optional<TextMatch> stacked = text.find(STACKED);
    List<TextSpan> labelled =
        stacked
            .map(match -> List.of(match.part(2)))
            .orElseGet(() -> text.findAll(EFFECTIVE).stream().map(match -> match.part(1)).toList());
    stacked
        .or(() -> text.find(ISSUED))
        .map(match -> match.part(1))
        .or(() -> top.until(EFFECTIVE).find(ANY_DATE).map(TextMatch::words))
        .ifPresent(words -> EurexDates.day(words).ifPresent(day -> issue(day, words)));
    labelled.forEach(words -> readEffective(words, labelled.get(0)));
  }

  private void issue(LocalDate day, TextSpan words) {
    issued = day;
    builder.issued(day);
    builder.cite("issued", day, words);
  }

  private void readEffective(TextSpan words, TextSpan first) {
    LocalDate day = EurexDates.day(words).orElse(null);
    if (day == null) {
      builder.doubt("its effective date, " + words + ", is no day of the calendar", words);
      return;
    }
    builder.mayTakeEffect(day);
    if (effective != null && !effective.equals(day)) {
      builder.conflict("the effective date is " + effective, first, "it also gives " + day, words);
    } else if (!Calendars.standard().of(Market.EUREX).isOpen(day)) {
      builder.doubt("Eurex is closed on the effective date, " + day, words);
    }
    effective = day;
    builder.cite("effective", day, words);
  }

  private void readProducts(List<Token> tokens) {
    ClassKind kind = null;
    int words = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind().isPresent()) {
        kind = token.kind().get();
        words = 0;
      } else if (token.is(TokenType.STOP)
          || (token.is(TokenType.WORD) && endsTheList(token, ++words))) {
        kind = null;
      } else if (token.is(TokenType.CODE) && kind != null) {
        products.putIfAbsent(token.text(), new Listed(kind, token.words()));
        builder.namesSymbol(token.text());
      } else if (token.is(TokenType.ISIN)) {
        CheckDigits.isinFault(token.text()).ifPresent(fault -> builder.doubt(fault, token.words()));
        if (i > 0 && tokens.get(i - 1).is(TokenType.CODE)) {
          readIsinChange(tokens, i);
        }
      }
    }
  }

  private static boolean endsTheList(Token word, int count) {
    return count > MOST_WORDS_AFTER_A_LABEL
        || word.text().matches("[Cc]ompany|Gesellschaft|Unternehmen");
  }

  // "NVJ BE0003884047 BE0974320526": a product, and its underlying's old and new ISIN
  private void readIsinChange(List<Token> tokens, int at) {
    Token code = tokens.get(at - 1);
    Token before =
        tokens.get(Math.max(0, at - (at > 1 && tokens.get(at - 2).is(TokenType.ARROW) ? 3 : 2)));
    if (before.is(TokenType.CODE) && !before.text().equals(code.text())) {
      builder.doubt(renamed(before, code), code.line(), "give its terms as YAML, with new_symbol");
    }
    if (at + 1 < tokens.size()
        && tokens.get(at + 1).is(TokenType.ISIN)
        && !tokens.get(at + 1).text().equals(tokens.get(at).text())) {
      builder.remark(
          "The ISIN changes from "
              + tokens.get(at).text()
              + " to "
              + tokens.get(at + 1).text()
              + ".");
    }
  }

  static String renamed(Token old, Token next) {
    return "the product code "
        + old.text()
        + " seems to become "
        + next.text()
        + " (line "
        + next.line()
        + ")";
  }
}
