/** What is drawn from past runs for one reader: a position's history, and one firm's breaks. */
@NullMarked
package org.exdate.report.extract;

import org.jspecify.annotations.NullMarked;
