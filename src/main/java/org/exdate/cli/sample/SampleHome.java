package org.exdate.cli.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.WrongUseException;

/** Writes the sample. The build packs its files from the checkout, where they exist once. */
public final class SampleHome {
  private SampleHome() {}

  /**
   * Writes the files that the home does not have yet, and returns them.
   *
   * @throws WrongUseException before anything is written, if something else stands in a file's
   *     place
   */
  public static List<Path> writeTo(Path home) {
    try {
      var missing = new LinkedHashMap<Path, byte[]>();
      for (String name : new String(packed("index.txt"), UTF_8).lines().toList()) {
        Path file = home.resolve(name);
        byte[] content = packed(name);
        if (isMissing(file, content)) {
          missing.put(file, content);
        }
      }
      for (Map.Entry<Path, byte[]> file : missing.entrySet()) {
        Files.createDirectories(requireNonNull(file.getKey().getParent()));
        Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
      return List.copyOf(missing.keySet());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isMissing(Path file, byte[] content) throws IOException {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      if (!holds(file, content)) {
        throw inTheWay(file, "differs from the sample's");
      }
      return false;
    }
    for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
        throw inTheWay(folder, "is not a folder");
      }
    }
    return true;
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }

  private static WrongUseException inTheWay(Path path, String reason) {
    return new WrongUseException(
        path
            + " exists and "
            + reason
            + ", so nothing was written; move it away, or name a new folder");
  }

  private static byte[] packed(String name) throws IOException {
    try (InputStream in = SampleHome.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new CannotFinishException(
            "the sample's "
                + name
                + " was missing when this program was built; restore it and build again");
      }
      return in.readAllBytes();
    }
  }
}
