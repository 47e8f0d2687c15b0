package org.exdate.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import org.exdate.settings.Home;

/**
 * The right to change a home. The operating system takes it back when the process ends, however it
 * ends.
 */
public final class HomeLock implements Closeable {
  private static final long POLL_MILLIS = 100;

  private final FileChannel channel;

  private HomeLock(FileChannel channel) {
    this.channel = channel;
  }

  /** Empty if another command still holds it after that long. */
  public static Optional<HomeLock> take(Home home, Duration patience, Runnable onWaiting)
      throws IOException {
    Path file = Files.createDirectories(home.data()).resolve("lock");
    var lock =
        new HomeLock(FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    try {
      for (long waited = 0; !lock.tryTake(); waited += POLL_MILLIS) {
        if (waited >= patience.toMillis()) {
          lock.close();
          return Optional.empty();
        }
        if (waited == 0) {
          onWaiting.run();
        }
        Thread.sleep(POLL_MILLIS);
      }
      return Optional.of(lock);
    } catch (InterruptedException e) {
      lock.close();
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  private boolean tryTake() throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
