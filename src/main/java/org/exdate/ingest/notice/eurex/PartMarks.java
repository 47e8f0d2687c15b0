package org.exdate.ingest.notice.eurex;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Finds out whether a text is only one part of a long result. */
final class PartMarks {
  private static final int LONGEST_TITLE = 200;

  // "Part 1/2", "Teil 2 von 3", "Part II"
  private static final Pattern NAMED =
      Pattern.compile("(?i)\\b(?:part|teil) ([1-9]|(?-i:I{1,3}))\\b(?: ?(?:of|von|/) ?([2-9]))?");

  // "Acme AG: Special Dividend (1/2)", at the end of a title
  private static final Pattern BARE =
      Pattern.compile("(?<=^|\\p{L} |\\()(?<!ratio |of )([1-4])/([2-4])\\)?$");

  private static final Pattern TITLE_WORD = Pattern.compile("\\b(?!XEUR)\\p{L}{2,}");

  private PartMarks() {}

  /** Doubts a text that lacks some of its parts, and keeps a single part for the others to join. */
  static void check(TextSpan text, NoticeBuilder builder) {
    List<TextMatch> marks =
        text.has(NAMED)
            ? text.findAll(NAMED)
            : text.lines().stream().flatMap(line -> bare(line).stream()).toList();
    long seen = marks.stream().map(PartMarks::number).distinct().count();
    int due =
        marks.stream()
            .mapToInt(mark -> Math.max(number(mark), mark.has(2) ? mark.number(2).intValue() : 2))
            .max()
            .orElse(0);
    if (seen >= due) {
      return;
    }
    TextMatch first = marks.get(0);
    builder.doubt(
        "it is only \"" + first.words() + "\" of a result",
        first.words().line(),
        "put the other parts beside it under the same title, or all the parts into one file");
    if (seen == 1) {
      builder.isPart(
          new CompletionFacts.Part(
              number(first),
              title(text, first.words()),
              toJoin(text, first).lines().stream()
                  .map(TextSpan::text)
                  .collect(Collectors.joining("\n"))));
    }
  }

  /** A later part repeats the title and the company, whose name may look like a product code. */
  private static TextSpan toJoin(TextSpan text, TextMatch mark) {
    if (number(mark) == 1) {
      return text;
    }
    boolean inTitle = text.first(LONGEST_TITLE).contains(mark.words());
    return (inTitle ? text.from(mark.words()) : text).without(Heading.COMPANY);
  }

  /** Only a title has a bare mark, with a colon after the company, unless it stands alone. */
  private static Optional<TextMatch> bare(TextSpan line) {
    return line.length() < LONGEST_TITLE && (line.text().contains(":") || line.length() < 6)
        ? line.find(BARE).filter(mark -> number(mark) <= mark.number(2).intValue())
        : Optional.empty();
  }

  private static int number(TextMatch mark) {
    return mark.text(1).startsWith("I") ? mark.text(1).length() : mark.number(1).intValue();
  }

  /** The words before the mark, from the last line that has any. */
  private static String title(TextSpan text, TextSpan mark) {
    return text.before(mark).lines().stream()
        .map(
            line ->
                line.findAll(TITLE_WORD).stream()
                    .map(word -> word.text(0).toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(" ")))
        .filter(words -> !words.isEmpty())
        .reduce("", (earlier, later) -> later);
  }
}
