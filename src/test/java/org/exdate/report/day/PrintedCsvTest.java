package org.exdate.report.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.List;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.support.error.SourceLine;
import org.junit.jupiter.api.Test;

class PrintedCsvTest {
  private final StringWriter out = new StringWriter();

  @Test
  void positionsShowGrossQuantitiesAndTheirLine() {
    var csv = new PositionsCsv(out);
    csv.write(
        new Position(
            "007",
            Series.future("XY6", Reports.EXPIRY),
            Quantity.ofGross(BigDecimal.ONE, BigDecimal.TEN),
            BigDecimal.valueOf(100),
            new BigDecimal("7.250"),
            "EUR",
            Venue.of(Market.EURONEXT),
            Reports.DAY,
            null,
            null,
            new SourceLine("b.csv", 3)));
    csv.write(
        Position.of(
            "",
            Series.share("XYZ"),
            Quantity.ofNet(new BigDecimal("1E+3")),
            new SourceLine("b.csv", 4)));
    csv.flush();

    assertThat(out)
        .hasToString(
            """
        account,kind,symbol,expiry,put_call,strike,quantity,long,short,multiplier,price,currency,market,as_of,line,version,month
        007,future,XY6,2021-03-19,,,-9,1,10,100,7.25,EUR,EURONEXT,2021-02-16,3,,2021-03
        ,share,XYZ,,,,1000,,,,,,,,4,,
        """);
  }

  @Test
  void noticesHaveARowForEachClassOrOneIfThereIsNone() {
    var cut = new StrikeChange.Reduce(new BigDecimal("0.180"));
    Notice dividend =
        Notice.ready(
            "90001",
            Market.OCC,
            ClassTerms.builder(Reports.DAY, ClassKind.OPTION, "ABC").strikeChange(cut).build(),
            ClassTerms.builder(Reports.DAY, ClassKind.FUTURE, "ABC1D")
                .strikeChange(cut)
                .sizeChange(SizeChange.parse("/ 0.5"))
                .build());
    var unread =
        new Notice(
            "scan.pdf",
            "scan.pdf",
            null,
            NoticeStatus.REVIEW,
            null,
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            new Notice.ReviewReasons(List.of("no text"), 0, List.of(), List.of(), false));

    NoticesCsv.write(List.of(dividend, unread), out);

    assertThat(out)
        .hasToString(
            """
        notice,market,status,effective,kind,symbol,new_symbol,position_factor,strike_change,multiplier,deliverable,price_formula,size_change
        90001,OCC,ready,2021-02-16,option,ABC,ABC,1,- 0.18,,,,
        90001,OCC,ready,2021-02-16,future,ABC1D,ABC1D,1,,,,,/ 0.5
        scan.pdf,,review,,,,,,,,,,
        """);
  }
}
