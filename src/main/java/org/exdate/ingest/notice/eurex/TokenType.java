package org.exdate.ingest.notice.eurex;

import java.util.regex.Pattern;

/**
 * What a token can be. The first that matches wins, so a longer label stands before one that begins
 * it.
 */
enum TokenType {
  // "RGS SEP26 26.00 P = 0.07", "RGS SEP26 P 26.00 1: -0.07"; the code is a token of its own
  PAYMENT(
      "("
          + EurexDates.MONTH
          + ") (?:(?i:(C|P)(?:all|ut)?) ("
          + Figure.NUMBER
          + ")|("
          + Figure.NUMBER
          + ") (?i:(C|P)(?:all|ut)?))(?: (?i:v|version )?(\\d)(?=[ :=]++[-+A-Z\\d]++[.,]\\d| ?[:=]))?"
          + "(?: ?[:=] ?| )(?:[A-Z]{3} )?([-+]?)("
          + Figure.NUMBER
          + ")"),
  DATE(EurexDates.DATE),
  MONTH(EurexDates.MONTH),
  ISIN("[A-Z]{2}[A-Z\\d]{9}\\d"),
  // A telephone number, a time, a link, "(Part 1/2)", "1)"
  NOISE(
      "\\+\\d[\\d ()/-]{6,24}\\d|\\d{1,2}:\\d\\d(?::\\d\\d)?(?![.,]\\d)|(?:https?:|www\\.)\\S++|[\\w.-]{1,60}@\\S++"
          + "|(?i:(?:part|teil) (?:\\d|I{1,3})(?: ?(?:of|von|/) ?\\d)?)|[1-4]/[2-4](?![\\d/.,])|\\d[.)](?= \\p{L})"),
  FACTOR("(?i:r ?-? ?fa[ck]tor|(?:adjustment |anpassungs)fa[ck]tor)|R(?= ?[=:])"),
  CLOSING(
      "(?i:clos(?:ing|e)(?: auction)? ?price|closing(?: auction)?(?= ?:)|schluss(?:auktions)?(?:kurs|preis)e?s?|(?:last|cum)[ -]price)"),
  UNADJUSTED(
      "(?i:no adjustments?|not (?:be |been |being )?adjusted|keine anpassung(?:en)?|nicht angepasst)"),
  NO_INTEREST(
      "(?i:(?:no|zero|without(?: any)?|lack of|missing|ohne|kein|mangels) (?:open (?:interest|positions?)|OI|offene[rn]? positionen))"),
  NEW_PRODUCT(
      "(?i:standard(?: contract| lot|-)? ?(?:size|kontraktgr(?:\u00F6|oe)(?:\u00DF|ss)e)|introduced|eingef\u00FChrt)"),
  SIZE(
      "(?iu:(?:(?:contract|lot)[ -]?)?sizes?|trading units?|kontraktgr(?:\u00F6|oe)(?:\u00DF|ss)en?)"),
  PRICE("(?i:settle?ment[ -]?(?:pri[cz]es?|preise?)?|abrechnungspreise?)"),
  STRIKE(
      "(?iu:(?:exer[cs]i[sc]es?|strike)[ -]?pri[cz]es?|strikes?|adjusted series|angepasste serien|(?:basis|aus(?:\u00FC|ue)bungs)preise?)"),
  CASH("(?i:equali[sz]ation|ausgleichszahlung(?:en)?)"),
  DIVIDEND_FUTURE(
      "(?i:dividend(?:en)?[ -]?futures?|futures?(?:[ -](?:contracts?|kontrakte?))? (?:on|auf) (?:(?:single |stock |shares? |equity ){0,2}dividends?|(?:aktien)?dividenden))|SSDFs?"),
  FUTURE("(?i:(?:aktien-?)?futures?(?:-?kontrakte?)?)|SSFs?"),
  OPTION("(?i:(?:aktien)?option(?:s|en)?(?:-?kontrakte?)?)"),
  LEPO("(?i:lepos?|low exercise price options?)"),
  // "Version 0", "V1", "Version 0 -> 1"
  VERSION(
      "(?:(?i:vers(?:ion|\\.))(?: (?i:no\\.?|number))? ?:? ?|[Vv])(\\d{1,2})(?: ?"
          + Parts.ARROW_SIGN
          + " ?(\\d{1,2})(?![.,]?\\d))?(?![.,]\\d)"),
  CURRENCY("(?:EUR|CHF|GB[PXp]|USD|SEK|NOK|DKK|PLN|Euro?)(?!\\p{L})|\u20AC"),
  ARROW(Parts.ARROW_SIGN),
  // Not the first word of a name such as "RTL Group"
  CODE(
      "(?!(?:"
          + Parts.NOT_A_CODE
          + ")"
          + Parts.WORD_END
          + ")(?=\\d{0,3}[A-Z])[A-Z\\d]{2,4}(?! (?i:group|holding|ag|s\\.?a|se|n\\.?v|plc|ltd)\\b)"),
  FIGURE(Figure.NUMBER),
  WORD("[\\p{L}\\d]++"),
  STOP("\\.(?= |$)");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern does not change.
  private final Pattern pattern;

  TokenType(String regex) {
    // A sign or a currency may touch the figure that follows it.
    pattern =
        Pattern.compile(
            "(?:" + regex + ")(?:(?<![\\p{L}\\d])|(?<=EUR|CHF)(?=\\d)|" + Parts.WORD_END + ")");
  }

  Pattern pattern() {
    return pattern;
  }

  private static final class Parts {
    static final String ARROW_SIGN = "(?:[-=]{0,3} ?(?:>|&gt;)|[\u2192\u21D2\u2794])";
    static final String WORD_END = "(?![\\p{L}\\d])";
    static final String NOT_A_CODE =
        "ISIN|WKN|LEPOS?|XEUR|OI|AG|SA|SE|NV|AB|PLC|SPA|OYJ|ASA|LTD|ADRS?|ETF|CET|CEST|SSFS?|SSDF|E?TRFS?|TES|OTC|FLEX|T7|C7|DSP"
            + "|ID|OLD|NEW|NEU|ALT|THE|FOR|AND(?= [A-Z]{2})|UND|OF|TO|IN|IS|ARE|WITH|DUE(?= TO)|NO|NOT|ALL|OPEN|CALL|PUT|NOTE|PDF|VWAP|[HQ][1-4]";
  }
}
