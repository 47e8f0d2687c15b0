package org.exdate.bench;

import java.io.IOException;

/** Untimed work before or after a timed process. */
interface Step {
  Step NOTHING = () -> {};

  void run() throws IOException;
}
