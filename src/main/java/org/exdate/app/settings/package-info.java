/** The settings in config/exdate.yml. */
@NullMarked
package org.exdate.app.settings;

import org.jspecify.annotations.NullMarked;
