package org.exdate.app.batch.remote;

import java.io.IOException;
import java.util.Optional;
import org.exdate.support.io.Json;
import org.springframework.batch.integration.partition.StepExecutionRequest;

/**
 * The JSON message sent to a worker: it says where to find one partition in the job repository.
 * Components may be added, never renamed or removed.
 *
 * @param execution the id of the partition's step execution
 * @param attempt the name of the run's scratch folder
 */
record PartitionRequest(int format, String step, long execution, String attempt) {
  private static final int FORMAT = 1;

  static PartitionRequest of(StepExecutionRequest request, String attempt) {
    return new PartitionRequest(
        FORMAT, request.getStepName(), request.getStepExecutionId(), attempt);
  }

  /** Empty for a message that is not such a request. */
  static Optional<PartitionRequest> parse(byte[] json) {
    try {
      return Optional.ofNullable(Json.read(json, PartitionRequest.class))
          .filter(request -> request.step != null && request.attempt != null);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  StepExecutionRequest toBatchRequest() {
    return new StepExecutionRequest(step, execution);
  }
}
