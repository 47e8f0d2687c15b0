/** Adding and removing users, and checking their passwords and tokens. */
@NullMarked
package org.exdate.app.users;

import org.jspecify.annotations.NullMarked;
