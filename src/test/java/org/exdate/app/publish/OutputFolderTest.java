package org.exdate.app.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.support.io.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path output;

  @Test
  void publishingReplacesTheResultsAndKeepsPeoplesFiles() throws IOException {
    write("2021-03-01/summary.json", "old");
    write("2021-03-01/mine/letter.txt", "kept");
    var folder = new OutputFolder(output.resolve("2021-03-01"));

    Files.writeString(folder.startDraft().resolve("summary.json"), "new");
    folder.publish();

    assertThat(output.resolve("2021-03-01/summary.json")).hasContent("new");
    assertThat(output.resolve("2021-03-01/mine/letter.txt")).hasContent("kept");
    assertThat(Disk.list(output)).containsExactly(output.resolve("2021-03-01"));
  }

  @Test
  void aCrashBetweenTwoRenamesGivesTheOldFolderBack() throws IOException {
    write(".2021-03-01.old/summary.json", "old");
    write(".2021-03-01.new/summary.json", "new");

    OutputFolder.recover(output);

    assertThat(output.resolve("2021-03-01/summary.json")).hasContent("old");
    assertThat(Disk.list(output)).containsExactly(output.resolve("2021-03-01"));
  }

  @Test
  void aCrashAfterBothKeepsTheNewFolder() throws IOException {
    write(".2021-03-01.old/summary.json", "old");
    write("2021-03-01/summary.json", "new");

    OutputFolder.recover(output);

    assertThat(output.resolve("2021-03-01/summary.json")).hasContent("new");
    assertThat(Disk.list(output)).containsExactly(output.resolve("2021-03-01"));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(output.resolve(name).getParent());
    Files.writeString(output.resolve(name), text);
  }
}
