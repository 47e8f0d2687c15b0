/** The commands by which people work on results: notes, approvals, sign-offs and reports. */
@NullMarked
package org.exdate.cli.desk;

import org.jspecify.annotations.NullMarked;
