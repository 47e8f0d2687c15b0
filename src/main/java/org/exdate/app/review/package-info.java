/** What people do with breaks: list them, note on them, and sign a day off. */
@NullMarked
package org.exdate.app.review;

import org.jspecify.annotations.NullMarked;
