/** Runs the jobs of a home on time: when each is due, what it waits for, and who has been told. */
@NullMarked
package org.exdate.app.schedule;

import org.jspecify.annotations.NullMarked;
