/** Text for a terminal: tables, summaries and progress. */
@NullMarked
package org.exdate.cli.terminal;

import org.jspecify.annotations.NullMarked;
