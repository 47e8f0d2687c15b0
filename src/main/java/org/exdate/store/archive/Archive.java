package org.exdate.store.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.source.DayAccounts;
import org.exdate.support.error.ArchiveDamagedException;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Json;
import org.exdate.support.io.Sha256;

/**
 * Every file that a run read or recorded, under its SHA-256, and each run's manifest. Nothing in it
 * is ever changed or removed.
 */
public final class Archive {

  private static final Pattern FILE_NAME = Pattern.compile("[0-9a-f]{64}");
  private static final Pattern MANIFEST_NAME =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d-r\\d+)\\.json");

  private final Home home;
  private final Path root;
  private final Path incoming;
  private final Set<Path> unsynced = ConcurrentHashMap.newKeySet();

  public Archive(Home home) {
    this.home = home;
    root = home.data().resolve("archive");
    incoming = root.resolve("incoming");
  }

  Home home() {
    return home;
  }

  /** Writes a file for the archive. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public Path path(String sha256) {
    return root.resolve("files").resolve(sha256.substring(0, 2)).resolve(sha256);
  }

  /**
   * Copies a file in, and returns its SHA-256. It is safe against a power cut only after {@link
   * #sync}.
   */
  public String put(Path file) throws IOException {
    Path draft = draft();
    try {
      String sha256;
      try (OutputStream out = Files.newOutputStream(draft)) {
        sha256 = Sha256.copy(file, out);
      }
      return keep(draft, sha256);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public String put(byte[] content) throws IOException {
    String sha256 = Sha256.of(content);
    return damage(sha256).isEmpty() ? syncLater(sha256) : put(out -> out.write(content));
  }

  String put(Content content) throws IOException {
    Path draft = draft();
    try {
      try (OutputStream out = Files.newOutputStream(draft)) {
        content.writeTo(out);
      }
      return keep(draft, Sha256.of(draft));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private Path draft() throws IOException {
    return Files.createDirectories(incoming)
        .resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  /**
   * A sound copy stays, since it may be on the disk already while the draft is not. A damaged one
   * is mended.
   */
  private String keep(Path draft, String sha256) throws IOException {
    Path target = path(sha256);
    if (!Files.exists(target) || Files.mismatch(target, draft) >= 0) {
      Files.createDirectories(target.getParent());
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
    return syncLater(sha256);
  }

  String syncLater(String sha256) {
    unsynced.add(path(sha256));
    return sha256;
  }

  /** Waits until everything put so far is on the disk. */
  public synchronized void sync() throws IOException {
    List<Path> files = List.copyOf(unsynced);
    var folders = new LinkedHashSet<Path>();
    for (Path file : files) {
      Disk.sync(file);
      folders.add(file.getParent());
    }
    if (!files.isEmpty()) {
      folders.addAll(List.of(root.resolve("files"), root, requireNonNull(root.getParent())));
    }
    for (Path folder : folders) {
      Disk.sync(folder);
    }
    files.forEach(unsynced::remove);
  }

  /** What is wrong with the archived copy, if anything. */
  public Optional<String> damage(String sha256) {
    return damage(path(sha256), sha256);
  }

  static Optional<String> damage(Path file, String sha256) {
    if (!Files.exists(file)) {
      return Optional.of("is missing");
    }
    try {
      return Sha256.of(file).equals(sha256) ? Optional.empty() : Optional.of("has changed");
    } catch (IOException e) {
      return Optional.of("cannot be read: " + Failures.describe(e));
    }
  }

  /** The archived copy, once it is proved sound. */
  public Path sound(String sha256, String what) {
    return sound(path(sha256), sha256, what);
  }

  private Path sound(Path file, String sha256, String what) {
    damage(file, sha256)
        .ifPresent(
            how -> {
              throw new ArchiveDamagedException(
                  what + " (" + name(file) + ") " + how + "; restore it from a backup");
            });
    return file;
  }

  String name(Path file) {
    return "data/archive/" + root.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Returns its SHA-256. */
  public String putManifest(Manifest manifest) throws IOException {
    byte[] json = Json.write(manifest);
    Disk.replace(manifestPath(manifest.run()), json);
    Disk.sync(root.resolve("runs"));
    return Sha256.of(json);
  }

  public Manifest manifest(RunRef run) throws IOException {
    Manifest manifest =
        Json.read(
            sound(manifestPath(run.id()), run.manifest(), "the manifest of run " + run.id()),
            Manifest.class);
    if (manifest.format() > Manifest.FORMAT) {
      throw new CannotFinishException(
          "run "
              + run.id()
              + " was recorded by Exdate "
              + manifest.version()
              + ", in a form that this version cannot read; upgrade Exdate");
    }
    return manifest;
  }

  Path manifestPath(String run) {
    return root.resolve("runs").resolve(run + ".json");
  }

  public List<String> runsWithManifests() throws IOException {
    return Disk.list(root.resolve("runs")).stream()
        .map(file -> MANIFEST_NAME.matcher(String.valueOf(file.getFileName())))
        .filter(Matcher::matches)
        .map(name -> name.group(1))
        .toList();
  }

  /** The SHA-256 that each archived file is named for. */
  List<String> contents() throws IOException {
    var names = new ArrayList<String>();
    for (Path folder : Disk.list(root.resolve("files"))) {
      Disk.list(folder).stream()
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> FILE_NAME.matcher(name).matches())
          .forEach(names::add);
    }
    return names;
  }

  Path journalPath() {
    return root.resolve("journal.log");
  }

  public String putHeld(List<HeldRoot> held) throws IOException {
    return put(Json.write(held));
  }

  public List<HeldRoot> held(Manifest manifest) throws IOException {
    return List.of(
        Json.read(
            sound(manifest.held(), "the held roots of run " + manifest.run()), HeldRoot[].class));
  }

  public String putAccounts(DayAccounts accounts) throws IOException {
    return put(Json.write(accounts));
  }

  /** Empty for a run that recorded none. */
  public Optional<DayFile> accounts(Manifest manifest) throws IOException {
    String sha256 = manifest.accounts();
    return sha256 == null ? Optional.empty() : Optional.of(accounts(manifest.run(), sha256));
  }

  /** A run's accounts, as an input of another run. */
  public DayFile accounts(String run, String sha256) throws IOException {
    String name = "the accounts of run " + run;
    return new DayFile(
        FileRole.ACCOUNTS, name, "accounts.json", sha256, Files.size(sound(sha256, name)));
  }

  public byte[] settings(String sha256) throws IOException {
    return Files.readAllBytes(sound(sha256, Home.SETTINGS_FILE));
  }

  /** Keeps them as lines of JSON, packed with gzip. */
  public String putBreaks(Iterator<TrackedBreak> breaks) throws IOException {
    return put(out -> BreakFile.write(breaks, out));
  }

  /** Throws unless the archive has a run's breaks, unchanged. */
  public void checkBreaks(Manifest manifest) {
    soundBreaks(manifest);
  }

  /** A run's breaks, in the order of its exceptions.csv. Close the stream. */
  public Stream<TrackedBreak> breaks(Manifest manifest) throws IOException {
    return breakLines(manifest).map(line -> parseBreak(line).toTracked());
  }

  /** The ids of a run's breaks, whose lines are not parsed. Close the stream. */
  public Stream<String> breakIds(Manifest manifest) throws IOException {
    return breakLines(manifest).map(StoredBreak::idIn);
  }

  /** Those of a run's breaks that have, or had, one of these ids. Other lines are not parsed. */
  public List<TrackedBreak> breaksWithIds(Manifest manifest, Set<String> ids) throws IOException {
    try (Stream<String> lines = breakLines(manifest)) {
      return lines
          .filter(line -> ids.contains(StoredBreak.idIn(line)) || line.contains("\"formerIds\":"))
          .map(line -> parseBreak(line).toTracked())
          .filter(
              one ->
                  ids.contains(one.id())
                      || one.formerIds().stream().anyMatch(former -> ids.contains(former.id())))
          .toList();
    }
  }

  /** At least those of a run's breaks that are in this account. Most other lines are not parsed. */
  public List<TrackedBreak> breaksMentioning(Manifest manifest, String account) throws IOException {
    String quoted = new String(Json.write(account), UTF_8);
    try (Stream<String> lines = breakLines(manifest)) {
      return lines
          .filter(line -> line.contains(quoted))
          .map(line -> parseBreak(line).toTracked())
          .toList();
    }
  }

  private Stream<String> breakLines(Manifest manifest) throws IOException {
    return BreakFile.lines(soundBreaks(manifest));
  }

  private Path soundBreaks(Manifest manifest) {
    return sound(manifest.breaks(), "the exceptions of run " + manifest.run());
  }

  private static StoredBreak parseBreak(String line) {
    try {
      return Json.read(line.getBytes(UTF_8), StoredBreak.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes what a killed process was copying in. */
  void removeDrafts() throws IOException {
    Disk.deleteTree(incoming);
  }
}
