package org.exdate.store.home;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.HomeBusyException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/**
 * The right to change a home, or to append to its journal: a lock on a file, and one in the
 * database if that is on a server. Both are taken back when the process ends, however it ends.
 */
public final class HomeLock implements Closeable {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  /**
   * Closing any channel on a file frees the whole process's lock on it, so only one thread may open
   * each.
   */
  private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

  public enum Scope {
    /** Held for a whole run, audit or rebuild. */
    HOME("lock", 0x65786461, 100),
    /** Held for a moment. Whoever needs both takes the home's first. */
    JOURNAL("journal.lock", 0x6578646a, 10),
    /** Held for a moment, and with no other. */
    USERS("users.lock", 0x65786475, 10);

    private final String fileName;

    /** The first half of the advisory lock's key: "exda", "exdj" or "exdu" in ASCII. */
    private final int serverKey;

    private final int pollMillis;

    Scope(String fileName, int serverKey, int pollMillis) {
      this.fileName = fileName;
      this.serverKey = serverKey;
      this.pollMillis = pollMillis;
    }
  }

  private final Path file;
  private boolean openHere;
  private @Nullable FileChannel channel;
  private boolean hasFile;
  private @Nullable ServerLock onServer;

  private HomeLock(Path file) {
    this.file = file;
  }

  /** Waits a minute for it, and then throws {@link HomeBusyException}. */
  public static HomeLock await(
      Home home, Scope scope, Optional<DatabaseSettings> server, Runnable onWaiting)
      throws IOException {
    return take(home, scope, server, LONGEST_WAIT, onWaiting)
        .orElseThrow(
            () ->
                new HomeBusyException(
                    "another Exdate command is still running in "
                        + home.root()
                        + "; try again when it has finished"));
  }

  /** Empty if another command holds it. */
  public static Optional<HomeLock> tryTake(
      Home home, Scope scope, Optional<DatabaseSettings> server) throws IOException {
    return take(home, scope, server, Duration.ZERO, () -> {});
  }

  private static Optional<HomeLock> take(
      Home home,
      Scope scope,
      Optional<DatabaseSettings> server,
      Duration longest,
      Runnable onWaiting)
      throws IOException {
    var lock =
        new HomeLock(Files.createDirectories(home.data()).toRealPath().resolve(scope.fileName));
    boolean taken = false;
    try {
      if (server.isPresent()) {
        lock.onServer = new ServerLock(new PostgresServer(server.get()), scope.serverKey);
      }
      taken = lock.poll(longest, scope.pollMillis, onWaiting);
      return taken ? Optional.of(lock) : Optional.empty();
    } finally {
      if (!taken) {
        lock.close();
      }
    }
  }

  private boolean poll(Duration longest, int pollMillis, Runnable onWaiting) throws IOException {
    try {
      for (long waited = 0; !tryOnce(); waited += pollMillis) {
        if (waited >= longest.toMillis()) {
          return false;
        }
        if (waited == 0) {
          onWaiting.run();
        }
        Thread.sleep(pollMillis);
      }
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private boolean tryOnce() throws IOException {
    openHere = openHere || OPEN_HERE.add(file);
    if (!openHere) {
      return false;
    }
    if (channel == null) {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
    hasFile = hasFile || channel.tryLock() != null;
    return hasFile && (onServer == null || onServer.tryTake());
  }

  /** False once the connection to the server is lost: another host may have the home by now. */
  public boolean isHeld() {
    return onServer == null || onServer.isHeld();
  }

  /** Call before changing what another holder of the lock would change too. */
  public void confirm() {
    if (onServer != null && !onServer.isHeld()) {
      throw new CannotFinishException(
          "the connection to the database "
              + onServer.serverName()
              + " was lost, and with it the lock on this home; run the command again");
    }
  }

  @Override
  public void close() throws IOException {
    try (FileChannel opened = channel) {
      if (onServer != null) {
        onServer.close();
      }
    } finally {
      if (openHere) {
        openHere = false;
        OPEN_HERE.remove(file);
      }
    }
  }
}
