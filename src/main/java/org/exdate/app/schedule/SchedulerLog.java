package org.exdate.app.schedule;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;

/** Where the scheduler speaks: results on one stream, progress and trouble on the other. */
public final class SchedulerLog {
  private final PrintWriter out;
  private final PrintWriter err;
  private Map<String, String> said = new HashMap<>();
  private Map<String, String> saidLastTime = Map.of();

  public SchedulerLog(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  void result(String text) {
    out.println(text);
    out.flush();
  }

  void trouble(String text) {
    err.println(text);
    err.flush();
  }

  /** Says how a matter stands, unless that is what the last poll said too. */
  void note(String matter, String text) {
    if (!text.equals(said.put(matter, text)) && !text.equals(saidLastTime.get(matter))) {
      trouble(text);
    }
  }

  void nextPoll() {
    saidLastTime = said;
    said = new HashMap<>();
  }
}
