package org.exdate.ingest.notice.draft;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.exdate.domain.contract.Market;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * How one market's notices are told from the others', and read.
 *
 * @param hasHeading whether a text has a number or title that only this market's own notices bear
 * @param isNamed whether it has weaker marks, such as the clearing house's name, which another
 *     market's notice may have too
 * @param read gives a builder for each notice in the text
 */
public record NoticeReader(
    Market market,
    Predicate<TextSpan> hasHeading,
    Predicate<TextSpan> isNamed,
    Function<TextSpan, List<NoticeBuilder>> read) {}
