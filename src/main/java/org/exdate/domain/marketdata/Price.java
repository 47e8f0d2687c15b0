package org.exdate.domain.marketdata;

import java.math.BigDecimal;
import org.exdate.domain.contract.Series;
import org.exdate.support.error.SourceLine;

public record Price(Series series, BigDecimal price, SourceLine source) {}
