/** One class for each command. {@code ExdateCommand} lists them. */
@NullMarked
package org.exdate.cli.command;

import org.jspecify.annotations.NullMarked;
