package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.exdate.domain.calendar.Calendars;
import org.exdate.domain.contract.FuturesProducts;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.ingest.feed.source.SourceSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DayReferencesTest {
  @TempDir Path folder;

  private final Map<InputFile, FileRole> day = new LinkedHashMap<>();

  private InputFile file(FileRole role, String text) throws IOException {
    String name = "file" + (day.size() + 1);
    var file =
        new InputFile(Files.writeString(folder.resolve(name), text), name, SourceSettings.DEFAULT);
    day.put(file, role);
    return file;
  }

  private ReadResult read(InputFile file) {
    Feeds feeds =
        new Feeds(
                Calendars.standard(),
                Map.of("000000BB2", "MAPPED"),
                FuturesProducts.STANDARD,
                LocalDate.of(2021, 2, 16))
            .among(day);
    var read = new ReadResult();
    read.readings.add(
        day.get(file) == FileRole.ACTIVITY
            ? feeds.readActivity(file, read)
            : feeds.readPositions(file, Slice.WHOLE, read));
    return read;
  }

  @Test
  void anIdentifierTakesTheNameThatTheOtherSideKnows() throws IOException {
    InputFile broker =
        file(
            FileRole.BROKER,
            "symbol,quantity\nNL0000000001,1\nUS000000AA11,2\nUS000000BB22,3\nUS0378331005,4\nNL0000000002,5\n");
    InputFile clearing =
        file(
            FileRole.CLEARING,
            "symbol,isin,cusip,quantity\nABC,NL0000000001,,1\nXYZ,,000000AA1,2\nMAPPED,,,3\n37833100,,,4\n,NL0000000002,,5\n");
    assertThat(read(broker).rows())
        .containsExactly("|ABC|1", "|XYZ|2", "|MAPPED|3", "|037833100|4", "|NL0000000002|5")
        .isEqualTo(read(clearing).rows());
  }

  @Test
  void aBrokersStatementNamesTheClearersIdentifier() throws IOException {
    file(
        FileRole.BROKER,
        "<FlexQueryResponse><OpenPosition assetCategory='STK' symbol='ABC' isin='US000000AA11' position='1'/></FlexQueryResponse>");
    assertThat(read(file(FileRole.CLEARING, "cusip,quantity\n000000AA1,1\n")).rows())
        .containsExactly("|ABC|1");
  }

  @Test
  void anIdentifierBesideTwoTickersIsNotGuessed() throws IOException {
    file(FileRole.CLEARING, "symbol,isin,quantity\nABC,NL0000000001,1\nABD,NL0000000001,1\n");
    assertThat(read(file(FileRole.BROKER, "isin,quantity\nNL0000000001,2\n")).rejected)
        .containsExactly(
            "file2:2: symbol \"NL0000000001\" stands beside several tickers (ABC, ABD); map it to one under \"symbols\"");
  }

  @Test
  void aTradeCountsOnceInOneFileOrTwo() throws IOException {
    InputFile first =
        file(
            FileRole.ACTIVITY,
            "trade id,symbol,quantity\nT1,ABC,5\nT2,ABC,5\nT1,ABC,5\n,ABC,1\n,ABC,1\n");
    InputFile second = file(FileRole.ACTIVITY, "trade id,symbol,quantity\nT2,ABC,5\nT1,XYZ,-5\n");
    assertThat(read(first).rows()).containsExactly("|ABC|5", "|ABC|5", "|ABC|1", "|ABC|1");
    assertThat(read(first).rejected)
        .containsExactly(
            "file1:4: trade_id \"T1\" repeats the trade at file1:2, which counts once");
    assertThat(read(second).rejected)
        .containsExactly(
            "file2:2: trade_id \"T2\" repeats the trade at file1:3, which counts once");
    assertThat(read(second).rows()).containsExactly("|XYZ|-5");
    assertThat(read(second).warnings())
        .containsExactly(
            "file2:3: the trade id \"T1\" also stands at file1:2, on other terms; both rows count");
  }

  @Test
  void aCancelledOrderIsNoActivity() throws IOException {
    assertThat(
            read(file(
                    FileRole.ACTIVITY,
                    "symbol,quantity,status\nABC,5,Filled\nXYZ,7,Cancelled\nXYZ,8,Expired\n"))
                .rows())
        .containsExactly("|ABC|5");
  }
}
