package org.exdate.ingest.notice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.Citation;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.jspecify.annotations.Nullable;

/** A notice as text for a person: what it does, and then each term beside its words. */
final class NoticeTextRenderer {
  private static final int WIDTH = 100;
  private static final int WIDEST_VALUE = 26;
  private static final int WIDEST_TERM = 22;
  private static final int LABEL_WIDTH = 19;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  private final StringBuilder text = new StringBuilder();

  private NoticeTextRenderer() {}

  static String of(ParsedNotice read, List<Citation> citations) {
    Notice notice = read.notice();
    var sheet = new NoticeTextRenderer();
    sheet.head(notice, read.lineage().typed());
    sheet.classes(notice.classes());
    sheet.list("Shares", notice.shares().stream().map(NoticeTextRenderer::describe).toList());
    var notes = new ArrayList<>(notice.remarks());
    for (String ticker : notice.unlistedFutures()) {
      notes.add("It also covers futures on " + ticker + " that it does not list.");
    }
    sheet.list("Notes", notes);
    sheet.citations(citations);
    return sheet.text.toString();
  }

  private void head(Notice notice, boolean typed) {
    String market = notice.market() == null ? "" : notice.market() + " notice ";
    wrap(
        "", market + notice.number() + (notice.subject().isEmpty() ? "" : ": " + notice.subject()));
    String meaning =
        switch (notice.status()) {
          case READY -> "";
          case ANTICIPATED -> " (nothing applies until a later notice completes it)";
          case NO_ADJUSTMENT -> " (it changes no contract)";
          case REVIEW, SUPERSEDED -> " (none of it is applied)";
        };
    wrap("Status: ", notice.status() + meaning);
    Notice.ReviewReasons review = notice.doubt();
    if (review != null) {
      list("To review in " + notice.file(), review.reasons());
      if (!review.stray() && !typed) {
        wrap(
            "  ",
            "To give the terms yourself, correct what --format yaml prints and put it in input/memos/.");
      }
    }
  }

  /** Classes of one kind and date with the same terms share a block. */
  private void classes(List<ClassTerms> classes) {
    record Block(String title, List<List<String>> rows) {}
    var blocks = new LinkedHashMap<Block, List<String>>();
    for (ClassTerms terms : classes) {
      String kind = terms.kind().toString().replace('_', ' ');
      String title =
          Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "s" + from(terms.effective());
      blocks
          .computeIfAbsent(new Block(title, rows(terms)), block -> new ArrayList<>())
          .add(terms.keepsRoot() ? terms.root() : terms.root() + " becomes " + terms.newRoot());
    }
    blocks.forEach(
        (block, roots) -> {
          text.append('\n');
          wrap(block.title() + ": ", String.join(", ", roots));
          block.rows().forEach(row -> wrap("  " + padded(row.get(0), LABEL_WIDTH), row.get(1)));
        });
  }

  private static List<List<String>> rows(ClassTerms terms) {
    var rows = new ArrayList<List<String>>();
    String factor = Decimals.text(terms.positionFactor());
    rows.add(List.of("positions", factor.equals("1") ? "unchanged" : "x " + factor));
    if (terms.kind() == ClassKind.OPTION) {
      int printed = terms.printedStrikes().size();
      String change =
          terms.strikeChange().equals(StrikeChange.NONE)
              ? "unchanged"
              : terms.strikeChange().toString();
      rows.add(
          List.of("strikes", change + (printed == 0 ? "" : ", and " + printed + " as printed")));
    }
    add(rows, terms.sizeChange().scales() ? "lot size" : "multiplier", "", terms.sizeChange());
    terms.printedSizes().forEach(size -> add(rows, "printed size", "", size));
    add(rows, "settlement price", "", terms.priceChange());
    terms
        .printedPrices()
        .forEach(
            (old, next) ->
                add(rows, "printed price", Decimals.text(old) + " becomes ", Decimals.text(next)));
    if (!terms.equalisations().isEmpty()) {
      add(rows, "equalisation cash", "", terms.equalisations().size() + " series, as printed");
    }
    String label = "deliverable";
    for (Component part :
        Optional.ofNullable(terms.deliverable()).map(all -> all.components()).orElse(List.of())) {
      rows.add(List.of(label, describe(part)));
      label = "";
    }
    add(rows, "price", "", terms.priceFormula());
    add(rows, "later expiries", "move up to ", terms.lastExpiry());
    terms
        .onlySeries()
        .forEach((old, next) -> add(rows, "only the series", old + " becomes ", next));
    add(rows, "open orders", "", terms.cancelsOrders() ? "cancelled" : "");
    return rows;
  }

