package org.exdate.ingest.notice;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.TermsSummary;
import org.exdate.ingest.notice.draft.Citation;
import org.exdate.ingest.notice.draft.ParsedNotice;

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
    sheet.head(notice, read.reissue().typed());
    sheet.classes(notice.classes());
    sheet.list("Shares", notice.shares().stream().map(TermsSummaries::describe).toList());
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

  private void classes(List<ClassTerms> classes) {
    for (TermsSummary block : TermsSummaries.ofClasses(classes)) {
      text.append('\n');
      wrap(
          block.title() + ": ",
          block.roots().stream().map(Object::toString).collect(Collectors.joining(", ")));
      block.lines().forEach(line -> wrap("  " + padded(line.label(), LABEL_WIDTH), line.text()));
    }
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
