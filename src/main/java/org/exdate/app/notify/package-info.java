/** Tells people, by e-mail and by webhook, how a scheduled job went. */
@NullMarked
package org.exdate.app.notify;

import org.jspecify.annotations.NullMarked;
