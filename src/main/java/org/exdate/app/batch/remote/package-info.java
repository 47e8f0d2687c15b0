/**
 * Spreads a run's reading and matching over processes, by Spring Batch's remote partitioning over
 * RabbitMQ. Nothing here is loaded by a run without workers.
 */
@NullMarked
package org.exdate.app.batch.remote;

import org.jspecify.annotations.NullMarked;
