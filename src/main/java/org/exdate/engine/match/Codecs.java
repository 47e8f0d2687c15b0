package org.exdate.engine.match;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Placement;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.terms.Adjustment;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;

/** How the domain's values are kept in scratch files. */
public final class Codecs {
  public static final Codec<Series> SERIES = of(Codecs::writeSeries, Codecs::readSeries);
  public static final Codec<PositionKey> KEY = of(Codecs::writeKey, Codecs::readKey);
  public static final Codec<Quantity> QUANTITY = of(Codecs::writeQuantity, Codecs::readQuantity);
  public static final Codec<SourceLine> SOURCE = of(Codecs::writeSource, Codecs::readSource);
  public static final Codec<Venue> VENUE =
      of((out, venue) -> out.writeCount(venue.code()), in -> Venue.ofCode(in.readSize()));
  public static final Codec<Position> POSITION = of(Codecs::writePosition, Codecs::readPosition);
  public static final Codec<Problem> PROBLEM = of(Codecs::writeProblem, Codecs::readProblem);
  public static final Codec<Adjustment> ADJUSTMENT =
      of(Codecs::writeAdjustment, Codecs::readAdjustment);

  private static final Codec<PutCall> PUT_CALL = ofEnum(PutCall.values());
  private static final Codec<Problem.Kind> PROBLEM_KIND = ofEnum(Problem.Kind.values());

  private Codecs() {}

  private static <T> Codec<T> of(
      BiConsumer<RecordOutput, T> writer, Function<RecordInput, T> reader) {
    return new Codec<>() {
      @Override
      public void write(RecordOutput out, T value) {
        writer.accept(out, value);
      }

      @Override
      public T read(RecordInput in) {
        return reader.apply(in);
      }
    };
  }

  @SuppressWarnings("EnumOrdinal") // Scratch files do not outlive a run.
  private static <E extends Enum<E>> Codec<E> ofEnum(E[] values) {
    // A class of its own, unlike those from "of", lets the compiler inline it for every row.
    return new Codec<>() {
      @Override
      public void write(RecordOutput out, E value) {
        out.writeByte(value.ordinal());
      }

      @Override
      public E read(RecordInput in) {
        return values[in.readByte()];
      }
    };
  }

  private static void writeSeries(RecordOutput out, Series series) {
    out.writeName(series.root());
    out.writeDateOrNull(series.expiry());
    out.writeDecimalOrNull(series.strike());
    if (series.putCall() != null) {
      PUT_CALL.write(out, series.putCall());
    }
    out.writeCount(PositionBatch.marksOf(series));
  }

  private static Series readSeries(RecordInput in) {
    String root = in.readName();
    LocalDate expiry = in.readDateOrNull();
    BigDecimal strike = in.readDecimalOrNull();
    return PositionBatch.marked(
        root, expiry, strike == null ? null : PUT_CALL.read(in), strike, in.readSize());
  }

  private static void writeKey(RecordOutput out, PositionKey key) {
    out.writeText(key.account());
    writeSeries(out, key.series());
    Placement placement = key.placement();
    boolean stated = !placement.equals(Placement.UNSTATED);
    out.writeBoolean(stated);
    if (stated) {
      VENUE.write(out, placement.venue());
      out.writeTextOrNull(placement.currency());
      out.writeDecimalOrNull(placement.size());
    }
  }

  private static PositionKey readKey(RecordInput in) {
    return new PositionKey(
        in.readText(),
        readSeries(in),
        in.readBoolean()
            ? in.interned(
                new Placement(VENUE.read(in), in.readTextOrNull(), in.readDecimalOrNull()))
            : Placement.UNSTATED);
  }

  private static void writeQuantity(RecordOutput out, Quantity quantity) {
    out.writeDecimal(quantity.net());
    out.writeDecimalOrNull(quantity.longs());
  }

  private static Quantity readQuantity(RecordInput in) {
    return in.interned(new Quantity(in.readDecimal(), in.readDecimalOrNull()));
  }

  private static void writeSource(RecordOutput out, SourceLine source) {
    out.writeName(source.file());
    out.writeCount(source.line());
  }

  private static SourceLine readSource(RecordInput in) {
    return new SourceLine(in.readName(), in.readCount());
  }

  private static void writePosition(RecordOutput out, Position row) {
    out.writeText(row.account());
    writeSeries(out, row.series());
    writeQuantity(out, row.quantity());
    out.writeDecimalOrNull(row.multiplier());
    out.writeDecimalOrNull(row.price());
    out.writeTextOrNull(row.currency());
    VENUE.write(out, row.venue());
    out.writeDateOrNull(row.asOf());
    out.writeDateOrNull(row.opened());
    out.writeDateOrNull(row.tradeDate());
    writeSource(out, row.source());
  }

  private static Position readPosition(RecordInput in) {
    return new Position(
        in.readText(),
        readSeries(in),
        readQuantity(in),
        in.readDecimalOrNull(),
        in.readDecimalOrNull(),
        in.readTextOrNull(),
        VENUE.read(in),
        in.readDateOrNull(),
        in.readDateOrNull(),
        in.readDateOrNull(),
        readSource(in));
  }

  private static void writeProblem(RecordOutput out, Problem problem) {
    PROBLEM_KIND.write(out, problem.kind());
    out.writeText(problem.file());
    out.writeCount(problem.line());
    out.writeText(problem.message());
    out.writeBoolean(problem.blocking());
  }

  private static Problem readProblem(RecordInput in) {
    return new Problem(
        PROBLEM_KIND.read(in), in.readText(), in.readCount(), in.readText(), in.readBoolean());
  }

  private static void writeAdjustment(RecordOutput out, Adjustment adjustment) {
    out.writeText(adjustment.account());
    out.writeName(adjustment.notice());
    out.writeDate(adjustment.effective());
    writeSeries(out, adjustment.oldSeries());
    out.writeDecimal(adjustment.oldQuantity());
    writeSeries(out, adjustment.series());
    out.writeDecimal(adjustment.quantity());
    out.writeDecimalOrNull(adjustment.multiplier());
    out.writeName(adjustment.deliverable());
    writeSource(out, adjustment.source());
    VENUE.write(out, adjustment.venue());
  }

  private static Adjustment readAdjustment(RecordInput in) {
    return new Adjustment(
        in.readText(),
        in.readName(),
        in.readDate(),
        readSeries(in),
        in.readDecimal(),
        readSeries(in),
        in.readDecimal(),
        in.readDecimalOrNull(),
        in.readName(),
        readSource(in),
        VENUE.read(in));
  }
}
