package org.exdate.domain.breaks;

/**
 * An id that a break had while a faulty earlier day split it in two. What was said under it still
 * counts. The archive stores it under these component names.
 *
 * @param state the {@link TrackedBreak#state} that it had under this id
 * @param joinedState the same state under the id that it has now, so that an acceptance still
 *     stands
 */
public record FormerId(String id, String state, String joinedState) {}
