package org.exdate.app.batch.remote;

import java.io.IOException;
import java.util.Optional;
import org.exdate.support.io.Json;
import org.springframework.batch.integration.partition.StepExecutionRequest;

/**
 * The whole of a message, as JSON: where a worker finds one part in the job repository. Components
 * may be added, never renamed or removed.
 *
 * @param execution the id of the part's step execution
 * @param attempt the name of the run's scratch folder
 */
record PartitionRequest(int format, String step, long execution, String attempt) {
  private static final int FORMAT = 1;

  static PartitionRequest of(StepExecutionRequest request, String attempt) {
    return new PartitionRequest(
        FORMAT, request.getStepName(), request.getStepExecutionId(), attempt);
  }

  /** Empty for a message that is no ticket. */
  static Optional<PartitionRequest> parse(byte[] json) {
    try {
      return Optional.ofNullable(Json.read(json, PartitionRequest.class))
          .filter(ticket -> ticket.step != null && ticket.attempt != null);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  StepExecutionRequest request() {
    return new StepExecutionRequest(step, execution);
  }
}
