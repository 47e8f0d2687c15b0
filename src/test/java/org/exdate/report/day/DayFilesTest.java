package org.exdate.report.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.terms.Adjustment;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DayFilesTest {
  @TempDir Path folder;

  @Test
  void writesEveryFileAndNothingElse() throws IOException {
    new Reports().writeTo(folder);

    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(DayFiles.NAMES);
    assertThat(folder.resolve("problems.csv")).hasContent("kind,file,line,message,blocking");
  }

  @Test
  void csvFilesHoldPlainValuesAndLeaveMissingOnesEmpty() throws IOException {
    Reports report =
        Reports.of(
            Reports.listed(
                "E1", "007", new ReviewState(BreakStatus.ACCEPTED, "desk-4", "Late, \"big\"")));
    report.adjustments = () -> Stream.of(Reports.adjustment("007"));

    report.valuations = () -> Stream.of(Reports.valuation("007"));
    report.writeTo(folder);

    assertThat(folder.resolve("exceptions.csv"))
        .hasContent(
            """
        id,cause,account,symbol,expiry,put_call,strike,broker_quantity,clearing_quantity,difference,notice,explanation,\
        broker_source,clearing_source,broker_account,broker_symbol,broker_strike,fix,exposure,first_seen,age,status,owner,note,currency,order_id,hint,\
        broker_name,clearing_name,carried,market,version,month
        E1,QUANTITY,007,ABC1,2021-03-19,C,12.5,-4,6,-10,,The sides differ.,\
        b.csv:2,c.csv:3,007,ABC,12.5,Book 10.,1000,2021-02-16,0,accepted,desk-4,"Late, ""big""\",USD,,,,,no,,,
        """);
    assertThat(folder.resolve("adjustments.csv"))
        .hasContent(
            """
        account,notice,effective,old_symbol,old_strike,old_quantity,symbol,expiry,put_call,strike,quantity,multiplier,deliverable,source,old_expiry,market,version,month
        007,90001,2021-02-16,ABC,12.5,10,ABC1,2021-03-19,C,12.5,10,100,100 ABC + 20 XYZ,b.csv:2,2021-03-19,,,
        """);
    assertThat(folder.resolve("deliverables.csv"))
        .hasContent(
            """
        account,symbol,expiry,put_call,strike,component,per_contract,quantity,allocation_percent,delayed,provisional,cusip,notice,market,version,month
        007,ABC1,2021-03-19,C,12.5,XYZ,20,-200,10,yes,yes,000000AA1,90001,,,
        """);
    assertThat(folder.resolve("valuations.csv"))
        .hasContent(
            """
        account,symbol,expiry,put_call,strike,quantity,underlying_price,exercise_amount,intrinsic_value,reference_price,\
        variation_margin,dividend_total,notice,remark,equalisation_per_contract,equalisation,market,version,month
        007,ABC1,2021-03-19,C,12.5,10,,1250,,,,,90001,No price for XYZ.,,,,,
        """);
  }

  @Test
  void summaryJsonHasTheTotalsAndNoRunId() throws IOException {
    var report = new Reports();
    report.complete = false;
    report.writeTo(folder);

    JsonNode json = JsonMapper.shared().readTree(folder.resolve("summary.json"));

    assertThat(json.toString())
        .isEqualTo(
            """
        {"date":"2021-02-16","status":"incomplete","broker_rows":120,"clearing_rows":110,"activity_rows":3,"rejected_rows":1,\
        "adjusted_rows":12,"expired_rows":2,"matched":97,"within_tolerance":0,"exceptions":0,"digest":"DIGEST","signed_by":"","sources":[]}"""
                .replace("DIGEST", Reports.DIGEST));
  }

  @Test
  void pageKeepsUsersTextAsTextAndLoadsNothing() throws IOException {
    String account = "<b>&\"</td><script>x()</script>";
    Reports report = Reports.of(Reports.listed("E1", account, ReviewState.NONE));
    report.trend = List.of(Reports.totals(Reports.DAY.minusDays(4), 999_999, 1));

    Document page = page(report);

    assertThat(page.select("#exceptions td").eachText()).contains(account, "1,000.00");
    assertThat(page.select("b, [src], [href]")).isEmpty();
    assertThat(page.select("script")).hasSize(1);
    assertThat(page.select(".trend small").eachText())
        .containsExactly("02-12", "99.99%", "02-16", "98.97%");
  }

  @Test
  void pageOfAHugeDaySaysWhatItLeavesOut() throws IOException {
    var report = new Reports();
    report.breaks = Collections.nCopies(2_001, Reports.listed("E1", "A", ReviewState.NONE));

    Document page = page(report);

    assertThat(page.select("#exceptions tbody tr")).hasSize(2_000);
    assertThat(page.select("#exceptions .remark").text()).startsWith("The 2,000 largest of 2,001");
  }

  @Test
  void failureOfAnyFileIsThrownOnceEveryThreadHasEnded() throws IOException {
    for (String name : DayFiles.NAMES) {
      Path day = Files.createDirectories(folder.resolve("with-" + name).resolve(name)).getParent();

      assertThatThrownBy(() -> new Reports().writeTo(day))
          .isInstanceOf(IOException.class)
          .hasMessageContaining(name);
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("exdate-report"));
  }

  @Test
  void rowsThatFailHalfWayAreClosedAndFailTheDay() {
    var closed = new AtomicBoolean();
    var report = new Reports();
    report.adjustments =
        () ->
            Stream.<Adjustment>generate(
                    () -> {
                      throw new UncheckedIOException(new IOException("gone"));
                    })
                .onClose(() -> closed.set(true));

    assertThatThrownBy(() -> report.writeTo(folder))
        .isInstanceOf(IOException.class)
        .hasMessage("gone");
    assertThat(closed).isTrue();
  }

  private Document page(Reports report) throws IOException {
    report.writeTo(folder);
    return Jsoup.parse(folder.resolve("summary.html"));
  }
}
