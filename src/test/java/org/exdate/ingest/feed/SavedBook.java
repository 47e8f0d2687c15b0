package org.exdate.ingest.feed;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;

/** A random book, and the bytes of it in a random style. */
final class SavedBook {
  private record Held(String account, Series series, BigDecimal quantity) {}

  private final Random random;
  private final List<Held> book = new ArrayList<>();

  SavedBook(long seed) {
    random = new Random(seed);
    // Its day and its strike settle the styles, whatever the other rows hold.
    var settling =
        Series.option("ABC", LocalDate.of(2021, 3, 19), PutCall.CALL, new BigDecimal("17.5"));
    book.add(new Held("A", settling, BigDecimal.ONE));
    for (int left = random.nextInt(25); left > 0; left--) {
      String account = pick("007", "TOTAL", "Société 1", "Müller, \"B\"", "NA", "a;b|c");
      book.add(new Held(account, series(), BigDecimal.valueOf(random.nextInt(6000) - 3000)));
    }
    Collections.shuffle(book, random);
  }

  private Series series() {
    String root = pick("ABC1", "2XYZ", "NA", "TRUE", "X", "AB.C");
    LocalDate friday = LocalDate.of(2021, 1, 1).plusWeeks(random.nextInt(150));
    BigDecimal strike =
        BigDecimal.valueOf(1 + random.nextInt(20_000)).divide(BigDecimal.valueOf(8));
    return switch (random.nextInt(4)) {
      case 0 -> Series.share(root);
      case 1 -> Series.future(root, friday);
      default ->
          Series.option(root, friday, random.nextBoolean() ? PutCall.CALL : PutCall.PUT, strike);
    };
  }

  List<String> rows() {
    return book.stream()
        .map(held -> held.account + "|" + held.series + "|" + held.quantity)
        .toList();
  }

  byte[] asText() throws IOException {
    String delimiter = pick(",", ";", "\t", "|");
    String lineEnd = pick("\n", "\r\n", "\r");
    String padding = pick("", "", " ");
    boolean quoteAll = random.nextBoolean();
    var dates =
        DateTimeFormatter.ofPattern(
            pick(
                "uuuu-MM-dd",
                "uuuuMMdd",
                "M/d/uuuu",
                "dd/MM/uu",
                "dd.MM.uuuu",
                "d-MMM-uu",
                "MMMM d, uuuu",
                "uuuu/MM/dd '00:00:00'"),
            Locale.US);
    var text = new StringBuilder(pick("", "", "sep=" + delimiter + lineEnd));
    for (List<Object> row : table(dates::format, numberStyle())) {
      var line = new StringJoiner(delimiter, "", lineEnd);
      for (Object value : row) {
        String cell = value.toString();
        boolean quote = quoteAll || cell.contains(delimiter) || cell.contains("\"");
        line.add(padding + (quote ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + padding);
      }
      text.append(line);
    }
    String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = charset.startsWith("UTF") ? pick("", "\ufeff") : "";
    return packed((mark + text).getBytes(Charset.forName(charset)));
  }

  byte[] asWorkbook() throws IOException {
    Workbook workbook = random.nextBoolean() ? new XSSFWorkbook() : new HSSFWorkbook();
    String dates = pick("m/d/yy", "dd/mm/yyyy", "d-mmm-yy");
    Saved.addSheet(
        workbook, "Book", table(day -> new Saved.Formatted(day, dates), number -> number));
    return packed(Saved.bytes(workbook));
  }

  private byte[] packed(byte[] bytes) throws IOException {
    return switch (random.nextInt(5)) {
      case 0 -> Saved.gzip(bytes);
      case 1 -> Saved.zip(Map.of("book", bytes));
      default -> bytes;
    };
  }

  private Function<BigDecimal, Object> numberStyle() {
    Locale locale = random.nextBoolean() ? Locale.US : Locale.GERMANY;
    String grouping = pick("%.", "%,.");
    String negative = pick("-%s", "(%s)", "%s-");
    return number -> {
      String size = String.format(locale, grouping + number.scale() + "f", number.abs());
      return number.signum() < 0 ? negative.replace("%s", size) : size;
    };
  }

  private List<List<Object>> table(
      Function<LocalDate, Object> date, Function<BigDecimal, Object> number) {
    List<Object> header =
        List.of(
            pick("account", "Acct No"),
            pick("SYMBOL", "Ticker"),
            pick("expiry", "Expiration Date"),
            pick("put_call", "Call/Put"),
            pick("strike", "Strike Price"),
            pick("quantity", "Qty"));
    var rows = new ArrayList<List<Object>>();
    if (random.nextBoolean()) {
      rows.add(List.of("Open positions, all desks"));
    }
    rows.add(header);
    for (Held held : book) {
      Series series = held.series;
      rows.add(
          List.of(
              held.account,
              pick(series.root(), series.root().toLowerCase(Locale.ROOT)),
              series.expiry() == null ? "" : date.apply(series.expiry()),
              series.putCall() == null
                  ? ""
                  : pick(series.putCall().letter(), series.putCall().name()),
              series.strike() == null ? "" : number.apply(series.strike()),
              number.apply(held.quantity)));
      if (random.nextInt(8) == 0) {
        rows.add(random.nextBoolean() ? header : List.of("", "", ""));
      }
    }
    if (random.nextBoolean()) {
      BigDecimal total = book.stream().map(Held::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
      rows.add(List.of("Total", "", "", "", "", number.apply(total)));
    }
    return rows;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
