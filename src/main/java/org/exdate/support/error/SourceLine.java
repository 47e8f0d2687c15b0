package org.exdate.support.error;

/** A line of a user's file. The file is named as the user knows it, not by its archived copy. */
public record SourceLine(String file, long line) implements Comparable<SourceLine> {
  @Override
  public int compareTo(SourceLine other) {
    int byFile = file.compareTo(other.file);
    return byFile != 0 ? byFile : Long.compare(line, other.line);
  }

  @Override
  public String toString() {
    return file + ":" + line;
  }
}
