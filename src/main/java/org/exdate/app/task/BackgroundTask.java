package org.exdate.app.task;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.exdate.support.program.ProgressListener;
import org.jspecify.annotations.Nullable;

/** One piece of long work, and how it is getting on. Any thread may look at it. */
public final class BackgroundTask implements ProgressListener {
  private static final int MOST_MESSAGES = 200;

  /**
   * What came of one part of the work.
   *
   * @param day the day that it concerns, if one
   * @param clean false where a person must look
   */
  public record Finding(@Nullable LocalDate day, String text, boolean clean) {}

  private final String title;
  private final String by;
  private final Instant started;
  private final List<String> steps = new ArrayList<>();
  private final List<String> messages = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private boolean running = true;

  BackgroundTask(String title, String by, Instant started) {
    this.title = title;
    this.by = by;
    this.started = started;
  }

  public String title() {
    return title;
  }

  public String by() {
    return by;
  }

  public Instant started() {
    return started;
  }

  public synchronized boolean running() {
    return running;
  }

  /** The steps of the part in hand; the last is under way. */
  public synchronized List<String> steps() {
    return List.copyOf(steps);
  }

  public synchronized List<String> messages() {
    return List.copyOf(messages);
  }

  public synchronized List<Finding> findings() {
    return List.copyOf(findings);
  }

  @Override
  public synchronized void tell(String message) {
    if (messages.size() < MOST_MESSAGES) {
      messages.add(message);
    }
  }

  @Override
  public synchronized void progress(String work) {
    if (work.isEmpty()) {
      steps.clear();
    } else if (!steps.contains(work)) {
      steps.add(work);
    }
  }

  synchronized void found(@Nullable LocalDate day, String text, boolean clean) {
    findings.add(new Finding(day, text, clean));
  }

  synchronized void finish() {
    running = false;
    steps.clear();
  }
}
