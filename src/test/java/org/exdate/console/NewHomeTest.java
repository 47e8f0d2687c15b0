package org.exdate.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exdate.cli.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A home from before its first run, to when its first day is an old one. */
class NewHomeTest {
  @Test
  void termsWaitBeforeAnyRunAndAnOldLargeDayShowsBeforeItsBreaksAreRead(@TempDir Path root)
      throws IOException {
    var home =
        new TestHome(root)
            .write("config/exdate.yml", "controls: {four-eyes: true}\n")
            .write(
                "input/memos/split.yml",
                "notice: 70001\nmarket: OCC\neffective: 2021-03-08\nclasses: [{symbol: XYZ, position_factor: 2, strike_change: / 2}]\n");
    try (var served = new ServedHome(home)) {
      Visitor paul = served.as("paul");
      assertThat(paul.open("/close").text())
          .contains("70001", "0 of 2 approvals", "No day has been run yet");

      // The oldest is run last, so that it is never one of the two that are read ahead.
      home.day("2021-03-02", "A1,ABC,5\nB,DEF,1\n", "B,DEF,1\n")
          .day("2021-03-03", "B,DEF,1\n", "B,DEF,1\n")
          .exdate("run");
      home.day(
              "2021-03-01",
              IntStream.range(0, 3_001)
                      .mapToObj(i -> "A" + i + ",ABC,5\n")
                      .collect(Collectors.joining())
                  + "B,DEF,1\n",
              "B,DEF,1\n")
          .exdate("run");

      Visitor.Answer day = paul.open("/days/2021-03-01");
      assertThat(day.text())
          .contains("Held only at the broker 3,001 3,001", "First day 3,001")
          .doesNotContain("without an owner");
      assertThat(paul.open(day.page().select("[data-load]").attr("data-load")).text())
          .contains("3,001 without an owner", "Open 3,001");
      assertThat(paul.open("/days/2021-03-01").text()).contains("3,001 without an owner");
      assertThat(paul.open("/days/2021-03-02").text()).contains("Cleared3,000");
    }
  }
}
