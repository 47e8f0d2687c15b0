/** What all commands share: the home, the output, common options and exit codes. */
@NullMarked
package org.exdate.cli.context;

import org.jspecify.annotations.NullMarked;
