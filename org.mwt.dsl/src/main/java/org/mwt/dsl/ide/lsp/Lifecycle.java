package org.mwt.dsl.ide.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * Lets the client's messages through only from {@code initialize} to {@code shutdown}. At other
 * times a request gets an error, and a notification other than {@code exit} is dropped.
 */
final class Lifecycle {
  private enum Phase {
    WAITING,
    SERVING,
    SHUT_DOWN
  }

  private volatile Phase phase = Phase.WAITING;
  private volatile MessageConsumer toClient = message -> {};

  /** The launcher passes both directions through here. */
  MessageConsumer guard(MessageConsumer consumer) {
    if (consumer instanceof RemoteEndpoint) {
      return message -> receive(message, consumer);
    }
    toClient = consumer;
    return consumer;
  }

  boolean shutDown() {
    return phase == Phase.SHUT_DOWN;
  }

  private void receive(Message message, MessageConsumer server) {
    if (message instanceof RequestMessage request) {
      Optional<ResponseError> error = error(request.getMethod());
      if (error.isPresent()) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(error.get());
        toClient.consume(response);
        return;
      }
      phase = request.getMethod().equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
    } else if (message instanceof NotificationMessage notification
        && phase != Phase.SERVING
        && !notification.getMethod().equals("exit")) {
      return;
    }
    server.consume(message);
  }

  private Optional<ResponseError> error(String method) {
    boolean initialize = method.equals("initialize");
    return switch (phase) {
      case WAITING ->
          initialize
              ? Optional.empty()
              : error(ResponseErrorCode.ServerNotInitialized, "send initialize first");
      case SERVING ->
          initialize
              ? error(ResponseErrorCode.InvalidRequest, "the server is initialized already")
              : Optional.empty();
      case SHUT_DOWN -> error(ResponseErrorCode.InvalidRequest, "the server is shut down");
    };
  }

  private static Optional<ResponseError> error(ResponseErrorCode code, String reason) {
    return Optional.of(new ResponseError(code, reason, null));
  }
}
