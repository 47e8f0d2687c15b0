/** One day's reconciliation, from archived files to breaks. Runs, audits and workers all use it. */
@NullMarked
package org.exdate.engine;

import org.jspecify.annotations.NullMarked;
