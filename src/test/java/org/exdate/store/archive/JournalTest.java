package org.exdate.store.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.decision.Actor;
import org.exdate.support.io.Home;
import org.exdate.support.io.IoTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  @TempDir Path folder;

  private Journal open() {
    return new Journal(new Archive(new Home(folder)));
  }

  private static void note(Journal journal, String text) throws IOException {
    try (LockedJournal locked = journal.lock(Optional.empty())) {
      locked.append(
          new JournalEvent.NotesGiven(
              Instant.EPOCH,
              Actor.byCommand("analyst"),
              List.of(new Note("X1", "", null, null, text)),
              null));
    }
  }

  private static List<String> texts(Journal journal) throws IOException {
    return journal.readSound().notes("X1").stream().map(given -> given.note().text()).toList();
  }

  @Test
  void writersAndReadersSideBySideLoseNothingAndSeeNoDamage() throws IOException {
    Journal shared = open();
    IoTask[] writers =
        IntStream.range(0, 4)
            .<IoTask>mapToObj(
                writer ->
                    () -> {
                      Journal journal = writer < 2 ? shared : open();
                      for (int count = 0; count < 15; count++) {
                        note(journal, writer + "/" + count);
                        assertThat(texts(open())).contains(writer + "/" + count);
                      }
                    })
            .toArray(IoTask[]::new);
    IoTask.sideBySide(writers);
    assertThat(texts(shared)).hasSize(60).doesNotHaveDuplicates();
  }

  @Test
  void aReaderThatStaysOpenFollowsARestoredJournal() throws IOException {
    Journal reader = open();
    note(open(), "first");
    Path file = folder.resolve("data/archive/journal.log");
    Path head = file.resolveSibling("journal.head");
    byte[] oldLines = Files.readAllBytes(file);
    byte[] oldHead = Files.readAllBytes(head);
    note(open(), "lost");
    assertThat(texts(reader)).containsExactly("first", "lost");

    Files.write(file, oldLines);
    Files.write(head, oldHead);
    note(open(), "given after the restore");
    assertThat(texts(reader)).containsExactly("first", "given after the restore");
  }
}
