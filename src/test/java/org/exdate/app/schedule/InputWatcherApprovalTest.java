package org.exdate.app.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.settings.Settings;
import org.exdate.domain.decision.Actor;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputWatcherApprovalTest {
  @Test
  void anApprovalWakesTheSchedulerThoughNoFileChanges(@TempDir Path folder) throws IOException {
    var home = new Home(folder);
    Files.writeString(
        Files.createDirectories(home.memos()).resolve("n.yml"),
        "notice: 1\nmarket: OCC\neffective: 2026-06-10\nclasses: [{symbol: ABC, new_symbol: ABD}]\n");
    var watcher = new InputWatcher(home, Clock.systemUTC());
    LocalDate day = LocalDate.of(2026, 6, 10);
    String before = watcher.fingerprint(day, Duration.ZERO);
    assertThat(watcher.fingerprint(day, Duration.ZERO)).isEqualTo(before);

    new NoticeApprovalService(home, Settings.load(home), Clock.systemUTC())
        .approve("1", "", Actor.byCommand("ann"), "");
    assertThat(watcher.fingerprint(day, Duration.ZERO)).isNotEqualTo(before);
  }
}
