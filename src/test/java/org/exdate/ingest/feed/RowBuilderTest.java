package org.exdate.ingest.feed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowBuilderTest {
  private static final String HEADER = "account,symbol,expiry,put_call,strike,quantity\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,ABC,2021-02-30,P,11,1|expiry \"2021-02-30\" is not a date",
        "A,ABC,44274,P,11,1|expiry \"44274\" is not a date; if it is a spreadsheet's count of days, format the column as dates",
        "A,ABC,2021-03-19,C,,1|the option has no strike",
        "A,ABC,,C,5,1|the option has no expiry",
        "A,ABC,2021-03-19,,5,1|strike \"5\" is given, but put_call is missing",
        "A,ABC,2021-03-19,X,5,1|put_call \"X\" is neither put nor call",
        "A,ABC,2021-03-19,C,-5,1|strike \"-5\" is negative; if the option is on a future, state its market",
        "A,,,,,1|the symbol is missing",
        "A,ABC,,,,|the quantity is missing",
        "A,#N/A,,,,1|symbol \"#N/A\" is neither a root nor a contract in a known spelling",
        "A,ABC 210319X00011000,,,,1|symbol \"ABC 210319X00011000\" is neither a root nor a contract in a known spelling",
        "A,ABC210319C00011000,,P,,1|put_call \"P\" contradicts the symbol \"ABC210319C00011000\"",
        "A,ABC210319C00011000,,,12,1|strike \"12\" contradicts the symbol \"ABC210319C00011000\"",
        "A,ABC210319C00011000,2021-04,,,1|expiry \"2021-04\" contradicts the symbol \"ABC210319C00011000\"",
        "1.23457E+11,ABC,,,,1|account \"1.23457E+11\" has lost digits in a spreadsheet; export it as text",
        "A,ABC,,,,1,020|the row has 7 cells where the header has 6: \"A ABC 1 020\"",
        "A,ABC,2021-03-19|the row has 3 cells where the header has 6: \"A ABC 2021-03-19\""
      })
  void rejectsABadRowWithItsLineAndReadsTheRest(String row, String why) {
    ReadResult read = ReadResult.of(HEADER + row + "\nA,XYZ,,,,1\n");
    assertThat(read.rejected).containsExactly("book:2: " + why);
    assertThat(read.rows()).containsExactly("A|XYZ|1");
    assertThat(read.reading().rows()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "007,NA,,,,0.1|007/NA/0.1",
        "=\"007\",true,N/A,--,0,1|007/TRUE/1",
        "A,XY6,2021-03-19,FUT,0,1|A/XY6 2021-03-19/1",
        "A,ABC210305C00011000,2021-03,call,11.0,1|A/ABC 2021-03-05 C 11/1",
        "A,ABC140118C00011000,2014-01-17,,,1|A/ABC 2014-01-17 C 11/1",
        ",brk.b,,,,1|000123/BRKB/1"
      })
  void accepts(String row, String position) {
    assertThat(ReadResult.of(HEADER + row, "account: 000123").rows())
        .containsExactly(position.replace('/', '|'));
  }

  @ParameterizedTest
  @CsvSource({
    "XAMS,USD,market: OCC,EURONEXT",
    "Euronext Brussels,'','',EURONEXT",
    "cboe,EUR,'',OCC",
    "XEUR,EUR,'',EUREX",
    "LSE,GBP,'',XLON",
    "XWBO,EUR,'',XWBO",
    "'',EUR,market: OCC,OCC",
    "'',usd,'',IN_USD",
    "'',EUR,'',IN_EUR",
    "'','','',UNKNOWN",
    "SMART,USD,'',IN_USD"
  })
  void theMarketComesFromTheColumnThenTheSourceThenTheCurrency(
      String market, String currency, String settings, String venue) {
    ReadResult read =
        ReadResult.of(
            "symbol,quantity,market,currency\nABC,1," + market + "," + currency, settings);
    assertThat(read.positions).extracting(Position::venue).containsExactly(Venue.parse(venue));
    assertThat(read.warnings()).hasSize(market.equals("SMART") ? 1 : 0);
  }

  @Test
  void aSideSignsTheQuantity() {
    ReadResult read =
        ReadResult.of(
            "symbol,Long/Short,quantity\nA,Short,7\nB,S,-7\nC,Long,2\nD,Long,-2\nE,up,1\n");
    assertThat(read.rows()).containsExactly("|A|-7", "|B|-7", "|C|2");
    assertThat(read.rejected)
        .containsExactly(
            "book:5: side \"Long\" contradicts the quantity -2",
            "book:6: side \"up\" is neither long nor short");
  }

  @Test
  void longAndShortMustAgreeWithTheNet() {
    ReadResult read = ReadResult.of("symbol,long,short,quantity\nA,10,4,6\nB,,-4,\nC,10,4,14\n");
    assertThat(read.rows()).containsExactly("|A|6", "|B|-4");
    assertThat(read.positions.get(0).quantity().longs()).isEqualTo("10");
    assertThat(read.rejected).containsExactly("book:4: quantity \"14\" is not long minus short, 6");
  }

  @Test
  void inActivityLongAndShortAreSignedChanges() {
    var read = new ReadResult();
    ReadResult.withFile(
        "Date,symbol,long,short\n2021-02-16,A,-1,-4\n".getBytes(UTF_8),
        "",
        file -> ReadResult.FEEDS.readActivity(file, read));
    assertThat(read.rows()).containsExactly("|A|3");
    assertThat(read.positions.get(0).tradeDate()).isEqualTo("2021-02-16");
  }
}
