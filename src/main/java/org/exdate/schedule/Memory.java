package org.exdate.schedule;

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
import org.exdate.disk.Disk;
import org.exdate.problem.CannotFinishException;
import org.exdate.problem.Failures;
import org.exdate.settings.Home;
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
final class Memory {
  private static final int VERSION = 1;
  private static final JsonMapper JSON =
      JsonMapper.builder().enable(SerializationFeature.INDENT_OUTPUT).build();

  record State(int version, Map<String, Progress> jobs, List<Letter> outbox) {
    State {
      jobs = Map.copyOf(jobs);
      outbox = List.copyOf(outbox);
    }
  }

  private final Home home;
  private final Path file;
  private final Console console;
  private final Map<String, Progress> jobs = new TreeMap<>();
  private final List<Letter> outbox = new ArrayList<>();
  private @Nullable State saved;
  private boolean unsaved;

  Memory(Home home, Console console) {
    this.home = home;
    this.file = home.data().resolve("schedule.json");
    this.console = console;
  }

  /** Takes in what another scheduler may have done meanwhile. */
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

  Progress progress(String job, Instant now) {
    return jobs.computeIfAbsent(job, name -> Progress.starting(now));
  }

  void put(String job, Progress progress) {
    jobs.put(job, progress);
  }

  List<Letter> outbox() {
    return List.copyOf(outbox);
  }

  void add(Letter letter) {
    outbox.add(letter);
  }

  void replace(Letter old, Letter fresh) {
    Collections.replaceAll(outbox, old, fresh);
  }

  void remove(Letter letter) {
    outbox.remove(letter);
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
      console.note(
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
      console.note(
          "load",
          home.name(file) + " cannot be read; starting afresh, so a message may be repeated");
      return null;
    }
  }
}
