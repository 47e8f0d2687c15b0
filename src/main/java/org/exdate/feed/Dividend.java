package org.exdate.feed;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.problem.Source;

/**
 * An ordinary dividend.
 *
 * @param root the dividend future's root
 */
public record Dividend(String root, LocalDate exDate, BigDecimal amount, Source source) {}
