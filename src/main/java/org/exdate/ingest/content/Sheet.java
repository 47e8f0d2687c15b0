package org.exdate.ingest.content;

import java.io.IOException;

/** One sheet of a workbook. */
record Sheet(String kind, String name, boolean hidden, Opener opener) implements Table {
  interface Opener {
    Cursor open() throws IOException;
  }

  @Override
  public Cursor open() throws IOException {
    return opener.open();
  }
}
