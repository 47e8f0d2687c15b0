package org.exdate.store.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.StoredNotice;
import org.exdate.ingest.notice.AnyNotice;
import org.exdate.support.io.Home;
import org.exdate.support.io.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticeArchiveTest {
  @TempDir Path folder;

  private static Notice notice(int number) {
    return AnyNotice.draw(new Random(number)).in("input/memos/" + number + ".txt").notice();
  }

  private static String put(Archive archive, int count) throws IOException {
    List<Notice> notices = IntStream.range(0, count).mapToObj(NoticeArchiveTest::notice).toList();
    List<DayFile> files =
        notices.stream()
            .map(notice -> new DayFile(FileRole.NOTICE, notice.file(), "", "0".repeat(64), 1))
            .toList();
    return new NoticeArchive(archive).put(files, notices);
  }

  @Property(seed = "12")
  void termsComeBackAsTheyWereRead(@ForAll int number) throws IOException {
    byte[] json = Json.write(StoredNotice.of(notice(number)));
    Notice back = Json.read(json, StoredNotice.class).toNotice();

    assertThat(back).isEqualTo(notice(number));
    assertThat(Json.write(StoredNotice.of(back))).isEqualTo(json);
  }

  @Test
  void oneMoreNoticeStoresItsTermsOnePageAndTheIndex() throws IOException {
    var archive = new Archive(new Home(folder));
    String first = put(archive, 150);
    int before = archive.contents().size();

    String second = put(archive, 151);

    assertThat(archive.contents()).hasSize(before + 3);
    assertThat(new NoticeArchive(archive).terms(first)).hasSize(150).doesNotContain(notice(150));
    assertThat(new NoticeArchive(archive).terms(second))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(0, 150).mapToObj(NoticeArchiveTest::notice).toList());
  }
}
