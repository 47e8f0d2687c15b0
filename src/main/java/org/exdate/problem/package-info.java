/**
 * What can go wrong: bad data as a value with a file and a line, and the two failures that stop a
 * command.
 */
@NullMarked
package org.exdate.problem;

import org.jspecify.annotations.NullMarked;
