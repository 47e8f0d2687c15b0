/**
 * The web console: a thin front on the services of app, and the only part that uses Spring Boot.
 */
@NullMarked
package org.exdate.console;

import org.jspecify.annotations.NullMarked;
