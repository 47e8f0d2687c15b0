package org.exdate.ingest.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.exdate.domain.result.ReadSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule is tried on the same messages as FIX and as FIXML. */
class PositionReportsTest {
  private static final Map<String, String> TAGS =
      Map.ofEntries(
          Map.entry("RptID", "721"),
          Map.entry("ReqID", "710"),
          Map.entry("ReqTyp", "724"),
          Map.entry("Rslt", "728"),
          Map.entry("Stat", "729"),
          Map.entry("TotRpts", "727"),
          Map.entry("SetSesID", "716"),
          Map.entry("Actn", "712"),
          Map.entry("RptRefID", "714"),
          Map.entry("Acct", "1"),
          Map.entry("BizDt", "715"),
          Map.entry("Unsol", "325"),
          Map.entry("LastRptReqed", "912"));

  /**
   * Messages are parted by ";". A report is "ACCOUNT SYMBOL QUANTITY", and an acknowledgement
   * "ack"; attributes follow.
   */
  private static List<String> bothForms(String messages) {
    var fix = new StringBuilder();
    var xml = new StringBuilder("<FIXML><Batch>");
    for (String message : messages.split(";", -1)) {
      List<String> words = List.of(message.strip().split(" ", -1));
      boolean ack = words.get(0).equals("ack");
      fix.append(
          ack
              ? "8=FIX.4.4|35=AO|"
              : "8=FIX.4.4|35=AP|1=%s|55=%s|703=FIN|704=%s|"
                  .formatted(words.get(0), words.get(1), words.get(2)));
      xml.append(ack ? "<ReqForPossAck" : "<PosRpt Acct='" + words.get(0) + "'");
      for (String word : words.subList(ack ? 1 : 3, words.size())) {
        String[] attribute = word.split("=", -1);
        fix.append(TAGS.get(attribute[0]) + "=" + attribute[1] + "|");
        xml.append(" " + attribute[0] + "='" + attribute[1] + "'");
      }
      fix.append("\n");
      xml.append(
          ack
              ? "/>\n"
              : "><Instrmt Sym='%s'/><Qty Typ='FIN' Long='%s'/></PosRpt>\n"
                  .formatted(words.get(1), words.get(2)));
    }
    return List.of(fix.toString(), xml + "</Batch></FIXML>");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      other reports are summed      # A X 1 RptID=1; A X 2 RptID=2 # A|X|1 A|X|2
      a repeated id counts once     # A X 1 RptID=1 TotRpts=1; A X 1 RptID=1 TotRpts=1 # A|X|1
      one id for a whole answer     # A X 1 RptID=1; A Y 2 RptID=1 # A|X|1 A|Y|2
      one id in two answers         # A X 1 RptID=1; A X 1 RptID=1 ReqID=R # A|X|1
      a later answer                # A X 1 ReqID=R1; A Y 5 ReqID=R1; A X 2 ReqID=R2 # A|X|2
      a request for each account    # ack ReqID=R1; A X 1 ReqID=R1; ack ReqID=R2; B X 2 ReqID=R2 # A|X|1 B|X|2
      a request id used again       # ack ReqID=R RptID=K1; A X 1 ReqID=R; ack ReqID=R RptID=K2; A X 2 ReqID=R # A|X|2
      a later answer without any    # ack ReqID=R1 Acct=A; A X 1 ReqID=R1; B X 2 ReqID=R2; ack ReqID=R3 Acct=A Rslt=2 # B|X|2
      a later request, earlier day  # A X 1 ReqID=R1 BizDt=20210216; A X 2 ReqID=R2 BizDt=20210212 # A|X|1
      a refusal, and then an answer # ack ReqID=R1 Acct=A Rslt=3; ack ReqID=R2 Acct=A Rslt=0; A X 2 ReqID=R2 # A|X|2
      the end of the day            # A X 7 SetSesID=ITD; A Y 1 SetSesID=ITD; A X 10 SetSesID=EOD; A X 8 SetSesID=ITD # A|X|10
      the end of the day, asked first # A X 10 SetSesID=EOD ReqID=R1; A X 8 SetSesID=ITD ReqID=R2 # A|X|10
      the last intraday report      # A X 7 SetSesID=ITD RptID=1; A X 8 SetSesID=ITD RptID=2 # A|X|8
      trades                        # A X 10 ReqID=R1; ack ReqID=R2 ReqTyp=1 Acct=A; A X 3 ReqID=R2; A X 4 ReqTyp=3 # A|X|10
      trades in the same answer     # A X 10 ReqID=R ReqTyp=0; A X 3 ReqID=R ReqTyp=1; A Y 2 ReqID=R # A|X|10 A|Y|2
      trades before the positions   # A X 3 ReqID=R ReqTyp=1; A X 10 ReqID=R ReqTyp=0 # A|X|10
      a change                      # A X 1 RptID=1; A Y 1 RptID=2; A X 5 RptID=3 Actn=2 # A|Y|1 A|X|5
      a change of a named report    # A X 1 RptID=1; A X 2 RptID=2; A Y 5 RptID=3 Actn=2 RptRefID=1 # A|X|2 A|Y|5
      a cancellation                # A X 1 RptID=1; A Y 1 RptID=2; A X 1 RptID=1 Actn=3 # A|Y|1
      a subscription's update       # A X 1 ReqID=R TotRpts=1; A X 4 ReqID=R Unsol=Y # A|X|4
      """)
  void onlyTheBookIsRead(String rule, String messages, String rows) {
    for (String text : bothForms(messages)) {
      ReadResult read = ReadResult.of(text);
      assertThat(read.rejected).isEmpty();
      assertThat(String.join(" ", read.rows())).as("%s: %s", rule, text).isEqualTo(rows);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      ack ReqID=R Rslt=3 TotRpts=0 # book:1: the request for positions was refused (not authorized)
      ack Rslt=0 Stat=2 # was refused
      A X 1 ReqID=R1; ack ReqID=R2 Acct=B Rslt=4 # book:2: the request for positions was refused (not supported)
      ack ReqID=R Rslt=0 # no report follows
      ack ReqID=R TotRpts=3; A X 1 ReqID=R # state 3 position reports
      A X 1 RptID=1 TotRpts=2; A X 1 RptID=1 TotRpts=2 # but the file has 1
      ack ReqID=R TotRpts=0; A X 1 ReqID=R # state 0 position reports
      A X 1 LastRptReqed=N # more follow
      A X 1 RptID=1; A X 2 RptID=1 # book:2: the report has the id and the position of that of line 1, but other quantities
      A X 3 ReqTyp=1 # holds reports of trades
      A X 1; A X 1 ReqTyp=5 # book:2: the report is a backout
      A X 1 RptID=1 Actn=3 # 0 earlier ones fit
      A X 1 RptID=1; A X 2 RptID=2; A X 5 RptID=3 Actn=2 # 2 earlier ones fit
      A X 1 SetSesID=EOD BizDt=20210212; A X 2 SetSesID=ITD BizDt=20210216 # keep one day's
      """)
  void whatIsNoBookStopsTheRun(String messages, String why) {
    for (String text : bothForms(messages)) {
      assertThatThrownBy(() -> ReadResult.of(text)).as(text).hasMessageContaining(why);
    }
  }

