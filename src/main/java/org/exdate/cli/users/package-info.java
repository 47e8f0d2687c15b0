/** The commands that manage the console's users. */
@NullMarked
package org.exdate.cli.users;

import org.jspecify.annotations.NullMarked;
