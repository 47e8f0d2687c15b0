package org.exdate.ingest.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.ingest.notice.EuronextFixtures.reasons;
import static org.exdate.ingest.notice.EuronextFixtures.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.ingest.notice.cache.CacheFile;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeLibraryTest {
  @TempDir Path folder;

  private NoticeFile file(String name, String text) throws IOException {
    Path path = Files.writeString(folder.resolve(name), text);
    return new NoticeFile("input/memos/" + name, Sha256.of(path), path);
  }

  private List<Notice> read(String build, NoticeFile... files) {
    return new NoticeLibrary(folder.resolve("cache"), build).read(List.of(files));
  }

  @Test
  void finalNoticeReplacesTheFirst() throws IOException {
    assertThat(read("1", file("a.txt", text("rights-final")), file("b.txt", text("rights-first"))))
        .extracting(notice -> notice.number() + " " + notice.status())
        .containsExactly("CA240318DE superseded", "CA240328DE2 ready");
  }

  @Test
  void oneBuildReadsAFileOnceAndAnotherReadsItAgain() throws IOException {
    NoticeFile sound = file("a.txt", text("split"));
    NoticeFile damaged = file("b.txt", text("bonus").replace("every 10", "every 20"));
    List<Notice> first = read("1", sound, damaged);
    Files.delete(sound.content());
    Files.delete(damaged.content());

    assertThat(read("1", sound, damaged)).isEqualTo(first);
    assertThat(reasons(read("2", sound).get(0)))
        .singleElement()
        .asString()
        .endsWith("no such file or folder");
  }

  @Test
  void cachedNoticeTakesTheNameOfItsFile() throws IOException {
    read("1", file("old.txt", "Soup at noon."));

    assertThat(read("1", file("new.txt", "Soup at noon.")))
        .extracting(Notice::number)
        .containsExactly("new.txt");
  }

  @Test
  void fileThatChangedAfterItWasHashedIsNotRemembered() throws IOException {
    NoticeFile file = file("a.txt", text("split"));
    Files.writeString(file.content(), "Half a");
    read("1", file);
    Files.writeString(file.content(), text("split"));

    assertThat(read("1", file)).extracting(Notice::status).containsExactly(NoticeStatus.READY);
  }

  @Test
  void damagedCacheIsReadAgainAndMended() throws IOException {
    NoticeFile file = file("a.txt", text("bonus"));
    List<Notice> first = read("1", file);
    Path cache = Disk.list(folder.resolve("cache")).get(0);
    byte[] sound = Files.readAllBytes(cache);
    for (int at = 0; at < sound.length; at += 23) {
      byte[] flipped = sound.clone();
      flipped[at] ^= 1;
      for (byte[] damaged : List.of(flipped, Arrays.copyOf(sound, at))) {
        Files.write(cache, damaged);

        assertThat(read("1", file)).isEqualTo(first);
        assertThat(cache).hasBinaryContent(sound);
      }
    }
  }

  @Test
  void cacheThatCannotBeWrittenStopsNothing() throws IOException {
    Files.writeString(folder.resolve("cache"), "a file stands here");

    assertThat(read("1", file("a.txt", text("split"))))
        .extracting(Notice::status)
        .containsExactly(NoticeStatus.READY);
  }

  @Test
  void cacheKeepsEveryField() {
    var random = new Random(51);
    var entries = new HashMap<String, List<ParsedNotice>>();
    for (int i = 0; i < 300; i++) {
      entries.put("key" + i, List.of(AnyNotice.draw(random), AnyNotice.draw(random)));
    }
    new CacheFile(folder, "1").save(entries);

    assertThat(new CacheFile(folder, "1").load()).isEqualTo(entries);
  }
}