  @Test
  void anAnswerThatFindsNoPositionsIsAnEmptyBook() {
    for (String text : bothForms("ack ReqID=R Rslt=2 Stat=2")) {
      assertThat(ReadResult.of(text).rows()).isEmpty();
    }
  }

  @Test
  void aSettingChoosesBetweenTheFirmAndItsCustomers() {
    String fix = "8=FIX.4.4|35=AP|448=F|452=4|448=%s|452=24|55=X|704=1|\n";
    String xml =
        "<PosRpt><Pty ID='F' R='4'/><Pty ID='%s' R='24'/><Instrmt Sym='X'/><Qty Typ='FIN' Long='1'/></PosRpt>";
    for (String text :
        List.of(
            (fix + fix).formatted("C1", "C2"),
            ("<FIXML>" + xml + xml + "</FIXML>").formatted("C1", "C2"))) {
      assertThat(ReadResult.of(text).rows()).containsExactly("F|X|1", "F|X|1");
      assertThat(ReadResult.of(text).warnings())
          .singleElement()
          .asString()
          .contains("C1 and C2 are both read as F", "account-from: 24");
      assertThat(ReadResult.of(text, "account-from: 24").rows())
          .containsExactly("C1|X|1", "C2|X|1");
      assertThat(ReadResult.of(text, "account-from: [4, 24]").rows())
          .containsExactly("F/C1|X|1", "F/C2|X|1");
      assertThat(ReadResult.of(text, "account-from: 4").warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"167=OOF", "461=OPAFPS"})
  void anOptionOnAFutureMayHaveANegativeStrike(String kind) {
    assertThat(
            ReadResult.of(
                    "8=FIX.4.4|35=AP|1=A|55=LO|" + kind + "|541=20200514|201=0|202=-5|704=1|\n")
                .rows())
        .containsExactly("A|LO 2020-05-14 P -5|1");
  }

  /** 3 April 2026 is Good Friday. */
  @ParameterizedTest
  @CsvSource({"202604w1, 2026-04-02", "202604w2, 2026-04-10", "202605w5, 2026-05-29"})
  void aWeekEndsOnItsFriday(String week, String day) {
    assertThat(
            ReadResult.of("8=FIX.4.4|35=AP|1=A|55=X|200=" + week + "|201=1|202=5|704=1|\n").rows())
        .containsExactly("A|X " + day + " C 5|1");
  }

  /** One report of 5 in account A, from its instrument as tags and as elements. */
  private static List<ReadResult> bothFormsOf(String tags, String elements) {
    return List.of(
        ReadResult.of("8=FIX.4.4|35=AP|1=A|" + tags + "|703=FIN|704=5|\n"),
        ReadResult.of(
            "<FIXML><PosRpt Acct='A'>" + elements + "<Qty Typ='FIN' Long='5'/></PosRpt></FIXML>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      55=[N/A]|48=NL0000000001|22=4|167=CS # <Instrmt Sym='[N/A]' ID='NL0000000001' Src='4' SecTyp='CS'/> # NL0000000001
      55=T|48=912345AB1|22=1|167=MUNI|541=20300215 # <Instrmt Sym='T' ID='912345AB1' Src='1' SecTyp='MUNI' MatDt='2030-02-15'/> # 912345AB1
      55=X260417C50|167=CS # <Instrmt Sym='X260417C50' SecTyp='CS'/> # X 2026-04-17 C 50
      55=LO|167=OPT|541=20260616|201=0|202=-5|310=FUT # <Instrmt Sym='LO' MatDt='2026-06-16' PutCall='0' StrkPx='-5'/><PosUnd><Undly SecTyp='FUT'/></PosUnd> # LO 2026-06-16 P -5
      448=CME|452=21|55=LO|541=20260616|201=0|202=-5 # <Pty ID='CME' R='21'/><Instrmt Sym='LO' MatDt='2026-06-16' PutCall='0' StrkPx='-5'/> # LO 2026-06-16 P -5
      55=LON6 P500|48=LO|22=H|167=OOF|541=20260616|201=0|202=5 # <Instrmt Sym='LON6 P500' ID='LO' Src='H' SecTyp='OOF' MatDt='2026-06-16' PutCall='0' StrkPx='5'/> # LO 2026-06-16 P 5
      """)
  void theInstrumentIsReadAlike(String tags, String elements, String series) {
    for (ReadResult read : bothFormsOf(tags, elements)) {
      assertThat(read.rows()).containsExactly("A|" + series + "|5");
    }
  }

  @ParameterizedTest
  @CsvSource({"Abc Holdings Inc,CS,is a name", "ABC,MLEG,several legs"})
  void whatIsNoShareIsRejected(String symbol, String type, String why) {
    for (ReadResult read :
        bothFormsOf(
            "55=" + symbol + "|167=" + type,
            "<Instrmt Sym='" + symbol + "' SecTyp='" + type + "'/>")) {
      assertThat(read.rejected).singleElement().asString().contains(why);
    }
  }

  @Test
  void cashIsPassedOver() {
    for (ReadResult read : bothFormsOf("55=USD|167=CASH", "<Instrmt Sym='USD' SecTyp='CASH'/>")) {
      assertThat(read.reading().passedOver())
          .containsExactly(new ReadSummary.PassedOver(1, "cash"));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0", "2,2", "L,"})
  void theOptionsAttributeIsItsVersionWhereItIsANumber(String attribute, Integer version) {
    for (ReadResult read :
        bothFormsOf(
            "55=X|541=20260417|201=1|202=50|206=" + attribute,
            "<Instrmt Sym='X' MatDt='2026-04-17' PutCall='1' StrkPx='50' OptAt='"
                + attribute
                + "'/>")) {
      assertThat(read.positions.get(0).series().version()).isEqualTo(version);
    }
  }

  @Test
  void intradayReportsOfTwoMarketsAreTwoPositions() {
    String report = "8=FIX.4.4|35=AP|1=A|716=ITD|55=X|207=%s|703=FIN|704=%d|\n";

    assertThat(ReadResult.of(report.formatted("XEUR", 7) + report.formatted("XPAR", 3)).rows())
        .containsExactly("A|X|7", "A|X|3");
  }
}
