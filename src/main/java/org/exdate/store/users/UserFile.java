package org.exdate.store.users;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.exdate.domain.user.User;
import org.exdate.store.home.HomeLock;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Json;
import org.jspecify.annotations.Nullable;

/** data/users.json. It is apart from the database, which a rebuild or an upgrade throws away. */
public final class UserFile {
  private static final int FORMAT = 1;
  private static final String NAME = "data/users.json";

  private final Home home;
  private final Path file;

  private record Stored(int format, @Nullable List<User> users) {}

  private record Versioned(int format) {}

  public UserFile(Home home) {
    this.home = home;
    file = home.root().resolve(NAME);
  }

  /** The users as they are now. It takes no lock. */
  public List<User> read() throws IOException {
    byte[] json;
    try {
      json = Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      return List.of();
    }
    try {
      int format = Json.read(json, Versioned.class).format();
      if (format > FORMAT) {
        throw new CannotFinishException(
            NAME + ": format " + format + " was written by a newer Exdate; use that version");
      }
      List<User> users = Json.read(json, Stored.class).users();
      if (users == null) {
        throw new IOException("it lists no users");
      }
      return users;
    } catch (IOException e) {
      throw new CannotFinishException(
          NAME + " is damaged; restore it from a backup, or remove it and add the users again", e);
    }
  }

  /**
   * No other change can come between the reading and the writing. Returns once it is on the disk.
   */
  @SuppressWarnings("try")
  public void change(Consumer<List<User>> edit) throws IOException {
    try (HomeLock lock = HomeLock.await(home, HomeLock.Scope.USERS, Optional.empty(), () -> {})) {
      var users = new ArrayList<>(read());
      edit.accept(users);
      Path draft = file.resolveSibling(".users.json.tmp");
      Files.deleteIfExists(draft);
      if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createFile(
            draft,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      }
      Files.write(draft, Json.write(new Stored(FORMAT, users)));
      Disk.sync(draft);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      Disk.sync(home.data());
    }
  }
}
