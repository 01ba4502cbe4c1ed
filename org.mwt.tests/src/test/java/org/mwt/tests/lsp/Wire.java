package org.mwt.tests.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.mwt.dsl.ide.lsp.Server;

/** A client that sends and reads bare JSON, to a server in this JVM. Quotes may be single. */
final class Wire implements AutoCloseable {
  /** It would print a stack trace whenever the server ends before its input does. */
  private static final Logger LOG = Logger.getLogger(StreamMessageProducer.class.getName());

  private final OutputStream out;
  private final InputStream in;
  final FutureTask<Boolean> served;

  Wire(Optional<Long> clientProcess) throws IOException {
    LOG.setLevel(Level.WARNING);
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    out = Channels.newOutputStream(up.sink());
    in = Channels.newInputStream(down.source());
    served =
        new FutureTask<>(
            () ->
                Server.serve(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    clientProcess));
    new Thread(served).start();
  }

  static Wire initialized(String params) throws IOException {
    Wire wire = new Wire(Optional.empty());
    wire.ask("initialize", params);
    wire.tell("initialized", "{}");
    return wire;
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  void send(String members) throws IOException {
    byte[] body = json("{jsonrpc: '2.0', " + members + "}").toString().getBytes(UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
  }

  void tell(String method, String params) throws IOException {
    send("method: '" + method + "', params: " + params);
  }

  /** Returns the result, or else the error. */
  JsonElement ask(String method, String params) throws IOException {
    send("id: 1, method: '" + method + "', params: " + params);
    JsonObject reply = next(message -> !message.has("method"));
    return reply.has("error") ? reply.get("error") : reply.get("result");
  }

  /** Returns the next request or notification of a method. */
  JsonObject next(String method) throws IOException {
    return next(message -> json("'" + method + "'").equals(message.get("method")));
  }

  private JsonObject next(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        int letter = in.read();
        if (letter < 0) {
          throw new EOFException();
        }
        header.append((char) letter);
      }
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      JsonObject message = json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  /** Opens a text, and returns its findings. */
  JsonArray open(Object uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '%s', languageId: 'mwt', version: 7, text: '%s'}}"
            .formatted(uri, text));
    return findings(uri);
  }

  JsonArray findings(Object uri) throws IOException {
    while (true) {
      JsonObject params = next("textDocument/publishDiagnostics").getAsJsonObject("params");
      if (params.get("uri").getAsString().equals(uri.toString())) {
        return params.getAsJsonArray("diagnostics");
      }
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
