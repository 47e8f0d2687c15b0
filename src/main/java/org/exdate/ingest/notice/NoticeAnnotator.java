package org.exdate.ingest.notice;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.exdate.domain.terms.AnnotatedText;
import org.exdate.ingest.notice.draft.Citation;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.extract.ExtractedText;
import org.exdate.ingest.notice.extract.TextExtractor;
import org.exdate.ingest.notice.text.TextSpan;

/** Finds the words of each citation in the text that a notice was read from. */
public final class NoticeAnnotator {

  private record Place(int term, int start, int end) {}

  private final TreeMap<Integer, String> lines = new TreeMap<>();
  private final Map<Integer, Integer> starts = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final boolean typed;

  private NoticeAnnotator(String text, boolean typed, List<Citation> citations) {
    this.typed = typed;
    if (typed) {
      text.lines().forEach(line -> lines.put(lines.size() + 1, line));
    } else {
      for (TextSpan rest = TextSpan.of(text);
          !rest.isEmpty();
          rest = rest.after(rest.firstLine())) {
        lines.put(rest.line(), rest.firstLine().text());
      }
    }
    var whole = new StringBuilder();
    lines.forEach(
        (number, line) -> {
          starts.put(number, whole.length());
          whole.append(line).append(' ');
        });
    for (int term = 0; term < citations.size(); term++) {
      place(term, citations.get(term), whole).ifPresent(places::add);
    }
    places.sort(Comparator.comparingInt(place -> place.end() - place.start()));
  }

  /** The notice of this number in a file, or else the file's first. */
  public static AnnotatedText annotate(Path content, String name, String number)
      throws IOException {
    byte[] bytes = TextExtractor.load(content);
    List<NoticeBuilder> read = NoticeReaders.read(bytes, name);
    List<Citation> citations =
        read.stream()
            .filter(one -> one.finish().in(name).notice().number().equals(number))
            .findFirst()
            .orElse(read.get(0))
            .citations();
    var texts = new ArrayList<NoticeAnnotator>();
    for (ExtractedText extracted : TextExtractor.of(bytes, name)) {
      if (extracted instanceof ExtractedText.Text text) {
        texts.add(new NoticeAnnotator(text.text(), false, citations));
      } else if (extracted instanceof ExtractedText.Yaml yaml) {
        texts.add(new NoticeAnnotator(yaml.text(), true, citations));
      }
    }
    // An e-mail has several texts. The notice's is the one that holds its words, or else the
    // longest.
    return texts.stream()
        .max(
            Comparator.comparingInt((NoticeAnnotator text) -> text.places.size())
                .thenComparingInt(text -> text.lines.size()))
        .map(text -> text.annotated(citations))
        .orElse(AnnotatedText.NONE);
  }

  /**
   * As many of its first words as start on its line: a long citation is cut, and a page's footer
   * may split one.
   */
  private Optional<Place> place(int term, Citation cited, StringBuilder whole) {
    int from = starts.getOrDefault(cited.line(), whole.length());
    int lineLength = lines.getOrDefault(cited.line(), "").length();
    String near =
        whole.substring(from, Math.min(whole.length(), from + lineLength + cited.words().length()));
    for (String words = cited.words();
        !words.isEmpty();
        words = words.substring(0, Math.max(0, words.lastIndexOf(' ')))) {
      int start = near.indexOf(words);
      if (start >= 0 && start < lineLength) {
        return Optional.of(new Place(term, from + start, from + start + words.length()));
      }
    }
    return Optional.empty();
  }

  private AnnotatedText annotated(List<Citation> citations) {
    var marked = new ArrayList<AnnotatedText.Line>();
    lines.forEach(
        (number, line) ->
            marked.add(
                new AnnotatedText.Line(number, parts(line, requireNonNull(starts.get(number))))));
    return new AnnotatedText(
        typed,
        citations.stream()
            .map(cited -> new AnnotatedText.Term(cited.term(), cited.value(), cited.line()))
            .toList(),
        marked);
  }

  /** Cuts a line wherever a citation starts or ends. */
  private List<AnnotatedText.Words> parts(String line, int start) {
    int end = start + line.length();
    List<Place> within =
        places.stream().filter(place -> place.start() < end && place.end() > start).toList();
    var cuts = new TreeSet<>(List.of(end));
    within.forEach(
        place -> cuts.addAll(List.of(Math.max(start, place.start()), Math.min(end, place.end()))));
    var parts = new ArrayList<AnnotatedText.Words>();
    int from = start;
    for (int to : cuts.tailSet(start, false)) {
      int first = from;
      parts.add(
          new AnnotatedText.Words(
              line.substring(from - start, to - start),
              within.stream()
                  .filter(place -> place.start() <= first && place.end() >= to)
                  .map(Place::term)
                  .toList()));
      from = to;
    }
    return parts;
  }
}
