package org.setm.server.lsp;

import com.google.common.base.Throwables;
import java.util.Optional;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;
import org.setm.dsl.analysis.Faults;
import org.setm.dsl.source.Span;

/** Words the answer to a request that failed. LSP4J's own has a stack trace, and logs it too. */
final class Failures {
  private Failures() {}

  static ResponseError describe(Throwable failure) {
    Throwable cause = Throwables.getRootCause(failure);
    if (cause instanceof ResponseErrorException worded) {
      return worded.getResponseError();
    } else if (cause instanceof UnsupportedOperationException && isFromProtocol(cause)) {
      return notOffered().getResponseError();
    }
    return new ResponseError(
        ResponseErrorCode.InternalError,
        Faults.describe(cause, Span.ofName("setm lsp").source()).message(),
        null);
  }

  /** Says what the protocol requires of these parameters and they lack, if anything. */
  static Optional<String> lackIn(String method, @Nullable Object params) {
    if (params == null) {
      return Optional.of("`" + method + "` needs parameters");
    }
    NotificationMessage message = new NotificationMessage();
    message.setMethod(method);
    message.setParams(params);
    try {
      new ReflectiveMessageValidator(valid -> {}).consume(message);
      return Optional.empty();
    } catch (MessageIssueException invalid) {
      return Optional.of(
          "the parameters of `"
              + method
              + "` are incomplete: "
              + invalid.getIssues().get(0).getText());
    }
  }

  static ResponseErrorException notOffered() {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.MethodNotFound, "setm does not offer this", null));
  }

  /** That is how LSP4J and Xtext answer whatever is not overridden. */
  private static boolean isFromProtocol(Throwable cause) {
    StackTraceElement[] frames = cause.getStackTrace();
    return frames.length > 0 && frames[0].getClassName().startsWith("org.eclipse.");
  }
}
