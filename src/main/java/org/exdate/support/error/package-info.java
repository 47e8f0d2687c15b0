/**
 * What can go wrong: bad data as a value with a file and a line, and failures that stop a command.
 */
@NullMarked
package org.exdate.support.error;

import org.jspecify.annotations.NullMarked;
