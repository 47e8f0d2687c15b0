package org.exdate.ingest.content;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Text whose cells are set apart by one character. It is split here, not by a CSV library, so that
 * a quote that is never closed stops the run instead of swallowing the rows after it.
 */
public final class DelimitedText implements Table {
  private static final List<Character> DELIMITERS = List.of('\t', '|', ';', ',');
  private static final List<String> KINDS =
      List.of("TSV", "pipe-separated text", "semicolon-separated text", "CSV");

  private final Content content;
  private final char delimiter;
  private @Nullable List<TableRow> head;

  private DelimitedText(Content content, char delimiter) {
    this.content = content;
    this.delimiter = delimiter;
  }

  /**
   * One table for each delimiter near the start. The one that gives the largest block of equally
   * wide rows comes first.
   */
  static List<Table> candidates(Content content) {
    List<String> lines = content.head().lines().limit(HEAD_ROWS).toList();
    var tables = new ArrayList<Table>();
    var scores = new HashMap<Table, Integer>();
    for (char delimiter : DELIMITERS) {
      int score = evenness(lines, delimiter);
      if (score > 0 || delimiter == ',') {
        var table = new DelimitedText(content, delimiter);
        tables.add(table);
        scores.put(table, score);
      }
    }
    tables.sort(Comparator.comparing(table -> -scores.getOrDefault(table, 0)));
    return List.copyOf(tables);
  }

  private static int evenness(List<String> lines, char delimiter) {
    var blocks = new HashMap<Integer, Integer>();
    for (String line : lines) {
      int count = 0;
      boolean quoted = false;
      for (int at = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        quoted ^= c == '"';
        count += c == delimiter && !quoted ? 1 : 0;
      }
      blocks.put(count, blocks.getOrDefault(count, 0) + count);
    }
    return blocks.isEmpty() ? 0 : Collections.max(blocks.values());
  }

  public char delimiter() {
    return delimiter;
  }

  @Override
  public String kind() {
    return KINDS.get(DELIMITERS.indexOf(delimiter));
  }

  @Override
  public DelimitedCursor open() throws IOException {
    return new DelimitedCursor(content.lines(), delimiter);
  }

  /** Cached, since every format inspects it in turn. */
  @Override
  public synchronized List<TableRow> head() {
    if (head == null) {
      head = List.copyOf(Table.super.head());
    }
    return head;
  }

  /** Where the first line starts that lies wholly after an offset, if there is one. */
  public OptionalLong lineStartAfter(long offset) throws IOException {
    try (Lines lines = content.lines(offset, Long.MAX_VALUE, 1)) {
      lines.advance();
      return lines.advance() ? OptionalLong.of(offset + lines.offset()) : OptionalLong.empty();
    }
  }

  /** The rows between two starts of lines. */
  public DelimitedCursor open(long start, long end, long firstLine) throws IOException {
    return new DelimitedCursor(content.lines(start, end, firstLine), delimiter);
  }
}
