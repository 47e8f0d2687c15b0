package org.exdate.app.batch.remote;

import com.rabbitmq.client.AuthenticationFailureException;
import com.rabbitmq.client.ConnectionFactory;
import com.rabbitmq.client.ShutdownSignalException;
import java.net.UnknownHostException;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.exdate.app.settings.WorkerSettings;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.io.Json;
import org.springframework.amqp.AmqpException;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageListenerContainer;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.core.QueueBuilder;
import org.springframework.amqp.core.QueueInformation;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.integration.amqp.inbound.AmqpInboundChannelAdapter;
import org.springframework.integration.amqp.outbound.AmqpOutboundEndpoint;
import org.springframework.integration.channel.FixedSubscriberChannel;
import org.springframework.integration.context.IntegrationContextUtils;
import org.springframework.messaging.MessagingException;
import org.springframework.messaging.support.GenericMessage;

/** One home's queue on RabbitMQ, through Spring Integration's channel adapters. */
final class RabbitQueue implements AutoCloseable {
  private static final Duration TO_CONNECT = Duration.ofSeconds(20);

  /** After two missed heartbeats, RabbitMQ gives a lost worker's partition to another. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(20);

  /** RabbitMQ deletes a queue that is unused for this long, such as that of a deleted home. */
  private static final Duration KEPT_UNUSED = Duration.ofDays(1);

  private final WorkerSettings.Address address;
  private final Queue queue;
  private final CachingConnectionFactory connections;
  private final RabbitAdmin admin;
  private final AmqpOutboundEndpoint outbound;
  private final BeanFactory beans = noContext();

  /** Each database has a queue of its own, so homes can share a RabbitMQ server. */
  RabbitQueue(WorkerSettings.Address address, String database) {
    this.address = address;
    queue =
        QueueBuilder.durable("exdate." + database).expires((int) KEPT_UNUSED.toMillis()).build();
    connections = new CachingConnectionFactory(client(address));
    connections.setConnectionNameStrategy(factory -> "exdate");
    admin = new RabbitAdmin(connections);
    var template = new RabbitTemplate(connections);
    template.setMessageConverter(new RequestsAsJson());
    // A send returns only when RabbitMQ has the message.
    template.setChannelTransacted(true);
    outbound = new AmqpOutboundEndpoint(template);
    outbound.setRoutingKey(queue.getName());
    outbound.setBeanFactory(beans);
    outbound.afterPropertiesSet();
    try {
      declare();
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static ConnectionFactory client(WorkerSettings.Address address) {
    var client = new ConnectionFactory();
    client.setHost(address.host());
    client.setPort(address.port());
    client.setVirtualHost(address.virtualHost());
    Optional.ofNullable(address.login().user()).ifPresent(client::setUsername);
    Optional.ofNullable(address.login().password()).ifPresent(client::setPassword);
    client.setConnectionTimeout((int) TO_CONNECT.toMillis());
    client.setHandshakeTimeout(2 * (int) TO_CONNECT.toMillis());
    client.setRequestedHeartbeat((int) HEARTBEAT.toSeconds());
    // Spring reconnects by itself.
    client.setAutomaticRecoveryEnabled(false);
    if (address.tls()) {
      try {
        client.useSslProtocol(SSLContext.getDefault());
      } catch (NoSuchAlgorithmException e) {
        throw Failures.forUser(e);
      }
      client.enableHostnameVerification();
    }
    return client;
  }

  /** Stands in for an application context, with the one bean that the adapters look up. */
  private static BeanFactory noContext() {
    var beans = new DefaultListableBeanFactory();
    beans.registerSingleton(
        IntegrationContextUtils.INTEGRATION_EVALUATION_CONTEXT_BEAN_NAME,
        new StandardEvaluationContext());
    return beans;
  }

  /** The address and queue, to show to the user. It holds no password. */
  String name() {
    return address + " (queue " + queue.getName() + ")";
  }

  void declare() {
    call(() -> admin.declareQueue(queue));
  }

  /** Drops the requests that no worker has taken. Only the holder of the home's lock may. */
  void clear() {
    declare();
    call(() -> admin.purgeQueue(queue.getName()));
  }

  void send(PartitionRequest request) {
    call(() -> outbound.handleMessage(new GenericMessage<>(request)));
  }

  /** Whether any worker is listening; false if RabbitMQ cannot be reached. */
  boolean hasListeners() {
    try {
      QueueInformation state = admin.getQueueInfo(queue.getName());
      return state != null && state.getConsumerCount() > 0;
    } catch (AmqpException unreachable) {
      return false;
    }
  }

  /**
   * Gives each message's body to the handler, one at a time on each thread. A message leaves the
   * queue only when the handler returns; if that throws or the process dies, it is delivered again.
   *
   * @return what stops the listening
   */
  Runnable listen(int threads, Consumer<byte[]> handler) {
    var container = new SimpleMessageListenerContainer(connections);
    container.setQueues(queue);
    container.setConcurrentConsumers(threads);
    container.setPrefetchCount(1);
    container.setMissingQueuesFatal(false);
    container.setPossibleAuthenticationFailureFatal(false);
    container.setShutdownTimeout(0);
    var inbound = new AmqpInboundChannelAdapter((MessageListenerContainer) container);
    inbound.setMessageConverter(new RequestsAsJson());
    inbound.setOutputChannel(
        new FixedSubscriberChannel(message -> handler.accept((byte[]) message.getPayload())));
    inbound.setBeanFactory(beans);
    inbound.afterPropertiesSet();
    call(inbound::start);
    return inbound::stop;
  }

  private void call(Runnable action) {
    try {
      action.run();
    } catch (AmqpException | MessagingException e) {
      throw new CannotFinishException(
          "cannot use the message broker "
              + address
              + ": "
              + reason(NestedExceptionUtils.getMostSpecificCause(e))
              + "; check that RabbitMQ is running, and workers.amqp in config/exdate.yml",
          e);
    }
  }

  private static String reason(Throwable failure) {
    if (failure instanceof AuthenticationFailureException) {
      return "it refused the user or the password";
    }
    if (failure instanceof UnknownHostException) {
      return "no such host";
    }
    if (failure instanceof ShutdownSignalException signal) {
      // "... (reply-code=530, reply-text=NOT_ALLOWED - vhost books not found, class-id=10, ..."
      return String.valueOf(signal.getMessage()).replaceAll(".*reply-text=|, class-id=.*", "");
    }
    return failure.getMessage() == null ? "it did not answer as a broker" : failure.getMessage();
  }

  @Override
  public void close() {
    connections.destroy();
  }

  /** Whatever type a message claims, its body stays bytes until {@link PartitionRequest#parse}. */
  private static final class RequestsAsJson implements MessageConverter {
    @Override
    public Message toMessage(Object request, MessageProperties properties) {
      properties.setContentType(MessageProperties.CONTENT_TYPE_JSON);
      return new Message(Json.write(request), properties);
    }

    @Override
    public Object fromMessage(Message message) {
      return message.getBody();
    }
  }
}
