package org.exdate.bench;

import java.io.IOException;

/** One question about speed or memory. It prints its own answer. */
interface Scenario {
  void run(Lab lab) throws IOException;
}
