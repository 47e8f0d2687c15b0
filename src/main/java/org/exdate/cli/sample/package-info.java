/** The home that a new user starts from: settings, jobs and a few days of sample input. */
@NullMarked
package org.exdate.cli.sample;

import org.jspecify.annotations.NullMarked;
