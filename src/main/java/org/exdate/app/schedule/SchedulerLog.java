package org.exdate.app.schedule;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;

/** The scheduler's output: results on one stream, progress and trouble on the other. */
public final class SchedulerLog {
  private final PrintWriter out;
  private final PrintWriter err;
  private Map<String, String> printed = new HashMap<>();
  private Map<String, String> printedLastPoll = Map.of();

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

  /** Prints the status of a topic, unless this poll or the last has already printed the same. */
  void note(String topic, String text) {
    if (!text.equals(printed.put(topic, text)) && !text.equals(printedLastPoll.get(topic))) {
      trouble(text);
    }
  }

  void nextPoll() {
    printedLastPoll = printed;
    printed = new HashMap<>();
  }
}
