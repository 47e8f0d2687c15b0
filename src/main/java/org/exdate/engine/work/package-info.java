/** How a day's work is cut into tasks, and what they leave for each other in scratch files. */
@NullMarked
package org.exdate.engine.work;

import org.jspecify.annotations.NullMarked;
