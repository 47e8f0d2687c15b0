package org.exdate.feed;

import java.util.ArrayList;
import java.util.List;

/** Every format of position file. What none of them recognises is read as a plain table. */
final class Formats {
  private Formats() {}

  /** The first that recognises a file reads it. */
  static List<Format> all(SourceSettings source) {
    var formats = new ArrayList<Format>();
    return formats;
  }
}
