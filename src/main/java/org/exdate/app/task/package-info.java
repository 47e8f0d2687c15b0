/** Long work that goes on in the background while people watch. */
@NullMarked
package org.exdate.app.task;

import org.jspecify.annotations.NullMarked;
