package org.exdate.app.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.app.settings.LiveSettings;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.result.FileRole;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.Journal;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.LockedJournal;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** The uploads that wait. None reaches input/ but whole, and none replaces a file unasked. */
public final class Uploads {

  private static final Duration LONGEST_WAIT = Duration.ofHours(12);
  private static final int MOST_WAITING = 50;
  private static final int LONGEST_NAME_BYTES = 150;

  /** What no folder on Linux or Windows takes, and what would hide how a name really reads. */
  private static final Pattern UNFIT = Pattern.compile("[/\\\\:*?\"<>|\\p{C}]|^[ .]|[ .]$");

  private final Home home;
  private final LiveSettings settings;
  private final Journal journal;
  private final Clock clock;
  private final Path folder;
  private final Map<String, Upload> waiting = new ConcurrentHashMap<>();

  public Uploads(Home home, LiveSettings settings, Clock clock) {
    this.home = home;
    this.settings = settings;
    journal = new Journal(new Archive(home));
    this.clock = clock;
    folder = home.data().resolve("uploads");
  }

  /** Takes a file in to wait. Any but a notice needs its day. */
  public Upload receive(
      FileRole role, @Nullable LocalDate day, String name, InputStream content, Actor by)
      throws IOException {
    requireFit(name);
    Path target = folderOf(role, day).resolve(name);
    dropForgotten();
    if (waitingFor(by).size() >= MOST_WAITING) {
      throw new WrongUseException(
          MOST_WAITING + " of your uploads are waiting; keep or discard some first");
    }
    String id = UUID.randomUUID().toString();
    Path file = Files.createDirectories(folder).resolve(id);
    try {
      if (Files.copy(content, file) == 0) {
        throw new WrongUseException(name + " is empty");
      }
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    var upload = new Upload(id, by.name(), clock.instant(), role, day, file, target);
    waiting.put(id, upload);
    return upload;
  }

  private static void requireFit(String name) {
    if (name.isBlank()) {
      throw new WrongUseException("choose a file");
    }
    Matcher unfit = UNFIT.matcher(name);
    String fault = null;
    if (name.getBytes(UTF_8).length > LONGEST_NAME_BYTES) {
      fault = "it is longer than " + LONGEST_NAME_BYTES + " bytes";
    } else if (unfit.find()) {
      fault =
          unfit.group().matches("[ .]")
              ? "it starts or ends with a dot or a space"
              : unfit.group().matches("\\p{C}")
                  ? "it holds a character that does not print"
                  : "it holds the character " + unfit.group();
    } else if (Home.isPassedOver(Path.of(name))) {
      fault = "runs take it for a hidden or unfinished file, and pass it over";
    }
    if (fault != null) {
      throw new WrongUseException(
          "\""
              + name
              + "\" cannot be the name of a file in input/: "
              + fault
              + ". Rename the file");
    }
  }

  /** Who put the file there, unless it came another way or has been written since. */
  public Optional<String> sender(String name) throws IOException {
    long changed =
        Instant.ofEpochMilli(home.root().resolve(name).toFile().lastModified()).getEpochSecond();
    return journal
        .readSound()
        .events(JournalEvent.FileUploaded.class)
        .filter(one -> one.file().name().equals(name) && one.at().getEpochSecond() == changed)
        .reduce((earlier, later) -> later)
        .map(one -> one.actor().name());
  }

  /** Oldest first. */
  public List<Upload> waitingFor(Actor by) {
    return waiting.values().stream()
        .filter(upload -> upload.by().equals(by.name()))
        .sorted(Comparator.comparing(Upload::at).thenComparing(Upload::name))
        .toList();
  }

  public Upload find(String id, Actor by) {
    Upload upload = waiting.get(id);
    if (upload == null || !upload.by().equals(by.name())) {
      throw new NotFoundException(
          "that upload no longer waits: it was kept or discarded, or the console was started again");
    }
    return upload;
  }

  /** The SHA-256 of the file that keeping the upload would replace; empty if there is none. */
  public String replaced(Upload upload) throws IOException {
    return Files.exists(upload.target()) ? Sha256.of(upload.target()) : "";
  }

  /**
   * Puts the upload in input/, and returns once it is on the disk and in the journal. A file that
   * it replaces is copied to data/replaced/.
   *
   * @param replacing what {@link #replaced} said when the sender decided
   */
  public synchronized Upload keep(String id, String replacing, Actor by) throws IOException {
    Upload upload = find(id, by);
    Path target = upload.target();
    String present = replaced(upload);
    if (!present.equals(replacing)) {
      throw new RefusedException(
          RefusedException.Rule.CHANGED_MEANWHILE,
          home.name(target)
              + (replacing.isEmpty() ? " is there already" : " has changed since you looked")
              + "; nothing was replaced");
    }
    if (!present.isEmpty()) {
      Path copy =
          Files.createDirectories(home.data().resolve("replaced"))
              .resolve(EnglishText.shortDigest(present) + "-" + upload.name());
      Files.copy(target, copy, StandardCopyOption.REPLACE_EXISTING);
      Disk.sync(copy);
    }
    Path parent = Files.createDirectories(requireNonNull(target.getParent()));
    // input/ may be on another disk, and a run passes a hidden file over.
    Path draft = parent.resolve("." + id + ".part");
    try {
      Files.copy(upload.content(), draft);
      var file =
          new JournalEvent.UploadedFile(
              home.name(target), Sha256.of(draft), present.isEmpty() ? null : present);
      Disk.sync(draft);
      try (LockedJournal locked = journal.lock(settings.get().database())) {
        // A journal that could not record the file refuses it before it counts.
        locked.read();
        Instant now = clock.instant();
        Files.setLastModifiedTime(draft, FileTime.from(now));
        if (present.isEmpty()) {
          Files.move(draft, target);
        } else {
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
        for (Path made = parent;
            made != null && made.startsWith(home.root());
            made = made.getParent()) {
          Disk.sync(made);
        }
        locked.append(new JournalEvent.FileUploaded(now, by, file));
      }
    } finally {
      Files.deleteIfExists(draft);
    }
    return discard(id, by);
  }

  public Upload discard(String id, Actor by) throws IOException {
    Upload upload = find(id, by);
    waiting.remove(id);
    Files.deleteIfExists(upload.content());
    return upload;
  }

  /** New content for a notice file that lies anywhere under input/memos/. */
  public Upload receiveInPlaceOf(Path notice, byte[] content, Actor by) throws IOException {
    Upload named =
        receive(
            FileRole.NOTICE,
            null,
            String.valueOf(notice.getFileName()),
            new ByteArrayInputStream(content),
            by);
    var upload =
        new Upload(
            named.id(), named.by(), named.at(), FileRole.NOTICE, null, named.content(), notice);
    waiting.put(upload.id(), upload);
    return upload;
  }

  private Path folderOf(FileRole role, @Nullable LocalDate day) {
    if (role == FileRole.NOTICE) {
      return home.memos();
    }
    if (day == null
        || day.toString().length() != "2021-02-16".length()
        || !FileRole.OF_A_DAY.contains(role)) {
      throw new WrongUseException("say which day the file is for, and what kind of file it is");
    }
    return home.input(day).resolve(role.folder());
  }

  private void dropForgotten() throws IOException {
    Instant oldest = clock.instant().minus(LONGEST_WAIT);
    waiting.values().removeIf(upload -> upload.at().isBefore(oldest));
    for (Path file : Disk.list(folder)) {
      if (file.toFile().lastModified() < oldest.toEpochMilli()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
