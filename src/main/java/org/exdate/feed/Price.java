package org.exdate.feed;

import java.math.BigDecimal;
import org.exdate.contract.Series;
import org.exdate.problem.Source;

public record Price(Series series, BigDecimal price, Source source) {}
