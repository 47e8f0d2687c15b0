package org.exdate.domain.marketdata;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.exdate.support.error.SourceLine;

/**
 * An ordinary dividend.
 *
 * @param root the dividend future's root
 */
public record Dividend(String root, LocalDate exDate, BigDecimal amount, SourceLine source) {}
