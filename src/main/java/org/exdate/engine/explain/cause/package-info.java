/** One class for each cause. {@code Explainer} and {@code PairCauses} have their order. */
@NullMarked
package org.exdate.engine.explain.cause;

import org.jspecify.annotations.NullMarked;
