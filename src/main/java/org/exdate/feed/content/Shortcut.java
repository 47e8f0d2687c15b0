package org.exdate.feed.content;

/** Deals with a row straight from its bytes, where that gives what the ordinary way would. */
public interface Shortcut {
  Shortcut NONE = fields -> false;

  /** False leaves the row, untouched, to the ordinary way. */
  boolean takes(Fields fields);
}
