package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a new user sees. The expected rows are the breaks planted in input/, and the notices'
 * figures.
 */
class SampleTest {
  private static TestHome home;

  @BeforeAll
  static void runTheSample(@TempDir Path folder) {
    home = new TestHome(folder);
    home.exdate("init", folder.toString());
    home.exdate("run");
  }

  private static List<String> breaks(String day) {
    return home.rows(day, "exceptions.csv", "cause", "account", "symbol", "strike", "difference");
  }

  @Test
  void danaherLeavesOnlyThePlantedBreaks() {
    assertThat(breaks("2016-07-05"))
        .containsExactlyInAnyOrder(
            "QUANTITY,GROWTH,DHR1,105,5",
            "SIDE_REVERSED,HEDGE,XOM,90,36",
            "MISSING_AT_BROKER,INCOME,KO,44,10");
  }

  @Test
  void ashlandLeavesOnlyThePlantedBreaks() {
    assertThat(breaks("2017-05-15"))
        .containsExactlyInAnyOrder(
            "NOT_ADJUSTED_AT_CLEARING,GROWTH,ASH,125,0",
            "WRONG_ACCOUNT,HEDGE,JPM,90,0",
            "MISSING_AT_CLEARING,HEDGE,IBM,145,9");
  }

  @Test
  void umicoreDoublesPositionsAndHalvesStrikes() {
    assertThat(
            home.rows(
                "2017-10-16",
                "adjustments.csv",
                "symbol",
                "old_quantity",
                "quantity",
                "old_strike",
                "strike"))
        .contains("UMC,20,40,68,34", "6UM,16,32,66.5,33.25", "UM6,3,6,,", "UM8,5,10,,");
    // Long 3 futures of 100 settled at 70 become 6 at 35, and a settlement of 35.40 pays 240.
    assertThat(
            home.rows(
                "2017-10-16", "valuations.csv", "symbol", "reference_price", "variation_margin"))
        .contains("UM6,35,240");
  }

  @Test
  void atEurexUmicoreDoublesSizesAndRaisesVersions() {
    assertThat(
            home.rows(
                "2017-10-16",
                "adjustments.csv",
                "symbol",
                "quantity",
                "strike",
                "version",
                "multiplier"))
        .contains("NVJ,15,35,1,200", "NVJ,-10,32,1,200", "NVJG,3,,,200");
    // 3 futures of 200 gain 0.40 on the printed reference price, as the 6 of 100 at Euronext do.
    assertThat(
            home.rows(
                "2017-10-16", "valuations.csv", "symbol", "reference_price", "variation_margin"))
        .contains("NVJG,37.5731,240");
    assertThat(breaks("2017-10-16")).hasSize(5).noneMatch(row -> row.contains("NVJ"));
  }

  @Test
  void fmcDeliversLiventShares() {
    assertThat(home.rows("2019-03-04", "adjustments.csv", "old_symbol", "symbol", "deliverable"))
        .containsOnly(
            "FMC,FMC1,100 FMC + 93 LTHM + cash in lieu of 0.04664 LTHM",
            "2FMC,2FMC1,100 FMC + 93 LTHM + cash in lieu of 0.04664 LTHM",
            "FMC1D,FMC2D,100 FMC + 93 LTHM + cash in lieu of 0.04664 LTHM");
  }

  @Test
  void aBrokerThatIsLateOnTechnipFmcIsNamed() {
    assertThat(breaks("2021-02-16"))
        .filteredOn(row -> row.contains("FTI"))
        .containsExactlyInAnyOrder(
            "QUANTITY,GROWTH,FTI1,10,20",
            "NOT_ADJUSTED_AT_BROKER,TRADING,FTI1,10,0",
            "NOT_ADJUSTED_AT_BROKER,TRADING,FTI1,11,0",
            "NOT_ADJUSTED_AT_BROKER,TRADING,FTI1,12,0");
  }

  @Test
  void aFileThatIsNoNoticeRerunsNoDay() {
    home.write("input/memos/lunch.txt", "The canteen is closed on Friday.\n");
    assertThat(home.exdate("run").out()).startsWith("Nothing to do");
  }
}