  private static void add(
      List<List<String>> rows, String label, String prefix, @Nullable Object value) {
    if (value != null && !value.toString().isEmpty()) {
      rows.add(List.of(label, prefix + value));
    }
  }

  private static String describe(Component part) {
    var details = new ArrayList<String>();
    if (part.cusip() != null) {
      details.add("CUSIP " + part.cusip());
    }
    if (part.allocationPercent() != null) {
      details.add(Decimals.text(part.allocationPercent()) + "% of the strike, for settlement only");
    }
    if (part.delayed()) {
      details.add("delayed");
    }
    if (part.provisional()) {
      details.add("provisional");
    }
    return part + (details.isEmpty() ? "" : " (" + String.join("; ", details) + ")");
  }

  private static String describe(ShareTerms terms) {
    return Decimals.text(terms.gives())
        + " "
        + terms.newTicker()
        + (terms.additive() ? " added for every " : " in place of every ")
        + Decimals.text(terms.per())
        + " "
        + terms.ticker()
        + from(terms.effective())
        + (terms.payable() == null ? "" : ", payable " + terms.payable())
        + (terms.hasTicker() ? "" : "; the new shares have no ticker yet");
  }

  private static String from(@Nullable LocalDate effective) {
    return effective == null ? ", with no date" : " from " + effective;
  }

  private void list(String title, List<String> items) {
    if (!items.isEmpty()) {
      text.append('\n');
      wrap("", title + ":");
      items.forEach(item -> wrap("  - ", item));
    }
  }

  private void citations(List<Citation> citations) {
    if (citations.isEmpty()) {
      return;
    }
    int terms =
        Math.min(
                WIDEST_TERM,
                citations.stream().mapToInt(cited -> cited.term().length()).max().orElseThrow())
            + 2;
    int values =
        Math.min(
                WIDEST_VALUE,
                Math.max(
                    7,
                    citations.stream()
                        .mapToInt(cited -> cited.value().length())
                        .max()
                        .orElseThrow()))
            + 2;
    text.append('\n');
    wrap(padded("TERM", terms) + padded("READ AS", values) + "LINE  ", "WORDS");
    for (Citation cited : citations) {
      List<String> term = lines(cited.term(), terms - 2);
      List<String> value = lines(cited.value(), values - 2);
      List<String> words = lines(cited.words(), WIDTH - terms - values - 6);
      for (int i = 0; i < Math.max(term.size(), Math.max(value.size(), words.size())); i++) {
        String line = i == 0 ? Integer.toString(cited.line()) : "";
        put(
            padded(at(term, i), terms)
                + padded(at(value, i), values)
                + padded(line, 6)
                + at(words, i));
      }
    }
  }

  private static String at(List<String> lines, int index) {
    return index < lines.size() ? lines.get(index) : "";
  }

  private void wrap(String lead, String words) {
    String indent = lead;
    for (String line : lines(words, WIDTH - lead.length())) {
      put(indent + line);
      indent = " ".repeat(lead.length());
    }
  }

  private void put(String line) {
    text.append(CONTROL.matcher(line).replaceAll(" ").stripTrailing()).append('\n');
  }

  private static List<String> lines(String words, int width) {
    var lines = new ArrayList<String>();
    var line = new StringBuilder();
    for (String word : words.split(" ", -1)) {
      if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    lines.add(line.toString());
    return lines;
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(1, width - cell.length()));
  }
}
