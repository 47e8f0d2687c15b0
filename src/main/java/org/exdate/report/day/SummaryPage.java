package org.exdate.report.day;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.result.Totals;
import org.exdate.report.table.Listing;
import org.exdate.report.table.Overview;
import org.exdate.report.table.Overview.Bar;
import org.exdate.report.table.Overview.Chart;
import org.exdate.report.table.Overview.Figure;
import org.exdate.report.table.ReportColumn;
import org.exdate.report.table.ShownText;
import org.exdate.support.text.EnglishText;

/** summary.html: the overview, a trend and the exceptions, in one file that loads nothing. */
final class SummaryPage {
  static final int ROW_LIMIT = 2_000;
  private static final int TREND_DAYS = 20;

  private final StringBuilder html = new StringBuilder();

  private SummaryPage() {}

  static String of(DayReport report, Overview overview, List<BreakView> ranked) {
    var page = new SummaryPage();
    page.head(overview.title());
    page.headline(overview);
    page.markup("<div class=charts>");
    overview.charts().forEach(page::chart);
    page.markup("</div>\n");
    page.trend(report);
    overview.listings().forEach(page::section);
    page.exceptions(report.totals().date(), ranked);
    page.markup("</main>\n<script>\n" + resource("summary.js") + "</script>\n</body>\n</html>\n");
    return page.html.toString();
  }

  private void head(String title) {
    markup(
        """
        <!doctype html>
        <html lang=en>
        <head>
        <meta charset=utf-8>
        <meta name=viewport content="width=device-width, initial-scale=1">
        <meta http-equiv=Content-Security-Policy content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
        """);
    element("title", "", title);
    markup("\n<style>\n" + resource("summary.css") + "</style>\n</head>\n<body>\n<main>\n");
  }

  private void headline(Overview overview) {
    element("h1", "", overview.title());
    element("p", "remark", overview.subtitle());
    overview
        .banners()
        .forEach(banner -> element("p", "banner " + className(banner.tone()), banner.text()));
    markup("\n<div class=figures>");
    for (Figure figure : overview.figures()) {
      BigDecimal value = figure.value();
      markup("<div>");
      element(
          "strong",
          "",
          figure.share() || value == null ? ShownText.percent(value) : ShownText.of(value, 0));
      element("span", "", figure.label());
      markup("</div>");
    }
    markup("</div>\n");
  }

  private void chart(Chart chart) {
    long most = chart.bars().stream().mapToLong(Bar::count).max().orElse(0);
    markup("<section>");
    element("h2", "", chart.title());
    markup("<div class=bars>");
    for (Bar bar : chart.bars()) {
      element("span", "", bar.label());
      markup("<div>" + bar(bar.count(), most));
      element("span", "", EnglishText.number(bar.count()));
      markup("</div>");
    }
    markup("</div></section>\n");
  }

  private void trend(DayReport report) {
    List<Totals> days =
        Stream.concat(report.trend().stream(), Stream.of(report.totals()))
            .skip(Math.max(0, report.trend().size() + 1 - TREND_DAYS))
            .toList();
    if (days.size() < 2) {
      return;
    }
    boolean oneYear = days.get(0).date().getYear() == report.totals().date().getYear();
    long most = days.stream().mapToLong(Totals::exceptions).max().orElse(0);
    markup("<section>");
    element("h2", "", "Trend");
    element(
        "p",
        "remark",
        "Exceptions and match rate on recent run days. An incomplete day is red and starred.");
    markup("<div class=trend>");
    for (Totals day : days) {
      markup("<div class=" + day.status() + " title=" + day.date() + ">");
      element("span", "", EnglishText.number(day.exceptions()) + (day.complete() ? "" : "*"));
      markup(bar(day.exceptions(), most));
      element("small", "", day.date().toString().substring(oneYear ? "yyyy-".length() : 0));
      element("small", "", ShownText.percent(DayOverview.matchRate(day)));
      markup("</div>");
    }
    markup("</div></section>\n");
  }

  private void section(Listing<?> listing) {
    markup("<section>");
    caption(listing);
    table(listing);
    markup("</section>\n");
  }

  private void exceptions(LocalDate day, List<BreakView> ranked) {
    if (ranked.isEmpty()) {
      return;
    }
    String remark =
        ranked.size() <= ROW_LIMIT
            ? ""
            : "The "
                + EnglishText.number(ROW_LIMIT)
                + " largest of "
                + EnglishText.number(ranked.size())
                + "; the filter searches only these. "
                + DayFiles.EXCEPTIONS
                + " and the workbook have every row.";
    var listing =
        new Listing<>(
            "Exceptions",
            remark,
            ExceptionColumns.page(day),
            ranked.subList(0, Math.min(ranked.size(), ROW_LIMIT)));
    markup("<section id=exceptions>");
    caption(listing);
    markup(
        "<p><input type=search aria-label=Filter placeholder=\"Filter by any words\"> <output></output></p>");
    table(listing);
    markup("</section>\n");
  }

  private void caption(Listing<?> listing) {
    element("h2", "", listing.name());
    if (!listing.remark().isEmpty()) {
      element("p", "remark", listing.remark());
    }
  }

  private <T> void table(Listing<T> listing) {
    if (listing.rows().isEmpty()) {
      return;
    }
    List<ReportColumn<T>> columns = listing.table().columns();
    markup("<div class=scroll><table>\n<thead><tr>");
    columns.forEach(column -> element("th", className(column.cellFormat()), column.heading()));
    markup("</tr></thead>\n<tbody>\n");
    for (T row : listing.rows()) {
      markup("<tr>");
      columns.forEach(
          column -> element("td", className(column.cellFormat()), ShownText.of(column, row)));
      markup("</tr>\n");
    }
    markup("</tbody></table></div>");
  }

  /** The one way that text gets into the page. */
  private void element(String tag, String classes, String text) {
    html.append('<')
        .append(tag)
        .append(classes.isEmpty() ? "" : " class=\"" + classes + "\"")
        .append('>')
        .append(
            text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"))
        .append("</")
        .append(tag)
        .append('>');
  }

  private void markup(String markup) {
    html.append(markup);
  }

  /** A bar's size is in hundredths of the longest, rounded up so that a small one still shows. */
  private static String bar(long count, long most) {
    return "<i style=\"--size:" + (most == 0 ? 0 : (100 * count + most - 1) / most) + "\"></i>";
  }

  private static String className(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(SummaryPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
