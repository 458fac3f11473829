package dev.loopwright.serve;

import dev.loopwright.support.Json;

/** The answer to a request. */
record Reply(int status, String type, String body) {
  static Reply of(String type, String body) {
    return new Reply(200, type, body);
  }

  static Reply json(Object value) {
    return of("application/json", Json.of(value));
  }

  static Reply refusal(int status, String reason) {
    return new Reply(status, "text/plain", reason);
  }
}
