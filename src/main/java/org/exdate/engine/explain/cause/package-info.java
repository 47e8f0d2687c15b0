/** One class for each cause. {@code Explainer} lists them in order of precedence. */
@NullMarked
package org.exdate.engine.explain.cause;

import org.jspecify.annotations.NullMarked;
