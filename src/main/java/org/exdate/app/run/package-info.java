/** Reconciles one day, records it and publishes it. */
@NullMarked
package org.exdate.app.run;

import org.jspecify.annotations.NullMarked;
