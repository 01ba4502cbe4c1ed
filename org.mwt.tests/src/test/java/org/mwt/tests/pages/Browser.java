package org.mwt.tests.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mwt.engine.Environment;
import org.mwt.tests.cli.Program;

/**
 * A real Chromium without network, driven through its DevTools protocol with trusted input events.
 */
public final class Browser implements AutoCloseable {
  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();
  private final List<String> errors = new ArrayList<>();
  private final Set<String> events = new HashSet<>();
  private String session;
  private int calls;

  public Browser(Path profile) throws Exception {
    process =
        Program.browser(profile, "--remote-debugging-port=0", "about:blank")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    Path port = profile.resolve("DevToolsActivePort");
    for (int wait = 0; !Files.exists(port) || Files.readAllLines(port).size() < 2; wait++) {
      assertTrue(wait < 2_400 && process.isAlive(), "Chromium does not start");
      Thread.sleep(50);
    }
    List<String> address = Files.readAllLines(port);
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .buildAsync(
                URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1)), new Listener())
            .get();
    String target = call("Target.createTarget", "url", "about:blank").get("targetId").getAsString();
    session =
        call("Target.attachToTarget", "targetId", target, "flatten", true)
            .get("sessionId")
            .getAsString();
    call("Page.enable");
    call("Runtime.enable");
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder text = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      text.append(part);
      if (last) {
        messages.add(JsonParser.parseString(text.toString()).getAsJsonObject());
        text.setLength(0);
      }
      from.request(1);
      return null;
    }
  }

  /** Calls a method of the protocol, with names and values in turn. */
  public JsonObject call(String method, Object... arguments) throws Exception {
    Map<Object, Object> parameters = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      parameters.put(arguments[i], arguments[i + 1]);
    }
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    request.put("sessionId", session);
    socket.sendText(new Gson().toJson(request), true).get();
    JsonObject message = next();
    while (!message.has("id")) {
      message = next();
    }
    assertFalse(message.has("error"), message::toString);
    return message.getAsJsonObject("result");
  }

  private JsonObject next() throws InterruptedException {
    JsonObject message = messages.poll(2, TimeUnit.MINUTES);
    assertNotNull(message, "Chromium does not answer");
    if (message.has("method")) {
      events.add(message.get("method").getAsString());
      if (message.get("method").getAsString().equals("Runtime.exceptionThrown")) {
        errors.add(message.toString());
      }
    }
    return message;
  }

  /** Opens a page anew in a window of some size. A narrow one is a phone's. */
  public void open(Path page, String fragment, int width, int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        width,
        "height",
        height,
        "deviceScaleFactor",
        1,
        "mobile",
        width < 500);
    call("Emulation.setTouchEmulationEnabled", "enabled", width < 500, "maxTouchPoints", 2);
    for (String address : List.of("about:blank", page.toUri() + fragment)) {
      events.clear();
      call("Page.navigate", "url", address);
      while (!events.contains("Page.loadEventFired")) {
        next();
      }
    }
  }

  /** Emulates the screen or print, in a light or dark theme. */
  public void media(String type, String theme) throws Exception {
    call(
        "Emulation.setEmulatedMedia",
        "media",
        type,
        "features",
        List.of(Map.of("name", "prefers-color-scheme", "value", theme)));
  }

  /** Returns an expression's value as text, once the page has drawn. $ and $$ select elements. */
  public String value(String expression) throws Exception {
    String script =
        """
        new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn))).then(async () => {
          const $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)];
          return String(await (%s));
        })"""
            .formatted(expression);
    JsonObject result = call("Runtime.evaluate", "expression", script, "awaitPromise", true);
    assertFalse(result.has("exceptionDetails"), result::toString);
    assertEquals(List.of(), errors);
    return result.getAsJsonObject("result").get("value").getAsString();
  }

  public double number(String expression) throws Exception {
    return Double.parseDouble(value(expression));
  }

  /** Scrolls an element into sight, and returns its middle. */
  public double[] middle(String selector) throws Exception {
    String box = "$(`" + selector + "`)";
    value(box + ".scrollIntoView({block: 'center'})");
    return Stream.of(
            value(
                    "(r => [r.x + r.width / 2, r.y + r.height / 2])("
                        + box
                        + ".getBoundingClientRect())")
                .split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  public void hover(double... at) throws Exception {
    call("Input.dispatchMouseEvent", "type", "mouseMoved", "x", at[0], "y", at[1]);
  }

  public void click(String selector) throws Exception {
    double[] at = middle(selector);
    for (String type : List.of("mousePressed", "mouseReleased")) {
      call(
          "Input.dispatchMouseEvent",
          "type",
          type,
          "x",
          at[0],
          "y",
          at[1],
          "button",
          "left",
          "clickCount",
          1);
    }
  }

  public void wheel(double[] at, double pixels) throws Exception {
    call(
        "Input.dispatchMouseEvent",
        "type",
        "mouseWheel",
        "x",
        at[0],
        "y",
        at[1],
        "deltaX",
        0,
        "deltaY",
        pixels);
  }

  /** Presses a key, such as "+" or "ArrowLeft". */
  public void press(String key) throws Exception {
    call(
        "Input.dispatchKeyEvent",
        "type",
        "keyDown",
        "key",
        key,
        "text",
        key.equals("Enter") ? "\r" : "");
    call("Input.dispatchKeyEvent", "type", "keyUp", "key", key);
  }

  /** Touches the screen, and moves on. Each step has x and y for each finger. */
  public void touch(double[]... steps) throws Exception {
    String type = "touchStart";
    for (double[] step : steps) {
      List<Map<String, Object>> fingers =
          IntStream.range(0, step.length / 2)
              .mapToObj(
                  i -> Map.<String, Object>of("id", i, "x", step[2 * i], "y", step[2 * i + 1]))
              .toList();
      call("Input.dispatchTouchEvent", "type", type, "touchPoints", fingers);
      type = "touchMove";
      value("0");
    }
    call("Input.dispatchTouchEvent", "type", "touchEnd", "touchPoints", List.of());
  }

  /** Keeps what the window shows in target/screenshots, for a person to look at. */
  public void screenshot(String name) throws Exception {
    value("0");
    Path folder = Files.createDirectories(Environment.root().resolve("target/screenshots"));
    Files.write(
        folder.resolve(name + ".png"),
        Base64.getDecoder().decode(call("Page.captureScreenshot").get("data").getAsString()));
  }

  @Override
  public void close() {
    socket.abort();
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
