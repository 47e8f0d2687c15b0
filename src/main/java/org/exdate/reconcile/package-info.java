/**
 * One day's reconciliation, from archived files to breaks: which adjustments apply to which rows,
 * and the stages that a job or an audit runs.
 */
@NullMarked
package org.exdate.reconcile;

import org.jspecify.annotations.NullMarked;
