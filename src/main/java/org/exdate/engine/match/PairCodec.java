package org.exdate.engine.match;

import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Holding.Filing;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.Separation;
import org.exdate.support.spill.Codec;
import org.exdate.support.spill.RecordInput;
import org.exdate.support.spill.RecordOutput;
import org.jspecify.annotations.Nullable;

/** Keeps a pair in a scratch file. Its sides share one key, there and when read back. */
final class PairCodec implements Codec<PositionPair> {
  @Override
  public void write(RecordOutput out, PositionPair pair) {
    Codecs.KEY.write(out, pair.key());
    writeSide(out, pair.broker());
    writeSide(out, pair.clearing());
  }

  @Override
  public PositionPair read(RecordInput in) {
    PositionKey key = Codecs.KEY.read(in);
    return new PositionPair(readSide(in, key), readSide(in, key));
  }

  /** Writes everything but the key. */
  static void writeHolding(RecordOutput out, Holding holding) {
    Codecs.QUANTITY.write(out, holding.quantity());
    out.writeList(holding.multipliers(), RecordOutput::writeDecimal);
    out.writeList(holding.prices(), RecordOutput::writeDecimal);
    out.writeTextOrNull(holding.currency());
    Codecs.VENUE.write(out, holding.venue());
    out.writeList(holding.sources(), Codecs.SOURCE::write);
    out.writeCount(holding.rows());
    out.writeList(holding.filings(), PairCodec::writeFiling);
    Separation separation = holding.separation();
    out.writeBoolean(separation != null);
    if (separation != null) {
      out.writeList(separation.unstated(), (to, field) -> to.writeName(field.name()));
      out.writeBoolean(separation.ofOtherRows());
    }
    out.writeBoolean(holding.stalePrice());
  }

  static Holding readHolding(RecordInput in, PositionKey key) {
    return new Holding(
        key,
        Codecs.QUANTITY.read(in),
        in.interned(in.readList(RecordInput::readDecimal)),
        in.interned(in.readList(RecordInput::readDecimal)),
        in.readTextOrNull(),
        Codecs.VENUE.read(in),
        in.readList(Codecs.SOURCE::read),
        in.readCount(),
        in.readList(PairCodec::readFiling),
        in.readBoolean()
            ? new Separation(
                in.readList(from -> Separation.Field.valueOf(from.readName())), in.readBoolean())
            : null,
        in.readBoolean());
  }

  private static void writeSide(RecordOutput out, @Nullable Holding side) {
    out.writeBoolean(side != null);
    if (side != null) {
      writeHolding(out, side);
    }
  }

  private static @Nullable Holding readSide(RecordInput in, PositionKey key) {
    return in.readBoolean() ? readHolding(in, key) : null;
  }

  private static void writeFiling(RecordOutput out, Filing filing) {
    Codecs.KEY.write(out, filing.key());
    Codecs.QUANTITY.write(out, filing.quantity());
    out.writeList(filing.notices(), RecordOutput::writeName);
  }

  private static Filing readFiling(RecordInput in) {
    return new Filing(
        Codecs.KEY.read(in),
        Codecs.QUANTITY.read(in),
        in.interned(in.readList(RecordInput::readName)));
  }
}
