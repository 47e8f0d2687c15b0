package org.exdate.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The program under test, started through its launcher as a user starts it. */
record Exdate(Path launcher, String jvmOptions) {

  /** A run in a home that has only its input: no archive, no database and no notice read yet. */
  Contender firstRun(String name, Home home, Book book) {
    return run(name, home, book, home::forget);
  }

  /** A run of the book's day, which must report exactly the planted breaks. */
  Contender run(String name, Home home, Book book, Step prepare) {
    return command(
        name,
        prepare,
        () -> PlantedBreaks.check(book, home.exceptions(Book.DAY)),
        "run",
        "--date",
        Book.DAY.toString(),
        "--home",
        home.folder().toString());
  }

  Contender command(String name, Step prepare, Step check, String... arguments) {
    List<String> command =
        Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList();
    return new Contender(name, command, Map.of("EXDATE_OPTS", jvmOptions), prepare, check);
  }
}
