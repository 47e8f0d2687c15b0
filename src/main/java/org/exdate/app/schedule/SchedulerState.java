package org.exdate.app.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * The scheduler's own state, kept in data/schedule.json. Losing the file may repeat a message, but
 * skips no day. When it cannot be written, as on a full disk, the state lives on in the process, so
 * that people still hear of the trouble, and hear of it once.
 */
final class SchedulerState {
  private static final int VERSION = 1;
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(SerializationFeature.INDENT_OUTPUT).build();

  record State(int version, Map<String, JobState> jobs, List<PendingMessage> outbox) {
    State {
      jobs = Map.copyOf(jobs);
      outbox = List.copyOf(outbox);
    }
  }

  private final Home home;
  private final Path file;
  private final SchedulerLog log;
  private final Map<String, JobState> jobs = new TreeMap<>();
  private final List<PendingMessage> outbox = new ArrayList<>();
  private @Nullable State saved;
  private boolean unsaved;

  SchedulerState(Home home, SchedulerLog log) {
    this.home = home;
    this.file = home.data().resolve("schedule.json");
    this.log = log;
  }

  /** Reads the file again, for what another scheduler may have done meanwhile. */
  void load() {
    if (unsaved) {
      return;
    }
    saved = read();
    jobs.clear();
    outbox.clear();
    if (saved != null) {
      jobs.putAll(saved.jobs());
      outbox.addAll(saved.outbox());
    }
  }

  boolean knows(String job) {
    return jobs.containsKey(job);
  }

  JobState jobState(String job, Instant now) {
    return jobs.computeIfAbsent(job, name -> JobState.starting(now));
  }

  void put(String job, JobState jobState) {
    jobs.put(job, jobState);
  }

  List<PendingMessage> outbox() {
    return List.copyOf(outbox);
  }

  void add(PendingMessage pending) {
    outbox.add(pending);
  }

  void replace(PendingMessage old, PendingMessage fresh) {
    Collections.replaceAll(outbox, old, fresh);
  }

  void remove(PendingMessage pending) {
    outbox.remove(pending);
  }

  /** Replaces the file in one step, if anything has changed. */
  void save() {
    var state = new State(VERSION, jobs, outbox);
    if (state.equals(saved)) {
      return;
    }
    try {
      Disk.replace(file, JSON.writeValueAsBytes(state));
      saved = state;
      unsaved = false;
    } catch (IOException e) {
      unsaved = true;
      log.note(
          "save",
          "cannot write "
              + home.name(file)
              + ", so a message may be repeated: "
              + Failures.describe(e));
    }
  }

  private @Nullable State read() {
    try {
      JsonNode json = JSON.readTree(Files.readAllBytes(file));
      if (json.path("version").asInt(0) > VERSION) {
        throw new CannotFinishException(
            home.name(file) + " was written by a newer Exdate; upgrade, or delete the file");
      }
      return JSON.treeToValue(json, State.class);
    } catch (NoSuchFileException e) {
      return null;
    } catch (IOException | JacksonException e) {
      log.note(
          "load",
          home.name(file) + " cannot be read; starting afresh, so a message may be repeated");
      return null;
    }
  }
}
