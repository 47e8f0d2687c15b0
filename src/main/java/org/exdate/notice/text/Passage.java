package org.exdate.notice.text;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stretch of a notice. The whole text is held as one line with single spaces, so a pattern finds
 * its words however they were wrapped, and a passage still knows its line in the file.
 */
public final class Passage {
  private final String whole;
  private final NavigableMap<Integer, Integer> lineAt;
  private final int start;
  private final int end;

  private Passage(String whole, NavigableMap<Integer, Integer> lineAt, int start, int end) {
    this.whole = whole;
    this.lineAt = lineAt;
    this.start = start;
    this.end = end;
  }

  public static Passage of(String raw) {
    var whole = new StringBuilder();
    var lineAt = new TreeMap<Integer, Integer>(Map.of(0, 1));
    int number = 0;
    for (String line : Cleaning.lines(raw)) {
      number++;
      if (!line.isEmpty()) {
        lineAt.put(whole.length(), number);
        whole.append(line).append(' ');
      }
    }
    return new Passage(whole.toString(), lineAt, 0, 0).slice(0, whole.length());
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

  public boolean startsBefore(Passage other) {
    return start < other.start;
  }

  public boolean contains(Passage other) {
    return start <= other.start && other.end <= end;
  }

  /** The part of this passage that precedes another. */
  public Passage before(Passage other) {
    return slice(start, clamp(other.start));
  }

  /** The part of this passage that follows another. */
  public Passage after(Passage other) {
    return slice(clamp(other.end), end);
  }

  /** The part of this passage from where another starts. */
  public Passage from(Passage other) {
    return slice(clamp(other.start), end);
  }

  /** From the start of this passage to the end of a later one. */
  public Passage through(Passage other) {
    return slice(start, Math.max(end, other.end));
  }

  /** The part before a pattern's first match, or all if there is none. */
  public Passage until(Pattern pattern) {
    return find(pattern).map(match -> before(match.words())).orElse(this);
  }

  public Passage first(int characters) {
    return slice(start, clamp(start + characters));
  }

  /** The part that stands on the line where this passage starts. */
  public Passage firstLine() {
    Integer next = lineAt.higherKey(start);
    return next == null ? this : slice(start, clamp(next));
  }

  public Passage last(int characters) {
    return slice(clamp(end - characters), end);
  }

  public boolean has(Pattern pattern) {
    return matcher(pattern).find();
  }

  public Optional<Match> find(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    return matcher.find()
        ? Optional.of(new Match(this, matcher.toMatchResult()))
        : Optional.empty();
  }

  /** A match at the very start. */
  public Optional<Match> opening(Pattern pattern) {
    Matcher matcher = matcher(pattern);
    return matcher.lookingAt()
        ? Optional.of(new Match(this, matcher.toMatchResult()))
        : Optional.empty();
  }

  public List<Match> findAll(Pattern pattern) {
    return matcher(pattern).results().map(result -> new Match(this, result)).toList();
  }

  @Override
  public String toString() {
    return text();
  }

  Passage slice(int from, int to) {
    int left = from < to && whole.charAt(from) == ' ' ? from + 1 : from;
    int right = left < to && whole.charAt(to - 1) == ' ' ? to - 1 : to;
    return new Passage(whole, lineAt, left, right);
  }

  private int clamp(int offset) {
    return Math.max(start, Math.min(end, offset));
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(whole).region(start, end);
  }
}
