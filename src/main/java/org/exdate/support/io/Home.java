package org.exdate.support.io;

import java.io.File;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;

/** The folder that holds one firm's settings, input, output and data. */
public record Home(Path root) {
  public static final String SETTINGS_FILE = "config/exdate.yml";

  public Home {
    root = root.toAbsolutePath().normalize();
  }

  public Path settingsFile() {
    return root.resolve(SETTINGS_FILE);
  }

  public Path jobs() {
    return root.resolve("jobs");
  }

  public Path input() {
    return root.resolve("input");
  }

  public Path input(LocalDate day) {
    return input().resolve(day.toString());
  }

  public Path memos() {
    return input().resolve("memos");
  }

  public Path output() {
    return root.resolve("output");
  }

  public Path output(LocalDate day) {
    return output().resolve(day.toString());
  }

  public Path data() {
    return root.resolve("data");
  }

  /** What can be deleted at any time, at the cost of a slower next run. */
  public Path cache() {
    return data().resolve("cache");
  }

  /** Scratch files of the command that holds the lock. */
  public Path work() {
    return data().resolve("work");
  }

  /** A path as users know it: from the home if it is inside, with forward slashes. */
  public String name(Path path) {
    Path whole = path.toAbsolutePath().normalize();
    return (whole.startsWith(root) ? root.relativize(whole) : whole)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** A path as the user can type it from where they are. */
  public static String shown(Path path) {
    return new Home(Path.of("")).name(path);
  }

  /** Hidden files, Office's lock files and unfinished uploads. */
  public static boolean isPassedOver(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.startsWith(".")
        || name.startsWith("~$")
        || name.endsWith(".part")
        || name.endsWith(".tmp")
        || name.equals("thumbs.db")
        || name.equals("desktop.ini");
  }
}
