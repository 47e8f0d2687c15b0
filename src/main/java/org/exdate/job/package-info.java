/** The Spring Batch jobs, and everything else that a command does to a home. */
@NullMarked
package org.exdate.job;

import org.jspecify.annotations.NullMarked;
