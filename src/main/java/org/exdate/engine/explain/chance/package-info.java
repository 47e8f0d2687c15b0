/**
 * Weighs the pairings that causes made against what chance makes in the same book. Two unrelated
 * faults that stand where a cause looks fit it only if their amounts happen to fit too. Those whose
 * amounts do not fit can be counted, and they tell how many of the rest are chance.
 */
@NullMarked
package org.exdate.engine.explain.chance;

import org.jspecify.annotations.NullMarked;
