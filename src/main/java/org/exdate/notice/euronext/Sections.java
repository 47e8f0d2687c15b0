package org.exdate.notice.euronext;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;

/** A notice cut at its labels. */
final class Sections {
  private static final int LONGEST_PARAGRAPH = 3_000;
  private static final List<Label> LABELS = List.of(Label.values());
  private static final Pattern LABEL =
      Pattern.compile(
          LABELS.stream()
              .map(label -> "(" + label.words + ")")
              .collect(
                  Collectors.joining(
                      "|",
                      "(?=[A-Z])(?:(?<![A-Z])|(?=.[a-z]))(?i:",
                      ")(?: ?:|(?<=Ratio)(?= ?=))")));
  private static final Pattern CLOSING =
      Pattern.compile(
          "This (?:Final )?[Nn]otice is issued|For (?:further|more) information|The present notice");
  private static final Pattern SENTENCE_END = Pattern.compile("[.;](?= [A-Z]|$)");

  /** A label's own words, and what follows them. */
  record Section(Label label, Passage heading, Passage value) {
    Passage words() {
      return heading.through(value);
    }
  }

  private final Passage whole;
  private final List<Section> sections = new ArrayList<>();

  Sections(Passage whole) {
    this.whole = whole;
    var headings = new ArrayList<Match>();
    boolean inContracts = false;
    for (Match heading : whole.findAll(LABEL)) {
      Label label = labelOf(heading);
      if (!(inContracts && label.namesAKindOfContract())) {
        headings.add(heading);
        inContracts = label == Label.CONTRACTS;
      }
    }
    for (int i = 0; i < headings.size(); i++) {
      Match heading = headings.get(i);
      Passage rest = heading.rest();
      Passage value = i + 1 < headings.size() ? rest.before(headings.get(i + 1).words()) : rest;
      sections.add(new Section(labelOf(heading), heading.words(), value.until(CLOSING)));
    }
  }

  private static Label labelOf(Match heading) {
    return LABELS.stream()
        .filter(label -> heading.has(LABELS.indexOf(label) + 1))
        .findFirst()
        .orElseThrow();
  }

  Passage whole() {
    return whole;
  }

  /** Where a fault is placed that is about something missing. */
  Passage nowhere() {
    return whole.first(0);
  }

  /** The title, number and dates. */
  Passage head() {
    return sections.stream()
        .filter(section -> section.label() != Label.ISSUED && section.label() != Label.EFFECTIVE)
        .findFirst()
        .map(section -> whole.before(section.heading()))
        .orElse(whole);
  }

  int count() {
    return sections.size();
  }

  List<Section> all(Label label) {
    return sections.stream().filter(section -> section.label() == label).toList();
  }

  Optional<Passage> value(Label label) {
    return all(label).stream().map(Section::value).filter(value -> !value.isEmpty()).findFirst();
  }

  /** A label's sections or, in a notice that lacks the label, the sentences on its topic. */
  List<Passage> about(Label label, Pattern topic) {
    List<Passage> labelled = all(label).stream().map(Section::words).toList();
    return labelled.isEmpty()
        ? sections.stream()
            .filter(section -> section.label().compareTo(Label.ADJUSTMENTS) >= 0)
            .flatMap(section -> sentences(section.value()))
            .filter(sentence -> sentence.has(topic))
            .toList()
        : labelled;
  }

  /** Which of the headings Options, Futures and Dividend Futures these words stand under. */
  Optional<Label> kindOver(Passage words) {
    return sections.stream()
        .filter(section -> section.label().namesAKindOfContract())
        .filter(section -> section.heading().startsBefore(words))
        .map(Section::label)
        .reduce((earlier, later) -> later);
  }

  /** For a paragraph in which every code or figure is set against every other. */
  static Passage bounded(Passage paragraph, Draft draft) {
    if (paragraph.length() > LONGEST_PARAGRAPH) {
      draft.doubt("a paragraph has over 3,000 characters", paragraph);
    }
    return paragraph.first(LONGEST_PARAGRAPH);
  }

  static Stream<Passage> sentences(Passage passage) {
    var sentences = new ArrayList<Passage>();
    Passage rest = passage;
    for (Match end : passage.findAll(SENTENCE_END)) {
      sentences.add(rest.before(end.words()));
      rest = end.rest();
    }
    sentences.add(rest);
    return sentences.stream().filter(sentence -> !sentence.isEmpty());
  }
}
