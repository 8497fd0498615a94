package org.setm.server.lsp;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.jspecify.annotations.Nullable;

/** LSP4J's connection, with the protocol's errors for a client's mistakes, and no stack traces. */
final class Connection extends Launcher.Builder<SetmClient> {
  @Override
  protected MessageJsonHandler createJsonHandler() {
    return new Parser(getSupportedMethods());
  }

  @Override
  protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
    RemoteEndpoint remote =
        new Dispatcher(
            new StreamMessageConsumer(output, json),
            new Lifecycle(ServiceEndpoints.toEndpoint(localServices)));
    json.setMethodProvider(remote);
    remote.setJsonHandler(json);
    return remote;
  }

  /** Makes an issue of whatever cannot be read. LSP4J would log the rest, and not answer. */
  private static final class Parser extends MessageJsonHandler {
    Parser(Map<String, JsonRpcMethod> methods) {
      super(methods);
    }

    @Override
    public Message parseMessage(Reader input) {
      try {
        return super.parseMessage(input);
      } catch (MessageIssueException known) {
        throw known;
      } catch (RuntimeException unreadable) {
        throw new MessageIssueException(
            null,
            new MessageIssue(
                "Message could not be parsed.", ResponseErrorCode.ParseError.getValue()));
      } finally {
        skipRest(input);
      }
    }

    /** What is left of a broken message would be taken for the header of the next. */
    private static void skipRest(Reader input) {
      try {
        input.transferTo(Writer.nullWriter());
      } catch (IOException ended) {
        // The listener finds that out when it reads on.
      }
    }
  }

  private static final class Dispatcher extends RemoteEndpoint {
    private final MessageConsumer client;

    Dispatcher(MessageConsumer client, Endpoint server) {
      super(client, server, Failures::describe);
      this.client = client;
    }

    @Override
    public void handle(@Nullable Message message, List<MessageIssue> issues) {
      if (message != null) {
        super.handle(message, issues);
        return;
      }
      ResponseMessage response = new ResponseMessage();
      response.setError(
          new ResponseError(ResponseErrorCode.ParseError, issues.get(0).getText(), null));
      client.consume(response);
    }

    @Override
    protected void logIssues(Message message, List<MessageIssue> issues) {
      issues.forEach(issue -> System.err.println("setm lsp: " + issue.getText()));
    }

    /** Parameters are judged only after a failure, so a client may omit what setm never reads. */
    @Override
    protected ResponseMessage createErrorResponseMessage(
        RequestMessage request, ResponseError error) {
      return super.createErrorResponseMessage(
          request,
          error.getCode() == ResponseErrorCode.InternalError.getValue()
              ? Failures.lackIn(request.getMethod(), request.getParams())
                  .map(lack -> Refusals.of(lack).getResponseError())
                  .orElse(error)
              : error);
    }
  }
}
