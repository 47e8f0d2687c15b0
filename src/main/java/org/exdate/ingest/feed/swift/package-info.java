/**
 * SWIFT messages. They are read here, not by a library, so that each row and fault has its line.
 */
@NullMarked
package org.exdate.ingest.feed.swift;

import org.jspecify.annotations.NullMarked;
