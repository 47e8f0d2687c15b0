package org.exdate.app.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;

/** Finds the files under input/. */
public final class InputFolders {
  private static final int MAX_DEPTH = 30;

  private final Home home;

  public InputFolders(Home home) {
    this.home = home;
  }

  public record Found(FileRole role, Path path, String name, String pathWithinDay) {
    DayFile hashed(String sha256, long bytes) {
      return new DayFile(role, name, pathWithinDay, sha256, bytes);
    }
  }

  /** The days that have a folder, oldest first. */
  public List<LocalDate> days() throws IOException {
    return Disk.list(home.input()).stream()
        .filter(Files::isDirectory)
        .flatMap(folder -> dayOf(folder).stream())
        .toList();
  }

  /** What lies in input/ and is never read, such as a misnamed day or a misplaced notice. */
  public List<String> unread() throws IOException {
    return Disk.list(home.input()).stream()
        .filter(
            entry ->
                !Home.isPassedOver(entry)
                    && !entry.equals(home.memos())
                    && !holdsDividends(entry)
                    && !(Files.isDirectory(entry) && dayOf(entry).isPresent()))
        .map(home::name)
        .toList();
  }

  private static boolean holdsDividends(Path file) {
    return file.getFileName().toString().toLowerCase(Locale.ROOT).startsWith("dividends.");
  }

  private static Optional<LocalDate> dayOf(Path folder) {
    try {
      return Optional.of(LocalDate.parse(folder.getFileName().toString()));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public List<Found> ofDay(LocalDate day, InputOverrides overrides) throws IOException {
    var found = new ArrayList<Found>();
    for (FileRole role : FileRole.OF_A_DAY) {
      found.addAll(find(role, overrides, home.input(day).resolve(role.folder())));
    }
    return found;
  }

  /** What lies in a day's folder, outside the folders that are read. */
  List<Path> strays(LocalDate day) throws IOException {
    List<Path> read =
        FileRole.OF_A_DAY.stream().map(role -> home.input(day).resolve(role.folder())).toList();
    return Disk.list(home.input(day)).stream()
        .filter(entry -> !Home.isPassedOver(entry) && !read.contains(entry))
        .toList();
  }

  List<Found> dividends() throws IOException {
    return Disk.list(home.input()).stream()
        .filter(file -> !Home.isPassedOver(file) && holdsDividends(file))
        .map(
            file ->
                new Found(FileRole.DIVIDENDS, file, home.name(file), file.getFileName().toString()))
        .toList();
  }

  List<Found> notices(InputOverrides overrides) throws IOException {
    return find(FileRole.NOTICE, overrides, home.memos());
  }

  private List<Found> find(FileRole role, InputOverrides overrides, Path usual) throws IOException {
    var found = new ArrayList<Found>();
    for (Path place : overrides.of(role).isEmpty() ? List.of(usual) : overrides.of(role)) {
      if (!Files.exists(place) && !place.equals(usual)) {
        throw new CannotFinishException(place + ": no such file or folder");
      }
      for (Path file : filesUnder(place)) {
        Path within = file.equals(place) ? file.getFileName() : place.relativize(file);
        found.add(
            new Found(
                role,
                file,
                home.name(file),
                role.folder() + "/" + within.toString().replace(File.separatorChar, '/')));
      }
    }
    return found;
  }

  private static List<Path> filesUnder(Path place) throws IOException {
    var files = new ArrayList<Path>();
    if (Files.exists(place)) {
      Files.walkFileTree(
          place,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          MAX_DEPTH,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return !folder.equals(place) && Home.isPassedOver(folder)
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (file.equals(place) || !Home.isPassedOver(file)) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }
          });
    }
    Collections.sort(files);
    return files;
  }
}
