package org.exdate.ingest.notice.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of a notice. The whole text is held as one line with single spaces, so a pattern finds
 * its words however they were wrapped, and a span still knows its line in the file.
 */
public final class TextSpan {
  private final String whole;
  private final NavigableMap<Integer, Integer> lineAt;
  private final int start;
  private final int end;

  private TextSpan(String whole, NavigableMap<Integer, Integer> lineAt, int start, int end) {
    this.whole = whole;
    this.lineAt = lineAt;
    this.start = start;
    this.end = end;
  }

  public static TextSpan of(String raw) {
    var whole = new StringBuilder();
    var lineAt = new TreeMap<Integer, Integer>(Map.of(0, 1));
    int number = 0;
    for (String line : TextRepair.lines(raw)) {
      number++;
      if (!line.isEmpty()) {
        lineAt.put(whole.length(), number);
        whole.append(line).append(' ');
      }
    }
    return new TextSpan(whole.toString(), lineAt, 0, 0).slice(0, whole.length());
  }

  /** A text of its own, less every match. What is left keeps its lines. */
  public TextSpan without(Pattern pattern) {
    var kept = new StringBuilder();
    var lines = new TreeMap<Integer, Integer>(Map.of(0, line()));
    TextSpan rest = this;
    for (TextMatch match : findAll(pattern)) {
      rest.before(match.words()).appendTo(kept, lines);
      rest = match.rest();
    }
    rest.appendTo(kept, lines);
    return new TextSpan(kept.toString(), lines, 0, 0).slice(0, kept.length());
  }

  private void appendTo(StringBuilder text, Map<Integer, Integer> lines) {
    if (!isEmpty()) {
      int shift = text.length() - start;
      lines.put(text.length(), line());
      lineAt.subMap(start, end).forEach((offset, line) -> lines.put(offset + shift, line));
      text.append(whole, start, end).append(' ');
    }
  }

  public String text() {
    return whole.substring(start, end);
  }

  public int line() {
    return requireNonNull(lineAt.floorEntry(start)).getValue();
  }

  public int length() {
    return end - start;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public boolean startsBefore(TextSpan other) {
    return start < other.start;
  }

  public boolean contains(TextSpan other) {
    return start <= other.start && other.end <= end;
  }

  /** The part of this span that precedes another. */
  public TextSpan before(TextSpan other) {
    return slice(start, clamp(other.start));
  }

  /** The part of this span that follows another. */
  public TextSpan after(TextSpan other) {
    return slice(clamp(other.end), end);
  }

  /** The part of this span from where another starts. */
  public TextSpan from(TextSpan other) {
    return slice(clamp(other.start), end);
  }

  /** From the start of this span to the end of a later one. */
  public TextSpan through(TextSpan other) {
    return slice(start, Math.max(end, other.end));
  }

  /** The part before a pattern's first match, or all if there is none. */
  public TextSpan until(Pattern pattern) {
    return find(pattern).map(match -> before(match.words())).orElse(this);
  }

  public TextSpan first(int characters) {
    return slice(start, clamp(start + characters));
  }

  /** The part that stands on the line where this span starts. */
  public TextSpan firstLine() {
    Integer next = lineAt.higherKey(start);
    return next == null ? this : slice(start, clamp(next));
  }

  public List<TextSpan> lines() {
    var lines = new ArrayList<TextSpan>();
    for (TextSpan rest = this; !rest.isEmpty(); rest = rest.after(rest.firstLine())) {
      lines.add(rest.firstLine());
    }
    return lines;
  }

  public TextSpan last(int characters) {
    return slice(clamp(end - characters), end);
  }

  public boolean has(Pattern pattern) {
    return matcher(pattern).find();
  }

  public Optional<TextMatch> find(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    return matcher.find()
        ? Optional.of(new TextMatch(this, matcher.toMatchResult()))
        : Optional.empty();
  }

  /** A match at the very start. */
  public Optional<TextMatch> opening(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    return matcher.lookingAt()
        ? Optional.of(new TextMatch(this, matcher.toMatchResult()))
        : Optional.empty();
  }

  public List<TextMatch> findAll(Pattern pattern) {
    return matcher(pattern).results().map(result -> new TextMatch(this, result)).toList();
  }

  @Override
  public String toString() {
    return text();
  }

  TextSpan slice(int from, int to) {
    int left = from < to && whole.charAt(from) == ' ' ? from + 1 : from;
    int right = left < to && whole.charAt(to - 1) == ' ' ? to - 1 : to;
    return new TextSpan(whole, lineAt, left, right);
  }

  private int clamp(int offset) {
    return Math.max(start, Math.min(end, offset));
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(whole).region(start, end);
  }
}
