package org.exdate.ingest.notice.euronext;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** A notice cut at its labels. */
final class Sections {
  private static final int LONGEST_PARAGRAPH = 3_000;
  private static final List<EuronextLabel> LABELS = List.of(EuronextLabel.values());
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
  record Section(EuronextLabel label, TextSpan heading, TextSpan value) {
    TextSpan words() {
      return heading.through(value);
    }
  }

  private final TextSpan whole;
  private final List<Section> sections = new ArrayList<>();

  Sections(TextSpan whole) {
    this.whole = whole;
    var headings = new ArrayList<TextMatch>();
    boolean inContracts = false;
    for (TextMatch heading : whole.findAll(LABEL)) {
      EuronextLabel label = labelOf(heading);
      if (!(inContracts && label.namesAKindOfContract())) {
        headings.add(heading);
        inContracts = label == EuronextLabel.CONTRACTS;
      }
    }
    for (int i = 0; i < headings.size(); i++) {
      TextMatch heading = headings.get(i);
      TextSpan rest = heading.rest();
      TextSpan value = i + 1 < headings.size() ? rest.before(headings.get(i + 1).words()) : rest;
      sections.add(new Section(labelOf(heading), heading.words(), value.until(CLOSING)));
    }
  }

  private static EuronextLabel labelOf(TextMatch heading) {
    return LABELS.stream()
        .filter(label -> heading.has(LABELS.indexOf(label) + 1))
        .findFirst()
        .orElseThrow();
  }

  TextSpan whole() {
    return whole;
  }

  /** The place to cite for a fault that is about something missing. */
  TextSpan placeForMissing() {
    return whole.first(0);
  }

  /** The title, number and dates. */
  TextSpan head() {
    return sections.stream()
        .filter(
            section ->
                section.label() != EuronextLabel.ISSUED
                    && section.label() != EuronextLabel.EFFECTIVE)
        .findFirst()
        .map(section -> whole.before(section.heading()))
        .orElse(whole);
  }

  int count() {
    return sections.size();
  }

  List<Section> all(EuronextLabel label) {
    return sections.stream().filter(section -> section.label() == label).toList();
  }

  Optional<TextSpan> value(EuronextLabel label) {
    return all(label).stream().map(Section::value).filter(value -> !value.isEmpty()).findFirst();
  }

  /** A label's sections or, in a notice that lacks the label, the sentences on its topic. */
  List<TextSpan> about(EuronextLabel label, Pattern topic) {
    List<TextSpan> labelled = all(label).stream().map(Section::words).toList();
    return labelled.isEmpty()
        ? sections.stream()
            .filter(section -> section.label().compareTo(EuronextLabel.ADJUSTMENTS) >= 0)
            .flatMap(section -> sentences(section.value()))
            .filter(sentence -> sentence.has(topic))
            .toList()
        : labelled;
  }

  /** Which of the headings Options, Futures and Dividend Futures these words stand under. */
  Optional<EuronextLabel> kindOver(TextSpan words) {
    return sections.stream()
        .filter(section -> section.label().namesAKindOfContract())
        .filter(section -> section.heading().startsBefore(words))
        .map(Section::label)
        .reduce((earlier, later) -> later);
  }

  /**
   * Cuts a paragraph that is too long to compare all its codes and figures, and asks for review.
   */
  static TextSpan bounded(TextSpan paragraph, NoticeBuilder builder) {
    if (paragraph.length() > LONGEST_PARAGRAPH) {
      builder.doubt("a paragraph has over 3,000 characters", paragraph);
    }
    return paragraph.first(LONGEST_PARAGRAPH);
  }

  static Stream<TextSpan> sentences(TextSpan span) {
    var sentences = new ArrayList<TextSpan>();
    TextSpan rest = span;
    for (TextMatch end : span.findAll(SENTENCE_END)) {
      sentences.add(rest.before(end.words()));
      rest = end.rest();
    }
    sentences.add(rest);
    return sentences.stream().filter(sentence -> !sentence.isEmpty());
  }
}
